"""Headings that spell a field and may mean something else: by the words beside them, their unit or their values."""

import re
from collections.abc import Iterator

from xlconfine.errors import InputError
from xlconfine.inputs.diagnostics import Diagnostic, Topic, fault
from xlconfine.inputs.fields import FIELDS, MEMBER_CHECK_FIELDS
from xlconfine.inputs.headings.heading import Heading, by_meaning
from xlconfine.inputs.labels import key, latin_symbols, without_brackets
from xlconfine.inputs.senses import FORCE_OF, Sense, changes_load, senses
from xlconfine.inputs.units import PLAIN, find_unit, fits, unit_examples
from xlconfine.inputs.values import are_counts, is_error_cell, need_fit, quoted, unit_of
from xlconfine.quantity import FORCE

_OPEN_TO_DOUBT = frozenset({"nu", "h", "fy", *FORCE_OF, *MEMBER_CHECK_FIELDS})
# Headings that may well stand over words, as 'Shear: ok' and 'Lv: roof'. Under any other, words stand for a lost value.
_EVERYDAY = frozenset({"shear", "v", "torsion", "rotation", "overlap", "lv"})
# A height under the first or over the second is the member's, not the section's. In mm, as it is read.
LEAST_SIDE, TALLEST_SIDE = 7.0, 1800.0
_SIDE_HEIGHTS_IF_OF_MEMBER = 20.0, 1000.0  # narrower, where its words speak of the column


def settle_spelling(headings: list[Heading], is_of_loads: bool) -> list[Heading]:
    """The headings, with each that is open to doubt confirmed, given its other meaning, or made unknown."""
    return [
        _settled(one, headings, is_of_loads) if one.meaning in _OPEN_TO_DOUBT and not one.is_stated else one
        for one in headings
    ]


def _settled(heading: Heading, others: list[Heading], is_of_loads: bool) -> Heading:
    if heading.meaning == "nu" and (is_of_loads or _is_axial_load(heading, others)):
        heading = heading._replace(meaning="N") if key(heading.text).startswith("nu") else heading
    if heading.meaning in FORCE_OF and (words := changing_words(heading, heading.meaning)):
        return heading.as_unknown(f"{words} ({heading.text})")
    if heading.meaning == "h" and _is_height_of_member(heading):
        return heading.as_unknown(
            heading.text if senses(heading.text) else f"{heading.entry.words[0]} ({heading.text})"
        )
    return heading.as_unknown() if _is_another_thing(heading) else heading


def _is_axial_load(heading: Heading, others: list[Heading]) -> bool:
    """Whether a heading is Nu, the factored load of many codes, and not nu, Poisson's ratio."""
    symbol = latin_symbols(without_brackets(heading.text).strip())
    if not symbol.casefold().startswith(("nu", "n_u", "n,u", "n u")):
        return False
    if any(unit and unit.quantity is FORCE for unit in (heading.unit, *map(unit_of, heading.entry.values))):
        return True
    texts = [other.text for other in others if other.field]
    if symbol.islower() and not all(map(str.islower, texts)):
        return False
    sizes = list(map(abs, heading.sizes()))
    return max(sizes, default=0) > FIELDS["nu"].bounds.high or (not any(sizes) and "mu" in map(key, texts))


def opening(description: str) -> str:
    """The first words of a description, which say what a thing is. The rest may mention anything."""
    return " ".join(description.split()[:6])


def changing_words(heading: Heading, name: str) -> str:
    """The words beside the symbol of a factored load that make it something else, as Uplift does; or nothing."""
    changing = (words for words in heading.entry.words if changes_load(words, name))
    return next((words for words in changing if changes_load(opening(words), name)), "")


def _is_height_of_member(heading: Heading) -> bool:
    """Whether h is the column's height. A storey of 3 m read as the side h makes any column pass."""
    if heading.text == "h" and not heading.entry.words:
        return False
    found = senses(" ".join([heading.text, *map(opening, heading.entry.words)]))
    height = min(heading.sizes(), default=0.0)
    if not height or found & {Sense.SECTION, Sense.SIZE} or found.isdisjoint((Sense.HEIGHT, Sense.LENGTH)):
        return False
    is_of_member = not found.isdisjoint((Sense.MEMBER, Sense.EXTENT))
    least, most = _SIDE_HEIGHTS_IF_OF_MEMBER
    return Sense.STOREY in found or (is_of_member and not least <= height < most)


