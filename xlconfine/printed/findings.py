"""What a sheet says about a design check: its verdict, each load case, the warnings and the notes."""

from collections.abc import Mapping, Sequence
from itertools import zip_longest
from typing import Any

from xlconfine.building.quantities import AREA_UNITS, frp_area
from xlconfine.checks.assessment import Assessment
from xlconfine.checks.plies import Design
from xlconfine.checks.result import NOT_CHECKED
from xlconfine.errors import XCError
from xlconfine.inputs.units import SYSTEMS, shown
from xlconfine.member.column import Column
from xlconfine.printed import text
from xlconfine.quantity import FORCE, RATIO
from xlconfine.remarks import TO_CONFIRM, Code, Remark, Severity, note, scope, warning

FUTILE = 0.03  # of the utilisation, for two plies
CLAUSE_LETTERS = 36  # that fit in the table of checks
Rows = list[list[Any]]


def summary(design: Design, column: Column) -> Rows:
    """`column` is as it was given, with its overlap."""
    after, needed = design.after, design.plies_needed
    said = {
        "verdict": after.verdict,
        "check": after.governing.check,
        "case": after.governing.case.name,
        "clause": str(after.governing.clause),
        "demand": _demand(after),
        "utilisation": after.utilisation,
        "utilisation before": design.before.utilisation,
        "plies": design.subject.plies,
        "plies needed": needed if isinstance(needed, int) else "none",
        "FRP area": _area(column, needed),
        "not checked": ", ".join(dict(after.omissions)),
        "N": shown(after.governing.case.N or 0.0, FORCE, design.subject.column.units),
        "cases": len(design.cases),
        TO_CONFIRM: len(design.critical),
    }
    return [list(said), list(said.values())]


def _demand(assessment: Assessment) -> str:
    result = assessment.governing
    unit = SYSTEMS[assessment.subject.column.units][result.quantity]
    numbers = (text.figures(number / unit.size) for number in (result.demand, result.resistance) if number is not None)
    return f"{' / '.join(numbers)} {text.unit_text(unit.label)}".strip()


def _area(column: Column, needed: int | XCError) -> str:
    if isinstance(needed, XCError) or not needed:
        return "–"
    area, unit = frp_area(column, needed), AREA_UNITS[column.units]
    if area is None:
        return "needs the length"
    overlap = "" if "overlap" in column.given else ", with no overlap"
    return f"{area / unit.size:.1f} {text.unit_text(unit.label)}{overlap}"


def advice(design: Design) -> list[Remark]:
    """Where the last two plies that a column needs gain next to nothing."""
    needed = design.plies_needed
    if isinstance(needed, XCError) or needed < 4:
        return []
    fewer = Assessment(design.subject.with_plies(needed - 2), design.cases).utilisation
    if fewer > 1 + FUTILE:
        return []
    words = f"{needed - 2} give {fewer:.3f}, and it takes {needed} to pass"
    return [warning(f"more plies do little here: {words}; a larger section may serve better")]


def long_reasons(assessment: Assessment) -> list[Remark]:
    """Why a check did not run, where the table of checks has no room to say."""
    return [scope(f"{check}: {why}") for check, why in assessment.omissions if len(why) > CLAUSE_LETTERS]


def attributed(remarks: Sequence[Remark], assessment: Assessment) -> list[Remark]:
    """A note on one or two checks starts with their names: a column may be short along h, and slender along b."""
    general = {remark for said in assessment.said.values() for remark in said}
    others, of_checks = list[Remark](), dict[str, list[str]]()
    for remark in remarks:
        checks = [result.check for result in assessment.worst_of_each if remark in result.remarks]
        if remark.severity is Severity.NOTE and remark not in general and 1 <= len(checks) <= 2:
            of_checks.setdefault(", and ".join(checks), []).append(remark.text)
        else:
            others.append(remark)
    return others + [note(f"{checks}: {'; '.join(texts)}") for checks, texts in of_checks.items()]


def before(design: Design) -> Rows:
    """Each check without the wrap, at the load case that governs it with the wrap."""
    rows: Rows = [["check", "resistance", "utilisation"]]
    for result in design.after.worst_of_each:
        same = [one for one in design.before.results if one.check == result.check and one.case is result.case]
        if same:
            bare = max(same, key=lambda one: one.utilisation)
            limit = (
                "" if bare.resistance is None else shown(bare.resistance, bare.quantity, design.subject.column.units)
            )
            rows.append([bare.check, limit, bare.utilisation])
    return rows


def by_plies(design: Design, most: int) -> Rows:
    """The greatest utilisation with each number of plies: in rotation, and in the checks of forces."""
    rows: Rows = [["plies", "rotation", "forces"]]
    for plies in range(most + 1):
        results = Assessment(design.subject.with_plies(plies), design.cases).results
        kinds = (
            [one.utilisation for one in results if (one.quantity is RATIO) == is_turn] for is_turn in (True, False)
        )
        rows.append([plies, *(max(ratios) if ratios else "" for ratios in kinds)])
    return rows


def cases(assessment: Assessment) -> Rows:
    rows: Rows = [["case", "check", "utilisation", "verdict"]]
    for case, result in zip(assessment.cases, assessment.worst_by_case, strict=True):
        found = ["", "", NOT_CHECKED] if result is None else [result.check, result.utilisation, result.verdict]
        rows.append([case.name, *found])
    return rows


def warnings(remarks: Sequence[Remark], room: float, rows: int) -> list[str]:
    """Whole warnings only, and then a count of the rest."""
    warned = [remark for remark in _worth_listing(remarks) if remark.severity <= Severity.WARNING]
    lines: list[str] = []
    for at, remark in enumerate(warned):
        own, left = bullet(str(remark) if remark.severity is Severity.CONFIRM else remark.text, room), len(warned) - at
        if len(lines) + len(own) > rows - (left > 1):
            return [*lines, f"• … and {left} more, in the notes at the end."]
        lines += own
    return lines


def notes(remarks: Sequence[Remark], room: float) -> list[str]:
    """Every remark: each warning on a line of its own, and the rest run together."""
    listed = _worth_listing(remarks)
    warned = [remark for remark in listed if remark.severity <= Severity.WARNING]
    others = " ".join(f"{text.sentence(remark.text)}." for remark in listed if remark not in warned)
    return [line for one in warned for line in bullet(str(one), room)] + text.wrapped(others, room)


def _worth_listing(remarks: Sequence[Remark]) -> list[Remark]:
    """The summary says what governs. What would help comes first."""
    listed = (remark for remark in remarks if remark.code is not Code.GOVERNS)
    return sorted(listed, key=lambda remark: remark.code is not Code.NO_WRAP_IS_ENOUGH)


def bullet(words: str, room: float) -> list[str]:
    first, *rest = text.wrapped(f"{text.sentence(words)}.", room - text.width_of("• "))
    return [f"• {first}", *(f"  {line}" for line in rest)]


def cut(lines: list[str], rows: int) -> list[str]:
    return lines if len(lines) <= rows else [*lines[: rows - 1], "… and more: the report gives them all."]


def side_by_side(columns: Mapping[str, list[Any]]) -> Rows:
    """A table of columns that differ in length."""
    return [list(columns), *map(list, zip_longest(*columns.values(), fillvalue=""))]
