"""The moment-curvature response of a section, at a constant axial load or a constant eccentricity.

The analysis is controlled by the strain of the compressed face, since that keeps rising where the load and curvature
do not. Units and signs are those of `section`. A path is an array with the rows of `States` and a column for each
state, in order of rising top strain. Its curvature is NaN where no plane is in equilibrium.
"""

from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from xlconfine.errors import LimitError
from xlconfine.quantity import Array
from xlconfine.section import equilibrium
from xlconfine.section.events import EventSearch
from xlconfine.section.resultants import NEARLY_UNIFORM
from xlconfine.section.section import Section

COARSE_STEPS = 32
EVEN_STEPS = 100
FEWEST_REFINEMENTS, MOST_REFINEMENTS = 2, 5
COARSE_RESIDUAL = 3e-3  # of the squash load
FAILS_AT_ONCE = "the section fails as soon as it bends: N is too near an end of the diagram that XC_NM gives"
_COARSE_SHARES = np.arange(1, COARSE_STEPS + 1) / COARSE_STEPS
_EVEN_SHARES = np.arange(1, EVEN_STEPS + 1) / EVEN_STEPS
_ABOVE_AT_BELOW = np.array([[1.0], [0.0], [-1.0]])
_TOP, _CURVATURE = 0, 1  # rows of a path


class States(NamedTuple):
    """Each part has an entry for each state."""

    top: Array  # the strain of the compressed face
    curvature: Array
    N: Array
    M: Array


@dataclass(frozen=True, eq=False)
class _Loading:
    """A section, and the condition of equilibrium that it is bent under."""

    section: Section
    # The curvatures in equilibrium, from (top strains, trial curvatures or None for a full scan, tolerance).
    curvature: Callable[[Array, Array | None, float], Array]

    def solve(self, top: Array, trials: Array, tolerance: float = equilibrium.TARGET_RESIDUAL) -> Array:
        """The path at these top strains, sought first within the trial curvatures, which are (trials, top strains)."""
        curvature = self.curvature(top, trials, tolerance)
        not_found = np.isnan(curvature)
        if np.count_nonzero(not_found):
            curvature[not_found] = self.curvature(top[not_found], None, tolerance)
        return np.array([top, curvature, *self.section.forces(top, curvature)])

    def solve_near(self, known: Array, top: Array) -> Array:
        """The path at top strains on or just past a known path, which gives the trial curvatures."""
        after = known[_TOP, :-1].searchsorted(top)
        step = np.abs(known[_CURVATURE, after] - known[_CURVATURE, after - 1]) + 1e-9 / self.section.depth
        trials = np.interp(top, known[_TOP], known[_CURVATURE]) + _ABOVE_AT_BELOW * step
        return self.solve(top, np.fmax(trials, 2 * NEARLY_UNIFORM / self.section.depth))

    def arc_lengths(self, path: Array) -> Array:
        """The distance along a path to each of its states, with each row scaled to the same range."""
        least_ranges = (1e-12, 1e-12, 1e-2 * self.section.squash.N, 1.0)  # so that a constant row counts for nothing
        ranges = path.max(1) - path.min(1) + least_ranges
        steps = (path[:, 1:] - path[:, :-1]) / ranges[:, None]
        return np.concatenate(([0.0], np.sqrt((steps * steps).sum(0)).cumsum()))


@dataclass(frozen=True, eq=False)
class Response:
    """A response curve, with the section turned so that its top is compressed."""

    loading: _Loading
    sign: float  # of the moment on the section as it was given: -1 where it has been turned over
    path: States  # close enough to integrate, and closer round each event
    events: dict[str, int]  # the index in `path` of each event that happens
    ends: str  # what ends it, in words

    @property
    def section(self) -> Section:
        return self.loading.section

    def rows(self, count: int) -> tuple[States, dict[str, int]]:
        """States spread evenly along the curve, with the start and every event among them, and each event's row."""
        path, marked = np.array(self.path), sorted({0, *self.events.values()})
        states = np.concatenate((path[:, marked], self._evenly_spread(path, count - len(marked), marked)), axis=1)
        order = states[_TOP].argsort(kind="stable")
        rows = order.tolist()
        return States(*states[:, order]), {name: rows.index(marked.index(at)) for name, at in self.events.items()}

    def _evenly_spread(self, path: Array, count: int, marked: list[int]) -> Array:
        """So many states at even arc lengths, other than those at the indices `marked`. Many are solved afresh."""
        arc_lengths, rank = self.loading.arc_lengths(path), np.arange(count)
        targets = (rank + 1) * (arc_lengths[-1] / (count + 1))
        if count >= min(EVEN_STEPS, len(arc_lengths) - len(marked)):
            solved = self.loading.solve_near(path, np.interp(targets, arc_lengths, path[_TOP]))
            return np.where(np.isnan(solved[_CURVATURE]), path[:, arc_lengths.searchsorted(targets)], solved)
        free = np.delete(np.arange(len(arc_lengths)), marked)
        # The next state of the path to each target, moved on where two targets would share one.
        skipped = np.minimum(np.maximum.accumulate(arc_lengths[free].searchsorted(targets) - rank), len(free) - count)
        return path[:, free[skipped + rank]]


