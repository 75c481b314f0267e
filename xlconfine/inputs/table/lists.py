"""A list of one column's inputs: labels down the sheet, each with its value beside it.

The plainest has two columns. A wider one also has descriptions, units or remarks, in any order:

    Width         b      30    cm
    Axial load    N     1.2    MN    from the analysis
"""

import re
from collections.abc import Sequence
from itertools import pairwise, takewhile, zip_longest
from typing import Any, NoReturn

from xlconfine.errors import LimitError
from xlconfine.inputs.diagnostics import Topic, fault, refusal
from xlconfine.inputs.grid import Grid, cell_at, filled, is_empty
from xlconfine.inputs.labels import is_remark, key, label_in
from xlconfine.inputs.meanings import is_choice_of
from xlconfine.inputs.senses import FORCE_OF, Sense, senses
from xlconfine.inputs.settings import Settings
from xlconfine.inputs.table.notes import described_unit, pairs_in, refuse_stray_field
from xlconfine.inputs.table.parts import Entry, Holds, Table
from xlconfine.inputs.table.top import is_comment, settings_in
from xlconfine.inputs.units import PLAIN, find_unit, fits, is_like_unit
from xlconfine.inputs.values import as_text, is_blank, is_error_cell, looks_numeric, quoted, visible
from xlconfine.member.field import Field
from xlconfine.quantity import Quantity

TALLEST_LIST = 300
LONGEST_REMARK = 4  # words after a value that may still describe it
_BESIDE = "beside the list of inputs: put all the labels in one column and the values in another"
_JOINERS = ("x", "X", "×", "+", "by", "to")  # between two numbers


def read_list(grid: Grid, label_at: int, settings: Settings, subject: str) -> Table:
    """The list as a table of one row. `label_at` is the column of the grid that names the most fields."""
    if len(grid) > TALLEST_LIST:
        grid = [row for row in grid if not is_empty(row)]
    if len(grid) > TALLEST_LIST:
        raise LimitError(
            f"{subject} has labels down {len(grid):,} rows, and the limit is {TALLEST_LIST}: give the inputs alone"
        )
    wide = _WideList(grid, label_at) if max(map(len, grid)) > 2 else None
    value_at = wide.value_at if wide else label_at + 1
    table = Table(Holds.COLUMNS, [], [1], settings, is_list=True)
    for row in grid:
        label = wide.label_of(row) if wide else cell_at(row, label_at)
        field, value = _field_in(label), cell_at(row, value_at)
        if field is None:
            _add_other_row(table, row, label, value_at)
        elif _heads_values(value):
            continue
        elif wide:
            table.entries += wide.entries_of(row, label, field, table.notes)
        else:
            table.entries.append(Entry(visible(label), (value,)))
    return table


def _add_other_row(table: Table, row: Sequence[Any], label: Any, value_at: int) -> None:
    """Adds a row whose label is not a field: as a setting, a note, or an entry whose heading is not known."""
    if is_empty(row) or is_comment(row) or is_comment([label]):
        return
    setting = settings_in(row, Holds.COLUMNS)
    if setting and setting[0] in ("map", "ignore"):
        table.settings = table.settings.stating(*setting)
        return
    refuse_stray_field(row, _BESIDE)
    if _is_unit(cell_at(row, value_at)) and _is_value(cell_at(row, value_at + 1)):  # its unit has pushed it along
        value_at += 1
    value, before = cell_at(row, value_at), filled(row[:value_at])
    has_digit = any(map(str.isdigit, as_text(value)))
    if is_blank(label) and before and (looks_numeric(value) or has_digit):
        label = before[-1]
    elif is_blank(label) and looks_numeric(value):
        _refuse(f"the value {quoted(value)} has no label: put one beside it, or clear it")
    if not is_blank(label):
        beside = _words_beside(row, label, value_at)
        units = tuple(word for word in beside if find_unit(word) or is_like_unit(word))
        words = tuple(word for word in beside if word not in units)
        table.entries.append(Entry(visible(as_text(label)), (value,), units, words))
    if is_blank(label) or not has_digit:
        table.notes.append(row)


