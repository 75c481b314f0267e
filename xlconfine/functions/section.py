"""Capacity and ductility of a section in bending, for any model's curve."""

from typing import Any

import numpy as np

from xlconfine.building.choice import choose_model
from xlconfine.building.ntc_ductility import peak_strain, with_ductile_strengths
from xlconfine.building.rows import each_row
from xlconfine.building.section_analysis import Analysis, analysis_of
from xlconfine.codes.existing_materials import Factors
from xlconfine.errors import InputError
from xlconfine.functions.catalogue import Argument, Table, declare
from xlconfine.functions.examples import BENT, TIED
from xlconfine.functions.model_choice import MODEL, named_model
from xlconfine.functions.rows import as_cells, row_table
from xlconfine.functions.solving import COLUMN, get_block, only_row, solve_row
from xlconfine.inputs.arguments import one_cell, one_value, point_count
from xlconfine.inputs.block import Block
from xlconfine.inputs.fields import FIELDS
from xlconfine.inputs.loads.loading import own_loading
from xlconfine.inputs.units import shown
from xlconfine.member.column import Column
from xlconfine.member.field import Bounds, Field
from xlconfine.models.result import Model
from xlconfine.quantity import CURVATURE, FORCE, LENGTH, MOMENT, RATIO, STRAIN, Array, Quantity
from xlconfine.remarks import Remark, Status, note, scope, warning
from xlconfine.section.ductility import NTC_SHARE, Ductility, ductility, ntc_ductility
from xlconfine.section.events import END, PEAK, POST_PEAK_SHARE
from xlconfine.section.options import NTC, SectionOptions
from xlconfine.section.response import Response, States, at_eccentricity
from xlconfine.views.rows import schedule_heading

GROUP = "Section"
FEWEST_POINTS = 10  # room for every named point
MOST_ANGLES = 721
_E = Field("e", "", LENGTH, Bounds(-1e6, 1e6))


def _points(default: int) -> Argument:
    return Argument("points", f"Number of rows, {FEWEST_POINTS} to 10,000. Default {default}.", True)


def _analysis(block: Block, row: int, column: Column, named: Model | None) -> Analysis:
    return analysis_of(solve_row(block, row, column, named), block.load_of(row))


def _open(cells: Any, model: Any) -> tuple[Analysis, list[Remark]]:
    """The analysis of a block's one column, and the remarks from reading it."""
    block = get_block(cells)
    row, column = only_row(block)
    return _analysis(block, row, column, named_model(model)), block.remarks_of(row)


def _table(
    analysis: Analysis, numbers: list[tuple[str, Quantity, Array]], label: str, labels: list[str], status: Status
) -> Table:
    """Columns of numbers, then one of labels, then the status, which stands in the first row."""
    solved = analysis.solved
    columns = [(solved.shown(values, quantity) + 0.0).tolist() for _, quantity, values in numbers]
    rows = map(list, zip(*columns, labels, [status] + [""] * (len(labels) - 1), strict=True))
    return [[*(solved.heading(name, quantity) for name, quantity, _ in numbers), label, "status"], *rows]


def _rows(curve: Response, count: int) -> tuple[States, list[tuple[str, Quantity, Array]], list[str]]:
    """States with the signs of the section as the user gave it, their strains, and their events in words."""
    (top, curvature, N, M), events = curve.rows(count)
    strains = [("face strain", STRAIN, top), ("bar strain", STRAIN, top - curvature * curve.section.rupture.depth)]
    labels = [""] * count
    for name, row in events.items():
        labels[row] += ("; " if labels[row] else "") + (f"{END}: {curve.ends}" if name == END else name)
    return States(top, curve.sign * curvature, N, curve.sign * M), strains, labels


@declare(
    "XC_NM",
    GROUP,
    "Table of the N-M diagram, in kN and kNm (US: kip, kip-ft): from pure tension to the squash load with "
    "positive moments, and back with negative ones. Design values with a design guide.",
    [COLUMN, MODEL, _points(50)],
    (TIED, None, 12.0),
)
def interaction(column: Any, model: Any, points: Any) -> Table:
    (analysis, warnings), count = _open(column, model), point_count(points, 50, FEWEST_POINTS)
    N, M, labels = analysis.diagram(count)
    return _table(analysis, [("N", FORCE, N), ("M", MOMENT, M)], "point", labels, analysis.diagram_status(warnings))


