"""PASS means that every load was checked; and what XC_ROTATION says and refuses."""

import pytest
from pytest import approx

from tests.functions.calculator import check_lines
from tests.seismic.columns import AT_SD, GUIDE, ROUND, SQUARE, WRAP, checks, rotation
from tests.support import named, run, schedule, steps
from xlconfine import call
from xlconfine.errors import is_error_text
from xlconfine.functions.examples import block

SAFE = SQUARE | WRAP | AT_SD | dict(rotation=0.01, Vy=90)


def verdict(column):
    return named(run("XC_RETROFIT", column, GUIDE))["verdict"]


def without(column, *names):
    return {name: value for name, value in column.items() if name not in names}


@pytest.mark.parametrize(
    "load",
    [
        dict(N=2400),
        dict(N=-400),
        dict(M=900),
        dict(My=-250),
        dict(Vy=-400),
        dict(Vx=400),
        dict(rotation=-0.04),
        dict(rotation_y=0.04),
    ],
    ids=str,
)
def test_any_one_load_can_fail_the_column(load):
    assert verdict(SAFE) == "PASS"
    assert verdict(SAFE | load) == "FAIL"


@pytest.mark.parametrize("guide", ["aci440-17", "cnr-dt200"])
@pytest.mark.parametrize("name", ["rotation", "rotation_y"])
def test_the_other_guides_give_no_verdict_on_a_rotation(guide, name):
    assert f"{name} is given" in run("XC_VERIFY", SQUARE | {name: 0.01}, None, guide)


def test_no_wrap_saves_a_column_that_its_load_crushes():
    assert "no credit for axial load" in run("XC_PLIES", SAFE | dict(N=2400), GUIDE)
    assert checks(SAFE | dict(N=9000))["other loads where N fails"]["verdict"] == "not checked"
    heavily_reinforced = SAFE | dict(bar_dia=32, bars_b=5, bars_h=5, N=2500)
    assert checks(heavily_reinforced)["axial load"]["resistance"] == approx(0.9 * 160 * 20 / 1.2)


def test_bars_off_centre_make_a_central_load_eccentric():
    column = without(SQUARE, "bars_b", "bars_h") | dict(bar_depths="45; 355")
    even, lopsided = (checks(column | dict(bar_areas=areas))["axial load"] for areas in ("900; 900", "200; 1600"))
    assert even["resistance"] == approx((160000 * 20 / 1.5 + 1800 * 400 / 1.15) / 1000)
    assert lopsided["resistance"] < 0.95 * even["resistance"]


def test_a_rotation_calls_for_the_shear_that_goes_with_it():
    column = without(SAFE, "Vy") | dict(plies=0, shear_span=900, rotation=0.009)
    rows = checks(column)
    assert rows["chord rotation along h at SD"]["verdict"] == "PASS"
    assert rows["shear along h"]["verdict"] == "FAIL"
    assert rows["shear along h"]["demand"] == approx(steps(column, GUIDE)["M_up"] / 0.9)
    assert rows["shear along b"]["verdict"] == "not checked"


def test_a_shear_with_no_rotation_takes_the_whole_loss():
    alone = checks(without(SAFE, "rotation"))
    assert alone["shear along h"]["resistance"] == checks(SAFE | dict(rotation=0.1))["shear along h"]["resistance"]
    assert alone["chord rotation along h"]["verdict"] == "not checked"


def test_a_moment_with_no_rotation_must_be_resisted():
    """CNR's unwrapped diagram is the same parabola-rectangle."""
    column = without(SQUARE, "shear_span", "Ec") | dict(confidence_factor=1.2, M=100, My=60)
    for state, factors in ((dict(limit_state="SD"), dict(gamma_c=1, gamma_s=1)), ({}, {})):
        got = checks(column | state)["axial load with bending"]["resistance"]
        assert got == approx(run("XC_MRD", column | factors, "cnr-dt200"), rel=1e-4)


def test_the_shear_span_comes_from_the_loads_or_the_length():
    column = without(SAFE, "shear_span")
    assert "shear_span is empty" in run("XC_VERIFY", column, None, GUIDE)
    assert "no likely shear span" in run("XC_VERIFY", column | dict(M=2), None, GUIDE)
    spans = [(dict(M=-162), 1800), (dict(length=3000), 1500), (dict(M=2, length=3000), 1500)]
    spans += [(dict(M=400, length=3000), 3000), (dict(shear_span=900, shear_span_x=1100, M=162), 1100)]
    for fields, span in spans:
        assert steps(column | fields, GUIDE)["Lv"] == approx(span)


