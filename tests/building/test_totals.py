"""What a building counts, and what each column's row says. Loads are shares of a squash load that is worked by hand."""

from math import pi

import pytest
from pytest import approx

from tests.building.tables import CODE, SQUARE, building, grid, schedule
from xlconfine.building import pipeline
from xlconfine.building.building import check_building, check_in_full
from xlconfine.building.members import members_of
from xlconfine.building.quantities import FrpSheet, covered_height, perimeter
from xlconfine.errors import InputError
from xlconfine.functions.model_choice import named_model
from xlconfine.inputs.loads.sources import read_load_range
from xlconfine.inputs.reading import read_schedule
from xlconfine.member.column import Column
from xlconfine.remarks import TO_CONFIRM, Code, Severity

BARS = 8 * pi * 20**2 / 4
NRD, IN_TENSION = 0.8 * 0.65 * (0.85 * 25 * (400**2 - BARS) + 420 * BARS) / 1e3, 0.9 * 420 * BARS / 1e3
BARE = SQUARE | dict(plies=0, wrap_height=3000, overlap=150)
NO_WRAP = dict.fromkeys(["tf", "plies", "Ef", "eps_fu", "fibre", "exposure"])
# The changes to each kind of column, and its load as a share of the squash load.
KINDS = {
    "sound": ({}, 0.5),
    "weak": ({}, 1.02),
    "hopeless": ({}, 20),
    "undescribed": (NO_WRAP, 1.02),
    "unmeasured": (dict(wrap_height=None), 1.02),
    "unread": (dict(fco="n/a?"), 0.5),
}


def tables(kinds):
    """Each column has the name of its kind and its place. A 'stray' has a load and no column."""
    names = {f"{kind}{at}": KINDS.get(kind) for at, kind in enumerate(kinds)}
    columns = schedule(*(BARE | kind[0] | dict(name=name) for name, kind in names.items() if kind))
    return columns, "name,N [kN]\n" + "\n".join(f"{name},{(kind or [1])[-1] * NRD}" for name, kind in names.items())


def members(columns, loads=None, **options):
    reading = read_schedule(columns)
    return members_of(reading, loads and read_load_range(grid(loads), reading), named_model(CODE), **options)


def has(remarks, word):
    return any(word in remark.text for remark in remarks)


def test_each_column_is_counted_once_under_what_was_found_for_it():
    counts = dict(sound=7, weak=1, hopeless=2, undescribed=3, unmeasured=4, unread=5, stray=6)
    found = building(*tables([kind for kind, count in counts.items() for _ in range(count)])).totals
    assert (found.columns, found.passing, found.failing, found.errors, found.unmatched) == (22, 7, 10, 5, 6)
    assert (found.to_wrap, found.beyond_any_wrap, found.undescribed, found.unmeasured) == (5, 2, 3, 4)


@pytest.mark.parametrize(
    ("kind", "verdict", "are_plies_complete", "is_area_complete"),
    [
        ("sound", "PASS", True, True),
        ("weak", "FAIL", True, True),
        ("unmeasured", "FAIL", True, False),
        ("hopeless", "FAIL", False, False),
        ("undescribed", "FAIL", False, False),
        ("unread", "ERROR", False, False),
        ("stray", "ERROR", False, False),
    ],
)
def test_one_column_decides_the_verdict_and_whether_the_totals_are_complete(
    kind, verdict, are_plies_complete, is_area_complete
):
    view = building(*tables(["sound", kind]))
    found = view.totals
    assert (found.verdict, found.verdict_in_words) == (verdict, verdict)
    assert (found.are_plies_complete, not found.shortfall) == (are_plies_complete, is_area_complete)
    assert has(view.building.remarks, "wrap_height") == (kind == "unmeasured")
    assert not has(view.building.remarks, "overlap")


def test_with_no_count_of_plies_the_most_needed_is_none():
    assert building(*tables(["hopeless"])).totals.most_plies == 0


