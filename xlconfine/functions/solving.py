"""From a block of cells to its columns and loads, through a bounded cache: several functions share one reading."""

import pickle
from hashlib import blake2b
from typing import Any

from xlconfine.building.cache import BoundedCache
from xlconfine.building.choice import choose_model
from xlconfine.building.confined import Solved, solve
from xlconfine.errors import InputError
from xlconfine.functions.catalogue import Argument
from xlconfine.functions.model_choice import named_model
from xlconfine.inputs.block import Block, read_block
from xlconfine.inputs.grid import MOST_ROWS, as_grid, trimmed
from xlconfine.inputs.loads.loading import Loading, loading_of_one
from xlconfine.inputs.loads.sources import read_load_range
from xlconfine.member.column import Column
from xlconfine.models.result import Model

LOADS = Argument(
    "loads", "A header row, and a load case in each row under it. Default: the column's own N, M and so on.", True
)
COLUMN = Argument(
    "column", "The inputs: labels with their values, or a schedule with a row for each column. SI or US units."
)

CACHED_BLOCKS = 256  # small ones; or fewer, with as many rows in all as one table may have
_BLOCKS = BoundedCache[Block](MOST_ROWS)


def get_block(cells: Any) -> Block:
    grid = trimmed(as_grid(cells))
    if len(grid) > 2 * MOST_ROWS:
        return read_block(grid)  # which refuses it, with no time spent on a key
    # Pickled, not hashed as tuples: TRUE and 1 are equal in Python, and only one of them is a number.
    digest = blake2b(pickle.dumps(grid), digest_size=20).digest()
    if (block := _BLOCKS.get(digest)) is None:
        block = read_block(grid)
        _BLOCKS.put(digest, block, max(len(block), MOST_ROWS // CACHED_BLOCKS))
    return block


def only_row(block: Block) -> tuple[int, Column]:
    """The one column of a block, for a function whose result is a table for one column."""
    if len(block) - len(block.blank) != 1:
        raise InputError(
            f"column holds {len(block) - len(block.blank)} columns, and this function takes one: "
            "select the header and one row, or a list of labels and values"
        )
    for error in block.errors.values():
        raise error.with_traceback(None)
    return next(block.columns())


def loading_of(block: Block, row: int, column: Column, loads: Any) -> Loading:
    """A column's load cases, with all that was found in reading it and them."""
    return loading_of_one(block, row, column, read_load_range(trimmed(as_grid(loads)), block.reading))


def solve_row(block: Block, row: int, column: Column, named: Model | None) -> Solved:
    return solve(column, choose_model(column, named, block.load_of(row)))


def solve_one(cells: Any, model: Any) -> Solved:
    block = get_block(cells)
    return solve_row(block, *only_row(block), named_model(model))
