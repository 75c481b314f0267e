"""One column under one guide, with what its checks share."""

from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, TypeVar

from xlconfine.checks.guide import Guide
from xlconfine.checks.plausibility import need_real_column
from xlconfine.errors import InputError
from xlconfine.member.column import Column
from xlconfine.models.working import Working
from xlconfine.section.capacity import Capacity
from xlconfine.section.geometry import Geometry, geometry_of

T = TypeVar("T")
SAMPLED_PLIES = (3, 6, 12, 24, 48)


@dataclass(frozen=True, eq=False)
class Subject:
    column: Column
    guide: Guide
    is_sampled: bool = False  # a quick look, which takes in only a few of the lighter wraps
    _kept: dict[Hashable, Any] = field(default_factory=dict)  # the same for every count of plies

    @property
    def plies(self) -> int:
        return int(self.column.wrap.plies) if self.column.is_wrapped else 0

    @property
    def lighter_wraps(self) -> Sequence[int]:
        """A wrap does at least what it would do with fewer plies, whatever a guide's construction says."""
        return [plies for plies in SAMPLED_PLIES if plies < self.plies] if self.is_sampled else range(1, self.plies)

    def with_plies(self, plies: int, is_sampled: bool = False) -> "Subject":
        if (plies, is_sampled) == (self.plies, self.is_sampled):
            return self
        return Subject(self.column.with_fields(plies=float(plies)), self.guide, is_sampled, self._kept)

    def once(self, key: Hashable, make: Callable[[], T]) -> T:
        """Whatever the plies: a key for something that depends on them must hold their count."""
        if key not in self._kept:
            self._kept[key] = make()
        return self._kept[key]

    @cached_property
    def geometry(self) -> Geometry:
        geometry = self.once(Geometry, lambda: geometry_of(self.column))
        if not geometry.area.sum() > 0:
            raise InputError("bending needs bars: give them by count, or by bar_depths and bar_areas")
        return geometry

    def capacity_steps(self, working: Working) -> Capacity:
        return Capacity(self.geometry, self.guide.rules.shells(self, working), within_each_axis=True)

    @cached_property
    def capacity(self) -> Capacity:
        return self.capacity_steps(Working())

    @cached_property
    def is_off_centre(self) -> bool:
        """Whether the bars' centroid lies off the section's, so that a load at the centre is eccentric."""
        if self.column.bars.bar_areas is None:
            return False
        _, *moments = self.geometry.bar_forces(1 / self.geometry.area.sum() + 0 * self.geometry.area)
        return bool(max(map(abs, moments)) > 1e-3 * self.column.outline.depth)

    def axial_resistance(self) -> float:
        """To a load at the centroid of the gross section."""
        need_real_column(self.column)
        if self.is_off_centre:
            return 1 / self.capacity.utilisation(1.0)
        return self.guide.rules.axial(self.column, Working(), False)
