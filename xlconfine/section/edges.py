"""Areas of concrete as the heights at which their width steps, for bending about x or y. Lengths are in mm.

A force is then a sum of a law's integrals at those heights: exact for rectangles, with no fibres.
"""

from typing import NamedTuple

import numpy as np

from xlconfine.quantity import Array
from xlconfine.section.geometry import Band, Shape

# Gauss-Chebyshev points: a disc's area and second moment are exact, and a kinked law's force within 0.05 %.
DISC_STEPS = 40
_COSINES = np.cos((np.arange(DISC_STEPS) + 0.5) * np.pi / DISC_STEPS)
_TOP_AND_BOTTOM = np.array([1.0, -1.0])


class Edges(NamedTuple):
    """The steps in width of an area that is symmetric about mid-depth. Each part has an entry for each step."""

    heights: Array  # above mid-depth
    width_steps: Array  # the gain in width, going down past each height

    @property
    def area(self) -> float:
        return float(self.width_steps @ self.heights)

    @property
    def second_moment(self) -> float:
        return float(self.width_steps @ self.heights**3) / 3


def edges_of(band: Band, about_y: bool) -> Edges:
    """The edges of an area of concrete. Those of a hole count negatively."""
    outer = _edges(band.outer, about_y)
    if band.inner is None:
        return outer
    inner = _edges(band.inner, about_y)
    return Edges(
        np.concatenate((outer.heights, inner.heights)), np.concatenate((outer.width_steps, -inner.width_steps))
    )


def _edges(shape: Shape, about_y: bool) -> Edges:
    if shape.is_round:
        return Edges(shape.depth / 2 * _COSINES, np.pi / DISC_STEPS * shape.depth * _COSINES)
    width, depth = (shape.depth, shape.width) if about_y else (shape.width, shape.depth)
    return Edges(depth / 2 * _TOP_AND_BOTTOM, width * _TOP_AND_BOTTOM)
