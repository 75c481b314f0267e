"""What holds for every template in LibreOffice, with the add-in and without."""

import pytest

from tests.templates.reading import (
    by_place,
    changed,
    column_of,
    differences,
    hide_spare_rows,
    printed,
    shown_words,
    stored,
)
from xlconfine.commands.templates import NAMES
from xlconfine.functions import CATALOGUE
from xlconfine.validation.piers import compare_piers, mean_errors

# For each template: an input, another good value for it, a result that needs the add-in, and its printed pages.
CHANGES = {
    "rectangular": ("fco", 40, "fcc_addin", 2),
    "circular-hollow": ("fco", 40, "fcc_iterative", 2),
    "ties-stress-block": ("fco", 35, "fcc_curve", 2),
    "section": ("fco", 30, "M_peak_after", 2),
    "retrofit-check": ("fco", 28, "utilisation", 5),
    "schedule": ("row_fco", 28, "result_utilisation", 3),
    "seismic": ("fco", 24, "utilisation", 4),
    "audit": ("Ef", 200000, "finding_ours", 3),
    "validation": ("eps_co", 0.0025, "agreement_mean", None),
}
COMMON = [("fco", None), ("fco", "thirty"), ("fco", 4000), ("fco", 0), ("fco_unit", None), ("fco_unit", "mm")]
OF_A_WRAP = [*COMMON, ("Ef", 230), ("plies", 2.5), ("plies", None), ("tf", " ")]
WRONG = {
    "rectangular": [*OF_A_WRAP, ("eps_l", 1.5), ("b", 450), ("b", 0.3), ("nu", "x"), ("plies", 0)],
    "circular-hollow": [*OF_A_WRAP, ("eps_l", 0.9), ("Di", 800), ("Ec", 12000), ("D", None)],
    "ties-stress-block": [*COMMON, ("gamma", 85), ("tie_layout", "C"), ("cover", 245), ("tie_spacing", 2000)],
    "section": [*OF_A_WRAP, ("eps_l", 0.8), ("units", "cgs"), ("model", "mander")],
    "retrofit-check": [*OF_A_WRAP, ("eps_fu", 1.5), ("D", 500), ("model", "ec2"), ("bar_dia", "#12")],
    "seismic": [*COMMON, ("confidence_factor", None), ("model", "aci440-17")],
    "audit": [*OF_A_WRAP, ("model", None)],
    "validation": [("eps_co", 0.2), ("eps_co", None)],
}


def result_of(book, name):
    value = book.get(CHANGES[name][2])
    return [row[0] for row in value][:6] if isinstance(value, list) else [value]


def is_the_self_tests(place, cells):
    sheet, row, _ = place
    return sheet == "Self-test" or cells.get((sheet, row, 0)) == "self_test_has_run"


@pytest.mark.parametrize("name", NAMES)
def test_with_the_addin(name, built, calc, tmp_path):
    field, value, _, pages = CHANGES[name]
    with calc.open(built[name]) as book:
        book.recalculate()
        ours = stored(built[name])
        unlike = differences(ours, by_place(book.sheets()))
        assert {place: pair for place, pair in unlike.items() if not is_the_self_tests(place, ours)} == {}
        assert book.get("input_message") == "" and "Calculated with" in book.get("message")

        if "step_number" in built.books[name].names:
            hide_spare_rows(book)
        texts, smallest = printed(book, tmp_path / "print.pdf")
        assert len(texts) == (pages or len(texts)) and smallest >= 8.5
        for text in texts:
            assert all(label in text for label in ("Firm", "Job", "Revision", "By", "Checked")) and "###" not in text
            assert len([line for line in text.splitlines() if line.strip()]) > 7 and "Not printed" not in text

        before = result_of(book, name)
        with changed(book, **{field: value}):
            assert isinstance(result_of(book, name)[0], float) and result_of(book, name) != before
            assert "Calculated with" in book.get("message") and not book.errors()
        assert result_of(book, name) == before


