"""XC_SHEET: the parts of a design check that the template workbooks print."""

import pickle
from collections.abc import Sequence
from functools import lru_cache
from typing import Any

from xlconfine.analysis.choice import choose_guide
from xlconfine.analysis.solved import design_of, verdict_status
from xlconfine.checks.guide import Guide
from xlconfine.checks.plies import MOST_PLIES, Design
from xlconfine.errors import InputError
from xlconfine.functions.building import building_of
from xlconfine.functions.catalogue import Argument, Table, declare
from xlconfine.functions.design import GROUP, verify_table
from xlconfine.functions.examples import COLUMN_TO_VERIFY, LOAD_CASES
from xlconfine.functions.model_choice import named_model
from xlconfine.functions.solving import CACHES, COLUMN, LOADS, get_block, loading_of, only_row, solve_row
from xlconfine.inputs.arguments import one_value, point_count
from xlconfine.inputs.block import Block
from xlconfine.inputs.loads.loading import Loading
from xlconfine.member.column import Column
from xlconfine.member.field import Field, words
from xlconfine.printed import findings
from xlconfine.printed.building import building_parts
from xlconfine.printed.diagrams import diagrams
from xlconfine.printed.fitting import fitted
from xlconfine.printed.parts import parts_of
from xlconfine.printed.section import ratios, response_remarks
from xlconfine.printed.working import Line, Setter, defaults_taken
from xlconfine.remarks import Remark, Status, note

HALF_PAGE, BESIDE_QUANTITIES, WHOLE_PAGE = 362, 338, 730  # pixels
_PARTS: tuple[str, ...] = ("summary", "checks", "cases", "before", "warnings", "notes", "working", "diagrams", "plies")
_PARTS += ("building", "ratios", "response-warnings", "response-notes")
_PART = Field("part", "", choices=words(*_PARTS))


@lru_cache(maxsize=16)
def _unlapped(column: Column) -> Column:
    """No check reads the overlap, and each would note that it ignores it."""
    return column.with_fields(overlap=None) if "overlap" in column.given else column


@lru_cache(maxsize=16)
def _design(column: Column, guide: Guide, loading: Loading) -> Design:
    """So that the parts of one sheet share one check."""
    return design_of(column, guide, loading)


@lru_cache(maxsize=16)
def _loading(block: Block, loads: bytes) -> Loading:
    return loading_of(block, *only_row(block), pickle.loads(loads))


_parts = lru_cache(maxsize=16)(parts_of)
_advice = lru_cache(maxsize=16)(findings.advice)
CACHES.extend((_unlapped, _design, _loading, _parts, _advice))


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
    row, one = only_row(block)
    loading = _loading(block, pickle.dumps(loads))  # pickled, since TRUE and 1 are equal in Python
    loading.need_certain()
    cases, read, named = loading.cases, loading.remarks, named_model(code, "code")
    match wanted:
        case "ratios":
            return ratios(solve_row(block, row, one, named), cases)
        case "response-warnings":
            remarks = response_remarks(solve_row(block, row, one, named), cases[0], read)
            return _lines("warnings", findings.warnings(remarks, HALF_PAGE, room), room)
        case "response-notes":
            remarks = response_remarks(solve_row(block, row, one, named), cases[0], read)
            return _lines("notes", findings.notes(remarks, WHOLE_PAGE), room)
    design = _design(_unlapped(one), choose_guide(one, named), loading)
    if wanted == "summary":
        return findings.summary(design, one)
    if wanted == "working":
        return _working(design, room, point_count(page, room, 3, 1000))
    return _of_a_check(design, wanted, read, room)


def _working(design: Design, rows: int, first_page: int) -> Table:
    setter = Setter(design.subject.column.units, design.subject.guide.title, names_cases=len(design.cases) > 1)
    return [list(Line._fields), *map(list, fitted(_parts(design.after), setter, rows, first_page))]


def _of_a_check(design: Design, wanted: str | None, read: Sequence[Remark], room: int) -> Table:
    match wanted:
        case "checks":
            return verify_table(design, read)
        case "cases":
            return findings.cases(design.after)
        case "before":
            return findings.before(design)
        case "plies":
            return findings.by_plies(design, min(room, MOST_PLIES + 1) - 1)
        case "diagrams":
            return diagrams(design)
        case "warnings":
            return _lines("warnings", findings.warnings(_remarks(design, read), HALF_PAGE, room), room)
        case "notes":
            taken = defaults_taken(_parts(design.after), design.subject.column.units)
            first = [*findings.long_reasons(design.after), *[note(f"taken by default: {taken}")] * bool(taken)]
            remarks = sorted([*_remarks(design, read), *first], key=lambda one: (one.severity, one not in first[-1:]))
            return _lines("notes", findings.notes(remarks, WHOLE_PAGE), room)
    raise InputError(f"part is empty: give one of {', '.join(_PART.options)}")


def _remarks(design: Design, read: Sequence[Remark]) -> list[Remark]:
    after = design.after
    on_each = [remark for result in after.worst_of_each for remark in after.remarks_on(result)]
    status = Status([*_advice(design), *verdict_status(design, read).remarks, *on_each])
    return findings.attributed(status.remarks, after)


def _lines(heading: str, lines: list[str], rows: int) -> Table:
    return [[heading], *([line] for line in findings.cut(lines, rows) or [""])]
