"""NTC 4.1.2.3.5: shear, as the greater of the resistances with and without ties.

The wrap gets no credit, since the guide's own clause for it (4.3) could not be read.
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

LEVER = 0.9  # of d
FLATTEST_STRUT = 2.5  # cot theta
_NO_CREDIT = scope("no credit for the wrap in shear")


def size_factor(d: float) -> float:
    """k = 1 + sqrt(200/d), up to 2 (4.1.23), with d in mm."""
    return min(1 + sqrt(200 / d), 2.0)


def stress_without_ties(k: float, rho: float, fck: float, gamma_c: float, sigma: Real) -> Real:
    """VRd/(bw d) (4.1.23), in MPa. `sigma` is the mean compression, already held to 0.2 fcd."""
    return max(0.18 * k * (100 * rho * fck) ** (1 / 3) / gamma_c, 0.035 * k**1.5 * sqrt(fck)) + 0.15 * sigma


def strut_factor(share: Real) -> Real:
    """alpha_c (4.1.2.3.5.2), for a mean compression of this share of fcd."""
    return np.maximum(np.minimum(1 + np.clip(share, 0.0, 0.25), 2.5 * (1 - share)), 0.0)


def best_slope(ties: float, struts: Real) -> Real:
    """The cot theta at which ties and struts fail together, from the resistance of each over its factor in theta."""
    return np.clip(np.sqrt(np.maximum(struts / ties - 1, 0.0)), 1.0, FLATTEST_STRUT)


def _web_steps(column: Column, axis: Axis, working: Working) -> tuple[float, float]:
    """bw and d, in mm. A circle is a rectangle as deep as the centroid of the bars in its far half."""
    if not column.outline.is_circular:
        return width_step(column, axis, working, clause.TIE_SHEAR), depth_step(column, axis, working, clause.TIE_SHEAR)
    D, source = column.outline.depth, clause.CIRCLE_SHEAR
    to_the_ring = depth_step(column, axis, working.renamed({"d": "d_ring"}), source)
    d = working.step("d", "D/2 + 2/pi*(d_ring - D/2)", D / 2 + 2 / pi * (to_the_ring - D / 2), LENGTH, source)
    if column.outline.is_hollow:
        return width_step(column, axis, working, source), d
    return working.step("bw", "pi*D/4", pi * D / 4, LENGTH, source), d


def _tension_bars_step(column: Column, axis: Axis, working: Working) -> float:
    """Asl in mm2: the bars of the lighter face; a quarter of all, round a circle or where they are not placed."""
    bars, source = column.bars, clause.CONCRETE_SHEAR
    has_faces = bars.bars_b is not None or bars.bar_x is not None or (bars.bar_depths is not None and axis is Axis.X)
    if column.outline.is_circular or not has_faces:
        return working.step("Asl", "Ast/4", wrap_limits.steel_area_step(column, working) / 4, AREA, source)
    area = np.min(geometry_of(column).layers(ANGLE_OF[axis]).area[[0, -1]])
    return working.step("Asl", Words("summed: the bars of the lighter face"), float(area), AREA, source)


def _tie_steps(column: Column, axis: Axis, working: Working, d: float) -> float:
    """VRsd over cot theta (4.1.27), in N; 0 where the ties are too far apart to count."""
    area = tie_area_step(column, axis, working, clause.TIE_SHEAR)
    if not area:
        return 0.0
    need(column.ties.tie_fy, "tie_fy")
    spacing = need(column.ties.tie_spacing, "tie_spacing")
    if not ties_cross_the_crack(column, axis, working, d, clause.TIE_SPACING):
        return 0.0
    fywd = existing_materials.design_strength_step(column, working, "fywd", "tie_fy", "gamma_s")
    share, text, source = (
        (pi / 4, "pi/4*", clause.CIRCLE_SHEAR) if column.outline.is_circular else (1.0, "", clause.TIE_SHEAR)
    )
    return working.step(
        "Vs1", f"{text}0.9*d*Av/tie_spacing*fywd", share * LEVER * d * area / spacing * fywd, FORCE, source
    )


def _resistance(column: Column, axis: Axis, working: Working) -> Resistance:
    """VRd in N: the greater of that without ties (4.1.23), and the lesser of the ties' and the struts' (4.1.29)."""
    working.remark(column.is_wrapped and column.wrap.plies > 0, _NO_CREDIT)
    plain, tied, gamma_c = clause.CONCRETE_SHEAR, clause.TIE_SHEAR, CnrOptions.of(column).gamma_c
    fcd, gross = fcd_step(column, working), wrap_limits.gross_area_step(column, working)
    bw, d = _web_steps(column, axis, working)
    fck = working.step("fc_v", "gamma_c*fcd", gamma_c * fcd, STRESS, plain)
    k = working.step("k_d", "min(1 + sqrt(200/d), 2)", size_factor(d), RATIO, plain, dimensional=True)
    rho = min(_tension_bars_step(column, axis, working) / (bw * d), 0.02)
    rho, ties = working.step("rho_l", "min(Asl/(bw*d), 0.02)", rho, RATIO, plain), _tie_steps(column, axis, working, d)

    def resist(cases: AlikeCases) -> tuple[Real, Provision | ByCase[Provision]]:
        sigma = working.step("sigma_cp", "N/Ag", cases.axial / gross, STRESS, plain)
        without_ties: Real
        if holds(sigma < 0):
            without_ties = working.step("VRc", Words("taken: as nothing, in tension"), 0.0, FORCE, plain)
        else:
            equation = (
                "max(0.18*k_d*(100*rho_l*fc_v)^(1/3)/gamma_c, 0.035*k_d^1.5*sqrt(fc_v)) + 0.15*min(sigma_cp, 0.2*fcd)"
            )
            stress = stress_without_ties(k, rho, fck, gamma_c, np.minimum(sigma, 0.2 * fcd))
            stress = working.step("tau_c", equation, stress, STRESS, plain, dimensional=True)
            without_ties = working.step("VRc", "tau_c*bw*d", stress * bw * d, FORCE, plain)
        if not ties:
            return working.step("VRd", "VRc", without_ties, FORCE, plain), plain
        equation = "max(min(1 + max(sigma_cp/fcd, 0), 1.25, 2.5*(1 - sigma_cp/fcd)), 0)"
        alpha = working.step("alpha_c", equation, strut_factor(sigma / fcd), RATIO, tied)
        struts = working.step("Vc1", "0.9*d*bw*alpha_c*0.5*fcd", LEVER * d * bw * alpha * 0.5 * fcd, FORCE, tied)
        slope = working.step(
            "cot_theta", "min(max(sqrt(max(Vc1/Vs1 - 1, 0)), 1), 2.5)", best_slope(ties, struts), RATIO, tied
        )
        of_ties = working.step("VRsd", "Vs1*cot_theta", ties * slope, FORCE, tied)
        of_struts = working.step(
            "VRcd", "Vc1*cot_theta/(1 + cot_theta^2)", struts * slope / (1 + slope**2), FORCE, tied
        )
        with_ties = np.minimum(of_ties, of_struts)
        source, resistance = ByCase([(with_ties >= without_ties, tied)], plain), np.maximum(with_ties, without_ties)
        return working.step("VRd", "max(min(VRsd, VRcd), VRc)", resistance, FORCE, source.of_case(0)), source

    return resist


SHEAR = shear_check(
    _resistance,
    ("k_d", "Asl", "rho_l", "tau_c", "VRc", "Vs1", "Vc1", "cot_theta", "VRsd", "VRcd"),
    "a wrap gets no credit: add a jacket",
    wrap_helps=False,
)
