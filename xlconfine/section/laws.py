"""Stress-strain laws of concrete, as polylines. Stresses are in MPa and lengths in mm, with compression positive."""

from typing import NamedTuple

import numpy as np

from xlconfine.quantity import Array, Real

STEP_WIDTH = 2e-6  # the strain over which a sudden change of stress is spread, so that forces stay continuous
LOCALISED_SHARE = 0.8  # the length in which crushing localises, over the depth in compression (Hillerborg 1989)


class CompressionZone(NamedTuple):
    """What the stress of a brittle law depends on besides the strain, with an entry for each plane of strain."""

    curvature: Real  # its magnitude, in 1/mm
    depth: Real  # of the neutral axis, but no more than that of the section
    top_bar_depth: float

    @classmethod
    def of(cls, top: Real, curvature: Real, section_depth: float, top_bar_depth: float) -> "CompressionZone":
        """The zone of a plane that has the strain `top` at the top face. Either face may be the compressed one."""
        greatest_strain, magnitude = np.maximum(top, top - curvature * section_depth), np.abs(curvature)
        depth = np.clip(greatest_strain / (magnitude + 1e-30), 1e-6 * section_depth, section_depth)
        return cls(magnitude, depth, top_bar_depth)


class Law(NamedTuple):
    """A polyline that starts at no stress and is level beyond its ends, unless it is brittle.

    It can be brittle in three ways:

    - With a `crushing_displacement`, the last stress softens in a straight line to nothing as the crushing zone
      shortens by that much. So a deeper compression zone is more brittle: this is the size effect.
    - All stress is lost past `spalled_strain`.
    - Cover is pushed off once the top bars reach `bar_buckling_strain`: from its top, at `top_depth`, downward.
    """

    strains: Array
    stresses: Array
    crushing_displacement: float | None = None
    spalled_strain: float = np.inf
    bar_buckling_strain: float = np.inf
    top_depth: float = 0.0

    @property
    def is_brittle(self) -> bool:
        return self.crushing_displacement is not None or min(self.spalled_strain, self.bar_buckling_strain) < np.inf

    @property
    def softens_from(self) -> float:
        """The least strain at which it loses stress; infinite if it never does."""
        has_size_effect = self.crushing_displacement is not None
        peak_strain = self.strains[-1] if has_size_effect else softening_strain(self.strains, self.stresses)
        return min(peak_strain, self.spalled_strain, self.bar_buckling_strain)

    def kinks(self, compression: CompressionZone) -> list[Real]:
        """Strains between which the law is smooth enough for a few Gauss points; the least comes first."""
        first, last_but_one, last = self.strains[[0, -2, -1]].tolist()
        peak = self.strains[self.stresses.argmax()]
        on_the_curve = [strain for strain in (0.0015, 0.004, 0.012) if first < strain < last_but_one]
        kinks = [first, *sorted({*on_the_curve, peak, last_but_one, last})]
        return [*kinks, self.failure_strain(compression)] if self.is_brittle else kinks

    def failure_strain(self, compression: CompressionZone) -> Real:
        """The strain past which a brittle law carries nothing."""
        pushed_off = self.bar_buckling_strain + compression.curvature * (compression.top_bar_depth - self.top_depth)
        # The step lies past that strain, so that a uniform strain of just that much is still carried.
        spalled = np.minimum(self.spalled_strain, pushed_off) + STEP_WIDTH
        if self.crushing_displacement is None:
            return spalled
        crushed = self.strains[-1] + self.crushing_displacement / (LOCALISED_SHARE * compression.depth)
        return np.minimum(spalled, crushed)

    def softening(self, strain: Array, compression: CompressionZone) -> tuple[Real, Real]:
        """The strain past the peak, and the stress that the size effect has taken away by then."""
        if self.crushing_displacement is None:
            return 0.0, 0.0
        past_peak = np.maximum(strain - self.strains[-1], 0.0)
        slope = self.stresses[-1] * LOCALISED_SHARE / self.crushing_displacement * compression.depth
        return past_peak, past_peak * slope

    def stress(self, strain: Array, compression: CompressionZone | None = None) -> Array:
        """The stress at each strain. Without `compression`, that of the polyline alone."""
        stress = np.interp(strain, self.strains, self.stresses)
        if compression is None or not self.is_brittle:
            return stress
        _, lost_stress = self.softening(strain, compression)
        return np.where(strain > self.failure_strain(compression), 0.0, stress - lost_stress)


def softening_strain(strains: Array, stresses: Array) -> float:
    """The compressive strain at which the stress of a polyline first falls; infinite if it never does."""
    falls = (stresses[1:] < stresses[:-1] - 1e-9) & (strains[:-1] > 0)
    first = falls.argmax()
    return float(strains[first]) if falls[first] else np.inf
