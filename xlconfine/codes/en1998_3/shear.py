"""A.3.3.1 and A.4.4.2: the cyclic shear resistance of a column, bare or in a closed wrap.

In N, mm and MPa, with compression positive. The wrap has hoop fibres, and the struts are at 45 degrees.
"""

from functools import reduce
from math import inf, pi, sqrt
from typing import NamedTuple

import numpy as np

from xlconfine.checks.cases import holds
from xlconfine.checks.result import ByCase
from xlconfine.checks.shear import direction_words, tie_area_step, ties_cross_the_crack, width_step
from xlconfine.codes import wrap_limits
from xlconfine.codes.en1998_3 import confinement, materials
from xlconfine.codes.en1998_3 import provisions as clause
from xlconfine.codes.en1998_3.hinge import Hinge, YieldState, covers_the_hinges
from xlconfine.errors import need
from xlconfine.models.working import Provision, Working
from xlconfine.models.wrap import thickness_step
from xlconfine.quantity import AREA, FORCE, LENGTH, RATIO, STRAIN, STRESS, Real
from xlconfine.remarks import Code

GREATEST_CIRCLE_STRAIN = 0.004  # of the wrap, in Eq A.32

GAMMA_EL = 1.15  # of a primary member
GREATEST_DUCTILITY = 5.0  # two transcriptions print 0.5, which would cut the loss from 25 % to 2.5 %
SQUAT_SPAN_RATIO = 2.0  # a column is squat up to this Lv/h


def degradation_factor(plastic_ductility: Real, rate: float = 0.05) -> Real:
    """The share of a resistance that is left after cycles to this ductility (Eqs A.12 and A.16)."""
    return 1 - rate * np.minimum(GREATEST_DUCTILITY, plastic_ductility)


def axial_contribution(h: float, x: Real, Lv: Real, N: Real, Ac: float, fc: float) -> Real:
    """VN (Eq A.12): the shear that the inclined strut of N carries. `x` is the depth of the neutral axis."""
    return (h - x) / (2 * Lv) * np.minimum(np.maximum(N, 0.0), 0.55 * Ac * fc)


def concrete_shear_stress(rho_tot: float, span_ratio: Real, fc: float) -> Real:
    """Vc/Ac (Eq A.12), in MPa. `span_ratio` is Lv/h."""
    return 0.16 * max(0.5, 100 * rho_tot) * (1 - 0.16 * np.minimum(5, span_ratio)) * sqrt(fc)


def squat_stress(nu: Real, rho_tot: float, span_ratio: Real, fc: float) -> Real:
    """VR,max/(bw z) before yield (Eq A.16), in MPa. The last factor is sin 2 delta, for tan delta = h/(2 Lv)."""
    return 4 / 7 * (1 + 1.35 * nu) * (1 + 45 * rho_tot) * sqrt(min(40, fc)) * 4 * span_ratio / (1 + 4 * span_ratio**2)


class Web(NamedTuple):
    """The part of the section that carries shear."""

    bw: float  # its width
    d: float  # the effective depth
    z: float  # the internal lever arm
    Ac: float  # its area
    rho_tot: float  # the ratio of all the longitudinal bars


