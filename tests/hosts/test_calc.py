"""The add-in in a real LibreOffice. The library's result is the reference."""

import csv
import os
import signal
import subprocess
from importlib.resources import files

import openpyxl
import pytest
import xlsxwriter
from xlsxwriter.utility import xl_range

from tests.hosts.libreoffice import CellError
from xlconfine.errors import is_error_text
from xlconfine.functions import CATALOGUE, call
from xlconfine.functions.examples import RETROFIT

RECTANGLE = (34, 300, 150, 0.495, 230000, 0.015)
REST = ";".join(map(str, RECTANGLE[1:]))
STRENGTH = pytest.approx(42.02, abs=0.005)  # Lignola et al. (2014)
BLOCK = [["fco", 34], ["b", 300], ["h", 150], ["tf", 0.495], ["Ef", 230000], ["eps_l", 0.015]]
VALUE, NUM = ("error", "#VALUE!"), ("error", "#NUM!")


def seen(value):
    """What Calc holds, with a real error told apart from text."""
    if isinstance(value, list):
        return [seen(item) for item in value]
    return ("error", str(value)) if isinstance(value, CellError) else value


def expected(result):
    if isinstance(result, list):
        return [expected(item) for item in result]
    if is_error_text(result):
        return ("error", result.split()[0])
    return result if isinstance(result, str) else pytest.approx(result, rel=1e-12)


def as_rows(value):
    return value if isinstance(value, list) else [[value]]


@pytest.fixture
def book(calc):
    with calc.open() as book:
        yield book


@pytest.fixture(scope="module")
def examples(calc, tmp_path_factory):
    """Each function's example as an array formula in an xlsx file, recalculated."""
    path = tmp_path_factory.mktemp("examples") / "examples.xlsx"
    with xlsxwriter.Workbook(path, {"strings_to_formulas": False}) as workbook:
        inputs, top = workbook.add_worksheet("Inputs"), 0
        for name, function in CATALOGUE.items():
            references = []
            for rows in map(as_rows, function.example):
                references.append("Inputs!" + xl_range(top, 0, top + len(rows) - 1, len(rows[0]) - 1))
                for row in rows:
                    inputs.write_row(top, 0, row)
                    top += 1
            result = as_rows(call(name, *function.example))
            formula = f"={name}({','.join(references)})"
            workbook.add_worksheet(name).write_array_formula(0, 0, len(result) - 1, len(result[0]) - 1, formula)
    with calc.open(path) as book:
        book.recalculate()
        return book.sheets()


@pytest.mark.parametrize("name", CATALOGUE)
def test_example(examples, name):
    assert seen(examples[name]) == expected(as_rows(call(name, *CATALOGUE[name].example)))


def test_published_tests_recalculate_and_save(calc, tmp_path):
    table = files("xlconfine").joinpath("data/lignola2014_specimens.csv").read_text(encoding="utf-8")
    scales = {"fco_MPa": 1, "b_mm": 1, "h_mm": 1, "tf_mm": 1, "Ef_GPa": 1000, "eps_l_percent": 0.01}
    rows = csv.DictReader(table.splitlines())
    specimens = [[float(row[column]) * scale for column, scale in scales.items()] for row in rows]
    with xlsxwriter.Workbook(tmp_path / "tests.xlsx") as workbook:
        sheet = workbook.add_worksheet("Tests")
        for row, inputs in enumerate(specimens, 1):
            sheet.write_row(f"A{row}", [*inputs, f"=XC_RECT_FCC({','.join(f'{c}{row}' for c in 'ABCDEF')})"])
        sheet.write_array_formula("H1:H177", f"=XC_RECT_FCC({','.join(f'{c}1:{c}177' for c in 'ABCDEF')})")

    def library():
        return [[expected(call("XC_RECT_FCC", *inputs))] * 2 for inputs in specimens]

    with calc.open(tmp_path / "tests.xlsx") as book:
        book.recalculate()
        assert not book.errors()
        assert book.get("G1:H177") == library()
        before = book.get("G5")
        specimens[4][0] += 10
        specimens[9][3] = None
        book.set("A5", specimens[4][0])
        book.set("D10", None)
        assert book.get("G5") > before + 5
        assert seen(book.get("G1:H177")) == library()
        assert book.errors() == {"Tests!G10": "#VALUE!", "Tests!H10": "#VALUE!"}
        book.save(tmp_path / "saved.xlsx")
    assert openpyxl.load_workbook(tmp_path / "saved.xlsx").active["G5"].value == "=XC_RECT_FCC(A5,B5,C5,D5,E5,F5)"
    assert openpyxl.load_workbook(tmp_path / "saved.xlsx", data_only=True).active["G5"].value == library()[4][0]


