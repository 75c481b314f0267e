"""How a table was read, in words: each heading and each case, and all that is asked or assumed."""

from collections import Counter
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from xlconfine.inputs.diagnostics import Diagnostic, Effect
from xlconfine.inputs.headings import Heading
from xlconfine.inputs.loads.table import LoadTable
from xlconfine.inputs.numbers import AXIAL_LOADS
from xlconfine.inputs.reading import Reading
from xlconfine.inputs.rules.loads import field_symbol, sign_words
from xlconfine.inputs.rules.parsed import is_bare
from xlconfine.inputs.units import SYSTEMS
from xlconfine.inputs.values import listed, unit_of

MOST_ROWS_NAMED = 5
_DIRECTIONS = {
    "M": "in the plane of h",
    "My": "in the plane of b",
    "Vy": "along h",
    "Vx": "along b",
    "torsion": "never checked",
}
_NOTATIONS = {"section": "b and h, or D", "main_bars": "the bars", "ties": "the ties", "concrete": "fck"}
_KINDS = {
    Effect.FAULT: "error",
    Effect.QUESTION: "question",
    Effect.ASSUMPTION: "assumption",
    Effect.WARNING: "warning",
}


class Line(NamedTuple):
    kind: str  # table, heading, case; or error, question, assumption, warning, note
    text: str  # as it stands in the table
    read_as: str = ""
    unit: str = ""
    how: str = ""  # its sign or its axis; or why it was left out


HEADER = ["kind", "text", "read as", "unit", "how"]


def explain(read: Reading | LoadTable) -> list[Line]:
    reading, diagnostics = (read.reading, read.diagnostics) if isinstance(read, LoadTable) else (read, read.of_table)
    on_headings = {one.place: one for one in diagnostics if one.place is not None}
    lines = [Line("table", reading.sheet, layout_of(reading), how=_extent(reading))]
    for place, heading in enumerate(reading.headings.each):
        if heading.entry.heading or heading.entry.values:
            lines.append(_of_heading(heading, reading, on_headings.get(place)))
    if isinstance(read, LoadTable) and "case" in reading.given:
        counts = Counter(row.case for row in read.rows)
        for case, choice in read.choices.items():
            what, _, why = choice.value.partition(": ")
            kind = f" ({case.type})" if case.type else ""
            rows = "1 row" if counts[case] == 1 else f"{counts[case]:,} rows"
            lines.append(Line("case", case.name + kind, what, how=f"{why}; {rows}"))
    return [
        *lines,
        *(Line(_KINDS.get(one.effect, "note"), "", how=str(one)) for one in diagnostics),
        *_of_rows(reading),
    ]


def layout_of(reading: Reading) -> str:
    if program := reading.headings.program:
        return f"forces from {program.name}"
    return "a table of loads" if reading.is_of_loads else "one column" if reading.table.is_list else "a schedule"


def unit_words(heading: Heading, reading: Reading, of_columns: Iterable[str] = ()) -> str:
    """A heading's unit, and its source unless the table states it. `of_columns` are the loaded columns' systems."""
    if heading.field is None or heading.field.quantity is None:
        return ""
    if heading.unit is not None and not is_bare(heading):
        return heading.unit.label + (" (load_units)" if heading.is_unit_from_settings else "")
    values = heading.entry.values
    in_notation = (unit for (name, _), unit in reading.numbers.from_notation.items() if name == heading.meaning)
    own = sorted({unit.label for unit in (*map(unit_of, values), *in_notation) if unit})
    is_stated = reading.headings.settings.units or "units" in reading.given
    follows_columns = reading.is_of_loads and not is_stated
    systems = (set(of_columns) or SYSTEMS) if follows_columns else reading.numbers.systems
    usual = sorted({SYSTEMS[system][heading.field.quantity].label for system in systems} - {"-"}, key=len)
    if not usual or (values and all(map(unit_of, values))):
        return " or ".join(own)
    source = "units" if is_stated else "assumed"
    if follows_columns and len(usual) > 1:
        source = "assumed, as each column's"
    return " or ".join([*own, f"{' or '.join(usual)} ({source})"])


def _extent(reading: Reading) -> str:
    lines = reading.table.lines
    return "labels with their values" if reading.table.is_list or not lines else f"rows {lines[0]:,} to {lines[-1]:,}"


def _of_heading(heading: Heading, reading: Reading, diagnostic: Diagnostic | None) -> Line:
    text, name = heading.entry.heading, heading.meaning
    if name in _NOTATIONS:
        return Line("heading", text, _NOTATIONS[name], how="in the notation of drawings")
    if name:
        how = sign_words(reading) if name in AXIAL_LOADS else _DIRECTIONS.get(name, "")
        return Line("heading", text, field_symbol(name), unit_words(heading, reading), how)
    if diagnostic is not None and diagnostic.effect <= Effect.ASSUMPTION:
        return Line("heading", text, "not understood", how=f"see the {_KINDS[diagnostic.effect]} below")
    why = "it is known to be harmless" if heading.entry.numbers else "it holds only words"
    return Line("heading", text, "left out", how=heading.left_out or (why if heading.entry.values else "it is empty"))


def _of_rows(reading: Reading) -> Iterator[Line]:
    """A line for each thing that is said of single rows, with the rows that it concerns."""
    rows: dict[tuple[str, str], list[int]] = {}
    for row, diagnostics in sorted(reading.of_rows.items()):
        for one in diagnostics:
            rows.setdefault((_KINDS.get(one.effect, "note"), str(one)), []).append(reading.table.lines[row])
    for (kind, text), lines in rows.items():
        yield Line(kind, "" if reading.table.is_list else f"row {listed(lines, MOST_ROWS_NAMED)}", how=text)
