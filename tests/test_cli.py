import csv
import io
import json
import os
import re
import subprocess
import sys
from importlib.resources import files

import openpyxl
import pytest
from typer.testing import CliRunner

from xlconfine import __version__, call
from xlconfine.cli import app
from xlconfine.commands import console
from xlconfine.render.xlsx import workbook

EXAMPLE, RETROFIT = (files("xlconfine") / "data" / f"example_{name}.csv" for name in ("schedule", "retrofit"))
KEYS = ["name", "model", "fl", "fcc", "ecc", "fcu", "ecu", "status"]
HEAD = "name,fco,b,h,tf,Ef,eps_l\n"
GOOD = "34,300,150,0.495,230000,0.015\n"
PAPER_FCC = 42.01841  # the worked example of Lignola et al. (2014), iterated to its limit
AWKWARD = ["=1+1", "+3.20 C", "-1", "@SUM(1)", "{=1}", "<r>x</r>", "http://example.org", "007", "Ось 柱", "#N/A"]


def run(*arguments):
    return CliRunner().invoke(app, list(map(str, arguments)), catch_exceptions=False)


def rows_of(*arguments):
    return json.loads(run("check", *arguments, "--format", "json").stdout)


@pytest.fixture
def saved(tmp_path):
    def save(text):
        (tmp_path / "schedule.csv").write_text(text, "utf-8")
        return tmp_path / "schedule.csv"

    return save


def cell_table(function, path):
    return call(function, [[cell or None for cell in row] for row in csv.reader(path.read_text().splitlines())])


def test_the_example_gives_what_the_cells_give_at_full_precision():
    done = run("check", EXAMPLE, "--format", "json")
    rows = json.loads(done.stdout)
    assert done.exit_code == 0
    assert [list(row) for row in rows] == [KEYS] * 10
    assert [list(row.values())[:7] for row in rows] == [row[:7] for row in cell_table("XC_RESULT", EXAMPLE)[1:]]
    assert rows[0]["fcc"] == pytest.approx(PAPER_FCC, abs=1e-5)
    assert all(row["status"].startswith(("OK", "warning: ")) and row["status"].endswith("in MPa") for row in rows)
    assert rows[0]["status"] == "OK; mean values; in MPa"
    as_csv = list(csv.DictReader(io.StringIO(run("check", EXAMPLE, "--format", "csv").stdout)))
    assert as_csv == [{key: str(value) for key, value in row.items()} for row in rows]


def test_the_table_has_units_and_every_status():
    lines = run("check", EXAMPLE).stdout.splitlines()
    assert lines[0].split() == ["row", *KEYS]
    assert lines[1].split() == ["[MPa]", "[MPa]", "[-]", "[MPa]", "[-]"]
    assert lines[3].split() == ["2", "C1", "lignola-rect", "2.00", "42.02", "0.00436", "42.02", "0.00436", "OK", "[1]"]
    assert "[1] OK; mean values" in lines


def test_us_rows_say_so(saved):
    path = saved(f"units,{HEAD}SI,A,{GOOD}US,B,34 MPa,300 mm,150 mm,0.495 mm,230 GPa,0.015\n")
    metric, imperial = rows_of(path)
    assert imperial["fcc"] * 6.894757293168 == pytest.approx(metric["fcc"])
    assert (metric["status"][-6:], imperial["status"][-6:]) == ("in MPa", "in ksi")
    table = run("check", path).stdout
    assert table.index("[MPa]") < table.index("42.02") < table.index("[ksi]") < table.index("6.094")


def test_a_bad_row_is_named_and_the_rest_computed(saved):
    path = saved(f"Block B\n\n{HEAD}A,{GOOD}\n\nB,{GOOD.replace('230000', '230')}C,{GOOD}D,1,{GOOD}")
    done = run("check", path, "--format", "json")
    a, b, c, d = json.loads(done.stdout)
    assert done.exit_code == 1
    assert a["fcc"] == c["fcc"] == pytest.approx(PAPER_FCC)
    assert [b[key] for key in KEYS[2:7]] == [None] * 5
    assert b["status"].startswith("error: row 7: Ef = 230 MPa")
    assert d["status"].startswith("error: row 9: the row has 8 cells")
    assert "error: row 7 (B): Ef = 230 MPa" in done.stderr
    assert "4 columns, 2 with an error" in done.stderr


