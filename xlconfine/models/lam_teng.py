"""Wrapped solid sections: Lam and Teng (2003). ACI 440.2R shares its curve and its shape factors."""

from collections.abc import Callable

import numpy as np

from xlconfine.errors import InputError, need, refuse
from xlconfine.member.column import Column
from xlconfine.member.outline import CIRCLE, RECTANGLE
from xlconfine.member.parts import SOLID_BAR_FIELDS
from xlconfine.models import concrete, wrap
from xlconfine.models.result import Confinement, Model, Trace
from xlconfine.models.working import Provision, Working
from xlconfine.quantity import AREA, LENGTH, RATIO, STRAIN, STRESS, Array, Flag, Real, where

SOURCE = "Lam and Teng 2003"
STRAIN_EFFICIENCY = {"carbon": 0.586, "glass": 0.624, "aramid": 0.851, "hm-carbon": 0.788}
CIRCLE_FIELDS = wrap.WRAP_FIELDS | {"D", "Di", "fco", "eps_co", "Ec", "fibre"}
SHAPE_FIELDS = SOLID_BAR_FIELDS | {"b", "h", "corner_radius"}


def strength(fco: Real, fl: Real, factor: Real) -> Real:
    """fcc = fco + 3.3 factor fl.

    >>> round(strength(30.0, 10.0, 1.0), 9)
    63.0
    """
    return fco + 3.3 * factor * fl


def is_enough(fco: Real, fl: Real) -> Flag:
    """Whether the pressure gives any gain in strength."""
    return fl >= 0.07 * fco


def ultimate_strain(fco: Real, fl: Real, hoop_strain: Real, eps_co: Real, factor: Real) -> Real:
    """ecu = eps_co [1.75 + 12 factor (fl/fco)(eps/eps_co)^0.45]."""
    return eps_co * (1.75 + 12 * factor * fl / fco * (hoop_strain / eps_co) ** 0.45)


def confined_share(b: Real, h: Real, rc: Real, rho_g: Real) -> Real:
    """Ae/Ac, the share of a rectangle's concrete inside parabolas that start along the diagonals.

    >>> round(confined_share(300.0, 300.0, 0.0, 0.0), 4)
    0.3333
    """
    outside = (b / h * (h - 2 * rc) ** 2 + h / b * (b - 2 * rc) ** 2) / (3 * b * h)
    return (1 - outside - rho_g) / (1 - rho_g)


def shape_steps(column: Column[Real], working: Working, source: str | Provision) -> tuple[Real, Real, Real]:
    """The diameter, and the shape factors on strength and on strain."""
    if column.outline.is_circular:
        return (
            column.outline.width,
            working.step("ka", "1", 1.0, RATIO, source),
            working.step("kb", "1", 1.0, RATIO, source),
        )
    rc = need(column.outline.corner_radius, "corner_radius")
    b, h = column.outline.sides
    D = working.step("D", "sqrt(b^2 + h^2)", np.hypot(b, h), LENGTH, "the diagonal")
    working.note("no bars are given, so the shape factors are those of plain concrete", column.bars.area is None)
    bars = working.step("Ast", *column.bars.area_equation, AREA, "all the bars")
    rho_g = working.step("rho_g", "Ast/(b*h)", bars / (b * h), RATIO, source)
    share = working.step(
        "Ae_Ac",
        "(1 - (b/h*(h - 2*corner_radius)^2 + h/b*(b - 2*corner_radius)^2)/(3*b*h) - rho_g)/(1 - rho_g)",
        confined_share(b, h, rc, rho_g),
        RATIO,
        source,
    )
    ratio = np.maximum(b, h) / np.minimum(b, h)
    ratio = working.step("side_ratio", "max(b, h)/min(b, h)", ratio, RATIO, "long over short")
    ka = working.step("ka", "Ae_Ac/side_ratio^2", share / ratio**2, RATIO, source)
    return D, ka, working.step("kb", "Ae_Ac*sqrt(side_ratio)", share * np.sqrt(ratio), RATIO, source)


