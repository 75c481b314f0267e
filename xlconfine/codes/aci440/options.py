"""The inputs that only this guide reads, and the figures that its two editions round differently."""

from dataclasses import dataclass
from typing import NamedTuple

from xlconfine.member.column import Column, Options
from xlconfine.member.field import YES_NO, Field
from xlconfine.quantity import INCH, KSI

FIELDS = (
    Field("live_sustained", "ACI: whether the live load is long-lasting", default="no", choices=YES_NO),
    Field("small_eccentricity", "ACI: use the pure axial resistance up to M/N = 0.1 h", default="no", choices=YES_NO),
)
PSI = KSI / 1000


@dataclass(frozen=True, eq=False, kw_only=True)
class AciOptions(Options):
    live_sustained: bool = False
    small_eccentricity: bool = False


class Edition(NamedTuple):
    """The limits and constants of the SI or of the inch-pound edition, in mm and MPa."""

    largest_side: float
    least_corner_radius: float
    greatest_fy: float
    least_eccentricity: float  # the constant term of e_min
    greatest_clear_pitch: float  # of a spiral
    modulus_factor: float  # Ec over the root of f'c


class ShearEdition(NamedTuple):
    """An edition's constants for shear, in MPa. The texts are its equations, in its own units."""

    doubling_compression: float  # the N/Ag that doubles Vc
    cancelling_tension: float  # the size of the N/Ag in tension that leaves no Vc
    concrete_factor: float  # Vc/(bw d) over the root of f'c
    greatest_root_fc: float
    reinforcement_factor: float  # the greatest (Vs + Vf)/(bw d) over the root of f'c
    greatest_fyt: float
    compression_text: str
    tension_text: str
    concrete_text: str
    reinforcement_text: str
    fyt_text: str


EDITIONS = {
    "SI": Edition(
        largest_side=900.0,
        least_corner_radius=13.0,
        greatest_fy=550.0,
        least_eccentricity=15.0,
        greatest_clear_pitch=75.0,
        modulus_factor=4700.0,
    ),
    "US": Edition(
        largest_side=36 * INCH,
        least_corner_radius=0.5 * INCH,
        greatest_fy=80000 * PSI,
        least_eccentricity=0.6 * INCH,
        greatest_clear_pitch=3 * INCH,
        modulus_factor=57000 * PSI**0.5,
    ),
}
SHEAR_EDITIONS = {
    "SI": ShearEdition(
        doubling_compression=14.0,
        cancelling_tension=3.5,
        concrete_factor=1 / 6,
        greatest_root_fc=8.3,
        reinforcement_factor=0.66,
        greatest_fyt=420.0,
        compression_text="(1 + N/(14*Ag))",
        tension_text="max(1 + N/(3.5*Ag), 0)",
        concrete_text="min(sqrt(fco), 8.3)/6",
        reinforcement_text="0.66*sqrt(fco)",
        fyt_text="420 MPa",
    ),
    "US": ShearEdition(
        doubling_compression=2000 * PSI,
        cancelling_tension=500 * PSI,
        concrete_factor=2 * PSI**0.5,
        greatest_root_fc=100 * PSI**0.5,
        reinforcement_factor=8 * PSI**0.5,
        greatest_fyt=60000 * PSI,
        compression_text="(1 + N/(2*Ag))",
        tension_text="max(1 + N/(0.5*Ag), 0)",
        concrete_text="2*min(sqrt(1000*fco), 100)/1000",
        reinforcement_text="8*sqrt(1000*fco)/1000",
        fyt_text="60 ksi",
    ),
}


def edition_of(column: Column) -> Edition:
    return EDITIONS[column.units]
