"""The results of a schedule file: the tables that the cell functions give, and a record for each column."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np

from xlconfine.analysis.choice import find_model
from xlconfine.building import tables
from xlconfine.building.design import Building
from xlconfine.checks.assumptions import Assumption
from xlconfine.checks.result import ERROR, FAIL
from xlconfine.codes.table import GUIDES
from xlconfine.commands.console import Progress
from xlconfine.errors import InputError, XCError
from xlconfine.functions.catalogue import Table
from xlconfine.functions.design import plausibility_in, retrofit_table
from xlconfine.functions.material import result_table
from xlconfine.functions.rows import schedule_heading
from xlconfine.inputs.block import Block, build_block
from xlconfine.inputs.diagnostics import Effect, stop_at
from xlconfine.inputs.reading import Reading
from xlconfine.inputs.units import SYSTEMS
from xlconfine.inputs.values import as_text
from xlconfine.models.result import RESULTS, Model
from xlconfine.quantity import FORCE, MOMENT, STRESS, Quantity
from xlconfine.remarks import Severity, Status

KEYS = ("name", "model", *RESULTS, "status")
# XC_RETROFIT's columns between its code and its status, in order.
DESIGN_KEYS = (
    *("plies", "NRd_before", "NRd_after", "MRd_before", "MRd_after"),
    *("utilisation_before", "utilisation", "plies_needed", "verdict"),
)
QUANTITIES = RESULTS | {"NRd_before": FORCE, "NRd_after": FORCE, "MRd_before": MOMENT, "MRd_after": MOMENT}
# Rows solved at a time: few enough for the slowest to show progress, and enough for arrays to pay.
PART, DESIGN_PART = 400, 20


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
class Report:
    schedule: Reading
    named: Model | None
    is_design: bool
    whole: Block  # for each row's units and error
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
        return schedule_heading(self.whole, name, quantity)


@dataclass
class Results:
    """Of `check`. With a table of loads there is only a building; with none, a report and perhaps its summary."""

    files: str
    report: Report | None = None
    building: Building | None = None

    @property
    def keys(self) -> tuple[str, ...]:
        return tables.KEYS if self.report is None else self.report.keys

    @property
    def records(self) -> list[dict[str, Any]]:
        if self.report is not None:
            return [row.values for row in self.report.rows]
        return list(map(tables.plain, tables.column_records(self.building))) if self.building else []

    @property
    def has_errors(self) -> bool:
        is_unchecked = self.building is not None and self.building.totals.verdict == ERROR
        return is_unchecked or (self.report is not None and any(row.error for row in self.report.rows))

    @property
    def has_critical(self) -> bool:
        if self.building is not None and self.building.totals.to_confirm:
            return True
        return self.report is not None and any(row.is_to_confirm for row in self.report.rows)

    @property
    def has_failures(self) -> bool:
        if self.report is not None:
            return any(row.fails for row in self.report.rows)
        return self.building is not None and self.building.totals.failing > 0


def make_report(schedule: Reading, named: Model | None) -> Report:
    report = Report(schedule, named, _asks_for_design(schedule, named), build_block(schedule))
    if report.is_design:
        stop_at(Effect.QUESTION, schedule.of_table)
        report.labels = {role: schedule.names(role) for role in ("storey", "case") if any(schedule.names(role))}
    size = DESIGN_PART if report.is_design else PART
    with Progress("Computing", len(schedule)) as progress, np.errstate(all="ignore"):
        is_plausible = plausibility_in(report.whole, named) if report.is_design else None
        for start in range(0, len(schedule), size):
            _add_part(report, build_block(schedule, start, size), is_plausible)
            progress(len(report.results))
    if not report.rows:
        raise InputError("there is a header row and no values under it")
    return report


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


def _add_part(report: Report, block: Block, is_plausible: Callable[[Assumption], bool] | None) -> None:
    """`is_plausible` is given where the rows are to be checked."""
    results, start = result_table(block, report.named)[1:], block.start
    checks = retrofit_table(block, report.named, is_plausible)[1:] if is_plausible else []
    unguided = _unguided(block) if report.is_design and report.named is None else set()
    report.results += results
    report.checks += checks
    for row, result in enumerate(results):
        if row not in block.blank:
            line = block.line_of(row) if block.is_schedule else 0
            check = checks[row] if checks else None
            report.rows.append(_row(start + row, line, block.systems[row], result, check, row in unguided))
            report.rows[-1].values.update((key, texts[start + row]) for key, texts in report.labels.items())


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
