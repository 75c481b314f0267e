"""The load cases of one column, from its own rows and from a table. What hangs on the column is settled here."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import Any, NamedTuple

from xlconfine.checks.assumptions import Assumption
from xlconfine.errors import InputError, XCError
from xlconfine.inputs.block import Block
from xlconfine.inputs.case_names import are_unfactored, heads_single_loads
from xlconfine.inputs.diagnostics import Diagnostic, Effect, Topic, assumptions_in, remarks_in, stop_at
from xlconfine.inputs.headings.forces import axes_question
from xlconfine.inputs.loads import alternatives
from xlconfine.inputs.loads.alternatives import Load
from xlconfine.inputs.loads.bare import on_bare_loads_of_table, on_own_bare_loads
from xlconfine.inputs.loads.cases import NAME_THEM
from xlconfine.inputs.loads.envelopes import Forces, corners
from xlconfine.inputs.loads.joining import Match, MemberId, join, marks_of
from xlconfine.inputs.loads.table import LoadTable
from xlconfine.inputs.reading import Reading
from xlconfine.inputs.rules.loads import are_named_for_limit_states, is_same_both_ways
from xlconfine.inputs.values import listed
from xlconfine.member.column import Column
from xlconfine.member.load_case import NO_LOAD, Axis, LoadCase
from xlconfine.remarks import Remark
from xlconfine.section.geometry import geometry_of

OWN_CASE = "own load"
_MOMENTS = {"M": Axis.X, "My": Axis.Y}
_BOTH_WAYS = "the bars are not symmetric, so each moment is checked with either sign"
_SIGNS_KEPT = "the bars are not symmetric: check that the loads' positive moments compress the faces at +y and +x"
_NO_ROW = Diagnostic(
    Topic.JOIN, Effect.WARNING, "the table of loads has no row for it, so only its own load is checked"
)


@dataclass(frozen=True, eq=False)
class Loading:
    loads: list[Load]
    diagnostics: list[Diagnostic]  # on this column: from its rows of the schedule, and from its loads
    general: list[Diagnostic]  # on the whole schedule, and the whole table of loads

    @cached_property
    def cases(self) -> list[LoadCase]:
        return [load.case for load in self.loads]

    @property
    def assumptions(self) -> list[Assumption]:
        return assumptions_in([*self.general, *self.diagnostics])

    @property
    def remarks(self) -> list[Remark]:
        return remarks_in([*self.general, *self.diagnostics])

    def need_certain(self) -> None:
        """Raises for any question, so it comes before a verdict or a utilisation."""
        stop_at(Effect.QUESTION, [*self.general, *self.diagnostics])


def own_loading(block: Block, rows: Sequence[int], column: Column) -> Loading:
    """The loads in its own rows of the schedule."""
    loads = [Load(case) for case in _own_cases(block, rows)]
    diagnostics = [diagnostic for row in rows for diagnostic in block.diagnostics_of(row)]
    diagnostics += on_own_bare_loads(block, rows, column, len(loads))
    if not are_named_for_limit_states(block.reading):
        diagnostics += _on_names(loads, block.reading, "If they are, put their factors or ULS in their names")
    return Loading(loads, diagnostics, block.reading.of_table)


def loading_from(table: LoadTable, match: Match, block: Block, rows: Sequence[int], column: Column) -> Loading:
    """The column's own loads, then those of the members that it matches. Raises where those cannot be read."""
    if match.error is not None:
        raise match.error
    own = _own_cases(block, rows)
    loads = [Load(case._replace(name=case.name or OWN_CASE)) for case in own if case.has_demand]
    checked = [forces for member_id in match.member_ids for forces in _checked(table, member_id, column)]
    nonlinear = [forces for member_id in match.member_ids for forces in table.forces(column.units)[member_id].nonlinear]
    converter = _ForcesToLoads.of(table, column, own, has_ranges=any(one.ranges for one in (*checked, *nonlinear)))
    of_table = converter.loads(checked)
    diagnostics = [*(one for row in rows for one in block.diagnostics_of(row)), *match.diagnostics]
    diagnostics += on_own_bare_loads(block, rows, column, len(loads), table)
    if of_table:
        on_table = [
            *_on_axes(table, column, own),
            *on_bare_loads_of_table(table, block, rows, column, of_table, len(loads)),
        ]
        stop_at(Effect.QUESTION, on_table, about="loads: ")
        diagnostics += [
            *on_table,
            *converter.warnings,
            *(table.repeats[member_id] for member_id in match.member_ids if member_id in table.repeats),
        ]
        if not table.reading.headings.settings.cases:
            diagnostics += _on_names(
                of_table, table.reading, "If they are, name them with --cases", table.has_other_types
            )
            diagnostics += alternatives.nonlinear_left_out(nonlinear, converter.loads)
    else:
        diagnostics.append(_NO_ROW)
    return Loading([*loads, *of_table], diagnostics, [*table.diagnostics, *block.reading.of_table])


