"""Tied solid sections: Mander, Priestley and Park, J. Struct. Eng. 114 (1988)."""

from typing import NamedTuple

import numpy as np

from xlconfine.errors import need, refuse
from xlconfine.member.column import Column
from xlconfine.member.parts import SOLID_BAR_FIELDS
from xlconfine.models import concrete
from xlconfine.models.result import Confinement, Model
from xlconfine.models.ties import TIE_FIELDS, Ties, legs_across, tie_steps
from xlconfine.models.working import Words, Working
from xlconfine.quantity import AREA, LENGTH, RATIO, STRAIN, STRESS, Real, where

SOURCE = "Mander 1988"
PRESSURE_FIELDS = TIE_FIELDS | SOLID_BAR_FIELDS | {"tie_type"}


class TiePressure(NamedTuple):
    along_b: Real
    along_h: Real
    rho_s: Real


def unequal_strength(fco: Real, fl_1: Real, fl_2: Real) -> Real:
    """Chang and Mander's (1994) fit to the paper's chart for two unequal pressures, up to 0.3 fco.

    >>> round(float(unequal_strength(1.0, 0.1, 0.1)), 2)  # Mander's equation gives 1.565
    1.56
    """
    q = np.minimum(fl_1, fl_2) / np.maximum(fl_1, fl_2)
    x = (fl_1 + fl_2) / (2 * fco)
    A = 6.8886 - (0.6069 + 17.275 * q) * np.exp(-4.989 * q)
    B = 4.5 / (5 / A * (0.9849 - 0.6306 * np.exp(-3.8939 * q)) - 0.1) - 5
    return fco * (1 + A * x * (0.1 + 0.9 / (1 + B * x)))


def _squared_gaps(column: Column[Real], ties: Ties[Real]) -> Real:
    """The sum of the squared clear gaps between the bars that the ties hold."""
    bar = 0.0 if column.bars.bar_dia is None else column.bars.bar_dia
    spans = (side - ties.dia - bar for side in (ties.bc, ties.dc))
    return 2 * sum(np.maximum(share * span - bar, 0.0) ** 2 for span in spans for share in ties.gap_shares)


def pressure_steps(column: Column[Real], working: Working) -> TiePressure:
    """The effective pressures of yielding ties on the core."""
    ties = tie_steps(column, working)
    spacing, fy = ties.spacing, ties.fy
    clear = working.step("s_clear", "tie_spacing - tie_dia", spacing - ties.dia, LENGTH, SOURCE)
    working.note("no bars are given, so none are deducted from the core", column.bars.area is None)
    bars = working.step("Ast", *column.bars.area_equation, AREA, "all the bars")
    arch_b, arch_h = 1 - clear / (2 * ties.bc), 1 - clear / (2 * ties.dc)
    refuse(
        (arch_b <= 0) | (arch_h <= 0),
        "tie_spacing is over twice the core, so nothing is confined: name unconfined",
    )
    if column.outline.is_circular:
        power = 1 if column.ties.tie_type == "spiral" else 2
        rho_cc = working.step("rho_cc", "Ast/(pi*L1^2/4)", bars / (np.pi * ties.bc**2 / 4), RATIO, SOURCE)
        ke = working.step(
            "ke", f"(1 - s_clear/(2*L1))^{power}/(1 - rho_cc)", arch_b**power / (1 - rho_cc), RATIO, SOURCE
        )
        rho_s = working.step("rho_s", "4*At/(L1*tie_spacing)", 4 * ties.leg_area / (ties.bc * spacing), RATIO, SOURCE)
        fl = working.step("fl", "ke*rho_s*tie_fy/2", ke * rho_s * fy / 2, STRESS, SOURCE)
        return TiePressure(fl, fl, rho_s)
    core = ties.bc * ties.dc
    rho_cc = working.step("rho_cc", "Ast/(bc*dc)", bars / core, RATIO, SOURCE)
    gaps = _squared_gaps(column, ties)
    gaps = working.step(
        "w2", Words("summed: squared clear gaps between held bars"), gaps, AREA, f"layout {ties.layout}"
    )
    ke = working.step(
        "ke",
        "(1 - w2/(6*bc*dc))*(1 - s_clear/(2*bc))*(1 - s_clear/(2*dc))/(1 - rho_cc)",
        (1 - gaps / (6 * core)) * arch_b * arch_h / (1 - rho_cc),
        RATIO,
        SOURCE,
    )
    refuse(ke <= 0, "the arches between the held bars overlap, so nothing is confined: check tie_layout, b and h")
    ratios = []
    for axis, span, across, name in (("x", ties.bc, ties.dc, "dc"), ("y", ties.dc, ties.bc, "bc")):
        legs = working.step(
            f"legs_{axis}",
            Words("counted: legs across the core"),
            legs_across(ties.layout, span, across),
            RATIO,
            f"layout {ties.layout}",
        )
        rho = legs * ties.leg_area / (spacing * across)
        ratios.append(working.step(f"rho_{axis}", f"legs_{axis}*At/(tie_spacing*{name})", rho, RATIO, SOURCE))
    rho_s = working.step("rho_s", "rho_x + rho_y", sum(ratios), RATIO, SOURCE)
    flx = working.step("flx", "ke*rho_x*tie_fy", ke * ratios[0] * fy, STRESS, SOURCE)
    return TiePressure(flx, working.step("fly", "ke*rho_y*tie_fy", ke * ratios[1] * fy, STRESS, SOURCE), rho_s)


