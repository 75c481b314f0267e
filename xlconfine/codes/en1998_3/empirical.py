"""A.3.2 and A.4.4.3: the chord rotation of a solid rectangle at yield (Eq A.10b) and at ultimate (Eq A.1).

In N, mm, MPa and radians, with compression positive.
"""

from typing import NamedTuple

import numpy as np

from xlconfine.checks.cases import first
from xlconfine.checks.shear import tie_area_step
from xlconfine.codes.cnr_dt200.shear import size_factor, stress_without_ties
from xlconfine.codes.en1998_3 import confinement, materials
from xlconfine.codes.en1998_3 import provisions as clause
from xlconfine.codes.en1998_3.hinge import Hinge, YieldState, covers_the_hinges
from xlconfine.errors import need
from xlconfine.models.working import Words
from xlconfine.models.wrap import thickness_step
from xlconfine.quantity import CURVATURE, FORCE, LENGTH, MOMENT, RATIO, STRESS, Real, where

GREATEST_STRAIN, GREATEST_GLASS_STRAIN = 0.015, 0.02  # of a wrap

GREATEST_SPAN_RATIO = 9.0  # Lv/h counts up to this
GREATEST_STRENGTH = 50.0  # Eq A.1 rewards strength, and stronger concrete than this is more brittle instead


def neutral_axis_ratio(n: float, A: Real, B: Real) -> Real:
    """xi = sqrt(n^2 A^2 + 2 n B) - n A, the depth of the neutral axis at yield over d (A.3.2.4).

    n is the modular ratio. An axial tension can take B below 0, and it is then held at 0.
    """
    return np.sqrt(n**2 * A**2 + 2 * n * np.maximum(B, 0.0)) - n * A


def yield_rotation(curvature: Real, Lv: Real, tension_shift: Real, h: float, slip_length: float) -> Real:
    """theta_y, the chord rotation at yield (Eq A.10b): the sum of flexure, shear and slip of the bars.

    `tension_shift` is av z, and `slip_length` is db fy/sqrt(fc).
    """
    return curvature * (Lv + tension_shift) / 3 + 0.0014 * (1 + 1.5 * h / Lv) + curvature * slip_length / 8


def ultimate_rotation(
    nu: Real, omega: float, omega2: float, fc: float, span_ratio: Real, confinement_term: float
) -> Real:
    """theta_um, the ultimate chord rotation (Eq A.1), with gamma_el = 1.

    `span_ratio` is Lv/h, and `confinement_term` is the exponent of 25.
    One transcription prints the 0.225 with a minus sign, which gives about a third of the rotation.
    """
    steel_term = (max(0.01, omega2) / max(0.01, omega) * fc) ** 0.225
    return 0.016 * 0.3**nu * steel_term * np.minimum(span_ratio, GREATEST_SPAN_RATIO) ** 0.35 * 25**confinement_term


def effective_stress(strength: float, rho_f: float, fc: float) -> float:
    """ff,e = f (1 - 0.7 f rho_f/fc), the effective stress of a wrap of the strength f (Eq A.35)."""
    return strength * (1 - 0.7 * strength * rho_f / fc)


def optimum_wrap_ratio(strength: float, fc: float) -> float:
    """The rho_f at which rho_f ff,e peaks. Past it the equation would take away what a thinner wrap gives."""
    return fc / (1.4 * strength)


class _BarRatios(NamedTuple):
    """The areas of the bars over b d, and d2 over d."""

    rho1: float  # in tension
    rho2: float  # in compression
    rhov: float  # in the web
    delta2: float


def _ratio_steps(hinge: Hinge) -> _BarRatios:
    """The ratios of reinforcement that A.3.2.4 is written in."""
    step, source, bars = hinge.in_plane.step, clause.YIELD, hinge.bars
    bd = hinge.b * bars.d
    return _BarRatios(
        step("rho1", "As1/(b*d)", bars.As1 / bd, RATIO, source),
        step("rho2", "As2/(b*d)", bars.As2 / bd, RATIO, source),
        step("rhov", "Asv/(b*d)", bars.Asv / bd, RATIO, source),
        step("delta2", "d2/d", bars.d2 / bars.d, RATIO, source),
    )


def _yield_moment_steps(hinge: Hinge, ratios: _BarRatios, Ec: float, phi_y: Real, xi: Real) -> Real:
    """My in Nmm (A.3.2.4), at the yield curvature, with the neutral axis at the depth xi d."""
    step, source, d, Es = hinge.in_plane.step, clause.YIELD, hinge.bars.d, hinge.column.bars.Es
    rho1, rho2, rhov, delta2 = ratios
    of_concrete = Ec * xi**2 * ((1 + delta2) / 2 - xi / 3) / 2
    of_concrete = step("m_c", "Ec*xi^2*((1 + delta2)/2 - xi/3)/2", of_concrete, STRESS, source)
    of_bars = Es * (1 - delta2) * ((1 - xi) * rho1 + (xi - delta2) * rho2 + rhov * (1 - delta2) / 6) / 2
    equation = "Es*(1 - delta2)*((1 - xi)*rho1 + (xi - delta2)*rho2 + rhov*(1 - delta2)/6)/2"
    of_bars = step("m_s", equation, of_bars, STRESS, source)
    moment = hinge.b * d * d**2 * phi_y * (of_concrete + of_bars)
    return step("M_yield", "b*d^3*phi_y*(m_c + m_s)", moment, MOMENT, source)


