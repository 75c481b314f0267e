"""A table of loads, read: the forces on each member, in our own signs and axes."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, NamedTuple

from xlconfine.errors import InputError, XCError
from xlconfine.inputs.case_names import is_combination
from xlconfine.inputs.diagnostics import Diagnostic, Effect, Topic, question, refusal, stop_at
from xlconfine.inputs.loads.cases import Choice, choose, on_choices, type_of
from xlconfine.inputs.loads.envelopes import Forces, envelope
from xlconfine.inputs.loads.owners import Owner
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
    """It may hold questions about the whole table: `need_certain` stops at them."""

    reading: Reading
    rows: list[Row] = field(default_factory=list)
    owners: dict[Owner, Owner] = field(default_factory=dict)  # by their keys; also those whose every case is left out
    choices: dict[Case, Choice] = field(default_factory=dict)
    diagnostics: list[Diagnostic] = field(default_factory=list)  # on the whole table
    _forces: dict[str, dict[Owner, OfMember]] = field(default_factory=dict)

    @classmethod
    def of(cls, reading: Reading, types: Mapping[str, str] | None = None) -> "LoadTable":
        """`types` are those of its cases, where another sheet gives them."""
        table = cls(reading, diagnostics=list(reading.of_table))
        if "N" in reading.given:
            table.rows, table.owners, of_rows = identify(reading, types or {})
            table.choices = choose(dict.fromkeys(row.case for row in table.rows), reading.headings)
            table.diagnostics[:0] = [_convention(table)]
            table.diagnostics += [*on_choices(table.choices, reading.headings), *of_rows, *_on_values(table)]
        return table

    def need_certain(self) -> None:
        stop_at(Effect.QUESTION, self.diagnostics)

    @property
    def program(self) -> Program | None:
        return self.reading.headings.program

    @cached_property
    def names(self) -> set[str]:
        """The keys of those of its members."""
        return {owner.name for owner in self.owners}

    @cached_property
    def has_other_types(self) -> bool:
        """Whether the cases that are checked all have a type, and none is known to be that of a combination."""
        checked = [(case.type, choice) for case, choice in self.choices.items() if choice.is_checked]
        return all(kind and choice is Choice.UNTYPED and not is_combination(kind) for kind, choice in checked)

    @cached_property
    def symbols(self) -> dict[str, str]:
        """By field, where it has axes of its own."""
        symbols = {heading.meaning: heading.symbol for heading in self.reading.forces if heading.symbol}
        is_ours = all(symbol == field_symbol(name) for name, symbol in symbols.items() if name != "torsion")
        return {} if is_ours else symbols

    def forces(self, system: str) -> dict[Owner, OfMember]:
        """By the key of their owner. `system` is that of the column, for numbers that have no unit."""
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

    def _by_member(self, numbers: Numbers) -> dict[Owner, OfMember]:
        found = {owner: OfMember([], []) for owner in self.owners}
        spectra = {case for case in self.choices if type_of(case, self.program) is CaseType.SPECTRUM}
        wanted = [
            row for row in self.rows if self.choices[row.case].is_checked or self.choices[row.case] is Choice.NONLINEAR
        ]
        groups: dict[Any, list[tuple[Row, Forces]]] = {}
        for row, forces in zip(wanted, self._each_row(wanted, numbers), strict=True):
            is_ranged = row.step or row.case in spectra
            groups.setdefault((row.owner, row.case, row.station) if is_ranged else row.at, []).append((row, forces))
        for group in groups.values():
            row, forces = group[0]
            if row.step or row.case in spectra:
                forces = envelope([one for _, one in group], [one.step for one, _ in group], row.case in spectra)
            of_member = found[row.owner]
            (of_member.checked if self.choices[row.case].is_checked else of_member.nonlinear).append(forces)
        return found

    def _each_row(self, rows: Sequence[Row], numbers: Numbers) -> Iterator[Forces]:
        """A program fills every cell, so a blank in its table is a value that has been lost."""
        reading, given = self.reading, self.reading.given
        of_rules = (one for one in reading.diagnostics if one.code not in (Topic.BAD_VALUE, Topic.OUT_OF_RANGE))
        grave = by_row(one for one in (*of_rules, *numbers.diagnostics) if one.effect <= Effect.QUESTION)
        columns = {name: values for name, values in numbers.values.items() if name in LOAD_FIELDS}
        needed = {name for name in columns if name == "N" or (self.program and name in FORCE_OF)}
        places = {station: place_of(station, reading) for station in {row.station for row in rows}}
        for row in rows:
            values = {name: value for name, each in columns.items() if (value := each[row.at]) is not None}
            error: XCError | None = refusal(grave[row.at][0]) if row.at in grave else None
            if error is None and not needed <= values.keys():
                error = InputError(
                    f"{given[min(needed - values.keys())].entry.heading} is empty: give it, or 0 if there is none"
                )
            if row.sign < 0:
                values |= {name: 0.0 - value for name, value in values.items() if name in FORCE_OF}
            yield Forces(reading.table.lines[row.at], row.case.name, places[row.station], values, {}, error)

    @cached_property
    def repeats(self) -> dict[Owner, Diagnostic]:
        """Members on which one case has two sets of forces at one station, though nothing tells their rows apart."""
        reading, sets = self.reading, dict[Owner, list[str]]()
        marks = [
            heading.entry.cells
            for heading in reading.headings.each
            if heading.meaning not in LOAD_FIELDS and heading.entry.values
        ]
        forces = [values for name, values in reading.numbers.values.items() if name in LOAD_FIELDS]
        alike: dict[tuple[Any, ...], list[Row]] = {}
        for row in (row for row in self.rows if self.choices[row.case].is_checked):
            alike.setdefault(row[1:5], []).append(row)
        usual = _usual_counts(alike.values()) if "station" not in reading.given else {}
        for rows in (rows for rows in alike.values() if len(rows) > usual.get(rows[0].case, 1)):
            seen: dict[tuple[Any, ...], Row] = {}
            for row in rows:
                other = seen.setdefault(tuple(cells[row.at] for cells in marks), row)
                if any(values[row.at] != values[other.at] for values in forces):
                    sets.setdefault(row.owner, []).append(row.case.name)
        text = "two sets of forces at one station, in {}: is a shorter export pasted over a longer one? All are checked"
        return {
            owner: Diagnostic(Topic.REPEATED_LOAD, Effect.WARNING, text.format(listed(sorted(cases), 3)))
            for owner, cases in sets.items()
        }


def _usual_counts(groups: Collection[list[Row]]) -> dict[Case, int]:
    """Where a table gives no stations, the rows that a case has on every member are taken for the member's ends."""
    if len({rows[0].owner for rows in groups}) == 1:
        return dict.fromkeys((rows[0].case for rows in groups), min(map(len, groups)))
    return {rows[0].case: len(rows) for rows in sorted(groups, key=len, reverse=True)}


