"""The join, the row for each column, quantities and totals. Areas are worked by hand."""

import random
from math import pi

import pytest

from tests.building.tables import CODE, SQUARE, alone, building, design, grid, schedule
from xlconfine import call
from xlconfine.building.totals import totals_by
from xlconfine.errors import InputError

MEASURED = SQUARE | dict(wrap_height=3000, overlap=150)
HOOP = 4 * 340 + 2 * pi * 30 + 150  # four flats, four quarter circles and the lap
LIGHT, HEAVY, HOPELESS = 1500, 2850, 40000  # kN: for no plies, three, and none


def verdicts(columns, loads):
    return [(row["name"], row["storey"], row["verdict"]) for row in design(columns, loads)]


def test_the_header():
    assert call("XC_DESIGN", schedule(dict(N=900)), None, CODE)[0] == [
        *("name", "storey", "case", "check", "utilisation before", "utilisation", "plies", "plies needed"),
        *("FRP area [m2]", "verdict", "status"),
    ]


@pytest.mark.parametrize("title", ["storey", "Story", "Level"])
def test_name_and_storey_are_the_key(title):
    columns = schedule(*({"name": name, title: storey} for name, storey in (("C1", 1), ("C1", 2), (7, "L 1"))))
    loads = "name,storey,N\n7,l1,900\nc1,2,9000\nC1,1,900"
    assert verdicts(columns, loads) == [("C1", "1", "PASS"), ("C1", "2", "FAIL"), ("7", "L 1", "PASS")]


def test_nothing_is_dropped_from_either_table():
    columns = schedule(dict(name="A"), dict(name="B"))
    columns.insert(2, [""] * len(columns[0]))
    _, *rows = call("XC_DESIGN", columns, grid("name,N\nZ,900\nA,900\nZ,800"), CODE)
    assert [(row[0], row[-2]) for row in rows] == [("A", "PASS"), ("", ""), ("B", "ERROR"), ("Z", "ERROR")]
    assert "has no row for B" in rows[2][-1] and "no row in the schedule" in rows[3][-1]
    assert all(cell.startswith("#VALUE!") for row in rows[2:] for cell in row[4:9])


def test_a_row_with_no_storey_takes_the_storeys_that_no_other_row_claims():
    columns = schedule(dict(name="C1"), dict(name="C1", storey="L1"))
    general, own = design(columns, "name,storey,N\nC1,L1,9000\nC1,L2,900\nC1,L3,1200")
    assert (general["utilisation"], own["verdict"]) == (pytest.approx(alone(N=1200)), "FAIL")
    assert "takes the loads of L2, L3" in general["status"]


def test_loads_that_could_be_on_either_of_two_columns_give_no_verdict():
    columns = schedule(dict(name="C1", storey="L1"), dict(name="C1", storey="L2"))
    assert [row[2] for row in verdicts(columns, "name,storey,N\nC1,L1,900\nC1,L2,900\nC1,,9000")] == ["ERROR"] * 2
    with pytest.raises(InputError, match="which column"):
        design(columns, "N\n900")
    (twice,) = design(schedule(dict(name="C1"), dict(name="C1", fco=30)), "name,N\nC1,900")
    assert "rows 2, 3 describe C1 differently" in twice["status"]


def test_a_load_in_the_column_s_own_row_is_a_case_too():
    first, second = design(schedule(dict(name="A", N=9000), dict(name="B", N=900)), "name,case,N\nA,U1,900")
    assert (first["case"], first["verdict"], second["verdict"]) == ("own load", "FAIL", "PASS")
    assert "only its own load is checked" in second["status"]


def test_rows_that_repeat_a_column_are_its_cases_and_it_is_counted_once():
    rows = [MEASURED | dict(name="A", case=case, N=N) for case, N in (("U1", LIGHT), ("U2", HEAVY))]
    (row,) = design(schedule(*rows))
    assert (row["case"], row["frp_area"]) == ("U2", pytest.approx(3 * HOOP * 3e-3))
    assert len(call("XC_DESIGN", schedule(*rows), None, CODE)) == 3
    (broken,) = design(schedule(rows[0], rows[1] | dict(N="2,85O")))
    assert broken["verdict"] == "ERROR" and "row 3: N is" in broken["status"]


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.slow
def test_a_column_s_row_is_the_worst_of_its_loads_checked_one_by_one(seed):
    draw = random.Random(seed)
    loads = [dict(N=draw.randrange(800, 2700), M=draw.randrange(-70, 70), My=draw.randrange(40)) for _ in range(5)]
    table = "case,N,M,My\n" + "\n".join(f"U{n},{one['N']},{one['M']},{one['My']}" for n, one in enumerate(loads))
    (row,) = design(schedule(SQUARE), table)

    def each(plies):
        return [alone(**SQUARE, **load, plies=plies) for load in loads]

    assert (row["utilisation_before"], row["utilisation"]) == pytest.approx((max(each(0)), max(each(2))))
    assert row["case"] == f"U{each(2).index(max(each(2)))}"
    assert row["plies_needed"] == next(plies for plies in range(20) if max(each(plies)) <= 1)


