"""Axial load, alone (4.5.2) and with bending (NTC 4.1.2.3.4, and Appendix F for the wrap).

Forces are in N, compression positive, moments in Nmm and stresses in MPa.
"""

from typing import NamedTuple

import numpy as np

from xlconfine.checks.context import DesignContext, kept
from xlconfine.codes import wrap_limits
from xlconfine.codes.cnr_dt200 import confinement
from xlconfine.codes.cnr_dt200 import provisions as clause
from xlconfine.codes.cnr_dt200.confinement import CRUSHING_STRAIN, EPS_C2, Concrete, design_curve
from xlconfine.member.column import Column
from xlconfine.models.working import Words, Working
from xlconfine.quantity import FORCE, RATIO, Array, Mask
from xlconfine.remarks import Remark, warning
from xlconfine.section.design_laws import ConcreteLaw, DesignLaws, LawTexts
from xlconfine.section.interaction_surface import InteractionSurface
from xlconfine.section.ultimate import UltimateSurface

GAMMA_RD = 1.10
SMALL_ECCENTRICITY = 0.1  # of the side. The guide gives no figure, so this is ACI's; it decides only a warning
_NEEDS_LENGTHWISE_FRP = warning("at so large an eccentricity the guide grants this gain only with lengthwise FRP")


class AxialResistance(NamedTuple):
    unwrapped: float  # NRd in compression without the wrap
    resistance: float  # NRcc,d, with it
    concrete: Concrete
    gamma_Rd: float


def axial_resistance(Ac: float, fc: float, gamma_Rd: float, As: float, fyd: float) -> float:
    """NRcc,d = Ac fccd/gamma_Rd + As fyd (4.5.2), in N from mm2 and MPa."""
    return Ac * fc / gamma_Rd + As * fyd


def axial_steps(column: Column, working: Working) -> AxialResistance:
    """The resistance to compression, without the wrap and with it (4.5.2).

    Ac is the gross area, and gamma_Rd also stays without a wrap, so that the two share one equation.
    """
    concrete = confinement.concrete_steps(column, working)
    working.heading("Axial resistance")
    Ac, As = wrap_limits.gross_area_step(column, working), wrap_limits.steel_area_step(column, working)
    fyd, steel_term = (confinement.fyd_step(column, working), " + Ast*fyd") if As else (0.0, "")
    gamma_Rd = working.step("gamma_Rd", str(GAMMA_RD), GAMMA_RD, RATIO, clause.MODEL_FACTOR)
    unwrapped, wrapped = (
        axial_resistance(Ac, fc, gamma_Rd, As, fyd) for fc in (concrete.fcd, concrete.confinement.fcc)
    )
    unwrapped = working.step("NRd0", f"Ag*fcd/gamma_Rd{steel_term}", unwrapped, FORCE, clause.AXIAL)
    wrapped = working.step("NRd", f"Ag*fcc/gamma_Rd{steel_term}", wrapped, FORCE, clause.AXIAL)
    return AxialResistance(unwrapped, wrapped, concrete, gamma_Rd)


def tension_steps(column: Column, working: Working) -> float:
    """The resistance to tension, As fyd (NTC 4.1.2.3.4), as a positive number."""
    resistance = wrap_limits.steel_area_step(column, working) * confinement.fyd_step(column, working)
    return working.step("NtRd", "Ast*fyd", resistance, FORCE, clause.UNWRAPPED)


def _unwrapped_surface(context: DesignContext, axial: AxialResistance, fyd: float) -> UltimateSurface:
    """The interaction surface of NTC 4.1.2.3.4, with no gamma_Rd, capped at the axial resistance."""
    fcd = axial.concrete.fcd
    concrete = ConcreteLaw(design_curve(fcd, fcd, CRUSHING_STRAIN), kinks=(0.0, EPS_C2), gauss_points=3)
    laws = DesignLaws(CRUSHING_STRAIN, concrete, context.column.bars.Es, fyd, pivot_strain=EPS_C2)
    texts = LawTexts(
        source=clause.UNWRAPPED,
        ultimate_strain=str(CRUSHING_STRAIN),
        concrete_stress=Words("integrated: the mean stress of the parabola-rectangle"),
        compressed_area=Words("measured: within c of the compressed fibre"),
        fy="fyd",
    )
    return UltimateSurface(context.geometry, laws, texts, axial.unwrapped)


def _wrapped_surface(unwrapped: UltimateSurface, axial: AxialResistance) -> UltimateSurface:
    """The interaction surface with the confined curve over gamma_Rd, and no pivot at 0.002 (Appendix F)."""
    fcd, confined = axial.concrete
    curve = design_curve(fcd / axial.gamma_Rd, confined.fcc / axial.gamma_Rd, confined.ecu)
    laws = unwrapped.laws._replace(
        ultimate_strain=confined.ecu, concrete=unwrapped.laws.concrete._replace(stress=curve), pivot_strain=None
    )
    texts = unwrapped.texts._replace(
        source=clause.WRAPPED,
        ultimate_strain="ecu",
        concrete_stress=Words("integrated: the mean stress on the curve, over gamma_Rd"),
    )
    return UltimateSurface(unwrapped.geometry, laws, texts, axial.resistance, uses_wrap=True)


def surfaces(context: DesignContext, working: Working) -> list[InteractionSurface]:
    """The unwrapped interaction surface, and the wrapped one where the wrap is credited.

    A wrap never takes away what the section has without it, though its concrete carries gamma_Rd.
    """
    if working.records:  # from the steps as they stand, which an audit may have changed
        return list(_surface_steps(context, working))
    (_, *wrapped), remarks = _surfaces(context)
    working.take_over(remarks)
    (unwrapped, *_), _ = _surfaces(context.unwrapped)  # one for every count of plies, so that it is meshed once
    return [unwrapped, *wrapped]


@kept
def _surfaces(context: DesignContext) -> tuple[list[UltimateSurface], Working]:
    """What `_surface_steps` gives, with the working that holds its remarks."""
    working = Working()
    return _surface_steps(context, working), working


def _surface_steps(context: DesignContext, working: Working) -> list[UltimateSurface]:
    """The unwrapped surface, and then the wrapped one if the wrap confines."""
    axial = axial_steps(context.column, working)
    unwrapped = _unwrapped_surface(context, axial, confinement.fyd_step(context.column, working))
    return [unwrapped, _wrapped_surface(unwrapped, axial)] if axial.concrete.confinement.fl else [unwrapped]


def wrap_warnings(column: Column, loads: Array) -> list[tuple[Mask, Remark]]:
    """A warning, and the loads that get it: 4.5.1 grants a hoop wrap more strength only at a small eccentricity.

    `loads` has the rows N, Mx and My.
    """
    N, Mx, My = loads
    is_large = np.hypot(Mx / column.outline.depth, My / column.outline.width) > SMALL_ECCENTRICITY * N
    return [(is_large, _NEEDS_LENGTHWISE_FRP)]
