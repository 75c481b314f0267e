"""Retrofit checks to a design guide."""

from typing import Any

from xlconfine.building.choice import choose_guide
from xlconfine.building.pipeline import LoadedColumn, context_of
from xlconfine.building.rows import check_rows, each_row, loaded_column, work_rows
from xlconfine.functions.catalogue import Table, declare
from xlconfine.functions.examples import COLUMN_TO_VERIFY, LOAD_CASES, RETROFIT
from xlconfine.functions.model_choice import CODE, named_model
from xlconfine.functions.rows import as_cells
from xlconfine.functions.solving import COLUMN, LOADS, get_block, loading_of, only_row
from xlconfine.inputs.units import shown
from xlconfine.member.column import Column
from xlconfine.models.result import Model
from xlconfine.quantity import FORCE
from xlconfine.section.together import alone
from xlconfine.views.column import checks_table
from xlconfine.views.rows import retrofit_table

GROUP = "Design guides"


def _axial_resistance(column: Column, named: Model | None) -> float:
    return shown(alone(context_of(column, choose_guide(column, named)).axial_resistance()), FORCE, column.units)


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
    return as_cells(block, each_row(block, lambda _, one: _axial_resistance(one, named)))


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
    needed = {row: found for row, _, found in work_rows(block, named, LoadedColumn.plies_needed)}
    return as_cells(block, [needed.get(row, block.errors.get(row)) for row in range(len(block))])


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
    return retrofit_table(block, named, check_rows(block, named))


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
    return checks_table(alone(loaded_column(one, named, loading).verdict()), loading.remarks)
