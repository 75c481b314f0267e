"""Shear: ACI 318-14, 22.5, with the complete wrap of chapter 11."""

from math import cos, pi, radians, sin, sqrt

import numpy as np

from xlconfine.checks.cases import AlikeCases, holds
from xlconfine.checks.shear import (
    Resistance,
    depth_step,
    direction_words,
    shear_check,
    tie_area_step,
    ties_cross_the_crack,
    width_step,
)
from xlconfine.codes import wrap_limits
from xlconfine.codes.aci440 import provisions as clause
from xlconfine.codes.aci440.confinement import design_strain_steps
from xlconfine.codes.aci440.options import SHEAR_EDITIONS, ShearEdition, edition_of
from xlconfine.errors import need
from xlconfine.member.column import Column
from xlconfine.member.load_case import Axis
from xlconfine.models import wrap
from xlconfine.models.working import Provision, Words, Working
from xlconfine.quantity import FORCE, LENGTH, RATIO, STRAIN, STRESS, Real

PHI = 0.75
PSI_F = 0.95  # for a complete wrap
CIRCLE_DEPTH = 0.8  # of the diameter


def concrete_stress(N: Real, gross_area: float, fc: float, edition: ShearEdition) -> Real:
    """Vc/(bw d) in MPa, under N in newtons, compression positive (ACI 318-14, Eqs 22.5.6.1 and 22.5.7.1).

    In SI, 1/6 stands for the inch-pound edition's 2.
    """
    axial = np.maximum(1 + N / ((edition.compression if holds(N >= 0) else edition.tension) * gross_area), 0.0)
    return axial * edition.concrete * min(sqrt(fc), edition.greatest_root)


def tie_shear(area: float, fyt: float, d: float, spacing: float) -> float:
    """Vs = Av fyt d/s (ACI 318-14, Eq 22.5.10.5.3), in N from mm and MPa."""
    return area * fyt * d / spacing


def wrap_strain(design_strain: float) -> float:
    """eps_fe of a complete wrap (11.4.1.1)."""
    return min(0.004, 0.75 * design_strain)


def _tie_steps(column: Column, axis: Axis, working: Working, d: float) -> float:
    """Vs in N; 0 where the ties are too far apart to count."""
    area = tie_area_step(column, axis, working, clause.TIE_SHEAR)
    if not area:
        return working.step("Vs", "0", 0.0, FORCE, "no ties")
    spacing, fy = need(column.ties.tie_spacing, "tie_spacing"), need(column.ties.tie_fy, "tie_fy")
    if not ties_cross_the_crack(column, axis, working, d, clause.TIE_SPACING):
        return working.step("Vs", "0", 0.0, FORCE, clause.TIE_SPACING)
    way = direction_words(column, axis)
    working.warn(spacing > d / 2, f"in shear{way} the tie spacing is over d/2, the most that ACI 318 allows")
    text, edition = "tie_fy", SHEAR_EDITIONS[column.units]
    if fy > edition.greatest_fyt * wrap_limits.SLACK:
        working.note(f"in shear the ties' yield stress fyt counts only up to {edition.fyt_text}")
        words = Words(f"limited: tie_fy, up to {edition.fyt_text}")
        fy = working.step("fyt", words, edition.greatest_fyt, STRESS, clause.SHEAR_STRENGTHS)
        text = "fyt"
    return working.step("Vs", f"Av*{text}*d/tie_spacing", tie_shear(area, fy, d, spacing), FORCE, clause.TIE_SHEAR)


