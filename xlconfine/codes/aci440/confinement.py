"""12.1: the confined concrete."""

from typing import NamedTuple

from xlconfine.codes import wrap_limits
from xlconfine.codes.aci440 import provisions as clause
from xlconfine.codes.aci440.options import edition_of
from xlconfine.errors import need
from xlconfine.member.column import Column
from xlconfine.models import concrete, lam_teng, wrap
from xlconfine.models.result import Confinement
from xlconfine.models.working import Working
from xlconfine.quantity import RATIO, STIFFNESS, STRAIN, STRESS
from xlconfine.section.design_laws import Formula

ENVIRONMENT = {  # Table 9.4
    "interior": {"carbon": 0.95, "glass": 0.75, "aramid": 0.85},
    "exterior": {"carbon": 0.85, "glass": 0.65, "aramid": 0.75},
    "aggressive": {"carbon": 0.85, "glass": 0.50, "aramid": 0.70},
}
STRAIN_EFFICIENCY = 0.55
BENDING_STRAIN = 0.004
LEAST_PRESSURE = 0.08  # of f'c
PSI_F = 0.95
GREATEST_STRAIN = 0.01
GREATEST_SIDE_RATIO = 2.0
CRUSHING_STRAIN = 0.003
UNVERIFIED_STRENGTH = 70.0
# The steps that differ between axial load alone and bending, or between two wraps.
SYMBOLS = (
    "eps_fe",
    "fl",
    "least confinement",
    "credit",
    "fcc_free",
    "ecu_free",
    "E2",
    "ecu",
    "fcc",
    "eps_t",
    "0.01 strain limit",
)


class Concrete(NamedTuple):
    confinement: Confinement
    transition: float  # eps't, the strain at which the parabola meets the straight line
    curve: Formula | None = None  # the stress-strain curve, where the wrap is credited
    is_strain_limited: bool = False  # whether the limit of 0.01 on eps_ccu ends the curve


def pressure(stiffness: float, hoop_strain: float, diameter: float) -> float:
    """fl = 2 Ef n tf eps_fe/D (Eq 12.1h), in MPa, from the stiffness Ef n tf in N/mm and D in mm."""
    return 2 * stiffness * hoop_strain / diameter


def strength(fc: float, psi_f: float, ka: float, fl: float) -> float:
    """f'cc = f'c + psi_f 3.3 ka fl (Eq 12.1g), in MPa."""
    return fc + psi_f * 3.3 * ka * fl


def ultimate_strain(eps_c: float, kb: float, fl: float, fc: float, hoop_strain: float) -> float:
    """eps_ccu = eps'c [1.50 + 12 kb (fl/f'c) (eps_fe/eps'c)^0.45] (Eq 12.1j)."""
    return eps_c * (1.5 + 12 * kb * fl / fc * (hoop_strain / eps_c) ** 0.45)


def design_strain_steps(column: Column, working: Working) -> float:
    """The design rupture strain: CE times the data sheet's (Table 9.4). The steps call it CE*eps_f."""
    rupture_strain = wrap.data_sheet_strain(column, working)
    factor, case = wrap_limits.environmental_factor(column, ENVIRONMENT)
    return working.step("CE", str(factor), factor, RATIO, f"{clause.ENVIRONMENT}: {case}") * rupture_strain


def _hoop_strain_steps(column: Column, working: Working, bending: bool) -> float:
    """eps_fe, the effective strain of the wrap (12.1); at most 0.004 with bending (12.2)."""
    if column.wrap.eps_l is None:
        design = design_strain_steps(column, working)
        efficiency = working.step("k_eps", str(STRAIN_EFFICIENCY), STRAIN_EFFICIENCY, RATIO, clause.HOOP_STRAIN)
        factor = wrap_limits.environmental_factor(column, ENVIRONMENT)[0]
        working.note(f"the effective strain is 0.55 CE times the data sheet's, with CE = {factor}")
        equation, strain = "k_eps*CE*eps_f", efficiency * design
    else:
        working.ignore("eps_fu", "ffu", "fibre", "exposure")
        working.note("the given hoop strain (eps_l) is taken as εfe, with CE and the 0.55 already in it")
        equation, strain = "eps_l", column.wrap.eps_l
    if not bending:
        return working.step("eps_fe", equation, strain, STRAIN, clause.HOOP_STRAIN)
    strain = min(working.step("eps_fe_free", equation, strain, STRAIN, clause.HOOP_STRAIN), BENDING_STRAIN)
    working.note("with bending the hoop strain is at most 0.004")
    return working.step("eps_fe", "min(eps_fe_free, 0.004)", strain, STRAIN, clause.BENDING_STRAIN)


