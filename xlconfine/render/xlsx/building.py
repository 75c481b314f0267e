"""A building's sheets of the results workbook. They hold plain values, which need no add-in and can be sorted."""

from collections.abc import Iterator, Sequence
from typing import Any

from xlconfine.building.outcome import Checked, Outcome
from xlconfine.building.quantities import AREA_UNITS
from xlconfine.building.totals import Totals
from xlconfine.checks.result import PASS
from xlconfine.errors import XCError
from xlconfine.remarks import TO_CONFIRM, Severity
from xlconfine.render.xlsx import style
from xlconfine.render.xlsx.writer import TOP, CellError, Layout, Writer, numbers, utilisations, words
from xlconfine.views.building import BEYOND_ANY_WRAP, BuildingView
from xlconfine.views.records import (
    CASE_KEYS,
    DEMANDS,
    FORCES,
    KEYS,
    UTILISATION_KEYS,
    case_records,
    column_record,
    heading,
)

LISTED_COLUMNS = 40
MOST_TO_CONFIRM = 20  # under the verdict; the sheet Notes has them all
_LAYOUTS = {
    **dict.fromkeys(UTILISATION_KEYS, utilisations(9.5)),
    **dict.fromkeys(("rotation", "rotation_y"), numbers(style.STRAIN, 9)),
    **dict.fromkeys(("plies", "plies_needed", "row"), numbers(style.WHOLE, 7)),
    **dict.fromkeys(FORCES, numbers(style.FORCE, 7.5)),
    "frp_area": numbers(style.FORCE, 9),
    "verdict": words(8.5, is_marked=True),
    "status": words(34, is_marked=True),
    "check": words(22),
    "place": words(17),
}


def write_building(writer: Writer, view: BuildingView, origin: str) -> None:
    """`origin` says what the values were made from, and when."""
    names = {
        "name": [outcome.member.member_id.name for outcome in view.outcomes],
        "storey": [outcome.member.member_id.storey for outcome in view.outcomes],
        "case": [load.case.name for outcome in view.outcomes for load in outcome.member.loads],
    }
    fitted = {key: words(min(max(map(len, texts), default=0) + 2, 36)) for key, texts in names.items()}
    layouts = _LAYOUTS | {key: layout._replace(width=max(layout.width, 8)) for key, layout in fitted.items()}
    _summary(writer, view, origin, [layouts[key] for key in KEYS])
    _cases(writer, view, layouts)
    _quantities(writer, view)
    _notes(writer, view)
    _how_read(writer, view)


def _summary(writer: Writer, view: BuildingView, origin: str, layouts: list[Layout]) -> None:
    totals = view.totals
    sheet = writer.sheet("Summary", "Columns and their wraps", origin, layouts)
    verdict = f"{totals.verdict} with the plies given: {view.counts_line}"
    colour = style.BAD if totals.verdict != PASS else style.CAUTION if totals.to_confirm else style.GOOD
    look = style.BANNER | colour | {"bold": True, "font_size": 11}
    writer.band(sheet, 2, layouts, verdict, look, least_height=22)
    writer.band(sheet, 3, layouts, view.quantities_line, style.BANNER | (style.CAUTION if totals.shortfall else {}))
    general, numbered = [note.remark for note in view.general_notes], view.numbered_notes.items()
    scope = [remark.text for remark in general if remark.severity is Severity.SCOPE]
    scope += [f"note {at}: {note.remark.text}" for at, note in numbered if note.remark.severity is Severity.SCOPE]
    warnings = sum(remark.severity is Severity.WARNING for remark in general)
    if warnings:
        scope.append(f"warnings on the whole building: {warnings}, on the sheet Notes")
    lines = filter(None, [*view.lines_to_confirm[:MOST_TO_CONFIRM], view.loads_in_a_line, "; ".join(scope)])
    colour = style.CAUTION if warnings or totals.to_confirm else {}
    writer.band(sheet, 4, layouts, "\n".join(lines), style.BANNER | style.NOTE | colour)
    rows = (_summary_row(outcome, view.note_numbers[outcome]) for outcome in view.outcomes)
    writer.table(sheet, 5, layouts, [heading(key, view) for key in KEYS], rows)


