"""How much FRP a wrap takes. Nothing is added for waste."""

from dataclasses import dataclass
from math import ceil, pi
from typing import NamedTuple

from xlconfine.inputs.units import SYSTEMS, Unit
from xlconfine.member.column import Column, Options
from xlconfine.member.outline import Outline
from xlconfine.quantity import AREA, FOOT, LENGTH, STRESS

AREA_UNITS = {"SI": Unit("m2", AREA, 1e6), "US": Unit("ft2", AREA, FOOT**2, True)}


@dataclass(frozen=True, eq=False, kw_only=True)
class QuantityOptions(Options):
    wrap_height: float | None = None
    overlap: float = 0.0


class FrpSheet(NamedTuple):
    """A kind of FRP, whose areas may be added for an order."""

    fibre: str | None
    tf: float | None
    Ef: float | None

    @classmethod
    def of(cls, column: Column) -> "FrpSheet":
        return cls(column.wrap.fibre, column.wrap.tf, column.wrap.Ef)

    def described(self, system: str) -> str:
        length, stress = SYSTEMS[system][LENGTH], SYSTEMS[system][STRESS]
        thickness = self.tf and f"tf {self.tf / length.size:.4g} {length.label}"
        modulus = self.Ef and f"Ef {self.Ef / stress.size:.0f} {stress.label}"
        return ", ".join(part for part in (self.fibre, thickness, modulus) if part) or "not described"


def perimeter(outline: Outline) -> float:
    """The length round the concrete's outer face in mm, with its corners rounded."""
    if outline.is_circular:
        return pi * outline.width
    return 2 * (outline.width + outline.depth) - (8 - 2 * pi) * (outline.corner_radius or 0.0)


def covered_height(height: float, strips: tuple[float, float] | None) -> float:
    """The height of FRP in mm. Strips are whole, with one at each end and none farther apart than their pitch."""
    if strips is None:
        return height
    width, pitch = strips
    return min((ceil(round((height - width) / pitch, 9)) + 1) * width, height) if height > width else height


def frp_area(column: Column, plies: int) -> float | None:
    """The area in mm2. Each ply is a hoop of its own, closed by one overlap. None where no height is known."""
    options = QuantityOptions.of(column)
    height = options.wrap_height or column.span.length
    if not plies:
        return 0.0
    if height is None:
        return None
    hoop = perimeter(column.outline) + options.overlap
    return float(plies * hoop * covered_height(height, column.wrap.strips))