def _convention(table: LoadTable) -> Diagnostic:
    program, sign = table.program, sign_words(table.reading)
    symbols = {name: table.symbols.get(name, field_symbol(name)) for name in table.reading.given}
    axes = [f"{symbols[name]} in the plane of {side}" for name, side in (("M", "h"), ("My", "b")) if name in symbols]
    is_ours = program is None and not table.symbols and "negative" not in table.reading.numbers.signs
    text = f"{program.name if program else 'the'} loads: {', '.join([sign, *axes[:1]])}"
    return Diagnostic(Topic.SIGN, Effect.NOTE if is_ours else Effect.SCOPE, text)


def _on_values(table: LoadTable) -> Iterator[Diagnostic]:
    """Whatever a table is said to be, columns that are mostly in tension have most likely been given the wrong sign."""
    each = [forces for member in table.forces("SI").values() for forces in member.checked if not forces.error]
    if any(forces.ranges for forces in each):
        yield Diagnostic(Topic.ENVELOPE, Effect.NOTE, "each envelope's forces are paired in the worst way")
    axial, program, headings = [forces.greatest_compression for forces in each], table.program, table.reading.headings
    is_asked = any(one.code is Topic.SIGN and one.effect is Effect.QUESTION for one in table.reading.of_table)
    # An export may hold more beams than columns, and those in slight tension.
    if are_mostly_tension(axial) and (program is None or -min(axial) > max(axial)) and not is_asked:
        text = f"with compression {headings.settings.compression or 'positive'}, most axial loads are tension"
        if headings.stated.compression and (program is None or headings.stated.compression == program.compression):
            yield Diagnostic(Topic.SIGN, Effect.WARNING, text)
        else:
            yield question(Topic.SIGN, text, "Set compression to negative or positive, with the loads")
