"""The load that each check of the section takes, and what is said of it. Expected values are by hand, to ACI 318-14."""

from math import hypot

import pytest
from pytest import approx

from tests.checks.by_hand import (
    COLUMN,
    IN_TENSION,
    NRD,
    WRAP,
    assessed,
    buckling_load,
    case,
    context,
    results,
    steps_of,
    warns,
)
from tests.checks.columns import ACI, CNR, run
from tests.checks.test_unsymmetric_bars import LIGHT_TOP, by_hand, turned, with_bars
from xlconfine.codes.aci440 import provisions as clause
from xlconfine.errors import InputError, LimitError
from xlconfine.remarks import Code

BENDING, ENDS = "axial load with bending", "bending at the ends"
BY_DEPTH = with_bars([(50, 900), (450, 900)])
NO_BARS = dict(b=300, h=500, fco=25, fy=400, As=0)


def says(result, words):
    return any(words in remark.text for remark in result.remarks)


@pytest.mark.parametrize(
    ("load", "checks"),
    [
        (dict(N=500), ["axial load"]),
        (dict(N=0), ["axial load"]),
        (dict(N=500, Mx=0, My=0), ["axial load"]),
        (dict(N=500, Mx=50), ["axial cap", BENDING]),
        (dict(N=500, My=50), ["axial cap", BENDING]),
        (dict(N=-100), ["axial tension"]),
        (dict(N=-100, Mx=10), [BENDING]),
    ],
    ids=str,
)
def test_the_checks_that_a_load_calls_for_and_the_warning_of_a_tension(load, checks):
    found = assessed(COLUMN, case(**load))
    assert [result.check for result in found.worst_of_each] == checks
    assert warns(found.warnings, "tension") == (load["N"] < 0)
    is_concentric = any("concentric" in remark.text for remark in found.remarks_on_the_column)
    assert is_concentric == (list(load) == ["N"])


def test_a_tension_is_set_against_the_bars_alone():
    found = results(COLUMN, N=-0.5 * IN_TENSION)["axial tension"]
    assert (found.resistance, found.utilisation, found.clause) == (
        approx(1e3 * IN_TENSION),
        approx(0.5),
        clause.UNWRAPPED,
    )


def test_a_section_with_no_bars_has_no_verdict_in_tension_or_bending():
    with pytest.raises(LimitError, match="no bars"):
        results(NO_BARS, N=-10)
    with pytest.raises(InputError, match="bars"):
        results(NO_BARS, N=500, Mx=10)


@pytest.mark.parametrize(("Mx", "My"), [(60, 0), (0, -40), (-60, 45)])
def test_the_demand_in_bending_is_the_resultant_moment(Mx, My):
    found = results(COLUMN, N=300, Mx=Mx, My=My)[BENDING]
    assert found.load == approx((300e3, Mx * 1e6, My * 1e6))
    assert found.demand == approx(hypot(Mx, My) * 1e6)
    assert found.resistance * found.utilisation == approx(found.demand)
    assert (found.clause, found.remarks) == (clause.UNWRAPPED, ())


def test_with_bars_off_centre_a_concentric_load_is_checked_in_bending_as_a_force():
    found = results(with_bars(LIGHT_TOP), N=1000)
    assert list(found) == ["axial cap", BENDING]
    assert found[BENDING].demand == 1000e3
    unloaded = results(with_bars(LIGHT_TOP), N=0)[BENDING]
    assert (unloaded.utilisation, unloaded.resistance) == (0, None)


@pytest.mark.parametrize(("offset", "bends"), [(0.4, False), (0.6, True)])
def test_bars_count_as_centred_to_within_a_thousandth_of_the_depth(offset, bends):
    assert (BENDING in results(with_bars([(50 + offset, 900), (450 + offset, 900)]), N=1000)) == bends


def test_an_export_s_rounding_error_is_no_moment_but_a_small_one_is():
    # Bars that are given by depth take no My, so it shows whether there is one.
    for N, Mx in ((1000, 0), (0, 50), (100, 50)):
        assert (BENDING in results(BY_DEPTH, N=N, Mx=Mx, My=1e-9)) == bool(Mx)
    with pytest.raises(InputError, match="bar_x"):
        results(BY_DEPTH, N=1000, My=1e-3)


@pytest.mark.parametrize(
    ("load", "expected"),
    [
        (dict(N=1500, Mx=120), clause.WRAPPED),
        (dict(N=1800, My=40), clause.WRAPPED),
        (dict(N=1500, Mx=120, My=50), clause.BIAXIAL),
        (dict(N=0, Mx=60, My=20), clause.UNWRAPPED),  # below the balanced line the wrap gains nothing
        (dict(N=1000, Mx=1), clause.UNWRAPPED),  # on the cap
    ],
    ids=["Mx", "My", "both", "below balance", "capped"],
)
def test_the_clause_is_that_of_the_surface_which_carries_the_load(load, expected):
    found = results(COLUMN | WRAP, **load)[BENDING]
    assert found.clause == expected
    assert says(found, "no biaxial rule") == (expected == clause.BIAXIAL)


@pytest.mark.parametrize(("main", "other", "sides"), [("My", "Mx", (300, 500, 2, 4)), ("Mx", "My", (500, 300, 4, 2))])
def test_a_moment_that_does_worse_alone_is_the_demand(main, other, sides):
    """Point B lies higher at an angle than square on. A second moment must not help, so the result is the first's."""
    column = WRAP | dict(zip(("b", "h", "bars_b", "bars_h"), sides, strict=True))
    column |= dict(corner_radius=30, fco=20, bar_dia=20, fy=400, cover=38, plies=2)
    both, one = (results(column, N=1932, **{main: 60, other: second})[BENDING] for second in (25, 0))
    assert (both.demand, both.utilisation) == approx((60e6, one.utilisation))
    assert [axis for axis in ("Mx", "My") if says(both, f"{axis} alone")] == [main]
    assert both.clause.clause == f"{clause.WRAPPED.clause}, {main} alone"
    assert context(column).capacity.utilisation(
        1932e3, *(25e6 if one == other else 60e6 for one in ("Mx", "My"))
    ) == approx(one.utilisation)


