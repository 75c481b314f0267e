"""A table of loads, read: the forces on each member, in our own signs and axes."""

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, NamedTuple

from xlconfine.errors import InputError, XCError
from xlconfine.inputs.case_names import is_combination
from xlconfine.inputs.diagnostics import Diagnostic, Effect, Topic, question, refusal, stop_at
from xlconfine.inputs.loads.cases import Choice, choose, on_choices, type_of
from xlconfine.inputs.loads.envelopes import Forces, envelope
from xlconfine.inputs.loads.joining import MemberId
from xlconfine.inputs.loads.rows import Case, Row, identify, place_of
from xlconfine.inputs.numbers import Numbers, read_numbers
from xlconfine.inputs.programs import CaseType, Program
from xlconfine.inputs.reading import Reading, by_row
from xlconfine.inputs.rules.loads import are_mostly_tension, field_symbol, sign_words
from xlconfine.inputs.senses import FORCE_OF
from xlconfine.inputs.values import listed
from xlconfine.member.load_case import LOAD_FIELDS


class OfMember(NamedTuple):
    checked: list[Forces]
    nonlinear: list[Forces]  # left out, though they may be combinations


@dataclass(eq=False)
class LoadTable:
    """A table of loads. It may hold questions about the whole of it, at which `need_certain` stops."""

    reading: Reading
    rows: list[Row] = field(default_factory=list)
    member_ids: dict[MemberId, MemberId] = field(
        default_factory=dict
    )  # by their keys; also those whose every case is left out
    choices: dict[Case, Choice] = field(default_factory=dict)
    diagnostics: list[Diagnostic] = field(default_factory=list)  # on the whole table
    _forces: dict[str, dict[MemberId, OfMember]] = field(default_factory=dict)

    @classmethod
    def of(cls, reading: Reading, types: Mapping[str, str] | None = None) -> "LoadTable":
        """The table of a reading. `types` are those of its cases, where another sheet gives them."""
        table = cls(reading, diagnostics=list(reading.of_table))
        if "N" in reading.given:
            table.rows, table.member_ids, of_rows = identify(reading, types or {})
            table.choices = choose(dict.fromkeys(row.case for row in table.rows), reading.headings)
            table.diagnostics[:0] = [_note_on_convention(table)]
            table.diagnostics += [*on_choices(table.choices, reading.headings), *of_rows, *_on_checked_forces(table)]
        return table

    def need_certain(self) -> None:
        stop_at(Effect.QUESTION, self.diagnostics)

    @property
    def program(self) -> Program | None:
        return self.reading.headings.program

    @cached_property
    def names(self) -> set[str]:
        """The keys of its members' names."""
        return {member_id.name for member_id in self.member_ids}

    @cached_property
    def has_other_types(self) -> bool:
        """Whether the cases that are checked all have a type, and none is known to be that of a combination."""
        checked = [(case.type, choice) for case, choice in self.choices.items() if choice.is_checked]
        return all(kind and choice is Choice.UNTYPED and not is_combination(kind) for kind, choice in checked)

    @cached_property
    def symbols(self) -> dict[str, str]:
        """The table's symbol for each field; nothing where its axes are ours."""
        symbols = {heading.meaning: heading.symbol for heading in self.reading.forces if heading.symbol}
        is_ours = all(symbol == field_symbol(name) for name, symbol in symbols.items() if name != "torsion")
        return {} if is_ours else symbols

    def forces(self, system: str) -> dict[MemberId, OfMember]:
        """The forces on each member, by its key. `system` is the column's, for numbers that have no unit."""
        headings = self.reading.headings
        system = system if self.reading.bare_forces and not headings.settings.units else ""
        if system not in self._forces:
            numbers = self.reading.numbers
            if system == "US":
                numbers = read_numbers(
                    replace(headings, settings=headings.settings._replace(units=system)), len(self.reading)
                )
            self._forces[system] = self._by_member(numbers)
        return self._forces[system]

    @cached_property
    def _checked_cases(self) -> set[Case]:
        return {case for case, choice in self.choices.items() if choice.is_checked}

    def _by_member(self, numbers: Numbers) -> dict[MemberId, OfMember]:
        checked = self._checked_cases
        wanted = checked | {case for case, choice in self.choices.items() if choice is Choice.NONLINEAR}
        spectra = {case for case in self.choices if type_of(case, self.program) is CaseType.SPECTRUM}
        rows = [row for row in self.rows if row.case in wanted]
        found = {member_id: OfMember([], []) for member_id in self.member_ids}
        for row, forces in _with_envelopes_joined(rows, self._forces_of_rows(rows, numbers), spectra):
            of_member = found[row.member_id]
            (of_member.checked if row.case in checked else of_member.nonlinear).append(forces)
        return found

    def _forces_of_rows(self, rows: Sequence[Row], numbers: Numbers) -> Iterator[Forces]:
        reading = self.reading
        of_rules = (one for one in reading.diagnostics if one.code not in (Topic.BAD_VALUE, Topic.OUT_OF_RANGE))
        grave = by_row(one for one in (*of_rules, *numbers.diagnostics) if one.effect <= Effect.QUESTION)
        fields = [name for name in numbers.values if name in LOAD_FIELDS]
        of_each_row = list(zip(*(numbers.values[name] for name in fields), strict=True))
        # A program fills every cell, so a blank in its table is a value that has been lost.
        needed = {name for name in fields if name == "N" or (self.program and name in FORCE_OF)}
        places = {station: place_of(station, reading) for station in {row.station for row in rows}}
        lines = reading.table.lines
        for at, _, case, _, station, sign in rows:
            values = dict(zip(fields, of_each_row[at], strict=True))
            error: XCError | None = refusal(grave[at][0]) if at in grave else None
            if None in of_each_row[at]:
                values = {name: value for name, value in values.items() if value is not None}
                if error is None and (lost := needed - values.keys()):
                    heading = reading.given[min(lost)].entry.heading
                    error = InputError(f"{heading} is empty: give it, or 0 if there is none")
            if sign < 0:
                values |= {name: 0.0 - value for name, value in values.items() if name in FORCE_OF}
            yield Forces(lines[at], case.name, places[station], values, error=error)

    @cached_property
    def repeats(self) -> dict[MemberId, Diagnostic]:
        """A warning for each member on which a case has two sets of forces in rows that are otherwise alike."""
        reading, checked = self.reading, self._checked_cases
        at_one_station: dict[tuple[Any, ...], list[Row]] = {}
        for row in self.rows:
            if row.case in checked:
                at_one_station.setdefault((row.member_id, row.case, row.step, row.station), []).append(row)
        crowded = [rows for rows in at_one_station.values() if len(rows) > 1]
        if not crowded:
            return {}
        usual = {} if "station" in reading.given else _usual_counts(at_one_station.values())
        labels = [
            one.entry.cells for one in reading.headings.each if one.meaning not in LOAD_FIELDS and one.entry.values
        ]
        forces = [values for name, values in reading.numbers.values.items() if name in LOAD_FIELDS]
        repeated: dict[MemberId, list[str]] = {}
        for rows in (rows for rows in crowded if len(rows) > usual.get(rows[0].case, 1)):
            seen: dict[tuple[Any, ...], Row] = {}
            for row in rows:
                twin = seen.setdefault(tuple(cells[row.at] for cells in labels), row)
                if any(values[row.at] != values[twin.at] for values in forces):
                    repeated.setdefault(row.member_id, []).append(row.case.name)
        text = "two sets of forces at one station, in {}: is a shorter export pasted over a longer one? All are checked"
        return {
            member_id: Diagnostic(Topic.REPEATED_LOAD, Effect.WARNING, text.format(listed(sorted(cases), 3)))
            for member_id, cases in repeated.items()
        }