class ShearContributions(NamedTuple):
    """The contributions to the shear resistance and its upper limits, before any cyclic degradation."""

    axial: Real  # VN
    concrete: Real  # Vc
    ties: float  # Vw
    wrap: float  # Vf
    web_crushing: float  # the shear that crushes struts at 45 degrees
    squat_crushing: Real | None  # the shear that crushes the diagonal, where the column is squat
    gamma_el: float
    is_partly_bare: bool  # whether the wrap stops short of the length
    direction: str  # in words

    def resistance_steps(self, plastic_ductility: Real, in_plane: Working) -> tuple[Real, ByCase[Provision]]:
        """VRd, the least of the resistances to diagonal tension and to crushing, and the clause of that one."""
        degrading = self.concrete + self.ties + self.wrap
        diagonal_tension = (self.axial + degradation_factor(plastic_ductility) * degrading) / self.gamma_el
        equation = f"(VN + (1 - 0.05*min(5, mu_pl))*(Vc + Vw{' + Vf' if self.wrap else ''}))/gamma_elV"
        limits: dict[str, tuple[Real, Provision]] = {
            "VR": (in_plane.step("VR", equation, diagonal_tension, FORCE, clause.SHEAR), clause.SHEAR),
            "VR_max": (self.web_crushing, clause.STRUTS),
        }
        if self.squat_crushing is not None:
            crushing = degradation_factor(plastic_ductility, 0.02) * self.squat_crushing / self.gamma_el
            equation = "(1 - 0.02*min(5, mu_pl))*V_squat/gamma_elV"
            limits["VR_squat"] = in_plane.step("VR_squat", equation, crushing, FORCE, clause.SQUAT), clause.SQUAT
        if self.is_partly_bare:  # away from the hinge, so with no loss
            bare = (self.axial + self.concrete + self.ties) / self.gamma_el
            bare = in_plane.step("VR_bare", "(VN + Vc + Vw)/gamma_elV", bare, FORCE, clause.BARE_LENGTH)
            limits["VR_bare"] = bare, clause.BARE_LENGTH
        VRd = reduce(np.minimum, (resistance for resistance, _ in limits.values()))
        governs = {source: resistance == VRd for resistance, source in limits.values()}
        crushes = governs[clause.STRUTS] | governs.get(clause.SQUAT, False)
        in_plane.note(f"the web crushes in shear{self.direction}, so more plies add nothing", crushes)
        in_plane.note(
            f"the length that is not wrapped governs the shear{self.direction}", governs.get(clause.BARE_LENGTH, False)
        )
        sources = ByCase([(cases, source) for source, cases in governs.items()], clause.SHEAR)
        return in_plane.step("VRd", f"min({', '.join(limits)})", VRd, FORCE, sources.of_case(0)), sources


def _web_steps(hinge: Hinge) -> Web:
    """The web as Eq A.12 takes it. That of a circle is its core."""
    column, in_plane, outline = hinge.column, hinge.in_plane, hinge.column.outline
    source = clause.OTHER_SHAPES if outline.is_hollow else clause.SHEAR
    bw = width_step(column, hinge.plane.axis, in_plane, source)
    Ast = wrap_limits.steel_area_step(column, hinge.working)
    if outline.is_circular:
        d = in_plane.step("d", "0.8*D", 0.8 * hinge.h, LENGTH, clause.OTHER_SHAPES)
        z = in_plane.step("z", "0.9*d", 0.9 * d, LENGTH, clause.OTHER_SHAPES)
        Ac = pi * (confinement.core_step(column, hinge.working, "D") ** 2 - (outline.Di or 0.0) ** 2) / 4
        Ac = in_plane.step("Ac", "pi*(D0^2 - Di^2)/4" if outline.is_hollow else "pi*D0^2/4", Ac, AREA, source)
    else:
        d, z = hinge.bars.d, hinge.bars.z
        Ac = in_plane.step("Ac", "bw*d", bw * d, AREA, source)
    if outline.is_circular or outline.is_hollow:
        equation, rho_tot = "Ast/Ag", Ast / wrap_limits.gross_area_step(column, hinge.working)
    else:
        equation, rho_tot = "Ast/Ac", Ast / Ac
    return Web(bw, d, z, Ac, in_plane.step("rho_tot", equation, rho_tot, RATIO, source))


