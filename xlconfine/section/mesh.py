"""Where the ray from the origin through a load crosses a polyline, or a mesh of triangles.

A load's utilisation is its length over the length to the nearest crossing. It is infinite for a ray that misses.
"""

from typing import NamedTuple

import numpy as np

from xlconfine.quantity import Array, Indices

RAYS_AT_ONCE = 256  # bounds the memory
EDGE_TOLERANCE = 1e-9  # so that no ray slips between two triangles


class Intersections(NamedTuple):
    """Where rays cross an interaction surface. Each part has an entry for each ray."""

    utilisation: Array
    angle: Array
    depth_parameter: Array

    def of(self, rays: Indices) -> "Intersections":
        return Intersections(self.utilisation[rays], self.angle[rays], self.depth_parameter[rays])

    def put(self, rays: Indices, found: "Intersections") -> None:
        self.utilisation[rays], self.angle[rays], self.depth_parameter[rays] = found


def intersect_polyline(points: Array, depth_parameters: Array, loads: Array) -> tuple[Array, Array]:
    """The utilisation of each load, and the depth parameter there. `points` and `loads` have the rows N and M."""
    count = loads.shape[1]
    side = points[::-1].T @ (loads * [[1.0], [-1.0]])  # by point and load: its sign tells the side of the ray
    is_left, is_right = side > 0, side < 0
    is_clear = (is_left[:-1] & is_left[1:]) | (is_right[:-1] & is_right[1:])  # by edge and load
    edge, ray = np.divmod(np.flatnonzero(~is_clear), count)
    before, after = side[edge, ray], side[edge + 1, ray]
    with np.errstate(invalid="ignore"):  # an edge that lies along the ray, or at the origin, is no crossing
        share = before / (before - after)
        N, M = points[:, edge] + share * (points[:, edge + 1] - points[:, edge])
        utilisation, nearest = _nearest(ray, (N * loads[0, ray] + M * loads[1, ray]) / (N * N + M * M), count)
    there = depth_parameters[edge] + share * (depth_parameters[edge + 1] - depth_parameters[edge])
    return utilisation, np.concatenate((there, [np.nan]))[nearest]


def _nearest(ray: Indices, utilisation: Array, count: int) -> tuple[Array, Indices]:
    """For each of `count` rays, the greatest utilisation among its crossings, and which that is; -1 for none.

    `ray` and `utilisation` have an entry for each crossing. One behind the origin has a negative utilisation.
    """
    ahead = (utilisation > 0).nonzero()[0]
    ahead = ahead[utilisation[ahead].argsort()]
    nearest = np.full(count, -1)
    nearest[ray[ahead]] = ahead
    return np.concatenate((utilisation, [np.inf]))[nearest], nearest


class Mesh:
    """Flat triangles between points of an interaction surface, two in each cell of a grid."""

    def __init__(self, points: Array, angles: Array, depth_parameters: Array, scale: Array | None = None) -> None:
        """`points` has the shape (3, depth parameters, angles). `scale`, (3, 1), makes N, Mx and My alike in size."""
        self.angles, self.depth_parameters = angles, depth_parameters
        self.scale = np.abs(points).max(axis=(1, 2))[:, None] + 1e-300 if scale is None else scale
        index = np.arange(points[0].size).reshape(points.shape[1:])
        first, deeper, turned, both = index[:-1, :-1], index[1:, :-1], index[:-1, 1:], index[1:, 1:]
        corners = np.array([[first, first], [deeper, both], [both, turned]]).reshape(3, -1)  # by corner and triangle
        vertices = (points.reshape(3, -1) / self.scale).take(corners, 1)  # by force, corner and triangle
        normals = cross(vertices.take([1, 2, 0], 1), vertices.take([2, 0, 1], 1))  # of the edge opposite each corner
        volume = (vertices[:, 0] * normals[:, 0]).sum(0)
        solid = (np.abs(volume) > 1e-15).nonzero()[0]  # not a point, a line, or edge-on to the origin
        self._corners = corners.take(solid, 1)
        # A load is a weighted sum of a triangle's corners, and its ray passes inside where no weight is negative.
        # This matrix gives the weights: a row for each corner of each triangle, and a column for each force.
        self._to_weights = (normals.take(solid, 2) / volume[solid]).reshape(3, -1).T

    def intersect(self, loads: Array) -> Intersections:
        """`loads` has the rows N, Mx and My."""
        count = loads.shape[1]
        if not self._corners.size:
            return Intersections(*np.full((3, count), np.inf))
        if count > RAYS_AT_ONCE:
            parts = (self.intersect(loads[:, at : at + RAYS_AT_ONCE]) for at in range(0, count, RAYS_AT_ONCE))
            return Intersections(*np.concatenate(list(parts), axis=1))
        scaled = loads / self.scale
        length = np.abs(scaled).max(0)
        weights = (self._to_weights @ (scaled / length)).reshape(3, -1)  # by corner, and by triangle and load
        crossings = (weights.min(0) >= -EDGE_TOLERANCE).nonzero()[0]
        (triangle, ray), weights = np.divmod(crossings, count), weights.take(crossings, 1)
        total = weights.sum(0)
        utilisation, nearest = _nearest(ray, total * length[ray], count)
        row, column = np.divmod(self._corners.take(triangle, 1), len(self.angles))
        there = (np.array([self.angles[column], self.depth_parameters[row]]) * (weights / total)).sum(1)
        return Intersections(utilisation, *np.concatenate((there, [[np.nan], [np.nan]]), axis=1).take(nearest, 1))


def cross(u: Array, v: Array) -> Array:
    """The cross product along the first axis. numpy's own takes several times as long."""
    return np.array([u[1] * v[2] - u[2] * v[1], u[2] * v[0] - u[0] * v[2], u[0] * v[1] - u[1] * v[0]])
