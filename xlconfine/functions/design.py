"""Retrofit checks to a design guide."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from typing import Any

from xlconfine.analysis.choice import choose_guide
from xlconfine.analysis.solved import design_of, subject_of, verdict_status
from xlconfine.checks.assessment import Assessment
from xlconfine.checks.assumptions import Assumption, still_plausible, with_critical
from xlconfine.checks.plies import Design, NoWrapIsEnough
from xlconfine.checks.result import ERROR, NOT_CHECKED
from xlconfine.checks.subject import Subject
from xlconfine.errors import LimitError, XCError
from xlconfine.functions.catalogue import Table, declare
from xlconfine.functions.examples import COLUMN_TO_VERIFY, LOAD_CASES, RETROFIT
from xlconfine.functions.model_choice import CODE, named_model
from xlconfine.functions.rows import as_cells, each_row, rows_of, schedule_heading
from xlconfine.functions.solving import COLUMN, LOADS, get_block, loading_of, only_row
from xlconfine.inputs.block import Block
from xlconfine.inputs.diagnostics import remarks_in
from xlconfine.inputs.loads.loading import Loading, own_loading
from xlconfine.inputs.units import SYSTEMS, shown
from xlconfine.member.column import Column
from xlconfine.member.load_case import LoadCase
from xlconfine.models.result import Model
from xlconfine.quantity import FORCE, MOMENT
from xlconfine.remarks import Code, Remark, Status, scope

GROUP = "Design guides"


def _design(block: Block, row: int, column: Column, named: Model | None) -> tuple[Design, Loading]:
    loading = own_loading(block, [row], column)
    loading.need_certain()  # a heading in doubt may be the guide's
    return design_of(column, choose_guide(column, named), loading), loading


def plausibility_in(block: Block, named: Model | None) -> Callable[[Assumption], bool]:
    """Whether an alternative is plausible for the whole of a schedule."""

    def assessment(row: int, column: Column) -> Assessment:
        return _design(block, row, column, named)[0].after

    rows = rows_of(block) if len(block) > 1 and block.reading.bare_forces else ()
    return still_plausible(
        (partial(assessment, row, one), own_loading(block, [row], one).assumptions) for row, one in rows
    )


def _axial_resistance(subject: Subject) -> float:
    return shown(subject.axial_resistance(), FORCE, subject.column.units)


@declare(
    "XC_NRD",
    GROUP,
    "Design resistance to an axial load at the centroid, in kN (US: kip). Where the guide gives the wrap no credit, "
    "the unstrengthened value; XC_CHECK says why.",
    [COLUMN, CODE],
    (RETROFIT, "aci440-17"),
)
def axial_resistance(column: Any, code: Any) -> Any:
    block, named = get_block(column), named_model(code, "code")
    return as_cells(block, each_row(block, lambda _, one: _axial_resistance(subject_of(one, choose_guide(one, named)))))


@declare(
    "XC_PLIES",
    GROUP,
    "The fewest plies that pass every check that the inputs call for, as a count: 0 if no wrap is needed, "
    "an error if no number of plies passes.",
    [COLUMN, CODE],
    (RETROFIT, "aci440-17"),
)
def plies(column: Any, code: Any) -> Any:
    block, named = get_block(column), named_model(code, "code")
    return as_cells(block, each_row(block, lambda row, one: _design(block, row, one, named)[0].plies_needed))


def _moment_resistance(subject: Subject, load: LoadCase) -> float | str:
    """Empty where there is no moment to resist, or where N alone is too much."""
    if not load.has_moment:
        return ""
    try:
        return shown(subject.capacity.signed_moment_at(load.axial, load.bearing), MOMENT, subject.column.units)
    except LimitError:
        return ""


def _check_row(design: Design, read: Sequence[Remark]) -> list[Any]:
    after, before, needed = design.after, design.before, design.plies_needed
    subjects = (before.subject, after.subject)
    resistances: list[float | str] = [""] * 4
    if design.subject.guide.section is not None:
        resistances = [
            *map(_axial_resistance, subjects),
            *(_moment_resistance(one, design.cases[0]) for one in subjects),
        ]
    return [
        design.subject.guide.name,
        design.subject.plies,
        *resistances,
        before.utilisation,
        after.utilisation,
        needed if isinstance(needed, int) else "none" if isinstance(needed, NoWrapIsEnough) else "",
        after.verdict,
        verdict_status(design, read),
    ]


@declare(
    "XC_RETROFIT",
    GROUP,
    "Table with a row for each column: design resistance (kN, kNm; US: kip, kip-ft) and utilisation before and "
    "after wrapping, the plies needed, and PASS or FAIL for the plies given.",
    [COLUMN, CODE],
    (RETROFIT, "aci440-17"),
)
def retrofit(column: Any, code: Any) -> Table:
    block, named = get_block(column), named_model(code, "code")
    return retrofit_table(block, named, plausibility_in(block, named))


def retrofit_table(block: Block, named: Model | None, is_plausible: Callable[[Assumption], bool]) -> Table:
    """`block` may be a part of the schedule that `is_plausible` speaks for."""

    def one_row(row: int, column: Column) -> list[Any]:
        design, loading = _design(block, row, column, named)
        design = replace(design, assumptions=list(filter(is_plausible, design.assumptions)))
        return _check_row(design, [*block.remarks_of(row), *remarks_in(loading.diagnostics)])

    resistances = [
        schedule_heading(block, f"{symbol} {when}", quantity)
        for symbol, quantity in (("NRd", FORCE), ("MRd", MOMENT))
        for when in ("before", "after")
    ]
    header = ["name", "code", "plies", *resistances, "utilisation before", "utilisation", "plies needed"]
    table = [[*header, "verdict", "status"]]
    for name, row in zip(block.names, each_row(block, one_row), strict=True):
        if isinstance(row, XCError):
            row = ["" if named is None else named.name, *[row] * (len(header) - 2), ERROR, Status.of_error(row)]
        table.append([name, *row] if row else [""] * len(table[0]))
    return table


@declare(
    "XC_VERIFY",
    GROUP,
    "Table with a row for each check of one column, at its governing load case: clause, demand, resistance, "
    "utilisation and verdict. The last rows say what was not checked.",
    [COLUMN, LOADS, CODE],
    (COLUMN_TO_VERIFY, LOAD_CASES, "aci440-17"),
)
def verify(column: Any, loads: Any, code: Any) -> Table:
    block = get_block(column)
    (row, one), named = only_row(block), named_model(code, "code")
    loading = loading_of(block, row, one, loads)
    return verify_table(design_of(one, choose_guide(one, named), loading), loading.remarks)


def verify_table(design: Design, read: Sequence[Remark]) -> Table:
    """What concerns the whole column is said once, in the row of the check that governs."""
    table: Table = [["check", "clause", "case", "demand", "resistance", "unit", "utilisation", "verdict", "status"]]
    assessment = design.after
    whole = [*with_critical(design.critical, read), *assessment.warnings, scope(assessment.subject.guide.model.basis)]
    said = {*whole, *assessment.remarks_on(assessment.governing)}
    for result in assessment.worst_of_each:
        if result is assessment.governing:
            remarks = [scope("governs", Code.GOVERNS), *whole, *assessment.remarks_on(result)]
        else:
            remarks = [*result.remarks, *(remark for remark in assessment.remarks_on(result) if remark not in said)]
        said.update(remarks)
        unit = SYSTEMS[assessment.subject.column.units][result.quantity]
        numbers = [result.demand / unit.size, "" if result.resistance is None else result.resistance / unit.size]
        names = [result.check, str(result.clause), result.case.name]
        table.append([*names, *numbers, unit.label, result.utilisation, result.verdict, Status(remarks, "")])
    return table + [[check, *[""] * 6, NOT_CHECKED, reason] for check, reason in assessment.omissions]
