"""12.2: the simplified interaction diagram of a wrapped section, drawn at every angle of the neutral axis.

It is three straight segments between four control points:

    bal   the balanced point of the unwrapped section
    C     confined concrete, with the extreme tension bars just yielding
    B     confined concrete, with no strain in those bars
    A     uniform compression

A point is the array N, Mx and My, in N and Nmm, with compression positive. Angles are those of `section.geometry`.
"""

from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple

import numpy as np

from xlconfine.codes.aci440 import provisions as clause
from xlconfine.models.working import Words, Working
from xlconfine.quantity import FORCE, MOMENT, RATIO, Array, Indices, Quantity, Real
from xlconfine.remarks import Remark, note
from xlconfine.section.diagram import DECOMPRESSION
from xlconfine.section.geometry import Geometry, direction, in_plane
from xlconfine.section.interaction_surface import InteractionSurface, MeshSpacing, ShownLoad
from xlconfine.section.stacking import taken
from xlconfine.section.ultimate import UltimateSection, UltimateSurface

SMALL_ECCENTRICITY = 0.1  # of the side
_POINTS = ("bal", "C", "B", "A")
_HOW_FOUND = {
    "bal": Words("read: the unwrapped balanced point"),
    "C": Words("integrated: with the far bars just yielding"),
    "B": Words("integrated: with the far bars unstrained"),
    "A": Words("taken: under axial load alone"),
}
_SEGMENTS = len(_POINTS) - 1
_NEUTRAL_AXIS_EQUATIONS = {"C": "d_far*{ecu}/({ecu} + {fy}/Es)", "B": "d_far"}
_MOMENTS = slice(1, None)  # Mx and My, among N, Mx and My


class _Component(NamedTuple):
    """N, Mx or My, as the steps show it."""

    row: int  # in a point
    symbol: str
    sign: float  # which makes a moment positive towards the compressed side
    quantity: Quantity


_AXIAL = _Component(0, "N", 1.0, FORCE)


class _SegmentEnd(NamedTuple):
    """A control point at one end of a segment, as the steps have it."""

    name: str
    forces: Array
    is_reduced: bool  # whether its moments were cut back to the balanced line

    def text(self, component: _Component) -> str:
        """How an equation writes one of its forces."""
        symbol = f"{component.symbol}_{self.name}"
        return f"cut_{self.name}*{symbol}" if self.is_reduced and component is not _AXIAL else symbol


class _ControlPoints(NamedTuple):
    """What fixes the control points of one section, or of a stack of them."""

    unwrapped: UltimateSection
    balanced: float  # the depth parameter of that point on the unwrapped section
    confined: UltimateSection
    c_and_b: Array  # the depth parameters of those points on the confined section
    point_a: Array

    def forces(self, sections: Indices, angle: Array, depth_parameter: Array) -> Array:
        """N, Mx and My between the control points, in the shapes of `SurfaceNumbers.forces`."""
        balanced = self.unwrapped.forces(sections, angle, np.take(self.balanced, sections)[None])
        c_and_b = self.confined.forces(sections, angle, self.c_and_b[:, sections])
        c_and_b[_MOMENTS] *= _share_above_balanced_line(c_and_b, balanced, angle)
        points = np.concatenate((balanced, c_and_b, self.point_a[:, None, sections]), axis=1)  # (3, points, angles)
        position = depth_parameter * _SEGMENTS  # 0 at bal, 1 at C, 2 at B and 3 at A
        segment, meridian = np.minimum(position.astype(int), _SEGMENTS - 1), np.arange(len(angle))
        start, end = points[:, segment, meridian], points[:, segment + 1, meridian]
        return (segment + 1 - position) * start + (position - segment) * end


