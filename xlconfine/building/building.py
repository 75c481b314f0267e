"""Checking every column of a building."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass

from xlconfine.building.findings import Findings
from xlconfine.building.members import Members
from xlconfine.building.outcome import Checked, Outcome, Unchecked, outcome_of
from xlconfine.building.pipeline import LoadedColumn, findings_of, in_batches, with_plausible_assumptions
from xlconfine.building.totals import Totals
from xlconfine.checks.assumptions import not_said_by
from xlconfine.checks.design import Design
from xlconfine.errors import XCError, need
from xlconfine.remarks import Code, Remark, note, warning

_NO_HEIGHT = note("for an FRP area give wrap_height; length serves too, and switches slenderness on", Code.INPUT)
_NO_OVERLAP = warning("overlap is empty, so the FRP area counts none", Code.INPUT)


@dataclass(frozen=True, eq=False)
class Building:
    outcomes: list[Outcome]  # in the order of the schedule, then the loads that have no column
    remarks: list[Remark]  # on the building as a whole
    unjudged: int = 0  # rows that have a load and a research model

    @classmethod
    def of(cls, members: Members, outcomes: list[Outcome]) -> "Building":
        remarks = not_said_by((one for outcome in outcomes for one in outcome.critical), members.remarks)
        return cls(outcomes, [*remarks, *_on_quantities(outcomes)], members.unjudged)


def _loaded_columns(members: Members) -> list[LoadedColumn]:
    """The members that have no error, as the pipeline takes them."""
    return with_plausible_assumptions(
        [
            LoadedColumn.of(need(member.column, "column"), need(member.guide, "code"), member.cases, member.assumptions)
            for member in members.members
            if member.error is None
        ]
    )


def check_building(members: Members, progress: Callable[[int], None] = lambda done: None) -> Building:
    """Each member's outcome. `progress` hears how many are done."""
    outcomes: list[Outcome] = []
    found = in_batches(_loaded_columns(members), findings_of)
    for member in members.members:
        outcomes.append(outcome_of(member, member.error or next(found)))
        progress(len(outcomes))
    return Building.of(members, outcomes)


def check_in_full(members: Members) -> Iterator[tuple[Outcome, Design | None]]:
    """Each outcome with the design behind it, which a report shows, and which is too large to keep."""
    designs = in_batches(_loaded_columns(members), LoadedColumn.design)
    for member in members.members:
        design = member.error or next(designs)
        if isinstance(design, XCError):
            yield Unchecked(member, design), None
        else:
            yield Checked(member, Findings.of(design)), design


def _on_quantities(outcomes: list[Outcome]) -> Iterator[Remark]:
    wrapped = [outcome.member.column for outcome in outcomes if isinstance(outcome, Checked) and outcome.frp_area]
    if any(column and "overlap" not in column.given for column in wrapped):
        yield _NO_OVERLAP
    if Totals.of(outcomes).unmeasured:
        yield _NO_HEIGHT
