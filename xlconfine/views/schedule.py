"""The results of a schedule file: the tables that the cell functions give, and a record for each column."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np

from xlconfine.building.choice import find_model
from xlconfine.building.confined_rows import ConfinedRows
from xlconfine.building.rows import check_rows
from xlconfine.checks.result import ERROR, FAIL
from xlconfine.codes.table import GUIDES
from xlconfine.errors import InputError, XCError
from xlconfine.inputs.block import Block, build_block
from xlconfine.inputs.diagnostics import Effect, stop_at
from xlconfine.inputs.reading import Reading
from xlconfine.inputs.units import SYSTEMS
from xlconfine.inputs.values import as_text
from xlconfine.models.result import RESULTS, Model
from xlconfine.quantity import FORCE, MOMENT, STRESS, Quantity
from xlconfine.remarks import Severity, Status
from xlconfine.views.building import BuildingView
from xlconfine.views.records import KEYS as BUILDING_KEYS
from xlconfine.views.records import Table, column_records, plain
from xlconfine.views.rows import result_table, retrofit_table, schedule_heading

KEYS = ("name", "model", *RESULTS, "status")
# XC_RETROFIT's columns between its code and its status, in order.
DESIGN_KEYS = (
    *("plies", "NRd_before", "NRd_after", "MRd_before", "MRd_after"),
    *("utilisation_before", "utilisation", "plies_needed", "verdict"),
)
QUANTITIES = RESULTS | {"NRd_before": FORCE, "NRd_after": FORCE, "MRd_before": MOMENT, "MRd_after": MOMENT}


class Row(NamedTuple):
    place: int  # from 0 under the header
    line: int  # in the file
    system: str
    values: dict[str, Any]  # by key; None where there is no value
    remarks: Status
    error: str

    @property
    def fails(self) -> bool:
        return self.values.get("verdict") == FAIL

    @property
    def is_to_confirm(self) -> bool:
        return self.remarks.worst is Severity.CONFIRM


@dataclass
class ScheduleView:
    """Each row as a column of its own."""

    reading: Reading
    named: Model | None
    is_design: bool
    block: Block
    rows: list[Row] = field(default_factory=list)  # without the blank ones
    # The rows of XC_RESULT and XC_RETROFIT for the whole schedule, blank ones too.
    results: Table = field(default_factory=list)
    checks: Table = field(default_factory=list)
    labels: dict[str, list[str]] = field(default_factory=dict)  # each row's storey and case, where a check has them

    @property
    def keys(self) -> tuple[str, ...]:
        return (*KEYS, *DESIGN_KEYS, *self.labels) if self.is_design else KEYS

    @property
    def unchecked_rows(self) -> list[int]:
        """Those with a research model."""
        return [row.place for row in self.rows if not row.values.get("verdict")]

    def heading(self, name: str, quantity: Quantity) -> str:
        return schedule_heading(self.block, name, quantity)


@dataclass
class Results:
    """Those of `check`. With a table of loads there is only a building; with none, the rows and perhaps both."""

    files: str
    schedule: ScheduleView | None = None
    building: BuildingView | None = None

    @property
    def keys(self) -> tuple[str, ...]:
        return BUILDING_KEYS if self.schedule is None else self.schedule.keys

    @property
    def records(self) -> list[dict[str, Any]]:
        if self.schedule is not None:
            return [row.values for row in self.schedule.rows]
        return list(map(plain, column_records(self.building))) if self.building else []

    @property
    def has_errors(self) -> bool:
        is_unchecked = self.building is not None and self.building.totals.verdict == ERROR
        return is_unchecked or (self.schedule is not None and any(row.error for row in self.schedule.rows))

    @property
    def has_critical(self) -> bool:
        if self.building is not None and self.building.totals.to_confirm:
            return True
        return self.schedule is not None and any(row.is_to_confirm for row in self.schedule.rows)

    @property
    def has_failures(self) -> bool:
        if self.schedule is not None:
            return any(row.fails for row in self.schedule.rows)
        return self.building is not None and self.building.totals.failing > 0


def schedule_view(schedule: Reading, named: Model | None, progress: Callable[[int], None]) -> ScheduleView:
    """`progress` hears how many rows are done."""
    block, is_design = build_block(schedule), _asks_for_design(schedule, named)
    view = ScheduleView(schedule, named, is_design, block)
    if is_design:
        stop_at(Effect.QUESTION, schedule.of_table)
        view.labels = {role: schedule.names(role) for role in ("storey", "case") if any(schedule.names(role))}
        view.checks = retrofit_table(block, named, check_rows(block, named, progress))[1:]
    with np.errstate(all="ignore"):
        confined = ConfinedRows(block, named) if is_design else ConfinedRows(block, named, progress)
        view.results = result_table(confined)[1:]
    unguided = _unguided(block) if is_design and named is None else set()
    for place in (place for place in range(len(block)) if place not in block.blank):
        line, check = block.line_of(place) if block.is_schedule else 0, view.checks[place] if is_design else None
        row = _row(place, line, block.systems[place], view.results[place], check, place in unguided)
        row.values.update((key, texts[place]) for key, texts in view.labels.items())
        view.rows.append(row)
    if not view.rows:
        raise InputError("there is a header row and no values under it")
    return view


def _asks_for_design(schedule: Reading, named: Model | None) -> bool:
    """Whether the schedule has loads, or what may be loads, and a design guide for any row."""
    if not schedule.may_have_loads:
        return False
    if named is not None:
        return named.name in GUIDES
    return "model" in schedule.given and any(map(_is_guide, schedule.given["model"].entry.values))


def _is_guide(cell: Any) -> bool:
    try:
        return find_model(as_text(cell)).name in GUIDES
    except XCError:
        return False


def _unguided(block: Block) -> set[int]:
    """The rows that have a load and no model. Beside rows with a guide, theirs has been forgotten."""
    return {row for row, column in block.columns() if column.model is None and block.load_of(row).has_demand}


def _row(place: int, line: int, system: str, result: list[Any], check: list[Any] | None, lacks_guide: bool) -> Row:
    values = dict(zip(KEYS, result, strict=True))
    if check is not None:
        is_checked = values["model"] in GUIDES or lacks_guide
        values |= zip(DESIGN_KEYS, check[2:-1] if is_checked else [None] * len(DESIGN_KEYS), strict=True)
        if is_checked:
            values["status"] = check[-1]
    error = next((str(value) for value in values.values() if isinstance(value, XCError)), "")
    remarks = values["status"]
    if error:
        remarks = Status.of_error(InputError(f"row {line}: {error}" if line else error))
        values["status"] = str(remarks)
        if check is not None:
            values["verdict"] = ERROR
    else:
        units = [SYSTEMS[system][quantity].label for quantity in (STRESS, FORCE, MOMENT)]
        values["status"] = f"{remarks}; in {', '.join(units) if values.get('verdict') else units[0]}"
    return Row(place, line, system, {key: _plain(key, value) for key, value in values.items()}, remarks, error)


def _plain(key: str, value: Any) -> Any:
    if isinstance(value, str):
        return value if value or key in ("name", "model") else None
    if value is None or isinstance(value, XCError) or not np.isfinite(value):
        return None
    return int(value) if key.startswith("plies") else float(value)
