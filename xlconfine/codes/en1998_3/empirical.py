"""A.3.2 and A.4.4.3: the chord rotation of a solid rectangle at yield (Eq A.10b) and at ultimate (Eq A.1).

In N, mm, MPa and radians, with compression positive.
"""

import numpy as np

from xlconfine.checks.cases import first
from xlconfine.checks.shear import tie_area_step
from xlconfine.codes.cnr_dt200.shear import size_factor, stress_without_ties
from xlconfine.codes.en1998_3 import confinement, materials
from xlconfine.codes.en1998_3 import provisions as clause
from xlconfine.codes.en1998_3.hinge import Hinge, Yield, covers_the_hinges
from xlconfine.errors import need
from xlconfine.models.working import Words
from xlconfine.models.wrap import thickness_step
from xlconfine.quantity import CURVATURE, FORCE, LENGTH, MOMENT, RATIO, STRESS, Real, where

GREATEST_STRAIN, GREATEST_GLASS_STRAIN = 0.015, 0.02  # of a wrap

LONGEST_SPAN = 9.0  # Lv/h counts up to this
STRONGEST = 50.0  # in MPa. The equation rewards strength, and stronger concrete than this is more brittle instead


def neutral_axis(n: float, A: Real, B: Real) -> Real:
    """xi = sqrt(n^2 A^2 + 2 n B) - n A: its depth over d. A tension can take B below 0, which is then held there."""
    return np.sqrt(n**2 * A**2 + 2 * n * np.maximum(B, 0.0)) - n * A


def yield_rotation(curvature: Real, span: Real, shift: Real, h: float, slip_length: float) -> Real:
    """theta_y (Eq A.10b), from bending, shear and slip. `shift` is av z, and `slip_length` is db fy/sqrt(fc)."""
    return curvature * (span + shift) / 3 + 0.0014 * (1 + 1.5 * h / span) + curvature * slip_length / 8


def ultimate_rotation(nu: Real, omega: float, omega2: float, fc: float, span_ratio: Real, confined: float) -> Real:
    """theta_um (Eq A.1) with gamma_el = 1. `confined` is the exponent of 25.

    One transcription prints the 0.225 with a minus sign, which gives about a third of the rotation.
    """
    bars = (max(0.01, omega2) / max(0.01, omega) * fc) ** 0.225
    return 0.016 * 0.3**nu * bars * np.minimum(span_ratio, LONGEST_SPAN) ** 0.35 * 25**confined


def effective_stress(strength: float, rho_f: float, fc: float) -> float:
    """ff,e = f (1 - 0.7 f rho_f/fc) (Eq A.35)."""
    return strength * (1 - 0.7 * strength * rho_f / fc)


def best_ratio(strength: float, fc: float) -> float:
    """The rho_f at which rho_f ff,e peaks. Past it the equation would take away what a thinner wrap gives."""
    return fc / (1.4 * strength)


