"""Titles and notes. They do not say which fields they cover, so they are never applied, but may raise a doubt."""

import re
from collections.abc import Iterable, Iterator
from itertools import takewhile

from xlconfine.inputs.diagnostics import Diagnostic, Effect, Topic, question
from xlconfine.inputs.fields import MEMBER_CHECK_FIELDS
from xlconfine.inputs.grid import filled
from xlconfine.inputs.headings import Heading
from xlconfine.inputs.labels import is_marked_remark, is_remark, label_in
from xlconfine.inputs.rules.parsed import Parsed, is_bare
from xlconfine.inputs.rules.unknown import is_of_length, load_named_by, taken_as_remark
from xlconfine.inputs.senses import FORCE_OF, FORCES, Sense, is_unfactored, senses
from xlconfine.inputs.table.notes import pairs_in, stated_units
from xlconfine.inputs.units import SYSTEMS, Unit, find_unit, is_like_unit, is_load_unit
from xlconfine.inputs.values import as_text, looks_numeric, quoted, unit_of
from xlconfine.quantity import FORCE, MOMENT

GIVE_LOAD_UNITS = "Give the unit in each heading, or load_units for them all, as --load-units tonf,m"
_RESISTANCE = re.compile(r"[NMV]_?,?Rd|[PMV]_?n\b")
_FOR_OTHER_THINGS = ("m", "ft", "GPa")  # as in 'sizes in mm, levels in m'; the bounds catch a field in these
_WITH_THE_INPUTS = "Put it with the other inputs, or start it with #"


def units_in_notes(parsed: Parsed) -> Iterator[Diagnostic]:
    if not parsed.table.notes:
        return
    for text, units in parsed.units_in_notes:
        if found := _unusual_unit_and_bare_field(units, parsed):
            unit, heading = found
            words = f"the note {quoted(text)} speaks of {unit.label}, and {quoted(heading.entry.heading)} has no unit"
            yield Diagnostic(Topic.UNIT_IN_DOUBT, Effect.FAULT, words, _fix_for(unit))


def units_in_a_column(parsed: Parsed) -> Iterator[Diagnostic]:
    """Asks about a unit that stands in a column of its own, as kip under 'Load unit'."""
    for heading in parsed.unknown.values():
        if heading.entry.numbers:
            continue
        parts = {part.strip() for value in heading.entry.values for part in re.split("[,;]", as_text(value))}
        are_units = all(find_unit(part) or is_like_unit(part) for part in parts)
        said = [text for part in sorted(parts) for text in (part, f"{heading.text} in {part}")] if are_units else []
        if found := _unusual_unit_and_bare_field([unit for text in said for unit in stated_units(text)], parsed):
            text = f"{quoted(heading.text)} says {found[0].label}, and {quoted(found[1].entry.heading)} has no unit"
            yield question(Topic.UNIT_IN_DOUBT, text, _fix_for(found[0]))


def _fix_for(unit: Unit) -> str:
    return GIVE_LOAD_UNITS if is_load_unit(unit) else "Give the unit in each heading"


def _unusual_unit_and_bare_field(units: Iterable[Unit], parsed: Parsed) -> tuple[Unit, Heading] | None:
    """One of these units that is not the usual one, and a field of its kind that has none."""
    units = list(units)
    systems = ("SI", "US") if "units" in parsed.numbers.values else ("SI",)
    for unit in units:
        usual = {SYSTEMS[system][unit.quantity] for system in systems}
        if unit in usual or (unit.label in _FOR_OTHER_THINGS and not usual.isdisjoint(units)):
            continue
        # A moment in tonne-metres tells the unit of force too.
        kinds = (FORCE, MOMENT) if unit.quantity is MOMENT and not unit.label.startswith("kN") else (unit.quantity,)
        for heading in parsed.given.values():
            is_of_that_kind = heading.field is not None and heading.field.quantity in kinds
            if is_of_that_kind and is_bare(heading) and not all(map(unit_of, heading.entry.values)):
                return unit, heading
    return None


def loads_in_notes(parsed: Parsed) -> Iterator[Diagnostic]:
    """Doubts a load or a length outside the table: one with a label, or any number in a unit of force."""
    for note in parsed.table.notes:
        pairs = [
            (text.strip(), value) for text, value in pairs_in(note) if isinstance(text, str) and looks_numeric(value)
        ]
        found = [one for text, value in pairs if (one := _stray_value(text, value))]
        text = " ".join(map(as_text, takewhile(lambda cell: not is_marked_remark(as_text(cell)), filled(note))))[:500]
        units = (find_unit(word) for word in re.findall(r"\d\s*([^\W\d][\w·.-]+)", text))
        has_force = any(is_load_unit(unit) and unit.label != "kgf" for unit in units if unit)
        if has_force and not found and Sense.CAPACITY not in senses(text) and not _RESISTANCE.search(text):
            found = [question(Topic.STRAY_VALUE, f"{quoted(text)} may hold a load", _WITH_THE_INPUTS)]
        yield from found


def _stray_value(text: str, value: object) -> Diagnostic | None:
    if is_remark(text) or Sense.CAPACITY in senses(text) or _RESISTANCE.search(text):
        return None
    name = label.field.name if (label := label_in(text)) else ""
    if name in FORCE_OF or load_named_by(text, [value]):
        return question(Topic.STRAY_VALUE, f"{quoted(text)} may be a load", _WITH_THE_INPUTS)
    return taken_as_remark(text) if name in MEMBER_CHECK_FIELDS or is_of_length(text) else None


def service_loads_in_notes(parsed: Parsed) -> Iterator[Diagnostic]:
    if "N" not in parsed.given or "N_dead" in parsed.given:
        return
    for words in parsed.texts_of_notes():
        if _is_about_service_loads(text := " ".join(words).strip()):
            fix = "N and M are factored loads: factor them. If they are, start the note with #"
            yield question(Topic.UNFACTORED, f"the note {quoted(text)} speaks of unfactored loads", fix)


def _is_about_service_loads(text: str) -> bool:
    """Whether a short phrase with no value of its own speaks of them, unlike 'Live load 3 kPa'."""
    phrases = [
        phrase for phrase in re.split(r"[,;]|\.\s", text) if len(phrase.split()) < 9 and not re.search(r"\d", phrase)
    ]
    says_factored = Sense.FACTORED in senses(re.sub(r"(?i)(non|not|un)[- ]factored", "", text))
    return not says_factored and any(is_unfactored(phrase) and _names_loads(phrase) for phrase in phrases)


def _names_loads(phrase: str) -> bool:
    return bool(senses(phrase) & {*FORCES, Sense.LOAD} or re.search(r"\b(SL[SE]|ELS)\b", phrase))
