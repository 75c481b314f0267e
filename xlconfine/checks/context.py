"""One column under one guide, with what its checks share."""

from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass, field
from functools import cached_property, wraps
from typing import Any, Concatenate, ParamSpec, Protocol, TypeVar

import numpy as np

from xlconfine.checks.guide import Guide
from xlconfine.checks.plausibility import need_real_column
from xlconfine.errors import InputError
from xlconfine.member.column import Column
from xlconfine.member.parts import Wrap
from xlconfine.models.working import Working
from xlconfine.section.capacity import Capacity
from xlconfine.section.geometry import Geometry, geometry_of

SAMPLED_PLIES = (3, 6, 12, 24, 48)
NEGLIGIBLE_OFFSET = 1e-3  # of the bars' centroid, as a share of the depth
_WRAP_FIELDS = frozenset(Wrap.__dataclass_fields__)


class _Keeper(Protocol):
    @property
    def kept(self) -> dict[Hashable, Any]: ...


Keeper = TypeVar("Keeper", bound=_Keeper)
Arguments = ParamSpec("Arguments")
T = TypeVar("T")


def kept(function: Callable[Concatenate[Keeper, Arguments], T]) -> Callable[Concatenate[Keeper, Arguments], T]:
    """A function whose answers are kept for as long as its first argument lives. The others are given by position."""

    @wraps(function)
    def remembering(keeper: Keeper, /, *arguments: Arguments.args, **_: Arguments.kwargs) -> T:
        if (key := (function, *arguments)) not in keeper.kept:
            keeper.kept[key] = function(keeper, *arguments, **_)
        return keeper.kept[key]

    return remembering


@dataclass(frozen=True, eq=False)
class DesignContext:
    """Each count of plies has its own. What does not depend on the wrap is asked of `unwrapped`, and so is shared."""

    column: Column
    guide: Guide
    is_sampled: bool = False  # a quick look, which takes in only a few of the lighter wraps
    _by_plies: dict[tuple[int, bool], "DesignContext"] = field(default_factory=dict)  # one dict for them all
    kept: dict[Hashable, Any] = field(default_factory=dict)

    def __post_init__(self) -> None:
        self._by_plies[self.plies, self.is_sampled] = self

    @cached_property
    def plies(self) -> int:
        return int(self.column.wrap.plies) if self.column.is_wrapped else 0

    @property
    def lighter_wraps(self) -> Sequence[int]:
        """The counts of plies to try too: a wrap does at least what fewer would, whatever a guide's lines say."""
        return [plies for plies in SAMPLED_PLIES if plies < self.plies] if self.is_sampled else range(1, self.plies)

    def with_plies(self, plies: int, is_sampled: bool = False) -> "DesignContext":
        return self._by_plies.get((plies, is_sampled)) or DesignContext(
            self.column.with_fields(plies=float(plies)), self.guide, is_sampled, self._by_plies
        )

    def with_column(self, column: Column) -> "DesignContext":
        """That of another column. If only its wrap differs, the two share what does not depend on the wrap."""
        if column is self.column:
            return self
        changed = {name for name, _ in column.entered.items() ^ self.column.entered.items()}
        shares = changed <= _WRAP_FIELDS and self.plies
        return DesignContext(column, self.guide, _by_plies={(0, False): self.unwrapped} if shares else {})

    @property
    def unwrapped(self) -> "DesignContext":
        return self.with_plies(0)

    @cached_property
    def geometry(self) -> Geometry:
        if self.unwrapped is not self:
            return self.unwrapped.geometry
        geometry = geometry_of(self.column)
        if not geometry.area.sum() > 0:
            raise InputError("bending needs bars: give them by count, or by bar_depths and bar_areas")
        return geometry

    def capacity_steps(self, working: Working) -> Capacity:
        return Capacity(self.geometry, self.guide.rules.surfaces(self, working), tries_each_moment_alone=True)

    @cached_property
    def capacity(self) -> Capacity:
        return self.capacity_steps(Working())

    @cached_property
    def is_off_centre(self) -> bool:
        """Whether the bars' centroid lies off the section's, so that a load at the centre is eccentric."""
        if self.column.bars.bar_areas is None:
            return False
        offsets = (np.average(places, weights=self.geometry.area) for places in (self.geometry.x, self.geometry.y))
        return bool(max(map(abs, offsets)) > NEGLIGIBLE_OFFSET * self.column.outline.depth)

    async def axial_resistance(self) -> float:
        """NRd in N, to a compression at the centroid of the gross section."""
        need_real_column(self.column)
        if self.is_off_centre:
            return 1 / float((await self.capacity.utilisations(np.array([[1.0], [0.0], [0.0]])))[0])
        return self.guide.rules.axial(self, Working(), False)
