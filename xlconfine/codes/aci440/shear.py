"""Shear: ACI 318-14, 22.5, with the complete wrap of chapter 11.

Forces are in N, stresses in MPa and lengths in mm. An axial load is positive in compression.
"""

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
GREATEST_WRAP_STRAIN = 0.004
CIRCLE_DEPTH = 0.8  # d over the diameter


def concrete_shear_stress(N: Real, gross_area: float, fc: float, edition: ShearEdition) -> Real:
    """Vc/(bw d) in MPa, under N in newtons, compression positive (ACI 318-14, Eqs 22.5.6.1 and 22.5.7.1).

    In SI, 1/6 stands for the inch-pound edition's 2.
    """
    reference_stress = edition.doubling_compression if holds(N >= 0) else edition.cancelling_tension
    axial_factor = np.maximum(1 + N / (reference_stress * gross_area), 0.0)
    return axial_factor * edition.concrete_factor * min(sqrt(fc), edition.greatest_root_fc)


def tie_shear(Av: float, fyt: float, d: float, spacing: float) -> float:
    """Vs = Av fyt d/s (ACI 318-14, Eq 22.5.10.5.3), in N from mm and MPa."""
    return Av * fyt * d / spacing


def effective_strain(design_strain: float) -> float:
    """eps_fe = 0.75 eps_fu, at most 0.004, for a complete wrap (11.4.1.1)."""
    return min(GREATEST_WRAP_STRAIN, 0.75 * design_strain)


def _tie_steps(column: Column, axis: Axis, working: Working, d: float) -> float:
    """Vs, the shear that the ties carry (ACI 318-14, 22.5.10); 0 where they are too far apart to count."""
    Av = tie_area_step(column, axis, working, clause.TIE_SHEAR)
    if not Av:
        return working.step("Vs", "0", 0.0, FORCE, "no ties")
    spacing, fy = need(column.ties.tie_spacing, "tie_spacing"), need(column.ties.tie_fy, "tie_fy")
    if not ties_cross_the_crack(column, axis, working, d, clause.TIE_SPACING):
        return working.step("Vs", "0", 0.0, FORCE, clause.TIE_SPACING)
    direction = direction_words(column, axis)
    working.warn(spacing > d / 2, f"in shear{direction} the tie spacing is over d/2, the most that ACI 318 allows")
    fy_symbol, edition = "tie_fy", SHEAR_EDITIONS[column.units]
    if fy > edition.greatest_fyt * wrap_limits.SLACK:
        working.note(f"in shear the ties' yield stress fyt counts only up to {edition.fyt_text}")
        words = Words(f"limited: tie_fy, up to {edition.fyt_text}")
        fy = working.step("fyt", words, edition.greatest_fyt, STRESS, clause.SHEAR_STRENGTHS)
        fy_symbol = "fyt"
    return working.step("Vs", f"Av*{fy_symbol}*d/tie_spacing", tie_shear(Av, fy, d, spacing), FORCE, clause.TIE_SHEAR)


def _wrap_is_credited(column: Column, axis: Axis, working: Working, d: float) -> bool:
    """Whether there is a wrap over the whole height, with rounded corners, and any strips close enough (11.4.2)."""
    if not (wrap_limits.has_wrap(column, working, clause.WRAP_KIND) and wrap_limits.covers_the_column(column, working)):
        return False
    if not wrap_limits.corner_limit(column, working, edition_of(column).least_corner_radius, clause.CORNERS):
        return False
    if column.wrap.strips is None:
        return True
    width, pitch = column.wrap.strips
    is_close, reason = pitch - width <= d / 4 * wrap_limits.SLACK, "the gap between strips is over d/4"
    name, rule = "strips cross the crack", "strip_pitch - strip_width <= d/4"
    where = f" in shear{direction_words(column, axis)}"
    return wrap_limits.credit_condition(working, name, rule, is_close, reason, clause.STRIP_SPACING, where)


def _layout_factor(column: Column) -> tuple[float, str]:
    """The factor on Vf for strips and for sloping fibres, and its text. Shear reverses, so a slope counts against."""
    factor, text = 1.0, ""
    if column.wrap.strips is not None:
        width, pitch = column.wrap.strips
        factor, text = width / pitch, "*strip_width/strip_pitch"
    if slope := radians(column.wrap.fibre_angle):
        factor *= max(cos(slope) - sin(slope), 0.0)
        text += "*max(cos(fibre_angle) - sin(fibre_angle), 0)"
    return factor, text


