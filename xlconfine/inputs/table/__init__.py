"""Stage 2: the headings and their cells, found in a grid whichever way it is laid out and whatever surrounds them."""

from xlconfine.errors import LimitError
from xlconfine.inputs.diagnostics import Topic, fault, how_to_settle, refusal
from xlconfine.inputs.fields import CHECK_FIELDS
from xlconfine.inputs.grid import MOST_ROWS, TITLE_ROWS, Grid, filled
from xlconfine.inputs.settings import Settings, need_headings
from xlconfine.inputs.table.header import read_header
from xlconfine.inputs.table.lists import read_list
from xlconfine.inputs.table.parts import Entry, Holds, Table, rows_with_a_value
from xlconfine.inputs.table.rows import read_rows
from xlconfine.inputs.table.top import Top, settings_in, top_rows
from xlconfine.inputs.values import as_text, is_error_cell, listed, looks_numeric, quoted

__all__ = ["Entry", "Holds", "Table", "find_table", "holds_inputs", "holds_loads", "is_unfilled", "rows_with_a_value"]


def find_table(grid: Grid, holds: Holds, settings: Settings, subject: str, separator: str = "") -> Table:
    """The table in a grid, which messages call `subject`. `separator` is a text file's. Raises if there is none."""
    table = _table_in(grid, holds, settings, subject, separator)
    if own_map := table.settings.map[len(settings.map) :]:
        need_headings(own_map, [entry.heading for entry in table.entries])
    return table


def _table_in(grid: Grid, holds: Holds, settings: Settings, subject: str, separator: str) -> Table:
    if len(grid) > MOST_ROWS + TITLE_ROWS:
        raise too_long(len(grid))
    top = Top(grid, holds, settings)
    header = top.header()
    if header is None and holds is Holds.COLUMNS and (label_at := top.column_of_labels()) is not None:
        return read_list(grid, label_at, settings, subject)
    if header is None:
        raise refusal(fault(Topic.NO_TABLE, _why_none(grid, holds, subject)))
    heading = read_header(grid, header, top)
    if len(grid) - heading.end > MOST_ROWS:
        raise too_long(len(grid) - heading.end)
    if holds is Holds.COLUMNS and heading.end == len(grid):
        raise refusal(fault(Topic.NO_TABLE, f"{subject} has a header row and no values: include the rows under it"))
    return read_rows(grid, heading, holds, separator)


def holds_inputs(grid: Grid) -> bool:
    """Whether a sheet looks like a list or a schedule, and not only a table of loads."""
    names = {name for row in Top(grid, Holds.COLUMNS).numeric_fields.values() for name in row.values()}
    return len(names - CHECK_FIELDS) > 2


def holds_loads(grid: Grid) -> bool:
    """Whether a sheet looks like a table of loads, and not like a schedule."""
    top = Top(grid, Holds.LOADS)
    header = top.header()
    return header is not None and top.names_a_force(header) and {"fco", "fck"}.isdisjoint(top.known[header].values())


def is_unfilled(grid: Grid) -> bool:
    """Whether a range for loads holds nothing but settings and comments."""
    return all(settings_in(row, Holds.LOADS) for _, row in top_rows(grid))


def too_long(rows: int) -> LimitError:
    return LimitError(f"the table has {rows:,} rows, and the limit is {MOST_ROWS:,}: split it")


def _why_none(grid: Grid, holds: Holds, subject: str) -> str:
    rows = [filled(row) for _, row in top_rows(grid)]
    if len(rows) == 1 and len(rows[0]) == 1 and is_error_cell(rows[0][0]):
        return f"{subject} holds the error {rows[0][0]}: select the labels and their values"
    if holds is Holds.LOADS:
        found = f"; the first row has {listed(map(quoted, rows[0]), 5)}" if rows else ""
        return f"there is no header row with headings such as name, case, N and M{found}"
    state = f"has no labels in its first {TITLE_ROWS} rows" if len(rows) > TITLE_ROWS else "has no labels"
    text = f"{subject} {state if rows else 'is empty'}: it needs labels such as fco, b and tf, with their values"
    words = [cell for row in rows[:1] for cell in row[1:] if not looks_numeric(cell)]
    return f"{text}. {how_to_settle([f'{as_text(words[0])}=FIELD'])}" if words else text