def test_each_bad_cell_fails_alone_with_a_real_error(book):
    book.set("A1", [[34], [None], ["text"], [True], [0], [0], [0], [-5], [34]])
    for cell, formula in {"A5": "=NA()", "A6": '=""', "A7": "=2>1"}.items():
        book.enter(cell, formula)
    book.enter("B1:B9", f"=XC_RECT_FCC(A1:A9;{REST})")
    for row in range(1, 10):
        book.enter(f"C{row}", f"=XC_RECT_FCC(A{row};{REST})")
    assert seen(book.get("B1:C9")) == [[cell] * 2 for cell in (STRENGTH, *[VALUE] * 6, NUM, STRENGTH)]


@pytest.mark.parametrize(("content", "meant"), [(None, None), (0, 0), (False, False), (1, 1), ("é€", "é€")])
def test_cell_arrives_as_what_it_is(book, content, meant):
    book.set("A1", content)
    book.enter("B1", '=XC_WHY("XC_RECT_FCC";34;300;150;A1;230000;0.015)')
    assert seen(book.get("B1")) == call("XC_WHY", "XC_RECT_FCC", 34, 300, 150, meant, 230000, 0.015)


def test_missing_arguments_and_inline_arrays(book):
    book.enter("A1", "=XC_RECT_FCC(34;300)")
    book.enter("B1", '=IFERROR(XC_RECT_FCC();"caught")')
    book.enter("A2:B3", "=XC_RECT_FCC({30|34};{300;250};150;0.495;230000;0.015)")
    grid = call("XC_RECT_FCC", [[30], [34]], [[300, 250]], *RECTANGLE[2:])
    assert seen(book.get("A1:B3")) == [[VALUE, "caught"], *expected(grid)]


def test_model_can_be_skipped_but_a_zero_in_a_cell_is_no_model(book):
    book.set("A1", [*BLOCK, [0]])
    book.enter("D1", "=ROWS(XC_CURVE(A1:B6;;20))")
    book.enter("D2", '=XC_WHY("XC_CURVE";A1:B6;;20)')
    book.enter("D3", "=XC_FCC(A1:B6;A7)")
    why = call("XC_WHY", "XC_CURVE", BLOCK, None, 20)
    assert seen(book.get("D1:D3")) == [[len(call("XC_CURVE", BLOCK, None, 20))], [why], [VALUE]]


def test_loads_can_be_skipped(book):
    book.set("A1", RETROFIT)
    book.enter("D1", f'=INDEX(XC_VERIFY(A1:B{len(RETROFIT)};;"aci440-17");2;8)')
    assert book.get("D1") == call("XC_VERIFY", RETROFIT, None, "aci440-17")[1][7] == "PASS"


def test_a_table_that_fails_is_an_error_in_a_table(book):
    """For a lone error, Calc would call the function again in each cell of an array formula."""
    book.set("A1", BLOCK)
    book.enter("D1", "=XC_VERIFY(A1:B6)")
    book.enter("D2", '=IFERROR(XC_VERIFY(A1:B6);"caught")')
    book.enter("D3", "=ROWS(XC_VERIFY(A1:B6))")
    assert seen(book.get("D1:D3")) == [[VALUE], ["caught"], [1]]


