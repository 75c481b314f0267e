"""A.3.2: the chord rotation by either method, its reductions, its capacity at each limit state, and its scatter.

Rotations are in radians.
"""

from typing import NamedTuple

import numpy as np

from xlconfine.checks.context import DesignContext
from xlconfine.checks.shear import direction_words
from xlconfine.codes.en1998_3 import curvature, empirical
from xlconfine.codes.en1998_3 import provisions as clause
from xlconfine.codes.en1998_3.hinge import Hinge, YieldState
from xlconfine.codes.en1998_3.options import CURVATURE, EMPIRICAL, PLAIN_HOOKED, RIBBED, SeismicOptions
from xlconfine.errors import LimitError, need
from xlconfine.member.column import Column
from xlconfine.member.outline import CIRCLE, RECTANGLE
from xlconfine.models.result import Model
from xlconfine.quantity import RATIO, Real
from xlconfine.remarks import Code, Remark, Severity, warning

GAMMA_EL = 1.5  # of a primary member
FULL_LAP = 40  # bar diameters
HIGH_LOAD_RATIO = 0.65  # of Ac fc: the most that EN 1998-1 allows a ductile column
LEAST_SPAN_RATIO = 1.0  # Lv/h: under it there is a warning


def lap_factor(diameters: float, surface: str) -> float:
    """The factor on theta_u for a lap of so many diameters: C8.7.2.3 for ribbed bars, and C8.7.2.4 for plain."""
    counted = min(diameters, FULL_LAP)
    if surface == RIBBED:
        return 0.025 * counted
    return 0.02 * (10 + counted) if surface == PLAIN_HOOKED else 0.0


def method_of(column: Column) -> str:
    """How the chord rotation is found: as chosen, or else by Eq A.1 for a solid rectangle and by curvature if not."""
    is_rectangle, chosen = column.outline.shape == RECTANGLE, SeismicOptions.of(column).rotation_method
    if chosen == EMPIRICAL and not is_rectangle:
        raise LimitError(f"the empirical method is for a solid rectangle, not a {column.outline.shape}: use curvature")
    return chosen or (EMPIRICAL if is_rectangle else CURVATURE)


def yield_steps(hinge: Hinge, model: Model | None = None) -> YieldState:
    """theta_y, and the state at yield. `model` takes the place of the guide's concrete in the curvature method."""
    working = hinge.working
    working.heading(f"Yield {hinge.plane.words}")
    is_high = HIGH_LOAD_RATIO * hinge.column.outline.area * hinge.fc < hinge.N
    working.warn(is_high, f"N is over {HIGH_LOAD_RATIO} Ac fc, where few columns were tested and they fail abruptly")
    working.warn(
        hinge.shear_span < LEAST_SPAN_RATIO * hinge.h,
        f"the shear span{direction_words(hinge.column, hinge.plane.axis)} is under the depth, beyond the tests",
    )
    is_empirical = method_of(hinge.column) == EMPIRICAL
    return empirical.yield_steps(hinge) if is_empirical else curvature.yield_steps(hinge, model)


def _detailing_step(hinge: Hinge, is_empirical: bool) -> float:
    """k_det, the reduction of theta_u for a column without seismic detailing (A.3.2.2 or C8.7.2.3.2)."""
    working, options = hinge.working, hinge.options
    working.note(
        "seismic detailing is not stated (seismic_detailing), so none is taken",
        "seismic_detailing" not in hinge.column.given,
    )
    working.note("plain bars count as old detailing", options.seismic_detailing and not options.is_detailed)
    if options.is_detailed:
        return working.step("k_det", "1", 1.0, RATIO, "detailed for earthquakes")
    if is_empirical:
        return working.step("k_det", "1/1.2", 1 / 1.2, RATIO, clause.DETAILING)
    return working.step("k_det", "0.85", 0.85, RATIO, clause.CURVATURE_REDUCTIONS)


