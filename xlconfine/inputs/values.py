"""One cell read as one field: numbers as people type them, choices and lists."""

import datetime
import numbers
import re
import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache
from math import isfinite, nan
from typing import Any

from xlconfine.errors import InputError, LimitError
from xlconfine.inputs.labels import key
from xlconfine.inputs.units import PLAIN, SYSTEMS, Unit, find_unit, fits, unit_examples, unit_for
from xlconfine.member.field import ABOVE_ZERO, SIDE, Bounds, Field
from xlconfine.quantity import ANGLE, LENGTH, RATIO, STRAIN, STRESS

_NUMBER = re.compile(r"([+-]?)\s*((?:\d|[.,]\d)(?:[\d.,]|[ '’]\d{3})*)(?:[eE]([+-]?\d+))?\s*(.*)", re.DOTALL)
_ERROR_CELL = re.compile(r"#(N/A|[A-Z/0_]+[!?])|Err:\d+")
_THREE_DECIMALS = re.compile(r"[1-9]\d{0,2}[.,]\d{3}")
_GROUPED = re.compile(r"[1-9]\d{0,2}([., '’])(?:\d{3}\1)*\d{3}|[1-9]\d?,(?:\d\d,)+\d{3}")
_PLAIN_NUMBER = re.compile(r"-?[0-9]+(?:\.[0-9]+)?")
_INCH_FRACTION = re.compile(r"(?:(\d+)[ -]+)?(\d{1,2})/(2|4|8|16|32)(?!\d)\s*(.*)")
_FEET = re.compile(
    r"""(\d{1,3})\s*(?:['’′]|ft)(?:\s*-?\s*(\d{1,2}(?:\.\d+)?)(?: (\d{1,2})/(2|4|8|16))?\s*(?:"|''|”|′′|in))?"""
)
# Signs that a drawing puts before a number.
_PREFIXES = {"tie_spacing": "@", **dict.fromkeys(("D", "Di", "bar_dia", "tie_dia"), "Øø⌀∅φΦ")}
_SPACES = " \t\r\n\u00a0\u2007\u2009\u202f\u3000"
_SPACES_AND_DASHES = _SPACES + "-–—−"

NO_STORED_VALUE = "#UNCALCULATED!"  # stands for a formula whose result is not in the file
_INCHES = SYSTEMS["US"][LENGTH]
PER_CENT_FORMAT = Unit("%", STRAIN, 1.0)  # such a cell shows 1.5 % and holds 0.015


@dataclass(frozen=True)
class Formatted:
    """A number from a file, with the unit that its cell's format shows."""

    number: float
    unit: Unit

    def __str__(self) -> str:
        return f"{self.number * (100 if self.unit is PER_CENT_FORMAT else 1):.15g} {self.unit.label}"


def is_blank(cell: Any) -> bool:
    return cell is None or (isinstance(cell, str) and not visible(cell).strip(_SPACES))


def is_dash(cell: Any) -> bool:
    """Whether a cell is a dash, by which a schedule says that a field does not apply."""
    return is_absent(cell) and not is_blank(cell)


def is_absent(cell: Any) -> bool:
    """Whether a cell is blank or a dash."""
    return cell is None or (isinstance(cell, str) and not visible(cell).strip(_SPACES_AND_DASHES))


def is_error_cell(cell: Any) -> bool:
    return isinstance(cell, str) and _ERROR_CELL.match(cell.strip()) is not None


def looks_numeric(cell: Any) -> bool:
    if isinstance(cell, str):
        return not cell[:1].isalpha() and (_PLAIN_NUMBER.fullmatch(cell) is not None or _reads_as_number(cell))
    return type(cell) is float or (isinstance(cell, numbers.Number | Formatted) and not isinstance(cell, bool))


@lru_cache(maxsize=4096)
def _reads_as_number(text: str) -> bool:
    text = _tidy(text)
    if _FEET.fullmatch(text):
        return True
    match = _NUMBER.fullmatch(text)
    return match is not None and (not match[4] or find_unit(match[4]) is not None)


