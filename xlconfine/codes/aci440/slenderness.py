"""ACI 318-14, 6.2.5 and 6.6.4: the moment magnifier of a braced column, with the stiffness that it has unwrapped.

Forces are in N, compression positive, and lengths in mm. Moments are magnitudes, in Nmm.
"""

from math import pi, sqrt

import numpy as np

from xlconfine.checks.cases import AlikeCases, first, holds
from xlconfine.checks.guide import Magnified, Magnifier
from xlconfine.checks.slenderness import end_moment_steps, length_steps
from xlconfine.codes import wrap_limits
from xlconfine.codes.aci440 import provisions as clause
from xlconfine.codes.aci440.options import edition_of
from xlconfine.member.column import Column
from xlconfine.member.load_case import Axis
from xlconfine.models.working import Words, Working
from xlconfine.quantity import FORCE, LENGTH, MOMENT, RATIO, RIGIDITY, STRESS, Real
from xlconfine.remarks import note

USUAL_SUSTAINED_RATIO = 0.6
STIFFNESS_REDUCTION = 0.75
GREATEST_MAGNIFIER = 1.4
GREATEST_SHORT_SLENDERNESS = 40.0
_USUAL_RATIO = note(f"the sustained share of the load (sustained_ratio) is taken as βdns = {USUAL_SUSTAINED_RATIO}")


def slenderness_limit(end_moment_ratio: Real) -> Real:
    """The k lu/r up to which slenderness may be neglected (6.2.5), with M1/M2 positive in single curvature."""
    return np.minimum(34 - 12 * end_moment_ratio, GREATEST_SHORT_SLENDERNESS)


def effective_stiffness(Ec: float, Ig: float, sustained_ratio: Real) -> Real:
    """(EI)eff = 0.4 Ec Ig/(1 + beta_dns) (Eq 6.6.4.4.4a), in Nmm2 from MPa and mm4."""
    return 0.4 * Ec * Ig / (1 + sustained_ratio)


def moment_factor(end_moment_ratio: Real) -> Real:
    """Cm (Eq 6.6.4.5.3a), with M1/M2 positive in single curvature."""
    return 0.6 + 0.4 * end_moment_ratio


def magnifier(Cm: Real, N: Real, Pc: Real) -> Real:
    """delta = Cm/(1 - Pu/(0.75 Pc)), at least 1 (Eq 6.6.4.5.2)."""
    return np.maximum(Cm / (1 - N / (STIFFNESS_REDUCTION * Pc)), 1.0)


def load_limit(Cm: Real, Pc: Real) -> Real:
    """The compression at which delta is 1.4 (6.2.6), in the unit of Pc."""
    return STIFFNESS_REDUCTION * Pc * (1 - Cm / GREATEST_MAGNIFIER)


def _gyration_step(column: Column, working: Working, side: float, Ig: float) -> float:
    """r, the radius of gyration (6.2.5.1). `side` lies in the plane of bending."""
    if column.outline.is_hollow:
        equation, radius = "sqrt(Ig/Ag)", sqrt(Ig / wrap_limits.gross_area_step(column, working))
    else:
        equation, radius = ("0.25*D", 0.25 * side) if column.outline.is_circular else ("0.3*h", 0.3 * side)
    return working.step("r_g", equation, radius, LENGTH, clause.SHORT_COLUMN)


def _modulus_step(column: Column, working: Working) -> float:
    """Ec in MPa: as given, or from the strength (19.2.2.1)."""
    if column.concrete.Ec is not None:
        return working.step("Ec_s", "Ec", column.concrete.Ec, STRESS, "input")
    equation = "57*sqrt(1000*fco)" if column.units == "US" else "4700*sqrt(fco)"
    modulus = edition_of(column).modulus_factor * sqrt(column.concrete.strength)
    return working.step("Ec_s", equation, modulus, STRESS, "ACI 318")