class SimplifiedDiagram(InteractionSurface):
    """The segments from bal to C, to B and to A. Each takes a third of the depth parameter."""

    diagram_depths = np.linspace(0.0, 1.0, 10)  # between two angles a segment twists, so each is cut in three
    spacings = (MeshSpacing(24, diagram_depths, bias=0.0, tolerance=0.005),)
    uses_wrap = True

    def __init__(
        self,
        unwrapped: UltimateSurface,
        confined: UltimateSurface,
        point_a: Array,
        plies: int,
        concrete_steps: Callable[[Working], None] | None = None,
    ) -> None:
        """`concrete_steps` shows the concrete of a lighter wrap, which is not yet in the calculation."""
        super().__init__(unwrapped.geometry, point_a[0])
        self.unwrapped, self.confined, self.point_a = unwrapped, confined, point_a
        self.plies, self.concrete_steps = plies, concrete_steps
        self._depth_parameters = {"C": confined.balanced, "B": confined.decompression}
        c_and_b = np.array(list(self._depth_parameters.values()))
        self.numbers = _ControlPoints(unwrapped.numbers, unwrapped.balanced, confined.numbers, c_and_b, point_a)

    def named_points(self) -> Mapping[str, float]:
        return {"far bars yield, wrapped (C)": 1 / 3, DECOMPRESSION: 2 / 3}

    def remarks_for(self, plies: int) -> list[Remark]:
        if self.plies >= plies:
            return []
        return [note(f"the lines of {self.plies} plies lie outside those of {plies} here, so they are the ones used")]

    def control_point_steps(self, working: Working, angle: float) -> None:
        """States the points C and B."""
        working.heading("Points of the wrapped diagram")
        for point, depth_parameter in self._depth_parameters.items():
            _point_steps(working, point, self.confined.point(angle, depth_parameter), angle)

    def resistance_steps(self, working: Working, angle: float, depth_parameter: float, load: ShownLoad) -> Array:
        """The point at which the ray of the load crosses a segment, by interpolation between that segment's ends."""
        if self.concrete_steps is not None:
            self.concrete_steps(working)
        segment = min(int(depth_parameter * _SEGMENTS), _SEGMENTS - 1)
        source = clause.WRAPPED if segment else clause.BALANCED_LINE
        start, end = self._segment_steps(working, angle, _POINTS[segment : segment + 2])
        equation, share = _crossing(load, angle, start, end)
        share = working.step("share", equation, share, RATIO, source)
        resistance = start.forces + share * (end.forces - start.forces)
        for component in _components(angle):
            row, symbol, sign, quantity = component
            equation = f"{start.text(component)} + share*({end.text(component)} - {start.text(component)})"
            resistance[row] = sign * working.step(f"{symbol}_R", equation, sign * resistance[row], quantity, source)
        return resistance

    def _segment_steps(self, working: Working, angle: float, ends: Sequence[str]) -> list[_SegmentEnd]:
        """The two ends of a segment. B or C is worked in full where it is an end, and is otherwise only stated."""
        texts = self.confined.texts
        points = {"bal": self.unwrapped.point(angle, self.unwrapped.balanced), "A": self.point_a}
        for name, depth_parameter in self._depth_parameters.items():
            if name in ends:
                equation = _NEUTRAL_AXIS_EQUATIONS[name].format(ecu=texts.ultimate_strain, fy=texts.fy)
                points[name] = self.confined.plane_steps(working, angle, depth_parameter, name, equation)
        working.heading("The line that the load meets")
        for name, depth_parameter in self._depth_parameters.items():
            if name not in ends:
                _point_steps(working, name, self.confined.point(angle, depth_parameter), angle)
        found = []
        for name in ends:
            is_reduced = False
            if name not in self._depth_parameters:
                points[name] = _point_steps(working, name, points[name], angle)
            elif (share := float(_share_above_balanced_line(points[name], points["bal"], angle))) < 1:
                words = Words("limited: to the line from the origin through the unwrapped balanced point")
                points[name][_MOMENTS] *= working.step(f"cut_{name}", words, share, RATIO, clause.BALANCED_LINE)
                is_reduced = True
            found.append(_SegmentEnd(name, points[name], is_reduced))
        return found


