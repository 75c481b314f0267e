"""What a field of the input block is, and the bounds that catch a slip of the unit."""

from dataclasses import dataclass, field
from math import inf
from typing import Any, NamedTuple

from xlconfine.quantity import Quantity


class Bounds(NamedTuple):
    """In N and mm, inclusive. A value outside is refused, with the likely slip."""

    low: float = -inf
    high: float = inf
    if_low: str = ""
    if_high: str = ""


ABOVE_ZERO = 1e-300
SIDE = Bounds(20, 30000, "is it in metres, cm or inches?")
CONCRETE_STRENGTH = Bounds(3, 200, "is it in another unit?", "is it in psi or kgf/cm2?")
STEEL_STRENGTH = Bounds(100, 2500, "is it in ksi?", "is it in psi or kgf/cm2?")
MODULUS = Bounds(1000, 1e6, "is it in GPa?", "is it in psi or kgf/cm2?")
STRAIN_RATIO = Bounds(ABOVE_ZERO, 0.15, "", "is it in per cent?")
BAR_SIZE = Bounds(2, 80, "is it in metres, cm or inches?")
SAFETY_FACTOR = Bounds(1, 3, "it divides the strength, so it is at least 1")

YES_NO = {
    **dict.fromkeys(("yes", "y", "true", "on", "1"), True),
    **dict.fromkeys(("no", "n", "false", "off", "0"), False),
}


@dataclass(frozen=True, eq=False)
class Field:
    """A number if it has a quantity; a word from `choices`; with both, either; with neither, free text."""

    name: str
    help: str
    quantity: Quantity | None = None
    bounds: Bounds = Bounds()  # noqa: RUF009 - a tuple
    default: str = ""  # in words; the value itself is Column's, or the model's
    choices: dict[str, Any] = field(default_factory=dict)  # spelling -> value; the first of a value is shown
    whole: bool = False
    is_list: bool = False

    @property
    def options(self) -> list[str]:
        """The usual spelling of each choice."""
        first: dict[Any, str] = {}
        for spelling, value in self.choices.items():
            first.setdefault(value, spelling)
        return list(first.values())


def words(*choices: str) -> dict[str, str]:
    """Choices from groups like 'carbon CFRP': the value, then its other spellings."""
    return {spelling: group.split()[0] for group in choices for spelling in group.split()}
