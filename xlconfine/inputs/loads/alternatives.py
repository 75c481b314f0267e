"""What is assumed of load cases by their names and types, each with the worst alternative that is plausible.

Each alternative is a frozen dataclass whose fields hold all that its result depends on. So two that are equal do the
same, and a result can be kept under the assumptions that it rests on.
"""

import re
from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from xlconfine.checks.assumptions import Assumption, LoadChange, Variation
from xlconfine.errors import XCError
from xlconfine.inputs import case_names as named
from xlconfine.inputs.diagnostics import Diagnostic, Topic, assumed
from xlconfine.inputs.loads.envelopes import Forces
from xlconfine.inputs.senses import FORCE_OF
from xlconfine.inputs.values import listed
from xlconfine.member.column import Column
from xlconfine.member.load_case import LoadCase

LOAD_FACTOR = 1.4  # ACI's on dead load alone, and about that of any code on a usual mix
LEAST_FACTOR = 1.1  # a combination with this much more axial load is taken for the factored form of a service case
_STEP_AT_END = re.compile(r"(.*?)[\W_]*\b(max|min)\w*\W*|(.*)_(max|min)", re.IGNORECASE)


class Load(NamedTuple):
    """A load case, and where it came from."""

    case: LoadCase
    line: int | None = None  # in the table of loads; None for a load in the column's own row
    place: str = ""
    is_envelope: bool = False


@dataclass(frozen=True)
class WithCasesFactored:
    """Adds each case that may be unfactored, and each of `sums`, at `LOAD_FACTOR` times."""

    suspects: frozenset[str]  # the names that are doubted, besides any that `may_be_unfactored`
    sums: tuple[LoadCase, ...]

    def __call__(self, column: Column, cases: Sequence[LoadCase]) -> tuple[Column, Sequence[LoadCase]]:
        unfactored = (case for case in cases if case.name in self.suspects or named.may_be_unfactored(case.name))
        return column, [*cases, *(case.scaled(LOAD_FACTOR, FORCE_OF) for case in (*unfactored, *self.sums))]


@dataclass(frozen=True)
class WithMoreCases:
    """Adds cases that were not checked."""

    added: tuple[LoadCase, ...]

    def __call__(self, column: Column, cases: Sequence[LoadCase]) -> tuple[Column, Sequence[LoadCase]]:
        return column, [*cases, *self.added]


@dataclass(frozen=True)
class WithUnreadableCase:
    """Raises, since a case that it would add cannot be read. So a PASS always has it to confirm."""

    kind: type[XCError]
    message: str
    codes: tuple[str, ...]

    def __call__(self, column: Column, cases: Sequence[LoadCase]) -> tuple[Column, Sequence[LoadCase]]:
        error = self.kind(self.message)
        error.codes = self.codes
        raise error


def named_like_unfactored(loads: Sequence[Load], are_single: bool, fix: str) -> Iterator[Diagnostic]:
    """The assumption that cases which are named like unfactored loads are factored.

    With `are_single`, the table's heading or its program makes each case a single load, unless its name says no.
    """
    names = {load.case.name for load in loads if load.case.N is not None} - {""}
    # Beside one dead or live load, names that are not known are likely single loads too.
    are_single = are_single or any(map(named.may_be_gravity_load, names))
    are_single = are_single and not any(named.is_combination(name) or named.is_sum(name) for name in names)
    suspects = frozenset(name for name in names if are_single or named.may_be_unfactored(name))
    if not suspects or _is_outweighed(loads, suspects, names - suspects):
        return
    singles = {name for name in suspects if not (named.is_sum(name) or named.may_be_service_case(name))}
    are_added = len(singles) > 1 and (are_single or any(map(named.may_be_gravity_load, singles)))
    sums = tuple(_sums([load for load in loads if load.case.name in singles])) if are_added else ()
    which = listed(sorted(suspects), 3)
    subject = f"the case {which} is" if len(suspects) == 1 else f"the cases {which} are"
    assumption = Assumption(
        f"{subject} taken as factored",
        f"added up and at {LOAD_FACTOR} times" if are_added else f"at {LOAD_FACTOR} times",
        "cases",
        fix,
        WithCasesFactored(suspects, sums),
        load_change=LoadChange.FACTORS,
    )
    yield assumed(Topic.UNFACTORED, assumption)


