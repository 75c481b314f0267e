"""A.3.3.1 and A.4.4.2: the shear resistance of a column that is bent to and fro, bare or in a closed wrap.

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
from xlconfine.codes.en1998_3.hinge import Hinge, Yield, covers_the_hinges
from xlconfine.errors import need
from xlconfine.models.working import Provision, Working
from xlconfine.models.wrap import thickness_step
from xlconfine.quantity import AREA, FORCE, LENGTH, RATIO, STRAIN, STRESS, Real
from xlconfine.remarks import Code

ROUND_STRAIN = 0.004  # the most that counts in the wrap of a circle

GAMMA_EL = 1.15  # of a primary member
MOST_DUCTILITY = 5.0  # two transcriptions print 0.5, which would cut the loss from 25 % to 2.5 %
SQUAT = 2.0  # Lv/h


def loss_factor(plastic_ductility: Real, rate: float = 0.05) -> Real:
    """The share of a resistance that is left after cycles to this ductility (Eqs A.12 and A.16)."""
    return 1 - rate * np.minimum(MOST_DUCTILITY, plastic_ductility)


def axial_term(h: float, x: Real, span: Real, N: Real, area: float, fc: float) -> Real:
    """VN in newtons (Eq A.12): the shear that the sloping strut of N carries. `x` is the compressed zone's depth."""
    return (h - x) / (2 * span) * np.minimum(np.maximum(N, 0.0), 0.55 * area * fc)


def concrete_stress(rho_tot: float, span_ratio: Real, fc: float) -> Real:
    """Vc/Ac (Eq A.12), in MPa. `span_ratio` is Lv/h."""
    return 0.16 * max(0.5, 100 * rho_tot) * (1 - 0.16 * np.minimum(5, span_ratio)) * sqrt(fc)


def squat_stress(nu: Real, rho_tot: float, span_ratio: Real, fc: float) -> Real:
    """VR,max/(bw z) before yield (Eq A.16), in MPa. The last factor is sin 2 delta, for tan delta = h/(2 Lv)."""
    return 4 / 7 * (1 + 1.35 * nu) * (1 + 45 * rho_tot) * sqrt(min(40, fc)) * 4 * span_ratio / (1 + 4 * span_ratio**2)


class Web(NamedTuple):
    width: float
    d: float
    z: float
    area: float
    rho_tot: float


class ShearTerms(NamedTuple):
    """The parts of the resistance in N, before any cyclic loss."""

    axial: Real
    concrete: Real
    ties: float
    wrap: float
    struts: float  # the shear that crushes them
    squat: Real | None  # that which crushes the diagonal of a squat column
    gamma: float  # gamma_el
    is_partly_bare: bool
    direction: str  # in words

    def resistance_steps(self, plastic_ductility: Real, in_plane: Working) -> tuple[Real, ByCase[Provision]]:
        """VRd, the least of the resistances to diagonal tension and to crushing, and the clause of that one."""
        degrading = self.concrete + self.ties + self.wrap
        tension = (self.axial + loss_factor(plastic_ductility) * degrading) / self.gamma
        equation = f"(VN + (1 - 0.05*min(5, mu_pl))*(Vc + Vw{' + Vf' if self.wrap else ''}))/gamma_elV"
        limits: dict[str, tuple[Real, Provision]] = {
            "VR": (in_plane.step("VR", equation, tension, FORCE, clause.SHEAR), clause.SHEAR),
            "VR_max": (self.struts, clause.STRUTS),
        }
        if self.squat is not None:
            crushing = loss_factor(plastic_ductility, 0.02) * self.squat / self.gamma
            equation = "(1 - 0.02*min(5, mu_pl))*V_squat/gamma_elV"
            limits["VR_squat"] = in_plane.step("VR_squat", equation, crushing, FORCE, clause.SQUAT), clause.SQUAT
        if self.is_partly_bare:  # away from the hinge, so with no loss
            bare = (self.axial + self.concrete + self.ties) / self.gamma
            bare = in_plane.step("VR_bare", "(VN + Vc + Vw)/gamma_elV", bare, FORCE, clause.BARE_LENGTH)
            limits["VR_bare"] = bare, clause.BARE_LENGTH
        least = reduce(np.minimum, (resistance for resistance, _ in limits.values()))
        governs = {source: resistance == least for resistance, source in limits.values()}
        crushes = governs[clause.STRUTS] | governs.get(clause.SQUAT, False)
        in_plane.note(f"the web crushes in shear{self.direction}, so more plies add nothing", crushes)
        in_plane.note(
            f"the length that is not wrapped governs the shear{self.direction}", governs.get(clause.BARE_LENGTH, False)
        )
        sources = ByCase([(cases, source) for source, cases in governs.items()], clause.SHEAR)
        return in_plane.step("VRd", f"min({', '.join(limits)})", least, FORCE, sources.of_case(0)), sources


