"""Axial load with bending about one axis or both, against the guide's interaction surface."""

from collections.abc import Sequence
from itertools import accumulate

import numpy as np

from xlconfine.checks.axial import SECTION_FIELDS
from xlconfine.checks.bending_steps import CheckedLoad, bending_steps
from xlconfine.checks.cases import Cases
from xlconfine.checks.context import DesignContext, kept
from xlconfine.checks.design_loads import DesignLoad, design_load_steps, design_loads
from xlconfine.checks.guide import Check, SectionRules
from xlconfine.checks.result import NO_LIMIT, ByCase, CheckResults, is_met
from xlconfine.member.load_case import Axis
from xlconfine.models.working import Provision, Working
from xlconfine.quantity import FORCE, MOMENT, Array, Flag, Mask
from xlconfine.remarks import Code, Remark, note, warning
from xlconfine.section.interaction_surface import InteractionSurface
from xlconfine.section.radial import RadialLoads, Utilisations

FEW_BARS = 8  # round a circle: under this, where they lie matters

_CAPPED = note("the axial cap governs")
_NO_BIAXIAL_RULE = note("the guide has no biaxial rule for wraps, so its construction is applied at each angle")
_ONE_MOMENT = {
    axis: note(f"M{axis} alone does worse than Mx and My together, so the demand and resistance are those of M{axis}")
    for axis in Axis
}
_BARS_ON_THE_AXIS = note(
    "the bars are given by depth alone, so across b they are taken on the centre line, the worst place"
)
_BAR_AT_THE_TOP = note("one bar is taken at the top: with so few, a ring that is turned can be several per cent weaker")
_TOO_SLENDER = warning(
    "the column is too slender for its load, so its moment is more than the one shown", Code.TOO_SLENDER
)
_SLENDER_ON_ITS_WRAP = warning(
    "a slender column relies on its wrap here, and the magnifier was made for unwrapped columns"
)


def _radial(context: DesignContext, loads: Sequence[DesignLoad]) -> RadialLoads:
    forces = np.concatenate([load.forces for load in loads], axis=1)
    return RadialLoads(context.geometry, forces, tries_each_moment_alone=True)


@kept
def _radial_for_any_wrap(cases: Cases, unwrapped: DesignContext) -> RadialLoads:
    return _radial(unwrapped, design_loads(cases, unwrapped))


async def _check(context: DesignContext, cases: Cases, working: Working) -> list[CheckResults]:
    """Each design load over the resistance at its own eccentricity: on the ray from the origin through it."""
    loads = design_load_steps(cases, context, working) if working.records else design_loads(cases, context.unwrapped)
    if not loads:
        return []
    capacity = context.capacity_steps(working)
    radial = _radial(context, loads) if working.records else _radial_for_any_wrap(cases, context.unwrapped)
    found = unwrapped = await radial.against(capacity.surfaces, working.records, cases.needs_each)
    if len(capacity.surfaces) > 1 and any(load.slenderness is not None for load in loads):
        unwrapped = await radial.against(capacity.surfaces[:1], needs_each=cases.needs_each)
    working.remark((context.column.bars.bars or FEW_BARS) < FEW_BARS, _BAR_AT_THE_TOP)
    checked = []
    ends = list(accumulate(len(load.cases) for load in loads))
    for load, start, end in zip(loads, [0, *ends], ends, strict=False):
        own = found.part(slice(start, end))
        checked.append(_checked(context, capacity.surfaces, load, own, unwrapped.ratio[start:end]))
    if working.records:
        bending_steps(context, capacity, checked, working)
    return [one.results for one in checked]