def unit_of(cell: Any) -> Unit | None:
    """The unit that a cell carries with its number."""
    if isinstance(cell, Formatted):
        return cell.unit
    if not isinstance(cell, str) or _PLAIN_NUMBER.fullmatch(cell):
        return None
    last = re.split("[;|]", _tidy(cell))[-1].strip()
    return find_unit(last.lstrip("0123456789+-.,'’/ ")) or (_INCHES if _FEET.fullmatch(last) else None)


def as_text(cell: Any) -> str:
    if isinstance(cell, float) and cell.is_integer():
        return str(int(cell))
    return "" if cell is None else str(cell)


def quoted(cell: Any) -> str:
    text = as_text(cell).strip()
    return f"'{text[:37]}...'" if len(text) > 40 else f"'{text}'"


def listed(names: Iterable[object], most: int = 10) -> str:
    """The first few, each once, and a count of the rest."""
    texts = list(dict.fromkeys(map(str, names)))
    rest = f" and {len(texts) - most:,} more" if len(texts) > most else ""
    return ", ".join(texts[:most]) + rest


def visible(text: str) -> str:
    """The text without the marks of direction, soft hyphens and joiners that come with pasting."""
    return text if text.isascii() else "".join(letter for letter in text if unicodedata.category(letter) != "Cf")


def _tidy(text: str) -> str:
    # Superscripts stay as they are: NFKC would turn 10³ into 103.
    plain = (
        "".join(c if c in "⁰¹²³⁴⁵⁶⁷⁸⁹" else unicodedata.normalize("NFKC", c) for c in text)
        if not text.isascii()
        else text
    )
    return visible(plain).strip(_SPACES).lstrip("'").replace("−", "-").replace("–", "-")


def decimal_mark(cells: Iterable[Any]) -> str | None:
    """The decimal mark that these cells' numbers show beyond doubt; 'mixed' if both, None if neither."""
    marks: set[str] = set()
    for cell in cells:
        if isinstance(cell, str) and (("." not in marks and "." in cell) or ("," not in marks and "," in cell)):
            marks.update(_certain_mark(cell))
    return "mixed" if len(marks) > 1 else next(iter(marks), None)


def _certain_mark(text: str) -> list[str]:
    """The decimal mark of a number, if it has one that cannot be a thousands separator."""
    match = _NUMBER.fullmatch(_tidy(text))
    if match and looks_numeric(text) and len(_readings(match[2])) == 1 and not _GROUPED.fullmatch(match[2]):
        return re.findall(r"([.,])\d+$", match[2])
    return []


def _readings(digits: str) -> list[str]:
    """The digits with a decimal point and no grouping: two readings for a form like 1,500."""
    if _THREE_DECIMALS.fullmatch(digits):
        return [digits.replace(",", "."), re.sub(r"\D", "", digits)]
    if _GROUPED.fullmatch(digits):
        return [re.sub(r"\D", "", digits)]
    match = re.fullmatch(r"(.*?)(?:([.,])(\d*))?", digits)
    assert match is not None
    whole, mark, decimals = match.groups("")
    if re.fullmatch(r"\d*", whole) or (_GROUPED.fullmatch(whole) and mark not in whole):
        return [re.sub(r"\D", "", whole) + "." + decimals]
    return []


