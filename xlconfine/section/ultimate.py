"""Strain compatibility as the design guides have it: plane sections, with the concrete at its ultimate strain."""

from collections.abc import Mapping
from functools import cached_property
from math import ceil
from typing import NamedTuple

import numpy as np

from xlconfine.models.working import Working
from xlconfine.quantity import Array, Indices, Real
from xlconfine.section.design_laws import DesignLaws, LawTexts
from xlconfine.section.diagram import BALANCED, DECOMPRESSION
from xlconfine.section.geometry import Band, Geometry, StrainPlanes, direction
from xlconfine.section.interaction_surface import InteractionSurface, MeshSpacing, ShownLoad
from xlconfine.section.plane_working import PlaneWorking
from xlconfine.section.stacking import taken

PLANES_AT_ONCE = 2000  # so that the arrays stay in the processor's cache


def depth_parameter_of(relative_depth: Real) -> Real:
    """c/(c + d), from c/d."""
    return relative_depth / (1 + relative_depth)


def _depth_parameters(*relative_depths: Array) -> Array:
    return np.unique(depth_parameter_of(np.concatenate(relative_depths)))


# From nearly pure tension to nearly uniform compression.
_ON_A_DIAGRAM = _depth_parameters(
    np.geomspace(1e-4, 0.1, 60), np.linspace(0.1, 1.5, 281), np.geomspace(1.5, 40, 200), np.geomspace(40, 1e4, 20)
)
_ON_A_FINE_MESH = _depth_parameters(np.array([0.01, 0.03]), np.linspace(0.06, 1.3, 32), np.geomspace(1.4, 30, 12))
_ON_A_COARSE_MESH = _depth_parameters(np.array([0.05, 0.12, 0.2, 0.3, 0.45, 0.7, 0.85, 1.15, 1.3, 1.5, 1.9, 3.0, 8.0]))