def _tie_steps(hinge: Hinge, web: Web) -> float:
    """Vw, the shear that the ties carry (Eqs A.13 and A.14); 0 where they are too far apart to count."""
    column, in_plane, source = hinge.column, hinge.in_plane, clause.SHEAR
    if not (Av := tie_area_step(column, hinge.plane.axis, in_plane, source)):
        return in_plane.step("Vw", "0", 0.0, FORCE, "no ties")
    spacing = need(column.ties.tie_spacing, "tie_spacing")
    if not ties_cross_the_crack(column, hinge.plane.axis, in_plane, web.d, clause.TIE_SPACING, hinge.plane.words):
        return in_plane.step("Vw", "0", 0.0, FORCE, clause.TIE_SPACING)
    fyw, symbol = materials.shear_strength_step(column, hinge.working, "fyw")
    if column.outline.is_circular:  # Eq A.14 has pi/2 on one leg
        lever_arm, text = pi / 4 * (hinge.h - 2 * need(column.ties.cover, "cover")), "pi/4*(D - 2*cover)"
    else:
        lever_arm, text = web.z, "z"
    return in_plane.step("Vw", f"Av/tie_spacing*{symbol}*{text}", Av / spacing * fyw * lever_arm, FORCE, source)


def _web_crushing_steps(hinge: Hinge, web: Web, fc: float, symbol: str) -> float:
    """VRd,max, the shear that crushes struts at 45 degrees (EN 1992-1-1, Eq 6.9). `symbol` is that of `fc`."""
    source, nu_1 = clause.STRUTS, 0.6 * (1 - hinge.fc / 250)
    nu_1 = hinge.working.step("nu_1", "0.6*(1 - fc/250)", nu_1, RATIO, source, dimensional=True)
    return hinge.in_plane.step("VR_max", f"bw*z*nu_1*{symbol}/2", web.bw * web.z * nu_1 * fc / 2, FORCE, source)


def _squat_steps(hinge: Hinge, web: Web, fc: float, symbol: str) -> Real | None:
    """VR,max before yield (Eq A.16); None for a column that is not squat. `symbol` is that of `fc`."""
    if holds(hinge.shear_span > SQUAT_SPAN_RATIO * hinge.h * wrap_limits.SLACK):
        return None
    nu = np.maximum(hinge.N, 0.0) / (wrap_limits.gross_area_step(hinge.column, hinge.working) * fc)
    equation = f"4/7*(1 + 1.35*max(N, 0)/(Ag*{symbol}))*(1 + 45*rho_tot)*sqrt(min(40, {symbol}))*4*Lv*h/(h^2 + 4*Lv^2)"
    stress = squat_stress(nu, web.rho_tot, hinge.shear_span / hinge.h, fc)
    stress = hinge.in_plane.step("v_squat", equation, stress, STRESS, clause.SQUAT, dimensional=True)
    return hinge.in_plane.step("V_squat", "v_squat*bw*z", stress * web.bw * web.z, FORCE, clause.SQUAT)


def contribution_steps(hinge: Hinge, at_yield: YieldState) -> ShearContributions:
    """Each term of Eq A.12, that of the wrap, and the limits from crushing (Eq A.16, and EN 1992-1-1, Eq 6.9)."""
    hinge.working.heading(f"Shear {hinge.plane.words}")
    step, source, Lv, web = hinge.in_plane.step, clause.SHEAR, hinge.shear_span, _web_steps(hinge)
    fc, symbol = materials.shear_strength_step(hinge.column, hinge.working, "fc")
    VN = axial_contribution(hinge.h, at_yield.neutral_axis_depth, Lv, hinge.N, web.Ac, fc)
    VN = step("VN", f"(h - x_n)/(2*Lv)*min(max(N, 0), 0.55*Ac*{symbol})", VN, FORCE, source)
    equation = f"0.16*max(0.5, 100*rho_tot)*(1 - 0.16*min(5, Lv/h))*sqrt({symbol})"
    stress = concrete_shear_stress(web.rho_tot, Lv / hinge.h, fc)
    stress = step("v_c", equation, stress, STRESS, source, dimensional=True)
    Vc = step("Vc", "v_c*Ac", stress * web.Ac, FORCE, source)
    Vw, Vf = _tie_steps(hinge, web), _wrap_steps(hinge, web.d)
    VR_max, V_squat = _web_crushing_steps(hinge, web, fc, symbol), _squat_steps(hinge, web, fc, symbol)
    gamma_el, member = GAMMA_EL if hinge.options.is_primary else 1.0, hinge.options.seismic_member
    gamma_el = hinge.working.step("gamma_elV", f"{gamma_el:g}", gamma_el, RATIO, f"{source}: {member}")
    is_partly_bare = bool(Vf) and holds(hinge.column.entered.get("wrap_height", inf) < hinge.length)
    direction = direction_words(hinge.column, hinge.plane.axis)
    return ShearContributions(VN, Vc, Vw, Vf, VR_max, V_squat, gamma_el, is_partly_bare, direction)


