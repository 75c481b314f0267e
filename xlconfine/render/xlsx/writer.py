"""Sheets of results in the look of the templates: a title band, a header row, and rows that are written by type."""

import datetime
import math
import textwrap
from collections.abc import Callable, Iterable, Sequence
from typing import Any, NamedTuple

from xlsxwriter.utility import xl_rowcol_to_cell

from xlconfine import __version__
from xlconfine.checks.result import ROUNDING
from xlconfine.errors import XCError
from xlconfine.remarks import TO_CONFIRM, Status
from xlconfine.render.xlsx import style
from xlconfine.render.xlsx.style import Style
from xlconfine.views.building import BEYOND_ANY_WRAP

TOP = 3  # the row of a header, from 0, so that a column of the schedule has one row number on its sheets
LINE_HEIGHT = 12  # points
TALLEST_ROW = 409
_ALARMS = dict.fromkeys(("ERROR", "FAIL", "incomplete", BEYOND_ANY_WRAP), style.BAD)
_ALARMS |= {"warning": style.CAUTION, "PASS": style.GOOD}


class Layout(NamedTuple):
    """Of one column of a sheet."""

    width: float
    look: Style
    is_marked: bool = False  # coloured by the word that it starts with
    is_utilisation: bool = False


class CellError(NamedTuple):
    """A true error, which MAX and SUM cannot pass over."""

    code: str


def words(width: float, is_marked: bool = False) -> Layout:
    return Layout(width, style.WORDS, is_marked)


def numbers(code: str, width: float = 11) -> Layout:
    return Layout(width, style.NUMBER | {"num_format": code})


def utilisations(width: float = 11) -> Layout:
    return numbers(style.RATIO, width)._replace(is_utilisation=True)