class UltimateSection(NamedTuple):
    """The numbers of one section, or of a stack of them."""

    concrete: Band
    bar_x: Array
    bar_y: Array
    bar_area: Array
    laws: DesignLaws

    def forces(self, sections: Indices, angle: Array, depth_parameter: Array) -> Array:
        """The design resistances: see `SurfaceNumbers`."""
        if depth_parameter.size == 1:  # numpy sums a lone plane in another order, which would change the last digit
            return self.forces(sections, angle, depth_parameter.repeat(2, axis=0))[:, :1]
        # Under uniform strain the angle means nothing, and rounding would leave a hole for a load to slip through.
        is_uniform = (depth_parameter <= 0) | (depth_parameter >= 1)
        sine, cosine = direction(angle)
        sine, cosine = np.where(is_uniform, 0.0, sine).ravel(), np.where(is_uniform, 1.0, cosine).ravel()
        sections, depths = np.concatenate([sections] * len(depth_parameter)), depth_parameter.ravel()
        forces, parts = np.empty((3, len(depths))), ceil(len(depths) / PLANES_AT_ONCE)
        for part in range(parts):
            at = slice(part * len(depths) // parts, (part + 1) * len(depths) // parts)
            own = self if self.bar_x.shape[-1] == 1 else taken(self, sections[at])  # a stack of one broadcasts
            forces[:, at] = own._resistances(sine[at], cosine[at], depths[at])
        return forces.reshape(3, *depth_parameter.shape)

    def strain_planes(self, sine: Array, cosine: Array, bar_heights: Array, depth_parameter: Array) -> "UltimateState":
        """`bar_heights`, by bar and plane, are towards the compressed side."""
        laws, extreme_fibre = self.laws, self.concrete.outer.extreme_fibre(sine, cosine)
        depth_parameter = np.minimum(np.maximum(depth_parameter, 1e-10), 1 - 1e-10)
        c = (extreme_fibre - bar_heights.min(0)) * depth_parameter / (1 - depth_parameter)
        top_strain = laws.ultimate_strain + 0 * c
        if laws.pivot_strain is not None:
            h = 2 * extreme_fibre
            pivot_depth = (1 - laws.pivot_strain / laws.ultimate_strain) * h
            top_strain = np.where(c > h, laws.pivot_strain / (1 - pivot_depth / np.maximum(c, h)), top_strain)
        curvature = top_strain / c
        return UltimateState(
            StrainPlanes(sine, cosine, top_strain - curvature * extreme_fibre, curvature), c, top_strain
        )

    def _resistances(self, sine: Array, cosine: Array, depth_parameter: Array) -> Array:
        """The rows N, Mx and My, for a stack that has a section for each plane."""
        laws, bar_heights = self.laws, self.bar_x * sine + self.bar_y * cosine
        planes = self.strain_planes(sine, cosine, bar_heights, depth_parameter).planes
        strain = planes.centre + planes.curvature * bar_heights
        bar_force = self.bar_area * (laws.bar_stress(strain) - laws.displaced_stress(strain, planes.curvature))
        forces = laws.concrete.forces(self.concrete, planes)
        forces += [bar_force.sum(0), (bar_force * self.bar_y).sum(0), (bar_force * self.bar_x).sum(0)]
        return forces if laws.reduction_factor is None else forces * laws.reduction_factor(-strain.min(0))


class UltimateState(NamedTuple):
    planes: StrainPlanes
    c: Array  # the depth of the neutral axis
    top_strain: Array  # of the most compressed fibre


class UltimateSurface(InteractionSurface):
    numbers: UltimateSection

    def __init__(
        self,
        geometry: Geometry,
        laws: DesignLaws,
        texts: LawTexts,
        axial_cap: float,
        corner_strains: tuple[float, ...] = (),
        uses_wrap: bool = False,
    ) -> None:
        """`corner_strains` are the net tensile strains at which the diagram has a corner, besides that of yield."""
        super().__init__(geometry, axial_cap)
        self.laws, self.texts, self.uses_wrap = laws, texts, uses_wrap
        self.numbers = UltimateSection(geometry.concrete, geometry.x, geometry.y, geometry.area, laws)
        self.balanced, self.decompression = self._at_strain(laws.fy / laws.Es), self._at_strain(0.0)
        self._corners = [0.0, self.balanced, self.decompression, *map(self._at_strain, corner_strains), 1.0]

    def _at_strain(self, net_tensile_strain: float) -> float:
        """The depth parameter at which the far bars have this strain."""
        return float(depth_parameter_of(self.laws.ultimate_strain / (self.laws.ultimate_strain + net_tensile_strain)))

    def _with_corners(self, depth_parameters: Array) -> Array:
        return np.sort(np.concatenate((depth_parameters, self._corners)))

    @cached_property
    def diagram_depths(self) -> Array:  # type: ignore[override]
        return self._with_corners(_ON_A_DIAGRAM)

    @cached_property
    def spacings(self) -> list[MeshSpacing]:  # type: ignore[override]
        return [
            MeshSpacing(6, self._with_corners(_ON_A_COARSE_MESH), bias=0.5, tolerance=0.05),
            MeshSpacing(18, self._with_corners(_ON_A_FINE_MESH), bias=0.75, tolerance=0.05),
        ]

    def named_points(self) -> Mapping[str, float]:
        return {BALANCED: self.balanced, DECOMPRESSION: self.decompression}

    def resistance_steps(self, working: Working, angle: float, depth_parameter: float, load: ShownLoad) -> Array:
        return self.plane_steps(working, angle, depth_parameter)

    def plane_steps(
        self, working: Working, angle: float, depth_parameter: float, point: str = "", depth_text: str = ""
    ) -> Array:
        """N, Mx and My on one plane of strain. `point` names the plane, where a calculation has more than one."""
        sine, cosine = direction(np.array([angle]))
        bar_heights = self.geometry.bar_heights(sine, cosine)
        plane, (c,), (top_strain,) = self.numbers.strain_planes(sine, cosine, bar_heights, np.array([depth_parameter]))
        lines = PlaneWorking(self.geometry, self.laws, self.texts, angle, plane, working, point)
        return lines.resistance(c, top_strain, depth_text)
