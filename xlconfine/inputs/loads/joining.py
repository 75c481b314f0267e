"""Which members of a table of loads are which columns of a schedule: by name, and by storey where both give one."""

import re
import unicodedata
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from xlconfine.errors import InputError, XCError
from xlconfine.inputs.diagnostics import Diagnostic, Effect, Topic
from xlconfine.inputs.labels import as_latin
from xlconfine.inputs.values import listed, visible

MOST_MARKS = 1000
_BETWEEN_MARKS = re.compile(r"\s*(?:[,;/&+\n]|\s(?:and|e|y|und|et)\s)\s*")
_RANGE = re.compile(r"(\D*?)(\d+)\s*(?:[-–—~÷…]|\.{2,3}|\s(?:to|a|al|bis)\s)\s*\1(\d+)", re.IGNORECASE)


class MemberId(NamedTuple):
    """The member that a load acts on. Either part may be empty."""

    name: str
    storey: str

    @property
    def key(self) -> "MemberId":
        """The same in a form that ignores case, spaces, and the alphabet of letters that look alike."""
        parts = (unicodedata.normalize("NFKC", visible(part)).upper() for part in self)
        return MemberId(*("".join(as_latin(part).casefold().split()) for part in parts))

    def __str__(self) -> str:
        return f"{self.name or 'the column'} on {self.storey}" if self.storey else self.name or "the column"


class Match(NamedTuple):
    member_ids: list[MemberId]  # the keys of the members whose loads a column takes
    diagnostics: list[Diagnostic]
    error: XCError | None = None


class Join(NamedTuple):
    matches: list[Match]  # one for each column
    unmatched: list[MemberId]  # members that have loads and no column


def marks_of(column: MemberId, loaded: set[str]) -> list[MemberId]:
    """The columns that a row such as 'C1-C4' or 'C1, C2' stands for. `loaded` are the keys of the names in the loads.

    A name that the loads have as it stands, or none of whose marks they have, is one column.
    """
    if column.key.name in loaded:
        return [column]
    names = [name for part in _BETWEEN_MARKS.split(column.name.strip()) if part for name in _run_of(part)]
    marks = [column._replace(name=name) for name in dict.fromkeys(names)]
    return marks if len(marks) > 1 and any(mark.key.name in loaded for mark in marks) else [column]


def _run_of(text: str) -> list[str]:
    """The marks that a range such as C1-C4 stands for; or else the text alone."""
    match = _RANGE.fullmatch(text)
    if match is None or not 0 < int(match[3]) - int(match[2]) < MOST_MARKS:
        return [text]
    return [f"{match[1]}{number:0{len(match[2])}}" for number in range(int(match[2]), int(match[3]) + 1)]


def join(columns: Sequence[MemberId], members: Mapping[MemberId, MemberId]) -> Join:
    """The members that each column takes, and those that none does. `members` are the table's, by their keys."""
    if len(columns) == 1 and _are_all_for(columns[0].key, list(members)):
        return Join([_match(list(members), members)], [])
    if not any(member.name for member in members):
        raise InputError("the loads do not say which column they act on: give them a name in each row")
    keys = [column.key for column in columns]
    places: dict[str, list[int]] = {}
    for place, key in enumerate(keys):
        places.setdefault(key.name, []).append(place)
    taken: list[list[MemberId]] = [[] for _ in columns]
    unmatched, ambiguous = [], set()
    for member in members:
        named = places.get(member.name, [])
        # Where one side gives no storey the name decides, but a column with none leaves the loads that another claims.
        exact = [place for place in named if member.storey in ("", keys[place].storey)]
        takers = exact or [place for place in named if not keys[place].storey]
        for place in takers:
            taken[place].append(member)
        if len({keys[place].storey for place in takers}) > 1:
            ambiguous.update(takers)
        if not takers:
            unmatched.append(members[member])
    matches = [
        Match([], [], InputError(f"{column.name} is on several storeys, and its loads do not say which: add storey"))
        if place in ambiguous
        else _match(taken[place], members)
        for place, column in enumerate(columns)
    ]
    return Join(matches, unmatched)


def _are_all_for(column: MemberId, members: list[MemberId]) -> bool:
    """One column needs no name, in the table or of its own, where the table speaks of no other."""
    is_one_name = len({member.name for member in members}) == 1 and not (column.name and members[0].name)
    return is_one_name and all(member.storey in ("", column.storey) or not column.storey for member in members)


def _match(keys: list[MemberId], members: Mapping[MemberId, MemberId]) -> Match:
    storeys = [members[key].storey for key in keys if key.storey]
    text = f"storey is empty, so this one row takes the loads of {listed(storeys)}"
    return Match(keys, [Diagnostic(Topic.JOIN, Effect.WARNING, text)] if len(storeys) > 1 else [])
