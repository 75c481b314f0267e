"""Every check of a guide under every load case: what governs, and the scope of the verdict."""

from collections.abc import Iterable, Sequence
from functools import cached_property, partial

from xlconfine.checks.guide import Check
from xlconfine.checks.plausibility import need_real_column
from xlconfine.checks.result import ROUNDING, CheckResult, Omission
from xlconfine.checks.subject import Subject
from xlconfine.errors import InputError, LimitError
from xlconfine.member.load_case import DEMAND_FIELDS, LoadCase
from xlconfine.models.symbols import glossary_of
from xlconfine.models.working import Recording, Working
from xlconfine.remarks import Code, Remark, Severity, Status, scope

NEVER = "outside the scope of xlconfine"


class Assessment:
    def __init__(self, subject: Subject, cases: Sequence[LoadCase], working: Working | None = None) -> None:
        """A `working` gets the steps of all the checks as one calculation."""
        need_real_column(subject.column)
        _need_every_load_checked(subject, cases)
        self.subject, self.cases = subject, cases
        self.by_check: dict[Check, list[CheckResult]] = {}
        self.said: dict[Check, list[Remark]] = {}  # about the column, whatever the case
        self.omissions: list[Omission] = []
        self.ignored: set[str] = set()
        for check in subject.guide.checks:
            own = Working() if working is None else working
            outcomes, record = list(check.run(subject, cases, own)), partial(self._record, check)
            self.by_check[check] = [outcome for outcome in outcomes if isinstance(outcome, CheckResult)]
            self.omissions += [outcome for outcome in outcomes if isinstance(outcome, Omission)]
            self.said[check] = own.remarks
            self.ignored |= own.ignored
            for result in self.by_check[check]:
                result.record = record
                if not result.utilisation >= 0:
                    raise LimitError(
                        f"the check of {result.check} has no result: check the size and unit of each input"
                    )
        if not self.results:
            raise InputError(f"there is nothing to check: {'; '.join(dict(self.omissions).values())}")
        is_twisted = any(case.torsion for case in cases)
        self.omissions += [Omission("the torsion that was given" if is_twisted else "torsion", NEVER)]
        self.omissions += [Omission("fire", NEVER)]

    def _record(self, check: Check, case: LoadCase) -> Recording:
        recording = Recording(glossary_of(self.subject.guide.model))
        list(check.run(self.subject, [case], recording))
        return recording

    @cached_property
    def results(self) -> list[CheckResult]:
        return [result for results in self.by_check.values() for result in results]

    @cached_property
    def worst_of_each(self) -> list[CheckResult]:
        """A result for each check by name: that of its governing case."""
        named: dict[str, list[CheckResult]] = {}
        for result in self.results:
            named.setdefault(result.check, []).append(result)
        return [worst(results) for results in named.values()]

    @cached_property
    def worst_by_case(self) -> list[CheckResult | None]:
        """In the order of the cases; None for one that calls for no check."""
        found: dict[int, list[CheckResult]] = {}
        for result in self.results:
            found.setdefault(id(result.case), []).append(result)
        return [worst(found[id(case)]) if id(case) in found else None for case in self.cases]

    @cached_property
    def governing(self) -> CheckResult:
        return worst(self.results)

    @property
    def utilisation(self) -> float:
        return self.governing.utilisation

    @property
    def passes(self) -> bool:
        return self.governing.passes

    @property
    def verdict(self) -> str:
        return self.governing.verdict

    @property
    def scope(self) -> Remark:
        return scope(f"not checked: {', '.join(dict(self.omissions))}", Code.NOT_CHECKED)

    def remarks_on(self, result: CheckResult) -> list[Remark]:
        check = next(check for check, results in self.by_check.items() if result in results)
        return [*result.remarks, *self.said[check]]

    @cached_property
    def warnings(self) -> list[Remark]:
        """From every check and case: first why the wrap gets no credit, then those of the governing check."""
        every = [*self.remarks_on(self.governing), *(remark for said in self.said.values() for remark in said)]
        every += [remark for result in self.results for remark in result.remarks]
        warned = (remark for remark in dict.fromkeys(every) if remark.severity is Severity.WARNING)
        return sorted(warned, key=lambda remark: remark.code is not Code.NO_CREDIT)

    def status(self, others: Iterable[Remark] = (), names_governing: bool = True) -> Status:
        """Of the verdict as a whole."""
        basis = [scope(self.subject.guide.model.basis)]
        basis += [scope(f"{self.governing.check} governs", Code.GOVERNS)] * names_governing
        limits = [remark for said in self.said.values() for remark in said if remark.severity is Severity.SCOPE]
        remarks = [*others, *self.warnings, *basis, self.scope, *limits, *self.remarks_on(self.governing)]
        return Status(remarks, "OK" if self.passes else "")

    def state_verdict(self, working: Working) -> None:
        working.heading("Verdict")
        working.state("governs", self.governing.check, f"utilisation {self.utilisation:.3f}")
        working.state("verdict", self.verdict, self.subject.guide.model.basis)


def worst(results: Sequence[CheckResult]) -> CheckResult:
    """The first of those that are used most. One that fails is never passed over for one that does not."""
    most = max(results, key=lambda result: result.utilisation)
    near = most.utilisation * (1 - ROUNDING)
    return next(result for result in results if result.utilisation >= near and result.passes == most.passes)


def _need_every_load_checked(subject: Subject, cases: Sequence[LoadCase]) -> None:
    if not cases:
        raise InputError("there are no load cases: give N, or a table of loads")
    for name in sorted(DEMAND_FIELDS - subject.guide.reads):
        if any(case.value_of(name) for case in cases):
            raise InputError(
                f"{name} is given, and {subject.guide.name} has no check of it: "
                "name a guide that has, or start its label with # to leave it out"
            )
