"""4.5.2 and 4.5.3: the design strengths, and the confined concrete. Stresses are in MPa and lengths in mm."""

from math import radians, sqrt, tan
from typing import NamedTuple

from xlconfine.codes import existing_materials, wrap_limits
from xlconfine.codes.cnr_dt200 import provisions as clause
from xlconfine.codes.cnr_dt200.options import CnrOptions
from xlconfine.errors import InputError, need
from xlconfine.member.column import Column
from xlconfine.models import lam_teng, wrap
from xlconfine.models.result import Confinement
from xlconfine.models.working import GIVEN, Working
from xlconfine.quantity import RATIO, STRAIN, STRESS
from xlconfine.remarks import scope
from xlconfine.section.design_laws import Formula

ENVIRONMENT = {  # eta_a (3.5.1)
    "interior": {"carbon": 0.95, "glass": 0.75, "aramid": 0.85},
    "exterior": {"carbon": 0.85, "glass": 0.65, "aramid": 0.75},
    "aggressive": {"carbon": 0.85, "glass": 0.50, "aramid": 0.70},
}
EPS_C2 = 0.002  # the strain at the end of the parabola
CRUSHING_STRAIN = 0.0035
GREATEST_HOOP_STRAIN = 0.004
DUCTILITY_STRAIN_SHARE = 0.6  # of the data sheet's rupture strain (4.5.3)
LEAST_PRESSURE = 0.05  # of fcd
GREATEST_SIDE_RATIO, LARGEST_SIDE, LEAST_CORNER_RADIUS = 2.0, 900.0, 20.0
ORDINARY_STRENGTH = 35.0  # an fcd over this gets a warning
USUAL_PRESSURE = 0.5  # of fcd: a pressure over this gets one too


class Concrete(NamedTuple):
    fcd: float
    confinement: Confinement


def horizontal_efficiency(b: float, h: float, corner_radius: float) -> float:
    """kH = 1 - (b'^2 + h'^2)/(3 Ag) (4.5.2), where b' and h' are the sides less their rounded corners."""
    return max(1 - ((b - 2 * corner_radius) ** 2 + (h - 2 * corner_radius) ** 2) / (3 * b * h), 0.0)


def vertical_efficiency(gap: float, least_side: float) -> float:
    """kV = (1 - p'f/(2 dmin))^2 (4.5.2), where p'f is the clear gap between strips."""
    return (1 - gap / (2 * least_side)) ** 2


def strength(fcd: float, fl: float) -> float:
    """fccd = fcd [1 + 2.6 (fl,eff/fcd)^(2/3)] (4.5.2), in MPa."""
    return fcd * (1 + 2.6 * (fl / fcd) ** (2 / 3))


def ultimate_strain(fcd: float, fl: float) -> float:
    """eps_ccu = 0.0035 + 0.015 sqrt(fl,eff/fcd) (4.5.3)."""
    return CRUSHING_STRAIN + 0.015 * sqrt(fl / fcd)


def design_curve(fcd: float, fccd: float, ecu: float) -> Formula:
    """The stress in MPa: a parabola up to a strain of 0.002, then a line to (ecu, fccd) (Appendix F)."""
    return Formula(lam_teng.stress_at, (fcd, (fccd - fcd) / ecu, EPS_C2))


def _design_strength(column: Column, working: Working, field: str, mean_field: str, gamma_field: str) -> float:
    """A design strength in MPa: as given, or from the mean strength of the existing material."""
    if field in column.given:
        working.ignore(mean_field, gamma_field)
        return working.step(field, GIVEN, column.entered[field], STRESS, "input")
    if mean_field not in column.given:
        raise InputError(f"{field} is empty: give it, or the mean strength {mean_field} (not a characteristic one)")
    return existing_materials.design_strength_step(column, working, field, mean_field, gamma_field)


def fcd_step(column: Column, working: Working) -> float:
    """fcd, the design strength of the concrete (NTC 2018, 8.7.2)."""
    return _design_strength(column, working, "fcd", "fco", "gamma_c")


def fyd_step(column: Column, working: Working) -> float:
    """fyd, the design yield stress of the bars (NTC 2018, 8.7.2)."""
    return _design_strength(column, working, "fyd", "fy", "gamma_s")