class WrapBond(NamedTuple):
    """All that the wrap's stress depends on, but its thickness."""

    Ef: float
    ffu: float  # the wrap's tensile strength
    fctm: float  # the concrete's
    kb: float  # the covering factor
    eta_R: float  # the factor for the rounded corners
    lever_arm: float  # 0.9 d
    gamma_fd: float


def covering_factor(width: float, coverage: float) -> float:
    """kb (A.4.4.2), for strips of this width in mm that cover this share of the face."""
    return sqrt(1.5 * (2 - coverage) / (1 + width / 100))


def _wrap_stress_steps(bond: WrapBond, t: float, in_plane: Working) -> float:
    """The effective stress of a wrap of thickness t (Eqs A.24 to A.29). The bond length counts up to the lever arm."""
    step, source = in_plane.step, clause.WRAP_SHEAR
    debonding = sqrt(0.6 * bond.Ef * bond.fctm * bond.kb / t) / bond.gamma_fd
    equation = "sqrt(0.6*Ef*fctm*k_cov/t_v)/gamma_fd"
    debonding = step("f_fdd", equation, debonding, STRESS, clause.WRAP_FACTOR, dimensional=True)
    bond_ratio = min(sqrt(bond.Ef * t / sqrt(4 * 1.8 * bond.fctm * bond.kb)) / bond.lever_arm, 1.0)
    equation = "min(sqrt(Ef*t_v/sqrt(4*1.8*fctm*k_cov))/(0.9*d), 1)"  # the bond length over the lever arm
    bond_ratio = step("q_e", equation, bond_ratio, RATIO, source, dimensional=True)
    from_closing = 0.5 * max(bond.eta_R * bond.ffu - debonding, 0.0) * (1 - bond_ratio)
    equation = "f_fdd*(1 - (1 - 2/pi)*q_e/2) + 0.5*max(eta_R*f_fu - f_fdd, 0)*(1 - q_e)"
    return step("f_fv", equation, debonding * (1 - (1 - 2 / pi) * bond_ratio / 2) + from_closing, STRESS, source)


def _bond_steps(hinge: Hinge) -> WrapBond:
    """The terms of Eqs A.24 to A.29 that are the same for any number of plies."""
    column, working, step, source = hinge.column, hinge.working, hinge.in_plane.step, clause.WRAP_SHEAR
    Ef, lever_arm = need(column.wrap.Ef, "Ef"), 0.9 * hinge.bars.d
    ffu = working.step("f_fu", "Ef*eps_f", Ef * confinement.rupture_strain_step(column, working), STRESS, source)
    if column.wrap.strips is None:
        equation, kb = "sqrt(1.5/(1 + 0.9*d/100))", covering_factor(lever_arm, 1.0)
    else:
        (width, pitch), equation = column.wrap.strips, "sqrt(1.5*(2 - strip_width/strip_pitch)/(1 + strip_width/100))"
        kb = covering_factor(width, width / pitch)
    kb = step("k_cov", equation, kb, RATIO, source, dimensional=True)
    eta_R = 0.2 + 1.6 * confinement.corner_radius(column, working) / hinge.b
    eta_R = step("eta_R", "0.2 + 1.6*corner_radius/b", eta_R, RATIO, source)
    return WrapBond(
        Ef, ffu, materials.tensile_strength_step(column, working), kb, eta_R, lever_arm, hinge.options.gamma_fd
    )


