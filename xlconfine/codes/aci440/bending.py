"""12.2 and Appendix D: axial load with bending, on top of the ACI 318 diagram.

Forces are in N, compression positive, moments in Nmm and stresses in MPa.
"""

from functools import partial

import numpy as np

from xlconfine.checks.context import DesignContext, kept
from xlconfine.codes.aci440 import confinement
from xlconfine.codes.aci440 import provisions as clause
from xlconfine.codes.aci440.axial import CONCRETE_SHARE, PHI_TENSION, AxialStrength, axial_steps
from xlconfine.codes.aci440.confinement import CRUSHING_STRAIN, Concrete
from xlconfine.codes.aci440.options import AciOptions
from xlconfine.codes.aci440.simplified_diagram import SimplifiedDiagram, SmallEccentricity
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


def strength_reduction_factor(
    net_tensile_strain: Array, phi: Real, yield_strain: Real, tension_controlled: Real
) -> Real:
    """phi, which rises to 0.9 as the section becomes tension-controlled (ACI 318-14, Table 21.2.2).

    The argument `phi` is that of a compression-controlled section. These strains are positive in tension.
    """
    transition = (net_tensile_strain - yield_strain) / (tension_controlled - yield_strain)
    return phi + (PHI_TENSION - phi) * np.minimum(np.maximum(transition, 0.0), 1.0)


def _unwrapped_steps(context: DesignContext, axial: AxialStrength, working: Working) -> UltimateSurface:
    """The interaction surface of ACI 318-14, 22.2: Whitney's block, less the concrete that the bars displace."""
    column, fc, fy = context.column, context.column.concrete.strength, axial.fy
    equation = "min(max(0.85 - 0.05*(fco - 28)/7, 0.65), 0.85)"
    beta1 = working.step("beta1", equation, block_depth_factor(fc), RATIO, clause.UNWRAPPED, dimensional=True)
    stress, yield_strain = CONCRETE_SHARE * fc, fy / column.bars.Es
    edge_strain = (1 - beta1) * CRUSHING_STRAIN  # at the depth beta1 c, where the block ends
    tension_controlled = tension_controlled_strain(yield_strain)
    laws = DesignLaws(
        ultimate_strain=CRUSHING_STRAIN,
        concrete=ConcreteLaw(Formula(constant, (stress,)), kinks=(edge_strain,), gauss_points=2),
        Es=column.bars.Es,
        fy=fy,
        displaced=DisplacedConcrete(stress, edge_strain, column.bars.bar_dia or USUAL_BAR * column.outline.depth),
        reduction_factor=Formula(strength_reduction_factor, (axial.phi, yield_strain, tension_controlled)),
    )
    at_yield = f"{axial.fy_symbol}/Es"
    texts = LawTexts(
        source=clause.UNWRAPPED,
        ultimate_strain=str(CRUSHING_STRAIN),
        concrete_stress="0.85*fco",
        compressed_area=Words("measured: within beta1 c of the compressed fibre"),
        fy=axial.fy_symbol,
        reduction_factor=f"min(max(phi + (0.9 - phi)*(eps_far - {at_yield})/max(0.005 - {at_yield}, 0.002), phi), 0.9)",
    )
    return UltimateSurface(context.geometry, laws, texts, axial.unwrapped, (tension_controlled,))


def _confined_surface(
    unwrapped: UltimateSurface, axial: AxialStrength, concrete: Concrete, strain_symbol: str
) -> UltimateSurface:
    """The surface on which points B and C lie (Eqs D-1 to D-3), with no 0.85 and no deduction for the bars."""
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
        ultimate_strain=strain_symbol,
        concrete_stress=Words("integrated: the mean stress on the curve"),
        compressed_area=Words("measured: within c of the compressed fibre"),
        reduction_factor="phi",
    )
    return UltimateSurface(unwrapped.geometry, laws, texts, axial.resistance)


def _point_a(context: DesignContext, axial: AxialStrength) -> Array:
    """N, Mx and My under uniform strain. The moments are zero unless the bars are off centre."""
    if not context.is_off_centre:
        return np.array([axial.resistance, 0.0, 0.0])
    net_stress = np.full(len(context.geometry.area), axial.fy - CONCRETE_SHARE * axial.fcc)
    _, Mx, My = axial.factor * context.geometry.bar_forces(net_stress)
    return np.array([axial.resistance, Mx, My])


