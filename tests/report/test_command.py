"""`xlconfine report`, from its files to the text of its PDF."""

import json
from importlib.resources import files

import pytest
from typer.testing import CliRunner

from tests.report.samples import COLUMN
from tests.support import RECTANGLE, result, schedule
from xlconfine.cli import app
from xlconfine.render.pdf import press

pytestmark = pytest.mark.slow
DATA = files("xlconfine") / "data"
LOADS = [["case", "N", "Mx", "My", "Vy"], ["gravity", 2400, 20, 10, 25], ["wind", 1500, 140, 60, 90]]


def test_a_column_has_its_verdict_scope_checks_and_working_under_a_title_block(report, written):
    title = ("--firm", "Firm & Co", "--job", "2417", "--revision", "P2", "--by", "AB", "--checked", "CD")
    out = report(written("c.csv", COLUMN), "--loads", written("l.csv", LOADS), *title)
    assert out.code == 0
    assert out.has("Column C3", "PASS", "Not checked: slenderness", "Axial load with bending", "2: wind", page=0)
    assert out.has("2289", "Eqs 12.1a-b", "(not verified)", "(our own reading)", "Provisions to confirm")
    for page in range(len(out.pages)):
        assert out.has(*title[1::2], f"{page + 1} of {len(out.pages)}", page=page)
    assert round(out.reader.pages[0].mediabox.height) == 842  # A4


def test_a_service_check_is_headed_by_its_unfactored_loads(report, written):
    out = report(written("c.csv", COLUMN | dict(N=2000, N_dead=900, N_live=500)))
    band = "".join(out.pages).partition("Thestrengtheninglimit,concreteinservice,barsinservice")[2][:30]
    assert "=900kN" in band
    assert "=500kN" in band


def test_the_chart_of_a_column_that_is_too_slender_does_not_claim_its_ratio(report, written):
    out = report(written("c.csv", COLUMN | dict(N=1500, M=20, length=6000)), "--brief")
    assert out.has("FAIL", "too slender fails wherever it lies")
    assert not out.has("dotted line")


def test_a_failing_column_says_so_and_nowhere_that_it_is_ok(report, written):
    out = report(written("c.csv", COLUMN | dict(N=3500)))
    assert out.code == 3
    assert out.has("FAIL", page=0)
    assert out.has("NOT MET")
    assert not out.has("PASS")


def test_us_units_come_on_letter_unless_a4_is_asked_for(report, written):
    fields = dict(model="aci", units="US", fco=4, D=24, As=6.32, fy=60, N=900)
    out = report(written("c.csv", fields))
    assert round(out.reader.pages[0].mediabox.height) == 792
    assert out.has("D = 24 in", "985.8 kip")  # 0.8 x 0.65 x (0.85 x 4 x (452.39 - 6.32) + 60 x 6.32)
    assert round(report(written("c.csv", fields), "--paper", "A4").reader.pages[0].mediabox.height) == 842


def test_a_building_opens_with_the_quantities_and_ratios_that_check_gives(report):
    inputs = (DATA / "example_building.csv", "--loads", DATA / "example_forces.csv")
    checked = CliRunner().invoke(app, ["check", *map(str, inputs), "--format", "json"])
    rows, out = json.loads(checked.stdout), report(*inputs, "--brief")
    assert out.code == checked.exit_code
    assert out.has("Summary", "Quantities", f"{sum(row['frp_area'] or 0 for row in rows):.1f} m²", page=0)
    marks = out.reader.outline[1:]
    assert [mark.title for mark in marks] == [f"Column {row['name']}, {row['storey']}" for row in rows]
    for row, mark in zip(rows, marks, strict=True):
        page = out.reader.get_destination_page_number(mark)
        assert out.has(f"{row['verdict']} Utilisation {row['utilisation']:.3f}", page=page)
        assert out.has(f"{row['verdict']} {page + 1}", page=0)


def test_a_bad_row_is_in_the_summary_and_the_others_are_reported(report, written):
    rows = schedule([COLUMN | dict(N=2000), COLUMN | dict(name="C4", N="lots")])
    out = report(written("s.csv", rows), "--brief")
    assert out.code == 1
    assert out.has("INCOMPLETE", "C4", "ERROR", "lots", page=0)
    assert "C4" in out.told
    assert out.has("Column C3")


