"""The top of a table: its row of headings, the descriptions and units above and below them, and what stands over it."""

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

_RESULTS_START = (["name", "model"], ["name", "code"], ["name", "storey"])


class HeaderCell(NamedTuple):
    """Of one column of the grid."""

    text: str
    meaning: str | None  # the likely one, by which the rows under it are told from notes and totals
    units: tuple[str, ...] = ()
    words: tuple[str, ...] = ()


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
    symbols, other = _pair_of_rows(grid, line, top)
    first, last = (symbols, symbols) if other is None else sorted((symbols, other))
    texts = _without_results([_text(cell) for cell in grid[symbols]], top)
    headings, unread = _described(texts, [] if other is None else [_text(cell) for cell in grid[other]], top)
    end = next((at for at in range(last + 1, len(grid)) if not is_empty(grid[at])), len(grid))
    if end < len(grid) and is_unit_row(headings, grid[end]):
        units = [_text(cell) for cell in grid[end]]
        headings += [HeaderCell("", None)] * (len(units) - len(headings))
        headings = [_with_unit(heading, cell_at(units, place)) for place, heading in enumerate(headings)]
        last = end
    settings, notes, diagnostics = _read_above(grid[:first], headings, top)
    if top.holds is Holds.COLUMNS and other is not None and other < symbols:
        _refuse_field_above(grid[other], headings)
    rows = [row for row in grid[first : last + 1] if not is_empty(row)]
    notes += ([cell] for cell in unread)
    return Header(headings, rows, last + 1, len(grid[symbols]), settings, notes, diagnostics, top)


def is_header(row: Sequence[Any], top: Top, least: int = 2) -> bool:
    """Whether a row has no number, and names that many fields that take one."""
    named = [place for place, meaning in top.known_in(row).items() if _takes_number(meaning)]
    is_unit = top.holds is Holds.COLUMNS or least == 1 or all(find_unit(row[place]) for place in named)
    return sum(not (is_unit and find_unit(row[place])) for place in named) >= least and not has_number(row)


def is_unit_row(headings: list[HeaderCell], row: Sequence[Any]) -> bool:
    """A row that has a unit in each cell beside its number is not one, but a multiplier such as '1000 kN' may be."""
    cells = filled(cell_at(row, place) for place, heading in enumerate(headings) if _takes_number(heading.meaning))
    words = [cell for cell in cells if isinstance(cell, str) and not is_dash(cell)]
    has_unit = any(find_unit(word) or is_like_unit(word) for word in words)
    return has_unit and not any(looks_numeric(cell) and not unit_of(cell) for cell in cells)


def _takes_number(meaning: str | None) -> bool:
    return meaning == FORCE or (meaning in FIELDS and FIELDS[meaning].quantity is not None)


def _text(cell: Any) -> str:
    return "" if is_blank(cell) else visible(as_text(cell))


def _with_unit(heading: HeaderCell, cell: str | None) -> HeaderCell:
    return heading._replace(units=(*heading.units, cell)) if cell else heading


def _pair_of_rows(grid: Grid, line: int, top: Top) -> tuple[int, int | None]:
    """The row of headings, and the one beside it that describes them or holds the other halves of merged cells."""
    for other in (line + 1, line - 1):
        if not 0 <= other < len(grid) or grid[other] == grid[line] or settings_in(grid[other], top.holds):
            continue
        if is_header(grid[other], top):  # of symbols and descriptions, the symbols are the more exact
            symbols, words = sorted((line, other), key=lambda at: _mean_length(grid[at], top))
            return symbols, words
        is_lower_half = other > line and is_blank(next(iter(grid[other]), None)) and not _are_mostly_units(grid[other])
        if is_lower_half and is_header(grid[other], top, least=1):
            return other, line
    above = grid[line - 1] if line else ()
    is_note = len(filled(above)) == 1 and not is_blank(above[0])
    is_part = filled(above) and not (is_note or has_number(above) or settings_in(above, top.holds))
    return line, line - 1 if is_part and not (is_comment(above) and not label_in(above[0])) else None


def _are_mostly_units(row: Sequence[Any]) -> bool:
    cells = filled(row)
    return 2 * sum(find_unit(as_text(cell)) is not None for cell in cells) > len(cells) > 2


def _mean_length(row: Sequence[Any], top: Top) -> float:
    lengths = [len(row[place]) for place, meaning in top.known_in(row).items() if _takes_number(meaning)]
    return sum(lengths) / len(lengths) if lengths else float("inf")