def _section_steps(hinge: Hinge) -> tuple[Real, Real, Real]:
    """phi_y, xi and My (A.3.2.4): when the bars yield or the concrete turns non-linear, whichever is first."""
    step, source, d, N = hinge.in_plane.step, clause.YIELD, hinge.bars.d, hinge.N
    fc, fs, Es, Ec = hinge.fc, hinge.fs, hinge.column.bars.Es, materials.modulus_step(hinge.column, hinge.working)
    n, bd = hinge.working.step("n_E", "Es/Ec", Es / Ec, RATIO, source), hinge.b * d
    rho1, rho2, rhov, delta2 = ratios = _ratio_steps(hinge)
    rho_tot, B0 = rho1 + rho2 + rhov, rho1 + rho2 * delta2 + rhov * (1 + delta2) / 2
    B0 = step("B0", "rho1 + rho2*delta2 + rhov*(1 + delta2)/2", B0, RATIO, source)

    # The bars in tension yield.
    A = step("A_st", "rho1 + rho2 + rhov + N/(b*d*fs)", rho_tot + N / (bd * fs), RATIO, source)
    B = step("B_st", "B0 + N/(b*d*fs)", B0 + N / (bd * fs), RATIO, source)
    equation = "sqrt(n_E^2*A_st^2 + 2*n_E*max(B_st, 0)) - n_E*A_st"
    xi_s = step("xi_s", equation, neutral_axis_ratio(n, A, B), RATIO, source)
    phi_s = step("phi_ys", "fs/(Es*(1 - xi_s)*d)", fs / (Es * (1 - xi_s) * d), CURVATURE, source)

    # The concrete turns non-linear, at a strain of 1.8 fc/Ec.
    A = step("A_co", "rho1 + rho2 + rhov - N/(1.8*n_E*b*d*fc)", rho_tot - N / (1.8 * n * bd * fc), RATIO, source)
    xi_c = step("xi_c", "sqrt(n_E^2*A_co^2 + 2*n_E*B0) - n_E*A_co", neutral_axis_ratio(n, A, B0), RATIO, source)
    phi_c = step("phi_yc", "1.8*fc/(Ec*xi_c*d)", 1.8 * fc / (Ec * xi_c * d), CURVATURE, source)

    phi_y = step("phi_y", "min(phi_ys, phi_yc)", np.minimum(phi_s, phi_c), CURVATURE, source)
    bars_yield_first = phi_s <= phi_c
    xi = step("xi", "xi_s" if first(bars_yield_first) else "xi_c", where(bars_yield_first, xi_s, xi_c), RATIO, source)
    return phi_y, xi, _yield_moment_steps(hinge, ratios, Ec, phi_y, xi)


def _cracking_steps(hinge: Hinge) -> Real:
    """The shear at which the web cracks diagonally (EN 1992-1-1, 6.2.2), with no partial factor."""
    step, source, d, fc = hinge.in_plane.step, clause.CRACKING, hinge.bars.d, hinge.fc
    k = step("k_d", "min(1 + sqrt(200/d), 2)", size_factor(d), RATIO, source, dimensional=True)
    sigma = np.minimum(np.maximum(hinge.N, 0.0) / (hinge.b * hinge.h), 0.2 * fc)
    sigma = hinge.working.step("sigma_cp", "min(max(N, 0)/(b*h), 0.2*fc)", sigma, STRESS, source)
    equation = "max(0.18*k_d*(100*min(rho1, 0.02)*fc)^(1/3), 0.035*k_d^1.5*sqrt(fc)) + 0.15*sigma_cp"
    stress = stress_without_ties(k, min(hinge.bars.As1 / (hinge.b * d), 0.02), fc, 1.0, sigma)
    stress = step("v_cr", equation, stress, STRESS, source, dimensional=True)
    return step("VRc", "v_cr*b*d", stress * hinge.b * d, FORCE, source)


