"""Slenderness of a braced column about each axis, by the guide's own magnifier."""

from collections.abc import Iterator
from functools import partial

import numpy as np

from xlconfine.checks.cases import AlikeCases, Cases, first, size_symbol
from xlconfine.checks.context import DesignContext, kept
from xlconfine.checks.guide import Check, Magnified, Magnifier
from xlconfine.checks.result import NO_LIMIT, CheckResults, Omission, Outcome, is_met, ratio
from xlconfine.errors import InputError
from xlconfine.member.column import Column
from xlconfine.member.load_case import Axis
from xlconfine.member.outline import CIRCLE, HOLLOW_CIRCLE, HOLLOW_RECTANGLE, RECTANGLE
from xlconfine.models.working import Provision, Words, Working, along, suffixed
from xlconfine.quantity import FORCE, INERTIA, LENGTH, MOMENT, RATIO, Flag, Real, where
from xlconfine.remarks import Remark, note, scope, warning
from xlconfine.section.geometry import Band

LENGTH_FIELDS = frozenset(
    f"{name}{axis}" for name in ("length", "k_length", "end_moment_ratio") for axis in ("", "_x", "_y")
)
NEGLIGIBLE_ECCENTRICITY = 1e-3  # of the side
BRACED = scope("braced columns only")
_NOT_BRACED = warning("the effective length factor is over 1, which means sway, and the storey's sway is not checked")
_SHORT = note("the column is short, so it takes no second-order moment")
_OF_AN_AXIS = (
    *("lu", "l0", "Ig", "r_g", "slenderness", "slenderness_max", "M1_M2", "M2", "EI", "Pc", "Cm", "delta", "delta0"),
    *("Mc", "e_min", "M2min", "Mmin", "N_max", "utilisation_N"),
)
_NAMES = {axis: suffixed(axis, *_OF_AN_AXIS) | along(axis.side, "column", "not too slender") for axis in Axis}
_NAMES[Axis.Y] |= {"b": "h", "h": "b"}
_INERTIA = {
    RECTANGLE: "b*h^3/12",
    HOLLOW_RECTANGLE: "(b*h^3 - (b - 2*wall)*(h - 2*wall)^3)/12",
    CIRCLE: "pi*D^4/64",
    HOLLOW_CIRCLE: "pi*(D^4 - Di^4)/64",
}


def magnifiers(context: DesignContext, working: Working) -> dict[Axis, Magnifier]:
    """The guide's moment magnifier about each axis.

    They take the unwrapped stiffness, so their answers serve every count of plies.
    """
    if not working.records:
        return _unrecorded_magnifiers(context.unwrapped)

    def recorded(axis: Axis) -> Magnifier:
        about = working.renamed(_NAMES[axis])
        about.heading(title_of(axis), check=_name_of(axis))
        magnify = context.guide.rules.slenderness(context.column, axis, about)

        def under_its_heading(cases: AlikeCases) -> Magnified:
            about.heading(title_of(axis), check=_name_of(axis))
            return magnify(cases)

        return under_its_heading

    return {axis: recorded(axis) for axis in Axis}


@kept
def _unrecorded_magnifiers(unwrapped: DesignContext) -> dict[Axis, Magnifier]:
    return {axis: unwrapped.guide.rules.slenderness(unwrapped.column, axis, Working()) for axis in Axis}


def title_of(axis: Axis) -> str:
    return f"Slenderness along {axis.side}"


def _name_of(axis: Axis) -> str:
    return f"slenderness along {axis.side}"


def length_steps(column: Column, axis: Axis, working: Working, source: Provision) -> tuple[float, float, float]:
    """The clear and effective lengths in mm, and the gross second moment of area in mm4. Equations are for x."""
    name, length = column.span.length_for(axis)
    if length is None:
        raise InputError(f"length_{axis} is empty, and length_{axis.other} is given: give both, or length for the two")
    length = working.step("lu", name, length, LENGTH, "clear length")
    name, factor = column.span.factor_for(axis)
    effective = working.step("l0", f"{name}*lu", factor * length, LENGTH, source)
    inertia = Band.of(column.outline).second_moment(axis)
    return length, effective, working.step("Ig", _INERTIA[column.outline.shape], inertia, INERTIA, "gross section")


