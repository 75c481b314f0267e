"""Cells in the notation of drawings, read into the fields that they state: `400x250` into b and h."""

import re
from collections.abc import Callable
from dataclasses import dataclass, field
from math import isclose
from typing import Any

from xlconfine.errors import InputError, XCError
from xlconfine.inputs import notation
from xlconfine.inputs.diagnostics import Diagnostic, Effect, Topic, unreadable
from xlconfine.inputs.fields import FIELDS
from xlconfine.inputs.headings import Heading, Headings
from xlconfine.inputs.headings.second import SIDES_IN_ORDER
from xlconfine.inputs.labels import bare, bracketed
from xlconfine.inputs.meanings import NOTATIONS
from xlconfine.inputs.numbers.found import Numbers
from xlconfine.inputs.units import SYSTEMS, Unit, find_unit
from xlconfine.inputs.values import Formatted, as_text, as_typed, is_absent, quoted, read_number, read_value, unit_of
from xlconfine.quantity import INCH, LENGTH, STRESS

MM, MPA = SYSTEMS["SI"][LENGTH], SYSTEMS["SI"][STRESS]
SCALES = (1.0, 10.0, INCH, 1000.0)  # the units that a bare size on a drawing may be in
# The fields whose own cells may be in a notation.
IN_NOTATION = {
    **dict.fromkeys(("fco", "fck"), "concrete"),
    **dict.fromkeys(("bars", "bars_b", "bars_h", "bar_dia"), "main_bars"),
    **dict.fromkeys(("tie_dia", "tie_spacing"), "ties"),
}
_ALSO_IN_MM = (10, 14, 18)  # sizes of main bars: in South Asia, # marks a deformed bar in mm
_OTHER_BARS = ("As", "bar_depths", "bar_x")


@dataclass
class _Row:
    """One row as a cell in notation sees it, and what that cell adds to it."""

    given: dict[str, Heading]
    found: Numbers
    index: int
    source: Heading
    added: dict[str, tuple[float, Unit | None]] = field(default_factory=dict)
    said: list[Diagnostic] = field(default_factory=list)
    is_understood: bool = False

    @property
    def system(self) -> str:
        return self.found.systems[self.index]

    @property
    def own(self) -> str:
        """The field whose own cell this is; nothing under a heading such as Size."""
        return self.source.meaning if self.source.field else ""

    def has(self, *names: str) -> bool:
        """Whether the row gives any of these fields, even in a cell that could not be read or has yet to be."""
        cells = (self.given[name].entry.cells[self.index] for name in names if name in self.given and name != self.own)
        return any(self.number(name) is not None for name in names) or not all(map(is_absent, cells))

    def number(self, name: str) -> Any:
        return self.found.at(name, self.index)

    def is_in_inches(self) -> bool:
        units = [self.found.from_notation.get((name, self.index)) for name in ("b", "D")]
        sides = (self.given[name] for name in ("b", "D") if name in self.given and self.has(name))
        units += [unit_of(side.entry.cells[self.index]) or side.unit for side in sides]
        return any(unit and unit.is_us for unit in units)

    def put(self, name: str, number: float, unit: Unit | None = None) -> None:
        """Adds a field, which must agree if it is given. With no unit, a length is in that of the row's system."""
        size = (unit or SYSTEMS[self.system][LENGTH]).size if FIELDS[name].quantity is LENGTH else 1.0
        self.is_understood = True
        if not self.has(name):
            self.added[name] = number, unit
        elif (other := self.number(name)) and not isclose(other, number * size, rel_tol=0.03):
            raise InputError(f"disagrees with {name}: keep one")

    def length(self, text: str) -> tuple[float, Unit | None]:
        """A typed length, and its unit if the cell or the heading states one."""
        entry = self.source.entry
        stated = map(find_unit, [*bracketed(entry.heading), *entry.units])
        unit = self.source.unit or next((unit for unit in stated if unit and unit.quantity is LENGTH), None)
        unit = unit if unit and unit.quantity is LENGTH else None
        number, found = as_typed(FIELDS["b"], text, unit or SYSTEMS[self.system][LENGTH], None)
        return number, found if unit or not text[-1].isdigit() else None

    def note(self, text: str, effect: Effect = Effect.NOTE) -> None:
        self.said.append(Diagnostic(Topic.NOTATION, effect, text, row=self.index))


