"""The files of each release, opened with today's add-in in LibreOffice.

workbooks_0.1 (commit 47151a2) and workbooks_0.2 (commit 81039f0) hold that release's templates, its example files, and
the results workbooks that it wrote for them.
"""

import csv
import io
import math
import re
import subprocess
import sys
import zipfile
from pathlib import Path

import openpyxl
import pytest
from pytest import approx
from xlsxwriter.utility import xl_cell_to_rowcol

from tests.templates.reading import printed, words_of
from xlconfine import __version__

FOLDER, FOLDER_OF_0_2 = (Path(__file__).with_name(f"workbooks_{release}") for release in ("0.1", "0.2"))
ANY = range(10_000)
# By workbook: the sheets, rows and columns (from 0) that may differ, and why.
CHANGED = {
    "retrofit-check": [
        ("Add-in", range(10, 134), ANY),  # XC_NM picks other points of the same diagram
        ("Chart data", ANY, range(6, 10)),
        ("Add-in", range(139, 230), ANY),  # XC_STEPS has more lines: a test below compares them by symbol
        ("Steps", range(10, 110), ANY),
    ],
    "schedule": [
        ("Add-in", (12, 14), range(5, 9)),  # under CNR, an unwrapped section in bending has no 1.10
        ("Results", (37, 39), range(5, 9)),
        ("Schedule", (24,), (25,)),
        ("Chart data", (8, 10), ANY),
        ("State", (12, 13), (1,)),  # the warning on lengthwise FRP reaches the banners
        ("Results", (5,), (0,)),
        ("Schedule", (5,), (0,)),
    ],
    "section": [  # the warning that its model for the wrap ignores the ties reaches the banners
        *((sheet, (5,), (0,)) for sheet in ("Inputs", "Moment-curvature", "N-M", "Tables")),
        ("State", (42,), (1,)),
    ],
    "results_retrofit": [("Retrofit", (9,), range(5, 9))],  # the 1.10 again
    "validation": [
        ("Self-test", ANY, ANY),  # it says that it is for another version
        ("State", (3,), (1,)),
        ("Add-in", range(804, 821), (1, 2, 3)),  # the help on each model
    ],
}
CHANGED_SINCE_0_2 = {
    "retrofit-check": [
        ("Check", (*range(114, 224), *range(1728, 1838)), ANY),  # the working, which a test below reads
        ("Check", (*range(225, 231), *range(1840, 1846)), (0, 1)),  # the same notes break at other words
    ],
    "schedule": [("Summary", (*range(43, 46), *range(1127, 1130)), (7, 12))],  # its notes end with the loads as read
    "seismic": [
        ("Check", (*range(102, 212), *range(1484, 1594)), ANY),  # the working
        ("Check", (214, 215, 216, 951, 1597, 1598, 1599), (0, 1, 9)),  # its note names the plane of Mx
    ],
    "validation": [("Self-test", ANY, ANY), ("Agreement", (706,), (1,))],  # it says that it is for another version
}
REWORDED = re.compile("design values to|mean values")  # in every status


def by_place(sheets):
    return {
        (name, r, c): value
        for name, rows in sheets.items()
        for r, row in enumerate(rows)
        for c, value in enumerate(row)
        if value not in (None, "")
    }


def stored(path):
    return by_place({sheet.title: list(sheet.values) for sheet in openpyxl.load_workbook(path, data_only=True)})


def spoiled(path, folder):
    """A copy with nonsense stored for every formula, so that a right value can only come from a recalculation."""
    count = 0
    with zipfile.ZipFile(path) as original, zipfile.ZipFile(folder / path.name, "w") as copy:
        for name in original.namelist():
            part, changes = re.subn(rb"</f><v>[^<]*</v>", b"</f><v>-12345</v>", original.read(name))
            copy.writestr(name, part)
            count += changes
    assert count
    return folder / path.name


