"""The reading is shown, and a file is settled without being edited."""

import pytest
from typer.testing import CliRunner

from tests.building.tables import CODE, alone, design, etabs, grid, schedule
from tests.inputs.verdicts import check, saved
from xlconfine import call
from xlconfine.cli import app

EXPORT = etabs("S1,C1,U1,Combination,,0,-900,90,20,1,40,200", "S1,C1,Modal,LinModEigen,Mode,0,-1,0,0,0,0,0")


def lines(cells):
    header, *rows = call("XC_READ", cells)
    assert header == ["kind", "text", "read as", "unit", "how"]
    return {row[1]: row[2:] for row in rows}


def test_each_heading_and_case_of_an_export():
    read = lines(grid(EXPORT))
    assert read["P"] == ["N", "kN", "compression negative"]
    assert read["M3"] == ["Mx", "kNm", "in the plane of h"]
    assert read["V3"] == ["Vx", "kN", "along b"]
    assert read["Elem Station"][0] == read["Modal (LinModEigen)"][0] == "left out"
    assert read["U1 (Combination)"][0] == "checked"


def test_a_schedule_that_gets_no_verdict_is_still_explained():
    cells = schedule({"N": 900, "Biegemoment": 40, "Year built": 1974, "# old": 3})
    read = lines(cells)
    assert read["N"][:2] == ["N", "kN (assumed)"]
    assert [read[heading][0] for heading in ("Biegemoment", "Year built", "# old")] == [
        "not understood",
        *["left out"] * 2,
    ]
    assert '--map "Biegemoment=Mx"' in str(call("XC_READ", cells))


@pytest.fixture
def job(tmp_path):
    columns = saved(schedule(dict(name="C1", model=CODE)), tmp_path / "columns.csv")
    return columns, str(saved(grid("name,Normalkraft,Biegemoment\nC1,90,20"), tmp_path / "loads.csv"))


def test_the_flags_that_a_message_shows_settle_the_file(job):
    columns, loads = job
    code, _, message = check(columns, "--loads", loads)
    assert code == 2 and '--map "Normalkraft=N" --map "Biegemoment=Mx"' in " ".join(message.split())
    flags = "--map", "Normalkraft=N", "--map", "Biegemoment=Mx", "--load-units", "tonf,m"
    _, (row,), _ = check(columns, "--loads", loads, *flags)
    assert row["utilisation"] == pytest.approx(alone(N=90 * 9.80665, M=20 * 9.80665))


def test_explain_shows_the_reading_of_a_file_that_is_refused(job):
    done = CliRunner().invoke(app, ["check", str(job[0]), "--loads", job[1], "--explain"])
    assert "Normalkraft" in done.stdout and "not understood" in done.stdout and "corner_radius" in done.stdout


@pytest.mark.parametrize(("mapping", "words"), [("Normalkraf=N", "not a heading"), ("Normalkraft=Z", "not a field")])
def test_a_map_with_a_slip_in_it_is_refused(job, mapping, words):
    flags = (
        "--map",
        mapping,
        "--ignore",
        "Biegemoment",
        *(("--map", "Normalkraft=N") if words == "not a heading" else ()),
    )
    code, _, message = check(job[0], "--loads", job[1], *flags)
    assert code == 2 and words in " ".join(message.split())


def test_a_map_above_the_header_that_names_no_heading_is_refused():
    loads = grid("map,Mz=Mx\nname,N [kN],My [kNm]\nC1,900,200")
    assert "not a heading" in call("XC_DESIGN", schedule(dict(name="C1")), loads, CODE)


ITALIAN = (
    "Pilastro,Piano,Base [cm],Altezza [cm],Raggio di raccordo [mm],fco [MPa],Copriferro [mm],Diametro staffe [mm],"
    "Passo staffe [cm],Diametro barre [mm],bars_b,bars_h,fy,tie_fy,Spessore [mm],Strati,Ef [GPa],eps_fu [%],Fibra,"
    "Esposizione,Sforzo normale [kN],Momento flettente [kNm]\n"
    "P1,PT,30,60,30,25,30,8,12,20,3,4,420,420,0.33,2,230,1.5,carbonio,interna,900,200"
)
SPANISH = (
    "Columna,Planta,Ancho [cm],Peralte [cm],Radio de esquina [mm],f'c [MPa],Recubrimiento [mm],Diámetro estribos [mm],"
    "Separación estribos [cm],Diámetro barras [mm],bars_b,bars_h,fy,tie_fy,Espesor [mm],Capas,Ef [GPa],eps_fu [%],"
    "Fibra,Exposición,Carga axial [kN],Momento flector [kNm]\n"
    "P1,PT,30,60,30,25,30,8,12,20,3,4,420,420,0.33,2,230,1.5,carbono,interior,900,200"
)


@pytest.mark.parametrize("text", [ITALIAN, SPANISH])
def test_the_usual_italian_and_spanish_headings(text):
    (row,) = design(grid(text))
    assert (row["name"], row["storey"], row["utilisation"]) == ("P1", "PT", pytest.approx(alone(N=900, M=200)))
    assert "to confirm" not in row["status"]


@pytest.mark.parametrize("mark", ["C1-C3", "C1, C2, C3", "C1–C3", "C1 to C3", "C1/C2/C3", "C1, C2-C3"])
def test_one_row_for_several_marks(mark):
    rows = design(schedule(dict(name=mark)), "name,N [kN]\nC1,900\nC2,9000\nC3,800")
    assert {row["name"]: row["verdict"] for row in rows} == {"C1": "PASS", "C2": "FAIL", "C3": "PASS"}


def test_a_mark_that_the_loads_have_whole_is_one_column():
    (row,) = design(schedule(dict(name="C1-C3")), "name,N [kN]\nC1-C3,900")
    assert (row["name"], row["verdict"]) == ("C1-C3", "PASS")


def test_where_a_field_is_missing_the_unknown_heading_is_shown_with_its_map():
    (row,) = design(schedule({"cover": None, "Enrobage": 30, "N [kN]": 900, "M [kNm]": 50}))
    assert row["verdict"] == "ERROR" and '--map "Enrobage=FIELD"' in row["status"]
