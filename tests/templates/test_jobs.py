"""The five office jobs of docs/jobs, and a seismic check, done in LibreOffice from the blank template to the print."""

import math
from pathlib import Path

import pytest

from tests.templates import jobs
from tests.templates.reading import (
    changed,
    enter,
    enter_loads,
    filled,
    hide_spare_rows,
    library,
    printed,
    row_of,
    shown_words,
    table,
    words_of,
)
from xlconfine.templates import audit, seismic
from xlconfine.templates.schedule_results import NONE_PASS

LOAD_HEADER = ("case", "N", "Mx", "My", "Vy", "Vx")


def aci_axial(fco, fy, Ag, Ast, ka, kb, D, Ef, t, strain):
    """phi Pn of a tied column by ACI 440.2R-17 Eqs 12.1b, g, h and j, worked here in consistent units."""
    fl = 2 * Ef * t * strain / D
    ecu = 0.002 * (1.5 + 12 * kb * fl / fco * (strain / 0.002) ** 0.45)
    fcc = fco + 0.95 * 3.3 * ka * fl * min(1, 0.01 / ecu) * (fl >= 0.08 * fco)
    return 0.8 * 0.65 * (0.85 * fcc * (Ag - Ast) + fy * Ast)


def assert_in_manual(page, *figures):
    text = (Path(__file__).parents[2] / "docs" / "jobs" / f"{page}.md").read_text(encoding="utf-8")
    assert [figure for figure in figures if figure not in text] == []


def assert_prints(book, path, pages, has_working=False):
    if has_working:
        hide_spare_rows(book)
    texts, smallest = printed(book, path)
    assert len(texts) == pages and smallest >= 8.5
    for text in texts:
        assert all(str(entry) in text for entry in jobs.TITLE.values()) and "###" not in text
        assert len([line for line in text.splitlines() if line.strip()]) > 7, "a page with only its title block"
    return texts


def test_an_added_storey(built, calc, tmp_path):
    Ast = 8 * math.pi * 10**2
    share = (1 - (300 / 500 * 440**2 + 500 / 300 * 240**2) / (3 * 150000) - Ast / 150000) / (1 - Ast / 150000)
    section = 20, 400, 150000, Ast, share * 0.6**2, share / 0.6**0.5, math.hypot(300, 500), 230000
    with calc.open(built["retrofit-check"]) as book:
        jobs.title_block(book)
        jobs.added_storey(book)
        assert (book.get("verdict"), book.get("plies_needed")) == ("FAIL", 2)
        assert not any(word.startswith("OK") for word in shown_words(book))

        book.set("plies", 2)
        assert (book.get("verdict"), book.get("governing_case")) == ("PASS", "1.2D+1.6L")
        assert book.get("verdict_reason") == "Axial load with bending governs, at 0.985."
        axial = 1932e3 / aci_axial(*section, 0.66, 0.55 * 0.95 * 0.015)
        assert (filled(book, "check_name")[0], filled(book, "check_utilisation")[0]) == (
            "Axial cap",
            pytest.approx(axial),
        )
        assert book.get("utilisation_before") == pytest.approx(1932e3 / aci_axial(*section, 0, 0.004))
        assert_in_manual("added-storey", *(book.shown(name) for name in ("utilisation", "utilisation_before")))
        column = jobs.OLD_COLUMN | {"plies": 2, "N_dead": None, "N_live": None}
        alone = [library("XC_VERIFY", column, table(LOAD_HEADER, case)) for case in jobs.COMBINATIONS]
        worst = [max(row[6] for row in rows[1:] if row[6] != "") for rows in alone]
        assert filled(book, "load_utilisation") == pytest.approx(worst), "each case by itself, the uplift too"
        assert {"Shear along h", "Shear along b", "Axial load with bending"} <= set(filled(book, "check_name"))
        hoop = 2 * (300 + 500) - (8 - 2 * math.pi) * 30 + 150
        assert book.get("frp_area") == f"{2 * hoop * 2700 / 1e6:.1f} m²" and "overlap" not in words_of(book, "notes")
        texts = assert_prints(book, tmp_path / "B4.pdf", 5, has_working=True)
        assert "End of the working" in texts[4] and "Make the report" in " ".join(texts[2].split())
        assert "h = 500 mm" in texts[0] and "φPn,max" in texts[2] + texts[3] and "eps_" not in "".join(texts[2:])

        with changed(book, N=2010):
            assert book.get("plies_needed") >= 4 and "More plies do little" in words_of(book, "warnings")
        with changed(book, model="cnr-dt200"):
            assert book.get("verdict") in ("PASS", "FAIL") and "CNR" in book.get("message")
        assert not book.errors()