def read_notation(headings: Headings, found: Numbers) -> None:
    """Adds to `found` the fields that cells in notation state. A field's own cells are read before Size or Bars."""
    sources = [one for one in headings.each if one.meaning in IN_NOTATION and str in map(type, one.entry.cells)]
    sources += [one for one in headings.each if one.meaning in NOTATIONS]
    for source in sorted(sources, key=lambda one: NOTATIONS.index(IN_NOTATION.get(one.meaning, one.meaning))):
        for index, cell in enumerate(source.entry.cells):
            if notation.is_notation(cell) or not (source.field or is_absent(cell)):
                _read_cell(cell, _Row(headings.given, found, index, source))


def _read_cell(cell: Any, row: _Row) -> None:
    """A cell that cannot be read fails its row if its heading is a field, and otherwise stops that row's verdict."""
    found, heading = row.found, row.source
    try:
        _READERS[IN_NOTATION.get(heading.meaning, heading.meaning)](cell, row)
    except XCError as error:
        text = f"{row.own or quoted(heading.entry.heading)} is {quoted(cell)}, which {error}"
        found.diagnostics.append(
            Diagnostic(Topic.NOTATION, Effect.FAULT if row.own else Effect.QUESTION, text, row=row.index)
        )
        return
    found.diagnostics += row.said
    try:
        if row.own and not row.is_understood:  # it is no notation after all, though it may be a number such as @150
            found.values[row.own][row.index] = read_value(FIELDS[row.own], cell, heading.unit, row.system, found.mark)
        for name, (number, unit) in row.added.items():
            value = read_number(FIELDS[name], Formatted(number, unit) if unit else number, None, row.system)
            found.values.setdefault(name, [None] * len(found.systems))[row.index] = value
            found.from_notation[name, row.index] = unit
    except XCError as error:
        found.diagnostics.append(unreadable(error)._replace(row=row.index))


def _section(cell: Any, row: _Row) -> None:
    texts = notation.read_section(cell)
    if texts is None:
        # Its numbers may be sizes that the row lacks. One number beside b may be that side of a square.
        spare_numbers = len(re.findall(r"\d+", as_text(cell))) - (1 if row.has("b") else 0)
        if spare_numbers > 0 and not row.has("h", "D"):
            raise InputError("is not a size such as 400x250 or Ø500: give b and h, or D")
        return
    sizes = [row.length(text) for text in texts]
    order = SIDES_IN_ORDER.fullmatch(bare(row.source.entry.heading.replace("×", "x")))
    sizes = sizes[::-1] if order and not order["b_first"] else sizes
    names = ("b", "h") if len(sizes) == 2 else ("D",)
    if row.has(*{"b", "h", "D"}.difference(names)):
        raise InputError("is not the shape that the row gives: keep one")
    if row.has(*names):
        _complete_section(sizes, names, row)
        return
    if row.system == "SI" and any(unit is None and number < 100 for number, unit in sizes):
        raise InputError("is small for mm: give its unit")
    for name, size in zip(names, sizes, strict=True):
        row.put(name, *size)
    if len(set(sizes)) > 1 and not order:
        row.note(f"{cell} is read as b by h")


def _complete_section(sizes: list[tuple[float, Unit | None]], names: tuple[str, ...], row: _Row) -> None:
    """A side that is given tells which of the two it is, and the unit of both."""
    known = {name: number for name in names if (number := row.number(name))}
    for scale in SCALES:
        lengths = [number * (unit.size if unit else scale) for number, unit in sizes]
        for order in (lengths, lengths[::-1]):
            sides = dict(zip(names, order, strict=True))
            if all(isclose(sides[name], number, rel_tol=0.005) for name, number in known.items()):
                for name in sides.keys() - known:
                    row.put(name, sides[name], MM)
                return
    raise InputError(f"disagrees with {' and '.join(known)}: keep one")


