"""Made-up files, each with a fault of a kind that real exports have, through `xlconfine check`.

An expected ratio is that of the same loads typed plainly: a file named truth, or the hand's figure beside it.
one.csv is 400 x 400 with two plies, and deep.csv 300 x 600 with none.
"""

import csv
import re
from pathlib import Path

import openpyxl
import pytest
from pytest import approx
from typer.testing import CliRunner

from tests.inputs.verdicts import check as check_file
from xlconfine.cli import app

FILES = Path(__file__).with_name("files")
AS_ETABS = "--compression negative --axes etabs"


def check(command):
    words = [str(FILES / word) if word.endswith((".csv", ".xlsx")) else word for word in command.split()]
    return check_file(*words)


RATIOS = {
    f"one.csv --loads 01_etabs9_tonnes.csv --load-units tonf,m {AS_ETABS}": 1.319,
    "one.csv --loads 01_etabs9_tonnes.csv --load-units tonf,m": 1.319,
    f"one.csv --loads 01_truth.csv {AS_ETABS} --cases U1": 1.319,
    "one.csv --loads 03_nonlinear.csv --cases U*": 1.343,
    "one.csv --loads 05_truth.csv": 1.365,
    "one.csv --loads 05a_tn.csv": 1.365,
    "one.csv --loads 05a_as_told.csv --load-units tonf,m": 1.365,
    "one.csv --loads 06b_truth.csv": 1.104,
    "one.csv --loads 06b_capitals.csv": 1.104,
    "one.csv --loads 07_truth.csv": 1.155,
    "deep.csv --loads 08_truth.csv": 1.314,
    "deep.csv --loads 08_robot.csv": 1.314,
    "deep.csv --loads 08_robot.csv --axes eurocode": 1.314,
    "deep.csv --loads 10_midas.csv": 1.314,
    "deep.csv --loads 10_midas.csv --axes eurocode --compression negative": 1.314,
    "one.csv --loads 11a_dcon.csv": 1.309,
    "no1.csv --loads 11b_kn_mm.csv": 1.339,
    "one.csv --loads 12e_chinese.csv": 1.387,
    "one.csv --loads 12g_nd.csv": 1.387,
    "12f_us_bars.csv": 1.605,
    "14_column.csv --loads 14_truth.csv --compression negative": 1.263,
    "14_column.csv --loads 14_invisible_mark.csv --compression negative": 1.263,
    "15_truth.csv --loads 15_loads.csv": 1.297,
    "15_two_rows.csv --loads 15_loads.csv": 1.297,
    "14_column.csv --loads 17_special.csv": 0.757,
}
SECOND_FAILS = [
    "two.csv --loads 12a_merged_header.xlsx",
    "two.csv --loads 12b_first_row.csv",
    "12c_marks.csv --loads 12c_loads.csv",
    "12d_column_no.csv",
]
# With words of the fix.
NO_VERDICT = {
    "one.csv --loads 01_etabs9_tonnes.csv": "--load-units",
    "one.csv --loads 02_modal.csv": "--cases",
    "one.csv --loads 04a_number_in_name.csv": "--cases",
    "one.csv --loads 04b_spectrum_slv.csv": "--cases",
    "one.csv --loads 05b_title.csv": "load_units",
    "05c_kgcm2.csv": "load_units",
    "one.csv --loads 07d_saf_sls.xlsx": "--cases",
    "deep.csv --loads 08_robot.csv --axes staad": "leave axes empty",
}
TO_CONFIRM = {
    f"one.csv --loads 01_etabs9_tonnes.csv {AS_ETABS}": "in tonnes the ratio is 1.32",
    "one.csv --loads 03_nonlinear.csv": "under it the ratio is 1.34",
    "one.csv --loads 05a_as_told.csv": "in tonnes the ratio is 1.3",
    "one.csv --loads 07a_hypotheses.csv": "at 1.4 times",
    "one.csv --loads 07b_sum.csv": "at 1.4 times",
    "one.csv --loads 07c_lf.csv": "at 1.4 times",
    "16_unknown_heading.csv": "'Hogging'",
}


def test_every_file_is_tried():
    named = set(re.findall(r"\w+\.(?:csv|xlsx)", Path(__file__).read_text(encoding="utf-8")))
    assert {path.name for path in FILES.iterdir()} <= named


@pytest.mark.parametrize("command", RATIOS)
def test_a_file_gives_the_ratio_of_its_loads_typed_plainly(command):
    code, rows, _ = check(f"{command} --strict")
    assert max(row["utilisation"] for row in rows if row["utilisation"]) == approx(RATIOS[command], abs=6e-4)
    assert code == (3 if RATIOS[command] > 1 else 0)


@pytest.mark.parametrize("command", SECOND_FAILS)
def test_each_column_gets_its_own_loads(command):
    code, rows, _ = check(command)
    assert (code, {row["name"]: row["verdict"] for row in rows}) == (3, {"C1": "PASS", "C2": "FAIL"})


@pytest.mark.parametrize("command", NO_VERDICT)
def test_no_verdict_and_the_message_names_the_fix(command):
    code, rows, messages = check(command)
    assert code in (1, 2) and all(row["verdict"] == "ERROR" for row in rows)
    assert NO_VERDICT[command] in " ".join(messages.split())


@pytest.mark.parametrize("command", TO_CONFIRM)
def test_a_pass_that_hangs_on_an_assumption_opens_with_it(command):
    code, (row,), _ = check(command)
    assert (code, row["verdict"]) == (0, "PASS")
    assert row["status"].startswith("to confirm: ") and TO_CONFIRM[command] in row["status"]
    assert check(f"{command} --strict")[0] == 1


def test_a_mode_shape_does_not_govern():
    code, (row,), _ = check("one.csv --loads 02b_modal_false_fail.csv --strict")
    assert (code, row["verdict"], row["case"]) == (0, "PASS", "U1")


def test_greek_capitals_are_the_latin_ones_that_they_look_like(tmp_path):
    schedule = tmp_path / "k1.csv"
    schedule.write_text((FILES / "one.csv").read_text().replace("C1", "K1"))
    code, (row,), _ = check_file(schedule, "--loads", str(FILES / "12h_greek.csv"))
    (tmp_path / "latin.csv").write_text("name,case,N (kN),Mx (kNm)\nK1,U1,1200,400\n")
    assert (code, row["utilisation"]) == (
        3,
        check_file(schedule, "--loads", str(tmp_path / "latin.csv"))[1][0]["utilisation"],
    )


def test_thousands_of_skipped_members_are_counted_and_not_listed(tmp_path):
    loads, out = tmp_path / "loads.csv", tmp_path / "results.xlsx"
    with loads.open("w", newline="") as file:
        csv.writer(file).writerows([["name", "N [kN]"], ["C1", 900], *([f"B{n}", 10] for n in range(10_000))])
    command = ["check", str(FILES / "one.csv"), "--loads", str(loads), "--skip-unlisted"]
    done = CliRunner().invoke(app, command)
    assert done.exit_code == 0 and "9,99" in done.stdout and len(done.stdout.splitlines()) < 25
    assert CliRunner().invoke(app, [*command, "-o", str(out)]).exit_code == 0
    cells = [cell for sheet in openpyxl.load_workbook(out) for row in sheet.values for cell in row]
    assert max(len(str(cell)) for cell in cells) < 1000
