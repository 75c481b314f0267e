"""The rows of a block, each as a column of its own. Results line up with their inputs, and a bad row fails alone."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Any, NamedTuple, TypeVar

from xlconfine.building.choice import choose_guide
from xlconfine.building.findings import Findings
from xlconfine.building.pipeline import LoadedColumn, findings_of, in_batches, with_plausible_assumptions
from xlconfine.checks.context import DesignContext
from xlconfine.checks.guide import Guide
from xlconfine.errors import LimitError, XCError
from xlconfine.inputs.block import Block
from xlconfine.inputs.diagnostics import remarks_in
from xlconfine.inputs.loads.loading import Loading, own_loading
from xlconfine.member.column import Column
from xlconfine.member.load_case import LoadCase
from xlconfine.models.result import Model
from xlconfine.remarks import Remark
from xlconfine.section.together import Calculation, side_by_side, unless_refused

T = TypeVar("T")


def rows_of(block: Block) -> Iterable[tuple[int, Column]]:
    """Each good row's column. A short block keeps them, so that `solve` knows them next time."""
    if len(block) > 500:
        return block.columns()
    if "columns" not in block.memo:
        block.memo["columns"] = list(block.columns())
    return block.memo["columns"]


def each_row(block: Block, action: Callable[[int, Column], T]) -> list[T | XCError | None]:
    """An action's result for each row: its error where it fails, None for a blank row."""
    results: list[T | XCError | None] = [block.errors.get(row) for row in range(len(block))]
    for row, column in rows_of(block):
        try:
            results[row] = action(row, column)
        except XCError as error:
            results[row] = error.with_traceback(None)
    return results


def work_rows(
    block: Block, named: Model | None, work: Callable[[LoadedColumn], Calculation[T]]
) -> Iterator[tuple[int, Loading | None, T | XCError]]:
    """Some work on each good row, under its own load, as a building of them: the row, its loading and the result."""
    loadings, columns = dict[int, Loading](), list[LoadedColumn]()
    for row, column in rows_of(block):
        try:
            loading = own_loading(block, [row], column)
            columns.append(loaded_column(column, named, loading))
            loadings[row] = loading
        except XCError as error:
            yield row, None, error.with_traceback(None)
    yield from zip(loadings, loadings.values(), in_batches(with_plausible_assumptions(columns), work), strict=True)


def loaded_column(column: Column, named: Model | None, loading: Loading) -> LoadedColumn:
    """Raises where anything that a verdict needs is in doubt."""
    loading.need_certain()  # first, since a heading in doubt may be the guide's
    return LoadedColumn.of(column, choose_guide(column, named), loading.cases, loading.assumptions)


class Resistances(NamedTuple):
    """In N and Nmm, before and after wrapping. None where the guide has none, or there is no moment to resist."""

    NRd_before: float | None = None
    NRd: float | None = None
    MRd_before: float | None = None  # at the N of the load, in the direction of its moment
    MRd: float | None = None


class CheckedRow(NamedTuple):
    guide: Guide
    system: str
    findings: Findings
    resistances: Resistances
    read: Sequence[Remark] = ()  # from reading its inputs


def check_rows(
    block: Block, named: Model | None, progress: Callable[[int], None] = lambda done: None
) -> list[CheckedRow | XCError | None]:
    """For each row: its error where it fails, and None where it is blank. `progress` hears how many are done."""
    checked: list[CheckedRow | XCError | None] = [block.errors.get(row) for row in range(len(block))]
    for done, (row, loading, found) in enumerate(work_rows(block, named, _checked_row), 1):
        if loading is not None and not isinstance(found, XCError):
            found = found._replace(read=[*block.remarks_of(row), *remarks_in(loading.diagnostics)])
        checked[row] = found
        progress(done)
    return checked


async def _checked_row(column: LoadedColumn) -> CheckedRow:
    context, (load,) = column.context, column.cases
    calculations: list[Calculation[Any]] = [findings_of(column)]
    if column.guide.section is not None:
        calculations += [one.axial_resistance() for one in (context.unwrapped, context)]
        calculations += [_moment_resistance(one, load) for one in (context.unwrapped, context)]
    findings, *resistances = map(unless_refused, await side_by_side(calculations))
    return CheckedRow(column.guide, context.column.units, findings, Resistances(*resistances))


async def _moment_resistance(context: DesignContext, load: LoadCase) -> float | None:
    if not load.has_moment:
        return None
    try:
        return await context.capacity.moment_resistance_if_any(load.axial, load.moment_angle)
    except LimitError:  # the verdict does not rest on it
        return None
