"""Shear in each direction, by the guide's own resistance. A circle takes the resultant."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial
from math import pi

import numpy as np

from xlconfine.checks.cases import AlikeCases, Cases, holds, size_symbol
from xlconfine.checks.context import DesignContext
from xlconfine.checks.guide import Check
from xlconfine.checks.result import ByCase, CheckResults, Omission, Outcome
from xlconfine.errors import need
from xlconfine.member.column import Column
from xlconfine.member.load_case import Axis
from xlconfine.models.ties import legs_across
from xlconfine.models.working import Provision, Words, Working, along, suffixed
from xlconfine.quantity import AREA, FORCE, LENGTH, RATIO, Real
from xlconfine.remarks import warning
from xlconfine.section.geometry import ANGLE_OF, bar_inset, geometry_of

Resistance = Callable[[AlikeCases], tuple[Real, Provision | ByCase[Provision]]]  # VRd in N, and its clause
Rule = Callable[[Column, Axis, Working], Resistance]  # the axis is that of the bending that goes with the shear

SHEAR_FIELDS = frozenset({"N", "Vx", "Vy", "tie_spacing", "tie_fy", "tie_layout", "tie_legs_x", "tie_legs_y"})
HOOP_LEGS = 2
_BOTH_WAYS = warning("shear uses over half its resistance in both directions at once, and each is checked alone")


def shear_check(rule: Rule, symbols: Sequence[str], remedy: str, wrap_helps: bool = True) -> Check:
    """The rule's equations are written for shear along h. `symbols` are its steps that differ with the direction."""
    own = (*symbols, "bw", "d", "legs", "Av", "V_Ed", "VRd", "utilisation_V")
    limits = ("ties cross the crack", "strips cross the crack")
    names = {axis: suffixed(axis.side, *own) | along(axis.side, *limits) for axis in Axis}
    names[Axis.Y] |= {"b": "h", "h": "b"}
    return Check(partial(_check, rule, names), SHEAR_FIELDS, remedy, wrap_helps)


def _check(
    rule: Rule, names: dict[Axis, dict[str, str]], context: DesignContext, cases: Cases, working: Working
) -> Iterator[Outcome]:
    """The shear of each case over the rule's resistance VRd, along h and then along b."""
    column, is_circular = context.column, context.column.outline.is_circular
    unsheared = cases.count_where(lambda alike: alike.Vx is None and alike.Vy is None)
    if unsheared == len(cases):
        counts_spiral = column.ties.tie_type == "spiral" and "tie_type" in context.guide.reads
        working.ignore(*SHEAR_FIELDS - ({"N", "tie_spacing", "tie_fy"} if counts_spiral else {"N"}))
        yield Omission("shear", "give Vy or Vx to check it")
        return
    if unsheared:
        yield Omission("shear in some cases", f"{unsheared} of {len(cases)} cases give no shear")
    was_over_half = np.zeros(len(cases), bool)  # in the first direction
    for rank, axis in enumerate(Axis):
        found = _in_one_direction(rule, column, axis, cases, working.renamed(names[axis]))
        if not found and not is_circular:
            yield Omission(f"shear along {axis.side}", f"give V{axis.other} to check it")
        for results in found:
            is_over_half = (results.utilisation > 0.5) & (not is_circular)  # whose resultant covers both
            results.rank, results.remarks = rank, [(was_over_half[results.cases] & is_over_half, _BOTH_WAYS)]
            was_over_half[results.cases] = is_over_half
            yield results


def _in_one_direction(rule: Rule, column: Column, axis: Axis, cases: Cases, working: Working) -> list[CheckResults]:
    """`axis` is that of the bending that goes with the shear."""
    resistances: list[Resistance] = []  # the section's own steps are worked once, and only if a case has this shear

    def of_group(alike: AlikeCases) -> Iterator[CheckResults]:
        if (demand := _demand(alike, axis, column)) is None:
            return
        name, equation, shear = demand
        if not resistances:
            working.heading(name.capitalize())
            resistances.append(rule(column, axis, working))
        resistance, clause = resistances[0](alike)
        shear = working.step("V_Ed", equation, shear, FORCE, name)
        results = CheckResults.of(name, clause, alike.numbers, shear, resistance, FORCE)
        yield results.with_steps(working, "utilisation_V", "V_Ed/VRd")

    return cases.each_group(of_group)


