"""A table as it stands in its cells, before any heading is understood."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from enum import Enum
from functools import cached_property
from typing import Any

from xlconfine.inputs.diagnostics import Diagnostic
from xlconfine.inputs.settings import Settings
from xlconfine.inputs.units import find_unit, is_load_unit
from xlconfine.inputs.values import is_absent, is_error_cell, looks_numeric


class Holds(Enum):
    COLUMNS = "schedule"
    LOADS = "loads"


@dataclass(eq=False)
class Entry:
    """A heading with its cells: one for each row of a table, or the one beside it in a list."""

    heading: str  # empty over cells that have none
    cells: Sequence[Any]
    units: tuple[str, ...] = ()  # what is given as its unit in cells of their own, whether or not it is one
    words: tuple[str, ...] = ()  # its description, or the heading of its group
    role: str = ""  # where it was not a column of the grid: part of a joined one, or the name of a sheet

    @property
    def has_load_unit(self) -> bool:
        return any(is_load_unit(find_unit(text)) for text in self.units)

    @cached_property
    def values(self) -> list[Any]:
        """The cells that are given, each once. All count, so that the order of the rows never matters."""
        return [cell for cell in dict.fromkeys(self.cells) if type(cell) is float or not is_absent(cell)]

    @cached_property
    def empty_rows(self) -> set[int]:
        """The rows whose cell is blank or a dash."""
        absent = set(self.cells).difference(self.values)
        return {row for row, cell in enumerate(self.cells) if cell in absent} if absent else set()

    @cached_property
    def numbers(self) -> list[Any]:
        """The values that are numbers, or errors, which may hide one."""
        return list(filter(_may_be_number, self.values))

    @cached_property
    def has_numbers(self) -> bool:
        return any(map(_may_be_number, self.values))

    @property
    def marks_envelope(self) -> bool:
        """Whether its cells say Max and Min, and nothing else."""
        return {str(value).strip(" -").casefold().removesuffix("imum") for value in self.values} == {"max", "min"}


def _may_be_number(cell: Any) -> bool:
    return looks_numeric(cell) or is_error_cell(cell)


def rows_with_a_value(entries: Sequence[Entry]) -> list[int]:
    """The rows that have a value under any of these headings."""
    if not entries:
        return []
    empty = entries[0].empty_rows
    for entry in entries[1:]:
        if empty:
            empty = empty & entry.empty_rows
    return [row for row in range(len(entries[0].cells)) if row not in empty]


@dataclass(eq=False)
class Table:
    """A list of labels and values is a table of one row. Rows count from 0 under the header, blank ones too."""

    holds: Holds
    entries: list[Entry]
    lines: Sequence[int]  # of each row, counting the top of the range as 1
    settings: Settings  # with what its own rows of settings state
    is_list: bool = False
    notes: list[Sequence[Any]] = field(default_factory=list)  # the rows of titles and notes round it
    diagnostics: list[Diagnostic] = field(default_factory=list)

    def __len__(self) -> int:
        return len(self.lines)
