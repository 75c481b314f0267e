"""A column's confined concrete, through a bounded cache: several functions share one solve."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache
from math import isfinite
from typing import Any

from xlconfine.building.cache import registered
from xlconfine.errors import NOT_FINITE, LimitError
from xlconfine.inputs.fields import FIELDS
from xlconfine.inputs.units import heading, shown
from xlconfine.member.column import Column
from xlconfine.models.result import Confinement, Model
from xlconfine.models.working import Working
from xlconfine.quantity import Quantity
from xlconfine.remarks import Code, Remark, note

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


@registered
@lru_cache(maxsize=512)
def solve(column: Column, model: Model) -> Solved:
    working = Working()
    result = model.confine(column, working)
    if not isfinite(result.fl + result.fcc + result.ecc + result.fcu + result.ecu):
        raise LimitError(NOT_FINITE)
    return Solved(column, model, result, working)


def ignored_note(given: Iterable[str], model: Model, used: Iterable[str], ignored: Iterable[str]) -> list[Remark]:
    """A note on the fields that were given and play no part. `ignored` are those of `used` that play none here."""
    unused = set(given) - (model.uses.union(used) - set(ignored)) - _NEVER_IGNORED
    names = ", ".join(name for name in FIELDS if name in unused)
    return [note(f"{model.name} ignores {names}", Code.IGNORED)] if unused else []
