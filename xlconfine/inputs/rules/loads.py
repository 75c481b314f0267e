"""Rules on the loads of a table, whether they stand in a schedule or in a table of their own."""

import re
from collections.abc import Iterable, Iterator, Mapping
from typing import Any

from xlconfine.checks.assumptions import Assumption
from xlconfine.inputs.case_names import are_unfactored, is_service
from xlconfine.inputs.diagnostics import Diagnostic, Effect, Topic, assumed, question
from xlconfine.inputs.headings import Heading
from xlconfine.inputs.headings.forces import axes_question
from xlconfine.inputs.labels import key
from xlconfine.inputs.rules.parsed import Parsed, is_bare
from xlconfine.inputs.senses import FORCE_OF, Sense, reverses_sign, says_tension, senses
from xlconfine.inputs.units import PLAIN, SYSTEMS
from xlconfine.inputs.values import as_text, quoted, unit_of
from xlconfine.quantity import FORCE

SET_COMPRESSION = "Set compression to negative or positive"
PLACED_BARS = ("bar_depths", "bar_x", "bar_y")
_MOST_UPLIFT = 6.0  # MPa on the gross area: 1.5 % of bars at 400 MPa
_VANISHING = 0.01  # an axial load under this stands for none
_LEAST_LOAD = {"SI": 10.0, "US": 2.0}  # kN or kip: about the weight of the column itself


def are_mostly_tension(axial_loads: Iterable[float]) -> bool:
    """Whether most loads are tension; or half are, and the heaviest is among them."""
    loads = [load for load in axial_loads if load]
    if len(loads) < 2:
        return False
    in_tension = sum(load < 0 for load in loads)
    if 2 * in_tension == len(loads):
        return -min(loads) > max(loads)
    return 2 * in_tension > len(loads)


def sign_of_compression(parsed: Parsed) -> Iterator[Diagnostic]:
    """Doubts the sign of rows that do not state it, where words or the loads suggest that compression is negative."""
    if "N" not in parsed.given or None not in parsed.numbers.signs:
        return
    heading = parsed.given["N"]
    misspelt = [
        f"compression {word}"
        for one in parsed.unknown.values()
        if key(one.text) == "compression"
        for word in one.entry.values
    ]
    said = next(filter(reverses_sign, [*heading.entry.words, *map(" ".join, parsed.texts_of_notes()), *misspelt]), None)
    if re.search(r"^\s*[-−–]|[-−–]\s*\)?\s*$", heading.text):
        said = heading.text
    loads = [
        load for load, sign in zip(parsed.numbers.values["N"], parsed.numbers.signs, strict=True) if load and not sign
    ]
    if said:
        yield question(Topic.SIGN, f"{quoted(said)} suggests that compression is negative", SET_COMPRESSION)
    elif are_mostly_tension(loads):
        text = f"{sum(load < 0 for load in loads)} of {len(loads)} axial loads are negative: is that compression?"
        if parsed.is_of_loads or not all(_may_be_uplift(parsed.numbers.of_row(row)) for row in range(len(parsed))):
            yield question(Topic.SIGN, text, SET_COMPRESSION)
        else:
            words = "the axial loads are negative, and are taken as tension", "if they are compression"
            yield assumed(Topic.SIGN, Assumption(*words, "compression", SET_COMPRESSION))


def _may_be_uplift(fields: Mapping[str, Any]) -> bool:
    """Whether a row has no compression, and no more tension than bars could carry."""
    width = fields.get("b") or fields.get("D") or 0.0
    return bool(0 <= -fields.get("N", 0.0) <= _MOST_UPLIFT * width * fields.get("h", width))


