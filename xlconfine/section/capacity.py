"""All that a section can carry: its utilisation, its moment resistance and its diagrams.

Forces are in N, compression positive, and moments in Nmm. A moment angle is in radians: 0 for a positive Mx, and a
quarter turn for a positive My.
"""

from collections.abc import Sequence
from functools import reduce
from math import atan2, cos, sin

import numpy as np

from xlconfine.errors import LimitError
from xlconfine.member.load_case import Axis
from xlconfine.quantity import Array
from xlconfine.section.diagram import BENDING, TENSION, Branch, Diagram, thinned, union
from xlconfine.section.geometry import ANGLE_OF, QUARTER_TURN, Geometry, direction, spread_angles
from xlconfine.section.interaction_surface import InteractionSurface
from xlconfine.section.radial import RadialLoads
from xlconfine.section.together import alone

AXIAL_RESISTANCE = "axial resistance"
MOMENT_TOLERANCE = 1e-5  # the search for a biaxial MRd ends with a step of under this share, and errs by far less
SPARE = 1e-8  # of N in that search, so that at the axial cap a small moment still passes
MOST_PASSES = 100  # of that search: enough to halve its bracket down to rounding
_OFF_CENTRE = (
    "at this N the section carries no moment in that sense, since its bars are off centre: "
    "reduce N, or see XC_NM for the moments that it needs"
)