def at_constant_load(section: Section, N: float, sign: float = 1.0) -> Response:
    """The response to a moment of this sign, under an N between the section's pure tension and its squash load."""
    section = section.facing(sign)

    def curvature(top: Array, trials: Array | None, tolerance: float) -> Array:
        if trials is None:
            trials = equilibrium.trial_curvatures(section, top, equilibrium.FINE_SCAN)
        return equilibrium.curvature_under(section, N, top, trials, tolerance)

    strain, _, M = section.uniform_state_under(N)
    return _trace(_Loading(section, curvature), sign, np.array([[strain], [0.0], [N], [M]]), is_load_constant=True)


def at_eccentricity(section: Section, e: float) -> Response:
    """The response to a compression at `e` mm above mid-depth. Its side of the plastic centroid is what crushes."""
    sign = 1.0 if e * section.squash.N >= section.squash.M else -1.0
    section = section.facing(sign)

    def curvature(top: Array, *_: object) -> Array:
        if e == 0 and section.squash.M == 0:
            return np.zeros(len(top))
        return equilibrium.curvature_at_eccentricity(section, sign * e, top)

    return _trace(_Loading(section, curvature), sign, np.zeros((4, 1)), is_load_constant=False)


def _coarse_strains(first: float, last: float) -> Array:
    """Top strains past `first`, up to `last`. They are closer at the start, where a section cracks."""
    tops = first + 6e-4 * np.expm1(_COARSE_SHARES * np.log1p((last - first) / 6e-4))
    tops[-1] = last
    return tops


def _coarse_path(loading: _Loading, start: Array, is_load_constant: bool) -> tuple[Array, EventSearch]:
    """A first path, to a loose tolerance. One that ends within a few steps is solved again, closely and over less."""
    section, last_top, tolerance = loading.section, loading.section.failure_plane.top, COARSE_RESIDUAL
    for _ in range(5):
        tops = _coarse_strains(start[_TOP, 0], last_top)
        states = loading.solve(tops, equilibrium.trial_curvatures(section, tops), tolerance)
        path = np.concatenate((start, states), axis=1)
        search = EventSearch(section, path, is_load_constant)
        if search.last >= COARSE_STEPS / 3:
            return path, search
        if tolerance != COARSE_RESIDUAL:
            last_top = path[_TOP, search.last + 2]
        tolerance = equilibrium.TARGET_RESIDUAL
    raise LimitError(FAILS_AT_ONCE)


def _merged(path: Array, more: Array) -> Array:
    """One path with the states of two, and no top strain twice."""
    path = np.concatenate((path, more), axis=1)
    path = path.take(path[_TOP].argsort(kind="stable"), 1)
    return path.compress(np.concatenate(([True], path[_TOP, 1:] > path[_TOP, :-1] + 1e-13)), 1)


def _trace(loading: _Loading, sign: float, start: Array, is_load_constant: bool) -> Response:
    """The response from the state `start`: in even steps along a coarse path, then refined round each event."""
    section = loading.section
    known, search = _coarse_path(loading, start, is_load_constant)
    arc_lengths = loading.arc_lengths(known[:, : search.last + 1])
    even = np.interp(_EVEN_SHARES * arc_lengths[-1], arc_lengths, known[_TOP, : len(arc_lengths)])
    past_the_end = [*known[_TOP, search.last + 1 : search.last + 3], section.failure_plane.top]
    path, tops = start, np.concatenate((even, past_the_end, search.refinements()))
    for refinement in range(1, MOST_REFINEMENTS + 1):
        tops.sort()
        path = _merged(path, loading.solve_near(known, tops))
        search = EventSearch(section, path, is_load_constant)
        if refinement >= FEWEST_REFINEMENTS and not search.needs_refinement:
            break
        known = path = path[:, : search.last_within_limits + 2]
        tops = search.refinements()
    if search.last == 0:
        raise LimitError(FAILS_AT_ONCE)
    return Response(loading, sign, States(*path[:, : search.last + 1]), search.events, search.ends)
