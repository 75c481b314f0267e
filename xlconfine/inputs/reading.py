"""The one path from cells to values, for a list, a schedule or a table of loads."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from functools import cached_property

from xlconfine.checks.assumptions import Assumption
from xlconfine.inputs.diagnostics import Diagnostic, Effect, Topic, assumed, stop_at
from xlconfine.inputs.files import Page
from xlconfine.inputs.grid import Grid, trimmed
from xlconfine.inputs.headings import read_headings
from xlconfine.inputs.numbers import read_numbers
from xlconfine.inputs.programs import is_sheet_of_forces
from xlconfine.inputs.rules import Parsed, apply_rules
from xlconfine.inputs.senses import Sense, senses
from xlconfine.inputs.settings import UNSTATED, Settings, need_headings
from xlconfine.inputs.table import Holds, Table, find_table
from xlconfine.member.load_case import DEMAND_FIELDS


@dataclass(eq=False)
class Reading(Parsed):
    """A table, read. It may hold faults and questions: whoever uses its values stops at them."""

    diagnostics: list[Diagnostic] = field(default_factory=list)  # of every stage
    sheet: str = ""

    @cached_property
    def of_table(self) -> list[Diagnostic]:
        return [diagnostic for diagnostic in self.diagnostics if diagnostic.row is None]

    @cached_property
    def of_rows(self) -> dict[int, list[Diagnostic]]:
        return by_row(self.diagnostics)

    def names(self, role: str) -> list[str]:
        """Each row's name, storey or case; empty where it has none."""
        return self.numbers.names.get(role) or [""] * len(self)

    @property
    def may_have_loads(self) -> bool:
        """Whether it has a load, or a question about something that may be one."""
        in_doubt = (Topic.UNKNOWN_LOAD, Topic.AXES, Topic.STRAY_VALUE)
        asked = (one for one in self.of_table if one.effect is Effect.QUESTION and one.code in in_doubt)
        return not DEMAND_FIELDS.isdisjoint(self.given) or any(asked)


def read_table(table: Table, of_schedule: Settings = UNSTATED) -> Reading:
    """The table after stages 3 to 5. `of_schedule` holds wherever a table of that schedule's loads is silent."""
    headings = read_headings(table, of_schedule)
    numbers = read_numbers(headings, len(table))
    reading = Reading(table, headings, numbers)
    reading.diagnostics = [*table.diagnostics, *headings.diagnostics, *numbers.diagnostics, *apply_rules(reading)]
    return reading


def read_schedule(grid: Grid, subject: str = "column", settings: Settings = UNSTATED) -> Reading:
    """A list or a schedule in a range, which messages call `subject`. Raises for a fault of the whole of it."""
    reading = read_table(find_table(grid, Holds.COLUMNS, settings, subject))
    stop_at(Effect.FAULT, reading.of_table)
    return reading


def table_on(page: Page, holds: Holds, settings: Settings) -> Table:
    table = find_table(trimmed(page.rows), holds, settings, "the file", page.separator)
    table.diagnostics += (Diagnostic(Topic.ENCODING, Effect.NOTE, text) for text in page.notes)
    return table


def read_schedule_page(page: Page, settings: Settings = UNSTATED, expects_loads: bool = False) -> Reading:
    """The schedule on a page, with any faults. Unless it `expects_loads`, an unread sheet of them is named."""
    reading = read_table(table_on(page, Holds.COLUMNS, settings))
    reading.sheet = page.sheet
    if expects_loads:
        return reading
    for name in page.other_sheets:
        if (is_sheet_of_forces(name) or Sense.LOAD in senses(name)) and not settings.ignores(name):
            words = f"the sheet '{name}' is not read", "if it has loads", "--loads-sheet"
            assumption = Assumption(*words, "Name it with --loads-sheet, or with --ignore if the schedule has them all")
            reading.diagnostics.append(assumed(Topic.UNREAD_SHEET, assumption))
    return reading


def by_row(diagnostics: Iterable[Diagnostic]) -> dict[int, list[Diagnostic]]:
    rows: dict[int, list[Diagnostic]] = {}
    for diagnostic in diagnostics:
        if diagnostic.row is not None:
            rows.setdefault(diagnostic.row, []).append(diagnostic)
    return rows


def need_mapped(readings: Sequence[Reading]) -> None:
    """Raises unless each heading that `map` names is in one of these tables."""
    headings = [entry.heading for reading in readings for entry in reading.table.entries]
    need_headings((pair for reading in readings for pair in reading.table.settings.map), headings)
