"""Everyday habits that must calculate rightly, or withhold the verdict and say why."""

import subprocess
from functools import partial

import pytest

from tests.templates import jobs
from tests.templates.reading import changed, enter, enter_loads, filled, library, printed, shown_words, stored, table
from xlconfine.commands.templates import workbook
from xlconfine.render.xlsx import style
from xlconfine.templates import audit, retrofit_check, schedule_results
from xlconfine.templates.kit import staleness
from xlconfine.templates.load_table import MOST_CASES

VERDICTS = ("PASS", "FAIL", "ERROR FOUND")
LIGHT, HEAVY = ["light", 1000, 20, 10, 10, 10], ["heavy", 9000, 900, 10, 10, 10]


def assert_withheld(book, reason, sheet=None):
    prefix = f"{sheet}!" if sheet else ""
    assert book.get(f"{prefix}verdict") == "NO RESULT" and reason in book.get(f"{prefix}message")
    assert not {"PASS", "ALL AGREE"} & shown_words(book, sheet)


def test_a_copied_check_is_a_second_column(built, calc, tmp_path):
    small = {"b": 300, "h": 300, "plies": 1, "bars_h": 3}
    checks = library("XC_VERIFY", retrofit_check.EXAMPLE | small, table(("case", "N", "Mx"), ("heavy", 9000, 900)))
    with calc.open(built["retrofit-check"], hidden=False) as book:
        first = book.get("utilisation")
        book.copy_sheet("Check", "C9")
        enter_loads(book, [("heavy", 9000, 900)], "C9")
        enter(book, small, "C9")
        assert (book.get("C9!verdict"), book.get("verdict")) == ("FAIL", "PASS")
        assert book.get("C9!utilisation") == pytest.approx(max(row[6] or 0 for row in checks[1:]))
        assert book.get("C9!utilisation") > 4 and book.get("utilisation") == pytest.approx(first)
        assert book.charted_sheets("C9") == ["C9"]
        book.save(tmp_path / "two.xlsx")
    with calc.open(tmp_path / "two.xlsx") as book:
        book.set("fco", 30)
        book.set("C9!fco", None)
        assert (book.get("C9!verdict"), book.get("verdict")) == ("NO RESULT", "PASS")


@pytest.mark.parametrize(
    ("name", "field", "value", "result"),
    [
        ("rectangular", "fco", 40, "fcc_addin"),
        ("circular-hollow", "fco", 40, "fcc_iterative"),
        ("ties-stress-block", "fco", 35, "fcc_curve"),
        ("section", "fco", 30, "M_peak_after"),
        ("seismic", "plies", 0, "utilisation"),
        ("audit", "fco", 30, "finding_ours"),
        ("schedule", "model", "cnr-dt200", "quantity_area"),
        ("validation", "eps_co", 0.0025, "agreement_mean"),
    ],
)
def test_a_copy_of_any_sheet_follows_its_own_inputs(name, field, value, result, built, calc):
    with calc.open(built[name], hidden=False) as book:
        first = book.get(result)
        book.copy_sheet(built.books[name].page.sheet.name, "Copy")
        book.set(f"Copy!{field}", value)
        assert book.get(result) == first != book.get(f"Copy!{result}")
        book.set(field, value)
        assert book.get(result) == book.get(f"Copy!{result}")


def test_a_copy_of_a_buildings_inputs_says_that_it_is_not_read(built, calc):
    with calc.open(built["schedule"], hidden=False) as book:
        for sheet, cell in (("Columns", "A3"), ("Loads", "A1")):
            book.copy_sheet(sheet, f"More{sheet}")
            assert "COPY" in book.get(f"More{sheet}!{cell}") and "COPY" not in book.get(f"{sheet}!{cell}")


def test_cells_pasted_onto_a_new_sheet_give_no_verdict(built, calc):
    with calc.open(built["retrofit-check"]) as book:
        book.copy_cells("Check", "Pasted")
        book.set(f"Pasted!E{book.row('b')}", 300)
        words = shown_words(book, "Pasted")
        assert "NO RESULT" in words and "PASS" not in words and "by its tab" in " ".join(words)


