"""Tables of ETABS, STAAD and SAF. The expected forces are turned by hand, by the conventions in docs/building.md."""

import pytest

from tests.building.tables import (
    CODE,
    ETABS,
    LOPSIDED,
    SAF,
    STAAD,
    alone,
    building,
    design,
    etabs,
    forces,
    grid,
    schedule,
)
from xlconfine import call
from xlconfine.errors import InputError

C1 = schedule(dict(name="C1"))
# One load, N 1500, Mx 200, My 40, Vx 20, Vy 90, as each program writes it.
ONE_LOAD = {
    "ETABS": etabs("L1,C1,U1,Combination,,0,-1500,90,20,3,40,200"),
    "STAAD": STAAD + "C1,10 COMB - 1,1,1500000,90000,20000,3,40,200\n,,620,-1400000,-90000,-20000,-3,10,60\n",
    "SAF": SAF + "On beam,C1,,Load combination,,U1,1.35*LC1,0,1,-1500,20,90,3,200,40\n",
}


@pytest.mark.parametrize("program", ONE_LOAD)
def test_an_export_gives_what_the_same_load_gives_in_the_block(program):
    assert forces(ONE_LOAD[program])[0] == (1500, 200, 40, 20, 90)
    (row,) = design(C1, ONE_LOAD[program])
    assert row["utilisation"] == pytest.approx(alone(N=1500, M=200, My=40, Vx=20, Vy=90))
    assert row["utilisation"] < 0.8 * alone(N=1500, M=40, My=200)
    assert f"{program} loads: compression" in row["status"]
    assert "the torsion that was given" in row["status"]


@pytest.mark.parametrize("program", ONE_LOAD)
def test_one_column_takes_a_pasted_export(program):
    pasted = [[*("" if cell is None else cell for cell in row), ""] for row in grid(ONE_LOAD[program] + "\n\n")]
    header, *rows = call("XC_VERIFY", C1, pasted, CODE)
    worst = max(row[header.index("utilisation")] or 0 for row in rows)
    assert worst == pytest.approx(alone(N=1500, M=200, My=40, Vx=20, Vy=90))
    assert any(row[0] == "verdict" for row in call("XC_STEPS", C1, CODE, pasted))


def test_units_are_the_export_s_whatever_the_column_s():
    loads = etabs("L1,C1,U1,Combination,,0,-100,0,0,0,0,120").replace("kN-m", "kip-in").replace("kN", "tonf")
    assert forces(loads)[0][:2] == pytest.approx((980.665, 13.55818), rel=1e-6)
    with pytest.raises(InputError, match="row of units"):
        design(C1, ONE_LOAD["ETABS"].replace(ETABS.splitlines()[2] + "\n", ""))
    with pytest.raises(InputError, match="furlong"):
        design(C1, ONE_LOAD["ETABS"].replace("m,kN,", "m,furlong,"))


def test_staad_turns_the_signs_at_the_second_node_and_keeps_uplift():
    loads = ONE_LOAD["STAAD"] + ",11 COMB - 2,1,-200000,0,0,0,0,0\n,,620,230000,0,0,0,0,0\n"
    assert [load[0] for load in forces(loads)] == [1500, 1400, -200, -230]


def test_staad_turns_every_force_at_the_second_node():
    loads = STAAD + "C1,10 COMB - 1,1,1500000,90000,20000,3,40,200\n,,620,-1400000,-80000,30000,-4,10,-60\n"
    # The second node's Fx, Mz, My, Fz and Fy, each with its sign turned.
    assert forces(loads) == [(1500, 200, 40, 20, 90), (1400, 60, -10, -30, 80)]
    assert [case.torsion for case in building(C1, loads).outcomes[0].member.cases] == [3e6, 4e6]


def test_staad_s_report_lists_each_node_s_cases_together():
    rows = [
        "C1,1,5 COMB,900,0,0,0,0,0",
        ",,6 COMB,800,0,0,0,0,0",
        ",2,5 COMB,-880,0,0,0,0,0",
        ",,6 COMB,-780,0,0,0,0,0",
    ]
    loads = "\n".join(["Beam,Node,L/C,Fx,Fy,Fz,Mx,My,Mz", ",,,(kN),(kN),(kN),(kNm),(kNm),(kNm)", *rows])
    assert [load[0] for load in forces(loads)] == [900, 800, 880, 780]


@pytest.mark.parametrize(
    "rows",
    [
        "C1,5 COMB,620,-9e5,0,0,0,0,0\n",
        "C1,5 COMB,1,9e5,0,0,0,0,0\nC1,6 COMB,2,8e5,0,0,0,0,0\nC1,6 COMB,1,-8e5,0,0,0,0,0\nC1,5 COMB,2,-9e5,0,0,0,0,0",
        "C1,5 COMB,1,9e5,0,0,0,0,0\nC2,5 COMB,4,8e5,0,0,0,0,0\nC2,5 COMB,3,-8e5,0,0,0,0,0\nC1,5 COMB,2,-9e5,0,0,0,0,0",
    ],
    ids=["filtered", "sorted by force", "members mixed"],
)
def test_staad_out_of_order_is_refused(rows):
    with pytest.raises(InputError, match="unsorted and unfiltered"):
        design(C1, STAAD + rows)


