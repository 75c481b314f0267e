"""What a sheet says about a design check: its verdict, each load case, the warnings and the notes."""

from collections.abc import Mapping, Sequence
from itertools import zip_longest
from typing import Any

from xlconfine.checks.assessment import Assessment
from xlconfine.checks.result import NOT_CHECKED
from xlconfine.errors import XCError
from xlconfine.quantity import FORCE
from xlconfine.remarks import TO_CONFIRM, Remark, Severity, scope
from xlconfine.render.cells import text
from xlconfine.views.column import ColumnView
from xlconfine.views.formats import area_text, number_text, shown, unit_text
from xlconfine.views.records import NO_WRAP, Table

CLAUSE_LETTERS = 36  # that fit in the table of checks


def summary(view: ColumnView) -> Table:
    governing, needed = view.findings.governing, view.findings.plies_needed
    sizes = (size for size in (governing.demand, governing.resistance) if size is not None)
    demand = " / ".join(number_text(shown(size, governing.quantity, view.system)) for size in sizes)
    said = {
        "verdict": governing.verdict,
        "check": governing.check,
        "case": governing.case.name,
        "clause": str(governing.clause),
        "demand": f"{demand} {unit_text(governing.quantity, view.system)}".strip(),
        "utilisation": governing.utilisation,
        "utilisation before": view.findings.utilisation_before,
        "plies": view.findings.plies,
        "plies needed": needed if isinstance(needed, int) else NO_WRAP,
        "FRP area": _area(view),
        "not checked": view.not_checked,
        "N": shown(governing.case.N or 0.0, FORCE, view.system),
        "cases": len(view.design.cases),
        TO_CONFIRM: len(view.to_confirm),
    }
    return [list(said), list(said.values())]


def _area(view: ColumnView) -> str:
    if isinstance(view.findings.plies_needed, XCError) or not view.findings.plies_needed:
        return "–"
    if view.frp_area is None:
        return "needs the length"
    area = area_text(view.frp_area, view.system).replace("\N{NO-BREAK SPACE}", " ")  # a formula may part it there
    return area if "overlap" in view.column.given else f"{area}, with no overlap"


def long_reasons(assessment: Assessment) -> list[Remark]:
    """Why a check did not run, where the table of checks has no room to say."""
    return [scope(f"{check}: {why}") for check, why in assessment.omissions if len(why) > CLAUSE_LETTERS]


def before(view: ColumnView) -> Table:
    """Each check without the wrap, at the load case that governs it with the wrap."""
    rows: Table = [["check", "resistance", "utilisation"]]
    for bare in filter(None, (row.unwrapped for row in view.checks)):
        resistance = "" if bare.resistance is None else shown(bare.resistance, bare.quantity, view.system)
        rows.append([bare.check, resistance, bare.utilisation])
    return rows


def cases(assessment: Assessment) -> Table:
    rows: Table = [["case", "check", "utilisation", "verdict"]]
    for case, result in zip(assessment.cases, assessment.worst_by_case, strict=True):
        found = ["", "", NOT_CHECKED] if result is None else [result.check, result.utilisation, result.verdict]
        rows.append([case.name, *found])
    return rows


def warnings(remarks: Sequence[Remark], room: float, rows: int) -> list[str]:
    """Whole warnings only, and then a count of the rest."""
    warned = [remark for remark in remarks if remark.severity <= Severity.WARNING]
    lines: list[str] = []
    for at, remark in enumerate(warned):
        own, left = bullet(str(remark) if remark.severity is Severity.CONFIRM else remark.text, room), len(warned) - at
        if len(lines) + len(own) > rows - (left > 1):
            return [*lines, f"• … and {left} more, in the notes at the end."]
        lines += own
    return lines


def notes(remarks: Sequence[Remark], room: float) -> list[str]:
    """Every remark: each warning on a line of its own, and the rest run together."""
    warned = [remark for remark in remarks if remark.severity <= Severity.WARNING]
    others = " ".join(f"{text.sentence(remark.text)}." for remark in remarks if remark not in warned)
    return [line for one in warned for line in bullet(str(one), room)] + text.wrapped(others, room)


def bullet(words: str, room: float) -> list[str]:
    first, *rest = text.wrapped(f"{text.sentence(words)}.", room - text.width_of("• "))
    return [f"• {first}", *(f"  {line}" for line in rest)]


def cut(lines: list[str], rows: int) -> list[str]:
    return lines if len(lines) <= rows else [*lines[: rows - 1], "… and more: the report gives them all."]


def side_by_side(columns: Mapping[str, list[Any]]) -> Table:
    """A table of columns that differ in length."""
    return [list(columns), *map(list, zip_longest(*columns.values(), fillvalue=""))]
