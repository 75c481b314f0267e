"""The cells of a function over the rows of a block: results line up with their inputs."""

from collections.abc import Callable
from typing import Any

from xlconfine.building.rows import each_row
from xlconfine.errors import XCError
from xlconfine.inputs.block import Block
from xlconfine.member.column import Column
from xlconfine.remarks import Status


def as_cells(block: Block, results: list[Any]) -> Any:
    """One value for a block of labels; for a schedule, a cell a row, blank rows kept so that all line up."""
    if block.is_schedule:
        return [["" if result is None else result] for result in results]
    return results[0]


def row_table(block: Block, header: list[str], action: Callable[[int, Column], list[Any]]) -> list[list[Any]]:
    """A table with a row for each column, whose last cell is its status. A block of labels fails whole."""
    rows = each_row(block, action)
    if not block.is_schedule and isinstance(rows[0], XCError):
        raise rows[0]
    failed = ([*[row] * (len(header) - 1), Status.of_error(row)] if isinstance(row, XCError) else row for row in rows)
    return [header, *(row or [""] * len(header) for row in failed)]