def test_a_building_s_pass_is_to_confirm_if_one_column_s_is():
    columns = schedule(*(BARE | dict(name=name) for name in "AB"))
    doubtful = f"name,case,N [kN]\nA,D+L,{0.9 * NRD}\nB,U1,"  # it fails at 1.4 times that
    passing, failing = (building(columns, doubtful + str(share * NRD)).totals for share in (0.5, 1.1))
    assert (passing.to_confirm, failing.to_confirm) == (1, 1)
    assert TO_CONFIRM in passing.verdict_in_words and failing.verdict_in_words == "FAIL"


def test_only_a_pass_has_a_status_that_opens_with_ok():
    outcomes = building(*tables(["sound", "weak"])).outcomes
    for statuses in ([one.status([]) for one in outcomes], [one.findings.status([]) for one in outcomes]):
        assert [str(status).startswith("OK") for status in statuses] == [True, False]
        assert all(status.worst > Severity.WARNING for status in statuses)


@pytest.mark.parametrize(
    ("kind", "code", "word"), [("hopeless", Code.NO_WRAP_IS_ENOUGH, "axial load"), ("undescribed", Code.INPUT, "tf")]
)
def test_a_column_with_no_count_of_plies_is_warned_why(kind, code, word):
    (outcome,) = building(*tables([kind])).outcomes
    first = outcome.remarks[0]
    assert (first.severity, first.code) == (Severity.WARNING, code) and word in first.text
    names_what_governs = Code.GOVERNS in {remark.code for remark in outcome.findings.on_the_checks}
    assert names_what_governs == (kind == "undescribed")  # or else the warning has


@pytest.mark.parametrize(("changes", "is_said"), [(dict(plies=None), True), (dict(plies=1), False), (NO_WRAP, False)])
def test_a_count_of_plies_that_was_not_given_is_said_to_be_taken(changes, is_said):
    (outcome,) = building(schedule(BARE | changes | {"N [kN]": 900})).outcomes
    assert has(outcome.remarks, "plies is empty") == is_said


def test_a_column_s_remarks_say_that_only_braced_columns_are_checked():
    (outcome,) = building(schedule(BARE | {"N [kN]": 900, "M [kNm]": 100, "length": 2000})).outcomes
    assert has(outcome.remarks, "braced")


def test_each_case_has_its_own_check_and_utilisations():
    """Four plies help in compression, and not in tension."""
    loads = f"case,N [kN]\nU1,{0.9 * NRD}\nU2,{-0.4 * IN_TENSION}\nU3,{0.3 * NRD}"
    found = building(schedule(BARE | dict(plies=4)), loads).outcomes[0].findings
    assert found.case_checks == ["axial load", "axial tension", "axial load"]
    assert found.case_utilisations_before.tolist() == approx([0.9, 0.4, 0.3])
    heavy, pulled, light = found.case_utilisations.tolist()
    assert (pulled, heavy / light) == approx((0.4, 3)) and heavy < 0.9


def test_the_designs_for_a_report_line_up_with_their_columns():
    columns, loads = tables(["unread", "sound", "weak", "sound", "stray"])
    columns[4][columns[0].index("fy")] = None  # which only its check finds
    found = list(check_in_full(members(columns, loads)))
    assert [(one.member.member_id.name, one.verdict) for one, _ in found] == list(
        zip(
            ["unread0", "sound1", "weak2", "sound3", "stray4"], ["ERROR", "PASS", "FAIL", "ERROR", "ERROR"], strict=True
        )
    )
    assert [design and design.after.utilisation for _, design in found] == [None, approx(0.5), approx(1.02), None, None]
    assert "fy" in str(found[3][0].error)


def test_results_line_up_across_batches(monkeypatch):
    monkeypatch.setattr(pipeline, "BATCH_SIZE", 2 * pipeline.COLUMN_SIZE)
    shares, done = [0.5, 1.1, 0.7, 1.3, 0.9], []
    found = check_building(members(schedule(*(BARE | {"N [kN]": share * NRD} for share in shares))), done.append)
    assert [one.findings.governing.utilisation for one in found.outcomes] == approx(shares)
    assert done == [1, 2, 3, 4, 5]