def tension_in_words(parsed: Parsed) -> Iterator[Diagnostic]:
    """Asks about a load that is typed with no sign, under a note or beside a cell that calls it tension."""
    loads, fix = parsed.numbers.values.get("N"), "Give tension its sign"
    if loads is None:
        return
    for words in map(" ".join, parsed.texts_of_notes()):
        if says_tension(words) and min((load for load in loads if load is not None), default=0) > 0:
            yield question(Topic.SIGN, f"N is a compression, under the heading {quoted(words)}", fix)
    for heading in parsed.unknown.values():
        if Sense.CASE in senses(heading.text) or len(heading.entry.values) > 6:
            continue
        of_tension = {word for word in heading.entry.values if isinstance(word, str) and says_tension(word)}
        if key(heading.text) in ("tc", "ct"):
            of_tension.add("T")
        for row, word in enumerate(heading.entry.cells):
            if word in of_tension and (loads[row] or 0) > 0:
                text = f"N is a compression, beside {quoted(word)} under {quoted(heading.text)}"
                yield question(Topic.SIGN, text, fix, row)


def service_loads_in_cells(parsed: Parsed) -> Iterator[Diagnostic]:
    """Asks about words such as Dead and Live under 'Load type', with no combination among them."""
    if "N" not in parsed.given:
        return
    for heading in parsed.unknown.values():
        words = sorted({as_text(value).strip() for value in heading.entry.values})
        heads_cases = "N_dead" not in parsed.given and senses(heading.text) & {Sense.CASE, Sense.LOAD}
        if (heads_cases and are_unfactored(words)) or (parsed.is_of_loads and all(map(is_service, words))):
            text = f"{quoted(heading.text)} says {quoted(words[0])}, and N and M are factored loads"
            yield question(Topic.UNFACTORED, text, "Factor them. If they are, start that heading with #")


def loads_too_small(parsed: Parsed) -> Iterator[Diagnostic]:
    """Doubts loads with no unit that may be ratios, or in MN. A token N, such as 1, may go with a real moment."""
    for heading in (parsed.given[name] for name in ("N", "M", "My") if name in parsed.given):
        if not is_bare(heading) or (heading.meaning != "N" and heading.unit is None):
            continue
        sizes, least = _as_typed(heading, parsed), _LEAST_LOAD["US" if "US" in parsed.numbers.systems else "SI"]
        largest, are_whole = max(sizes, default=0.0), all(size.is_integer() for size in sizes)
        if heading.unit is PLAIN:
            is_small = 0 < largest < (100 if heading.meaning == "N" else 2)
        else:
            others = (size for other in parsed.forces for size in _as_typed(other, parsed))
            is_small = _VANISHING <= largest < least and not (are_whole and max(others) >= least)
        if is_small and not any(map(unit_of, heading.entry.values)):
            text = f"{quoted(heading.entry.heading)} is so small that it may be a ratio, or in another unit"
            if heading.unit is None:
                assumption = Assumption(text, "if so", "load_units", "Give the load with its unit")
                yield assumed(Topic.UNIT_IN_DOUBT, assumption)
            else:
                yield question(Topic.UNIT_IN_DOUBT, text, "Give the load with its unit")


def _as_typed(heading: Heading, parsed: Parsed) -> list[float]:
    """The sizes of a force or moment, in its row's usual unit."""
    quantity = heading.field.quantity if heading.field and heading.field.quantity else FORCE
    pairs = zip(parsed.numbers.values[heading.meaning], parsed.numbers.systems, strict=True)
    return [round(abs(value) / SYSTEMS[system][quantity].size, 9) for value, system in pairs if value is not None]


def signs_and_axes_as_read(parsed: Parsed) -> Iterator[Diagnostic]:
    """What a schedule's status says of its conventions. Axes that were guessed serve only some sections."""
    signs = parsed.numbers.signs
    if "negative" in signs:
        note = Diagnostic(Topic.SIGN, Effect.NOTE, "compression is read as negative")
        if set(signs) == {"negative"}:
            yield note
        else:
            yield from (note._replace(row=row) for row, sign in enumerate(signs) if sign == "negative")
    forces = [heading for heading in parsed.given.values() if heading.symbol]
    if parsed.headings.are_axes_guessed:
        for row in range(len(parsed)):
            if not is_same_both_ways(parsed.numbers.of_row(row)):
                yield axes_question(forces)._replace(row=row)
    if any(heading.symbol != field_symbol(heading.meaning) for heading in forces if heading.meaning != "torsion"):
        turned = ", ".join(f"{heading.symbol} as {field_symbol(heading.meaning)}" for heading in forces)
        yield Diagnostic(Topic.AXES, Effect.NOTE, f"read {turned}")
        if any(parsed.given[name].entry.values for name in PLACED_BARS if name in parsed.given):
            text = "the moments keep their signs: check that a positive Mx compresses the face at +y, and My that at +x"
            yield Diagnostic(Topic.AXES, Effect.WARNING, text)


