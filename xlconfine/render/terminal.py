"""Results as text to read in a terminal."""

import re
from typing import Any

from xlconfine.building.outcome import Outcome, Unchecked
from xlconfine.building.totals import counted
from xlconfine.checks.assumptions import verdict_words
from xlconfine.checks.result import FAIL, PASS
from xlconfine.inputs.units import SYSTEMS
from xlconfine.models.result import RESULTS
from xlconfine.quantity import STRAIN, STRESS, Quantity
from xlconfine.remarks import TO_CONFIRM, Severity
from xlconfine.render.plain_text import aligned, one_line, wrapped
from xlconfine.views.building import BEYOND_ANY_WRAP, BuildingView, counts_in_words
from xlconfine.views.formats import utilisation_text
from xlconfine.views.records import KEYS, NO_WRAP, NUMBER_KEYS, UTILISATION_KEYS, Record, column_record, heading, plain
from xlconfine.views.schedule import DESIGN_KEYS, QUANTITIES, Results, Row, ScheduleView

LISTED = 20  # rows named in the closing lines; the results name them all
_DECIMALS: dict[Quantity | None, int] = {STRESS: 2, STRAIN: 5}
_WORDS = ("name", "model", "storey", "case", "verdict", "status")


def as_table(results: Results) -> str:
    """The summary of a check comes first, and each row's own numbers after it."""
    parts = [_summary(results.building)] if results.building else []
    return "\n".join([*parts, *([_details(results.schedule)] if results.schedule else [])])


def _summary(view: BuildingView) -> str:
    top = [f"{view.totals.verdict_in_words}: {view.counts_line}", *view.lines_to_confirm, view.quantities_line]
    lines = [*(part for line in top for part in wrapped(line)), "", *_columns(view), ""]
    lines += [line for note in view.general_notes for line in wrapped(f"- {note.remark}")]
    lines += [line for number, note in view.numbered_notes.items() for line in wrapped(f"[{number}] {note.remark}")]
    return "\n".join(lines) + "\n"


def _columns(view: BuildingView) -> list[str]:
    records = [
        plain(column_record(outcome, [])) | {"verdict": verdict_words(outcome.verdict, bool(outcome.critical))}
        for outcome in view.outcomes
    ]
    keys = [key for key in KEYS[:-1] if any(record[key] not in (None, "") for record in records)]
    words = [_two_lines(heading(key, view)) for key in keys]
    header = [[*(first for first, _ in words), "notes"], [*(second for _, second in words), ""]]
    rows = [
        [*(_text(key, record[key]) for key in keys), " ".join(f"[{number}]" for number in view.note_numbers[outcome])]
        for record, outcome in zip(records, view.outcomes, strict=True)
    ]
    return aligned(header, rows, [index for index, key in enumerate(keys) if key in NUMBER_KEYS])


def _two_lines(words: str) -> tuple[str, str]:
    first, *rest = re.split(r" (?=\[)" if "[" in words else " ", words, maxsplit=1)
    return first, "".join(rest)


def _text(key: str, value: Any, system: str = "SI") -> str:
    if not isinstance(value, float):
        return "" if value is None else one_line(str(value))
    if key in UTILISATION_KEYS:
        return utilisation_text(value)
    quantity = QUANTITIES.get(key)
    decimals = 3 if quantity is STRESS and system == "US" else _DECIMALS.get(quantity, 1)
    return f"{value:.{decimals}f}"


def _details(view: ScheduleView) -> str:
    """Statuses are long and mostly alike, so each stands once, under the numbers. The summary has those of a check."""
    checked = [row for row in view.rows if row.values.get("verdict")]
    mark = "n" if view.is_design else ""  # apart from the summary's numbers
    statuses = dict.fromkeys(str(row.remarks) for row in view.rows if row.error or not row.values.get("verdict"))
    notes = {text: f"[{mark}{number}]" for number, text in enumerate(statuses, 1)}
    keys = [key for key in DESIGN_KEYS if any(row.values[key] is not None for row in checked)]
    lines = [*_table(checked, ["name", *view.labels, *keys], notes), ""] if checked else []
    lines += [*_table(view.rows, ["name", "model", *RESULTS, "status"], notes), *([""] if notes else [])]
    lines += [line for text, number in notes.items() for line in wrapped(f"{number} {text}")]
    return "\n".join(lines) + "\n"


