"""Checking every column of a building."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property, lru_cache, partial
from typing import Any

import numpy as np

from xlconfine.building.members import Member, Members, description
from xlconfine.building.outcome import Checked, Outcome, Unchecked
from xlconfine.building.sources import GREATEST_AXIAL, UNITS, Item
from xlconfine.building.totals import Totals
from xlconfine.checks.assessment import Assessment
from xlconfine.checks.assumptions import Critical, not_said_by, still_plausible, worst_of
from xlconfine.checks.guide import Guide
from xlconfine.checks.plies import Design
from xlconfine.checks.result import ERROR, FAIL
from xlconfine.checks.subject import Subject
from xlconfine.errors import NOT_FINITE, LimitError, XCError, need
from xlconfine.inputs.units import SYSTEMS
from xlconfine.member.column import Column
from xlconfine.quantity import FORCE, MOMENT, Quantity
from xlconfine.remarks import Code, Remark, note, warning

KEPT_SECTIONS = 32  # a building has few kinds of column, and those of a kind share their diagrams
_NO_HEIGHT = note("for an FRP area give wrap_height; length serves too, and switches slenderness on", Code.INPUT)
_NO_OVERLAP = warning("overlap is empty, so the FRP area counts none", Code.INPUT)
_GREATEST = ((GREATEST_AXIAL, ("N",), FORCE), ("Greatest moment", ("Mx", "My"), MOMENT))

Subjects = Callable[[frozenset[tuple[str, Any]], Guide], Subject]


@dataclass(frozen=True, eq=False)
class Building:
    outcomes: list[Outcome]  # in the order of the schedule, then the loads that have no column
    remarks: list[Remark]  # on the building as a whole
    unjudged: int = 0  # rows that have a load and a research model

    @classmethod
    def of(cls, members: Members, outcomes: list[Outcome]) -> "Building":
        remarks = not_said_by((one for outcome in outcomes for one in outcome.critical), members.remarks)
        return cls(outcomes, [*remarks, *_on_quantities(outcomes)], members.unjudged)

    @cached_property
    def totals(self) -> Totals:
        return Totals.of(self.outcomes)

    @cached_property
    def system(self) -> str:
        """The units of the totals: US only if every column's are."""
        systems = {outcome.member.system for outcome in self.outcomes if outcome.member.column}
        return "US" if systems == {"US"} else "SI"

    @cached_property
    def to_confirm(self) -> dict[Remark, list[Outcome]]:
        """Each critical assumption once, at its worst, with the columns that hang on it."""
        groups: dict[tuple[str, str], list[tuple[Critical, Outcome]]] = {}
        for outcome in self.outcomes:
            for one in outcome.critical:
                groups.setdefault((one.assumption.assumed, one.assumption.alternative), []).append((one, outcome))
        return {worst_of([one for one, _ in group]): [outcome for _, outcome in group] for group in groups.values()}

    @cached_property
    def how_read(self) -> list[Item]:
        """How the loads were read, and the greatest of them."""
        checked = [outcome.member for outcome in self.outcomes if isinstance(outcome, Checked)]
        items = dict.fromkeys(item for member in checked for item in member.how_read)
        return [*items, *filter(None, (_greatest(checked, *force) for force in _GREATEST))]

    @property
    def loads_in_a_line(self) -> str:
        """The least that shows a slip of the unit."""
        units, greatest = ([text for what, text in self.how_read if what == one] for one in (UNITS, GREATEST_AXIAL))
        parts = [f"loads read as {text}" for text in units] + [f"the greatest is {text}" for text in greatest]
        return "; ".join(parts)

    @cached_property
    def lined_up(self) -> list[Outcome | None]:
        """In the rows of the schedule. Of a row's several marks the worst stands there, and the others come after."""
        rows: list[Outcome | None] = [None] * (max(row for one in self.outcomes for row in one.member.rows) + 1)
        for outcome in sorted((one for one in self.outcomes if one.member.rows), key=_severity):
            rows[outcome.member.rows[0]] = outcome
        placed = set(rows)
        return [*rows, *(outcome for outcome in self.outcomes if outcome not in placed)]

    @cached_property
    def remarks_on_columns(self) -> dict[Remark, list[Outcome]]:
        """Each once, worst first, with the columns of which it is said."""
        said = dict(self.to_confirm)
        for outcome in self.outcomes:
            for remark in outcome.remarks:
                said.setdefault(remark, []).append(outcome)
        return dict(sorted(said.items(), key=lambda item: item[0].severity))


def _severity(outcome: Outcome) -> tuple[bool, bool, bool, float]:
    ratio = outcome.governing.utilisation if isinstance(outcome, Checked) else None
    return outcome.verdict == FAIL, outcome.verdict == ERROR, bool(outcome.critical), ratio or 0.0


def _greatest(members: list[Member], what: str, names: tuple[str, ...], quantity: Quantity) -> Item | None:
    loads = ((getattr(case, name), name, member, case) for member in members for case in member.cases for name in names)
    greatest = max((load for load in loads if load[0]), key=lambda load: abs(load[0]), default=None)
    if greatest is None:
        return None
    value, name, member, case = greatest
    unit = SYSTEMS[member.system][quantity]
    where = ", ".join(filter(None, [member.owner.name and str(member.owner), case.name and f"case {case.name}"]))
    return Item(what, f"{name} = {value / unit.size:,.1f} {unit.label}" + (f" ({where})" if where else ""))


def _subject(fields: frozenset[tuple[str, Any]], guide: Guide) -> Subject:
    return Subject(Column.of(dict(fields)), guide)


def _design_of(member: Member, subjects: Subjects) -> Design:
    if member.error is not None:
        raise member.error.with_traceback(None)
    fields = description(need(member.column, "column"), "overlap")  # which no check reads
    return Design(subjects(fields, need(member.guide, "code")), member.cases, member.assumptions)


def _assessment(member: Member, subjects: Subjects) -> Assessment:
    return _design_of(member, subjects).after


def check_each(members: Members) -> Iterator[tuple[Outcome, Design | None]]:
    """With the design behind each verdict, which is too large to keep. A column that cannot be checked fails alone."""
    subjects = lru_cache(KEPT_SECTIONS)(_subject)
    with np.errstate(all="ignore"):
        is_plausible = still_plausible(
            (partial(_assessment, one, subjects), one.assumptions) for one in members.members
        )
    for member in members.members:
        member.assumptions = list(filter(is_plausible, member.assumptions))
        found: tuple[Outcome, Design | None]
        try:
            with np.errstate(all="ignore"):
                design = _design_of(member, subjects)
                found = Checked.of(member, design), design
        except XCError as error:
            found = Unchecked(member, error.with_traceback(None)), None
        except (OverflowError, ZeroDivisionError):
            found = Unchecked(member, LimitError(NOT_FINITE)), None
        yield found


def check_building(members: Members, progress: Callable[[int], None] = lambda done: None) -> Building:
    """`progress` hears how many columns are done."""
    outcomes: list[Outcome] = []
    for outcome, _ in check_each(members):
        outcomes.append(outcome)
        progress(len(outcomes))
    return Building.of(members, outcomes)


def _on_quantities(outcomes: list[Outcome]) -> list[Remark]:
    wrapped = [outcome.member.column for outcome in outcomes if isinstance(outcome, Checked) and outcome.frp_area]
    lacks_overlap = any(column and "overlap" not in column.given for column in wrapped)
    return [_NO_OVERLAP] * lacks_overlap + [_NO_HEIGHT] * bool(Totals.of(outcomes).unmeasured)
