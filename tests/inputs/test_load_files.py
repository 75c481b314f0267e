"""Which sheets of a workbook give the loads, and what its other sheets say of them."""

import openpyxl
import pytest

from tests.building.tables import SAF, etabs, grid, schedule
from tests.building.test_programs import RFEM
from xlconfine.errors import InputError
from xlconfine.inputs.loads.sources import read_load_file
from xlconfine.inputs.reading import read_schedule
from xlconfine.inputs.settings import UNSTATED


def axial_loads(path, sheet=None, encoding=None, **column):
    """Those that are checked, in kN, by the name of the case."""
    table = read_load_file(path, sheet, encoding, UNSTATED, read_schedule(schedule(column)))
    table.need_certain()
    return [(one.case, one.values["N"] / 1e3) for member in table.forces("SI").values() for one in member.checked]


@pytest.fixture
def workbook(tmp_path):
    def saved(sheets):
        book = openpyxl.Workbook()
        book.remove(book.active)
        for name, text in sheets.items():
            sheet = book.create_sheet(name)
            for line, row in enumerate(grid(text), 1):
                sheet.append(row)
                if row[:3] == ["Member", "Node", "Location"]:  # RFEM's headings over the forces and the moments
                    sheet.merge_cells(f"D{line}:F{line}")
                    sheet.merge_cells(f"G{line}:I{line}")
        book.save(tmp_path / "loads.xlsx")
        return tmp_path / "loads.xlsx"

    return saved


def of_case(case):
    return f"{case} - 4.1 Members - Internal F"


def test_the_sheet_is_the_one_named_or_else_the_program_s_own(workbook):
    export = etabs("L1,C1,U1,Combination,,0,-900,0,0,0,0,0")
    path = workbook({"Mine": "case,N [kN]\nU9,500", "Element Forces - Columns": export})
    assert (axial_loads(path), axial_loads(path, "Mine")) == ([("U1", 900)], [("U9", 500)])


def test_the_sheet_that_holds_loads_is_found_among_others(workbook):
    path = workbook({"Columns": "name,b,h,fco\nC1,300,500,25", "Other": "case,N [kN]\nU9,500"})
    assert axial_loads(path) == [("U9", 500)]


def test_sheets_of_cases_are_read_together_unless_one_is_named(workbook):
    rows = {"CO1": "C1,1,0,-900,0,0,0,0,0\n\nC2,1,0,-800,0,0,0,0,0", "CO2": "C1,1,0,-700,0,0,0,0,0"}
    path = workbook({of_case(case): RFEM + text for case, text in rows.items()})
    assert axial_loads(path) == [("CO1", 900), ("CO2", 700), ("CO1", 800)]
    assert axial_loads(path, of_case("CO2")) == [("CO2", 700)]


def test_sheets_of_cases_in_different_units_are_refused(workbook):
    row = "C1,1,0,-900,0,0,0,0,0"
    with pytest.raises(InputError, match="differ"):
        axial_loads(workbook({of_case("CO1"): RFEM + row, of_case("CO2"): RFEM.replace("[kN]", "[MN]") + row}))


def test_another_sheet_tells_the_service_combinations_from_the_ultimate_ones(workbook):
    kinds = (("combination,", "A", 900), ("combination,", "B 2", 700), ("combination,", "C", 600), ("case", "A", 500))
    rows = "\n".join(
        f"On beam,C1,,Load {kind},{name},{',' * (kind == 'case')},0,1,-{N},0,0,0,0,0" for kind, name, N in kinds
    )
    types = (
        "Name of the model,Name\nName,Category\nA,ULS (Ultimate Limit State)\nB  2,SLS (Serviceability Limit State)\nC,"
    )
    path = workbook({"ResultInternalForce1D": SAF + rows, "StructuralLoadCombination": types})
    assert axial_loads(path) == [("A", 900), ("C", 600)]


def test_a_file_takes_the_encoding_that_is_given_and_the_schedule_s_sign(tmp_path):
    path = tmp_path / "loads.csv"
    path.write_text("case,N [kN]\nСочетание,-900", encoding="cp1251")
    assert axial_loads(path, encoding="cp1251", compression="negative") == [("Сочетание", 900)]


def test_a_file_with_names_and_no_loads_is_refused(tmp_path):
    path = tmp_path / "loads.csv"
    path.write_text("name,case,N [kN]\nC1,1,")
    with pytest.raises(InputError, match="no loads"):
        axial_loads(path)


@pytest.mark.parametrize(
    "sheets",
    [
        ("C1,1,0,-900,0,0,0,0,0,9000", "C1,1,0,-700,0,0,0,0,0,9000"),
        ("C1,1,0,-900,0,0,0,0,0", "C1,1,0,-700,0,0,0,0,0,9000"),
    ],
    ids=["on both", "on the second"],
)
def test_numbers_with_no_heading_on_sheets_of_cases_are_not_passed_over(workbook, sheets):
    with pytest.raises(InputError, match=r"no label|differ"):
        axial_loads(workbook({of_case(f"CO{at}"): RFEM + row for at, row in enumerate(sheets, 1)}))


def test_what_is_in_doubt_on_a_later_sheet_of_cases_stops_them_all(workbook):
    row = "C1,1,0,-900,0,0,0,0,0"
    for over in ("Service loads", "C1,1,0,-9000,0,0,0,0,0"):
        with pytest.raises(InputError, match=r"unfactored|above the header"):
            axial_loads(workbook({of_case("CO1"): RFEM + row, of_case("CO2"): f"{over}\n{RFEM}{row}"}))
