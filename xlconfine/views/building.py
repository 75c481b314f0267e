"""What is shown of a building: in the terminal, the results workbook, the cell functions and the report."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from xlconfine.building.building import Building
from xlconfine.building.members import Member
from xlconfine.building.outcome import Checked, Outcome
from xlconfine.building.quantities import AREA_UNITS, FrpSheet
from xlconfine.building.sources import GREATEST_AXIAL, UNITS, Item
from xlconfine.building.totals import Totals, counted, totals_by
from xlconfine.checks.assumptions import Critical, worst_of
from xlconfine.checks.result import ERROR, FAIL
from xlconfine.inputs.units import SYSTEMS
from xlconfine.inputs.values import listed
from xlconfine.quantity import FORCE, MOMENT, Quantity
from xlconfine.remarks import TO_CONFIRM, Remark, Severity

BEYOND_ANY_WRAP = "no number of plies passes"
_GREATEST = ((GREATEST_AXIAL, ("N",), FORCE), ("Greatest moment", ("Mx", "My"), MOMENT))


class Note(NamedTuple):
    """A remark, said once for all the columns of which it is true."""

    remark: Remark
    columns: Sequence[Outcome]  # none for one on the whole building
    is_of_all: bool  # of the whole building, or of every column that has a verdict

    def names(self, most: int) -> str:
        return "all" if self.is_of_all else listed((outcome.member.member_id for outcome in self.columns), most)


@dataclass(frozen=True, eq=False)
class BuildingView:
    building: Building

    @property
    def outcomes(self) -> list[Outcome]:
        return self.building.outcomes

    @cached_property
    def checked(self) -> list[Checked]:
        return [outcome for outcome in self.outcomes if isinstance(outcome, Checked)]

    @cached_property
    def totals(self) -> Totals:
        return Totals.of(self.outcomes)

    @cached_property
    def systems(self) -> list[str]:
        """The systems of units that its columns are in."""
        return sorted({outcome.member.system for outcome in self.outcomes if outcome.member.column})

    @property
    def system(self) -> str:
        """The units of the totals: US only if every column's are."""
        return "US" if self.systems == ["US"] else "SI"

    @property
    def counts_line(self) -> str:
        totals, unjudged = self.totals, self.building.unjudged
        counts = {
            "passing": totals.passing,
            f"of them {TO_CONFIRM}": totals.to_confirm,
            "failing": totals.failing,
            "with an error": totals.errors,
        }
        parts = [counts_in_words(counted(totals.columns, "column"), counts)]
        if unjudged:
            parts.append(f"no verdict for {counted(unjudged, 'other loaded row')}")
        if totals.unmatched:
            parts.append(f"loads on {counted(totals.unmatched, 'column')} not in the schedule")
        return "; ".join(parts)

    @property
    def quantities_line(self) -> str:
        totals, unit = self.totals, AREA_UNITS[self.system]
        if not totals.to_wrap and not totals.shortfall:
            return "No column needs a wrap"
        parts = [f"To wrap: {counted(totals.to_wrap, 'column')}"]
        if totals.to_wrap:
            parts.append(f"most plies needed: {totals.most_plies}")
        area = f"{totals.frp_area / unit.size:,.1f} {unit.label}" if totals.frp_area else ""
        return "; ".join([*parts, f"FRP area {', '.join(filter(None, [area, totals.shortfall]))}"])

    @cached_property
    def by_storey(self) -> dict[str, Totals]:
        return totals_by(self.outcomes, lambda outcome: outcome.member.member_id.storey)

    @cached_property
    def by_frp(self) -> dict[str, Totals]:
        """By the kind of FRP, in words."""

        def kind(outcome: Outcome) -> str:
            column = outcome.member.column
            return FrpSheet.of(column).described(self.system) if column else "not known"

        return totals_by(self.outcomes, kind)

    @cached_property
    def to_confirm(self) -> list[Note]:
        """Each critical assumption once, at its worst, with the columns whose PASS hangs on it."""
        groups: dict[tuple[str, str], list[tuple[Critical, Outcome]]] = {}
        for outcome in self.outcomes:
            for one in outcome.critical:
                groups.setdefault((one.assumption.assumed, one.assumption.alternative), []).append((one, outcome))
        return [
            Note(worst_of([one for one, _ in group]), [outcome for _, outcome in group], is_of_all=False)
            for group in groups.values()
        ]

    @property
    def lines_to_confirm(self) -> list[str]:
        return [f"{TO_CONFIRM} ({note.names(5)}): {note.remark.text}" for note in self.to_confirm]

    @cached_property
    def notes(self) -> list[Note]:
        """Every other remark once: those on the building, and then those on its columns, worst first."""
        columns: dict[Remark, list[Outcome]] = {}
        for outcome in self.outcomes:
            for remark in outcome.remarks:
                columns.setdefault(remark, []).append(outcome)
        general = dict.fromkeys(self.building.remarks)
        of_columns = (
            Note(remark, on, len(on) == len(self.checked) and remark.severity is not Severity.ERROR)
            for remark, on in columns.items()
            if remark not in general
        )
        return [*(Note(remark, (), True) for remark in general), *worst_first(of_columns)]

    @cached_property
    def general_notes(self) -> list[Note]:
        return worst_first(note for note in self.notes if note.is_of_all)

    @cached_property
    def numbered_notes(self) -> dict[int, Note]:
        """Those on only some columns, whose rows refer to them by number."""
        return dict(enumerate((note for note in self.notes if not note.is_of_all), 1))

    @cached_property
    def note_numbers(self) -> dict[Outcome, list[int]]:
        numbers: dict[Outcome, list[int]] = {outcome: [] for outcome in self.outcomes}
        for number, note in self.numbered_notes.items():
            for outcome in note.columns:
                numbers[outcome].append(number)
        return numbers

    @cached_property
    def how_read(self) -> list[Item]:
        """How the loads were read, and the greatest of them."""
        members = [outcome.member for outcome in self.checked]
        items = dict.fromkeys(item for member in members for item in member.how_read)
        return [*items, *filter(None, (_greatest(members, *force) for force in _GREATEST))]

    @property
    def loads_in_a_line(self) -> str:
        """The least that shows a wrong unit."""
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


def counts_in_words(total: str, counts: dict[str, int]) -> str:
    """As '18 columns, 12 passing, 6 failing'. A count of none is left out."""
    return ", ".join([total, *(f"{count:,} {what}" for what, count in counts.items() if count)])


def worst_first(notes: Iterable[Note]) -> list[Note]:
    return sorted(notes, key=lambda note: note.remark.severity)


def _severity(outcome: Outcome) -> tuple[bool, bool, bool, float]:
    utilisation = outcome.findings.governing.utilisation if isinstance(outcome, Checked) else 0.0
    return outcome.verdict == FAIL, outcome.verdict == ERROR, bool(outcome.critical), utilisation


def _greatest(members: list[Member], what: str, names: tuple[str, ...], quantity: Quantity) -> Item | None:
    loads = ((getattr(case, name), name, member, case) for member in members for case in member.cases for name in names)
    greatest = max((load for load in loads if load[0]), key=lambda load: abs(load[0]), default=None)
    if greatest is None:
        return None
    value, name, member, case = greatest
    unit = SYSTEMS[member.system][quantity]
    where = ", ".join(
        filter(None, [member.member_id.name and str(member.member_id), case.name and f"case {case.name}"])
    )
    return Item(what, f"{name} = {value / unit.size:,.1f} {unit.label}" + (f" ({where})" if where else ""))
