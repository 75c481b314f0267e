"""The Airy stress field integrated over the true rectangle: Lignola et al. (2014), Eqs 9-14 and 25-26."""

from dataclasses import replace
from functools import cache

import numpy as np

from xlconfine.errors import refuse
from xlconfine.member.column import Column
from xlconfine.models import concrete, secant, willam_warnke
from xlconfine.models.lignola_rect import RECTANGLE_FIELDS, WrappedRectangle, rectangle_steps, result_steps
from xlconfine.models.research_symbols import LIGNOLA_RECTANGLE
from xlconfine.models.result import Confinement, Model
from xlconfine.models.working import Words, Working
from xlconfine.quantity import STRESS, Array, Real

LAWS = ("mohr-coulomb", "mander", "willam-warnke")
GAUSS_POINTS = 48  # each way over a quarter of the section


def airy_coefficients(jacket: WrappedRectangle, Ec: Real, nu: Real) -> Array:
    """Ax, Ay, Bx and By, from the compatibility of wrap and concrete on both sides (Eqs 10-14).

    >>> Ax, Ay, Bx, By = airy_coefficients(WrappedRectangle(1e5, 0.01, 100.0, 100.0), 1e4, 0.5)
    >>> round(float(Ax / Bx) * 18, 9)  # Eq 18
    21.0
    """

    def side(Lx: float, Ly: float) -> Array:
        x2, y2, stretch = Lx**2, Ly**2, Ec * Ly**3 / jacket.K
        normal = [7 * x2, 7 * x2 - 2 * y2, 0.0, -14 * y2]
        along = [
            (6 * nu + 3) * x2 - (9 * nu + 6) * y2,
            3 * x2 - (9 * nu + 12) * y2 - 2 * stretch,
            6 * nu * x2,
            -6 * (y2 + stretch),
        ]
        return np.array([normal, along])

    matrix = np.vstack([side(jacket.Lx, jacket.Ly), side(jacket.Ly, jacket.Lx)[:, [1, 0, 3, 2]]])
    load = -6 * Ec * jacket.eps_l
    return np.linalg.solve(matrix, np.array([0.0, load, 0.0, load]))


def principal_pressures(jacket: WrappedRectangle, airy: Array, x: Array, y: Array) -> tuple[Array, Array]:
    """The least and greatest pressure at (x, y): Eq 9, negated for compression, into Eq 26."""
    Ax, Ay, Bx, By = airy
    px = By * jacket.Ly**2 + Ay * y**2 - (Ax + Ay) / 2 * x**2
    py = Bx * jacket.Lx**2 + Ax * x**2 - (Ax + Ay) / 2 * y**2
    centre, radius = (px + py) / 2, np.hypot((px - py) / 2, (Ax + Ay) * x * y)
    return centre - radius, centre + radius


@cache
def _quarter_rule() -> tuple[Array, Array]:
    points, weights = np.polynomial.legendre.leggauss(GAUSS_POINTS)
    return (points + 1) / 2, np.outer(weights, weights) / 4


def solve(column: Column, working: Working) -> Confinement[Real]:
    jacket = rectangle_steps(column, working)
    fco = column.concrete.strength
    law = concrete.choose_strength_law(column, *LAWS)
    k1 = concrete.pressure_coefficient_steps(column, working) if law == "mohr-coulomb" else None
    points, weights = _quarter_rule()
    x, y = jacket.Lx * points[None, :], jacket.Ly * points[:, None]

    def strength(Ec: Real, nu: Real, jacket: WrappedRectangle = jacket) -> tuple[Real, Real]:
        least, greatest = principal_pressures(jacket, airy_coefficients(jacket, Ec, nu), x, y)
        if k1 is not None:
            local = concrete.linear_strength(fco, k1, least)
        else:
            least = np.maximum(least, 0.0)
            if law == "mander":
                concrete.need_pressure_below(concrete.MANDER_PRESSURE_LIMIT, least.max(), fco)
                local = concrete.mander_strength(fco, least)
            else:
                local = willam_warnke.strength(fco, least, np.maximum(greatest, 0.0))
        fl = np.sum(weights * least)
        refuse(fl <= 0, "the mean pressure is negative for so stiff a wrap on so long a rectangle: name lignola-rect")
        return fl, np.sum(weights * local)

    Ec0 = concrete.modulus_step(column, working, "Ec0")
    Ec, nu = secant.converge(column, working, strength, Ec0, jacket.eps_l)
    fl, fcc = strength(Ec, nu)
    stiffer = jacket._replace(K=1.001 * jacket.K)
    working.warn(
        strength(Ec, nu, stiffer)[1] < fcc,
        "at this side ratio a stiffer wrap would lower fcc, as the corners' negative pressure grows: use lignola-rect",
    )
    airy = airy_coefficients(jacket, Ec, nu)
    for symbol, coefficient, half_side in zip(("Ax", "Ay", "Bx", "By"), airy, jacket[2:] * 2, strict=True):
        name = f"{symbol} L{symbol[1]}^2"
        working.step(
            name,
            Words("solved: wrap and concrete fit"),
            coefficient * half_side**2,
            STRESS,
            "Lignola 2014, Eqs 10-14",
        )
    fl = working.step("fl", Words("integrated: mean of the least pressure"), fl, STRESS, "Lignola 2014, Eqs 25-26")
    if k1 is not None:
        equation, fcc = "fco + k1*fl", concrete.linear_strength(fco, k1, fl)
    else:
        equation = Words(f"integrated: mean of the {law} strength")
    fcc = working.step("fcc", equation, fcc, STRESS, "Lignola 2014, Eq 25")
    result = result_steps(column, working, fl, fcc, Ec0)
    return replace(result, field=lambda x, y: principal_pressures(jacket, airy, x, y))


MODEL = Model(
    "lignola-rect-field",
    "Wrapped solid rectangle; the stress field integrated over the true section (Lignola et al. 2014)",
    solve,
    RECTANGLE_FIELDS | {"nu", "strength_law"},
    terms=LIGNOLA_RECTANGLE,
)
