"""Tied solid sections by NTC 2018, 4.1.2.1.2.1: the law of EN 1992, and a rule for the pressure of the ties."""

from collections.abc import Iterator, Mapping

import numpy as np

from xlconfine.member.column import Column
from xlconfine.member.load_case import LoadCase
from xlconfine.models import ec2
from xlconfine.models.glossary import terms
from xlconfine.models.known_error import KnownError, set_to, taken_from
from xlconfine.models.research_symbols import EC2
from xlconfine.models.result import Confinement, Model
from xlconfine.models.ties import TIE_FIELDS, Ties, legs_across, tie_steps
from xlconfine.models.working import Step, Words, Working
from xlconfine.quantity import AREA, LENGTH, RATIO, STRESS, Real

CLAUSES = ec2.Clauses("NTC 2018, 4.1.2.1.2.1", "NTC 2018, 4.1.8-4.1.9", "NTC 2018, 4.1.10", "NTC 2018, 4.1.11")
RECTANGLE_FIELDS = frozenset({"bar_dia", "bars_b", "bars_h", "tie_legs_x", "tie_legs_y"})


def _clause(letter: str) -> str:
    return f"NTC 2018, 4.1.12.{letter}"


def squared_shares(gaps: Real, bars: Real) -> Real:
    """The least sum of squares of `gaps` shares of a face, where each must end at one of its evenly spaced bars.

    >>> float(squared_shares(3, 5))  # 1/4, 2/4 and 1/4
    0.375
    """
    spaces = bars - 1
    gaps = np.minimum(gaps, spaces)
    short, longer = spaces // gaps, spaces % gaps
    return (longer * (short + 1) ** 2 + (gaps - longer) * short**2) / spaces**2


def _face(ties: Ties[Real], legs: Real | None, bars: Real | None) -> Real:
    """The sum of the squared gaps between the held bars of one face, over the square of the whole."""
    gaps: Real = len(ties.gap_shares) if legs is None else np.floor(legs) - 1
    squares = sum(share**2 for share in ties.gap_shares) if legs is None else 1 / gaps
    return squares if bars is None else np.maximum(squares, squared_shares(gaps, bars))


def _circle_steps(column: Column[Real], working: Working, ties: Ties[Real]) -> tuple[Real, Real, Real]:
    working.ignore(*RECTANGLE_FIELDS)
    pressure = 2 * ties.leg_area * ties.fy / (ties.bc * ties.spacing)
    pressure = working.step("sigma_l", "2*At*tie_fy/(L1*tie_spacing)", pressure, STRESS, _clause("d"))
    alpha_n = working.step("alpha_n", "1", 1.0, RATIO, _clause("h"))
    power = 1 if column.ties.tie_type == "spiral" else 2
    alpha_s = np.maximum(1 - ties.spacing / (2 * ties.bc), 0.0) ** power
    equation = f"max(1 - tie_spacing/(2*L1), 0)^{power}"
    return pressure, alpha_n, working.step("alpha_s", equation, alpha_s, RATIO, _clause("i"))


def _pressure_step(working: Working, ties: Ties[Real], axis: str, legs: Real | None) -> Real:
    """Of the legs that run along x or y."""
    span, across, name = (ties.bc, ties.dc, "dc") if axis == "x" else (ties.dc, ties.bc, "bc")
    symbol = f"tie_legs_{axis}"
    if legs is None:
        legs = legs_across(ties.layout, span, across)
        legs = working.step(symbol, Words("counted: legs across the core"), legs, RATIO, f"layout {ties.layout}")
    pressure = legs * ties.leg_area * ties.fy / (across * ties.spacing)
    return working.step(f"sigma_l{axis}", f"{symbol}*At*tie_fy/({name}*tie_spacing)", pressure, STRESS, _clause("b"))


def _corner_bars_step(column: Column[Real], working: Working, ties: Ties[Real], side: str) -> Real:
    """The distance between the centres of the corner bars, along the side b or h."""
    name, core = ("bc", ties.bc) if side == "b" else ("dc", ties.dc)
    if column.bars.bar_dia is None:
        working.note("bar_dia is empty, so the bars are taken on the ties' centre line")
        return working.step(f"w_{side}", name, core, LENGTH, "corner bars")
    span = core - ties.dia - column.bars.bar_dia
    return working.step(f"w_{side}", f"{name} - tie_dia - bar_dia", span, LENGTH, "corner bars")


