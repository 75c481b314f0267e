"""Ties, with or without a jacket: Braga, Gigliotti and Laterza, J. Struct. Eng. 132 (2006).

Equation numbers are those of Braga, Gigliotti, Laterza and D'Amato (2008).
"""

from typing import NamedTuple

import numpy as np

from xlconfine.errors import InputError, LimitError, refuse
from xlconfine.member.column import Column
from xlconfine.models import bgl_rings, block_regression, concrete, unconfined, wrap
from xlconfine.models.attard_setunge import SOURCE, ActiveCurves, concrete_steps
from xlconfine.models.bgl_rings import Ring
from xlconfine.models.options import ModelOptions
from xlconfine.models.research_symbols import BGL
from xlconfine.models.result import Confinement, Model, Trace
from xlconfine.models.ties import CROSS_TIED, TIE_FIELDS, Ties, tie_steps
from xlconfine.models.working import Words, Working
from xlconfine.quantity import LENGTH, RATIO, STRAIN, STRESS, Array, Real

STEPS = 400
TOLERANCE = 1e-6
MOST_PASSES = 300
RUPTURE, TIE_FRACTURE, SOFTENING, STRAIN_LIMIT = (
    "rupture of the jacket",
    "fracture of a tie",
    "a fall to gamma times fcc",
    "eps_max",
)


class Path(NamedTuple):
    """The state at each step past the origin, up to the first step beyond the end of the curve."""

    strain: Array
    stress: Array
    pressure: Array
    jacket_strain: Array
    tie_strain: Array


def poisson_ratio(strain: Real, eps_c: Real) -> Real:
    """nu = 0.2 (1 + 0.2 t - t^2 + 1.55 t^3), at most 0.5, with t = strain/eps_c.

    >>> round(float(poisson_ratio(0.002, 0.002)), 9)
    0.35
    """
    t = strain / eps_c
    return np.minimum(0.2 * (1 + t * (0.2 + t * (1.55 * t - 1))), 0.5)


def _ring_steps(column: Column, working: Working, ties: Ties) -> tuple[list[Ring], float]:
    """Every ring, and the jacket's rupture strain."""
    if ties.layout in CROSS_TIED:
        refuse(
            column.outline.b != column.outline.h,
            f"tie_layout {ties.layout} is for a square in this model: name mander, or use R for the outer tie alone",
        )
    side = "L1" if column.outline.is_circular else "max(bc, dc)"
    outer = working.step("l", f"{side}/2", max(ties.bc, ties.dc) / 2, LENGTH, "half the outer tie")
    k_c = bgl_rings.arching_factor(ties.spacing, outer)
    k = k_c = working.step("k_c", "max(1 - tie_spacing/(4*l), 0)^2", k_c, RATIO, "Braga 2008, Eq 11")
    if column.bars.bar_dia is None:
        working.note("bar_dia is empty, so the bars do not spread the ties' pressure")
    else:
        k_sl = working.step(
            "k_sl",
            "45*(bar_dia/tie_spacing)^3/(45*(bar_dia/tie_spacing)^3 + tie_dia^2/(bar_dia*l))",
            bgl_rings.bar_factor(column.bars.bar_dia, ties.dia, ties.spacing, outer),
            RATIO,
            "Braga 2008, Eq 10",
        )
        k = working.step("k", "max(k_sl, k_c)", max(k_sl, k_c), RATIO, "Braga 2008, Eq 12")
    working.warn(ties.spacing > 2 * outer, "tie_spacing is wider than the core")
    if not column.is_wrapped or column.wrap.plies == 0:
        refuse(k == 0, "tie_spacing is over twice the core, so nothing is confined: name unconfined")
        return bgl_rings.tie_rings(column, ties, outer, k, 1.0), np.inf
    core = ties.bc * ties.dc / (column.outline.width * column.outline.depth)
    equation = "(L1/D)^2" if column.outline.is_circular else "bc*dc/(b*h)"
    core = working.step("core_share", equation, core, RATIO, "Braga 2008, Eq 13")
    jacket, rupture = _jacket_steps(column, working)
    return bgl_rings.tie_rings(column, ties, outer, k, core) + jacket, rupture


