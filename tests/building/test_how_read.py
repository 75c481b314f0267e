"""What a checker is told of how the loads were read. Each line is held against the table that is typed here."""

from tests.building.tables import etabs
from tests.inputs.loaded import US, member


def lines(loads, *rows):
    return dict(member(loads, *rows).how_read)


def test_an_export_s_own_symbols_units_and_cases_are_listed():
    loads = etabs("L1,C1,U1,Combination,,0,-900,0,0,0,0,0", "L1,C1,Dead,LinStatic,,0,-500,0,0,0,0,0")
    read = lines(loads)
    assert "ETABS" in read["Source"] and "2 rows" in read["Source"] and "negative" in read["Signs"]
    assert "V2, V3 in kN;" in read["Units"] and "M2, M3 in kNm" in read["Units"]
    assert read["Axes"] == "M3 and V2 in the plane of h; M2 and V3 in the plane of b"
    assert (read["Cases checked"], read["Cases left out"]) == ("U1", "Dead")


def test_loads_with_no_unit_are_listed_in_that_of_the_column():
    assert "kip" in lines("N\n100", US)["Units"]
    assert "schedule" in lines(None, {"N [kN]": 900})["Source"]