def _section_steps(hinge: Hinge) -> tuple[Real, Real, Real]:
    """The curvature, xi and the moment when the bars yield or the concrete turns non-linear, whichever is first."""
    step, source, bars, N = hinge.in_plane.step, clause.YIELD, hinge.faces, hinge.N
    fc, fs, Es, Ec = hinge.fc, hinge.fs, hinge.column.bars.Es, materials.modulus_step(hinge.column, hinge.working)
    n, bd = hinge.working.step("n_E", "Es/Ec", Es / Ec, RATIO, source), hinge.b * bars.d
    r1 = step("rho1", "As1/(b*d)", bars.tension / bd, RATIO, source)
    r2 = step("rho2", "As2/(b*d)", bars.compression / bd, RATIO, source)
    rv = step("rhov", "Asv/(b*d)", bars.web / bd, RATIO, source)
    dl = step("delta2", "d2/d", bars.d2 / bars.d, RATIO, source)
    B0 = step("B0", "rho1 + rho2*delta2 + rhov*(1 + delta2)/2", r1 + r2 * dl + rv * (1 + dl) / 2, RATIO, source)
    A = step("A_st", "rho1 + rho2 + rhov + N/(b*d*fs)", r1 + r2 + rv + N / (bd * fs), RATIO, source)
    B = step("B_st", "B0 + N/(b*d*fs)", B0 + N / (bd * fs), RATIO, source)
    xi_s = step("xi_s", "sqrt(n_E^2*A_st^2 + 2*n_E*max(B_st, 0)) - n_E*A_st", neutral_axis(n, A, B), RATIO, source)
    phi_s = step("phi_ys", "fs/(Es*(1 - xi_s)*d)", fs / (Es * (1 - xi_s) * bars.d), CURVATURE, source)
    A = step("A_co", "rho1 + rho2 + rhov - N/(1.8*n_E*b*d*fc)", r1 + r2 + rv - N / (1.8 * n * bd * fc), RATIO, source)
    xi_c = step("xi_c", "sqrt(n_E^2*A_co^2 + 2*n_E*B0) - n_E*A_co", neutral_axis(n, A, B0), RATIO, source)
    phi_c = step("phi_yc", "1.8*fc/(Ec*xi_c*d)", 1.8 * fc / (Ec * xi_c * bars.d), CURVATURE, source)
    phi = step("phi_y", "min(phi_ys, phi_yc)", np.minimum(phi_s, phi_c), CURVATURE, source)
    bars_yield_first = phi_s <= phi_c
    xi = step("xi", "xi_s" if first(bars_yield_first) else "xi_c", where(bars_yield_first, xi_s, xi_c), RATIO, source)
    of_concrete = Ec * xi**2 * ((1 + dl) / 2 - xi / 3) / 2
    of_concrete = step("m_c", "Ec*xi^2*((1 + delta2)/2 - xi/3)/2", of_concrete, STRESS, source)
    of_bars = Es * (1 - dl) * ((1 - xi) * r1 + (xi - dl) * r2 + rv * (1 - dl) / 6) / 2
    equation = "Es*(1 - delta2)*((1 - xi)*rho1 + (xi - delta2)*rho2 + rhov*(1 - delta2)/6)/2"
    moment = bd * bars.d**2 * phi * (of_concrete + step("m_s", equation, of_bars, STRESS, source))
    return phi, xi, step("M_yield", "b*d^3*phi_y*(m_c + m_s)", moment, MOMENT, source)


def _cracking_steps(hinge: Hinge) -> Real:
    """The shear at which the web cracks diagonally (EN 1992-1-1, 6.2.2), with no partial factor."""
    step, source, d, fc = hinge.in_plane.step, clause.CRACKING, hinge.faces.d, hinge.fc
    k = step("k_d", "min(1 + sqrt(200/d), 2)", size_factor(d), RATIO, source, True)
    sigma = np.minimum(np.maximum(hinge.N, 0.0) / (hinge.b * hinge.h), 0.2 * fc)
    sigma = hinge.working.step("sigma_cp", "min(max(N, 0)/(b*h), 0.2*fc)", sigma, STRESS, source)
    equation = "max(0.18*k_d*(100*min(rho1, 0.02)*fc)^(1/3), 0.035*k_d^1.5*sqrt(fc)) + 0.15*sigma_cp"
    stress = stress_without_ties(k, min(hinge.faces.tension / (hinge.b * d), 0.02), fc, 1.0, sigma)
    stress = step("v_cr", equation, stress, STRESS, source, True)
    return step("VRc", "v_cr*b*d", stress * hinge.b * d, FORCE, source)


def yield_steps(hinge: Hinge) -> Yield:
    """theta_y, and the state at yield."""
    (curvature, xi, moment), step, source = _section_steps(hinge), hinge.in_plane.step, clause.YIELD_ROTATION
    depth = step("x_n", "min(xi*d, h)", np.minimum(xi * hinge.faces.d, hinge.h), LENGTH, clause.YIELD)
    cracks_first = moment >= hinge.shear_span * _cracking_steps(hinge)
    av = step("a_v", "if(M_yield >= Lv*VRc, 1, 0)", where(cracks_first, 1.0, 0.0), RATIO, source)
    rotation = yield_rotation(curvature, hinge.shear_span, av * hinge.faces.z, hinge.h, hinge.slip_length_step(source))
    equation = "phi_y*(Lv + a_v*z)/3 + 0.0014*(1 + 1.5*h/Lv) + phi_y*l_slip/8"
    return Yield(curvature, depth, step("theta_y", equation, rotation, RATIO, source), moment)


