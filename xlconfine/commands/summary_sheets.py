"""A building's sheets of the results workbook. They hold plain values, which need no add-in and can be sorted."""

from collections.abc import Iterator, Sequence
from typing import Any

from xlconfine.building.design import Building
from xlconfine.building.outcome import Checked, Outcome
from xlconfine.building.quantities import AREA_UNITS, Sheet
from xlconfine.building.tables import CASE_KEYS, DEMANDS, FORCES, KEYS, case_records, column_record, heading
from xlconfine.building.totals import Totals, totals_by
from xlconfine.checks.result import PASS
from xlconfine.commands.console import LISTED
from xlconfine.commands.sheet_writer import TOP, CellError, Layout, Writer, numbers, words
from xlconfine.commands.summary import BEYOND_ANY_WRAP, Notes, counts_line, lines_to_confirm, quantities_line
from xlconfine.errors import XCError
from xlconfine.inputs.values import listed
from xlconfine.remarks import TO_CONFIRM, Severity
from xlconfine.templates.kit import style

LISTED_COLUMNS = 40
_LAYOUTS = {
    **dict.fromkeys(("utilisation_before", "utilisation"), numbers(style.RATIO, 9.5)),
    **dict.fromkeys(("rotation", "rotation_y"), numbers(style.STRAIN, 9)),
    **dict.fromkeys(("plies", "plies_needed", "row"), numbers(style.WHOLE, 7)),
    **dict.fromkeys(FORCES, numbers(style.FORCE, 7.5)),
    "frp_area": numbers(style.FORCE, 9),
    "verdict": words(8.5, is_marked=True),
    "status": words(34, is_marked=True),
    "check": words(22),
    "place": words(17),
}


def rows_to_write(building: Building) -> int:
    return sum(1 + len(outcome.member.loads) for outcome in building.outcomes) + len(building.remarks_on_columns)


def write_building(writer: Writer, building: Building, origin: str) -> None:
    """`origin` says what the values were made from, and when."""
    notes = Notes.of(building)
    names = {
        "name": [outcome.member.owner.name for outcome in building.outcomes],
        "storey": [outcome.member.owner.storey for outcome in building.outcomes],
        "case": [load.case.name for outcome in building.outcomes for load in outcome.member.loads],
    }
    fitted = {key: words(min(max(map(len, texts), default=0) + 2, 36)) for key, texts in names.items()}
    layouts = _LAYOUTS | {key: layout._replace(width=max(layout.width, 8)) for key, layout in fitted.items()}
    _summary(writer, building, notes, origin, [layouts[key] for key in KEYS])
    _cases(writer, building, layouts)
    _quantities(writer, building)
    _notes(writer, building, notes)
    _how_read(writer, building)


def _summary(writer: Writer, building: Building, notes: Notes, origin: str, layouts: list[Layout]) -> None:
    totals = building.totals
    sheet = writer.sheet("Summary", "Columns and their wraps", origin, layouts)
    verdict = f"{totals.verdict} with the plies given: {counts_line(building)}"
    colour = style.BAD if totals.verdict != PASS else style.CAUTION if totals.to_confirm else style.GOOD
    look = style.BANNER | colour | {"bold": True, "font_size": 11}
    writer.band(sheet, 2, layouts, verdict, look, least_height=22)
    writer.band(
        sheet, 3, layouts, quantities_line(building), style.BANNER | (style.CAUTION if totals.shortfall else {})
    )
    scope = [remark.text for remark in notes.general if remark.severity is Severity.SCOPE]
    scope += [f"note {number}: {one.text}" for one, number in notes.numbers.items() if one.severity is Severity.SCOPE]
    warnings = sum(remark.severity is Severity.WARNING for remark in notes.general)
    if warnings:
        scope.append(f"warnings on the whole building: {warnings}, on the sheet Notes")
    lines = filter(None, [*lines_to_confirm(building)[:LISTED], building.loads_in_a_line, "; ".join(scope)])
    colour = style.CAUTION if warnings or totals.to_confirm else {}
    writer.band(sheet, 4, layouts, "\n".join(lines), style.BANNER | style.NOTE | colour)
    rows = (_summary_row(outcome, notes) for outcome in building.outcomes)
    writer.table(sheet, 5, layouts, [heading(key, building) for key in KEYS], rows)