def test_a_round_column_in_us_units(built, calc, tmp_path):
    section = 4, 60, math.pi * 12**2, 2 * math.pi, 1, 1, 24, 33000
    with calc.open(built["retrofit-check"]) as book:
        before = book.get("utilisation")
        book.set("units", "US")
        assert book.get("utilisation") == pytest.approx(before, rel=0.01), "the system changes no input's meaning"
        jobs.title_block(book)
        jobs.round_column(book)
        assert (book.get("verdict"), book.get("plies_needed")) == ("FAIL", 3)
        book.set("plies", 3)
        resistance = aci_axial(*section, 3 * 0.013, 0.55 * 0.95 * 0.0167)
        assert (book.get("verdict"), book.get("NRd")) == ("PASS", pytest.approx(resistance))
        assert book.get("governing_demand") == f"1380 / {resistance:.0f} kip"
        assert_in_manual("round-column", f"φPn = {resistance:.0f} kip")
        with changed(book, bar_dia="#8", bar_dia_unit="mm"):
            assert book.get("NRd") == pytest.approx(resistance)
        with changed(book, fco_unit="ksi"):
            assert book.get("verdict") == "NO RESULT" and "the unit beside it" in book.get("message")
        texts = assert_prints(book, tmp_path / "R1.pdf", 3, has_working=True)
        assert "φPn,max" in texts[2] and "in²" in texts[2] and "N [kip]" in texts[1]
        assert not book.errors()


def test_a_building(built, calc, tmp_path):
    columns, export = jobs.building()
    with calc.open(built["schedule"], hidden=False) as book:
        jobs.title_block(book)
        jobs.paste_building(book, columns, export)
        jobs.show_every_result(book)
        assert book.get("verdict") == "FAIL" and book.get("rows_used") == 60
        assert filled(book, "result_storey") == [column["storey"] for column in columns]
        needed = filled(book, "result_plies_needed")
        assert max(needed) == needed[-1] == NONE_PASS, "MAX cannot pass the hopeless column by"
        assert book.shown(f"Results!M{book.row('result_name') + 59}") == "none pass"
        assert (filled(book, "result_case")[-1], abs(filled(book, "result_Mx")[-1])) == ("ULS2", 420)

        at = needed.index(max(needed[:-1]))
        cases = [(row[2], -row[5], row[10], row[9], row[6], row[7]) for row in export[3 + 8 * at : 11 + 8 * at]]
        for plies, verdicts in ((needed[at], {"PASS"}), (needed[at] - 1, {"PASS", "FAIL"})):
            checks = library("XC_VERIFY", columns[at] | {"plies": plies}, table(LOAD_HEADER, *cases), "aci440-17")
            assert {row[7] for row in checks[1:]} - {"not checked"} == verdicts
        hoops = [4 * one["b"] - (8 - 2 * math.pi) * 30 + 150 for one in columns[:-1]]
        area = sum(plies * hoop * 2700 for plies, hoop in zip(needed, hoops, strict=False)) / 1e6
        assert (filled(book, "quantity_area")[0], filled(book, "quantity_group")[0]) == (
            pytest.approx(area),
            "All (incomplete)",
        )
        assert words_of(book, "notes").count("no number of plies passes") == 1

        book.paste("row_plies", [[min(plies, 4)] for plies in needed])
        assert book.get("rows_failed") == 1
        texts = assert_prints(book, tmp_path / "building.pdf", 5)
        assert "".join(texts[1:3]).count("PASS") == 59 and "Output Case" not in "".join(texts)
        assert not book.errors()


