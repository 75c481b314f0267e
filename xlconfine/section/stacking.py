"""The numbers of many sections, held in the same named tuples as those of one.

In a stack each float has become an array with an entry for each section, and each array has gained a last axis for
them. Anything else, such as a function or a flag, is the same for the whole stack.
"""

from collections.abc import Hashable, Sequence
from typing import Any, TypeVar

import numpy as np

from xlconfine.quantity import Indices

T = TypeVar("T")


def kind_of(numbers: Any) -> Hashable:
    """Equal for sections that can share a stack."""
    if isinstance(numbers, float):
        return float
    if isinstance(numbers, tuple):
        return type(numbers), *map(kind_of, numbers)
    return numbers.shape if isinstance(numbers, np.ndarray) else numbers


def stacked(sections: Sequence[T]) -> T:
    """One stack from sections of one kind."""
    first: Any = sections[0]
    if isinstance(first, tuple):
        return _like(first, [stacked(parts) for parts in zip(*sections, strict=True)])
    return np.array(sections).T if isinstance(first, float | np.ndarray) else first  # type: ignore[return-value]


def taken(stack: T, sections: Indices) -> T:
    """A stack with these of its sections, in this order. A stack of one broadcasts as it is."""
    if isinstance(stack, np.ndarray):
        return stack if stack.shape[-1] == 1 else stack.take(sections, -1)  # type: ignore[return-value]
    return _like(stack, [taken(part, sections) for part in stack]) if isinstance(stack, tuple) else stack


def _like(model: Any, parts: list[Any]) -> Any:
    return tuple.__new__(type(model), parts)