def _place(address):
    sheet, cell = address.split("!")
    return sheet, *xl_cell_to_rowcol(cell)


def is_alike(released, now):
    if isinstance(released, int | float) and isinstance(now, int | float):
        return math.isclose(released, now, rel_tol=1e-4, abs_tol=1e-9)
    if not (isinstance(released, str) and isinstance(now, str)):
        return False
    if released.startswith(("OK; ", "After: OK; ", "warning: ")) and REWORDED.search(released):
        return bool(REWORDED.search(now))
    released, now = (re.sub(r"\d+\.\d{4,}", lambda long: f"{float(long[0]):.6g}", text) for text in (released, now))
    return now in (released, re.sub(r"\b0\.[12]\.0\b", __version__, released))


@pytest.mark.parametrize(
    "path",
    sorted([*FOLDER.glob("*.xlsx"), *FOLDER_OF_0_2.glob("*.xlsx")]),
    ids=lambda path: f"{path.parent.name[-3:]} {path.stem}",
)
def test_a_workbook_recalculates_to_its_stored_values(path, calc, tmp_path):
    with calc.open(spoiled(path, tmp_path)) as book:
        book.recalculate()
        released, now = stored(path), by_place(book.sheets())
        assert all(released.get(_place(cell)) == "#NUM!" for cell in book.errors())  # where no number of plies passes
    changed = (CHANGED if path.parent == FOLDER else CHANGED_SINCE_0_2).get(path.stem, [])
    assert {
        (sheet, r, c): (released.get((sheet, r, c)), now.get((sheet, r, c)))
        for sheet, r, c in released.keys() | now.keys()
        if not is_alike(released.get((sheet, r, c)), now.get((sheet, r, c)))
        and not any(sheet == name and r in rows and c in columns for name, rows, columns in changed)
    } == {}


@pytest.mark.parametrize("name", ["retrofit-check", "seismic"])
def test_a_check_of_0_2_prints_the_working_down_to_its_utilisation_and_says_that_it_is_cut(name, calc, tmp_path):
    with calc.open(FOLDER_OF_0_2 / f"{name}.xlsx") as book:
        book.recalculate()
        pages, smallest = printed(book, tmp_path / "print.pdf")
        assert len(pages) == 4 and smallest >= 8.5 and "###" not in "".join(pages)
        assert "The check that governs" in pages[2] and "NOT ALL" in pages[2]
        *_, utilisation, limit = (value for (value,) in book.get("step_value") if value)
        assert (float(utilisation), limit) == (approx(book.get("utilisation"), abs=1e-4), "met")


def test_the_notes_of_the_retrofit_check_of_0_2_have_the_same_words(calc):
    path = FOLDER_OF_0_2 / "retrofit-check.xlsx"
    cells = stored(path)
    with calc.open(path) as book:
        book.recalculate()
        now = words_of(book, "notes").replace("200 000", "200000")
    assert now == " ".join(cells["Check", row, 0] for row in range(225, 231))


def test_the_steps_and_the_diagram_of_the_retrofit_check_stand(calc):
    path = FOLDER / "retrofit-check.xlsx"
    cells = stored(path)
    lines = {cells["Add-in", r, 0]: cells.get(("Add-in", r, 3)) for r in range(139, 226) if ("Add-in", r, 0) in cells}
    lines = {symbol: value for symbol, value in lines.items() if isinstance(value, int | float)}
    with calc.open(path) as book:
        book.enter("State!H1:M300", "=XC_STEPS(column_inputs)")
        now = {row[0]: row[3] for row in book.get("State!H1:M300")}
        assert len(lines) > 50 and {symbol: now.get(symbol) for symbol in lines} == approx(lines, rel=1e-4)
        book.set("N_dead", 1)
        for r in range(80, 104, 4):
            book.set("N", max(cells["Add-in", r, 0], 0))
            book.set("M", cells["Add-in", r, 1])
            assert cells["Add-in", r, 0] < 0 or book.get("utilisation") == approx(1, abs=5e-3)


