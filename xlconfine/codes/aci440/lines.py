"""12.2: the straight lines of the wrapped diagram, drawn at every angle. Forces are in N and moments in Nmm."""

from collections.abc import Callable, Mapping
from typing import NamedTuple

import numpy as np

from xlconfine.codes.aci440 import provisions as clause
from xlconfine.models.working import Words, Working
from xlconfine.quantity import FORCE, MOMENT, RATIO, Array, Indices, Real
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
_DEPTHS = {"C": "d_far*{0}/({0} + {1}/Es)", "B": "d_far"}


class _Lines(NamedTuple):
    """The numbers of one section's lines, or of a stack of them."""

    unwrapped: UltimateSection
    balanced: float  # its depth parameter there
    confined: UltimateSection
    c_and_b: Array  # its depth parameters there
    point_a: Array  # N, Mx and My

    def forces(self, sections: Indices, angle: Array, depth_parameter: Array) -> Array:
        balanced = self.unwrapped.forces(sections, angle, np.take(self.balanced, sections)[None])
        c_and_b = self.confined.forces(sections, angle, self.c_and_b[:, sections])
        c_and_b[1:] *= _share_above_the_line(c_and_b, balanced, angle)
        corners = np.concatenate((balanced, c_and_b, self.point_a[:, None, sections]), axis=1)  # by force, point, angle
        along = depth_parameter * (len(_POINTS) - 1)
        line, meridian = np.minimum(along.astype(int), len(_POINTS) - 2), np.arange(len(angle))
        return (line + 1 - along) * corners[:, line, meridian] + (along - line) * corners[:, line + 1, meridian]


class WrappedLines(InteractionSurface):
    """From the unwrapped balanced point to C (the far bars just yield), to B (they carry nothing) and to A.

    Each of the three lines takes a third of the depth parameter.
    """

    diagram_depths = np.linspace(0.0, 1.0, 10)  # between two angles a line twists, so each is cut in three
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
        """`concrete_steps` is for lines whose concrete the calculation has not shown yet."""
        super().__init__(unwrapped.geometry, point_a[0])
        self.unwrapped, self.confined, self.point_a = unwrapped, confined, point_a
        self.plies, self.concrete_steps = plies, concrete_steps
        self._depths = {"C": confined.balanced, "B": confined.decompression}
        c_and_b = np.array(list(self._depths.values()))
        self.numbers = _Lines(unwrapped.numbers, unwrapped.balanced, confined.numbers, c_and_b, point_a)

    def named_points(self) -> Mapping[str, float]:
        return {"far bars yield, wrapped (C)": 1 / 3, DECOMPRESSION: 2 / 3}

    def remarks_for(self, plies: int) -> list[Remark]:
        if self.plies >= plies:
            return []
        return [note(f"the lines of {self.plies} plies lie outside those of {plies} here, so they are the ones used")]

    def control_point_steps(self, working: Working, angle: float) -> None:
        working.heading("Points of the wrapped diagram")
        for point, depth_parameter in self._depths.items():
            _point_steps(working, point, self.confined.point(angle, depth_parameter), angle)

    def resistance_steps(self, working: Working, angle: float, depth_parameter: float, load: ShownLoad) -> Array:
        if self.concrete_steps is not None:
            self.concrete_steps(working)
        first = min(int(depth_parameter * (len(_POINTS) - 1)), len(_POINTS) - 2)
        ends, source = _POINTS[first : first + 2], clause.WRAPPED if first else clause.BALANCED_LINE
        corners = {"bal": self.unwrapped.point(angle, self.unwrapped.balanced), "A": self.point_a}
        for point, at in self._depths.items():
            if point in ends:
                depth = _DEPTHS[point].format(self.confined.texts.ultimate_strain, self.confined.texts.fy)
                corners[point] = self.confined.plane_steps(working, angle, at, point, depth)
        working.heading("The line that the load meets")
        for point, at in self._depths.items():
            if point not in ends:
                _point_steps(working, point, self.confined.point(angle, at), angle)
        cuts = {}
        for point in ends:
            if point not in self._depths:
                corners[point] = _point_steps(working, point, corners[point], angle)
            elif (cut := float(_share_above_the_line(corners[point], corners["bal"], angle))) < 1:
                words = Words("limited: to the line from the origin through the unwrapped balanced point")
                corners[point][1:] *= working.step(f"cut_{point}", words, cut, RATIO, clause.BALANCED_LINE)
                cuts[point] = f"cut_{point}*"
        texts = {  # by force: the symbols of the line's two ends. A cut is of the moments alone
            row: [f"{cuts.get(point, '') if row else ''}{name}_{point}" for point in ends]
            for row, name, _ in _rows(angle)
        }
        equation, share = _cutting_share(load, angle, corners[ends[0]], corners[ends[1]], texts)
        share = working.step("share", equation, share, RATIO, source)
        resistance = corners[ends[0]] + share * (corners[ends[1]] - corners[ends[0]])
        for row, name, sense in _rows(angle):
            low, high = texts[row]
            value = working.step(
                f"{name}_R",
                f"{low} + share*({high} - {low})",
                sense * resistance[row],
                MOMENT if row else FORCE,
                source,
            )
            resistance[row] = sense * value
        return resistance