def _summary_row(outcome: Outcome, notes: list[int]) -> list[Any]:
    *values, status = column_record(outcome, []).values()
    cells = [CellError(value.code) if isinstance(value, XCError) else value for value in values]
    if not isinstance(outcome, Checked):
        return [*cells, str(status)]
    lead = ""
    if outcome.critical:
        worst = outcome.critical[0]
        lead = f"{TO_CONFIRM}: {worst.assumption.assumed if worst.utilisation is None else worst.consequence()}"
    elif outcome.findings.is_beyond_any_wrap:
        lead = BEYOND_ANY_WRAP
    elif status.worst is Severity.WARNING:
        lead = "warning"
    numbered = ", ".join(map(str, notes))
    return [*cells, "; ".join(filter(None, [lead, numbered and f"see Notes {numbered}"]))]


def _cases(writer: Writer, view: BuildingView, by_key: dict[str, Layout]) -> None:
    note = (
        "The worst check under each load. N is positive in compression; Mx and Vy act in the plane of h. "
        "Moments are before any magnification. Row is that in the table of loads."
    )
    cases = [case for outcome in view.outcomes for case in outcome.member.cases]
    keys = [key for key in CASE_KEYS if key not in DEMANDS or any(getattr(case, key) is not None for case in cases)]
    if view.totals.to_confirm:
        keys.append("status")
        note += f" The Summary says what is {TO_CONFIRM}."
    layouts = [words(12, is_marked=True) if key == "status" else by_key[key] for key in keys]
    sheet = writer.sheet("Cases", "Every load case", note, layouts)
    records = (
        record | {"status": TO_CONFIRM if outcome.critical else None}
        for outcome in view.checked
        for record in case_records(outcome)
    )
    rows = ([record[key] for key in keys] for record in records)
    writer.table(sheet, TOP, layouts, [heading(key, view) for key in keys], rows)


def _quantities(writer: Writer, view: BuildingView) -> None:
    unit = AREA_UNITS[view.system]
    layouts = [words(40), *[numbers(style.WHOLE)] * 3, numbers(style.FORCE), words(60, is_marked=True)]
    note = "For the plies needed, with one overlap in each ply and nothing for waste."
    sheet = writer.sheet("Quantities", "Quantities of FRP", note, layouts)

    parts: dict[str, dict[str, Totals]] = {
        "building": {"all columns": view.totals},
        "storey": {storey or "not given": totals for storey, totals in view.by_storey.items()},
        "FRP": view.by_frp,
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


def _notes(writer: Writer, view: BuildingView) -> None:
    layouts = [numbers(style.WHOLE, 7), words(11, is_marked=True), words(80), words(50)]
    sheet = writer.sheet(
        "Notes", "Errors, warnings and notes", "Each once. The Summary refers to them by number.", layouts
    )
    writer.table(sheet, TOP, layouts, ["note", "kind", "text", "columns"], _note_rows(view))


def _note_rows(view: BuildingView) -> Iterator[Sequence[Any]]:
    unnumbered = ((None, note) for note in (*view.to_confirm, *view.general_notes))
    for number, note in (*unnumbered, *view.numbered_notes.items()):
        yield number, note.remark.kind, note.remark.text, note.names(LISTED_COLUMNS)


def _how_read(writer: Writer, view: BuildingView) -> None:
    layouts = [words(22), words(110)]
    sheet = writer.sheet("Loads read", "How the loads were read", "Hold these against the analysis.", layouts)
    writer.header(sheet, TOP, layouts, ["what", "as read"])
    writer.rows(sheet, TOP, layouts, view.how_read)
