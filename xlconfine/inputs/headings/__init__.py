"""Stage 3: what each heading is, with its unit; and the signs, axes and units that hold for the whole table."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property

from xlconfine.inputs.axes import read_symbol
from xlconfine.inputs.diagnostics import Diagnostic, Effect, Topic, fault, refusal
from xlconfine.inputs.headings.ambiguous import faults_of, settle_spelling
from xlconfine.inputs.headings.forces import assign_axes, with_load_units
from xlconfine.inputs.headings.heading import Heading, by_meaning
from xlconfine.inputs.headings.names import choose_names, fill_down
from xlconfine.inputs.headings.second import with_second_meanings
from xlconfine.inputs.labels import is_marked_remark, read_label, split_unit
from xlconfine.inputs.meanings import NOTATIONS, ROLES, role_in_loads
from xlconfine.inputs.programs import Program, recognise
from xlconfine.inputs.settings import CHOICES, UNSTATED, Settings, choice_in
from xlconfine.inputs.table import Entry, Holds, Table
from xlconfine.inputs.units import find_unit
from xlconfine.inputs.values import as_text, is_error_cell, listed, quoted
from xlconfine.member.load_case import LOAD_FIELDS

__all__ = ["Heading", "Headings", "read_headings"]

_IGNORED = "ignored, as asked"
_IN_LOADS = frozenset({*LOAD_FIELDS, *ROLES, "compression"})


@dataclass(eq=False)
class Headings:
    each: list[Heading]  # in the order of the table
    program: Program | None
    stated: Settings  # by the user: in options, above the header or in a column
    settings: Settings  # with what the program or the schedule says where the user is silent
    has_conventions: bool  # a sign or axes, from the user or the schedule
    are_axes_guessed: bool  # so that they serve only a section that is the same both ways
    diagnostics: list[Diagnostic]

    @cached_property
    def given(self) -> dict[str, Heading]:
        return by_meaning(self.each)

    @property
    def is_described(self) -> bool:
        """Whether the user gave the signs or axes of a program's table, where that makes it a table of their own."""
        return self.program is not None and self.program.may_be_described and self.has_conventions


def read_headings(table: Table, of_schedule: Settings = UNSTATED) -> Headings:
    """What each heading of a table is. `of_schedule` holds wherever a table of that schedule's loads is silent."""
    is_of_loads = table.holds is Holds.LOADS
    program = recognise(entry.heading for entry in table.entries) if is_of_loads else None
    entries = [part for entry in table.entries for part in _split(entry, program)] if program else table.entries
    headings = [_by_its_text(entry, table, program) for entry in entries]
    headings = settle_spelling(headings, is_of_loads)
    headings, stated = _take_settings(headings, table)
    settings = _in_force(stated, program, of_schedule)
    headings, are_axes_guessed, of_axes = assign_axes(headings, settings.axes)
    if is_of_loads:
        headings = [one.as_unknown() if one.field and one.meaning not in _IN_LOADS else one for one in headings]
    headings = with_second_meanings(headings, table)
    headings = with_load_units(choose_names(headings, is_of_loads), settings.load_units)
    headings, of_groups = (headings, []) if table.is_list else fill_down(headings, table, program)
    diagnostics = [*faults_of(headings), *of_axes, *of_groups, *_on_ignored(headings, table)]
    has_conventions = bool(stated.compression or stated.axes or of_schedule.compression or of_schedule.axes)
    return Headings(headings, program, stated, settings, has_conventions, are_axes_guessed, diagnostics)


def _split(entry: Entry, program: Program) -> Iterator[Entry]:
    """A cell such as '119/ 24/ 101 (C)' holds a member, a node and a case."""
    if not program.is_joined(entry.heading):
        yield entry
        return
    roles = program.joined["parts"]
    rows = [[*as_text(cell).split("/", len(roles) - 1), *[""] * len(roles)] for cell in entry.cells]
    for place, role in enumerate(roles):
        yield Entry(f"{role} in {entry.heading}", [row[place].strip() or None for row in rows], role=role)


