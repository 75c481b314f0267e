"""An interaction surface: the loads N, Mx and My that bring a section just to its limit.

A point of it has two coordinates. The angle points to the compressed side, as in `geometry`. The depth parameter runs
from 0 in pure tension to 1 in pure compression; for a plane of strain it is c/(c + d), where c is the depth of the
neutral axis and d that of the far bars. The points at one angle are a meridian. Forces are in N and moments in Nmm.
"""

from collections.abc import Hashable, Iterator, Mapping, Sequence
from functools import cached_property
from typing import NamedTuple, Protocol

import numpy as np

from xlconfine.models.working import Working
from xlconfine.quantity import Array, Indices, Real
from xlconfine.remarks import Remark
from xlconfine.section.diagram import Branch, branch_up_to
from xlconfine.section.geometry import Geometry, direction, in_plane, spread_angles
from xlconfine.section.mesh import Mesh, intersect_polyline
from xlconfine.section.stacking import kind_of, stacked


class SurfaceNumbers(Protocol):
    """A named tuple of all that defines a surface, so that those of many sections can be stacked."""

    def forces(self, sections: Indices, angle: Array, depth_parameter: Array) -> Array:
        """N, Mx and My on n meridians of a stack, as (3, m, n).

        `sections` and `angle` have the shape (n,), and `depth_parameter` (m, n).
        """


class MeshSpacing(NamedTuple):
    angles_in_a_quarter: int
    depth_parameters: Array
    bias: float  # of the angles towards the faces, where a shallow compressed zone turns fast
    tolerance: float  # more than the share by which a triangle misses the true surface


class ShownLoad(NamedTuple):
    """A load whose calculation is set out in steps."""

    forces: tuple[float, float, float]  # N, Mx and My
    symbols: tuple[str, str]  # of the sizes of its two moments


class Meridian(NamedTuple):
    N: Array
    M: Array  # in the direction of the angle


class InteractionSurface:
    numbers: SurfaceNumbers
    diagram_depths: Array  # depth parameters, close enough to read a diagram from
    spacings: Sequence[MeshSpacing]  # a search starts on the first mesh, and falls back on the last
    precision = 1e-9  # of its points, as a share of their size
    zooms = 0  # closer looks at a meridian whose points are far apart
    uses_wrap = False

    def __init__(self, geometry: Geometry, axial_cap: float = np.inf) -> None:
        self.geometry, self.axial_cap = geometry, axial_cap
        self._meridians: dict[float, Meridian] = {}
        self._branches: dict[float, Branch] = {}
        self._meshes: dict[int, Mesh] = {}

    def named_points(self) -> Mapping[str, float]:
        """The depth parameters of the points that a diagram names."""
        return {}

    def resistance_steps(self, working: Working, angle: float, depth_parameter: float, load: ShownLoad) -> Array:
        """N, Mx and My where the ray of a load crosses it, with the steps that lead there."""
        return self.point(angle, depth_parameter)

    def control_point_steps(self, working: Working, angle: float) -> None:
        """The points that define it, if any, for a calculation whose load is resisted by another surface."""

    def remarks_for(self, plies: int) -> list[Remark]:
        """The remarks on a load that it resists, in a column with so many plies."""
        return []

    @cached_property
    def kind(self) -> Hashable:
        return kind_of(self.numbers)

    @cached_property
    def _stack_of_one(self) -> SurfaceNumbers:
        return stacked([self.numbers])

    def points(self, angles: Array, depth_parameters: Array) -> Array:
        """N, Mx and My on a grid, as (3, depth parameters, angles)."""
        grid = np.repeat(depth_parameters[:, None], len(angles), axis=1)
        return self._stack_of_one.forces(np.zeros(len(angles), int), angles, grid)

    def point(self, angle: float, depth_parameter: float) -> Array:
        return self.points(np.array([angle]), np.array([depth_parameter]))[:, 0, 0]

    def meridian(self, angle: float) -> Meridian:
        """N and M at one angle, at every one of `diagram_depths`."""
        if angle not in self._meridians:
            make_meridians([(self, angle)])
        return self._meridians[angle]

    def mesh(self, level: int) -> Mesh:
        """The mesh of `spacings[level]`, over as much of the surface as the symmetry of the bars leaves."""
        if level not in self._meshes:
            make_meshes([(self, level)])
        return self._meshes[level]

    def has_meridian(self, angle: float) -> bool:
        return angle in self._meridians

    def has_mesh(self, level: int) -> bool:
        return level in self._meshes

    def branch(self, angle: float) -> Branch:
        """One side of its N-M diagram, up to the axial cap."""
        if angle not in self._branches:
            self._branches[angle] = self._branch(*self.meridian(angle))
        return self._branches[angle]

    def _branch(self, N: Array, M: Array) -> Branch:
        if N[0] > 0:  # it covers only a wedge of loads, which starts at the origin
            N, M = np.append(0.0, N), np.append(0.0, M)
        return branch_up_to(self.axial_cap, N, M)

    def uniaxial_moment(self, angle: float, N: Array) -> Array:
        """The moment at each N, where the neutral axis stays square to `angle`; NaN where it has no such point."""
        return _moment_on(self.branch(angle), N)

    def moments_at(self, angles: Array, N: float) -> Array:
        """The rows Mx and My at one N, for each angle; NaN where it has no such point."""
        meridians = self.points(angles, self.diagram_depths).transpose(2, 0, 1)
        return np.array([[_moment_on(self._branch(loads, M), N) for M in moments] for loads, *moments in meridians]).T

    def zoom_in(self, load: Array, angle: float, depth_parameter: float, zooms: int = 2) -> tuple[float, float]:
        """The utilisation and depth parameter of a load on a meridian, found again between ever closer points.

        The utilisation is NaN where the load lies on one of `diagram_depths` already.
        """
        scale = np.array([[1.0], [self.geometry.depth(angle)]])
        depths, utilisation, ray = self.diagram_depths, np.nan, in_plane(load[:, None], angle) / scale
        for _ in range(zooms):
            after = int(np.clip(depths.searchsorted(depth_parameter), 1, len(depths) - 1))
            depths = np.linspace(depths[after - 1], depths[after], 17)
            points = in_plane(self.points(np.array([angle]), depths)[..., 0], angle)
            (found,), (there,) = intersect_polyline(points / scale, depths, ray)
            if not np.isfinite(found):
                break
            utilisation, depth_parameter = found, there
        return utilisation, depth_parameter


