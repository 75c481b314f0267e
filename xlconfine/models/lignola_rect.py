"""Solid rectangles in an FRP wrap: Lignola, Prota and Manfredi, Polymers 6 (2014), Eqs 21-22 and 27-30."""

from typing import Generic, NamedTuple

import numpy as np

from xlconfine.errors import refuse
from xlconfine.member.column import Column
from xlconfine.member.outline import RECTANGLE
from xlconfine.models import concrete, secant, second_opinion, wrap
from xlconfine.models.known_error import KnownError, set_to
from xlconfine.models.research_symbols import LIGNOLA_RECTANGLE
from xlconfine.models.result import Confinement, Model
from xlconfine.models.working import Working
from xlconfine.quantity import LENGTH, STRAIN, STRESS, Alike, Number, Real

RECTANGLE_FIELDS = wrap.WRAP_FIELDS | {"b", "h", "fco", "eps_co", "Ec"}


def square_pressure(Ec: Real, K: Real, eps_l: Real, L: Real, nu: Real) -> Real:
    """fl = 4 Ec K eps_l/[25 Ec L + 12 K (5 + 2 nu)] (Eq 27).

    L is the half side, K = Ef t, and Ec is the secant modulus at failure. Any consistent units.

    >>> round(square_pressure(10000.0, 113850.0, 0.015, 75.0, 0.5), 4)
    2.535
    """
    return 4 * K * eps_l / (25 * L + 12 * (5 + 2 * nu) * K / Ec)


def rectangle_pressure(Ec: Real, K: Real, eps_l: Real, Lx: Real, Ly: Real, nu: Real) -> Real:
    """The mean of Eq 27 for the squares on the two sides (Eq 30). For side ratios below 3.

    >>> round(rectangle_pressure(27405.5, 113850.0, 0.015, 150.0, 75.0, 0.5), 5)
    2.41451
    """
    return (square_pressure(Ec, K, eps_l, Lx, nu) + square_pressure(Ec, K, eps_l, Ly, nu)) / 2


class WrappedRectangle(NamedTuple, Generic[Number]):
    K: Number
    eps_l: Number
    Lx: Number
    Ly: Number


def rectangle_steps(column: Column[Alike], working: Working) -> WrappedRectangle[Alike]:
    """The checks and first steps that the paper's three routes share. The range is that of its tests."""
    column.outline.need_shape(RECTANGLE)
    b, h = column.outline.sides
    concrete.warn_outside_range(column, working, 12, 54.1)
    K = wrap.stiffness_steps(column, working)
    eps_l = wrap.rupture_strain(column, working)
    long, short = np.maximum(b, h), np.minimum(b, h)
    ratio = long / short
    refuse(
        ratio >= 3 - 1e-9,
        "the side ratio of b and h is {:.3g}, and the model holds below 3: this section is a wall, so check b and h",
        ratio,
    )
    working.warn(ratio > 2 + 1e-9, "the side ratio is above 2, the most that was tested")
    working.warn((short < 94) | (long > 1270), "a side is outside this model's range, 94 to 1270 mm")
    working.warn_outside("eps_l", eps_l, 0.002, 0.045)
    Lx = working.step("Lx", "b/2", b / 2, LENGTH, "half side")
    Ly = working.step("Ly", "h/2", h / 2, LENGTH, "half side")
    return WrappedRectangle(K, eps_l, Lx, Ly)


def result_steps(column: Column[Real], working: Working, fl: Real, fcc: Real, Ec0: Real) -> Confinement[Real]:
    """Eq 28. The paper has no curve, so Mander's is drawn up to that point."""
    ecc = concrete.peak_strain(column.concrete.strength, fcc, column.concrete.eps_co)
    ecc = working.step("ecc", "eps_co*(5*fcc/fco - 4)", ecc, STRAIN, "Lignola 2014, Eq 28")
    working.warn(Ec0 <= fcc / ecc, "the curve cannot be drawn without a measured eps_co or Ec")
    working.warn(fcc > 2 * column.concrete.strength, "the strength is more than doubled, which is beyond the tests")
    return Confinement(fl, fcc, ecc, fcc, ecc, concrete.mander_curve(fcc, ecc, Ec0))


def _strength(column: Column[Real], jacket: WrappedRectangle[Real], k1: Real) -> secant.Strength:
    def strength(Ec: Real, nu: Real) -> tuple[Real, Real]:
        fl = rectangle_pressure(Ec, *jacket, nu)
        return fl, concrete.linear_strength(column.concrete.strength, k1, fl)

    return strength


def iteration(column: Column) -> list[secant.Pass]:
    """Every pass of the iteration, for one column."""
    working = Working()
    jacket = rectangle_steps(column, working)
    strength = _strength(column, jacket, concrete.pressure_coefficient_steps(column, working))
    return list(secant.passes(column, strength, concrete.modulus_step(column, working), jacket.eps_l))


def solve(column: Column[Real], working: Working) -> Confinement[Real]:
    jacket = rectangle_steps(column, working)
    k1 = concrete.pressure_coefficient_steps(column, working)
    Ec0 = concrete.modulus_step(column, working, "Ec0")
    Ec, nu = secant.converge(column, working, _strength(column, jacket, k1), Ec0, jacket.eps_l)
    fl = working.step(
        "fl",
        "(2*Ec*K/(25*Ec*Lx + 12*K*(5 + 2*nu)) + 2*Ec*K/(25*Ec*Ly + 12*K*(5 + 2*nu)))*eps_l",
        rectangle_pressure(Ec, *jacket, nu),
        STRESS,
        "Lignola 2014, Eq 30",
    )
    fcc = concrete.linear_strength(column.concrete.strength, k1, fl)
    fcc = working.step("fcc", "fco + k1*fl", fcc, STRESS, "Lignola 2014, Eqs 21 and 29")
    second_opinion.warn_if_high(column, working, jacket.K, jacket.eps_l, fcc)
    return result_steps(column, working, fl, fcc, Ec0)


MODEL = Model(
    "lignola-rect",
    "Wrapped solid rectangle; closed-form pressure with the secant modulus iterated (Lignola et al. 2014)",
    solve,
    RECTANGLE_FIELDS | {"nu"},
    solve_rows=solve,
    known_errors=lambda column, *_: [KnownError(secant.FIRST_PASS, set_to(float(iteration(column)[0].new_Ec), "Ec"))],
    terms=LIGNOLA_RECTANGLE,
)
