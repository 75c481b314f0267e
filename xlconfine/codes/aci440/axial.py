"""12.1: the resistance to axial load alone. Forces are in N, stresses in MPa and lengths in mm."""

from math import pi
from typing import NamedTuple

from xlconfine.codes import wrap_limits
from xlconfine.codes.aci440 import confinement
from xlconfine.codes.aci440 import provisions as clause
from xlconfine.codes.aci440.options import edition_of
from xlconfine.errors import need
from xlconfine.member.column import Column
from xlconfine.models.working import Words, Working, suffixed
from xlconfine.quantity import FORCE, LENGTH, RATIO, STRESS

MEMBER_FACTORS = {"tied": (0.80, 0.65), "spiral": (0.85, 0.75)}  # for accidental eccentricity, and phi
PHI_TENSION = 0.9
LEAST_BARS = 0.01  # of the gross area: under it there is a warning
CONCRETE_SHARE = 0.85  # of the cylinder strength, in a member
GREATEST_SPIRAL_STRESS = 700.0  # MPa
_AT_POINT_A = suffixed("A", *confinement.SYMBOLS)


class AxialStrength(NamedTuple):
    """The design axial strength in compression, and the values that led to it."""

    unwrapped: float  # phi Pn,max without the wrap
    resistance: float  # phi Pn,max with it
    factor: float  # a phi, where a allows for accidental eccentricity
    phi: float
    fcc: float
    fy: float  # up to the limit of ACI 318
    fy_symbol: str


def axial_resistance(factor: float, fc: float, Ag: float, Ast: float, fy: float) -> float:
    """phi Pn = a phi [0.85 f'cc (Ag - Ast) + fy Ast] (Eqs 12.1a and 12.1b), in N from MPa and mm2."""
    return factor * (CONCRETE_SHARE * fc * (Ag - Ast) + fy * Ast)


def spiral_ratio(bar_diameter: float, pitch: float, core_diameter: float) -> float:
    """rho_s (ACI 318-14, 25.7.3.3): the volume of one turn, over that of the core to the outside of the spiral."""
    return pi * bar_diameter**2 * (core_diameter - bar_diameter) / (pitch * core_diameter**2)


def least_spiral_ratio(gross_over_core: float, fc: float, fyt: float) -> float:
    """The least rho_s, 0.45 (Ag/Ach - 1) f'c/fyt (Eq 25.7.3.3), which makes up for the cover once that has spalled."""
    return 0.45 * (gross_over_core - 1) * fc / min(fyt, GREATEST_SPIRAL_STRESS)


def _is_close_spiral(column: Column, working: Working, pitch: float) -> bool:
    """Whether the clear pitch is within the limit for a spiral (ACI 318-14, 25.7.3.1)."""
    is_close = pitch - (column.ties.tie_dia or 0.0) <= edition_of(column).greatest_clear_pitch * wrap_limits.SLACK
    working.warn(not is_close, "the spiral's clear pitch is over 75 mm (3 in), so it counts as ties")
    return working.check("spiral", Words("limit: a clear pitch of at most 75 mm (3 in)"), is_close, clause.SPIRAL)


def _has_spiral_ratio(column: Column, working: Working) -> bool:
    """Whether rho_s reaches its least value (ACI 318-14, 25.7.3.3). It is taken to, where an input is missing."""
    ties, source, (b, h) = column.ties, clause.SPIRAL_RATIO, column.outline.sides
    if ties.tie_spacing is None or ties.tie_dia is None or ties.tie_fy is None or ties.cover is None:
        working.note("the spiral is taken to meet ACI 318: its size, pitch, yield stress and cover would check that")
        return True
    least_side = "D" if column.outline.is_circular else "min(b, h)"
    core = working.step("Dch", f"{least_side} - 2*cover", min(b, h) - 2 * ties.cover, LENGTH, source)
    ratio = spiral_ratio(ties.tie_dia, ties.tie_spacing, core)
    ratio = working.step("rho_s", "pi*tie_dia^2*(Dch - tie_dia)/(tie_spacing*Dch^2)", ratio, RATIO, source)
    if column.outline.is_circular:
        text, gross_over_core = "D^2/Dch^2", b * h / core**2
    else:
        text, gross_over_core = "4*b*h/(pi*Dch^2)", 4 * b * h / (pi * core**2)
    least = least_spiral_ratio(gross_over_core, column.concrete.strength, ties.tie_fy)
    least = working.step("rho_s_min", f"0.45*({text} - 1)*fco/min(tie_fy, 700)", least, RATIO, source, dimensional=True)
    working.warn(ratio < least, "the spiral is lighter than ACI 318 asks, so it counts as ties")
    return working.check("volume of the spiral", "rho_s >= rho_s_min", ratio >= least, source)