def _moment_on(branch: Branch, N: Real) -> Array:
    tolerance = 1e-8 * np.abs(N)  # an end lies a hair short of uniform strain
    is_within = (branch.N[0] - tolerance <= N) & (branch.N[-1] + tolerance >= N)
    return np.where(is_within, np.interp(N, *branch), np.nan)


def make_meridians(wanted: list[tuple[InteractionSurface, float]]) -> list[None]:
    """Works out the meridian at an angle for each surface, which then keeps it."""
    new = list(dict.fromkeys(wanted))
    grids = _on_grids([(surface, np.array([angle]), surface.diagram_depths) for surface, angle in new])
    for (surface, angle), points in zip(new, grids, strict=True):
        (N, Mx, My), (sine, cosine) = points[..., 0], direction(angle)
        M = Mx * cosine + My * sine
        M[np.abs(M) < 1e-10 * np.abs(N).max() * surface.geometry.depth(angle)] = 0.0  # at the ends, it is rounding
        surface._meridians[angle] = Meridian(N.copy(), M)
    return [None] * len(wanted)


def make_meshes(wanted: list[tuple[InteractionSurface, int]]) -> list[None]:
    """Works out the mesh at a level for each surface, which then keeps it."""
    new, grids = list(dict.fromkeys(wanted)), []
    for surface, level in new:
        in_a_quarter, depth_parameters, bias, _ = surface.spacings[level]
        first, last = surface.geometry.distinct_quarters
        angles = spread_angles(surface.geometry.concrete.outer, first, last, (last - first) * in_a_quarter + 1, bias)
        grids.append((surface, angles, depth_parameters))
    for (_, level), (surface, angles, depth_parameters), points in zip(new, grids, _on_grids(grids), strict=True):
        surface._meshes[level] = Mesh(points, angles, depth_parameters)
    return [None] * len(wanted)


def _on_grids(grids: Sequence[tuple[InteractionSurface, Array, Array]]) -> list[Array]:
    """`InteractionSurface.points` for each surface, angles and depth parameters."""
    found: list[Array] = [np.empty(0)] * len(grids)
    for indices in alike([(surface.kind, len(depths)) for surface, _, depths in grids]):
        surfaces, angles, depths = zip(*(grids[index] for index in indices), strict=True)
        counts = list(map(len, angles))
        sections = np.repeat(np.arange(len(indices)), counts)
        points = stack_of(surfaces).forces(sections, np.concatenate(angles), np.array(depths)[sections].T)
        for index, own in zip(indices, np.split(points, np.cumsum(counts[:-1], dtype=int), axis=2), strict=True):
            found[index] = own
    return found


def stack_of(surfaces: Sequence[InteractionSurface]) -> SurfaceNumbers:
    """They must be of one kind."""
    return surfaces[0]._stack_of_one if len(surfaces) == 1 else stacked([surface.numbers for surface in surfaces])


def alike(kinds: Sequence[Hashable]) -> Iterator[list[int]]:
    """The indices of each kind."""
    groups: dict[Hashable, list[int]] = {}
    for index, kind in enumerate(kinds):
        groups.setdefault(kind, []).append(index)
    return iter(groups.values())
