"""The working that is shown, on a sheet and in the report: its parts, their steps, and the bars' forces as a table."""

import re
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from xlconfine.building.calculation import Calculation, input_steps, recorded, symbols_in
from xlconfine.checks.assessment import Assessment
from xlconfine.checks.guide import Check
from xlconfine.checks.result import CheckResult
from xlconfine.models.glossary import without_ending_words
from xlconfine.models.working import Kind, Provision, Step
from xlconfine.views.expression import BUILT_IN
from xlconfine.views.working_steps import by_symbol, in_order, standing, steps_for, under_headings


class StepTable(NamedTuple):
    """Such as the layers of bars. A row has None in a column that does not apply to it."""

    columns: list[Step]  # one of its steps stands for each
    rows: dict[str, list[Step | None]]


class Part(NamedTuple):
    heading: str
    steps: list[Step]

    @property
    def entries(self) -> list[Step | StepTable]:
        """In the order of the page. The formulas of a table's fullest row are worked above it, for all its rows."""
        rows: dict[str, dict[str, Step]] = {}
        for step in self.steps:
            if step.row:
                rows.setdefault(step.row, {})[_column_of(step)] = step
        if not rows:
            return list(self.steps)
        fullest = max(rows.values(), key=len)
        columns = {key: step for row in (fullest, *rows.values()) for key, step in row.items()}
        table = StepTable(list(columns.values()), {name: list(map(row.get, columns)) for name, row in rows.items()})
        end = max(at for at, step in enumerate(self.steps) if step.row)
        before = [step for step in self.steps[:end] if not step.row]
        return [*before, *(step for step in fullest.values() if step.is_formula), table, *self.steps[end + 1 :]]


class ShownWorking(NamedTuple):
    """Of checks that are worked together under one load case, or of a calculation with no check."""

    results: Sequence[CheckResult]
    parts: list[Part]
    known: Mapping[str, Step]  # whatever its equations name, the inputs too

    @property
    def steps(self) -> list[Step]:
        return [step for part in self.parts for step in part.steps]


def whole_working(calculation: Calculation) -> ShownWorking:
    return ShownWorking((), parts_of(standing(calculation.history), calculation.steps), calculation.steps)


def governing_working(assessment: Assessment) -> ShownWorking:
    """The check that governs, with all that it rests on."""
    return _working_of(assessment, [assessment.governing])


def working_of_every_check(assessment: Assessment) -> list[ShownWorking]:
    """Each at the case that governs it. A step that several share is given once, with the first."""
    by_case: dict[int, dict[Check, list[CheckResult]]] = {}
    for result in assessment.worst_of_each:
        by_case.setdefault(result.number, {}).setdefault(assessment.run_of(result).check, []).append(result)
    printed: dict[str, tuple[object, ...]] = {}
    return [
        _without_repeats(_working_of(assessment, results), printed)
        for checks in by_case.values()
        for results in checks.values()
    ]


def parts_of(steps: Sequence[Step], known: Mapping[str, Step]) -> list[Part]:
    return [Part(part[0].heading, part) for part in under_headings(in_order(steps, known))]


def _working_of(assessment: Assessment, results: Sequence[CheckResult]) -> ShownWorking:
    """`results` are of one load case, and come from one of the guide's `Check`s."""
    context, case, check = assessment.context, results[0].case, assessment.run_of(results[0]).check
    run, history = recorded(check, context, case)

    def with_inputs(steps: dict[str, Step]) -> dict[str, Step]:
        return by_symbol(input_steps(context.column, case, context.guide.model, steps)) | steps

    # A check may go on from the steps of those before it, such as the area of the bars.
    worked = by_symbol(history)
    known = with_inputs(worked)
    for earlier in context.guide.checks[: context.guide.checks.index(check)]:
        if not (missing := _unknown_in(known)):
            break
        theirs = by_symbol(recorded(earlier, context, case)[1])
        while found := missing & theirs.keys():
            worked |= {name: theirs[name] for name in sorted(found)}
            missing = _unknown_in(known := with_inputs(worked))
    wanted = {result.check for result in results}
    others = {found.check for found in run.results} - wanted
    return ShownWorking(results, parts_of(steps_for(wanted, others, standing(history)), known), known)


def _unknown_in(known: Mapping[str, Step]) -> set[str]:
    return symbols_in(known.values()) - known.keys() - BUILT_IN


def _without_repeats(working: ShownWorking, printed: dict[str, tuple[object, ...]]) -> ShownWorking:
    """`printed` has what was last shown for each symbol, and is brought up to date."""

    def is_new(step: Step) -> bool:
        operands = (working.known[name].value for name in sorted(step.operands) if name in working.known)
        was, printed[step.symbol] = printed.get(step.symbol), (step.value, step.check, *operands)
        return was != printed[step.symbol]

    parts = []
    for part in working.parts:
        if new := [step for step in part.steps if is_new(step)]:
            is_read_whole = any(step.row for step in part.steps)
            parts.append(part if is_read_whole else Part(part.heading, new))
    return working._replace(parts=parts)


def defaults_in(workings: Iterable[ShownWorking]) -> list[Step]:
    """The inputs that they take where the user was silent."""
    steps = (step for working in workings for step in working.known.values())
    return list(by_symbol(step for step in steps if step.kind is Kind.DEFAULT).values())


def provisions_in(workings: Iterable[ShownWorking]) -> list[Provision]:
    sources = (step.source for working in workings for step in working.steps)
    return list(dict.fromkeys(source for source in sources if isinstance(source, Provision)))


def meaning_of(step: Step) -> str:
    """With a capital, and without the axis, point or layer that its heading and its symbol give."""
    words = without_ending_words(step.description) or step.symbol
    return words[:1].upper() + words[1:]


def source_of(step: Step) -> str | Provision:
    """None for a utilisation that only names its check: the limit under it has the clause."""
    return "" if step.source == step.check else step.source


def column_symbol(step: Step) -> str:
    """What heads a step's column in a table: F_s,1 as F_s, and d_1 as d."""
    return re.sub(r"[_,]\d.*", "", step.typeset)


def _column_of(step: Step) -> str:
    return step.symbol.partition("_")[0]