def test_a_summary_does_not_pass_while_a_column_is_under_no_guide(report, written):
    rows = schedule([COLUMN | dict(N=2000), COLUMN | dict(name="C4", model="lam-teng", N=9000)])
    out = report(written("s.csv", rows), "--brief")
    assert out.has("INCOMPLETE", "1 more column with no design guide", "mean values", page=0)


def test_a_load_that_is_in_doubt_gives_no_pdf(report, written):
    out = report(written("c.csv", COLUMN | {"N": 2000, "Moment at top": 900}))
    assert (out.code, out.reader) == (2, None)
    assert "Moment at top" in out.told


def test_a_research_model_is_headed_as_mean_values_and_has_no_verdict(report, written):
    out = report(written("c.csv", RECTANGLE | dict(N=500)))
    assert out.code == 0
    assert out.has("NO VERDICT", "Mean values", f"{result(RECTANGLE)['fcc']:.4g} MPa", page=0)
    assert not out.has("PASS")
    assert not out.has("tilisation")


def test_a_guide_with_no_diagram_is_reported(report, written):
    fields = COLUMN | dict(model="en1998-3", N=800, shear_span=1500, rotation=0.01, limit_state="SD", exposure="")
    out = report(written("c.csv", fields))
    assert out.has("Chord rotation along h at SD", "EN 1998-3", "The greatest ratio in rotation", page=0)
    assert not out.has("Design resistance")


def test_an_audit_names_the_wrong_value(report, written):
    right = result(RECTANGLE)
    column = written("c.csv", RECTANGLE)
    out = report(column, "--audit", written("a.csv", dict(fl=round(right["fl"] * 1.5, 2))))
    assert out.code == 3
    assert out.has("DIFFERS", "1 error: effective confining pressure", "first error", page=0)
    out = report(column, "--audit", written("a.csv", dict(fcc=round(right["fcc"], 1))))
    assert (out.code, out.has("AGREES", page=0)) == (0, True)


@pytest.mark.parametrize("text", ['#panic("x")', "$x^2$ *bold* _a_ @b <c> \\", "= C1 // ]", "Колонна Κ1 Słup"])
def test_a_users_text_stays_text(report, written, text):
    loads = written("l.csv", [["case", "N"], [f"U {text}", 2000]])
    out = report(written("c.csv", COLUMN | dict(name=f"P {text}")), "--loads", loads, "--firm", f"F {text}", "--brief")
    assert out.has(f"Column P {text}", f"U {text}", f"F {text}", page=0)


def test_other_scripts_are_kept_and_a_letter_with_no_font_is_told_of(report, written):
    out = report(written("c.csv", COLUMN | dict(name="柱 عمود \U0010fff0", N=2000)), "--brief")
    assert out.code == 0
    assert "柱 عمود" in out.reader.outline[0].title
    assert "no font" in out.told
    assert "no font" not in report(written("c.csv", COLUMN | dict(N=2000))).told


def test_our_own_words_never_call_for_the_computers_fonts(report, monkeypatch):
    asked, fonts = set(), press._fonts
    monkeypatch.setattr(press, "_fonts", lambda is_foreign: asked.add(is_foreign) or fonts(is_foreign))
    report(DATA / "example_building.csv", "--loads", DATA / "example_forces.csv")
    assert asked == {False}


def test_a_columns_sheets_warn_of_its_own_overlap_alone(report, written):
    rows = [COLUMN | dict(name=name, N=2600, wrap_height=3000, overlap=lap) for name, lap in (("A", 150), ("B", None))]
    out = report(written("c.csv", schedule(rows)), "--brief")
    summary, first, second = (out.reader.get_destination_page_number(mark) for mark in out.reader.outline)
    assert [out.has("so the FRP area counts none", page=page) for page in (summary, first, second)] == [
        True,
        False,
        True,
    ]


def test_a_file_is_replaced_only_when_that_is_asked_for(written, tmp_path):
    column, output = written("c.csv", RECTANGLE), tmp_path / "kept.pdf"
    output.write_text("mine")
    arguments = ["report", str(column), "-o", str(output)]
    assert CliRunner().invoke(app, arguments).exit_code == 2
    assert CliRunner().invoke(app, ["report", str(column), "-o", str(column), "--force"]).exit_code == 2
    assert output.read_text() == "mine"
    assert CliRunner().invoke(app, [*arguments, "--force"]).exit_code == 0
    assert output.read_bytes().startswith(b"%PDF")
