"""Row heights that hold their text, and page breaks that suit both A4 and Letter."""

from typing import Any

from xlconfine.render.cells.text import wrapped
from xlconfine.render.xlsx import style
from xlconfine.templates.kit.book import Sheet

SIDE_MARGIN, TOP_MARGIN, BOTTOM_MARGIN = 0.4, 0.4, 0.55  # inches
ROW, LINE = 15, 14  # pixels, for a row of one line and for each further line
PAPERS = ((8.27, 11.69), (8.5, 11.0))
_SPARE = 0.99  # programs differ a little in how wide they print a column


def row_heights(sheet: Sheet, values: dict[tuple[int, int], Any]) -> list[int]:
    """In pixels. A spreadsheet does not fit a row to merged cells or to a formula's text."""
    heights = [sheet.heights.get(row, ROW) for row in range(max(sheet.heights, default=-1) + 1)]
    for (row, column), cell in sheet.cells.items():
        look, value = style.BASE | cell.style, values[row, column]
        if look.get("text_wrap") and isinstance(value, str) and cell.depth == 1 and row < len(heights):
            room = sum(sheet.widths[column : column + cell.span]) - 3 - 9 * look.get("indent", 0)
            size = look["font_size"] * (1.05 if look.get("bold") else 1)
            if (lines := sum(len(wrapped(line, room, size)) for line in value.split("\n"))) > 1:
                heights[row] = max(heights[row], lines * LINE + 2)
    return heights


def page_height(sheet: Sheet) -> float:
    """The pixels of the sheet that fit down either paper, once it is scaled to the paper's width."""
    papers = [paper[::-1] if sheet.landscape else paper for paper in PAPERS]
    return _SPARE * min(
        (height - TOP_MARGIN - BOTTOM_MARGIN) * max(96, sum(sheet.widths) / (width - 2 * SIDE_MARGIN))
        for width, height in papers
    )


def page_breaks(sheet: Sheet, heights: list[int]) -> list[int]:
    """The rows that start a page: where told, else at a section that fits on one and leaves this one half full."""
    breaks, start, room = [], 0, page_height(sheet)
    repeated = sum(heights[sheet.repeated[0] : sheet.repeated[1] + 1]) if sheet.repeated else 0
    for row in range(len(heights)):
        if row in sheet.breaks:
            breaks.append(start := row)
        elif sum(heights[start : row + 1]) + repeated * bool(start) > room:
            section = max((top for top in sheet.sections if start < top <= row), default=row)
            end = min((top for top in sheet.sections if top > row), default=len(heights))
            fits = sum(heights[section:end]) + repeated <= room
            breaks.append(start := section if fits and sum(heights[start:section]) > room / 2 else row)
    return breaks
