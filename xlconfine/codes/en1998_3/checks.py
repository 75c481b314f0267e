"""The guide's checks. Every load of a case meets one: N, each rotation, each moment and each shear.

N is positive in compression. The other demands and all resistances are magnitudes, in N, Nmm and radians.
"""

from collections import Counter
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import reduce
from typing import NamedTuple

import numpy as np

from xlconfine.checks.axial import AXIAL, TENSION
from xlconfine.checks.cases import AlikeCases, Cases, holds
from xlconfine.checks.context import DesignContext, kept
from xlconfine.checks.design_loads import BENDING
from xlconfine.checks.guide import Check
from xlconfine.checks.result import ROUNDING, CheckResults, Omission, Outcome, is_met, ratio
from xlconfine.checks.shear import SHEAR_FIELDS
from xlconfine.codes.en1998_3 import confinement, materials, rotation, shear, strength
from xlconfine.codes.en1998_3 import provisions as clause
from xlconfine.codes.en1998_3.hinge import (
    SPAN_FIELDS,
    Demand,
    Hinge,
    YieldState,
    covers_the_hinges,
    demands_of,
    hinge_of,
    planes_of,
    resultant_of,
)
from xlconfine.codes.en1998_3.options import EMPIRICAL, FIELDS
from xlconfine.errors import need
from xlconfine.member.load_case import Axis
from xlconfine.member.parts import BAR_AREA_FIELDS
from xlconfine.models.working import Provision, Words, Working
from xlconfine.quantity import FORCE, MOMENT, RATIO, STRESS, Flag, Real
from xlconfine.remarks import Code, Remark, Severity, note, warning

STIFFNESS_ALLOWANCE = 2  # the most by which the analysis may have overstated the secant stiffness to yield

_NO_AXIAL_CREDIT = Remark(
    Code.NO_CREDIT, Severity.NOTE, "this guide gives the wrap no credit for axial load: aci440-17 and cnr-dt200 do"
)
_TOO_LITTLE_ROTATION = warning(
    "the rotation is too small for the moment: take both from one analysis, with cracked stiffness"
)
_NOT_SEISMIC = note("no limit state is given (limit_state), so the moment resistance has partial factors")
_PAST_YIELD = note("the moment is over the resistance, so the column yields and relies on its rotation capacity")
_YIELDS_BOTH_WAYS = warning("the two moments together yield the column, and one has no rotation: give both rotations")
_FROM_THE_ROTATION = note("no shear is given, so that of the moment at this rotation is taken")
_TOO_LITTLE_SHEAR = "the given shear{} passes, but that of the moment at this rotation would fail"
_NO_ROTATION = note("no rotation is given, so the shear resistance takes its whole cyclic loss")

Rule = Callable[[Hinge, Demand], CheckResults]  # one check, in one plane of bending


# Axial load


def _axial_check(context: DesignContext, cases: Cases, working: Working) -> Iterator[Outcome]:
    """N against the axial resistance (EN 1992-1-1, 6.1), and against the range in which the other checks hold."""

    def of_group(alike: AlikeCases) -> Iterator[CheckResults]:
        working.heading("Axial load")
        if holds(alike.axial < 0):
            working.warn(True, "N is negative, which is tension: compression is positive")
            resistance, source = strength.tension_steps(context, working)
            results = CheckResults.of(TENSION, source, alike.numbers, -alike.axial, resistance, FORCE)
            yield results.with_steps(working, "utilisation", "-N/NtRd" if source is clause.RANGE else "-N/N_pull")
        else:
            resistance, source = strength.compression_steps(context, working)
            results = CheckResults.of(AXIAL, source, alike.numbers, alike.axial, resistance, FORCE)
            results.with_steps(working, "utilisation", "N/NRd")
            results.remarks = [(np.logical_not(results.passes), _NO_AXIAL_CREDIT)]
            yield results

    found = cases.each_group(of_group)
    yield from found
    if not all(np.all(results.passes) for results in found):
        yield Omission("other loads where N fails", "the guide's equations do not hold at such an axial load")
    yield Omission("P-delta", "second-order effects must be in the analysis that gave the loads")


@kept
def _axial_resistance(unwrapped: DesignContext, is_tension: bool) -> float:
    """The resistance to tension or to compression, which no wrap changes."""
    resistance, _ = (strength.tension_steps if is_tension else strength.compression_steps)(unwrapped, Working())
    return resistance


