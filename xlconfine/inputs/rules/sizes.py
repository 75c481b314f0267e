"""Rules on a column's sizes and shape: values that are possible as they stand, and likelier meant otherwise."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from math import inf, isclose, log
from typing import NamedTuple

from xlconfine.checks.assumptions import Assumption
from xlconfine.inputs.diagnostics import Diagnostic, Effect, Topic, assumed, question
from xlconfine.inputs.fields import FIELDS
from xlconfine.inputs.headings.ambiguous import TALLEST_SIDE, opening
from xlconfine.inputs.labels import key, without_brackets
from xlconfine.inputs.numbers.drawing import SCALES
from xlconfine.inputs.rules.parsed import Parsed
from xlconfine.inputs.senses import Sense, senses
from xlconfine.inputs.units import DIMENSIONAL, SYSTEMS, Unit
from xlconfine.inputs.values import quoted, unit_of
from xlconfine.member.column import Column
from xlconfine.member.load_case import LoadCase
from xlconfine.quantity import INCH, LENGTH

_GIVE_UNIT = "Give its unit"
_WITH_DIMENSIONS = frozenset(name for name, field in FIELDS.items() if field.quantity in DIMENSIONAL)
_WIDEST_SPECIMEN = 200.0  # mm
# A size, a second size that is usually typed in the same unit, and their usual ratio.
_PARTNERS = (("b", "h", 1.0), ("h", "b", 1.0), ("D", "Di", 0.6), ("b", "wall", 0.15), ("b", "corner_radius", 0.08))
_LETTER_SHAPE = re.compile(r"\s*[LTIHU](\W*(shaped?|section)\W*|[\s_-]*\d+\s*[xX×х*/].*)?\s*")
_TWO_SIZES = re.compile(r"(\d+(?:[.,]\d+)?)\s*[xX×х*]\s*(\d+(?:[.,]\d+)?)")


class OtherUnit(NamedTuple):
    """The unit that a bare size may have been meant in. Sizes under `low` are outside their fields' bounds."""

    low: float  # mm: the sizes that are doubted
    high: float
    unit: str
    factor: float  # by which the size would change
    is_asked: bool = True  # or else assumed, and tried in the other unit
    suits_a_specimen: bool = True


_SHORT = {"SI": OtherUnit(300, 999, "cm", 10), "US": OtherUnit(300, 999, "feet", 12)}
_OTHER_UNITS = {
    "tf": {"US": OtherUnit(0.1 * INCH, inf, "mm", 1 / INCH, is_asked=False, suits_a_specimen=False)},
    "tie_dia": {"US": OtherUnit(2 * INCH, inf, "eighths, as a bar size such as #3", 1 / 8, suits_a_specimen=False)},
    "tie_spacing": {"SI": OtherUnit(10, 30, "cm", 10, is_asked=False)},
    **dict.fromkeys(("length", "length_x", "length_y"), _SHORT),
    "wrap_height": {system: short._replace(low=100) for system, short in _SHORT.items()},
}


def likelier_in_another_unit(parsed: Parsed) -> Iterator[Diagnostic]:
    numbers = parsed.numbers
    for name in _OTHER_UNITS:
        if name not in numbers.values:
            continue
        for row, (size, system) in enumerate(zip(numbers.values[name], numbers.systems, strict=True)):
            other = _OTHER_UNITS[name].get(system)
            if other is None or not other.low <= (size or 0) <= other.high or parsed.unit_at(name, row):
                continue
            is_specimen = 0 < max(numbers.at(side, row) or 0 for side in ("b", "h", "D")) <= _WIDEST_SPECIMEN
            is_steel = name == "tf" and numbers.at("jacket_fy", row)
            # The wrap of an end alone would, in the larger unit, outgrow even a storey's height typed for the length.
            is_end_zone = name == "wrap_height" and 0 < 1.25 * (numbers.at("length", row) or 0) < size * other.factor
            if not (is_steel or is_end_zone or (other.suits_a_specimen and is_specimen)):
                yield from _in_other_unit(name, size, SYSTEMS[system][LENGTH], other, row)


def _in_other_unit(name: str, size: float, unit: Unit, other: OtherUnit, row: int) -> Iterator[Diagnostic]:
    text = f"{name} = {size / unit.size:g} {unit.label} is unusual: is it in {other.unit}?"
    if other.is_asked:
        yield question(Topic.UNIT_IN_DOUBT, text, _GIVE_UNIT, row)
        return
    words = f"{name} has no unit, and is taken as {size / unit.size:g} {unit.label}", f"in {other.unit}"
    yield Diagnostic(Topic.UNIT_IN_DOUBT, Effect.WARNING, text, row=row)
    yield assumed(Topic.UNIT_IN_DOUBT, Assumption(*words, name, _GIVE_UNIT, WithSize(name, size * other.factor)), row)


@dataclass(frozen=True)
class WithSize:
    """Gives one field of the column another size, in mm."""

    name: str
    size: float

    def __call__(self, column: Column, cases: Sequence[LoadCase]) -> tuple[Column, Sequence[LoadCase]]:
        return column.with_fields(**{self.name: self.size}), cases