def _rectangle_steps(column: Column[Real], working: Working, ties: Ties[Real]) -> tuple[Real, Real, Real]:
    working.ignore("tie_type")
    legs_x, legs_y = column.ties.tie_legs_x, column.ties.tie_legs_y
    along_x, along_y = _pressure_step(working, ties, "x", legs_x), _pressure_step(working, ties, "y", legs_y)
    pressure = working.step("sigma_l", "sqrt(sigma_lx*sigma_ly)", np.sqrt(along_x * along_y), STRESS, _clause("c"))
    squares: Real = 0.0
    # The legs that run along h end on the faces of width b, and hold their bars.
    for side, legs, bars in (("b", legs_y, column.bars.bars_b), ("h", legs_x, column.bars.bars_h)):
        span, words = _corner_bars_step(column, working, ties, side), Words("summed: squared shares between held bars")
        squares = squares + 2 * span**2 * working.step(f"m_{side}", words, _face(ties, legs, bars), RATIO, "the ties")
    squares = working.step("sum_bi2", "2*(m_b*w_b^2 + m_h*w_h^2)", squares, AREA, _clause("f"))
    alpha_n = np.maximum(1 - squares / (6 * ties.bc * ties.dc), 0.0)
    alpha_n = working.step("alpha_n", "max(1 - sum_bi2/(6*bc*dc), 0)", alpha_n, RATIO, _clause("f"))
    alpha_s = np.maximum(1 - ties.spacing / (2 * ties.bc), 0.0) * np.maximum(1 - ties.spacing / (2 * ties.dc), 0.0)
    equation = "max(1 - tie_spacing/(2*bc), 0)*max(1 - tie_spacing/(2*dc), 0)"
    return pressure, alpha_n, working.step("alpha_s", equation, alpha_s, RATIO, _clause("g"))


def solve(column: Column[Real], working: Working) -> Confinement[Real]:
    fck, ties = ec2.strength_step(column, working), tie_steps(column, working)
    shape_steps = _circle_steps if column.outline.is_circular else _rectangle_steps
    pressure, alpha_n, alpha_s = shape_steps(column, working, ties)
    sigma2 = working.step("sigma2", "alpha_n*alpha_s*sigma_l", alpha_n * alpha_s * pressure, STRESS, _clause("a"))
    working.warn(sigma2 == 0, "the arches between the held bars or the ties meet, so nothing is confined")
    result = ec2.curve_steps(working, fck, sigma2, CLAUSES, core_only=True)
    symbol, gamma_c = ("gamma_c", column.entered["gamma_c"]) if "gamma_c" in column.given else ("1.5", 1.5)
    design = 0.85 * result.fcc / gamma_c
    working.step("fcd_c", f"0.85*fcc/{symbol}", design, STRESS, "NTC 2018, 4.1.12; not used in the curve")
    return result


def _known_errors(column: Column, _: LoadCase, ours: Mapping[str, Step]) -> Iterator[KnownError]:
    for symbol in ("alpha_n", "alpha_s"):
        yield KnownError(f"a missed factor: {symbol}", set_to(1.0, symbol))
    yield KnownError("the design yield stress of the ties for fyk", inputs={"tie_fy": column.entered["tie_fy"] / 1.15})
    width, depth = column.outline.sides
    yield KnownError("the whole section for the core", set_to(width, "bc", "L1") | set_to(depth, "dc"))
    if column.outline.is_circular:
        other = (lambda value, _: value**2) if column.ties.tie_type == "spiral" else (lambda value, _: value**0.5)
        yield KnownError("a spiral and hoops confused", {"alpha_s": other})
        return
    yield KnownError(
        "the smaller pressure for the geometric mean", {"sigma_l": lambda _, s: min(s["sigma_lx"], s["sigma_ly"])}
    )
    yield KnownError(
        "the plain mean for the geometric mean", {"sigma_l": lambda _, s: (s["sigma_lx"] + s["sigma_ly"]) / 2}
    )
    yield KnownError("the bars taken on the ties' centre line", taken_from("bc", "w_b") | taken_from("dc", "w_h"))


TERMS = EC2 | terms("""
gamma_c | γ_c | partial factor of the concrete
bc | b_x | core along b, between the centre lines of the tie
dc | b_y | core along h, between the centre lines of the tie
L1 | D_0 | diameter of the core, to the centre line of the tie
At | A_st | area of one leg
sigma_lx | σ_l,x | pressure of the legs along b
sigma_ly | σ_l,y | pressure of the legs along h
sigma_l | σ_l | pressure of the ties at yield
w | w | distance between the corner bars
m | m | sum of the squared gaps between held bars, over w²
sum_bi2 | Σb_i² | sum of the squared gaps between held bars
alpha_n | α_n | efficiency in the section
alpha_s | α_s | efficiency along the column
fcd_c | f_cd,c | design strength of the confined concrete
""")

MODEL = Model(
    "ntc2018",
    "Tied solid rectangle or circle; the confined parabola-rectangle of NTC 2018",
    solve,
    TIE_FIELDS | RECTANGLE_FIELDS | {"tie_type", "fco", "fck", "gamma_c"},
    solve_rows=solve,
    basis=ec2.MODEL.basis,
    cover=ec2.cover,
    spalling_span=0.0,
    terms=TERMS,
    known_errors=_known_errors,
)
