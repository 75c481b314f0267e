"""A section as shapes and bars at x and y, seen from any angle.

An angle points to the compressed side: 0 compresses the face at +y, as a positive Mx does, and a quarter turn
that at +x. Lengths are in mm. Forces are the rows N, Mx and My, in N and Nmm, about the centroid of the gross section
and with compression positive.
"""

from dataclasses import dataclass
from functools import cached_property, lru_cache
from math import cos, sin
from typing import NamedTuple

import numpy as np

from xlconfine.errors import InputError, need
from xlconfine.member.column import Column
from xlconfine.member.load_case import Axis
from xlconfine.member.outline import Outline
from xlconfine.quantity import Array, Mask, Real

QUARTER_TURN = np.pi / 2
ANGLE_ROUNDING = 5e-13  # a second moment under this share of the first is none
ANGLE_OF = {Axis.X: 0.0, Axis.Y: QUARTER_TURN}


def direction(angle: Real) -> tuple[Array, Array]:
    """The sine and cosine of an angle, which are its parts along x and y; exactly zero square to a face."""
    return np.rint(np.sin(angle) * 1e15) / 1e15, np.rint(np.cos(angle) * 1e15) / 1e15


def in_plane(forces: Array, angle: Real) -> Array:
    """The rows N, and the moment in the direction of an angle."""
    sine, cosine = direction(angle)
    return np.array([forces[0], forces[1] * cosine + forces[2] * sine])


class Shape(NamedTuple):
    width: float
    depth: float
    is_round: bool

    def inset(self, distance: float) -> "Shape":
        return Shape(self.width - 2 * distance, self.depth - 2 * distance, self.is_round)

    def extreme_fibre(self, sine: Array, cosine: Array) -> Array:
        """The distance from the centre to the farthest fibre in a direction."""
        if self.is_round:
            return self.depth / 2 + 0 * sine
        return (self.width * np.abs(sine) + self.depth * np.abs(cosine)) / 2

    def encloses(self, x: Array, y: Array) -> Mask:
        """For each point, whether it lies strictly inside."""
        across, up = 2 * np.abs(x) / self.width, 2 * np.abs(y) / self.depth
        return (np.hypot(across, up) if self.is_round else np.maximum(across, up)) < 1

    def second_moment(self, axis: Axis) -> float:
        across, along = (self.width, self.depth) if axis is Axis.X else (self.depth, self.width)
        return across * along**3 * (np.pi / 64 if self.is_round else 1 / 12)


class Band(NamedTuple):
    """The concrete between two shapes; with no inner one, all the way to the centre."""

    outer: Shape
    inner: Shape | None = None

    @classmethod
    def of(cls, outline: Outline) -> "Band":
        shape, wall = Shape(outline.width, outline.depth, outline.is_circular), outline.wall_thickness
        return cls(shape, None if wall is None else shape.inset(wall))

    def between(self, outer: float, inner: float | None) -> "Band":
        """The concrete between two distances in from the outer face."""
        return Band(self.outer.inset(outer), None if inner is None else self.outer.inset(inner))

    def second_moment(self, axis: Axis) -> float:
        return self.outer.second_moment(axis) - (self.inner.second_moment(axis) if self.inner else 0.0)


class StrainPlanes(NamedTuple):
    """Planes of strain, positive in compression. Each part has an entry for each plane."""

    sine: Array  # of the angle to the compressed side
    cosine: Array
    centre: Array  # the strain at the centroid
    curvature: Array


class Layers(NamedTuple):
    """The bars that lie at one depth below the compressed face, taken together."""

    depth: Array
    area: Array
    x: Array
    y: Array


