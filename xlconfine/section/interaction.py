"""The N-M diagram of a section under a research model, at any angle."""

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
from xlconfine.section.options import SectionOptions
from xlconfine.section.routes import BlockRoute, PeakRoute, StrainRoute
from xlconfine.section.section import Section
from xlconfine.section.stress_block import strain_at_gamma

SQUASH = "squash load"
KEPT_ANGLES = 48
ROUTES = {"peak": PeakRoute, "strain": StrainRoute, "block": BlockRoute}
AT_END = 1e-6  # of the squash load: a load this near an end of the diagram is at it


def method_of(column: Column) -> str:
    return SectionOptions.of(column).nm_method or ("peak" if column.given.isdisjoint(("eps_cm", "gamma")) else "strain")


def resisting_section(materials: Materials, angle: float = 0.0, axial_only: bool = False) -> Section:
    """The section of the column's route. No resistance counts on concrete in tension."""
    method, options = method_of(materials.column), materials.options
    if options.tension_stiffening:
        materials = materials.with_options(tension_stiffening=False)
    if method == "peak":
        return build_section(materials, angle, None, axial_only)
    strain = options.eps_cm or strain_at_gamma(materials.core, options.gamma)
    return (build_block_section if method == "block" else build_section)(materials, angle, strain, axial_only)


class Interaction:
    """With the neutral axis square to one angle. Moments are signed, and `sign` picks the side of the diagram."""

    def __init__(self, materials: Materials, angle: float) -> None:
        self.section, self.method = resisting_section(materials, angle), method_of(materials.column)
        self.tension, self.squash = self.section.pure_tension, self.section.squash
        self._routes: dict[Section, StrainRoute] = {}

    def _route(self, sign: int) -> StrainRoute:
        section = self.section.facing(sign)
        if section not in self._routes:
            self._routes[section] = ROUTES[self.method](section)
        return self._routes[section]

    def _is_inner(self, N: Array) -> Mask:
        return (N > self.tension.N + AT_END * self.squash.N) & (N < self.squash.N * (1 - AT_END))

    def moments(self, N: Array, sign: int) -> Array:
        """For loads from pure tension to the squash load."""
        tension, squash = self.tension, self.squash
        M, inner = np.interp(N, (tension.N, squash.N), (tension.M, squash.M)), self._is_inner(N)
        if inner.any():
            # Far down a falling branch the moment can change sign, and the two sides must not cross.
            M[inner] = sign * np.maximum(self._route(sign).states(N[inner])[0], sign * M[inner])
        return M + 0.0

    def points(self, N: Array) -> Array:
        """The rows N, Mx and My of the positive side."""
        section, (sine, cosine) = self.section, direction(self.section.angle)
        if section.geometry.is_uniaxial(section.angle):
            M = self.moments(N, 1)
            return np.array([N, M * cosine, M * sine])
        ends = section.biaxial_forces(np.array([self.tension.strain, self.squash.strain]), np.zeros(2))
        points = np.array([N, *(np.interp(N, (self.tension.N, self.squash.N), moments) for moments in ends[1:])])
        inner = np.flatnonzero(self._is_inner(N))
        if len(inner):
            M, top, curvature = self._route(1).states(N[inner])
            bends = in_plane(points[:, inner], section.angle)[1] < M
            points[1:, inner[bends]] = section.biaxial_forces(top[bends], curvature[bends])[1:]
        return points

    def side(self, count: int, sign: int) -> tuple[Array, Array, list[str]]:
        """Points from pure tension to the squash load, with the names of those that have one."""
        low, high = self.tension.N, self.squash.N
        named = {low: [TENSION], high: [SQUASH]}
        for name, load in {BENDING: 0.0, **self._route(sign).landmarks}.items():
            if low < load < high:
                same = next((known for known in named if abs(known - load) < 1e-4 * high), load)
                named.setdefault(same, []).append(name)
        loads = np.linspace(low, high, count).tolist()
        free = list(range(1, count - 1))
        for load in list(named)[2:]:
            nearest = min(free, key=lambda index: abs(loads[index] - load))
            free.remove(nearest)
            loads[nearest] = load
        loads.sort()
        N = np.array(loads)
        return N, self.moments(N, sign), ["; ".join(named.get(load, ())) for load in loads]

    def loop(self, points: int) -> Diagram:
        """Up the positive side and down the negative. An even count has the squash load on both."""
        count, shared = (points + 1) // 2, points % 2
        N, M, names = self.side(count, 1)
        back_N, back_M, back_names = (N, 0.0 - M, names) if self.section.is_symmetric else self.side(count, -1)
        back = slice(count - 1 - shared, None, -1)
        return Diagram(np.append(N, back_N[back]), np.append(M, back_M[back]), names + back_names[back])


class _Routes(NamedTuple):
    """Each angle has a section of its own, so there are no numbers to stack."""

    surface: "RouteSurface"

    def forces(self, sections: Indices, angle: Array, depth_parameter: Array) -> Array:
        forces = np.empty((3, *depth_parameter.shape))
        for each in set(angle.tolist()):
            own = depth_parameter[:, angle == each]
            forces[:, :, angle == each] = self.surface.on_meridian(each, own.ravel()).reshape(3, *own.shape)
        return forces


class RouteSurface(InteractionSurface):
    """A research model's limit: its route at each angle. The depth parameter is the share of the way up in N."""

    precision = 1e-6  # to which a route balances its load
    zooms = 2

    def __init__(self, materials: Materials) -> None:
        self.materials, self._interactions = materials, {0.0: Interaction(materials, 0.0)}
        upright = self._interactions[0.0]
        super().__init__(upright.section.geometry)
        self.numbers = _Routes(self)
        self._least_N, self._range = upright.tension.N, upright.squash.N - upright.tension.N
        pure_bending = -self._least_N / self._range
        self.diagram_depths = np.union1d(np.sin(np.linspace(0.0, np.pi / 2, 25)) ** 2, pure_bending)
        self.spacings = [MeshSpacing(9, self.diagram_depths, bias=0.75, tolerance=0.05)]

    def facing(self, angle: float) -> Interaction:
        if angle not in self._interactions:
            if len(self._interactions) > KEPT_ANGLES:
                self._interactions.popitem()
            self._interactions[angle] = Interaction(self.materials, angle)
        return self._interactions[angle]

    def on_meridian(self, angle: float, depth_parameters: Array) -> Array:
        """The rows N, Mx and My. Each end is one point for all angles, or a load could slip through the rounding."""
        points = self.facing(angle).points(self._least_N + self._range * depth_parameters)
        for end, shared in zip((0.0, 1.0), self._ends.T, strict=True):
            is_at_end = depth_parameters == end
            if np.abs(points[:, is_at_end].T - shared).max(initial=0.0) <= 1e-6 * np.abs(points).max():
                points[:, is_at_end] = shared[:, None]
        return points

    @cached_property
    def _ends(self) -> Array:
        return self.facing(0.0).points(self._least_N + self._range * np.array([0.0, 1.0]))

    def uniaxial_moment(self, angle: float, N: Array) -> Array:
        return np.array([in_plane(self._at(angle, load), angle)[1] for load in N.tolist()])

    def moments_at(self, angles: Array, N: float) -> Array:
        return np.array([self._at(angle, N)[1:] for angle in angles.tolist()]).T

    def _at(self, angle: float, N: float) -> Array:
        """N, Mx and My; NaN past either end."""
        is_within = -1e-12 <= (N - self._least_N) / self._range <= 1 + 1e-12
        return self.facing(angle).points(np.array([N]))[:, 0] if is_within else np.full(3, np.nan)
