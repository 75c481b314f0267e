"""Symbols, equations and numbers as plain text that reads like print, and its width in a cell."""

import re
from collections.abc import Callable, Iterable, Sequence
from functools import lru_cache
from itertools import accumulate, zip_longest
from math import floor, log10

from xlconfine.models.working import SYMBOL

_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_WORDS = {"sqrt": "√", "pi": "π"}
_SIGNS = {"<=": "≤", ">=": "≥", "-": "−"}
# Arial's widths, in ems, by class of letter. Any other is as wide as a digit.
_EMS = {
    letter: width
    for letters, width in (
        ("ijl'′|", 0.23),
        (" .,:;!/ftI[]", 0.28),
        ("r()-·²³⁴*", 0.34),
        ("ckszvxyJεκλρ^", 0.5),
        ("=+−×<>≤≥FTZ", 0.6),
        ("ABEKPSVXY&φ", 0.67),
        ("CDGHNOQRUwπψØ", 0.74),
        ("mMW%@", 0.87),
    )
    for letter in letters
}


@lru_cache(maxsize=8192)
def width_of(text: str, size: float = 9) -> float:
    """In pixels, with a little to spare."""
    return 1.03 * size * 4 / 3 * sum(_EMS.get(letter, 0.56 if letter < "\u2e80" else 1.0) for letter in text)


def flowed(pieces: Iterable[str], room: float, size: float = 9) -> list[str]:
    """Lines no wider than `room` pixels, broken only between the pieces."""
    lines: list[str] = []
    for piece in pieces:
        if lines and width_of(f"{lines[-1]} {piece}", size) <= room:
            lines[-1] += f" {piece}"
        else:
            lines.append(piece)
    return lines


def wrapped(text: str, room: float, size: float = 9) -> list[str]:
    return [text] if width_of(text, size) <= room else flowed(text.split(" "), room, size)


def in_columns(rows: Sequence[Sequence[str]], room: float) -> list[str]:
    """Each cell ends at the right edge of its column, as nearly as spaces allow."""
    widths = [max(map(width_of, column)) for column in zip_longest(*rows, fillvalue="")]
    gap = max(room - sum(widths), 0) / len(widths)
    lines = []
    for row in rows:
        line = ""
        for cell, edge in zip(row, accumulate(width + gap for width in widths), strict=False):
            line += " " * max(int((edge - width_of(line + cell)) / width_of(" ")), 1) + cell
        lines.append(line)
    return lines


def shortened(text: str, room: float) -> str:
    """Without as many of its last clauses as it takes to fit, or else with only its first."""
    while width_of(text) > room and ", " in text:
        text = text.rpartition(", ")[0]
    return text


def sentence(text: str) -> str:
    """A field's name, such as fco or tie_dia, keeps its case."""
    is_a_word = re.match(r"(a|an|at|in|is|no|so|to|all|far|for|its|not|one|the|too|[a-z]{4,})\b(?!_| =)", text)
    return text[0].upper() + text[1:] if is_a_word else text


def symbol_text(typeset: str) -> str:
    """A formula's result cannot hold a subscript, so f′_cc is f′cc."""
    return typeset.replace("_", "")


def unit_text(label: str) -> str:
    return re.sub(r"(?<=[a-z])\d$", lambda power: power[0].translate(_RAISED), label).removeprefix("-")


def figures(value: float, count: int = 4) -> str:
    """To so many significant figures, with no trailing zeros, and whole numbers in full below a million."""
    power = floor(log10(abs(value))) if value else 0
    if power >= 6 or power < -4:
        return f"{value / 10**power:.3g}×10{str(power).translate(_RAISED)}".replace("-", "−")
    text = f"{value + 0.0:.{max(count - 1 - power, 0)}f}"
    return (text.rstrip("0").rstrip(".") if "." in text else text).replace("-", "−")


def equation_text(equation: str, symbol: Callable[[str], str]) -> str:
    def printed(name: re.Match[str]) -> str:
        text = _WORDS.get(name[0]) or symbol(name[0])
        is_alone = name[0] == equation or f"({name[0]})" in equation
        return f"({text})" if "/" in text and not (is_alone or text.startswith("(")) else text

    return _with_signs(SYMBOL.sub(printed, equation.replace("*", "·")))


def numbers_text(numbers: str) -> str:
    """Long numbers lose the figures that no checker would key in."""
    numbers = re.sub(r"\d+\.\d{4,}(?![\de])", lambda number: f"{float(number[0]):.6g}", numbers)
    numbers = re.sub(r"e\+?(-?)0*(\d+)", r"*10^\1\2", numbers)
    return _with_signs(SYMBOL.sub(lambda name: _WORDS.get(name[0], name[0]), numbers)).replace("*", "×")


def _with_signs(text: str) -> str:
    text = re.sub(r"\^(-?\d+)(?![.\d])", lambda power: power[1].translate(_RAISED), text)
    for typed, printed in _SIGNS.items():
        text = text.replace(typed, printed)
    return text
