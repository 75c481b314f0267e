"""A section, and the axial force and moment that a plane of strain gives it.

A plane of strain is `top`, the strain at the top face, and the curvature in 1/mm. Both are positive when they compress
that face, which is the one that the section's angle points to. Depths are in mm below it. N is in newtons,
compression positive, and M in Nmm about the centroid of the gross section, positive where it compresses the top.
"""

from dataclasses import dataclass, replace
from functools import cached_property, partial
from typing import NamedTuple

import numpy as np

from xlconfine.quantity import Array, Real
from xlconfine.section.edges import edges_of
from xlconfine.section.geometry import Band, Geometry, Layers, direction, in_plane
from xlconfine.section.laws import STEP_WIDTH, CompressionZone, Law
from xlconfine.section.resultants import EdgedZone, Resultants
from xlconfine.section.steel import Steel
from xlconfine.section.strips import concrete_forces


class StrainLimit(NamedTuple):
    """A strain at which something happens to the fibre at one depth, such as yield, spalling or rupture."""

    depth: float
    strain: float

    def excess(self, top: Array, curvature: Array) -> Array:
        """The fibre's strain over the limit, less 1: positive once it is passed, in compression or in tension."""
        return (top - curvature * self.depth if self.depth else top) / self.strain - 1


class UniformState(NamedTuple):
    """A state of uniform strain. M is zero unless the bars are unsymmetric."""

    strain: float
    N: float
    M: float


class Plane(NamedTuple):
    top: float
    curvature: float


class _UniformStates(NamedTuple):
    """The parts of `UniformState`, with an entry for each of some rising strains."""

    strain: Array
    N: Array
    M: Array

    def at(self, index: int) -> UniformState:
        return UniformState(*(float(values[index]) for values in self))


class Zone(NamedTuple):
    """An area of concrete that has one law: the core, or some cover."""

    band: Band
    law: Law