def _lap_step(hinge: Hinge) -> float:
    """k_lap, the reduction of theta_u for bars that are lapped in the hinge (C8.7.2.3 and 4)."""
    working, length, surface = hinge.working, hinge.options.lap_length, hinge.options.bar_surface
    if length is None:
        working.note("no lap is given (lap_length), so the bars are taken to have none at the end")
        return working.step("k_lap", "1", 1.0, RATIO, "no lap")
    factor = lap_factor(length / need(hinge.column.bars.bar_dia, "bar_dia"), surface)
    working.warn(0 < factor < 1, f"the lap is under {FULL_LAP} diameters, and may lose its bond before the bars yield")
    working.warn(not factor, "a straight lap of plain bars is given no rotation at all")
    working.note("the wrap gets no credit for clamping the lap", factor < 1 and hinge.context.plies > 0)
    counted = "min(lap_length/bar_dia, 40)"
    equation = {RIBBED: f"0.025*{counted}", PLAIN_HOOKED: f"0.02*(10 + {counted})"}.get(surface, "0")
    return working.step("k_lap", equation, factor, RATIO, clause.LAP)


def ultimate_steps(hinge: Hinge, at_yield: YieldState, model: Model | None = None) -> Real:
    """theta_u at near collapse, with every reduction (A.3.2.2)."""
    hinge.working.heading(f"Ultimate rotation {hinge.plane.words}")
    is_empirical = method_of(hinge.column) == EMPIRICAL
    mean = empirical.ultimate_steps(hinge) if is_empirical else curvature.ultimate_steps(hinge, at_yield, model)
    source = clause.ULTIMATE if is_empirical else clause.CURVATURE
    reduced = mean * _detailing_step(hinge, is_empirical) * _lap_step(hinge)
    gamma_el = GAMMA_EL if hinge.options.is_primary else 1.0
    gamma_el = hinge.working.step(
        "gamma_el", f"{gamma_el:g}", gamma_el, RATIO, f"{source}: {hinge.options.seismic_member}"
    )
    return hinge.in_plane.step("theta_u", "k_det*k_lap*theta_um/gamma_el", reduced / gamma_el, RATIO, source)


def capacity_steps(hinge: Hinge, at_yield: YieldState, limit_state: str) -> Real:
    """The rotation capacity at a limit state (A.3.2.2 to 4). At DL it is no more than that at failure."""
    ultimate = ultimate_steps(hinge, at_yield)
    equation, capacity = {
        "NC": ("theta_u", ultimate),
        "SD": ("0.75*theta_u", 0.75 * ultimate),
        "DL": ("min(theta_y, theta_u)", np.minimum(at_yield.rotation, ultimate)),
    }[limit_state]
    return hinge.in_plane.step("theta_R", equation, capacity, RATIO, f"{clause.LIMIT_STATES}: {limit_state}")


class Scatter(NamedTuple):
    """The predicted rotation over the drift at a 20 % loss of strength, in bare columns that failed in flexure.

    `benchmarks/tested_columns.py` measures these figures.
    """

    mean: float
    cv: float


STRONG_CONCRETE = 58.0  # a mean strength above this is beyond C50/60, and is measured apart
# By the method, the shape, and whether the concrete is strong.
AGAINST_TESTS = {
    (EMPIRICAL, RECTANGLE, False): Scatter(1.04, 0.31),
    (EMPIRICAL, RECTANGLE, True): Scatter(1.38, 0.52),
    (CURVATURE, RECTANGLE, False): Scatter(0.99, 0.45),
    (CURVATURE, RECTANGLE, True): Scatter(1.40, 0.80),
    (CURVATURE, CIRCLE, False): Scatter(1.04, 0.45),
    (CURVATURE, CIRCLE, True): Scatter(0.71, 0.45),
}


def scatter_remarks(context: DesignContext, severity: Severity, has_own_concrete: bool = True) -> list[Remark]:
    """Remarks on how the method compares with tests.

    Where nothing like the column was tested, the figure of the nearest kind is given, and named as such.
    """
    column = context.column
    is_strong = bool(column.concrete.strength > STRONG_CONCRETE)
    kind = (method_of(column), CIRCLE if column.outline.is_circular else RECTANGLE)
    mean, cv = AGAINST_TESTS[*kind, is_strong]
    is_untested = {
        "wrap": context.plies,
        "hollow section": column.outline.is_hollow,
        "other model": not has_own_concrete,
    }
    text = f"scatter against tests: CV {100 * cv:.0f} %, mean {mean:.2f}"
    if untested := [what for what in is_untested if is_untested[what]]:
        text += f" (no {' or '.join(untested)} tested)"
    remarks = [Remark(Code.GENERAL, severity, text)]
    if is_strong and not column.outline.is_circular:
        remarks.append(warning("the mean strength is over 58 MPa: tests often fell far short of this rotation"))
    return remarks