def _wrap_steps(column: Column, axis: Axis, working: Working, d: float) -> float:
    """Vf = Afv ffe (sin a + cos a) dfv/sf (Eq 11.4a), with dfv = d; 0 where the wrap gets no credit."""
    if not _wrap_is_credited(column, axis, working, d):
        return 0.0
    layout, layout_text = _layout_factor(column)
    t = wrap.thickness_step(column, working)
    if column.wrap.eps_l is None:
        equation, strain = "min(0.004, 0.75*CE*eps_f)", effective_strain(design_strain_steps(column, working))
    else:
        equation, strain = "min(0.004, eps_l)", min(GREATEST_WRAP_STRAIN, column.wrap.eps_l)
    strain = working.step("eps_fv", equation, strain, STRAIN, clause.WRAP_SHEAR)
    if column.outline.is_circular:
        legs, legs_text, source = pi / 2, "pi/2", clause.ROUND_WRAP_SHEAR
    else:
        legs, legs_text, source = 2.0, "2", clause.WRAP_SHEAR
    Vf = legs * t * need(column.wrap.Ef, "Ef") * strain * d * layout
    return working.step("Vf", f"{legs_text}*t*Ef*eps_fv*d{layout_text}", Vf, FORCE, source)


def _resistance(column: Column, axis: Axis, working: Working) -> Resistance:
    """A function that gives phi Vn = phi (Vc + Vs + psi_f Vf) (Eq 11.3b) for load cases, since Vc depends on N."""
    fc, Ag = column.concrete.strength, wrap_limits.gross_area_step(column, working)
    bw = width_step(column, axis, working, clause.CONCRETE_SHEAR)
    if column.outline.is_circular:
        d = working.step("d", "0.8*D", CIRCLE_DEPTH * column.outline.depth, LENGTH, clause.CONCRETE_SHEAR)
    else:
        d = depth_step(column, axis, working, clause.CONCRETE_SHEAR)
    Vs, Vf = _tie_steps(column, axis, working, d), _wrap_steps(column, axis, working, d)
    edition = SHEAR_EDITIONS[column.units]
    v_max = edition.reinforcement_factor * sqrt(fc)
    v_max = working.step("v_max", edition.reinforcement_text, v_max, STRESS, clause.SHEAR_CAP)
    Vsf_max = working.step("Vsf_max", "v_max*bw*d", v_max * bw * d, FORCE, clause.SHEAR_CAP)
    is_capped = Vs + Vf > Vsf_max
    working.note(
        f"the limit on Vs + Vf governs the shear{direction_words(column, axis)}, so more plies add nothing", is_capped
    )
    reinforcement, equation = min(Vs, Vsf_max), "phi_V*(Vc + min(Vs, Vsf_max))"
    if Vf:
        psi_f = working.step("psi_fv", str(PSI_F), PSI_F, RATIO, clause.WRAP_SHEAR)
        reinforcement += psi_f * min(Vf, max(Vsf_max - Vs, 0.0))
        equation = "phi_V*(Vc + min(Vs, Vsf_max) + psi_fv*min(Vf, max(Vsf_max - Vs, 0)))"
    phi = working.step("phi_V", str(PHI), PHI, RATIO, clause.SHEAR)
    governing = clause.SHEAR_CAP if is_capped else clause.WRAP_SHEAR if Vf else clause.SHEAR

    def resist(cases: AlikeCases) -> tuple[Real, Provision]:
        N = cases.axial
        if holds(N < 0):
            text, source = edition.tension_text, clause.TENSION_SHEAR
        else:
            text, source = edition.compression_text, clause.CONCRETE_SHEAR
        stress = concrete_shear_stress(N, Ag, fc, edition)
        stress = working.step("tau_c", f"{text}*{edition.concrete_text}", stress, STRESS, source)
        Vc = working.step("Vc", "tau_c*bw*d", stress * bw * d, FORCE, source)
        return working.step("VRd", equation, phi * (Vc + reinforcement), FORCE, governing), governing

    return resist


SHEAR = shear_check(
    _resistance,
    ("Vc", "Vs", "Vf", "Vsf_max"),
    "Vs + Vf is capped: enlarge the section",
)
