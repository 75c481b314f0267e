"""Which assumptions a PASS hangs on. Each load is a share of the squash load, so each ratio is a product by hand."""

import pytest
from pytest import approx

from tests.checks.by_hand import ALONG_H, COLUMN, NRD, WRAP, case, context, results, verdict
from xlconfine.checks.assumptions import Assumption, Critical, LoadChange, ratio_text, verdict_words, worst_of
from xlconfine.checks.ply_basis import assumptions_on_plies
from xlconfine.errors import InputError
from xlconfine.remarks import TO_CONFIRM, Code, Severity


def times(factor, name, fields=("N",), load_change=LoadChange.FACTORS, **others):
    def vary(column, cases):
        return column, [one.scaled(factor, fields) for one in cases]

    return Assumption(name, f"at {factor} times", name, "Give it", vary, load_change=load_change, **others)


def unreadable(column, cases):
    raise InputError("a case cannot be read")


def critical(assumptions, *cases):
    found = verdict(COLUMN, *cases or [case(N=0.5 * NRD)], assumptions=assumptions).critical
    return [(one.assumption.field, one.utilisation and approx(one.utilisation)) for one in found]


def test_the_worst_comes_first_and_one_with_no_result_last():
    untried, unread = Assumption("a", "if not", "untried", ""), Assumption("b", "if not", "unread", "", unreadable)
    assumptions = [untried, times(2.2, "lesser"), times(1.9, "passes"), unread, times(3, "greater")]
    assert critical(assumptions) == [("greater", 1.5), ("lesser", 1.1), ("untried", None), ("unread", None)]


def test_those_on_the_loads_are_tried_together_unless_one_of_them_decides_alone():
    other = times(2.1, "other", load_change=None)
    assert critical([other, times(1.5, "a"), times(1.6, "b")]) == [("a and b", 1.2), ("other", 1.05)]
    assert critical([times(1.5, "a"), times(2.2, "b")]) == [("b", 1.1)]
    assert critical([times(1.5, "a"), times(1.6, "b", load_change=None)]) == []


def test_cases_are_added_before_they_are_factored():
    adds = Assumption(
        "a", "", "added", "", lambda column, cases: (column, [*cases, case(N=0.8 * NRD)]), None, LoadChange.ADDS_CASES
    )
    assert critical([times(1.5, "factored"), adds]) == [("added and factored", 1.2)]


def test_an_alternative_that_changes_the_column_is_tried_under_every_case():
    def vary(column, cases):
        return column.with_fields(fco=6.25), [*cases, case(N=1)]

    # A quarter of the strength has half the root, and so half the resistance in shear.
    assert critical([Assumption("a", "", "fco", "", vary)], case(N=0, Vy=0.6 * ALONG_H)) == [("fco", 1.2)]


def test_an_alternative_is_ruled_out_only_by_a_heavy_load_that_it_would_raise():
    shears = times(10, "units", ["Vy"], ruled_out_at=0.25)
    light, heavy = (case("sheared", N=0, Vy=share * ALONG_H) for share in (0.2, 0.3))
    assert critical([shears], light) == [("units", 2.0)]
    assert critical([shears], heavy) == []
    assert critical([shears], light, case("squashed", N=0.9 * NRD)) == [("units", 2.0)]


def test_an_alternative_with_no_result_is_not_ruled_out_since_nothing_shows_which_loads_it_raises():
    assumptions = [Assumption("a", "", "units", "", unreadable, ruled_out_at=0.25)]
    assert critical(assumptions, case(N=0.3 * NRD)) == [("units", None)]
    assert critical(assumptions, case(N=0.2 * NRD)) == [("units", None)]


def test_for_several_columns_the_greatest_ratio_is_the_one_shown():
    assumption = times(2, "a")
    remark = worst_of([Critical(assumption, ratio) for ratio in (None, 1.25, 1.75, 1.5)])
    assert (remark.code, remark.severity) == (Code.ASSUMPTION, Severity.CONFIRM) and "1.75" in remark.text


def test_a_ratio_that_fails_never_reads_as_one():
    assert list(map(ratio_text, (1.00001, 1.004, 1.01, 1.456))) == ["1.00001", "1.004", "1.01", "1.46"]


def test_a_pass_that_hangs_on_an_assumption_is_printed_so():
    assert TO_CONFIRM in verdict_words("PASS", True) and verdict_words("PASS", False) == "PASS"


@pytest.mark.parametrize(
    ("changes", "share_of_tf"),
    [
        (dict(tf=0.9), 1 / 3),
        (dict(tf=0.89), None),
        (dict(tf=1.0, Ef=200000), None),
        (dict(tf=2.7), 1 / 25.4),  # 621 kN/mm
        (dict(tf=3.0, Ef=200000), None),  # 600 kN/mm
        (dict(tf=1.0, ply_basis="fibre"), None),
        (dict(tf=1.0, jacket_fy=275), None),
        (dict(tf=1.0, plies=0), None),
        (dict(tf=1.0, Ef=None), None),
    ],
    ids=str,
)
def test_a_ply_is_doubted_where_it_is_as_thick_as_a_laminate_and_as_stiff_as_a_fibre(changes, share_of_tf):
    column = context({name: value for name, value in (COLUMN | WRAP | changes).items() if value is not None}).column
    tried = [one.vary(column, [])[0].wrap.tf / changes["tf"] for one in assumptions_on_plies(column)]
    assert tried == approx([share_of_tf] if share_of_tf else [])


@pytest.mark.parametrize(
    ("plausible", "beyond", "field"),
    [
        (WRAP | dict(tf=6), dict(tf=6.1), "tf"),
        (dict(fco=135), dict(fco=136), "fco"),
        (dict(length=60 * 300), dict(length=61 * 300), "length"),
        (dict(b=1000, h=1000, length=30000), dict(length=31000), "length"),  # past 30 m, at most 25 widths
        (dict(b=1600, h=1600, length=40000), dict(length=41000), "length"),
    ],
)
def test_a_value_that_no_column_has_gives_no_verdict(plausible, beyond, field):
    assert results(COLUMN | plausible, N=100)["axial load"].passes
    with pytest.raises(InputError, match=f"^{field} is"):
        results(COLUMN | plausible | beyond, N=100)


def test_a_heavy_load_rules_an_alternative_out_though_a_light_one_of_the_same_case_follows_it():
    cases = (case("U1", N=share * NRD) for share in (0.5, 0.01))
    assert critical([times(10, "units", ruled_out_at=0.25)], *cases) == []
