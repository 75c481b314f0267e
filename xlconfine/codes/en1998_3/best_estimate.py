"""The best estimate of a column's behaviour: the guide's equations with mean strengths and no safety factor."""

from enum import StrEnum
from typing import NamedTuple

from xlconfine.checks.cases import Cases
from xlconfine.checks.context import DesignContext
from xlconfine.codes.en1998_3 import rotation, shear, strength
from xlconfine.codes.en1998_3.guide import GUIDE
from xlconfine.codes.en1998_3.hinge import BendingPlane, demand_about, hinge_of
from xlconfine.codes.en1998_3.options import SECONDARY
from xlconfine.errors import refuse
from xlconfine.member.column import Column
from xlconfine.member.load_case import Axis, LoadCase
from xlconfine.models.result import Model
from xlconfine.models.working import Working
from xlconfine.remarks import Severity

# A secondary member has no gamma_el and no partial factors.
NO_FACTORS = {"confidence_factor": 1.0, "seismic_member": SECONDARY, "gamma_fd": 1.0}


class Failure(StrEnum):
    FLEXURE = "flexure"
    AFTER_YIELD = "flexure-shear"
    SHEAR = "shear"


class Estimate(NamedTuple):
    """Rotations are in radians, and shears in N."""

    theta_y: float
    theta_u: float  # in flexure, whether or not shear lets the column reach it
    shear_resistance: float  # at the load's rotation, or else at yield
    at_ultimate: float  # the shear resistance at theta_u
    flexural_shear: float  # the shear at flexural yield: the end moment over the shear span
    failure: Failure


def _need_load_in_range(column: Column, N: float) -> None:
    """Refuses an N that the equations are not for. An estimate goes a little further in compression than a check."""
    if N < 0:
        greatest_load, limit = strength.validity_limit_steps(column, Working(), is_tension=True), "0.5 As fy in tension"
    else:
        greatest_load, limit = column.outline.area * column.concrete.strength, "Ac fco"
    message = f"N is over {limit}, outside the range of the equations for chord rotation: check its size, sign and unit"
    refuse(abs(N) > greatest_load, message)


def estimate(column: Column, load: LoadCase, axis: Axis, model: Model | None, working: Working) -> Estimate:
    """The chord rotations (A.3.2), the shear resistance (A.3.3.1) and the mode of failure, about one axis.

    The column bends in the sense of the load's moment. `model` replaces the guide's concrete in the curvature method.
    """
    working.note(
        "no reduction for old detailing, as none is stated (seismic_detailing)", "seismic_detailing" not in column.given
    )
    column = column.with_fields(**{"seismic_detailing": True, **column.entered, **NO_FACTORS})
    refuse(column.wrap.jacket_fy is not None, "jacket_fy describes a steel jacket, and only FRP is covered here")
    context, N = DesignContext(column, GUIDE), load.axial
    if axis is Axis.Y:
        context.geometry.need_x()
    _need_load_in_range(column, N)
    (case,) = Cases([load]).groups
    demand = demand_about(case, *Axis) if column.outline.is_circular else demand_about(case, axis)
    hinge = hinge_of(context, demand, BendingPlane(axis, is_reversed=bool(load.moment(axis) < 0)), working)
    is_unsymmetric = column.bars.bar_areas is not None and not context.geometry.is_symmetric_about(axis)
    working.warn(is_unsymmetric, "the two faces differ: also try the moment with the other sign")
    at_yield = rotation.yield_steps(hinge, model)
    theta_y, theta_u = float(at_yield.rotation), float(rotation.ultimate_steps(hinge, at_yield, model))
    contributions = shear.contribution_steps(hinge, at_yield)

    def resistance(theta: float) -> float:
        VRd, _ = contributions.resistance_steps(max(theta / theta_y - 1, 0.0), hinge.in_plane)
        return float(VRd)

    flexural_shear, failure = float(at_yield.moment / hinge.shear_span), Failure.FLEXURE
    if flexural_shear > resistance(theta_u):
        failure = Failure.SHEAR if flexural_shear > resistance(0.0) else Failure.AFTER_YIELD
    for remark in rotation.scatter_remarks(context, Severity.SCOPE, has_own_concrete=model is None):
        working.remark(True, remark)
    at_the_load = resistance(0.0 if demand.rotation is None else float(demand.rotation.value))
    return Estimate(theta_y, theta_u, at_the_load, resistance(theta_u), flexural_shear, failure)
