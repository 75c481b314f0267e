"""What the files hold, read back by openpyxl."""

import re
from graphlib import TopologicalSorter
from itertools import pairwise
from pathlib import Path

import openpyxl
import pytest

from tests.templates.reading import differences, stored
from xlconfine.commands.templates import NAMES
from xlconfine.functions import CATALOGUE
from xlconfine.render.xlsx import style
from xlconfine.templates.kit import printing
from xlconfine.templates.kit.syntax import Area, Call, Name, parse

WORKBOOKS = Path(__file__).parents[2] / "workbooks"
# Each of these is in Excel 2016 and Calc 7.4, by their function lists.
CLASSIC = set(
    """ABS AND AVERAGE CHAR CHOOSE COLUMN COUNT COUNTA COUNTIF ERROR.TYPE EXACT EXP FIXED IF IFERROR INDEX INFO INT
    ISBLANK ISERROR ISNUMBER LEFT LEN MATCH MAX MID MIN NOT NOW OFFSET OR PI RADIANS RIGHT ROUND ROW ROWS SEARCH SHEET
    SIN SQRT STDEV SUBSTITUTE SUBTOTAL SUM SUMPRODUCT TAN UNICODE UPPER VALUE""".split()  # noqa: SIM905
)
TEXT = re.compile(r'"((?:[^"]|"")*)"')
pytestmark = pytest.mark.parametrize("name", NAMES)


@pytest.fixture(scope="module")
def loaded(built):
    return {name: openpyxl.load_workbook(built[name]) for name in NAMES}


def formulas(book):
    for sheet in book:
        for row in sheet.iter_rows():
            for cell in row:
                if cell.data_type == "f":
                    yield f"{sheet.title}!{cell.coordinate}", getattr(cell.value, "text", cell.value), cell


def structure(book):
    """All but the values: formulas, names, looks, drop-downs and charts."""
    return {
        "formulas": {place: text for place, text, _ in formulas(book)},
        "names": {name: defined.attr_text for name, defined in book.defined_names.items()},
        **{
            sheet.title: (
                sheet.sheet_state,
                [
                    (c.coordinate, c.number_format, c.fill.fgColor.rgb, c.font.b)
                    for row in sheet.iter_rows()
                    for c in row
                ],
                {key: column.width for key, column in sheet.column_dimensions.items()},
                [(str(rule.sqref), rule.formula1, rule.formula2) for rule in sheet.data_validations.dataValidation],
                [[series.yVal.numRef.f for series in chart.series] for chart in sheet._charts],
            )
            for sheet in book
        },
    }


def test_the_committed_workbook_is_fresh(name, built, loaded):
    committed, fix = WORKBOOKS / f"{name}.xlsx", "run: xlconfine templates workbooks --force"
    assert not differences(stored(committed), stored(built[name])), fix
    is_same = structure(openpyxl.load_workbook(committed)) == structure(loaded[name])
    assert is_same, fix


def test_formulas_are_within_excels_limits(name, loaded):
    """The limits are those of Excel's published specifications."""
    for place, formula, cell in formulas(loaded[name]):
        bare = TEXT.sub("", formula)
        assert set(re.findall(r"([A-Z][A-Z0-9_.]*)\(", bare)) <= CLASSIC | set(CATALOGUE), place
        assert len(formula) <= 8192 and not re.search(r"(?<![_.])(SHEET|UNICODE)\(", bare), place
        assert all(len(text) <= 255 for text in TEXT.findall(formula)), place
        assert (
            max(bare.count("(", 0, at.end()) - bare.count(")", 0, at.end()) for at in re.finditer(r"\(|$", bare)) <= 64
        )
        if "XC_" in bare and not isinstance(cell.value, str):
            assert len(formula) <= 200, f"{place}: a macro could not enter this array formula again"


def test_conditional_formats_are_within_excels_limits(name, loaded):
    rules = (rule for sheet in loaded[name] for cells in sheet.conditional_formatting for rule in cells.rules)
    for formula in (formula for rule in rules for formula in rule.formula):
        bare = TEXT.sub("", formula)
        assert len(formula) <= 8192 and "!" not in bare and set(re.findall(r"([A-Z][A-Z0-9_.]*)\(", bare)) <= CLASSIC