def _carries_its_axial_load(context: DesignContext, cases: AlikeCases) -> bool:
    """Whether N passes its own check. The other checks hold only where it does."""
    resistance = _axial_resistance(context.unwrapped, holds(cases.axial < 0))
    return holds(is_met(ratio(np.abs(cases.axial), resistance)))


# Each direction and sense


def _in_each_direction(
    context: DesignContext, demands: Sequence[Demand], rule: Rule, working: Working, load_name: str | None
) -> list[CheckResults]:
    """The results of a rule for each demand, in its worse sense of bending.

    Given a `load_name`, it warns where each direction passes and the root of the sum of their squares does not.
    """
    directions = [
        [rule(hinge_of(context, demand, plane, working), demand) for plane in planes_of(context, demand.axis)]
        for demand in demands
    ]
    worst = [reduce(np.maximum, (results.utilisation for results in senses)) for senses in directions]
    if load_name is not None and len(worst) > 1:
        about_x, about_y = worst
        is_too_much = is_met(np.maximum(about_x, about_y)) & ~is_met(np.hypot(about_x, about_y))
        remark = warning(f"each {load_name} is checked alone, and the two together would be too much")
        for results in directions[-1]:
            results.remarks.append((is_too_much, remark))
    return [
        results
        for senses, greatest in zip(directions, worst, strict=True)
        for results in _worse_sense(senses, greatest)
    ]


def _worse_sense(senses: Sequence[CheckResults], greatest: Real) -> Iterator[CheckResults]:
    """The results of the sense that governs each case: the first with the greatest utilisation, but for rounding."""
    is_undecided = np.True_
    for results in senses[:-1]:
        is_greatest = results.utilisation >= greatest * (1 - ROUNDING)
        has_same_verdict = results.passes == is_met(greatest)
        is_worst = is_undecided & is_greatest & has_same_verdict
        yield from results.where(is_worst)
        is_undecided = is_undecided & ~is_worst
    yield from senses[-1].where(is_undecided)


def _yield_steps(hinge: Hinge, demand: Demand) -> YieldState:
    """The state at yield. Unless its steps are shown, it is worked once for every check and count of plies."""
    if hinge.working.records:
        return rotation.yield_steps(hinge)
    bare, worked = hinge.context.unwrapped, demand.cases.kept
    if (key := (YieldState, bare, hinge.plane)) not in worked:
        working = Working()
        worked[key] = rotation.yield_steps(replace(hinge, context=bare, working=working)), working
    at_yield, remarks = worked[key]
    hinge.working.take_over(remarks)
    return at_yield


def _where_given(
    context: DesignContext,
    cases: Cases,
    working: Working,
    name: str,
    fields: Mapping[Axis, str],
    is_given: Callable[[Demand], bool],
    rule: Rule,
) -> Iterator[Outcome]:
    """A rule's results where its load is given, and an omission where it is not. `fields` are that load's inputs."""

    def of_group(alike: AlikeCases) -> Iterator[tuple[list[CheckResults], list[Demand]]]:
        demands = demands_of(context.column, alike)
        given, missing = list(filter(is_given, demands)), [demand for demand in demands if not is_given(demand)]
        is_carried = _carries_its_axial_load(context, alike)
        yield _in_each_direction(context, given, rule, working, name) if is_carried else [], missing

    counts = Counter[tuple[str, Axis]]()  # of the cases that do not give it
    for found, missing in cases.each_group(of_group):
        yield from found
        counts.update({(demand.direction, demand.axis): len(demand.cases.numbers) for demand in missing})
    for (direction, axis), count in counts.items():
        if count == len(cases):
            yield Omission(name + direction, f"give {fields[axis]} to check it")
        else:
            yield Omission(f"{name}{direction} in some cases", f"{count} of {len(cases)} cases do not give it")


# Chord rotation


def _rotation_clause(hinge: Hinge, limit_state: str) -> Provision:
    """The clause that gives the rotation capacity at this limit state."""
    if rotation.method_of(hinge.column) != EMPIRICAL:
        return clause.CURVATURE_YIELD if limit_state == "DL" else clause.CURVATURE
    if limit_state == "DL":
        return clause.YIELD_ROTATION
    is_confined = confinement.wrap_confines(hinge.column, Working()) and covers_the_hinges(hinge.unrecorded)
    return clause.WRAP_TERM if is_confined else clause.ULTIMATE


