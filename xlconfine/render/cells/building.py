"""What a sheet says about a building, besides XC_DESIGN's table: governing loads, totals, quantities and notes."""

from typing import Any

from xlconfine.building.choice import choose_guide
from xlconfine.building.members import Member
from xlconfine.building.outcome import Checked
from xlconfine.building.quantities import AREA_UNITS
from xlconfine.building.totals import Totals
from xlconfine.errors import XCError, need
from xlconfine.inputs.units import shown
from xlconfine.quantity import FORCE, MOMENT
from xlconfine.remarks import TO_CONFIRM, Code, Severity
from xlconfine.render.cells import text
from xlconfine.render.cells.column import bullet, cut, side_by_side
from xlconfine.views.building import BuildingView, Note
from xlconfine.views.formats import raised, unit_text
from xlconfine.views.records import Table

_FORCES = {"N": FORCE, "Mx": MOMENT, "My": MOMENT}
_OF_A_GROUP = ("group", "group columns", "group to wrap", "group plies", "group area")


def _of_each_column(view: BuildingView) -> dict[str, list[Any]]:
    """In the rows of the schedule: its guide, its governing load, and 1 where no number of plies passes."""
    columns: dict[str, list[Any]] = {name: [] for name in ("guide", *_FORCES, "is hopeless")}
    for row, outcome in enumerate(view.lined_up):
        if isinstance(outcome, Checked):
            forces = ((getattr(outcome.findings.governing.case, name), unit) for name, unit in _FORCES.items())
            loads = ["" if value is None else shown(value, quantity, view.system) for value, quantity in forces]
            own = [need(outcome.member.guide, "code").title, *loads, int(outcome.findings.is_beyond_any_wrap)]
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


def _quantities(view: BuildingView, most: int) -> dict[str, list[Any]]:
    """The name of a kind of FRP fills its cell, so only the other rows say that they are incomplete."""

    def row(name: str, columns: int, totals: Totals) -> tuple[Any, ...]:
        return name, columns, totals.to_wrap, totals.most_plies, totals.frp_area / AREA_UNITS[view.system].size

    def of_every_column(name: str, totals: Totals) -> tuple[Any, ...]:
        return row(f"{name} (incomplete)" if totals.shortfall else name, totals.columns, totals)

    rows = [of_every_column("All", view.totals)]
    rows += [row(text.sentence(kind), part.to_wrap, part) for kind, part in view.by_frp.items() if part.frp_area]
    rows += [of_every_column(f"On {storey}", part) for storey, part in view.by_storey.items() if storey]
    if len(rows) > most:
        rows[most - 1 :] = [("… the report lists the others", "", "", "", "")]
    return dict(zip(_OF_A_GROUP, map(list, zip(*rows, strict=True)), strict=True))


def _notes(view: BuildingView, room: float) -> list[str]:
    """What is to confirm, what holds for the whole building, and the errors and warnings with their columns."""

    def said(note: Note) -> str:
        return str(note.remark) if note.is_of_all else f"{note.remark} ({note.names(4)})"

    general = [
        f"{text.sentence(said(note))}."
        for note in view.notes
        if note.remark.severity is Severity.SCOPE or (note.remark.severity is Severity.NOTE and not note.columns)
    ]
    grave = [note for note in view.notes if note.remark.severity <= Severity.WARNING]
    grave.sort(key=lambda note: (note.remark.severity, note.remark.code is not Code.NO_WRAP_IS_ENOUGH))
    lines = [line for note in view.to_confirm for line in bullet(said(note), room)]
    lines += text.wrapped(" ".join(general), room)
    if view.totals.shortfall:
        lines += bullet(f"the total of FRP is {view.totals.shortfall}", room)
    lines += [line for note in grave for line in bullet(said(note), room)]
    if view.loads_in_a_line:
        lines += text.wrapped(f"{text.sentence(view.loads_in_a_line)}.", room)
    return lines


def building_parts(view: BuildingView, room: float, rows: int) -> Table:
    """Several small tables, side by side. `room` is the width of the notes in pixels, and `rows` their lines."""
    totals = view.totals
    columns: dict[str, list[Any]] = {
        name: [getattr(totals, name)] for name in ("verdict", "columns", "passing", "failing", "errors")
    }
    columns |= {"strays": [totals.unmatched], "hopeless": [totals.beyond_any_wrap], "shortfall": [totals.shortfall]}
    columns["units"] = [
        *(unit_text(one, view.system) for one in (FORCE, MOMENT)),
        raised(AREA_UNITS[view.system].label),
    ]
    columns["systems"] = [len(view.systems)]
    columns["overruled"] = [sum(_is_overruled(outcome.member) for outcome in view.outcomes)]
    columns["notes"] = cut(_notes(view, room), rows)
    return side_by_side(columns | _of_each_column(view) | _quantities(view, rows) | {TO_CONFIRM: [totals.to_confirm]})
