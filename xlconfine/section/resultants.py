"""The stress resultants N and M in closed form, for bending about x or y. Units and signs are those of `section`.

Let F be the integral of a law's stress over strain, and G that of F. At a curvature k, each edge of a zone, at the
height y and with a step w in width, adds

    w F/k to N, and w (y F/k - G/k^2) to M,

where F and G are taken at the strain of that edge. So there are no fibres, and no error from their size.
"""

from itertools import accumulate, pairwise
from typing import NamedTuple

import numpy as np

from xlconfine.quantity import Array, Real
from xlconfine.section.edges import Edges
from xlconfine.section.geometry import Layers
from xlconfine.section.laws import CompressionZone, Law
from xlconfine.section.steel import Steel

NEARLY_UNIFORM = 1e-6  # with less strain across the depth, differences of integrals drown in rounding
_M = 1  # among N and M
_G0 = 4  # among the terms of the table: the start of a segment, F0, F1, F2 and G0


class EdgedZone(NamedTuple):
    edges: Edges
    law: Law


class Resultants:
    """The edges of all zones, and then the layers of bars, are the rows of one array, since numpy's time goes per call.

    The planes of strain are its columns.
    """

    def __init__(
        self, depth: float, zones: tuple[EdgedZone, ...], bars: Layers, steel: Steel, displaced: Law | None
    ) -> None:
        self.depth, self.zones, self.steel, self.displaced = depth, zones, steel, displaced
        self.top_bar_depth = bars.depth.min()
        self._tabulate()
        row_counts = [len(zone.edges.heights) for zone in zones] + [len(bars.depth)]
        *zone_rows, self._bar_rows = (slice(*ends) for ends in pairwise(accumulate(row_counts, initial=0)))
        self._brittle = [(rows, law) for rows, (_, law) in zip(zone_rows, zones, strict=True) if law.is_brittle]
        # For each row, where the segments of its material start in the table.
        self._offsets = (len(self.corners) * np.arange(len(row_counts))).repeat(row_counts)[:, None]
        heights = np.concatenate([*(zone.edges.heights for zone in zones), depth / 2 - bars.depth])
        self._depths = (depth / 2 - heights)[:, None]
        self._width_steps = np.concatenate([*(zone.edges.width_steps for zone in zones), np.zeros(len(bars.area))])
        bar_areas = np.zeros(len(heights))
        bar_areas[self._bar_rows] = bars.area
        # These sum the rows to the N and M of the concrete, and to those of the bars.
        self._weights = np.array([self._width_steps, self._width_steps * heights, bar_areas, bar_areas * heights])
        _, _, self._bar_area, self._bar_first_moment = self._weights.sum(1).tolist()
        self._zone_areas = [zone.edges.area for zone in zones]

    def _tabulate(self) -> None:
        """Tables F and G as polynomials, for each material and each segment between the corners of all the laws.

        At a strain x past the start of a segment, F = F0 + F1 x + F2 x^2 and G = G0 + F0 x + F1 x^2/2 + F2 x^3/3.
        """
        laws, steel = [zone.law for zone in self.zones], -1  # the steel is the last material
        corners = np.concatenate([[-1.0], self.steel.strains, *(law.strains for law in laws)])
        corners.sort()
        self.corners = corners = corners[np.concatenate(([True], corners[1:] > corners[:-1]))]
        table = np.zeros((5, len(laws) + 1, len(corners)))  # (terms, materials, segments)
        start, F0, F1, F2, G0 = table
        start[:] = corners
        for material, law in enumerate(laws):
            F1[material] = law.stress(corners)
        F1[steel] = self.steel.stress(corners)
        if self.displaced is not None and not self.displaced.is_brittle:
            F1[steel] -= self.displaced.stress(corners)
        self._net_bar_stress = F1[steel].copy()
        width, stress = corners[1:] - corners[:-1], F1[:, :-1]
        half_rise = (F1[:, 1:] - stress) / 2
        F2[:, :-1] = half_rise / width
        F0[:, 1:] = (width * (stress + half_rise)).cumsum(1)
        G0[:, 1:] = (width * (F0[:, :-1] + width * (stress / 2 + half_rise / 3))).cumsum(1)
        # A bar needs its stress, not an integral, so for the steel F is the stress.
        F0[steel], F1[steel], F2[steel] = self._net_bar_stress, 2 * F2[steel], 0.0
        self._table, self._segment_numbers = table.reshape(5, -1), np.arange(float(len(corners)))
        self._table_without_G = self._table[:-1]

    def __call__(self, top: Real, curvature: Array, with_moment: bool) -> Array:
        """The row N, and the row M if that is asked for, for a row of planes."""
        is_uniform = np.abs(curvature) < NEARLY_UNIFORM / self.depth
        any_uniform = np.count_nonzero(is_uniform)
        F, G = self._integrals(top, curvature, with_moment)
        count = 2 if with_moment else 1
        sums = (self._weights @ F).reshape(2, 2, -1)  # (concrete or bars, N or M, planes)
        concrete, bars = sums[0, :count], sums[1, :count]
        divisor = np.where(is_uniform, 1.0, curvature) if any_uniform else curvature
        if G is not None:
            concrete[_M] -= self._width_steps @ G / divisor
        concrete /= divisor
        if any_uniform:
            tops = (top + 0 * curvature)[is_uniform]
            concrete[:, is_uniform] = self._nearly_uniform(tops, curvature[is_uniform])[:count]
        return concrete + bars

    def _integrals(self, top: Real, curvature: Array, with_G: bool) -> tuple[Array, Array | None]:
        """F, and G if that is asked for, as (rows, planes)."""
        strain = full_strain = top - self._depths * curvature
        if self._brittle:  # past its failure strain a law adds nothing to F
            compression, strain = self._compression_zone(top, curvature), full_strain.copy()
            for rows, law in self._brittle:
                np.minimum(strain[rows], law.failure_strain(compression), out=strain[rows])
        # interp starts each search from the last, which makes it quicker here than searchsorted.
        segment = np.interp(strain, self.corners, self._segment_numbers).astype(np.intp) + self._offsets
        terms = (self._table if with_G else self._table_without_G).take(segment, 1)
        start, F0, F1, F2 = terms[0], terms[1], terms[2], terms[3]  # quicker than unpacking an array
        x = strain - start
        F = F0 + x * (F1 + x * F2)
        G = terms[_G0] + x * (F0 + x * (F1 / 2 + x * F2 / 3)) if with_G else None
        for rows, law in self._brittle:
            past_peak, lost_stress = law.softening(strain[rows], compression)
            F[rows] -= lost_stress * past_peak / 2
            if G is not None:
                G[rows] += F[rows] * (full_strain[rows] - strain[rows]) - lost_stress * past_peak**2 / 6
            if law is self.displaced:
                F[self._bar_rows] -= law.stress(strain[self._bar_rows], compression)
        return F, G

    def _nearly_uniform(self, top: Array, curvature: Array) -> Array:
        """The concrete's N and M, with each zone as two fibres at its radius of gyration: exact for a linear law."""
        compression = self._compression_zone(top, curvature) if self._brittle else None
        if not np.count_nonzero(curvature):
            return np.array([self._concrete_force(top, compression), 0 * top])
        N, M, mid_strain = np.zeros(len(top)), np.zeros(len(top)), top - curvature * self.depth / 2
        for (edges, law), area in zip(self.zones, self._zone_areas, strict=True):
            radius = np.sqrt(edges.second_moment / area)
            upper, lower = (law.stress(mid_strain + height * curvature, compression) for height in (radius, -radius))
            N, M = N + area / 2 * (upper + lower), M + area / 2 * radius * (upper - lower)
        return np.array([N, M])

    def _concrete_force(self, strain: Array, compression: CompressionZone | None) -> Real:
        """The concrete's N under each uniform strain."""
        zones = zip(self.zones, self._zone_areas, strict=True)
        return sum(area * zone.law.stress(strain, compression) for zone, area in zones)

    def _compression_zone(self, top: Real, curvature: Real) -> CompressionZone:
        return CompressionZone.of(top, curvature, self.depth, self.top_bar_depth)

    def uniform(self, strain: Array) -> tuple[Array, Array]:
        """N and M under each uniform strain."""
        compression = CompressionZone(0.0, self.depth, self.top_bar_depth) if self._brittle else None
        bar_stress = np.interp(strain, self.corners, self._net_bar_stress)
        if self.displaced is not None and self.displaced.is_brittle:
            bar_stress -= self.displaced.stress(strain, compression)
        bars_are_centred = abs(self._bar_first_moment) <= 1e-9 * self._bar_area * self.depth
        N = self._concrete_force(strain, compression) + self._bar_area * bar_stress
        return N, (0.0 if bars_are_centred else self._bar_first_moment) * bar_stress