@dataclass(frozen=True, eq=False)
class Section:
    """A section seen from one angle, with the laws of its concrete and bars, and their strain limits."""

    geometry: Geometry
    angle: float
    zones: tuple[Zone, ...]
    steel: Steel
    displaced: Law | None  # the concrete that the bars displace, where it is deducted
    limit: StrainLimit  # the concrete's ultimate strain, and the depth at which it applies
    ends: str  # what sets that strain, in words
    cover_crushing: StrainLimit | None = None  # where cover starts to spall by itself
    buckling_spalls_cover: bool = False
    is_block: bool = False  # its laws hold only with the concrete at its limit

    @cached_property
    def depth(self) -> float:
        """The overall depth, square to the neutral axis."""
        return float(self.geometry.depth(self.angle))

    @cached_property
    def bars(self) -> Layers:
        return self.geometry.layers(self.angle)

    def axial(self, top: Real, curvature: Array) -> Array:
        """N, for arrays of planes that broadcast."""
        return self._integrate(top, curvature, with_moment=False)[0]

    def forces(self, top: Real, curvature: Array) -> Array:
        """The rows N and M, for arrays of planes that broadcast. Both are NaN where the curvature is."""
        missing = np.isnan(curvature)
        if not np.count_nonzero(missing):
            return self._integrate(top, curvature, with_moment=True)
        forces = self._integrate(
            np.where(missing, 0.0, top), np.where(missing, 1 / self.depth, curvature), with_moment=True
        )
        return np.where(missing, np.nan, forces)

    def _integrate(self, top: Real, curvature: Array, with_moment: bool) -> Array:
        """The row N, and the row M if that is asked for. Each has the shape of the planes."""
        integrate = self._resultants if self._has_closed_form else self._in_strips
        if curvature.ndim == 1 and np.ndim(top) <= 1:
            return integrate(top, curvature, with_moment)
        zero = np.zeros(np.broadcast(top, curvature).shape)
        return integrate((top + zero).ravel(), (curvature + zero).ravel(), with_moment).reshape(-1, *zero.shape)

    def _in_strips(self, top: Real, curvature: Array, with_moment: bool) -> Array:
        """The rows N and M at any angle, by Gauss quadrature over strips of the concrete."""
        return in_plane(self.biaxial_forces(top, curvature), self.angle)

    def biaxial_forces(self, top: Real, curvature: Array) -> Array:
        """The rows N, Mx and My, for a row of planes whose curvature is not negative."""
        planes = self.geometry.planes(self.angle, top, curvature)
        compression = CompressionZone.of(top, curvature, self.depth, self.buckling.depth)
        strain = self.geometry.bar_strains(planes)
        displaced = 0.0 if self.displaced is None else self.displaced.stress(strain, compression)
        forces = self.geometry.bar_forces(self.steel.stress(strain) - displaced)
        for band, law in self.zones:
            stress = partial(law.stress, compression=compression)
            forces += concrete_forces(band, planes, stress, law.kinks(compression))
        return forces

    @cached_property
    def _has_closed_form(self) -> bool:
        """Whether `Resultants` applies: to a circle, or with the neutral axis parallel to a face."""
        sine, cosine = direction(self.angle)
        return bool(sine * cosine == 0) or self.geometry.concrete.outer.is_round

    @cached_property
    def _resultants(self) -> Resultants:
        """The closed-form integrator. At a skew angle it serves only for uniform strain, which has no direction."""
        _, cosine = direction(self.angle)
        about_y = bool(cosine == 0)
        zones = tuple(EdgedZone(edges_of(band, about_y), law) for band, law in self.zones)
        return Resultants(self.depth, zones, self.bars, self.steel, self.displaced)

    @cached_property
    def _uniform_states(self) -> _UniformStates:
        """The states at every corner of the laws, from the rupture of the bars to the concrete's limit."""
        low, high, strains = -self.steel.rupture_strain, self.limit.strain, self._resultants.corners
        compression = CompressionZone(0.0, self.depth, self.buckling.depth)
        for law in (zone.law for zone in self.zones if zone.law.is_brittle):
            either_side = law.failure_strain(compression) + np.array([-STEP_WIDTH, 1e-15])
            strains = np.sort(np.append(strains, either_side))
        strains = np.concatenate(([low], strains[strains.searchsorted(low) : strains.searchsorted(high)], [high]))
        return _UniformStates(strains, *self._resultants.uniform(strains))

    @cached_property
    def squash(self) -> UniformState:
        """The squash load: the greatest N under uniform strain. The laws are polylines, so it is at a corner."""
        states = self._uniform_states
        return states.at(-1 if self.is_block else int(states.N.argmax()))

    @cached_property
    def pure_tension(self) -> UniformState:
        """The state with every bar at its rupture strain."""
        return self._uniform_states.at(0)

    def uniform_state_under(self, N: float) -> UniformState:
        """The state that a load between pure tension and the squash load gives before any bending."""
        if N == 0:
            return UniformState(0.0, 0.0, 0.0)
        after = int((self._uniform_states.N >= N).argmax())
        strains, loads, moments = (values[after - 1 : after + 1] for values in self._uniform_states)
        return UniformState(np.interp(N, loads, strains), N, np.interp(N, loads, moments))

    @cached_property
    def softens_from(self) -> float:
        """The least strain at which any material loses stress."""
        return min(self.steel.buckling_strain, *(zone.law.softens_from for zone in self.zones))

    @cached_property
    def rupture(self) -> StrainLimit:
        """The rupture of the deepest bars. Its strain is negative."""
        return StrainLimit(max(self.bars.depth.tolist()), -self.steel.rupture_strain)

    @cached_property
    def buckling(self) -> StrainLimit:
        """The buckling of the top bars. Its strain is infinite where they do not buckle."""
        return StrainLimit(min(self.bars.depth.tolist()), self.steel.buckling_strain)

    @cached_property
    def spalling(self) -> list[StrainLimit]:
        """The limits at the first of which the cover starts to spall."""
        limits = [self.buckling] if self.buckling_spalls_cover else []
        return limits if self.cover_crushing is None else [*limits, self.cover_crushing]

    @cached_property
    def failure_plane(self) -> Plane:
        """The plane at which the concrete reaches its limit just as the deepest bars rupture."""
        curvature = (self.limit.strain - self.rupture.strain) / (self.rupture.depth - self.limit.depth)
        return Plane(self.limit.strain + curvature * self.limit.depth, curvature)

    @cached_property
    def is_symmetric(self) -> bool:
        """Whether the bars are the same seen from either face."""
        depth, area = self.bars.depth, self.bars.area
        return bool(np.abs(depth + depth[::-1] - self.depth).max() + np.abs(area - area[::-1]).max() < 1e-6)

    @cached_property
    def _upside_down(self) -> "Section":
        return replace(self, angle=self.angle + np.pi)

    def facing(self, sign: float) -> "Section":
        """The section turned so that a moment of this sign compresses its top."""
        return self if sign > 0 or self.is_symmetric else self._upside_down
