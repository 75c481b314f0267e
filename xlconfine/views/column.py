"""What is shown of one column's check, on a sheet and in the report."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from xlconfine.building.findings import Findings
from xlconfine.building.quantities import frp_area
from xlconfine.checks.assessment import Assessment, worst
from xlconfine.checks.assumptions import with_critical
from xlconfine.checks.design import Design, Verdict
from xlconfine.checks.result import NOT_CHECKED, CheckResult
from xlconfine.errors import XCError
from xlconfine.inputs.units import SYSTEMS
from xlconfine.member.column import Column
from xlconfine.remarks import Code, Remark, Severity, Status, note, scope
from xlconfine.views.records import Table


class CheckRow(NamedTuple):
    """A check, at the load case that governs it."""

    result: CheckResult
    unwrapped: CheckResult | None  # the same check and case with no wrap, if it has one


@dataclass(frozen=True, eq=False)
class ColumnView:
    design: Design
    column: Column  # as it was given, with the fields that only quantities read
    read: Sequence[Remark]  # from reading its inputs

    @cached_property
    def findings(self) -> Findings:
        return Findings.of(self.design)

    @property
    def system(self) -> str:
        return self.column.units

    @property
    def not_checked(self) -> str:
        return ", ".join(dict(self.design.after.omissions))

    @property
    def frp_area(self) -> float | None:
        """The area of the plies needed, in mm2; None where they or the height are not known."""
        needed = self.design.plies_needed
        return None if isinstance(needed, XCError) else frp_area(self.column, needed)

    @cached_property
    def checks(self) -> list[CheckRow]:
        rows = []
        for result in self.design.after.worst_of_each:
            same = [one for one in self.design.before.results_of_case(result.number) if one.check == result.check]
            rows.append(CheckRow(result, worst(same) if same else None))
        return rows

    @cached_property
    def remarks(self) -> list[Remark]:
        """Each once, worst first. What governs is not among them, since the verdict says it."""
        after = self.design.after
        on_each = (remark for result in after.worst_of_each for remark in after.remarks_on(result))
        said = Status([*self.findings.status(self.read).remarks, *on_each]).remarks
        return _under_their_checks([remark for remark in said if remark.code is not Code.GOVERNS], after)

    def _of_severity(self, *severities: Severity) -> list[Remark]:
        return [remark for remark in self.remarks if remark.severity in severities]

    @property
    def to_confirm(self) -> list[Remark]:
        return self._of_severity(Severity.CONFIRM)

    @property
    def warnings(self) -> list[Remark]:
        return self._of_severity(Severity.ERROR, Severity.WARNING)

    @property
    def notes(self) -> list[Remark]:
        """The scope of the verdict, and then the other notes."""
        return self._of_severity(Severity.SCOPE, Severity.NOTE)


def _under_their_checks(remarks: Sequence[Remark], assessment: Assessment) -> list[Remark]:
    """A note on one or two checks starts with their names: a column may be short along h, and slender along b."""
    general = set(assessment.remarks_on_the_column)
    others, of_checks = list[Remark](), dict[str, list[str]]()
    for remark in remarks:
        checks = [result.check for result in assessment.worst_of_each if remark in result.remarks]
        if remark.severity is Severity.NOTE and remark not in general and 1 <= len(checks) <= 2:
            of_checks.setdefault(", and ".join(checks), []).append(remark.text)
        else:
            others.append(remark)
    return others + [note(f"{checks}: {'; '.join(texts)}") for checks, texts in of_checks.items()]


def checks_table(verdict: Verdict, read: Sequence[Remark]) -> Table:
    """XC_VERIFY's table. What concerns the whole column is said once, in the row of the check that governs."""
    table: Table = [["check", "clause", "case", "demand", "resistance", "unit", "utilisation", "verdict", "status"]]
    assessment, critical = verdict
    whole = [*with_critical(critical, read), *assessment.warnings, scope(assessment.context.guide.model.basis)]
    said = {*whole, *assessment.remarks_on(assessment.governing)}
    for result in assessment.worst_of_each:
        if result == assessment.governing:
            remarks = [scope("governs", Code.GOVERNS), *whole, *assessment.remarks_on(result)]
        else:
            remarks = [*result.remarks, *(remark for remark in assessment.remarks_on(result) if remark not in said)]
        said.update(remarks)
        unit = SYSTEMS[assessment.context.column.units][result.quantity]
        numbers = [result.demand / unit.size, "" if result.resistance is None else result.resistance / unit.size]
        names = [result.check, str(result.clause), result.case.name]
        table.append([*names, *numbers, unit.label, result.utilisation, result.verdict, Status(remarks, "")])
    return table + [[check, *[""] * 6, NOT_CHECKED, reason] for check, reason in assessment.omissions]