def _rotation_rule(hinge: Hinge, demand: Demand) -> CheckResults:
    """The chord rotation, against the capacity at its limit state (A.3.2.2 to 4)."""
    state = demand.limit_state
    capacity = rotation.capacity_steps(hinge, _yield_steps(hinge, demand), state)
    name, theta = f"chord rotation{demand.direction} at {state}", need(demand.rotation, "rotation").step(hinge.in_plane)
    results = CheckResults.of(name, _rotation_clause(hinge, state), demand.cases.numbers, theta, capacity, RATIO)
    results.remarks = [(True, remark) for remark in rotation.scatter_remarks(hinge.context, Severity.NOTE)]
    limit = f"chord rotation {hinge.plane.words}"
    return results.with_steps(hinge.in_plane, "utilisation_R", "theta_E/theta_R", limit)


def _rotation_check(context: DesignContext, cases: Cases, working: Working) -> Iterator[Outcome]:
    """The chord rotation in each direction that has one."""
    fields = {Axis.X: "rotation", Axis.Y: "rotation_y"}
    return _where_given(
        context, cases, working, "chord rotation", fields, lambda demand: demand.has_rotation, _rotation_rule
    )


# Moments: with a rotation they may pass the resistance, and without one they may not


def _moment_resistance_step(hinge: Hinge) -> Real:
    """MRd under N (EN 1992-1-1, 6.1), with the strengths of a ductile mechanism."""
    moment = strength.resistance_in_plane(hinge.context, hinge.fc, hinge.fs, hinge.N, hinge.plane.angle)
    return hinge.in_plane.step("M_Rd", Words("read: the diagram at N, with fc and fs"), moment, MOMENT, clause.BENDING)


def _yielding_moment_rule(hinge: Hinge, demand: Demand) -> CheckResults:
    """A moment that comes with a rotation, against MRd times the ductility (our own reading of A.3.2).

    A linear analysis gives moments over the resistance, by about the ductility that it demands, and no more.
    """
    at_yield, in_plane = _yield_steps(hinge, demand), hinge.in_plane
    ductility_capacity = rotation.capacity_steps(hinge, at_yield, demand.limit_state) / at_yield.rotation
    in_plane.heading(f"Bending {hinge.plane.words}")
    moment, resistance = need(demand.moment, "M").step(in_plane), _moment_resistance_step(hinge)
    theta_E = need(demand.rotation, "rotation").step(in_plane)
    ductility_demand = np.maximum(1.0, STIFFNESS_ALLOWANCE * theta_E / at_yield.rotation)
    equation = f"M_Rd*min(theta_R/theta_y, max(1, {STIFFNESS_ALLOWANCE}*theta_E/theta_y))"
    greatest_moment = resistance * np.minimum(ductility_capacity, ductility_demand)
    greatest_moment = in_plane.step("M_most", equation, greatest_moment, MOMENT, clause.WITH_ROTATION)
    name = f"bending{demand.direction} at {demand.limit_state}"
    results = CheckResults.of(name, clause.WITH_ROTATION, demand.cases.numbers, moment, greatest_moment, MOMENT)
    is_unexplained = moment > ductility_demand * resistance
    results.remarks = [(is_unexplained, _TOO_LITTLE_ROTATION), ((moment > resistance) & ~is_unexplained, _PAST_YIELD)]
    return results.with_steps(in_plane, "utilisation_M", "M_Ed/M_most", f"bending {hinge.plane.words}")


class _ElasticMoments(NamedTuple):
    """Moments that come with no rotation, as from an analysis with a behaviour factor, and so must be resisted."""

    cases: AlikeCases
    Mx: Real
    My: Real
    other_moment_yields: bool = False  # whether the moment about the other axis comes with a rotation


