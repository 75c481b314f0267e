"""The header of a table: its row of headings, the descriptions and units next to it, and what stands above it.

Block B, ground floor                a note
axes     etabs                       a setting
                  Moments [kNm]      a description, which may be merged over a group
name     P        M2       M3        the headings
         kN                          units
"""

from collections.abc import Sequence
from typing import Any, NamedTuple

from xlconfine.inputs.axes import read_symbol
from xlconfine.inputs.diagnostics import Diagnostic, Topic, question
from xlconfine.inputs.fields import FIELDS
from xlconfine.inputs.grid import Grid, cell_at, filled, is_empty
from xlconfine.inputs.labels import bracketed, is_remark, key, label_in, split_unit
from xlconfine.inputs.meanings import FORCE
from xlconfine.inputs.settings import Settings
from xlconfine.inputs.table.notes import TOTALS, described_unit, is_running_number, refuse_stray_field
from xlconfine.inputs.table.parts import Holds
from xlconfine.inputs.table.top import Top, has_number, is_comment, is_force, settings_in
from xlconfine.inputs.units import find_unit, is_like_unit, is_load_unit
from xlconfine.inputs.values import as_text, is_blank, is_dash, looks_numeric, unit_of, visible

_RESULTS_START = (["name", "model"], ["name", "code"], ["name", "storey"])  # a table of our own results


class HeaderCell(NamedTuple):
    """All that the header says of one column of the grid."""

    text: str
    meaning: str | None  # the likely one, by which the rows under it are told from notes and totals
    units: tuple[str, ...] = ()
    words: tuple[str, ...] = ()  # its description, or that of its group


class Header(NamedTuple):
    headings: list[HeaderCell]
    rows: Grid  # as they stand, since a later page may repeat them
    end: int  # the first row of the grid under it
    width: int  # of its row of headings, as a text file has it
    settings: Settings
    notes: list[Sequence[Any]]
    diagnostics: list[Diagnostic]
    top: Top


def read_header(grid: Grid, line: int, top: Top) -> Header:
    """The whole header round `line`, which is the row with the most known headings."""
    headings_at, descriptions_at = _rows_of_headings_and_descriptions(grid, line, top)
    first, last = (headings_at, headings_at) if descriptions_at is None else sorted((headings_at, descriptions_at))
    texts = _with_results_as_remarks(_texts(grid[headings_at]), top)
    descriptions = [] if descriptions_at is None else _texts(grid[descriptions_at])
    headings, unread = _with_descriptions(texts, descriptions, top)
    below = next((at for at in range(last + 1, len(grid)) if not is_empty(grid[at])), None)
    if below is not None and is_unit_row(headings, grid[below]):
        headings, last = _with_units(headings, _texts(grid[below])), below
    settings, notes, diagnostics = _read_above(grid[:first], headings, top)
    if top.holds is Holds.COLUMNS and first < headings_at:
        _refuse_field_above(grid[first], headings)
    notes += ([description] for description in unread)
    rows = [row for row in grid[first : last + 1] if not is_empty(row)]
    return Header(headings, rows, last + 1, len(grid[headings_at]), settings, notes, diagnostics, top)


def is_header(row: Sequence[Any], top: Top, least: int = 2) -> bool:
    """Whether a row has no number, and names at least that many fields that take one."""
    labels = [row[place] for place, meaning in top.known_in(row).items() if _takes_number(meaning)]
    not_units = [label for label in labels if not find_unit(label)]
    # N, M and T spell units too. They count only over loads, and there only beside a label that is no unit.
    if top.holds is Holds.COLUMNS or least == 1 or not not_units:
        labels = not_units
    return len(labels) >= least and not has_number(row)


def is_unit_row(headings: list[HeaderCell], row: Sequence[Any]) -> bool:
    """Whether a row gives units and no bare number under the numeric headings. '1000 kN' may be a multiplier."""
    cells = filled(cell_at(row, place) for place, heading in enumerate(headings) if _takes_number(heading.meaning))
    words = [cell for cell in cells if isinstance(cell, str) and not is_dash(cell)]
    has_unit = any(find_unit(word) or is_like_unit(word) for word in words)
    return has_unit and not any(looks_numeric(cell) and not unit_of(cell) for cell in cells)


def _takes_number(meaning: str | None) -> bool:
    return meaning == FORCE or (meaning in FIELDS and FIELDS[meaning].quantity is not None)


