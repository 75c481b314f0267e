"""What a sheet says about a building, besides XC_DESIGN's table: governing loads, totals, quantities and notes."""

from collections.abc import Iterator
from typing import Any

from xlconfine.analysis.choice import choose_guide
from xlconfine.building.design import Building
from xlconfine.building.members import Member
from xlconfine.building.outcome import Checked, Outcome
from xlconfine.building.quantities import AREA_UNITS, Sheet
from xlconfine.building.totals import Totals, totals_by
from xlconfine.errors import XCError, need
from xlconfine.inputs.units import SYSTEMS, shown
from xlconfine.inputs.values import listed
from xlconfine.printed import text
from xlconfine.printed.findings import bullet, cut, side_by_side
from xlconfine.quantity import FORCE, MOMENT
from xlconfine.remarks import TO_CONFIRM, Code, Remark, Severity

_FORCES = {"N": FORCE, "Mx": MOMENT, "My": MOMENT}
_OF_A_GROUP = ("group", "group columns", "group to wrap", "group plies", "group area")


def _of_each_column(building: Building) -> dict[str, list[Any]]:
    """In the rows of the schedule: its guide, its governing load, and 1 where no number of plies passes."""
    columns: dict[str, list[Any]] = {name: [] for name in ("guide", *_FORCES, "is hopeless")}
    for row, outcome in enumerate(building.lined_up):
        if isinstance(outcome, Checked):
            forces = ((getattr(outcome.governing.load.case, name), unit) for name, unit in _FORCES.items())
            loads = ["" if value is None else shown(value, quantity, building.system) for value, quantity in forces]
            own = [need(outcome.member.guide, "code").title, *loads, int(outcome.is_hopeless)]
            for cells, cell in zip(columns.values(), own, strict=True):
                cells += [*[""] * (row - len(cells)), cell]
    return columns


def _is_overruled(member: Member) -> bool:
    """Whether its row names one guide, and it was checked to another."""
    if member.column is None or member.guide is None or member.column.model is None:
        return False
    try:
        return choose_guide(member.column, None) is not member.guide
    except XCError:
        return True


def _kind(outcome: Outcome) -> Sheet | None:
    column = outcome.member.column
    return Sheet.of(column) if column and isinstance(outcome, Checked) and outcome.frp_area else None


def _groups(building: Building) -> Iterator[tuple[str, Totals]]:
    yield "All", building.totals
    for kind, totals in totals_by(building.outcomes, _kind).items():
        if kind is not None:
            yield text.sentence(kind.described(building.system)), totals
    storeys = totals_by(building.outcomes, lambda outcome: outcome.member.owner.storey)
    yield from ((f"On {storey}", totals) for storey, totals in storeys.items() if storey)


def _quantities(building: Building, most: int) -> dict[str, list[Any]]:
    size = AREA_UNITS[building.system].size
    rows: list[tuple[Any, ...]] = [
        (name + " (incomplete)" * bool(one.shortfall), one.columns, one.to_wrap, one.most_plies, one.frp_area / size)
        for name, one in _groups(building)
    ]
    if len(rows) > most:
        rows[most - 1 :] = [("… the report lists the others", "", "", "", "")]
    return dict(zip(_OF_A_GROUP, map(list, zip(*rows, strict=True)), strict=True))


def _notes(building: Building, room: float) -> list[str]:
    """Errors and warnings with their columns, then what holds for the whole building."""
    checked = sum(isinstance(outcome, Checked) for outcome in building.outcomes)

    def said(remark: Remark, columns: list[Outcome]) -> str:
        is_of_all = not columns or (len(columns) == checked and remark.severity >= Severity.WARNING)
        return str(remark) if is_of_all else f"{remark} ({listed((one.member.owner for one in columns), 4)})"

    remarks = {remark: list[Outcome]() for remark in building.remarks} | building.remarks_on_columns
    grave = sorted(
        (remark for remark in remarks if remark.severity <= Severity.WARNING),
        key=lambda one: (one.severity, one.code is not Code.NO_WRAP_IS_ENOUGH),
    )
    general = [
        f"{text.sentence(said(remark, columns))}."
        for remark, columns in remarks.items()
        if remark.severity is Severity.SCOPE or (remark.severity is Severity.NOTE and not columns)
    ]
    gaps = [f"the total of FRP is {building.totals.shortfall}"] * bool(building.totals.shortfall)
    listed_apart = [*gaps, *(said(one, remarks[one]) for one in grave if one not in building.to_confirm)]
    first = [line for one in building.to_confirm for line in bullet(said(one, remarks[one]), room)]
    last = [line for one in listed_apart for line in bullet(one, room)]
    if building.loads_in_a_line:
        last += text.wrapped(f"{text.sentence(building.loads_in_a_line)}.", room)
    return first + text.wrapped(" ".join(general), room) + last


def building_parts(building: Building, room: float, rows: int) -> list[list[Any]]:
    """Several small tables, side by side. `room` is the width of the notes in pixels, and `rows` their lines."""
    totals, units = building.totals, SYSTEMS[building.system]
    counts = ("verdict", "columns", "passing", "failing", "errors", "strays", "hopeless", "shortfall")
    columns: dict[str, list[Any]] = {name: [getattr(totals, name)] for name in counts}
    labels = (units[FORCE].label, units[MOMENT].label, AREA_UNITS[building.system].label)
    columns["units"] = list(map(text.unit_text, labels))
    columns["systems"] = [len({one.member.system for one in building.outcomes if one.member.column})]
    columns["overruled"] = [sum(_is_overruled(one.member) for one in building.outcomes)]
    columns["notes"] = cut(_notes(building, room), rows)
    return side_by_side(
        columns | _of_each_column(building) | _quantities(building, rows) | {TO_CONFIRM: [totals.to_confirm]}
    )
