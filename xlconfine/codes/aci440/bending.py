"""12.2 and Appendix D: axial load with bending, on top of the ACI 318 diagram."""

from functools import partial

import numpy as np

from xlconfine.checks.context import DesignContext, kept
from xlconfine.codes.aci440 import confinement
from xlconfine.codes.aci440 import provisions as clause
from xlconfine.codes.aci440.axial import CONCRETE_SHARE, PHI_TENSION, Axial, axial_steps
from xlconfine.codes.aci440.confinement import CRUSHING_STRAIN, Concrete
from xlconfine.codes.aci440.lines import SmallEccentricity, WrappedLines
from xlconfine.codes.aci440.options import AciOptions
from xlconfine.member.column import Column
from xlconfine.models.working import Words, Working, suffixed
from xlconfine.quantity import RATIO, Array, Real
from xlconfine.section.design_laws import ConcreteLaw, DesignLaws, DisplacedConcrete, Formula, LawTexts, constant
from xlconfine.section.interaction_surface import InteractionSurface
from xlconfine.section.ultimate import UltimateSurface

TENSION_CONTROLLED = 0.005
LEAST_TRANSITION = 0.002  # of strain past yield, which matters only where fy/Es is over 0.003
USUAL_BAR = 0.04  # of the depth: stands in for bar_dia where that is not given
_WITH_FEWER_PLIES = suffixed("k", *confinement.SYMBOLS, "t", "K", "plies")


def block_depth_factor(fc: float) -> float:
    """beta1 (ACI 318-14, Table 22.2.2.4.3), with f'c in MPa."""
    return min(max(0.85 - 0.05 * (fc - 28) / 7, 0.65), 0.85)


def tension_controlled_strain(yield_strain: float) -> float:
    """The net tensile strain from which phi is 0.9 (ACI 318-14, Table 21.2.2)."""
    return max(TENSION_CONTROLLED, yield_strain + LEAST_TRANSITION)


def strength_factor(net_tensile_strain: Array, phi: Real, yield_strain: Real, tension_controlled: Real) -> Real:
    """phi, which rises to 0.9 as the far bars go from yield to tension-controlled (ACI 318-14, Table 21.2.2)."""
    share = (net_tensile_strain - yield_strain) / (tension_controlled - yield_strain)
    return phi + (PHI_TENSION - phi) * np.minimum(np.maximum(share, 0.0), 1.0)


def _unwrapped_steps(context: DesignContext, axial: Axial, working: Working) -> UltimateSurface:
    """The surface of ACI 318-14, 22.2: Whitney's block, less the concrete that the bars take the place of."""
    column, fc, fy = context.column, context.column.concrete.strength, axial.fy
    equation = "min(max(0.85 - 0.05*(fco - 28)/7, 0.65), 0.85)"
    beta1 = working.step("beta1", equation, block_depth_factor(fc), RATIO, clause.UNWRAPPED, dimensional=True)
    stress, edge_strain, yield_strain = CONCRETE_SHARE * fc, (1 - beta1) * CRUSHING_STRAIN, fy / column.bars.Es
    tension_controlled = tension_controlled_strain(yield_strain)
    laws = DesignLaws(
        ultimate_strain=CRUSHING_STRAIN,
        concrete=ConcreteLaw(Formula(constant, (stress,)), kinks=(edge_strain,), gauss_points=2),
        Es=column.bars.Es,
        fy=fy,
        displaced=DisplacedConcrete(stress, edge_strain, column.bars.bar_dia or USUAL_BAR * column.outline.depth),
        reduction_factor=Formula(strength_factor, (axial.phi, yield_strain, tension_controlled)),
    )
    at_yield = f"{axial.fy_text}/Es"
    texts = LawTexts(
        source=clause.UNWRAPPED,
        ultimate_strain=str(CRUSHING_STRAIN),
        concrete_stress="0.85*fco",
        compressed_area=Words("measured: within beta1 c of the compressed fibre"),
        fy=axial.fy_text,
        reduction_factor=f"min(max(phi + (0.9 - phi)*(eps_far - {at_yield})/max(0.005 - {at_yield}, 0.002), phi), 0.9)",
    )
    return UltimateSurface(context.geometry, laws, texts, axial.unwrapped, (tension_controlled,))


