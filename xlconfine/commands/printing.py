"""Results as text: a table to read, CSV or JSON."""

import csv
import io
import json
from typing import Any

from xlconfine.checks.assumptions import verdict_words
from xlconfine.checks.result import PASS
from xlconfine.commands import summary_text
from xlconfine.commands.console import LISTED, aligned, one_line, wrapped
from xlconfine.commands.results import DESIGN_KEYS, QUANTITIES, Report, Results, Row
from xlconfine.commands.summary import lines_to_confirm
from xlconfine.inputs.units import SYSTEMS
from xlconfine.models.result import RESULTS
from xlconfine.quantity import FORCE, MOMENT, STRAIN, STRESS
from xlconfine.remarks import TO_CONFIRM, Severity

_DECIMALS = {STRESS: 2, STRAIN: 5, FORCE: 1, MOMENT: 1}
_WORDS = ("name", "model", "storey", "case", "verdict", "status")


def as_json(results: Results) -> str:
    return "[\n" + ",\n".join(json.dumps(record, allow_nan=False) for record in results.records) + "\n]\n"


def as_csv(results: Results) -> str:
    text = io.StringIO()
    writer = csv.writer(text, lineterminator="\n")
    writer.writerow(results.keys)
    writer.writerows(map(_inert, record.values()) for record in results.records)
    return text.getvalue()


def _inert(value: Any) -> Any:
    """A spreadsheet that opens CSV runs text that starts like a formula. An apostrophe keeps it text."""
    if not isinstance(value, str):
        return value
    value = value.replace("\r\n", "\n").replace("\r", "\n")
    return "'" + value if value.startswith(("=", "+", "-", "@")) else value


def as_table(results: Results) -> str:
    """The summary of a check comes first, and each row's own numbers after it."""
    parts = [summary_text.as_summary(results.building)] if results.building else []
    return "\n".join([*parts, *([_details(results.report)] if results.report else [])])


def _details(report: Report) -> str:
    """Statuses are long and mostly alike, so each stands once, under the numbers. The summary has those of a check."""
    checked = [row for row in report.rows if row.values.get("verdict")]
    mark = "n" * report.is_design  # apart from the summary's numbers
    statuses = dict.fromkeys(str(row.remarks) for row in report.rows if row.error or not row.values.get("verdict"))
    notes = {text: f"[{mark}{number}]" for number, text in enumerate(statuses, 1)}
    keys = [key for key in DESIGN_KEYS if any(row.values[key] is not None for row in checked)]
    lines = [*_table(checked, ["name", *report.labels, *keys], notes), ""] if checked else []
    lines += [*_table(report.rows, ["name", "model", *RESULTS, "status"], notes), *[""] * bool(notes)]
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
    if not isinstance(value, float):
        return "" if value is None else one_line(str(value))
    decimals = _DECIMALS[QUANTITIES[key]] if key in QUANTITIES else 3
    return f"{value:.{decimals + (row.system == 'US' and QUANTITIES.get(key) is STRESS)}f}"


def closing_lines(results: Results) -> list[str]:
    """The rows that need attention, and last the counts."""
    if (report := results.report) is None:
        return summary_text.closing_lines(results.building) if results.building else [""]
    bad, failed = [row for row in report.rows if row.error], [row for row in report.rows if row.fails]
    lines = [f"error: {_where(row)}{row.error}" for row in bad[:LISTED]]
    lines += [f"FAIL: {_where(row)}{_shortfall(row)}" for row in failed[:LISTED]]
    unsure = [row for row in report.rows if row.is_to_confirm]
    if results.building is not None:
        lines += lines_to_confirm(results.building)[:LISTED]
    else:
        lines += [f"{_where(row)}{row.remarks.remarks[0]}" for row in unsure[:LISTED]]
    counts = {
        "with a warning": sum(row.remarks.worst is Severity.WARNING for row in report.rows),
        "with an error": len(bad),
        "passing": sum(row.values.get("verdict") == PASS for row in report.rows),
        f"of them {TO_CONFIRM}": len(unsure),
        "failing": len(failed),
    }
    total = f"{len(report.rows):,} column{'s' * (len(report.rows) > 1)}"
    sheet = f" on sheet '{report.schedule.sheet}'" if report.schedule.sheet else ""
    return [*lines, ", ".join([total + sheet, *(f"{count:,} {what}" for what, count in counts.items() if count)])]


def _shortfall(row: Row) -> str:
    needed = row.values["plies_needed"]
    remedy = {"none": "; no number of plies passes", None: ""}.get(needed, f"; plies needed: {needed}")
    return f"utilisation {_cell(row, 'utilisation', {})}{remedy}"


def _where(row: Row) -> str:
    name = f" ({row.values['name']})" if row.values["name"] else ""
    return f"row {row.line}{name}: " if row.line else ""
