"""NTC 4.1.2.3.9 and 4.1.2.3.4.2: a braced column's second-order moment and least eccentricity, as it is unwrapped.

Forces are in N, compression positive, and lengths in mm. Moments are magnitudes, in Nmm.
"""

from math import pi, sqrt

import numpy as np

from xlconfine.checks.cases import AlikeCases, holds
from xlconfine.checks.guide import Magnified, Magnifier
from xlconfine.checks.slenderness import end_moment_steps, length_steps
from xlconfine.codes import wrap_limits
from xlconfine.codes.cnr_dt200 import provisions as clause
from xlconfine.codes.cnr_dt200.confinement import fcd_step
from xlconfine.codes.cnr_dt200.options import CnrOptions
from xlconfine.member.column import Column
from xlconfine.member.load_case import Axis
from xlconfine.models.working import Working
from xlconfine.quantity import FORCE, LENGTH, MOMENT, RATIO, RIGIDITY, STRESS, Real
from xlconfine.remarks import note

GREATEST_MAGNIFIER = 20.0  # keeps the moment finite up to the buckling load; a column fails well before
LENGTH_OVER_BOW = 300  # the initial out-of-straightness of a slender column
_USUAL_CREEP = note(f"the creep coefficient (creep_coefficient) is taken as φ = {CnrOptions.creep_coefficient:g}")


def slenderness_limit(N: Real, gross_area: float, fcd: float) -> Real:
    """lambda_lim = 25/sqrt(nu) (4.1.41), under a compression N; in N, mm2 and MPa."""
    return 25 / np.sqrt(N / (gross_area * fcd))


def mean_modulus(fcm: float) -> float:
    """Ecm = 22000 (fcm/10)^0.3 (11.2.5), in MPa."""
    return 22000 * (fcm / 10) ** 0.3


def nominal_stiffness(Ecm: float, Ic: float, creep: float) -> float:
    """EI = 0.3 Ecd Ic/(1 + 0.5 phi), with Ecd = Ecm/1.2 (4.1.44), in Nmm2 from MPa and mm4."""
    return 0.3 * Ecm / 1.2 * Ic / (1 + 0.5 * creep)


def moment_factor(end_moment_ratio: Real) -> Real:
    """M0e/M02 (EN 1992-1-1, Eq 5.32), with M01/M02 positive in single curvature."""
    return np.maximum(0.6 + 0.4 * end_moment_ratio, 0.4)


def least_eccentricity(effective_length: float) -> float:
    """e = max(l0/200, 20 mm) (4.1.2.3.4.2), in mm."""
    return max(effective_length / 200, 20.0)


def _modulus_step(column: Column, working: Working, fcd: float) -> float:
    """Ecm in MPa: as given, or from the mean strength (11.2.10.3)."""
    if column.concrete.Ec is not None:
        return working.step("Ecm", "Ec", column.concrete.Ec, STRESS, "input")
    fcm, text = column.concrete.fco, "fco"
    if fcm is None:
        fcm, text = fcd * CnrOptions.of(column).gamma_c, "gamma_c*fcd"
    return working.step(
        "Ecm", f"22000*({text}/10)^0.3", mean_modulus(fcm), STRESS, "NTC 2018, 11.2.10.3", dimensional=True
    )


def _uniform_magnifier_steps(working: Working, N: Real, Ncr: float) -> tuple[Real, float]:
    """1/(1 - N/Ncr), the magnifier of a uniform moment (EN 1992-1-1, Eq 5.30), and the greatest N that it is for."""
    greatest_load = working.step("N_max", "0.95*Pc", Ncr * (1 - 1 / GREATEST_MAGNIFIER), FORCE, clause.MAGNIFIER)
    delta0 = 1 / (1 - np.minimum(N, greatest_load) / Ncr)
    return working.step("delta0", "1/(1 - min(N, N_max)/Pc)", delta0, RATIO, clause.MAGNIFIER), greatest_load


def magnifier_of(column: Column, axis: Axis, working: Working) -> Magnifier:
    """A function that gives load cases their design moments about an axis. The slenderness is worked once, here."""
    source, creep = clause.SLENDERNESS, CnrOptions.of(column).creep_coefficient
    fcd, Ac = fcd_step(column, working), wrap_limits.gross_area_step(column, working)
    clear_length, l0, Ic = length_steps(column, axis, working, source)
    radius = working.step("r_g", "sqrt(Ig/Ag)", sqrt(Ic / Ac), LENGTH, source)
    slenderness = working.step("slenderness", "l0/r_g", l0 / radius, RATIO, source)

    def least_moment_steps(N: Real, equation: str, eccentricity: float) -> Real:
        """N e, the first-order moment of the least eccentricity (4.1.2.3.4.2)."""
        eccentricity = working.step("e_min", equation, eccentricity, LENGTH, clause.LEAST_MOMENT, dimensional=True)
        return working.step("M2min", "N*e_min", N * eccentricity, MOMENT, clause.LEAST_MOMENT)

    def magnify(cases: AlikeCases) -> Magnified:
        N = cases.axial
        moment, end_moment_ratio = end_moment_steps(column, cases, axis, working, clause.END_MOMENTS)
        if holds(N <= 0):
            working.state("column", "not in compression", source)
            return Magnified(working.step("Mc", "M2", moment, MOMENT, source), 0.0, None)
        limit = working.step("slenderness_max", "25/sqrt(N/(Ag*fcd))", slenderness_limit(N, Ac, fcd), RATIO, source)
        is_short = holds(slenderness <= limit)
        working.state("column", "short" if is_short else "slender", source)
        if is_short:
            moment = working.step("Mc", "M2", moment, MOMENT, source)
            least_moment = least_moment_steps(N, "max(l0/200, 20)", least_eccentricity(l0))
            return Magnified(moment, working.step("Mmin", "M2min", least_moment, MOMENT, clause.LEAST_MOMENT), None)
        EI = nominal_stiffness(_modulus_step(column, working, fcd), Ic, creep)
        EI = working.step("EI", "0.3*Ecm/1.2*Ig/(1 + 0.5*creep_coefficient)", EI, RIGIDITY, source)
        Ncr = working.step("Pc", "pi^2*EI/l0^2", pi**2 * EI / l0**2, FORCE, source)
        delta0, greatest_load = _uniform_magnifier_steps(working, N, Ncr)
        Cm = working.step("Cm", "max(0.6 + 0.4*M1_M2, 0.4)", moment_factor(end_moment_ratio), RATIO, clause.END_MOMENTS)
        delta = working.step("delta", "max(Cm*delta0, 1)", np.maximum(Cm * delta0, 1.0), RATIO, clause.MAGNIFIER)
        moment = working.step("Mc", "delta*M2", delta * moment, MOMENT, clause.MAGNIFIER)
        eccentricity = max(least_eccentricity(l0), clear_length / LENGTH_OVER_BOW)
        least_moment = least_moment_steps(N, "max(l0/200, 20, lu/300)", eccentricity)
        least_moment = working.step("Mmin", "delta0*M2min", delta0 * least_moment, MOMENT, clause.MAGNIFIER)
        remarks = () if "creep_coefficient" in column.given else (_USUAL_CREEP,)
        return Magnified(moment, least_moment, greatest_load, remarks)

    return magnify
