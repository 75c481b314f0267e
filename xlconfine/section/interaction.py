"""The N-M interaction diagram of a section under a research model, at any angle of the neutral axis.

N is in newtons, compression positive, and moments are in Nmm. Angles are those of `geometry`.
"""

from functools import cached_property
from typing import NamedTuple

import numpy as np

from xlconfine.member.column import Column
from xlconfine.quantity import Array, Indices, Mask
from xlconfine.section.build import build_block_section, build_section
from xlconfine.section.concrete import Materials
from xlconfine.section.diagram import BENDING, TENSION, Diagram
from xlconfine.section.geometry import direction, in_plane
from xlconfine.section.interaction_surface import InteractionSurface, MeshSpacing
from xlconfine.section.nm_methods import BlockMethod, PeakMethod, StrainMethod
from xlconfine.section.options import SectionOptions
from xlconfine.section.section import Section
from xlconfine.section.stress_block import strain_at_gamma

SQUASH = "squash load"
KEPT_ANGLES = 48
METHODS = {"peak": PeakMethod, "strain": StrainMethod, "block": BlockMethod}
AT_END = 1e-6  # of the squash load: a load this near an end of the diagram is at it
_MOMENTS = slice(1, None)  # Mx and My, among N, Mx and My


def method_of(column: Column) -> str:
    """The key in `METHODS`: as chosen, or else "strain" where a strain limit is given, and "peak" where none is."""
    has_strain_limit = "eps_cm" in column.given or "gamma" in column.given
    return SectionOptions.of(column).nm_method or ("strain" if has_strain_limit else "peak")


def resisting_section(materials: Materials, angle: float = 0.0, axial_only: bool = False) -> Section:
    """The section that the column's method works on. No resistance counts on concrete in tension."""
    method, options = method_of(materials.column), materials.options
    if options.tension_stiffening:
        materials = materials.with_options(tension_stiffening=False)
    if method == "peak":
        return build_section(materials, angle, None, axial_only)
    strain = options.eps_cm or strain_at_gamma(materials.core, options.gamma)
    return (build_block_section if method == "block" else build_section)(materials, angle, strain, axial_only)


class Interaction:
    """The diagram with the neutral axis square to one angle. Moments are signed, and `sign` picks a side of it."""

    def __init__(self, materials: Materials, angle: float) -> None:
        self.section, self.method = resisting_section(materials, angle), method_of(materials.column)
        self.tension, self.squash = self.section.pure_tension, self.section.squash
        self._solvers: dict[Section, StrainMethod] = {}

    def _solver(self, sign: int) -> StrainMethod:
        """The column's method, on the section turned so that a moment of this sign compresses its top."""
        section = self.section.facing(sign)
        if section not in self._solvers:
            self._solvers[section] = METHODS[self.method](section)
        return self._solvers[section]

    def _is_between_ends(self, N: Array) -> Mask:
        return (N > self.tension.N + AT_END * self.squash.N) & (N < self.squash.N * (1 - AT_END))

    def moments(self, N: Array, sign: int) -> Array:
        """The moment resistance on one side, under each N from pure tension to the squash load."""
        tension, squash = self.tension, self.squash
        M, inner = np.interp(N, (tension.N, squash.N), (tension.M, squash.M)), self._is_between_ends(N)
        if inner.any():
            # Far down a falling branch the moment can change sign, and the two sides must not cross.
            M[inner] = sign * np.maximum(self._solver(sign).states(N[inner]).M, sign * M[inner])
        return M + 0.0

    def points(self, N: Array) -> Array:
        """The rows N, Mx and My of the positive side, under each N."""
        section, (sine, cosine) = self.section, direction(self.section.angle)
        if section.geometry.is_uniaxial(section.angle):
            M = self.moments(N, 1)
            return np.array([N, M * cosine, M * sine])
        # As in `moments`, no point lies inside the straight line between the two ends.
        _, *end_moments = section.biaxial_forces(np.array([self.tension.strain, self.squash.strain]), np.zeros(2))
        points = np.array([N, *(np.interp(N, (self.tension.N, self.squash.N), moments) for moments in end_moments)])
        inner = np.flatnonzero(self._is_between_ends(N))
        if len(inner):
            M, top, curvature = self._solver(1).states(N[inner])
            _, on_the_line = in_plane(points[:, inner], section.angle)
            outside = on_the_line < M
            points[_MOMENTS, inner[outside]] = section.biaxial_forces(top[outside], curvature[outside])[_MOMENTS]
        return points

    def side(self, count: int, sign: int) -> tuple[Array, Array, list[str]]:
        """N, M and the name of so many points from pure tension to the squash load. Most names are empty."""
        low, high = self.tension.N, self.squash.N
        named = {low: [TENSION], high: [SQUASH]}
        for name, load in {BENDING: 0.0, **self._solver(sign).named_loads}.items():
            if low < load < high:
                same = next((known for known in named if abs(known - load) < 1e-4 * high), load)
                named.setdefault(same, []).append(name)
        loads = np.linspace(low, high, count).tolist()
        free = list(range(1, count - 1))
        _, _, *named_between = named
        for load in named_between:  # each takes the place of the nearest evenly spaced load
            nearest = min(free, key=lambda index: abs(loads[index] - load))
            free.remove(nearest)
            loads[nearest] = load
        loads.sort()
        N = np.array(loads)
        return N, self.moments(N, sign), ["; ".join(named.get(load, ())) for load in loads]

    def loop(self, points: int) -> Diagram:
        """The whole diagram, up the positive side and down the negative. An even count has the squash load on both."""
        count, shared = (points + 1) // 2, points % 2
        N, M, names = self.side(count, 1)
        back_N, back_M, back_names = (N, 0.0 - M, names) if self.section.is_symmetric else self.side(count, -1)
        back = slice(count - 1 - shared, None, -1)
        return Diagram(np.append(N, back_N[back]), np.append(M, back_M[back]), names + back_names[back])


