"""What a verdict takes for granted, and whether a PASS hangs on it.

An `Assumption` is declared beside the rule that makes it. A column that passes is checked again under each alternative,
one at a time, and the assumption is critical if the column then fails. Those on what the loads are multiply each other,
so they are also tried together. Nothing here knows which assumptions there are.
"""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from enum import IntEnum, auto
from typing import NamedTuple

import numpy as np

from xlconfine.checks.assessment import Assessment, assess, run_check
from xlconfine.checks.cases import Cases
from xlconfine.checks.context import DesignContext
from xlconfine.checks.result import in_decimals
from xlconfine.errors import XCError
from xlconfine.member.column import Column
from xlconfine.member.load_case import LoadCase
from xlconfine.quantity import Array, Mask
from xlconfine.remarks import TO_CONFIRM, Code, Remark, Severity

Variation = Callable[[Column, Sequence[LoadCase]], tuple[Column, Sequence[LoadCase]]]


class LoadChange(IntEnum):
    """What an alternative does to the loads, in the order in which they apply when they are tried together."""

    ADDS_CASES = auto()
    FACTORS = auto()
    CONVERTS_UNITS = auto()


@dataclass(frozen=True)
class Assumption:
    """Its words read: '{assumed}; {alternative} the ratio is 1.04. {fix}'.

    It is part of the key to a column's cached results, so two of `vary` may be equal only if they do the same.
    """

    assumed: str
    alternative: str
    field: str  # the field or setting that ends it
    fix: str
    vary: Variation | None = None  # the column and its cases under the alternative. With none, it is always critical
    # Where one load of the whole table is used this much, the alternative is not plausible for any of them.
    # Such a `vary` changes each case in its place, and adds none.
    ruled_out_at: float | None = None
    load_change: LoadChange | None = None


class Critical(NamedTuple):
    """An assumption under whose alternative a passing column fails."""

    assumption: Assumption
    utilisation: float | None  # under the alternative; None where that cannot be computed

    def consequence(self, verb: str = "is") -> str:
        assumption, ratio = self
        if ratio is not None:
            return f"{assumption.alternative} the ratio {verb} {ratio_text(ratio)}"
        return f"{assumption.alternative} {'there is no result' if assumption.vary else 'the check misses it'}"

    def remark(self, verb: str = "is") -> Remark:
        text = f"{self.assumption.assumed}; {self.consequence(verb)}. {self.assumption.fix}"
        return Remark(Code.ASSUMPTION, Severity.CONFIRM, text)


def worst_of(alike: Sequence[Critical]) -> Remark:
    """The remark on one assumption that is critical for several columns."""
    return max(alike, key=lambda one: one.utilisation or 0.0).remark("reaches" if len(alike) > 1 else "is")


def ratio_text(utilisation: float) -> str:
    """The utilisation of a column that fails, which never reads as 1.00."""
    return in_decimals(utilisation, 2 if utilisation >= 1.01 else 3)


def with_critical(critical: Sequence[Critical], remarks: Iterable[Remark]) -> list[Remark]:
    """Each takes the place of any warning that says the same."""
    return [*(one.remark() for one in critical), *not_said_by(critical, remarks)]


def not_said_by(critical: Iterable[Critical], remarks: Iterable[Remark]) -> list[Remark]:
    assumed = tuple({one.assumption.assumed for one in critical})
    return [remark for remark in remarks if not remark.text.startswith(assumed)]


def verdict_words(verdict: str, is_to_confirm: bool) -> str:
    """As a verdict is printed."""
    return f"{verdict}, {TO_CONFIRM}" if is_to_confirm else verdict


async def critical_among(assumptions: Iterable[Assumption], assessment: Assessment) -> list[Critical]:
    """The critical ones, the worst first. A column that fails has none."""
    if not assessment.passes:
        return []
    plausible = [one for one in assumptions if not await is_ruled_out(one, assessment)]
    found = [critical for one in plausible if (critical := await _if_critical(one, assessment))]
    on_loads = [one for one in plausible if one.load_change is not None]
    if len(on_loads) > 1 and all(one.assumption.load_change is None for one in found):
        found += filter(None, [await _if_critical(_combined(on_loads), assessment)])
    return sorted(found, key=lambda critical: -(critical.utilisation or 0.0))


async def _if_critical(assumption: Assumption, assessment: Assessment) -> Critical | None:
    """`assessment` passes, so the cases that the alternative leaves alone are not run again."""
    if assumption.vary is None:
        return Critical(assumption, None)
    try:
        context, cases = _under_alternative(assumption.vary, assessment)
        if not isinstance(cases, Cases):  # or they are the same ones, with what has been worked out for them
            passed = set(assessment.cases) if context is assessment.context else set()
            cases = Cases([case for case in dict.fromkeys(cases) if case not in passed] or cases, needs_each=False)
        varied = await assess(context, cases)
    except XCError:
        return Critical(assumption, None)
    return None if varied.passes else Critical(assumption, varied.utilisation)


def _under_alternative(vary: Variation, assessment: Assessment) -> tuple[DesignContext, Sequence[LoadCase]]:
    column, cases = vary(assessment.context.column, assessment.cases)
    return assessment.context.with_column(column), cases


def _combined(assumptions: Sequence[Assumption]) -> Assumption:
    ordered = sorted(assumptions, key=lambda one: one.load_change or 0)

    def vary(column: Column, cases: Sequence[LoadCase]) -> tuple[Column, Sequence[LoadCase]]:
        for variation in filter(None, (one.vary for one in ordered)):
            column, cases = variation(column, cases)
        return column, cases

    fields = " and ".join(dict.fromkeys(one.field for one in ordered))
    assumed = ", and ".join(one.assumed for one in ordered)
    return Assumption(assumed, " and ".join(one.alternative for one in ordered), fields, f"Give {fields}", vary)


async def is_ruled_out(assumption: Assumption, assessment: Assessment) -> bool:
    """Whether a load is already used so much that the alternative, which would raise it, is not plausible.

    Only a demand that the alternative raises counts: a dead load in kN says nothing of loads that have no unit.
    """
    limit = assumption.ruled_out_at
    if limit is None or assumption.vary is None or assessment.utilisation < limit:
        return False
    try:
        context, cases = _under_alternative(assumption.vary, assessment)
        varied = Cases(cases)
        is_changed = np.array([old != new for old, new in zip(assessment.cases, varied, strict=True)])
        for run in assessment.runs:
            before = Assessment(assessment.context, assessment.cases, [run])
            if (counts := is_changed & (before.utilisations >= limit)).any():
                after = Assessment(context, varied, [await run_check(run.check, context, varied)])
                if (counts & _is_raised(before, after)).any():
                    return True
    except XCError:  # nothing then shows which demands it raises
        pass
    return False


def _is_raised(before: Assessment, after: Assessment) -> Mask:
    """Whether each demand is greater after, in the shape of `before.utilisations`.

    So it is where a check has given way, as that of a rotation does where N fails.
    """
    old, new = _greatest_demands(before), _greatest_demands(after)
    return np.array([~(new.get(results.check, np.nan) <= old[results.check]) for results in before.rows])


def _greatest_demands(assessment: Assessment) -> dict[str, Array]:
    """By the name of each check, its greatest demand under each case; NaN for a case that it does not apply to."""
    greatest: dict[str, Array] = {}
    for results in assessment.rows:
        demands = greatest.setdefault(results.check, np.full(len(assessment.cases), np.nan))
        demands[results.cases] = np.fmax(demands[results.cases], results.demand)
    return greatest