def _wrap_steps(column: Column, axis: Axis, working: Working, d: float) -> float:
    """Vf = Afv ffe (sin a + cos a) dfv/sf (Eq 11.4a) in N, with dfv = d. Shear reverses, so a slope counts against."""
    if not (wrap_limits.has_wrap(column, working, clause.WRAP_KIND) and wrap_limits.covers_the_column(column, working)):
        return 0.0
    if not wrap_limits.corner_limit(column, working, edition_of(column).least_corner_radius, clause.CORNERS):
        return 0.0
    share, share_text = 1.0, ""
    if strips := column.wrap.strips:
        is_close, reason = strips[1] - strips[0] <= d / 4 * wrap_limits.SLACK, "the gap between strips is over d/4"
        rule, of = "strip_pitch - strip_width <= d/4", f" in shear{direction_words(column, axis)}"
        if not wrap_limits.limit(working, "strips cross the crack", rule, is_close, reason, clause.STRIP_SPACING, of):
            return 0.0
        share, share_text = strips[0] / strips[1], "*strip_width/strip_pitch"
    if slope := radians(column.wrap.fibre_angle):
        share *= max(cos(slope) - sin(slope), 0.0)
        share_text += "*max(cos(fibre_angle) - sin(fibre_angle), 0)"
    t = wrap.thickness_step(column, working)
    if column.wrap.eps_l is None:
        equation, strain = "min(0.004, 0.75*CE*eps_f)", wrap_strain(design_strain_steps(column, working))
    else:
        equation, strain = "min(0.004, eps_l)", min(wrap_strain(1.0), column.wrap.eps_l)
    strain = working.step("eps_fv", equation, strain, STRAIN, clause.WRAP_SHEAR)
    is_round = column.outline.is_circular
    sides, text, source = (pi / 2, "pi/2", clause.ROUND_WRAP_SHEAR) if is_round else (2.0, "2", clause.WRAP_SHEAR)
    force = sides * t * need(column.wrap.Ef, "Ef") * strain * d * share
    return working.step("Vf", f"{text}*t*Ef*eps_fv*d{share_text}", force, FORCE, source)


def _resistance(column: Column, axis: Axis, working: Working) -> Resistance:
    """phi Vn = phi (Vc + Vs + psi_f Vf) (Eq 11.3b), in N."""
    fc, gross = column.concrete.strength, wrap_limits.gross_area_step(column, working)
    bw = width_step(column, axis, working, clause.CONCRETE_SHEAR)
    if column.outline.is_circular:
        d = working.step("d", "0.8*D", CIRCLE_DEPTH * column.outline.depth, LENGTH, clause.CONCRETE_SHEAR)
    else:
        d = depth_step(column, axis, working, clause.CONCRETE_SHEAR)
    ties, fibres = _tie_steps(column, axis, working, d), _wrap_steps(column, axis, working, d)
    edition = SHEAR_EDITIONS[column.units]
    most = working.step("v_max", edition.reinforcement_text, edition.reinforcement * sqrt(fc), STRESS, clause.SHEAR_CAP)
    most = working.step("Vsf_max", "v_max*bw*d", most * bw * d, FORCE, clause.SHEAR_CAP)
    is_capped = ties + fibres > most
    working.note(
        f"the limit on Vs + Vf governs the shear{direction_words(column, axis)}, so more plies add nothing", is_capped
    )
    reinforcement, equation = min(ties, most), "phi_V*(Vc + min(Vs, Vsf_max))"
    if fibres:
        psi_f = working.step("psi_fv", str(PSI_F), PSI_F, RATIO, clause.WRAP_SHEAR)
        reinforcement += psi_f * min(fibres, max(most - ties, 0.0))
        equation = "phi_V*(Vc + min(Vs, Vsf_max) + psi_fv*min(Vf, max(Vsf_max - Vs, 0)))"
    phi = working.step("phi_V", str(PHI), PHI, RATIO, clause.SHEAR)
    governing = clause.SHEAR_CAP if is_capped else clause.WRAP_SHEAR if fibres else clause.SHEAR

    def resist(cases: AlikeCases) -> tuple[Real, Provision]:
        N, is_tension = cases.axial, holds(cases.axial < 0)
        text, source = edition.axial_texts[is_tension], clause.TENSION_SHEAR if is_tension else clause.CONCRETE_SHEAR
        stress = concrete_stress(N, gross, fc, edition)
        stress = working.step("tau_c", f"{text}*{edition.concrete_text}", stress, STRESS, source)
        concrete = working.step("Vc", "tau_c*bw*d", stress * bw * d, FORCE, source)
        return working.step("VRd", equation, phi * (concrete + reinforcement), FORCE, governing), governing

    return resist


SHEAR = shear_check(
    _resistance,
    ("Vc", "Vs", "Vf", "Vsf_max"),
    "Vs + Vf is capped: enlarge the section",
)