def yield_steps(hinge: Hinge) -> YieldState:
    """theta_y (Eq A.10b), and the state at yield."""
    (curvature, xi, moment), step, source = _section_steps(hinge), hinge.in_plane.step, clause.YIELD_ROTATION
    depth = step("x_n", "min(xi*d, h)", np.minimum(xi * hinge.bars.d, hinge.h), LENGTH, clause.YIELD)
    cracks_first = moment >= hinge.shear_span * _cracking_steps(hinge)
    av = step("a_v", "if(M_yield >= Lv*VRc, 1, 0)", where(cracks_first, 1.0, 0.0), RATIO, source)
    rotation = yield_rotation(curvature, hinge.shear_span, av * hinge.bars.z, hinge.h, hinge.slip_length_step(source))
    equation = "phi_y*(Lv + a_v*z)/3 + 0.0014*(1 + 1.5*h/Lv) + phi_y*l_slip/8"
    return YieldState(curvature, depth, step("theta_y", equation, rotation, RATIO, source), moment)


def _tie_term_steps(hinge: Hinge) -> float:
    """alpha rho_sx fyw/fc: the ties' term in the exponent of Eq A.1."""
    column, in_plane, source = hinge.column, hinge.in_plane, clause.ULTIMATE
    if not (alpha := confinement.tie_efficiency_steps(column, hinge.working)):
        return in_plane.step("X_w", "0", 0.0, RATIO, source)
    Asx = tie_area_step(column, hinge.plane.axis, in_plane, source)
    rho_sx = Asx / (hinge.b * need(column.ties.tie_spacing, "tie_spacing"))
    rho_sx = in_plane.step("rho_sx", "Av/(b*tie_spacing)", rho_sx, RATIO, source)
    term = alpha * rho_sx * materials.ductile_step(column, hinge.working, "fyw") / hinge.fc
    return in_plane.step("X_w", "alpha_w*rho_sx*fyw/fc", term, RATIO, source)


def _wrap_term_steps(hinge: Hinge) -> float:
    """alpha_f rho_f ff,e/fc: the wrap's term in the exponent of Eq A.1 (A.4.4.3)."""
    column, working, in_plane, width, fc = hinge.column, hinge.working, hinge.in_plane, hinge.b, hinge.fc
    t, source = float(thickness_step(column, working)), clause.WRAP_TERM
    strain_limit = GREATEST_GLASS_STRAIN if column.wrap.fibre == "glass" else GREATEST_STRAIN
    strength = need(column.wrap.Ef, "Ef") * min(confinement.rupture_strain_step(column, working), strain_limit)
    strength = working.step("f_f", f"Ef*min(eps_f, {strain_limit})", strength, STRESS, source)
    alpha, optimum = confinement.wrap_efficiency_step(column, working), optimum_wrap_ratio(strength, fc)
    is_past_optimum = 2 * t / width > optimum
    working.note(
        f"the wrap's term is at its peak along {hinge.plane.axis.side}, so more plies add no rotation", is_past_optimum
    )
    rho_f = min(2 * t / width, optimum)
    rho_f = in_plane.step(
        "rho_f", "min(2*t/b, fc/(1.4*f_f))", rho_f, RATIO, clause.MORE_PLIES if is_past_optimum else source
    )
    stress = in_plane.step("f_fe", "f_f*(1 - 0.7*f_f*rho_f/fc)", effective_stress(strength, rho_f, fc), STRESS, source)
    return in_plane.step("X_f", "alpha_f*rho_f*f_fe/fc", alpha * rho_f * stress / fc, RATIO, source)


def ultimate_steps(hinge: Hinge) -> Real:
    """The mean theta_um (Eq A.1), before any reduction."""
    step, source, bars, fc = hinge.in_plane.step, clause.ULTIMATE, hinge.bars, hinge.fc
    counted_fc, symbol = fc, "fc"
    if fc > GREATEST_STRENGTH:
        symbol = "fc_50"
        counted_fc = hinge.working.step(
            symbol, Words("limited: fc, up to 50 MPa"), GREATEST_STRENGTH, STRESS, clause.STRONG_CONCRETE
        )
    nu = np.maximum(hinge.N, 0.0) / (hinge.b * hinge.h * counted_fc)
    nu = hinge.working.step("nu_N", f"max(N, 0)/(b*h*{symbol})", nu, RATIO, source)
    omega_per_area = hinge.fs / (hinge.b * bars.d * fc)
    omega = step("omega", "(As1 + Asv)*fs/(b*d*fc)", (bars.As1 + bars.Asv) * omega_per_area, RATIO, source)
    omega2 = step("omega2", "As2*fs/(b*d*fc)", bars.As2 * omega_per_area, RATIO, source)
    confinement_term, text = _tie_term_steps(hinge), "X_w"
    if confinement.wrap_confines(hinge.column, hinge.working) and covers_the_hinges(hinge):
        confinement_term, text = confinement_term + _wrap_term_steps(hinge), "(X_w + X_f)"
    equation = f"0.016*0.3^nu_N*(max(0.01, omega2)/max(0.01, omega)*{symbol})^0.225*min(Lv/h, 9)^0.35*25^{text}"
    rotation = ultimate_rotation(nu, omega, omega2, counted_fc, hinge.shear_span / hinge.h, confinement_term)
    return step("theta_um", equation, rotation, RATIO, source, dimensional=True)