@dataclass(frozen=True, eq=False)
class Geometry:
    """The concrete, and the place and area of each bar."""

    concrete: Band
    x: Array
    y: Array
    area: Array
    has_x: bool = True  # bars that are given by depth alone stand on the y axis

    def need_x(self) -> None:
        if not self.has_x:
            raise InputError(
                "bar_depths gives no places across b, so these bars cannot take My or Vx: "
                "give them by count, or by bar_x, bar_y and bar_areas"
            )

    def depth(self, angle: Real) -> Array:
        """The overall depth, square to the neutral axis."""
        return 2 * self.concrete.outer.extreme_fibre(*direction(angle))

    def bar_depths(self, angle: Real) -> Array:
        """The depths below the most compressed fibre, by bar and angle."""
        sine, cosine = direction(angle)
        return self.concrete.outer.extreme_fibre(sine, cosine) - self.bar_heights(sine, cosine)

    def bar_heights(self, sine: Array, cosine: Array) -> Array:
        """The distances from the centroid towards the compressed side, by bar and angle."""
        return np.multiply.outer(self.x, sine) + np.multiply.outer(self.y, cosine)

    def layers(self, angle: float) -> Layers:
        """The bars in layers, from the compressed side down."""
        depths = self.bar_depths(angle)
        _, first, layer = np.unique(depths.round(6), return_index=True, return_inverse=True)
        area = np.bincount(layer, self.area).astype(float)
        x, y = (np.bincount(layer, self.area * places) / (area + 1e-300) for places in (self.x, self.y))
        return Layers(depths[first], area, x.round(9) + 0.0, y.round(9) + 0.0)

    def planes(self, angle: Real, top: Real, curvature: Array) -> StrainPlanes:
        """The planes that have the strain `top` at the most compressed fibre."""
        sine, cosine = direction(angle)
        return StrainPlanes(sine, cosine, top - curvature * self.concrete.outer.extreme_fibre(sine, cosine), curvature)

    def bar_strains(self, planes: StrainPlanes) -> Array:
        """The strains by bar and plane."""
        heights = self.x[:, None] * planes.sine + self.y[:, None] * planes.cosine
        return planes.centre + planes.curvature * heights

    def bar_forces(self, stress: Array) -> Array:
        """N, Mx and My of the bars, from a stress for each, or from stresses by bar and plane."""
        return np.array([self.area, self.area * self.y, self.area * self.x]) @ stress

    def is_symmetric_about(self, axis: Axis) -> bool:
        """Whether the bars are the same on both sides of an axis, so that the sign of its moment does not matter."""
        return self._symmetry[axis]

    def is_uniaxial(self, moment_angle: float) -> bool:
        """Whether a moment at this angle is about x or y alone, and keeps the neutral axis parallel to that axis."""
        if abs(sin(moment_angle)) < ANGLE_ROUNDING:
            return self.is_symmetric_about(Axis.Y)
        return abs(cos(moment_angle)) < ANGLE_ROUNDING and self.is_symmetric_about(Axis.X)

    @property
    def is_symmetric(self) -> bool:
        return all(self._symmetry.values())

    @property
    def distinct_quarters(self) -> tuple[int, int]:
        """The quarter turns between which the angles lie that symmetry does not repeat."""
        if self.is_symmetric_about(Axis.Y):
            return (0, 1) if self.is_symmetric_about(Axis.X) else (0, 2)
        return (-1, 1) if self.is_symmetric_about(Axis.X) else (0, 4)

    @cached_property
    def _symmetry(self) -> dict[Axis, bool]:
        def bars(x: Array, y: Array) -> list[list[float]]:
            return sorted(np.array([x, y, self.area]).T.round(5).tolist())

        as_given = bars(self.x, self.y)
        return {Axis.X: as_given == bars(self.x, -self.y), Axis.Y: as_given == bars(-self.x, self.y)}


@lru_cache(maxsize=256)
def spread_angles(shape: Shape, first: int, last: int, count: int, bias: float = 0.0) -> Array:
    """Angles between so many quarter turns, as evenly spread on an oblong as equal angles are on a square.

    A `bias`, up to 1, draws them towards the faces of a rectangle.
    """
    turn = np.linspace(first, last, count) * QUARTER_TURN
    sine, cosine = direction(turn if shape.is_round else turn - bias * direction(4 * turn)[0] / 4)
    angles = np.arctan2(sine * shape.depth, cosine * shape.width)
    return angles + 2 * np.pi * np.round((turn - angles) / (2 * np.pi))


def geometry_of(column: Column) -> Geometry:
    """One column's concrete and bars, from their places or from their counts."""
    concrete, bars = Band.of(column.outline), column.bars
    if bars.bar_areas is not None:
        area = np.array(bars.bar_areas)
        if bars.bar_depths is None:
            return Geometry(concrete, np.array(bars.bar_x), np.array(bars.bar_y), area)
        return Geometry(concrete, 0 * area, concrete.outer.depth / 2 - np.array(bars.bar_depths), area, has_x=False)
    if bars.count is None:
        counts = "bars" if column.outline.is_circular else "bars_b and bars_h"
        raise InputError(
            f"bending needs the bars' places: give {counts} with bar_dia and cover, or bar_depths and bar_areas"
        )
    rings = [_ring(column, bar_inset(column), need(bars.bar_dia, "bar_dia"), bars.count, bars.bars_b, bars.bars_h)]
    if bars.inner_count is not None:
        inset = need(column.outline.wall_thickness, "wall") - column.to_inner_bars - bars.inner_size / 2
        rings.append(_ring(column, inset, bars.inner_size, bars.inner_count, bars.inner_bars_b, bars.inner_bars_h))
    x, y, area = np.concatenate(rings, axis=1)
    return Geometry(concrete, x, y, area)


def _ring(column: Column, inset: float, size: float, count: float, on_b: float | None, on_h: float | None) -> Array:
    """The rows x, y and area of bars whose centres lie `inset` from the outer faces."""
    if on_b is None or on_h is None:  # one bar lies at the top, on the y axis
        across, up = direction(2 * np.pi * np.arange(count) / count)
    else:
        across, up = np.meshgrid(np.linspace(-1, 1, int(on_b)), np.linspace(1, -1, int(on_h)))
        on_a_face = (np.abs(across) == 1) | (np.abs(up) == 1)
        across, up = across[on_a_face], up[on_a_face]
    width, depth = column.outline.sides
    return np.array([(width / 2 - inset) * across, (depth / 2 - inset) * up, np.full(int(count), np.pi / 4 * size**2)])


def bar_inset(column: Column) -> float:
    """The distance from a face to the centres of the bars along it."""
    return need(column.ties.cover, "cover") + (column.ties.tie_dia or 0.0) + need(column.bars.bar_dia, "bar_dia") / 2