def read_number(
    field: Field, cell: Any, unit: Unit | None, system: str, mark: str | None = None, sign: float = 1.0
) -> float:
    """A number in N and mm, times `sign`. A unit in the cell outranks `unit`, the heading's, and that the system's."""
    assert field.quantity is not None
    is_in_label = unit not in (None, PLAIN)
    typed, unit = as_typed(field, cell, unit or SYSTEMS[system][field.quantity], mark)
    if not isfinite(typed):
        raise InputError(f"{field.name} is not a finite number: type the number")
    typed = sign * typed + 0.0  # which leaves no negative zero
    value = typed * unit.size
    if not is_usual(field, value):
        is_in_cell = unit_of(cell) not in (None, PLAIN)
        low, high = _stated_bounds(field, is_in_cell) if is_in_cell or is_in_label else usual_bounds(field)[:2]
        if not (isfinite(value) and low <= value <= high):
            raise _out_of_bounds(field, typed, unit, is_in_cell or is_in_label)
    if unit.size < 1 and field.quantity is STRAIN and 0 < value < least_strain(unit):
        raise LimitError(
            f"{field.name} = {typed:g} {unit.label} is a strain of only {value:g}: "
            f"if the cell holds a plain ratio or has a per cent format, take {unit.label} off the label"
        )
    if field.whole and not value.is_integer():
        raise LimitError(f"{field.name} = {typed:g} is not a whole number: give a count")
    return value


def read_plain_numbers(
    field: Field, cells: Iterable[Any], unit: Unit, mark: str | None, sign: float = 1.0
) -> list[float | None]:
    """What `read_number` gives for each plain number within the usual bounds, and None for any other cell.

    It is the quick way through a long column. It refuses nothing: each cell that it leaves goes to `read_number`.
    """
    bounds, size = usual_bounds(field), unit.size
    low = max(bounds.low, least_strain(unit)) if field.quantity is STRAIN else bounds.low
    high, is_count = bounds.high, field.whole
    values: list[float | None] = []
    for cell in cells:
        typed = cell if type(cell) is float else _plain_number(cell, mark)
        value = nan if typed is None else (sign * typed + 0.0) * size
        is_sound = low <= value <= high and isfinite(value) and (not is_count or value.is_integer())
        values.append(value if is_sound else None)
    return values


def _plain_number(cell: Any, mark: str | None) -> float | None:
    """The number in text that holds nothing else and has only one reading, as '1.5' has and '1.500' may not."""
    if isinstance(cell, str) and _PLAIN_NUMBER.fullmatch(cell) and (mark == "." or not _THREE_DECIMALS.search(cell)):
        return float(cell)
    return None


def usual_bounds(field: Field) -> Bounds:
    return field.bounds._replace(low=5.0, if_low=SIDE.if_low) if field.name == "cover" else field.bounds


def is_usual(field: Field, value: float) -> bool:
    """Whether a value is within its usual bounds. A cover may be nothing, but not next to nothing."""
    bounds = usual_bounds(field)
    return isfinite(value) and (bounds.low <= value <= bounds.high or value == field.bounds.low)


def _stated_bounds(field: Field, is_in_cell: bool) -> tuple[float, float]:
    """The bounds that only guard against a slip of the unit give way to a unit that is stated.

    A label's unit may have been printed before the value was typed, so it lets in only values on the small side:
    210 under 'fco [MPa]' is far more often in kgf/cm2 than not.
    """
    low, high, if_low, if_high = usual_bounds(field)[:4]
    if field.quantity in (RATIO, ANGLE):
        return low, high
    return (
        low / (10 if is_in_cell else 2) if if_low and low > 0 else low,
        high * 2 if if_high and is_in_cell else high,
    )


def least_strain(unit: Unit) -> float:
    """The strain under which a value in this unit is more likely a plain ratio under the wrong label."""
    return 1e-3 if unit.label == "%" else 5e-4


def as_typed(field: Field, cell: Any, unit: Unit, mark: str | None) -> tuple[float, Unit]:
    """A cell's number, and its own unit or else `unit`."""
    if (number := _plain_number(cell, mark)) is not None:
        return number, unit
    if isinstance(cell, str):
        return _read_text(field, cell, unit, mark)
    if isinstance(cell, Formatted):
        need_fit(field, cell.unit)
        return float(cell.number), PLAIN if cell.unit is PER_CENT_FORMAT else cell.unit
    if isinstance(cell, numbers.Number) and not isinstance(cell, bool | complex):
        return float(cell), unit  # type: ignore[arg-type]
    if isinstance(cell, datetime.date | datetime.time | datetime.timedelta):
        raise InputError(f"{field.name} is a date or time, not a number: format the cell as General, and type it again")
    raise InputError(f"{field.name} is {quoted(cell).upper()}, not a number: type the number")


