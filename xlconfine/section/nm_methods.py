"""The three methods of Braga et al. (2008) for the moment resistance under an axial load, with the top compressed.

Units and signs are those of `section`.
"""

from functools import cached_property
from typing import NamedTuple

import numpy as np

from xlconfine.errors import LimitError
from xlconfine.quantity import Array, Mask
from xlconfine.section import equilibrium
from xlconfine.section.diagram import BALANCED
from xlconfine.section.section import Section

GREATEST = "greatest moment"


class ResistingStates(NamedTuple):
    """The moment resistance and its plane of strain. Each part has an entry for each axial load."""

    M: Array
    top: Array
    curvature: Array


def _shares(count: int) -> Array:
    """So many even steps from 0 to 1, with both ends."""
    return np.arange(count) / (count - 1)


class StrainMethod:
    """The moment when a material is at its ultimate strain: the planes of EN 1992-1-1, Figure 6.1.

    They pivot about the deepest bars at rupture, then about the concrete at its limit, and once the whole
    section is compressed they go straight to the uniform strain of the squash load.
    """

    def __init__(self, section: Section) -> None:
        self.section = section
        self.tops, self.curvatures = self._ultimate_planes()
        self.indices = np.arange(float(len(self.tops)))

    def _ultimate_planes(self) -> tuple[Array, Array]:
        """The top strains and the curvatures of a row of planes, from pure tension to pure compression."""
        section, limit, rupture = self.section, self.section.limit, self.section.rupture
        both_fail = section.failure_plane
        # About the bars: first with the top in tension too, and then with it compressed.
        tensile_tops = rupture.strain * (1 - _shares(7)[:-1]) ** 2
        steel_tops = np.concatenate((tensile_tops, both_fail.top * _shares(16)[:-1] ** 2))
        steel_curvatures = (steel_tops - rupture.strain) / rupture.depth
        # About the concrete, until the bottom face has no strain.
        decompression = min(limit.strain / (section.depth - limit.depth), both_fail.curvature)
        concrete_curvatures = both_fail.curvature * (decompression / both_fail.curvature) ** _shares(33)
        concrete_tops = limit.strain + concrete_curvatures * limit.depth
        compressed_tops, compressed_curvatures = self._all_compressed(concrete_tops[-1], decompression)
        return (
            np.concatenate((steel_tops, concrete_tops, compressed_tops)),
            np.concatenate((steel_curvatures, concrete_curvatures, compressed_curvatures)),
        )

    def _all_compressed(self, top: float, curvature: float) -> tuple[Array, Array]:
        """The top strains and curvatures that follow this plane, whose bottom face has no strain."""
        share = 1 - _shares(17)[-2::-1] ** 3  # closer towards the end, where spalled cover may count again
        return top + share * (self.section.squash.strain - top), curvature * (1 - share)

    def _plane_at(self, index: Array) -> tuple[Array, Array]:
        """The top strain and curvature at fractional indices of the ultimate planes."""
        return np.interp(index, self.indices, self.tops), np.interp(index, self.indices, self.curvatures)

    def _at_ultimate_strain(self, N: Array) -> ResistingStates:
        """The ultimate plane that carries each N; NaN where none does."""
        section = self.section
        index = equilibrium.first_root(
            lambda trial: section.axial(*self._plane_at(trial)) - N, self.indices[:, None], section.squash.N
        )
        top, curvature = self._plane_at(index)
        _, M = section.forces(top, curvature)
        return ResistingStates(M, top, curvature)

    def states(self, N: Array) -> ResistingStates:
        """The resistance under each N, which lies strictly between pure tension and the squash load."""
        states = self._at_ultimate_strain(N)
        if np.isnan(states).any():
            raise LimitError(equilibrium.UNBALANCED)
        return states

    def _greatest_moment(self) -> tuple[float, float]:
        """N and M of the ultimate plane with the greatest moment, from a grid that is twice refined."""
        indices = self.indices
        for _ in range(3):
            N, M = self.section.forces(*self._plane_at(indices))
            best, spacing = int(M.argmax()), indices[1] - indices[0]
            indices = indices[best] + spacing * (2 * _shares(41) - 1)
        return N[best], M[best]

    @cached_property
    def named_loads(self) -> dict[str, float]:
        """N at each named point of the diagram."""
        section, limit = self.section, self.section.limit
        curvature = np.array([(limit.strain + section.steel.yield_strain) / (section.rupture.depth - limit.depth)])
        (balanced,) = section.axial(limit.strain + curvature * limit.depth, curvature)
        at_greatest_moment, _ = self._greatest_moment()
        return {BALANCED: balanced, GREATEST: at_greatest_moment}


