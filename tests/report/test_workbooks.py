"""Reports from filled-in templates. openpyxl saves no results of formulas, so none can be leant on."""

from pathlib import Path

import openpyxl
import pytest
from openpyxl.workbook.defined_name import DefinedName

from tests.report.samples import COLUMN
from tests.support import named, run, schedule
from xlconfine.commands.templates import workbook

pytestmark = pytest.mark.slow
RELEASED = Path(__file__).parents[1] / "released" / "workbooks_0.1"


@pytest.fixture(params=["released", "new"])
def template(request, tmp_path):
    def opened(name):
        path = RELEASED / f"{name}.xlsx"
        if request.param == "new":
            path = tmp_path / "fresh.xlsx"
            path.write_bytes(workbook(name))
        return openpyxl.load_workbook(path)

    return opened


@pytest.fixture
def saved(tmp_path):
    def save(book):
        book.save(tmp_path / "job.xlsx")
        return tmp_path / "job.xlsx"

    return save


def cell(book, name, sheet=None):
    ((home, address),) = book.defined_names[name].destinations
    return (sheet or book[home])[address.replace("$", "")]


def test_a_check_is_worked_from_what_was_typed_under_the_sheets_title_block(report, template, saved):
    book = template("retrofit-check")
    for name, value in dict(project="Depot", made_by="AB", fco=8).items():
        cell(book, name).value = value
    out = report(saved(book), "--brief", "--checked", "CD")
    assert out.code == 3
    assert out.has("Depot", "AB", "CD", "FAIL", "8 MPa", "job.xlsx", page=0)


@pytest.mark.parametrize("name", ["section", "rectangular", "circular-hollow", "ties-stress-block"])
def test_a_research_workbook_has_no_verdict(report, template, saved, name):
    out = report(saved(template(name)))
    assert out.code == 0
    assert out.has("NO VERDICT", "Mean values", page=0)
    assert out.has("before:", "wrapped:") == (name == "section")


def test_an_audit_workbook_gives_its_audit(report, template, saved):
    out = report(saved(template("audit")))
    assert out.code == 3
    assert out.has("DIFFERS", "Likely cause", page=0)
    assert not out.has("PASS")


@pytest.mark.parametrize("has_own_names", [True, False])
def test_a_copied_sheet_is_a_second_column(report, saved, has_own_names):
    """Excel gives a copy its own names, and a script does not."""
    book = openpyxl.load_workbook(RELEASED / "retrofit-check.xlsx")
    copy = book.copy_worksheet(book["Check"])
    for name, defined in book.defined_names.items():
        if has_own_names and defined.attr_text.startswith("'Check'!"):
            copy.defined_names[name] = DefinedName(name, attr_text=defined.attr_text.replace("Check", copy.title))
    for name, value in dict(b=300, h=300, plies=1, N=9000, M=900).items():
        next(row[1] for row in copy["D14:E48"] if row[0].value == name).value = value
    out = report(saved(book), "--brief")
    assert out.code == 3
    assert out.has("With the plies given: 2 columns, 1 passing, 1 failing", "C3 on sheet Check Copy", page=0)


def test_cells_pasted_onto_a_new_sheet_are_never_passed_over(report, template, saved):
    book = template("retrofit-check")
    cell(book, "fco", book.copy_worksheet(book["Check"])).value = 8
    out = report(saved(book), "--brief")
    assert out.code in (1, 3)
    assert out.has("With the plies given: 2 columns", "Check Copy", page=0)


def test_rows_past_the_end_of_a_released_schedule_are_checked(report, saved):
    book = openpyxl.load_workbook(RELEASED / "schedule.xlsx")
    sheet = book["Schedule"]
    for source in sheet[16][:25]:
        sheet.cell(58, source.column, source.value)
    for row in sheet["A17:X55"]:
        for typed in row:
            typed.value = None
    sheet["A58"], sheet["W58"] = "late", 90000
    out = report(saved(book), "--brief")
    assert out.code == 3
    assert out.has("Column late")


def test_a_users_formula_is_worked_or_else_refused_and_never_taken_as_blank(report, saved):
    book = openpyxl.load_workbook(RELEASED / "retrofit-check.xlsx")
    book["Check"]["E45"] = "=100+2*40"
    assert report(saved(book), "--brief").has("180")
    for formula in ("=VLOOKUP(1,A1:B2,2)", "=SUMPRODUCT(E17:E18,E17:E18)"):
        book["Check"]["E45"] = formula
        out = report(saved(book))
        assert (out.code, out.reader) == (2, None)
        assert "E45" in out.told


def test_a_sheet_that_withholds_its_verdict_gets_no_report(report, template, saved):
    book = template("retrofit-check")
    cell(book, "fco").value = None
    out = report(saved(book))
    assert (out.code, out.reader) == (2, None)
    assert "fco" in out.told


def test_a_plain_workbook_is_read_as_check_reads_it(report, saved):
    book, fields = openpyxl.Workbook(), COLUMN | dict(N=2600)
    for row in fields.items():
        book.active.append(row)
    ratio = named(run("XC_RETROFIT", fields))["utilisation"]
    assert report(saved(book), "--brief").has(f"Utilisation {ratio:.3f}", page=0)


def test_a_sheet_of_loads_that_was_not_named_is_told_of(report, saved):
    book = openpyxl.Workbook()
    for row in schedule([COLUMN | dict(N=2000)]):
        book.active.append(row)
    loads = book.create_sheet("Loads")
    for row in (["name", "case", "N"], ["C3", "U1", 9000]):
        loads.append(row)
    out = report(saved(book))
    assert out.has("To confirm: the sheet 'Loads' is not read", page=0)
    assert out.has("How the loads were read", "N in kN (assumed)", "N = 2,000.0 kN")


def test_the_building_workbook_gives_the_ratios_that_its_own_formulas_stored(report, tmp_path):
    path = tmp_path / "building.xlsx"
    path.write_bytes(workbook("schedule"))
    stored = openpyxl.load_workbook(path, data_only=True)["Summary"]
    rows = [[cell for cell in row if cell not in (None, "")] for row in stored.iter_rows(values_only=True)]
    out = report(path, "--brief")
    assert out.has("Summary", "Quantities", "ETABS loads", page=0)
    for mark in out.reader.outline[1:]:
        row = next(row for row in rows if len(row) > 8 and mark.title == f"Column {row[0]}, {row[1]}")
        after_check = next(at for at, cell in enumerate(row) if at > 2 and isinstance(cell, str))
        ratio, page = row[after_check + 2], out.reader.get_destination_page_number(mark)
        assert out.has(f"Utilisation {ratio:.3f}", page=page)
    assert len(out.reader.outline) > 10
