"""Sections, bars, ties and concrete classes as drawings write them. Each reader gives None for other text."""

import re
import unicodedata
from typing import NamedTuple

from xlconfine.inputs.values import looks_numeric, visible
from xlconfine.quantity import INCH

# Nominal diameters in mm: ASTM A615 in inch-pound sizes, and CSA G30.18.
_US_BARS = {3: 0.375, 4: 0.5, 5: 0.625, 6: 0.75, 7: 0.875, 8: 1.0, 9: 1.128, 10: 1.27, 11: 1.41, 14: 1.693, 18: 2.257}
_CANADIAN_BARS = {10: 11.3, 15: 16.0, 20: 19.5, 25: 25.2, 30: 29.9, 35: 35.7, 45: 43.7, 55: 56.4}

_ROUND = r"(?:[Øø⌀∅φΦϕфФ]|dia\.?|fi|phi)"
_NUMBER = r"\d+(?:[.,]\d+)?"
_UNIT = r"""(?:mm|cm|m|in\.?|inch(?:es)?|ft|мм|см|")"""
_LENGTH = rf"""(?:\d+'(?:\s*-?\s*\d+(?: \d+/\d+)?")?|\d+ \d+/\d+\s*{_UNIT}?|{_NUMBER}\s*{_UNIT}?)"""
_INCHES = r"(?:[1357]/[248]|1(?: [1357]/[248])?)"  # of a bar, as in Ø3/4"
# The letter before a diameter in mm tells the kind of steel: T, H, Y, B and R; N, HA, D and DB.
_BAR = (
    rf"(?:(?:#|no\.?)\s*(?P<us>\d+)|(?P<canadian>\d\d)(?-i:M)\b|{_ROUND}\s*(?P<inches>{_INCHES})\""
    rf"|(?:{_ROUND}|ha|db|[thybrnd])\s*(?!{_INCHES}\")(?P<mm>{_NUMBER})(?:\s*mm)?"
    rf"|(?<![\d.,])(?P<plain>{_NUMBER})\s*(?:mm\s*{_ROUND}?|{_ROUND}))"
)
_BARS = rf"\(?(?P<count>\d+)\)?\s*(?:nos?\.?\s*(?=\D|\d+\s*(?:mm|{_ROUND})))?[-x×]?\s*{_BAR}(?:\s*bars)?"
_TIES = (
    rf"(?:{_BAR}|(?P<bare>{_NUMBER})(?=\s*@))\s*(?:ties|links|hoops|stirrups)?"
    rf"\s*(?:@|/|-|at|c/|e\s*=|s\s*=)\s*(?P<spacing>{_LENGTH})"
    r"\s*(?:c/c|o\.?c\.?|crs\.?|ctrs\.?|cc)?"
)
_RECTANGLE = rf"[^\W\d]{{0,6}}[\s_-]*({_LENGTH})\s*(?:[x×х*/]|by)\s*({_LENGTH})"
_CIRCLE = rf"(?:{_ROUND}|d)\s*=?\s*({_LENGTH})|({_LENGTH})\s*{_ROUND}"
_CLASS = r"[CС]\s*(\d{1,3})\s*/\s*(\d{2,3})"
_CUBE_GRADE = r"(?:[CMBKСМВ]|Rck|fcu)[\s=-]*\d{2,3}"


class Bar(NamedTuple):
    diameter: float  # mm
    us_size: int | None = None


class Bars(NamedTuple):
    total: int
    bar: Bar


class Ties(NamedTuple):
    bar: Bar
    spacing: str  # as it was typed


def is_notation(cell: object) -> bool:
    """Whether it is text with a digit, and no number."""
    return type(cell) is str and not looks_numeric(cell) and any(map(str.isdigit, cell))


def _match(pattern: str, cell: object) -> re.Match[str] | None:
    """The match of a whole cell. The patterns are slow to compile, so that waits until a table needs one."""
    return re.fullmatch(pattern, _tidy(cell), re.IGNORECASE)


def _tidy(cell: object) -> str:
    if not isinstance(cell, str):
        return ""
    text = unicodedata.normalize("NFKC", visible(cell)).strip()
    return re.sub("''|′′|[”“]", '"', text).translate(str.maketrans("′’–−", "''--"))


def _bar(match: re.Match[str]) -> Bar | None:
    parts = match.groupdict()
    if size := parts["us"]:
        return Bar(_US_BARS[int(size)] * INCH, int(size)) if int(size) in _US_BARS else None
    if size := parts["canadian"]:
        return Bar(_CANADIAN_BARS[int(size)]) if int(size) in _CANADIAN_BARS else None
    if size := parts["inches"]:
        fractions = (part.partition("/") for part in size.split())
        return Bar(sum(int(top) / int(bottom or 1) for top, _, bottom in fractions) * INCH)
    return Bar(float((parts["mm"] or parts["plain"] or parts["bare"]).replace(",", ".")))


def read_bar(cell: object) -> Bar | None:
    """The bar in `T20`, `Ø16`, `#8` or `20M`."""
    match = _match(_BAR, cell)
    return _bar(match) if match else None


def read_bars(cell: object) -> Bars | None:
    """The bars in `8T20`, `4Ø16` or `8-#8`."""
    match = _match(_BARS, cell)
    if match is None or match.end("count") in (match.start("canadian"), match.start("plain")):
        return None
    bar = _bar(match)
    return Bars(int(match["count"]), bar) if bar else None


def read_ties(cell: object) -> Ties | None:
    """The ties in `T8@150`, `Ø8/15 cm` or `#4 @ 12"`."""
    match = _match(_TIES, cell)
    return Ties(bar, match["spacing"].strip()) if match and (bar := _bar(match)) else None


def read_section(cell: object) -> tuple[str, ...] | None:
    """The two sides in `400x250`, or the one diameter in `Ø500`, as typed. A unit at the end is for both sides."""
    if match := _match(_CIRCLE, cell):
        return ((match[1] or match[2]).strip(),)
    if (match := _match(_RECTANGLE, cell)) is None:
        return None
    first, second = match[1].strip(), match[2].strip()
    unit = re.search(rf"{_UNIT}$", second, re.IGNORECASE)
    return f"{first} {unit[0]}" if unit and first[-1].isdigit() else first, second


def read_class(cell: object) -> float | None:
    """The characteristic cylinder strength in `C25/30`, in MPa. The second number is that of cubes."""
    match = _match(_CLASS, cell)
    return float(match[1]) if match and 1.05 < int(match[2]) / max(int(match[1]), 1) < 1.35 else None


def is_grade(cell: object) -> bool:
    """Whether it is like `C30`, `M25` or `Rck 30`: a cube strength in most countries, but not in all."""
    return _match(_CUBE_GRADE, cell) is not None