def test_a_rotation_needs_a_seismic_limit_state():
    assert "limit_state is empty" in run("XC_VERIFY", without(SAFE, "limit_state"), None, GUIDE)
    assert "not seismic" in run("XC_VERIFY", SAFE | dict(limit_state="ULS"), None, GUIDE)
    assert "per cent" in run("XC_VERIFY", SAFE | dict(rotation=1.5), None, GUIDE)


def test_each_limit_state_of_a_table_has_its_row():
    loads = [["case", "N", "rotation [mrad]", "limit_state"], ["a", 700, 5, "DL"], ["b", 900, 12, None]]
    rows = checks(without(SAFE, "N", "rotation", "Vy"), [*loads, ["c", 800, 30, "NC"], ["d", 800, 11, None]])
    got = {
        name[-2:]: (row["case"], row["demand"])
        for name, row in rows.items()
        if name.startswith("chord rotation along h")
    }
    assert got == {"DL": ("a", approx(0.005)), "SD": ("b", approx(0.012)), "NC": ("c", approx(0.03))}


def test_a_circle_takes_the_resultants():
    both = checks(ROUND | AT_SD | dict(rotation=0.009, rotation_y=-0.012, Vy=30, Vx=40, M=60, My=80))
    one = checks(ROUND | AT_SD | dict(rotation_y=0.015, Vx=50, My=100))
    for name in ("chord rotation at SD", "bending at SD", "shear"):
        assert both[name]["utilisation"] == approx(one[name]["utilisation"])


def test_two_directions_that_pass_alone_get_a_warning_together():
    rows = checks(SAFE | dict(rotation=0.015, rotation_y=0.015))
    assert any("the two together" in row["status"] for row in rows.values())


def test_bars_that_differ_are_taken_in_the_worse_sense():
    column = without(SAFE, "bars_b", "bars_h") | dict(bar_depths="45; 355")
    light, heavy = (column | dict(bar_areas=areas) for areas in ("400; 1200", "1200; 400"))
    for name in ("chord rotation along h at SD", "shear along h"):
        assert checks(light)[name]["resistance"] == approx(checks(heavy)[name]["resistance"])
    assert rotation(light)["theta_u"] == approx(rotation(heavy | dict(M=-1))["theta_u"])
    assert rotation(heavy)["theta_u"] == approx(rotation(light)["theta_u"] * 9**0.225)
    assert "no places across b" in run("XC_VERIFY", light | dict(rotation_y=0.01), None, GUIDE)


@pytest.mark.parametrize(
    "fields", [dict(wall=100), dict(fibre_angle=20), dict(strip_width=100, strip_pitch=300)], ids=str
)
def test_wraps_that_get_no_credit(fields):
    row = named(run("XC_RETROFIT", SAFE | fields | dict(N=400), GUIDE))
    assert row["utilisation"] == row["utilisation before"]
    assert "no credit for the wrap" in row["status"]


def test_a_length_that_is_left_bare_must_carry_the_shear():
    bare = checks(SAFE | dict(plies=0, rotation=0.001))["shear along h"]["resistance"]
    assert checks(SAFE | dict(length=3000, wrap_height=1200))["shear along h"]["resistance"] == approx(bare)
    assert checks(SAFE | dict(length_x=3000, wrap_height=2000))["shear along h"]["resistance"] == approx(bare)
    assert checks(SAFE | dict(length=3000, wrap_height=3000))["shear along h"]["resistance"] > 1.3 * bare


def test_the_failure_mode_follows_the_shear_span_and_a_wrap_cures_it():
    modes = [rotation(SQUARE | dict(shear_span=span))["failure mode"] for span in (600, 800, 1500)]
    assert modes == ["shear", "flexure-shear", "flexure"]
    assert "theta_u is not reached" in rotation(SQUARE | dict(shear_span=600))["status"]
    assert rotation(SQUARE | WRAP | dict(shear_span=800))["failure mode"] == "flexure"


def test_what_xc_rotation_refuses_and_says():
    assert "use curvature" in run("XC_ROTATION", ROUND, "empirical")
    assert "outside the range" in run("XC_ROTATION", SQUARE | dict(N=3300))
    assert "outside the range" in run("XC_ROTATION", SQUARE | dict(N=-400))
    assert "N is empty" in run("XC_ROTATION", without(SQUARE, "N"))
    assert "did you mean lap_length" in run("XC_ROTATION", SQUARE | {"lap lenght": 300})
    with_a_doubt = call("XC_ROTATION", schedule([SQUARE | dict(M02=200)] * 2))
    assert all("'M02' may be a moment" in row[-1] for row in with_a_doubt[1:])
    assert "CV 31 %" in rotation(SQUARE)["status"]
    assert "no wrap tested" in rotation(SQUARE | WRAP)["status"]
    assert "over 58 MPa" in rotation(SQUARE | dict(fco=80))["status"]
    factored = rotation(SQUARE | dict(confidence_factor=1.35))
    assert factored["theta_u"] == rotation(SQUARE)["theta_u"] and "ignores confidence_factor" in factored["status"]


