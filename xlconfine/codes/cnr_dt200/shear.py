"""NTC 4.1.2.3.5: shear, as the greater of the resistances with and without ties.

The wrap gets no credit, since the guide's own clause for it (4.3) could not be read.
Forces are in N, stresses in MPa and lengths in mm. An axial load or stress is positive in compression.
"""

from math import pi, sqrt

import numpy as np

from xlconfine.checks.cases import AlikeCases, holds
from xlconfine.checks.result import ByCase
from xlconfine.checks.shear import Resistance, depth_step, shear_check, tie_area_step, ties_cross_the_crack, width_step
from xlconfine.codes import existing_materials, wrap_limits
from xlconfine.codes.cnr_dt200 import provisions as clause
from xlconfine.codes.cnr_dt200.confinement import fcd_step
from xlconfine.codes.cnr_dt200.options import CnrOptions
from xlconfine.errors import need
from xlconfine.member.column import Column
from xlconfine.member.load_case import Axis
from xlconfine.models.working import Provision, Words, Working
from xlconfine.quantity import AREA, FORCE, LENGTH, RATIO, STRESS, Real
from xlconfine.remarks import scope
from xlconfine.section.geometry import ANGLE_OF, geometry_of

LEVER_ARM = 0.9  # z over d
GREATEST_COT_THETA = 2.5
_NO_CREDIT = scope("no credit for the wrap in shear")


def size_factor(d: float) -> float:
    """k = 1 + sqrt(200/d), up to 2 (4.1.23), with d in mm."""
    return min(1 + sqrt(200 / d), 2.0)


def stress_without_ties(k: float, rho_l: float, fck: float, gamma_c: float, sigma_cp: Real) -> Real:
    """VRd/(bw d) (4.1.23), in MPa. `sigma_cp` is the mean compression, already held to 0.2 fcd."""
    return max(0.18 * k * (100 * rho_l * fck) ** (1 / 3) / gamma_c, 0.035 * k**1.5 * sqrt(fck)) + 0.15 * sigma_cp


def strut_factor(stress_ratio: Real) -> Real:
    """alpha_c (4.1.2.3.5.2), for a `stress_ratio` of sigma_cp/fcd."""
    return np.maximum(np.minimum(1 + np.clip(stress_ratio, 0.0, 0.25), 2.5 * (1 - stress_ratio)), 0.0)


def optimum_cot_theta(Vs1: float, Vc1: Real) -> Real:
    """The cot theta at which the ties yield just as the struts crush, held between 1 and 2.5 (4.1.2.3.5.2).

    VRsd = Vs1 cot theta, and VRcd = Vc1 cot theta/(1 + cot^2 theta).
    """
    return np.clip(np.sqrt(np.maximum(Vc1 / Vs1 - 1, 0.0)), 1.0, GREATEST_COT_THETA)


def _web_steps(column: Column, axis: Axis, working: Working) -> tuple[float, float]:
    """The web's width bw and the effective depth d. A circle's d is to the centroid of the bars in its far half."""
    if not column.outline.is_circular:
        return width_step(column, axis, working, clause.TIE_SHEAR), depth_step(column, axis, working, clause.TIE_SHEAR)
    D, source = column.outline.depth, clause.CIRCLE_SHEAR
    d_ring = depth_step(column, axis, working.renamed({"d": "d_ring"}), source)
    d = working.step("d", "D/2 + 2/pi*(d_ring - D/2)", D / 2 + 2 / pi * (d_ring - D / 2), LENGTH, source)
    if column.outline.is_hollow:
        return width_step(column, axis, working, source), d
    return working.step("bw", "pi*D/4", pi * D / 4, LENGTH, source), d


def _tension_bars_step(column: Column, axis: Axis, working: Working) -> float:
    """Asl in mm2: the bars of the lighter face; or a quarter of all, in a circle or where their layout is unknown."""
    bars, source = column.bars, clause.CONCRETE_SHEAR
    has_layers_in_plane = bars.bar_depths is not None and axis is Axis.X
    has_faces = bars.bars_b is not None or bars.bar_x is not None or has_layers_in_plane
    if column.outline.is_circular or not has_faces:
        return working.step("Asl", "Ast/4", wrap_limits.steel_area_step(column, working) / 4, AREA, source)
    layer_areas = geometry_of(column).layers(ANGLE_OF[axis]).area  # from one face to the other
    area = min(layer_areas[0], layer_areas[-1])
    return working.step("Asl", Words("summed: the bars of the lighter face"), float(area), AREA, source)


