"""A page that calls every function through the spreadsheet, and shows one PASS or FAIL."""

import re
from typing import Any

from xlconfine._version import __version__
from xlconfine.functions import CATALOGUE, Function
from xlconfine.render.xlsx import style
from xlconfine.templates.kit.book import Cell, Sheet
from xlconfine.templates.kit.called import Called
from xlconfine.templates.kit.comparison import AGREEMENT
from xlconfine.templates.kit.page import VERDICTS, Page
from xlconfine.templates.kit.syntax import Area, literal
from xlconfine.templates.kit.template import RECALCULATE, UNCHECKED, Template

IS_DUE, HAS_RUN = "self_test_is_due", "self_test_has_run"
TEXT_COMPARED = 40  # characters: Excel cuts long text, and numbers further on may round the other way


def _argument(book: Template, value: Any, placed: dict[str, str]) -> str:
    """An example's argument as a formula writes it. Ranges go on a sheet, and so does 0, which Calc takes for a gap."""
    if not isinstance(value, list) and value != 0:
        return literal("" if value is None else value)
    grid, sheet = value if isinstance(value, list) else [[value]], book.sheets["Examples"]
    if repr(grid) not in placed:
        top = max((row + 2 for row, _ in sheet.cells), default=0)
        for row, cells in enumerate(grid, top):
            sheet.cells.update({(row, column): Cell(cell) for column, cell in enumerate(cells)})
        placed[repr(grid)] = f"example_{len(placed) + 1}"
        book.define(placed[repr(grid)], Area(sheet.name, top, 0, top + len(grid) - 1, len(grid[0]) - 1))
    return placed[repr(grid)]


def _wrong_cells(called: Called) -> str:
    """An array formula for how many cells differ from those that the library gave when the file was written."""
    got, wanted, _ = called
    numbers = f"IF(ISNUMBER({got}),1*(ABS({got}-{wanted})>{literal(AGREEMENT)}*ABS({wanted})+1E-9),1)"
    words = f'1-EXACT(LEFT(IF(EXACT({got},"PASS"),"{UNCHECKED}",{got}),{TEXT_COMPARED}),LEFT({wanted},{TEXT_COMPARED}))'
    return f"SUM(IF(ISNUMBER({wanted}),{numbers},{words}))"


def _line(page: Page, name: str, what: str, cells: Any, wrong: str) -> None:
    result = f'=IF({HAS_RUN},IF(L{page.row + 1}=0,"ok","WRONG"),"not run")'
    count = page.line(
        (name, 3, style.TEXT),
        (what, 7, style.REMARK),
        (cells, 1, style.NUMBER),
        (None, 1, style.NUMBER),
        (result, 1, style.LABEL | {"bold": True, "align": "right"}),
    )[3]
    page.sheet.put_array(count, f'=IF({HAS_RUN},{wrong},"")', style.NUMBER)


def _call_example(book: Template, page: Page, function: Function, placed: dict[str, str]) -> None:
    arguments = [_argument(book, value, placed) for value in function.example]
    called = book.call(function.name, *arguments, when=IS_DUE, may_fail=True, page=page)
    what = re.split(r"[.:] |, (?:in|as|with) |\.$| \(", function.help)[0]
    _line(page, function.name, what, sum(map(len, called.area.places())), _wrong_cells(called))


def self_test_page(book: Template) -> Page:
    """The head of the page, which comes first in the workbook. `fill_self_test` adds the tests."""
    page = Page(book, "Self-test", "Self-test of the install")
    book.sheets = {page.sheet.name: page.sheet} | book.sheets
    # NOW makes the test run at each recalculation, and the file is stored as not run: see `store_as_not_run`.
    for name in (IS_DUE, HAS_RUN):
        book.state(name, "=ISNUMBER(NOW())")
    wrong, right = 'COUNTIF(test_results,"WRONG")', 'COUNTIF(test_results,"ok")'
    stale = (
        f'"This workbook is for xlconfine {__version__}, and the add-in is "&addin_version'
        + "&\": run 'xlconfine templates' for a new one.\""
    )
    failed = f"{wrong}&\" of the tests below went wrong: run Doctor.cmd or 'xlconfine doctor'.\""
    cases = [
        (
            f"NOT({HAS_RUN})",
            "NOT RUN",
            literal(f"Enable editing, and {RECALCULATE}."),
        ),
        ("NOT(addin_loaded)", "FAIL", "addin_message"),
        (f'addin_version<>"{__version__}"', "FAIL", stale),
        (f"{right}<ROWS(test_results)", "FAIL", failed),
        ("", "PASS", f'"All "&{right}&" tests give the right answer, with xlconfine "&addin_version&"."'),
    ]
    page.highlight(page.verdict(cases, name="self_test", depth=4), *VERDICTS)
    page.gap(16, 4)
    return page


def fill_self_test(book: Template, page: Page, published: tuple[str, str, int, str]) -> None:
    """`published` is a test against a paper: its name, purpose, size and a formula for the cells that are wrong."""
    book.add(Sheet("Examples", [], hidden=True))
    page.heading("Tests")
    page.note(
        "Each function's answer to its example is compared, cell by cell, with what the library gave when this "
        f"file was written: numbers to {literal(AGREEMENT)}, and the first {TEXT_COMPARED} characters of text."
    )
    page.header(
        ("Test", 3, "left"),
        ("Of what", 7, "left"),
        ("Cells", 1, "right"),
        ("Wrong", 1, "right"),
        ("Result", 1, "right"),
    )
    top = page.row
    _line(page, *published)
    strength = "XC_RECT_FCC(34,300,150,0.495,{},0.015)"
    refused = f"IF(AND(ISERROR({strength.format(230)}),ISNUMBER({strength.format(230000)})),0,1)"
    _line(page, "A wrong unit", "Ef in GPa gives a real cell error, and in MPa a number", 2, refused)
    placed: dict[str, str] = {}
    for function in CATALOGUE.values():
        _call_example(book, page, function, placed)
    results = Area(page.sheet.name, top, page.across - 1, page.row - 1, page.across - 1)
    book.define("test_results", results)
    page.highlight(results, ("ok", {"font_color": style.GREEN}), ("WRONG", style.BAD))
    page.end_of_print()


def store_as_not_run(book: Template) -> None:
    """Protected View shows stored values, and a stored PASS would vouch for a computer that ran nothing."""
    book.cell(HAS_RUN).value = False
