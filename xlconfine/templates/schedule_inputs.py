"""The two sheets of the building workbook that are typed or pasted: its columns, and their loads."""

import csv
from importlib.resources import files
from typing import Any

from xlconfine.inputs.fields import FIELDS
from xlconfine.inputs.labels import read_label
from xlconfine.inputs.values import looks_numeric
from xlconfine.render.xlsx import style
from xlconfine.templates.kit import units
from xlconfine.templates.kit.book import Sheet
from xlconfine.templates.kit.input_checks import drop_down, validation
from xlconfine.templates.kit.page import Page
from xlconfine.templates.kit.syntax import LAST_COLUMN, LAST_ROW, Area, literal
from xlconfine.templates.kit.template import Template

WIDTHS = {
    "name": 48, "storey": 54, "units": 28, "b": 34, "h": 34, "D": 34, "corner_radius": 30, "fco": 36, "cover": 30,
    "bar_dia": 36, "bars_b": 24, "bars_h": 24, "bars": 24, "fy": 34, "tie_dia": 36, "tie_spacing": 32, "tie_fy": 34,
    "tie_type": 38, "length": 38, "k_length": 28, "end_moment_ratio": 32, "confidence_factor": 32, "fibre": 46,
    "exposure": 64, "tf": 38, "plies": 24, "Ef": 46, "eps_fu": 38, "overlap": 32,
}  # fmt: skip
READ_COLUMNS, ROWS_MARKED = 50, 400
_NOT_READ = "A COPY, which the Summary does not read"
_SETTINGS = {
    "compression": "Its sign in your own table of loads. A known program's export needs neither this nor axes",
    "axes": "Whose axes your own table uses",
    "units": "SI or US, for loads that have no unit. For any other units, give load_units",
    "cases": "To check only some load cases, name them in the cells to the right",
    "load_units": "Of loads that have no unit, as a force and a length: kN,m or tonf,m or kip,ft",
    "map": "For a heading that is not understood, as Normalkraft=N. One in each cell to the right",
}


def _example(name: str) -> list[list[Any]]:
    rows = csv.reader((files("xlconfine") / "data" / name).read_text(encoding="utf-8").splitlines())
    return [[float(cell) if looks_numeric(cell) else cell or None for cell in row] for row in rows]


def example_columns() -> list[dict[str, Any]]:
    """In SI's usual units."""
    titles, *rows = _example("example_building.csv")
    labels = [label for title in titles if (label := read_label(title))]
    return [
        {
            label.field.name: float(f"{cell * label.unit.size:.9g}") if label.unit and cell else cell
            for label, cell in zip(labels, row, strict=True)
        }
        for row in rows
    ]


def _read_to_the_end(book: Template, name: str, sheet: Sheet, top: int) -> None:
    """The range has no last row, so no row can be pasted past it."""
    cells = Area(sheet.name, top, 0, LAST_ROW, READ_COLUMNS - 1)
    book.define(name, cells)
    book.watch_all(name, cells._replace(bottom=max(row for row, _ in sheet.cells), right=len(sheet.widths) - 1))
    is_wider = f"COUNTA({cells._replace(right=LAST_COLUMN)})>COUNTA({cells})"
    book.refuse(
        (is_wider, f"only the first {READ_COLUMNS} columns of the sheet {sheet.name} are read: clear the rest"),
        (
            f"SUMPRODUCT(MIN(COLUMN({name})))>1",
            f"on the sheet {sheet.name}, a column was inserted before the first that is read: undo that",
        ),
    )


def _unless_a_copy(book: Template, cell: Area, words: str, of_a_copy: str) -> None:
    """Puts words on a sheet of inputs. Only the Summary knows which sheet it reads."""
    name = f"{cell.sheet.lower()}_sheet"
    book.state(name, f"=SHEET({cell.part(0, 1)})")
    formula = f"=IF(IFERROR(SHEET()={name},TRUE),{literal(words)},{literal(of_a_copy)})"
    book.sheets[cell.sheet].cells[cell.top, cell.left].formula = formula


def columns_sheet(book: Template) -> None:
    """Only the filled rows print, since the empty ones are coloured by a rule and have no format of their own."""
    page, rows = Page(book, "Columns", widths=list(WIDTHS.values())), example_columns()
    sheet, top = page.sheet, page.row
    _unless_a_copy(book, Area(sheet.name, 2, 0, 2, 0), "One column of one storey in each row", _NOT_READ)
    upright = style.HEADER | {"rotation": 90, "align": "center", "valign": "bottom", "text_wrap": False}
    page.line(*((name, 1, upright) for name in WIDTHS), height=122)
    for column, name in enumerate(WIDTHS):
        spec, cells = FIELDS[name], Area(sheet.name, top + 2, column, top + 1 + ROWS_MARKED, column)
        look = {"font_color": style.INPUT["font_color"], "align": "center" if column > 1 else "left", "shrink": True}
        sheet.column_styles[column] = look = look | ({"num_format": "@"} if column < 2 else {})
        # Bar sizes are typed as #8 here, since the add-in reads this row of units as it stands.
        choices = [unit for unit in units.offered(spec) if unit != units.BAR_NUMBER]
        unit = units.usual(spec.quantity, book.system) if spec.quantity and choices else None
        sheet.put(top + 1, column, unit, style.UNIT if unit else style.HEADER)
        if choices:
            sheet.validations.append((cells.part(-1, 0), drop_down(choices)))
        sheet.validations.append((cells, validation(spec)))
        book.define(f"row_{name}", cells)
        for row, given in enumerate(rows, cells.top):
            value = book.system if name == "units" else given.get(name)
            value, label = units.example(spec, value, book.system) if choices else (value, "")
            if value is not None:
                sheet.put(row, column, f"#{value}" if label == units.BAR_NUMBER else value, look)
    page.gap(16)
    sheet.highlights.append((cells._replace(left=0), "=TRUE", style.TYPED))
    sheet.repeated, sheet.frozen = (0, top + 1), (top + 2, 2)
    title = Area(sheet.name, 0, 0, 0, 0)
    book.refuse(
        (
            f"OR({title}<>{literal(book.title)},ROW({title.part(top, 0)})<>{top + 1})",
            f"on the sheet Columns the labels belong in row {top + 1}, under the title: undo the change there",
        )
    )
    _read_to_the_end(book, "schedule", sheet, top)


def loads_sheet(book: Template) -> None:
    export = _example("example_forces.csv")
    sheet = book.add(Sheet("Loads", [90, *[76] * (len(export[0]) - 1)]))
    how = "# Paste the export, with its headings and units, at A9. Clear the old one first."
    _unless_a_copy(book, sheet.put(0, 0, None, {"bold": True}), how, f"# {_NOT_READ}")
    for row, (name, hint) in enumerate(_SETTINGS.items(), 1):
        sheet.put(row, 0, name, style.HEADER)
        choices = FIELDS[name].options if name in FIELDS else []
        rule = drop_down(choices) if choices else {"validate": "any"}
        sheet.validations.append((sheet.put(row, 1, None, style.INPUT_TEXT), rule | {"input_message": hint}))
    for row, cells in enumerate(export, 8):
        for column, cell in enumerate(cells):
            if cell is not None:
                sheet.put(row, column, cell, {"align": "general"})
    _read_to_the_end(book, "loads", sheet, 0)
    # Thousands of pasted rows are no part of the calculation to sign: all that prints is one empty, hidden cell.
    sheet.printed = Area(sheet.name, 0, LAST_COLUMN, 0, LAST_COLUMN)
