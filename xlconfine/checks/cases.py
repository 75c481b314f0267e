"""A column's load cases as arrays, so that a clause is written once, for one case, and worked for many.

Cases that give the same fields are worked together: each force is then an array with an entry for each case. Where a
clause branches on a force, it asks `holds`. If the cases differ there, they are parted and each part is worked again.
"""

from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from dataclasses import dataclass, fields
from functools import cached_property
from operator import attrgetter
from typing import Any, TypeVar

import numpy as np

from xlconfine.member.load_case import LoadCase
from xlconfine.quantity import Flag, Indices, Mask, Real

T = TypeVar("T")
_FORCES = [field.name for field in fields(LoadCase) if field.name not in ("name", "limit_state")]
_forces_of = attrgetter(*_FORCES)


@dataclass(frozen=True, eq=False, slots=True, kw_only=True)
class AlikeCases(LoadCase[Real]):
    """It has the name of its first case. One case alone has plain numbers."""

    numbers: Indices  # of its cases among the column's, from 0


class _CasesDiffer(Exception):
    def __init__(self, condition: Mask) -> None:
        self.condition = condition


def holds(condition: Flag) -> bool:
    """Whether a condition holds for the cases in hand, which `Cases.each_group` parts until it is one or the other."""
    if not isinstance(condition, np.ndarray):
        return bool(condition)
    if 0 < (count := np.count_nonzero(condition)) < condition.size:
        raise _CasesDiffer(condition)
    return bool(count)


def size_symbol(symbol: str, value: Real) -> str:
    """How a step writes the size of a signed load. Steps are recorded for one case at a time."""
    return f"-{symbol}" if first(value) < 0 else symbol


def first(value: Any) -> Any:
    """That of the first case in hand, for the words of a step or of an error."""
    return value[0] if isinstance(value, np.ndarray) and value.ndim else value


class Cases(Sequence[LoadCase]):
    def __init__(self, cases: Iterable[LoadCase]) -> None:
        self._cases = tuple(cases)
        self.kept: dict[Hashable, Any] = {}  # what has been worked out for them

    def __len__(self) -> int:
        return len(self._cases)

    def __getitem__(self, number: Any) -> Any:
        return self._cases[number]

    def __iter__(self) -> Iterator[LoadCase]:
        return iter(self._cases)

    @cached_property
    def _forces(self) -> np.ndarray:
        """By field and case; NaN where it is not given."""
        return np.array(list(map(_forces_of, self._cases)), float).reshape(-1, len(_FORCES)).T

    @cached_property
    def groups(self) -> list[AlikeCases]:
        """The cases that give the same fields, and the same limit state."""
        given = (2.0 ** np.arange(len(_FORCES)) @ ~np.isnan(self._forces)).tolist()
        numbers: dict[tuple[float, str | None], list[int]] = {}
        for number, case in enumerate(self._cases):
            numbers.setdefault((given[number], case.limit_state), []).append(number)
        return [self._group(np.array(alike)) for alike in numbers.values()]

    def _group(self, numbers: Indices) -> AlikeCases:
        case = self._cases[numbers[0]]
        each = zip(_FORCES, _forces_of(case), self._forces.take(numbers, 1), strict=True)
        forces = {name: own if len(numbers) == 1 else every for name, own, every in each if own is not None}
        return AlikeCases(name=case.name, limit_state=case.limit_state, numbers=numbers, **forces)

    def each_group(self, work: Callable[[AlikeCases], Iterable[T]]) -> list[T]:
        """All that `work` gives, over groups of cases for which each of its conditions holds or does not."""
        found: list[T] = []
        waiting = self.groups[::-1]
        while waiting:
            group = waiting.pop()
            try:
                found += list(work(group))
            except _CasesDiffer as parting:
                with_first = parting.condition == parting.condition[0]
                waiting += (self._group(group.numbers[part]) for part in (~with_first, with_first))
        return found

    def count_where(self, is_so: Callable[[AlikeCases], bool]) -> int:
        """`is_so` may ask only which fields are given."""
        return sum(len(group.numbers) for group in self.groups if is_so(group))

    def any_gives(self, field: str) -> bool:
        """Whether any case has a value other than 0 for a field."""
        return any(np.any(group.value_of(field)) for group in self.groups)
