"""Lines and tables of plain text."""

import re
import textwrap
from collections.abc import Collection


def one_line(text: str) -> str:
    """A user's text without the line breaks and control codes that would garble a terminal."""
    return re.sub(r"[\0-\x1f\x7f-\x9f]+", " ", text)


def wrapped(text: str) -> list[str]:
    return textwrap.wrap(one_line(text), 110, subsequent_indent="    ", break_on_hyphens=False)


def aligned(header: list[list[str]], rows: list[list[str]], right: Collection[int]) -> list[str]:
    """Lines of a plain table with a rule under its header. The columns in `right` are set to the right."""
    widths = [max(map(len, column)) for column in zip(*header, *rows, strict=True)]
    pads = [str.rjust if index in right else str.ljust for index in range(len(widths))]
    return [
        "  ".join(pad(cell, width) for pad, cell, width in zip(pads, row, widths, strict=True)).rstrip()
        for row in (*header, ["-" * width for width in widths], *rows)
    ]
