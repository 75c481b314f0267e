"""The loads that are tried where the names of cases leave a doubt. Each is summed and factored by hand."""

import pytest

from tests.building.tables import STAAD, etabs
from tests.inputs.loaded import US, loading, member, said, shown, table_of
from xlconfine.checks.assumptions import LoadChange
from xlconfine.errors import InputError
from xlconfine.inputs.diagnostics import Effect, Topic


def added(found, *names):
    """The loads that its one assumption would add, in order of size; None if it has no assumption."""
    if not found.assumptions:
        return None
    (assumption,) = found.assumptions
    cases = assumption.vary(None, found.cases)[1]
    assert cases[: len(found.cases)] == found.cases
    return sorted(set(shown(cases[len(found.cases) :], *names or ["N"])))


@pytest.mark.parametrize(
    ("rows", "expected"),
    [
        ("Dead,500\nLive,200\nU1,100", [280, 700, 980]),  # each alone, and their sum
        ("CM,500\nA,200", [280, 700, 980]),  # beside a dead load, a name that is not known
        ("CM,500\nA,200\nU1,100", [700]),  # but not beside a combination
        ("CM,500\nA,200\nD+L,100", [140, 700]),  # nor beside a sum, which is not added again
        ("Dead,500\nSLS,200\nU1,100", [280, 700]),  # nor is a service case
        ("Wind,500\nSnow,200\nU1,100", [280, 700]),  # with no gravity load there is no sum
        ("SLS,1000\nU1,1099", [1400]),
        ("SLS,1000\nU1,1101", None),  # a tenth more is taken for its factored form
        ("SLS,0\nU1,1000", [0]),  # with no compression, nothing shows that
    ],
)
def test_cases_that_may_be_unfactored_are_tried_at_1_4_times(rows, expected):
    assert added(loading("case,N [kN]\n" + rows)) == (expected and [(N,) for N in expected])


def test_single_loads_are_summed_at_each_station_with_the_heavier_of_two():
    rows = "Dead,0,1000,10\nDead,0,900,90\nLive,0,200,0\nDead,3,300,-20\nLive,3,100,-5\nU1,0,1,1"
    tried = added(loading("case,station,N [kN],M [kNm]\n" + rows), "N", "Mx")
    alone = {(1400, 14), (1260, 126), (280, 0), (420, -28), (140, -7)}
    assert set(tried) - alone == {(1680, 14), (560, -35)}


def test_a_force_that_one_single_load_lacks_counts_as_nothing_in_the_sum():
    found = loading("case,N [kN],Vy [kN]\nDead,500,\nLive,200,10\nU1,1,1")
    assert max(found.assumptions[0].vary(None, found.cases)[1], key=lambda case: case.N).Vy == pytest.approx(
        14e3, abs=0.1
    )


def test_the_column_s_own_case_is_factored_with_those_of_the_table():
    found = member("case,N [kN]\nSLS,500\nU1,100", {"case": "D+L", "N [kN]": 300})
    assert added(found) == [(420,), (700,)]


def test_cases_in_the_schedule_are_doubted_as_those_of_a_table_are():
    found = member(None, *({"case": case, "N [kN]": N} for case, N in (("SLS", 500), ("U1", 100))))
    assert added(found) == [(700,)]


@pytest.mark.parametrize(
    ("loads", "are_single"),
    [
        ("case,N [kN]\nA,500\nB,200", False),
        ("load pattern,N [kN]\nA,500\nB,200", True),
        ("case,case type,N [kN]\nA,Permanente,500\nB,Altro,200", True),
        ("case,case type,N [kN]\nA,Permanente,500\nB,,200", False),
        ("case,case type,N [kN]\nA,Permanente,500\nB,ULS,200", False),
        ("case,case type,N [kN]\nA,Combination,500\nB,Combination,200", False),
    ],
)
def test_a_heading_or_a_type_can_make_each_case_a_single_load(loads, are_single):
    assert added(loading(loads)) == ([(280,), (700,), (980,)] if are_single else None)


@pytest.mark.parametrize("names", [("ULS max", "ULS min"), ("ULS_max", "ULS_min"), ("Max", "Min")])
def test_cases_named_max_and_min_are_tried_in_every_pairing(names):
    found = loading("case,N [kN],Mx [kNm],My [kNm]\n{},900,20,5\n{},300,-90,-40".format(*names))
    assert added(found, "N", "Mx", "My") == [(N, Mx, My) for N in (300, 900) for Mx in (-90, 20) for My in (-40, 5)]
    assert (found.assumptions[0].field, found.assumptions[0].load_change) == ("cases", LoadChange.ADDS_CASES)


