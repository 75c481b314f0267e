"""The loads at a column's critical section: each case's own with any second-order moment, and the least ones."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from xlconfine.checks.cases import AlikeCases, Cases, size_symbol
from xlconfine.checks.context import DesignContext, kept
from xlconfine.checks.result import ROUNDING
from xlconfine.checks.slenderness import magnifiers
from xlconfine.member.load_case import Axis
from xlconfine.models.working import Working
from xlconfine.quantity import Array, Indices, Mask, Real
from xlconfine.section.radial import MOMENT_ROW

BENDING, AT_THE_ENDS = "axial load with bending", "bending at the ends"


class DesignLoad(NamedTuple):
    """One load for each of some cases."""

    check: str
    cases: Indices
    forces: Array  # the rows N, Mx and My in N and Nmm, compression positive
    slenderness: Array | None  # the utilisation of a slender column's limit on N
    moment_symbols: tuple[str, str]  # of the sizes of Mx and My, in the steps
    utilisation_symbol: str = "utilisation"

    @property
    def has_given_moments(self) -> bool:
        """Whether its moments come from the load case, and not from a least eccentricity."""
        return self.check in (BENDING, AT_THE_ENDS)

    def where(self, is_kept: Mask) -> Iterator["DesignLoad"]:
        """Itself for those of its cases, or nothing if there are none."""
        if is_kept.any():
            slenderness = None if self.slenderness is None else self.slenderness[is_kept]
            yield self._replace(cases=self.cases[is_kept], forces=self.forces[:, is_kept], slenderness=slenderness)


@kept
def design_loads(cases: Cases, unwrapped: DesignContext) -> list[DesignLoad]:
    """The loads to check in bending, which do not depend on the plies. A case that is in none does not bend."""
    return design_load_steps(cases, unwrapped, Working())


def design_load_steps(cases: Cases, context: DesignContext, working: Working) -> list[DesignLoad]:
    magnify = magnifiers(context, working) if context.column.span.lengths else None

    def of_group(alike: AlikeCases) -> Iterator[DesignLoad]:
        first_order = _first_order(context, alike)
        N, Mx, My = first_order
        own = DesignLoad(BENDING, alike.numbers, first_order, None, (size_symbol("M", Mx), size_symbol("My", My)))
        least_moments: dict[Axis, Real] = {}
        if magnify is not None:
            x, y = magnify[Axis.X](alike), magnify[Axis.Y](alike)
            limits = [about.load_limit for about in (x, y) if about.load_limit is not None]
            slenderness = np.max([N / limit for limit in limits], axis=0) if limits else None
            forces = np.array([N, np.sign(Mx) * x.moment, np.sign(My) * y.moment])
            own = DesignLoad(BENDING, alike.numbers, forces, slenderness, ("Mc_x", "Mc_y"))
            least_moments = {Axis.X: x.least_moment, Axis.Y: y.least_moment}
        has_moment = (Mx != 0) | (My != 0)
        yield from own.where(has_moment | context.is_off_centre)
        for axis, least_moment in least_moments.items():
            yield from _at_the_least_eccentricity(context, own, axis, least_moment)
        if has_moment.any() and not context.geometry.is_symmetric:
            yield from _at_the_ends(alike, first_order, own.forces)

    return cases.each_group(of_group)


def _first_order(context: DesignContext, cases: AlikeCases) -> Array:
    """The rows N, Mx and My as given, but for the rounding error that an export has in place of a zero moment."""
    forces = np.empty((3, len(cases.numbers)))
    forces[0], forces[1], forces[2] = cases.axial, cases.moment(Axis.X), cases.moment(Axis.Y)
    N, moments = forces[0], forces[1:]
    zero_tolerance = ROUNDING * (np.abs(N) * context.column.outline.depth + np.hypot(*moments))
    moments[np.abs(moments) <= zero_tolerance] = 0.0
    if forces[MOMENT_ROW[Axis.Y]].any():
        context.geometry.need_x()
    return forces


def _at_the_least_eccentricity(
    context: DesignContext, own: DesignLoad, axis: Axis, least: Real
) -> Iterator[DesignLoad]:
    """The least moment about one axis, in either sense, where it exceeds the case's own. The other moment stays."""
    is_greater = least > np.abs(own.forces[MOMENT_ROW[axis]])
    if not is_greater.any():
        return
    name, symbol = f"least eccentricity along {axis.side}", f"utilisation_e_{axis.side}"
    moment_symbols = ("Mmin_x", "Mc_y") if axis is Axis.X else ("Mc_x", "Mmin_y")
    for sense in (1.0,) if context.geometry.is_symmetric_about(axis) else (1.0, -1.0):
        forces = own.forces.copy()
        forces[MOMENT_ROW[axis]] = sense * least
        yield from DesignLoad(name, own.cases, forces, own.slenderness, moment_symbols, symbol).where(is_greater)


def _at_the_ends(cases: AlikeCases, greater_end: Array, critical: Array) -> Iterator[DesignLoad]:
    """The first-order loads at both ends. With unsymmetric bars, a smaller or a reversed moment can be the worse."""
    lesser_end = greater_end.copy()
    for axis, row in MOMENT_ROW.items():
        given = (cases.own_end_moment_ratio(axis), cases.end_moment_ratio, 1.0)
        lesser_end[row] = greater_end[row] * next(ratio for ratio in given if ratio is not None) + 0.0
    for forces, others in ((greater_end, [critical]), (lesser_end, [critical, greater_end])):
        is_new = np.all([(forces != other).any(0) for other in others], axis=0)
        load = DesignLoad(AT_THE_ENDS, cases.numbers, forces, None, ("M_end", "My_end"), "utilisation_end")
        yield from load.where(is_new)