def _jacket_steps(column: Column, working: Working) -> tuple[list[Ring], float]:
    wrap.need_hoop_fibres(column)
    is_steel = column.wrap.jacket_fy is not None
    tf = column.wrap.ply_thickness
    modulus = column.bars.Es if is_steel and column.wrap.Ef is None else column.wrap.modulus
    t = working.step("t", "plies*tf", column.wrap.plies * tf, LENGTH, "the whole jacket")
    if column.wrap.strips is not None:
        width, pitch = column.wrap.strips
        smeared = t * width / pitch
        working.warn(smeared < t, "the strips are smeared along the column, with no loss for their gaps")
        t = working.step("t_smeared", "t*strip_width/strip_pitch", smeared, LENGTH, "strips")
    if is_steel:
        working.ignore("eps_fu", "ffu")
        rupture = np.inf if column.wrap.eps_l is None else column.wrap.eps_l
    else:
        rupture = wrap.rupture_strain(column, working)
    return bgl_rings.jacket_rings(column, t, modulus), rupture


def _follow(column: Column, curves: ActiveCurves, nu: float | None, rings: list[Ring], rupture: float) -> Path:
    """Solve every strain at once, repeating pressure -> stress -> secant modulus.

    The start is the stiffest concrete, so each strain settles on its highest pressure. Steps beyond
    the end of the curve are dropped as they show, since weak concrete has no solution out there.
    """
    options = ModelOptions.of(column)
    growth = np.log1p(options.eps_max / curves.eps_c)
    strain = curves.eps_c * np.expm1(np.linspace(0.0, growth, STEPS + 1)[1:])
    strain[-1] = options.eps_max
    dilation = poisson_ratio(strain, curves.eps_c) if nu is None else nu
    responses = [bgl_rings.response(ring, strain, dilation) for ring in rings]
    secant = np.full(STEPS, curves.tangent)
    for _ in range(MOST_PASSES):
        states = [respond(secant) for respond in responses]
        pressure = np.asarray(sum(ring.weight * state[0] for ring, state in zip(rings, states, strict=True)))
        stress = curves.stress(strain, pressure)
        # The first ring of each kind is the largest, and so the most stretched.
        jacket = next((state[1] for ring, state in zip(rings, states, strict=True) if ring.is_jacket), 0 * strain)
        path = Path(strain, stress, pressure, jacket, states[0][1])
        new = np.maximum(stress / strain, 1e-6 * curves.tangent)
        unsettled = ~(np.abs(new - secant) <= TOLERANCE * new)
        ended = (
            (stress < options.gamma * np.maximum.accumulate(stress))
            | (jacket >= rupture)
            | (path.tie_strain >= column.ties.tie_eps_su)
        )
        count = int(ended.argmax()) + 1 if ended.any() else len(strain)
        if not unsettled[:count].any():
            return Path(*(values[:count] for values in path))
        secant = new
    raise LimitError(
        "the falling branch did not converge, as happens for weak, lightly tied concrete: raise gamma, or name mander"
    )