def _texts(row: Sequence[Any]) -> list[str]:
    return ["" if is_blank(cell) else visible(as_text(cell)) for cell in row]


def _rows_of_headings_and_descriptions(grid: Grid, line: int, top: Top) -> tuple[int, int | None]:
    """The row of headings, and any next to it that describes them or holds the other halves of merged cells."""
    for other in (line + 1, line - 1):
        if not 0 <= other < len(grid) or grid[other] == grid[line] or settings_in(grid[other], top.holds):
            continue
        if is_header(grid[other], top):  # both name fields, and the shorter labels are the symbols
            symbols, descriptions = sorted((line, other), key=lambda at: _mean_length_of_labels(grid[at], top))
            return symbols, descriptions
        if other > line and _is_lower_half(grid[other], top):
            return other, line
    return line, line - 1 if line and _may_describe_headings(grid[line - 1], top) else None


def _is_lower_half(row: Sequence[Any], top: Top) -> bool:
    """Whether a row holds the headings under groups, with a blank where the first heading is merged down."""
    cells = filled(row)
    are_mostly_units = 2 * sum(find_unit(as_text(cell)) is not None for cell in cells) > len(cells) > 2
    return is_blank(cell_at(row, 0)) and not are_mostly_units and is_header(row, top, least=1)


def _may_describe_headings(row: Sequence[Any], top: Top) -> bool:
    """Whether the row above the headings is part of the header, and not a title, a setting or a comment."""
    cells = filled(row)
    is_title = len(cells) == 1 and not is_blank(row[0])
    if not cells or is_title or has_number(row) or settings_in(row, top.holds):
        return False
    return not is_comment(row) or label_in(row[0]) is not None


def _mean_length_of_labels(row: Sequence[Any], top: Top) -> float:
    lengths = [len(row[place]) for place, meaning in top.known_in(row).items() if _takes_number(meaning)]
    return sum(lengths) / len(lengths) if lengths else float("inf")


def _with_results_as_remarks(texts: list[str], top: Top) -> list[str]:
    """The headings, with # before those of a table of our own results beside the inputs, which repeats their names."""
    if "status" not in texts:
        return texts
    keys = list(map(key, texts))
    for start in range(1, len(texts)):
        if keys[start : start + 2] in _RESULTS_START and "status" in keys[start:] and is_header(texts[:start], top):
            end = keys.index("status", start)
            inputs = [text for text in texts[start:end] if (label := label_in(text)) and label.field.quantity]
            if len(inputs) < 2:
                texts[start:end] = [f"# result: {text}" for text in texts[start:end]]
    return texts


def _with_descriptions(texts: list[str], descriptions: list[str], top: Top) -> tuple[list[HeaderCell], list[str]]:
    """The heading of each column, and the descriptions that gave no unit, which are kept as notes."""
    width = max(len(texts), len(descriptions))
    texts, descriptions = (row + [""] * (width - len(row)) for row in (texts, descriptions))
    of_fields = [words for words, text in zip(descriptions, texts, strict=True) if words and top.meaning(text)]
    are_units = 2 * sum(find_unit(words) is not None for words in of_fields) > len(of_fields)
    headings, unread = [], []
    group = ""  # the last description, which may be merged over the columns that follow it
    for place, (text, description) in enumerate(zip(texts, descriptions, strict=True)):
        unit = None
        if not text or text == description:  # one cell, merged over both rows
            text, description, group = description, "", ""
        elif are_units:
            unit, description = description, ""
        elif description and _is_one_heading(description, text, top):
            text, description, group = f"{description} {text}", "", ""
        elif description:
            group = description
            spans_next = place + 1 < width and not descriptions[place + 1] and bool(texts[place + 1])
            unit = _unit_in_description(description, text, spans_next)
            if unit is None:
                unread.append(description)
        headings.append(_header_cell(text, top.meaning(text), unit, description, group))
    return headings, unread


def _is_one_heading(upper: str, lower: str, top: Top) -> bool:
    """Whether two cells make one heading, as 'Member' over 'No.' or 'Sforzo' over 'normale' do."""
    return top.meaning(lower) is None and top.meaning(f"{upper} {lower}") is not None


