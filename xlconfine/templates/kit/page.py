"""Lays out a sheet from the top down: title block, headings, lines of working and tables.

Under the printed pages, in hidden rows, each sheet has its own backstage: its checks, calls and charts' points.
So a copy of the sheet takes all of them along.
"""

import re
from collections.abc import Callable, Sequence
from itertools import accumulate
from operator import itemgetter
from typing import Any, NamedTuple

from xlsxwriter.utility import xl_rowcol_to_cell

from xlconfine.render.cells.text import width_of
from xlconfine.render.xlsx import style
from xlconfine.templates.kit.book import Book, Sheet, Style
from xlconfine.templates.kit.printing import LINE, ROW
from xlconfine.templates.kit.syntax import Area, first_of, literal, only_if

# Two halves of 371 pixels. Each holds a line of inputs: meaning, symbol, value and unit.
GRID = (106, 53, 53, 46, 60, 53, 54, 48, 50, 60, 46, 60, 53)
HALF = 6  # columns in the left one
BACKSTAGE = 700  # its first row
Part = tuple[Any, int, Style]  # content, the columns that it spans, its look
Outcome = tuple[str, str, str]  # a condition, the verdict, a formula for its reason
VERDICTS = (("PASS", style.GOOD), ("FAIL", style.BAD), ("ERROR", style.CAUTION), ("NO", style.CAUTION))
# On each line, a label with its name and the column of the grid at which the entry ends.
_TITLE_BLOCK = (
    (("Firm", "firm", 9), ("Job", "job", 13)),
    (("Project", "project", 9), ("Revision", "revision", 13)),
    (("By", "made_by", 6), ("Checked", "checked_by", 9), ("Date", "made_on", 13)),
)
_NEIGHBOUR = re.compile(r"\[(\w+)([+-]\d+)?\]")


class Column(NamedTuple):
    """A column of a table. In a formula, [key] is that column's cell in the same row, and [key-1] the one above."""

    key: str
    heading: str
    content: str | Sequence[Any] | Callable[[int], Any]
    number_format: str = ""  # none for words
    span: int = 1
    look: Style | None = None


class Step(NamedTuple):
    """A line of working. `formula` is what the cell calculates, and `equation` what the reader sees."""

    name: str
    meaning: str
    formula: str
    number_format: str
    unit: str
    equation: str
    source: str = ""
    symbol: str = ""  # where the name would not do
    when: str = ""


def _unit_below(heading: str) -> str:
    return heading.replace(" [", '"&CHAR(10)&"[' if heading.startswith("=") else "\n[")


def never_offered(words: str) -> str:
    """Calc completes a typed 4 to a clause 4.5 in the same column, unless that is the result of a formula."""
    return f"={literal(words)}" if words[:1].isdigit() else words


