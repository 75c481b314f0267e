"""The last two pages of a design check: its working, and its notes."""

from xlconfine.render.cells.working import HEADING
from xlconfine.render.xlsx import style
from xlconfine.templates.check_sheet import MARKS_MEAN, CheckSheet
from xlconfine.templates.kit.inputs import BLOCK
from xlconfine.templates.kit.printing import LINE
from xlconfine.templates.kit.syntax import Area
from xlconfine.templates.load_table import LOADS

FIRST_PAGE, ROWS, NOTE_LINES = 62, 110, 12
_IN_FULL = (
    "Where room is short the working is cut. The report has every step in full: "
    "in Excel, Add-ins > xlconfine > Make the report; in Calc, the macro XlconfineReport."
)


def _working(sheet: CheckSheet) -> None:
    book, page = sheet.book, sheet.page
    lines = book.call("XC_SHEET", BLOCK, '"working"', LOADS, '""', str(ROWS), str(FIRST_PAGE), rows=ROWS)
    page.heading("Working, with each check at its governing load case")
    is_missing = f'OR(has_error,{lines.shown("kind")}="")'
    instead = f'IF({is_missing},"No working: see the top of page 1.","The working ends on page 3.")'
    top = page.row
    for row in range(ROWS):
        description, equation, value, unit, clause, kind = (
            f'IF(has_error,"",{lines.shown(name, row)})' for name in lines.headings
        )
        if row in (0, FIRST_PAGE):  # where a heading stands, if there is any working
            description = f'IF({description}="",{instead},{description})'
        if row == FIRST_PAGE:
            page.new_page()
        page.sheet.put(page.row, page.across, f"={kind}", {"num_format": ";;;"})
        page.line(
            (f"={description}", 3, {}),
            (f"={equation}", 6, {}),
            (f"={value}", 1, {"align": "right", "bold": True, "shrink": True}),
            (f'=" "&{unit}', 1, {}),
            (f"={clause}", 2, {"font_color": style.NOTE["font_color"]}),
            height=LINE,
        )
    area = Area(page.sheet.name, top, 0, page.row - 1, page.across - 1)
    for name, column in (("description", 0), ("equation", 3), ("value", 9)):
        book.define(f"step_{name}", area._replace(left=column, right=column))
    heading = {key: style.HEADER[key] for key in ("bold", "font_color", "bg_color")}
    page.highlight(book.names["step_value"], ("NOT", style.BAD))
    page.sheet.highlights.append((area, f'=$N{top + 1}="{HEADING}"', heading))
    page.sheet.highlights.append((area, f'=$J{top + 1}<>""', style.RULED))


def working_pages(sheet: CheckSheet) -> None:
    page = sheet.page
    page.new_page()
    _working(sheet)
    page.heading("Notes and scope")
    sheet.book.define("notes", page.lines(sheet.part("notes", NOTE_LINES, fitted=True).column(0)))
    page.note(f"{MARKS_MEAN} {_IN_FULL}", 2)
    page.end_of_print()
