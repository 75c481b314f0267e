"""What is assumed of load cases by their names and types, each with the worst alternative that is plausible."""

import re
from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import replace
from functools import partial
from typing import NamedTuple

from xlconfine.checks.assumptions import Assumption, LoadChange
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


def scaled(case: LoadCase, factor: float, fields: Collection[str] = FORCE_OF.keys()) -> LoadCase:
    return LoadCase.of(
        {name: value * factor if name in fields else value for name, value in case.entered.items()}, case.name
    )


def named_like_unfactored(loads: Sequence[Load], are_single: bool, fix: str) -> Iterator[Diagnostic]:
    """`are_single`: by the table's heading or its program, any case is a single load unless its name says no."""
    names = {load.case.name for load in loads if load.case.N is not None} - {""}
    # Beside one dead or live load, names that are not known are likely single loads too.
    are_single = are_single or any(map(named.may_be_gravity_load, names))
    are_single = are_single and not any(named.is_combination(name) or named.is_sum(name) for name in names)
    suspects = {name for name in names if are_single or named.may_be_unfactored(name)}
    if not suspects:
        return
    others = names - suspects
    factored = max((load.case.N or 0.0 for load in loads if load.case.name in others), default=None)
    doubtful = [load for load in loads if load.case.name in suspects]
    heaviest = max((load.case.N or 0.0 for load in doubtful), default=0.0)
    if factored is not None and factored >= LEAST_FACTOR * heaviest > 0:
        return
    singles = [
        load for load in doubtful if not (named.is_sum(load.case.name) or named.may_be_service_case(load.case.name))
    ]
    are_added = len({load.case.name for load in singles}) > 1 and (
        are_single or any(named.may_be_gravity_load(load.case.name) for load in singles)
    )
    sums = list(_sums(singles)) if are_added else []

    def vary(column: Column, cases: Sequence[LoadCase]) -> tuple[Column, Sequence[LoadCase]]:
        unfactored = (case for case in cases if case.name in suspects or named.may_be_unfactored(case.name))
        return column, [*cases, *(scaled(case, LOAD_FACTOR) for case in (*unfactored, *sums))]

    which = listed(sorted(suspects), 3)
    words = (f"the case {which} is" if len(suspects) == 1 else f"the cases {which} are") + " taken as factored"
    alternative = f"{'added up and ' if are_added else ''}at {LOAD_FACTOR} times"
    yield assumed(Topic.UNFACTORED, Assumption(words, alternative, "cases", fix, vary, load_change=LoadChange.FACTORS))


def _sums(loads: Sequence[Load]) -> Iterator[LoadCase]:
    """At each station, of each case's load with the greatest N."""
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
    for load in loads:
        if match := _STEP_AT_END.fullmatch(load.case.name):
            stem, step = match[1] or match[3] or "", match[2] or match[4]
            groups.setdefault((stem, load.place), {}).setdefault(step.casefold(), []).append(load.case)
    pairs = [
        (one, other) for steps in groups.values() for one in steps.get("max", ()) for other in steps.get("min", ())
    ]
    crossed = [
        replace(first, N=axial.N, My=second.My) for pair in pairs for axial in pair for first in pair for second in pair
    ]
    if crossed:
        names = listed(sorted({case.name for pair in pairs for case in pair}), 2)
        words = f"the forces of each of {names} are taken to act together", "as an envelope"
        fix = "Mark an envelope with Max and Min under Step Type in a table of loads, or name the cases with --cases"
        yield assumed(
            Topic.ENVELOPE,
            Assumption(*words, "cases", fix, partial(_with_cases, crossed), load_change=LoadChange.ADDS_CASES),
        )


def nonlinear_left_out(
    left_out: Sequence[Forces], as_loads: Callable[[Sequence[Forces]], list[Load]]
) -> Iterator[Diagnostic]:
    """Programs advise running a combination as a nonlinear case, and then it has only that type."""
    if not left_out:
        return

    def vary(column: Column, cases: Sequence[LoadCase]) -> tuple[Column, Sequence[LoadCase]]:
        for forces in left_out:
            if forces.error:
                raise forces.error
        return column, [*cases, *(load.case for load in as_loads(left_out))]

    names = listed(sorted(forces.case for forces in left_out), 3)
    words = f"the case {names} is left out, as its type is not a combination", "under it"
    yield assumed(
        Topic.CASES_LEFT_OUT,
        Assumption(*words, "cases", "Name the cases to check with --cases", vary, load_change=LoadChange.ADDS_CASES),
    )


def _with_cases(
    others: Sequence[LoadCase], column: Column, cases: Sequence[LoadCase]
) -> tuple[Column, Sequence[LoadCase]]:
    return column, [*cases, *others]