def _summary_row(outcome: Outcome, notes: Notes) -> list[Any]:
    *values, status = column_record(outcome, []).values()
    cells = [CellError(value.code) if isinstance(value, XCError) else value for value in values]
    if not isinstance(outcome, Checked):
        return [*cells, str(status)]
    lead = ""
    if outcome.critical:
        worst = outcome.critical[0]
        lead = f"{TO_CONFIRM}: {worst.assumption.assumed if worst.utilisation is None else worst.consequence()}"
    elif outcome.is_hopeless:
        lead = BEYOND_ANY_WRAP
    elif status.worst is Severity.WARNING:
        lead = "warning"
    numbered = ", ".join(map(str, notes.on(outcome)))
    return [*cells, "; ".join(filter(None, [lead, numbered and f"see Notes {numbered}"]))]


def _cases(writer: Writer, building: Building, by_key: dict[str, Layout]) -> None:
    note = (
        "The worst check under each load. N is positive in compression; Mx and Vy act in the plane of h. "
        "Moments are before any magnification. Row is that in the table of loads."
    )
    cases = [case for outcome in building.outcomes for case in outcome.member.cases]
    keys = [key for key in CASE_KEYS if key not in DEMANDS or any(getattr(case, key) is not None for case in cases)]
    if building.totals.to_confirm:
        keys.append("status")
        note += f" The Summary says what is {TO_CONFIRM}."
    layouts = [words(12, is_marked=True) if key == "status" else by_key[key] for key in keys]
    sheet = writer.sheet("Cases", "Every load case", note, layouts)
    checked = (outcome for outcome in building.outcomes if isinstance(outcome, Checked))
    records = (
        record | {"status": TO_CONFIRM if outcome.critical else None}
        for outcome in checked
        for record in case_records(outcome)
    )
    rows = ([record[key] for key in keys] for record in records)
    writer.table(sheet, TOP, layouts, [heading(key, building) for key in keys], rows)


def _quantities(writer: Writer, building: Building) -> None:
    unit, outcomes = AREA_UNITS[building.system], building.outcomes
    layouts = [words(40), *[numbers(style.WHOLE)] * 3, numbers(style.FORCE), words(60, is_marked=True)]
    note = "For the plies needed, with one overlap in each ply and nothing for waste."
    sheet = writer.sheet("Quantities", "Quantities of FRP", note, layouts)

    def material(outcome: Outcome) -> str:
        column = outcome.member.column
        return Sheet.of(column).described(building.system) if column else "not known"

    parts: dict[str, dict[str, Totals]] = {
        "building": {"all columns": building.totals},
        "storey": totals_by(outcomes, lambda outcome: outcome.member.owner.storey or "not given"),
        "FRP": totals_by(outcomes, material),
    }
    top = TOP
    for title, groups in parts.items():
        titles = [title, "columns", "to wrap", "most plies needed", f"FRP area [{unit.label}]", "status"]
        writer.header(sheet, top, layouts, titles)
        rows = (
            [name, one.columns, one.to_wrap, one.most_plies, one.frp_area / unit.size, one.shortfall or "complete"]
            for name, one in groups.items()
        )
        top = writer.rows(sheet, top, layouts, rows) + 2


def _notes(writer: Writer, building: Building, notes: Notes) -> None:
    layouts = [numbers(style.WHOLE, 7), words(11, is_marked=True), words(80), words(50)]
    sheet = writer.sheet(
        "Notes", "Errors, warnings and notes", "Each once. The Summary refers to them by number.", layouts
    )
    writer.table(sheet, TOP, layouts, ["note", "kind", "text", "columns"], _note_rows(building, notes))


def _note_rows(building: Building, notes: Notes) -> Iterator[Sequence[Any]]:
    for remark, outcomes in building.to_confirm.items():
        yield None, remark.kind, remark.text, listed((one.member.owner for one in outcomes), LISTED_COLUMNS)
    for remark in notes.general:
        yield None, remark.kind, remark.text, "all"
    for remark, number in notes.numbers.items():
        owners = (outcome.member.owner for outcome in building.remarks_on_columns[remark])
        yield number, remark.kind, remark.text, listed(owners, LISTED_COLUMNS)


def _how_read(writer: Writer, building: Building) -> None:
    layouts = [words(22), words(110)]
    sheet = writer.sheet("Loads read", "How the loads were read", "Hold these against the analysis.", layouts)
    writer.header(sheet, TOP, layouts, ["what", "as read"])
    writer.rows(sheet, TOP, layouts, building.how_read)
