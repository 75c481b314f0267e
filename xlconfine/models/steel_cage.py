"""Angles with battens, and steel jackets: the Circolare of 2019 to NTC 2018, C8.7.4.2.2."""

from collections.abc import Iterator, Mapping

import numpy as np

from xlconfine.member.column import Column
from xlconfine.member.load_case import LoadCase
from xlconfine.member.outline import CIRCLE, RECTANGLE
from xlconfine.models import concrete, ec2
from xlconfine.models.cage import CAGE_FIELDS, JACKET_FIELDS, Cage, CageOptions, cage_steps, corner
from xlconfine.models.glossary import terms
from xlconfine.models.known_error import KnownError, set_to, times
from xlconfine.models.result import Confinement, Model
from xlconfine.models.ties import greatest_pressure
from xlconfine.models.working import DEFAULT, Provision, Standing, Step, Words, Working
from xlconfine.quantity import FORCE, LENGTH, RATIO, STRAIN, STRESS, Real

SHEAR = Provision("Circolare 2019, C8.7.4.5", "the cage's share of the shear", Standing.READ)
STRENGTH = Provision("Circolare 2019, C8.7.4.6", "strength inside a cage", Standing.READ)
EFFICIENCY = Provision("Circolare 2019, C8.7.4.7", "efficiency of a cage", Standing.READ)
ULTIMATE = Provision("Circolare 2019, C8.7.4.8", "ultimate strain inside a cage", Standing.READ)
ROUND = Provision("Circolare 2019, C8.7.4.7, for a circle", "a circular jacket", Standing.OURS)
CURVE = Provision("parabola-rectangle", "the curve up to those values", Standing.OURS)
DEPTH_FIELDS = frozenset({"cover", "tie_dia", "bar_dia", "bar_depths", "bar_x", "bar_y"})


def section_efficiency(b: Real, h: Real, R: Real) -> Real:
    """alpha_n = 1 - [(b - 2R)^2 + (h - 2R)^2]/(3 b h) (C8.7.4.7a), held at zero once the arches meet.

    >>> round(float(section_efficiency(300.0, 300.0, 0.0)), 4)
    0.3333
    """
    return np.maximum(1 - ((b - 2 * R) ** 2 + (h - 2 * R) ** 2) / (3 * b * h), 0.0)


def spacing_efficiency(b: Real, h: Real, gap: Real) -> Real:
    """alpha_s = [1 - gap/(2b)] [1 - gap/(2h)] (C8.7.4.7b), for the clear gap between battens."""
    return np.maximum(1 - gap / (2 * b), 0.0) * np.maximum(1 - gap / (2 * h), 0.0)


def strength(fc: Real, fl: Real) -> Real:
    """fcc = fc [1 + 3.7 (fl/fc)^0.86] (C8.7.4.6), where fl = 0.5 alpha_n alpha_s rho_s fy.

    >>> round(strength(20.0, 20.0), 9)
    94.0
    """
    return fc * (1 + 3.7 * (fl / fc) ** 0.86)


def ultimate_strain(fl: Real, fcc: Real) -> Real:
    """ecu = 0.0035 + 0.5 fl/fcc (C8.7.4.8)."""
    return 0.0035 + 0.5 * fl / fcc


def shear_share(smeared: Real, fy: Real, d: Real, cot_theta: Real) -> Real:
    """Vj = 0.5 (2 t hs/s) fy 0.9 d cot(theta) (C8.7.4.5). The 0.5 keeps the cage elastic."""
    return 0.5 * 2 * smeared * fy * 0.9 * d * cot_theta


