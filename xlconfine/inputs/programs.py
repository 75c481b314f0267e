"""The analysis programs whose tables of forces are known. Each is a file in data/programs."""

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from enum import StrEnum, auto
from functools import cache
from typing import Any

from xlconfine.inputs import data
from xlconfine.inputs.axes import read_symbol
from xlconfine.inputs.labels import key, split_unit


class CaseType(StrEnum):
    """What a program's type of case is. Only a factored one gets a verdict unasked."""

    FACTORED = auto()
    STATIC = auto()  # one load, though a combination can be built as one
    NONLINEAR = auto()  # or a time history: a combination is often run so
    SPECTRUM = auto()  # its forces have no sign
    OTHER = auto()


@dataclass(frozen=True, eq=False, kw_only=True)
class Program:
    """docs/architecture.md says what each key means. A pattern must match a whole text, whatever its case."""

    name: str
    table: str
    evidence: str
    known_by: Sequence[Sequence[str]]
    axes: str
    compression: str
    unless: Sequence[str] = ()
    other_axes: Sequence[str] = ()
    has_known_senses: bool = False
    has_end_forces: bool = False
    needs_units: bool = True
    may_be_described: bool = False
    headings: Mapping[str, str] = field(default_factory=dict)
    joined: Mapping[str, Any] = field(default_factory=dict)
    harmless: Sequence[str] = ()
    harmless_like: str | None = None
    sheet: str | None = None
    case_in_sheet: str | None = None
    types_on_sheet: Mapping[str, str] = field(default_factory=dict)
    case_types: Mapping[str, str] = field(default_factory=dict)
    type_in_name: str | None = None
    step_in_name: str | None = None
    single_loads: str | None = None
    concurrent_with: str | None = None

    def renames(self, heading: str) -> str | None:
        return next((ours for theirs, ours in self.headings.items() if key(theirs) == _words(heading)), None)

    def is_harmless(self, heading: str) -> bool:
        return _words(heading) in map(key, self.harmless) or matching(self.harmless_like, _words(heading)) is not None

    def is_joined(self, heading: str) -> bool:
        return matching(self.joined.get("heading"), heading) is not None

    def type_of(self, text: str) -> CaseType | None:
        return next((CaseType(kind) for kind, like in self.case_types.items() if matching(like, key(text))), None)


def matching(pattern: str | None, text: str) -> re.Match[str] | None:
    return None if pattern is None else re.fullmatch(pattern, text, re.IGNORECASE)


@cache
def programs() -> list[Program]:
    def profile(name: str) -> dict[str, Any]:
        own = dict(data.load(f"programs/{name}"))
        return (profile(own.pop("like")) if "like" in own else {}) | own

    return [Program(**profile(path.stem)) for path in sorted((data.FOLDER / "programs").glob("*.toml"))]


def recognise(headings: Iterable[str]) -> Program | None:
    """The program of which the most headings are there."""
    headings = list(headings)
    present = {*map(_words, headings), *(key(symbol.name) for symbol in map(read_symbol, headings) if symbol)}
    found = [
        (len(needed), program)
        for program in programs()
        if present.isdisjoint(map(key, program.unless))
        and (not program.joined or any(map(program.is_joined, headings)))
        for needed in program.known_by
        if present.issuperset(map(key, needed))
    ]
    return max(found, key=lambda one: one[0])[1] if found else None


def is_sheet_of_forces(name: str) -> bool:
    """Whether a sheet is named as a program names its forces, or as a copy of that."""
    return any(program.sheet and re.match(program.sheet, key(name)) for program in programs())


def case_of_sheet(name: str) -> str | None:
    """The case in a sheet's name, where a program writes a sheet for each."""
    found = (matching(program.case_in_sheet, name) for program in programs() if is_sheet_of_forces(name))
    return next((match["case"] for match in found if match), None)


def _words(heading: str) -> str:
    return key(split_unit(heading)[0])
