"""4.5.2 and 4.5.3: the design strengths, and the confined concrete."""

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

ENVIRONMENT = {
    "interior": {"carbon": 0.95, "glass": 0.75, "aramid": 0.85},
    "exterior": {"carbon": 0.85, "glass": 0.65, "aramid": 0.75},
    "aggressive": {"carbon": 0.85, "glass": 0.50, "aramid": 0.70},
}
KNEE_STRAIN, CRUSHING_STRAIN = 0.002, 0.0035
GREATEST_HOOP_STRAIN = 0.004
DUCTILE_SHARE = 0.6  # of the data sheet's strain
LEAST_PRESSURE = 0.05  # of fcd
GREATEST_SIDE_RATIO, LARGEST_SIDE, LEAST_CORNER_RADIUS = 2.0, 900.0, 20.0
ORDINARY_STRENGTH, USUAL_PRESSURE = 35.0, 0.5  # past these there is a warning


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
    return Formula(lam_teng.stress_at, (fcd, (fccd - fcd) / ecu, KNEE_STRAIN))


def _design_strength(column: Column, working: Working, design: str, mean: str, gamma: str) -> float:
    """A design strength in MPa: as given, or from the mean strength of the existing material."""
    if design in column.given:
        working.ignore(mean, gamma)
        return working.step(design, GIVEN, column.entered[design], STRESS, "input")
    if mean not in column.given:
        raise InputError(f"{design} is empty: give it, or the mean strength {mean} (not a characteristic one)")
    return existing_materials.design_strength_step(column, working, design, mean, gamma)


def fcd_step(column: Column, working: Working) -> float:
    return _design_strength(column, working, "fcd", "fco", "gamma_c")


def fyd_step(column: Column, working: Working) -> float:
    return _design_strength(column, working, "fyd", "fy", "gamma_s")


def _strain_steps(column: Column, working: Working) -> tuple[float, float]:
    """The hoop strains for strength and for ductility."""
    if column.wrap.eps_l is not None:
        working.ignore("eps_fu", "ffu", "fibre", "exposure", "gamma_f")
        working.note("the given hoop strain (eps_l) is taken as εfd, with ηa and γf already in it")
        design = working.step("eps_fd", "eps_l", column.wrap.eps_l, STRAIN, "input")
        ductile = working.step("eps_fd_u", "eps_l", column.wrap.eps_l, STRAIN, "input")
    else:
        sheet = wrap.data_sheet_strain(column, working)
        factor, case = wrap_limits.environmental_factor(column, ENVIRONMENT)
        eta = working.step("eta_a", str(factor), factor, RATIO, f"{clause.ENVIRONMENT}: {case}")
        gamma_f = CnrOptions.of(column).gamma_f
        working.note(f"the design strain is the data sheet's times ηa = {factor}, over γf = {gamma_f:g}")
        design = eta * sheet / gamma_f
        design = working.step("eps_fd", "eta_a*eps_f/gamma_f", design, STRAIN, clause.HOOP_STRAIN)
        ductile = min(design, DUCTILE_SHARE * sheet)
        ductile = working.step("eps_fd_u", "min(eps_fd, 0.6*eps_f)", ductile, STRAIN, clause.STRAIN)
    is_limited, reduced = design > GREATEST_HOOP_STRAIN, min(design, GREATEST_HOOP_STRAIN)
    working.note("the 0.004 limit on the hoop strain governs the strength", is_limited)
    working.state("0.004 strain limit", "governs" if is_limited else "does not govern", clause.HOOP_STRAIN)
    return working.step("eps_fd_rid", "min(eps_fd, 0.004)", reduced, STRAIN, clause.HOOP_STRAIN), ductile