def _strain_steps(column: Column, working: Working) -> tuple[float, float]:
    """The design hoop strains of the wrap: eps_fd,rid for strength (4.5.2), and that for ductility (4.5.3)."""
    if column.wrap.eps_l is not None:
        working.ignore("eps_fu", "ffu", "fibre", "exposure", "gamma_f")
        working.note("the given hoop strain (eps_l) is taken as εfd, with ηa and γf already in it")
        eps_fd = working.step("eps_fd", "eps_l", column.wrap.eps_l, STRAIN, "input")
        eps_fd_u = working.step("eps_fd_u", "eps_l", column.wrap.eps_l, STRAIN, "input")
    else:
        rupture_strain = wrap.data_sheet_strain(column, working)
        factor, case = wrap_limits.environmental_factor(column, ENVIRONMENT)
        eta = working.step("eta_a", str(factor), factor, RATIO, f"{clause.ENVIRONMENT}: {case}")
        gamma_f = CnrOptions.of(column).gamma_f
        working.note(f"the design strain is the data sheet's times ηa = {factor}, over γf = {gamma_f:g}")
        eps_fd = eta * rupture_strain / gamma_f
        eps_fd = working.step("eps_fd", "eta_a*eps_f/gamma_f", eps_fd, STRAIN, clause.HOOP_STRAIN)
        eps_fd_u = min(eps_fd, DUCTILITY_STRAIN_SHARE * rupture_strain)
        eps_fd_u = working.step("eps_fd_u", "min(eps_fd, 0.6*eps_f)", eps_fd_u, STRAIN, clause.STRAIN)
    is_limited, reduced = eps_fd > GREATEST_HOOP_STRAIN, min(eps_fd, GREATEST_HOOP_STRAIN)
    working.note("the 0.004 limit on the hoop strain governs the strength", is_limited)
    working.state("0.004 strain limit", "governs" if is_limited else "does not govern", clause.HOOP_STRAIN)
    return working.step("eps_fd_rid", "min(eps_fd, 0.004)", reduced, STRAIN, clause.HOOP_STRAIN), eps_fd_u


def _horizontal_efficiency_step(column: Column, working: Working) -> float:
    """kH (4.5.2), which is 1 for a circle."""
    outline = column.outline
    if outline.is_circular:
        return working.step("kH", "1", 1.0, RATIO, clause.PRESSURE)
    equation = "max(1 - ((b - 2*corner_radius)^2 + (h - 2*corner_radius)^2)/(3*b*h), 0)"
    kH = horizontal_efficiency(outline.width, outline.depth, need(outline.corner_radius, "corner_radius"))
    return working.step("kH", equation, kH, RATIO, clause.PRESSURE)


def _vertical_efficiency_steps(column: Column, working: Working) -> tuple[float, bool]:
    """kV (4.5.2), and whether any strips are close enough to be credited."""
    if column.wrap.strips is None:
        return working.step("kV", "1", 1.0, RATIO, f"{clause.PRESSURE}: continuous wrap"), True
    width, pitch = column.wrap.strips
    gap, gap_text = pitch - width, "strip_pitch - strip_width"
    least_side, side_text = min(column.outline.sides), "D" if column.outline.is_circular else "min(b, h)"
    rule, reason = f"{gap_text} <= {side_text}/2", "the gap between strips is over half the least side"
    is_close = gap <= least_side / 2 * wrap_limits.SLACK
    is_close = wrap_limits.credit_condition(working, "gap between strips", rule, is_close, reason, clause.LIMITS)
    equation = f"(1 - ({gap_text})/(2*{side_text}))^2"
    return working.step("kV", equation, vertical_efficiency(gap, least_side), RATIO, clause.PRESSURE), is_close


def _wrap_ratio_step(column: Column, working: Working, t: float) -> float:
    """rho_f (4.5.2): the volume of a wrap of thickness t, over that of the concrete."""
    b, h = column.outline.sides
    rho_f, equation = 2 * t * (b + h) / (b * h), "4*t/D" if column.outline.is_circular else "2*t*(b + h)/(b*h)"
    if column.wrap.strips is not None:
        width, pitch = column.wrap.strips
        rho_f, equation = rho_f * width / pitch, f"{equation}*strip_width/strip_pitch"
    return working.step("rho_f", equation, rho_f, RATIO, clause.PRESSURE)