def test_load_cases_past_the_end_of_their_table(built, calc):
    rows = retrofit_check.CASES
    with calc.open(built["retrofit-check"]) as book:
        end = book.row("load_name") + rows
        for above in (end, end - 3):  # just above the closing line, and among the rows
            book.insert_rows("Check", above, 2)
            book.paste(f"A{above + 1}", [HEAVY])
            assert (book.get("verdict"), book.get("governing_case")) == ("FAIL", "heavy")
            book.delete_rows("Check", above, 2)
            assert book.get("verdict") == "PASS"
        book.insert_rows("Check", end - rows)
        book.paste(f"A{end - rows}", [HEAVY])
        assert book.get("verdict") == "FAIL" and max(filled(book, "load_utilisation")) < 1, "each ratio keeps its row"
        book.delete_rows("Check", end - rows)

        with changed(book, load_name=[["# 1.2D+1.6L"]]):
            assert book.get("verdict") == "NO RESULT" or len(filled(book, "load_utilisation")) == 3
        book.insert_rows("Check", end, MOST_CASES)
        book.paste("load_name", [[f"U{n}", *LIGHT[1:]] for n in range(MOST_CASES + 1)])
        assert_withheld(book, f"takes {MOST_CASES} load cases")
        book.delete_rows("Check", end, MOST_CASES)
        assert book.get("verdict") == "PASS"
        book.paste("load_name", [*[LIGHT] * rows, HEAVY])
        assert_withheld(book, "past the end")
        book.paste("load_name", [*[LIGHT] * rows, [None] * 6, HEAVY])
        assert_withheld(book, "past the end")
    with calc.open(built["retrofit-check"]) as book:
        book.paste("load_name", [[*LIGHT, None, None, None, 900]])
        assert_withheld(book, "to the right of their table")


def test_each_ratio_stays_beside_its_loads(built, calc):
    with calc.open(built["retrofit-check"]) as book:
        enter(book, {"N_dead": None, "N_live": None})  # whose checks go with the first case
        first, ratios = book.row("load_name"), filled(book, "load_utilisation")
        book.command("SortAscending", f"B{first}:F{first + 2}")
        assert filled(book, "load_utilisation") == pytest.approx(ratios[::-1])
        book.move(f"A{first}:I{first}", f"A{first + 5}")
        assert [bool(row[0]) for row in book.get("load_utilisation")[:6]] == [False, True, True, False, False, True]
        assert filled(book, "load_utilisation") == pytest.approx([ratios[1], ratios[0], ratios[2]])

        book.insert_rows("Check", first + 2)
        book.copy(f"A{first + 1}:M{first + 1}", f"A{first + 2}")
        book.paste(f"A{first + 2}", [HEAVY])
        assert book.get("verdict") == "FAIL" and book.get(f"M{first + 2}") == book.get("utilisation")


@pytest.mark.parametrize(
    ("name", "field"), [("retrofit-check", "plies"), ("retrofit-check", "fco_unit"), ("schedule", "model")]
)
def test_an_input_that_was_cut_and_pasted(name, field, built, calc):
    """Formulas follow a cut cell, so what is then typed in the yellow one is not read."""
    with calc.open(built[name]) as book:
        book.move(field, "R20")
        assert_withheld(book, "cut and paste")


@pytest.mark.parametrize(
    ("name", "field", "value"),
    [
        ("retrofit-check", "plies", 0),
        ("retrofit-check", "exposure", "exterior"),
        ("retrofit-check", "tf_unit", "cm"),
        ("retrofit-check", "load_N", 9000),
        ("schedule", "row_fco", 12),
        ("schedule", "row_exposure", "exterior"),
        ("schedule", "Loads!B12", "C2"),
        ("audit", "fco", 31),
    ],
)
def test_under_manual_calculation_an_edit_takes_the_verdict_away(name, field, value, built, calc):
    with calc.open(built[name]) as book:
        assert book.get("verdict") in VERDICTS
        book.calculate_by_hand()
        book.press_f9()
        assert book.get("verdict") in VERDICTS
        book.set(field, value)
        assert book.get("verdict") == "OLD" and "F9" in book.get("verdict_reason")
        book.press_f9()
        by_hand = [book.get(name) for name in ("verdict", "verdict_reason")]
        book.recalculate()
        assert by_hand == [book.get("verdict"), book.get("verdict_reason")]
        assert by_hand[0] in VERDICTS


def edits_that_keep_the_sum(book, name):
    """Each is the cells to change, with their new values."""

    def exchanged(one, other):
        assert book.get(one) != book.get(other)
        return {one: book.get(other), other: book.get(one)}

    if name == "schedule":
        return [
            {"Columns!D7": book.get("Columns!D7") + 50, "Columns!E7": book.get("Columns!E7") - 50},
            exchanged("Columns!H7", "Columns!I7"),
            exchanged("Loads!H12", "Loads!H13"),
            exchanged("Loads!L299", "Loads!M299"),
            {"Columns!X20": "exterior"},
            {"Columns!H6": "ksi"},
            {"Loads!A100": book.get("Loads!A100").replace("o", "a")},
            {"Loads!B2": "positive"},
            {"Loads!AX150000": 0},
            {"model": "cnr-dt200"},
        ]
    first = book.row("load_name")
    return [
        exchanged("b", "h"),
        exchanged("bars_b", "bars_h"),
        exchanged(f"C{first}", f"D{first}"),
        {"exposure": "inferior"},
        {"fco_unit": "mPa"},
        {"fco": "25"},
        {"tf": 0.330000000001},
        {f"B{first - 1}": "MN"},
    ]


