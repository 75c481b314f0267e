"""XC_SHEET, which sets a check out for the templates, against the functions that give the same results plainly."""

import random

import pytest

from tests.templates import jobs
from tests.templates.reading import library, row_of, table
from xlconfine import call
from xlconfine.codes.table import GUIDES
from xlconfine.remarks import warning
from xlconfine.render.cells import column as findings
from xlconfine.templates import retrofit_check

HEADER = ("case", "N", "Mx", "My", "Vy", "Vx")
LOADS = table(HEADER, *retrofit_check.LOADS)
WITH_DIAGRAMS = [name for name, guide in GUIDES.items() if guide.section]


def seeded(seed):
    pick = random.Random(seed)
    column = retrofit_check.EXAMPLE | {"model": pick.choice(WITH_DIAGRAMS), "units": pick.choice(["SI", "US"])}
    sizes = {"b": pick.uniform(320, 600), "h": pick.uniform(350, 600), "length": pick.uniform(2500, 4500)}
    column |= sizes | {"plies": pick.randint(0, 6), "bars_h": pick.randint(2, 7)}
    units = {"mm": "b h corner_radius bar_dia cover tie_dia tie_spacing length tf", "MPa": "fco fy tie_fy Ef"}
    units["kN"] = "N_dead N_live"
    column |= {name: (column[name], unit) for unit, names in units.items() for name in names.split()}
    cases = [(f"U{n}", pick.uniform(-200, 3500), *(pick.uniform(-150, 150) for _ in range(4))) for n in range(4)]
    return column, table(HEADER, ("", "kN", "kNm", "kNm", "kN", "kN"), *cases)


@pytest.mark.parametrize("seed", range(6))
def test_the_parts_agree_with_the_table_of_checks(seed):
    column, loads = seeded(seed)
    checks = [row for row in library("XC_VERIFY", column, loads)[1:] if row[6] != ""]
    assert [row[:8] for row in library("XC_SHEET", column, "checks", loads)[1:] if row[6] != ""] == [
        row[:8] for row in checks
    ]
    summary, worst = row_of(library("XC_SHEET", column, "summary", loads)), max(row[6] for row in checks)
    assert summary["utilisation"] == pytest.approx(worst) and summary["verdict"] == ("PASS" if worst <= 1 else "FAIL")
    assert max(row[2] for row in library("XC_SHEET", column, "cases", loads)[1:]) == pytest.approx(worst)
    bare = max(row[6] or 0 for row in library("XC_VERIFY", column | {"plies": 0}, loads)[1:])
    assert summary["utilisation before"] == pytest.approx(bare)


def test_too_few_rows_for_the_warnings_say_so():
    remarks = [warning(f"the {number} of several things that need saying, at some length") for number in "abcde"]
    lines = findings.warnings(remarks, 200, 5)
    assert len(lines) == 5 and lines[-1].startswith("• … and 3 more")


@pytest.mark.parametrize("model", WITH_DIAGRAMS)
def test_the_charts_lines_are_where_the_utilisation_is_one(model):
    column = retrofit_check.EXAMPLE | {"model": model} | dict.fromkeys(("length", "N_dead", "N_live"))
    rows = library("XC_SHEET", column, "diagrams", table(("N", "Mx", "My"), (2500, 120, -40)))
    points = dict(zip(rows[0], zip(*rows[1:], strict=True), strict=True))
    assert [points[f"left cases {axis}"][:2] for axis in "xy"] == [(120, -40), (2500, 2500)]
    for state, plies in (("before", 0), ("after", 4)):
        diagram = list(zip(points[f"left {state} y"], points[f"left {state} x"], strict=True))[4:56:9]
        loads = [{"N": N, "M" if M > 0 else "My": M} for N, M in diagram]
        contour = list(zip(points[f"right {state} x"], points[f"right {state} y"], strict=True))[:33:7]
        for load in loads + [{"N": 2500, "M": Mx, "My": My} for Mx, My in contour]:
            assert library("XC_UTILISATION", column | load | {"plies": plies}) == pytest.approx(1, abs=0.01), load


def test_a_buildings_governing_loads_stand_in_the_rows_of_their_columns():
    columns, export = jobs.building(5, 3)
    rows = [list(column.values()) for column in columns]
    schedule = table(list(columns[0]), rows[0], [None] * len(rows[0]), *rows[1:])
    design, parts = (
        call(*start, table(*export), "aci440-17")
        for start in (("XC_DESIGN", schedule), ("XC_SHEET", schedule, "building"))
    )
    forces = {(row[0], row[2]): -row[5] for row in export[3:]}
    for at in (1, 3, 4, 5, 6):
        assert row_of(parts, at)["N"] == pytest.approx(forces[design[at][1], design[at][2]])


def test_a_note_on_one_direction_names_it():
    """kl/r is 17.5 along h and 41.7 along b, against ACI 318's 22."""
    column = retrofit_check.EXAMPLE | {"b": 400, "h": 950, "length": 5000}
    notes = " ".join(row[0] for row in library("XC_SHEET", column, "notes", LOADS)[1:])
    assert "Slenderness along h: the column is short" in notes and "The column is short" not in notes


@pytest.mark.parametrize(
    "changes",
    [{"model": "en1998-3"}, dict.fromkeys(("bar_dia", "bars_b", "bars_h", "length")) | {"As": 3800}],
)
def test_with_no_diagram_the_charts_show_the_utilisation(changes):
    column, loads = retrofit_check.EXAMPLE | changes, table(("case", "N"), ("A", 2000), ("B", 3500))
    rows = library("XC_SHEET", column, "diagrams", loads)
    points = dict(zip(rows[0], zip(*rows[1:], strict=True), strict=True))
    assert points["caption"][0] == "What each ply does" and points["left after x"][:9] == tuple(range(9))
    for plies in (0, 4, 8):
        checks = library("XC_VERIFY", column | {"plies": plies}, loads)[1:]
        assert points["left after y"][plies] == pytest.approx(max(row[6] or 0 for row in checks))
    assert points["right cases y"][:2] == tuple(row[2] for row in library("XC_SHEET", column, "cases", loads)[1:])


def test_the_note_under_the_charts_explains_what_would_puzzle():
    def captions(changes, loads):
        return [row[-1] for row in library("XC_SHEET", retrofit_check.EXAMPLE | changes, "diagrams", loads)[1:8]]

    crushed = captions({}, table(("N", "Mx"), (9000, 50)))
    assert crushed[3].startswith("Each load case") and "N alone is too much" in crushed[6]
    assert "too slender" in captions({"length": 9000}, LOADS)[6] and "too slender" not in captions({}, LOADS)[6]


def test_the_inner_tie_of_a_hollow_section():
    """Its centre line is the cover and half a tie outside the hole."""
    rows = library("XC_OUTLINE", jobs.PIER)
    points = dict(zip(rows[0], zip(*rows[1:], strict=True), strict=True))
    for part, half in (("inner tie", 400 + 35 + 5), ("ties", 600 - 35 - 5)):
        assert {abs(at) for axis in "xy" for at in points[f"{part} {axis}"]} == {half}
