"""Stage 4: each cell as a value in N and mm, with compression positive. No text is edited from here on."""

from collections.abc import Iterator, Sequence
from itertools import chain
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
    read_number,
    read_plain_numbers,
    read_value,
    visible,
)
from xlconfine.member.field import Field

__all__ = ["AXIAL_LOADS", "Numbers", "read_numbers"]

AXIAL_LOADS = ("N", "N_dead", "N_live")


def read_numbers(headings: Headings, length: int) -> Numbers:
    """The values of a table of `length` rows. A cell that cannot be read is None, with a diagnostic for its row."""
    given, settings = headings.given, headings.settings
    found = Numbers(settings.mark or _decimal_mark_under(headings))
    found.systems = _choice_of_each_row(given.get("units"), settings.units or "SI", length, found)
    found.signs = _choice_of_each_row(given.get("compression"), settings.compression, length, found)
    for heading in headings.each:
        if heading.meaning in ROLES:
            found.names[heading.meaning] = _texts(heading.entry.cells)
        elif heading.meaning in FIELDS and heading.meaning not in ("units", "compression"):
            found.values[heading.meaning] = _values(heading, FIELDS[heading.meaning], found)
    if "units" in given or settings.units:
        cells = given["units"].entry.cells if "units" in given else [None] * length
        pairs = zip(found.systems, cells, strict=True)
        found.values["units"] = [None if is_absent(cell) and not settings.units else system for system, cell in pairs]
    if "Di" in found.values:
        found.values["Di"] = [size or None for size in found.values["Di"]]
    found.diagnostics += _dashes_for_plies(given)
    read_notation(headings, found)
    return found


def _decimal_mark_under(headings: Headings) -> str | None:
    with_text = [one for one in headings.each if str in map(type, one.entry.cells) and one.field and one.field.quantity]
    return decimal_mark(chain.from_iterable(one.entry.values for one in with_text)) if with_text else None


def _texts(cells: Sequence[Any]) -> list[str]:
    known = {cell: "" if is_absent(cell) else visible(as_text(cell)).strip() for cell in set(cells)}
    return [known[cell] for cell in cells]


def _choice_of_each_row(heading: Heading | None, default: Any, length: int, found: Numbers) -> list[Any]:
    if heading is None:
        return [default] * length
    choices = [None] * length
    _read_the_rest(choices, heading, FIELDS[heading.meaning], found, ["SI"] * length, [None] * length)
    return [choice or default for choice in choices]


def _values(heading: Heading, field: Field, found: Numbers) -> list[Any]:
    """The field's value in each row: the plain numbers all at once, and then any other cells one by one."""
    cells, systems = heading.entry.cells, found.systems
    signs: list[str | None] = found.signs if field.name in AXIAL_LOADS else [None] * len(cells)
    negatives = signs.count("negative")
    are_rows_alike = len(set(systems)) == 1 and negatives in (0, len(cells))
    values: list[Any]
    if field.quantity is not None and not field.is_list and are_rows_alike:
        unit = SYSTEMS[systems[0]][field.quantity] if heading.unit is None or heading.unit is PLAIN else heading.unit
        values = read_plain_numbers(field, cells, unit, found.mark, -1.0 if negatives else 1.0)
    else:
        values = [None] * len(cells)
    if None in values:
        _read_the_rest(values, heading, field, found, systems, signs)
    return values


def _read_the_rest(
    values: list[Any], heading: Heading, field: Field, found: Numbers, systems: list[str], signs: list[str | None]
) -> None:
    """Fills in the `values` that are None. Cells that are alike are read once."""
    known: dict[tuple[Any, ...], tuple[Any, Diagnostic | None]] = {}
    for row, cell in enumerate(heading.entry.cells):
        if cell is None or values[row] is not None:
            continue
        sign = -1.0 if signs[row] == "negative" else 1.0
        if (same := (type(cell), cell, systems[row], sign)) not in known:  # TRUE and 1 are equal in Python
            known[same] = _value(heading, field, cell, systems[row], sign, found.mark)
        values[row], diagnostic = known[same]
        if diagnostic is not None:
            found.diagnostics.append(diagnostic._replace(row=row))


def _value(
    heading: Heading, field: Field, cell: Any, system: str, sign: float, mark: str | None
) -> tuple[Any, Diagnostic | None]:
    """The value of one cell, and whatever must be said of it."""
    if is_absent(cell) or (field.name in IN_NOTATION and is_notation(cell)):
        return None, None
    unit = None if heading.unit is PLAIN else heading.unit
    try:
        if sign > 0:
            value = read_value(field, cell, unit, system, mark)
        else:
            value = read_number(field, cell, unit, system, mark, sign)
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
