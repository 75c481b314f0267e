"""Stage 4: each cell as a value in N and mm, with compression positive. No text is edited from here on."""

from collections.abc import Iterator, Sequence
from math import isfinite
from typing import Any

from xlconfine.errors import XCError
from xlconfine.inputs.diagnostics import Diagnostic, Effect, Topic, fault, unreadable
from xlconfine.inputs.fields import FIELDS, MEMBER_CHECK_FIELDS
from xlconfine.inputs.headings import Heading, Headings
from xlconfine.inputs.meanings import ROLES
from xlconfine.inputs.notation import is_notation
from xlconfine.inputs.numbers.drawing import IN_NOTATION, read_notation
from xlconfine.inputs.numbers.found import Numbers
from xlconfine.inputs.units import PLAIN, SYSTEMS
from xlconfine.inputs.values import (
    as_text,
    decimal_mark,
    is_absent,
    is_dash,
    is_usual,
    least_strain,
    read_number,
    read_value,
    usual_bounds,
    visible,
)
from xlconfine.member.field import Field
from xlconfine.quantity import STRAIN

__all__ = ["AXIAL_LOADS", "Numbers", "read_numbers"]

AXIAL_LOADS = ("N", "N_dead", "N_live")


def read_numbers(headings: Headings, length: int) -> Numbers:
    """A cell that cannot be read is None, with a diagnostic for its row."""
    given, settings = headings.given, headings.settings
    numeric = [heading for heading in headings.each if heading.field and heading.field.quantity]
    texts = (cell for one in numeric if str in map(type, one.entry.cells) for cell in one.entry.values)
    found = Numbers(settings.mark or decimal_mark(texts))
    found.systems = _choices(given.get("units"), settings.units or "SI", length, found)
    found.signs = _choices(given.get("compression"), settings.compression, length, found)
    for heading in headings.each:
        if heading.meaning in ROLES:
            found.names[heading.meaning] = _texts(heading.entry.cells)
        elif heading.field and heading.meaning not in ("units", "compression"):
            found.values[heading.meaning] = _values(heading, heading.field, found)
    if "units" in given or settings.units:
        cells = given["units"].entry.cells if "units" in given else [None] * length
        pairs = zip(found.systems, cells, strict=True)
        found.values["units"] = [None if is_absent(cell) and not settings.units else system for system, cell in pairs]
    if "Di" in found.values:
        found.values["Di"] = [size or None for size in found.values["Di"]]
    found.diagnostics += _dashes_for_plies(given)
    read_notation(headings, found)
    return found


def _texts(cells: Sequence[Any]) -> list[str]:
    known = {cell: "" if is_absent(cell) else visible(as_text(cell)).strip() for cell in set(cells)}
    return [known[cell] for cell in cells]


def _choices(heading: Heading | None, default: Any, length: int, found: Numbers) -> list[Any]:
    if heading is None:
        return [default] * length
    return [value or default for value in _one_by_one(heading, FIELDS[heading.meaning], found, ["SI"] * length)]


def _values(heading: Heading, field: Field, found: Numbers) -> list[Any]:
    if field.name in AXIAL_LOADS and "negative" in found.signs:
        return _one_by_one(heading, field, found, found.systems, found.signs)
    return _all_at_once(heading, field, found.systems) or _one_by_one(heading, field, found, found.systems)


def _all_at_once(heading: Heading, field: Field, systems: list[str]) -> list[float] | None:
    """The quick way, where every cell is a plain number within its usual bounds, in one system of units."""
    cells = heading.entry.cells
    if field.quantity is None or field.is_list or set(map(type, cells)) != {float} or len(set(systems)) > 1:
        return None
    unit = SYSTEMS[systems[0]][field.quantity] if heading.unit is None or heading.unit is PLAIN else heading.unit
    values = [cell * unit.size for cell in cells]
    low = max(usual_bounds(field).low, least_strain(unit)) if field.quantity is STRAIN else usual_bounds(field).low
    are_usual = isfinite(sum(values)) and low <= min(values) and max(values) <= field.bounds.high
    return values if are_usual and (not field.whole or all(map(float.is_integer, values))) else None


def _one_by_one(
    heading: Heading, field: Field, found: Numbers, systems: Sequence[str], signs: Sequence[str | None] | None = None
) -> list[Any]:
    """Each cell that differs is read once."""
    known: dict[tuple[Any, ...], tuple[Any, Diagnostic | None]] = {}
    values: list[Any] = []
    for row, cell in enumerate(heading.entry.cells):
        if cell is None:
            values.append(None)
            continue
        sign = -1.0 if signs and signs[row] == "negative" else 1.0
        if (same := (type(cell), cell, systems[row], sign)) not in known:  # TRUE and 1 are equal in Python
            known[same] = _value(heading, field, cell, systems[row], sign, found.mark)
        value, diagnostic = known[same]
        values.append(value)
        if diagnostic is not None:
            found.diagnostics.append(diagnostic._replace(row=row))
    return values


def _value(
    heading: Heading, field: Field, cell: Any, system: str, sign: float, mark: str | None
) -> tuple[Any, Diagnostic | None]:
    if is_absent(cell) or (field.name in IN_NOTATION and is_notation(cell)):
        return None, None
    unit = None if heading.unit is PLAIN else heading.unit
    try:
        value = (
            read_value(field, cell, unit, system, mark)
            if sign > 0
            else read_number(field, cell, unit, system, mark, sign)
        )
    except XCError as error:
        if field.name in MEMBER_CHECK_FIELDS:  # only a check reads it, so other results need not wait for it
            return None, Diagnostic(Topic.BAD_VALUE, Effect.QUESTION, str(error))
        return None, unreadable(error)
    if type(value) is float and not is_usual(field, value):
        text = f"{field.name} is outside its usual range, and is taken as stated"
        return value, Diagnostic(Topic.UNUSUAL_VALUE, Effect.WARNING, text)
    return value, None


def _dashes_for_plies(given: dict[str, Heading]) -> Iterator[Diagnostic]:
    """An empty cell is one ply, which a dash hardly means."""
    if "plies" in given and "tf" in given and str in map(type, given["plies"].entry.cells):
        for row, (plies, tf) in enumerate(zip(given["plies"].entry.cells, given["tf"].entry.cells, strict=True)):
            if is_dash(plies) and not is_absent(tf):
                text = "plies is a dash, and tf is given: type the number of plies, or 0 for no wrap"
                yield fault(Topic.BAD_VALUE, text, row)