def test_columns_that_are_alike_do_not_share_their_loads():
    columns = schedule(*(SQUARE | dict(name=name, length=5000) for name in "AB"))
    rows = design(columns, "name,N,M\nA,1500,60\nB,2000,20")
    expected = [alone(**SQUARE, length=5000, N=N, M=M) for N, M in ((1500, 60), (2000, 20))]
    assert [row["utilisation"] for row in rows] == pytest.approx(expected)


@pytest.mark.parametrize(
    ("changes", "per_ply"),
    [
        ({}, HOOP * 3000),
        (dict(overlap=None), (HOOP - 150) * 3000),
        (dict(wrap_height=None, length=2000), HOOP * 2000),
        (dict(length=2000, wrap_height=2200), HOOP * 2200),
        (dict(b=None, h=None, corner_radius=None, bars_b=None, bars_h=None, D=420, bars=8), (pi * 420 + 150) * 3000),
        (dict(model="cnr-dt200", strip_width=150, strip_pitch=200), HOOP * 16 * 150),  # 2850/200 needs 15 gaps
    ],
)
def test_the_area_is_that_of_the_plies_needed(changes, per_ply):
    columns = schedule(MEASURED | dict(N=3600 if "model" in changes else 2600, model=CODE) | changes)
    row = call("XC_DESIGN", columns)[1]
    assert row[7] > 0 and row[8] == pytest.approx(row[7] * per_ply / 1e6)


def test_only_a_length_switches_slenderness_on():
    wrapped, tall = (design(schedule(SQUARE | {name: 9000, "N": 2000}))[0] for name in ("wrap_height", "length"))
    assert (wrapped["verdict"], tall["verdict"]) == ("PASS", "FAIL")
    assert "not checked: slenderness" in wrapped["status"] and "ignores wrap_height" not in wrapped["status"]


def totals(*loads, **changes):
    columns = schedule(*(MEASURED | changes | dict(name=f"C{n}", N=N) for n, N in enumerate(loads)))
    return call("XC_DESIGN", columns, None, CODE), {
        item: rest for item, *rest in call("XC_TOTALS", columns, None, CODE)
    }


def test_totals():
    _, found = totals(LIGHT, HEAVY, HEAVY)
    assert [found[item][0] for item in ("verdict", "columns", "failing", "to wrap", "most plies needed")] == [
        "FAIL",
        3,
        2,
        2,
        3,
    ]
    assert found["FRP area [m2]"] == [pytest.approx(6 * HOOP * 3e-3), ""]


def test_a_column_that_no_wrap_can_save_cannot_be_summed_over():
    table, found = totals(HEAVY, HOPELESS)
    assert table[2][7].startswith("#NUM! no number of plies") and table[2][8].startswith("#NUM!")
    assert table[2][9] == "FAIL"
    assert found["most plies needed"][0].startswith("#NUM! incomplete") and found["FRP area [m2]"][0].startswith(
        "#NUM!"
    )
    assert found["FRP area [m2]"][1] == "15.3 m2, incomplete: it leaves out 1 column that no number of plies can save"


def test_an_unknown_height_leaves_the_area_blank_and_the_total_incomplete():
    table, found = totals(LIGHT, HEAVY, wrap_height=None)
    assert [row[8] for row in table[1:]] == [0, ""]
    assert found["most plies needed"][0] == 3 and "no wrap_height or length" in found["FRP area [m2]"][0]


def test_a_storey_s_total_is_complete_or_not_by_itself():
    columns = schedule(
        *(MEASURED | dict(name="C1", storey=storey, N=N) for storey, N in (("L1", HOPELESS), ("L2", HEAVY)))
    )
    found = totals_by(building(columns).outcomes, lambda outcome: outcome.member.member_id.storey)
    assert [bool(one.shortfall) for one in found.values()] == [True, False]


def test_what_concerns_the_whole_table_is_said_once():
    columns = schedule(*(SQUARE | dict(name=name, wrap_height=3000, price=7) for name in "ABC"))
    statuses = [
        row["status"] for row in design(columns, f"compression,negative\nname,N\nA,-900\nB,-{HEAVY}\nC,-{HEAVY}")
    ]
    for words in ("compression negative", "overlap is empty", "'price' is not a field"):
        assert [words in status for status in statuses] == [True, False, False]
    assert all("not checked: slenderness" in status for status in statuses)
    assert call("XC_DESIGN", schedule(dict(N=900), dict(N=900))).startswith("#VALUE! code is empty")
