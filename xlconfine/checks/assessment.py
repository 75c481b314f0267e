"""Every check of a guide under every load case: what governs, and the scope of the verdict."""

from collections.abc import Iterable, Sequence
from functools import cached_property
from inspect import isawaitable
from typing import NamedTuple

import numpy as np

from xlconfine.checks.cases import Cases
from xlconfine.checks.context import DesignContext
from xlconfine.checks.guide import Check
from xlconfine.checks.plausibility import need_real_column
from xlconfine.checks.result import ROUNDING, CheckResult, CheckResults, Omission, in_decimals, is_met, verdict_of
from xlconfine.errors import InputError, LimitError
from xlconfine.member.load_case import DEMAND_FIELDS
from xlconfine.models.working import Working
from xlconfine.quantity import Array, Indices, Mask
from xlconfine.remarks import Code, Remark, Severity, scope

OUT_OF_SCOPE = "outside the scope of xlconfine"
NOT_APPLICABLE = -1.0  # in place of the utilisation of a case that a check does not apply to


class CheckRun(NamedTuple):
    """What one of a guide's `Check`s found under a column's cases."""

    check: Check
    results: list[CheckResults]
    omissions: list[Omission]
    remarks: list[Remark]  # about the column, whatever the case
    ignored: set[str]  # fields that it can use, but did not for this column


async def run_check(check: Check, context: DesignContext, cases: Cases, working: Working | None = None) -> CheckRun:
    """One check under all the cases. A `working` gets its steps; with none, the run is kept with the cases."""
    if working is None:
        if (key := (check, context)) not in cases.kept:
            cases.kept[key] = await run_check(check, context, cases, Working())
        return cases.kept[key]
    running = check.run(context, cases, working)
    outcomes = list(await running if isawaitable(running) else running)
    results = [outcome for outcome in outcomes if isinstance(outcome, CheckResults)]
    omissions = [outcome for outcome in outcomes if isinstance(outcome, Omission)]
    return CheckRun(check, results, omissions, working.remarks, working.ignored)


async def assess(context: DesignContext, cases: Cases, working: Working | None = None) -> "Assessment":
    """Every check of the guide under every case. A `working` gets all their steps as one calculation."""
    need_real_column(context.column)
    _need_every_load_checked(context, cases)
    runs = [await run_check(check, context, cases, working) for check in context.guide.checks]
    assessment = Assessment(context, cases, runs)
    if not assessment.rows:
        raise InputError(f"there is nothing to check: {'; '.join(dict(assessment.omitted_by_checks).values())}")
    return assessment


