"""One test for each program's profile: the same load in its layout, beside a case that must be left out.

The load is N = 900, Mx = 200, My = 40, Vx = 20 and Vy = 90, in kN and kNm. The files are made up.
"""

import openpyxl
import pytest

from tests.building.tables import SAF, STAAD, building, design, etabs, forces, grid, schedule
from tests.inputs.verdicts import check, saved
from xlconfine.errors import InputError
from xlconfine.inputs.programs import programs

LOAD = (900, 200, 40, 20, 90)
C1 = schedule(dict(name="C1"))
SAP2000 = (
    "TABLE:  Element Forces - Frames\nFrame,Station,OutputCase,CaseType,P,V2,V3,T,M2,M3,S11Max,PtS11Max,FrameElem\n"
    "Text,mm,Text,Text,KN,KN,KN,KN-mm,KN-mm,KN-mm,KN/mm2,Text,Text\n"
)
MIDAS = "Elem,Load,Part,Axial (kN),Shear-y (kN),Shear-z (kN),Torsion (kN*m),Moment-y (kN*m),Moment-z (kN*m)\n"
ROBOT = "Bar/Node/Case,FX (kN),FY (kN),FZ (kN),MX (kNm),MY (kNm),MZ (kNm),HY (cm),HZ (cm)\n"
RFEM = "Member,Node,Location,Forces [kN],,,Moments [kNm],,\nNo.,No.,x [m],N,Vy,Vz,MT,My,Mz\n"
SCIA = "Name,dx [m],Case,N [kN],Vy [kN],Vz [kN],Mx [kNm],My [kNm],Mz [kNm]\n"
EXPORTS = {
    "ETABS": etabs(
        "S1,C1,U1,Combination,,0,-900,90,20,1,40,200",
        "S1,C1,Dead,LinStatic,,0,-9000,0,0,0,0,0",
        "S1,C1,Modal,LinModRitz,Mode,0,-9000,0,0,0,0,0",
    ),
    "ETABS 9": 'load_units,"kN,m"\nStory,Column,Load,Loc,P,V2,V3,T,M2,M3\n'
    "S1,C1,U01,0,-900,90,20,1,40,200\nS1,C1,DEAD,0,-9000,0,0,0,0,0",
    "SAP2000": SAP2000 + "C1,0,U1,Combination,-900,90,20,1,40000,200000,0.01,3,C1-1\n"
    "C1,0,DEAD,LinMSStat,-9000,0,0,0,0,0,0.01,3,C1-1",
    "STAAD": STAAD.replace(" N,", " kN,")
    + "C1,5 1.2D+1.6L,1,900,90,20,1,40,200\n,,2,-900,-90,-20,-1,-40,-200\n"
    + ",1 DEAD LOAD,1,9000,0,0,0,0,0\n,,2,-9000,0,0,0,0,0",
    "SAF": SAF
    + "On beam,C1,,Load combination,,CO1,,0,1,-900,20,90,1,200,40\nOn beam,C1,,Load case,LC1,,,0,1,-9000,0,0,0,0,0",
    "Robot": ROBOT + "C1/ 1/ 101 (C),900,20,90,1,200,40,30,60\nC1/ 1/ 1,9000,0,0,0,0,0,30,60",
    "Midas": MIDAS + "C1,cLCB1,I[1],-900,20,90,1,200,40\nC1,DL,I[1],-9000,0,0,0,0,0",
    "RFEM": RFEM.replace("Member,", "Member,Case,").replace("No.,No.", "No.,,No.")
    + "C1,CO1,1,0,-900,20,90,1,200,40\n,LC1,1,0,-9000,0,0,0,0,0",
    "SCIA": SCIA + "C1,0,CO1/1,-900,20,90,1,200,40\nC1,0,LC1,-9000,0,0,0,0,0",
}


def sizes(loads):
    return {tuple(abs(value) for value in load) for load in forces(loads)}


def test_every_profile_is_tried():
    assert {program.name for program in programs()} == set(EXPORTS)


@pytest.mark.parametrize("program", EXPORTS)
def test_an_export_is_recognised_and_only_its_combination_is_checked(program):
    assert sizes(EXPORTS[program]) == {LOAD}
    assert all(load[0] > 0 for load in forces(EXPORTS[program]))
    read = dict(building(C1, EXPORTS[program]).how_read)
    assert read["Source"].startswith(f"an export of {program},")
    assert read["Greatest axial load"].startswith("N = 900.0 kN")
    assert not design(C1, EXPORTS[program])[0]["status"].startswith("to confirm")