def _pressure_steps(column: Column[Real], working: Working, cage: Cage, smeared: Real) -> Real:
    b, h = column.outline.sides
    if column.outline.is_circular:
        working.ignore("cage_angle_leg", "cage_angle_t", "corner_radius")
        source, arches = ROUND, "max(1 - gap/(2*D), 0)^2"
        rho_s = working.step("rho_s", "4*t_eq/D", 4 * smeared / b, RATIO, source)
        alpha_n: Real = working.step("alpha_n", "1", 1.0, RATIO, source)
    else:
        source, arches = EFFICIENCY, "max(1 - gap/(2*b), 0)*max(1 - gap/(2*h), 0)"
        rho_s = working.step("rho_s", "2*(b + h)*t_eq/(b*h)", 2 * (b + h) * smeared / (b * h), RATIO, STRENGTH)
        R = working.step("R", *corner(column, working), LENGTH, source)
        equation = "max(1 - ((b - 2*R)^2 + (h - 2*R)^2)/(3*b*h), 0)"
        alpha_n = working.step("alpha_n", equation, section_efficiency(b, h, R), RATIO, source)
    clear = ("0", 0.0) if cage.battens is None else ("batten_pitch - batten_width", cage.battens[1] - cage.battens[0])
    gap = working.step("gap", *clear, LENGTH, source)
    alpha_s = working.step("alpha_s", arches, spacing_efficiency(b, h, gap), RATIO, source)
    working.warn(alpha_n * alpha_s == 0, "the arches between the corners or the battens meet, so nothing is confined")
    fl = 0.5 * alpha_n * alpha_s * rho_s * cage.fy
    return working.step("fl", "0.5*alpha_n*alpha_s*rho_s*cage_fy", fl, STRESS, STRENGTH)


def _effective_depth(column: Column[Real], side: str) -> tuple[str, Real] | None:
    """To the far bars along the side b or h, from whichever face gives the less. None where the block does not say."""
    bars, ties = column.bars, column.ties
    size, places = (column.outline.depth, bars.bar_y) if side == "h" else (column.outline.width, bars.bar_x)
    if places is not None:
        return Words("measured: to the far bars"), size / 2 + min(max(places), -min(places))
    if side == "h" and bars.bar_depths is not None:
        return Words("measured: to the far bars"), np.minimum(max(bars.bar_depths), size - min(bars.bar_depths))
    if ties.cover is None or bars.bar_dia is None:
        return None
    if ties.tie_dia is None:
        return f"{side} - cover - bar_dia/2", size - ties.cover - bars.bar_dia / 2
    return f"{side} - cover - tie_dia - bar_dia/2", size - ties.cover - ties.tie_dia - bars.bar_dia / 2


def _shear_steps(column: Column[Real], working: Working, cage: Cage, smeared: Real) -> None:
    if column.outline.is_circular:
        working.ignore(*DEPTH_FIELDS, "cage_cot_theta")
        working.note("the Circolare gives no shear share Vj for a circle")
        return
    cot_theta = CageOptions.of(column).cage_cot_theta
    for side, ending in (("h", ""), ("b", "_b")):
        if (depth := _effective_depth(column, side)) is None:
            working.note(f"give cover and bar_dia for the shear share Vj{ending}", side == "h")
            continue
        working.heading("The cage's share of the shear")
        if "cage_cot_theta" not in column.given:
            working.step("cage_cot_theta", DEFAULT, cot_theta, RATIO, "cracks at 45 degrees")
        d = working.step(f"d{ending}", *depth, LENGTH, SHEAR)
        equation = f"0.5*2*t_eq*cage_fy*0.9*d{ending}*cage_cot_theta"
        working.step(f"Vj{ending}", equation, shear_share(smeared, cage.fy, d, cot_theta), FORCE, SHEAR)


