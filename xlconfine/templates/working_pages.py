"""The last pages of a design check: its notes, and the working of the check that governs.

There are rows for the longest working, and Calc prints every row that holds a formula. So the working comes last, and
a filter can hide its spare rows. No filter follows its cells unasked, so at first it hides none, and the sheet says so
whenever a line is hidden.
"""

from xlconfine.render.cells.working import HEADING
from xlconfine.render.xlsx import style
from xlconfine.templates.check_sheet import MARKS_MEAN, CheckSheet
from xlconfine.templates.kit.book import Filter
from xlconfine.templates.kit.printing import LINE
from xlconfine.templates.kit.syntax import Area, first_of, literal

NOTE_LINES = 12
INCOMPLETE = "INCOMPLETE"
_IN_THE_REPORT = (
    "The report has the working of every check: "
    "in Excel, Add-ins > xlconfine > Make the report; in Calc, the macro XlconfineReport."
)
_REFRESH = "Data > Reapply in Excel, or Data > Refresh Range in Calc"


def _lines(sheet: CheckSheet, rows: int) -> Area:
    """Beside each line, off the paper, stand its kind and its number. A spare row has no number."""
    book, page = sheet.book, sheet.page
    lines, top = sheet.part("working", rows, fitted=True), page.row
    for row in range(rows):
        description, equation, value, unit, clause, kind = (
            f'IF(has_error,"",{lines.shown(name, row)})' for name in lines.headings
        )
        at = page.row + 1
        number = f'=IF(A{at}&D{at}&J{at}&L{at}="","",{row + 1})'
        page.put(page.row, page.across, (f"={kind}", 1, {"num_format": ";;;"}), (number, 1, {"font_color": style.GREY}))
        page.line(
            (f"={description}", 3, {}),
            (f"={equation}", 6, {}),
            (f"={value}", 1, {"align": "right", "bold": True, "shrink": True}),
            (f'=" "&{unit}', 1, {}),
            (f"={clause}", 2, {"font_color": style.NOTE["font_color"]}),
            height=LINE,
        )
    area = Area(page.sheet.name, top, 0, page.row - 1, page.across - 1)
    for name, column in (("description", 0), ("equation", 3), ("value", 9), ("number", page.across + 1)):
        book.define(f"step_{name}", area._replace(left=column, right=column))
    heading = {key: style.HEADER[key] for key in ("bold", "font_color", "bg_color")}
    page.highlight(book.names["step_value"], ("NOT", style.BAD))
    page.sheet.highlights.append((area, f'=$N{top + 1}="{HEADING}"', heading))
    page.sheet.highlights.append((area, f'=$J{top + 1}<>""', style.RULED))
    return area


def _working(sheet: CheckSheet, rows: int) -> None:
    book, page = sheet.book, sheet.page
    page.heading("Working")
    page.note(f"{MARKS_MEAN} {_IN_THE_REPORT}", 2)
    above = page.note("=working_problem")
    _lines(sheet, rows)
    below = page.note('=IF(COUNT(step_number)=0,"",working_problem)')
    numbers = book.names["step_number"]
    head = page.sheet.put(numbers.top - 1, numbers.left, "Line", style.HEADER)
    page.sheet.filter = Filter(numbers._replace(top=head.top), rows)
    where = f'"O"&ROW({head})'
    hidden = f'"{INCOMPLETE}: lines of the working are hidden. Select "&{where}&{literal(f", and choose {_REFRESH}.")}'
    cases = [
        ("COUNT(step_number)=0", literal("No working: see the top of page 1.")),
        ("SUBTOTAL(102,step_number)<COUNT(step_number)", hidden),
    ]
    book.state("working_problem", f"={first_of(cases)}")
    for note in (above, below):
        page.highlight(note, (INCOMPLETE, style.BAD))
    book.hints(f'="To print no blank page, first select "&{where}&" and choose"', f"{_REFRESH}.")


def working_pages(sheet: CheckSheet, rows: int) -> None:
    """`rows` is the room for the working."""
    page = sheet.page
    page.new_page()
    page.heading("Notes and scope")
    sheet.book.define("notes", page.lines(sheet.part("notes", NOTE_LINES, fitted=True).column(0)))
    _working(sheet, rows)
    page.end_of_print()