class Writer:
    """It writes each sheet from the top down, so that a long one need not be kept in memory."""

    def __init__(self, book: Any, progress: Callable[[int], None]) -> None:
        self.book, self.progress, self.done = book, progress, 0

    def format(self, look: Style) -> Any:
        return self.book.add_format(style.BASE | look)

    def sheet(self, name: str, title: str, note: str, layouts: Sequence[Layout]) -> Any:
        sheet = self.book.add_worksheet(name)
        sheet.hide_gridlines(2)
        sheet.set_landscape()
        sheet.set_paper(9)
        sheet.fit_to_pages(1, 0)
        sheet.set_margins(0.5, 0.5, 0.6, 0.7)
        sheet.set_footer(f"&L&8xlconfine {__version__}&C&8&A&R&8Page &P of &N")
        for column, layout in enumerate(layouts):
            sheet.set_column(column, column, layout.width)
        self.band(sheet, 0, layouts, title, style.TITLE, least_height=26)
        self.band(sheet, 1, layouts, note, style.SUBTITLE | {"text_wrap": True})
        return sheet

    def band(
        self, sheet: Any, row: int, layouts: Sequence[Layout], text: str, look: Style, least_height: float = 0
    ) -> None:
        """Text across the width of the table."""
        lines = _lines(text, sum(layout.width for layout in layouts))
        sheet.set_row(row, min(max(least_height, 5 + LINE_HEIGHT * lines), TALLEST_ROW))
        cell_format = self.format(look)
        if len(layouts) > 1:
            sheet.merge_range(row, 0, row, len(layouts) - 1, "", cell_format)
        put(sheet, row, 0, text, cell_format)

    def header(
        self, sheet: Any, row: int, layouts: Sequence[Layout], titles: Sequence[str], start: int = 0, spare: int = 0
    ) -> None:
        """From the column `start`, with `spare` lines under the titles."""
        lines = max(len(textwrap.wrap(title, int(one.width) + 2)) for title, one in zip(titles, layouts, strict=True))
        sheet.set_row(row, 4 + LINE_HEIGHT * (min(lines, 4) + spare))
        for column in range(start, len(titles)):
            put(sheet, row, column, titles[column], self.heading(layouts[column]))

    def heading(self, layout: Layout) -> Any:
        placing = {name: layout.look[name] for name in ("align", "indent") if name in layout.look}
        return self.format(style.HEADER | placing | {"valign": "top"})

    def rows(self, sheet: Any, top: int, layouts: Sequence[Layout], rows: Iterable[Sequence[Any]]) -> int:
        """Under the header in the row `top`. Returns the last row."""
        formats, last = [self.format(layout.look) for layout in layouts], top
        wrapping = [(at, layout.width) for at, layout in enumerate(layouts) if layout.look.get("text_wrap")]
        for last, row in enumerate(rows, top + 1):
            # No spreadsheet fits a row's height to the result of a formula.
            lines = max((_lines(_text(row[at]), width) for at, width in wrapping if row[at]), default=1)
            if lines > 1:
                sheet.set_row(last, min(3 + LINE_HEIGHT * lines, TALLEST_ROW))
            for column, cell in enumerate(row):
                put(sheet, last, column, cell, formats[column])
            self.done += 1
            self.progress(self.done)
        if last > top:
            self._mark(sheet, top + 1, last, [column for column, layout in enumerate(layouts) if layout.is_marked])
            for column in (column for column, layout in enumerate(layouts) if layout.is_utilisation):
                self._show_small_excess(sheet, top + 1, last, column)
        return last

    def _show_small_excess(self, sheet: Any, first: int, last: int, column: int) -> None:
        """A utilisation that fails must never read as 1.000."""
        for most, decimals in ((1 + 5e-7, 9), (1 + 5e-4, 6)):
            look = self.book.add_format({"num_format": "0." + "0" * decimals})
            rule = {"type": "cell", "criteria": "between", "minimum": 1 + ROUNDING, "maximum": most, "format": look}
            sheet.conditional_format(first, column, last, column, rule | {"stop_if_true": True})

    def _mark(self, sheet: Any, first: int, last: int, columns: list[int]) -> None:
        """Of a verdict and a status, the status is last. It turns a PASS amber where that is one to confirm."""
        status = xl_rowcol_to_cell(first, max(columns, default=0), col_abs=True)
        for column in columns:
            to_confirm = f'=LEFT({status},{len(TO_CONFIRM)})="{TO_CONFIRM}"'
            amber = {"type": "formula", "criteria": to_confirm, "format": self.book.add_format(style.CAUTION)}
            sheet.conditional_format(first, column, last, column, amber | {"stop_if_true": True})
            for start, look in _ALARMS.items():
                rule = {"type": "text", "criteria": "begins with", "value": start, "format": self.book.add_format(look)}
                sheet.conditional_format(first, column, last, column, rule)

    def table(
        self, sheet: Any, top: int, layouts: Sequence[Layout], titles: Sequence[str], rows: Iterable[Sequence[Any]]
    ) -> None:
        """With a filter, under a header that stays in view."""
        self.header(sheet, top, layouts, titles, spare=1)  # for its buttons
        sheet.autofilter(top, 0, self.rows(sheet, top, layouts, rows), len(layouts) - 1)
        self.pin(sheet, top, 0)

    def pin(self, sheet: Any, top: int, columns: int) -> None:
        sheet.freeze_panes(top + 1, columns)
        sheet.repeat_rows(top)


def _lines(text: str, width: float) -> int:
    return sum(math.ceil(len(line) / (1.2 * width)) or 1 for line in text.split("\n"))


def _text(cell: Any) -> str:
    text = cell.code if isinstance(cell, XCError) else cell.cell_text if isinstance(cell, Status) else str(cell)
    return text.removesuffix(" 00:00:00") if isinstance(cell, datetime.datetime) else text


def put(sheet: Any, row: int, column: int, cell: Any, cell_format: Any) -> None:
    """By type, never by XlsxWriter's guess, which would make a formula of a name such as =1+1."""
    if cell is None:
        sheet.write_blank(row, column, None, cell_format)
    elif isinstance(cell, int | float) and not isinstance(cell, bool) and math.isfinite(cell):
        sheet.write_number(row, column, cell, cell_format)
    elif isinstance(cell, CellError):
        sheet.write_formula(row, column, f"={cell.code}", cell_format, cell.code)
    else:
        text = _text(cell)
        # XlsxWriter takes text between these tags to be its own XML.
        sheet.write_string(
            row, column, text + (" " if text.startswith("<r>") and text.endswith("</r>") else ""), cell_format
        )
