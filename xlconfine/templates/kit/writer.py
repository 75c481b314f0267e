"""Writes a book as an .xlsx file, each formula with its calculated value."""

import datetime
import io
from dataclasses import replace
from functools import cache
from typing import Any

import xlsxwriter
from xlsxwriter.utility import xl_range

from xlconfine._version import __version__
from xlconfine.render.xlsx import style
from xlconfine.templates.kit import printing
from xlconfine.templates.kit.book import Book, Cell, Sheet
from xlconfine.templates.kit.calculation import Calculation
from xlconfine.templates.kit.charts import native_chart
from xlconfine.templates.kit.syntax import Area
from xlconfine.templates.kit.worksheet_functions import ERROR

_A4 = 9
# Columns are measured in digits of this font. At this size one is 7 pixels on paper as well as on the screen.
_NORMAL = {"font_name": style.FONT, "font_size": 9.5}
_CREATED = datetime.datetime(2026, 1, 1)  # fixed, so that the same content gives the same file


class _EmptyText(str):
    """XlsxWriter takes a result equal to "" as no result, and a viewer may then show 0. This is not equal to it."""

    __hash__ = str.__hash__

    def __eq__(self, other: object) -> bool:
        return False


def to_bytes(book: Book) -> bytes:
    output = io.BytesIO()
    workbook = xlsxwriter.Workbook(output, {"in_memory": True, "default_format_properties": _NORMAL})
    workbook.set_properties({"title": book.title, "author": f"xlconfine {__version__}", "created": _CREATED})
    formats = cache(lambda properties: workbook.add_format(style.BASE | dict(properties)))
    calculation = Calculation(book)
    for sheet in book.sheets.values():
        worksheet = workbook.add_worksheet(sheet.name)
        values = {place: calculation.cell(sheet.name, *place) for place in sorted(sheet.cells)}
        for (row, column), value in values.items():
            if value is ERROR:
                raise ValueError(f"{Area(sheet.name, row, column, row, column)} calculates to an error")
            cell = sheet.cells[row, column]
            cell = replace(cell, formula=book.written(cell.formula, sheet.name))
            look = formats(tuple(cell.style.items()))
            _write_cell(worksheet, row, column, cell, value, look)
            if cell.inks:
                runs = (part for colour, words in cell.inks for part in (formats((("font_color", colour),)), words))
                worksheet.write_rich_string(row, column, *runs, look)
        for area, rule in sheet.validations:
            worksheet.data_validation(*area[1:], dict(rule))
        _highlight(workbook, worksheet, book, sheet)
        for column, width in enumerate(sheet.widths):
            look = sheet.column_styles.get(column)
            worksheet.set_column_pixels(column, column, width, look and formats(tuple(look.items())))
        _set_up(worksheet, sheet, printing.row_heights(sheet, values))
        for plot in sheet.plots:
            chart = plot.chart.chart
            options = {"x_offset": plot.left, "y_offset": 1, "description": chart.description}
            worksheet.insert_chart(plot.row, 0, native_chart(workbook, plot), options)
    for name, area in book.names.items():
        workbook.define_name(name, f"={area}")
    workbook.close()
    return output.getvalue()


def _highlight(workbook: Any, worksheet: Any, book: Book, sheet: Sheet) -> None:
    """Cells with the same rule share it: when Calc copies a sheet, it muddles rules that are alike."""
    alike: dict[tuple[str, tuple[Any, ...]], list[Area]] = {}
    for area, condition, look in sheet.highlights:
        alike.setdefault((book.written(condition, sheet.name, by_address=True), tuple(look.items())), []).append(area)
    for (criteria, properties), areas in alike.items():
        rule = {"type": "formula", "criteria": criteria, "format": workbook.add_format(dict(properties))}
        ranges = " ".join(xl_range(*area[1:]) for area in areas)
        worksheet.conditional_format(*areas[0][1:], rule | {"multi_range": ranges})


def _write_cell(worksheet: Any, row: int, column: int, cell: Cell, value: Any, look: Any) -> None:
    if cell.span * cell.depth > 1:
        worksheet.merge_range(row, column, row + cell.depth - 1, column + cell.span - 1, "", look)
    if cell.array and (row, column) == (cell.array.top, cell.array.left):
        worksheet.write_array_formula(*cell.array[1:], f"{{{cell.formula}}}", look, value)
    elif cell.formula and not cell.array:
        worksheet.write_formula(row, column, cell.formula, look, _EmptyText() if value == "" else value)
    elif isinstance(value, str) and (value or cell.array):
        worksheet.write_string(row, column, value, look)
    else:
        worksheet.write(row, column, value, look)


def _set_up(worksheet: Any, sheet: Sheet, heights: list[int]) -> None:
    if sheet.hidden:
        worksheet.hide()
        return
    for row, height in enumerate(heights):
        # XlsxWriter leaves out a height of 20, which Calc would then fit to the text.
        worksheet.set_row(row, height * 0.75 + 0.01 * (height == 20))
    if sheet.hidden_from is not None:
        for row in range(sheet.hidden_from, max(row for row, _ in sheet.cells) + 1):
            worksheet.set_row(row, None, None, {"hidden": True})
    if sheet.filter:
        table, shown = sheet.filter
        worksheet.autofilter(*table[1:])
        worksheet.filter_column(table.left, "x > 0")
        for row in range(table.top + 1 + shown, table.bottom + 1):
            worksheet.set_row(row, heights[row] * 0.75, None, {"hidden": True})
    worksheet.hide_gridlines(2 if sheet.printed and sheet.repeated else 1)
    worksheet.ignore_errors(dict.fromkeys(("formula_differs", "formula_range"), "A1:XFD1048576"))
    worksheet.set_paper(_A4)
    if sheet.landscape:
        worksheet.set_landscape()
    worksheet.set_margins(printing.SIDE_MARGIN, printing.SIDE_MARGIN, printing.TOP_MARGIN, printing.BOTTOM_MARGIN)
    worksheet.center_horizontally()
    worksheet.fit_to_pages(1, 0)
    if sheet.printed:
        worksheet.print_area(*sheet.printed[1:])
        if sheet.printed.left >= len(sheet.widths):
            worksheet.set_column(sheet.printed.left, sheet.printed.left, None, None, {"hidden": True})
        # Excel prints a blank page for a break among hidden rows, so those of a filter break where they fall.
        last = sheet.filter.table.top if sheet.filter else sheet.printed.bottom
        worksheet.set_h_pagebreaks(printing.page_breaks(sheet, heights[: last + 1]))
    font = f'&"{style.FONT},Regular"&{style.SIZE}'
    worksheet.set_footer(f"&L{font}&F, &A&R{font}Page &P of &N", {"margin": 0.3})
    if sheet.repeated:
        worksheet.repeat_rows(*sheet.repeated)
    if sheet.frozen:
        worksheet.freeze_panes(*sheet.frozen)
