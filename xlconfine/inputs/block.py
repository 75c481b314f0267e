"""The rows of a schedule as checked columns. Rows that are alike are kept together, as arrays."""

from collections.abc import Callable, Collection, Iterator
from dataclasses import dataclass, field
from functools import cached_property, partial
from typing import Any, NamedTuple, TypeVar, cast

import numpy as np

from xlconfine.errors import RowErrors, XCError
from xlconfine.inputs.checks import check_column, check_loads
from xlconfine.inputs.diagnostics import Diagnostic, Effect, Topic, fault, refusal, remarks_in
from xlconfine.inputs.grid import Grid
from xlconfine.inputs.reading import Reading, read_schedule
from xlconfine.inputs.settings import UNSTATED, Settings
from xlconfine.inputs.values import quoted
from xlconfine.member.column import Column, take_rows
from xlconfine.member.load_case import LOAD_FIELDS, LoadCase
from xlconfine.quantity import Real
from xlconfine.remarks import Remark

T = TypeVar("T")
GROUP_ROWS = 5000  # bounds the memory of a vectorised solve
_NUMBER = object()  # stands for any number in the key that sorts rows into groups


class Group(NamedTuple):
    rows: Any  # an array of row numbers
    column: Column[Real]  # plain numbers for one row, arrays for more
    loads: dict[str, Any]  # likewise, by field

    def take(self, keep: Any) -> "Group":
        rows = self.rows[keep]
        keep = keep[0] if len(rows) == 1 else keep
        return Group(rows, self.column.take(keep), take_rows(self.loads, keep))


@dataclass(eq=False)
class Block:
    """The rows of a reading. A row is blank, has an error, or is in one group."""

    reading: Reading
    names: list[str]
    systems: list[str]
    blank: set[int] = field(default_factory=set)
    errors: dict[int, XCError] = field(default_factory=dict)
    groups: list[Group] = field(default_factory=list)
    memo: dict[Any, Any] = field(default_factory=dict)  # results that later calls on this block can reuse

    def __len__(self) -> int:
        return len(self.names)

    @property
    def is_schedule(self) -> bool:
        return not self.reading.table.is_list

    def line_of(self, row: int) -> int:
        return self.reading.table.lines[row]

    def name_of(self, role: str, row: int) -> str:
        """A row's storey or its case, by `role`; empty where it has none."""
        names = self.reading.numbers.names
        return names[role][row] if role in names else ""

    def columns(self) -> Iterator[tuple[int, Column]]:
        """The column of each good row, with the row's number, in no set order."""
        for rows, column, _ in self.groups:
            for index, row in enumerate(rows.tolist()):
                yield row, cast(Column, column if len(rows) == 1 else column.take(index))

    @cached_property
    def _loads(self) -> dict[str, list[Any]]:
        return {name: values for name, values in self.reading.numbers.values.items() if name in LOAD_FIELDS}

    def load_of(self, row: int) -> LoadCase:
        """The load that a good row gives itself."""
        given = {name: value for name, values in self._loads.items() if (value := values[row]) is not None}
        return LoadCase.of(given, self.name_of("case", row))

    def diagnostics_of(self, row: int) -> list[Diagnostic]:
        """The diagnostics of one row, without those of the whole table."""
        return self.reading.of_rows.get(row, [])

    @cached_property
    def _first_good_row(self) -> int:
        return min((int(group.rows[0]) for group in self.groups), default=0)

    def remarks_of(self, row: int) -> list[Remark]:
        """The remarks from reading a row. What concerns the whole table is said once, in its first good row."""
        is_first = row == self._first_good_row
        return remarks_in([*(self.reading.of_table if is_first else ()), *self.diagnostics_of(row)])


def run_on_good_rows(
    group: Group, action: Callable[[Column[Real]], T], errors: dict[int, XCError]
) -> tuple[Group, T] | None:
    """Run a vectorised action. Rows that it refuses go to `errors`, and the rest are run again."""
    while True:
        try:
            return group, action(group.column)
        except RowErrors as refused:
            errors.update(zip(group.rows[refused.rows].tolist(), refused.errors, strict=True))
            keep = np.delete(np.arange(len(group.rows)), refused.rows)
            if not len(keep):
                return None
            group = group.take(keep)
        except XCError as error:
            errors.update(dict.fromkeys(group.rows.tolist(), error))
            return None


def read_block(grid: Grid, settings: Settings = UNSTATED) -> Block:
    """The block of a range. Raises for a fault of the whole range; a bad value fails only its row."""
    return build_block(read_schedule(grid, settings=settings))


def build_block(reading: Reading) -> Block:
    """The rows of a reading as columns. One that has a fault, or is no possible column, gets an error."""
    block, values = Block(reading, reading.names("name"), reading.numbers.systems), reading.numbers.values
    if reading.of_rows:
        for row in range(len(block)):
            if faults := [one for one in block.diagnostics_of(row) if one.effect is Effect.FAULT]:
                block.errors[row] = refusal(faults[0])
    for rows in _alike(values, block):
        first = {name: each[rows[0]] for name, each in values.items() if each[rows[0]] is not None}
        if not first and block.is_schedule:
            _without_values(block, rows)
            continue
        for at in range(0, len(rows), GROUP_ROWS):
            group = _group(rows[at : at + GROUP_ROWS], first, values)
            if checked := run_on_good_rows(group, partial(_check, group.loads), block.errors):
                block.groups.append(checked[0])
    return block


def _alike(values: dict[str, list[Any]], block: Block) -> list[list[int]]:
    """The rows with no error, by the words and the blanks that they share."""
    if len(block) == 1:
        return [] if block.errors else [[0]]
    varied = [each for each in values.values() if set(map(type, each)) != {float}]
    patterns = zip(*([_NUMBER if type(value) is float else value for value in each] for each in varied), strict=True)
    alike: dict[tuple[Any, ...], list[int]] = {}
    for row, pattern in enumerate(patterns if varied else [()] * len(block)):
        if row not in block.errors:
            alike.setdefault(pattern, []).append(row)
    return list(alike.values())


def _without_values(block: Block, rows: list[int]) -> None:
    """A name alone is refused: it may be a column that was left unfilled. A rule of dashes or dots is no name."""
    for row in rows:
        asked = [one for one in block.diagnostics_of(row) if one[:2] == (Topic.BAD_VALUE, Effect.QUESTION)]
        if any(map(str.isalnum, block.names[row])):
            text = f"{quoted(block.names[row])} has no values: fill in the row, or start it with # if it is a note"
            block.errors[row] = refusal(fault(Topic.BAD_VALUE, text))
        elif asked:
            block.errors[row] = refusal(*asked)
        else:
            block.blank.add(row)


def _group(rows: list[int], first: dict[str, Any], values: dict[str, list[Any]]) -> Group:
    """The group of rows that are like `first`. Its numbers are plain for one row, and arrays for more."""
    fields = dict(first)
    for name, value in first.items():
        if type(value) is float:
            each = values[name]
            fields[name] = np.float64(each[rows[0]]) if len(rows) == 1 else np.array([each[row] for row in rows])
    loads = {name: fields.pop(name) for name in LOAD_FIELDS.intersection(fields)}
    return Group(np.array(rows), Column.of(fields), loads)


def _check(loads: Collection[str], column: Column[Real]) -> None:
    check_loads(loads)
    check_column(column)