def sign_words(parsed: Parsed) -> str:
    program, signs = parsed.headings.program, sorted({sign or "positive" for sign in parsed.numbers.signs})
    return f"compression {' or '.join(signs)}" + (" at the first node" if program and program.has_end_forces else "")


def field_symbol(name: str) -> str:
    return "Mx" if name == "M" else name


def is_same_both_ways(fields: Mapping[str, Any]) -> bool:
    """Whether a column is the same when it is turned a quarter round."""
    if any(name in PLACED_BARS or name.endswith(("_x", "_y")) for name in fields):
        return False
    rings = ("bars", "inner_bars")
    is_even = all(fields.get(f"{ring}_b") == fields.get(f"{ring}_h") and fields.get(ring, 0) % 4 == 0 for ring in rings)
    return is_even and fields.get("h", fields.get("b")) == fields.get("b")


def only_unfactored_cases(parsed: Parsed) -> Iterator[Diagnostic]:
    """Service cases among factored ones do no harm, but alone they would pass for the design."""
    if "case" not in parsed.given or "N" not in parsed.given:
        return
    names = sorted(set(parsed.numbers.names["case"]) - {""})
    if names and are_unfactored(names) and not are_named_for_limit_states(parsed):
        fix = "N and M are factored loads: factor them. If they are, put their factors or ULS in the name"
        yield question(Topic.UNFACTORED, f"the case {quoted(names[0])} seems to be unfactored", fix)


def are_named_for_limit_states(parsed: Parsed) -> bool:
    """Whether each case is named for its limit state, so that DL is no dead load."""
    cases, states = parsed.given.get("case"), parsed.given.get("limit_state")
    return cases is not None and states is not None and list(cases.entry.cells) == list(states.entry.cells)


def envelope_in_a_schedule(parsed: Parsed) -> Iterator[Diagnostic]:
    """Each row of a schedule is checked as it stands, which misses an envelope's greatest N with its other M."""
    given = parsed.given
    for heading in parsed.unknown.values():
        if heading.entry.marks_envelope and any(given[name].entry.values for name in ("M", "My") if name in given):
            fix = "Give it as a table of loads. If each row's forces act together, start that heading with #"
            yield question(Topic.ENVELOPE, f"{quoted(heading.text)} says Max and Min, as an envelope does", fix)


def missing_forces(parsed: Parsed) -> Iterator[Diagnostic]:
    """A program fills every cell, so a force of its table that has no numbers has been lost."""
    is_in_doubt = any(heading.entry.has_numbers for heading in parsed.unknown.values())
    if not ("N" in parsed.given and parsed.given["N"].entry.values) and not is_in_doubt:
        yield question(Topic.MISSING_LOAD, "there is no axial load", "Label it N, and give 0 for pure bending")
    for heading in parsed.forces:
        if parsed.headings.program and heading.meaning in FORCE_OF and not heading.entry.has_numbers:
            text = f"{quoted(heading.entry.heading)} has no numbers"
            yield question(Topic.MISSING_LOAD, text, "Export the table again")


def export_with_no_units(parsed: Parsed) -> Iterator[Diagnostic]:
    """A model may be in any units, so none is usual."""
    program = parsed.headings.program
    if program is None or not parsed.bare_forces or parsed.headings.settings.units:
        return
    if program.needs_units and not parsed.headings.is_described:
        text = f"{quoted(parsed.bare_forces[0].entry.heading)} from {program.name} may be in any unit"
        yield question(
            Topic.NO_UNIT, text, "Include the row of units, or give load_units, as --load-units kN,m or tonf,m"
        )
    else:
        yield Diagnostic(
            Topic.NO_UNIT, Effect.WARNING, "the loads state no units, so they are taken in those of each column"
        )