@declare(
    "XC_MXMY",
    GROUP,
    "Table of the Mx-My contour at the column's N, in kNm (US: kip-ft), as a closed loop from the greatest Mx. "
    "Design values with a design guide.",
    [COLUMN, MODEL, Argument("points", f"Number of rows, {FEWEST_POINTS} to {MOST_ANGLES}. Default 49.", True)],
    (BENT, "aci440-17", 13.0),
)
def contour(column: Any, model: Any, points: Any) -> Table:
    (analysis, read), count = _open(column, model), point_count(points, 49, FEWEST_POINTS, MOST_ANGLES)
    Mx, My = analysis.contour(count)
    faces = {round(turn * (count - 1) / 4): f"{face} compressed" for turn, face in enumerate(("+y", "+x", "-y", "-x"))}
    labels = [f"face {faces[row]}" if row in faces else "" for row in range(count)]
    numbers = [("Mx", MOMENT, Mx), ("My", MOMENT, My)]
    return _table(analysis, numbers, "point", labels, analysis.diagram_status(read, is_in_a_plane=False))


@declare(
    "XC_MRD",
    GROUP,
    "Moment resistance at the column's N, in kNm (US: kip-ft), in the direction of its M and My. It has safety "
    "factors only with a design guide as the model.",
    [COLUMN, MODEL],
    (TIED,),
)
def moment_resistance(column: Any, model: Any) -> Any:
    block, named = get_block(column), named_model(model)

    def one_row(row: int, inputs: Column) -> float:
        return shown(_analysis(block, row, inputs, named).moment_resistance, MOMENT, inputs.units)

    return as_cells(block, each_row(block, one_row))


@declare(
    "XC_UTILISATION",
    GROUP,
    "The column's N, M and My over the resistance at the same eccentricity, as a ratio: above 1 fails. With a design "
    "guide as the model it has safety factors, and is the greatest of all its checks.",
    [COLUMN, MODEL],
    (TIED,),
)
def utilisation(column: Any, model: Any) -> Any:
    block, named = get_block(column), named_model(model)

    def one_row(row: int, inputs: Column) -> float:
        own_loading(block, [row], inputs).need_certain()
        return _analysis(block, row, inputs, named).utilisation

    return as_cells(block, each_row(block, one_row))


@declare(
    "XC_MCHI",
    GROUP,
    "Table of curvature (1/mm; US: 1/in) and moment (kNm; US: kip-ft) at the column's N, with strains, marking first "
    "yield, spalling, buckling, the peak and the end.",
    [COLUMN, MODEL, _points(100)],
    (TIED, None, 12.0),
)
def moment_curvature(column: Any, model: Any, points: Any) -> Table:
    (analysis, warnings), count = _open(column, model), point_count(points, 100, FEWEST_POINTS)
    states, strains, labels = _rows(analysis.at_load, count)
    numbers = [("curvature", CURVATURE, states.curvature), ("M", MOMENT, states.M), *strains]
    return _table(analysis, numbers, "event", labels, analysis.response_status(analysis.at_load, warnings))


@declare(
    "XC_ECCENTRIC",
    GROUP,
    "Table of the response to a load at a constant eccentricity. Its first number is the peak load, in kN "
    "(US: kip); beside it are N, M, curvature, strains and events.",
    [
        COLUMN,
        Argument("e", "Eccentricity from the gross centroid, in mm (US: in); positive gives a positive M."),
        MODEL,
        _points(100),
    ],
    (TIED, 250.0, None, 12.0),
)
def eccentric(column: Any, e: Any, model: Any, points: Any) -> Table:
    (analysis, warnings), count = _open(column, model), point_count(points, 100, FEWEST_POINTS)
    eccentricity = one_value(_E, e, None, analysis.column.units)
    if eccentricity is None:
        raise InputError("e is empty: give the eccentricity of the load, or 0 for a concentric one")
    curve = at_eccentricity(analysis.section, eccentricity)
    states, strains, labels = _rows(curve, count)
    numbers = [("N", FORCE, states.N), ("M", MOMENT, states.M), ("curvature", CURVATURE, states.curvature), *strains]
    warnings = [*warnings, *_doubts_about(eccentricity, curve)]
    table = _table(analysis, numbers, "event", labels, analysis.response_status(curve, warnings))
    peak = analysis.solved.shown(curve.path.N[curve.events[PEAK]], FORCE)
    first = [analysis.solved.heading("peak load", FORCE), peak, *[""] * (count - 1)]
    return [[cell, *row] for cell, row in zip(first, table, strict=True)]


