"""The utilisation of loads on a section: each grows along its ray from the origin until it leaves every surface."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from xlconfine.errors import LimitError
from xlconfine.member.load_case import Axis
from xlconfine.quantity import Array, Indices, Mask
from xlconfine.section.geometry import ANGLE_OF, Geometry
from xlconfine.section.interaction_surface import InteractionSurface, make_meridians, make_meshes
from xlconfine.section.mesh import Intersections, intersect_polyline
from xlconfine.section.newton import Estimate, refine
from xlconfine.section.together import solved

MOMENT_ROW = {Axis.X: 1, Axis.Y: 2}  # among N, Mx and My
TIE = 1e-12  # surfaces whose utilisations differ by less than this share do equally well


class Utilisations(NamedTuple):
    """Each part has an entry for each load, along its last axis."""

    ratio: Array
    surface: Indices  # that resists it, among those that were given
    angle: Array  # of the crossing. Where the axial cap governs, this and the next may be only close
    depth_parameter: Array
    load: Array  # the rows N, Mx and My: the load itself, or the same with one moment alone where that does worse

    def part(self, loads: slice) -> "Utilisations":
        return Utilisations._make(values[..., loads] for values in self)


class _Crossings(NamedTuple):
    """Where every ray crosses one surface, before its axial cap."""

    found: Intersections
    is_estimate: Mask  # read from a mesh, and not yet refined


class RadialLoads:
    """Some loads on one section. It keeps where they cross each surface, since counts of plies share surfaces."""

    def __init__(self, geometry: Geometry, loads: Array, tries_each_moment_alone: bool = False) -> None:
        """`loads` has the rows N, Mx and My.

        A guide's construction can reach further at a skew angle than square on. With `tries_each_moment_alone`,
        no load does better than it would with either of its moments left out.
        """
        self.geometry, self.loads = geometry, loads
        self._biaxial = ((loads[1] != 0) & (loads[2] != 0)).nonzero()[0]
        self._lone_axes = [axis for axis in Axis if tries_each_moment_alone and geometry.is_symmetric_about(axis.other)]
        alone = [loads[:, self._biaxial] for _ in self._lone_axes]
        for axis, load in zip(self._lone_axes, alone, strict=True):
            load[MOMENT_ROW[axis.other]] = 0.0
        self._tried = np.concatenate((loads, *alone), axis=1)
        # Where the bars are symmetric about an axis, the moment about it is taken as positive.
        self._rays = self._tried.copy()
        for axis in filter(geometry.is_symmetric_about, Axis):
            self._rays[MOMENT_ROW[axis]] = np.abs(self._rays[MOMENT_ROW[axis]])
        self._uniaxial, self._skew = _sorted_by_bending(geometry, self._rays)
        self._crossings: dict[InteractionSurface, _Crossings] = {}

    async def against(
        self, surfaces: Sequence[InteractionSurface], needs_angles: bool = False, needs_each: bool = True
    ) -> Utilisations:
        """A load is carried if any surface holds it. The first must go right round the origin.

        With `needs_angles`, a crossing is found exactly even where the axial cap governs. Without `needs_each`, a load
        that cannot be the worst keeps its reading from the mesh.
        """
        await self._estimate([surface for surface in surfaces if surface not in self._crossings])
        crossings = [self._crossings[surface] for surface in surfaces]
        at_the_cap = self._rays[0] / np.array([[surface.axial_cap] for surface in surfaces])  # by surface and ray
        margin = 1 + np.array([[surface.spacings[0].tolerance] for surface in surfaces])
        while True:
            uncapped = np.array([one.found.utilisation for one in crossings])
            ratios = np.maximum(uncapped, at_the_cap)
            least = ratios.min(0)
            may_govern = ratios <= least * margin**2
            may_govern[0] = True  # a wrap must never do worse than the section does without it
            may_govern &= at_the_cap <= least * (1 + TIE)
            in_doubt = may_govern & [one.is_estimate for one in crossings]
            if not needs_angles:
                in_doubt &= uncapped * margin >= at_the_cap
            if not needs_each:
                in_doubt &= least * margin.max() ** 2 >= least.max()
            if not in_doubt.any():
                break
            await self._refine({surfaces[at]: in_doubt[at].nonzero()[0] for at in in_doubt.any(1).nonzero()[0]})
        if not np.isfinite(uncapped[0]).all():
            raise LimitError("the section has no resistance in the direction of this load: check the bars, and N")
        ray = self._worst_variant(least)
        # Of surfaces that do equally well, the first: the wrap is not relied on where it adds nothing.
        best = (ratios[:, ray] <= least[ray] * (1 + TIE)).argmax(0)
        _, angle, depth_parameter = np.array([one.found for one in crossings])[best, :, ray].T
        load, as_solved = self._tried[:, ray], self._rays[:, ray]
        angle = np.where(load[1] != as_solved[1], np.pi - angle, angle)
        angle = np.where(load[2] != as_solved[2], -angle, angle)
        return Utilisations(ratios[best, ray], best, angle, depth_parameter, load)

    def _worst_variant(self, utilisation: Array) -> Indices:
        """For each load, its own ray, or that of one moment alone where that is used more."""
        ray, count = np.arange(self.loads.shape[1]), len(self._biaxial)
        if self._lone_axes and count:
            variants = np.vstack((self._biaxial, np.arange(len(ray), len(utilisation)).reshape(-1, count)))
            ratios = utilisation[variants]
            ray[self._biaxial] = variants[(ratios >= ratios.max(0) * (1 - 1e-9)).argmax(0), np.arange(count)]
        return ray

    async def _estimate(self, surfaces: Sequence[InteractionSurface]) -> None:
        """A uniaxial load is read from a meridian, which is final, and any other from a mesh."""
        angles = [angle for axis in self._uniaxial for angle in _sides_of(self.geometry, axis)]
        await solved(make_meridians, [(one, at) for one in surfaces for at in angles if not one.has_meridian(at)])
        await solved(make_meshes, [(one, 0) for one in surfaces if len(self._skew) and not one.has_mesh(0)])
        for surface in surfaces:
            found, is_estimate = Intersections(*np.zeros(self._rays.shape)), np.zeros(self._rays.shape[1], bool)
            for axis, rays in self._uniaxial.items():
                found.put(rays, _on_meridians(surface, axis, self._rays[:, rays]))
            if len(self._skew):
                on_mesh = _on_a_mesh(surface, self._rays[:, self._skew])
                found.put(self._skew, on_mesh)
                is_estimate[self._skew] = np.isfinite(on_mesh.utilisation)
            self._crossings[surface] = _Crossings(found, is_estimate)

    async def _refine(self, wanted: dict[InteractionSurface, Indices]) -> None:
        estimates = [
            Estimate(surface, 0, self._rays[:, rays], self._crossings[surface].found.of(rays))
            for surface, rays in wanted.items()
        ]
        for (surface, rays), refined in zip(wanted.items(), await solved(refine, estimates), strict=True):
            self._crossings[surface].found.put(rays, refined)
            self._crossings[surface].is_estimate[rays] = False


def _sorted_by_bending(geometry: Geometry, loads: Array) -> tuple[dict[Axis, Indices], Indices]:
    """The loads whose neutral axis stays parallel to each axis, and the others. A load of nothing is in neither."""
    left, uniaxial = np.any(loads, axis=0), {}
    for axis in Axis:
        if geometry.is_symmetric_about(axis.other) and (is_about := left & (loads[MOMENT_ROW[axis.other]] == 0)).any():
            uniaxial[axis], left = np.flatnonzero(is_about), left & ~is_about
    return uniaxial, np.flatnonzero(left)


def _sides_of(geometry: Geometry, axis: Axis) -> list[float]:
    """The angles of the meridians that make up the N-M diagram about an axis."""
    return [ANGLE_OF[axis]] if geometry.is_symmetric_about(axis) else [ANGLE_OF[axis], ANGLE_OF[axis] + np.pi]


def _on_a_mesh(surface: InteractionSurface, loads: Array) -> Intersections:
    """Where loads cross the first mesh. A coarse one can miss a load where the surface passes close to the origin."""
    found, finest = surface.mesh(0).intersect(loads), len(surface.spacings) - 1
    if finest and len(missed := np.isinf(found.utilisation).nonzero()[0]):
        found.put(missed, surface.mesh(finest).intersect(loads[:, missed]))
    return found


def _on_meridians(surface: InteractionSurface, axis: Axis, loads: Array) -> Intersections:
    """Where uniaxial loads cross the N-M diagram, on whichever side of it each does so first."""
    N, M = loads[0], loads[MOMENT_ROW[axis]]
    found = _on_meridian(surface, ANGLE_OF[axis], loads, N, M)
    for angle in _sides_of(surface.geometry, axis)[1:]:
        other = _on_meridian(surface, angle, loads, N, -M)
        ours, theirs = (np.where(np.isinf(side.utilisation), 0.0, side.utilisation) for side in (found, other))
        is_nearer = (theirs > ours).nonzero()[0]
        found.put(is_nearer, other.of(is_nearer))
    return found


def _on_meridian(surface: InteractionSurface, angle: float, loads: Array, N: Array, M: Array) -> Intersections:
    """Where loads cross one meridian. `N` and `M` are `loads` in the plane of the meridian."""
    meridian, lever = surface.meridian(angle), surface.geometry.concrete.outer.depth  # which makes a moment a force
    points, depths = np.array([meridian.N, meridian.M / lever]), surface.diagram_depths
    utilisation, depth_parameter = intersect_polyline(points, depths, np.array([N, M / lever]))
    for ray in np.isfinite(utilisation).nonzero()[0] if surface.zooms else ():
        closer, depth_parameter[ray] = surface.zoom_in(loads[:, ray], angle, depth_parameter[ray], surface.zooms)
        utilisation[ray] = closer if np.isfinite(closer) else utilisation[ray]
    if surface.geometry.is_symmetric and not M.all():
        # A concentric load goes to an end, though the diagram may run along the axis of N before it.
        for end, is_towards in ((0, N < 0), (-1, N > 0)):
            concentric = is_towards & (M == 0) & (N * meridian.N[end] > 0)
            utilisation[concentric], depth_parameter[concentric] = N[concentric] / meridian.N[end], depths[end]
    return Intersections(utilisation, np.full(len(N), angle), depth_parameter)
