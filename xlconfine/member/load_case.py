"""The forces that act together on a column."""

from collections.abc import Iterable, Mapping
from enum import StrEnum
from math import atan2
from typing import Any, Generic, NamedTuple, Self

from xlconfine.errors import InputError
from xlconfine.quantity import Number


class Axis(StrEnum):
    """Of bending. About x, Mx and Vy act in the plane of h; about y, My and Vx act in the plane of b."""

    X = "x"
    Y = "y"

    @property
    def side(self) -> str:
        """The side that lies in the plane of bending."""
        return "h" if self is Axis.X else "b"

    @property
    def other(self) -> "Axis":
        return Axis.Y if self is Axis.X else Axis.X


class LoadCase(NamedTuple, Generic[Number]):
    """In N and mm; None means not given. N is positive in compression; Mx compresses the face at +y, My that at +x."""

    name: str = ""
    N: Number | None = None
    Mx: Number | None = None
    My: Number | None = None
    Vx: Number | None = None
    Vy: Number | None = None
    torsion: Number | None = None
    N_dead: Number | None = None
    N_live: Number | None = None
    end_moment_ratio: Number | None = None
    end_moment_ratio_x: Number | None = None
    end_moment_ratio_y: Number | None = None
    sustained_ratio: Number | None = None
    rotation: Number | None = None  # of the chord, in radians, with Mx
    rotation_y: Number | None = None
    limit_state: str | None = None
    shear_span: Number | None = None
    shear_span_x: Number | None = None
    shear_span_y: Number | None = None

    @classmethod
    def of(cls, entered: Mapping[str, Any], name: str = "") -> Self:
        """From checked values, by their fields' names."""
        values: list[Any] = [name, *NO_LOAD[1:]]
        for field, value in entered.items():
            values[_INDEX[field]] = value
        return cls(*values)

    def scaled(self, factor: float, fields: Iterable[str]) -> Self:
        """The same, with those of these fields that it gives times `factor`."""
        values: list[Any] = list(self)
        for field in fields:
            if values[index := _INDEX[field]] is not None:
                values[index] *= factor
        return type(self)(*values)

    @property
    def entered(self) -> dict[str, Any]:
        return {field: value for field, name in ATTRIBUTES.items() if (value := getattr(self, name)) is not None}

    def value_of(self, field: str) -> Any:
        return getattr(self, ATTRIBUTES[field])

    @property
    def axial(self) -> Number:
        """`N`, for a calculation that needs it."""
        if self.N is None:
            case = f" in the case '{self.name}'" if self.name else ""
            raise InputError(f"N is empty{case}: give the axial load, compression positive, or 0 for pure bending")
        return self.N

    @property
    def has_demand(self) -> bool:
        return not DEMAND_FIELDS.isdisjoint(self.entered) or bool(self.torsion)

    def described_by(self, own: "LoadCase") -> Self:
        """What a column's block says of its loads, such as its end moment ratio, holds where a case is silent."""
        silent = (name for field, name in ATTRIBUTES.items() if field not in DEMAND_FIELDS and name != "torsion")
        taken = {name: value for name in silent if (value := getattr(own, name)) is not None and not self._gives(name)}
        return self._replace(**taken) if taken else self

    def _gives(self, name: str) -> bool:
        """A value for both axes is one for each."""
        return any(getattr(self, each) is not None for each in (name, name.removesuffix("_x").removesuffix("_y")))

    @property
    def has_moment(self) -> bool:
        return bool(self.Mx or self.My)

    @property
    def moment_angle(self) -> float:
        """In radians: 0 for a positive Mx, and a quarter turn for a positive My."""
        return atan2(self.My or 0.0, self.Mx or 0.0)

    def moment(self, axis: Axis) -> Number | float:
        moment = self.Mx if axis is Axis.X else self.My
        return 0.0 if moment is None else moment

    def own_end_moment_ratio(self, axis: Axis) -> Number | None:
        """That given for this axis alone."""
        return self.end_moment_ratio_x if axis is Axis.X else self.end_moment_ratio_y

    def shear(self, axis: Axis) -> Number | None:
        """The shear that goes with bending about an axis."""
        return self.Vy if axis is Axis.X else self.Vx

    def chord_rotation(self, axis: Axis) -> Number | None:
        return self.rotation if axis is Axis.X else self.rotation_y


# The field of Mx is M, as first released.
ATTRIBUTES = {"M" if name == "Mx" else name: name for name in LoadCase._fields if name != "name"}
_INDEX = {field: LoadCase._fields.index(name) for field, name in ATTRIBUTES.items()}
LOAD_FIELDS = frozenset(ATTRIBUTES)
# A guide that has no check of one of these gives no verdict.
DEMAND_FIELDS = frozenset({"N", "M", "My", "Vx", "Vy", "rotation", "rotation_y"})
NO_LOAD = LoadCase()
