"""Labels down a column, with values beside them, and perhaps descriptions, units and remarks."""

import re
from collections.abc import Sequence
from itertools import islice, pairwise, takewhile, zip_longest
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
    if len(grid) > TALLEST_LIST and len(grid := [row for row in grid if not is_empty(row)]) > TALLEST_LIST:
        raise LimitError(
            f"{subject} has labels down {len(grid):,} rows, and the limit is {TALLEST_LIST}: give the inputs alone"
        )
    sides = _Sides(grid, label_at) if max(map(len, grid)) > 2 else None
    label_at, value_at = (sides.label_at, sides.value_at) if sides else (label_at, label_at + 1)
    table = Table(Holds.COLUMNS, [], [1], settings, is_list=True)
    for row in grid:
        label, value = sides.label(row) if sides else cell_at(row, label_at), cell_at(row, value_at)
        if (field := _field_in(label)) is None:
            _add_other(table, row, label, value_at)
        elif not _is_heading(value):
            table.entries += (
                sides.entries(row, label, field, table.notes) if sides else [Entry(visible(label), (value,))]
            )
    return table


def _add_other(table: Table, row: Sequence[Any], label: Any, value_at: int) -> None:
    """A line whose label is not a field: a heading, a note, a setting, or a value of something else."""
    if is_empty(row) or is_comment(row) or is_comment([label]):
        return
    if (setting := settings_in(row, Holds.COLUMNS)) and setting[0] in ("map", "ignore"):
        table.settings = table.settings.stating(*setting)
        return
    refuse_stray_field(row, _BESIDE)
    value = cell_at(row, value_at)
    if isinstance(value, str) and find_unit(value) and _is_value(cell_at(row, value_at + 1)):  # out of line
        value_at, value = value_at + 1, row[value_at + 1]
    has_digit = any(map(str.isdigit, as_text(value)))
    if is_blank(label) and (looks_numeric(value) or (has_digit and filled(row[:value_at]))):
        if not filled(row[:value_at]):
            _refuse(f"the value {quoted(value)} has no label: put one beside it, or clear it")
        label = filled(row[:value_at])[-1]
    if not is_blank(label):
        beside = _words_beside(row, label, value_at)
        units = tuple(word for word in beside if find_unit(word) or is_like_unit(word))
        table.entries.append(
            Entry(visible(as_text(label)), (value,), units, tuple(w for w in beside if w not in units))
        )
    if is_blank(label) or not has_digit:
        table.notes.append(row)


class _Sides:
    """What each column of a list holds, where there are more than two."""

    def __init__(self, grid: Grid, label_at: int) -> None:
        rows = [row for row in grid if (field := _field_in(cell_at(row, label_at))) and field.quantity is not None]
        self.columns = [filled(cells) for cells in zip_longest(*(rows or grid), [None] * max(map(len, grid)))]
        self.of_units = {place for place, cells in enumerate(self.columns) if place != label_at and _are_units(cells)}
        after = range(label_at + 1, len(self.columns))
        with_values = list(islice((place for place in after if any(map(_is_value, self.columns[place]))), 1))
        headed = [place for row in grid for place, cell in enumerate(row) if place > label_at and _is_heading(cell)]
        self.value_at = next(iter(headed or with_values), label_at + 1 + (label_at + 1 in self.of_units))
        # Under a heading there is no doubt which numbers are meant, so defaults or limits may stand beside them.
        self.is_headed = len(set(headed)) == 1
        self.headings = next(row for row in grid if any(map(_is_heading, row))) if self.is_headed else ()
        self.label_at = label_at if self.value_at == 1 else self._symbols(label_at)

    def _symbols(self, label_at: int) -> int:
        """Of a column of descriptions and one of symbols, the symbols are the more exact."""
        named = {
            place: [cell for cell in cells if _field_in(cell) and not find_unit(cell)]
            for place, cells in enumerate(self.columns[: self.value_at])
            if not any(any(map(_is_value, between)) for between in self.columns[place + 1 : self.value_at])
        }
        rivals = [place for place, cells in named.items() if len(cells) >= max(len(named.get(label_at, ())) / 3, 2)]
        return min(rivals, key=lambda at: sum(map(len, named[at])) / len(named[at]) - at / 1000, default=label_at)

    def label(self, row: Sequence[Any]) -> Any:
        """The symbol; or the description, where there is no symbol or only the n of a count."""
        label = cell_at(row, self.label_at)
        if is_blank(label) or label == "n":
            for place, cell in enumerate(row[: self.value_at]):
                if (field := _field_in(cell)) and (label != "n" or field.whole) and place not in self.of_units:
                    return cell
        return label

    def entries(self, row: Sequence[Any], label: str, field: Field, notes: list[Sequence[Any]]) -> list[Entry]:
        """The field of one line, and any second value of a load. What else stands on the line goes to `notes`."""
        value, units = self._before_value(row, label, field)
        rest = [(place, cell) for place, cell in enumerate(row) if place > self.value_at and not is_blank(cell)]
        if rest and is_blank(value) and not self.is_headed and is_choice_of(field, rest[0][1]):
            _refuse(f"{quoted(rest[0][1])} is out of line: put it beside {quoted(label)}, with the other values")
        if field.is_list and (count := len(list(takewhile(lambda one: re.match(r"[\d#]", str(one[1])), rest)))):
            value, rest = tuple(filled([value, *(cell for _, cell in rest[:count])])), rest[count:]
        if self.label_at > 1:
            refuse_stray_field(row[: self.label_at], _BESIDE, [field.name], in_cells=False)
        if len(rest) > 1:
            refuse_stray_field([cell for place, cell in rest if place not in self.of_units], _BESIDE, in_cells=False)
        if field.quantity is not None:
            units += self._units_after(label, field.quantity, rest, has_unit=bool(units or _unit_in(label)))
        if not self.is_headed:
            parts = (row[: self.label_at], row[self.value_at + 1 :])
            notes += (list(pair) for part in parts for pair in pairs_in(part) if looks_numeric(pair[1]))
        words = tuple(word for word in _words_beside(row, label, self.value_at) if word not in units)
        others = self._other_values(row, label) if field.name in FORCE_OF else []
        return [Entry(visible(label), (value,), tuple(units), words), *others]

    def _before_value(self, row: Sequence[Any], label: str, field: Field) -> tuple[Any, list[str]]:
        """The value, and the units that stand before it."""
        value, units = cell_at(row, self.value_at), []
        for place, cell in enumerate(row[: self.value_at]):
            if place == self.label_at or cell is label or is_blank(cell) or cell in ("=", ":"):
                continue
            if field.quantity is not None:
                if isinstance(cell, str) and (unit := cell if place in self.of_units else described_unit(cell, field)):
                    units.append(unit)
            elif is_blank(value) and place > self.label_at and (place in self.of_units or not self.columns[place]):
                value = None if isinstance(cell, str) and find_unit(cell) else cell  # merged across the units
        return value, units

    def _units_after(self, label: str, quantity: Quantity, rest: list[tuple[int, Any]], has_unit: bool) -> list[str]:
        units: list[str] = []
        is_next = True  # no remark has come between the value and this cell
        for place, cell in rest:
            if _is_value(cell):
                if is_next and not self.is_headed:
                    fix = "give one, or use a header row with a column in each row"
                    _refuse(f"{quoted(label)} has a second value, {quoted(cell)}: {fix}")
                break
            if cell == '"' and any(other in ("mm", "cm", "m") for other in self.columns[place]):
                _refuse(f"the mark beside {quoted(label)} could be inches or a ditto: type the unit")
            if (unit := find_unit(cell)) is not None:
                units += [cell] if is_next or fits(unit, quantity) else []
            elif cell not in _JOINERS:
                if is_next and not (has_unit or units) and _may_be_unit(cell, quantity, place in self.of_units):
                    return [cell]
                is_next = False
        return units

    def _other_values(self, row: Sequence[Any], label: str) -> list[Entry]:
        """Numbers beside a load that may be a second case of it, each under a heading that says so."""
        after = row[self.value_at + 1 :]
        if self.is_headed:
            pairs = [
                pair for pair in zip(self.headings[self.value_at + 1 :], after, strict=False) if _names_case(pair[0])
            ]
        else:
            touching = takewhile(lambda cell: not is_blank(cell), after)
            pairs = [pair for pair in pairwise(touching) if not _names_result(pair[0])]
        return [Entry(f"second value of {label}", (cell,), (), ("load",)) for _, cell in pairs if looks_numeric(cell)]