def _geometry_steps(column: Column, working: Working) -> tuple[float, float, bool]:
    """rho_f, the efficiency k_eff = kH kV k_alpha (4.5.2), and whether the wrap is within the guide's limits."""
    limits_met = [
        wrap_limits.covers_the_column(column, working),
        wrap_limits.proportion_limits(column, working, GREATEST_SIDE_RATIO, LARGEST_SIDE, clause.LIMITS),
        wrap_limits.corner_limit(column, working, LEAST_CORNER_RADIUS, clause.LIMITS),
    ]
    t = wrap.thickness_step(column, working)
    kH = _horizontal_efficiency_step(column, working)
    kV, strips_are_close = _vertical_efficiency_steps(column, working)
    k_alpha = 1 / (1 + tan(radians(column.wrap.fibre_angle)) ** 2)
    k_alpha = working.step("k_alpha", "1/(1 + tan(fibre_angle)^2)", k_alpha, RATIO, clause.PRESSURE)
    k_eff = working.step("k_eff", "kH*kV*k_alpha", kH * kV * k_alpha, RATIO, clause.PRESSURE)
    return _wrap_ratio_step(column, working, t), k_eff, all(limits_met) and strips_are_close


def parabola_rectangle(fl: float, fcd: float, ecu: float) -> Confinement:
    """Concrete whose stress stays at fcd from a strain of 0.002 up to `ecu`, under the confining pressure `fl`."""
    curve = lam_teng.parabola_and_line(*design_curve(fcd, fcd, ecu).constants)
    return Confinement(fl, fcd, EPS_C2, fcd, ecu, curve, wrap_limits.STRAIN_LIMIT)


def _unconfined(working: Working, fcd: float) -> Concrete:
    """Plain concrete: the parabola-rectangle at fcd, up to a strain of 0.0035."""
    fccd = working.step("fcc", "fcd", fcd, STRESS, "unstrengthened")
    ecu = working.step("ecu", str(CRUSHING_STRAIN), CRUSHING_STRAIN, STRAIN, "unstrengthened")
    return Concrete(fcd, parabola_rectangle(0.0, fccd, ecu))


def concrete_steps(column: Column, working: Working) -> Concrete:
    """fcd and fccd in MPa, and eps_ccu; those of plain concrete where the wrap gets no credit."""
    working.heading("Confined concrete")
    fcd = fcd_step(column, working)
    working.warn(
        fcd > ORDINARY_STRENGTH, "fcd is over 35 MPa, beyond the ordinary concrete that the guide's strains are for"
    )
    if not wrap_limits.has_wrap(column, working, clause.LIMITS):
        return _unconfined(working, fcd)
    rho_f, k_eff, is_in_scope = _geometry_steps(column, working)
    (eps_fd_rid, eps_fd_u), Ef = _strain_steps(column, working), need(column.wrap.Ef, "Ef")
    fl0 = working.step("fl0", "rho_f*Ef*eps_fd_rid/2", rho_f * Ef * eps_fd_rid / 2, STRESS, clause.PRESSURE)
    fl = working.step("fl", "k_eff*fl0", k_eff * fl0, STRESS, clause.PRESSURE)
    is_enough = working.check("least confinement", "fl/fcd > 0.05", fl > LEAST_PRESSURE * fcd, clause.STRENGTH)
    wrap_limits.warn_too_light(working, is_in_scope and not is_enough, "fl,eff/fcd is not above 0.05")
    if not wrap_limits.credit_step(working, is_in_scope and is_enough, clause.STRENGTH):
        return _unconfined(working, fcd)
    working.warn(fl > USUAL_PRESSURE * fcd, "fl,eff is over half of fcd, which more than doubles the strength")
    fccd = working.step("fcc", "fcd*(1 + 2.6*(fl/fcd)^(2/3))", strength(fcd, fl), STRESS, clause.STRENGTH)
    fl_u = k_eff * rho_f * Ef * eps_fd_u / 2
    fl_u = working.step("fl_u", "k_eff*rho_f*Ef*eps_fd_u/2", fl_u, STRESS, clause.STRAIN)
    ecu = working.step("ecu", "0.0035 + 0.015*sqrt(fl_u/fcd)", ultimate_strain(fcd, fl_u), STRAIN, clause.STRAIN)
    curve = lam_teng.parabola_and_line(*design_curve(fcd, fccd, ecu).constants)
    return Concrete(fcd, Confinement(fl, fccd, ecu, fccd, ecu, curve, wrap_limits.STRAIN_LIMIT))


def for_ductility(column: Column, working: Working) -> tuple[Column, Confinement]:
    """The column in design strengths, and the parabola-rectangle at fcd extended to eps_ccu (4.5.3)."""
    fcd, confined = concrete_steps(column, working)
    working.remark(True, scope(f"no gain in strength for ductility ({clause.DUCTILITY.standing})"))
    in_design_strengths = column.with_fields(fco=fcd, fy=fyd_step(column, working), fu=None)
    return in_design_strengths, parabola_rectangle(confined.fl, fcd, confined.ecu)
