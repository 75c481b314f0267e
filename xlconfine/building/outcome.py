"""What is found for one column. It holds no diagram, so that a building's outcomes take little memory."""

from dataclasses import dataclass
from typing import NamedTuple

from xlconfine.analysis.solved import verdict_status
from xlconfine.building.members import Member
from xlconfine.building.quantities import frp_area
from xlconfine.checks.assumptions import Critical, with_critical
from xlconfine.checks.plies import Design, NoWrapIsEnough
from xlconfine.checks.result import ERROR, NOT_CHECKED, PASS, CheckResult
from xlconfine.errors import XCError
from xlconfine.inputs.loads.alternatives import Load
from xlconfine.remarks import Code, Remark, Status


class CaseOutcome(NamedTuple):
    """The worst check under one load."""

    load: Load
    check: str  # this and the utilisations are empty for a load that calls for no check
    utilisation_before: float | None
    utilisation: float | None
    verdict: str

    @classmethod
    def of(cls, load: Load, before: CheckResult | None, after: CheckResult | None) -> "CaseOutcome":
        if after is None:
            return cls(load, "", None, None, NOT_CHECKED)
        return cls(load, after.check, before.utilisation if before else None, after.utilisation, after.verdict)


@dataclass(frozen=True, eq=False)
class Checked:
    """A column with a verdict, which is for the plies that it is given."""

    member: Member
    cases: list[CaseOutcome]  # in the order of its loads
    governing: CaseOutcome
    utilisation_before: float  # of the worst case and check with no wrap, which may be others
    plies: int
    plies_needed: int | XCError  # `NoWrapIsEnough`, or another error where the wrap is not described
    frp_area: float | None  # of the plies needed, in mm2; None where they or the height are not known
    remarks: list[Remark]  # but for its critical assumptions
    critical: list[Critical]

    @classmethod
    def of(cls, member: Member, design: Design) -> "Checked":
        before, after, needed = design.before, design.after, design.plies_needed
        cases = list(map(CaseOutcome.of, member.loads, before.worst_by_case, after.worst_by_case))
        worst = next(case for case in cases if case.load.case is after.governing.case)
        governing = CaseOutcome.of(worst.load, None, after.governing)._replace(
            utilisation_before=worst.utilisation_before
        )
        area = frp_area(member.column, needed) if member.column and isinstance(needed, int) else None
        said = verdict_status(design, member.remarks).remarks
        remarks = [one for one in said if one.code not in (Code.GOVERNS, Code.ASSUMPTION)]
        return cls(
            member, cases, governing, before.utilisation, design.subject.plies, needed, area, remarks, design.critical
        )

    @property
    def verdict(self) -> str:
        return self.governing.verdict

    @property
    def is_hopeless(self) -> bool:
        return isinstance(self.plies_needed, NoWrapIsEnough)

    def status(self, others: list[Remark]) -> Status:
        return Status(with_critical(self.critical, [*self.remarks, *others]), "OK" if self.verdict == PASS else "")


@dataclass(frozen=True, eq=False)
class Unchecked:
    """A column with no verdict, or loads that have no column."""

    member: Member
    error: XCError
    verdict = ERROR
    critical = ()

    @property
    def remarks(self) -> list[Remark]:
        return Status.of_error(self.error).remarks

    def status(self, others: list[Remark]) -> Status:
        return Status([*self.remarks, *others])


Outcome = Checked | Unchecked