def _is_in_scope(column: Column, working: Working) -> bool:
    """Whether the section and the wrap are of a kind that the guide credits."""
    edition, source = edition_of(column), clause.WRAP_KIND
    met = [
        wrap_limits.covers_the_column(column, working),
        wrap_limits.proportion_limits(column, working, GREATEST_SIDE_RATIO, edition.largest_side, clause.SHAPE),
        wrap_limits.corner_limit(column, working, edition.least_corner_radius, clause.CORNERS),
    ]
    if strips := column.wrap.strips:
        (width, pitch), rule = strips, "strip_width >= strip_pitch"
        met.append(
            wrap_limits.credit_condition(working, "continuous wrap", rule, width >= pitch, "it is in strips", source)
        )
    is_hoop = column.wrap.fibre_angle == 0
    met.append(
        wrap_limits.credit_condition(working, "hoop fibres", "fibre_angle <= 0", is_hoop, "its fibres slope", source)
    )
    return all(met)


def _unconfined(column: Column, working: Working, Ec: float) -> Concrete:
    """Plain concrete, with the strength f'c in MPa and the crushing strain of ACI 318."""
    fc = working.step("fcc", "fco", column.concrete.strength, STRESS, "unstrengthened")
    ecu = working.step("ecu", str(CRUSHING_STRAIN), CRUSHING_STRAIN, STRAIN, clause.UNWRAPPED)
    transition = min(2 * fc / Ec, ecu)
    curve = lam_teng.parabola_and_line(fc, 0.0, transition)
    return Concrete(Confinement(0.0, fc, transition, fc, ecu, curve, wrap_limits.STRAIN_LIMIT), transition)


def concrete_steps(column: Column, working: Working, bending: bool) -> Concrete:
    """f'cc in MPa, eps_ccu and the curve (12.1); those of plain concrete where the wrap gets no credit."""
    fc, eps_c = column.concrete.strength, column.concrete.eps_co
    working.warn(fc >= UNVERIFIED_STRENGTH, "the guide's model is unverified for f′c of 70 MPa (10 ksi) and above")
    concrete.warn_of_odd_peak_strain(column, working)
    Ec = concrete.modulus_step(column, working)
    if not wrap_limits.has_wrap(column, working, clause.WRAP_KIND):
        return _unconfined(column, working, Ec)

    is_in_scope = _is_in_scope(column, working)
    t = wrap.thickness_step(column, working)
    K = working.step("K", "Ef*t", need(column.wrap.Ef, "Ef") * t, STIFFNESS, "hoop stiffness of the jacket")
    D, ka, kb = map(float, lam_teng.shape_steps(column, working, clause.SHAPE))
    hoop_strain = _hoop_strain_steps(column, working, bending)
    fl = working.step("fl", "2*K*eps_fe/D", pressure(K, hoop_strain, D), STRESS, clause.PRESSURE)
    is_enough = working.check("least confinement", "fl/fco >= 0.08", fl >= LEAST_PRESSURE * fc, clause.LIMITS)
    wrap_limits.warn_too_light(
        working, is_in_scope and not is_enough, "fl/f′c is under 0.08", " with bending" if bending else ""
    )
    if not wrap_limits.credit_step(working, is_in_scope and is_enough, clause.LIMITS):
        return _unconfined(column, working, Ec)

    psi_f = working.step("psi_f", str(PSI_F), PSI_F, RATIO, clause.STRENGTH)
    fcc = working.step("fcc_free", "fco + psi_f*3.3*ka*fl", strength(fc, psi_f, ka, fl), STRESS, clause.STRENGTH)
    equation = "eps_co*(1.5 + 12*kb*fl/fco*(eps_fe/eps_co)^0.45)"
    unlimited_strain = working.step(
        "ecu_free", equation, ultimate_strain(eps_c, kb, fl, fc, hoop_strain), STRAIN, clause.STRAIN
    )
    slope = working.step("E2", "(fcc_free - fco)/ecu_free", (fcc - fc) / unlimited_strain, STRESS, clause.CURVE)
    is_strain_limited = unlimited_strain > GREATEST_STRAIN
    working.state("0.01 strain limit", "governs" if is_strain_limited else "does not govern", clause.LIMITS)
    ecu = working.step("ecu", "min(ecu_free, 0.01)", min(unlimited_strain, GREATEST_STRAIN), STRAIN, clause.LIMITS)
    fcc = working.step("fcc", "fco + E2*ecu", fc + slope * ecu, STRESS, clause.CURVE)
    transition = float(lam_teng.transition_step(working, fc, Ec, slope, ecu, clause.CURVE))
    curve = lam_teng.parabola_and_line(fc, slope, transition)
    confined = Confinement(fl, fcc, ecu, fcc, ecu, curve, wrap_limits.STRAIN_LIMIT)
    return Concrete(confined, transition, Formula(lam_teng.stress_at, (fc, slope, transition)), is_strain_limited)


def confine(column: Column, working: Working, bending: bool = False) -> Confinement:
    """The confined concrete as a result of its own, with a note where the limit on its strain cuts it."""
    working.heading("Confined concrete, with bending" if bending else "Confined concrete")
    found = concrete_steps(column, working, bending)
    working.note("the 0.01 strain limit cuts the curve, and f′cc with it", found.is_strain_limited)
    return found.confinement