class Capacity:
    """A load is carried if it lies within any of the surfaces. The first of them goes right round the origin."""

    def __init__(
        self, geometry: Geometry, surfaces: Sequence[InteractionSurface], tries_each_moment_alone: bool = False
    ) -> None:
        """The flag is that of `RadialLoads`."""
        self.geometry, self.surfaces, self.tries_each_moment_alone = geometry, surfaces, tries_each_moment_alone

    async def utilisations(self, loads: Array) -> Array:
        """For loads with the rows N, Mx and My, each over the resistance at its own eccentricity."""
        return (await RadialLoads(self.geometry, loads, self.tries_each_moment_alone).against(self.surfaces)).ratio

    def utilisation(self, N: float, Mx: float = 0.0, My: float = 0.0) -> float:
        return float(alone(self.utilisations(np.array([[N], [Mx], [My]])))[0])

    def uniaxial_resistances(self, N: Array, moment_angle: float) -> Array:
        """MRd at each N, for a moment that leaves the neutral axis square; NaN where it carries no such moment."""
        moment = self._on_the_diagram(N, moment_angle)
        is_off_centre = moment < -1e-9 * np.abs(N) * self.geometry.concrete.outer.depth
        return np.where(is_off_centre, np.nan, np.maximum(moment, 0.0))

    def _on_the_diagram(self, N: Array, angle: float) -> Array:
        angle = self._folded(angle)[0]
        return reduce(np.fmax, (surface.uniaxial_moment(angle, N) for surface in self.surfaces))

    async def _biaxial_resistances(self, N: Array, moment_angle: Array) -> Array:
        """The size of the resultant MRd at each N and moment angle; NaN where it cannot carry N alone.

        It is the moment whose utilisation is 1, found by Newton's method within a bracket.
        """
        found, (sine, cosine) = np.full(len(N), np.nan), direction(moment_angle)
        N = N * (1 - SPARE)
        concentric = await self.utilisations(np.array([N, 0 * N, 0 * N]))
        left = np.flatnonzero(concentric <= (1 - SPARE) * (1 + 1e-9))
        moment = self._by_load_contour(N[left], sine[left], cosine[left])
        low, high, negligible = np.zeros(len(left)), np.full(len(left), np.inf), 1e-12 * moment
        increment = self.surfaces[0].precision ** 0.5
        for _ in range(MOST_PASSES):
            if not len(left):
                return found
            both, trials = np.tile(left, 2), np.concatenate((moment, moment * (1 + increment)))
            loads = np.array([N[both], trials * cosine[both], trials * sine[both]])
            ratio, beside = (await self.utilisations(loads)).reshape(2, -1)
            low, high = np.where(ratio <= 1, moment, low), np.where(ratio <= 1, high, moment)
            is_capped = np.abs(ratio - concentric[left]) < 1e-12  # the moment changes nothing there, so has no slope
            with np.errstate(all="ignore"):
                by_newton = moment * (1 + increment * (1 - ratio) / np.where(is_capped, np.nan, beside - ratio))
            is_bracketed = (low <= by_newton) & (by_newton <= np.minimum(high, 3 * moment))
            better = np.where(is_bracketed, by_newton, np.where(np.isinf(high), 3 * moment, (low + high) / 2))
            has_settled = np.abs(better - moment) <= MOMENT_TOLERANCE * moment + negligible
            found[left[has_settled]] = better[has_settled]
            left = left[~has_settled]
            moment, low, high, negligible = np.array([better, low, high, negligible])[:, ~has_settled]
        raise LimitError("the moment resistance did not converge: check the bars, and N")

    def _by_load_contour(self, N: Array, sine: Array, cosine: Array) -> Array:
        """A first guess at the resultant MRd: Bresler's load contour, with an exponent of 1.5."""
        least = 1e-3 * np.abs(N) * self.geometry.concrete.outer.depth + 1.0
        about_x, about_y = (np.fmax(self._on_the_diagram(N, angle), least) for angle in ANGLE_OF.values())
        return ((np.abs(cosine) / about_x) ** 1.5 + (np.abs(sine) / about_y) ** 1.5) ** (-1 / 1.5)

    async def moment_resistances(self, N: Array, moment_angle: Array) -> Array:
        """The size of MRd at each N and moment angle; NaN where it carries no such moment."""
        found, is_biaxial = np.empty(len(N)), np.ones(len(N), bool)
        is_near_an_axis = np.abs(np.sin(2 * moment_angle)) < 1e-9
        for angle in filter(self.geometry.is_uniaxial, set(moment_angle[is_near_an_axis].tolist())):
            is_at = moment_angle == angle
            found[is_at], is_biaxial[is_at] = self.uniaxial_resistances(N[is_at], angle), False
        if is_biaxial.any():
            found[is_biaxial] = await self._biaxial_resistances(N[is_biaxial], moment_angle[is_biaxial])
        return found

    async def moment_resistance(self, N: float, moment_angle: float) -> float:
        """MRd under N. It has the sign of Mx or My where the angle is one of theirs, and is otherwise a resultant."""
        if (moment := await self.moment_resistance_if_any(N, moment_angle)) is None:
            self._outermost(np.array([self._folded(moment_angle)[0]]), N)  # which refuses an N past either end
            raise LimitError(_OFF_CENTRE)
        return moment

    async def moment_resistance_if_any(self, N: float, moment_angle: float) -> float | None:
        """The same, but None where it carries no such moment."""
        (moment,) = await self.moment_resistances(np.array([N]), np.array([moment_angle]))
        sine, cosine = direction(moment_angle)
        return None if np.isnan(moment) else float(moment * (sine + cosine if sine * cosine == 0 else 1.0)) + 0.0

    def contour(self, N: float, count: int) -> Array:
        """The rows Mx and My of a closed loop at an axial load, from the greatest Mx towards a positive My."""
        angles = spread_angles(self.geometry.concrete.outer, 0, 4, count).copy()
        if (count - 1) % 4:  # keep the points that are square to the faces
            for turn in (1, 2, 3):
                angles[round(turn * (count - 1) / 4)] = turn * QUARTER_TURN
        folded = [self._folded(angle) for angle in angles.tolist()]
        distinct, which = np.unique([angle for angle, _ in folded], return_inverse=True)
        contour = self._outermost(distinct, N)[:, which] * np.array([signs for _, signs in folded]).T
        for row, axis in enumerate(Axis):
            if self.tries_each_moment_alone and self.geometry.is_symmetric_about(axis.other):
                most, least = self._outermost(ANGLE_OF[axis] + np.array([0.0, np.pi]), N)[row]
                contour[row] = contour[row].clip(least, most)
        contour[np.abs(contour) < 1e-12 * np.abs(contour).max()] = 0.0  # square to a face, it is rounding
        return contour

    def _folded(self, angle: float) -> tuple[float, tuple[float, float]]:
        """The angle that the bars' symmetry makes the same, and the signs that turn its Mx and My back."""
        of_Mx, of_My = round(cos(angle), 12), round(sin(angle), 12)
        x_sign = -1.0 if of_Mx < 0 and self.geometry.is_symmetric_about(Axis.X) else 1.0
        y_sign = -1.0 if of_My < 0 and self.geometry.is_symmetric_about(Axis.Y) else 1.0
        return atan2(y_sign * of_My + 0.0, x_sign * of_Mx + 0.0), (x_sign, y_sign)

    def _outermost(self, angles: Array, N: float) -> Array:
        """The rows Mx and My at an axial load, for each angle of the neutral axis, on the outermost surface."""
        sine, cosine = direction(angles)
        Mx, My = np.array([surface.moments_at(angles, N) for surface in self.surfaces]).transpose(1, 0, 2)
        in_plane = Mx * cosine + My * sine  # by surface and angle
        if (is_lost := np.isnan(in_plane).all(0)).any():
            branch = self._branch(float(angles[is_lost][0]))
            raise LimitError(
                f"N is {N / branch.N[-1 if N > 0 else 0]:.4g} times the axial resistance, "
                "so no moment can be carried: reduce N, or add plies"
            )
        return np.array([Mx, My])[:, np.nanargmax(in_plane, 0), np.arange(len(angles))]

    def diagram(self, moment_angle: float, count: int) -> Diagram:
        """The N-M diagram in the plane of the moments at that angle."""
        if not self.geometry.is_uniaxial(moment_angle):
            return self._biaxial_diagram(moment_angle, count)
        up, up_names = self._side(moment_angle, (count + 1) // 2)
        down, down_names = self._side(moment_angle + np.pi, count // 2)
        return Diagram(np.append(up.N, down.N[::-1]), np.append(up.M, -down.M[::-1]), up_names + down_names[::-1])

    def _branch(self, angle: float) -> Branch:
        return reduce(union, (surface.branch(angle) for surface in self.surfaces))

    def _side(self, angle: float, count: int) -> tuple[Branch, list[str]]:
        branch = self._branch(angle)
        points = {name: (surface, at) for surface in self.surfaces for name, at in surface.named_points().items()}
        named = {
            float(np.interp(depth_parameter, surface.diagram_depths, surface.meridian(angle).N)): name
            for name, (surface, depth_parameter) in points.items()
        }
        return thinned(branch, named | {0.0: BENDING, branch.N[0]: TENSION, branch.N[-1]: AXIAL_RESISTANCE}, count)

    def _biaxial_diagram(self, moment_angle: float, count: int) -> Diagram:
        """By a fan of loads, since the neutral axis turns as the load rises."""
        sine, cosine = direction(moment_angle)
        in_compression, in_tension = 1 / self.utilisation(1.0), 1 / self.utilisation(-1.0)
        turns = np.linspace(0.0, 4.0, count)  # quarter turns round the diagram, from pure tension
        named = {round(turn * (count - 1) / 4): turn for turn in range(5)}
        turns[list(named)] = list(named.values())
        across, down = np.round(direction(turns * QUARTER_TURN), 12)  # so that mirrored loads are the very same
        N = -down * np.where(down > 0, in_tension, in_compression)
        M = across * in_compression * self.geometry.depth(moment_angle) / 6
        ratio = alone(self.utilisations(np.array([N, M * cosine, M * sine])))
        names = (TENSION, BENDING, AXIAL_RESISTANCE, BENDING, TENSION)
        return Diagram(N / ratio, M / ratio, [names[named[row]] if row in named else "" for row in range(count)])