def _web_steps(hinge: Hinge) -> Web:
    column, in_plane, outline = hinge.column, hinge.in_plane, hinge.column.outline
    source = clause.OTHER_SHAPES if outline.is_hollow else clause.SHEAR
    bw, bars = (
        width_step(column, hinge.plane.axis, in_plane, source),
        wrap_limits.steel_area_step(column, hinge.working),
    )
    if outline.is_circular:
        d = in_plane.step("d", "0.8*D", 0.8 * hinge.h, LENGTH, clause.OTHER_SHAPES)
        z = in_plane.step("z", "0.9*d", 0.9 * d, LENGTH, clause.OTHER_SHAPES)
        area = pi * (confinement.core_step(column, hinge.working, "D") ** 2 - (outline.Di or 0.0) ** 2) / 4
        area = in_plane.step("Ac", "pi*(D0^2 - Di^2)/4" if outline.is_hollow else "pi*D0^2/4", area, AREA, source)
    else:
        d, z = hinge.faces.d, hinge.faces.z
        area = in_plane.step("Ac", "bw*d", bw * d, AREA, source)
    if outline.is_circular or outline.is_hollow:
        equation, rho = "Ast/Ag", bars / wrap_limits.gross_area_step(column, hinge.working)
    else:
        equation, rho = "Ast/Ac", bars / area
    return Web(bw, d, z, area, in_plane.step("rho_tot", equation, rho, RATIO, source))


def _tie_steps(hinge: Hinge, web: Web) -> float:
    """Vw (Eqs A.13 and A.14); 0 where the ties are too far apart to count."""
    column, in_plane, source = hinge.column, hinge.in_plane, clause.SHEAR
    if not (area := tie_area_step(column, hinge.plane.axis, in_plane, source)):
        return in_plane.step("Vw", "0", 0.0, FORCE, "no ties")
    spacing = need(column.ties.tie_spacing, "tie_spacing")
    if not ties_cross_the_crack(column, hinge.plane.axis, in_plane, web.d, clause.TIE_SPACING, hinge.plane.words):
        return in_plane.step("Vw", "0", 0.0, FORCE, clause.TIE_SPACING)
    strength, symbol = materials.in_shear_step(column, hinge.working, "fyw")
    if column.outline.is_circular:  # Eq A.14 has pi/2 on one leg
        lever, text = pi / 4 * (hinge.h - 2 * need(column.ties.cover, "cover")), "pi/4*(D - 2*cover)"
    else:
        lever, text = web.z, "z"
    return in_plane.step("Vw", f"Av/tie_spacing*{symbol}*{text}", area / spacing * strength * lever, FORCE, source)


def _squat_steps(hinge: Hinge, web: Web, fc: float, symbol: str) -> Real | None:
    """VR,max before yield (Eq A.16); None for a column that is not squat. `symbol` is that of `fc`."""
    if holds(hinge.shear_span > SQUAT * hinge.h * wrap_limits.SLACK):
        return None
    nu = np.maximum(hinge.N, 0.0) / (wrap_limits.gross_area_step(hinge.column, hinge.working) * fc)
    equation = f"4/7*(1 + 1.35*max(N, 0)/(Ag*{symbol}))*(1 + 45*rho_tot)*sqrt(min(40, {symbol}))*4*Lv*h/(h^2 + 4*Lv^2)"
    stress = squat_stress(nu, web.rho_tot, hinge.shear_span / hinge.h, fc)
    stress = hinge.in_plane.step("v_squat", equation, stress, STRESS, clause.SQUAT, True)
    return hinge.in_plane.step("V_squat", "v_squat*bw*z", stress * web.width * web.z, FORCE, clause.SQUAT)