def _tie_steps(column: Column, axis: Axis, working: Working, d: float) -> float:
    """Vs1, which is VRsd with struts at 45 degrees (4.1.27); 0 where the ties are too far apart to count."""
    Asw = tie_area_step(column, axis, working, clause.TIE_SHEAR)
    if not Asw:
        return 0.0
    need(column.ties.tie_fy, "tie_fy")
    spacing = need(column.ties.tie_spacing, "tie_spacing")
    if not ties_cross_the_crack(column, axis, working, d, clause.TIE_SPACING):
        return 0.0
    fywd = existing_materials.design_strength_step(column, working, "fywd", "tie_fy", "gamma_s")
    if column.outline.is_circular:
        hoop_factor, text, source = pi / 4, "pi/4*", clause.CIRCLE_SHEAR
    else:
        hoop_factor, text, source = 1.0, "", clause.TIE_SHEAR
    Vs1 = hoop_factor * LEVER_ARM * d * Asw / spacing * fywd
    return working.step("Vs1", f"{text}0.9*d*Av/tie_spacing*fywd", Vs1, FORCE, source)


def _truss_steps(working: Working, Vs1: float, bw: float, d: float, fcd: float, sigma_cp: Real) -> Real:
    """The resistance with ties: the lesser of VRsd and VRcd (4.1.29), at the best inclination of the struts."""
    source, equation = clause.TIE_SHEAR, "max(min(1 + max(sigma_cp/fcd, 0), 1.25, 2.5*(1 - sigma_cp/fcd)), 0)"
    alpha_c = working.step("alpha_c", equation, strut_factor(sigma_cp / fcd), RATIO, source)
    Vc1 = working.step("Vc1", "0.9*d*bw*alpha_c*0.5*fcd", LEVER_ARM * d * bw * alpha_c * 0.5 * fcd, FORCE, source)
    equation = "min(max(sqrt(max(Vc1/Vs1 - 1, 0)), 1), 2.5)"
    cot_theta = working.step("cot_theta", equation, optimum_cot_theta(Vs1, Vc1), RATIO, source)
    VRsd = working.step("VRsd", "Vs1*cot_theta", Vs1 * cot_theta, FORCE, source)
    VRcd = working.step("VRcd", "Vc1*cot_theta/(1 + cot_theta^2)", Vc1 * cot_theta / (1 + cot_theta**2), FORCE, source)
    return np.minimum(VRsd, VRcd)


def _resistance(column: Column, axis: Axis, working: Working) -> Resistance:
    """A function that gives VRd for load cases: the greater of that without ties (4.1.23) and that with them."""
    working.remark(column.is_wrapped and column.wrap.plies > 0, _NO_CREDIT)
    source, gamma_c = clause.CONCRETE_SHEAR, CnrOptions.of(column).gamma_c
    fcd, Ac = fcd_step(column, working), wrap_limits.gross_area_step(column, working)
    bw, d = _web_steps(column, axis, working)
    fck = working.step("fc_v", "gamma_c*fcd", gamma_c * fcd, STRESS, source)
    k = working.step("k_d", "min(1 + sqrt(200/d), 2)", size_factor(d), RATIO, source, dimensional=True)
    rho_l = min(_tension_bars_step(column, axis, working) / (bw * d), 0.02)
    rho_l = working.step("rho_l", "min(Asl/(bw*d), 0.02)", rho_l, RATIO, source)
    Vs1 = _tie_steps(column, axis, working, d)

    def without_ties_steps(sigma_cp: Real) -> Real:
        """VRd without ties (4.1.23); nothing in tension."""
        if holds(sigma_cp < 0):
            return working.step("VRc", Words("taken: as nothing, in tension"), 0.0, FORCE, source)
        equation = (
            "max(0.18*k_d*(100*rho_l*fc_v)^(1/3)/gamma_c, 0.035*k_d^1.5*sqrt(fc_v)) + 0.15*min(sigma_cp, 0.2*fcd)"
        )
        stress = stress_without_ties(k, rho_l, fck, gamma_c, np.minimum(sigma_cp, 0.2 * fcd))
        stress = working.step("tau_c", equation, stress, STRESS, source, dimensional=True)
        return working.step("VRc", "tau_c*bw*d", stress * bw * d, FORCE, source)

    def resist(cases: AlikeCases) -> tuple[Real, Provision | ByCase[Provision]]:
        sigma_cp = working.step("sigma_cp", "N/Ag", cases.axial / Ac, STRESS, source)
        without_ties = without_ties_steps(sigma_cp)
        if not Vs1:
            return working.step("VRd", "VRc", without_ties, FORCE, source), source
        with_ties = _truss_steps(working, Vs1, bw, d, fcd, sigma_cp)
        governing = ByCase([(with_ties >= without_ties, clause.TIE_SHEAR)], source)
        VRd = np.maximum(with_ties, without_ties)
        return working.step("VRd", "max(min(VRsd, VRcd), VRc)", VRd, FORCE, governing.of_case(0)), governing

    return resist


SHEAR = shear_check(
    _resistance,
    ("k_d", "Asl", "rho_l", "tau_c", "VRc", "Vs1", "Vc1", "cot_theta", "VRsd", "VRcd"),
    "a wrap gets no credit: add a jacket",
    wrap_helps=False,
)