def is_spiral(column: Column, working: Working) -> bool:
    """Whether a helix earns the factors of a spiral (ACI 318-14, 25.7.3). Those of old columns often do not."""
    if column.ties.tie_type != "spiral":
        return False
    pitch = column.ties.tie_spacing
    if pitch is not None and not _is_close_spiral(column, working, pitch):
        return False
    return _has_spiral_ratio(column, working)


def _yield_steps(column: Column, working: Working) -> tuple[float, str]:
    """The yield stress of the bars that counts (ACI 318-14, 20.2.2.4) in MPa, and its symbol."""
    fy = need(column.bars.fy, "fy") if column.bars.area else column.bars.fy
    greatest = edition_of(column).greatest_fy
    if fy is None or fy <= greatest * wrap_limits.SLACK:
        return fy or 0.0, "fy"
    working.warn(True, "fy counts only up to 550 MPa (80 ksi), as in ACI 318")
    fy = working.step("fy_c", Words("limited: fy, up to 550 MPa (80 ksi)"), greatest, STRESS, clause.YIELD_LIMIT)
    return fy, "fy_c"


def axial_steps(column: Column, working: Working, with_bending: bool) -> AxialStrength:
    """phi Pn,max in compression, without the wrap and with it (Eqs 12.1a and 12.1b).

    In a check `with_bending` this is point A of the diagram, and the symbols of its concrete end in _A.
    """
    if with_bending:
        working = working.renamed(_AT_POINT_A)
        working.heading("Confined concrete, under axial load alone")
        fcc = confinement.concrete_steps(column, working, bending=False).confinement.fcc
    else:
        fcc = confinement.confine(column, working).fcc
    working.heading("Axial resistance")
    Ag, Ast = wrap_limits.gross_area_step(column, working), wrap_limits.steel_area_step(column, working)
    fy, fy_symbol = _yield_steps(column, working)
    working.warn(
        Ast < LEAST_BARS * Ag / wrap_limits.SLACK, "the bars are under 1 % of Ag, the least that ACI 318 allows"
    )
    kind = "spiral" if is_spiral(column, working) else "tied"
    a, phi = MEMBER_FACTORS[kind]
    a = working.step("a", str(a), a, RATIO, f"ACI 318: {kind} column")
    phi = working.step("phi", str(phi), phi, RATIO, f"ACI 318: {kind} column")
    steel_term = f" + {fy_symbol}*Ast" if fy else ""
    equation = "a*phi*(0.85*{}*(Ag - Ast)" + steel_term + ")"
    unwrapped = axial_resistance(a * phi, column.concrete.strength, Ag, Ast, fy)
    unwrapped = working.step("NRd0", equation.format("fco"), unwrapped, FORCE, clause.BARE_AXIAL)
    wrapped = working.step(
        "NRd", equation.format("fcc"), axial_resistance(a * phi, fcc, Ag, Ast, fy), FORCE, clause.AXIAL
    )
    return AxialStrength(unwrapped, wrapped, a * phi, phi, fcc, fy, fy_symbol)


def tension_steps(column: Column, working: Working) -> float:
    """phi Pnt = 0.9 fy Ast (ACI 318-14, 22.4.3), in N and positive."""
    fy, fy_symbol = _yield_steps(column, working)
    resistance = PHI_TENSION * fy * wrap_limits.steel_area_step(column, working)
    return working.step("NtRd", f"0.9*{fy_symbol}*Ast", resistance, FORCE, clause.UNWRAPPED)