def _rectangle_wrap_steps(hinge: Hinge, coverage: float, coverage_text: str) -> float:
    """Vf of a rectangle (Eqs A.22 and A.33). `coverage` is the width of the strips over their pitch, or 1.

    The bond length grows with the thickness, so Vf can fall as plies are added. The count that gives most is used.
    """
    bond, step, plies = _bond_steps(hinge), hinge.in_plane.step, hinge.context.plies
    t, unrecorded = float(thickness_step(hinge.column, hinge.working)), Working()

    def relative_force(count: int) -> float:
        return count * _wrap_stress_steps(bond, t * count / plies, unrecorded)

    best_plies = max(range(plies, 0, -1), key=relative_force)
    if best_plies == plies:
        counted_t = step("t_v", "t", t, LENGTH, clause.WRAP_SHEAR)
    else:
        hinge.working.note(f"in shear along {hinge.plane.axis.side} the wrap does no more than with {best_plies} plies")
        counted_t = step("t_v", f"t*{best_plies}/plies", t * best_plies / plies, LENGTH, clause.MORE_PLIES)
    Vf_bond = bond.lever_arm * _wrap_stress_steps(bond, counted_t, hinge.in_plane) * 2 * counted_t * coverage**2
    equation = f"0.9*d*f_fv*2*t_v*({coverage_text})^2" if coverage_text else "0.9*d*f_fv*2*t_v"
    Vf_bond = step("Vf_bond", equation, Vf_bond, FORCE, clause.WRAP_SHEAR)
    Vf_max = t * coverage * hinge.bars.z * bond.ffu / bond.gamma_fd
    equation = f"t*z*f_fu/gamma_fd*{coverage_text}" if coverage_text else "t*z*f_fu/gamma_fd"
    Vf_max = step("Vf_max", equation, Vf_max, FORCE, clause.HINGE_SHEAR)
    return step("Vf", "min(Vf_bond, Vf_max)", min(Vf_bond, Vf_max), FORCE, clause.WRAP_SHEAR)


def _circle_wrap_steps(hinge: Hinge, coverage: float, coverage_text: str) -> float:
    """Vf = 0.5 Ac rho_f Ef eps (Eq A.32), with rho_f = 4 t/D."""
    column, working, source = hinge.column, hinge.working, clause.WRAP_SHEAR
    t = float(thickness_step(column, working))
    strain = min(GREATEST_CIRCLE_STRAIN, confinement.rupture_strain_step(column, working) / hinge.options.gamma_fd)
    strain = working.step("eps_fv", "min(0.004, eps_f/gamma_fd)", strain, STRAIN, source)
    force = 0.5 * pi * hinge.h * t * need(column.wrap.Ef, "Ef") * strain * coverage
    equation = f"0.5*pi*D*t*Ef*eps_fv*{coverage_text}" if coverage_text else "0.5*pi*D*t*Ef*eps_fv"
    return hinge.in_plane.step("Vf", equation, force, FORCE, source)


def _wrap_steps(hinge: Hinge, d: float) -> float:
    """Vf, the shear that the wrap carries (A.4.4.2); 0 where it gets no credit."""
    column, coverage, text = hinge.column, 1.0, ""
    if column.outline.is_hollow:
        hinge.working.warn(
            hinge.context.plies > 0, "no credit for the wrap in shear: the section is hollow", Code.NO_CREDIT
        )
        return 0.0
    if not (confinement.is_hoop_wrap(column, hinge.working) and covers_the_hinges(hinge)):
        return 0.0
    if column.wrap.strips is not None:
        width, pitch = column.wrap.strips
        name, rule = f"strips cross the crack {hinge.plane.words}", "strip_pitch - strip_width <= d/4"
        is_close, reason = pitch - width <= d / 4 * wrap_limits.SLACK, "the gap between strips is over d/4"
        where = f" in shear{direction_words(column, hinge.plane.axis)}"
        if not wrap_limits.credit_condition(hinge.in_plane, name, rule, is_close, reason, clause.STRIP_SPACING, where):
            return 0.0
        coverage, text = width / pitch, "strip_width/strip_pitch"
    return (_circle_wrap_steps if column.outline.is_circular else _rectangle_wrap_steps)(hinge, coverage, text)
