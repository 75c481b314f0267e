"""A column under its load cases: before wrapping, with the plies that it has, and the plies that it needs."""

from collections.abc import Sequence
from typing import NamedTuple

from xlconfine.checks.assessment import Assessment, assess
from xlconfine.checks.assumptions import Assumption, Critical, critical_among
from xlconfine.checks.cases import Cases
from xlconfine.checks.context import DesignContext
from xlconfine.checks.plies import plies_needed
from xlconfine.checks.ply_basis import assumptions_on_plies
from xlconfine.errors import XCError
from xlconfine.remarks import Remark


class Verdict(NamedTuple):
    """The check of a column with the plies that it is given."""

    assessment: Assessment
    critical: list[Critical]  # the assumptions that a PASS hangs on, the worst first


class Design(NamedTuple):
    """The checks before and after wrapping, and the fewest plies that pass."""

    before: Assessment
    after: Assessment
    critical: list[Critical]
    plies_needed: int | XCError  # `NoWrapIsEnough`, or another error where the wrap is not described well enough
    on_the_plies: list[Remark]

    @property
    def context(self) -> DesignContext:
        return self.after.context

    @property
    def cases(self) -> Cases:
        return self.after.cases


async def verify(context: DesignContext, cases: Cases, assumptions: Sequence[Assumption] = ()) -> Verdict:
    """The verdict, and the assumptions that it hangs on. `assumptions` are those made in reading its inputs."""
    assessment = await assess(context, cases)
    return Verdict(assessment, await critical_among([*assumptions, *assumptions_on_plies(context.column)], assessment))


async def design(context: DesignContext, cases: Cases, assumptions: Sequence[Assumption] = ()) -> Design:
    after, critical = await verify(context, cases, assumptions)
    before = await assess(context.unwrapped, cases) if context.plies else after
    try:
        return Design(before, after, critical, *await plies_needed(context, before))
    except XCError as error:
        return Design(before, after, critical, error.with_traceback(None), [])
