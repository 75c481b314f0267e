"""The forces in concrete under planes of strain at any angle, summed over strips parallel to the neutral axis.

The strips stand at Gauss points, between the heights at which the stress or the outline turns a corner. So a
rectangle is exact under a block, a line or a parabola, and there are no fibres to size. A height is measured from the
centroid towards the compressed side.
"""

from collections.abc import Callable, Sequence
from functools import cache
from typing import NamedTuple

import numpy as np

from xlconfine.quantity import Array, Real
from xlconfine.section.geometry import Band, Shape, StrainPlanes

Stress = Callable[[Array], Real]  # of strains that have the planes along their last axis
CIRCLE_GAUSS_POINTS = 10


class _Strips(NamedTuple):
    """Each part has the shape (pieces, Gauss points, planes)."""

    height: Array
    area: Array
    offset: Real  # of a strip's centre, along the neutral axis


def concrete_forces(
    band: Band, planes: StrainPlanes, stress: Stress, kinks: Sequence[Real], gauss_points: int = 4
) -> Array:
    """The rows N, Mx and My in N and Nmm, compression positive, with an entry for each plane.

    The concrete carries nothing below the first of the strains `kinks`, and its law is smooth between them.
    """
    forces = _shape_forces(band.outer, planes, stress, kinks, gauss_points)
    return forces if band.inner is None else forces - _shape_forces(band.inner, planes, stress, kinks, gauss_points)


def _shape_forces(shape: Shape, planes: StrainPlanes, stress: Stress, kinks: Sequence[Real], points: int) -> Array:
    sine, cosine, centre, curvature = planes
    top = shape.extreme_fibre(sine, cosine)
    bounds = [(kink - centre) / np.maximum(curvature, 1e-30) for kink in kinks]
    if not shape.is_round and (sine * cosine).any():  # square to a face, the corners lie at the top and the bottom
        corner = (shape.depth * np.abs(cosine) - shape.width * np.abs(sine)) / 2
        bounds += [corner, -corner]
    heights = np.empty((1 + len(bounds), len(centre)))  # by bound and plane
    for row, bound in enumerate((top, *bounds)):
        heights[row] = bound
    heights = np.minimum(np.maximum(heights, np.maximum(bounds[0], -top)), top)
    heights.sort(axis=0)
    height, area, offset = _disc(top, heights) if shape.is_round else _rectangle(shape, sine, cosine, heights, points)
    force = area * stress(centre + curvature * height)
    along, across = (force * height).sum((0, 1)), (force * offset).sum((0, 1))
    return np.array([force.sum((0, 1)), along * cosine - across * sine, along * sine + across * cosine])


@cache
def _gauss_rule(count: int) -> tuple[Array, Array]:
    """The points and weights on 0 to 2, as columns."""
    points, weights = np.polynomial.legendre.leggauss(count)
    return 1 + points[:, None], weights[:, None]


def _gauss_points(bounds: Array, count: int) -> tuple[Array, Array]:
    """The points between each two rows of `bounds`, and their weights."""
    points, weights = _gauss_rule(count)
    half = (bounds[1:] - bounds[:-1])[:, None] / 2
    return bounds[:-1, None] + half * points, half * weights


def _disc(radius: Array, heights: Array) -> _Strips:
    """It is integrated over the angle round the rim, in which a circle's width is smooth."""
    turn, weight = _gauss_points(np.arcsin(heights / radius), CIRCLE_GAUSS_POINTS)
    height = radius * np.sin(turn)
    return _Strips(height, 2 * (radius**2 - height**2) * weight, 0.0)


def _rectangle(shape: Shape, sine: Array, cosine: Array, heights: Array, points: int) -> _Strips:
    """Each strip runs to whichever side it meets first."""
    height, weight = _gauss_points(heights, points)
    s, c = np.maximum(np.abs(sine), 1e-13), np.maximum(np.abs(cosine), 1e-13)
    along_x, along_y, half_width, half_depth = height * s, height * c, shape.width / 2, shape.depth / 2
    right = np.minimum((half_width - along_x) / c, (half_depth + along_y) / s)
    left = np.maximum((-half_width - along_x) / c, (along_y - half_depth) / s)
    return _Strips(height, (right - left) * weight, (left + right) * (np.sign(sine * cosine) / 2))
