"""The building workbook's list of results, a row for each column.

Calc prints every row that holds a formula, and takes no formula for a print area. So a filter hides the spare rows.
No filter follows its cells unasked, so while a column is in a hidden row, every page says that it is incomplete.
"""

from xlsxwriter.utility import xl_rowcol_to_cell

from xlconfine.remarks import TO_CONFIRM
from xlconfine.render.xlsx import style
from xlconfine.templates.check_sheet import capitalised
from xlconfine.templates.kit.book import Filter
from xlconfine.templates.kit.called import Called
from xlconfine.templates.kit.page import VERDICTS, Column, Page
from xlconfine.templates.kit.printing import LINE
from xlconfine.templates.kit.syntax import first_of, literal
from xlconfine.templates.kit.template import OLD, Template
from xlconfine.templates.kit.utilisation import UTILISATION

ROWS, ROWS_AT_FIRST = 400, 36  # the second is one page
WIDTHS = (34, 72, 78, 102, 52, 46, 46, 140, 164, 46, 44, 40, 68, 46, 52)
INCOMPLETE = "INCOMPLETE"
# In place of a count of plies, so that MAX over them cannot pass a column by.
NONE_PASS, UNKNOWN = 999, 9999
PLIES = f'[>={UNKNOWN}]"unknown";[>={NONE_PASS}]"none pass";0'
_REFRESH = (
    " To show them all, click in the list and choose Data > Reapply in Excel, or Data > Refresh Range in Calc. "
    "Clear any filter of your own."
)
_KEY = (
    "The verdict and the ratio after are for the plies given, and the FRP for those needed. "
    "None pass: no number of plies will do, and the Summary says what would. "
    "A verdict with a ? is to confirm: see the Summary."
)


def results_page(book: Template) -> Page:
    return Page(book, "Results", '=IFERROR(guide_title,"")', WIDTHS)


def with_own_unit(words: str, parts: Called, unit: int) -> str:
    """A heading, with the building's unit of force (0), moment (1) or area (2)."""
    label = parts.shown("units", unit)
    return f'=IF({label}="","{words}","{words} ["&{label}&"]")'


def _band(book: Template, page: Page) -> None:
    shown = "SUBTOTAL(102,result_number)"
    problem = f'"{INCOMPLETE}: the sheet Results shows "&{shown}&" of its "&rows_to_list&" rows."'
    deleted = literal(f"{INCOMPLETE}: the list on the sheet Results was deleted.")
    book.state("list_problem", f'=IFERROR(IF(AND(NOT(has_error),{shown}<rows_to_list),{problem},""),{deleted})')
    cases = [
        (f'verdict="{OLD}"', "verdict_reason"),
        ("OR(has_error,NOT(is_live))", "message"),
        ('list_problem<>""', f"list_problem&{literal(_REFRESH)}"),
    ]
    complete = f'"All "&rows_to_list&" rows are shown. "&{literal(_KEY)}'
    (band,) = page.line((f"={first_of(cases, complete)}", page.across, style.BANNER), height=2 * LINE + 3)
    book.define("list_state", band)
    book.cell("list_state").array = band  # which Calc works out under manual calculation too
    page.highlight(band, (INCOMPLETE, style.BAD), ("Error", style.BAD), ("Input", style.BAD))
    page.gap(4)


def _columns(design: Called, parts: Called) -> list[Column]:
    """Each cell goes by the number in its own row, so that the list can be sorted."""

    def of(table: Called, heading: str) -> str:
        return "=" + table.at(heading, "[number]")

    def number(row: int) -> str:
        return f'=IF(has_error,"",IF({design.at("verdict", str(row + 1))}="","",{row + 1}))'

    plies, bold, flush = of(design, "plies needed")[1:], {"bold": True}, {"indent": 0}
    needed = [
        ('[number]=""', '""'),
        (f"ISNUMBER({plies})", plies),
        (f"{of(parts, 'is hopeless')[1:]}=1", str(NONE_PASS)),
    ]
    verdict = f'=SUBSTITUTE({of(design, "verdict")[1:]},"not checked","–")'
    return [
        Column("number", "No.", number, style.WHOLE),
        Column("name", "Column", of(design, "name")),
        Column("storey", "Storey", of(design, "storey"), look=flush),
        Column("guide", "Guide", of(parts, "guide"), look=flush),
        *(
            Column(name, with_own_unit(name, parts, name != "N"), of(parts, name), style.WHOLE)
            for name in ("N", "Mx", "My")
        ),
        Column("case", "Governing load case", of(design, "case")),
        Column("check", "Governing check", f"={capitalised(of(design, 'check')[1:])}"),
        Column("before", "Ratio\nbefore", of(design, "utilisation before"), UTILISATION),
        Column("utilisation", "Ratio\nafter", of(design, "utilisation"), UTILISATION, look=bold),
        Column("plies", "Plies\ngiven", of(design, "plies"), style.WHOLE),
        Column("plies_needed", "Plies\nneeded", f"={first_of(needed, str(UNKNOWN))}", PLIES, look=bold),
        Column("area", with_own_unit("FRP", parts, 2), of(design, "FRP area"), "0.0"),
        Column("verdict", " ", verdict, look=bold | flush | {"align": "center"}),
    ]


def fill_results(book: Template, page: Page, design: Called, parts: Called) -> None:
    _band(book, page)
    sheet, columns = page.sheet, _columns(design, parts)
    page.column_headings(columns)
    # The filter's arrows have a row of their own, since Calc squeezes a heading to make room for one.
    table = page.table("result", [one._replace(heading=" ") for one in columns], ROWS, height=LINE, ruled=False)
    page.end_of_print()
    status = table._replace(left=page.across, right=page.across)
    book.define("result_status", status)
    for row, heading in enumerate(("Status", " "), table.top - 2):
        sheet.put(row, status.left, heading, style.HEADER | {"indent": 1, "text_wrap": False})
    for row in range(table.top, table.bottom + 1):
        sheet.put(row, status.left, f"={design.at('status', f'A{row + 1}')}", {"font_color": style.GREY, "indent": 1})
    sheet.repeated, sheet.frozen = (0, table.top - 1), (table.top, 0)
    sheet.filter = Filter(table._replace(top=table.top - 1, right=status.right), ROWS_AT_FIRST)
    # The cell still says PASS, since formulas test for that. Its status is not printed, so its format adds a mark.
    own_status = xl_rowcol_to_cell(status.top, status.left, col_abs=True)
    is_to_confirm = f'=LEFT({own_status},{len(TO_CONFIRM)})="{TO_CONFIRM}"'
    sheet.highlights.append((book.names["result_verdict"], is_to_confirm, style.CAUTION | {"num_format": ';;;@"?"'}))
    page.highlight(book.names["result_verdict"], *VERDICTS)
    page.rule_filled_rows(table)
