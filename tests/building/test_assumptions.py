"""Critical assumptions. The ratio under each alternative is held to that of the same column with it stated."""

import random

import openpyxl
import pytest
from pytest import approx
from typer.testing import CliRunner

import xlconfine
from tests.building.tables import CODE, COLUMN, alone, building, design, etabs, grid, schedule
from tests.inputs.verdicts import saved
from xlconfine import call
from xlconfine.cli import app
from xlconfine.errors import XCError

C1 = schedule(dict(name="C1"))
G = 9.80665
LAMINATE = dict(b=400, h=400, bars_h=3, tf=1.0, plies=3)


def listed(columns, loads=None):
    header, *rows = call("XC_ASSUMPTIONS", columns, loads and grid(loads), CODE)
    assert header == ["name", "storey", "assumption", "alternative", "utilisation", "field"]
    return [(row[5], row[4]) for row in rows]


@pytest.mark.parametrize(
    ("column", "loads", "field", "stated", "settled"),
    [
        ({}, "N\n350", "load_units", dict(N=350 * G), 'load_units,"kN,m"\nN\n350'),
        ({}, "case,N [kN]\nD+L,2200", "cases", dict(N=1.4 * 2200), "cases,D+L\ncase,N [kN]\nD+L,2200"),
        ({}, "case,N [kN]\nCM,1500\nCV,700", "cases", dict(N=1.4 * 2200), "cases,C*\ncase,N [kN]\nCM,1500\nCV,700"),
        (
            {},
            etabs("S1,C1,U1,Combination,,0,-900,0,0,0,0,0", "S1,C1,U2,NonStatic,,0,-3500,0,0,0,0,0"),
            "cases",
            dict(N=3500),
            "cases,U1\n" + etabs("S1,C1,U1,Combination,,0,-900,0,0,0,0,0", "S1,C1,U2,NonStatic,,0,-3500,0,0,0,0,0"),
        ),
    ],
)
def test_an_assumption_on_loads_gives_the_ratio_of_its_alternative_and_ends_when_stated(
    column, loads, field, stated, settled
):
    columns = schedule(dict(name="C1") | column)
    assert listed(columns, loads) == [(field, approx(alone(**stated)))]
    (row,) = design(columns, loads)
    assert row["verdict"] == "PASS" and row["status"].startswith("to confirm: ")
    assert listed(columns, settled) == []


def test_a_laminate_s_thickness_with_a_fibre_s_modulus():
    column = LAMINATE | {"N [kN]": 3200}
    assert listed(schedule(column)) == [("ply_basis", approx(alone(**column | dict(tf=1 / 3))))]
    assert listed(schedule(column | dict(ply_basis="laminate"))) == []
    assert listed(schedule(column | dict(Ef=80000, plies=9))) == []


def test_a_ply_stiffer_than_any_product():
    column = LAMINATE | {"N [kN]": 3000, "tf": "0.165 in", "plies": 2}
    assert listed(schedule(column)) == [("ply_basis", approx(alone(**column | dict(tf=0.165))))]


@pytest.mark.parametrize(
    ("column", "loads"),
    [
        ({}, "N\n150"),  # it passes in tonnes too
        ({}, "N\n900"),  # too heavy for tonnes
        ({}, "case,N [kN]\nD+L,1500"),
        ({}, "case,N [kN]\nD+L,2100\n1.2D+1.6L,2600"),
        ({}, etabs("S1,C1,U1,Combination,,0,-900,0,0,0,0,0", "S1,C1,Push,NonStatic,,0,-1200,0,0,0,0,0")),
        ({}, "case,N [kN]\nG+0.3Q+Ex,2200"),
        ({}, "case,N [kN]\ngravity,2200\nwind,1500"),
        (LAMINATE, "N [kN]\n2000"),
        ({}, "N\n9000"),  # it fails as it is
    ],
)
def test_an_assumption_that_decides_nothing_is_not_shown(column, loads):
    columns = schedule(dict(name="C1") | column)
    assert listed(columns, loads) == []
    assert "to confirm" not in design(columns, loads)[0]["status"]


@pytest.mark.parametrize(
    "loads",
    [
        "case,N [kN]\nPeso propio,1500\nUso,700",
        "case,N [kN]\nD+0.75L+0.75W,2200",
        "case,case type,N [kN]\nA,Static,2200",
    ],
)
def test_cases_that_show_no_sign_of_being_factored(loads):
    assert listed(C1, loads) == [("cases", approx(alone(N=1.4 * 2200)))]


def test_assumptions_on_the_loads_that_decide_only_together():
    assert listed(C1, "case,N\nD+L,220") == [("cases and load_units", approx(alone(N=1.4 * 220 * G)))]