def test_a_hollow_pier(built, calc, tmp_path):
    with calc.open(built["section"]) as book:
        enter(book, {"tie_dia": 10, "tie_spacing": 100, "plies": 2})
        assert book.get("ductility_after") > book.get("ductility_before"), "ties count on both sides"
        with changed(book, model="lam-teng"):
            assert book.get("model_before") == "unconfined"
            assert book.get("ductility_after") > book.get("ductility_before"), "or on neither"

        jobs.title_block(book)
        jobs.hollow_pier(book)
        bare = {name: value for name, value in jobs.PIER.items() if name not in ("plies", "tf", "Ef", "eps_fu")}
        for state, inputs in (("before", bare | {"model": "unconfined"}), ("after", jobs.PIER)):
            assert book.get(f"ductility_{state}") == pytest.approx(row_of(library("XC_DUCTILITY", inputs))["ductility"])
            ratio = library("XC_UTILISATION", inputs | {"M": 3900})
            assert filled(book, f"case_{state}") == [pytest.approx(ratio)]
        assert_in_manual("hollow-pier", book.shown("ductility_before"), book.shown("ductility_after"))
        assert "360 mm" in words_of(book, "warnings")
        texts = assert_prints(book, tmp_path / "pier.pdf", 2)
        assert "48 bars" in texts[0] and "not a design check" in texts[0] and "MEAN strength" in texts[1]
        assert "PASS" not in "".join(texts)

        assert "OUTSIDE" not in texts[0]
        enter_loads(book, [("Too much", 5500, 9000)])
        assert "Load cases OUTSIDE the wrapped diagram: 1. See page 2." in shown_words(book)
        enter_loads(book, [("Uplift", -900, 300)])
        assert 0 < filled(book, "case_after")[0] < 1
        enter(book, {"model": "aci440-17", "exposure": "exterior"})
        assert book.get("ductility_after") > 0 and "design resistance" in " ".join(shown_words(book))
        assert not book.errors()


def test_an_audit(built, calc, tmp_path):
    with calc.open(built["audit"]) as book:
        assert book.get("verdict_reason") == "2 errors, in eps_fe, NRd."
        assert "CE" in book.get("errors")[0][1] and "0.75" in book.get("errors")[1][1]
        jobs.title_block(book)
        claims = jobs.bending_audit(book)
        assert book.get("verdict") == "ERROR FOUND" and len(filled(book, "finding_verdict")) == len(claims) > 10
        assert [row[0] for row in book.get("errors") if row[0]] == ["1.  eps_fe_A", "2.  N_B", "3.  VRd_h"]
        findings = dict(zip(filled(book, "finding_symbol"), filled(book, "finding_verdict"), strict=True))
        assert [findings[name] for name in ("Pn_B", "Mnx_B", "M_R")] == ["agrees", "agrees", "carried forward"]
        assert "not known" not in str(book.get("errors"))
        texts = assert_prints(book, tmp_path / "audit.pdf", 3)
        assert "example" not in "".join(texts).replace("Example Engineers", "").lower()

        steps = {row[0]: row[3] for row in library("XC_STEPS", audit.EXAMPLE | jobs.AUDITED)}
        book.paste("claim_value", [[steps[symbol]] for symbol, *_ in claims])
        assert book.get("verdict") == "ALL AGREE"
        with changed(book, claim_symbol=[["unheard of"]]):
            assert book.get("verdict") == "NOT ALL CHECKED"
        assert not book.errors()


def test_a_seismic_check(built, calc, tmp_path):
    loads = table(("case", *seismic.LOAD_FIELDS), *seismic.LOADS)
    with calc.open(built["seismic"]) as book:
        jobs.title_block(book)
        book.set("fco", 21)
        for state, plies, ratios in (("before", 0, "check_before"), ("after", 2, "check_utilisation")):
            column = seismic.EXAMPLE | {"fco": 21, "plies": plies}
            checks = [row for row in library("XC_VERIFY", column, loads)[1:] if row[6] != ""]
            assert filled(book, ratios) == pytest.approx([row[6] for row in checks])
            mean = row_of(library("XC_ROTATION", column | {"N": 800}))
            assert book.get(f"theta_u_{state}") == pytest.approx(mean["theta_u"])
        assert book.get("verdict") == "PASS" and book.get("utilisation_before") > 1
        assert "not for design" in assert_prints(book, tmp_path / "seismic.pdf", 4, has_working=True)[1]
        with changed(book, load_rotation=[[0.04]]):
            assert (book.get("verdict"), book.get("plies_needed")) == ("FAIL", "none")
        with changed(book, load_limit_state=[[None]]):
            assert book.get("verdict") == "NO RESULT" and "limit_state" in book.get("message")
        assert not book.errors()
