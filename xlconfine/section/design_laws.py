"""The materials of a section as a design guide has them. Stresses are in MPa, and compression is positive."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from xlconfine.models.working import Provision
from xlconfine.quantity import Array, Real
from xlconfine.section.geometry import Band, StrainPlanes
from xlconfine.section.strips import concrete_forces


class Formula(NamedTuple):
    """A guide's function of strain, with one section's constants apart from it, so that sections can be stacked."""

    function: Callable[..., Real]  # of the strain, and then of the constants
    constants: tuple[float, ...]

    def __call__(self, strain: Array) -> Real:
        return self.function(strain, *self.constants)


def constant(_strain: Array, value: Real) -> Real:
    """For a `Formula` that is the same at any strain."""
    return value


class ConcreteLaw(NamedTuple):
    stress: Formula
    kinks: tuple[float, ...]  # strains between which it is smooth; it carries nothing below the first
    gauss_points: int  # between two kinks: 2 are exact for a stress block on a rectangle, and 3 for a parabola

    def forces(self, band: Band, planes: StrainPlanes) -> Array:
        """The rows N, Mx and My of that concrete, in N and Nmm."""
        return concrete_forces(band, planes, self.stress.__call__, self.kinks, self.gauss_points)


class DisplacedConcrete(NamedTuple):
    """The part of a stress block that the bars take the place of.

    A bar enters the block over its diameter. Were it a point, the diagram would step backward there.
    """

    stress: float
    from_strain: float
    bar_diameter: float


class DesignLaws(NamedTuple):
    ultimate_strain: float
    concrete: ConcreteLaw
    Es: float
    fy: float
    pivot_strain: float | None = None  # wholly compressed, the plane turns about this (EN 1992-1-1, Figure 6.1)
    displaced: DisplacedConcrete | None = None
    reduction_factor: Formula | None = None  # on the whole resistance, by the net tensile strain

    def bar_stress(self, strain: Real) -> Array:
        """Elastic up to fy, and then plastic."""
        return np.minimum(np.maximum(self.Es * strain, -self.fy), self.fy)

    def displaced_stress(self, strain: Array, curvature: Real) -> Real:
        """The concrete's stress that is to be taken off that of a bar at this strain."""
        if self.displaced is None:
            return 0.0
        stress, from_strain, bar_diameter = self.displaced
        return stress * np.minimum(np.maximum((strain - from_strain) / (curvature * bar_diameter) + 0.5, 0.0), 1.0)


class LawTexts(NamedTuple):
    """How the steps of a calculation write the parts of `DesignLaws`."""

    source: Provision
    ultimate_strain: str
    concrete_stress: str
    compressed_area: str
    fy: str
    reduction_factor: str = ""  # an equation in eps_far