def _doubts_about(e: float, curve: Response) -> list[Remark]:
    is_tiny = 0 < abs(e) < 0.005 * curve.section.depth
    return [warning("e is under 0.5 % of the depth: is it in metres?")] if is_tiny else []


_DUCTILITY = (
    ("yield curvature", CURVATURE),
    ("ultimate curvature", CURVATURE),
    ("ductility", RATIO),
    ("energy at yield", FORCE),
    ("energy at ultimate", FORCE),
    ("peak curvature", CURVATURE),
    ("peak M", MOMENT),
    ("energy at peak", FORCE),
)


_DEFINITION = Field("definition", "", choices=FIELDS["ductility_definition"].choices)


def _ductility_row(analysis: Analysis, curve: Response, found: Ductility, remarks: list[Remark]) -> list[Any]:
    at_yield, peak, ultimate = found.at_yield, found.at_peak, found.ultimate
    values = np.array([at_yield.curvature, ultimate.curvature, found.ratio, at_yield.energy, ultimate.energy])
    values = np.append(values, [peak.curvature, peak.moment, peak.energy])
    values[[0, 1, 5, 6]] *= curve.sign
    shown = (analysis.solved.shown(value, quantity) for value, (_, quantity) in zip(values, _DUCTILITY, strict=True))
    return [*shown, analysis.response_status(curve, remarks)]


def _on_the_end(found: Ductility, share: float) -> Remark:
    fallen = f"{100 * share:g} % of the peak"
    return note(f"ultimate is at {fallen}" if found.falls else f"{fallen} is not reached, so ultimate is the end")


def _first_yield_row(analysis: Analysis, e: float | None, read: list[Remark]) -> list[Any]:
    curve = analysis.at_load if e is None else at_eccentricity(analysis.section, e)
    found = ductility(curve)
    remarks = [*read, *([] if e is None else _doubts_about(e, curve)), _on_the_end(found, POST_PEAK_SHARE)]
    if not found.bars_yield:
        remarks.append(note("no bar yields in tension before the peak, so yield is the peak"))
    return _ductility_row(analysis, curve, found, remarks)


def _ntc_row(block: Block, row: int, column: Column, named: Model | None) -> list[Any]:
    model, factor = choose_model(column, named), Factors.of(column).confidence_factor
    analysis = _analysis(block, row, with_ductile_strengths(column, model), named)
    found = ntc_ductility(analysis.at_load, peak_strain(analysis.column))
    basis = scope(f"NTC's definition: fco and fy over a confidence factor of {factor:g}, no partial factors")
    remarks = [*block.remarks_of(row), basis, _on_the_end(found, NTC_SHARE)]
    if not found.bars_yield:
        remarks.append(note("the concrete reaches its peak strain before a bar yields"))
    return _ductility_row(analysis, analysis.at_load, found, remarks)


@declare(
    "XC_DUCTILITY",
    GROUP,
    "Table with a row for each column: curvature (1/mm; US: 1/in) at yield and at 80 % of the peak on the way down, "
    "their ratio, and the area under the moment-curvature curve (kN; US: kip).",
    [
        COLUMN,
        MODEL,
        Argument("e", "A constant eccentricity in mm (US: in), in place of the column's constant N.", True),
        Argument("definition", "As text: first-yield, or ntc for an idealised yield and a 15 % loss.", True),
    ],
    (TIED,),
)
def curvature_ductility(column: Any, model: Any, e: Any, definition: Any) -> Table:
    block, named, cell = get_block(column), named_model(model), one_cell("e", e)
    chosen = one_value(_DEFINITION, definition)

    def one_row(row: int, inputs: Column) -> list[Any]:
        eccentricity = one_value(_E, cell, None, inputs.units)
        is_ntc = (chosen or SectionOptions.of(inputs).ductility_definition) == NTC
        if "ductility_definition" in inputs.given:  # it is read here, so the analysis must not call it ignored
            inputs = inputs.with_fields(ductility_definition=None)
        if not is_ntc:
            return _first_yield_row(_analysis(block, row, inputs, named), eccentricity, block.remarks_of(row))
        if eccentricity is not None:
            raise InputError("e is given, and NTC defines ductility at a constant N: leave e empty")
        return _ntc_row(block, row, inputs, named)

    return row_table(block, [*(schedule_heading(block, *entry) for entry in _DUCTILITY), "status"], one_row)
