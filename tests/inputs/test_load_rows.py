"""Whose load each row of a table is, where it acts, and which loads an envelope stands for."""

import pytest

from tests.building.tables import LOPSIDED, SAF, SQUARE, STAAD, etabs, grid
from tests.inputs.loaded import loading, member, members, said, shown, table_of
from xlconfine.errors import InputError
from xlconfine.inputs.diagnostics import Effect, Topic
from xlconfine.inputs.loads.sources import read_loads


def places(loads):
    return [(load.case.name, load.line, load.place, load.is_envelope) for load in member(loads).loads]


def test_a_load_keeps_its_case_its_line_and_its_station():
    loads = "case,station [m],N [kN]\nU1,3.2,900\nU1,top,900\nU2,,900\nENV max,0,900\nENV min,0,500"
    assert places(loads) == [
        ("U1", 2, "at 3.2 m", False),
        ("U1", 3, "at top", False),
        ("U2", 4, "", False),
        *[("ENV", 5, "at 0 m", True)] * 2,
    ]
    staad = STAAD + "C1,5 COMB,1,9e5,0,0,0,0,0\n,,2,-9e5,0,0,0,0,0\n"
    assert [place for _, _, place, _ in places(staad)] == ["at node 1", "at node 2"]


def test_a_case_with_no_name_takes_its_number_among_its_own_column_s():
    found = members([dict(name="A"), dict(name="B")], "name,case,N [kN]\nA,,900\nB,,900\nA,U7,900\nA,,900")
    assert [[case.name for case in one.cases] for one in found] == [["1", "U7", "3"], ["1"]]


def test_a_row_that_has_lost_its_forces_is_warned_of_in_a_form_and_stops_an_export():
    form = table_of("name,case,N [kN]\nC1,U1,900\nC1,U2,\nC1,,\n,U3,")
    (warning,) = said(form.diagnostics, Topic.MISSING_LOAD)
    assert warning.effect is Effect.WARNING and warning.text.endswith("row 3") and len(form.rows) == 1
    with pytest.raises(InputError, match="row 5"):
        member(etabs("L1,C1,U1,Combination,,0,-900,0,0,0,0,0", "L1,C1,U2,Combination,,0,,,,,,"))


def test_an_error_in_place_of_a_name_stops_the_whole_table():
    with pytest.raises(InputError, match="row 3 holds the error #REF!"):
        table_of("name,N [kN]\nC1,900\n#REF!,9000")


def test_an_export_may_leave_blank_what_is_no_force():
    header = "Story,Column,Output Case,Case Type,P,V2,V3,T,M2,M3,sustained_ratio\n,,,,kN,kN,kN,kN-m,kN-m,kN-m,\n"
    found = member(header + "L1,C1,U1,Combination,-900,0,0,0,0,0,0.5\nL1,C1,U2,Combination,-800,0,0,0,0,0,")
    assert [case.sustained_ratio for case in found.cases] == [0.5, None]


def test_end_forces_turn_round_at_each_member_s_own_second_node_and_nothing_else_does():
    rows = "A,5 COMB,1,9e5,0,0,0,0,0,0.5\n,,2,-8e5,0,0,0,0,0,0.5\nB,5 COMB,2,7e5,0,0,0,0,0,0.5\n,,3,-6e5,0,0,0,0,0,0.5"
    found = members([dict(name="A"), dict(name="B")], STAAD.replace("\n", ",sustained_ratio\n") + rows)
    assert [shown(one.cases, "N") for one in found] == [[(900,), (800,)], [(700,), (600,)]]
    assert {case.sustained_ratio for one in found for case in one.cases} == {0.5}


def test_an_envelope_takes_the_greater_size_of_a_torsion_and_the_greater_value_of_a_ratio():
    header = "case,N [kN],torsion [kNm],end_moment_ratio\n"
    found = member(header + "ENV max,900,2,0.3\nENV min,500,-7,-0.8")
    assert shown(found.cases, "N", "torsion") == [(900, -7), (500, -7)]
    assert {case.end_moment_ratio for case in found.cases} == {0.3}


def export_of(*compressions):
    return etabs(*(f"L1,C1,U{at},Combination,,0,{-N},0,0,0,0,0" for at, N in enumerate(compressions)))


ENVELOPES = "compression,positive\ncase,N [kN]\nENV1 max,{0}\nENV1 min,-200\nENV2 max,{0}\nENV2 min,-300"