def _described(texts: list[str], beside: list[str], top: Top) -> tuple[list[HeaderCell], list[str]]:
    """The heading of each column, and the words in the row `beside` them that gave no unit."""
    width = max(len(texts), len(beside))
    texts, beside = ([*row, *[""] * (width - len(row))] for row in (texts, beside))
    over_fields = [word for word, text in zip(beside, texts, strict=True) if word and top.meaning(text)]
    are_units = 2 * sum(find_unit(word) is not None for word in over_fields) > len(over_fields)
    headings, unread, group = [], [], ""
    for place, (text, word) in enumerate(zip(texts, beside, strict=True)):
        if not text or text == word:  # merged over both rows
            text, word, group = word, "", ""
        elif word and not are_units and _is_one_heading(word, text, top):
            text, word, group = f"{word} {text}", "", ""
        meaning, units = top.meaning(text), [word] if word and are_units else []
        if word and not are_units:
            is_group = place + 1 < width and not beside[place + 1] and bool(texts[place + 1])
            group, label = word, label_in(text)
            unit = described_unit(word, label.field, loosely=not is_group) if label and label.field.quantity else None
            units = [unit] if unit else []
            unread += [word] if unit is None else []
        # A group's words describe each heading under it that is not known, and its unit is that of each force.
        own = word if not are_units else ""
        words = own if meaning and not (is_force(meaning) and not label_in(text)) else own or group
        units = units or _unit_of_group(group, text, meaning)
        headings.append(HeaderCell(text, meaning, tuple(units), (words,) if words else ()))
    return headings, unread


def _is_one_heading(upper: str, lower: str, top: Top) -> bool:
    """As 'Member' over 'No.', or 'Sforzo' over 'normale'."""
    return top.meaning(lower) is None and top.meaning(f"{upper} {lower}") is not None


def _unit_of_group(group: str, heading: str, meaning: str | None) -> list[str]:
    """Where 'Moments [kNm]' is merged over Mx and My. A size never takes one so, since a group's end is not marked."""
    for text in bracketed(group) if is_force(meaning) and not split_unit(heading)[1] else ():
        unit = find_unit(text)
        is_of_its_kind = unit is not None and meaning in FIELDS and FIELDS[meaning].quantity is unit.quantity
        if is_load_unit(unit) and (is_of_its_kind or read_symbol(f"{heading} [{text}]")):
            return [text]
    return []


def _without_results(texts: list[str], top: Top) -> list[str]:
    """A table of our own results beside the inputs repeats name and model. It becomes remarks."""
    if "status" not in texts:
        return texts
    words = list(map(key, texts))
    for start in range(1, len(texts)):
        if words[start : start + 2] in _RESULTS_START and "status" in words[start:] and is_header(texts[:start], top):
            end = words.index("status", start)
            if sum(bool((label := label_in(text)) and label.field.quantity) for text in texts[start:end]) < 2:
                texts[start:end] = [f"# result: {text}" for text in texts[start:end]]
    return texts


def _read_above(
    above: Grid, headings: list[HeaderCell], top: Top
) -> tuple[Settings, list[Sequence[Any]], list[Diagnostic]]:
    """Settings and notes. A row of the table may stand there too: under its own header, or moved by a sort."""
    settings, notes, diagnostics = top.settings, [], []
    places = [place for place, heading in enumerate(headings) if _takes_number(heading.meaning)]
    is_under_header = False
    for line, row in enumerate(above, 1):
        if is_empty(row) or (is_comment(row) and not (top.holds is Holds.LOADS and has_number(row))):
            continue
        if setting := settings_in(row, top.holds):
            settings = settings.stating(*setting)
            continue
        if top.holds is Holds.COLUMNS:
            _refuse_field_above(row, headings)
        if _is_row_of_table(row, places, is_under_header, top.holds):
            text = f"row {line} has numbers, and stands above the header row"
            diagnostics.append(question(Topic.STRAY_VALUE, text, "Put every row under one header, or start it with #"))
        else:
            notes.append(row)
            is_under_header = is_under_header or is_header(row, top, 1 if top.holds is Holds.LOADS else 2)
            places += [
                place for place, meaning in top.known_in(row).items() if top.holds is Holds.LOADS and is_force(meaning)
            ]
    return settings, notes, diagnostics[:1]


def _is_row_of_table(row: Sequence[Any], places: list[int], is_under_header: bool, holds: Holds) -> bool:
    """One number in line with a force may be a load. A column of the building takes several."""
    numbers, in_line = list(filter(looks_numeric, row)), sum(looks_numeric(cell_at(row, place)) for place in places)
    if holds is Holds.LOADS:
        return len(numbers) > 2 or (in_line > 0 and not is_remark(as_text(filled(row)[0])))
    if len(numbers) < 3 or row[0] in TOTALS or is_running_number(numbers):
        return False
    return is_under_header or 2 * in_line > len(places)


def _refuse_field_above(row: Sequence[Any], headings: list[HeaderCell]) -> None:
    """A title may name the guide that the schedule's own rows give."""
    harmless = [heading.meaning for heading in headings if heading.meaning == "model"]
    refuse_stray_field(row, "above the header row: make it a column of the schedule", harmless)