def loading_of_one(block: Block, row: int, column: Column, table: LoadTable | None) -> Loading:
    """The loading for a function of one column, whose table may hold other members' loads too."""
    if table is None:
        return own_loading(block, [row], column)
    member_id = MemberId(block.names[row], block.name_of("storey", row))
    matches, unmatched = join(marks_of(member_id, table.names), table.member_ids)
    if not any(match.member_ids or match.error for match in matches):
        raise InputError(
            f"loads has no row for {member_id}, only for {listed(unmatched, 4)}: "
            "match its name and storey, or if those are load cases label them case"
        )
    said = [diagnostic for match in matches for diagnostic in match.diagnostics]
    if unmatched:
        said.append(Diagnostic(Topic.JOIN, Effect.SCOPE, f"the loads of {listed(unmatched, 2)} are not checked here"))
    errors = (match.error for match in matches if match.error)
    whole = Match([key for match in matches for key in match.member_ids], said, next(errors, None))
    return loading_from(table, whole, block, [row], column)


def _own_cases(block: Block, rows: Sequence[int]) -> list[LoadCase]:
    """The load in each of the column's rows. Where there are several, one with no name takes its row's."""
    cases = [block.load_of(row) for row in rows]
    if len(rows) == 1:
        return cases
    return [case._replace(name=case.name or f"row {block.line_of(row)}") for row, case in zip(rows, cases, strict=True)]


def _checked(table: LoadTable, member_id: MemberId, column: Column) -> list[Forces]:
    """The forces to check on one member. Raises if any cannot be read, or none is a factored combination."""
    checked, are_named = table.forces(column.units)[member_id].checked, bool(table.reading.headings.settings.cases)
    if bad := [(forces.line, forces.error) for forces in checked if forces.error]:
        more = f" (and {len(bad) - 1} more of its rows)" if len(bad) > 1 else ""
        raise bad[0][1].about(f"loads, row {bad[0][0]}{more}")
    if not checked or (not are_named and are_unfactored({forces.case for forces in checked})):
        what = "none of the cases that are named" if are_named else f"no factored combination: {NAME_THEM}"
        raise InputError(f"in the loads, {table.member_ids[member_id]} has {what}")
    return checked


def _on_names(loads: list[Load], reading: Reading, fix: str, are_single: bool = False) -> Iterator[Diagnostic]:
    if "case" in reading.given:
        is_export = reading.headings.program is not None
        are_single |= heads_single_loads(reading.given["case"].entry.heading) or reading.headings.is_described
        yield from alternatives.named_like_unfactored(loads, are_single, fix)
        if not is_export:
            yield from alternatives.named_like_an_envelope(loads)


def _on_axes(table: LoadTable, column: Column, own: Sequence[LoadCase]) -> Iterator[Diagnostic]:
    fields = {**column.entered, **{name: value for case in own for name, value in case.entered.items()}}
    if table.reading.headings.are_axes_guessed and not is_same_both_ways(fields):
        yield axes_question([heading for heading in table.reading.forces if heading.symbol])


class _ForcesToLoads(NamedTuple):
    """How a table's forces become loads on one column."""

    mirrored: set[str]  # the moments whose sign makes no difference to it
    either_way: set[str]  # those whose sign does, and is not known
    descriptions: list[LoadCase]
    warnings: list[Diagnostic]

    @classmethod
    def of(cls, table: LoadTable, column: Column, own: Sequence[LoadCase], has_ranges: bool) -> "_ForcesToLoads":
        """What the column's rows say of its loads, such as an end moment ratio, holds where the table is silent.

        Where they differ, each load is checked with what each of them says.
        """
        is_unsigned = not (table.program is None or table.program.has_known_senses)
        unsymmetric: set[str] = set()
        if table.symbols or has_ranges:
            unsymmetric.update(_unsymmetric_moments(frozenset(column.entered.items())))
        words = _BOTH_WAYS if is_unsigned else _SIGNS_KEPT
        warnings = [Diagnostic(Topic.SIGN, Effect.WARNING, words)] if unsymmetric and table.symbols else []
        descriptions = sorted({NO_LOAD.described_by(case) for case in own}, key=repr)
        return cls(_MOMENTS.keys() - unsymmetric, unsymmetric if is_unsigned else set(), descriptions, warnings)

    def loads(self, each: Sequence[Forces]) -> list[Load]:
        """One load for each corner of the forces, under each description."""
        loads = []
        additions: dict[tuple[str, ...], list[dict[str, Any]]] = {}  # by the fields that a load gives itself
        for forces in each:
            is_envelope = bool(forces.ranges)
            has_corners = is_envelope or self.either_way
            for values in corners(forces, self.either_way, self.mirrored) if has_corners else [forces.values]:
                if (given := tuple(values)) not in additions:
                    additions[given] = self._additions_to(values)
                for added in additions[given]:
                    case = LoadCase.of(values | added if added else values, forces.case)
                    loads.append(Load(case, forces.line, forces.place, is_envelope))
        return loads

    def _additions_to(self, values: dict[str, Any]) -> list[dict[str, Any]]:
        """What each description adds to a load. That depends on which fields it gives, and not on their values."""
        described = (LoadCase.of(values).described_by(description).entered for description in self.descriptions)
        return [{name: value for name, value in entered.items() if name not in values} for entered in described]


@lru_cache(maxsize=1024)  # an edit of one cell reads every column again
def _unsymmetric_moments(fields: frozenset[tuple[str, Any]]) -> tuple[str, ...]:
    """The moments whose sign matters to the bars of the column that has these fields."""
    try:
        geometry = geometry_of(Column.of(dict(fields)))
    except XCError:  # the check says what the bars lack, if it needs them
        return ()
    return tuple(name for name, axis in _MOMENTS.items() if not geometry.is_symmetric_about(axis))