def _concrete(cell: Any, row: _Row) -> None:
    name = row.own or "fck"
    if not row.own and row.has("fco", "fck"):
        return
    if (strength := notation.read_class(cell)) is not None:
        row.put(name, strength, MPA)
        if name == "fco":
            text = f"fco is taken as the characteristic {strength:g} MPa of {cell}, which is under the mean"
            row.note(text, Effect.WARNING)
    elif notation.is_grade(cell):
        raise InputError("may be a cube strength: give the cylinder strength, or a class such as C25/30")


def _bars(cell: Any, row: _Row) -> None:
    own = row.own
    bars, bar = notation.read_bars(cell), notation.read_bar(cell)
    if not own and row.has(*_OTHER_BARS):
        return
    if bar is not None and own in ("", "bar_dia"):
        _put_bar("bar_dia", bar, row)
    elif bars is None:
        if not own and not row.has("bar_dia"):
            raise InputError("is not one size of bar, such as 8T20: give bar_dia and the counts, or bar_areas")
    elif own in ("bars_b", "bars_h"):
        _put_bar("bar_dia", bars.bar, row)
        row.put(own, float(bars.total))
    else:
        _put_bar("bar_dia", bars.bar, row)
        _share_among_faces(bars.total, as_text(cell), row)


def _share_among_faces(total: int, text: str, row: _Row) -> None:
    """Shares a count of bars among the faces, or puts them round a circle."""
    if row.has("D"):
        row.put("bars", float(total))
        return
    both = total / 2 + 2  # bars_b and bars_h count the corners twice
    across, down = row.number("bars_b"), row.number("bars_h")
    is_square = not row.has("h") or row.number("h") == row.number("b")
    if across is None and down is None:
        if total != 4 and (total % 4 or not is_square):
            raise InputError("does not say how many are on each face: give bars_b and bars_h")
        across = both / 2
        if total > 4:
            row.note(f"{text} is taken as {across:g} bars on each face")
    across = both - (down or 0) if across is None else across
    if total % 2 or min(across, both - across) < 2 or (down is not None and across + down != both):
        raise InputError("disagrees with bars_b and bars_h, which both count the corner bars")
    row.put("bars_b", across)
    row.put("bars_h", both - across)


def _ties(cell: Any, row: _Row) -> None:
    own = row.own
    ties, bar = notation.read_ties(cell), notation.read_bar(cell)
    if bar is not None and own != "tie_spacing":
        _put_bar("tie_dia", bar, row)
    elif ties is not None:
        _put_bar("tie_dia", ties.bar, row)
        _put_spacing(ties.spacing, row)
    elif not own and not row.has("tie_dia", "tie_spacing"):
        text = f"{quoted(cell)} is not read as ties: write them as T8@150, or give tie_dia and tie_spacing"
        row.note(text, Effect.WARNING)


def _put_spacing(text: str, row: _Row) -> None:
    spacing, unit = row.length(text)
    if row.system == "SI" and unit is None and spacing < 40:
        if not row.has("tie_spacing"):
            raise InputError("has a spacing that is small for mm: give its unit")
    # A spacing makes the ties count as confinement, which a schedule of wraps that only mentions them does not mean.
    elif row.own or row.has("tie_spacing", "tie_fy", "tie_layout", "model", "exposure"):
        row.put("tie_spacing", spacing, unit)
    else:
        row.note("the ties confine nothing until tie_fy is given")


def _put_bar(name: str, bar: notation.Bar, row: _Row) -> None:
    if bar.us_size is not None and row.system == "SI" and not row.has(name):
        may_be_mm = bar.us_size > 5 if name == "tie_dia" else bar.us_size in _ALSO_IN_MM
        if may_be_mm and not row.is_in_inches():
            raise InputError(f"could be a US #{bar.us_size} or {bar.us_size} mm: give the diameter with its unit")
        row.note(f"#{bar.us_size} is read as a US bar of {bar.diameter:.3g} mm")
    if bar.us_size is None or row.number(name) != bar.us_size:
        row.put(name, bar.diameter, MM)


_READERS: dict[str, Callable[[Any, _Row], None]] = dict(
    zip(NOTATIONS, (_section, _concrete, _bars, _ties), strict=True)
)
