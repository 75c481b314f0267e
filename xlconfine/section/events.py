"""Where a response curve ends, and where on it the bars yield, the cover spalls, the bars buckle and the load peaks.

Units and signs are those of `section`. An "excess" is that of `StrainLimit`: it rises through 0 as an event happens.
"""

from functools import reduce

import numpy as np

from xlconfine.quantity import Array
from xlconfine.section import equilibrium
from xlconfine.section.section import Section, StrainLimit

FIRST_YIELD = "first yield"
SPALLING = "spalling"
BUCKLING = "buckling"
PEAK = "peak"
POST_PEAK = "80 % of peak"
END = "end"
BAR_RUPTURE, COLLAPSE, NO_MOMENT = "rupture of a bar", "loss of the axial load", "loss of all moment"
POST_PEAK_SHARE = 0.8  # of the peak, at POST_PEAK
AT_LIMIT = 1e-6  # a limit counts as reached within this share of it
NEAR_LIMIT = 1e-4  # an event needs more steps unless a state lies within this share of its limit
_SUBDIVISIONS = np.arange(1, 9) / 9


class EventSearch:
    """The end and the events of a response curve, among the states that have been solved so far.

    `path` has the rows top strain, curvature, N and M, and a column for each state, in order of rising top strain.
    """

    last: int  # the index of the state at which the curve ends
    ends: str  # what ends it, in words
    last_within_limits: int  # later than `last` where the section collapses before any strain limit

    def __init__(self, section: Section, path: Array, is_load_constant: bool) -> None:
        self.top, *_ = path
        self.events: dict[str, int] = {}  # the index of the state of each
        self.needs_refinement = False  # whether an event lies at a sharp turn, or far from its limit
        self._coarse_steps: set[int] = set()  # to subdivide, each by the index of the state that ends it
        self._estimates: list[float] = []  # of the top strains at which limits are reached
        self._find_end(section, path, is_load_constant)
        top, curvature, N, M = path[:, : self.last + 1]
        bar_yield = StrainLimit(section.rupture.depth, -section.steel.yield_strain)
        self._find_event(FIRST_YIELD, bar_yield.excess(top, curvature))
        if section.spalling:
            self._find_event(SPALLING, reduce(np.maximum, (limit.excess(top, curvature) for limit in section.spalling)))
        if section.buckling.strain < np.inf:
            self._find_event(BUCKLING, section.buckling.excess(top, curvature))
        carried = M if is_load_constant else N
        peak = self.events[PEAK] = self._find_peak(carried)
        if carried[peak] > 0:
            self._find_event(POST_PEAK, 1 - carried / (POST_PEAK_SHARE * carried[peak]), peak)
        self.events[END] = self.last
        self.needs_refinement |= BUCKLING in self.events or self.ends == COLLAPSE

    def refinements(self) -> Array:
        """The top strains at which further states would locate the end and the events better."""
        after = np.array([index for index in self._coarse_steps if 0 < index < len(self.top)])
        low, high = self.top[after - 1, None], self.top[after, None]
        return np.concatenate(((low + _SUBDIVISIONS * (high - low)).ravel(), self._estimates))

    def _find_end(self, section: Section, path: Array, is_load_constant: bool) -> None:
        """The curve ends when the concrete crushes, a bar ruptures, or the moment or the axial load is lost."""
        top, curvature, N, M = path
        # At an eccentricity near the plastic centroid, the face that crushes can be the bottom.
        face_strain = top if is_load_constant else np.maximum(top, top - curvature * section.depth)
        crushing, rupture = section.limit.excess(face_strain, np.abs(curvature)), section.rupture.excess(top, curvature)
        excess = np.maximum(crushing, rupture)
        if is_load_constant:
            loss_of_moment = (min(M[0], 0.0) - M) / (section.squash.N * section.depth)
            excess = np.maximum(excess, loss_of_moment)
        is_within = excess <= AT_LIMIT
        failed = int(is_within.argmin())  # the first state that is not, if there is one
        self.last, self.ends = len(top) - 1, section.ends
        if not is_within[failed]:
            self.last = failed - 1
            self._refine_before(failed, excess)
            self.needs_refinement |= excess[self.last] < -NEAR_LIMIT
            if np.isnan(excess[failed]):
                self.ends = _why_unbalanced(section, top[failed], N[0] if is_load_constant else 0.0)
            elif excess[failed] != crushing[failed]:
                self.ends = BAR_RUPTURE if excess[failed] == rupture[failed] else NO_MOMENT
        self.last_within_limits = self.last
        # Past its greatest curvature a section holds the load only by unbending, which no column does.
        if is_load_constant and curvature[self.last] < curvature[: self.last + 1].max() * (1 - 1e-5):
            self.last, self.ends = self._find_peak(curvature[: self.last + 1]), COLLAPSE

    def _find_event(self, name: str, excess: Array, start: int = 0) -> None:
        """Records the first state from `start` on at which a limit is reached, if there is one."""
        index = start + int((excess[start:] >= -AT_LIMIT).argmax())
        if excess[index] < -AT_LIMIT:
            return
        if index > 0 and excess[index] > AT_LIMIT:
            self._refine_before(index, excess)
            if -excess[index - 1] < min(excess[index], 1e-3):  # the state before is nearer to the limit
                index -= 1
        self.events[name] = index

    def _refine_before(self, index: int, excess: Array) -> None:
        """Asks for more states in the step that ends at `index`, in which a limit is passed."""
        first = max(index - 2, 0)
        *_, before, after = excesses = excess[first : index + 1].tolist()
        if before >= -AT_LIMIT:
            return
        self._coarse_steps.add(index)
        self.needs_refinement |= before < -NEAR_LIMIT and not after < NEAR_LIMIT  # `after` may be NaN
        *_, low, high = tops = self.top[first : index + 1].tolist()
        # One estimate interpolates. The curve often turns at the limit, so a second extrapolates the step before.
        for top, other in ((high, after), (tops[0], excesses[0])):
            if other != before and low < (estimate := low + before / (before - other) * (top - low)) < high:
                self._estimates.append(estimate)

    def _find_peak(self, values: Array) -> int:
        """The index of the greatest value. A local peak nearly as high is refined too, as a step may hide its top."""
        highest = int(values.argmax())
        rises = np.concatenate(([True], values[1:] > values[:-1], [False]))
        local_peaks = (rises[:-1] > rises[1:]).nonzero()[0]
        two_highest = local_peaks[values[local_peaks].argsort()[-2:]].tolist()
        for index in [highest, *two_highest]:
            if values[index] >= values[highest] - 0.05 * abs(values[highest]):
                self._coarse_steps.update((index, index + 1))
        return highest


def _why_unbalanced(section: Section, top: float, N: float) -> str:
    """Why no plane with this top strain carries N: too much compression even as a bar ruptures, or else too little."""
    greatest_curvature = equilibrium.trial_curvatures(section, np.array([top]))[0]
    (least_N,) = section.axial(top, greatest_curvature)
    return BAR_RUPTURE if least_N > N else COLLAPSE
