"""The search for the fewest plies that pass every check."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from xlconfine.checks.assessment import Assessment, worst
from xlconfine.checks.assumptions import Assumption, Critical, critical_among
from xlconfine.checks.guide import Check
from xlconfine.checks.ply_basis import assumptions_on_plies
from xlconfine.checks.result import CheckResult
from xlconfine.checks.subject import Subject
from xlconfine.errors import LimitError, XCError
from xlconfine.member.load_case import LoadCase
from xlconfine.models.working import Working
from xlconfine.remarks import Code, Remark

MOST_PLIES = 100
USUAL_PLIES = (1, 2, 3, 4, 6, 8, 12)
SAMPLING_ERROR = 0.1  # more than a sample of the lighter wraps overstates a utilisation by; a test holds it to that


class NoWrapIsEnough(LimitError):
    def __init__(self, result: CheckResult, remedy: str) -> None:
        """Short, so that a status has room for the remedy."""
        super().__init__(f"no number of plies passes: {result.check} stays at {result.utilisation:.3g}; {remedy}")
        self.check = result.check


@dataclass(frozen=True, eq=False)
class Design:
    """A column under its load cases: before wrapping, with the plies that it has, and the plies that it needs."""

    subject: Subject
    cases: Sequence[LoadCase]
    assumptions: Sequence[Assumption] = ()  # from reading its inputs

    @cached_property
    def critical(self) -> list[Critical]:
        """The assumptions that a PASS hangs on, the worst first."""
        return critical_among([*self.assumptions, *assumptions_on_plies(self.subject.column)], self.after)

    @cached_property
    def after(self) -> Assessment:
        return Assessment(self.subject, self.cases)

    @cached_property
    def before(self) -> Assessment:
        return Assessment(self.subject.with_plies(0), self.cases) if self.subject.plies else self.after

    @cached_property
    def plies_needed(self) -> int | XCError:
        """`NoWrapIsEnough`, or another error where the wrap is not described well enough to tell."""
        try:
            return self._search()
        except XCError as error:
            return error.with_traceback(None)

    def _search(self) -> int:
        """More plies never do worse in a check that a wrap helps, so each needs only the cases that fail without it."""
        if self.before.passes:
            return 0
        checks = self.subject.guide.checks
        for check in (check for check in checks if not check.wrap_helps):
            known = self.after.by_check[check] if self.subject.plies else None
            results = known or _Trial(self.subject, check, self.cases).results(1)
            if results and not worst(results).passes:
                raise _stopped_by(check, worst(results), [])
        needed = 1
        for check in (check for check in checks if check.wrap_helps):
            failing = {id(result.case): result.case for result in self.before.by_check[check] if not result.passes}
            if failing:
                needed = _Trial(self.subject, check, list(failing.values())).fewest(needed)
        return needed


class _Trial:
    def __init__(self, subject: Subject, check: Check, cases: Sequence[LoadCase]) -> None:
        self.subject, self.check, self.cases = subject, check, cases
        self.working = Working()  # of the last count that was tried

    def results(self, plies: int, is_sampled: bool = False) -> list[CheckResult]:
        self.working = Working()
        outcomes = self.check.run(self.subject.with_plies(plies, is_sampled), self.cases, self.working)
        return [outcome for outcome in outcomes if isinstance(outcome, CheckResult)]

    def passes(self, plies: int) -> bool:
        return all(result.passes for result in self.results(plies))

    def fewest(self, least: int) -> int:
        too_few = least - 1
        for enough in (least, *(plies for plies in USUAL_PLIES if plies > least)):
            if self.passes(enough):
                break
            too_few = enough
        else:
            self._need_hope()
            while not self.passes(enough := min(2 * too_few, MOST_PLIES)):
                if enough == MOST_PLIES:
                    raise _stopped_by(self.check, worst(self.results(enough)), self.working.remarks)
                too_few = enough
        while enough - too_few > 1:
            middle = (too_few + enough) // 2
            too_few, enough = (too_few, middle) if self.passes(middle) else (middle, enough)
        return enough

    def _need_hope(self) -> None:
        """Spares a hundred diagrams where the heaviest wrap is far short, or does nothing at all."""
        bare = self.results(0)
        at_best = self.results(MOST_PLIES, is_sampled=True)
        for before, after in zip(bare, at_best, strict=True):
            if not after.passes and after.utilisation >= min(before.utilisation, 1 + SAMPLING_ERROR):
                raise _stopped_by(self.check, worst(at_best), self.working.remarks)


def _stopped_by(check: Check, result: CheckResult, said: list[Remark]) -> NoWrapIsEnough:
    barred = [remark.text for remark in (*said, *result.remarks) if remark.code is Code.NO_CREDIT]
    return NoWrapIsEnough(result, barred[0] if barred else check.remedy)