def term_steps(hinge: Hinge, at_yield: Yield) -> ShearTerms:
    hinge.working.heading(f"Shear {hinge.plane.words}")
    step, source, span, web = hinge.in_plane.step, clause.SHEAR, hinge.shear_span, _web_steps(hinge)
    fc, symbol = materials.in_shear_step(hinge.column, hinge.working, "fc")
    axial = axial_term(hinge.h, at_yield.depth, span, hinge.N, web.area, fc)
    axial = step("VN", f"(h - x_n)/(2*Lv)*min(max(N, 0), 0.55*Ac*{symbol})", axial, FORCE, source)
    equation = f"0.16*max(0.5, 100*rho_tot)*(1 - 0.16*min(5, Lv/h))*sqrt({symbol})"
    stress = step("v_c", equation, concrete_stress(web.rho_tot, span / hinge.h, fc), STRESS, source, True)
    concrete = step("Vc", "v_c*Ac", stress * web.area, FORCE, source)
    of_ties, of_wrap = _tie_steps(hinge, web), _wrap_steps(hinge, web.d)
    cracked = hinge.working.step("nu_1", "0.6*(1 - fc/250)", 0.6 * (1 - hinge.fc / 250), RATIO, clause.STRUTS, True)
    struts = step("VR_max", f"bw*z*nu_1*{symbol}/2", web.width * web.z * cracked * fc / 2, FORCE, clause.STRUTS)
    squat, gamma = _squat_steps(hinge, web, fc, symbol), GAMMA_EL if hinge.options.is_primary else 1.0
    gamma = hinge.working.step("gamma_elV", f"{gamma:g}", gamma, RATIO, f"{source}: {hinge.options.seismic_member}")
    is_partly_bare = bool(of_wrap) and holds(hinge.column.entered.get("wrap_height", inf) < hinge.length)
    direction = direction_words(hinge.column, hinge.plane.axis)
    return ShearTerms(axial, concrete, of_ties, of_wrap, struts, squat, gamma, is_partly_bare, direction)


class WrapBond(NamedTuple):
    """All that the wrap's stress depends on, but its thickness."""

    Ef: float
    strength: float
    fctm: float
    kb: float
    corner_factor: float
    lever: float
    gamma: float


def covering_factor(width: float, coverage: float) -> float:
    """kb (A.4.4.2), for strips of this width in mm that cover this share of the face."""
    return sqrt(1.5 * (2 - coverage) / (1 + width / 100))


def _wrap_stress_steps(bond: WrapBond, t: float, in_plane: Working) -> float:
    """The effective stress of a wrap of thickness t (Eqs A.24 to A.29). The bond length counts up to the lever arm."""
    step, source = in_plane.step, clause.WRAP_SHEAR
    debonding = sqrt(0.6 * bond.Ef * bond.fctm * bond.kb / t) / bond.gamma
    debonding = step("f_fdd", "sqrt(0.6*Ef*fctm*k_cov/t_v)/gamma_fd", debonding, STRESS, clause.WRAP_FACTOR, True)
    q = min(sqrt(bond.Ef * t / sqrt(4 * 1.8 * bond.fctm * bond.kb)) / bond.lever, 1.0)
    q = step("q_e", "min(sqrt(Ef*t_v/sqrt(4*1.8*fctm*k_cov))/(0.9*d), 1)", q, RATIO, source, True)
    closed = 0.5 * max(bond.corner_factor * bond.strength - debonding, 0.0) * (1 - q)
    equation = "f_fdd*(1 - (1 - 2/pi)*q_e/2) + 0.5*max(eta_R*f_fu - f_fdd, 0)*(1 - q_e)"
    return step("f_fv", equation, debonding * (1 - (1 - 2 / pi) * q / 2) + closed, STRESS, source)


def _bond_steps(hinge: Hinge) -> WrapBond:
    column, working, step, source = hinge.column, hinge.working, hinge.in_plane.step, clause.WRAP_SHEAR
    Ef, lever = need(column.wrap.Ef, "Ef"), 0.9 * hinge.faces.d
    strength = working.step("f_fu", "Ef*eps_f", Ef * confinement.rupture_strain_step(column, working), STRESS, source)
    if column.wrap.strips is None:
        equation, kb = "sqrt(1.5/(1 + 0.9*d/100))", covering_factor(lever, 1.0)
    else:
        (width, pitch), equation = column.wrap.strips, "sqrt(1.5*(2 - strip_width/strip_pitch)/(1 + strip_width/100))"
        kb = covering_factor(width, width / pitch)
    kb = step("k_cov", equation, kb, RATIO, source, True)
    corner = 0.2 + 1.6 * confinement.corner_radius(column, working) / hinge.b
    corner = step("eta_R", "0.2 + 1.6*corner_radius/b", corner, RATIO, source)
    return WrapBond(
        Ef, strength, materials.tensile_strength_step(column, working), kb, corner, lever, hinge.options.gamma_fd
    )