def _sways(column: Column, axis: Axis) -> bool:
    """An effective length factor over 1 belongs to a column that is not braced."""
    return column.span.factor_for(axis)[1] > 1


def end_moment_steps(
    column: Column, cases: AlikeCases, axis: Axis, working: Working, source: Provision
) -> tuple[Real, Real]:
    """M2, the size of the greater end moment in Nmm; and M1/M2, positive in single curvature as before ACI 318-14."""
    moment, own = cases.moment(axis), cases.own_end_moment_ratio(axis)
    equation = size_symbol("M" if axis is Axis.X else "My", moment) if first(moment) else "0"
    size = working.step("M2", equation, np.abs(moment), MOMENT, "the greater end moment")
    if _sways(column, axis):  # its end moments do not relieve it, since they are magnified too
        return size, working.step("M1_M2", Words("taken: as 1, since the column sways"), 1.0, RATIO, source)
    if own is not None:
        return size, working.step("M1_M2", f"end_moment_ratio_{axis}", own, RATIO, source)
    if cases.end_moment_ratio is None:
        return size, working.step("M1_M2", "1", 1.0, RATIO, source)
    # A ratio for both axes says nothing of one with next to no moment.
    side = column.outline.depth if axis is Axis.X else column.outline.width
    is_negligible = np.abs(moment) <= NEGLIGIBLE_ECCENTRICITY * side * np.maximum(cases.axial, 0.0)
    equation = "1" if first(is_negligible) else "end_moment_ratio"
    return size, working.step("M1_M2", equation, where(is_negligible, 1.0, cases.end_moment_ratio), RATIO, source)


def _check(context: DesignContext, cases: Cases, working: Working) -> list[Outcome]:
    if not context.column.span.lengths:
        working.ignore(*(name for name in LENGTH_FIELDS if "length" in name), "sustained_ratio")
        return [Omission("slenderness", "give length to check it, and the least eccentricity")]
    working.remark(True, BRACED)
    working.remark(any(_sways(context.column, axis) for axis in Axis), _NOT_BRACED)
    return list(_limit_steps(cases, context, working) if working.records else _limits(cases, context.unwrapped))


@kept
def _limits(cases: Cases, unwrapped: DesignContext) -> list[CheckResults]:
    return _limit_steps(cases, unwrapped, Working())


def _limit_steps(cases: Cases, context: DesignContext, working: Working) -> list[CheckResults]:
    """Each N against the load at which the column is too slender, about each axis."""
    clause, magnify = context.guide.rules.slenderness_clause, magnifiers(context, working)

    def about(axis: Axis, alike: AlikeCases) -> Iterator[CheckResults]:
        name, steps, rank = _name_of(axis), working.renamed(_NAMES[axis]), list(Axis).index(axis)
        N, magnified = np.maximum(alike.axial, 0.0), magnify[axis](alike)
        limit, remarks = magnified.load_limit, magnified.remarks
        utilisation: Real = 0.0
        if limit is None:
            limit, remarks = NO_LIMIT, (_SHORT, *remarks)
        else:
            utilisation = steps.step("utilisation_N", "N/N_max", ratio(N, limit), RATIO, clause)
            steps.conclude(name, "not too slender", "utilisation_N", is_met(utilisation), clause)
        on_all: list[tuple[Flag, Remark]] = [(True, remark) for remark in remarks]
        yield CheckResults(name, clause, alike.numbers, N, limit, FORCE, utilisation, on_all, rank=rank)

    return [results for axis in Axis for results in cases.each_group(partial(about, axis))]


SLENDERNESS = Check(_check, LENGTH_FIELDS | {"N"}, "brace it, or enlarge the section", wrap_helps=False)