def solve(column: Column, working: Working) -> Confinement:
    curves = concrete_steps(column, working)
    nu, options = column.concrete.nu, ModelOptions.of(column)
    if isinstance(nu, str) or not (nu is None or 0.05 <= nu <= 0.5):
        raise InputError("nu is a constant Poisson's ratio in this model: give 0.05 to 0.5, or leave it empty")
    ties = tie_steps(column, working)
    rings, rupture = _ring_steps(column, working, ties)
    with np.errstate(all="ignore"):
        path = _follow(column, curves, nu, rings, rupture)
    has_jacket = rings[-1].is_jacket
    strains, pressures = np.append(0.0, path.strain), np.append(0.0, path.pressure)
    hoops = np.append(0.0, path.jacket_strain if has_jacket else path.tie_strain)

    def trace(strain: Array) -> Trace:
        pressure = np.interp(strain, strains, pressures)
        return Trace(curves.stress(strain, pressure), pressure, np.interp(strain, strains, hoops))

    # One finer look, around the highest step and over the last one, places the peak and the end.
    top = int(path.stress.argmax()) + 1
    around_top = np.linspace(strains[top - 1], strains[min(top + 1, len(strains) - 1)], 41)
    last_step = np.linspace(strains[-2], strains[-1], 41)
    near_top, falling = trace(np.stack([around_top, last_step])).stress
    ecc, fcc = around_top[near_top.argmax()], near_top.max()
    limits = {STRAIN_LIMIT: options.eps_max}
    for name, measure, limit in (
        (RUPTURE, path.jacket_strain, rupture),
        (TIE_FRACTURE, path.tie_strain, column.ties.tie_eps_su),
    ):
        if measure[-1] >= limit:
            limits[name] = np.interp(limit, np.append(0.0, measure)[-2:], strains[-2:])
    if falling[-1] < options.gamma * fcc:
        past = last_step >= ecc
        limits[SOFTENING] = np.interp(-options.gamma * fcc, -falling[past], last_step[past])
    ends = min(limits, key=limits.__getitem__)
    ecu = limits[ends]
    ecc = min(ecc, ecu)
    at_peak, fl = np.interp([ecc, ecu], strains, pressures)
    fcc, fcu = trace(np.array([ecc, ecu])).stress
    working.warn(fl > curves.fc, "the pressure is above fco, which is beyond the tests")

    ecc = working.step("ecc", Words("searched: strain at the peak"), ecc, STRAIN, "the peak of the curve")
    at_peak = working.step(
        "fr", Words(f"solved: pressure of layout {ties.layout} at the peak"), at_peak, STRESS, "Braga 2008, Eqs 7-15"
    )
    fp, ep = curves.peak(at_peak)
    working.step("fp", "fc*(1 + fr/ft)^(1.25*(1 + 0.062*fr/fc)*fc^-0.21)", fp, STRESS, SOURCE, dimensional=True)
    working.step("ep", "eps_c*(1 + (17 - 0.06*fc)*fr/fc)", ep, STRAIN, SOURCE, dimensional=True)
    fcc = working.step("fcc", Words("solved: stress at ecc on the curve through (ep, fp)"), fcc, STRESS, SOURCE)
    ecu = working.step("ecu", Words(f"at the end: {ends}"), ecu, STRAIN, "Braga 2008, Eq 16")
    fl = working.step("fl", Words("solved: pressure at ecu"), fl, STRESS, "Braga 2008, Eqs 7-15")
    fcu = working.step("fcu", Words("solved: stress at ecu"), fcu, STRESS, SOURCE)
    if has_jacket:
        working.ignore("eps_co")
        working.note("fcc is for the whole section; with ties alone it is for the core")
    else:
        working.note("eps_co is for the cover alone, in a section analysis", "eps_co" in column.given)
        concrete.warn_if_cover_has_no_curve(_in_place(column), working)
        if working.records:
            block_regression.regression_steps(column, working, ties)
    return Confinement(fl, fcc, ecc, fcu, ecu, trace, ends, core_only=not has_jacket)


def _in_place(column: Column) -> Column:
    return column.with_fields(fco=column.concrete.in_place_ratio * column.concrete.strength)


def cover(column: Column) -> Confinement:
    return unconfined.MODEL.confine(_in_place(column), Working())


MODEL = Model(
    "bgl",
    "Ties in eight layouts, with or without an FRP or steel jacket (Braga, Gigliotti and Laterza 2006)",
    solve,
    TIE_FIELDS
    | wrap.WRAP_FIELDS
    | {"fco", "eps_co", "Ec", "nu", "gamma", "eps_max", "in_place_ratio", "aggregate", "silica_fume"}
    | {"Es", "jacket_fy", "tie_hardening", "tie_eps_su"},
    cover=cover,
    terms=BGL,
)
