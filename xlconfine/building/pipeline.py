"""The one way from loaded columns to their results. One column is a building of one.

Columns are checked in batches, whose sections are solved together. What is found for each is cached under all that it
depends on, so that an edit costs one column.
"""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache, partial
from typing import Any, Self, TypeVar

import numpy as np

from xlconfine.building.cache import BoundedCache, registered
from xlconfine.building.findings import Findings
from xlconfine.checks.assessment import assess
from xlconfine.checks.assumptions import Assumption, is_ruled_out
from xlconfine.checks.cases import Cases
from xlconfine.checks.context import DesignContext
from xlconfine.checks.design import Design, Verdict, design, verify
from xlconfine.checks.guide import Guide
from xlconfine.checks.plies import plies_needed
from xlconfine.errors import XCError
from xlconfine.member.column import Column
from xlconfine.member.load_case import LoadCase
from xlconfine.section.together import Calculation, side_by_side, together, unless_refused

T = TypeVar("T")
Fields = tuple[tuple[str, Any], ...]

# A size counts load cases, and a column takes about as much memory as this many of them.
COLUMN_SIZE = 20
BATCH_SIZE = 7_000
CACHED_SIZE = 100_000  # about 60 MB
KEPT_SECTIONS = 64  # a building has few kinds of column, and those of a kind share their surfaces


@registered
@lru_cache(KEPT_SECTIONS)
def _context(fields: Fields, guide: Guide) -> DesignContext:
    return DesignContext(Column.of(dict(fields)), guide)


def _fields_of(column: Column) -> Fields:
    """All that describes a column to its checks. None reads the overlap, which is for quantities."""
    return tuple(sorted(item for item in column.entered.items() if item[0] != "overlap"))


def context_of(column: Column, guide: Guide) -> DesignContext:
    """The design context, which is the same one for columns that are described alike."""
    return _context(_fields_of(column), guide)


@dataclass(frozen=True)
class LoadedColumn:
    """All that a column's results depend on. It is the key to the cache, and they are worked out from it alone."""

    fields: Fields
    guide: Guide
    cases: tuple[LoadCase, ...]
    assumptions: tuple[Assumption, ...]  # from reading its inputs

    @classmethod
    def of(cls, column: Column, guide: Guide, cases: Iterable[LoadCase], assumptions: Iterable[Assumption]) -> Self:
        return cls(_fields_of(column), guide, tuple(cases), tuple(assumptions))

    @property
    def size(self) -> int:
        return COLUMN_SIZE + len(self.cases)

    @property
    def context(self) -> DesignContext:
        return _context(self.fields, self.guide)

    async def verdict(self) -> Verdict:
        return await verify(self.context, Cases(self.cases), self.assumptions)

    async def design(self) -> Design:
        return await design(self.context, Cases(self.cases), self.assumptions)

    async def plies_needed(self) -> int:
        context = self.context
        return (await plies_needed(context, await assess(context.unwrapped, Cases(self.cases)))).plies


def in_batches(
    columns: Iterable[LoadedColumn], work: Callable[[LoadedColumn], Calculation[T]]
) -> Iterator[T | XCError]:
    """The result of some work on each column. One that cannot be checked fails alone."""
    batch: list[LoadedColumn] = []
    size = 0
    for column in columns:
        batch.append(column)
        size += column.size
        if size >= BATCH_SIZE:
            yield from _worked(batch, work)
            batch, size = [], 0
    yield from _worked(batch, work)


@np.errstate(all="ignore")  # a result that is not finite is refused
def _worked(batch: list[LoadedColumn], work: Callable[[LoadedColumn], Calculation[T]]) -> list[T | XCError]:
    return together(map(work, batch))


async def _cached(cache: BoundedCache[Any], work: Callable[[LoadedColumn], Calculation[T]], column: LoadedColumn) -> T:
    """The result of some work on a column, which is done only if the cache lacks it."""
    if (found := cache.get(column)) is None:
        (found,) = await side_by_side([work(column)])  # which gives an error as a result, so that it is cached too
        cache.put(column, found, column.size)
    return unless_refused(found)


async def _findings(column: LoadedColumn) -> Findings:
    return Findings.of(await column.design())


async def _ruled_out_by(column: LoadedColumn) -> frozenset[str]:
    """The assumptions whose alternative its loads rule out."""
    utilisation = (await findings_of(column)).governing.utilisation  # if none is ruled out, these serve as they are
    reached = [one for one in column.assumptions if one.ruled_out_at is not None and utilisation >= one.ruled_out_at]
    if not reached:
        return frozenset()
    assessment = await assess(column.context, Cases(column.cases))
    return frozenset([one.assumed for one in reached if await is_ruled_out(one, assessment)])


findings_of = partial(_cached, BoundedCache(CACHED_SIZE), _findings)
ruled_out_by = partial(_cached, BoundedCache(CACHED_SIZE), _ruled_out_by)


def with_plausible_assumptions(columns: Sequence[LoadedColumn]) -> list[LoadedColumn]:
    """The columns of one table, less each assumption whose alternative any of them rules out for all."""
    ruled_out: set[str] = set()

    def may_rule_out(column: LoadedColumn) -> bool:
        return any(one.ruled_out_at is not None and one.assumed not in ruled_out for one in column.assumptions)

    left, count = list(filter(may_rule_out, columns)), 1  # the first mostly settles it, so few are asked at first
    while left and len(columns) > 1:
        for found in in_batches(left[:count], ruled_out_by):
            ruled_out.update(() if isinstance(found, XCError) else found)  # a column with no verdict tells nothing
        left, count = list(filter(may_rule_out, left[count:])), 8 * count
    return [
        replace(column, assumptions=tuple(one for one in column.assumptions if one.assumed not in ruled_out))
        for column in columns
    ]
