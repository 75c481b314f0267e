"""The results workbook: what it stores is what LibreOffice calculates, and what the command printed."""

import openpyxl
import pytest

from tests.building.tables import schedule
from tests.test_cli import AWKWARD, EXAMPLE, GOOD, HEAD, RETROFIT, rows_of
from xlconfine import call
from xlconfine.render.xlsx import workbook

UNTIDY = """Block B
name;f'c;b [cm];h;tf;Ef;eps_l [%];N;units;Price;bar_depths;bar_areas;Notes
A;34;30;150;0,495;230.000;1,5;1.500;;1200;"40; 110";"400; 400";=2+2

B;5 ksi;1,016 m;-;0,495;230 GPa;15 ‰;;;;;;
C;34;30;150;0,495;230;1,5;;;;;;
D;34;30;150;x;#REF!;1,5;;;;;;
E;5;30;6;0,02;33.000;1,5;;US;;;;
F;34;30;150;0,495;230000;1,5;1;;;;;;slid
"""
DOUBTFUL = 'fco,b,tf,Ef,eps_l,N\n34,300,0.5,230000,0.01,1.500\n34,300,"0,5",230000,0.01,\n34,30.25 cm,1,230000,0.01,\n'
VERTICAL = "fco,34\nb,30,cm\ntf,0.5\nEf,230000\neps_l,0.01\nbar_depths,4,26,cm\nbar_areas,400,400\n"
SCHEDULES = {
    "example": EXAMPLE.read_text(),
    "retrofit": RETROFIT.read_text()
    + "X,lam-teng,400,400,30,,25,,,,,,,,,,0.33,3,230,1.5,100,\nY,aci440-17,1"
    + "," * 19,
    "untidy": UNTIDY,
    "doubtful": DOUBTFUL,
    "vertical": VERTICAL,
    "names": HEAD + "".join(f"{name},{GOOD}" for name in AWKWARD[:5]),
}


def written(folder, text, *arguments):
    (folder / "in.csv").write_text(text, "utf-8")
    return rows_of(folder / "in.csv", "-o", folder / "out.xlsx", *arguments), folder / "out.xlsx"


def near(value):
    return None if value is None else pytest.approx(value, rel=1e-9)


def comparable(rows):
    """A bad cell may be quoted in other words, and a host cuts text at 255 characters."""

    def cell(value):
        if isinstance(value, str):
            return "error" if value.startswith("error") else value[:250]
        return "" if value is None else near(value)

    return [list(map(cell, row)) for row in list(rows)[workbook.TOP :]]


@pytest.mark.parametrize("text", SCHEDULES.values(), ids=SCHEDULES)
def test_stored_values_are_the_recalculated_ones(calc, tmp_path, text):
    printed, path = written(tmp_path, text)
    stored = openpyxl.load_workbook(path, data_only=True)
    with calc.open(path) as book:
        book.recalculate()
        sheets = book.sheets()
    for name in set(stored.sheetnames) - {"Inputs"}:
        assert comparable(sheets[name]) == comparable(stored[name].values)
    strengths = [row[3] if isinstance(row[3], float) else None for row in sheets["Results"][4:] if row[-1]]
    assert strengths == [near(row["fcc"]) for row in printed]


@pytest.mark.parametrize("streamed", [0, 1000])
def test_the_formula_is_live(calc, tmp_path, monkeypatch, streamed):
    monkeypatch.setattr(workbook, "STREAMED_ROWS", streamed)
    _, path = written(tmp_path, f"{HEAD}A,{GOOD}B,{GOOD}", "--model", "unconfined")
    assert openpyxl.load_workbook(path)["Results"]["A4"].value.text == '=XC_RESULT(Inputs!$A$4:$G$6,"unconfined")'
    with calc.open(path) as book:
        assert book.get("Results!D6") == 34
        book.set("Inputs!B6", 20)
        book.recalculate()
        assert book.get("Results!D5") == 34
        assert book.get("Results!D6") == 20


@pytest.mark.parametrize("name", SCHEDULES)
def test_the_workbook_can_be_checked_again(tmp_path, name):
    printed, path = written(tmp_path, SCHEDULES[name])
    assert [row["fcc"] for row in rows_of(path)] == [near(row["fcc"]) for row in printed]


def test_the_record_needs_no_add_in(calc_without_addin, tmp_path):
    printed, path = written(tmp_path, RETROFIT.read_text())
    with calc_without_addin.open(path) as book:
        book.recalculate()
        header, *rows = book.sheets()["Record"][workbook.TOP :]
    assert [row[header.index("NRd after [kN]")] for row in rows] == [near(row["NRd_after"]) for row in printed]


def test_a_per_cent_format_and_remarks_carry_over(tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["fco", "b", "tf", "Ef", "eps_l [%]", "Notes"])
    book.active.append([34, 300, 0.5, 230000, 0.015, "cracked"])
    book.active["E2"].number_format = "0.0%"
    book.save(tmp_path / "in.xlsx")
    rows_of(tmp_path / "in.xlsx", "-o", tmp_path / "out.xlsx")
    *_, labels, values = openpyxl.load_workbook(tmp_path / "out.xlsx")["Inputs"].values
    assert (labels[4:], values[4:]) == (("eps_l [%]", "Notes"), (1.5, "cracked"))


@pytest.mark.parametrize(
    "typed",
    [dict(tie_spacing="9 mm"), dict(tie_spacing="25 mm"), dict(length="650 mm"), dict(b="12 in", N="900 kN")],
    ids=str,
)
def test_a_value_that_needs_its_unit_keeps_it(tmp_path, typed):
    rows = schedule(dict(model="aci440-17", N=900) | typed)
    (printed,), path = written(tmp_path, "\n".join(",".join(map(str, row)) for row in rows))
    inputs = [list(row) for row in openpyxl.load_workbook(path)["Inputs"].values][workbook.TOP :]
    assert call("XC_UTILISATION", inputs) == [[pytest.approx(printed["utilisation"])]]
