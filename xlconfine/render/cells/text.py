"""Plain text in cells: its width, and its lines."""

import re
from collections.abc import Iterable, Sequence
from functools import lru_cache
from itertools import accumulate, zip_longest

# Arial's widths, in ems, by class of letter. Any other is as wide as a digit.
_EMS = {
    letter: width
    for letters, width in (
        ("ijl'′|\N{NARROW NO-BREAK SPACE}", 0.23),
        (" .,:;!/ftI[]\N{NO-BREAK SPACE}", 0.28),
        ("r()-·⁰¹²³⁴⁵⁶⁷⁸⁹⁻*", 0.34),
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
