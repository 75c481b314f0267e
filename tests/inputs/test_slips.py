"""Values that are possible as typed and meant otherwise. Each column here fails as it was meant."""

import pytest

from tests.inputs.verdicts import block, both_forms, doubted, schedule, stopped, utilisation
from xlconfine import call

N = {"N": 1500.0}
BARE = {"plies": 0.0, "tie_fy": 420.0, "Vy": 300.0} | N
US = dict(
    units="US", b=16.0, h=16.0, corner_radius=1.0, fco=4.0, cover=1.5, tie_dia=0.375, bar_dia=1.0, fy=60.0, tf=0.013,
    Ef=33000.0, N=500.0,
)  # fmt: skip
US_SHEAR = US | {"plies": 0.0, "tie_fy": 60.0, "tie_spacing": 10.0, "Vy": 70.0}


def design(column, loads):
    """The utilisation, the verdict and the status; or the refusal."""
    table = call("XC_DESIGN", schedule(column), loads)
    return table if isinstance(table, str) else (table[1][5], table[1][9], table[1][10])


@pytest.mark.parametrize(
    ("column", "name", "typed", "meant", "question"),
    [
        (N, "length", 650.0, "650 cm", "in cm?"),
        (N | {"length_y": 3000.0}, "length_x", 650.0, "650 cm", "in cm?"),
        (US, "length", 20.0, "20 ft", "in feet?"),
        (BARE, "tie_spacing", 20.0, "20 cm", "in cm?"),
        (US_SHEAR, "tie_dia", 3.0, "#3", "a bar size"),
    ],
)
def test_a_bare_size_that_suits_another_unit_is_asked_about(column, name, typed, meant, question):
    assert utilisation(block(column | {name: meant})) > 1
    for grid in both_forms(column | {name: typed}):
        assert doubted(grid, name, question.removesuffix("?"))
    unit = "in" if "units" in column else "mm"
    assert utilisation(block(column | {name: f"{typed} {unit}"})) < 1
    assert utilisation(block(column | {f"{name} [{unit}]": typed}, without=[name])) < 1


def test_a_specimen_may_be_short_and_closely_tied():
    specimen = dict(b=150.0, h=150.0, cover=10.0, bar_dia=8.0, N=200.0, length=450.0, tie_spacing=25.0)
    assert utilisation(block(specimen)) < 1


@pytest.mark.parametrize(
    "words", [{"My": "TBD"}, {"Vx": "see export"}, {"Shear [kN]": "TBD"}, {"length": "varies"}, {"limit_state": "SLS"}]
)
def test_words_in_place_of_a_load_or_a_length_stop_the_verdict(words):
    for grid in both_forms(N | words):
        assert stopped(grid, *words.values())


def test_words_in_place_of_a_load_stop_a_table_of_loads():
    _, verdict, status = design({}, [["name", "N", "My"], ["C1", 1500.0, "TBD"]])
    assert verdict == "ERROR"
    assert "'TBD'" in status


def test_a_column_that_lists_units_is_heeded():
    assert "'N' has no unit" in design({}, [["name", "N", "units"], ["C1", 1500.0, "kip, ft"]])
    assert design({}, [["name", "N", "units"], ["C1", 1500.0, "kN, m"]])[1] == "PASS"


def test_staads_metric_ton_is_a_tonne():
    in_tonnes = design({}, [["name", "N Mton", "Mx MTon-m"], ["C1", 100.0, 20.0]])
    assert in_tonnes[0] == pytest.approx(design({}, [["name", "N", "Mx"], ["C1", 980.665, 196.133]])[0])


def test_a_cases_end_moment_ratio_outranks_the_columns_for_each_axis():
    column, loads = {"length": 5500.0}, [["name", "N", "Mx", "My", "end_moment_ratio"], ["C1", 1500.0, 10.0, 10.0, 1.0]]
    double_curvature = {"end_moment_ratio_x": -1.0, "end_moment_ratio_y": -1.0}
    assert design(column | double_curvature, [row[:-1] for row in loads])[1] == "PASS"
    assert design(column | double_curvature, loads)[:2] == (design(column, loads)[0], "FAIL")


@pytest.mark.parametrize(
    ("label", "cases"),
    [("Load type", ("Dead", "Live")), ("Combination", ("SLS", "SLS")), ("Caso", ("Muerta", "Viva"))],
)
def test_unfactored_cases_are_known_under_other_labels(label, cases):
    assert stopped(schedule(*(N | {label: case} for case in cases)), "factored loads")
    assert "factored" in design({}, [["name", label, "N"], *(["C1", case, 1500.0] for case in cases)])
    assert utilisation(schedule(*(N | {label: case} for case in (cases[0], "1.2 Dead + 1.6 Live")))) < 1


@pytest.mark.parametrize(("column", "typed", "question"), [(N, 280.0, "in cm?"), (US, 10.0, "in feet?")])
def test_a_bare_wrap_height_that_suits_another_unit_is_asked_about(column, typed, question):
    assert stopped(block(column | {"wrap_height": typed}), "wrap_height", question)
    assert utilisation(block(column | {"wrap_height": f"{typed} {'in' if 'units' in column else 'mm'}"})) < 1


def test_a_wrap_of_the_end_alone_is_told_by_the_length():
    assert utilisation(block(N | {"length": 2800.0, "wrap_height": 600.0})) < 1
    assert stopped(block(N | {"length": 2800.0, "wrap_height": 280.0}), "in cm?")