class Page:
    def __init__(self, book: Book, name: str, subtitle: str = "", widths: Sequence[int] = GRID) -> None:
        self.book = book
        self.sheet = book.add(Sheet(name, list(widths), landscape=sum(widths) > 1.2 * sum(GRID)))
        self.row, self._backstage_row = 0, BACKSTAGE
        self.across = len(widths)
        self._title_block(subtitle)
        self.gap(5)
        self.sheet.repeated = (0, self.row - 1)

    def _title_block(self, subtitle: str) -> None:
        """The first page takes the entries, and any others repeat them."""
        edges, grid = [0, *accumulate(self.sheet.widths)], [0, *accumulate(GRID)]

        def column_at(of_grid: int) -> int:
            return min(range(len(edges)), key=lambda column: abs(edges[column] / edges[-1] - grid[of_grid] / grid[-1]))

        is_first, left = "project" not in self.book.names, column_at(3)
        self.sheet.put(0, 0, self.book.title, style.TITLE, left, depth=2)
        self.sheet.put(2, 0, subtitle or None, style.SUBTITLE, left)
        for entries in _TITLE_BLOCK:
            start = left
            for caption, name, end in entries:
                entry = next(
                    column
                    for column, edge in enumerate(edges)
                    if edge >= edges[start] + width_of(caption if end < len(GRID) else "Revision") + 2
                )
                stop = column_at(end)
                if name == "made_by":  # which leaves a label and an entry before the date
                    stop = min(stop, column_at(entries[1][2]) - 2)
                stop = max(stop, entry + 1)
                look = style.INPUT_TEXT if is_first else style.BOX
                look = look | {"num_format": style.DATE} if name == "made_on" else look
                self.sheet.put(self.row, start, caption, style.BOX | {"font_color": style.GREY}, entry - start)
                repeated = None if is_first else f'=IF(ISBLANK({name}),"",{name})'
                cell = self.sheet.put(self.row, entry, repeated, look, stop - entry)
                if is_first:
                    self.book.define(name, cell)
                start = stop
            self.gap(18)

    def backstage(self, title: str, rows: int = 1, columns: int = 1) -> Area:
        """Hidden cells, to the right of their title."""
        self.sheet.hidden_from, top = BACKSTAGE, self._backstage_row
        self.sheet.put(top, 0, title)
        self._backstage_row += rows
        return Area(self.sheet.name, top, 1, top + rows - 1, columns)

    def put(self, row: int, column: int, *parts: Part, depth: int = 1) -> list[Area]:
        areas = []
        for content, span, look in parts:
            areas.append(self.sheet.put(row, column, content, look, span, depth))
            column += span
        return areas

    def line(self, *parts: Part, height: int = ROW + 1) -> list[Area]:
        areas = self.put(self.row, 0, *parts)
        self.gap(height)
        return areas

    def gap(self, height: int = 8, rows: int = 1) -> None:
        for _ in range(rows):
            self.sheet.heights[self.row] = height
            self.row += 1

    def new_page(self) -> None:
        self.sheet.breaks.append(self.row)

    def end_of_print(self) -> None:
        """What follows is for the screen alone."""
        self.sheet.printed = Area(self.sheet.name, 0, 0, self.row - 1, self.across - 1)

    def heading(self, text: str) -> Area:
        self.sheet.sections.append(self.row)
        return self.line((text, self.across, style.HEADING | {"valign": "bottom"}), height=24)[0]

    def note(self, text: str, lines: int = 1) -> Area:
        return self.line((text, self.across, style.NOTE), height=lines * LINE + 2)[0]

    def lines(self, texts: Sequence[str]) -> Area:
        """Text that is already broken to fit across the page."""
        top = self.row
        for words in texts:
            self.line((words, self.across, {}), height=LINE)
        return Area(self.sheet.name, top, 0, self.row - 1, 0)

    def highlight(self, area: Area, *cases: tuple[str, Style]) -> None:
        """Colour the cells whose text starts so."""
        corner = xl_rowcol_to_cell(area.top, area.left)
        for start, look in cases:
            self.sheet.highlights.append((area, f'=EXACT(LEFT({corner},{len(start)}),"{start}")', look))

    def banner(self, lines: int = 3) -> None:
        """The state of the inputs and of the add-in, which heads the sheet."""
        (area,) = self.line(("=message", self.across, style.BANNER), height=lines * LINE + 3)
        self.sheet.highlights.append((area, "=OR(NOT(inputs_ok),has_error)", style.BAD))
        self.sheet.highlights.append((area, "=NOT(addin_loaded)", style.CAUTION))
        self.gap(5)

    def verdict(
        self, cases: Sequence[Outcome], name: str = "verdict", spans: tuple[int, int] = (0, 0), depth: int = 3
    ) -> Area:
        """The first outcome whose condition holds; the last has none. The caller moves on past its rows."""
        *others, (_, last_word, last_reason) = cases
        words = first_of([(condition, literal(word)) for condition, word, _ in others], literal(last_word))
        reasons = first_of([(condition, reason) for condition, _, reason in others], last_reason)
        left, right = spans if all(spans) else (2, self.across - 2)
        word, why = self.put(
            self.row,
            0,
            (f'=IFERROR({words},"NO RESULT")', left, style.VERDICT),
            (f'=IFERROR({reasons},"A cell that this needs holds an error.")', right, style.BANNER | style.BOX),
            depth=depth,
        )
        self.book.define(name, word)
        self.book.define(f"{name}_reason", why)
        return word

    def header(self, *headings: tuple[str, int, str]) -> None:
        """Each heading has its text, span and alignment."""
        indents = [align == "left" and index > 0 for index, (_, _, align) in enumerate(headings)]
        self.line(
            *(
                (text, span, style.HEADER | {"align": align, "indent": int(indent)})
                for (text, span, align), indent in zip(headings, indents, strict=True)
            )
        )

    def quantity_header(self, value: str, *rest: tuple[str, int, str]) -> None:
        self.header(("Quantity", 3, "left"), ("", 1, "left"), (value, 1, "right"), ("", 1, "left"), *rest)

    def quantity(
        self, name: str, meaning: str, content: Any, look: Style, unit: str, *rest: Part, symbol: str = ""
    ) -> list[Area]:
        """A named value on a line of its own. Returns the cells from the value on."""
        areas = self.line(
            (meaning, 3, style.TEXT),
            (symbol or name, 1, style.SYMBOL),
            (content, 1, look),
            (unit, 1, style.WORDS),
            *rest,
        )
        self.book.define(name, areas[2])
        return areas[2:]

    def working(self, heading: str, steps: Sequence[Step], when: str = "inputs_ok") -> None:
        self.heading(heading)
        self.quantity_header("Value", ("Equation", 5, "left"), ("Source", 2, "left"))
        for step in steps:
            self.quantity(
                step.name,
                step.meaning,
                only_if(step.when or when, step.formula),
                style.NUMBER | {"num_format": step.number_format},
                step.unit,
                (never_offered(step.equation), 5, style.WORDS),
                (never_offered(step.source), 2, style.REMARK),
                symbol=step.symbol,
            )

    def column_headings(self, columns: Sequence[Column]) -> None:
        headings: list[tuple[str, int, str]] = []
        for column in columns:
            if column.key and not column.heading:  # it shares that of the column before
                headings[-1] = (headings[-1][0], headings[-1][1] + column.span, "center")
            else:
                headings.append((_unit_below(column.heading), column.span, "right" if column.number_format else "left"))
        self.header(*headings)
        for column, start in zip(columns, accumulate((column.span for column in columns), initial=0), strict=False):
            if column.heading and "indent" in (look := column.look or {}):
                self.sheet.cells[self.row - 1, start].style["indent"] = look["indent"]

    def table(
        self, name: str, columns: Sequence[Column], rows: int, when: str = "", height: int = ROW, ruled: bool = True
    ) -> Area:
        """Each column gets the name `name_key`. Formulas give nothing unless `when` holds.

        Unless `ruled`, only the rows whose first cell is filled are, and text stays on one line.
        """
        if spare := self.across - sum(column.span for column in columns):
            columns = [*columns, Column("", "", [None] * rows, span=spare)]
        self.column_headings(columns)
        starts = accumulate((column.span for column in columns), initial=0)
        places = {column.key: start for column, start in zip(columns, starts, strict=False)}
        whole = Area(self.sheet.name, self.row, 0, self.row + rows - 1, self.across - 1)
        for key, place in filter(itemgetter(0), places.items()):
            self.book.define(f"{name}_{key}", whole._replace(left=place, right=place))

        def neighbour(match: re.Match[str]) -> str:
            return xl_rowcol_to_cell(self.row + int(match[2] or 0), places[match[1]])

        bare: Style = {} if ruled else {"bottom": 0, "text_wrap": height > 2 * LINE}
        for index in range(rows):
            parts = []
            for column in columns:
                source = column.content
                content = source(index) if callable(source) else source if isinstance(source, str) else source[index]
                if isinstance(content, str) and content.startswith("="):
                    content = _NEIGHBOUR.sub(neighbour, only_if(when, content) if when else content)
                words = style.WORDS if places[column.key] else style.TEXT
                look = style.NUMBER | {"num_format": column.number_format} if column.number_format else words
                parts.append((content, column.span, look | bare | (column.look or {})))
            self.line(*parts, height=height)
        return whole

    def rule_filled_rows(self, table: Area) -> None:
        """Add this after a table's other highlights: in Calc only the first that holds has any effect."""
        self.sheet.highlights.append((table, f'=$A{table.top + 1}<>""', style.RULED))
