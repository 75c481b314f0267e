"""A column's confined concrete, through a bounded cache: several functions share one solve."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import lru_cache
from math import isfinite
from typing import Any

from xlconfine.checks.assumptions import with_critical
from xlconfine.checks.guide import Guide
from xlconfine.checks.plies import Design, NoWrapIsEnough
from xlconfine.checks.subject import Subject
from xlconfine.errors import NOT_FINITE, LimitError, XCError
from xlconfine.inputs.fields import FIELDS
from xlconfine.inputs.loads.loading import Loading
from xlconfine.inputs.units import heading, shown
from xlconfine.member.column import Column
from xlconfine.models.result import Confinement, Model
from xlconfine.models.working import Working
from xlconfine.quantity import Quantity
from xlconfine.remarks import Code, Remark, Status, note, warning

_NEVER_IGNORED = frozenset({"model", "units", "ply_basis"})


@dataclass(frozen=True, eq=False)
class Solved:
    """One column under one model."""

    column: Column
    model: Model
    confinement: Confinement
    working: Working

    def shown(self, value: Any, quantity: Quantity) -> Any:
        return shown(value, quantity, self.column.units)

    def heading(self, name: str, quantity: Quantity) -> str:
        return heading(name, quantity, self.column.units)


@lru_cache(maxsize=512)
def solve(column: Column, model: Model) -> Solved:
    working = Working()
    result = model.confine(column, working)
    if not isfinite(result.fl + result.fcc + result.ecc + result.fcu + result.ecu):
        raise LimitError(NOT_FINITE)
    return Solved(column, model, result, working)


@lru_cache(maxsize=32)
def subject_of(column: Column, guide: Guide) -> Subject:
    """So that the functions of one sheet share the column's diagrams."""
    return Subject(column, guide)


def design_of(column: Column, guide: Guide, loading: Loading) -> Design:
    """Raises where anything that a verdict needs is in doubt."""
    loading.need_certain()
    return Design(subject_of(column, guide), loading.cases, loading.assumptions)


def ignored_note(given: Iterable[str], model: Model, used: Iterable[str], ignored: Iterable[str]) -> list[Remark]:
    """On the fields that were given and play no part. `ignored` are those of `used` that have none for this column."""
    unused = set(given) - (model.uses.union(used) - set(ignored)) - _NEVER_IGNORED
    names = ", ".join(name for name in FIELDS if name in unused)
    return [note(f"{model.name} ignores {names}", Code.IGNORED)] if unused else []


def verdict_status(design: Design, read: Sequence[Remark]) -> Status:
    """Of a column's verdict. `read` are the remarks from reading its inputs."""
    column, guide, needed = design.subject.column, design.subject.guide, design.plies_needed
    remarks = list(read)
    if isinstance(needed, XCError):
        remarks.insert(
            0, warning(str(needed), Code.NO_WRAP_IS_ENOUGH if isinstance(needed, NoWrapIsEnough) else Code.INPUT)
        )
    if column.is_wrapped and "plies" not in column.given:
        remarks.append(note("plies is empty, so 1 is taken", Code.INPUT))
    given = {*column.given, *(name for case in design.cases for name in case.entered)} - {"torsion"}
    remarks += ignored_note(given, guide.model, guide.reads, design.after.ignored)
    is_named = isinstance(needed, NoWrapIsEnough) and needed.check == design.after.governing.check
    return design.after.status(with_critical(design.critical, remarks), names_governing=not is_named)
