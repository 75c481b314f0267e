"""What a verdict takes for granted, and whether a PASS hangs on it.

An `Assumption` is declared beside the rule that makes it. A column that passes is checked again under each alternative,
one at a time, and the assumption is critical if the column then fails. Those on what the loads are multiply each other,
so they are also tried together. Nothing here knows which assumptions there are.
"""

from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from enum import IntEnum, auto
from math import inf
from typing import NamedTuple

from xlconfine.checks.assessment import Assessment
from xlconfine.checks.result import CheckResult
from xlconfine.checks.subject import Subject
from xlconfine.errors import XCError
from xlconfine.member.column import Column
from xlconfine.member.load_case import LoadCase
from xlconfine.remarks import TO_CONFIRM, Code, Remark, Severity

Variation = Callable[[Column, Sequence[LoadCase]], tuple[Column, Sequence[LoadCase]]]


class LoadChange(IntEnum):
    """What an alternative does to the loads, in the order in which they apply when they are tried together."""

    ADDS_CASES = auto()
    FACTORS = auto()
    CONVERTS_UNITS = auto()


@dataclass(frozen=True, eq=False)
class Assumption:
    """Its words read: '{assumed}; {alternative} the ratio is 1.04. {fix}'."""

    assumed: str
    alternative: str
    field: str  # the field or setting that ends it
    fix: str
    vary: Variation | None = None  # the column and its cases under the alternative. With none, it is always critical
    # Where one load of the whole table is used this much, the alternative is not plausible for any of them.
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
    """Of one assumption, on several columns."""
    return max(alike, key=lambda one: one.utilisation or 0.0).remark("reaches" if len(alike) > 1 else "is")


def ratio_text(utilisation: float) -> str:
    """Of a column that fails, so never 1.00."""
    return f"{utilisation:.2f}" if utilisation >= 1.01 else f"{max(utilisation, 1.001):.3f}"


def with_critical(critical: Sequence[Critical], remarks: Iterable[Remark]) -> list[Remark]:
    """Each takes the place of any warning that says the same."""
    return [*(one.remark() for one in critical), *not_said_by(critical, remarks)]


def not_said_by(critical: Iterable[Critical], remarks: Iterable[Remark]) -> list[Remark]:
    assumed = tuple({one.assumption.assumed for one in critical})
    return [remark for remark in remarks if not remark.text.startswith(assumed)]


def verdict_words(verdict: str, is_to_confirm: bool) -> str:
    """As a verdict is printed."""
    return f"{verdict}, {TO_CONFIRM}" if is_to_confirm else verdict


def critical_among(assumptions: Iterable[Assumption], assessment: Assessment) -> list[Critical]:
    """The worst first. A column that fails has none."""
    if not assessment.passes:
        return []
    plausible = [one for one in assumptions if not is_ruled_out(one, assessment)]
    found = list(filter(None, (_if_critical(one, assessment) for one in plausible)))
    on_loads = [one for one in plausible if one.load_change is not None]
    if len(on_loads) > 1 and all(one.assumption.load_change is None for one in found):
        found += filter(None, [_if_critical(_together(on_loads), assessment)])
    return sorted(found, key=lambda critical: -(critical.utilisation or 0.0))


def _if_critical(assumption: Assumption, assessment: Assessment) -> Critical | None:
    varied = _under_alternative(assumption, assessment)
    if varied is None:
        return Critical(assumption, None)
    return None if varied.passes else Critical(assumption, varied.utilisation)


def _together(assumptions: Sequence[Assumption]) -> Assumption:
    ordered = sorted(assumptions, key=lambda one: one.load_change or 0)

    def vary(column: Column, cases: Sequence[LoadCase]) -> tuple[Column, Sequence[LoadCase]]:
        for variation in filter(None, (one.vary for one in ordered)):
            column, cases = variation(column, cases)
        return column, cases

    fields = " and ".join(dict.fromkeys(one.field for one in ordered))
    assumed = ", and ".join(one.assumed for one in ordered)
    return Assumption(assumed, " and ".join(one.alternative for one in ordered), fields, f"Give {fields}", vary)


def is_ruled_out(assumption: Assumption, assessment: Assessment) -> bool:
    """Only a demand that the alternative raises counts: a dead load in kN says nothing of loads that have no unit."""
    limit = assumption.ruled_out_at
    if limit is None or assessment.utilisation < limit:
        return False
    varied = _under_alternative(assumption, assessment)
    if varied is None:
        return True
    raised = {(result.check, result.case.name): result.demand for result in _by_demand(varied)}
    return any(
        result.utilisation >= limit and raised.get((result.check, result.case.name), inf) > result.demand
        for result in assessment.results
    )


def _by_demand(assessment: Assessment) -> list[CheckResult]:
    return sorted(assessment.results, key=lambda result: result.demand)


def still_plausible(
    columns: Iterable[tuple[Callable[[], Assessment], Sequence[Assumption]]],
) -> Callable[[Assumption], bool]:
    """Whether no column of a table rules an alternative out. Each is assessed only while that is still open."""
    ruled_out: set[str] = set()
    for assess, assumptions in columns:
        still_open = [one for one in assumptions if one.ruled_out_at is not None and one.assumed not in ruled_out]
        with suppress(XCError, OverflowError, ZeroDivisionError):  # such a column gets no verdict, and tells nothing
            assessment = assess() if still_open else None
            ruled_out.update(one.assumed for one in still_open if assessment and is_ruled_out(one, assessment))
    return lambda assumption: assumption.assumed not in ruled_out


def _under_alternative(assumption: Assumption, assessment: Assessment) -> Assessment | None:
    if assumption.vary is None:
        return None
    subject = assessment.subject
    try:
        column, cases = assumption.vary(subject.column, assessment.cases)
        if column is not subject.column:
            return Assessment(Subject(column, subject.guide), cases)
        assessed = set(map(id, assessment.cases))
        return Assessment(subject, [case for case in cases if id(case) not in assessed] or cases)
    except XCError:
        return None