async def _elastic_results(context: DesignContext, moments: _ElasticMoments, working: Working) -> CheckResults:
    """The resultant moment, against MRd in its direction (EN 1992-1-1, 6.1)."""
    cases, Mx, My, other_moment_yields = moments
    working.heading(BENDING.capitalize())
    if np.any(My):
        context.geometry.need_x()
    is_seismic = cases.limit_state is not None
    strength_step = materials.ductile_step if is_seismic else materials.brittle_step
    fc, fy = (strength_step(context.column, working, symbol) for symbol in ("fc", "fs"))
    moment = need(resultant_of("M_res", MOMENT, {"M": Mx, "My": My}), "M").step(working)
    moment_angle = np.arctan2(My + 0.0, Mx + 0.0)  # the sums turn -0.0, which has another angle, into 0.0
    resistance = await strength.moment_resistances(context, fc, fy, cases.axial, moment_angle)
    equation = Words(f"read: the diagram at N, with {'fc and fs' if is_seismic else 'fc_d and fs_d'}")
    resistance = working.step("MRd", equation, resistance, MOMENT, clause.BENDING)
    results = CheckResults.of(BENDING, clause.BENDING, cases.numbers, moment, resistance, MOMENT)
    results.remarks = [(not is_seismic, _NOT_SEISMIC)]
    results.with_steps(working, "utilisation_NM", "M_res/MRd")
    if other_moment_yields:
        both = _ElasticMoments(cases, cases.moment(Axis.X), cases.moment(Axis.Y))
        together = await _elastic_results(context, both, Working())
        results.remarks.append((results.passes & np.logical_not(together.passes), _YIELDS_BOTH_WAYS))
    return results


def _must_stay_elastic(context: DesignContext, cases: AlikeCases, rotating: Sequence[Demand]) -> bool:
    """Whether the moments must be resisted: at DL, or where no rotation is large enough to show yielding."""
    if cases.limit_state == "DL":
        return True
    is_elastic: Flag = True
    for demand in rotating:
        for plane in planes_of(context, demand.axis):
            theta_y = _yield_steps(hinge_of(context, demand, plane, Working()), demand).rotation
            is_elastic = is_elastic & (STIFFNESS_ALLOWANCE * need(demand.rotation, "rotation").value <= theta_y)
    return holds(is_elastic)


async def _moment_check(context: DesignContext, cases: Cases, working: Working) -> list[CheckResults]:
    """Each moment: with its rotation where the column may yield, and otherwise against the resistance."""

    def of_group(alike: AlikeCases) -> Iterator[CheckResults | _ElasticMoments]:
        if not _carries_its_axial_load(context, alike):
            return
        demands = demands_of(context.column, alike)
        rotating = [demand for demand in demands if demand.has_rotation and demand.moment is not None]
        elastic = {axis: alike.moment(axis) for axis in Axis if holds(alike.moment(axis) != 0)}
        is_biaxial = len(elastic) == 2
        act_together = is_biaxial and _must_stay_elastic(context, alike, rotating)
        yield from _in_each_direction(
            context, rotating, _yielding_moment_rule, working, None if act_together else "moment"
        )
        if not act_together:
            yielding = {axis for demand in rotating for axis in demand.axes}
            elastic = {axis: moment for axis, moment in elastic.items() if axis not in yielding}
        if elastic:
            Mx, My = (elastic.get(axis, 0.0) for axis in Axis)
            yield _ElasticMoments(alike, Mx, My, other_moment_yields=is_biaxial and len(elastic) == 1)

    return [
        await _elastic_results(context, found, working) if isinstance(found, _ElasticMoments) else found
        for found in cases.each_group(of_group)
    ]


# Shear


def _plastic_ductility_step(hinge: Hinge, demand: Demand, at_yield: YieldState) -> Real:
    """mu_pl, the plastic part of the ductility demand (Eq A.12).

    A moment over the resistance shows a ductility of at least M_Ed/M_Rd.
    """
    in_plane = hinge.in_plane
    if demand.rotation is None:
        return in_plane.step(
            "mu_pl", "5", shear.GREATEST_DUCTILITY, RATIO, "the most that counts, as no rotation is given"
        )
    ductility, text = demand.rotation.step(in_plane) / at_yield.rotation, "theta_E/theta_y"
    if demand.moment is not None and holds((resistance := _moment_resistance_step(hinge)) > 0):
        ductility, text = np.maximum(ductility, demand.moment.step(in_plane) / resistance), f"{text}, M_Ed/M_Rd"
    return in_plane.step("mu_pl", f"max({text}, 1) - 1", np.maximum(ductility, 1.0) - 1, RATIO, clause.SHEAR)