class BlockMethod(StrainMethod):
    """The moment with a stress block. That holds for one strain, so the concrete stays at its limit on every plane."""

    def _ultimate_planes(self) -> tuple[Array, Array]:
        limit = self.section.limit
        relative_depths = np.concatenate((np.geomspace(1e-8, 0.01, 20), np.geomspace(0.012, 50, 60)))
        neutral_axis_depths = self.section.depth * relative_depths
        curvatures = np.append(limit.strain / neutral_axis_depths, 0.0)
        return limit.strain + curvatures * limit.depth, curvatures


class PeakMethod(StrainMethod):
    """The peak of the moment-curvature curve: at the ultimate strain, or sooner where a material softens."""

    TRIAL_STRAINS = 20
    REFINEMENTS = 2
    _OFFSETS = 2 * _shares(9)[:, None] - 1  # from the trial before the best, at -1, to the one after it

    def _all_compressed(self, top: float, curvature: float) -> tuple[Array, Array]:
        """The concrete stays at its limit. If it has softened there, these planes stop short of the squash load."""
        limit, curvatures = self.section.limit, curvature * (1 - _shares(11)[1:])
        return limit.strain + curvatures * limit.depth, curvatures

    @cached_property
    def _trial_tops(self) -> Array:
        """The top strains at which to look for a peak. None comes before some material softens."""
        section = self.section
        first, last = section.softens_from, section.failure_plane.top
        # The peak where cover spalls is narrow, so they start close together.
        tops = first * (last / first) ** (_shares(self.TRIAL_STRAINS) ** 1.5)
        return np.sort(np.append(tops, max(section.squash.strain, first)))

    @property
    def _softens(self) -> bool:
        """Whether any material loses stress before the section fails."""
        return self.section.softens_from < self.section.failure_plane.top

    def _is_within_limits(self, top: Array, curvature: Array) -> Mask:
        limit, rupture = self.section.limit, self.section.rupture
        return (limit.excess(top, curvature) <= 1e-12) & (rupture.excess(top, curvature) <= 1e-12)

    def _in_equilibrium(self, N: Array, top: Array, scan: Array, tolerance: float) -> tuple[Array, Array]:
        """The curvature and M, as (top strains, loads). M is minus infinity where no plane within the limits has N."""
        curvature = equilibrium.curvature_under(self.section, N, top, scan, tolerance, strict=False)
        is_within = self._is_within_limits(top, curvature)
        _, M = self.section.forces(top, np.where(is_within, curvature, scan[0]))  # any number will do for a NaN
        return curvature, np.where(is_within, M, -np.inf)

    def states(self, N: Array) -> ResistingStates:
        """The greatest of the moments at the ultimate strain, at a softening peak and at the onset of buckling."""
        if not self._softens:
            return super().states(N)
        candidates = [self._at_ultimate_strain(N), self._at_softening_peak(N)]
        if np.isfinite(self.section.buckling.strain):
            candidates.append(self._at_buckling(N))
        return _strongest(*np.stack(candidates, axis=1))

    def _at_buckling(self, N: Array) -> ResistingStates:
        """The state in which the top bars start to buckle: a peak so sharp that a search may step over it."""
        section, (depth, strain) = self.section, self.section.buckling
        scan = equilibrium.trial_curvatures(section, np.array([strain]))
        curvature = equilibrium.first_root(
            lambda trial: section.axial(strain + trial * depth, trial) - N, scan, section.squash.N, strict=False
        )
        top = strain + curvature * depth
        _, M = section.forces(top, curvature)
        return ResistingStates(np.where(self._is_within_limits(top, curvature), M, -np.inf), top, curvature)

    def _at_softening_peak(self, N: Array) -> ResistingStates:
        """The state of greatest moment over the top strains, from a grid that is refined round its best."""
        top, loads = self._trial_tops[:, None], np.arange(len(N))
        scan = equilibrium.trial_curvatures(self.section, top)  # (curvatures, top strains, 1)
        curvature, M = self._in_equilibrium(N, top, scan, 1e-4)
        top, greatest_curvature = top + np.zeros(len(N)), scan[0, -1]
        for refinement in range(1, self.REFINEMENTS + 1):
            best_and_neighbours = np.minimum(np.maximum(M.argmax(0) + np.array([[-1], [0], [1]]), 0), len(top) - 1)
            before, best, after = top[best_and_neighbours, loads]
            top = best + self._OFFSETS * np.where(self._OFFSETS < 0, best - before, after - best)
            scan = _scan_between(curvature[best_and_neighbours, loads], greatest_curvature)
            tolerance = equilibrium.ACCEPTED_RESIDUAL if refinement == self.REFINEMENTS else 2e-5
            curvature, M = self._in_equilibrium(N, top, scan, tolerance)
        return _strongest(M, top, curvature)

    @cached_property
    def named_loads(self) -> dict[str, float]:
        """N at the greatest moment. This diagram has no balanced point."""
        ultimate_N, ultimate_M = self._greatest_moment()
        if not self._softens:
            return {GREATEST: ultimate_N}
        section, yield_strain = self.section, self.section.steel.yield_strain
        # The grid is in the strain of the deepest bars, so that the ridge of M where they yield runs along it.
        tops, bar_strains = self._trial_tops, -yield_strain * 1.25 ** np.arange(-8.0, 12.0)
        for _ in range(3):
            curvature = (tops[:, None] - bar_strains) / section.rupture.depth
            N, M = section.forces(tops[:, None], curvature)
            M = np.where(self._is_within_limits(tops[:, None], curvature), M, -np.inf)
            row, column = np.unravel_index(M.argmax(), M.shape)
            tops, bar_strains = _refined_round(tops, int(row)), _refined_round(bar_strains, int(column))
        return {GREATEST: N[row, column] if M[row, column] > ultimate_M else ultimate_N}


def _scan_between(curvatures: Array, greatest: Array) -> Array:
    """Trial curvatures, as (4, 1, loads), that span those of three neighbouring states, which are (3, loads).

    The span is wider where a state has none: down to zero, and up to twice the middle one's or else to `greatest`.
    """
    (_, middle, _), is_missing = curvatures, np.isnan(curvatures)
    low = 0.98 * np.where(is_missing, 0.0, curvatures).min(0)
    high = 1.02 * np.where(np.isnan(middle), greatest, np.where(is_missing, 2 * middle, curvatures).max(0))
    return (high + _shares(4)[:, None] * (low - high))[:, None, :]


def _strongest(M: Array, top: Array, curvature: Array) -> ResistingStates:
    """The candidate with the greatest moment under each load. The arguments are (candidates, loads)."""
    best = np.fmax(M, -np.inf).argmax(0), np.arange(M.shape[1])
    return ResistingStates(M[best], top[best], curvature[best])


def _refined_round(values: Array, index: int) -> Array:
    """A finer grid, between the two neighbours of one value."""
    return np.interp(index + 2 * _shares(13) - 1, np.arange(len(values)), values)
