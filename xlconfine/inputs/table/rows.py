"""The rows under a header. Notes, totals and repeated headings become blank, so that the rest keep their places."""

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import pairwise, zip_longest
from typing import Any

from xlconfine.inputs.diagnostics import Diagnostic, Effect, Topic, fault, refusal
from xlconfine.inputs.fields import FIELDS
from xlconfine.inputs.grid import Grid, filled, is_empty
from xlconfine.inputs.labels import label_in
from xlconfine.inputs.meanings import is_choice_of
from xlconfine.inputs.table.header import Header, HeaderCell, is_header, is_unit_row
from xlconfine.inputs.table.notes import TOTALS, refuse_stray_field
from xlconfine.inputs.table.parts import Entry, Holds, Table
from xlconfine.inputs.table.top import has_number, is_comment, is_force
from xlconfine.inputs.values import is_blank, listed

_OUTSIDE = "outside the schedule: make it a column"
_ALSO_NAMES = ("b", "D")  # of a half-filled row


def read_rows(grid: Grid, header: Header, holds: Holds, separator: str) -> Table:
    """The table of the rows under a header. `separator` is that of a text file."""
    body, headings = list(grid[header.end :]), header.headings
    lines = range(header.end + 1, len(grid) + 1)
    notes, totals = list(header.notes), _rows_of_totals(body, headings, holds)
    known = [place for place, heading in enumerate(headings) if heading.meaning]
    is_schedule = holds is Holds.COLUMNS
    for at, row in enumerate(body):
        if at in totals:
            body[at] = ()
        elif not has_number([row[place] for place in known if place < len(row)] if is_schedule else row):
            if not is_empty(row):
                body[at] = _row_of_words(row, lines[at], header, holds, notes)
        elif is_schedule and len(known) > 4 and len(row) - row.count(None) - row.count("") < 4:
            # So few cells under so many headings may be a label with its value.
            refuse_stray_field(filled(row)[:2], _OUTSIDE, _ALSO_NAMES, in_cells=False)
    diagnostics = list(header.diagnostics)
    if separator:
        diagnostics += _misfits(body, header, holds, separator)
    if totals:
        text = f"row {listed(lines[at] for at in sorted(totals))} is a total, and is left out"
        diagnostics.append(Diagnostic(Topic.TOTAL_ROW, Effect.NOTE, text))
    entries = []
    for heading, cells in zip_longest(headings, zip_longest(*body)):  # either may be the wider
        text, _, units, words = heading or HeaderCell("", None)
        entries.append(Entry(text, cells or (None,) * len(body), units, words))
    if is_schedule:
        _refuse_fields_beside(entries, headings)
    return Table(holds, entries, lines, header.settings, notes=notes, diagnostics=diagnostics)


def _rows_of_totals(body: Grid, headings: list[HeaderCell], holds: Holds) -> set[int]:
    """The rows that are named Total or the like. Their sums could pass for a column's sizes, or for a load."""
    places = [place for place, heading in enumerate(headings) if heading.meaning in ("name", "storey")]
    if holds is Holds.COLUMNS and headings[0].meaning != "case":  # a case may be called Total
        places.append(0)
    named = {at for place in places for at, row in enumerate(body) if place < len(row) and row[place] in TOTALS}
    return {at for at in named if not _describes_column(body[at], headings)}


def _describes_column(row: Sequence[Any], headings: list[HeaderCell]) -> bool:
    """Whether a row names a guide, a fibre or the like, as a row of sums does not."""
    return any(
        isinstance(cell, str) and heading.meaning in FIELDS and is_choice_of(FIELDS[heading.meaning], cell)
        for cell, heading in zip(row, headings, strict=False)
    )


def _row_of_words(
    row: Sequence[Any], line: int, header: Header, holds: Holds, notes: list[Sequence[Any]]
) -> Sequence[Any]:
    """What stays in the table of a row that has no number for any field. It is added to `notes` if it may be one."""
    cells = filled(row)
    if is_comment(row) or any(_filled_by_place(row) == _filled_by_place(own) for own in header.rows):
        return ()
    if is_header(row, header.top) or is_unit_row(header.headings, row):
        text = f"row {line} is a second header, unlike the first: give each table a range or a sheet of its own"
        raise refusal(fault(Topic.SECOND_TABLE, text))
    meanings = [heading.meaning for cell, heading in zip(row, header.headings, strict=False) if not is_blank(cell)]
    if holds is Holds.COLUMNS:
        if not any(meanings):
            refuse_stray_field(row, _OUTSIDE)
        notes.append(row)
        return row
    # Text under a force is a load that cannot be read, but for a sentence in the first cell.
    is_sentence = not is_blank(row[0]) and " " in str(row[0]).strip() and not any(map(str.isdigit, str(row[0])))
    if len(cells) > 1 or (any(map(is_force, meanings)) and not is_sentence):
        return row
    notes.append(row)
    return () if is_sentence or not {"name", "storey"}.intersection(meanings) else row  # it may head a group


def _filled_by_place(row: Sequence[Any]) -> dict[int, Any]:
    return {place: cell for place, cell in enumerate(row) if not is_blank(cell)}


def _refuse_fields_beside(entries: list[Entry], headings: list[HeaderCell]) -> None:
    """Raises for a list of labels and values in the columns that have no heading."""
    for place, (entry, following) in enumerate(pairwise(entries)):
        is_before_field = place + 1 < len(headings) and headings[place + 1].meaning
        if not entry.heading and not is_before_field and any(map(label_in, entry.values)):
            for pair in set(zip(entry.cells, following.cells, strict=True)):
                refuse_stray_field(pair, _OUTSIDE)


def _misfits(body: Grid, header: Header, holds: Holds, separator: str) -> Iterator[Diagnostic]:
    """Doubts the rows of a text file whose cells may have slid along. A short row of loads may have lost its case."""
    lengths = Counter(len(row) for row in body if any(row))
    usual = max(lengths, key=lambda length: (lengths[length], -length), default=0)
    needed = [
        place
        for place, one in enumerate(header.headings)
        if (is_force(one.meaning) if holds is Holds.LOADS else one.text)
    ]
    least, width = max(needed, default=-1) + 1, max(header.width, *map(len, header.rows))
    for at, row in enumerate(body):
        if least <= len(row) <= width or sum(cell is not None for cell in row) < 2:
            continue
        counts = f"the row has {len(row)} cells and the header {width}"
        if len(row) < least and holds is Holds.COLUMNS:
            yield Diagnostic(Topic.MISFIT_ROW, Effect.WARNING, f"{counts}: check that none is missing", row=at)
        elif len(row) < least:
            yield fault(Topic.MISFIT_ROW, f"{counts}: put in the missing one, or a separator for each empty one", at)
        elif len(row) != usual or (holds is Holds.COLUMNS and not is_empty(row[width:])):
            cause = "a decimal comma, or a comma" if separator == "," else f"a {separator!r}"
            yield fault(Topic.MISFIT_ROW, f"{counts}: look for {cause} in text that has no quotation marks", at)
