"""Axial load, alone (4.5.2) and with bending (NTC 4.1.2.3.4, and Appendix F for the wrap)."""

from typing import NamedTuple

import numpy as np

from xlconfine.checks.context import DesignContext, kept
from xlconfine.codes import wrap_limits
from xlconfine.codes.cnr_dt200 import confinement
from xlconfine.codes.cnr_dt200 import provisions as clause
from xlconfine.codes.cnr_dt200.confinement import CRUSHING_STRAIN, KNEE_STRAIN, Concrete, design_curve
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


class Axial(NamedTuple):
    unwrapped: float  # the resistance to compression without the wrap, in N
    resistance: float  # and with it
    concrete: Concrete
    gamma: float  # gamma_Rd


def axial_resistance(gross: float, fc: float, gamma_Rd: float, bars: float, fyd: float) -> float:
    """NRcc,d = Ac fccd/gamma_Rd + As fyd (4.5.2), in N from mm2 and MPa."""
    return gross * fc / gamma_Rd + bars * fyd


def axial_steps(column: Column, working: Working) -> Axial:
    """Ac is the gross area, and gamma_Rd also stays without a wrap, so that before and after share one equation."""
    concrete = confinement.concrete_steps(column, working)
    working.heading("Axial resistance")
    gross, bars = wrap_limits.gross_area_step(column, working), wrap_limits.steel_area_step(column, working)
    fyd, steel_text = (confinement.fyd_step(column, working), " + Ast*fyd") if bars else (0.0, "")
    gamma = working.step("gamma_Rd", str(GAMMA_RD), GAMMA_RD, RATIO, clause.MODEL_FACTOR)
    before, after = (axial_resistance(gross, fc, gamma, bars, fyd) for fc in (concrete.fcd, concrete.confinement.fcc))
    before = working.step("NRd0", f"Ag*fcd/gamma_Rd{steel_text}", before, FORCE, clause.AXIAL)
    return Axial(
        before, working.step("NRd", f"Ag*fcc/gamma_Rd{steel_text}", after, FORCE, clause.AXIAL), concrete, gamma
    )


def tension_steps(column: Column, working: Working) -> float:
    """As fyd, in N and positive."""
    resistance = wrap_limits.steel_area_step(column, working) * confinement.fyd_step(column, working)
    return working.step("NtRd", "Ast*fyd", resistance, FORCE, clause.UNWRAPPED)


def _unwrapped_surface(context: DesignContext, axial: Axial, fyd: float) -> UltimateSurface:
    """NTC's section, with no gamma_Rd, up to the axial resistance."""
    fcd = axial.concrete.fcd
    concrete = ConcreteLaw(design_curve(fcd, fcd, CRUSHING_STRAIN), kinks=(0.0, KNEE_STRAIN), gauss_points=3)
    laws = DesignLaws(CRUSHING_STRAIN, concrete, context.column.bars.Es, fyd, pivot_strain=KNEE_STRAIN)
    texts = LawTexts(
        source=clause.UNWRAPPED,
        ultimate_strain=str(CRUSHING_STRAIN),
        concrete_stress=Words("integrated: the mean stress of the parabola-rectangle"),
        compressed_area=Words("measured: within c of the compressed fibre"),
        fy="fyd",
    )
    return UltimateSurface(context.geometry, laws, texts, axial.unwrapped)


def _wrapped_surface(unwrapped: UltimateSurface, axial: Axial) -> UltimateSurface:
    """The same with the confined curve over gamma_Rd, and no pivot (Appendix F)."""
    fcd, confined = axial.concrete
    curve = design_curve(fcd / axial.gamma, confined.fcc / axial.gamma, confined.ecu)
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
    """A wrap never takes away what the section has without it, though its concrete carries gamma_Rd."""
    if working.records:  # from the steps as they stand, which an audit may have changed
        return list(_surface_steps(context, working))
    found, said = _surfaces(context)
    working.take_over(said)
    return [_surfaces(context.unwrapped)[0][0], *found[1:]]


@kept
def _surfaces(context: DesignContext) -> tuple[list[UltimateSurface], Working]:
    working = Working()
    return _surface_steps(context, working), working


def _surface_steps(context: DesignContext, working: Working) -> list[UltimateSurface]:
    axial = axial_steps(context.column, working)
    unwrapped = _unwrapped_surface(context, axial, confinement.fyd_step(context.column, working))
    return [unwrapped, _wrapped_surface(unwrapped, axial)] if axial.concrete.confinement.fl else [unwrapped]


def wrap_warnings(column: Column, loads: Array) -> list[tuple[Mask, Remark]]:
    """4.5.1 grants a hoop wrap more strength under a concentric load, or a small eccentricity."""
    N, Mx, My = loads
    is_large = np.hypot(Mx / column.outline.depth, My / column.outline.width) > SMALL_ECCENTRICITY * N
    return [(is_large, _NEEDS_LENGTHWISE_FRP)]
