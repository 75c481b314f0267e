"""The steps that show one load case's check in bending."""

from collections.abc import Sequence
from math import atan2, hypot
from typing import NamedTuple

import numpy as np

from xlconfine.checks.context import DesignContext
from xlconfine.checks.design_loads import AT_THE_ENDS, DesignLoad
from xlconfine.checks.result import CheckResults, is_met
from xlconfine.member.load_case import Axis
from xlconfine.models.working import Words, Working
from xlconfine.quantity import MOMENT, RATIO, Array, Mask
from xlconfine.section.capacity import Capacity
from xlconfine.section.geometry import direction
from xlconfine.section.interaction_surface import ShownLoad
from xlconfine.section.radial import Utilisations
from xlconfine.section.together import alone

LEAST_LEVER = 0.01  # of the depth: at a smaller eccentricity, a ratio is taken of N and not of the moment


class CheckedLoad(NamedTuple):
    """A design load, checked. Each mask has an entry for each of its cases."""

    load: DesignLoad
    found: Utilisations
    results: CheckResults
    is_capped: Mask
    is_too_slender: Mask
    fails_by_slenderness: Mask  # its utilisation is that of the limit on N
    governs_alone: dict[Axis, Mask]  # where that moment does worse without the other


def bending_steps(context: DesignContext, capacity: Capacity, loads: Sequence[CheckedLoad], working: Working) -> None:
    """`loads` are those of one case. The worst is set out in full, and comes last; the others are only read off."""
    worst = max(loads, key=lambda checked: checked.found.ratio[0])
    for checked in sorted(loads, key=lambda checked: (checked is worst, checked.found.ratio[0])):
        equation, utilisation = _as_read(checked), float(np.ravel(checked.results.utilisation)[0])
        if checked is worst and (in_full := _in_full(context, capacity, checked, utilisation, working)):
            equation, utilisation = in_full
        check, symbol = checked.load.check, checked.load.utilisation_symbol
        working.heading(check.capitalize())
        utilisation = working.step(symbol, equation, utilisation, RATIO, check)
        working.conclude(check, check, symbol, is_met(utilisation), checked.results.clause_of(0))


def _as_read(checked: CheckedLoad) -> str:
    if checked.fails_by_slenderness[0]:
        return Words("taken: as that in slenderness, which fails")
    if checked.is_capped[0]:
        return Words("read: N over the axial cap of the diagram")
    return Words("read: (N, M) over the diagram, from the origin")


def _in_full(
    context: DesignContext, capacity: Capacity, checked: CheckedLoad, utilisation: float, working: Working
) -> tuple[str, float] | None:
    """The equation of the utilisation and its value, where the resistance is a point of the surface."""
    load, clause, surface = checked.load, checked.results.clause_of(0), capacity.surfaces[checked.found.surface[0]]
    angle, depth_parameter = float(checked.found.angle[0]), float(checked.found.depth_parameter[0])
    N, Mx, My = checked.found.load[:, 0].tolist()
    shown, moment_angle = ShownLoad((N, Mx, My), load.moment_symbols), atan2(My, Mx)
    is_uniaxial = capacity.geometry.is_uniaxial(moment_angle)
    is_on_the_surface = utilisation > 0 and not (checked.is_capped[0] or checked.is_too_slender[0])

    if not (is_on_the_surface and surface.uses_wrap):
        capacity.surfaces[-1].control_point_steps(working, angle if utilisation else 0.0)
    if is_on_the_surface and is_uniaxial:
        depth_parameter = surface.zoom_in(np.array(shown.forces), angle, depth_parameter)[1]
    resistance = surface.resistance_steps(working, angle, depth_parameter, shown) if is_on_the_surface else None

    working.heading(load.check.capitalize())
    if surface.uses_wrap and load.forces[1:].all() and not load.has_given_moments:  # or its own clause says so
        working.state("two moments", "the wrapped diagram is drawn at each angle", context.guide.rules.biaxial_clause)
    for axis in (axis for axis in Axis if checked.governs_alone[axis][0]):
        working.state("moment that governs", f"M{axis} alone", clause)
    if load.check == AT_THE_ENDS:
        for symbol, moment in zip(load.moment_symbols, load.forces[1:, 0], strict=True):
            working.step(symbol, Words("taken: the size of the moment at that end"), abs(moment), MOMENT, load.check)
    if is_uniaxial and (MRd := alone(capacity.moment_resistance_if_any(N, moment_angle))) is not None:
        working.step("MRd", Words("read: the diagram at N"), MRd, MOMENT, "diagram")
    if resistance is None:
        if checked.is_capped[0]:
            working.state("the axial cap", "governs", clause)
        return None
    # The verdict's own figure stands, which is read from short chords, unless an audit has changed a step.
    depth = float(capacity.geometry.depth(angle))
    equation, by_hand = _ratio_steps(shown, resistance, angle, depth, working)
    unchanged = surface.resistance_steps(Working(), angle, depth_parameter, shown)
    return equation, utilisation * (by_hand / _ratio_steps(shown, unchanged, angle, depth, Working())[1])


def _ratio_steps(load: ShownLoad, resistance: Array, angle: float, depth: float, working: Working) -> tuple[str, float]:
    """The load over a resistance of the same eccentricity, as an equation and its value."""
    (N, Mx, My), (x_symbol, y_symbol), source = load.forces, load.symbols, "along the load"
    if hypot(Mx, My) < LEAST_LEVER * abs(N) * depth:
        return "N/N_R", N / resistance[0]
    if Mx and My:
        equation = f"sqrt({x_symbol.lstrip('-')}^2 + {y_symbol.lstrip('-')}^2)"
        moment = working.step("M_res", equation, hypot(Mx, My), MOMENT, source)
        resisted = working.step("MR_res", "sqrt(M_R^2 + My_R^2)", hypot(*resistance[1:]), MOMENT, source)
        return "M_res/MR_res", moment / resisted
    sine, cosine = direction(angle)
    row, symbol, resisted_symbol, side = (1, x_symbol, "M_R", cosine) if Mx else (2, y_symbol, "My_R", sine)
    # With bars far off centre, the compressed side can be against the moment, and the steps measure towards it.
    if (side < 0) != (load.forces[row] < 0):
        resisted_symbol = f"(-{resisted_symbol})"
    return f"{symbol}/{resisted_symbol}", load.forces[row] / resistance[row]
