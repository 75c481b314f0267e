"""The confined concrete of every row of a block, with like rows solved together."""

from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple

import numpy as np

from xlconfine.building.choice import choose_model, guide_of
from xlconfine.building.confined import ignored_note, solve
from xlconfine.building.rows import rows_of
from xlconfine.errors import NOT_FINITE, LimitError, XCError
from xlconfine.inputs.block import Block, Group, run_on_good_rows
from xlconfine.inputs.units import SYSTEMS
from xlconfine.member.column import Column
from xlconfine.models.result import RESULTS, Confinement, Model
from xlconfine.models.table import rows_apart
from xlconfine.models.working import Working
from xlconfine.quantity import Array, Flag, Real
from xlconfine.remarks import Remark, Status, note, scope

_USUAL_END = Confinement.ends


class _Part(NamedTuple):
    rows: list[int]
    given: set[str]
    model: Model
    working: Working
    ends: str
    ends_so: Flag

    @property
    def description(self) -> list[tuple[Flag, Remark]]:
        is_unusual = self.ends != _USUAL_END and self.ends_so
        return [(True, scope(self.model.basis)), (is_unusual, note(f"the curve ends at {self.ends}"))]

    def each_row(self, when: Flag, remark: Remark) -> list[Remark | None]:
        """The remark, with a row's own figures, for each row where it holds."""
        figures = self.working.figures.get(remark, ())
        rows = zip(*(np.broadcast_to(each, len(self.rows)).tolist() for each in (when, *figures)), strict=True)
        if not figures:
            return [remark if holds else None for (holds,) in rows]
        return [remark._replace(text=remark.text.format(*own)) if holds else None for holds, *own in rows]

    @property
    def unused(self) -> list[Remark]:
        """Notes on inputs that play no part here, so that an OK beside a load is not read as a pass."""
        guide = guide_of(self.model)
        loads = [scope("the loads are checked by XC_RETROFIT, not here")] if guide and "N" in self.given else []
        return loads + ignored_note(self.given, self.model, guide.reads if guide else (), self.working.ignored)


def _by_usual_model(groups: list[Group]) -> Iterator[Group]:
    for group in groups:
        apart = rows_apart(group.column)
        if isinstance(apart, np.ndarray) and 0 < apart.sum() < len(apart):
            yield from (group.take(np.flatnonzero(keep)) for keep in (apart, ~apart))
        else:
            yield group


class ConfinedRows:
    """Numbers in the users' units, one row of `values` for each of RESULTS. Words are made when asked for."""

    def __init__(self, block: Block, named: Model | None, progress: Callable[[int], None] = lambda done: None) -> None:
        """`progress` hears how many rows are done."""
        self.block = block
        self.values: Array = np.zeros((len(RESULTS), len(block)))
        self.errors = dict(block.errors)
        self.models = ["" if named is None else named.name] * len(block)
        self._parts: list[_Part] = []
        one_by_one: dict[int, Model] = {}
        for group in block.groups if named else _by_usual_model(block.groups):
            if chosen := run_on_good_rows(group, lambda column: choose_model(column, named), self.errors):
                model = chosen[1]
                for row in group.rows.tolist():
                    self.models[row] = model.name
                if model.solve_rows is not None and len(group.rows) > 1:
                    self._solve_together(group, model, model.solve_rows)
                else:
                    one_by_one.update(dict.fromkeys(group.rows.tolist(), model))
        left = ((row, column) for row, column in rows_of(block) if row in one_by_one) if one_by_one else ()
        for done, (row, column) in enumerate(left, len(block) - len(one_by_one) + 1):
            self._solve_alone(row, column, one_by_one[row])
            progress(done)

    def _solve_alone(self, row: int, column: Column, model: Model) -> None:
        load = self.block.load_of(row)
        try:
            solved = solve(column, choose_model(column, model, load))
        except XCError as error:
            self.errors[row] = error.with_traceback(None)
        else:
            self._keep([row], column, load.entered, model, solved.working, solved.confinement)

    def _solve_together(
        self, group: Group, model: Model, solve_rows: Callable[[Column[Real], Working], Confinement[Real]]
    ) -> None:
        def run(column: Column[Real]) -> tuple[Working, Confinement[Real]]:
            working = Working()
            return working, solve_rows(column, working)

        if done := run_on_good_rows(group, run, self.errors):
            (rows, column, loads), (working, result) = done
            self._keep(rows.tolist(), column, loads, model, working, result)
            for row in rows[~np.isfinite(self.values[:, rows]).all(axis=0)].tolist():
                self.errors[row] = LimitError(NOT_FINITE)

    def _keep(
        self,
        rows: list[int],
        column: Column[Real],
        loads: Iterable[str],
        model: Model,
        working: Working,
        result: Confinement[Real],
    ) -> None:
        at = rows[0] if len(rows) == 1 else np.array(rows)
        for index, (name, quantity) in enumerate(RESULTS.items()):
            self.values[index, at] = getattr(result, name) / SYSTEMS[column.units][quantity].size
        self._parts.append(_Part(rows, {*column.given, *loads}, model, working, result.ends, result.ends_so))

    def cells(self, name: str) -> list[float | XCError | None]:
        """One result for each row: its error where it failed, None for a blank row."""
        cells = self.values[list(RESULTS).index(name)].tolist()
        for row in self.block.blank:
            cells[row] = None
        for row, error in self.errors.items():
            cells[row] = error
        return cells

    def statuses(self, describe: bool) -> list[Status | str]:
        """Each row's errors, warnings and notes; to `describe`, also the kind of value and what ended the curve."""
        statuses: list[Status | str] = [""] * len(self.block)
        for part in self._parts:
            raised, unused = [*(part.description if describe else ()), *part.working.raised], part.unused
            said = [part.each_row(when, remark) for when, remark in raised]
            made: dict[tuple[object, ...], Status] = {}
            for row, *own in zip(part.rows, *said, strict=True):
                read = self.block.remarks_of(row)
                if (key := (*read, *own)) not in made:
                    made[key] = Status([*read, *filter(None, own), *unused])
                statuses[row] = made[key]
        for row, error in self.errors.items():
            statuses[row] = Status.of_error(error)
        return statuses


def confined_rows(block: Block, named: Model | None) -> ConfinedRows:
    if (ConfinedRows, named) not in block.memo:
        block.memo[ConfinedRows, named] = ConfinedRows(block, named)
    return block.memo[ConfinedRows, named]