def _cutting_share(
    load: ShownLoad, angle: float, low: Array, high: Array, texts: Mapping[int, list[str]]
) -> tuple[str, float]:
    """How far along a line the ray of the load cuts it, as an equation and its value.

    Either moment would do. The one that changes more along the line is used.
    """
    N, forces = load.forces[0], np.array(load.forces)
    before, after = (N * point - forces * point[0] for point in (low, high))
    row, _, sense = max(_rows(angle)[1:], key=lambda moment: abs(before - after)[moment[0]])
    size, (N0, N1), (M0, M1) = load.symbols[row - 1], texts[0], texts[row]
    M = f"-({size})" if sense * forces[row] < 0 else size  # the points' moments are towards the compressed side
    M = f"({M})" if M.startswith("-") else M
    equation = f"(N*{M0} - {M}*{N0})/({M}*({N1} - {N0}) - N*({M1} - {M0}))"
    return equation, float(before[row] / (before[row] - after[row]))


def _share_above_the_line(points: Array, balanced: Array, angle: Real) -> Array:
    """The share of each point's moment that counts: none below the line from the origin to the balanced point."""
    (N, M), (Nb, Mb) = in_plane(points, angle), in_plane(balanced, angle)
    is_below = (Nb > 0) & (M > 0) & (M * Nb > N * Mb)
    return np.divide(N * Mb, Nb * M, out=np.ones(np.shape(M)), where=is_below)


def _rows(angle: float) -> list[tuple[int, str, float]]:
    """The forces that a plane at this angle has: the row, the symbol, and the sign that makes it positive."""
    sine, cosine = direction(angle)
    return [(0, "N", 1.0)] + [
        (row, name, float(np.sign(part))) for row, name, part in ((1, "M", cosine), (2, "My", sine)) if part
    ]


def _point_steps(working: Working, point: str, forces: Array, angle: float) -> Array:
    stated = forces.copy()
    for row, name, sense in _rows(angle):
        value, quantity = sense * forces[row] + 0.0, MOMENT if row else FORCE
        stated[row] = sense * working.step(f"{name}_{point}", _HOW_FOUND[point], value, quantity, clause.WRAPPED)
    return stated


class _FlatTop(NamedTuple):
    """An ellipse at the N of point A, with the depth parameter from its rim to its centre."""

    width: float
    depth: float
    point_a: Array

    def forces(self, sections: Indices, angle: Array, depth_parameter: Array) -> Array:
        (width, depth, (N, Mx, My)), (sine, cosine) = taken(self, sections), direction(angle)
        force = SMALL_ECCENTRICITY * N * (1 - depth_parameter)
        return np.array(np.broadcast_arrays(N, Mx + force * depth * cosine, My + force * width * sine))


class SmallEccentricity(InteractionSurface):
    """The pure axial resistance holds up to an eccentricity of a tenth of the side (12.2)."""

    diagram_depths = np.array([0.0, 1.0])
    spacings = (MeshSpacing(18, diagram_depths, bias=0.0, tolerance=0.05),)

    def __init__(self, geometry: Geometry, point_a: Array, uses_wrap: bool) -> None:
        super().__init__(geometry, point_a[0])
        self.uses_wrap = uses_wrap
        self.numbers = _FlatTop(geometry.concrete.outer.width, geometry.concrete.outer.depth, point_a)

    def remarks_for(self, plies: int) -> list[Remark]:
        return [
            note(f"the eccentricity is within 0.1 h, so the pure axial resistance holds: {clause.SMALL_ECCENTRICITY}")
        ]