def refuse_error_cell(field: Field, cell: Any) -> None:
    if cell == NO_STORED_VALUE:
        raise InputError(
            f"{field.name} is a formula with no stored value: open the workbook, recalculate it and save it"
        )
    if is_error_cell(cell):
        raise InputError(f"{field.name} holds the error {cell.split()[0]}: correct that cell")


def _read_text(field: Field, cell: str, unit: Unit, mark: str | None) -> tuple[float, Unit]:
    """The number and unit in text such as '1 500,5', '40 cm' or '3/4 in'. Raises for text that is no number."""
    refuse_error_cell(field, cell)
    text = _tidy(cell).lstrip(_PREFIXES.get(field.name, "")).lstrip()
    if inches := _feet_and_inches(text) or _fraction_of_inch(text, unit):
        need_fit(field, inches[1])
        return inches
    match = _NUMBER.fullmatch(text)
    readings = _readings(match[2]) if match else []
    own_unit = _unit_after_number(field, match[4], unit) if match else None
    if match is None or not readings or own_unit is None:
        fix = "leave the cell empty if it does not apply" if is_dash(cell) else "type the number"
        words = "".join(f", or '{option}'" for option in field.options)
        raise InputError(f"{field.name} is {quoted(cell)}, not a number: {fix}{words}")
    need_fit(field, own_unit)
    sign, digits, exponent, _ = match.groups()
    candidates = [float(f"{sign}{reading}e{exponent or 0}") for reading in readings]
    if len(candidates) == 2 and not exponent:
        return _settle(field, cell, candidates, "," if "," in digits else ".", own_unit, mark), own_unit
    return candidates[0], own_unit


def _feet_and_inches(text: str) -> tuple[float, Unit] | None:
    """The inches in a length such as 9'-6" or 9 ft 6 1/2 in."""
    match = _FEET.fullmatch(text)
    if match is None or text.endswith("ft") or float(match[2] or 0) >= 12:
        return None
    feet, inches, top, bottom = match.groups()
    return 12 * float(feet) + float(inches or 0) + int(top or 0) / int(bottom or 1), _INCHES


def _fraction_of_inch(text: str, unit: Unit) -> tuple[float, Unit] | None:
    """The inches in '1 1/2 in', or in '3/4' where `unit` is the inch."""
    if (match := _INCH_FRACTION.fullmatch(text)) is None:
        return None
    whole, top, bottom, tail = match.groups("0")
    inch = find_unit(tail) if tail else unit
    if inch is None or inch.label != "in" or int(top) >= int(bottom):
        return None
    return float(whole) + int(top) / int(bottom), inch


def _unit_after_number(field: Field, tail: str, unit: Unit) -> Unit | None:
    """The unit that follows a number, or `unit` if nothing does; None if what follows is not surely a unit."""
    if not tail:
        return unit
    own = unit_for(field.name, find_unit(tail))
    if own is PLAIN:
        return own if tail[0].isalpha() else None  # '300-' is no number
    if tail in "kK" and not unit.is_us:  # '2k' may be 2000
        return None
    return own


def _settle(field: Field, cell: str, candidates: list[float], separator: str, unit: Unit, mark: str | None) -> float:
    """Choose between 1.5 and 1500 for text like '1,500': by the other numbers, or else by the bounds."""
    decimal, grouped = candidates
    if mark in (".", ","):
        return decimal if mark == separator else grouped
    possible = [value for value in candidates if field.bounds.low <= value * unit.size <= field.bounds.high]
    may_be_psi = possible == [decimal] and separator == "," and field.quantity is STRESS  # 4,000 is not 4 MPa
    if len(possible) < 2 and not may_be_psi:
        return possible[0] if possible else decimal
    raise InputError(
        f"{field.name} is {quoted(cell)}, which could be {decimal:g} or {grouped:g}: "
        "type it as a number, or with no thousands separator and more or fewer than three decimals"
    )