def _demand(cases: AlikeCases, axis: Axis, column: Column) -> tuple[str, str, Real] | None:
    """The name of the check, and the equation and size of its shear; None where the cases give none."""
    Vx, Vy, shear = cases.Vx, cases.Vy, cases.shear(axis)
    if column.outline.is_circular and Vx is not None and Vy is not None and holds((Vx != 0) & (Vy != 0)):
        if axis is Axis.Y and not differs_by_direction(column):
            return None
        name = "resultant shear" if axis is Axis.X else "resultant shear, as if along b"
        return name, "sqrt(Vx^2 + Vy^2)", np.hypot(Vx, Vy)
    return None if shear is None else (f"shear along {axis.side}", size_symbol(f"V{axis.other}", shear), np.abs(shear))


def differs_by_direction(circle: Column) -> bool:
    """Whether its bars or ties may make a circle weaker one way, so that a resultant must be resisted in both."""
    legs_x, legs_y = (circle.entered.get(f"tie_legs_{axis}", HOOP_LEGS) for axis in Axis)
    return circle.bars.bar_x is not None or legs_x != legs_y


def width_step(column: Column, axis: Axis, working: Working, source: Provision) -> float:
    """bw in mm: the width of a rectangle's web, or that through the middle of a circle."""
    outline = column.outline
    if (wall := outline.wall_thickness) is not None:
        return working.step("bw", "D - Di" if outline.is_circular else "2*wall", 2 * wall, LENGTH, source)
    width = outline.width if axis is Axis.X else outline.depth
    return working.step("bw", "D" if outline.is_circular else "b", width, LENGTH, source)


def depth_step(column: Column, axis: Axis, working: Working, source: Provision) -> float:
    """d in mm: the depth to the far bars, from whichever face gives the less, since a shear may reverse."""
    outline, bars = column.outline, column.bars
    if bars.bar_areas is not None:
        geometry = geometry_of(column)
        if axis is Axis.X or geometry.has_x:
            depth = geometry.bar_depths(ANGLE_OF[axis] + np.array([0.0, pi])).max(0).min()
            return working.step("d", Words("measured: to the far bars"), float(depth), LENGTH, source)
        if bars.bar_dia is None or column.ties.cover is None:
            geometry.need_x()
    side = outline.depth if axis is Axis.X else outline.width
    to_the_bars = "cover - tie_dia" if column.ties.tie_dia else "cover"
    equation = f"{'D' if outline.is_circular else 'h'} - {to_the_bars} - bar_dia/2"
    return working.step("d", equation, side - bar_inset(column), LENGTH, source)


def direction_words(column: Column, axis: Axis) -> str:
    """The words that follow "shear", in a remark that may hold for one direction only."""
    return "" if column.outline.is_circular else f" along {axis.side}"


def ties_cross_the_crack(
    column: Column, axis: Axis, working: Working, d: float, source: Provision, plane: str = ""
) -> bool:
    """Whether the ties are close enough to count. `plane` ends the limit's name, where `working` does not rename it."""
    crosses = need(column.ties.tie_spacing, "tie_spacing") <= d
    reason = "their spacing is over d, so a crack can pass between them"
    working.warn(not crosses, f"no ties are counted in shear{direction_words(column, axis)}: {reason}")
    return working.check(f"ties cross the crack {plane}".strip(), "tie_spacing <= d", crosses, source)


def tie_area_step(column: Column, axis: Axis, working: Working, source: Provision) -> float:
    """Av in mm2: the legs in one set of ties that run along the shear; 0 where no ties are described."""
    ties, outline, name = column.ties, column.outline, f"tie_legs_{axis.other}"
    if ties.tie_spacing is None:
        working.warn(True, "no ties are counted in shear, as they have no spacing (tie_spacing)")
        return 0.0
    if name in column.given:
        legs = working.step("legs", name, column.entered[name], RATIO, "input")
    else:
        span, across = (outline.depth, outline.width) if axis is Axis.X else (outline.width, outline.depth)
        inset = 2 * (ties.cover or 0.0) + (ties.tie_dia or 0.0)
        legs = float(legs_across(None if outline.is_circular else ties.tie_layout, span - inset, across - inset))
        legs = working.step("legs", Words("counted: from tie_layout, or else 2"), legs, RATIO, "the section")
    return working.step("Av", "legs*pi*tie_dia^2/4", legs * pi * need(ties.tie_dia, "tie_dia") ** 2 / 4, AREA, source)
