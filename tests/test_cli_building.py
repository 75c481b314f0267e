"""`check --loads`: the example building, the options, the exit codes and the workbook."""

import csv
import io
import json
from importlib.resources import files

import openpyxl
import pytest
import xlsxwriter

from tests.building.tables import etabs, grid, schedule
from tests.test_cli import AWKWARD, RETROFIT, rows_of, run
from xlconfine import call
from xlconfine.commands import console
from xlconfine.render.xlsx import workbook

COLUMNS, FORCES = (files("xlconfine") / "data" / f"example_{name}.csv" for name in ("building", "forces"))
KEYS = "name storey case check utilisation_before utilisation plies plies_needed frp_area verdict status"


@pytest.fixture
def check(tmp_path):
    def run_on(loads, *options, names=("C1",), **changes):
        with (tmp_path / "columns.csv").open("w", newline="", encoding="utf-8") as file:
            csv.writer(file).writerows(schedule(*(dict(name=name, model="aci440-17") | changes for name in names)))
        (tmp_path / "loads.csv").write_text(loads, "utf-8")
        return run("check", tmp_path / "columns.csv", "--loads", tmp_path / "loads.csv", *options)

    return run_on


@pytest.mark.slow
def test_the_example_gives_what_the_cells_give():
    rows = rows_of(COLUMNS, "--loads", FORCES)
    assert {" ".join(row) for row in rows} == {KEYS}
    _, *cells = call("XC_DESIGN", grid(COLUMNS.read_text()), grid(FORCES.read_text()))
    assert [list(row.values())[:7] for row in rows] == [row[:7] for row in cells]
    assert [row["plies_needed"] for row in rows[-4:]] == [2, 3, 2, "none"]
    printed = csv.DictReader(io.StringIO(run("check", COLUMNS, "--loads", FORCES, "--format", "csv").stdout))
    assert list(printed) == [{key: "" if value is None else str(value) for key, value in row.items()} for row in rows]


def test_the_manual_shows_what_the_example_prints(pytestconfig):
    done = run("check", COLUMNS, "--loads", FORCES)
    page = (pytestconfig.rootpath / "docs" / "building.md").read_text("utf-8")
    shown = page.partition("```text\n")[2].partition("```")[0].splitlines()
    assert done.exit_code == 3 and len(shown) > 10
    assert [line for line in shown if line != "..." and line not in done.stdout] == []


def test_the_summary_comes_first_and_each_remark_once():
    printed = run("check", COLUMNS, "--loads", FORCES).stdout
    assert printed.startswith("FAIL: 18 columns, 16 passing, 2 failing\n")
    assert printed.count("tie spacing is over") == printed.count("compression negative") == printed.count("fire") == 1
    printed = run("check", RETROFIT).stdout
    assert printed.startswith("PASS: 6 columns") and printed.index("To wrap") < printed.index("NRd") < printed.index(
        "fcc  "
    )


@pytest.mark.parametrize(
    ("loads", "names", "code"),
    [("C1,900", ["C1"], 0), ("C1,9000", ["C1"], 3), ("C1,900", ["C1", "C2"], 1), ("C1,900\nB7,900", ["C1"], 1)],
)
def test_exit_codes(check, loads, names, code):
    assert check("name,N\n" + loads, names=names).exit_code == code


def test_members_that_are_skipped_are_still_named(check):
    done = check("name,N\nC1,900\nB7,900", "--skip-unlisted")
    assert done.exit_code == 0 and "loads and no column: B7" in done.stdout


def test_options_answer_the_questions(check):
    loads, options = "case,N,My,Mz,Q7\nU1,-900,200,20,5\nU2,-800,200,20,5\nU3,-9000,0,0,5", []
    for asked, answer in (
        ("axes", "--axes eurocode"),
        ("compression", "--compression negative"),
        ("--ignore", "--ignore Q7"),
    ):
        done = check(loads, *options)
        assert done.exit_code in (1, 2) and "PASS" not in done.stdout
        assert asked in done.stderr or not options
        options += answer.split()
    assert check(loads, *options).exit_code == 3
    done = check(loads, *options, "--cases", "u1,U2")
    assert done.exit_code == 0
    assert all(words in done.stdout for words in ("left out: U3", "ignored in the loads: Q7", "My in the plane of h"))


def test_an_export_s_signs_do_not_turn_the_schedule_s_own_load(check):
    done = check("case,N\nU1,-900\nU2,-800", "--compression", "negative", "--format", "json", N=2000)
    assert [(row["case"], row["check"]) for row in json.loads(done.stdout)] == [("own load", "axial load")]


