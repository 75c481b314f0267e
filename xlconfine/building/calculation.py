"""A hand calculation: its inputs, its steps and its remarks."""

from collections.abc import Iterable, Mapping
from dataclasses import asdict, replace
from typing import Any

from xlconfine.building.choice import guide_of
from xlconfine.building.confined import ignored_note
from xlconfine.checks.assessment import Assessment, CheckRun, assess, run_check
from xlconfine.checks.cases import Cases
from xlconfine.checks.context import DesignContext
from xlconfine.checks.guide import Check
from xlconfine.inputs.fields import FIELDS
from xlconfine.member.column import Column
from xlconfine.member.load_case import LoadCase
from xlconfine.models.options import ModelOptions
from xlconfine.models.result import Model
from xlconfine.models.symbols import glossary_of
from xlconfine.models.working import DEFAULT, GIVEN, INPUT, Kind, Recording, Step
from xlconfine.remarks import Remark, Status
from xlconfine.section.together import alone


class Calculation:
    """Of one column under one load case. Under a guide, as much of the check as the inputs describe."""

    def __init__(self, column: Column, load: LoadCase, model: Model) -> None:
        self.column, self.load, self.model = column, load, model
        recording = Recording(glossary_of(model))
        self.assessment, used = work_through(column, load, model, recording)
        self.history = list(recording.history)  # every step as it was worked, short of the verdict
        if self.assessment is not None:
            self.assessment.state_verdict(recording)
        inputs = input_steps(column, load, model, recording.steps)
        ignored = recording.ignored.difference(symbols_in(recording.steps.values()))
        self.steps = {step.symbol: step for step in inputs if step.symbol in used - ignored} | recording.steps
        self.remarks: list[Remark] = recording.remarks
        if self.assessment is not None:
            self.remarks += [remark for result in self.assessment.results_of_case(0) for remark in result.remarks]
            self.remarks.append(self.assessment.scope)
        self.remarks += ignored_note([*column.given, *load.entered], model, used, ignored)
        self.remarks = Status(self.remarks).remarks


def work_through(
    column: Column, load: LoadCase, model: Model, recording: Recording
) -> tuple[Assessment | None, frozenset[str]]:
    """Fills the recording. Also gives the fields that the calculation can read."""
    guide, bars = guide_of(model), column.bars
    if guide is not None and load.N is not None:
        return alone(assess(DesignContext(column, guide), Cases([load]), recording)), guide.reads
    has_bars = bars.area == 0 or (bars.area is not None and not column.given.isdisjoint(("fy", "fyd")))
    if guide is not None and guide.section is not None and has_bars and not load.has_moment:
        guide.section.axial(DesignContext(column, guide), recording, False)
        return None, guide.reads
    model.solve(column, recording)
    return None, model.uses


def recorded(check: Check, context: DesignContext, case: LoadCase) -> tuple[CheckRun, list[Step]]:
    """A guide's check, run again for one case: what it finds, and every step as it was worked."""
    recording = Recording(glossary_of(context.guide.model))
    return alone(run_check(check, context, Cases([case]), recording)), recording.history


def symbols_in(steps: Iterable[Step]) -> set[str]:
    return {name for step in steps for name in step.operands}


def input_steps(column: Column, load: LoadCase, model: Model, steps: Mapping[str, Step]) -> list[Step]:
    """The inputs that the steps refer to, and the block's other numbers, as steps of their own."""
    guide, given = guide_of(model), {*column.given, *load.entered}
    values: dict[str, Any] = asdict((guide.options if guide else ModelOptions)())
    values |= {"Mx": 0.0, "My": 0.0, "M": 0.0} | column.values | load.entered
    wanted, glossary, found = symbols_in(steps.values()) | given, glossary_of(model), []
    for name, field in FIELDS.items():
        if name in wanted and name not in steps and isinstance(value := values.get(name), float):
            typeset, description = glossary.term(name)
            how, kind = (GIVEN, Kind.GIVEN) if name in given else (DEFAULT, Kind.DEFAULT)
            step = Step(name, how, value, field.quantity, INPUT, heading="Inputs", kind=kind)
            found.append(replace(step, typeset=typeset, description=description or field.help))
    return found