def _checked(
    context: DesignContext,
    surfaces: Sequence[InteractionSurface],
    load: DesignLoad,
    found: Utilisations,
    unwrapped: Array,
) -> CheckedLoad:
    """The results of one design load, with their clauses and remarks. `unwrapped` is its utilisation with no wrap."""
    rules, (N, Mx, My), utilisation = context.guide.rules, found.load, found.ratio
    uses_wrap = np.array([surface.uses_wrap for surface in surfaces])[found.surface]
    at_the_cap = N / np.array([surface.axial_cap for surface in surfaces])[found.surface]
    is_capped = utilisation - at_the_cap <= 1e-9 * utilisation
    is_biaxial = (load.forces[1:] != 0).all(0)  # as given: in `found`, one moment may have been left out

    # Past its limit on N a slender column's moment is not known, so that limit stands for it.
    is_too_slender = fails_by_slenderness = np.zeros(len(N), bool)
    if load.slenderness is not None:
        is_too_slender = ~is_met(load.slenderness)
        fails_by_slenderness = is_too_slender & (load.slenderness > utilisation)
        utilisation = np.where(fails_by_slenderness, load.slenderness, utilisation)
    is_capped &= ~fails_by_slenderness
    on_the_surface = ~(is_capped | fails_by_slenderness)
    governs_alone = {Axis.X: on_the_surface & is_biaxial & (My == 0), Axis.Y: on_the_surface & is_biaxial & (Mx == 0)}

    remarks: list[tuple[Flag, Remark]] = [
        (found.surface == at, remark) for at, one in enumerate(surfaces) for remark in one.remarks_for(context.plies)
    ]
    remarks += [(is_capped, _CAPPED), *((governs_alone[axis], _ONE_MOMENT[axis]) for axis in Axis)]
    remarks += [(uses_wrap & cases, remark) for cases, remark in rules.wrap_warnings(context.column, load.forces)]
    remarks.append((uses_wrap & is_biaxial, _NO_BIAXIAL_RULE))
    if load.slenderness is not None:
        remarks.append((uses_wrap & ~is_met(unwrapped), _SLENDER_ON_ITS_WRAP))
    if not context.geometry.has_x:
        remarks.append((My != 0, _BARS_ON_THE_AXIS))
    remarks.append((is_too_slender, _TOO_SLENDER))

    moment = np.hypot(Mx, My)
    is_a_moment = on_the_surface & (moment != 0)
    demand = np.where(is_a_moment, moment, np.abs(N))
    resistance = np.divide(demand, utilisation, out=np.full(len(N), NO_LIMIT), where=utilisation != 0)
    clause = _clause(rules, load, fails_by_slenderness, uses_wrap & on_the_surface, is_biaxial, governs_alone)
    quantity = ByCase([(is_a_moment, MOMENT)], FORCE)
    results = CheckResults(
        load.check, clause, load.cases, demand, resistance, quantity, utilisation, remarks, load.forces
    )
    return CheckedLoad(load, found, results, is_capped, is_too_slender, fails_by_slenderness, governs_alone)


def _clause(
    rules: SectionRules,
    load: DesignLoad,
    fails_by_slenderness: Mask,
    by_the_wrap: Mask,
    is_biaxial: Mask,
    governs_alone: dict[Axis, Mask],
) -> ByCase[Provision]:
    """The clause that gives each resistance. `governs_alone` says where one moment does worse without the other."""
    plain = rules.bending_clause if load.has_given_moments else rules.eccentricity_clause
    by_the_wrap = by_the_wrap & load.has_given_moments
    options: list[tuple[Flag, Provision]] = [(fails_by_slenderness, rules.slenderness_clause)]
    for axis in (axis for axis in Axis if governs_alone[axis].any()):
        wrapped = rules.biaxial_clause._replace(clause=f"{rules.wrapped_clause.clause}, M{axis} alone")
        options.append((governs_alone[axis] & by_the_wrap, wrapped))
        options.append((governs_alone[axis], plain._replace(clause=f"{plain.clause}, M{axis} alone")))
    options += [(by_the_wrap & is_biaxial, rules.biaxial_clause), (by_the_wrap, rules.wrapped_clause)]
    return ByCase(options, plain)


WITH_BENDING = Check(_check, SECTION_FIELDS, "add bars, or enlarge the section")