def test_options_without_a_table_of_loads(tmp_path):
    (path := tmp_path / "own.csv").write_text(
        RETROFIT.read_text()
        .replace(",2850,", ",-2850,")
        .replace("name", "Q [kN],name")
        .replace("\nA", "\n1,A")
        .replace("\nB", "\n1,B")
    )
    assert "--ignore" in run("check", path).stderr
    first = rows_of(path, "--ignore", "Q", "--compression", "negative")[0]
    assert first["utilisation"] == rows_of(RETROFIT)[0]["utilisation"]
    assert run("check", RETROFIT, "--cases", "U1").exit_code == run("check", RETROFIT, "--axes", "up").exit_code == 2


def test_a_row_that_has_slid_and_a_number_that_reads_two_ways(check):
    done = check("name,N,M,note\nC1,900,20,\nC2,900,20,5,\nC1,900,20,", names=["C1", "C2"])
    assert done.exit_code in (1, 2) and "C2" not in [line[:2] for line in done.stdout.splitlines() if "PASS" in line]
    assert "--decimal" in check("name;N\nC1;1.500").stderr
    assert check("name;N\nC1;9.500", "--decimal", "comma").exit_code == 3


@pytest.mark.slow
def test_the_sheets_of_one_workbook_are_found(tmp_path):
    book = openpyxl.Workbook()
    sheets = {
        "Base Reactions": "Output Case,FX,FY,FZ,MX,MY,MZ\nU1,1,2,3,4,5,6",
        "Element Forces - Beams": etabs("L1,B1,U1,Combination,,0,0,1,0,0,0,9"),
        "Element Forces - Columns": FORCES.read_text(),
        "Schedule": COLUMNS.read_text(),
    }
    for name, text in sheets.items():
        sheet = book.create_sheet(name)
        for row in grid(text):
            sheet.append(row)
    book.save(path := tmp_path / "job.xlsx")
    expected = rows_of(COLUMNS, "--loads", FORCES)
    assert rows_of(path, "--loads", path) == rows_of(path, "--loads-sheet", "element forces - columns") == expected
    assert "the table of loads itself" in run("check", COLUMNS, "--loads", path, "-o", path, "--force").stderr


def _book(path, **sheets):
    with xlsxwriter.Workbook(path) as book:
        for name, rows in sheets.items():
            sheet = book.add_worksheet(name)
            for line, row in enumerate(rows):
                sheet.write_row(line, 0, row)
    return path


@pytest.mark.parametrize("names", [("Loads", "Seismic"), ("Element Forces - Columns", "Element Forces - Columns (2)")])
def test_a_second_sheet_of_loads_is_not_passed_over(tmp_path, names):
    forces = _book(tmp_path / "forces.xlsx", **dict.fromkeys(names, grid("name,N\nC1,900")))
    done = run("check", COLUMNS, "--loads", forces)
    assert done.exit_code == 2 and f"give --loads-sheet with one of '{names[0]}', '{names[1]}'" in done.stderr


def test_a_sheet_of_loads_that_is_not_read_is_named(tmp_path):
    columns = schedule(dict(name="C1", model="aci440-17", N=900))
    path = _book(tmp_path / "job.xlsx", Columns=columns, Loads=grid("name,N\nC1,9000"))
    assert "to confirm: the sheet 'Loads' is not read" in rows_of(path)[0]["status"]
    done = run("check", path, "--loads-sheet", "Loads")
    assert done.exit_code == 3 and "is not read" not in done.stdout


def test_a_short_row_of_loads_gives_no_verdict(check):
    """With its case left out, the moment of 400 would be read as N."""
    done = check("name,case,N,M\nC1,U1,2000,10\nC1,2000,400")
    assert done.exit_code == 1
    assert "row 3" in done.stdout and "3 cells and the header 4" in done.stdout
    assert "3 cells and the header 4" not in check("name,case,N,M\nC1,U1,2000,10\nC1,U2,2000,").stdout


@pytest.mark.parametrize("streamed", [0, 1000])
@pytest.mark.slow
def test_the_workbook(tmp_path, monkeypatch, streamed):
    monkeypatch.setattr(workbook, "STREAMED_ROWS", streamed)
    rows = rows_of(COLUMNS, "--loads", FORCES, "-o", tmp_path / "out.xlsx")
    book = openpyxl.load_workbook(tmp_path / "out.xlsx", data_only=True)
    assert (book.sheetnames, book.active.title) == (
        ["Summary", "Cases", "Quantities", "Notes", "Loads read"],
        "Summary",
    )
    assert book.active["A3"].value.startswith("FAIL") and "incomplete" in book.active["A4"].value
    _, *summary = ([cell.value for cell in row] for row in book.active[book.active.auto_filter.ref])
    assert [row[5] for row in summary] == pytest.approx([row["utilisation"] for row in rows])
    header, *cases = ([cell.value for cell in row] for row in book["Cases"][book["Cases"].auto_filter.ref])
    assert len(cases) == 18 * 2 * (
        2 + 2 * 2
    )  # at two stations: two combinations, and two envelopes with two loads each
    for row in summary:
        assert row[5] == max(case[header.index("utilisation")] for case in cases if case[:2] == row[:2])
    texts = [cell for sheet in book for row in sheet.values for cell in row if isinstance(cell, str)]
    assert sum("tie spacing is over" in text for text in texts) == 1
    (total,) = (row for row in book["Quantities"].values if row[0] == "all columns")
    assert total[4] == pytest.approx(sum(row["frp_area"] or 0 for row in rows)) and total[5].startswith("incomplete")