@pytest.mark.parametrize("name", NAMES)
def test_without_the_addin(name, built, calc_without_addin):
    field, value, *_ = CHANGES[name]
    with calc_without_addin.open(built[name]) as book:
        # Calc recalculates little on opening, and the truth must not wait for a key press.
        assert book.get("message").startswith("The XC_ formulas are not linked")
        assert "PASS" not in shown_words(book)
        if name != "rectangular":
            assert isinstance(result_of(book, name)[0], float) and "stored values" in book.get("message")
        book.set(field, value)
        for _ in range(2):
            assert set(result_of(book, name)) == {""} and "stored values" not in book.get("message")
            assert not book.errors() and "PASS" not in shown_words(book)
            book.recalculate()


@pytest.mark.parametrize("name", WRONG)
def test_a_wrong_input_is_named_and_leaves_no_result(name, built, calc):
    results = {"ties-stress-block": ["beta"], "retrofit-check": ["NRd"], "rectangular": ["fcc"]}.get(name, [])
    with calc.open(built[name]) as book:
        field = CHANGES[name][0]
        kept, undo = book.get(field), {}
        for wrong, value in WRONG[name]:
            # From one wrong value straight to the next, which spares a calculation between them.
            before = undo.pop(wrong) if wrong in undo else book.get(wrong) or None
            book.set(wrong, value)
            for other, right in undo.items():
                book.set(other, right)
            undo = {wrong: before}
            message = book.get("message")
            assert message.startswith("Input error") and wrong.removesuffix("_unit") in message
            assert {*result_of(book, name), *map(book.get, results)} == {""}
        book.enter(field, f"={kept}/0")
        for other, right in undo.items():
            book.set(other, right) if other != field else None
        assert "holds an error" in book.get("message") and set(result_of(book, name)) == {""}
        assert name == "validation" or "PASS" not in shown_words(book)  # its self-test takes no input


@pytest.mark.parametrize("name", ["retrofit-check", "rectangular"])
def test_the_us_template_is_the_same_column(name, built, calc):
    """To the rounding of its sizes."""
    with calc.open(built[name, "US"]) as us, calc.open(built[name]) as si:
        us.recalculate()
        assert (us.get("tf_unit"), us.get("tf")) == ("in", pytest.approx(si.get("tf") / 25.4, rel=0.01))
        assert result_of(us, name) == pytest.approx(result_of(si, name), rel=0.03) and not us.errors()


def test_validation_gives_the_papers_scatter(built, calc):
    """The paper's own values give 0.922 and 0.991; the differences come from one eps_co for all the tests."""
    with calc.open(built["validation"]) as book:
        book.recalculate()
        assert column_of(book, "agreement_count") == [133, 44, 177]
        assert column_of(book, "agreement_paper_mean")[:2] == pytest.approx([0.922, 0.991], abs=1e-3)
        assert column_of(book, "agreement_mean")[:2] == pytest.approx([0.925, 1.0025], abs=5e-4)
        assert column_of(book, "agreement_cv")[:2] == pytest.approx([0.132, 0.119], abs=5e-4)
        piers = compare_piers()
        assert column_of(book, "pier_ours") == pytest.approx([pier.load.ours for pier in piers])
        assert book.get("mean_error") == pytest.approx(100 * mean_errors(piers)[0])


def test_the_self_test_passes_only_where_it_ran_and_was_right(built, calc, calc_without_addin):
    shown = {value for (sheet, *_), value in stored(built["validation"]).items() if sheet == "Self-test"}
    assert set(CATALOGUE) | {"NOT RUN"} <= shown and "ok" not in shown
    with calc_without_addin.open(built["validation"]) as book:
        assert book.get("self_test") == "FAIL" and "not linked" in book.get("self_test_reason")
        assert set(column_of(book, "test_results")) == {"WRONG"}
    with calc.open(built["validation"]) as book:
        assert book.get("self_test") == "PASS"
        with changed(book, example_1=[["fco", 34.001]]):
            assert book.get("self_test") == "FAIL"
        with changed(book, test_paper=[[15.5]]):
            assert book.get("self_test") == "FAIL" and book.get("self_test_reason").startswith("1 of")
        assert book.get("self_test") == "PASS"