class _WideList:
    """A list of more than two columns: which of them hold the labels, the values and the units."""

    def __init__(self, grid: Grid, label_at: int) -> None:
        # The rows of numeric fields tell what each column is for, since titles and notes may stand anywhere.
        rows = [row for row in grid if (field := _field_in(cell_at(row, label_at))) and field.quantity is not None]
        full_width = [None] * max(map(len, grid))
        self.columns = [filled(cells) for cells in zip_longest(*(rows or grid), full_width)]
        self.units_at = {place for place, cells in enumerate(self.columns) if place != label_at and _are_units(cells)}
        headed = [place for row in grid for place, cell in enumerate(row) if place > label_at and _heads_values(cell)]
        self.value_at = headed[0] if headed else self._first_column_of_values(label_at)
        # Under the heading Value there is no doubt which numbers are meant, so defaults or limits may stand beside it.
        self.is_headed = len(set(headed)) == 1
        self.headings = next(row for row in grid if any(map(_heads_values, row))) if self.is_headed else ()
        self.label_at = label_at if self.value_at == 1 else self._column_of_symbols(label_at)

    def _first_column_of_values(self, label_at: int) -> int:
        """The first after the labels that has a number. With none, it is the next, or the one after their units."""
        for place in range(label_at + 1, len(self.columns)):
            if _has_value(self.columns[place]):
                return place
        return label_at + 2 if label_at + 1 in self.units_at else label_at + 1

    def _column_of_symbols(self, label_at: int) -> int:
        """The column with the shortest labels. Descriptions may name fields too, but symbols are more exact."""
        labels = {
            place: [cell for cell in cells if _field_in(cell) and not find_unit(cell)]
            for place, cells in enumerate(self.columns[: self.value_at])
            if not any(map(_has_value, self.columns[place + 1 : self.value_at]))
        }
        fewest = max(len(labels.get(label_at, ())) / 3, 2)

        def mean_length(place: int) -> float:
            return sum(map(len, labels[place])) / len(labels[place]) - place / 1000  # a tie goes to the right

        return min((place for place in labels if len(labels[place]) >= fewest), key=mean_length, default=label_at)

    def label_of(self, row: Sequence[Any]) -> Any:
        """A row's symbol; or its description, where it has no symbol or only the n of a count."""
        symbol = cell_at(row, self.label_at)
        if is_blank(symbol) or symbol == "n":
            for place, cell in enumerate(row[: self.value_at]):
                field = _field_in(cell)
                if field and place not in self.units_at and (symbol != "n" or field.whole):
                    return cell
        return symbol

    def entries_of(self, row: Sequence[Any], label: str, field: Field, notes: list[Sequence[Any]]) -> list[Entry]:
        """The entry of a row's field, and one for each second value of a load. Other numbers go to `notes`."""
        value = self._value_of(row, label, field)
        after = [(place, cell) for place, cell in enumerate(row) if place > self.value_at and not is_blank(cell)]
        if after and is_blank(value) and not self.is_headed and is_choice_of(field, after[0][1]):
            _refuse(f"{quoted(after[0][1])} is out of line: put it beside {quoted(label)}, with the other values")
        if field.is_list and (more := list(takewhile(_continues_list, (cell for _, cell in after)))):
            value, after = tuple(filled([value, *more])), after[len(more) :]
        if self.label_at > 1:
            refuse_stray_field(row[: self.label_at], _BESIDE, [field.name], in_cells=False)
        if len(after) > 1:
            refuse_stray_field([cell for place, cell in after if place not in self.units_at], _BESIDE, in_cells=False)
        units: list[str] = []
        if field.quantity is not None:
            units = self._units_before(row, label, field)
            units += self._units_after(label, field.quantity, after, has_unit=bool(units) or _has_unit(label))
        if not self.is_headed:
            for cells in (row[: self.label_at], row[self.value_at + 1 :]):
                notes += ([text, number] for text, number in pairs_in(cells) if looks_numeric(number))
        words = tuple(word for word in _words_beside(row, label, self.value_at) if word not in units)
        second_values = self._second_values(row, label) if field.name in FORCE_OF else []
        return [Entry(visible(label), (value,), tuple(units), words), *second_values]

    def _cells_before_value(self, row: Sequence[Any], label: str) -> list[tuple[int, Any]]:
        """The cells before a value, with their places, but for the label, blanks and an equals sign."""
        return [
            (place, cell)
            for place, cell in enumerate(row[: self.value_at])
            if not (place == self.label_at or cell is label or is_blank(cell) or cell in ("=", ":"))
        ]

    def _value_of(self, row: Sequence[Any], label: str, field: Field) -> Any:
        """A row's value. A word has no unit, so its cell may be merged across the units, and stand among them."""
        value = cell_at(row, self.value_at)
        if field.quantity is not None or not is_blank(value):
            return value
        for place, cell in self._cells_before_value(row, label):
            is_spare_column = place in self.units_at or not self.columns[place]
            if place > self.label_at and is_spare_column:
                if not _is_unit(cell):
                    return cell
                value = None
        return value

    def _units_before(self, row: Sequence[Any], label: str, field: Field) -> list[str]:
        """The units that stand before a value: in a column of units, or in its description."""
        units = (
            cell if place in self.units_at else described_unit(cell, field)
            for place, cell in self._cells_before_value(row, label)
            if isinstance(cell, str)
        )
        return list(filter(None, units))

    def _units_after(self, label: str, quantity: Quantity, after: list[tuple[int, Any]], has_unit: bool) -> list[str]:
        """The units that stand after a value, or a word there that may be one mistyped. Raises for a second value."""
        units: list[str] = []
        is_past_remark = False
        for place, cell in after:
            if _is_value(cell):
                if not (is_past_remark or self.is_headed):
                    fix = "give one, or use a header row with a column in each row"
                    _refuse(f"{quoted(label)} has a second value, {quoted(cell)}: {fix}")
                break
            if cell == '"' and any(other in ("mm", "cm", "m") for other in self.columns[place]):
                _refuse(f"the mark beside {quoted(label)} could be inches or a ditto: type the unit")
            if (unit := find_unit(cell)) is not None:
                if not is_past_remark or fits(unit, quantity):
                    units.append(cell)
            elif cell not in _JOINERS:
                is_where_unit_belongs = not (is_past_remark or has_unit or units)
                if is_where_unit_belongs and _may_be_unit(cell, quantity, place in self.units_at):
                    return [cell]
                is_past_remark = True
        return units

    def _second_values(self, row: Sequence[Any], label: str) -> list[Entry]:
        """The numbers beside a load that may be a second case of it, each under a heading that says so."""
        after = row[self.value_at + 1 :]
        if self.is_headed:
            headings = self.headings[self.value_at + 1 :]
            cells = [cell for heading, cell in zip(headings, after, strict=False) if _names_case(heading)]
        else:
            touching = takewhile(lambda cell: not is_blank(cell), after)
            cells = [cell for before, cell in pairwise(touching) if not _names_result(before)]
        return [Entry(f"second value of {label}", (cell,), words=("load",)) for cell in cells if looks_numeric(cell)]


