"""Headings that are a field only where no other gives it, and those over the notation of drawings."""

import re

from xlconfine.inputs.fields import CHECK_FIELDS, FIELDS
from xlconfine.inputs.headings.ambiguous import LEAST_SIDE, TALLEST_SIDE, changing_words
from xlconfine.inputs.headings.heading import Heading, by_meaning
from xlconfine.inputs.labels import bare, is_remark, split_unit, without_brackets
from xlconfine.inputs.meanings import ROLES, heads_cases_over_words, is_choice_of, label_for, second_meaning
from xlconfine.inputs.notation import is_notation
from xlconfine.inputs.senses import FORCE_OF, Sense, senses, words_in
from xlconfine.inputs.table import Holds, Table
from xlconfine.inputs.units import PLAIN, find_unit, fits
from xlconfine.inputs.values import is_usual
from xlconfine.member.load_case import LOAD_FIELDS

SIDES_IN_ORDER = re.compile(r"(?P<b_first>bxh|bh|bxd|widthxdepth)|hxb|hb|dxb|depthxwidth")
_PLAIN_WORDS = ("cross", "name", "type", "of", "de", "di", "existing", "total", "and", "spacing", "shear")
_OF_NOTATION = {Sense.SECTION, Sense.BARS, Sense.TIES, Sense.CONCRETE, Sense.MEMBER, Sense.EXTENT, Sense.MATERIAL}


def with_second_meanings(headings: list[Heading], table: Table) -> list[Heading]:
    """The headings, with unknown ones given their second meanings. Two that would be one field both stay unknown."""
    if not any(heading.is_unknown and heading.entry.values for heading in headings):
        return headings
    given = by_meaning(headings)
    found = [_second(heading, given, table) if heading.is_unknown else heading for heading in headings]
    meanings = [heading.meaning for heading in found]
    return [
        old if old.is_unknown and new.field and new.meaning not in ROLES and meanings.count(new.meaning) > 1 else new
        for old, new in zip(headings, found, strict=True)
    ]


def _second(heading: Heading, given: dict[str, Heading], table: Table) -> Heading:
    entry, is_of_loads = heading.entry, table.holds is Holds.LOADS
    if not entry.values:
        return heading
    if not is_of_loads and any(map(is_notation, entry.values)) and (notation := _notation_under(heading.text)):
        return heading._replace(meaning=notation)
    name = second_meaning(heading.text)
    if is_of_loads and not entry.numbers and heads_cases_over_words(heading.text):
        name = "case"
    if is_of_loads and name is None and entry.marks_envelope:
        name = "step"
    if name is None or name in given:
        return heading
    if name in ROLES:
        brackets = split_unit(heading.text)[1]  # they hold a unit, or a symbol as in 'Storey (H)'
        is_level = is_remark(heading.text) and all(map(find_unit, brackets))
        is_quantity = entry.has_load_unit or (brackets and not is_level)
        return heading if is_quantity or (table.is_list and name != "name") else heading._replace(meaning=name)
    read = heading.read_as(label_for(name, heading.text))
    return read if (name in LOAD_FIELDS or not is_of_loads) and _suits(read, given) else heading


def _suits(heading: Heading, given: dict[str, Heading]) -> bool:
    """Whether the unit and the values under a heading suit the field that it has been read as."""
    name, field, entry = heading.meaning, FIELDS[heading.meaning], heading.entry
    if field.quantity is None:
        return all(is_choice_of(field, value) for value in entry.values)
    if not entry.numbers or (heading.unit not in (None, PLAIN) and not fits(heading.unit or PLAIN, field.quantity)):
        return False
    if name in FORCE_OF:
        return not changing_words(heading, name)
    if heading.stray_unit or (name == "D" and "b" in given):  # beside the sides, a diameter is that of the bars
        return False
    if name == "h":
        return all(LEAST_SIDE < size < TALLEST_SIDE for size in heading.sizes())
    return name not in CHECK_FIELDS or all(is_usual(field, size) for size in heading.sizes())


def _notation_under(heading: str) -> str | None:
    """The notation that a heading names, if each word is known: 'Main bars' are the column's, 'Starter bars' not."""
    text = without_brackets(heading)
    if SIDES_IN_ORDER.fullmatch(bare(text.replace("×", "x"))):
        return "section"
    if any(senses(word).isdisjoint(_OF_NOTATION) for word in words_in(text) if word.casefold() not in _PLAIN_WORDS):
        return None
    found = senses(text)
    if Sense.TIES in found or {Sense.BARS, Sense.SHEAR} <= found:
        return "ties"
    notations = {Sense.BARS: "main_bars", Sense.SECTION: "section", Sense.CONCRETE: "concrete"}
    return next((notation for sense, notation in notations.items() if sense in found), None)