def test_the_decimal_mark_is_the_whole_file_s(saved):
    text = "fco;b;tf;Ef;eps_l;N\n34;300;0,5;230000;1%;\n34;300;1;230000;1%;1.500\n"
    assert run("check", saved(text)).exit_code == 0
    doubtful = saved(text.replace("0,5", "1"))
    assert "--decimal" in run("check", doubtful).stderr
    assert run("check", doubtful, "--decimal", "comma").exit_code == 0


def test_a_block_of_labels_is_one_column(saved):
    (row,) = rows_of(
        saved("".join(f"{a},{b}\n" for a, b in zip(HEAD[:-1].split(","), f"A,{GOOD}".split(","), strict=True)))
    )
    assert (row["name"], row["fcc"]) == ("A", pytest.approx(PAPER_FCC))


def test_model_outranks_the_file():
    assert {row["model"] for row in rows_of(EXAMPLE, "--model", "Unconfined")} == {"unconfined"}


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ([EXAMPLE, "--model", "mandr"], "did you mean mander?"),
        (["missing.csv"], "missing.csv: there is no such file"),
        ([EXAMPLE, "-o", "results.pdf"], "end it in .xlsx"),
        ([EXAMPLE, "-o", "nowhere/results.xlsx"], "there is no folder"),
        ([EXAMPLE, "--format", "xml"], "xml"),
    ],
)
def test_nothing_done(arguments, words):
    done = run("check", *arguments)
    assert (done.exit_code, done.stdout) == (2, "")
    assert words in done.stderr


def test_the_retrofit_keys_follow_the_eight():
    assert run("check", RETROFIT).exit_code == 0
    header, *expected = cell_table("XC_RETROFIT", RETROFIT)
    keys = [heading.split(" [")[0].replace(" ", "_") for heading in header[2:-1]]
    for row, cells in zip(rows_of(RETROFIT), expected, strict=True):
        assert list(row) == KEYS + keys
        assert [row[key] for key in keys] == [None if cell == "" else cell for cell in cells[2:-1]]
        assert row["verdict"] == "PASS"
        assert row["status"].startswith("OK")
        assert row["status"].endswith("in MPa, kN, kNm")


def test_a_failing_column_and_a_row_without_a_guide_or_a_load(saved):
    head, first = RETROFIT.read_text().splitlines()[:2]
    weak, hopeless = first.replace("0.33,3,", "0.33,1,"), first.replace(",2850,", ",28500,")
    text = "\n".join([head, weak, hopeless, first.replace("aci440-17", "lam-teng")])
    done = run("check", saved(text))
    assert done.exit_code == 3
    assert re.search(r"FAIL: row 2 \(A1\): utilisation 1\.\d+; plies needed: 3", done.stderr)
    found = [(row["verdict"], row["plies_needed"]) for row in rows_of(saved(text))]
    assert found == [("FAIL", 3), ("FAIL", "none"), (None, None)]
    unloaded = saved(text + "\n" + first.replace(",2850,", ",,"))
    assert run("check", unloaded).exit_code == 1
    last = rows_of(unloaded)[-1]
    assert (last["verdict"], last["utilisation"]) == ("ERROR", None)
    assert "row 5: N is empty" in last["status"]


def test_design_keys_need_loads_and_a_guide(saved):
    assert list(rows_of(RETROFIT, "--model", "lam-teng")[0]) == KEYS
    assert list(rows_of(saved(RETROFIT.read_text().replace("N [kN],M [kNm]", "# N,# M")))[0]) == KEYS
    assert "verdict" in rows_of(saved(RETROFIT.read_text().replace("model", "# model")), "--model", "aci440-17")[0]