def _may_be_unit(text: str, quantity: Quantity, is_among_units: bool) -> bool:
    """Words after a value are a remark, unless they could be a mistyped unit."""
    parts, word = re.findall(r"[^\s,;]+", text), text.strip()
    ends = [find_unit(part) for part in parts[:1] + parts[-1:] if len(part) > 1 and part != "in"]
    if is_like_unit(text) or any(unit and unit is not PLAIN and fits(unit, quantity) for unit in ends):
        return True
    shortened = (find_unit(word[:cut] + word[cut + 1 :]) for cut in range(len(word)))
    is_near = 2 < len(word) < 9 and any(unit not in (None, PLAIN) for unit in shortened)
    is_like = is_near or "/" in word or (len(word) <= 4 and key(word).endswith(("pa", "si", "m")))
    return len(parts) == 1 and (is_like or is_among_units)


def _words_beside(row: Sequence[Any], label: Any, value_at: int) -> tuple[str, ...]:
    """The description before a value, and the unit and short remark after it; not the label of some other number."""
    after = filled(row[value_at + 1 :])
    own = [
        cell
        for cell, following in takewhile(lambda pair: not _is_value(pair[0]), zip_longest(after, after[1:]))
        if not _is_value(following) and len(cell.split()) <= LONGEST_REMARK
    ]
    return tuple(cell for cell in (*filled(row[:value_at]), *own) if isinstance(cell, str) and cell is not label)


def _field_in(cell: Any) -> Field | None:
    return label.field if (label := label_in(cell)) else None


def _unit_in(cell: str) -> bool:
    return (label := label_in(cell)) is not None and label.unit is not None


def _is_heading(cell: Any) -> bool:
    return type(cell) is str and cell.strip().casefold() in ("value", "values")


def _is_value(cell: Any) -> bool:
    return cell is not None and (not isinstance(cell, str) or looks_numeric(cell) or is_error_cell(cell))


def _names_case(cell: Any) -> bool:
    return isinstance(cell, str) and not senses(cell).isdisjoint((Sense.CASE, Sense.LOAD, Sense.ACTION, Sense.FACTORED))


def _names_result(cell: Any) -> bool:
    return isinstance(cell, str) and (is_remark(cell) or Sense.CAPACITY in senses(cell))


def _are_units(cells: list[Any]) -> bool:
    units = [cell for cell in cells if isinstance(cell, str) and find_unit(cell)]
    return 2 * len(units) > len(cells) and not all(map(_field_in, units))  # tf and plies are labels too


def _refuse(text: str) -> NoReturn:
    raise refusal(fault(Topic.STRAY_VALUE, text))