def test_an_export_whose_signs_were_turned_by_hand_is_asked_about():
    loads = etabs("L1,C1,U1,Combination,,0,1500,0,0,0,0,0", "L1,C1,U2,Combination,,0,1200,0,0,0,0,0")
    with pytest.raises(InputError, match="most axial loads are tension"):
        design(C1, loads)
    assert [load[0] for load in forces("compression,positive\n" + loads)] == [1500, 1200]


def test_a_default_of_positive_does_not_turn_an_export_into_tension():
    loads = etabs("L1,C1,U1,Combination,,0,-150,0,0,0,0,0", "L1,C1,U2,Combination,,0,-120,0,0,0,0,0")
    with pytest.raises(InputError, match="most axial loads are tension"):
        design(C1, "compression,positive\n" + loads)
    assert forces(loads, compression="positive")[0][0] == 150


SINGLE = ["L1,C1,Dead,LinStatic,,0,-900,0,0,0,0,0", "L1,C1,EQX,LinStatic,,0,-10,0,0,0,0,900"]


def test_unfactored_cases_are_left_out_and_named():
    (row,) = design(C1, etabs(*SINGLE, "L1,C1,U1,Combination,,0,-1500,0,0,0,0,0"))
    assert (row["case"], row["verdict"]) == ("U1", "PASS")
    assert "left out as unfactored: Dead, EQX" in row["status"]


@pytest.mark.parametrize(
    "loads",
    [
        etabs(*SINGLE),
        etabs("L1,C1,SLS1,Combination,,0,-900,0,0,0,0,0"),
        STAAD + "C1,1 DEAD,1,9e5,0,0,0,0,0\n,,2,-9e5,0,0,0,0,0\n",
        STAAD + "C1,1,1,9e5,0,0,0,0,0\n,,2,-9e5,0,0,0,0,0\n",
        SAF + "On beam,C1,,Load case,LC1,,,0,1,-900,0,0,0,0,0\n",
        "name,case,N\nC1,Dead,900\nC1,Live,300\nC1,Wind,10\n",
    ],
)
def test_a_table_with_no_combination_needs_its_cases_named(loads):
    with pytest.raises(InputError, match="name the cases"):
        design(C1, loads)
    assert forces("cases,*\n" + loads)[0][0] == 900


def test_a_column_with_no_combination_of_its_own_has_no_verdict():
    loads = etabs(*SINGLE, "L1,C2,U1,Combination,,0,-1500,0,0,0,0,0")
    first, second = design(schedule(dict(name="C1"), dict(name="C2")), loads)
    assert (first["verdict"], second["verdict"]) == ("ERROR", "PASS")
    assert "no factored combination" in first["status"]


def test_a_factored_case_that_was_run_as_one_analysis_is_checked():
    loads = etabs("L1,C1,U1,Combination,,0,-900,0,0,0,0,0", "L1,C1,1.2D+1.6L PD,NonStatic,,0,-9000,0,0,0,0,0")
    assert design(C1, loads)[0]["verdict"] == "FAIL"


def test_staad_leaves_out_only_what_is_plainly_a_single_load():
    cases = {"1 DEAD LOAD": 1, "2 WIND X": 2, "3 GRAVITY PLUS CRANE": 3, "4 COMB": 4}
    loads = STAAD + "".join(f"C1,{case},1,{n}e5,0,0,0,0,0\n,,2,-{n}e5,0,0,0,0,0\n" for case, n in cases.items())
    assert {load[0] for load in forces(loads)} == {300, 400}
    assert {load[0] for load in forces('cases,"1; comb"\n' + loads)} == {100, 400}
    with pytest.raises(InputError, match="there is no case '7'"):
        forces("cases,4,7\n" + loads)


ENVELOPE = ["L1,C1,ENV,Combination,Max,0,-200,30,5,0,10,20", "L1,C1,ENV,Combination,Min,0,-700,-70,-2,0,-4,-260"]


def test_an_envelope_pairs_the_least_load_with_the_greatest_moment():
    assert set(forces(etabs(*ENVELOPE))) == {(700, -260, 10, 5, -70), (200, -260, 10, 5, -70)}
    (row,) = design(C1, etabs(*ENVELOPE))
    assert row["utilisation"] == pytest.approx(alone(N=200, M=-260, My=10))
    assert row["utilisation"] > 1.05 * max(alone(N=200, M=20, My=10), alone(N=700, M=-260, My=-4))