def test_names_stay_text(saved, tmp_path):
    path = saved(HEAD + "".join(f"{name},{GOOD}" for name in AWKWARD))
    assert [row["name"] for row in rows_of(path, "-o", tmp_path / "out.xlsx")] == AWKWARD
    printed = [row["name"] for row in csv.DictReader(io.StringIO(run("check", path, "--format", "csv").stdout))]
    assert printed == ["'" + name for name in AWKWARD[:4]] + AWKWARD[4:]
    for sheet in openpyxl.load_workbook(tmp_path / "out.xlsx"):
        assert [(cell.value.strip(), cell.data_type) for cell in sheet["A"][4:]] == [(name, "s") for name in AWKWARD]


def test_control_codes_do_not_reach_the_terminal(saved):
    done = run("check", saved(f'{HEAD}"a\x07\nb",x{GOOD}'))
    assert "a b" in done.stdout
    assert "\x07" not in done.output


@pytest.mark.parametrize("code_page", ["cp437", "cp1252", "ascii"])
@pytest.mark.slow
def test_a_windows_code_page(saved, code_page):
    path = saved(f"{HEAD}Ось ε,{GOOD}柱,{GOOD.replace('0.015', '900‰')}")

    def printed(*arguments):
        command = [sys.executable, "-m", "xlconfine", "check", path, *arguments]
        done = subprocess.run(command, env=os.environ | {"PYTHONIOENCODING": code_page}, capture_output=True)
        assert (done.returncode, b"Traceback" in done.stderr) == (1, False)
        return done.stdout

    assert b"42.02" in printed()
    assert "Ось ε" in printed("--format", "csv").decode()


def test_nothing_is_overwritten_unasked(saved, tmp_path):
    path, old = saved(HEAD + "A," + GOOD), tmp_path / "old.xlsx"
    old.write_text("mine")
    done = run("check", path, "-o", old)
    assert (done.exit_code, old.read_text()) == (2, "mine")
    assert "--force" in done.stderr
    assert "the schedule itself" in run("check", path, "-o", path, "--force").stderr
    assert run("check", path, "-o", old, "--force").exit_code == 0
    assert openpyxl.load_workbook(old).sheetnames == ["Results", "Inputs", "Record"]


@pytest.mark.parametrize("failure", [OSError(28, "No space left on device"), KeyboardInterrupt()])
def test_a_failed_write_leaves_the_old_file_whole(tmp_path, monkeypatch, failure):
    def write_half(_, draft, progress):
        draft.write_bytes(b"PK half")
        raise failure

    monkeypatch.setattr(workbook, "write", write_half)
    (old := tmp_path / "old.xlsx").write_text("mine")
    assert run("check", EXAMPLE, "-o", old, "--force").exit_code != 0
    assert {path: path.read_text() for path in tmp_path.iterdir()} == {old: "mine"}


def test_csv_and_json_files(tmp_path):
    for kind, encoding in (("csv", "utf-8-sig"), ("json", "utf-8")):
        done = run("check", EXAMPLE, "--format", kind, "-o", tmp_path / f"out.{kind}")
        assert (tmp_path / f"out.{kind}").read_text(encoding) == done.stdout


def test_only_long_runs_show_progress(monkeypatch):
    assert "Computing" not in run("check", EXAMPLE).stderr
    monkeypatch.setattr(console, "QUIET_SECONDS", 0)
    done = run("check", EXAMPLE, "--format", "json")
    assert re.search(r"Computing: +\d+%", done.stderr)
    assert len(json.loads(done.stdout)) == 10


def test_example(tmp_path):
    folder = tmp_path / "new"
    assert run("example", folder).exit_code == run("example", folder).exit_code == 0
    assert (folder / EXAMPLE.name).read_bytes() == EXAMPLE.read_bytes()
    (folder / RETROFIT.name).write_text("mine")
    assert (run("example", folder).exit_code, (folder / RETROFIT.name).read_text()) == (2, "mine")
    assert run("example", folder, "--force").exit_code == 0
    assert (folder / RETROFIT.name).read_bytes() == RETROFIT.read_bytes()


def test_help_and_version():
    listed = run("--help").stdout
    assert all(name in listed for name in ("check", "example", "templates", "validate", "install", "doctor"))
    assert run("--version").stdout == f"xlconfine {__version__}\n"


def test_starting_does_not_load_numpy():
    code = "import sys, xlconfine.cli; sys.exit('numpy' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code]).returncode == 0
