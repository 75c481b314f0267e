"""The first rows of a grid: which is the header, and which hold settings."""

import re
from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import islice
from typing import Any

from xlconfine.inputs.fields import FIELDS
from xlconfine.inputs.grid import TITLE_ROWS, Grid, filled, is_empty
from xlconfine.inputs.labels import bare, is_marked_remark, is_remark, key, label_in
from xlconfine.inputs.meanings import FORCE, likely_meaning
from xlconfine.inputs.settings import CHOICES, LISTS, UNSTATED, Settings
from xlconfine.inputs.table.parts import Holds
from xlconfine.inputs.values import as_text, find_choice, is_error_cell, looks_numeric
from xlconfine.member.load_case import LOAD_FIELDS

_SETTINGS = {key(name): name for name in (*CHOICES, *LISTS)}


def is_comment(row: Sequence[Any]) -> bool:
    first = next(iter(filled(row[:3])), None)
    return isinstance(first, str) and first.lstrip().startswith("#") and is_remark(first) and not is_error_cell(first)


def has_number(row: Sequence[Any]) -> bool:
    if row and looks_numeric(row[-1]):  # as in most rows
        return True
    return float in map(type, row) or any(cell is not None and looks_numeric(cell) for cell in reversed(row))


def top_rows(grid: Grid) -> Iterator[tuple[int, Sequence[Any]]]:
    """The rows that may hold the header. A column may be marked #1, so a row with numbers is never a comment."""
    rows = ((at, row) for at, row in enumerate(grid) if has_number(row) or not (is_empty(row) or is_comment(row)))
    return islice(rows, TITLE_ROWS + 1)


def is_force(meaning: str | None) -> bool:
    return meaning in (FORCE, "nu") or meaning in LOAD_FIELDS


def settings_in(row: Sequence[Any], holds: Holds) -> tuple[str, list[Any]] | None:
    """The name and values of a setting, from a row such as 'axes, etabs' or one cell such as 'axes: etabs'."""
    cells = [cell for cell in filled(row) if is_error_cell(cell) or not is_marked_remark(str(cell))]
    if len(cells) == 1 and isinstance(cells[0], str):
        cells = filled(part.strip() for part in re.split("[:=]", cells[0], maxsplit=1))
    if not cells or (name := _SETTINGS.get(bare(as_text(cells[0])))) is None:
        return None
    values = cells[1:]
    if name == "map":
        return (name, values) if all("=" in as_text(value) for value in values) else None
    if name == "load_units":
        return (name, [",".join(map(as_text, values))]) if len(values) < 3 else None
    if name == "ignore":
        return (name, values) if sum(label_in(value) is not None for value in values) < 3 else None
    if any(is_force(likely_meaning(value, True)) for value in values):  # a header that starts with this word
        return None
    is_choice = name in CHOICES and len(values) == 1 and find_choice(FIELDS[name], values[0]) is not None
    # 'Units: kN, m' is a note. So is 'Axes: A to F' over a schedule, but over loads it is a setting gone wrong.
    return (name, values) if is_choice or (holds is Holds.LOADS and (name != "units" or not values)) else None


class Top:
    """The first rows of a grid, with what each cell there would mean as a heading."""

    def __init__(self, grid: Grid, holds: Holds, settings: Settings = UNSTATED) -> None:
        self.holds, self.settings = holds, settings
        self.rows = dict(top_rows(grid))
        self._with_map = settings
        for row in filter(_may_map, self.rows.values()):
            if stated := settings_in(row, holds):
                self._with_map = self._with_map.stating("map", stated[1])
        self._is_of_loads = holds is Holds.LOADS
        self.known = {line: self.known_in(row) for line, row in self.rows.items()}  # by row and column

    def meaning(self, cell: Any) -> str | None:
        """What a cell would be as a heading."""
        if not isinstance(cell, str):
            return None
        mapped = self._with_map.mapped(cell) if self._with_map.map else None
        return likely_meaning(mapped or cell, self._is_of_loads)

    def known_in(self, row: Sequence[Any]) -> dict[int, str]:
        return {
            place: meaning for place, cell in enumerate(row) if type(cell) is str and (meaning := self.meaning(cell))
        }

    @cached_property
    def numeric_fields(self) -> dict[int, dict[int, str]]:
        return {
            line: {place: name for place, name in row.items() if name in FIELDS and FIELDS[name].quantity}
            for line, row in self.known.items()
        }

    def names_a_force(self, line: int) -> bool:
        return any(map(is_force, self.known[line].values()))

    def header(self) -> int | None:
        """The row with the most headings that are known; None where they run down a column, or there are none."""
        return self._header_of_loads() if self.holds is Holds.LOADS else self._header_of_schedule()

    def _header_of_loads(self) -> int | None:
        """The row of words that names a force; or else the last before the numbers, so that its words are shown."""
        words = [line for line, row in self.rows.items() if not has_number(row) and not settings_in(row, self.holds)]
        if with_forces := list(filter(self.names_a_force, words)):
            return max(with_forces, key=lambda line: len({self.rows[line][place] for place in self.known[line]}))
        first_number = next((line for line, row in self.rows.items() if has_number(row)), 0)
        above = [line for line in words if line < first_number and len(filled(self.rows[line])) > 1]
        return max(reversed(above), key=lambda line: len(self.known[line]), default=None)

    def _header_of_schedule(self) -> int | None:
        counts = {line: len(set(row.values())) for line, row in self.known.items() if len(row) > 1}
        header = max(counts, key=counts.__getitem__, default=None)
        if header is None or counts[header] < 2:
            return None
        down = max(map(len, self._down.values()), default=0)
        # Columns named A, B, C, D... put labels down a schedule too, but a list has no long row without a number.
        return header if counts[header] > down or (counts[header] > 3 and not has_number(self.rows[header])) else None

    @cached_property
    def _down(self) -> dict[int, set[str]]:
        """The fields in each column of the grid."""
        down: dict[int, set[str]] = {}
        for line, row in self.known.items():
            for place, name in row.items():
                if name in FIELDS and (label_in(self.rows[line][place]) or FIELDS[name].quantity):
                    down.setdefault(place, set()).add(name)
        return down

    def column_of_labels(self) -> int | None:
        return max(self._down, key=lambda place: (len(self._down[place]), place), default=None)


def _may_map(row: Sequence[Any]) -> bool:
    """Whether a row starts like a setting 'map'."""
    for cell in row:
        if cell is not None and cell != "":
            return type(cell) is str and cell.lstrip()[:3].casefold() == "map"
    return False