def bare_beside_other_units(parsed: Parsed) -> Iterator[Diagnostic]:
    """Doubts a number with no unit that was likely meant in that of its neighbours."""
    numbers = parsed.numbers
    if not any(unit.is_us or (unit.quantity is LENGTH and unit.size > 1) for unit in _stated_units(parsed)):
        return
    names = [name for name in numbers.values if name in _WITH_DIMENSIONS]
    for row, system in enumerate(numbers.systems):
        units = {name: parsed.unit_at(name, row) for name in names if numbers.values[name][row] is not None}
        bare = [name for name, unit in units.items() if unit is None]
        if bare and numbers.at("units", row) is None and any(unit and unit.is_us for unit in units.values()):
            text = f"some inputs are in US units, but {', '.join(bare)} read as SI: set units"
            yield Diagnostic(Topic.UNIT_IN_DOUBT, Effect.WARNING, text, row=row)
            continue
        usual = SYSTEMS[system][LENGTH]
        for first, second, ratio in _PARTNERS:
            if second in bare and (unit := units.get(first)) and unit is not usual:
                share = numbers.at(second, row) / numbers.at(first, row) / ratio
                if share > 0 and abs(log(share * unit.size / usual.size)) < abs(log(share)):
                    text = (
                        f"{first} is given in [{unit.label}], but {second} has no unit and is read in [{usual.label}]"
                    )
                    effect = Effect.WARNING if second == "corner_radius" else Effect.QUESTION
                    yield Diagnostic(Topic.UNIT_IN_DOUBT, effect, text, _GIVE_UNIT, row)


def _stated_units(parsed: Parsed) -> list[Unit]:
    """The units in a table's headings, in its notation, and in the cells of fields that have a dimension."""
    units = list(parsed.numbers.from_notation.values())
    for name, heading in parsed.given.items():
        units.append(heading.unit)
        if name in _WITH_DIMENSIONS:
            for cell in set(heading.entry.cells):
                if type(cell) is not float:
                    units.append(unit_of(cell))
    return list(filter(None, units))


def height_for_depth(parsed: Parsed) -> Iterator[Diagnostic]:
    """Doubts an H, or an h in metres beside a b in mm, that is as tall as a storey."""
    heading, numbers = parsed.given.get("h"), parsed.numbers
    if heading is None or heading.is_stated or "b" not in numbers.values:
        return
    for row, (height, width) in enumerate(zip(numbers.values["h"], numbers.values["b"], strict=True)):
        if not height or not width or height < max(2.5 * width, 1000):
            continue
        found = senses(" ".join([heading.text, *map(opening, heading.entry.words)]))
        is_capital = without_brackets(heading.text).strip().startswith("H") or "(H)" in heading.text
        is_open = is_capital or heading.entry.words or not found.isdisjoint((Sense.HEIGHT, Sense.LENGTH))
        own, of_width = ((parsed.unit_at(name, row) or SYSTEMS[numbers.systems[row]][LENGTH]).size for name in "hb")
        is_in_doubt = (is_open and height >= TALLEST_SIDE) or own > 10 * of_width
        if is_in_doubt and found.isdisjoint((Sense.SECTION, Sense.SIZE)):
            text = f"{quoted(heading.text)} is taken as the depth of the section, though it is as tall as a storey"
            fix = "Label it depth, or length"
            assumption = Assumption(text, "as the column's height", "depth", fix, WithDepthAsHeight())
            yield Diagnostic(Topic.AMBIGUOUS_HEADING, Effect.WARNING, text, row=row)
            yield assumed(Topic.AMBIGUOUS_HEADING, assumption, row)


@dataclass(frozen=True)
class WithDepthAsHeight:
    """Takes h for the height of the column, whose section is then a square."""

    def __call__(self, column: Column, cases: Sequence[LoadCase]) -> tuple[Column, Sequence[LoadCase]]:
        return column.with_fields(h=None, length=column.span.length or column.outline.h), cases


def shape_in_words(parsed: Parsed) -> Iterator[Diagnostic]:
    """Asks about words such as 'circular' or 'L 600x600' for the section, in a row of another shape."""
    numbers = parsed.numbers
    for heading in (*parsed.unknown.values(), *(one for one in parsed.headings.each if one.meaning == "section")):
        text = heading.entry.heading
        is_about_shape = heading.meaning or Sense.SECTION in senses(text) or key(text) in ("type", "columntype")
        for row, cell in enumerate(heading.entry.cells) if is_about_shape else ():
            if type(cell) is not str or (len(cell) == 1 and key(text) != "shape"):  # elsewhere, a letter is a mark
                continue
            if Sense.ODD_SHAPE in senses(cell) or _LETTER_SHAPE.fullmatch(cell):
                fix = "Only rectangles and circles are checked: if it is one, start that heading with #"
            elif Sense.HOLLOW in senses(cell) and not (numbers.at("Di", row) or numbers.at("wall", row)):
                fix = "Give wall or Di"
            elif Sense.ROUND in senses(cell) and numbers.at("b", row):
                fix = "Give D in place of b and h"
            else:
                continue
            yield question(Topic.SHAPE, f"{quoted(text)} says {quoted(cell)}", fix, row)


def square_by_default(parsed: Parsed) -> Iterator[Diagnostic]:
    """An empty h makes a square, which words such as 'C400x250' anywhere in the row would contradict."""
    numbers = parsed.numbers
    if "b" not in numbers.values or None not in numbers.values.get("h", [None]):
        return
    for heading in (*parsed.unknown.values(), *(one for one in parsed.headings.each if one.meaning == "name")):
        for row, cell in enumerate(heading.entry.cells):
            if type(cell) is not str or (match := _TWO_SIZES.search(cell)) is None or match[1] == match[2]:
                continue
            width, sides = numbers.at("b", row) or 0, [float(side.replace(",", ".")) for side in match.groups()]
            if numbers.at("h", row) is None and any(isclose(side * scale, width) for side in sides for scale in SCALES):
                yield question(Topic.SHAPE, f"h is empty, which makes a square, beside {quoted(cell)}", "Give h", row)
