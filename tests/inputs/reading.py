"""Shared by the reader's tests. Expected values are the clean input itself, in N and mm."""

import pytest

from xlconfine.errors import XCError
from xlconfine.inputs.block import build_block, read_block
from xlconfine.inputs.diagnostics import Effect, stop_at
from xlconfine.inputs.files import read_grid
from xlconfine.inputs.grid import trimmed
from xlconfine.inputs.reading import read_schedule_page
from xlconfine.inputs.settings import Settings

CLEAN = dict(fco=34.0, b=300.0, h=150.0, tf=0.165, plies=3.0, Ef=230000.0, eps_l=0.015)
HEADER, ROW = list(CLEAN), list(CLEAN.values())


def pairs(**changes):
    """The clean block, with labels down the first column. None takes a field out."""
    return [[label, value] for label, value in (CLEAN | changes).items() if value is not None]


def outcomes(block):
    """For each row: its fields, the message of its error, or None if it is blank."""
    rows = [None] * len(block)
    for row, error in block.errors.items():
        rows[row] = str(error)
    for row, column in block.columns():
        rows[row] = {**column.entered, **block.load_of(row).entered}
    return rows


def read(grid):
    """The outcome of each row, or the message that refuses the whole range."""
    try:
        return outcomes(read_block(trimmed(grid)))
    except XCError as error:
        return str(error)


def one(grid):
    outcome = read(grid)
    if isinstance(outcome, str):
        return outcome
    (only,) = (row for row in outcome if row is not None)
    return only


def warnings(grid, row=0):
    return "; ".join(remark.text for remark in read_block(grid).remarks_of(row))


def like(**changes):
    return pytest.approx({name: value for name, value in (CLEAN | changes).items() if value is not None}, rel=1e-12)


def refused(outcome, *words):
    assert isinstance(outcome, str), f"not refused: {outcome}"
    for word in words:
        assert word in outcome
    return True


def read_file(path, sheet=None, encoding=None, mark=None):
    reading = read_schedule_page(read_grid(path, sheet, encoding), Settings(mark=mark))
    stop_at(Effect.FAULT, reading.of_table)
    return reading


def from_file(path, **options):
    """The outcome of each row that is not blank, or the message that refuses the file."""
    try:
        reading = read_file(path, **options)
    except XCError as error:
        return str(error)
    return [row for row in outcomes(build_block(reading)) if row is not None]
