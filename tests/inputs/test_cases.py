"""One small file for each kind of misreading, through `xlconfine check`.

Most are the column of 00_reference.csv, whose utilisations under plain labels are the expected values.
"""

from pathlib import Path

import pytest
from pytest import approx

from tests.inputs.verdicts import check

CASES = Path(__file__).with_name("cases")
REFUSED = {
    "01a_axial_load_ratio.csv": "'Axial load ratio' may be",
    "02a_uplift_P.csv": "tension is a negative N",
    "02b_service_load_P.csv": "factored",
    "02c_ecc.csv": "'ecc [mm]' may be an eccentricity",
    "03_second_moment.csv": "'M2 [kNm]'",
    "04_only_moment_ignored.csv": "'M02' may be a moment",
    "05_export_signs.csv": "3 of 4 axial loads are negative",
    "08_bars_do_not_fit.csv": "bars",
}
CHECKED = {
    "06_storey_height.csv": [1.59],
    "00_reference.csv": [1.14, 2.12, 1.26, 0.85, 1.59, 0.78],
    "07_size_text.csv": [1.55],
    "10_Nu.csv": [0.78],
    "11_step_type.csv": [0.67, 0.60],
    "13_fy_over_550.csv": [1.03],
    "14_drawing_notation.csv": [0.67],
}
COMPUTED = {
    "09_semicolons_in_quotes.csv": [27.16] * 8,
    "12_backslash_parts.xlsx": [30.03],
    "15_stray_cell.xlsx": [30.03],
}


def test_every_file_is_tried():
    assert {path.name for path in CASES.iterdir()} == {*REFUSED, *CHECKED, *COMPUTED}


@pytest.mark.parametrize("name", REFUSED)
def test_refused(name):
    code, rows, messages = check(CASES / name)
    assert code in (1, 2)
    assert all(row["verdict"] == "ERROR" for row in rows)
    assert REFUSED[name] in messages + str(rows)


@pytest.mark.parametrize("name", CHECKED)
def test_checked(name):
    code, rows, _ = check(CASES / name)
    assert [row["utilisation"] for row in rows] == approx(CHECKED[name], abs=0.006)
    assert [row["verdict"] for row in rows] == ["FAIL" if ratio > 1 else "PASS" for ratio in CHECKED[name]]
    assert code == (3 if max(CHECKED[name]) > 1 else 0)


@pytest.mark.parametrize("name", COMPUTED)
def test_computed(name):
    code, rows, _ = check(CASES / name)
    assert (code, [row["fcc"] for row in rows]) == (0, approx(COMPUTED[name], abs=0.005))


def test_the_sign_once_stated_finds_the_uplift(tmp_path):
    header, *lines = (CASES / "05_export_signs.csv").read_text().splitlines()
    path = tmp_path / "signed.csv"
    path.write_text("\n".join([f"{header},compression", *(f"{line},negative" for line in lines)]))
    code, rows, _ = check(path)
    assert (code, [row["verdict"] for row in rows]) == (3, ["PASS", "PASS", "PASS", "FAIL"])
    assert rows[3]["utilisation"] == approx(1.29, abs=0.006)