def need_fit(field: Field, unit: Unit) -> None:
    if field.quantity is not None and not fits(unit, field.quantity):
        usual = SYSTEMS["SI"][field.quantity].label
        fix = "it is a plain number" if usual == "-" else f"write its unit as {unit_examples(field.quantity)}"
        raise InputError(f"{field.name} cannot be in {'no unit' if unit is PLAIN else unit.label}: {fix}")


def _out_of_bounds(field: Field, typed: float, unit: Unit, is_stated: bool) -> LimitError:
    bounds, label = usual_bounds(field), "" if unit is PLAIN else f" {unit.label}"
    if typed <= 0 and field.bounds.low >= ABOVE_ZERO:
        return LimitError(
            f"{field.name} = {typed:g} must be above zero: correct it, or leave it empty if it does not apply"
        )
    is_low = typed * unit.size < bounds.low
    side, limit, slip = ("under", bounds.low, bounds.if_low) if is_low else ("over", bounds.high, bounds.if_high)
    low, high = _stated_bounds(field, is_in_cell=True)
    if not slip.endswith("?"):
        fix = slip or "correct it"
    elif not is_stated:
        fix = f"{slip} Convert it, or give its unit"
    elif low <= typed * unit.size <= high:
        fix = f"{slip} Convert it, or if it is right type {typed:g}{label} in the cell"
    else:
        fix = f"{slip} Convert it, or correct its unit"
    return LimitError(f"{field.name} = {typed:g}{label} is {side} {limit / unit.size:.6g}{label}: {fix}")


def find_choice(field: Field, cell: Any) -> Any:
    """The value of the choice that a cell spells, or None."""
    text = as_text(cell)
    if text in field.choices:
        return field.choices[text]
    if is_error_cell(cell) or (looks_numeric(cell) and text not in ("0", "1")):
        return None
    wanted = key(text)
    return next((value for spelling, value in field.choices.items() if key(spelling) == wanted), None)


def read_value(field: Field, cell: Any, unit: Unit | None, system: str, mark: str | None = None) -> Any:
    """Any field's value, from a cell that is not blank."""
    if field.choices and (choice := find_choice(field, cell)) is not None:
        return choice
    if field.is_list:
        parts = split_list(cell)
        if not any(map(unit_of, parts[:-1])):  # in '5; 25; 45 cm' the unit is for all
            unit = unit_of(parts[-1]) or unit
        if unit is not None:
            need_fit(field, unit)
        return tuple(read_number(field, part, unit, system, mark) for part in parts)
    if field.quantity is not None:
        return read_number(field, cell, unit, system, mark)
    refuse_error_cell(field, cell)
    if field.choices:
        raise InputError(f"{field.name} is {quoted(cell)}: use one of {', '.join(field.options)}")
    return as_text(cell)


def split_list(cell: Any) -> list[Any]:
    """The numbers of a list in one cell. A comma parts them only with a space after it."""
    if not isinstance(cell, str):
        return list(cell) if isinstance(cell, tuple) else [cell]
    return [part for part in re.split(r";|\||,\s", cell) if part.strip()] or [cell]


def are_zeros(cells: Iterable[Any]) -> bool:
    return not any(is_error_cell(cell) or re.search("[1-9]", as_text(cell)) for cell in cells)


def are_counts(cells: Iterable[Any]) -> bool:
    return all(as_text(cell).strip() in map(str, range(21)) for cell in cells)


def leading_numbers(cells: Iterable[Any]) -> list[float]:
    """The number with which each cell starts, as typed and whatever its unit."""
    matches = (re.match(r"\s*\d+([.,]\d+)?", str(cell)) for cell in cells)
    return [float(match[0].replace(",", ".")) for match in matches if match]