def _with_envelopes_joined(
    rows: Sequence[Row], forces: Iterable[Forces], spectra: Collection[Case]
) -> list[tuple[Row, Forces]]:
    """Each row with its forces. The rows of an envelope at one station of a member become one."""
    joined: list[tuple[Row, Forces]] = []
    envelopes: dict[tuple[MemberId, Case, str], tuple[int, list[Forces], list[str]]] = {}
    for row, own in zip(rows, forces, strict=True):
        if row.step or row.case in spectra:
            _, parts, steps = envelopes.setdefault((row.member_id, row.case, row.station), (len(joined), [], []))
            parts.append(own)
            steps.append(row.step)
            if len(parts) > 1:
                continue
        joined.append((row, own))
    for place, parts, steps in envelopes.values():
        first = joined[place][0]
        joined[place] = first, envelope(parts, steps, first.case in spectra)
    return joined


def _usual_counts(groups: Collection[list[Row]]) -> dict[Case, int]:
    """The fewest rows that each case has on a member. With no stations, so many are taken for the member's ends."""
    if len({rows[0].member_id for rows in groups}) == 1:
        return dict.fromkeys((rows[0].case for rows in groups), min(map(len, groups)))
    return {rows[0].case: len(rows) for rows in sorted(groups, key=len, reverse=True)}


def _note_on_convention(table: LoadTable) -> Diagnostic:
    """The note that says which sign and axes the table is read with."""
    program, sign = table.program, sign_words(table.reading)
    symbols = {name: table.symbols.get(name, field_symbol(name)) for name in table.reading.given}
    axes = [f"{symbols[name]} in the plane of {side}" for name, side in (("M", "h"), ("My", "b")) if name in symbols]
    is_ours = program is None and not table.symbols and "negative" not in table.reading.numbers.signs
    text = f"{program.name if program else 'the'} loads: {', '.join([sign, *axes[:1]])}"
    return Diagnostic(Topic.SIGN, Effect.NOTE if is_ours else Effect.SCOPE, text)


def _on_checked_forces(table: LoadTable) -> Iterator[Diagnostic]:
    """Whatever a table is said to be, columns that are mostly in tension have most likely been given the wrong sign."""
    each = [forces for member in table.forces("SI").values() for forces in member.checked if not forces.error]
    if any(forces.ranges for forces in each):
        yield Diagnostic(Topic.ENVELOPE, Effect.NOTE, "each envelope's forces are paired in the worst way")
    axial, program, headings = [forces.greatest_compression for forces in each], table.program, table.reading.headings
    is_asked = any(one.code is Topic.SIGN and one.effect is Effect.QUESTION for one in table.reading.of_table)
    # An export may hold more beams than columns, and those in slight tension.
    is_sign_in_doubt = are_mostly_tension(axial) and (program is None or -min(axial) > max(axial))
    if is_sign_in_doubt and not is_asked:
        text = f"with compression {headings.settings.compression or 'positive'}, most axial loads are tension"
        if headings.stated.compression and (program is None or headings.stated.compression == program.compression):
            yield Diagnostic(Topic.SIGN, Effect.WARNING, text)
        else:
            yield question(Topic.SIGN, text, "Set compression to negative or positive, with the loads")
