"""Load cases made quickly. A frozen dataclass is slow to construct, and a building has thousands, each made often."""

import dataclasses
from collections.abc import Collection, Mapping
from operator import attrgetter
from typing import Any

from xlconfine.inputs.senses import FORCE_OF
from xlconfine.member.load_case import NO_LOAD, LoadCase

_ATTRIBUTES = [attribute.name for attribute in dataclasses.fields(LoadCase)]
_VALUES_OF = attrgetter(*_ATTRIBUTES)
_DEFAULTS = _VALUES_OF(NO_LOAD)
_SETTERS = [getattr(LoadCase, name).__set__ for name in _ATTRIBUTES]
_PLACE_OF_FIELD = {"M" if name == "Mx" else name: place for place, name in enumerate(_ATTRIBUTES)}


def load_case(entered: Mapping[str, Any], name: str) -> LoadCase:
    """The case that `LoadCase.of` gives."""
    values = list(_DEFAULTS)
    values[_PLACE_OF_FIELD["name"]] = name
    for field, value in entered.items():
        values[_PLACE_OF_FIELD[field]] = value
    return _with_values(values)


def scaled(case: LoadCase, factor: float, fields: Collection[str] = FORCE_OF.keys()) -> LoadCase:
    """The case with these fields times `factor`.

    It is always a new object, even where nothing changes: a case that is the same object is not checked again.
    """
    values = list(_VALUES_OF(case))
    for field in fields:
        if values[place := _PLACE_OF_FIELD[field]] is not None:
            values[place] *= factor
    return _with_values(values)


def _with_values(values: list[Any]) -> LoadCase:
    case = object.__new__(LoadCase)
    for set_slot, value in zip(_SETTERS, values, strict=True):
        set_slot(case, value)
    return case