@pytest.mark.parametrize(
    ("inputs", "verdict", "reason", "message"),
    [
        ({}, "PASS", "The utilisation is 0.876", "The inputs pass"),
        (dict(M=600), "FAIL", "No number of plies passes", "Warning: no number of plies passes"),
        (dict(plies=0), "FAIL", "Fewest plies that pass: ", "The inputs pass"),
        (dict(corner_radius=10), "FAIL", "No number of plies passes", "Warning: no "),
        (dict(model="cnr-dt200", M=500), "PASS", "to cnr-dt200", "Warning: at so large an eccentricity"),
        (dict(bars_b=30), "NO RESULT", "", "Input error"),
        # The sheet's own formulas count all of such an fy, and it gives no verdict where the add-in differs.
        (dict(fy=690), "NO RESULT", "", "Warning: fy counts only up to 550 MPa"),
    ],
)
def test_the_banners_of_the_retrofit_check_read_todays_statuses(calc, inputs, verdict, reason, message):
    with calc.open(FOLDER / "retrofit-check.xlsx") as book:
        book.recalculate()
        for name, value in inputs.items():
            book.set(name, value)
        found = [book.get(name) for name in ("verdict", "verdict_reason", "input_message")]
        assert found[0] == verdict and reason in found[1] and found[2].startswith(message), found


def test_the_banners_of_the_schedule_read_todays_statuses(calc):
    with calc.open(FOLDER / "schedule.xlsx") as book:
        book.recalculate()
        assert (book.get("verdict"), book.get("verdict_reason").split(". ")[1:3]) == (
            "FAIL",
            ["Passing: 8", "Failing: 2"],
        )
        assert all(status.endswith(" governs") for (status,) in book.get("result_status")[:10])
        book.set("row_N", [[1500]] * 10)
        assert book.get("verdict") == "PASS"
        book.set("row_Ef", 230)
        assert book.get("verdict") == "NO RESULT" and "Ef = 230 MPa" in book.get("input_message")


def checked(*arguments):
    command = [sys.executable, "-m", "xlconfine", "check", *arguments, "--format", "csv"]
    return list(csv.DictReader(io.StringIO(subprocess.run(command, capture_output=True, encoding="utf-8").stdout)))


def test_the_building_of_0_2_has_the_ratios_of_its_results_workbook_and_nothing_to_confirm():
    rows = checked(FOLDER_OF_0_2 / "example_building.csv", "--loads", FOLDER_OF_0_2 / "example_forces.csv")
    cells = stored(FOLDER_OF_0_2 / "results_building.xlsx")
    assert [float(row["utilisation"]) for row in rows] == approx([cells["Summary", r, 5] for r in range(6, 24)])
    assert not any(row["status"].startswith("to confirm") for row in rows)


def test_the_retrofit_check_of_0_2_shows_an_assumption_first_among_its_warnings(calc):
    with calc.open(FOLDER_OF_0_2 / "retrofit-check.xlsx") as book:
        book.set("plies", 2)
        book.set("tf", 1.0)
        assert book.get("verdict") == "PASS" and book.get("warnings")[0][0].startswith("• To confirm: ")


@pytest.mark.parametrize("name", ["schedule", "retrofit"])
@pytest.mark.parametrize("pattern", ["example_{}.csv", "results_{}.xlsx"])
@pytest.mark.parametrize("folder", [FOLDER, FOLDER_OF_0_2], ids=["0.1", "0.2"])
def test_the_command_reads_a_released_file_whole(folder, name, pattern):
    rows = checked(folder / pattern.format(name))
    cells = stored(folder / f"results_{name}.xlsx")
    released = {cells["Results", r, 0]: cells["Results", r, 3] for r in range(4, 14) if ("Results", r, 3) in cells}
    assert len(released) >= 6 and {row["name"]: float(row["fcc"]) for row in rows} == approx(released)