def test_a_wrapped_hollow_pier_takes_its_usual_model():
    pier = ROUND | dict(Di=250, N=600)
    wrapped = rotation(pier | dict(tf=0.334, plies=2, Ef=230000, eps_l=0.008))
    assert wrapped["theta_u"] > 1.2 * rotation(pier)["theta_u"] and "lignola-hollow" in wrapped["status"]


def test_the_inner_ring_of_a_box_counts():
    box = SQUARE | AT_SD | dict(b=1200, h=1200, wall=200, bars_b=6, bars_h=6, shear_span=5000, rotation=0.004, Vy=200)
    table = run("XC_STEPS", box | dict(inner_bars_b=4, inner_bars_h=4), GUIDE)
    got = {row[0]: row[3] for row in table}
    assert check_lines(table) > 30
    assert got["As1"] + got["As2"] + got["Asv"] == approx(32 * 201.062, rel=1e-5)


def test_a_schedule_has_a_row_for_each_column_and_a_bad_one_fails_alone():
    rows = [dict(name="A") | SQUARE, dict(name="B") | without(ROUND, "fy"), dict(name="C") | ROUND]
    _, first, bad, last = call("XC_ROTATION", schedule(rows))
    assert (first[0], first[2], last[2]) == ("A", rotation(SQUARE)["theta_u"], rotation(ROUND)["theta_u"])
    assert bad[0] == "B" and is_error_text(bad[2])


def test_a_building_is_checked_with_its_table_of_loads():
    columns = schedule([dict(name="C1") | without(SAFE, "N", "rotation", "Vy")])
    loads = [["name", "case", "N", "rotation", "Vy"], ["C1", "EX", 800, 0.01, 90], ["C1", "EX2", 800, 0.021, 90]]
    row = named(call("XC_DESIGN", columns, loads, GUIDE))
    assert (row["case"], row["verdict"], row["plies needed"]) == ("EX2", "FAIL", 2)


@pytest.mark.parametrize(
    ("symbol", "factor", "cause"),
    [
        ("theta_um", (0.6 * 20 / 1.2) ** -0.45, "misprinted exponent"),
        ("theta_u", 1.5, "gamma_el"),
        ("theta_u", 1.2, "old detailing"),
        ("theta_R", 1 / 0.75, "capacity at NC"),
        ("Vw", 1.15, "no partial factors"),
        ("Vw", 0.5, "one leg"),
    ],
)
def test_the_audit_names_a_slip(symbol, factor, cause):
    table = call("XC_AUDIT", block(**SAFE), [[symbol, steps(SAFE, GUIDE)[symbol] * factor]], GUIDE, 0.001)
    assert any(cause in str(cell) for cell in table[1]), table


def test_the_audit_knows_the_misprinted_cap_on_ductility():
    column = SAFE | dict(rotation=0.03)
    got = steps(column, GUIDE)
    claimed = [["VR", (got["VN"] + 0.975 * (got["Vc"] + got["Vw"] + got["Vf"])) / 1.15]]
    assert any("0.5 for 5" in str(cell) for cell in call("XC_AUDIT", block(**column), claimed, GUIDE, 0.001)[1])


def test_a_moment_far_over_the_resistance_needs_the_rotation_that_goes_with_it():
    """An elastic column turns in proportion to its moment, so one that hardly turns has not yielded."""
    found = steps(SAFE | dict(M=100), GUIDE)
    moment = 1.5 * found["M_Rd"]
    still = checks(SAFE | dict(M=moment, rotation=0.0001))["bending along h at SD"]
    assert (still["utilisation"], still["verdict"]) == (approx(1.5), "FAIL")
    assert "too small for the moment" in still["status"]
    for share in (1, 0.7, 0.3):
        loads = dict(M=share * moment, rotation=share * 1.5 * found["theta_y"])
        assert checks(SAFE | loads)["bending along h at SD"]["verdict"] == "PASS"


def test_a_case_may_be_named_for_its_limit_state():
    assert verdict(SAFE | dict(case="DL", limit_state="DL", rotation=0.002)) == "PASS"
    assert "unfactored" in run("XC_VERIFY", SAFE | dict(case="DL"), None, GUIDE)


def test_with_no_length_a_wrap_must_cover_twice_the_shear_span():
    """The expected values are those of the same column with that length."""
    for height in (1500, 3000):
        rows = (checks(SAFE | dict(wrap_height=height, length=length))["shear along h"] for length in (None, 3000))
        assert len({row["resistance"] for row in rows}) == 1