def test_calc_has_no_text_with_which_to_complete_a_typed_number(name, built):
    """Its AutoInput turned 4 plies into 4.5, from a clause further down the column."""
    assert built[name].exists()
    for sheet in built.books[name].sheets.values():
        typed = {column for (_, column), cell in sheet.cells.items() if style.INPUT.items() <= cell.style.items()}
        texts = {place: cell.value for place, cell in sheet.cells.items() if isinstance(cell.value, str)}
        assert not {place: text for place, text in texts.items() if place[1] in typed and re.match(r"-?[\d.]", text)}


def test_no_name_reads_as_a_cell(name, loaded):
    names = list(loaded[name].defined_names)
    assert {"firm", "job", "revision", "project", "made_by", "checked_by", "made_on"} <= set(names)
    assert not [text for text in names if re.fullmatch(r"[a-z]{1,3}\d+|[rcklzsfw]|rc|r\d.*|rc\d.*|c\d.*", text.lower())]


def test_each_visible_sheet_is_set_up_to_print(name, loaded):
    assert loaded[name].worksheets[0].sheet_state == "visible"
    assert not loaded[name].calculation.iterate
    for sheet in loaded[name]:
        if sheet.sheet_state == "visible":
            assert sheet.sheet_properties.pageSetUpPr.fitToPage
            assert sheet.page_setup.fitToHeight == 0
            assert sheet.print_area or sheet.title == "Columns"  # which prints as far as it is filled


def test_each_page_fits_a4_and_letter_and_no_chart_is_cut(name, built, loaded):
    model = built.books[name]
    for sheet in (sheet for sheet in loaded[name] if sheet.print_area and sheet.print_title_rows):
        breaks = [0, *(mark.id for mark in sheet.row_breaks.brk), model.sheets[sheet.title].printed.bottom + 1]
        if found := model.sheets[sheet.title].filter:  # its rows break where they fall, but a short list fits one page
            first_hidden = found.table.top + 1 + found.shown
            breaks[-1] = first_hidden if first_hidden <= found.table.bottom else found.table.top
        title_rows = range(int(sheet.print_title_rows.rpartition("$")[2]))
        inches_wide = sum(model.sheets[sheet.title].widths) / 96
        for paper in ((8.27, 11.69), (8.5, 11)):
            width, height = paper[::-1] if sheet.page_setup.orientation == "landscape" else paper
            scale = min(1, (width - 2 * printing.SIDE_MARGIN) / inches_wide)
            assert scale * style.SIZE >= 8.5
            for top, bottom in pairwise(breaks):
                points = sum(sheet.row_dimensions[row + 1].height for row in {*title_rows, *range(top, bottom)})
                assert scale * points / 72 <= height - sheet.page_margins.top - sheet.page_margins.bottom
        for chart in sheet._charts:
            assert not [row for row in breaks if chart.anchor._from.row < row <= chart.anchor.to.row]


def test_charts_have_stored_points(name, loaded):
    charts = [chart for sheet in loaded[name] for chart in sheet._charts]
    assert charts or name == "audit"
    for chart in charts:
        assert len({point.v for series in chart.series for point in series.yVal.numRef.numCache.pt}) > 3


def test_no_formula_refers_to_itself_on_any_branch(name, built):
    """Excel may warn of a circle that the example's inputs never go round."""
    assert built[name].exists()
    book, needs = built.books[name], {}

    def areas(tree, sheet):
        if isinstance(tree, Call):
            return [area for argument in tree.arguments for area in areas(argument, sheet)]
        tree = book.names[tree.text] if isinstance(tree, Name) else tree
        return [tree._replace(sheet=tree.sheet or sheet)] if isinstance(tree, Area) else []

    for sheet in book.sheets.values():
        for (row, column), cell in sheet.cells.items():
            if cell.formula:
                tree = parse(book.written(cell.formula, sheet.name))
                needs[Area(sheet.name, row, column, row, column)] = areas(tree, sheet.name)
    cells = list(needs)
    last = {name: max(row for row, _ in sheet.cells) for name, sheet in book.sheets.items() if sheet.cells}
    for area in {area for found in needs.values() for area in found if area[1:3] != area[3:]}:
        within = area._replace(bottom=min(area.bottom, last[area.sheet]), right=min(area.right, 60)).places()
        needs[area] = [Area(area.sheet, *place, *place) for row in within for place in row]
    assert len(list(TopologicalSorter(needs).static_order())) > len(cells)