def test_skipped_number_is_refused_not_taken_for_zero(book):
    book.set("B1", 0)
    for row, ending in enumerate([";0.3", "0.002;", '"";0.3', "0.002;B1"], 1):
        book.enter(f"A{row}", f"=XC_RECT_FCC(34;{REST};{ending})")
    meant = [call("XC_RECT_FCC", *RECTANGLE, *ending) for ending in [(None, 0.3), (0.002, 0)]]
    assert seen(book.get("A1:A4")) == [[VALUE], [VALUE], *([expected(result)] for result in meant)]
    book.enter("A5", f'=XC_WHY("XC_RECT_FCC";34;{REST};0.002;)')
    assert book.get("A5").startswith("nu: Calc cannot tell 0")


def test_typed_zero_is_taken_for_a_required_argument(book):
    book.enter("A1", "=XC_CIRC_FCC(34;300;0;1;230000;0.01)")
    assert book.get("A1") == expected(call("XC_CIRC_FCC", 34, 300, 0, 1, 230000, 0.01))


def test_whole_columns_and_rows(book):
    book.set("A1", BLOCK)
    book.set("D1", [[34, 300], [34, 300], [34, None]])
    book.enter("G1", "=XC_FCC(A:B)")
    book.enter("G2:G4", "=XC_RECT_FCC(D:D;E:E;150;0.495;230000;0.015)")
    assert seen(book.get("G1:G4")) == [[STRENGTH], [STRENGTH], [STRENGTH], [VALUE]]


def test_formulas_that_feed_each_other_in_any_order(calc, tmp_path):
    """Each cell needs the one below, which Calc has not reached yet; the last two are circular."""
    with xlsxwriter.Workbook(tmp_path / "chain.xlsx") as workbook:
        chain = [f"=XC_RECT_FCC(A{row + 1},300,150,0.05,230000,0.015)" for row in range(1, 21)]
        circle = [f"=XC_RECT_FCC({cell},300,150,0.05,230000,0.015)" for cell in ("A23", "A22")]
        workbook.add_worksheet().write_column("A1", [*chain, 20, *circle])
    strength = 20
    for _ in chain:
        strength = call("XC_RECT_FCC", strength, 300, 150, 0.05, 230000, 0.015)
    with calc.open(tmp_path / "chain.xlsx") as book:
        book.recalculate()
        assert book.get("A1") == pytest.approx(strength, rel=1e-12)
        assert set(book.errors()) == {"Sheet1!A22", "Sheet1!A23"}


def test_one_worker_serves_every_workbook_and_is_replaced_when_it_dies(calc, book):
    def workers():
        command = ["pgrep", "-g", str(calc.office.pid), "-f", "xlconfine.hosts.calc.worker"]
        return [int(pid) for pid in subprocess.run(command, capture_output=True).stdout.split()]

    with calc.open() as other:
        for each in (book, other):
            each.enter("A1", f"=XC_RECT_FCC(34;{REST})")
            assert each.get("A1") == STRENGTH
    (first,) = workers()
    os.kill(first, signal.SIGKILL)
    book.enter("A2", f"=XC_RECT_FCC(34;{REST})")
    assert book.get("A2") == STRENGTH
    (second,) = workers()
    assert second != first


def test_without_the_addin_the_names_are_unknown(calc_without_addin):
    with calc_without_addin.open() as book:
        book.enter("A1", f"=XC_RECT_FCC(34;{REST})")
        assert seen(book.get("A1")) == ("error", "#NAME?")


def test_whole_columns_of_unlike_length_line_up_and_keep_their_booleans_and_errors(book):
    book.set("A1", [[34, 300], [True, 300], [34, 300], [34, None], [34, None]])
    book.enter("A3", "=NA()")
    book.enter("G1:G5", "=XC_RECT_FCC(A:A;B:B;150;0.495;230000;0.015)")
    book.enter("H1:H5", "=XC_RECT_FCC(A:A;300;150;0.495;230000;0.015;C:C)")
    assert seen(book.get("G1:G5")) == [[STRENGTH], *[[VALUE]] * 4]
    assert seen(book.get("H1:H5")) == [[STRENGTH], [VALUE], [VALUE], [STRENGTH], [STRENGTH]]