def _rectangle_wrap_steps(hinge: Hinge, coverage: float, coverage_text: str) -> float:
    """Vf (Eqs A.22 and A.33). The bond length grows with the thickness, so it can fall: it is held at its best."""
    bond, step, plies = _bond_steps(hinge), hinge.in_plane.step, hinge.context.plies
    t, unrecorded = float(thickness_step(hinge.column, hinge.working)), Working()
    best = max(range(plies, 0, -1), key=lambda count: count * _wrap_stress_steps(bond, t * count / plies, unrecorded))
    if best == plies:
        counted = step("t_v", "t", t, LENGTH, clause.WRAP_SHEAR)
    else:
        hinge.working.note(f"in shear along {hinge.plane.axis.side} the wrap does no more than with {best} plies")
        counted = step("t_v", f"t*{best}/plies", t * best / plies, LENGTH, clause.MORE_PLIES)
    force = bond.lever * _wrap_stress_steps(bond, counted, hinge.in_plane) * 2 * counted * coverage**2
    equation = f"0.9*d*f_fv*2*t_v*({coverage_text})^2" if coverage_text else "0.9*d*f_fv*2*t_v"
    force = step("Vf_bond", equation, force, FORCE, clause.WRAP_SHEAR)
    most = t * coverage * hinge.faces.z * bond.strength / bond.gamma
    equation = f"t*z*f_fu/gamma_fd*{coverage_text}" if coverage_text else "t*z*f_fu/gamma_fd"
    most = step("Vf_max", equation, most, FORCE, clause.HINGE_SHEAR)
    return step("Vf", "min(Vf_bond, Vf_max)", min(force, most), FORCE, clause.WRAP_SHEAR)


def _circle_wrap_steps(hinge: Hinge, coverage: float, coverage_text: str) -> float:
    """Vf = 0.5 Ac rho_f Ef eps (Eq A.32), with rho_f = 4 t/D."""
    column, working, source = hinge.column, hinge.working, clause.WRAP_SHEAR
    t = float(thickness_step(column, working))
    strain = min(ROUND_STRAIN, confinement.rupture_strain_step(column, working) / hinge.options.gamma_fd)
    strain = working.step("eps_fv", "min(0.004, eps_f/gamma_fd)", strain, STRAIN, source)
    force = 0.5 * pi * hinge.h * t * need(column.wrap.Ef, "Ef") * strain * coverage
    return hinge.in_plane.step(
        "Vf", f"0.5*pi*D*t*Ef*eps_fv*{coverage_text}" if coverage_text else "0.5*pi*D*t*Ef*eps_fv", force, FORCE, source
    )


def _wrap_steps(hinge: Hinge, d: float) -> float:
    """Vf; 0 where the wrap gets no credit."""
    column, coverage, text = hinge.column, 1.0, ""
    if column.outline.is_hollow:
        hinge.working.warn(
            hinge.context.plies > 0, "no credit for the wrap in shear: the section is hollow", Code.NO_CREDIT
        )
        return 0.0
    if not (confinement.is_hoop_wrap(column, hinge.working) and covers_the_hinges(hinge)):
        return 0.0
    if strips := column.wrap.strips:
        name, rule = f"strips cross the crack {hinge.plane.words}", "strip_pitch - strip_width <= d/4"
        is_close, reason = strips[1] - strips[0] <= d / 4 * wrap_limits.SLACK, "the gap between strips is over d/4"
        of = f" in shear{direction_words(column, hinge.plane.axis)}"
        if not wrap_limits.credit_condition(hinge.in_plane, name, rule, is_close, reason, clause.STRIP_SPACING, of):
            return 0.0
        coverage, text = strips[0] / strips[1], "strip_width/strip_pitch"
    return (_circle_wrap_steps if column.outline.is_circular else _rectangle_wrap_steps)(hinge, coverage, text)