@pytest.mark.parametrize(
    ("loads", "effects"),
    [
        ("compression,positive\nN [kN]\n-10\n-20\n900", [Effect.WARNING]),
        ("compression,negative\nN [kN]\n10\n20\n-900", [Effect.WARNING]),
        ("N [kN]\n-10\n-20\n900", [Effect.QUESTION]),
        (ENVELOPES.format(-10), [Effect.WARNING]),
        (ENVELOPES.format(900), []),  # an envelope counts by its greatest compression
        (export_of(-10, -20, 900), []),  # beams in slight tension
        (export_of(-10, -900, 20), [Effect.QUESTION]),
        ("compression,negative\n" + export_of(-10, -900, 20), [Effect.WARNING]),
    ],
    ids=range(8),
)
def test_loads_that_are_mostly_tension_are_asked_about_once_or_warned_of_if_their_sign_is_stated(loads, effects):
    diagnostics = said(read_loads(grid(loads)).diagnostics, Topic.SIGN)
    assert [one.effect for one in diagnostics if one.effect <= Effect.WARNING] == effects


def test_a_step_in_its_own_column_comes_before_one_in_the_name():
    found = member("case,Step Type,N [kN]\nENV max,,900\nENV min,,500\nU1,All,700")
    assert [(case.name, case.N) for case in found.cases] == [("ENV max", 900e3), ("ENV min", 500e3), ("U1", 700e3)]


def test_a_type_in_its_own_column_comes_before_a_heading_of_combinations():
    loads = "combination,case type,N [kN]\nU1,Combination,900\nA,LinStatic,9000"
    assert shown(member(loads).cases, "N") == [(900,)]


ONE_MOMENT = "On beam,C1,,Load combination,,U1,,0,1,-900,0,0,0,{},0"


@pytest.mark.parametrize(
    ("loads", "column", "moments", "word"),
    [
        (SAF + ONE_MOMENT.format(50), LOPSIDED, [50, -50], "either sign"),
        (SAF + ONE_MOMENT.format(0), LOPSIDED, [0], "either sign"),
        (SAF + ONE_MOMENT.format(-50), {}, [-50], None),
        (etabs("L1,C1,U1,Combination,,0,-900,0,0,0,0,50"), LOPSIDED, [50], "check that"),
        ("N [kN],Mx [kNm]\n900,50", LOPSIDED, [50], None),
        ("case,N [kN],Mx [kNm]\nENV max,900,50\nENV min,900,-20", LOPSIDED, [50, -20], None),
    ],
    ids=["unknown sense", "no moment", "symmetric", "known sense", "our axes", "envelope"],
)
def test_the_signs_of_a_moment_that_are_checked_and_the_warning_on_them(loads, column, moments, word):
    found = loading(loads, **column)
    assert shown(found.cases, "Mx") == [(moment,) for moment in moments]
    warned = [(one.effect, word in one.text) for one in said(found.diagnostics, Topic.SIGN)]
    assert warned == ([(Effect.WARNING, True)] if word else [])


def test_each_description_in_the_column_s_rows_is_put_on_each_load():
    found = member("N [kN]\n900", dict(end_moment_ratio=0.5), dict(end_moment_ratio=-1), dict(sustained_ratio=0.2))
    described = [(case.end_moment_ratio, case.sustained_ratio) for case in found.cases]
    assert sorted(described, key=str) == [(-1, None), (0.5, None), (None, 0.2)]


def test_axes_that_are_not_known_matter_unless_the_column_and_its_own_loads_are_the_same_both_ways():
    loads = "N [kN],My [kNm],Mz [kNm]\n900,20,100"
    assert len(member(loads, SQUARE).cases) == 1
    for changes in ({}, SQUARE | dict(end_moment_ratio_x=0.5)):
        with pytest.raises(InputError, match="axes"):
            member(loads, changes)


@pytest.mark.parametrize(
    ("name", "loaded", "marks"),
    [
        ("C602-C604", "C603", ["C602", "C603", "C604"]),
        ("C2-C4", "D1", ["C2-C4"]),
        ("C4-C2", "C3", ["C4-C2"]),
        ("C2-C2", "C2", ["C2-C2"]),
    ],
)
def test_a_row_stands_for_a_run_of_marks_only_if_it_rises_and_the_loads_have_one_of_them(name, loaded, marks):
    found = members([dict(name=name)], f"name,N [kN]\n{loaded},900")
    assert [one.member_id.name for one in found if one.rows] == marks


def test_one_column_takes_only_the_loads_of_its_own_storey():
    loads = "name,storey,N [kN]\nC1,L1,900\nC1,L2,500"
    assert shown(loading(loads, storey="L2").cases, "N") == [(500,)]


