"""Loads with no unit: when they are asked about, and which of them are tried in another unit."""

import pytest
from pytest import approx

from tests.inputs.loaded import US, loading, member, members, said, shown
from xlconfine.checks.assumptions import LoadChange
from xlconfine.errors import InputError
from xlconfine.inputs.diagnostics import Effect, Topic

G, KIP = 9.80665, 4.4482216152605
# The usual column is 300 by 600 mm of 25 MPa. A load is plausible up to 2.5 times their product.
MOST_PLAUSIBLE = 2.5 * 300 * 600 * 25 / 1e3
ROUND = dict.fromkeys(["b", "h", "corner_radius", "bars_b", "bars_h"]) | dict(bars=8)
in_either_table = pytest.mark.parametrize("is_own", [False, True], ids=["table", "own"])


def doubts(N, is_own, **changes):
    """The assumptions on a bare load, or None where it is asked about."""
    try:
        found = member(None, changes | dict(N=N)) if is_own else member(f"N\n{N}", changes)
    except InputError as error:
        assert error.codes == (Topic.NO_UNIT,)
        return None
    return found.assumptions


@in_either_table
def test_with_no_other_unit_near_they_are_tried_in_tonnes(is_own):
    (assumption,) = doubts(900, is_own)
    assert (assumption.field, assumption.load_change) == ("load_units", LoadChange.CONVERTS_UNITS)
    assert assumption.ruled_out_at == 0.25 and "tonnes" in assumption.alternative


@in_either_table
@pytest.mark.parametrize(
    "changes",
    [
        dict(h="24 in"),
        ROUND | dict(D="24 in"),
        dict(fco="250 kgf/cm2"),
        dict(fco=None, fck="250 kgf/cm2"),
        dict(fy="42000 tf/m2"),
    ],
    ids=["h", "D", "fco", "fck", "fy"],
)
def test_a_unit_near_them_that_does_not_go_with_kn_is_asked_about(changes, is_own):
    assert doubts(100, is_own, **changes) is None


@in_either_table
@pytest.mark.parametrize(
    ("changes", "size"),
    [(dict(h=f"{600 / 25.4} in"), KIP), (dict(fy="4200 kgf/cm2"), G), (dict(fy="4200 kgf/cm2", fco=None, fck=25), G)],
    ids=["kip", "tonnes", "by fck"],
)
def test_loads_too_heavy_for_that_unit_are_tried_in_it_and_never_ruled_out(changes, size, is_own):
    assert doubts(0.99 * MOST_PLAUSIBLE / size, is_own, **changes) is None
    (assumption,) = doubts(1.01 * MOST_PLAUSIBLE / size, is_own, **changes)
    assert (assumption.vary.factor, assumption.ruled_out_at) == (approx(size), None)


@in_either_table
@pytest.mark.parametrize("lacks", ["fco", "b"])
def test_with_no_squash_load_to_judge_by_they_are_asked_about(lacks, is_own):
    assert doubts(9000, is_own, fy="4200 kgf/cm2", **{lacks: None}) is None


@in_either_table
def test_a_column_that_states_its_system_is_not_asked(is_own):
    assert doubts(100, is_own, units="SI", h="24 in") is not None
    assert doubts(100, is_own, **US) == []


def test_a_heavy_load_that_has_its_unit_does_not_settle_a_bare_moment():
    for loads, row in (("N [kN],M\n9000,50", {}), (None, {"N [kN]": 9000, "M": 50})):
        with pytest.raises(InputError, match="no unit"):
            member(loads, row | dict(h="24 in"))


def test_each_row_is_judged_by_its_own_units():
    rows = [dict(name="A"), dict(name="B", h="24 in"), dict(name="C")]
    for found in (members(rows, "name,N\nA,100\nB,100\nC,100"), members([row | dict(N=100) for row in rows])):
        assert [one.error is None for one in found] == [True, False, True]


def test_a_load_with_its_unit_in_the_cell_or_a_load_of_nothing_is_in_no_doubt():
    rows = [dict(name="A", N="100 kN"), dict(name="B", N=100)]
    stated, bare = members([row | dict(M=0, h="24 in") for row in rows])
    assert (stated.error, stated.assumptions, bare.error.codes) == (None, [], (Topic.NO_UNIT,))


@pytest.mark.parametrize(
    ("loads", "dead"),
    [("N [kN],M [kNm]\n500,50", 300 * G), ("N [kN],M [kNm],N_dead [kN],N_live [kN]\n500,50,240,80", 240)],
    ids=["the column's", "its own"],
)
def test_a_table_s_case_is_converted_only_in_the_service_loads_that_it_takes_from_the_column(loads, dead):
    found = member(loads, dict(N=900, M=20, N_dead=300, N_live=100))
    (assumption,) = found.assumptions
    own, of_table = shown(assumption.vary(None, found.cases)[1], "N", "Mx", "N_dead", "N_live")
    assert (own, of_table) == (approx((900 * G, 20 * G, 300 * G, 100 * G)), approx((500, 50, dead, dead / 3)))


def test_every_load_in_a_column_s_own_rows_is_converted():
    found = member(None, dict(N=900), dict(N=500))
    assert [case.N for case in found.assumptions[0].vary(None, found.cases)[1]] == approx([900e3 * G, 500e3 * G])


def test_a_table_s_units_come_before_the_column_s_system():
    assert shown(loading("N\n100", **US).cases, "N") == [approx((100 * KIP,))]
    assert shown(loading("units,SI\nN\n100", **US).cases, "N") == [(100,)]
    assert shown(loading("N\n100").cases, "N") == [(100,)]


def test_a_bare_force_beside_one_in_kn_is_in_no_doubt():
    assert [one.effect for one in said(loading("N [kN],M\n900,50").diagnostics, Topic.NO_UNIT)] == []
    assert [one.effect for one in said(loading("N,M\n900,50").diagnostics, Topic.NO_UNIT)] == [Effect.ASSUMPTION]