def test_one_heavy_column_rules_tonnes_out_for_the_whole_table():
    both = schedule(dict(name="C1"), dict(name="C2"))
    assert len(listed(both, "name,N\nC1,350\nC2,360")) == 2
    assert listed(both, "name,N\nC1,350\nC2,1500") == []


def test_every_table_of_verdicts_opens_its_status_with_the_assumption():
    columns, loads = schedule(dict(name="C1", N=350)), grid("name,N\nC1,350")
    block = [list(pair) for pair in zip(*columns, strict=True)]
    for table in (
        call("XC_RETROFIT", columns, CODE),
        call("XC_RETROFIT", block, CODE),
        call("XC_DESIGN", C1, loads, CODE),
    ):
        assert table[1][-2] == "PASS" and table[1][-1].startswith("to confirm: ") and len(table[1][-1]) <= 255
    assert "to confirm: " in str(call("XC_VERIFY", block, None, CODE))
    assert "to confirm: " in str(call("XC_STEPS", block, CODE))
    assert ["passing, to confirm", 1] in [row[:2] for row in call("XC_TOTALS", C1, loads, CODE)]


def test_python_takes_the_same_settings():
    column, loads = COLUMN | dict(name="C1"), dict(name="C1", Normalkraft=350)
    settings = dict(code=CODE, map=["Normalkraft=N"])
    assert xlconfine.check(column, loads, **settings)["verdict"].tolist() == ["PASS"]
    assert xlconfine.check(column, loads, load_units="tonf,m", **settings)["verdict"].tolist() == ["FAIL"]
    with pytest.raises(XCError, match="to confirm"):
        xlconfine.check(column, loads, strict=True, **settings)


def test_the_results_workbook_is_amber_and_says_how_the_loads_were_read(tmp_path):
    columns = saved(schedule(dict(name="C1", model=CODE)), tmp_path / "columns.csv")
    loads, out = saved(grid("name,N\nC1,350"), tmp_path / "loads.csv"), tmp_path / "out.xlsx"
    assert CliRunner().invoke(app, ["check", str(columns), "--loads", str(loads), "-o", str(out)]).exit_code == 0
    book = openpyxl.load_workbook(out)
    summary = book["Summary"]
    assert "1 of them to confirm" in summary["A3"].value and summary["A3"].fill.fgColor.rgb == "FFFFE9C7"
    assert "in tonnes the ratio is" in summary["A5"].value
    assert summary["J7"].value == "PASS" and summary["K7"].value.startswith("to confirm: ")
    rules = [rule for area in summary.conditional_formatting if "J7" in area for rule in area.rules]
    assert min(rules, key=lambda rule: rule.priority).formula == ['LEFT($K7,10)="to confirm"']
    assert list(book["Cases"].values)[-1][-2:] == ("PASS", "to confirm")
    read = dict(row[:2] for row in book["Loads read"].values)
    assert (read["Units"], read["Greatest axial load"][:12]) == ("N in kN (assumed)", "N = 350.0 kN")


@pytest.mark.parametrize(
    ("changes", "words"),
    [(dict(tf="0.34 in"), "tf is 8.64 mm"), (dict(fco="21 ksi"), "fco is 145 MPa"), (dict(length="132 ft"), "40.2 m")],
)
def test_under_a_guide_a_value_that_no_column_has_is_questioned_whatever_its_unit(changes, words):
    (row,) = design(schedule(changes | {"N [kN]": 900}))
    assert row["verdict"] == "ERROR" and words in row["status"]
    assert isinstance(call("XC_FCC", schedule(changes), "lam-teng")[0][0], float)


# A building of three columns. B fails by its axial load, at 1.2; C by its moment, at 1.3.
BUILDING = schedule(*(dict(name=name) for name in "ABC"))
LOADS = [("A", 1500, 60), ("A", 1200, 90), ("B", 3300, 20), ("B", 1400, 50), ("C", 1300, 40), ("C", 900, 400)]
FORCE_UNITS = {"kN": 1, "tonf": G, "Tn": G, "t": G, "MN": 1000, "daN": 0.01, "kgf": G / 1000, "kip": 4.4482216}
LENGTH_UNITS = {"m": 1, "cm": 0.01, "mm": 0.001}
AXIAL = ["N", "P", "Pu", "NEd", "Nd", "Axial", "Sforzo normale", "Carga axial", "轴力N", "Ν"]
MOMENT = ["M", "Mx", "Mu", "MEd", "Md", "Momento", "Momento flector", "Μx"]
UNKNOWN = ["Hogging", "Thrust", "Q7", "Top", "Kuorma", "Value", "Design", "W", "Extra"]
FACTORED = ["U1", "1.2D+1.6L", "ULS 2", "COMB3", "SLU1", "DCon2"]
UNFACTORED = ["D+L", "DL+LL", "G+Q", "CM+CV", "Rara", "SLS1", "Service"]
INVISIBLE = ["\u200b", "\u200e", "\ufeff", "\u00a0", "\u2060", " "]