@pytest.mark.parametrize(
    "loads",
    [
        "Story,Column,Load,Loc,P,V2,V3,T,M2,M3\nS1,C1,U01,0,-90,9,2,0,4,20",
        "Elem,Load,Part,Axial,Shear-y,Shear-z,Torsion,Moment-y,Moment-z\nC1,cLCB1,I[1],-90,2,9,0,20,4",
        "Bar/Node/Case,FX,FY,FZ,MX,MY,MZ\nC1/ 1/ 101 (C),90,2,9,0,20,4",
        "Name,dx,Case,N,Vy,Vz,Mx,My,Mz\nC1,0,CO1/1,-90,2,9,0,20,4",
    ],
)
def test_an_export_with_no_units_asks_for_them(loads):
    with pytest.raises(InputError, match="load_units"):
        design(C1, loads)
    assert sizes(f'load_units,"daN,m"\n{loads}') == {(0.9, 0.2, 0.04, 0.02, 0.09)}


def test_midas_max_and_min_are_an_envelope_unless_a_component_says_that_they_act_together():
    rows = "C1,cLCB1(max),I[1],{}-500,0,0,0,200,0\nC1,cLCB1(min),I[1],{}-1500,0,0,0,-10,0"
    assert {load[:2] for load in sizes(MIDAS + rows.format("", ""))} == {(500, 200), (1500, 200)}
    concurrent = MIDAS.replace("Part,", "Part,Component,") + rows.format("Axial,", "Axial,")
    assert {load[:2] for load in sizes(concurrent)} == {(500, 200), (1500, 10)}


def test_midas_all_has_no_sign_so_alone_it_gets_no_verdict():
    (row,) = design(C1, MIDAS + "C1,cLCB1(all),I[1],900,0,0,0,200,0")
    assert row["verdict"] == "ERROR" and "give Max and Min" in row["status"]


def test_rfem_has_a_sheet_for_each_case_and_a_name_in_each_member_s_first_row(tmp_path):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for case, axial in (("LC1", 9000), ("CO1", 900), ("CO2", 4500)):
        sheet = book.create_sheet(f"{case} - 4.1 Members - Internal F")
        for row in grid(RFEM + f"C1,1,0,-100,0,0,0,0,0\n,2,3,-{axial},0,0,0,0,0"):
            sheet.append(row)
        sheet.merge_cells("D1:F1")
        sheet.merge_cells("G1:I1")
    book.save(tmp_path / "rfem.xlsx")
    column = saved(schedule(dict(name="C1", model="aci440-17")), tmp_path / "c1.csv")
    code, (row,), _ = check(column, "--loads", str(tmp_path / "rfem.xlsx"))
    assert (code, row["case"]) == (3, "CO2")


@pytest.mark.parametrize(
    "kind", ["LinModEigen", "LinModRitz", "LinMultiStatic", "LinMSStat", "Response Spectrum", "New"]
)
def test_no_other_type_of_case_gets_a_verdict_unasked(kind):
    loads = etabs(f"S1,C1,Case A,{kind},,0,-900,90,20,1,40,200")
    with pytest.raises(InputError, match="factored combination"):
        design(C1, loads)
    assert design(C1, f"cases,Case A\n{loads}")[0]["utilisation"] > 0


def test_a_short_export_pasted_over_a_longer_one_is_warned_of():
    rows = ["S1,C1,U1,Combination,,0,-900,90,20,1,40,200", "S1,C1,U2,Combination,,0,-800,90,20,1,40,100"]
    left_over = "S1,C1,U2,Combination,,0,-700,90,20,1,40,100"
    assert "two sets of forces" in design(C1, etabs(*rows, left_over))[0]["status"]
    assert "two sets of forces" not in design(C1, etabs(*rows, rows[1]))[0]["status"]


def test_rows_for_each_end_of_a_table_with_no_stations_are_no_repeats():
    both = schedule(dict(name="C1"), dict(name="C2"))
    rows = "".join(f"{name},U1,900\n{name},U1,890\n{name},U2,700\n" for name in ("C1", "C2"))
    assert "two sets" not in str(design(both, f"name,case,N [kN]\n{rows}"))
    assert "two sets" in design(both, f"name,case,N [kN]\n{rows}C2,U2,650")[1]["status"]