def solve(column: Column[Real], working: Working) -> Confinement[Real]:
    column.outline.need_shape(RECTANGLE, CIRCLE)
    fco, cage = column.concrete.strength, cage_steps(column, working)
    if cage.battens is None:
        smeared = working.step("t_eq", "cage_t", cage.t, LENGTH, "a continuous plate")
    else:
        smeared = cage.t * cage.battens[0] / cage.battens[1]
        smeared = working.step("t_eq", "cage_t*batten_width/batten_pitch", smeared, LENGTH, "the battens, spread")
    fl = _pressure_steps(column, working, cage, smeared)
    working.warn(fco > concrete.STRONG, "fco is above 58 MPa, and the strain of 0.0035 in ecu is for ordinary concrete")
    working.warn(fl > 0.3 * fco, "the pressure is above 0.3 fco, far more than cages usually give")
    working.warn(
        greatest_pressure(column) > fl, "ties ignored, though they may confine more than the cage: name mander"
    )
    concrete.warn_of_odd_peak_strain(column, working)
    plateau = working.step("fcc", "fco*(1 + 3.7*(fl/fco)^0.86)", strength(fco, fl), STRESS, STRENGTH)
    ecu = working.step("ecu", "0.0035 + 0.5*fl/fcc", ultimate_strain(fl, plateau), STRAIN, ULTIMATE)
    ecc = np.minimum(concrete.peak_strain(fco, plateau, column.concrete.eps_co), ecu)
    ecc = working.step("ecc", "min(eps_co*(5*fcc/fco - 4), ecu)", ecc, STRAIN, CURVE)
    _shear_steps(column, working, cage, smeared)
    return Confinement(fl, plateau, ecc, plateau, ecu, ec2.parabola_rectangle(plateau, ecc, 2.0), ec2.ENDS)


def _known_errors(column: Column, _: LoadCase, ours: Mapping[str, Step]) -> Iterator[KnownError]:
    for symbol in ("alpha_n", "alpha_s"):
        yield KnownError(f"a missed factor: {symbol}", set_to(1.0, symbol))
    yield KnownError("a missed factor: the 0.5 of the pressure", times(2, "fl"))
    yield KnownError("a missed factor: the 0.5 that keeps the cage elastic", times(2, "Vj", "Vj_b"))
    yield KnownError("d for the lever arm 0.9 d", times(1 / 0.9, "Vj", "Vj_b"))
    if "batten_pitch" in ours:
        yield KnownError("the battens taken as a continuous plate", set_to(float(ours["cage_t"].value), "t_eq"))
        yield KnownError(
            "the pitch of the battens for their clear gap", set_to(float(ours["batten_pitch"].value), "gap")
        )
    if "cage_angle_leg" in column.given:
        yield KnownError(
            "the angle's leg for R, which is at most 5 thicknesses", set_to(column.entered["cage_angle_leg"], "R")
        )
    fco = column.concrete.strength
    yield KnownError("fco for fcc in the strain", {"ecu": lambda _, steps: float(ultimate_strain(steps["fl"], fco))})


TERMS = terms("""
cage_t | t_j | thickness of the battens or plate
cage_fy | f_yj | yield stress of the cage
batten_width | h_s | size of a batten along the column
batten_pitch | s | pitch of the battens
cage_angle_leg | l_a | leg of the angles
cage_angle_t | t_a | thickness of the angles
cage_cot_theta | cot θ | slope of the shear cracks
t_eq | t_eq | thickness of a continuous plate with the same steel
rho_s | ρ_s | volume of the battens or plate, over that of the concrete
R | R | radius at which the cage bears on a corner
gap | s′ | clear gap between battens
alpha_n | α_n | efficiency in the section
alpha_s | α_s | efficiency along the column
d | d | effective depth
Vj | V_j | the cage's share of the shear resistance
""")

MODEL = Model(
    "steel-cage",
    "Steel angles with battens, or a steel jacket, on a solid section (Circolare 2019, C8.7.4.2.2)",
    solve,
    CAGE_FIELDS | JACKET_FIELDS | DEPTH_FIELDS | {"b", "h", "D", "Di", "corner_radius", "fco", "eps_co"},
    solve_rows=solve,
    basis="strengths as given",
    terms=TERMS,
    known_errors=_known_errors,
)
