"""The confined parabola-rectangle of EN 1992-1-1:2004, 3.1.7 and 3.1.9, in characteristic values."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from xlconfine.errors import refuse
from xlconfine.member.column import Column
from xlconfine.member.outline import CIRCLE, RECTANGLE
from xlconfine.models import arching, mander, wrap
from xlconfine.models.options import ModelOptions
from xlconfine.models.research_symbols import EC2
from xlconfine.models.result import Confinement, Model, Trace
from xlconfine.models.working import GIVEN, Working
from xlconfine.quantity import RATIO, STRAIN, STRESS, Array, Real, where

OUTLINE = frozenset({"b", "h", "D", "Di", "wall"})
FROM_WRAP = wrap.WRAP_FIELDS | {"corner_radius"}
ENDS = "the code's strain limit"


class Clauses(NamedTuple):
    """Where a standard gives the strains of plain concrete, and the strength and two strains of confined concrete."""

    plain: str
    strength: str
    peak: str
    ultimate: str


CLAUSES = Clauses("EN 1992, Table 3.1", "EN 1992, Eqs 3.24-3.25", "EN 1992, Eq 3.26", "EN 1992, Eq 3.27")


def confined_strength(fck: Real, sigma2: Real) -> Real:
    """fck + 5 sigma2 up to sigma2 = 0.05 fck, then 1.125 fck + 2.5 sigma2 (Eqs 3.24-3.25).

    >>> float(confined_strength(30.0, 3.0))
    41.25
    """
    return np.minimum(fck + 5 * sigma2, 1.125 * fck + 2.5 * sigma2)


def stress_at(strain: Array, plateau: Real, eps_c2: Real, n: Real) -> Array:
    """Eqs 3.17-3.18."""
    short = np.maximum(1 - strain / eps_c2, 0.0)
    # A square is quicker than a power, and has the same last digit whatever the other columns' exponents are.
    return plateau * (1 - (short * short if np.all(n == 2) else np.where(n == 2, short * short, short**n)))


def parabola_rectangle(plateau: Real, eps_c2: Real, n: Real) -> Callable[[Array], Trace]:
    return lambda strain: Trace(stress_at(strain, plateau, eps_c2, n))


def _lateral_stress(column: Column[Real], working: Working) -> tuple[Real, bool]:
    """sigma2, and whether it acts on the core alone. The clause does not say how to find it."""
    from_ties = mander.PRESSURE_FIELDS - OUTLINE
    if (given := ModelOptions.of(column).sigma2) is not None:
        working.ignore(*from_ties, *FROM_WRAP)
        return given, column.is_tied
    if column.is_tied:
        working.ignore(*FROM_WRAP)
        working.note("sigma2 is the smaller effective pressure of the ties, by Mander's arching")
        flx, fly, _ = mander.pressure_steps(column, working)
        equation = "fl" if column.outline.is_circular else "min(flx, fly)"
        return working.step("sigma2", equation, np.minimum(flx, fly), STRESS, "the ties"), True
    working.ignore(*from_ties)
    if not column.is_wrapped:
        working.note("there are no ties, so sigma2 is 0")
        return working.step("sigma2", "0", 0.0, STRESS, "no ties"), False
    column.outline.need_shape(CIRCLE, RECTANGLE)
    working.warn(True, "EN 1992 is written for ties; sigma2 here is the wrap's effective pressure at rupture")
    if not column.outline.is_circular:
        return working.step("sigma2", "fl", arching.pressure_steps(column, working), STRESS, "the wrap"), False
    fl = wrap.hoop_pressure(
        wrap.stiffness_steps(column, working), wrap.rupture_strain(column, working), column.outline.width
    )
    return working.step("sigma2", "2*K*eps_l/D", fl, STRESS, "the wrap"), False


def strength_step(column: Column[Real], working: Working) -> Real:
    if column.concrete.fck is None:
        working.note("fco is taken as fck")
        fck = working.step("fck", "fco", column.concrete.strength, STRESS, "input")
    else:
        working.ignore("fco")
        fck = working.step("fck", GIVEN, column.concrete.fck, STRESS, "input")
    refuse(fck > 90, "fck is {:.4g} MPa, and the standard stops at 90 MPa: name another model", fck)
    working.warn_outside("fck", fck, 12, 90, "MPa")
    return fck


def curve_steps(working: Working, fck: Real, sigma2: Real, clauses: Clauses, core_only: bool) -> Confinement[Real]:
    working.warn(sigma2 > 0.3 * fck, "sigma2 is above 0.3 fck, far more than ties give")
    high, u = fck > 50, ((90 - fck) / 100) ** 4
    eps_c2 = (2 + 0.085 * np.maximum(fck - 50, 0.0) ** 0.53) / 1000
    eps_c2 = working.step("eps_c2", "(2 + 0.085*max(fck - 50, 0)^0.53)/1000", eps_c2, STRAIN, clauses.plain, True)
    equation, eps_cu2 = (
        "if(fck > 50, 2.6 + 35*((90 - fck)/100)^4, 3.5)/1000",
        where(high, (2.6 + 35 * u) / 1000, 0.0035),
    )
    eps_cu2 = working.step("eps_cu2", equation, eps_cu2, STRAIN, clauses.plain, True)
    n = where(high, 1.4 + 23.4 * u, 2.0)
    n = working.step("n", "if(fck > 50, 1.4 + 23.4*((90 - fck)/100)^4, 2)", n, RATIO, CLAUSES.plain, True)
    plateau = confined_strength(fck, sigma2)
    plateau = working.step("fck_c", "min(fck + 5*sigma2, 1.125*fck + 2.5*sigma2)", plateau, STRESS, clauses.strength)
    eps_c2c = working.step("eps_c2c", "eps_c2*(fck_c/fck)^2", eps_c2 * (plateau / fck) ** 2, STRAIN, clauses.peak)
    ecu = working.step("ecu", "eps_cu2 + 0.2*sigma2/fck", eps_cu2 + 0.2 * sigma2 / fck, STRAIN, clauses.ultimate)
    trace = parabola_rectangle(plateau, eps_c2c, n)
    fcc = trace(np.asarray(ecu)).stress
    fcc = working.step("fcc", "fck_c*(1 - max(1 - ecu/eps_c2c, 0)^n)", fcc, STRESS, "EN 1992, Eq 3.17")
    return Confinement(sigma2, fcc, np.minimum(eps_c2c, ecu), fcc, ecu, trace, ENDS, core_only)


def solve(column: Column[Real], working: Working) -> Confinement[Real]:
    fck = strength_step(column, working)
    sigma2, core_only = _lateral_stress(column, working)
    return curve_steps(working, fck, sigma2, CLAUSES, core_only)


def cover(column: Column) -> Confinement:
    return MODEL.confine(column.with_fields(sigma2=0.0), Working())


MODEL: Model = Model(
    "ec2",
    "The parabola-rectangle of EN 1992-1-1, plain or confined by ties",
    solve,
    OUTLINE | mander.PRESSURE_FIELDS | FROM_WRAP | {"fco", "fck", "sigma2"},
    basis="characteristic values",
    solve_rows=solve,
    cover=cover,
    terms=EC2,
)
