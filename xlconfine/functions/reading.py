"""XC_READ: how a range is understood."""

from typing import Any

from xlconfine.errors import MESSAGE_LIMIT, InputError
from xlconfine.functions.building import EXAMPLE
from xlconfine.functions.catalogue import Argument, Table, declare
from xlconfine.inputs.explanation import HEADER, explain
from xlconfine.inputs.grid import as_grid, trimmed
from xlconfine.inputs.loads.sources import read_loads
from xlconfine.inputs.reading import read_schedule, read_table
from xlconfine.inputs.settings import UNSTATED
from xlconfine.inputs.table import Holds, find_table, holds_inputs, holds_loads


@declare(
    "XC_READ",
    "Working and audit",
    "Table of how each heading and load case of a range is read: its field, unit, sign and axis, or why it is left "
    "out. Then all that is asked or assumed.",
    [
        Argument("cells", "A column's inputs, a schedule, or a table of loads."),
        Argument("columns", "With a table of loads: its schedule, if that states their signs, axes or units.", True),
    ],
    (EXAMPLE[1],),
)
def read(cells: Any, columns: Any) -> Table:
    grid, of_schedule = trimmed(as_grid(cells)), trimmed(as_grid(columns))
    if of_schedule or (holds_loads(grid) and not holds_inputs(grid)):
        table = read_loads(grid, schedule=read_schedule(of_schedule, "columns") if of_schedule else None)
        if table is None:
            raise InputError("cells has no loads under its header: give a load case in each row")
        lines = explain(table)
    else:
        lines = explain(read_table(find_table(grid, Holds.COLUMNS, UNSTATED, "cells")))
    return [HEADER, *([text[:MESSAGE_LIMIT] for text in line] for line in lines)]