def _crossing(load: ShownLoad, angle: float, start: _SegmentEnd, end: _SegmentEnd) -> tuple[str, float]:
    """The share of the way along a segment at which the ray of the load crosses it, as an equation and its value.

    Either moment would do. The one that changes more along the segment is used.
    """
    forces, axial = np.array(load.forces), _AXIAL.row
    # N M_point - M N_point, for each moment: it is zero for a point on the ray.
    at_start, at_end = (forces[axial] * point - forces * point[axial] for point in (start.forces, end.forces))
    moment = max(_moment_components(angle), key=lambda moment: abs(at_start - at_end)[moment.row])
    size = load.symbols[moment.row - _MOMENTS.start]
    M = f"-({size})" if moment.sign * forces[moment.row] < 0 else size
    M = f"({M})" if M.startswith("-") else M
    N0, N1, M0, M1 = start.text(_AXIAL), end.text(_AXIAL), start.text(moment), end.text(moment)
    equation = f"(N*{M0} - {M}*{N0})/({M}*({N1} - {N0}) - N*({M1} - {M0}))"
    return equation, float(at_start[moment.row] / (at_start[moment.row] - at_end[moment.row]))


def _share_above_balanced_line(points: Array, balanced: Array, angle: Real) -> Array:
    """The share of each point's moment that counts: none below the line from the origin to the balanced point."""
    (N, M), (Nb, Mb) = in_plane(points, angle), in_plane(balanced, angle)
    is_below = (Nb > 0) & (M > 0) & (M * Nb > N * Mb)
    return np.divide(N * Mb, Nb * M, out=np.ones(np.shape(M)), where=is_below)


def _moment_components(angle: float) -> list[_Component]:
    """Mx and My, less one that is zero at this angle."""
    sine, cosine = direction(angle)
    both = _Component(1, "M", float(np.sign(cosine)), MOMENT), _Component(2, "My", float(np.sign(sine)), MOMENT)
    return [moment for moment in both if moment.sign]


def _components(angle: float) -> list[_Component]:
    """N, and the moments that are not zero at this angle."""
    return [_AXIAL, *_moment_components(angle)]


def _point_steps(working: Working, point: str, forces: Array, angle: float) -> Array:
    """A control point, with each of its forces stated as a step."""
    stated = forces.copy()
    for row, symbol, sign, quantity in _components(angle):
        value = sign * forces[row] + 0.0  # the sum turns -0.0 into 0.0
        stated[row] = sign * working.step(f"{symbol}_{point}", _HOW_FOUND[point], value, quantity, clause.WRAPPED)
    return stated


class _AxialPlateau(NamedTuple):
    """An ellipse in Mx and My at the N of point A. The depth parameter runs from its rim to its centre."""

    width: float
    depth: float
    point_a: Array

    def forces(self, sections: Indices, angle: Array, depth_parameter: Array) -> Array:
        width, depth, (N, Mx, My) = taken(self, sections)
        sine, cosine = direction(angle)
        per_side = SMALL_ECCENTRICITY * N * (1 - depth_parameter)  # the moment N e, over the side that e lies along
        return np.array(np.broadcast_arrays(N, Mx + per_side * depth * cosine, My + per_side * width * sine))


class SmallEccentricity(InteractionSurface):
    """The pure axial resistance holds up to an eccentricity of a tenth of the side (12.2)."""

    diagram_depths = np.array([0.0, 1.0])
    spacings = (MeshSpacing(18, diagram_depths, bias=0.0, tolerance=0.05),)

    def __init__(self, geometry: Geometry, point_a: Array, uses_wrap: bool) -> None:
        super().__init__(geometry, point_a[0])
        self.uses_wrap = uses_wrap
        self.numbers = _AxialPlateau(geometry.concrete.outer.width, geometry.concrete.outer.depth, point_a)

    def remarks_for(self, plies: int) -> list[Remark]:
        return [
            note(f"the eccentricity is within 0.1 h, so the pure axial resistance holds: {clause.SMALL_ECCENTRICITY}")
        ]
