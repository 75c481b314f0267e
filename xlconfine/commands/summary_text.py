"""A building's summary for the terminal."""

import re
from typing import Any

from xlconfine.building.design import Building
from xlconfine.building.outcome import Checked, Outcome, Unchecked
from xlconfine.building.tables import KEYS, NUMBER_KEYS, column_record, heading, plain
from xlconfine.checks.assumptions import verdict_words
from xlconfine.checks.result import FAIL
from xlconfine.commands.console import LISTED, aligned, one_line, wrapped
from xlconfine.commands.summary import BEYOND_ANY_WRAP, Notes, counts_line, lines_to_confirm, quantities_line


def as_summary(building: Building) -> str:
    notes = Notes.of(building)
    top = [
        f"{building.totals.verdict_in_words}: {counts_line(building)}",
        *lines_to_confirm(building),
        quantities_line(building),
    ]
    lines = [part for line in top for part in wrapped(line)]
    lines += ["", *_table(building, notes), ""]
    lines += [line for remark in notes.general for line in wrapped(f"- {remark}")]
    lines += [line for remark, number in notes.numbers.items() for line in wrapped(f"[{number}] {remark}")]
    return "\n".join(lines) + "\n"


def _table(building: Building, notes: Notes) -> list[str]:
    records = [
        plain(column_record(outcome, [])) | {"verdict": verdict_words(outcome.verdict, bool(outcome.critical))}
        for outcome in building.outcomes
    ]
    keys = [key for key in KEYS[:-1] if any(record[key] not in (None, "") for record in records)]
    words = [_two_lines(heading(key, building)) for key in keys]
    header = [[*(first for first, _ in words), "notes"], [*(second for _, second in words), ""]]
    rows = [
        [*(_cell(key, record[key]) for key in keys), " ".join(f"[{number}]" for number in notes.on(outcome))]
        for record, outcome in zip(records, building.outcomes, strict=True)
    ]
    return aligned(header, rows, [index for index, key in enumerate(keys) if key in NUMBER_KEYS])


def _two_lines(words: str) -> tuple[str, str]:
    first, *rest = re.split(r" (?=\[)" if "[" in words else " ", words, maxsplit=1)
    return first, "".join(rest)


def _cell(key: str, value: Any) -> str:
    if isinstance(value, float):
        return f"{value:.{1 if key == 'frp_area' else 3}f}"
    return "" if value is None else one_line(str(value))


def closing_lines(building: Building) -> list[str]:
    """The columns that need attention, and the counts."""
    bad = [outcome for outcome in building.outcomes if isinstance(outcome, Unchecked)]
    failed = [outcome for outcome in building.outcomes if isinstance(outcome, Checked) and outcome.verdict == FAIL]
    return [
        *(f"error: {_where(outcome)}: {outcome.error}" for outcome in bad[:LISTED]),
        *(f"FAIL: {_where(outcome)}: {_shortfall(outcome)}" for outcome in failed[:LISTED]),
        *lines_to_confirm(building)[:LISTED],
        counts_line(building),
    ]


def _where(outcome: Outcome) -> str:
    member = outcome.member
    return f"row {member.line} ({member.owner})" if member.line else str(member.owner)


def _shortfall(outcome: Checked) -> str:
    needed = outcome.plies_needed
    remedy = f"; plies needed: {needed}" if isinstance(needed, int) else f"; {BEYOND_ANY_WRAP}" * outcome.is_hopeless
    return f"utilisation {outcome.governing.utilisation:.3f}{remedy}"