def _by_its_text(entry: Entry, table: Table, program: Program | None) -> Heading:
    """The user's word outranks a program's profile, and that the usual spellings."""
    text, settings = entry.heading, table.settings
    if settings.ignore and settings.ignores(text):
        return Heading(entry, text, left_out=_IGNORED)
    if settings.map and (target := settings.mapped(text)):
        return _renamed(entry, target)
    if program is not None:
        entry = replace(entry, words=())
        if target := entry.role or program.renames(text):
            return _renamed(entry, target)
        if program.is_harmless(text):
            return Heading(entry, text, left_out=f"{program.name}'s own bookkeeping")
    if table.holds is Holds.LOADS and not entry.has_load_unit and (role := role_in_loads(text)):
        return Heading(entry, text, role[0])
    if label := read_label(text):
        return Heading.of_label(entry, text, label)
    is_marked = is_marked_remark(text) and not is_error_cell(text)
    return Heading(entry, text, left_out="marked as a remark" if is_marked else "")


def _renamed(entry: Entry, target: str) -> Heading:
    """The heading under the name that the user or a profile gives it. A unit in that name replaces an unknown one."""
    if target in (*ROLES, *NOTATIONS):
        return Heading(entry, target, target, is_stated=True)
    units = (*split_unit(entry.heading)[1], *entry.units)
    entry = replace(entry, units=tuple(filter(find_unit, units)) if split_unit(target)[1] else units, words=())
    if label := read_label(target):
        return Heading(entry, target, is_stated=True).read_as(label)
    if read_symbol(target) is None and read_symbol(f"{target} [kN]") is None:
        fix = 'XC_HELP("fields") lists them'
        text = f"map gives {quoted(target)} for {quoted(entry.heading)}, which is not a field: {fix}"
        raise refusal(fault(Topic.BAD_SETTING, text))
    return Heading(entry, target, is_stated=True)


def _take_settings(headings: list[Heading], table: Table) -> tuple[list[Heading], Settings]:
    """A column that states one sign, set of axes or unit of loads holds for every row, though some are empty."""
    settings, headings = table.settings, list(headings)
    for place, heading in enumerate(headings):
        name = heading.meaning
        if name not in CHOICES or (name == "units" and table.holds is Holds.COLUMNS):  # each has units of its own
            continue
        choices = {choice_in(name, value) for value in heading.entry.values}
        is_by_row = name == "compression" and len(choices - {None}) > 1 and not settings.compression
        if choices == {None}:  # grid axes, or a column of loads
            headings[place] = heading.as_unknown()
        elif not is_by_row:
            settings = settings.stating(name, heading.entry.values)
            headings[place] = heading._replace(meaning="", left_out=f"it gives {name} for the whole table")
    return headings, settings


def _in_force(stated: Settings, program: Program | None, of_schedule: Settings) -> Settings:
    """The settings that hold: the user's, and where those are silent the program's or else the schedule's."""
    if program is None and of_schedule is UNSTATED:
        return stated
    if program is not None and stated.axes not in (None, program.axes, *program.other_axes):
        text = f"axes is {stated.axes}, and this is a table from {program.name}, whose axes are known: leave axes empty"
        raise refusal(fault(Topic.AXES, text))
    source = program or of_schedule
    return stated._replace(
        compression=stated.compression or source.compression,
        axes=stated.axes or source.axes,
        load_units=stated.load_units or (None if stated.units else of_schedule.load_units),
    )


def _on_ignored(headings: list[Heading], table: Table) -> list[Diagnostic]:
    """Nothing in the file shows that they were left out, so the result must."""
    ignored = [heading.entry.heading for heading in headings if heading.left_out == _IGNORED]
    if not ignored:
        return []
    return [Diagnostic(Topic.IGNORED, Effect.SCOPE, f"ignored in the {table.holds.value}: {listed(ignored)}")]
