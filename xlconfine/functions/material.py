"""The confined concrete of a column: pressure, strength, strain and curve."""

from typing import Any

import numpy as np

from xlconfine.building.confined import Solved
from xlconfine.building.confined_rows import confined_rows
from xlconfine.building.rows import each_row
from xlconfine.errors import MESSAGE_LIMIT, InputError, XCError, refuse
from xlconfine.functions.catalogue import Argument, Table, declare
from xlconfine.functions.examples import WRAPPED
from xlconfine.functions.model_choice import MODEL, MODELS, named_model
from xlconfine.functions.rows import as_cells
from xlconfine.functions.solving import COLUMN, get_block, only_row, solve_one, solve_row
from xlconfine.inputs.arguments import broadcast, point_count
from xlconfine.inputs.grid import as_grid, trimmed
from xlconfine.member.column import Column
from xlconfine.member.field import STRAIN_RATIO, Field
from xlconfine.models.result import RESULTS
from xlconfine.quantity import STRAIN, STRESS, Array
from xlconfine.remarks import Status
from xlconfine.views.rows import result_table, schedule_heading

GROUP = "Confined concrete"
_STRAIN = Field("strain", "", STRAIN, STRAIN_RATIO._replace(low=0, if_low="compression is positive"))


def _declare_result(name: str, result: str, help: str) -> None:
    @declare(name, GROUP, help, [COLUMN, MODEL], (WRAPPED,))
    def one_result(column: Any, model: Any) -> Any:
        block = get_block(column)
        return as_cells(block, confined_rows(block, named_model(model)).cells(result))


_declare_result("XC_FL", "fl", "Effective lateral pressure at the end of the curve, in MPa (US: ksi).")
_declare_result("XC_FCC", "fcc", "Confined strength: the highest stress that the curve reaches, in MPa (US: ksi).")
_declare_result("XC_ECU", "ecu", "Ultimate strain: where the curve ends, as a plain ratio.")


@declare(
    "XC_RESULT",
    GROUP,
    "Table with a row for each column: name, model, fl, fcc, ecc, fcu, ecu and status. Stresses in MPa (US: ksi).",
    [COLUMN, MODEL],
    (WRAPPED,),
)
def result(column: Any, model: Any) -> Table:
    return result_table(confined_rows(get_block(column), named_model(model)))


@declare(
    "XC_CHECK",
    GROUP,
    "OK, or the errors and warnings in words, with any inputs that the model ignores. Text, never an error.",
    [COLUMN, MODEL],
    (WRAPPED,),
)
def check(column: Any, model: Any) -> Any:
    try:
        block = get_block(column)
        return as_cells(block, confined_rows(block, named_model(model)).statuses(describe=False))
    except XCError as error:
        return Status.of_error(error)


@declare(
    "XC_COMPARE",
    GROUP,
    "Table of every model for one column, with the reason where one does not apply. Stresses in MPa (US: ksi).",
    [COLUMN],
    (WRAPPED,),
)
def compare(column: Any) -> Table:
    block = get_block(column)
    row, _ = only_row(block)
    table: Table = [["model", *(schedule_heading(block, *entry) for entry in RESULTS.items()), "status"]]
    for model in MODELS.values():
        summary = confined_rows(block, model)
        if row in summary.errors:
            table.append([model.name, *[""] * len(RESULTS), f"does not apply: {summary.errors[row]}"[:MESSAGE_LIMIT]])
        else:
            table.append([model.name, *summary.values[:, row], summary.statuses(describe=True)[row]])
    return table


def curve_strains(ecc: float, ecu: float, count: int) -> Array:
    """Strains from the origin to the end, closer at first where the curve bends, with the peak among them."""
    strain = ecu * np.linspace(0.0, 1.0, count) ** 1.5
    if ecc < ecu:
        strain[1 + np.argmin(np.abs(strain[1:-1] - ecc))] = ecc
    return strain


@declare(
    "XC_CURVE",
    GROUP,
    "Table of strain and stress (MPa; US: ksi), then pressure and hoop strain where the model has them. "
    "It holds the origin, the peak and the end.",
    [COLUMN, MODEL, Argument("points", "Number of rows, 3 to 10,000. Default 50.", True)],
    (WRAPPED, None, 5.0),
)
def curve(column: Any, model: Any, points: Any) -> Table:
    solved = solve_one(column, model)
    confinement = solved.confinement
    strain = curve_strains(confinement.ecc, confinement.ecu, point_count(points, 50))
    names = (("strain", STRAIN), ("stress", STRESS), ("pressure", STRESS), ("hoop strain", STRAIN))
    present = [
        (*name, values)
        for name, values in zip(names, (strain, *confinement.trace(strain)), strict=True)
        if values is not None
    ]
    rows = np.column_stack([solved.shown(values, quantity) for _, quantity, values in present])
    return [[solved.heading(name, quantity) for name, quantity, _ in present], *rows.tolist()]


def _stress_at(solved: Solved, strains: Any) -> Any:
    ecu = solved.confinement.ecu

    def stress(strain: Array) -> Array:
        refuse(
            strain > ecu * (1 + 1e-9),
            "strain {:.5g} is past the end of the curve at {:.5g}: give a smaller one",
            strain,
            ecu,
        )
        return solved.shown(solved.confinement.stress(np.minimum(strain, ecu)), STRESS)

    return broadcast(stress, [_STRAIN], [strains])


@declare(
    "XC_STRESS",
    GROUP,
    "Stress on the curve at given strains, in MPa (US: ksi). A strain past the end of the curve is an error.",
    [
        COLUMN,
        Argument(
            "strain",
            "Axial strain as a plain ratio, compression positive. For a schedule: one row, or a row for each column.",
        ),
        MODEL,
    ],
    (WRAPPED, 0.002),
)
def stress(column: Any, strain: Any, model: Any) -> Any:
    block = get_block(column)
    if len(block) == 1:
        return _stress_at(solve_one(column, model), strain)
    grid, named = as_grid(strain), named_model(model)
    if len(grid) > 1 and not len(trimmed(grid)) <= len(block) <= len(grid):
        raise InputError(
            f"strain has {len(grid)} rows and the schedule {len(block)}: give one row, or one for each column"
        )

    def one_row(row: int, inputs: Column) -> list[Any]:
        values = _stress_at(solve_row(block, row, inputs, named), [grid[row if len(grid) > 1 else 0]])
        return list(values[0]) if len(grid[0]) > 1 else [values]

    return [cells if isinstance(cells, list) else [cells or ""] * len(grid[0]) for cells in each_row(block, one_row)]
