"""The columns of a schedule, each with its load cases or with the reason why it cannot be checked."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import NamedTuple

from xlconfine.building.choice import GUIDE_NAMES, choose_guide
from xlconfine.building.sources import Item, how_read
from xlconfine.checks.assumptions import Assumption
from xlconfine.checks.guide import Guide
from xlconfine.errors import InputError, XCError
from xlconfine.inputs.block import Block, build_block
from xlconfine.inputs.diagnostics import Effect, remarks_in, stop_at
from xlconfine.inputs.labels import key
from xlconfine.inputs.loads.alternatives import Load
from xlconfine.inputs.loads.joining import Match, MemberId, join, marks_of
from xlconfine.inputs.loads.loading import loading_from, own_loading
from xlconfine.inputs.loads.table import LoadTable
from xlconfine.inputs.reading import Reading
from xlconfine.inputs.senses import Sense, senses
from xlconfine.inputs.values import is_absent, listed, quoted
from xlconfine.member.column import Column
from xlconfine.member.load_case import LoadCase
from xlconfine.models.result import Model
from xlconfine.remarks import Code, Remark, warning

_PARTS = ("block", "zone", "bay", "wing")  # of a building


@dataclass(eq=False)
class Member:
    """A column of the building. It has a `column`, a `guide` and `loads`, or else an `error`."""

    member_id: MemberId
    rows: list[int]  # of the schedule, from 0 under its header; none for loads that have no column
    line: int | None = None  # of the first of them, in the file or range
    system: str = "SI"
    column: Column | None = None
    guide: Guide | None = None
    loads: list[Load] = field(default_factory=list)
    remarks: list[Remark] = field(default_factory=list)  # from reading it and its loads
    assumptions: list[Assumption] = field(default_factory=list)  # likewise
    how_read: tuple[Item, ...] = ()
    error: XCError | None = None

    @cached_property
    def cases(self) -> list[LoadCase]:
        return [load.case for load in self.loads]


class Members(NamedTuple):
    members: list[Member]  # in the order of the schedule, then the loads that have no column
    remarks: list[Remark]  # on the whole schedule, or the whole table of loads
    unjudged: int = 0  # rows that have a load and were skipped


def members_of(
    schedule: Reading,
    table: LoadTable | None,
    named: Model | None,
    skipped: Collection[int] = (),
    skips_unlisted: bool = False,
) -> Members:
    """Rows with one name and storey that describe one column are its load cases. `skipped` rows are not checked."""
    stop_at(Effect.QUESTION, schedule.of_table)
    block = build_block(schedule)
    columns = dict(block.columns())
    if named is None and not ("model" in schedule.given and schedule.given["model"].entry.values):
        raise InputError(f"code is empty, and the schedule has no model: name the design guide, {GUIDE_NAMES}")
    members = _members(block, columns, skipped, table)
    if not members:
        raise InputError("there is a header row and no columns under it")
    joined = None if table is None else join([member.member_id for member in members], table.member_ids)
    source = how_read(schedule, table, {column.units for column in columns.values()})
    for at, member in enumerate(members):
        try:
            member.how_read = source
            _describe(member, block, columns, named)
            _load(member, block, table, None if joined is None else joined.matches[at])
        except XCError as error:
            member.error = error.with_traceback(None)
    remarks = remarks_in([*(table.diagnostics if table else ()), *schedule.of_table])
    unjudged = [block.line_of(row) for row in sorted(skipped) if row in columns and block.load_of(row).has_demand]
    if unjudged:
        remarks.append(
            warning(f"row {listed(unjudged)} has a load and no design guide, so it has no verdict", Code.INPUT)
        )
    if joined is None or not joined.unmatched:
        return Members(members, remarks, len(unjudged))
    if skips_unlisted:
        text = f"not checked, since they have loads and no column: {listed(joined.unmatched)}"
        return Members(members, [*remarks, warning(text, Code.INPUT)], len(unjudged))
    no_column = InputError("it has loads, and no row in the schedule: add one, or match its name and storey")
    unmatched = [Member(one, [], system=members[0].system, error=no_column) for one in joined.unmatched]
    return Members([*members, *unmatched], remarks, len(unjudged))


def _description(column: Column) -> frozenset[tuple[str, object]]:
    """Equal for two rows that describe the same column."""
    return frozenset(column.entered.items())


def _members(
    block: Block, columns: dict[int, Column], skipped: Collection[int], table: LoadTable | None
) -> list[Member]:
    """A row such as C1-C4 is a member for each of its marks."""
    groups: dict[MemberId | int, Member] = {}
    for row in (row for row in range(len(block)) if row not in block.blank and row not in skipped):
        member_id = MemberId(*(" ".join(text.split()) for text in (block.names[row], block.name_of("storey", row))))
        for mark in marks_of(member_id, table.names) if table else [member_id]:
            groups.setdefault(mark.key if mark.name else row, Member(mark, [])).rows.append(row)
    members = []
    for group in groups.values():
        kinds: dict[object, list[int]] = {}
        for row in group.rows:
            kinds.setdefault(_description(columns[row]) if row in columns else None, []).append(row)
        # A row that cannot be read may be a load on any of the others.
        for rows in [group.rows] if table or None in kinds else kinds.values():
            line = block.line_of(rows[0]) if block.is_schedule else None
            members.append(replace(group, rows=rows, line=line, system=block.systems[rows[0]], remarks=[]))
    return sorted(members, key=lambda member: member.rows[0])


def _describe(member: Member, block: Block, columns: dict[int, Column], named: Model | None) -> None:
    for row in member.rows:
        try:
            if row in block.errors:
                raise block.errors[row]
            stop_at(Effect.QUESTION, block.diagnostics_of(row))
        except XCError as error:
            raise error if row == member.rows[0] else error.about(f"row {block.line_of(row)}") from None
    if len({_description(columns[row]) for row in member.rows}) > 1:
        lines = listed(map(block.line_of, member.rows))
        raise InputError(
            f"rows {lines} describe {member.member_id} differently: give each column its own name or storey"
        )
    member.column = columns[member.rows[0]]
    member.guide = choose_guide(member.column, named)
    member.remarks += _on_merging(member, block.reading)


def _on_merging(member: Member, schedule: Reading) -> Iterator[Remark]:
    """Rows that are taken for one column may be two, told apart by a heading that is not known for a storey."""
    for heading in schedule.unknown.values() if len(member.rows) > 1 else ():
        found, cells = senses(heading.text), {heading.entry.cells[row] for row in member.rows}
        may_be_place = key(heading.text) in _PARTS or found & {Sense.STOREY, Sense.PLACE, Sense.IDENTIFIER}
        if may_be_place and not found & {Sense.CASE, Sense.LOAD} and sum(not is_absent(cell) for cell in cells) > 1:
            said = f"its rows differ under {quoted(heading.text)}, and are counted as one column"
            yield warning(f"{said}: if they are more, give each its own name or storey", Code.INPUT)


def _load(member: Member, block: Block, table: LoadTable | None, match: Match | None) -> None:
    assert member.column is not None
    if table is None or match is None:
        loading = own_loading(block, member.rows, member.column)
    else:
        loading = loading_from(table, match, block, member.rows, member.column)
    loading.need_certain()
    if not loading.loads:
        raise InputError(f"the table of loads has no row for {member.member_id}: check its name and storey, or give N")
    member.loads, member.assumptions = loading.loads, loading.assumptions
    member.remarks += remarks_in(loading.diagnostics)
