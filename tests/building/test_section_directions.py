"""The plane and sense in which a section is analysed. Each result is that of the same section turned or mirrored."""

import pytest
from pytest import approx

from tests.section.columns import BARS, LOPSIDED, run, table

OBLONG = dict(fco=30, b=300, h=600, bars_b=2, bars_h=4, model="unconfined", N=800, **BARS)
TURNED = OBLONG | dict(b=600, h=300, bars_b=4, bars_h=2)
UPRIGHT = LOPSIDED | dict(model="unconfined", N=500)
UPSIDE_DOWN = UPRIGHT | dict(bar_areas="2000; 400")


def moments(function, column):
    return table(function, column, None, 12)["M"]


@pytest.mark.parametrize("function", ["XC_MCHI", "XC_NM"])
@pytest.mark.parametrize("moment", [50, -50])
def test_my_is_mx_on_the_turned_section(function, moment):
    assert moments(function, OBLONG | dict(My=moment)) == approx(moments(function, TURNED | dict(M=moment)), abs=1e-3)


def test_a_negative_moment_bends_the_section_as_a_positive_one_does_upside_down():
    assert moments("XC_MCHI", UPRIGHT | dict(M=-50)) == approx(-moments("XC_MCHI", UPSIDE_DOWN), abs=1e-3)


def test_the_diagram_does_not_turn_round_with_the_sign_of_one_moment():
    assert moments("XC_NM", UPRIGHT | dict(M=-50)) == approx(moments("XC_NM", UPRIGHT))


def test_with_two_moments_the_diagram_lies_in_their_plane():
    column = OBLONG | dict(model="aci440-17")
    skew, mirrored = (
        table("XC_NM", one, None, 12)
        for one in (column | dict(M=60, My=20), TURNED | dict(model="aci440-17", M=20, My=60))
    )
    assert skew["M"].max() == approx(mirrored["M"].max(), rel=1e-3) and "resultant" in skew["status"]
    assert skew["M"].max() < moments("XC_NM", column).max()


def test_a_response_curve_takes_one_moment():
    assert "one axis" in run("XC_MCHI", OBLONG | dict(M=50, My=20))


def test_a_curve_warns_of_bars_that_are_off_centre_sideways():
    placed = dict(fco=30, b=300, h=600, fy=500, model="unconfined", N=500, bar_y="-250; 250", bar_areas="900; 900")
    warned = [
        "off centre" in table("XC_MCHI", placed | dict(bar_x=x), None, 12)["status"] for x in ("100; 100", "0; 0")
    ]
    assert warned == [True, False]


def test_with_no_bars_a_load_of_nothing_is_no_tension():
    assert run("XC_UTILISATION", dict(fco=30, b=300, h=600, As=0, model="unconfined", N=0)) == 0


@pytest.mark.parametrize("end", [min, max])
def test_at_an_end_of_the_diagram_a_section_resists_no_moment_and_has_no_curve(end):
    at_the_end = OBLONG | dict(N=float(end(table("XC_NM", OBLONG, None, 12)["N"])))
    assert run("XC_MRD", at_the_end) == approx(0, abs=1e-3)
    assert "cannot carry" in run("XC_MCHI", at_the_end)


def test_a_diagram_keeps_the_warnings_from_reading_its_inputs():
    assert "Q7" in table("XC_NM", OBLONG | dict(Q7=300), None, 12)["status"]