def _shear_of_rotation_step(hinge: Hinge, demand: Demand, at_yield: YieldState) -> Real:
    """The shear in N that goes with the rotation (C8.7.2.3.5).

    The bars may be stronger than they were found to be, so here the confidence factor multiplies.
    """
    column, in_plane, source = hinge.column, hinge.in_plane, clause.SHEAR_DEMAND
    factor = hinge.options.confidence_factor
    fc = hinge.working.step("fc_up", "fco*confidence_factor", column.concrete.strength * factor, STRESS, source)
    fy = hinge.working.step("fs_up", "fy*confidence_factor", need(column.bars.fy, "fy") * factor, STRESS, source)
    moment = strength.resistance_in_plane(hinge.context, fc, fy, hinge.N, hinge.plane.angle)
    moment = in_plane.step("M_up", Words("read: the diagram at N, with fc_up and fs_up"), moment, MOMENT, source)
    mobilised, text = need(demand.rotation, "rotation").step(in_plane) / at_yield.rotation, "theta_E/theta_y"
    if demand.moment is not None and holds(moment > 0):
        mobilised, text = np.maximum(mobilised, demand.moment.step(in_plane) / moment), f"max({text}, M_Ed/M_up)"
    force = np.minimum(mobilised, 1.0) * moment / hinge.shear_span
    return in_plane.step("V_Ed", f"min({text}, 1)*M_up/Lv", force, FORCE, source)


def _shear_rule(hinge: Hinge, demand: Demand) -> CheckResults:
    """The shear, against the cyclic resistance at the case's rotation (Eq A.12)."""
    at_yield = _yield_steps(hinge, demand)
    contributions = shear.contribution_steps(hinge, at_yield)
    plastic_ductility = _plastic_ductility_step(hinge, demand, at_yield)
    resistance, source = contributions.resistance_steps(plastic_ductility, hinge.in_plane)
    is_given = demand.has_shear
    force = (
        need(demand.shear, "Vy").step(hinge.in_plane) if is_given else _shear_of_rotation_step(hinge, demand, at_yield)
    )
    results = CheckResults.of(f"shear{demand.direction}", source, demand.cases.numbers, force, resistance, FORCE)
    results.remarks = [(not is_given, _FROM_THE_ROTATION), (demand.rotation is None, _NO_ROTATION)]
    if is_given and demand.has_rotation:
        would_fail = (force <= resistance) & (resistance < _shear_of_rotation_step(hinge.unrecorded, demand, at_yield))
        results.remarks.append((would_fail, warning(_TOO_LITTLE_SHEAR.format(demand.direction))))
    return results.with_steps(hinge.in_plane, "utilisation_V", "V_Ed/VRd", f"shear {hinge.plane.words}")


def _shear_check(context: DesignContext, cases: Cases, working: Working) -> Iterator[Outcome]:
    """The shear in each direction that has one, or that has a rotation, which a column cannot reach without shear."""

    def calls_for_shear(demand: Demand) -> bool:
        return demand.has_rotation or demand.has_shear

    return _where_given(context, cases, working, "shear", {Axis.X: "Vy", Axis.Y: "Vx"}, calls_for_shear, _shear_rule)


_SECTION_FIELDS = BAR_AREA_FIELDS | {"fy", "Es", "Ec", "cover", "tie_dia", "N", "limit_state"}
_HINGE_FIELDS = (
    _SECTION_FIELDS
    | SPAN_FIELDS
    | {"rotation", "rotation_y", "fibre", "eps_su", "deduct_bars", *(field.name for field in FIELDS)}
)
CHECKS = (
    Check(_axial_check, _SECTION_FIELDS, "enlarge the section, or reduce N", wrap_helps=False),
    Check(_rotation_check, _HINGE_FIELDS, "add a jacket, or stiffen the structure to reduce the rotation"),
    Check(
        _moment_check,
        _HINGE_FIELDS | {"M", "My"},
        "add bars or a jacket, or give the rotation that goes with the moment",
    ),
    Check(
        _shear_check,
        _HINGE_FIELDS | SHEAR_FIELDS | {"fct", "wrap_height"},
        "enlarge the section, or add a steel or concrete jacket",
    ),
)
