"""What each axis of a slender column takes from its inputs. The limit on N is 0.75 Pc (1 - Cm/1.4), by hand."""

import pytest
from pytest import approx

from tests.checks.by_hand import COLUMN, assessed, buckling_load, case, results, warns
from xlconfine.codes.aci440 import provisions as clause
from xlconfine.errors import InputError

LONG = COLUMN | dict(length=7000)


def limits(column, **load):
    found = results(column, N=200, **load)
    assert {found[f"slenderness along {side}"].clause for side in "hb"} == {clause.MAGNIFIER}
    return [found[f"slenderness along {side}"].resistance / 1e3 for side in "hb"]


def by_hand(ratios, factors=(1, 1)):
    """Along h and along b, from M1/M2 and k about x and about y."""
    planes = zip(((300, 500), (500, 300)), ratios, factors, strict=True)
    return approx([buckling_load(*sides, k * 7000) * (1 - (0.6 + 0.4 * ratio) / 1.4) for sides, ratio, k in planes])


@pytest.mark.parametrize(
    ("load", "ratios"),
    [
        (dict(Mx=20, My=10), (1, 1)),
        (dict(Mx=20, My=10, end_moment_ratio=0.5), (0.5, 0.5)),
        (dict(Mx=20, My=10, end_moment_ratio_x=-0.5, end_moment_ratio_y=0.25), (-0.5, 0.25)),
        # A ratio for both axes is not taken where e is under a thousandth of the side: here e is 0.4 mm.
        (dict(Mx=0.08, My=0.08, end_moment_ratio=0.5), (1, 0.5)),
    ],
    ids=["none", "both", "each", "next to no moment"],
)
def test_each_axis_takes_its_own_ratio_of_end_moments(load, ratios):
    assert limits(LONG, **load) == by_hand(ratios)


@pytest.mark.parametrize("factors", [(1, 1), (1.2, 0.8), (0.8, 1.2)], ids=str)
def test_about_an_axis_on_which_it_sways_the_end_moments_give_no_relief_and_it_is_warned_of(factors):
    column = LONG | dict(k_length_x=factors[0], k_length_y=factors[1])
    load = dict(Mx=20, My=10, end_moment_ratio=0.0)
    assert limits(column, **load) == by_hand([1 if k > 1 else 0 for k in factors], factors)
    assert warns(assessed(column, case(N=200, **load)).warnings, "sway") == (max(factors) > 1)


def test_a_tension_is_no_demand_on_the_limit():
    assert results(LONG, N=-100)["slenderness along b"].demand == 0


def test_one_length_without_the_other_gives_no_verdict():
    with pytest.raises(InputError, match="length_y"):
        results(COLUMN | dict(length_x=7000), N=200)


def test_with_no_length_the_inputs_of_slenderness_are_ignored():
    ignored = assessed(COLUMN | dict(k_length=2), case(N=200, sustained_ratio=0.5)).ignored
    assert {"k_length", "sustained_ratio"} <= ignored and "end_moment_ratio" not in ignored