def hoop_strain_steps(column: Column[Real], working: Working) -> Real:
    if column.wrap.eps_l is not None:
        working.ignore("eps_fu", "ffu", "fibre")
        return column.wrap.eps_l
    sheet = wrap.data_sheet_strain(column, working)
    if column.wrap.fibre is None:
        raise InputError("fibre is empty: this model needs it to reduce the data sheet's strain; give fibre, or eps_l")
    factor = STRAIN_EFFICIENCY[column.wrap.fibre]
    working.note(f"eps_l is {factor} of the data sheet's strain, for {column.wrap.fibre} fibre")
    factor = working.step("k_eps", str(factor), factor, RATIO, f"{SOURCE}, {column.wrap.fibre}")
    return working.step("eps_l", "k_eps*eps_f", factor * sheet, STRAIN, SOURCE)


def stress_at(strain: Array, fco: Real, slope: Real, transition: Real) -> Array:
    """A parabola from the origin that meets the line fco + slope strain tangentially at `transition`."""
    return fco + slope * strain - fco * np.maximum(1 - strain / transition, 0.0) ** 2


def parabola_and_line(fco: Real, slope: Real, transition: Real) -> Callable[[Array], Trace]:
    return lambda strain: Trace(stress_at(strain, fco, slope, transition))


def transition_step(working: Working, fco: Real, Ec: Real, slope: Real, ecu: Real, source: str | Provision) -> Real:
    refuse(Ec <= slope, "Ec is below the slope of the curve's second branch: check Ec and the wrap")
    transition = 2 * fco / (Ec - slope)
    working.warn(
        transition > ecu,
        "Ec is low for this strength, so the curve starts steeper in order to reach the confined strength",
    )
    return working.step("eps_t", "min(2*fco/(Ec - E2), ecu)", np.minimum(transition, ecu), STRAIN, source)


def solve(column: Column[Real], working: Working) -> Confinement[Real]:
    column.outline.need_shape(CIRCLE, RECTANGLE)
    fco = column.concrete.strength
    K = wrap.stiffness_steps(column, working)
    eps_l = hoop_strain_steps(column, working)
    D, ka, kb = shape_steps(column, working, SOURCE)
    if column.outline.is_circular:
        working.ignore(*SOLID_BAR_FIELDS)
    else:
        b, h = column.outline.sides
        ratio = np.maximum(b / h, h / b)
        refuse(
            ratio >= 3,
            "the side ratio of b and h is {:.3g}, and the model holds below 3: check b and h",
            ratio,
        )
        working.warn(ratio > 2 + 1e-9, "the side ratio is above 2, the most that was tested")
    concrete.warn_outside_range(column, working, 20, 60)
    working.warn_outside("eps_l", eps_l, 0.002, 0.045)
    fl = working.step("fl", "2*K*eps_l/D", wrap.hoop_pressure(K, eps_l, D), STRESS, SOURCE)
    enough = working.check("least confinement", "fl/fco >= 0.07", is_enough(fco, fl), SOURCE)
    working.warn(np.logical_not(enough), "fl/fco is below 0.07, so the model gives no gain in strength")
    gain = working.step("credit", "if(fl/fco >= 0.07, 1, 0)", where(enough, 1.0, 0.0), RATIO, SOURCE)
    fcc = working.step("fcc", "fco + 3.3*credit*ka*fl", strength(fco, fl, gain * ka), STRESS, SOURCE)
    ecu = ultimate_strain(fco, fl, eps_l, column.concrete.eps_co, kb)
    ecu = working.step("ecu", "eps_co*(1.75 + 12*kb*fl/fco*(eps_l/eps_co)^0.45)", ecu, STRAIN, SOURCE)
    working.warn(fl > fco, "the pressure is above fco, which is beyond the tests")
    Ec = concrete.modulus_step(column, working, coefficient=4730.0)
    slope = working.step("E2", "(fcc - fco)/ecu", (fcc - fco) / ecu, STRESS, SOURCE)
    transition = transition_step(working, fco, Ec, slope, ecu, SOURCE)
    return Confinement(fl, fcc, ecu, fcc, ecu, parabola_and_line(fco, slope, transition))


MODEL = Model(
    "lam-teng",
    "Wrapped solid circle or rectangle; a parabola and a line (Lam and Teng 2003)",
    solve,
    CIRCLE_FIELDS | SHAPE_FIELDS,
    solve_rows=solve,
)
