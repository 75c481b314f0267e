"""XC_STEPS: the hand calculation, with the numbers put in."""

from collections.abc import Sequence
from typing import Any

from xlconfine.building.calculation import Calculation
from xlconfine.building.choice import choose_model, guide_of
from xlconfine.building.confined import solve
from xlconfine.building.rows import loaded_column
from xlconfine.building.step_units import STEP_UNITS
from xlconfine.checks.assumptions import with_critical
from xlconfine.checks.result import in_decimals
from xlconfine.functions.catalogue import Argument, Table, declare
from xlconfine.functions.examples import WRAPPED
from xlconfine.functions.model_choice import MODEL, named_model
from xlconfine.functions.solving import COLUMN, LOADS, get_block, loading_of, only_row
from xlconfine.inputs.arguments import one_value
from xlconfine.member.field import Field, words
from xlconfine.remarks import TO_CONFIRM, Remark, Severity
from xlconfine.section.together import alone
from xlconfine.views.substitution import numbers_to_key_in

HEADER = ["symbol", "equation", "numbers put in", "value", "unit", "source"]
IN_FULL = ["typeset", "description", "heading", "row"]
_DETAIL = Field("detail", "", choices=words("plain", "full"))


@declare(
    "XC_STEPS",
    "Working and audit",
    "The hand calculation as a table: symbol, equation, numbers put in, value, unit and source. "
    "With a design guide, also each check and its verdict, at the governing load case.",
    [
        COLUMN,
        MODEL,
        LOADS,
        Argument(
            "detail",
            "As text: plain (the default), or full to add each printed symbol, its meaning and its heading.",
            True,
        ),
    ],
    (WRAPPED,),
)
def steps(column: Any, model: Any, loads: Any, detail: Any) -> Table:
    block, named = get_block(column), named_model(model)
    row, one = only_row(block)
    loading = loading_of(block, row, one, loads)
    (load, *others), read = loading.cases, loading.remarks
    if others or (load.N is not None and guide_of(choose_model(one, named, load))):
        assessment, critical = alone(loaded_column(one, named, loading).verdict())
        load, read = assessment.governing.case, with_critical(critical, read)
    chosen = choose_model(one, named, load)
    if guide_of(chosen) is None or load.N is None:
        solve(one, chosen)  # which refuses a result that is not finite
    table = steps_table(Calculation(one, load, chosen), read)
    return table if one_value(_DETAIL, detail) == "full" else [line[: len(HEADER)] for line in table]


def steps_table(calculation: Calculation, read: Sequence[Remark]) -> Table:
    system, model, blank = calculation.column.units, calculation.model, [""] * len(IN_FULL)
    table: Table = [HEADER + IN_FULL, ["model", "", "", model.name, "", model.basis, *blank]]
    if (assessment := calculation.assessment) is not None:  # at the top too, where a short range cannot lose it
        case = f" under '{calculation.load.name}'" if calculation.load.name else ""
        words = f"{assessment.governing.check} governs{case}, at {in_decimals(assessment.utilisation)}"
        if any(remark.severity is Severity.CONFIRM for remark in read):
            words = f"{TO_CONFIRM}: see the last rows; {words}"
        table.append(["summary", "", "", assessment.verdict, "", words, *blank])
    for step in calculation.steps.values():
        value, label = step.value, ""
        if step.quantity is not None:
            unit = STEP_UNITS[system][step.quantity]
            value, label = float(value) / unit.size, unit.label
        numbers = numbers_to_key_in(step, calculation.steps, system)
        line = [step.symbol, step.equation, numbers, value, label, str(step.source)]
        table.append([*line, step.typeset, step.description, step.heading, step.row])
    for remark in sorted(dict.fromkeys([*read, *calculation.remarks]), key=lambda remark: remark.severity):
        table.append([remark.kind if remark.severity <= Severity.WARNING else "note", remark.text, *[""] * 4, *blank])
    return table