@pytest.mark.parametrize("name", ["retrofit-check", "schedule"])
def test_under_manual_calculation_an_exchange_or_a_changed_letter_takes_the_verdict_away(name, built, calc):
    with calc.open(built[name]) as book:
        book.calculate_by_hand()
        for edit in edits_that_keep_the_sum(book, name):
            book.press_f9()
            assert book.get("verdict") in VERDICTS
            with changed(book, **edit):
                assert book.get("verdict") == "OLD", edit


@pytest.mark.parametrize("name", ["retrofit-check", "schedule"])
def test_the_digest_that_excel_relies_on_sees_each_such_edit(name, calc, monkeypatch, tmp_path):
    """Calc keeps no digest of its own accord, so this workbook is made to. It then sees an edit undone, too."""
    monkeypatch.setattr(staleness, "IS_MANUAL", staleness.IS_CALC)
    (tmp_path / "book.xlsx").write_bytes(workbook(name))
    with calc.open(tmp_path / "book.xlsx") as book:
        book.recalculate()
        book.calculate_by_hand()
        assert book.get("inputs_digest") not in ("", "error")
        for edit in edits_that_keep_the_sum(book, name):
            with changed(book, **edit):
                assert book.get("verdict") == "OLD", edit
            assert book.get("verdict") in VERDICTS


@pytest.mark.parametrize(("excess", "words"), [(0, "1.000"), (4e-4, "1.0004"), (2e-8, "1.00000002"), (6e-4, "1.001")])
def test_a_check_that_fails_never_shows_a_utilisation_of_one(excess, words, built, calc):
    with calc.open(built["retrofit-check"]) as book:
        enter(book, dict.fromkeys(("length", "N_dead", "N_live")))
        enter_loads(book, [("ULS", book.get("NRd") * (1 + excess))])
        assert book.get("verdict") == ("FAIL" if excess else "PASS")
        assert book.get("verdict_reason").endswith(f"at {words}.")
        shown = {book.shown(name) for name in ("utilisation", "load_utilisation", "check_utilisation", "axial_ratio")}
        assert shown == {">1.000" if 0 < excess < 5e-4 else words}
        assert (filled(book, "step_value")[-2] == "1") == (not excess)


def test_a_column_that_fails_never_shows_a_ratio_of_one_in_the_list(built, calc):
    with calc.open(built["schedule"]) as book:
        (column,) = jobs.paste_columns(book, 1, changes=lambda _: {"length": None})
        book.set("Loads!F12", -500 * 1.0002 / book.get("result_utilisation")[0][0])
        assert book.get("result_verdict")[0][0] == "FAIL" and book.get("result_name")[0][0] == column["name"]
        assert (book.shown("result_utilisation"), book.shown("result_before")) == (">1.000", ">1.000")


def test_a_row_inserted_or_deleted_among_the_inputs(built, calc):
    with calc.open(built["retrofit-check"]) as book:
        row = book.row("k_length")
        book.insert_rows("Check", row)
        book.paste(f"A{row}", [["length_y", None, None, None, 9000, "mm"]])
        assert_withheld(book, "inserted or deleted")
        book.delete_rows("Check", row)
        assert book.get("verdict") == "PASS"

        further = book.row("further_1")
        for label, value, unit, reason in (("length_y", 9000, None, "no unit"), ("Ly", 9000, "mm", "no field")):
            book.set("further_1", label)
            book.set(f"L{further}", [[value, unit]])
            assert_withheld(book, reason)
        book.set("further_1", "length_y")
        assert book.get("verdict") == "FAIL"
        book.delete_rows("Check", book.row("fco"))
        assert book.get("verdict") == "NO RESULT" and "PASS" not in shown_words(book)


def test_a_formula_that_was_typed_over_is_noticed(built, calc):
    with calc.open(built["retrofit-check"]) as book:
        book.set("aci_CE", 1)
        assert_withheld(book, "differ")
    with calc.open(built["rectangular"]) as book:
        book.set("k_1", 4.1)
        assert "differ" in book.get("message")


