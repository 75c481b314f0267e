"""Turns what xlwings, or a Python caller, passes to a UDF into what the catalogue takes."""

import gc
from decimal import Decimal
from itertools import chain
from typing import Any

import numpy as np

from xlconfine.functions import call

gc.set_threshold(100_000)  # at its usual pace, the collector takes a third of the time of an edit in a building

# COM passes a cell error as this plus its number. xlwings names only the seven old ones, and would let
# the newer ones through as large negative numbers.
ERROR_BASE = -2146828288
NEWER_ERRORS = {
    2043: "#GETTING_DATA",
    2045: "#SPILL!",
    2046: "#CONNECT!",
    2047: "#BLOCKED!",
    2048: "#UNKNOWN!",
    2049: "#FIELD!",
    2050: "#CALC!",
    2051: "#BUSY!",
}
READY = {float, str, bool, type(None)}


def run(name: str, *arguments: Any) -> Any:
    return call(name, *map(_argument, arguments))


def _argument(value: Any) -> Any:
    if isinstance(value, np.ndarray):
        if value.dtype == float and value.ndim in (1, 2) and value.size > 1:
            return value.reshape(len(value), -1)
        value = value.tolist()
    if not isinstance(value, list | tuple):
        return _cell(value)
    # A long range is nearly always ready as it is, and copying it would take longer than the calculation.
    is_ready = set(map(type, value)) == {list} and set(map(type, chain.from_iterable(value))) <= READY
    rows = value if is_ready else [_row(row) for row in value]
    return rows[0][0] if len(rows) == 1 and len(rows[0]) == 1 else rows


def _row(row: Any) -> list[Any]:
    if not isinstance(row, list | tuple | np.ndarray):
        return [_cell(row)]  # a flat list is a column
    return [cell if type(cell) in READY else _cell(cell) for cell in row]


def _cell(value: Any) -> Any:
    if isinstance(value, np.generic):
        value = value.item()
    if type(value) is int and 2000 <= value - ERROR_BASE < 2100:
        return NEWER_ERRORS.get(value - ERROR_BASE, "#VALUE!")
    if isinstance(value, Decimal):  # a cell in a currency format, through Import Functions
        return float(value)
    return value