def _unit_in_description(description: str, heading: str, spans_next: bool) -> str | None:
    """The unit that `described_unit` finds. A group's description counts only if it names this very field."""
    label = label_in(heading)
    if label is None or label.field.quantity is None:
        return None
    return described_unit(description, label.field, loosely=not spans_next)


def _header_cell(text: str, meaning: str | None, unit: str | None, description: str, group: str) -> HeaderCell:
    """A group's words describe each heading under it that is not plainly a field, and its unit is each force's."""
    is_plainly_known = meaning and (label_in(text) or not is_force(meaning))
    words = description if is_plainly_known else description or group
    unit = unit or _unit_of_group(group, text, meaning)
    return HeaderCell(text, meaning, (unit,) if unit else (), (words,) if words else ())


def _unit_of_group(group: str, heading: str, meaning: str | None) -> str | None:
    """The kNm of 'Moments [kNm]' over Mx and My. A size never takes a unit so, since a group's end is not marked."""
    if not is_force(meaning) or split_unit(heading)[1]:
        return None
    for text in bracketed(group):
        unit = find_unit(text)
        is_of_its_kind = unit is not None and meaning in FIELDS and FIELDS[meaning].quantity is unit.quantity
        if is_load_unit(unit) and (is_of_its_kind or read_symbol(f"{heading} [{text}]")):
            return text
    return None


def _with_units(headings: list[HeaderCell], units: list[str]) -> list[HeaderCell]:
    """The headings, each with its cell of a row of units. That row may be the wider."""
    headings = headings + [HeaderCell("", None)] * (len(units) - len(headings))
    return [
        heading._replace(units=(*heading.units, unit)) if (unit := cell_at(units, place)) else heading
        for place, heading in enumerate(headings)
    ]


def _read_above(
    above: Grid, headings: list[HeaderCell], top: Top
) -> tuple[Settings, list[Sequence[Any]], list[Diagnostic]]:
    """The settings and notes above a header, and a question on the first row there that looks like one of the table.

    Such a row may have a header of its own, or have been moved by a sort.
    """
    settings, notes, diagnostics = top.settings, [], []
    is_of_loads = top.holds is Holds.LOADS
    numbers_at = [place for place, heading in enumerate(headings) if _takes_number(heading.meaning)]
    is_under_header = False
    for line, row in enumerate(above, 1):
        is_never_comment = is_of_loads and has_number(row)  # a column may be marked #1
        if is_empty(row) or (is_comment(row) and not is_never_comment):
            continue
        if setting := settings_in(row, top.holds):
            settings = settings.stating(*setting)
            continue
        if not is_of_loads:
            _refuse_field_above(row, headings)
        if _may_be_load(row, numbers_at) if is_of_loads else _may_be_column(row, numbers_at, is_under_header):
            text = f"row {line} has numbers, and stands above the header row"
            diagnostics.append(question(Topic.STRAY_VALUE, text, "Put every row under one header, or start it with #"))
            continue
        notes.append(row)
        if is_of_loads:
            numbers_at += [place for place, meaning in top.known_in(row).items() if is_force(meaning)]
        else:
            is_under_header = is_under_header or is_header(row, top)
    return settings, notes, diagnostics[:1]


def _may_be_load(row: Sequence[Any], numbers_at: list[int]) -> bool:
    """Whether a row has three numbers, or one in line with a force and no label such as 'Job no'."""
    if sum(map(looks_numeric, row)) > 2:
        return True
    return _count_in_line(row, numbers_at) > 0 and not is_remark(as_text(filled(row)[0]))


def _may_be_column(row: Sequence[Any], numbers_at: list[int], is_under_header: bool) -> bool:
    """Whether a row has several numbers: under a header of their own, or in line with most numeric headings."""
    numbers = list(filter(looks_numeric, row))
    if len(numbers) < 3 or row[0] in TOTALS or is_running_number(numbers):
        return False
    return is_under_header or 2 * _count_in_line(row, numbers_at) > len(numbers_at)


def _count_in_line(row: Sequence[Any], numbers_at: list[int]) -> int:
    return sum(looks_numeric(cell_at(row, place)) for place in numbers_at)


def _refuse_field_above(row: Sequence[Any], headings: list[HeaderCell]) -> None:
    """Raises for a field with a value. But a title may name the guide, where the schedule's own rows give it."""
    harmless = ["model"] if any(heading.meaning == "model" for heading in headings) else []
    refuse_stray_field(row, "above the header row: make it a column of the schedule", harmless)
