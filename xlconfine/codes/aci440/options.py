"""The guide's own fields, and the figures that its two editions round differently."""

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
    """In mm and MPa."""

    largest_side: float
    least_corner_radius: float
    greatest_fy: float
    least_eccentricity: float
    widest_spiral: float  # its clear pitch
    modulus_factor: float  # on the root of f'c, for the stiffness of a member


class ShearEdition(NamedTuple):
    """In MPa, with the equations in the edition's own units."""

    compression: float  # the mean stress that doubles Vc
    tension: float  # that which leaves none
    concrete: float  # on the root of f'c
    greatest_root: float
    reinforcement: float  # on the root of f'c
    greatest_fyt: float
    axial_texts: tuple[str, str]  # in compression and in tension
    concrete_text: str
    reinforcement_text: str
    fyt_text: str


EDITIONS = {
    "SI": Edition(900.0, 13.0, 550.0, 15.0, 75.0, 4700.0),
    "US": Edition(36 * INCH, 0.5 * INCH, 80000 * PSI, 0.6 * INCH, 3 * INCH, 57000 * PSI**0.5),
}
# fmt: off
SHEAR_EDITIONS = {
    "SI": ShearEdition(14.0, 3.5, 1 / 6, 8.3, 0.66, 420.0, ("(1 + N/(14*Ag))", "max(1 + N/(3.5*Ag), 0)"),
                       "min(sqrt(fco), 8.3)/6", "0.66*sqrt(fco)", "420 MPa"),
    "US": ShearEdition(2000 * PSI, 500 * PSI, 2 * PSI**0.5, 100 * PSI**0.5, 8 * PSI**0.5, 60000 * PSI,
                       ("(1 + N/(2*Ag))", "max(1 + N/(0.5*Ag), 0)"),
                       "2*min(sqrt(1000*fco), 100)/1000", "8*sqrt(1000*fco)/1000", "60 ksi"),
}
# fmt: on


def edition_of(column: Column) -> Edition:
    return EDITIONS[column.units]