@pytest.mark.parametrize(
    "rows",
    ["U1 max,0,900\nU2 min,0,300", "U1_max,0,900\nU2_min,0,300", "U1 max,0,900\nU1 min,3,300", "U1 min,0,900"],
    ids=["two cases", "two cases with underscores", "two stations", "one step"],
)
def test_a_max_and_a_min_of_different_cases_or_stations_are_not_paired(rows):
    assert added(loading("case,station,N [kN]\n" + rows)) is None


COMBINATION = "L1,C1,U1,Combination,,0,-900,0,0,0,0,0"


@pytest.mark.parametrize("kind", ["NonStatic", "New"])
def test_a_case_that_is_nonlinear_or_of_no_known_type_is_left_out_named_and_tried(kind):
    found = loading(etabs(COMBINATION, f"L1,C1,Push,{kind},,0,-1200,0,0,0,0,0"))
    assert (shown(found.cases, "N"), added(found)) == ([(900,)], [(1200,)])
    assert found.assumptions[0].load_change is LoadChange.ADDS_CASES
    assert "Push" in said(found.general, Topic.CASES_LEFT_OUT)[0].text


def test_a_case_that_is_only_named_like_a_combination_is_checked_and_always_to_confirm():
    by_name = "L1,C1,ULS1,LinStatic,,0,-1200,0,0,0,0,0"
    found = loading(etabs(by_name, "L1,C1,Dead,LinStatic,,0,-500,0,0,0,0,0"))
    assert shown(found.cases, "N") == [(1200,)]
    assert [(one.field, one.vary) for one in found.assumptions] == [("cases", None)]
    beside_a_combination = loading(etabs(by_name, COMBINATION))
    assert (shown(beside_a_combination.cases, "N"), beside_a_combination.assumptions) == ([(1200,), (900,)], [])


def test_a_service_case_with_a_factor_in_its_name_is_no_combination():
    assert shown(loading(etabs(COMBINATION, "L1,C1,SLS 0.7L,LinStatic,,0,-1,0,0,0,0,0")).cases, "N") == [(900,)]


def test_only_a_case_that_is_named_like_an_unfactored_one_is_warned_of():
    def warned(rows):
        return [one.effect for one in said(table_of("case,N [kN]\n" + rows).diagnostics, Topic.UNFACTORED)]

    assert (warned("U1,900\nU2,500"), warned("U1,900\nDead,500")) == ([], [Effect.WARNING])


@pytest.mark.parametrize("name", ["U[1]", "U1;U2", "Dead"])
def test_a_case_that_is_named_is_checked_whatever_its_name_and_the_others_are_listed(name):
    found = loading(f"cases,{name}\ncase,N [kN]\n{name},900\nU1,500")
    assert shown(found.cases, "N") == [(900,)]
    assert said(found.general, Topic.CASES_LEFT_OUT)[0].text.endswith(": U1")


@pytest.mark.parametrize(
    "loads", ["name,case,N [kN]\nC1,Dead,900\nC2,U1,900", "cases,U1\nname,case,N [kN]\nC1,U2,9\nC2,U1,9"]
)
def test_a_column_with_none_of_the_table_s_combinations_has_no_verdict(loads):
    with pytest.raises(InputError, match="C1 has no"):
        loading(loads)


def test_a_left_out_case_with_no_unit_is_in_the_column_s_units():
    found = loading("case,case type,N\nU1,Combination,100\nPush,NonStatic,200", **US)
    assert (shown(found.cases, "N"), added(found)) == ([(444.822162,)], [(889.644323,)])


def test_names_in_a_schedule_that_say_nothing_are_not_doubted():
    assert added(member(None, *({"case": case, "N [kN]": 500} for case in "AB"))) is None


def test_an_export_that_has_a_step_type_makes_no_envelope_of_names():
    assert added(loading(etabs(*(COMBINATION.replace("U1", name) for name in ("U1 max", "U1 min"))))) is None


def test_a_single_load_that_is_left_out_for_its_name_is_listed():
    rows = "".join(f"C1,{case},1,9e5,0,0,0,0,0\n,,2,-9e5,0,0,0,0,0\n" for case in ("1 DEAD", "5 COMB"))
    assert [one.text[-6:] for one in said(table_of(STAAD + rows).diagnostics, Topic.CASES_LEFT_OUT)] == ["1 DEAD"]


def test_a_program_s_own_mark_of_a_spectrum_gives_its_forces_either_sign():
    found = loading("cases,7\nBar/Node/Case,FX (kN),MY (kNm),MZ (kNm)\nC1/ 1/ 7 (CQC),100,20,0")
    assert shown(found.cases, "N") == [(100,), (-100,)]