def axial_resistance(context: DesignContext, working: Working, with_bending: bool) -> float:
    """phi Pn,max in N (Eqs 12.1a and 12.1b). With bending it is point A of the diagram, which is worked once."""
    if working.records or not with_bending:
        return axial_steps(context.column, working, with_bending).resistance
    axial, remarks = _axial_strength(context)
    working.take_over(remarks)
    return axial.resistance


@kept
def _axial_strength(context: DesignContext) -> tuple[AxialStrength, Working]:
    """That at point A, with the working that holds its remarks."""
    working = Working()
    return axial_steps(context.column, working, with_bending=True), working


def _concrete_steps(column: Column, working: Working) -> Concrete:
    """The confined concrete of points B and C."""
    working.heading("Confined concrete, with bending")
    concrete = confinement.concrete_steps(column, working, bending=True)
    working.note("the 0.01 strain limit cuts the curve for bending, and f′cc with it", concrete.is_strain_limited)
    return concrete


@kept
def _materials(context: DesignContext) -> tuple[AxialStrength, Concrete, Working]:
    """The axial strength and the concrete of the diagram, with the working that holds their remarks."""
    (axial, remarks), working = _axial_strength(context), Working()
    working.take_over(remarks)
    return axial, _concrete_steps(context.column, working), working


@kept
def _unwrapped_surface(unwrapped: DesignContext) -> UltimateSurface:
    """The surface of ACI 318, which every count of plies shares."""
    axial, _, _ = _materials(unwrapped)
    return _unwrapped_steps(unwrapped, axial, Working())


@kept
def _simplified_diagram(context: DesignContext) -> SimplifiedDiagram | None:
    """The diagram for this count of plies, with symbols fit for a heavier wrap's working; None with no credit."""
    (axial, concrete, _), unwrapped = _materials(context), _unwrapped_surface(context.unwrapped)
    if axial.resistance <= axial.unwrapped:
        return None
    confined = _confined_surface(unwrapped, axial, concrete, "ecu_k")
    steps = partial(_lighter_wrap_steps, context.column)
    return SimplifiedDiagram(unwrapped, confined, _point_a(context, axial), context.plies, steps)


@kept
def _small_eccentricity(context: DesignContext, axial: AxialStrength) -> SmallEccentricity:
    """The surface on which the pure axial resistance holds up to e = 0.1 h (12.2)."""
    return SmallEccentricity(context.geometry, _point_a(context, axial), axial.resistance > axial.unwrapped)


def _lighter_wrap_steps(column: Column, working: Working) -> None:
    """Shows the confined concrete of a lighter wrap, whose diagram resists the load better."""
    working.heading("Confined concrete, with the plies that do best")
    working.step(
        "plies_k", Words("searched: the count whose lines lie outermost"), column.wrap.plies, RATIO, clause.FEWER_PLIES
    )
    confinement.concrete_steps(column, working.renamed(_WITH_FEWER_PLIES), bending=True)


def surfaces(context: DesignContext, working: Working) -> list[InteractionSurface]:
    """The unwrapped interaction surface, and the simplified diagram through C, B and A where the wrap is credited.

    Point C rises as plies are added, and the line up to it can then drop. So the diagrams of fewer plies count too.
    """
    if working.records:  # from the steps as they stand, which an audit may have changed
        axial = axial_steps(context.column, working, with_bending=True)
        concrete = _concrete_steps(context.column, working)
        working.heading("Without the wrap")
        unwrapped = _unwrapped_steps(context, axial, working)
        confined = _confined_surface(unwrapped, axial, concrete, "ecu")
        own_diagram: SimplifiedDiagram | None = SimplifiedDiagram(
            unwrapped, confined, _point_a(context, axial), context.plies
        )
    else:
        axial, _, remarks = _materials(context)
        working.take_over(remarks)
        unwrapped = _unwrapped_surface(context.unwrapped)
        own_diagram = _simplified_diagram(context.with_plies(context.plies))
    found: list[InteractionSurface | None] = [unwrapped]
    if AciOptions.of(context.column).small_eccentricity:
        found.append(_small_eccentricity(context, axial))
    if axial.resistance > axial.unwrapped:
        found += [*(_simplified_diagram(context.with_plies(plies)) for plies in context.lighter_wraps), own_diagram]
    return [surface for surface in found if surface is not None]