def _confined(unwrapped: UltimateSurface, axial: Axial, concrete: Concrete, ultimate_strain: str) -> UltimateSurface:
    """The surface of points B and C (Eqs D-1 to D-3), which carry no 0.85 and no deduction for the bars."""
    if concrete.curve is None:
        return unwrapped
    laws = unwrapped.laws._replace(
        ultimate_strain=concrete.confinement.ecu,
        concrete=ConcreteLaw(concrete.curve, kinks=(0.0, concrete.transition), gauss_points=3),
        displaced=None,
        reduction_factor=Formula(constant, (axial.phi,)),
    )
    texts = unwrapped.texts._replace(
        source=clause.WRAPPED,
        ultimate_strain=ultimate_strain,
        concrete_stress=Words("integrated: the mean stress on the curve"),
        compressed_area=Words("measured: within c of the compressed fibre"),
        reduction_factor="phi",
    )
    return UltimateSurface(unwrapped.geometry, laws, texts, axial.resistance)


def _point_a(context: DesignContext, axial: Axial) -> Array:
    """N, Mx and My under uniform strain. The moments are zero unless the bars are off centre."""
    if not context.is_off_centre:
        return np.array([axial.resistance, 0.0, 0.0])
    net_stress = np.full(len(context.geometry.area), axial.fy - CONCRETE_SHARE * axial.fcc)
    return np.array([axial.resistance, *axial.factor * context.geometry.bar_forces(net_stress)[1:]])


def _material_steps(column: Column, working: Working) -> tuple[Axial, Concrete]:
    """Point A, and the concrete of points B and C."""
    axial = axial_steps(column, working, with_bending=True)
    working.heading("Confined concrete, with bending")
    concrete = confinement.concrete_steps(column, working, bending=True)
    working.note("the 0.01 strain limit cuts the curve for bending, and f′cc with it", concrete.is_cut)
    return axial, concrete


@kept
def _materials(context: DesignContext) -> tuple[Axial, Concrete, Working]:
    working = Working()
    return *_material_steps(context.column, working), working


@kept
def _unwrapped(unwrapped: DesignContext) -> UltimateSurface:
    return _unwrapped_steps(unwrapped, _materials(unwrapped)[0], Working())


@kept
def _lines(context: DesignContext) -> WrappedLines | None:
    """Those of its own count of plies, as a heavier wrap would show them; None where they get no credit."""
    (axial, concrete, _), unwrapped = _materials(context), _unwrapped(context.unwrapped)
    if axial.resistance <= axial.unwrapped:
        return None
    confined, steps = _confined(unwrapped, axial, concrete, "ecu_k"), partial(_lighter_wrap_steps, context.column)
    return WrappedLines(unwrapped, confined, _point_a(context, axial), context.plies, steps)


@kept
def _small_eccentricity(context: DesignContext, axial: Axial) -> SmallEccentricity:
    return SmallEccentricity(context.geometry, _point_a(context, axial), axial.resistance > axial.unwrapped)


def _lighter_wrap_steps(column: Column, working: Working) -> None:
    working.heading("Confined concrete, with the plies that do best")
    working.step(
        "plies_k", Words("searched: the count whose lines lie outermost"), column.wrap.plies, RATIO, clause.FEWER_PLIES
    )
    confinement.concrete_steps(column, working.renamed(_WITH_FEWER_PLIES), bending=True)


def surfaces(context: DesignContext, working: Working) -> list[InteractionSurface]:
    """The unwrapped surface, widened by the lines through C, B and A where the guide credits the wrap.

    Point C rises as plies are added, and the line up to it can then drop. So the lines of fewer plies count too.
    """
    if working.records:  # from the steps as they stand, which an audit may have changed
        axial, concrete = _material_steps(context.column, working)
        working.heading("Without the wrap")
        unwrapped = _unwrapped_steps(context, axial, working)
        confined = _confined(unwrapped, axial, concrete, "ecu")
        own_lines: WrappedLines | None = WrappedLines(unwrapped, confined, _point_a(context, axial), context.plies)
    else:
        axial, _, said = _materials(context)
        working.take_over(said)
        unwrapped, own_lines = _unwrapped(context.unwrapped), _lines(context.with_plies(context.plies))
    found: list[InteractionSurface | None] = [unwrapped]
    if AciOptions.of(context.column).small_eccentricity:
        found.append(_small_eccentricity(context, axial))
    if axial.resistance > axial.unwrapped:
        found += [*(_lines(context.with_plies(plies)) for plies in context.lighter_wraps), own_lines]
    return [surface for surface in found if surface is not None]
