"""Which check and which case govern. Each load is a share of a resistance that is worked by hand."""

import pytest
from pytest import approx

from tests.checks.by_hand import (
    ALONG_B,
    ALONG_H,
    COLUMN,
    IN_TENSION,
    NRD,
    WRAP,
    assessed,
    case,
    context,
    steps_of,
    warns,
)
from tests.seismic.columns import GUIDE, SQUARE
from xlconfine.checks.assessment import worst
from xlconfine.checks.result import ratio
from xlconfine.errors import InputError
from xlconfine.remarks import Code, Severity

MIXED = (
    case("light", N=0.2 * NRD),
    case("sheared", N=0, Vy=0.9 * ALONG_H),
    case("pulled", N=-0.5 * IN_TENSION),
    case("heavy", N=0.7 * NRD),
    case("sideways", N=0, Vx=-0.6 * ALONG_B, Vy=0.1 * ALONG_H),
    case("nothing", N=0),
)


def test_each_case_has_its_own_worst_check_whatever_the_others_give():
    found = assessed(COLUMN, *MIXED)
    checks = ["axial load", "shear along h", "axial tension", "axial load", "shear along b", "axial load"]
    assert [(one.number, one.case, one.check) for one in found.worst_by_case] == list(
        zip(range(6), MIXED, checks, strict=True)
    )
    assert found.case_utilisations.tolist() == approx([0.2, 0.9, 0.5, 0.7, 0.6, 0])
    assert (found.utilisation, found.governing.case.name) == (approx(0.9), "sheared")
    of_one = found.results_of_case(4)
    assert {one.check: one.utilisation for one in of_one} == approx(
        {"axial load": 0, "shear along h": 0.1, "shear along b": 0.6}
    )
    assert worst(of_one).check == "shear along b"


def test_the_steps_of_a_result_are_those_of_its_own_case():
    found = assessed(COLUMN, *MIXED)
    steps = {step.symbol: step.value for step in steps_of(found, found.worst_by_case[4])}
    assert (steps["VRd_b"], steps["utilisation_V_b"]) == approx((1e3 * ALONG_B, 0.6))


def test_of_cases_that_are_used_equally_the_first_governs():
    cases = case("A", N=100), case("B", N=0.8 * NRD, Vy=1), case("C", N=0.8 * NRD)
    assert assessed(COLUMN, *cases).governing.case.name == "B"


def test_a_load_at_the_resistance_passes_and_a_millionth_more_fails():
    assert [assessed(COLUMN, case(N=share * NRD)).verdict for share in (1, 1 + 1e-6)] == ["PASS", "FAIL"]


def test_a_case_that_just_fails_is_not_passed_over_for_one_that_just_passes():
    found = assessed(COLUMN, case("in", N=(1 + 0.8e-9) * NRD), case("out", N=(1 + 1.2e-9) * NRD))
    assert (found.governing.case.name, found.governing.verdict) == ("out", "FAIL")


def test_any_demand_fails_a_resistance_of_nothing_and_no_demand_passes_it():
    assert ratio(0.0, 0.0) == 0 and 1 < ratio(0.01, 0.0) < float("inf")
    assert ratio(0.003, 0.012) == approx(0.25)  # a rotation is this small


def test_a_warning_from_a_case_that_does_not_govern_is_kept():
    governing, both_ways = case(N=0.95 * NRD), case(N=0, Vx=0.6 * ALONG_B, Vy=0.6 * ALONG_H)
    assert warns(assessed(COLUMN, governing, both_ways).warnings, "both directions")


def test_the_reason_why_the_wrap_gets_no_credit_is_the_first_warning():
    found = assessed(COLUMN | WRAP | dict(corner_radius=5), case(N=0, Vx=0.6 * ALONG_B, Vy=0.7 * ALONG_H))
    assert found.warnings[0].code is Code.NO_CREDIT and found.warnings[-1].code is not Code.NO_CREDIT
    assert {remark.severity for remark in found.warnings} == {Severity.WARNING}


def test_what_was_not_checked_has_its_code():
    assert assessed(COLUMN, case(N=100)).scope.code is Code.NOT_CHECKED


def test_there_is_no_verdict_without_a_load_case():
    with pytest.raises(InputError, match="no load cases"):
        assessed(COLUMN)


def test_a_column_with_no_wrap_has_no_plies():
    assert context(COLUMN).plies == 0


def seismic_results(column, *cases):
    found = assessed(column, *cases, guide=GUIDE)
    return [
        {one.check: (one.clause, approx(one.demand), approx(one.utilisation), one.remarks) for one in results}
        for results in map(found.results_of_case, range(len(cases)))
    ]


def test_cases_at_several_limit_states_have_the_results_that_each_has_alone():
    cases = [case(N=800, rotation=0.01, shear_span=1500, limit_state=state) for state in ("NC", "DL", "SD")]
    assert seismic_results(SQUARE, *cases) == [seismic_results(SQUARE, one)[0] for one in cases]


def test_cases_that_are_worst_in_opposite_senses_have_the_results_that_each_has_alone():
    column = dict(b=300, h=500, fco=20, fy=400, bar_dia=20, cover=30, tie_dia=8, tie_spacing=150, tie_fy=400)
    column |= dict(bar_depths="50; 450", bar_areas="600; 1800")
    cases = [case(N=N, Mx=60, Vy=40, rotation=0.01, limit_state="SD") for N in (50, 400, 1000, 1600, 2000)]
    assert seismic_results(column, *cases) == [seismic_results(column, one)[0] for one in cases]


def test_one_compression_among_tensions_leaves_them_tensions():
    found = assessed(COLUMN, case(N=0.1 * NRD), case(N=-0.5 * IN_TENSION), case(N=-1.2 * IN_TENSION))
    assert found.case_utilisations.tolist() == approx([0.1, 0.5, 1.2])


@pytest.mark.parametrize("changes", [{}, dict(length=6000)], ids=["short", "slender"])
def test_a_case_that_does_not_govern_is_worked_as_exactly_as_it_is_alone(changes):
    cases = [case(N=N, Mx=Mx, My=My) for N, Mx, My in ((100, 0, 0), (200, 37, 23), (400, 150, 60), (50, 11, 29))]
    alone = [assessed(COLUMN | changes, one).utilisation for one in cases]
    assert assessed(COLUMN | changes, *cases).case_utilisations.tolist() == approx(alone, rel=1e-6)


def test_a_tension_and_a_compression_have_the_results_that_each_has_alone():
    cases = [case(N=N, rotation=0.01, shear_span=1500, limit_state="SD") for N in (-100, 1200)]
    assert seismic_results(SQUARE, *cases) == [seismic_results(SQUARE, one)[0] for one in cases]
