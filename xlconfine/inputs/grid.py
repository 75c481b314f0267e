"""A range or a sheet as rows of cells."""

from collections.abc import Iterable, Sequence
from typing import Any

from xlconfine.inputs.values import is_blank

MOST_ROWS = 200_000
TITLE_ROWS = 30  # how many filled rows may stand above a header row

Grid = Sequence[Sequence[Any]]


def as_grid(cells: Any) -> Grid:
    """Any argument as rows of cells."""
    if hasattr(cells, "tolist"):
        cells = cells.tolist()
    if not isinstance(cells, list | tuple):
        return [[cells]]
    if not cells or not isinstance(cells[0], list | tuple):
        return [cells]
    return cells


def is_empty(row: Sequence[Any]) -> bool:
    return row.count(None) == len(row) or all(map(is_blank, row))


def trimmed(grid: Grid) -> Grid:
    """The grid without the empty rows that end a whole-column range."""
    end = len(grid)
    while end and is_empty(grid[end - 1]):
        end -= 1
    return grid if end == len(grid) else grid[:end]


def cell_at(row: Sequence[Any], index: int) -> Any:
    return row[index] if index < len(row) else None


def filled(cells: Iterable[Any]) -> list[Any]:
    return [cell for cell in cells if cell is not None and (type(cell) is float or not is_blank(cell))]