def _critical_load_steps(column: Column, cases: AlikeCases, working: Working, length: float, Ig: float) -> Real:
    """Pc = pi^2 (EI)eff/(k lu)^2, the critical buckling load (6.6.4). `length` is k lu."""
    source, given = clause.MAGNIFIER, cases.sustained_ratio
    if given is None:
        beta_dns: Real = working.step("beta_dns", str(USUAL_SUSTAINED_RATIO), USUAL_SUSTAINED_RATIO, RATIO, source)
    else:
        beta_dns = working.step("beta_dns", "sustained_ratio", given, RATIO, source)
    EI = effective_stiffness(_modulus_step(column, working), Ig, beta_dns)
    EI = working.step("EI", "0.4*Ec_s*Ig/(1 + beta_dns)", EI, RIGIDITY, source)
    return working.step("Pc", "pi^2*EI/l0^2", pi**2 * EI / length**2, FORCE, source)


def _magnifier_steps(working: Working, N: Real, Pc: Real, end_moment_ratio: Real) -> tuple[Real, Real]:
    """delta (Eq 6.6.4.5.2), held to 1.4, and the compression at which it reaches that."""
    source = clause.MAGNIFIER
    Cm = working.step("Cm", "0.6 + 0.4*M1_M2", moment_factor(end_moment_ratio), RATIO, source)
    greatest_load = working.step("N_max", "0.75*Pc*(1 - Cm/1.4)", load_limit(Cm, Pc), FORCE, source)
    if holds(greatest_load >= N):
        equation, delta = "max(Cm/(1 - N/(0.75*Pc)), 1)", magnifier(Cm, N, Pc)
    else:
        equation, delta = Words("limited: to 1.4, past which it fails"), GREATEST_MAGNIFIER
    return working.step("delta", equation, delta, RATIO, source), greatest_load


def _least_moment_steps(column: Column, working: Working, N: Real, side: float, delta: Real) -> Real:
    """delta M2,min, the magnified moment of the least eccentricity (6.6.4.5.4). `side` lies in the plane of bending."""
    source, side_text = clause.LEAST_MOMENT, "D" if column.outline.is_circular else "h"
    equation = f"{0.6 if column.units == 'US' else 15} + 0.03*{side_text}"
    e_min = working.step("e_min", equation, edition_of(column).least_eccentricity + 0.03 * side, LENGTH, source)
    first_order = working.step("M2min", "N*e_min", N * e_min, MOMENT, source)
    return working.step("Mmin", "delta*M2min", delta * first_order, MOMENT, source)


def magnifier_of(column: Column, axis: Axis, working: Working) -> Magnifier:
    """A function that gives load cases their design moments about an axis. The slenderness is worked once, here."""
    side = column.outline.depth if axis is Axis.X else column.outline.width
    _, length, Ig = length_steps(column, axis, working, clause.SHORT_COLUMN)
    slenderness = length / _gyration_step(column, working, side, Ig)
    slenderness = working.step("slenderness", "l0/r_g", slenderness, RATIO, clause.SHORT_COLUMN)

    def magnify(cases: AlikeCases) -> Magnified:
        N, source = cases.axial, clause.MAGNIFIER
        moment, end_moment_ratio = end_moment_steps(column, cases, axis, working, source)
        limit = slenderness_limit(end_moment_ratio)
        limit = working.step("slenderness_max", "min(34 - 12*M1_M2, 40)", limit, RATIO, clause.SHORT_COLUMN)
        if holds((slenderness <= limit * wrap_limits.SLACK) | (N <= 0)):
            working.state("column", "short" if first(N) > 0 else "not in compression", clause.SHORT_COLUMN)
            return Magnified(working.step("Mc", "M2", moment, MOMENT, source), 0.0, None)
        working.state("column", "slender", clause.SHORT_COLUMN)
        Pc = _critical_load_steps(column, cases, working, length, Ig)
        delta, greatest_load = _magnifier_steps(working, N, Pc, end_moment_ratio)
        moment = working.step("Mc", "delta*M2", delta * moment, MOMENT, source)
        least_moment = _least_moment_steps(column, working, N, side, delta)
        return Magnified(moment, least_moment, greatest_load, (_USUAL_RATIO,) if cases.sustained_ratio is None else ())

    return magnify