def test_a_column_that_cannot_be_checked_does_not_rule_tonnes_out():
    columns = schedule(BARE | dict(name="A", fy=None), BARE | dict(name="B"))
    broken, light = building(columns, f"name,N\nA,{0.9 * NRD}\nB,{0.2 * NRD}").outcomes
    assert broken.verdict == "ERROR"
    assert [one.utilisation for one in light.critical] == approx([0.2 * 9.80665])


def test_rows_with_no_name_are_columns_of_their_own_even_if_alike():
    found = members(schedule(*(BARE | {"N [kN]": N} for N in (900, 800)))).members
    assert [(one.rows, one.line) for one in found] == [([0], 2), ([1], 3)]


def test_rows_of_one_name_that_differ_are_two_columns_each_with_its_own_loads_and_remarks():
    rows = [dict(Zone="A"), dict(fco=30, Zone="A"), dict(Zone="B")]
    first, second = members(schedule(*(BARE | {"name": "C1", "N [kN]": 900} | row for row in rows))).members
    assert (first.rows, second.rows, len(first.cases), len(second.cases)) == ([0, 2], [1], 2, 1)
    assert (has(first.remarks, "Zone"), has(second.remarks, "Zone")) == (True, False)


@pytest.mark.parametrize(
    ("heading", "cells", "is_warned"),
    [("Wing", ("A", "B"), True), ("Wing", ("A", "A"), False), ("Wing", ("A", None), False), ("Colour", "AB", False)],
)
def test_rows_that_are_merged_are_warned_of_if_they_differ_in_place(heading, cells, is_warned):
    (found,) = members(schedule(*(BARE | {"name": "C1", "N [kN]": 900, heading: cell} for cell in cells))).members
    assert has(found.remarks, "counted as one column") == is_warned


def test_a_skipped_row_is_counted_and_warned_of_only_if_it_has_a_load():
    rows = [{"name": name, "N [kN]": N} for name, N in (("A", 900), ("B", None), ("C", 900))]
    found = check_building(members(schedule(*(BARE | row for row in rows)), skipped={1, 2}))
    assert (len(found.outcomes), found.unjudged) == (1, 1) and has(found.remarks, "row 4 has a load")


def test_a_schedule_with_no_row_to_check_is_refused():
    with pytest.raises(InputError, match="no columns"):
        members(schedule(BARE | {"N [kN]": 900}), skipped={0})


def test_loads_that_have_no_column_take_the_units_of_the_schedule():
    us = dict(units="US", fco=4, b=16, h=16, corner_radius=1, cover=1.5, tie_dia=0.375, tie_spacing=6, tie_fy=60)
    us |= dict(bar_dia=1, fy=60, tf=0.013, Ef=33000, name="A")
    found = members(schedule(us), "name,N [kip]\nA,300\nZ,300").members
    assert [one.system for one in found] == ["US", "US"]


def test_areas_are_added_only_for_one_kind_of_frp():
    changes = [{}, {}, dict(tf=0.165), dict(Ef=240000), dict(fibre="aramid")]
    found = building(schedule(*(BARE | change | {"N [kN]": 900} for change in changes))).by_frp
    assert [one.columns for one in found.values()] == [2, 1, 1, 1]
    assert all(part in next(iter(found)) for part in ("carbon", "0.33 mm", "230000 MPa"))


def test_a_kind_of_frp_is_described_in_the_building_s_units():
    view = building(schedule(BARE | {"N [kN]": 900, "tf": "0.02 in", "Ef": "33000 ksi"}))

    described = FrpSheet.of(view.outcomes[0].member.column).described("US")
    assert "0.02 in" in described and "33000 ksi" in described


def test_a_rectangle_with_no_corner_radius_has_its_whole_perimeter():
    assert perimeter(Column.of(dict(b=300.0, h=500.0)).outline) == 1600


@pytest.mark.parametrize(
    ("height", "covered"), [(100, 100), (150, 150), (200, 200), (550, 450), (551, 551), (750, 600)]
)
def test_strips_are_whole_and_never_cover_more_than_the_height(height, covered):
    assert covered_height(height, (150, 200)) == covered


def test_a_question_on_a_row_stops_that_column_alone():
    rows = (BARE | {"N [kN]": 900, "type": word} for word in ("tension", "compression"))
    assert [one.error is None for one in members(schedule(*rows)).members] == [False, True]