def test_max_cannot_skip_a_column_that_no_wrap_can_save(calc_without_addin, tmp_path):
    run("check", COLUMNS, "--loads", FORCES, "-o", path := tmp_path / "out.xlsx")
    book = openpyxl.load_workbook(path)
    book.active["M1"], book.active["M2"] = '=IFERROR(MAX(H7:H24),"error")', "=MAX(H7:H23)"
    book.save(path)
    with calc_without_addin.open(path) as opened:
        opened.recalculate()
        assert (opened.get("Summary!M1"), opened.get("Summary!M2")) == ("error", 3)


def test_a_schedule_with_its_own_loads_opens_on_the_summary_too(tmp_path):
    head, first = RETROFIT.read_text().splitlines()[:2]
    (path := tmp_path / "own.csv").write_text(f"Level,case,{head}\nL1,U1,{first}\nL1,U2,{first.replace('2850', '900')}")
    rows = rows_of(path, "-o", tmp_path / "out.xlsx")
    assert [(row["storey"], row["case"]) for row in rows] == [("L1", "U1"), ("L1", "U2")]
    summary = openpyxl.load_workbook(tmp_path / "out.xlsx").active
    assert [row[:3] for row in summary.values][6:] == [("A1", "L1", "U1")]


def test_names_stay_text(check, tmp_path):
    names = AWKWARD[:-1]
    loads = "name,case,N\n" + "".join(f"{name},{name},900\n" for name in names)
    assert check(loads, "-o", tmp_path / "out.xlsx", names=names).exit_code == 0
    book = openpyxl.load_workbook(tmp_path / "out.xlsx")
    for cells in (book["Summary"]["A"][6:], book["Summary"]["C"][6:], book["Cases"]["C"][4:]):
        assert [(cell.value.strip(), cell.data_type) for cell in cells] == [(name, "s") for name in names]


def test_progress(check, monkeypatch):
    monkeypatch.setattr(console, "QUIET_SECONDS", 0)
    assert "Checking: 100%" in check("N\n900").stderr


def test_the_manual_s_formulas_in_a_sheet(calc, tmp_path):
    with xlsxwriter.Workbook(path := tmp_path / "job.xlsx") as book:
        results = book.add_worksheet("Results")
        results.write_array_formula("A1:K19", "{=XC_DESIGN(Columns!A:AZ,Loads!A:Z)}")
        results.write_array_formula("M1:O10", "{=XC_TOTALS(Columns!A:AZ,Loads!A:Z)}")
        for name, file in (("Columns", COLUMNS), ("Loads", FORCES)):
            sheet = book.add_worksheet(name)
            for line, row in enumerate(grid(file.read_text())):
                sheet.write_row(line, 0, row)
        results.write_formula("Q1", '=IFERROR(MAX(H2:H19),"error")')
    with calc.open(path) as opened:
        opened.recalculate()
        found = [opened.get(f"Results!{cell}") for cell in ("A17", "H17", "J17", "N2", "Q1")]
    assert found == ["C4", 3, "FAIL", "FAIL", "error"]


@pytest.mark.parametrize(
    ("model", "exit_code", "headline"),
    [
        (None, 1, "ERROR: 2 columns, 1 passing, 1 with an error"),
        ("lam-teng", 0, "PASS: 1 column, 1 passing; no verdict for 1 other loaded row"),
    ],
)
def test_the_headline_counts_a_loaded_row_with_no_guide(tmp_path, model, exit_code, headline):
    rows = schedule(dict(name="C1", model="aci440-17", N=900), dict(name="C2", model=model, N=9000, eps_l=0.009))
    with (tmp_path / "columns.csv").open("w", newline="", encoding="utf-8") as file:
        csv.writer(file).writerows(rows)
    done = run("check", tmp_path / "columns.csv")
    assert (done.exit_code, done.stdout.splitlines()[0]) == (exit_code, headline)