def _table(rows: list[Row], keys: list[str], notes: dict[str, str]) -> list[str]:
    systems = sorted({row.system for row in rows if not row.error}) or ["SI"]
    if len(systems) > 1:  # one table for each, so that a heading's unit holds for all under it
        si, us = ([row for row in rows if row.system == system] for system in systems)
        return [*_table(si, keys, notes), "", *_table(us, keys, notes)]
    units = [f"[{SYSTEMS[systems[0]][QUANTITIES[key]].label}]" if key in QUANTITIES else "" for key in keys]
    words = [key.partition("_") for key in keys]
    headings = [
        ["row", *(first for first, _, _ in words)],
        ["", *(second for _, _, second in words)],
        ["", *units],
    ]
    cells = [[str(row.line or ""), *(_cell(row, key, notes) for key in keys)] for row in rows]
    right = [0, *(index for index, key in enumerate(keys, 1) if key not in _WORDS)]
    return aligned([line for line in headings if any(line)], cells, right)


def _cell(row: Row, key: str, notes: dict[str, str]) -> str:
    value = row.values[key]
    if key == "verdict" and row.is_to_confirm:
        return verdict_words(value, True)
    if key == "status" and row.values.get("verdict") and not row.error:
        return "see above"
    if key == "status":
        word = row.remarks.worst.name.lower() if row.remarks.worst <= Severity.WARNING else "OK"
        return f"{word} {notes[str(row.remarks)]}".strip()
    return _text(key, value, row.system)


def closing_lines(results: Results) -> list[str]:
    """The rows or columns that need attention, and last the counts."""
    if results.schedule is not None:
        return _closing_lines_of_rows(results.schedule, results.building)
    return _closing_lines_of_columns(results.building) if results.building else [""]


def _closing_lines_of_columns(view: BuildingView) -> list[str]:
    def where(outcome: Outcome) -> str:
        member = outcome.member
        return f"row {member.line} ({member.member_id})" if member.line else str(member.member_id)

    bad = [outcome for outcome in view.outcomes if isinstance(outcome, Unchecked)]
    failed = [outcome for outcome in view.checked if outcome.verdict == FAIL]
    return [
        *(f"error: {where(outcome)}: {outcome.error}" for outcome in bad[:LISTED]),
        *(f"FAIL: {where(outcome)}: {_shortfall(plain(column_record(outcome, [])))}" for outcome in failed[:LISTED]),
        *view.lines_to_confirm[:LISTED],
        view.counts_line,
    ]


def _closing_lines_of_rows(view: ScheduleView, building: BuildingView | None) -> list[str]:
    def where(row: Row) -> str:
        name = f" ({row.values['name']})" if row.values["name"] else ""
        return f"row {row.line}{name}: " if row.line else ""

    bad, failed = [row for row in view.rows if row.error], [row for row in view.rows if row.fails]
    to_confirm = [row for row in view.rows if row.is_to_confirm]
    lines = [f"error: {where(row)}{row.error}" for row in bad[:LISTED]]
    lines += [f"FAIL: {where(row)}{_shortfall(row.values)}" for row in failed[:LISTED]]
    if building is not None:
        lines += building.lines_to_confirm[:LISTED]
    else:
        lines += [f"{where(row)}{row.remarks.remarks[0]}" for row in to_confirm[:LISTED]]
    counts = {
        "with a warning": sum(row.remarks.worst is Severity.WARNING for row in view.rows),
        "with an error": len(bad),
        "passing": sum(row.values.get("verdict") == PASS for row in view.rows),
        f"of them {TO_CONFIRM}": len(to_confirm),
        "failing": len(failed),
    }
    sheet = f" on sheet '{view.reading.sheet}'" if view.reading.sheet else ""
    return [*lines, counts_in_words(counted(len(view.rows), "column") + sheet, counts)]


def _shortfall(record: Record) -> str:
    needed = record["plies_needed"]
    remedy = {NO_WRAP: f"; {BEYOND_ANY_WRAP}", None: ""}.get(needed, f"; plies needed: {needed}")
    return f"utilisation {utilisation_text(record['utilisation'])}{remedy}"