class _Meridians(NamedTuple):
    """The `SurfaceNumbers` of a research model. Each angle has a section of its own, so there are none to stack."""

    surface: "ModelSurface"

    def forces(self, sections: Indices, angle: Array, depth_parameter: Array) -> Array:
        forces = np.empty((3, *depth_parameter.shape))
        for each in set(angle.tolist()):
            own = depth_parameter[:, angle == each]
            forces[:, :, angle == each] = self.surface.on_meridian(each, own.ravel()).reshape(3, *own.shape)
        return forces


class ModelSurface(InteractionSurface):
    """A research model's interaction surface. The depth parameter is the share of the way from the least N up."""

    precision = 1e-6  # to which a method balances its load
    zooms = 2

    def __init__(self, materials: Materials) -> None:
        self.materials, self._interactions = materials, {0.0: Interaction(materials, 0.0)}
        about_x = self._interactions[0.0]
        super().__init__(about_x.section.geometry)
        self.numbers = _Meridians(self)
        self._least_N, self._N_range = about_x.tension.N, about_x.squash.N - about_x.tension.N
        pure_bending = -self._least_N / self._N_range
        self.diagram_depths = np.union1d(np.sin(np.linspace(0.0, np.pi / 2, 25)) ** 2, pure_bending)
        self.spacings = [MeshSpacing(9, self.diagram_depths, bias=0.75, tolerance=0.05)]

    def facing(self, angle: float) -> Interaction:
        """The diagram with the compressed side at this angle."""
        if angle not in self._interactions:
            if len(self._interactions) > KEPT_ANGLES:
                self._interactions.popitem()
            self._interactions[angle] = Interaction(self.materials, angle)
        return self._interactions[angle]

    def on_meridian(self, angle: float, depth_parameters: Array) -> Array:
        """The rows N, Mx and My. Each end is one point for all angles, or a load could slip through the rounding."""
        points = self.facing(angle).points(self._least_N + self._N_range * depth_parameters)
        for end, shared in zip((0.0, 1.0), self._ends.T, strict=True):
            is_at_end = depth_parameters == end
            if np.abs(points[:, is_at_end].T - shared).max(initial=0.0) <= 1e-6 * np.abs(points).max():
                points[:, is_at_end] = shared[:, None]
        return points

    @cached_property
    def _ends(self) -> Array:
        """The rows N, Mx and My, at pure tension and at the squash load."""
        return self.facing(0.0).points(self._least_N + self._N_range * np.array([0.0, 1.0]))

    def uniaxial_moment(self, angle: float, N: Array) -> Array:
        points = np.array([self._point_at(angle, load) for load in N.tolist()]).reshape(-1, 3)
        _, M = in_plane(points.T, angle)
        return M

    def moments_at(self, angles: Array, N: float) -> Array:
        return np.array([self._point_at(angle, N)[_MOMENTS] for angle in angles.tolist()]).T

    def _point_at(self, angle: float, N: float) -> Array:
        """N, Mx and My at one axial load; NaN past either end."""
        is_within = -1e-12 <= (N - self._least_N) / self._N_range <= 1 + 1e-12
        return self.facing(angle).points(np.array([N]))[:, 0] if is_within else np.full(3, np.nan)
