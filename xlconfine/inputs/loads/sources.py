"""A table of loads from a range or from a file."""

from dataclasses import replace
from pathlib import Path

from xlconfine.errors import InputError, XCError
from xlconfine.inputs.files import Page, read_grid
from xlconfine.inputs.grid import Grid, cell_at
from xlconfine.inputs.labels import key
from xlconfine.inputs.loads.table import LoadTable
from xlconfine.inputs.programs import Program, case_of_sheet, is_sheet_of_forces
from xlconfine.inputs.reading import Reading, read_table, table_on
from xlconfine.inputs.settings import UNSTATED, Settings
from xlconfine.inputs.table import Entry, Holds, Table, find_table, holds_loads, is_unfilled
from xlconfine.inputs.values import as_text
from xlconfine.member.load_case import LOAD_FIELDS


def read_loads(grid: Grid, settings: Settings = UNSTATED, schedule: Reading | None = None) -> LoadTable | None:
    """The table of loads in a range, which may hold questions; None for an empty range or an unfilled form."""
    if is_unfilled(grid):
        return None
    reading = _read(find_table(grid, Holds.LOADS, settings, "loads"), schedule)
    return LoadTable.of(reading) if _has_loads(reading) else None


def read_load_range(grid: Grid, schedule: Reading, settings: Settings = UNSTATED) -> LoadTable | None:
    """The argument `loads` of a function. Raises for a fault of the whole table; a bad value fails only its member."""
    try:
        if (table := read_loads(grid, settings, schedule)) is not None:
            table.need_certain()
    except XCError as error:
        raise error.about("loads") from None
    return table


def read_load_file(
    path: Path, sheet: str | None, encoding: str | None, settings: Settings, schedule: Reading
) -> LoadTable:
    """The table of loads in a file, which may hold questions."""
    page = read_grid(
        path,
        sheet,
        encoding,
        holds=holds_loads,
        is_named=is_sheet_of_forces,
        is_one_of_many=case_of_sheet,
        option="--loads-sheet",
    )
    others = [name for name in page.other_sheets if case_of_sheet(name)] if sheet is None else []
    pages = [page, *filter(None, map(page.beside, others))]
    reading = _read(
        _stacked(pages, settings) if case_of_sheet(page.sheet) else table_on(page, Holds.LOADS, settings), schedule
    )
    reading.sheet = page.sheet
    if not _has_loads(reading):
        raise InputError("there is a header row and no loads under it")
    return LoadTable.of(reading, _types_of_cases(page, reading.headings.program))


def _read(table: Table, schedule: Reading | None) -> Reading:
    return read_table(table, UNSTATED if schedule is None else schedule.headings.stated)


def _has_loads(reading: Reading) -> bool:
    each = reading.headings.each
    return any(
        one.entry.values if one.meaning in LOAD_FIELDS else one.entry.numbers and not one.meaning for one in each
    )


def _stacked(pages: list[Page], settings: Settings) -> Table:
    """One table from the sheets of a program that writes one for each case."""
    first, *others = tables = [table_on(page, Holds.LOADS, settings) for page in pages]

    def header(table: Table) -> list[tuple[str, tuple[str, ...]]]:
        return [(entry.heading, entry.units) for entry in table.entries if entry.heading or entry.values]

    for page, table in zip(pages[1:], others, strict=True):
        if header(table) != header(first):
            raise InputError(
                f"the sheets '{pages[0].sheet}' and '{page.sheet}' differ in headings or units: export them together"
            )
    kept = [[entry for entry in table.entries if entry.heading or entry.values] for table in tables]
    entries = [
        replace(parts[0], cells=[cell for part in parts for cell in part.cells]) for parts in zip(*kept, strict=True)
    ]
    cases = [
        case_of_sheet(page.sheet) if any(row) else None
        for page, own in zip(pages, kept, strict=True)
        for row in zip(*(one.cells for one in own), strict=True)
    ]
    return replace(
        first,
        entries=[*entries, Entry("name of the sheet", cases, role="case")],
        lines=[line for table in tables for line in table.lines],
        notes=[note for table in tables for note in table.notes],
        diagnostics=[diagnostic for table in tables for diagnostic in table.diagnostics],
    )


def _types_of_cases(page: Page, program: Program | None) -> dict[str, str]:
    """The type of each case by its name, where the workbook has a sheet that gives them."""
    where = program.types_on_sheet if program else {}
    if not where or (sheet := page.beside(where["sheet"])) is None:
        return {}
    for at, row in enumerate(sheet.rows):
        headings = [key(as_text(cell)) for cell in row]
        if key(where["case"]) in headings and key(where["type"]) in headings:
            places = headings.index(key(where["case"])), headings.index(key(where["type"]))
            pairs = (
                [" ".join(as_text(cell_at(row, place)).split()) for place in places] for row in sheet.rows[at + 1 :]
            )
            return {name: kind for name, kind in pairs if kind}
    return {}