def _table(draw, is_clean):
    """The same loads, as someone else would send them. A clean table leaves nothing unsaid."""

    def slip(chance):
        return not is_clean and draw.random() < chance

    def marked(text):
        mark = draw.choice(INVISIBLE) if draw.random() < 0.2 else ""
        return draw.choice([mark + text, text + mark])

    force = draw.choice(list(FORCE_UNITS))
    length = "ft" if force == "kip" else draw.choice(list(LENGTH_UNITS))
    has_units = not slip(0.3)
    if not has_units:  # kN and tonnes are what a bare number may be
        force, length = draw.choice(["kN", "tonf"]), "m"
    sign, is_unfactored = draw.choice([1, -1]), slip(0.25)
    above = [["compression", "negative"]] if sign < 0 and not slip(0.3) else []
    axial, moment = (draw.choice(UNKNOWN if slip(0.15) else known) for known in (AXIAL, MOMENT))
    if has_units and draw.random() < 0.3:
        above.append(["load_units", f"{force},{length}"])
    elif has_units:
        axial, moment = f"{axial} [{force}]", f"{moment} [{force}-{length}]"
    scale = FORCE_UNITS[force] * (1.4 if is_unfactored else 1)
    rows = []
    for at, (name, n, m) in enumerate(LOADS):
        case = draw.choice(UNFACTORED if is_unfactored else FACTORED)
        kind = draw.choice(["NonStatic", "NonDirHist"]) if at % 2 and slip(0.3) else "Combination"
        numbers = sign * n / scale, m / scale / LENGTH_UNITS.get(length, 0.3048)
        rows.append([marked(name), case, kind, *(marked(f"{number:.5f}") for number in numbers)])
    draw.shuffle(rows)
    order = draw.sample(range(5), 5)
    table = [list(map(marked, ["name", "case", "case type", axial, moment])), *rows]
    return [*([*row, None, None, None] for row in above), *([row[at] for at in order] for row in table)]


@pytest.mark.parametrize("seed", range(4))
def test_a_failing_column_never_passes_without_an_assumption(seed):
    draw, seen = random.Random(seed), set()
    for _ in range(60):
        loads = _table(draw, is_clean=False)
        try:
            outcomes = building(BUILDING, loads).outcomes[1:3]
        except XCError:
            seen.add("asked")
            continue
        for outcome in outcomes:
            assert outcome.verdict != "PASS" or outcome.critical, loads
            seen.add(outcome.verdict)
    assert seen >= {"asked", "PASS", "FAIL"}


@pytest.mark.parametrize("seed", range(4))
def test_a_clean_building_has_the_same_ratios_and_nothing_to_confirm(seed):
    draw = random.Random(seed)
    expected = [max(alone(N=n, M=m) for name, n, m in LOADS if name == own) for own in "ABC"]
    assert expected[0] < 1 < min(expected[1:])
    for _ in range(30):
        loads = _table(draw, is_clean=True)
        found = building(BUILDING, loads)
        assert [outcome.findings.governing.utilisation for outcome in found.outcomes] == approx(expected, rel=1e-3), (
            loads
        )
        assert not found.to_confirm, loads


def test_loads_in_kn_never_rule_out_tonnes_for_a_bare_dead_load():
    """The moments are the same under the alternative, however closely each is solved, so they tell nothing of it."""
    light = dict(b=280, h=450, bar_dia=16, bars_b=2, bars_h=2, fco=55, fy=280, tie_spacing=100, tf=0.167, plies=3)
    glass = dict(Ef=72000, eps_fu=0.03, fibre="glass", N_dead=300, N_live=200)
    loads = "case,M [kNm],My [kNm],N [kN],Vy [kN]\nU1,20.6,0.000085,3.8,264\nU2,-45.5,0,110.6,37"
    (found,) = design(schedule(light | glass), loads)
    assert found["verdict"] == "PASS"
    assert found["status"].startswith("to confirm") and "tonnes" in found["status"]


def test_a_second_station_of_a_case_in_kn_does_not_rule_out_tonnes_for_a_bare_load():
    loads = "name,case,station,N [kN]\nC1,U1,0,1500\nC1,U1,3,1490"
    (found,) = design(schedule(dict(name="C1", N=350)), loads)
    assert found["verdict"] == "PASS"
    assert found["status"].startswith("to confirm") and "tonnes" in found["status"]
