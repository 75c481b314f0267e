"""An N-M interaction diagram as polylines. N is in newtons, compression positive, and M in Nmm."""

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from xlconfine.quantity import Array

TENSION, BENDING, BALANCED, DECOMPRESSION = "pure tension", "pure bending", "balanced", "decompression"


class Diagram(NamedTuple):
    """A closed loop, from pure tension to the top with positive moments, and back with negative ones."""

    N: Array
    M: Array
    names: list[str]  # one for each point; empty where it has none


class Branch(NamedTuple):
    """One side of a diagram: the moment resistance in one sense, counted positive, against a rising axial load."""

    N: Array
    M: Array

    def at(self, N: Array) -> Array:
        """The moment at each N; minus infinity past either end."""
        return np.interp(N, self.N, self.M, left=-np.inf, right=-np.inf)


def branch_up_to(axial_cap: float, N: Array, M: Array) -> Branch:
    """The branch through those points that raise N, cut off at `axial_cap`."""
    rises = np.append(True, N[1:] > np.maximum.accumulate(N)[:-1])
    N, M = N[rises], M[rises]
    axial_cap = min(axial_cap, N[-1])
    return Branch(np.append(N[axial_cap > N], axial_cap), np.append(M[axial_cap > N], np.interp(axial_cap, N, M)))


def union(first: Branch, second: Branch) -> Branch:
    """The envelope of two overlapping branches, with a corner where they cross and a step where one ends."""
    ends = np.array([first.N[0], first.N[-1], second.N[0], second.N[-1]])
    step_width = 1e-10 * np.ptp(ends)
    N = np.unique(
        np.clip(np.concatenate([first.N, second.N, ends - step_width, ends + step_width]), ends.min(), ends.max())
    )
    shared = N[np.isfinite(first.at(N)) & np.isfinite(second.at(N))]
    gap = first.at(shared) - second.at(shared)
    crosses = np.flatnonzero(gap[:-1] * gap[1:] < 0)  # between each of these points and the next
    crossings = shared[crosses] + np.diff(shared)[crosses] * gap[crosses] / (gap[crosses] - gap[crosses + 1])
    N = np.union1d(N, crossings)
    return Branch(N, np.maximum(first.at(N), second.at(N)))


def thinned(branch: Branch, named: Mapping[float, str], count: int) -> tuple[Branch, list[str]]:
    """The branch in `count` points, and the name of each. `named` gives names by axial load.

    It keeps the ends and the named loads, and then each time the point farthest from the polyline so far.
    """
    low, high = branch.N[0], branch.N[-1]
    inside = [load for load in named if low < load < high]
    N = np.union1d(branch.N, np.append(np.linspace(low, high, count), inside))
    M = np.interp(N, *branch)
    kept = np.zeros(len(N), bool)
    kept[[0, len(N) - 1, *N.searchsorted(inside)][:count]] = True
    while kept.sum() < count:
        kept[np.argmax(np.where(kept, -1.0, np.abs(M - np.interp(N, N[kept], M[kept]))))] = True
    return Branch(N[kept], M[kept]), [named.get(load, "") for load in N[kept]]