def test_a_schedule_of_any_length(built, calc):
    storey = jobs.building(5, 1)[0][0]["storey"]
    with calc.open(built["schedule"]) as book:
        paste = partial(jobs.paste_columns, book)
        paste(60, range(40, 60))
        assert (book.get("verdict"), book.get("rows_used"), book.get("rows_failed")) == ("FAIL", 60, 20)
        paste(10, ())
        assert book.get("verdict") == "PASS"
        book.insert_rows("Columns", 9)
        assert book.get("verdict") == "PASS"
        book.paste("Columns!A9", [["new", *book.get("Columns!B8:AC8")[0]]])
        assert book.get("verdict") == "NO RESULT", "it has no loads"
        book.paste("Loads!A15000", [[storey, "new", "U", "Combination", 0, -9000, *[0] * 5]])
        assert book.get("verdict") == "FAIL" and filled(book, "result_verdict").index("FAIL") == 2
        book.delete_rows("Columns", 9)
        assert book.get("verdict") == "NO RESULT" and "no row on the sheet Columns" in book.get("verdict_reason")

        paste(schedule_results.ROWS, [schedule_results.ROWS - 1])
        assert (book.get("verdict"), filled(book, "result_verdict")[-1]) == ("FAIL", "FAIL")
        paste(schedule_results.ROWS + 1, ())
        assert_withheld(book, f"lists {schedule_results.ROWS} rows")
        paste(10, ())
        book.set("Columns!A1", "name")
        assert_withheld(book, "labels belong in row")


def test_values_past_the_end_of_an_audit(built, calc):
    with calc.open(built["audit"]) as book:
        book.paste("claim_symbol", [["D", 565.7, "mm"], *[[None] * 3] * (audit.CLAIMS - 1)])
        assert book.get("verdict") == "ALL AGREE"
        first = book.row("claim_symbol")
        book.insert_rows("Audit", first)
        book.paste(f"A{first}", [["fl", 9, "MPa"]])
        assert_withheld(book, "above the first row")
        book.delete_rows("Audit", first)
        book.paste(f"A{book.row('claim_symbol') + audit.CLAIMS}", [["fl", 9, "MPa"]])
        assert_withheld(book, "past the end")


@pytest.mark.parametrize(("name", "field"), [("retrofit-check", "fco"), ("schedule", "row_fco")])
def test_a_file_saved_with_the_addin_claims_nothing_without_it(name, field, built, calc, calc_without_addin, tmp_path):
    with calc.open(built[name]) as book:
        book.set(field, 30)
        assert "PASS" in shown_words(book)
        book.save(tmp_path / "mine.xlsx")
    assert "PASS" in stored(tmp_path / "mine.xlsx").values()
    with calc_without_addin.open(tmp_path / "mine.xlsx") as book:
        assert book.get("verdict") == "NOT CHECKED" and "not linked" in book.get("message")
        assert "PASS" not in shown_words(book) and not book.errors()


def prints_green(book, folder):
    """Whether the first page has the fill of a plain PASS anywhere."""
    book.save(folder / "page.pdf")
    page = subprocess.check_output(["pdftoppm", "-r", "30", "-l", "1", folder / "page.pdf"])
    return bytes.fromhex(style.GOOD["bg_color"][1:]) * 5 in page


def test_a_pass_to_confirm_says_so_on_the_check_until_its_field_is_given(built, calc, tmp_path):
    with calc.open(built["retrofit-check"]) as book:
        book.set("plies", 2)
        book.set("tf", 1.0)
        assert (book.get("verdict"), book.get("to_confirm")) == ("PASS", 1)
        assert book.get("verdict_reason").startswith("To confirm") and "a third" in str(book.get("warnings"))
        assert not prints_green(book, tmp_path)
        book.set("further_1", "ply_basis")
        book.set(f"L{book.row('further_1')}", "laminate")
        assert (book.get("verdict"), book.get("to_confirm")) == ("PASS", 0) and prints_green(book, tmp_path)


def test_a_pass_to_confirm_is_counted_and_marked_in_the_building_workbook(built, calc, tmp_path):
    with calc.open(built["schedule"]) as book:
        columns = jobs.paste_columns(book, 2)
        loads = [
            ["name", "storey", "N"],
            *([one["name"], one["storey"], n] for one, n in zip(columns, (50, 300), strict=True)),
        ]
        jobs.paste_building(book, columns, loads)
        assert book.get("verdict") == "PASS" and "to confirm: 1" in book.get("verdict_reason")
        assert book.get("notes")[0][0].startswith("• To confirm: the loads have no unit")
        assert not prints_green(book, tmp_path) and "PASS?" in "".join(printed(book, tmp_path / "list.pdf")[0])
        book.set("Loads!B6", "tonf,m")
        assert (book.get("verdict"), book.get("to_confirm")) == ("FAIL", 0)