def _geometry_steps(column: Column, working: Working) -> tuple[float, float, bool]:
    """The wrap's volumetric ratio, its efficiency, and whether it is within the guide's limits."""
    b, h, source = column.outline.width, column.outline.depth, clause.PRESSURE
    met = [
        wrap_limits.covers_the_column(column, working),
        wrap_limits.proportion_limits(column, working, GREATEST_SIDE_RATIO, LARGEST_SIDE, clause.LIMITS),
        wrap_limits.corner_limit(column, working, LEAST_CORNER_RADIUS, clause.LIMITS),
    ]
    t = wrap.thickness_step(column, working)
    rho, least = 2 * t * (b + h) / (b * h), min(b, h)
    if column.outline.is_circular:
        least_text, rho_text, kH = "D", "4*t/D", working.step("kH", "1", 1.0, RATIO, source)
    else:
        least_text, rho_text = "min(b, h)", "2*t*(b + h)/(b*h)"
        equation = "max(1 - ((b - 2*corner_radius)^2 + (h - 2*corner_radius)^2)/(3*b*h), 0)"
        kH = horizontal_efficiency(b, h, need(column.outline.corner_radius, "corner_radius"))
        kH = working.step("kH", equation, kH, RATIO, source)
    if column.wrap.strips is None:
        kV = working.step("kV", "1", 1.0, RATIO, f"{source}: continuous wrap")
    else:
        (width, pitch), gap_text = column.wrap.strips, "strip_pitch - strip_width"
        rule, reason = f"{gap_text} <= {least_text}/2", "the gap between strips is over half the least side"
        is_close = pitch - width <= least / 2 * wrap_limits.SLACK
        met.append(wrap_limits.limit(working, "gap between strips", rule, is_close, reason, clause.LIMITS))
        equation = f"(1 - ({gap_text})/(2*{least_text}))^2"
        kV = working.step("kV", equation, vertical_efficiency(pitch - width, least), RATIO, source)
        rho, rho_text = rho * width / pitch, f"{rho_text}*strip_width/strip_pitch"
    k_alpha = 1 / (1 + tan(radians(column.wrap.fibre_angle)) ** 2)
    k_alpha = working.step("k_alpha", "1/(1 + tan(fibre_angle)^2)", k_alpha, RATIO, source)
    efficiency = working.step("k_eff", "kH*kV*k_alpha", kH * kV * k_alpha, RATIO, source)
    return working.step("rho_f", rho_text, rho, RATIO, source), efficiency, all(met)


def flat_curve(fl: float, fcd: float, ecu: float) -> Confinement:
    """The parabola-rectangle."""
    curve = lam_teng.parabola_and_line(*design_curve(fcd, fcd, ecu).constants)
    return Confinement(fl, fcd, KNEE_STRAIN, fcd, ecu, curve, wrap_limits.STRAIN_LIMIT)


def _unconfined(working: Working, fcd: float) -> Concrete:
    fccd = working.step("fcc", "fcd", fcd, STRESS, "unstrengthened")
    ecu = working.step("ecu", str(CRUSHING_STRAIN), CRUSHING_STRAIN, STRAIN, "unstrengthened")
    return Concrete(fcd, flat_curve(0.0, fccd, ecu))


def concrete_steps(column: Column, working: Working) -> Concrete:
    """fcd and fccd in MPa, and eps_ccu; those of plain concrete where the wrap gets no credit."""
    working.heading("Confined concrete")
    fcd = fcd_step(column, working)
    working.warn(
        fcd > ORDINARY_STRENGTH, "fcd is over 35 MPa, beyond the ordinary concrete that the guide's strains are for"
    )
    if not wrap_limits.has_wrap(column, working, clause.LIMITS):
        return _unconfined(working, fcd)
    rho, efficiency, is_in_scope = _geometry_steps(column, working)
    (strain, ductile_strain), Ef = _strain_steps(column, working), need(column.wrap.Ef, "Ef")
    full = working.step("fl0", "rho_f*Ef*eps_fd_rid/2", rho * Ef * strain / 2, STRESS, clause.PRESSURE)
    fl = working.step("fl", "k_eff*fl0", efficiency * full, STRESS, clause.PRESSURE)
    is_enough = working.check("least confinement", "fl/fcd > 0.05", fl > LEAST_PRESSURE * fcd, clause.STRENGTH)
    wrap_limits.warn_too_light(working, is_in_scope and not is_enough, "fl,eff/fcd is not above 0.05")
    if not wrap_limits.credit_step(working, is_in_scope and is_enough, clause.STRENGTH):
        return _unconfined(working, fcd)
    working.warn(fl > USUAL_PRESSURE * fcd, "fl,eff is over half of fcd, which more than doubles the strength")
    fccd = working.step("fcc", "fcd*(1 + 2.6*(fl/fcd)^(2/3))", strength(fcd, fl), STRESS, clause.STRENGTH)
    fl_u = efficiency * rho * Ef * ductile_strain / 2
    fl_u = working.step("fl_u", "k_eff*rho_f*Ef*eps_fd_u/2", fl_u, STRESS, clause.STRAIN)
    ecu = working.step("ecu", "0.0035 + 0.015*sqrt(fl_u/fcd)", ultimate_strain(fcd, fl_u), STRAIN, clause.STRAIN)
    curve = lam_teng.parabola_and_line(*design_curve(fcd, fccd, ecu).constants)
    return Concrete(fcd, Confinement(fl, fccd, ecu, fccd, ecu, curve, wrap_limits.STRAIN_LIMIT))


def for_ductility(column: Column, working: Working) -> tuple[Column, Confinement]:
    """The parabola-rectangle at fcd, extended to ecu: the guide takes no gain in strength here."""
    fcd, confined = concrete_steps(column, working)
    working.remark(True, scope(f"no gain in strength for ductility ({clause.DUCTILITY.standing})"))
    return column.with_fields(fco=fcd, fy=fyd_step(column, working), fu=None), flat_curve(
        confined.fl, fcd, confined.ecu
    )
