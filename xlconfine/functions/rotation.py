"""XC_ROTATION: how far a column can turn in an earthquake, and whether shear lets it."""

from dataclasses import replace
from typing import Any

from xlconfine.building.choice import choose_model, find_model, guide_of
from xlconfine.building.confined import ignored_note
from xlconfine.codes.en1998_3 import best_estimate, options
from xlconfine.codes.en1998_3.guide import GUIDE
from xlconfine.codes.en1998_3.rotation import method_of
from xlconfine.functions.catalogue import Argument, Table, declare
from xlconfine.functions.examples import block
from xlconfine.functions.rows import row_table
from xlconfine.functions.solving import COLUMN, get_block
from xlconfine.inputs.arguments import one_value
from xlconfine.inputs.diagnostics import Effect, remarks_in
from xlconfine.inputs.units import SYSTEMS
from xlconfine.member.column import Column
from xlconfine.member.field import Field
from xlconfine.member.load_case import Axis, LoadCase
from xlconfine.models.result import MEAN_VALUES, Model
from xlconfine.models.working import Working
from xlconfine.quantity import FORCE
from xlconfine.remarks import Remark, Status, note, scope, warning
from xlconfine.section.options import SectionOptions
from xlconfine.views.rows import schedule_heading

_METHOD = Field("method", "", choices=options.METHOD.choices)
_DIRECTION = Field("direction", "", choices={axis.side: axis for axis in Axis})
EXAMPLE = block(
    fco=20, b=400, h=400, cover=27, tie_dia=8, tie_spacing=200, tie_fy=400, bar_dia=16, bars_b=3, bars_h=3, fy=400,
    N=800, shear_span=1500,
)  # fmt: skip


def _loaded_axis(load: LoadCase) -> Axis:
    """Along h, unless the only loads are along b."""
    loaded = [axis for axis in Axis if load.moment(axis) or load.shear(axis) or load.chord_rotation(axis)]
    return loaded[0] if loaded else Axis.X


def _research_model(column: Column) -> Model | None:
    """The block's; or the usual one for a wrapped hollow section, to which the guide's concrete gives no credit."""
    if column.model is not None and guide_of(model := find_model(column.model)) is None:
        return model
    is_plain_wrap = column.is_wrapped and column.wrap.plies and not (column.wrap.strips or column.wrap.fibre_angle)
    if column.outline.is_hollow and is_plain_wrap:
        return choose_model(column.with_fields(model=None), None)
    return None


def _on_shear(found: best_estimate.Estimate, column: Column) -> list[Remark]:
    unit = SYSTEMS[column.units][FORCE]
    demand, left = (f"{force / unit.size:.4g} {unit.label}" for force in (found.flexural_shear, found.at_ultimate))
    if found.failure is best_estimate.Failure.FLEXURE:
        return [note(f"bending needs a shear of {demand}, and {left} is left at theta_u")]
    when = "before yield" if found.failure is best_estimate.Failure.SHEAR else "after yield"
    return [warning(f"shear fails {when}, at {demand} or less, so theta_u is not reached")]


def _ignored(column: Column, model: Model | None, working: Working) -> list[Remark]:
    used = GUIDE.reads - {*best_estimate.NO_FACTORS, "gamma_c", "gamma_s"}
    if model is not None:
        used |= model.uses | {"fu", "eps_co", *SectionOptions.__dataclass_fields__}
    return ignored_note(column.given, replace(GUIDE.model, name="XC_ROTATION", uses=frozenset()), used, working.ignored)


def _row(column: Column, load: LoadCase, axis: Axis, read: list[Remark]) -> list[Any]:
    method, working = method_of(column), Working()
    model = _research_model(column) if method == options.CURVATURE else None
    found = best_estimate.estimate(column, load, axis, model, working)
    basis = f"{MEAN_VALUES}, {method}" + (f" with {model.name}" if model else "")
    if not column.outline.is_circular:
        basis += f", along {axis.side}"
    if method == options.EMPIRICAL and column.is_wrapped and column.wrap.plies:
        basis += ", not verified for wraps"
    remarks = [*read, *_on_shear(found, column), scope(basis), *working.remarks, *_ignored(column, model, working)]
    if found.theta_u < found.theta_y:
        remarks.append(warning("theta_u is under theta_y: the column fails before it yields"))
    if model is not None and column.is_wrapped and "tf" not in model.uses:
        remarks.append(warning(f"{model.name} ignores the wrap"))
    resistance = found.shear_resistance / SYSTEMS[column.units][FORCE].size
    rotations = [found.theta_y, found.theta_u, found.theta_u / found.theta_y]
    return [*rotations, resistance, str(found.failure), Status(remarks)]


@declare(
    "XC_ROTATION",
    "Section",
    "Table with a row for each column: chord rotation at yield and at ultimate (rad), their ratio, cyclic shear "
    "resistance (kN; US: kip), and whether flexure or shear comes first. Mean values.",
    [
        COLUMN,
        Argument("method", "As text: empirical (EN 1998-3; a solid rectangle's default) or curvature.", True),
        Argument(
            "direction", "As text: h or b, the side in the plane of bending. Default: h, or that of the loads.", True
        ),
    ],
    (EXAMPLE,),
)
def rotation(column: Any, method: Any, direction: Any) -> Table:
    cells, chosen, axis = get_block(column), one_value(_METHOD, method), one_value(_DIRECTION, direction)

    def one_row(row: int, inputs: Column) -> list[Any]:
        load = cells.load_of(row)
        inputs = inputs.with_fields(rotation_method=chosen) if chosen else inputs
        # In every row, since a heading in doubt may be a lap, or a span.
        doubts = remarks_in(one for one in cells.reading.of_table if one.effect <= Effect.ASSUMPTION)
        return _row(inputs, load, axis or _loaded_axis(load), [*doubts, *cells.remarks_of(row)])

    numbers = ["theta_y [rad]", "theta_u [rad]", "ductility [-]", schedule_heading(cells, "shear resistance", FORCE)]
    table = row_table(cells, [*numbers, "failure mode", "status"], one_row)
    return [[name, *row] for name, row in zip(["name", *cells.names], table, strict=True)]