def test_a_column_with_no_name_takes_the_loads_of_one_member_and_not_of_two():
    assert shown(loading("name,storey,N [kN]\nC7,L1,900", name=None).cases, "N") == [(900,)]
    assert shown(loading("N [kN]\n900", storey="L1").cases, "N") == [(900,)]
    for loads, column in (
        ("name,N [kN]\nC7,900\nC8,500", dict(name=None)),
        ("name,storey,N [kN]\nC7,L2,900", dict(name=None, storey="L1")),
        ("name,N [kN]\nC7,900", {}),
    ):
        with pytest.raises(InputError, match="no row for"):
            loading(loads, **column)


def test_a_column_with_no_storey_is_warned_only_if_it_takes_the_loads_of_several():
    def warned(rows):
        return bool(said(loading("storey,N [kN]\n" + rows).diagnostics, Topic.JOIN))

    assert (warned("L1,900"), warned("L1,900\nL2,500")) == (False, True)


def test_loads_with_no_storey_stop_columns_on_two_storeys_even_if_those_have_loads_of_their_own():
    found = members([{"storey": storey, "N [kN]": 100} for storey in ("L1", "L2")], "name,N [kN]\nC1,9000")
    assert ["several storeys" in str(one.error) for one in found] == [True, True]


@pytest.mark.parametrize(
    ("loads", "repeated"),
    [
        ("name,case,N [kN]\nC1,U1,900\nC1,U1,890\nC1,U2,700\nC1,U2,690", []),  # each case at both ends
        ("name,case,N [kN]\nC1,U1,900\nC1,U1,890\nC1,U2,700", ["C1"]),
        ("name,case,N [kN]\nC1,U1,900\nC1,U1,890\nC2,U1,800", ["C1"]),
        ("name,case,station,N [kN]\nC1,U1,0,900\nC1,U1,0,890", ["C1"]),
        ("name,case,station,# side,N [kN]\nC1,U1,0,above,900\nC1,U1,0,below,890", []),
    ],
    ids=["both ends", "one case", "one column", "one station", "told apart"],
)
def test_two_sets_of_forces_are_warned_of_where_nothing_tells_them_apart(loads, repeated):
    found = table_of(loads).repeats
    assert [member_id.name.upper() for member_id in found] == repeated
    assert all(one.code is Topic.REPEATED_LOAD and "U1" in one.text for one in found.values())


@pytest.mark.parametrize(
    ("loads", "effect", "words"),
    [
        ("N [kN],Mx [kNm]\n900,50", Effect.NOTE, "Mx in the plane of h"),
        ("N [kN],My [kNm]\n900,50", Effect.NOTE, "My in the plane of b"),
        ("compression,negative\nN [kN]\n-900", Effect.SCOPE, "negative"),
        ("axes,eurocode\nN [kN],My [kNm]\n900,50", Effect.SCOPE, "My in the plane of h"),
    ],
)
def test_signs_and_axes_that_are_not_ours_are_never_cut_from_a_status(loads, effect, words):
    first = table_of(loads).diagnostics[0]
    assert (first.code, first.effect) == (Topic.SIGN, effect) and words in first.text


def test_end_forces_with_no_nodes_are_asked_about():
    with pytest.raises(InputError, match="Node"):
        table_of("ignore,Node\n" + STAAD + "C1,5 COMB,1,9e5,0,0,0,0,0\n,,2,-9e5,0,0,0,0,0")


def test_a_name_in_small_cyrillic_letters_is_its_latin_twin():
    assert shown(loading("name,N [kN]\nв1,900\nC2,500", name="B1").cases, "N") == [(900,)]


def test_under_a_heading_of_combinations_no_case_is_left_out_for_its_name():
    header = "Story,Column,Combo,Station,P,V2,V3,T,M2,M3\n,,,m,kN,kN,kN,kN-m,kN-m,kN-m\n"
    rows = "L1,C1,U1,0,-900,0,0,0,0,0\nL1,C1,Wind,0,-9000,0,0,0,0,0"
    assert shown(member(header + rows).cases, "N") == [(900,), (9000,)]


def test_on_bars_that_are_heavier_at_one_side_an_envelope_keeps_both_ends_of_my_and_one_of_mx():
    sideways = LOPSIDED | dict(bar_areas="900; 150; 900; 150")
    found = member("case,N [kN],Mx [kNm],My [kNm]\nENV max,900,50,30\nENV min,900,-20,-10", sideways)
    assert shown(found.cases, "Mx", "My") == [(50, 30), (50, -10)]
