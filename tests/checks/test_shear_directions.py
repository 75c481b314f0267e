"""The shear in each direction: its demand, its depth and its ties. Expected values are by hand, to ACI 318-14."""

from math import hypot, pi, sqrt

import pytest
from pytest import approx

from tests.checks.by_hand import ALONG_B, ALONG_H, COLUMN, assessed, case, results, steps_of, warns
from tests.checks.columns import CNR
from xlconfine.codes.aci440 import provisions as clause
from xlconfine.errors import InputError

CIRCLE = dict(D=500, fco=25, fy=400, bar_dia=20, bars=8, cover=30, tie_dia=10)
BY_DEPTH = dict(b=300, h=500, fco=25, fy=400, bar_depths="50; 450", bar_areas="900; 900")
LEG = pi * 10**2 / 4


@pytest.mark.parametrize(
    ("Vx", "Vy", "demands"),
    [
        (30, -40, {"resultant shear": 50}),
        (0, 40, {"shear along h": 40, "shear along b": 0}),
        (30, 0, {"shear along h": 0, "shear along b": 30}),
    ],
)
def test_a_circle_takes_the_resultant_once(Vx, Vy, demands):
    found = assessed(CIRCLE, case(N=0, Vx=Vx, Vy=Vy))
    shears = [result for result in found.results_of_case(0) if "shear" in result.check]
    assert [(one.check, one.demand / 1e3) for one in shears] == list(demands.items())
    assert [one.resistance for one in shears] == approx([0.75 * sqrt(25) / 6 * 500 * 0.8 * 500] * len(shears))
    assert {one.clause for one in shears} == {clause.SHEAR}


@pytest.mark.parametrize(("along_h", "along_b"), [(0.55, 0.55), (0.45, 0.9), (0.9, 0.45), (0.1, 0.1)])
def test_over_half_the_resistance_in_both_directions_at_once_is_warned_of(along_h, along_b):
    found = assessed(COLUMN, case(N=0, Vy=along_h * ALONG_H, Vx=along_b * ALONG_B))
    assert found.utilisation == approx(max(along_h, along_b))
    assert warns(found.warnings, "both directions") == (min(along_h, along_b) > 0.5)


def test_shears_in_different_cases_do_not_act_at_once():
    found = assessed(COLUMN, case(N=0, Vy=0.9 * ALONG_H, Vx=0), case(N=0, Vy=0, Vx=0.9 * ALONG_B))
    assert not warns(found.warnings, "both directions")


@pytest.mark.parametrize(("spacing", "counts"), [(450, True), (451, False)])
def test_ties_count_up_to_a_spacing_of_d(spacing, counts):
    found = results(COLUMN | dict(tie_spacing=spacing, tie_fy=400), N=0, Vy=50)["shear along h"]
    assert found.resistance == approx(1e3 * ALONG_H + counts * 0.75 * 2 * LEG * 400 * 450 / spacing)


def test_the_legs_of_a_diamond_tie_count_by_their_slope_to_each_shear():
    """On their centre lines, the ties are 230 by 430 mm."""
    found = results(COLUMN | dict(tie_spacing=200, tie_fy=280, tie_layout="S3"), N=0, Vx=50, Vy=50)
    for side, concrete, d, along in (("h", ALONG_H, 450, 430), ("b", ALONG_B, 250, 230)):
        legs = 2 + 2 * along / hypot(230, 430)
        assert found[f"shear along {side}"].resistance == approx(1e3 * concrete + 0.75 * legs * LEG * 280 * d / 200)


def test_bars_by_depth_take_a_shear_along_b_only_where_the_cover_and_their_size_give_d():
    found = results(BY_DEPTH | dict(cover=40, bar_dia=20), N=0, Vx=50)["shear along b"]
    assert found.resistance == approx(1e3 * ALONG_B)
    for given in (dict(cover=40), dict(bar_dia=20)):
        with pytest.raises(InputError, match="bar_x"):
            results(BY_DEPTH | given, N=0, Vx=50)


def test_with_no_shear_the_ties_are_ignored_unless_they_make_a_spiral():
    def ignored(tie_type, **guide):
        column = CIRCLE | dict(tie_type=tie_type, tie_spacing=50, tie_fy=400)
        return assessed(column, case(N=500), **guide).ignored & {"N", "tie_spacing", "tie_fy"}

    assert ignored("spiral") == set()
    assert ignored("tied") == ignored("spiral", guide=CNR) == {"tie_spacing", "tie_fy"}


def test_the_steps_along_b_take_h_for_the_width():
    found = assessed(COLUMN, case(N=0, Vx=50))
    (width,) = (step for step in steps_of(found, found.governing) if step.symbol == "bw_b")
    assert (width.equation, width.value) == ("h", 500)
