"""Counts and quantities over some columns. A total says when it leaves something out."""

from collections.abc import Callable, Hashable, Sequence
from typing import NamedTuple, TypeVar

from xlconfine.building.outcome import Checked, Outcome
from xlconfine.checks.assumptions import verdict_words
from xlconfine.checks.result import ERROR, FAIL, PASS

Key = TypeVar("Key", bound=Hashable)


class Totals(NamedTuple):
    columns: int  # in the schedule
    passing: int
    failing: int
    errors: int  # columns with no verdict
    unmatched: int  # members that have loads and no column
    to_wrap: int  # columns that need a wrap, and that one can save
    beyond_any_wrap: int  # columns that no number of plies can save
    undescribed: int  # columns that need a wrap which is not described
    unmeasured: int  # columns to wrap whose height is not known
    most_plies: int
    frp_area: float  # mm2
    to_confirm: int  # passing columns that have a critical assumption

    @classmethod
    def of(cls, outcomes: Sequence[Outcome]) -> "Totals":
        checked = [outcome for outcome in outcomes if isinstance(outcome, Checked)]
        unmatched = sum(not outcome.member.rows for outcome in outcomes)
        plies = [needed for one in checked if isinstance(needed := one.findings.plies_needed, int)]
        areas = [one.frp_area for one in checked if one.frp_area is not None]
        beyond_any_wrap = sum(one.findings.is_beyond_any_wrap for one in checked)
        return cls(
            columns=len(outcomes) - unmatched,
            passing=sum(one.verdict == PASS for one in checked),
            failing=sum(one.verdict == FAIL for one in checked),
            errors=len(outcomes) - unmatched - len(checked),
            unmatched=unmatched,
            to_wrap=sum(map(bool, plies)),
            beyond_any_wrap=beyond_any_wrap,
            undescribed=len(checked) - len(plies) - beyond_any_wrap,
            unmeasured=len(plies) - len(areas),
            most_plies=max(plies, default=0),
            frp_area=sum(areas),
            to_confirm=sum(bool(one.critical) for one in checked),
        )

    @property
    def verdict(self) -> str:
        return ERROR if self.errors or self.unmatched else FAIL if self.failing else PASS

    @property
    def verdict_in_words(self) -> str:
        return verdict_words(self.verdict, self.verdict == PASS and self.to_confirm > 0)

    @property
    def are_plies_complete(self) -> bool:
        return not (self.errors or self.unmatched or self.beyond_any_wrap or self.undescribed)

    @property
    def shortfall(self) -> str:
        """What the FRP area leaves out, in words; empty if it is complete."""
        gaps = {
            "that no number of plies can save": self.beyond_any_wrap,
            "with an error": self.errors,
            "with loads and no row in the schedule": self.unmatched,
            "whose wrap is not described": self.undescribed,
            "with no wrap_height or length": self.unmeasured,
        }
        left = [f"{counted(count, 'column')} {what}" for what, count in gaps.items() if count]
        return f"incomplete: it leaves out {', and '.join(left)}" if left else ""


def totals_by(outcomes: Sequence[Outcome], key: Callable[[Outcome], Key]) -> dict[Key, Totals]:
    groups: dict[Key, list[Outcome]] = {}
    for outcome in outcomes:
        groups.setdefault(key(outcome), []).append(outcome)
    return {name: Totals.of(group) for name, group in groups.items()}


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}" if count == 1 else f"{count:,} {noun}s"
