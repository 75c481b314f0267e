"""Envelopes and response spectra: each force has a range, and the worst pairing of their ends may occur."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from itertools import product
from types import MappingProxyType
from typing import Any, NamedTuple

from xlconfine.errors import InputError, XCError
from xlconfine.inputs.loads.rows import MAX, MIN, UNSIGNED
from xlconfine.member.load_case import DEMAND_FIELDS

PAIRED = ("N", "M", "My")  # a shear or a torsion is worst at its greatest size, whatever acts with it


class Forces(NamedTuple):
    """The forces of one case at one station, in N and mm."""

    line: int
    case: str
    place: str  # in words, as 'at 3.2 m'
    values: dict[str, Any]  # by field
    ranges: Mapping[str, tuple[float, float]] = MappingProxyType(
        {}
    )  # of an envelope's forces, which do not act together
    error: XCError | None = None

    @property
    def greatest_compression(self) -> float:
        return self.ranges["N"][1] if "N" in self.ranges else self.values["N"]


def envelope(parts: Sequence[Forces], steps: Sequence[str], is_spectrum: bool) -> Forces:
    """The range of each force, from the rows of a case at a station. A spectrum's sizes take either sign."""
    first = next((part for part in parts if part.error), parts[0])
    if first.error:
        return first
    if not is_spectrum and not {MAX, MIN} <= set(steps):
        return first._replace(
            error=InputError(f"the envelope '{first.case}' has only its {steps[0].title()}: give Max and Min")
        )
    parts = [part for part, step in zip(parts, steps, strict=True) if step != UNSIGNED]
    values: dict[str, Any] = {}
    ranges = {}
    for name in dict.fromkeys(name for part in parts for name in part.values):
        given = [part.values[name] for part in parts if name in part.values]
        if name in PAIRED:
            if is_spectrum:
                given += [-value for value in given]
            ranges[name] = (min(given), max(given))
        else:
            values[name] = max(sorted(given), key=abs) if name in (*DEMAND_FIELDS, "torsion") else max(given)
    return first._replace(values=values, ranges=ranges)


def corners(forces: Forces, either_way: Collection[str], mirrored: Collection[str]) -> Iterator[dict[str, Any]]:
    """The loads that some forces stand for.

    `either_way` are moments whose sign is not known, and `mirrored` those whose sign makes no difference.
    """
    ends: dict[str, Sequence[float]] = {}
    for name in PAIRED:
        values = list(forces.ranges.get(name, [forces.values[name]] if name in forces.values else []))
        if values and name in mirrored:
            ends[name] = [max(values, key=abs)]
        elif values and name in either_way:
            size = max(map(abs, values))
            ends[name] = [size, -size] if size else [0.0]
        elif values:
            ends[name] = sorted(set(values), reverse=True)
    for corner in product(*ends.values()):
        yield forces.values | dict(zip(ends, corner, strict=True))
