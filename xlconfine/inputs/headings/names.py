"""The headings that say which column or load a row is: one of each kind, with a cell in every row of its group."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise
from typing import Any

from xlconfine.inputs.diagnostics import Diagnostic, Effect, Topic
from xlconfine.inputs.headings.heading import Heading, by_meaning
from xlconfine.inputs.labels import key
from xlconfine.inputs.meanings import NOTATIONS, ROLES, role_in_loads
from xlconfine.inputs.programs import Program
from xlconfine.inputs.table import Holds, Table, rows_with_a_value
from xlconfine.inputs.values import is_absent
from xlconfine.member.load_case import DEMAND_FIELDS, LOAD_FIELDS


def choose_names(headings: list[Heading], is_of_loads: bool) -> list[Heading]:
    """The headings with one chosen for each role, since an ID beside a Mark is usual.

    Two that are never both filled, as SAF's case and combination, are joined into one.
    """
    headings, meanings = list(headings), [heading.meaning for heading in headings]
    for role in ROLES:
        if meanings.count(role) < 2:
            continue
        rivals = [place for place, heading in enumerate(headings) if heading.meaning == role]
        is_repeat = not is_of_loads and role == "name" and len({key(headings[at].text) for at in rivals}) < len(rivals)
        if is_repeat:  # a fault, which `faults_of` reports
            continue
        best, *others = sorted(rivals, key=lambda place: _rank(headings[place], is_of_loads))
        for place in others:
            chosen, rival = headings[best].entry, headings[place].entry
            pairs = list(zip(chosen.cells, rival.cells, strict=True))
            why = f"'{chosen.heading}' gives the {role}"
            if is_of_loads and rival.values and all(is_absent(one) or is_absent(other) for one, other in pairs):
                cells = [other if is_absent(one) else one for one, other in pairs]
                headings[best] = headings[best]._replace(entry=replace(chosen, cells=cells), joined=rival.heading)
                why += ", or else this"
            headings[place] = headings[place]._replace(meaning="", left_out=why)
    return headings


def _rank(heading: Heading, is_of_loads: bool) -> tuple[bool, bool, float]:
    """The key that puts first the heading with values, then one that is stated, then the most usual."""
    listed = role_in_loads(heading.text)
    order = 0 if key(heading.text) == heading.meaning else float("inf")
    if is_of_loads and listed:
        order = listed[1]
    return not heading.entry.values, not heading.is_stated, order


def fill_down(headings: list[Heading], table: Table, program: Program | None) -> tuple[list[Heading], list[Diagnostic]]:
    """What is written only in the first row of a group holds for the rest of it."""
    given = by_meaning(headings)
    if "name" not in given:
        return headings, []
    lacks_names = not DEMAND_FIELDS.isdisjoint(given) and bool(given["name"].entry.empty_rows)
    if not (lacks_names or (table.holds is Holds.LOADS and "storey" in given)):
        return headings, []
    loaded = rows_with_a_value([heading.entry for heading in headings if heading.meaning in DEMAND_FIELDS])
    fill = _fill_loads if table.holds is Holds.LOADS else _fill_schedule
    filled = fill(headings, loaded)
    changed = [
        new.entry.heading for old, new in zip(headings, filled, strict=True) if new is not old and new.meaning in ROLES
    ]
    if not changed or (program is not None and program.has_end_forces):
        return filled, []
    text = f"an empty cell under {' or '.join(map(repr, changed))} is read as the one above it"
    return filled, [Diagnostic(Topic.FILLED_DOWN, Effect.NOTE, text)]


def _fill_loads(headings: list[Heading], loaded: list[int]) -> list[Heading]:
    """An empty name always continues a group. An empty storey, case or station may just not be given.

    So those are filled only where the name is too, or where a storey stands before the name and heads its rows.
    """
    meanings = [heading.meaning for heading in headings]
    is_grouped = not headings[meanings.index("name")].entry.empty_rows.isdisjoint(loaded)

    def is_filled_down(heading: Heading) -> bool:
        if heading.meaning == "storey" and meanings.index("storey") < meanings.index("name"):
            cells = [heading.entry.cells[row] for row in loaded]
            return is_grouped or not any(one == other and not is_absent(one) for one, other in pairwise(cells))
        has_ends = heading.meaning in ("case", "station") and {"case", "station"} <= set(meanings)
        return is_grouped and (heading.meaning in ("name", "storey") or has_ends)

    return [_continued(heading, loaded) if is_filled_down(heading) else heading for heading in headings]


def _fill_schedule(headings: list[Heading], loaded: list[int]) -> list[Heading]:
    """A row with a load, and with no name and nothing of a column, is one more load on the column above it."""
    of_column = [
        heading
        for heading in headings
        if (heading.field or heading.meaning in NOTATIONS)
        and heading.meaning not in (*LOAD_FIELDS, "case", "compression")
    ]
    rows = [row for row in loaded if all(is_absent(heading.entry.cells[row]) for heading in of_column)]
    names = by_meaning(headings)["name"].entry.cells
    sources: dict[int, int] = {}
    for row in rows:
        if row and (row - 1 in sources or not is_absent(names[row - 1])):
            sources[row] = sources.get(row - 1, row - 1)
    # What the first row says of its loads, such as their end moment ratio, is the column's too.
    shared = [one for one in headings if one in of_column or one.meaning in LOAD_FIELDS - DEMAND_FIELDS - {"torsion"}]
    return [_copied(heading, sources) if sources and heading in shared else heading for heading in headings]


def _continued(heading: Heading, rows: list[int]) -> Heading:
    """The heading, with each of these rows that is empty given the last value above it."""
    empty = heading.entry.empty_rows
    wanted, sources, last = empty.intersection(rows), {}, None
    if not wanted:
        return heading
    for row in range(len(heading.entry.cells)):
        if row not in empty:
            last = row
        elif row in wanted and last is not None:
            sources[row] = last
    return _copied(heading, sources) if sources else heading


def _copied(heading: Heading, sources: dict[int, int]) -> Heading:
    """The heading, with each empty row of `sources` given the cell of its source row."""
    old: Sequence[Any] = heading.entry.cells
    cells = [old[sources[row]] if row in sources and is_absent(cell) else cell for row, cell in enumerate(old)]
    return heading._replace(entry=replace(heading.entry, cells=cells))
