"""An error that people make in a calculation, as a change to its inputs or to its steps."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field

Change = Callable[[float, Mapping[str, float]], float]  # (the right value, the steps so far) -> the wrong value


@dataclass(frozen=True, eq=False)
class KnownError:
    cause: str
    steps: Mapping[str, Change] = field(default_factory=dict)
    inputs: Mapping[str, float | None] = field(default_factory=dict)  # of the column or its load; None takes one out


def times(factor: float, *symbols: str) -> dict[str, Change]:
    return dict.fromkeys(symbols, lambda value, _: value * factor)


def taken_from(source: str, *symbols: str) -> dict[str, Change]:
    return dict.fromkeys(symbols, lambda value, steps: steps.get(source, value))


def set_to(number: float, *symbols: str) -> dict[str, Change]:
    return dict.fromkeys(symbols, lambda *_: number)
