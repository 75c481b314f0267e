"""What the terminal and the results workbook both say of a building: its totals, and each remark once."""

from typing import NamedTuple

from xlconfine.building.design import Building
from xlconfine.building.outcome import Outcome
from xlconfine.building.quantities import AREA_UNITS
from xlconfine.building.totals import counted
from xlconfine.checks.result import ERROR
from xlconfine.inputs.values import listed
from xlconfine.remarks import TO_CONFIRM, Remark, Severity

BEYOND_ANY_WRAP = "no number of plies passes"


class Notes(NamedTuple):
    general: list[Remark]  # on the whole building, or on every column that has a verdict
    numbers: dict[Remark, int]  # of the others, but for critical assumptions, which stand with the verdict

    @classmethod
    def of(cls, building: Building) -> "Notes":
        checked = sum(outcome.verdict != ERROR for outcome in building.outcomes)
        said = building.remarks_on_columns
        shared = [one for one, on in said.items() if len(on) == checked and one.severity >= Severity.WARNING]
        general = sorted(dict.fromkeys([*building.remarks, *shared]), key=lambda remark: remark.severity)
        others = (remark for remark in said if remark not in general and remark.severity is not Severity.CONFIRM)
        return cls(general, {remark: number for number, remark in enumerate(others, 1)})

    def on(self, outcome: Outcome) -> list[int]:
        return sorted(self.numbers[remark] for remark in outcome.remarks if remark in self.numbers)


def counts_line(building: Building) -> str:
    totals = building.totals
    counts = {
        "passing": totals.passing,
        f"of them {TO_CONFIRM}": totals.to_confirm,
        "failing": totals.failing,
        "with an error": totals.errors,
    }
    line = ", ".join(
        [counted(totals.columns, "column"), *(f"{count:,} {what}" for what, count in counts.items() if count)]
    )
    line += f"; no verdict for {counted(building.unjudged, 'other loaded row')}" * bool(building.unjudged)
    return line + f"; loads on {counted(totals.strays, 'column')} not in the schedule" * bool(totals.strays)


def lines_to_confirm(building: Building) -> list[str]:
    """Each critical assumption once, with its columns."""
    return [
        f"{TO_CONFIRM} ({listed((one.member.owner for one in on), 5)}): {remark.text}"
        for remark, on in building.to_confirm.items()
    ]


def quantities_line(building: Building) -> str:
    totals, unit = building.totals, AREA_UNITS[building.system]
    if not totals.to_wrap and not totals.shortfall:
        return "No column needs a wrap"
    parts = [f"To wrap: {counted(totals.to_wrap, 'column')}"]
    parts += [f"most plies needed: {totals.most_plies}"] * bool(totals.to_wrap)
    area = [f"{totals.frp_area / unit.size:,.1f} {unit.label}"] * bool(totals.frp_area)
    return "; ".join([*parts, f"FRP area {', '.join(filter(None, [*area, totals.shortfall]))}"])