class Assessment:
    """A column with one count of plies, checked under all of its load cases.

    `utilisations` has the shape (rows, cases). Each of `rows` is one check under the cases that it applies to, so a
    check may take several.
    """

    def __init__(self, context: DesignContext, cases: Cases, runs: Sequence[CheckRun]) -> None:
        self.context, self.cases, self.runs = context, cases, runs
        self.rows = [results for run in runs for results in run.results]
        self._run_of_row = [at for at, run in enumerate(runs) for _ in run.results]
        self._shown: dict[CheckResult, CheckRun] = {}
        self.utilisations = np.full((len(self.rows), len(cases)), NOT_APPLICABLE)
        for row, results in zip(self.utilisations, self.rows, strict=True):
            row[results.cases] = results.utilisation
            if not row[results.cases].min() >= 0:
                raise LimitError(f"the check of {results.check} has no result: check the size and unit of each input")

    @cached_property
    def utilisation(self) -> float:
        return float(self.utilisations.max(initial=0.0))

    @property
    def passes(self) -> bool:
        return is_met(self.utilisation)

    @property
    def verdict(self) -> str:
        return verdict_of(self.utilisation)

    @property
    def failing_cases(self) -> Indices:
        return (~is_met(self.utilisations)).any(0).nonzero()[0]

    @cached_property
    def governing(self) -> CheckResult:
        return self._worst_in(np.arange(len(self.rows)))

    @cached_property
    def worst_of_each(self) -> list[CheckResult]:
        """A result for each check by name: that of its governing case."""
        named: dict[str, list[int]] = {}
        for row in sorted(range(len(self.rows)), key=lambda row: self._order(row, self.rows[row].cases[0])):
            named.setdefault(self.rows[row].check, []).append(row)
        return [self._worst_in(np.array(rows)) for rows in named.values()]

    @cached_property
    def governing_rows(self) -> Indices:
        """For each case, the row of its worst check."""
        return _is_worst(self.utilisations, self.utilisations.max(0)).argmax(0)

    @property
    def case_utilisations(self) -> Array:
        """`NOT_APPLICABLE` for a case that calls for no check."""
        return self.utilisations[self.governing_rows, np.arange(len(self.cases))]

    @cached_property
    def worst_by_case(self) -> list[CheckResult | None]:
        """In the order of the cases; None for one that calls for no check."""
        return [
            self._result(row, number) if self.utilisations[row, number] >= 0 else None
            for number, row in enumerate(self.governing_rows.tolist())
        ]

    def results_of_case(self, number: int) -> list[CheckResult]:
        """Every check under one case."""
        return [self._result(row, number) for row in (self.utilisations[:, number] >= 0).nonzero()[0].tolist()]

    def _order(self, row: int, number: int) -> tuple[int, ...]:
        return self._run_of_row[row], self.rows[row].rank, number, row

    def _worst_in(self, rows: Indices) -> CheckResult:
        """The first of those that are used most."""
        utilisations = self.utilisations[rows]
        at, numbers = _is_worst(utilisations, utilisations.max()).nonzero()
        ties = zip(rows[at].tolist(), numbers.tolist(), strict=True)
        return self._result(*min(ties, key=lambda entry: self._order(*entry)))

    def _result(self, row: int, number: int) -> CheckResult:
        results = self.rows[row]
        result = results.of_case(int(results.cases.searchsorted(number)), self.cases[number])
        self._shown[result] = self.runs[self._run_of_row[row]]
        return result

    def run_of(self, result: CheckResult) -> CheckRun:
        return self._shown[result]

    @property
    def omitted_by_checks(self) -> list[Omission]:
        return [omission for run in self.runs for omission in run.omissions]

    @cached_property
    def omissions(self) -> list[Omission]:
        torsion = "the torsion that was given" if self.cases.any_gives("torsion") else "torsion"
        return [*self.omitted_by_checks, Omission(torsion, OUT_OF_SCOPE), Omission("fire", OUT_OF_SCOPE)]

    @property
    def ignored(self) -> set[str]:
        return set().union(*(run.ignored for run in self.runs))

    @property
    def scope(self) -> Remark:
        return scope(f"not checked: {', '.join(dict(self.omissions))}", Code.NOT_CHECKED)

    @property
    def remarks_on_the_column(self) -> list[Remark]:
        """Those that hold whatever the case."""
        return [remark for run in self.runs for remark in run.remarks]

    def remarks_on(self, result: CheckResult) -> list[Remark]:
        return [*result.remarks, *self.run_of(result).remarks]

    @cached_property
    def warnings(self) -> list[Remark]:
        """The warnings of every check and case: first why the wrap gets no credit, then the governing check's."""
        on_cases = (entry for results in self.rows for entry in results.remarks)
        every = [*self.remarks_on(self.governing), *self.remarks_on_the_column]
        every += (remark for cases, remark in on_cases if remark.severity is Severity.WARNING and np.any(cases))
        warned = (remark for remark in dict.fromkeys(every) if remark.severity is Severity.WARNING)
        return sorted(warned, key=lambda remark: remark.code is not Code.NO_CREDIT)

    def state_verdict(self, working: Working) -> None:
        working.heading("Verdict")
        working.state("governs", self.governing.check, f"utilisation {in_decimals(self.utilisation)}")
        working.state("verdict", self.verdict, self.context.guide.model.basis)


def _is_worst(utilisations: Array, greatest: Array) -> Mask:
    """Equal to the greatest but for rounding. One that fails is never passed over for one that does not."""
    return (utilisations >= greatest * (1 - ROUNDING)) & (is_met(utilisations) == is_met(greatest))


def worst(results: Iterable[CheckResult]) -> CheckResult:
    """The first of those that are used most."""
    results = list(results)
    utilisations = np.array([result.utilisation for result in results])
    return results[_is_worst(utilisations, utilisations.max()).argmax()]


def _need_every_load_checked(context: DesignContext, cases: Cases) -> None:
    if not cases:
        raise InputError("there are no load cases: give N, or a table of loads")
    for name in filter(cases.any_gives, sorted(DEMAND_FIELDS - context.guide.reads)):
        raise InputError(
            f"{name} is given, and {context.guide.name} has no check of it: "
            "name a guide that has, or start its label with # to leave it out"
        )