def _may_be_unit(text: str, quantity: Quantity, is_among_units: bool) -> bool:
    """Whether the words after a value could be a mistyped unit. Otherwise they are a remark."""
    words = re.findall(r"[^\s,;]+", text)
    at_ends = [find_unit(word) for word in words[:1] + words[-1:] if len(word) > 1 and word != "in"]
    if is_like_unit(text) or any(unit and unit is not PLAIN and fits(unit, quantity) for unit in at_ends):
        return True
    if len(words) != 1:
        return False
    word = text.strip()
    less_one_letter = (find_unit(word[:cut] + word[cut + 1 :]) for cut in range(len(word)))
    has_extra_letter = 2 < len(word) < 9 and any(unit not in (None, PLAIN) for unit in less_one_letter)
    ends_like_unit = len(word) <= 4 and key(word).endswith(("pa", "si", "m"))
    return is_among_units or has_extra_letter or ends_like_unit or "/" in word


def _words_beside(row: Sequence[Any], label: Any, value_at: int) -> tuple[str, ...]:
    """The description before a value, and the unit and short remark after it; not the label of some other number."""
    cells, after = filled(row[:value_at]), filled(row[value_at + 1 :])
    for cell, following in zip_longest(after, after[1:]):
        if _is_value(cell):
            break
        if not _is_value(following) and len(cell.split()) <= LONGEST_REMARK:
            cells.append(cell)
    return tuple(cell for cell in cells if isinstance(cell, str) and cell is not label)


def _field_in(cell: Any) -> Field | None:
    return label.field if (label := label_in(cell)) else None


def _has_unit(text: str) -> bool:
    return (label := label_in(text)) is not None and label.unit is not None


def _heads_values(cell: Any) -> bool:
    return type(cell) is str and cell.strip().casefold() in ("value", "values")


def _is_value(cell: Any) -> bool:
    """Whether a cell holds anything but words. An error may hide a number."""
    return cell is not None and (not isinstance(cell, str) or looks_numeric(cell) or is_error_cell(cell))


def _has_value(cells: Sequence[Any]) -> bool:
    return any(map(_is_value, cells))


def _continues_list(cell: Any) -> bool:
    """Whether a cell starts with a digit, or is an error in place of a number."""
    return re.match(r"[\d#]", str(cell)) is not None


def _is_unit(cell: Any) -> bool:
    return isinstance(cell, str) and find_unit(cell) is not None


def _are_units(cells: list[Any]) -> bool:
    units = list(filter(_is_unit, cells))
    return 2 * len(units) > len(cells) and not all(map(_field_in, units))  # tf and plies are labels too


def _names_case(cell: Any) -> bool:
    return isinstance(cell, str) and not senses(cell).isdisjoint((Sense.CASE, Sense.LOAD, Sense.ACTION, Sense.FACTORED))


def _names_result(cell: Any) -> bool:
    return isinstance(cell, str) and (is_remark(cell) or Sense.CAPACITY in senses(cell))


def _refuse(text: str) -> NoReturn:
    raise refusal(fault(Topic.STRAY_VALUE, text))
