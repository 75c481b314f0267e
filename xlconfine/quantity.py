"""The kinds of number that a calculation takes and gives."""

from enum import Enum, auto
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray
from typing_extensions import TypeVar

Array: TypeAlias = NDArray[np.float64]
Mask: TypeAlias = NDArray[np.bool_]
Indices: TypeAlias = NDArray[np.intp]
Real: TypeAlias = float | Array  # an array has an entry for each row of a schedule, or for each load case
Flag: TypeAlias = bool | np.bool_ | Mask
# The numbers of a column or of its result: plain floats, unless a type says `Real`.
Number = TypeVar("Number", bound=Real, default=float, covariant=True)
# For a function that gives plain floats when it is given them. Its body is checked both ways.
Alike = TypeVar("Alike", float, Real)
INCH, KIP = 25.4, 4448.2216152605  # in mm and N; exact, by definition
FOOT = 12 * INCH
KSI = KIP / INCH**2  # in MPa


class Quantity(Enum):
    STRESS = auto()
    LENGTH = auto()
    AREA = auto()
    FORCE = auto()
    MOMENT = auto()
    STIFFNESS = auto()  # force per length
    CURVATURE = auto()
    ANGLE = auto()  # degrees
    STRAIN = auto()
    RATIO = auto()
    INERTIA = auto()  # second moment of area
    RIGIDITY = auto()  # EI


STRESS, LENGTH, AREA, FORCE, MOMENT, STIFFNESS, CURVATURE, ANGLE, STRAIN, RATIO, INERTIA, RIGIDITY = Quantity


def where(condition: Flag, if_true: Real, otherwise: Real) -> Real:
    """numpy's `where`, but a plain number for one column."""
    return np.where(condition, if_true, otherwise)[()]