def _is_outweighed(loads: Sequence[Load], suspects: Collection[str], others: Collection[str]) -> bool:
    """Whether one of the other cases has so much more compression that it may be the suspects' factored form."""

    def greatest_axial(names: Collection[str]) -> float:
        return max((load.case.N or 0.0 for load in loads if load.case.name in names), default=0.0)

    return greatest_axial(others) >= LEAST_FACTOR * greatest_axial(suspects) > 0


def _sums(loads: Sequence[Load]) -> Iterator[LoadCase]:
    """The sum of the cases at each station. A case with several loads there adds the one with the greatest N."""
    by_place: dict[str, dict[str, LoadCase]] = {}
    for load in sorted(loads, key=lambda load: (load.case.N or 0.0, repr(load.case))):
        by_place.setdefault(load.place, {})[load.case.name] = load.case
    for cases in by_place.values():
        parts = [cases[name].entered for name in sorted(cases)]
        totals = {
            name: sum(part.get(name, 0.0) for part in parts) for name in FORCE_OF if any(name in part for part in parts)
        }
        yield LoadCase.of(parts[0] | totals, " + ".join(sorted(cases)))


def named_like_an_envelope(loads: Sequence[Load]) -> Iterator[Diagnostic]:
    """Cases such as 'ULS max' and 'ULS min' are checked as they stand, which misses the one's N with the other's M."""
    groups: dict[tuple[str, str], dict[str, list[LoadCase]]] = {}
    matches = {name: _STEP_AT_END.fullmatch(name) for name in {load.case.name for load in loads}}
    for load in loads:
        if match := matches[load.case.name]:
            stem, step = match[1] or match[3] or "", match[2] or match[4]
            groups.setdefault((stem, load.place), {}).setdefault(step.casefold(), []).append(load.case)
    pairs = [
        (one, other) for steps in groups.values() for one in steps.get("max", ()) for other in steps.get("min", ())
    ]
    if not pairs:
        return
    crossed = tuple(
        first._replace(N=axial.N, My=second.My) for pair in pairs for axial in pair for first in pair for second in pair
    )
    names = listed(sorted({case.name for pair in pairs for case in pair}), 2)
    assumption = Assumption(
        f"the forces of each of {names} are taken to act together",
        "as an envelope",
        "cases",
        "Mark an envelope with Max and Min under Step Type in a table of loads, or name the cases with --cases",
        WithMoreCases(crossed),
        load_change=LoadChange.ADDS_CASES,
    )
    yield assumed(Topic.ENVELOPE, assumption)


def nonlinear_left_out(
    left_out: Sequence[Forces], as_loads: Callable[[Sequence[Forces]], list[Load]]
) -> Iterator[Diagnostic]:
    """Programs advise running a combination as a nonlinear case, and then it has only that type."""
    if not left_out:
        return
    vary: Variation
    if error := next((forces.error for forces in left_out if forces.error), None):
        vary = WithUnreadableCase(type(error), str(error), error.codes)
    else:
        vary = WithMoreCases(tuple(load.case for load in as_loads(left_out)))
    names = listed(sorted(forces.case for forces in left_out), 3)
    assumption = Assumption(
        f"the case {names} is left out, as its type is not a combination",
        "under it",
        "cases",
        "Name the cases to check with --cases",
        vary,
        load_change=LoadChange.ADDS_CASES,
    )
    yield assumed(Topic.CASES_LEFT_OUT, assumption)
