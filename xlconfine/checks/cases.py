"""A column's load cases as arrays, so that a clause is written once, for one case, and worked for many.

Cases that give the same fields are worked together: each force is then an array with an entry for each case. Where a
clause branches on a force, it asks `holds`. If the cases differ there, they are parted and each part is worked again.
"""

from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from functools import cached_property
from typing import Any, TypeVar

import numpy as np

from xlconfine.member.load_case import ATTRIBUTES, LoadCase
from xlconfine.quantity import Array, Flag, Indices, Mask, Real

T = TypeVar("T")
_FORCES = [name for name in LoadCase._fields if name not in ("name", "limit_state")]


class AlikeCases(LoadCase[Real]):
    """Several load cases as one, with the name of the first. Each force is an array, or a float for one case alone."""

    numbers: Indices  # of its cases among the column's, from 0
    kept: dict[Hashable, Any]  # what has been worked out for them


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
    def __init__(self, cases: Iterable[LoadCase], needs_each: bool = True) -> None:
        """Without `needs_each`, only the greatest utilisation is asked for, and a lesser one may be approximate."""
        self._cases, self.needs_each = tuple(cases), needs_each
        self.kept: dict[Hashable, Any] = {}  # what has been worked out for them

    def __len__(self) -> int:
        return len(self._cases)

    def __getitem__(self, number: Any) -> Any:
        return self._cases[number]

    def __iter__(self) -> Iterator[LoadCase]:
        return iter(self._cases)

    @cached_property
    def _values(self) -> dict[str, tuple[Any, ...]]:
        """Each case's value, for the fields that any of them gives."""
        every = zip(LoadCase._fields, zip(*self._cases, strict=True), strict=False)
        return {name: values for name, values in every if values.count(None) < len(values)}

    @cached_property
    def _forces(self) -> dict[str, Array]:
        """NaN for a case that does not give that force."""
        return {name: np.array(values, float) for name, values in self._values.items() if name in _FORCES}

    @cached_property
    def groups(self) -> list[AlikeCases]:
        """The cases that give the same fields, and the same limit state."""
        gaps = [np.isnan(self._forces[name]).tolist() for name in self._forces if None in self._values[name]]
        limit_states = self._values.get("limit_state", [None] * len(self))
        numbers: dict[tuple[Any, ...], list[int]] = {}
        for number, kind in enumerate(zip(limit_states, *gaps, strict=True)):
            numbers.setdefault(kind, []).append(number)
        return [self._group(np.array(alike)) for alike in numbers.values()]

    def _group(self, numbers: Indices) -> AlikeCases:
        case = self._cases[numbers[0]]
        group = AlikeCases(*case)
        if len(numbers) > 1:
            given = (name for name in self._forces if getattr(case, name) is not None)
            group = group._replace(**{name: self._forces[name][numbers] for name in given})  # type: ignore[arg-type]
        group.numbers, group.kept = numbers, {}
        return group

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
        return any(self._values.get(ATTRIBUTES[field], ()))