def test_under_cnr_a_large_eccentricity_is_warned_of_only_where_the_wrap_is_relied_on():
    def is_warned(column, Mx):
        return warns(results(column, CNR, N=1500, Mx=Mx)[BENDING].remarks, "")

    assert [is_warned(COLUMN | WRAP, 150), is_warned(COLUMN | WRAP, 5), is_warned(COLUMN, 150)] == [True, False, False]


@pytest.mark.parametrize(("lengths", "side"), [(dict(length=7000), "b"), (dict(length_x=12000, length_y=5000), "h")])
def test_past_its_limit_on_n_a_slender_column_fails_in_bending_too(lengths, side):
    length = lengths.get("length") or lengths["length_x"]
    limit = buckling_load(*((500, 300) if side == "b" else (300, 500)), length) * (1 - 1 / 1.4)
    found = results(COLUMN | lengths, N=1.2 * limit, Mx=1, My=1)
    assert found[f"slenderness along {side}"].utilisation == approx(1.2)
    for check in (BENDING, f"least eccentricity along {side}"):
        result = found[check]
        assert (result.demand, result.resistance, result.utilisation) == approx((1.2e3 * limit, 1e3 * limit, 1.2))
        assert result.clause == clause.MAGNIFIER
        assert Code.TOO_SLENDER in {remark.code for remark in result.remarks} and not says(result, "cap")


def test_a_short_column_has_no_limit_on_n():
    found = results(COLUMN | dict(length=1000), N=1000)["slenderness along b"]
    assert (found.demand, found.resistance, found.utilisation) == (1000e3, None, 0)


def test_the_least_eccentricity_has_its_own_clause_with_a_wrap_or_without():
    for column in (COLUMN, COLUMN | WRAP):
        assert results(column | dict(length=2500), N=1700)["least eccentricity along b"].clause == clause.LEAST_MOMENT


@pytest.mark.parametrize(
    ("length", "share", "plies", "is_warned"),
    [
        (2500, 1.02, 4, True),
        (2500, 1.02, 1, True),
        (2500, 0.6, 4, False),
        (1000, 1.02, 4, False),
        (2500, 1.02, 0, False),
    ],
)
def test_a_slender_column_is_warned_where_it_would_fail_without_its_wrap(length, share, plies, is_warned):
    column = COLUMN | WRAP | dict(length=length, plies=plies, tf=0.33 * 4 / (plies or 4))
    found = results(column, N=share * NRD, My=45 * share)[BENDING]
    assert warns(found.remarks, "relies on its wrap") == is_warned


def test_the_lesser_end_takes_the_ratio_of_its_own_axis():
    ratios = dict(end_moment_ratio=1.0, end_moment_ratio_x=-0.6, end_moment_ratio_y=0.5)
    found = results(with_bars(LIGHT_TOP), N=100, Mx=150, **ratios)[ENDS]
    assert found.utilisation == approx(by_hand(turned(LIGHT_TOP), 100.0, 90.0), rel=1e-3)


def test_the_ends_are_checked_only_where_their_moment_is_not_that_of_the_critical_section():
    column = with_bars(LIGHT_TOP)
    assert ENDS not in results(column, N=600, Mx=100)
    found = results(column | dict(length_x=6000, length_y=1000), N=600, Mx=100)
    assert found[ENDS].load == (600e3, 100e6, 0)
    assert found[BENDING].demand == approx(100e6 / (1 - 600 / buckling_load(300, 500, 6000)))


def test_a_guide_s_concrete_under_a_moment_is_that_of_its_rule_for_bending():
    """ACI 440.2R, 12.2 holds the hoop strain to 0.004, and the pressure is in proportion to it."""
    column = dict(D=500, fco=25) | {name: value for name, value in WRAP.items() if name != "corner_radius"}
    axial, bent = (run("XC_FL", column | load, ACI) for load in (dict(N=1000), dict(N=1000, M=50)))
    assert bent / axial == approx(0.004 / (0.55 * 0.95 * 0.015))


def test_the_steps_of_the_lesser_end_show_its_moment_and_its_utilisation():
    found = assessed(with_bars(LIGHT_TOP), case(N=100, Mx=150, end_moment_ratio=-0.6))
    steps = {step.symbol: step.value for step in steps_of(found, found.governing)}
    assert (steps["M_end"], steps["My_end"]) == approx((90e6, 0))
    assert steps["utilisation_end"] == approx(by_hand(turned(LIGHT_TOP), 100.0, 90.0), rel=1e-3)
    assert by_hand(turned(LIGHT_TOP), 100.0, abs(steps["MRd"]) / 1e6) == approx(1, rel=1e-3)


@pytest.mark.parametrize(
    ("column", "load", "words"),
    [
        (dict(D=500, fco=25, fy=400, bar_dia=20, bars=6, cover=30), dict(Mx=50), "at the top"),
        (BY_DEPTH | dict(length=4000), {}, "centre line"),
    ],
    ids=["few bars", "bars by depth"],
)
def test_what_is_assumed_of_the_places_of_the_bars_is_said(column, load, words):
    found = assessed(column, case(N=500, **load))
    said = [one.check for one in found.worst_of_each if any(words in remark.text for remark in found.remarks_on(one))]
    assert said == [BENDING if load else "least eccentricity along b"]
