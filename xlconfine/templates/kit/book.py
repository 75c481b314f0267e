"""A workbook in memory: cells, names and charts, before any of it is calculated or written."""

import re
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from xlconfine.render.xlsx.style import Style
from xlconfine.templates.kit.syntax import Area, with_names

_LIKE_A_CELL = re.compile(r"[A-Z]{1,3}\d+|R\d*(C\d*)?|C\d*|TRUE|FALSE|[KLZSFW]", re.IGNORECASE)  # in any language
_ASK_WHAT_WAS_TYPED = ("ISBLANK", "ISNUMBER", "ISERROR", "COUNT", "COUNTA", "SHEET")


@dataclass
class Cell:
    value: Any = None  # a constant; with a formula, what is stored in place of its result
    formula: str = ""
    style: Style = field(default_factory=dict)
    span: int = 1
    array: Area | None = None
    depth: int = 1  # the rows that it spans
    inks: list[tuple[str, str]] = field(default_factory=list)  # its text in pieces, each after its colour


class Plot(NamedTuple):
    """A chart and where it stands, in pixels."""

    row: int
    left: int
    width: int
    height: int
    chart: Any


class Filter(NamedTuple):
    """Keeps the rows whose first cell is a number above zero."""

    table: Area  # with its header
    shown: int  # the rows under the header, until the filter is applied again


@dataclass
class Sheet:
    name: str
    widths: list[int]  # in pixels
    landscape: bool = False
    hidden: bool = False
    cells: dict[tuple[int, int], Cell] = field(default_factory=dict)
    heights: dict[int, int] = field(default_factory=dict)  # the least, in pixels: a row grows to hold its text
    sections: list[int] = field(default_factory=list)  # the rows before which a page may break
    repeated: tuple[int, int] | None = None  # the rows that head every printed page
    breaks: list[int] = field(default_factory=list)  # the rows that must start a page
    printed: Area | None = None  # without one, whatever is filled
    hidden_from: int | None = None  # the first row of the backstage
    column_styles: dict[int, Style] = field(default_factory=dict)
    frozen: tuple[int, int] | None = None
    filter: Filter | None = None
    validations: list[tuple[Area, dict[str, Any]]] = field(default_factory=list)
    highlights: list[tuple[Area, str, Style]] = field(default_factory=list)  # where, a condition, the look
    plots: list[Plot] = field(default_factory=list)

    def put(
        self, row: int, column: int, content: Any, style: Style | None = None, span: int = 1, depth: int = 1
    ) -> Area:
        """Text that starts with = is a formula."""
        if isinstance(content, str) and content.startswith("="):
            cell = Cell(None, content, style or {}, span, depth=depth)
        else:
            cell = Cell(float(content) if type(content) is int else content, "", style or {}, span, depth=depth)
        self.cells[row, column] = cell
        return Area(self.name, row, column, row, column)

    def put_array(self, area: Area, formula: str, style: Style) -> None:
        for row in area.places():
            for place in row:
                self.cells[place] = Cell(None, formula, style, array=area)


@dataclass
class Book:
    title: str
    sheets: dict[str, Sheet] = field(default_factory=dict)
    names: dict[str, Area] = field(default_factory=dict)
    # Names that formulas reach by address. Cells pasted onto another sheet keep their names pointing at the first.
    addressed: set[str] = field(default_factory=set)
    converted: dict[str, str] = field(default_factory=dict)  # for an input, the name of its value in N and mm
    answers: dict[str, Any] = field(default_factory=dict)  # the add-in's, kept while the book is built

    def add(self, sheet: Sheet) -> Sheet:
        self.sheets[sheet.name] = sheet
        return sheet

    def define(self, name: str, area: Area) -> None:
        if _LIKE_A_CELL.fullmatch(name):
            raise ValueError(f"Excel would read the name {name} as a cell")
        if name.lower() in map(str.lower, self.names):
            raise ValueError(f"the name {name} is taken, and names ignore case")
        self.names[name] = area

    def written(self, formula: str, sheet: str, by_address: bool = False) -> str:
        """A formula as the file has it. Arithmetic on an input takes its value in N and mm, whatever its unit."""

        def replaced(name: str, function: str) -> str:
            name = name if function in _ASK_WHAT_WAS_TYPED else self.converted.get(name, name)
            if by_address:  # a conditional format may reach another sheet only by a name
                return str(self.names[name]) if name in self.names and self.names[name].sheet == sheet else name
            return str(self.names[name]) if name in self.addressed else name

        return with_names(formula, replaced, sheet)

    def cell(self, name: str) -> Cell:
        area = self.names[name]
        return self.sheets[area.sheet].cells[area.top, area.left]
