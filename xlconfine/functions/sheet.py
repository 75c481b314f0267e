"""XC_SHEET: the parts of a design check that the template workbooks print."""

import pickle
from functools import lru_cache
from typing import Any

from xlconfine.building.cache import registered
from xlconfine.building.confined import Solved
from xlconfine.building.rows import loaded_column
from xlconfine.building.section_analysis import analysis_of
from xlconfine.checks.design import Verdict
from xlconfine.checks.plies import MOST_PLIES
from xlconfine.errors import InputError
from xlconfine.functions.building import building_of
from xlconfine.functions.catalogue import Argument, Table, declare
from xlconfine.functions.design import GROUP
from xlconfine.functions.examples import COLUMN_TO_VERIFY, LOAD_CASES
from xlconfine.functions.model_choice import named_model
from xlconfine.functions.solving import COLUMN, LOADS, get_block, loading_of, only_row, solve_row
from xlconfine.inputs.arguments import one_value, point_count
from xlconfine.inputs.block import Block
from xlconfine.inputs.loads.loading import Loading
from xlconfine.member.column import Column
from xlconfine.member.field import Field, words
from xlconfine.models.result import Model
from xlconfine.quantity import FORCE, MOMENT
from xlconfine.remarks import note
from xlconfine.render.cells import charts
from xlconfine.render.cells import column as cells
from xlconfine.render.cells.building import building_parts
from xlconfine.render.cells.working import defaults_taken, working_table
from xlconfine.section.together import alone
from xlconfine.views.column import ColumnView, checks_table
from xlconfine.views.working import defaults_in, governing_working, working_of_every_check

HALF_PAGE, BESIDE_QUANTITIES, WHOLE_PAGE = 362, 338, 730  # pixels
_PARTS: tuple[str, ...] = ("summary", "checks", "cases", "before", "warnings", "notes", "working", "diagrams", "plies")
_PARTS += ("building", "ratios", "response-warnings", "response-notes")
_PART = Field("part", "", choices=words(*_PARTS))


@registered
@lru_cache(maxsize=16)
def _loading(block: Block, loads: bytes) -> tuple[int, Column, Loading]:
    row, column = only_row(block)
    return row, column, loading_of(block, row, column, pickle.loads(loads))


@registered
@lru_cache(maxsize=16)
def _view(column: Column, named: Model | None, loading: Loading) -> ColumnView:
    """So that the parts of one sheet share one check."""
    return ColumnView(alone(loaded_column(column, named, loading).design()), column, loading.remarks)


@declare(
    "XC_SHEET",
    GROUP,
    "Table of one part of a design check, set out for a printed sheet as in the template workbooks.",
    [
        COLUMN,
        Argument("part", f"As text: {', '.join(_PART.options)}."),
        LOADS,
        Argument("code", "The design guide, or for ratios and responses any model. Default: the column's.", True),
        Argument("rows", "The rows that a list of notes, working or plies may take, 3 to 1,000. Default 100.", True),
        Argument("page", "The rows of the working after which its page ends. Default: it has one page.", True),
    ],
    (COLUMN_TO_VERIFY, "summary", LOAD_CASES, "aci440-17"),
)
def sheet(column: Any, part: Any, loads: Any, code: Any, rows: Any, page: Any) -> Table:
    wanted, room = one_value(_PART, part), point_count(rows, 100, 3, 1000)
    if wanted == "building":
        return building_parts(building_of(column, loads, code), BESIDE_QUANTITIES, room)
    block = get_block(column)
    row, one, loading = _loading(block, pickle.dumps(loads))  # pickled, since TRUE and 1 are equal in Python
    loading.need_certain()
    named = named_model(code, "code")
    if wanted in ("ratios", "response-warnings", "response-notes"):
        return _of_a_section(solve_row(block, row, one, named), loading, wanted, room)
    view = _view(one, named, loading)
    if wanted == "working":
        return _working(view, room, point_count(page, room, 3, 1000))
    return _of_a_check(view, wanted, room)


def _of_a_section(solved: Solved, loading: Loading, wanted: str, room: int) -> Table:
    """Under a research model or a guide."""
    if wanted == "ratios":  # each load over the resistance at its own eccentricity
        rows: Table = [["case", "N", "M", "ratio"]]
        for case in loading.cases:
            forces = solved.shown(case.axial, FORCE), solved.shown(case.Mx or 0.0, MOMENT)
            rows.append([case.name, *forces, analysis_of(solved, case).utilisation])
        return rows
    analysis = analysis_of(solved, loading.cases[0])
    remarks = analysis.response_status(analysis.at_load, loading.remarks).remarks
    if wanted == "response-warnings":
        return _lines("warnings", cells.warnings(remarks, HALF_PAGE, room), room)
    return _lines("notes", cells.notes(remarks, WHOLE_PAGE), room)


def _working(view: ColumnView, rows: int, first_page: int) -> Table:
    design = view.design
    return working_table(governing_working(design.after), view.system, design.context.guide.title, rows, first_page)


def _of_a_check(view: ColumnView, wanted: str | None, room: int) -> Table:
    design = view.design
    match wanted:
        case "summary":
            return cells.summary(view)
        case "checks":
            return checks_table(Verdict(design.after, design.critical), view.read)
        case "cases":
            return cells.cases(design.after)
        case "before":
            return cells.before(view)
        case "plies":
            return charts.plies_table(design, min(room, MOST_PLIES + 1) - 1)
        case "diagrams":
            return charts.diagrams(design)
        case "warnings":
            return _lines("warnings", cells.warnings(view.remarks, HALF_PAGE, room), room)
        case "notes":
            taken = defaults_taken(defaults_in(working_of_every_check(design.after)), view.system)
            remarks = [*([note(f"taken by default: {taken}")] if taken else []), *view.remarks]
            remarks = sorted([*remarks, *cells.long_reasons(design.after)], key=lambda remark: remark.severity)
            return _lines("notes", cells.notes(remarks, WHOLE_PAGE), room)
    raise InputError(f"part is empty: give one of {', '.join(_PART.options)}")


def _lines(heading: str, lines: list[str], rows: int) -> Table:
    return [[heading], *([line] for line in cells.cut(lines, rows) or [""])]