def _tie_term_steps(hinge: Hinge) -> float:
    """alpha rho_sx fyw/fc: the ties' term in the exponent of Eq A.1."""
    column, in_plane, source = hinge.column, hinge.in_plane, clause.ULTIMATE
    if not (alpha := confinement.tie_efficiency_steps(column, hinge.working)):
        return in_plane.step("X_w", "0", 0.0, RATIO, source)
    rho = tie_area_step(column, hinge.plane.axis, in_plane, source) / (
        hinge.b * need(column.ties.tie_spacing, "tie_spacing")
    )
    rho = in_plane.step("rho_sx", "Av/(b*tie_spacing)", rho, RATIO, source)
    term = alpha * rho * materials.ductile_step(column, hinge.working, "fyw") / hinge.fc
    return in_plane.step("X_w", "alpha_w*rho_sx*fyw/fc", term, RATIO, source)


def _wrap_term_steps(hinge: Hinge) -> float:
    """alpha_f rho_f ff,e/fc: the wrap's term in the exponent of Eq A.1 (A.4.4.3)."""
    column, working, in_plane, width, fc = hinge.column, hinge.working, hinge.in_plane, hinge.b, hinge.fc
    t, source = float(thickness_step(column, working)), clause.WRAP_TERM
    limit = GREATEST_GLASS_STRAIN if column.wrap.fibre == "glass" else GREATEST_STRAIN
    strength = need(column.wrap.Ef, "Ef") * min(confinement.rupture_strain_step(column, working), limit)
    strength = working.step("f_f", f"Ef*min(eps_f, {limit})", strength, STRESS, source)
    alpha, most = confinement.wrap_efficiency_step(column, working), best_ratio(strength, fc)
    is_past_best = 2 * t / width > most
    working.note(
        f"the wrap's term is at its peak along {hinge.plane.axis.side}, so more plies add no rotation", is_past_best
    )
    rho = min(2 * t / width, most)
    rho = in_plane.step("rho_f", "min(2*t/b, fc/(1.4*f_f))", rho, RATIO, clause.MORE_PLIES if is_past_best else source)
    stress = in_plane.step("f_fe", "f_f*(1 - 0.7*f_f*rho_f/fc)", effective_stress(strength, rho, fc), STRESS, source)
    return in_plane.step("X_f", "alpha_f*rho_f*f_fe/fc", alpha * rho * stress / fc, RATIO, source)


def ultimate_steps(hinge: Hinge) -> Real:
    """The mean theta_um, before any reduction."""
    step, source, bars, fc = hinge.in_plane.step, clause.ULTIMATE, hinge.faces, hinge.fc
    counted, symbol = fc, "fc"
    if fc > STRONGEST:
        symbol = "fc_50"
        counted = hinge.working.step(
            symbol, Words("limited: fc, up to 50 MPa"), STRONGEST, STRESS, clause.STRONG_CONCRETE
        )
    nu = np.maximum(hinge.N, 0.0) / (hinge.b * hinge.h * counted)
    nu = hinge.working.step("nu_N", f"max(N, 0)/(b*h*{symbol})", nu, RATIO, source)
    per_area = hinge.fs / (hinge.b * bars.d * fc)
    omega = step("omega", "(As1 + Asv)*fs/(b*d*fc)", (bars.tension + bars.web) * per_area, RATIO, source)
    omega2 = step("omega2", "As2*fs/(b*d*fc)", bars.compression * per_area, RATIO, source)
    confined, text = _tie_term_steps(hinge), "X_w"
    if confinement.wrap_confines(hinge.column, hinge.working) and covers_the_hinges(hinge):
        confined, text = confined + _wrap_term_steps(hinge), "(X_w + X_f)"
    equation = f"0.016*0.3^nu_N*(max(0.01, omega2)/max(0.01, omega)*{symbol})^0.225*min(Lv/h, 9)^0.35*25^{text}"
    rotation = ultimate_rotation(nu, omega, omega2, counted, hinge.shear_span / hinge.h, confined)
    return step("theta_um", equation, rotation, RATIO, source, True)
