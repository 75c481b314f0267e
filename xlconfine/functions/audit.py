"""XC_AUDIT: where a hand calculation went wrong, and why."""

from dataclasses import replace
from typing import Any

from xlconfine.audit.claims import read_claims
from xlconfine.audit.judge import NOT_CHECKED, Audit
from xlconfine.audit.replay import Scenario
from xlconfine.building.step_units import STEP_UNITS
from xlconfine.functions.catalogue import Argument, Table, declare
from xlconfine.functions.examples import WRAPPED, block
from xlconfine.functions.model_choice import MODEL
from xlconfine.functions.solving import COLUMN, get_block, only_row, solve_one
from xlconfine.inputs.arguments import one_value
from xlconfine.inputs.values import as_text
from xlconfine.member.field import Bounds, Field
from xlconfine.quantity import RATIO

_TOLERANCE = Field("tolerance", "", RATIO, Bounds(0, 0.2, "", "is it in per cent?"))


@declare(
    "XC_AUDIT",
    "Working and audit",
    "Table of a hand calculation's values beside the right ones, in the column's units: the difference, a verdict "
    "that allows for rounding, the first error and its likely cause.",
    [
        COLUMN,
        Argument(
            "claimed",
            "Your symbols (those of XC_STEPS) with your values beside them, in the column's units or their own.",
        ),
        MODEL,
        Argument(
            "tolerance",
            "Difference to accept, as a ratio such as 0.01. Default: what rounding to three figures explains.",
            True,
        ),
    ],
    (WRAPPED, block(k1=4.02, fl=2.41, fcc=43.7)),
)
def audit(column: Any, claimed: Any, model: Any, tolerance: Any) -> Table:
    solved, inputs = solve_one(column, model), get_block(column)
    load = inputs.load_of(only_row(inputs)[0])
    ours, system = Scenario(solved.column, load, solved.model), solved.column.units
    claims, unread = read_claims(claimed, ours.steps, system)
    rounding = {symbol: claim.rounding for symbol, claim in claims.items()}
    checker = Audit(replace(ours.narrowed_to(claims), rounding=rounding), one_value(_TOLERANCE, tolerance))
    table: Table = [["symbol", "yours", "ours", "unit", "difference [%]", "verdict", "cause"]]
    for symbol, step in ours.steps.items():
        if symbol in claims and step.quantity is not None:
            claim, right, unit = claims[symbol], ours.value(symbol), STEP_UNITS[system][step.quantity]
            difference = 100 * (claim.value - right) / abs(right) if right else ""
            table.append(
                [symbol, claim.value / unit.size, right / unit.size, unit.label, difference, *checker.judge(claim)]
            )
    for label, cell, reason in unread:
        table.append([label, cell if type(cell) is float else as_text(cell), "", "", "", NOT_CHECKED, reason])
    return table