def _is_another_thing(heading: Heading) -> bool:
    """Whether its unit or its values show that a heading is not the field, as with 'Fy [kN]' and 'V [m3]'."""
    if heading.meaning == "fy":
        return heading.unit is not None and heading.unit.quantity is FORCE
    if heading.meaning not in MEMBER_CHECK_FIELDS:
        return False
    quantity, values = FIELDS[heading.meaning].quantity, heading.entry.values
    if heading.unit not in (None, PLAIN):
        return not (quantity and fits(heading.unit or PLAIN, quantity))
    are_words = bool(values) and all(isinstance(value, str) and not re.search(r"[\d#]", value) for value in values)
    is_ton = heading.meaning in FORCE_OF and "ton" in heading.stray_unit.casefold()
    is_remark = are_words and heading.unit is None and key(heading.text) in _EVERYDAY
    return is_remark or (bool(heading.stray_unit) and not is_ton)


def faults_of(headings: list[Heading]) -> Iterator[Diagnostic]:
    """The faults of headings that are repeated, have a unit that does not suit, or are open to two meanings."""
    seen: dict[str, Heading] = {}
    for place, heading in enumerate(headings):
        if heading.meaning not in FIELDS:
            if heading.is_unknown and is_error_cell(heading.text):
                yield fault(Topic.BAD_VALUE, f"a label holds the error {heading.text}: correct that cell")
        elif (first := seen.setdefault(heading.meaning, heading)) is not heading:
            both = f"{quoted(first.entry.heading)} and {quoted(heading.entry.heading)}"
            text = f"{heading.meaning} is given twice, as {both}: keep one"
            yield fault(Topic.REPEATED_HEADING, text)._replace(place=place)
        elif text := _bad_unit(heading):
            yield fault(Topic.BAD_UNIT, text)._replace(place=place)
    for text in _two_meanings(by_meaning(headings), headings):
        yield fault(Topic.AMBIGUOUS_HEADING, text)


def _bad_unit(heading: Heading) -> str:
    """What is wrong with a heading's unit, in words; or nothing."""
    if heading.unit is None and not heading.stray_unit and not heading.is_unit_doubtful:
        return ""
    field, text = FIELDS[heading.meaning], quoted(heading.entry.heading)
    if heading.stray_unit and heading.unit and find_unit(heading.stray_unit):
        return f"{text} has a second unit, {heading.stray_unit}, beside it: keep the right one"
    if heading.stray_unit and field.quantity:
        return (
            f"{quoted(heading.stray_unit)} is not a unit of {field.name}: write it as {unit_examples(field.quantity)}"
        )
    if heading.is_unit_doubtful:
        return f"in {text}, N could be the symbol or newtons: label it N [kN], or N [N]"
    try:
        if heading.unit is not None and heading.unit is not PLAIN:
            need_fit(field, heading.unit)
    except InputError as error:
        return str(error)
    return ""


def _two_meanings(given: dict[str, Heading], headings: list[Heading]) -> Iterator[str]:
    if "N" in given and _may_be_count(given["N"], given):
        yield f"{quoted(given['N'].text)} could be a count, such as plies, or the axial load: label it plies, or N [kN]"
    if "Vy" in given and given["Vy"].text.strip() == "v" and 0 < max(given["Vy"].sizes(), default=0) <= 500:
        yield "'v' could be Poisson's ratio or the shear: label it nu, or V [kN]"
    if "D" in given and "Di" not in given and key(given["D"].text).startswith("od"):
        for heading in headings:
            if key(heading.text) == "id" and heading.entry.numbers:
                yield f"{quoted(heading.text)} could be the inner diameter or the name: label it Di, or name"


def _may_be_count(load: Heading, given: dict[str, Heading]) -> bool:
    """Whether a heading N or n could be a count, such as that of the plies."""
    if load.is_stated or load.unit not in (None, PLAIN) or key(load.text) != "n" or not load.entry.values:
        return False
    # Where every heading is in one case, the case of this one says nothing.
    is_small_n = "n" in load.text and not all(heading.text.islower() for heading in given.values() if heading.field)
    return is_small_n or ("tf" in given and "plies" not in given and are_counts(load.entry.values))
