"""ACI 318-14, 6.2.5 and 6.6.4: the moment magnifier of a braced column, with the stiffness that it has unwrapped."""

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
STIFFNESS_FACTOR = 0.75
GREATEST_MAGNIFIER = 1.4
GREATEST_SHORT = 40.0
_USUAL_RATIO = note(f"the sustained share of the load (sustained_ratio) is taken as βdns = {USUAL_SUSTAINED_RATIO}")


def short_limit(end_moment_ratio: Real) -> Real:
    """The k lu/r up to which slenderness may be neglected (6.2.5), with M1/M2 positive in single curvature."""
    return np.minimum(34 - 12 * end_moment_ratio, GREATEST_SHORT)


def stiffness(Ec: float, Ig: float, sustained_ratio: Real) -> Real:
    """(EI)eff = 0.4 Ec Ig/(1 + beta_dns) (Eq 6.6.4.4.4a), in Nmm2 from MPa and mm4."""
    return 0.4 * Ec * Ig / (1 + sustained_ratio)


def moment_factor(end_moment_ratio: Real) -> Real:
    """Cm (Eq 6.6.4.5.3a), with M1/M2 positive in single curvature."""
    return 0.6 + 0.4 * end_moment_ratio


def magnifier(Cm: Real, N: Real, Pc: Real) -> Real:
    """delta = Cm/(1 - Pu/(0.75 Pc)), at least 1 (Eq 6.6.4.5.2)."""
    return np.maximum(Cm / (1 - N / (STIFFNESS_FACTOR * Pc)), 1.0)


def load_limit(Cm: Real, Pc: Real) -> Real:
    """The compression at which delta is 1.4 (6.2.6), in the unit of Pc."""
    return STIFFNESS_FACTOR * Pc * (1 - Cm / GREATEST_MAGNIFIER)


def _gyration_step(column: Column, working: Working, side: float, Ig: float) -> float:
    """r in mm (6.2.5.1). `side` lies in the plane of bending."""
    if column.outline.is_hollow:
        equation, radius = "sqrt(Ig/Ag)", sqrt(Ig / wrap_limits.gross_area_step(column, working))
    else:
        equation, radius = ("0.25*D", 0.25 * side) if column.outline.is_circular else ("0.3*h", 0.3 * side)
    return working.step("r_g", equation, radius, LENGTH, clause.SHORT_COLUMN)


def _modulus_step(column: Column, working: Working) -> float:
    """Ec in MPa (19.2.2.1)."""
    if column.concrete.Ec is not None:
        return working.step("Ec_s", "Ec", column.concrete.Ec, STRESS, "input")
    equation = "57*sqrt(1000*fco)" if column.units == "US" else "4700*sqrt(fco)"
    modulus = edition_of(column).modulus_factor * sqrt(column.concrete.strength)
    return working.step("Ec_s", equation, modulus, STRESS, "ACI 318")


def magnifier_of(column: Column, axis: Axis, working: Working) -> Magnifier:
    """The steps of the column itself, and then a function that gives the design moments of its cases."""
    side = column.outline.depth if axis is Axis.X else column.outline.width
    side_text = "D" if column.outline.is_circular else "h"
    _, length, Ig = length_steps(column, axis, working, clause.SHORT_COLUMN)
    slenderness = length / _gyration_step(column, working, side, Ig)
    slenderness = working.step("slenderness", "l0/r_g", slenderness, RATIO, clause.SHORT_COLUMN)

    def magnify(cases: AlikeCases) -> Magnified:
        N, source = cases.axial, clause.MAGNIFIER
        moment, ratio = end_moment_steps(column, cases, axis, working, source)
        limit = working.step(
            "slenderness_max", "min(34 - 12*M1_M2, 40)", short_limit(ratio), RATIO, clause.SHORT_COLUMN
        )
        if holds((slenderness <= limit * wrap_limits.SLACK) | (N <= 0)):
            working.state("column", "short" if first(N) > 0 else "not in compression", clause.SHORT_COLUMN)
            return Magnified(working.step("Mc", "M2", moment, MOMENT, source), 0.0, None)
        working.state("column", "slender", clause.SHORT_COLUMN)
        is_given = cases.sustained_ratio is not None
        sustained = USUAL_SUSTAINED_RATIO if cases.sustained_ratio is None else cases.sustained_ratio
        sustained = working.step(
            "beta_dns", "sustained_ratio" if is_given else str(sustained), sustained, RATIO, source
        )
        EI = stiffness(_modulus_step(column, working), Ig, sustained)
        EI = working.step("EI", "0.4*Ec_s*Ig/(1 + beta_dns)", EI, RIGIDITY, source)
        Pc = working.step("Pc", "pi^2*EI/l0^2", pi**2 * EI / length**2, FORCE, source)
        Cm = working.step("Cm", "0.6 + 0.4*M1_M2", moment_factor(ratio), RATIO, source)
        most = working.step("N_max", "0.75*Pc*(1 - Cm/1.4)", load_limit(Cm, Pc), FORCE, source)
        delta: Real
        if holds(most >= N):
            delta = working.step("delta", "max(Cm/(1 - N/(0.75*Pc)), 1)", magnifier(Cm, N, Pc), RATIO, source)
        else:
            delta = working.step(
                "delta", Words("limited: to 1.4, past which it fails"), GREATEST_MAGNIFIER, RATIO, source
            )
        moment = working.step("Mc", "delta*M2", delta * moment, MOMENT, source)
        equation = f"{0.6 if column.units == 'US' else 15} + 0.03*{side_text}"
        e_min = edition_of(column).least_eccentricity + 0.03 * side
        e_min = working.step("e_min", equation, e_min, LENGTH, clause.LEAST_MOMENT)
        least = working.step("M2min", "N*e_min", N * e_min, MOMENT, clause.LEAST_MOMENT)
        least = working.step("Mmin", "delta*M2min", delta * least, MOMENT, clause.LEAST_MOMENT)
        return Magnified(moment, least, most, () if is_given else (_USUAL_RATIO,))

    return magnify