def solve(column: Column[Real], working: Working) -> Confinement[Real]:
    fco = column.concrete.strength
    flx, fly, rho_s = pressure_steps(column, working)
    fl = flx if column.outline.is_circular else working.step("fl", "(flx + fly)/2", (flx + fly) / 2, STRESS, "the mean")
    equal = np.abs(flx - fly) <= 1e-9 * fl
    if np.all(equal):
        fp = concrete.mander_strength_step(working, fco, fl)
    else:
        concrete.need_pressure_below(concrete.MANDER_PRESSURE_LIMIT, fl, fco)
        fp = where(equal, concrete.mander_strength(fco, fl), unequal_strength(fco, flx, fly))
        fp = working.step("fp", Words("fitted: the chart for unequal flx and fly"), fp, STRESS, "Chang and Mander 1994")
    working.warn(np.maximum(flx, fly) > 0.3 * fco, "the pressure is above 0.3 fco, the end of the paper's chart")
    concrete.warn_outside_range(column, working, 15, 50)
    Ec = concrete.modulus_step(column, working)
    eps_co = concrete.peak_strain_step(column, working)
    concrete.need_rising_curve(Ec, fp, concrete.peak_strain(fco, fp, eps_co))
    concrete.warn_if_cover_has_no_curve(column, working)
    ep, r = concrete.active_peak_steps(working, fco, eps_co, fp, Ec)
    working.note("tie_eps_su is taken as 0.075", "tie_eps_su" not in column.given)
    ecu = 0.004 + 1.4 * rho_s * need(column.ties.tie_fy, "tie_fy") * column.ties.tie_eps_su / fp
    ecu = working.step("ecu", "0.004 + 1.4*rho_s*tie_fy*tie_eps_su/fp", ecu, STRAIN, "Priestley's energy estimate")
    fcu = concrete.end_stress_step(working, ecu, fp, ep, r)
    ecc = working.step("ecc", "min(ep, ecu)", np.minimum(ep, ecu), STRAIN, "the peak of the curve")
    fcc = working.step("fcc", "if(ep <= ecu, fp, fcu)", where(ep <= ecu, fp, fcu), STRESS, "the peak of the curve")
    return Confinement(fl, fcc, ecc, fcu, ecu, concrete.mander_curve(fp, ep, Ec), "fracture of a tie", core_only=True)


MODEL = Model(
    "mander",
    "Tied solid rectangle or circle; constant pressure from yielding ties (Mander et al. 1988)",
    solve,
    PRESSURE_FIELDS | {"fco", "eps_co", "Ec", "tie_eps_su"},
    solve_rows=solve,
)
