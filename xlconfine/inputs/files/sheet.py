"""What the readers of every file format share: the limits, and the cells that need more than a value."""

import re
from collections.abc import Callable, Iterable
from typing import Any, TypeAlias

from xlconfine.errors import LimitError
from xlconfine.inputs.grid import MOST_ROWS, TITLE_ROWS
from xlconfine.inputs.labels import read_label
from xlconfine.inputs.units import PLAIN, Unit, find_unit
from xlconfine.inputs.values import PER_CENT_FORMAT, Formatted

MEGABYTE = 1_000_000
LARGEST_FILE = 100 * MEGABYTE
LARGEST_UNPACKED = 600 * MEGABYTE
LAST_ROW = MOST_ROWS + TITLE_ROWS
MOST_CELLS = 25_000_000
NEAR_COLUMNS = 256  # past these, empty columns take no room

_TRUTH_FORMAT = PLAIN._replace(label="TRUE")  # LibreOffice saves TRUE as a 1 that is formatted as a word

Rows: TypeAlias = list[list[Any]]
# Each sheet's name, whether it is visible, and how to read it.
Sheets: TypeAlias = list[tuple[str, bool, Callable[[], Rows]]]


def need_room(rows: int, cells: int = 0) -> None:
    if rows > LAST_ROW:
        raise LimitError(
            f"there are values down to row {rows:,}, and the limit is {MOST_ROWS:,} rows: "
            "split the schedule, or clear the stray cells"
        )
    if cells > MOST_CELLS:
        raise LimitError(f"the sheet is too large, for the limit is {MOST_CELLS:,} cells: split it")


class FilledCells:
    """Gathers a sheet in memory that follows its filled cells, however far off a stray one lies."""

    def __init__(self) -> None:
        self._rows: Rows = []
        self._far: dict[int, dict[int, Any]] = {}
        self._count = 0

    def add(self, line: int, values: dict[int, Any]) -> None:
        """Adds the values of one row, which are keyed by column."""
        if not values:
            return
        self._rows.extend([] for _ in range(min(line, LAST_ROW) + 1 - len(self._rows)))
        if max(values) >= NEAR_COLUMNS:
            self._far[line] = {column: value for column, value in values.items() if column >= NEAR_COLUMNS}
            self._take_room(line, len(self._far[line]))
            values = {column: value for column, value in values.items() if column < NEAR_COLUMNS}
        width = max(values, default=-1) + 1
        self._take_room(line, width)
        self._rows[line] = list(map(values.get, range(width)))

    def _take_room(self, line: int, cells: int) -> None:
        self._count += cells
        need_room(line + 1, self._count)

    def rows(self, merged: Iterable[tuple[int, int, int]]) -> Rows:
        """The rows, each ending at its last value. Far columns keep their order, and a gap where they had one."""
        places: dict[int, int] = {}
        end, last = max(map(len, self._rows), default=0), NEAR_COLUMNS - 1
        for column in sorted({column for values in self._far.values() for column in values}):
            places[column] = end + (column > last + 1 or (not places and end < NEAR_COLUMNS))
            end, last = places[column] + 1, column
        for line, values in self._far.items():
            row = self._rows[line]
            more = places[max(values)] + 1 - len(row)
            self._take_room(line, more)
            row.extend([None] * more)
            for column, value in values.items():
                row[places[column]] = value
        kept = [(top, bottom, at) for top, bottom, at in merged if at < NEAR_COLUMNS or at in places]
        fill_merged(self._rows, [(top, bottom, places.get(at, at)) for top, bottom, at in kept])
        return self._rows


def format_unit(code: str) -> Unit | None:
    """The unit that a number format shows: a true per cent, or words as in `0.0 "cm"`."""
    if re.fullmatch(r'("[^"]+");\1;"[^"]+"|BOOLEAN', code):
        return _TRUTH_FORMAT
    code = re.sub(r"\[[^\]]*\]|(?<!\\)[_*].", "", code.split(";")[0])
    literal = r'"([^"]*)"|\\(.)|([‰°])'
    if "%" in re.sub(literal, "", code):
        return PER_CENT_FORMAT
    unit = find_unit("".join(map("".join, re.findall(literal, code))))
    return None if unit is PLAIN else unit


def as_shown(number: float, unit: Unit | None) -> Any:
    """The cell for a number whose format shows `unit`, which comes from `format_unit`."""
    if unit is _TRUTH_FORMAT:
        return bool(number)
    return number if unit is None else Formatted(number, unit)


def fill_merged(rows: Rows, merged: Iterable[tuple[int, int, int]]) -> None:
    """A value merged down over rows (top, bottom, column) holds for each, and must not become a default."""
    for top, bottom, column in merged:
        value = rows[top][column] if top < len(rows) and column < len(rows[top]) else None
        if value is None or (isinstance(value, str) and read_label(value)):
            continue
        for row in rows[top + 1 : bottom + 1]:
            if row.count(None) < len(row):
                row.extend([None] * (column + 1 - len(row)))
                row[column] = value
