"""A whole building: a row for each column, and the totals."""

import pickle
from collections.abc import Iterable
from functools import lru_cache
from typing import Any

from xlconfine.building.building import check_building
from xlconfine.building.cache import registered
from xlconfine.building.members import members_of
from xlconfine.building.outcome import Unchecked
from xlconfine.building.quantities import AREA_UNITS
from xlconfine.errors import MESSAGE_LIMIT, LimitError
from xlconfine.functions.catalogue import Argument, Table, declare
from xlconfine.functions.design import GROUP
from xlconfine.functions.examples import RETROFIT
from xlconfine.functions.model_choice import CODE, named_model
from xlconfine.inputs.grid import as_grid, trimmed
from xlconfine.inputs.loads.sources import read_load_range
from xlconfine.inputs.reading import read_schedule
from xlconfine.models.result import Model
from xlconfine.remarks import TO_CONFIRM, Severity, Status
from xlconfine.views.building import BuildingView, Note, worst_first
from xlconfine.views.records import ASSUMPTION_KEYS, KEYS, assumption_records, column_records, heading

ARGUMENTS = [
    Argument("columns", "The schedule: a header row, and a row for each column with its name and storey."),
    Argument(
        "loads",
        "A table of loads with name, storey, case, N, Mx and so on, or an analysis program's export. "
        "Default: the schedule's own loads.",
        True,
    ),
    CODE,
]
_SHARED = {label: value for label, value in RETROFIT if label not in ("b", "h", "N")} | {
    "wrap_height": 2800.0,
    "overlap": 150.0,
}
EXAMPLE = (
    [["name", "b", *_SHARED], ["C1", 400.0, *_SHARED.values()], ["C2", 450.0, *_SHARED.values()]],
    [["name", "case", "N", "Mx"], ["C1", "U1", 2600.0, 40.0], ["C1", "U2", 1500.0, 140.0], ["C2", "U1", 2400.0, 60.0]],
    "aci440-17",
)


def building_of(columns: Any, loads: Any, code: Any) -> BuildingView:
    """From ranges. Raises for a fault of a whole table."""
    # Pickled, since TRUE and 1 are equal in Python, and only one of them is a number.
    return _building(pickle.dumps((trimmed(as_grid(columns)), trimmed(as_grid(loads)))), named_model(code, "code"))


@registered
@lru_cache(maxsize=2)
def _building(ranges: bytes, named: Model | None) -> BuildingView:
    """So that the table and the totals of a sheet share one calculation."""
    columns, loads = pickle.loads(ranges)
    schedule = read_schedule(columns, "columns")
    return BuildingView(check_building(members_of(schedule, read_load_range(loads, schedule), named)))


@declare(
    "XC_DESIGN",
    GROUP,
    "Table with a row for each column of a building: its governing case and check, utilisation before and after "
    "wrapping, the plies needed and their FRP area, and PASS or FAIL for the plies given.",
    ARGUMENTS,
    EXAMPLE,
)
def design(columns: Any, loads: Any, code: Any) -> Table:
    """Its rows line up with the schedule's. Loads that have no column come after them."""
    building = building_of(columns, loads, code)
    records = dict(zip(building.outcomes, column_records(building), strict=True))
    rows = ([None] * len(KEYS) if outcome is None else records[outcome].values() for outcome in building.lined_up)
    return [[heading(key, building) for key in KEYS], *(_cells(row) for row in rows)]


def _cells(values: Iterable[Any]) -> list[Any]:
    return ["" if value is None else value for value in values]


@declare(
    "XC_TOTALS",
    GROUP,
    "Table of a building's verdict, counts and FRP area, then how its loads were read and each warning once. "
    "A total that leaves a column out is an error, with the part that is known in its status.",
    ARGUMENTS,
    EXAMPLE,
)
def totals(columns: Any, loads: Any, code: Any) -> Table:
    building = building_of(columns, loads, code)
    found, unit = building.totals, AREA_UNITS[building.system]
    area, gap = found.frp_area / unit.size, LimitError(found.shortfall)
    counts = {
        "columns": found.columns,
        "passing": found.passing,
        "failing": found.failing,
        "with an error": found.errors,
        "loads with no column": found.unmatched,
        "to wrap": found.to_wrap,
        "no number of plies passes": found.beyond_any_wrap,
    }
    return [
        ["item", "value", "status"],
        ["verdict", found.verdict, f"{TO_CONFIRM}; for the plies given" if found.to_confirm else "for the plies given"],
        *([item, count, ""] for item, count in counts.items()),
        [
            "most plies needed",
            *([found.most_plies, ""] if found.are_plies_complete else [gap, f"at least {found.most_plies}"]),
        ],
        [f"FRP area [{unit.label}]", *([gap, f"{area:.1f} {unit.label}, {gap}"] if found.shortfall else [area, ""])],
        [f"passing, {TO_CONFIRM}", found.to_confirm, ""],
        *(_note_row(note) for note in building.notes if not note.columns),
        *map(_note_row, worst_first(note for note in (*building.to_confirm, *building.notes) if note.columns)),
    ]


@declare(
    "XC_ASSUMPTIONS",
    GROUP,
    "Table of the assumptions that a PASS hangs on: for each column, what was assumed, the alternative, the "
    "utilisation under it, and the field that settles it. With none, the header alone.",
    ARGUMENTS,
    (EXAMPLE[0], [["name", "case", "N", "Mx"], ["C1", "U1", 330.0, 4.0], ["C2", "U1", 240.0, 6.0]], EXAMPLE[2]),
)
def assumptions(columns: Any, loads: Any, code: Any) -> Table:
    """A column with no verdict has a row too, so that an empty list cannot pass for a clean one."""
    building = building_of(columns, loads, code)
    rows = [_cells(record.values()) for record in assumption_records(building)]
    for outcome in building.outcomes:
        if isinstance(outcome, Unchecked):
            rows.append([*outcome.member.member_id, outcome.status([]), "", outcome.error, ""])
    return [list(ASSUMPTION_KEYS), *rows]


def _note_row(note: Note) -> list[Any]:
    kind = note.remark.kind if note.remark.severity <= Severity.WARNING else "note"
    return [kind, note.names(5)[:MESSAGE_LIMIT], Status([note.remark], "")]
