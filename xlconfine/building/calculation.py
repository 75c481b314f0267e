"""A hand calculation: its inputs, its steps with the numbers put in, and its remarks.

Cells, sheets and the report are three views of this.
"""

import re
from collections.abc import Mapping, Sequence
from dataclasses import asdict, replace
from typing import Any

from xlconfine.building.choice import guide_of
from xlconfine.building.confined import ignored_note
from xlconfine.building.step_units import STEP_UNITS
from xlconfine.checks.assessment import Assessment, assess
from xlconfine.checks.cases import Cases
from xlconfine.checks.context import DesignContext
from xlconfine.inputs.fields import FIELDS
from xlconfine.member.column import Column
from xlconfine.member.load_case import LoadCase
from xlconfine.models.options import ModelOptions
from xlconfine.models.result import Model
from xlconfine.models.symbols import glossary_of
from xlconfine.models.working import DEFAULT, GIVEN, INPUT, SYMBOL, Recording, Step
from xlconfine.quantity import ANGLE, FORCE, MOMENT, RATIO, RIGIDITY, STRAIN, Quantity
from xlconfine.remarks import Remark, Status
from xlconfine.section.together import alone

# What turns a shown unit into those that go together in an equation: N and mm, or kip and in.
SCALES: dict[str, dict[Quantity | None, float]] = {"SI": {FORCE: 1e3, MOMENT: 1e6, RIGIDITY: 1e9}, "US": {MOMENT: 12.0}}
_SCALE_TEXTS = {1e3: "1000", 1e6: "10^6", 1e9: "10^9", 12.0: "12"}
UNITLESS = {RATIO, STRAIN, ANGLE, None}
IN_SI = " (in MPa and mm)"


class Calculation:
    """Of one column under one load case. Under a guide, as much of the check as the inputs describe."""

    def __init__(self, column: Column, load: LoadCase, model: Model) -> None:
        self.column, self.load, self.model = column, load, model
        recording = Recording(glossary_of(model))
        self.assessment, used = work_through(column, load, model, recording)
        inputs = input_steps(column, load, model, recording.steps)
        ignored = recording.ignored.difference(symbols_in(list(recording.steps.values())))
        self.steps = {step.symbol: step for step in inputs if step.symbol in used - ignored} | recording.steps
        self.remarks: list[Remark] = recording.remarks
        if self.assessment is not None:
            self.remarks += [remark for result in self.assessment.results_of_case(0) for remark in result.remarks]
            self.remarks.append(self.assessment.scope)
        self.remarks += ignored_note([*column.given, *load.entered], model, used, ignored)
        self.remarks = Status(self.remarks).remarks

    def numbers_put_in(self, step: Step) -> str:
        return numbers_put_in(step, self.steps, self.column.units)


def work_through(
    column: Column, load: LoadCase, model: Model, recording: Recording
) -> tuple[Assessment | None, frozenset[str]]:
    """Fills the recording. Also gives the fields that the calculation can read."""
    guide, bars = guide_of(model), column.bars
    if guide is not None and load.N is not None:
        assessment = alone(assess(DesignContext(column, guide), Cases([load]), recording))
        assessment.state_verdict(recording)
        return assessment, guide.reads
    has_bars = bars.area == 0 or (bars.area is not None and not column.given.isdisjoint(("fy", "fyd")))
    if guide is not None and guide.section is not None and has_bars and not load.has_moment:
        guide.section.axial(column, recording, False)
        return None, guide.reads
    model.solve(column, recording)
    return None, model.uses


def symbols_in(steps: Sequence[Step]) -> set[str]:
    return {name for step in steps if step.is_formula for name in SYMBOL.findall(step.equation)}


def input_steps(column: Column, load: LoadCase, model: Model, steps: Mapping[str, Step]) -> list[Step]:
    """The inputs that the steps refer to, and the block's other numbers, as steps of their own."""
    guide, given = guide_of(model), {*column.given, *load.entered}
    values: dict[str, Any] = asdict((guide.options if guide else ModelOptions)())
    values |= {"Mx": 0.0, "My": 0.0, "M": 0.0} | column.values | load.entered
    wanted, glossary, found = symbols_in(list(steps.values())) | given, glossary_of(model), []
    for name, field in FIELDS.items():
        if name in wanted and name not in steps and isinstance(value := values.get(name), float):
            typeset, description = glossary.term(name)
            step = Step(name, GIVEN if name in given else DEFAULT, value, field.quantity, INPUT, heading="Inputs")
            found.append(replace(step, typeset=typeset, description=description or field.help))
    return found


def numbers_put_in(step: Step, known: Mapping[str, Step], system: str) -> str:
    """Keyed into a calculator, it gives the step's value."""
    if not step.is_formula:
        return ""
    numbers_in = "SI" if step.dimensional else system
    operands = {
        name: (float(other.value), other.quantity)
        for name in SYMBOL.findall(step.equation)
        if (other := known.get(name)) and other.quantity is not None
    }
    # Forces among forces alone stay as they are shown, and so do moments.
    is_mixed = len({step.quantity, *(quantity for _, quantity in operands.values())} - UNITLESS) > 1
    scales = SCALES[numbers_in] if is_mixed else {}

    alike = [abs(value) for value, quantity in operands.values() if quantity is step.quantity]
    is_a_small_difference = "-" in step.equation or "+" in step.equation
    is_a_small_difference &= step.quantity is not None and abs(float(step.value)) < 0.05 * max(alike, default=0.0)
    figures = 9 if is_a_small_difference else 6

    def number(match: re.Match[str]) -> str:
        if match[0] not in operands:
            return match[0]
        value, quantity = operands[match[0]]
        text = f"{value / STEP_UNITS[numbers_in][quantity].size + 0.0:.{figures}g}"
        if value and quantity in scales:
            return f"({text}*{_SCALE_TEXTS[scales[quantity]]})"
        return f"({text})" if value < 0 else text

    text = SYMBOL.sub(number, step.equation)
    if step.quantity in scales:
        text = f"({text})/{_SCALE_TEXTS[scales[step.quantity]]}"
    return text + IN_SI * (numbers_in != system and bool(operands))
