"""A column of a building, with what was found for it or with the reason why nothing was."""

from dataclasses import dataclass
from functools import cached_property

from xlconfine.building.findings import Findings
from xlconfine.building.members import Member
from xlconfine.building.quantities import frp_area
from xlconfine.checks.assumptions import Critical, with_critical
from xlconfine.checks.result import ERROR, PASS
from xlconfine.errors import XCError, need
from xlconfine.remarks import Code, Remark, Status


@dataclass(frozen=True, eq=False)
class Checked:
    """A column with a verdict, which is for the plies that it is given."""

    member: Member
    findings: Findings

    @property
    def verdict(self) -> str:
        return self.findings.governing.verdict

    @property
    def critical(self) -> list[Critical]:
        return self.findings.critical

    @cached_property
    def frp_area(self) -> float | None:
        """The area of the plies needed, in mm2; None where they or the height are not known."""
        needed = self.findings.plies_needed
        return None if isinstance(needed, XCError) else frp_area(need(self.member.column, "column"), needed)

    @cached_property
    def remarks(self) -> list[Remark]:
        """All but its critical assumptions and the name of the check that governs, which have their own places."""
        said = self.findings.status(self.member.remarks).remarks
        return [remark for remark in said if remark.code not in (Code.GOVERNS, Code.ASSUMPTION)]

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


def outcome_of(member: Member, found: Findings | XCError) -> Outcome:
    return Unchecked(member, found) if isinstance(found, XCError) else Checked(member, found)
