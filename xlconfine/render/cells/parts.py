"""The steps of a design check, gathered under their headings, with each step once."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import accumulate
from math import inf

from xlconfine.building.calculation import input_steps
from xlconfine.checks.assessment import Assessment
from xlconfine.checks.result import CheckResult
from xlconfine.member.load_case import LoadCase
from xlconfine.models.working import Step


@dataclass
class Part:
    """The steps under one heading, for one load case."""

    heading: str
    case: LoadCase
    known: Mapping[str, Step]
    steps: list[Step] = field(default_factory=list)
    urgency: float = 0.0  # the utilisation of its check
    checks: Collection[str] = ()  # the names of all, in lower case

    @property
    def _utilisations(self) -> list[float]:
        return [float(step.value) for step in self.steps if is_utilisation(step)]

    @property
    def rank(self) -> tuple[float, bool]:
        """The most used come first, and of those the part that works the utilisation out."""
        own = self._utilisations
        return -round(min(self.urgency, max(own, default=self.urgency)), 3), not own

    def needs(self, step: Step) -> bool:
        """Not an input under another symbol, nor a limit that is met, unless it is all that shows a check."""
        if step.value == "met":
            return step.description.casefold() in self.checks and not self._utilisations
        return not (step.equation in self.known and self.known[step.equation].is_input)


def parts_of(assessment: Assessment) -> list[Part]:
    """Each check at its own governing case. A step that two of them share is given once, with the first."""
    context, parts, seen = assessment.context, dict[tuple[str, int], Part](), set[tuple[str, float | str, int]]()
    known: dict[str, Step] = {}
    governing = {result.check.casefold(): result for result in assessment.worst_of_each}
    for run in assessment.runs:
        for result in _worst_at_each_case([one for one in assessment.worst_of_each if assessment.run_of(one) is run]):
            steps = {step.symbol: step for step in assessment.steps_of(result)}
            inputs = input_steps(context.column, result.case, context.guide.model, steps)
            known = known | {step.symbol: step for step in inputs} | steps  # a check may use an earlier one's steps
            for step, served in zip(steps.values(), _served(list(steps.values())), strict=True):
                owner = governing.get(step.heading.casefold(), result)  # a part may be headed by its check
                key = (step.symbol, step.value, id(result.case) if step.row else 0)  # each case's table is whole
                if owner.case is result.case and key not in seen:
                    seen.add(key)
                    new = Part(
                        step.heading, result.case, known, urgency=min(owner.utilisation, served), checks=governing
                    )
                    part = parts.setdefault((step.heading, id(result.case)), new)
                    part.known = {**known, **part.known}
                    part.steps.append(step)
    return list(parts.values())


def is_utilisation(step: Step) -> bool:
    return step.symbol.startswith("utilisation")


def _served(steps: Sequence[Step]) -> list[float]:
    """For each step, the next utilisation that is worked out."""
    backwards = accumulate(
        steps[::-1], lambda later, step: float(step.value) if is_utilisation(step) else later, initial=inf
    )
    return list(backwards)[:0:-1]


def _worst_at_each_case(results: Sequence[CheckResult]) -> list[CheckResult]:
    worst: dict[int, CheckResult] = {}
    for result in sorted(results, key=lambda result: -result.utilisation):
        worst.setdefault(id(result.case), result)
    return list(worst.values())