def test_each_storey_and_station_has_an_envelope_of_its_own():
    loads = etabs(
        "L2,C1,ENV,Combination,Max,0,-100,0,0,0,0,10",
        "L2,C1,ENV,Combination,Min,0,-300,0,0,0,0,-20",
        "L1,C1,ENV,Combination,Max,0,-900,0,0,0,0,150",
        "L1,C1,ENV,Combination,Max,3,-800,0,0,0,0,30",
        "L1,C1,ENV,Combination,Min,0,-2000,0,0,0,0,-40",
        "L1,C1,ENV,Combination,Min,3,-1900,0,0,0,0,-70",
        "L1,C1,U1,Combination,,0,-500,0,0,0,0,5",
    )
    columns = schedule(dict(name="C1", storey="L2"), dict(name="C1", storey="L1"))
    upper, lower = (
        [(case.N / 1e3, case.Mx / 1e6) for case in outcome.member.cases]
        for outcome in building(columns, loads).outcomes
    )
    # Each end of N, with the greater moment of the same storey and station.
    assert upper == [(300, -20), (100, -20)]
    assert lower == [(2000, 150), (900, 150), (1900, -70), (800, -70), (500, 5)]


def test_an_envelope_on_bars_that_are_not_symmetric_takes_the_smaller_moment_too():
    loads = etabs("L1,C1,E,Combination,Max,0,-100,0,0,0,0,200", "L1,C1,E,Combination,Min,0,-300,0,0,0,0,-150")
    (row,) = design(schedule(dict(name="C1") | LOPSIDED), loads)
    assert alone(**LOPSIDED, N=100, M=200) < 1 < row["utilisation"] == pytest.approx(alone(**LOPSIDED, N=100, M=-150))


def test_a_spectrum_has_no_sign():
    loads = "cases,RS\n" + etabs("L1,C1,RS,LinRespSpec,Max,0,100,0,0,0,0,150")
    assert {load[:2] for load in forces(loads, **LOPSIDED)} == {(100, 150), (100, -150), (-100, 150), (-100, -150)}


def test_half_an_envelope_has_no_verdict():
    (row,) = design(C1, etabs(ENVELOPE[0]))
    assert (row["verdict"], "only its Max" in row["status"]) == ("ERROR", True)


def test_older_etabs_names_the_step_with_the_case():
    header = "Story,Column,Load Case/Combo,Station,P,V2,V3,T,M2,M3\n,,,m,kN,kN,kN,kN-m,kN-m,kN-m\n"
    rows = "L1,C1,Dead,0,-1,0,0,0,0,999\nL1,C1,Comb1 Max,0,-200,0,0,0,0,20\nL1,C1,Comb1 Min,0,-900,0,0,0,0,-90\n"
    assert {load[:2] for load in forces(header + rows)} == {(200, -90), (900, -90)}


@pytest.mark.parametrize(
    ("program", "moments"), [("ETABS", {200}), ("STAAD", {200, -200, 60, -60}), ("SAF", {200, -200})]
)
def test_a_moment_whose_sense_is_not_known_is_taken_both_ways(program, moments):
    assert {load[1] for load in forces(ONE_LOAD[program], **LOPSIDED)} == moments
    assert "the bars are not symmetric" in design(schedule(dict(name="C1") | LOPSIDED), ONE_LOAD[program])[0]["status"]


@pytest.mark.parametrize("cell", ["", "#REF!", "2OO", "±200"])
def test_a_lost_value_fails_its_column_alone(cell):
    loads = etabs(
        *(f"L1,{name},U1,Combination,,0,-900,0,0,0,0,{M}" for name, M in (("C1", 1), ("C1", cell), ("C2", 1)))
    )
    first, second = building(schedule(dict(name="C1"), dict(name="C2")), loads).outcomes
    assert (first.verdict, second.verdict) == ("ERROR", "PASS")
    assert str(first.error).startswith("loads, row 5: M")


def test_an_export_that_has_lost_a_whole_force_is_refused():
    with pytest.raises(InputError, match="'M3' has no numbers"):
        design(C1, etabs("L1,C1,U1,Combination,,0,-900,0,0,0,0,"))


def test_a_load_case_does_not_hide_a_combination_of_the_same_name():
    rows = "On beam,C1,,Load combination,,1,,0,1,-9000,0,0,0,0,0\nOn beam,C1,,Load case,1,,,0,1,-90,0,0,0,0,0"
    assert design(C1, SAF + rows)[0]["verdict"] == "FAIL"


@pytest.mark.parametrize(
    "loads",
    [
        ",,,Axial Force,Shear-Y,Shear-Z,Torsion,Moment-Y,Moment-Z\n" + ONE_LOAD["STAAD"],
        "Story,Column,Output Case,Case Type,Station m,P kN,V2 kN,V3 kN,T kN-m,M2 kN-m,M3 kN-m,Elem Station m\n"
        "L1,C1,U1,Combination,0,-1500,90,20,3,40,200,0",
    ],
    ids=["words over the header", "units in the header"],
)
def test_headers_as_they_are_copied_from_a_screen(loads):
    assert forces(loads)[0] == (1500, 200, 40, 20, 90)


def test_beams_in_slight_tension_raise_no_doubt_about_the_sign():
    beams = "".join(f"B{n},10 COMB - 1,1,-900,0,0,0,0,0\n,,2,900,0,0,0,0,0\n" for n in range(3))
    assert [row["verdict"] for row in design(C1, ONE_LOAD["STAAD"] + beams)] == ["PASS", "ERROR", "ERROR", "ERROR"]
