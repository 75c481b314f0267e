"""Blocks with labels down a column, as they stand on other people's sheets."""

import pytest

from tests.inputs.reading import like, one, pairs, refused

# Description, symbol, value and unit. The units are such that a block read without them is still plausible.
LINES = [
    ("Concrete strength", "fco", 34.0, "MPa"),
    ("Width", "b", 30.0, "cm"),
    ("Depth", "h", 25.0, "cm"),
    ("Thickness of one ply", "tf", 0.165, "mm"),
    ("Number of plies", "plies", 3.0, "-"),
    ("Stiffness of the sheet", "Ef", 230000.0, "MPa"),
    ("Strain at failure", "eps_l", 0.015, None),
    ("Axial load", "N", 1.2, "MN"),
]
EXPECTED = like(h=250, N=1.2e6)
ARRANGEMENTS = {
    "symbol value unit": lambda d, s, v, u: [s, v, u],
    "symbol unit value": lambda d, s, v, u: [s, u, v],
    "unit symbol value": lambda d, s, v, u: [u, s, v],
    "description first": lambda d, s, v, u: [d, s, v, u],
    "description second": lambda d, s, v, u: [s, d, v, u],
    "description last": lambda d, s, v, u: [s, v, u, d],
    "remark before unit": lambda d, s, v, u: [s, v, "from the drawings", u],
    "unit before symbol": lambda d, s, v, u: [d, u, s, v],
    "unit in description": lambda d, s, v, u: [f"{d} [{u}]" if u else d, s, v],
    "equals sign": lambda d, s, v, u: [d, s, "=", v, u],
    "equals in label": lambda d, s, v, u: [f"{s} =", v, u and f"[{u}]"],
    "gaps": lambda d, s, v, u: [None, d, None, None, s, "", v, None, u, None],
    "numbered lines": lambda d, s, v, u: [1.0, s, v, u],
}


@pytest.mark.parametrize("arrange", ARRANGEMENTS.values(), ids=ARRANGEMENTS)
def test_arrangements(arrange):
    rows = [arrange(*line) for line in LINES]
    assert one(rows) == EXPECTED
    heading = arrange("Description", "Symbol", "Value", "Unit")
    assert one([["Column C4, ground floor"], [], heading, ["GEOMETRY"], *rows[:3], [], *rows[3:]]) == EXPECTED


def test_a_word_may_be_merged_across_the_column_of_units():
    rows = [[symbol, unit, value] for _, symbol, value, unit in LINES]
    assert one([*rows, ["fibre", "glass", None]]) == one(rows) | dict(fibre="glass")
    assert one([*rows, ["fibre", "-", None]]) == EXPECTED


def test_a_whole_column_range():
    assert one([*[[None, None]] * 400, *pairs(), *[[None, None]] * 5000]) == like()


def test_the_symbol_outranks_its_description():
    rows = [["Concrete strength", "fck", 26.0], ["Width", "b", 300.0], ["Depth", "h", 150.0], ["Layers", "n", 3.0]]
    assert one(rows) == dict(fck=26, b=300, h=150, plies=3)


def test_a_description_serves_where_the_symbol_is_missing():
    assert one([*([None, *row] for row in pairs(plies=None)), ["Number of plies", None, 3.0]]) == like()


@pytest.mark.parametrize("unit", ["tons", "short ton", "kN/m", "x1000", "×10³", "x 10^3 kN", "10^3", "kNN", "кгс/м"])
def test_an_unknown_unit_is_not_passed_over(unit):
    assert refused(one([*([s, v, u] for _, s, v, u in LINES[:-1]), ["N", 120.0, unit]]), "not a unit of N")


def test_remarks_beside_values():
    remarks = ["from 3 cores", "measured", "as built", "per ply", "assumed", "data sheet", "see note 2"]
    assert one([[*row, remark] for row, remark in zip(pairs(), remarks, strict=True)]) == like()


def test_two_units_must_agree():
    assert refused(one([*pairs(b=None), ["b [mm]", 30.0, "cm"]]), "second unit")


@pytest.mark.parametrize(
    "rows",
    [
        [[label, value, value] for label, value in pairs()],
        [[label, "-", value, value] for label, value in pairs()],
        [[label, value, "-", value] for label, value in pairs()],
        [*pairs(plies=None), ["plies", None, 3.0]],
        [*pairs(plies=None), ["plies", None, "-", 3.0]],
    ],
)
def test_a_second_column_of_values_is_refused(rows):
    assert refused(one(rows), "second value")


def test_a_heading_tells_the_values_from_the_defaults():
    rows = [["Field", "Default", "Value", "Limit"], *([label, 1.0, value, 9.0] for label, value in pairs())]
    assert one(rows) == like()


@pytest.mark.parametrize(
    "stray",
    [
        [None, "plies = 3"],
        [None, "Units: US"],
        ["plies", 3.0],
        [None, None, "plies", 3.0],
        [None, "eps_co", 0.002, "-", None, "plies", 3.0],
    ],
)
def test_a_field_out_of_line_is_not_left_at_its_default(stray):
    assert refused(one([*([None, *row] for row in pairs(plies=None)), stray]), "stands beside the list of inputs")


def test_two_blocks_side_by_side():
    assert refused(
        one([["b", 300.0, "tie_dia", 80.0], ["h", 400.0, "cover", 30.0], ["fco", 30.0, "plies", 3.0]]), "beside"
    )


@pytest.mark.parametrize(
    ("line", "words"),
    [
        (["b", 300.0, "x", 150.0], "second value"),
        (["model", None, "mander"], "out of line"),
        (["units", None, "US"], "out of line"),
        (["h", 25.0, '"'], "inches or a ditto"),
        (["Loads, kip"], "speaks of kip"),
        (["Loads", "kip"], "speaks of kip"),
    ],
)
def test_lines_that_could_mislead(line, words):
    assert refused(one([["fco", 30.0, "MPa"], ["cover", 3.0, "cm"], line, ["N", 300.0]]), words)


def test_a_value_with_no_label():
    assert refused(one([*pairs(plies=None), [None, 3.0]]), "has no label")


def test_results_beside_the_block_are_not_its_units():
    rows = [[*row, None, None, None, None] for row in pairs()]
    rows[0][3:] = ["fcc", 6.1, "ksi"]
    assert one(rows) == like()


def test_a_note_about_units():
    assert refused(one([["All dimensions in cm"], *pairs(b=30.0, h=25.0)]), "speaks of cm", "'b' has no unit")
    assert one([["All dimensions in mm"], *pairs()]) == like()


def test_a_line_that_starts_with_a_hash_is_a_remark():
    assert one([*pairs(), ["# fco", 28.0], ["# storey height", 3000.0], ["# levels in m"]]) == like()


@pytest.mark.parametrize(
    ("grid", "words"),
    [([], "is empty"), ([[None, ""]], "is empty"), ([[1.0, 2.0]], "no labels"), ([["#REF!"]], "holds the error")],
)
def test_no_block_at_all(grid, words):
    assert refused(one(grid), words)


def test_a_block_has_a_greatest_height():
    assert refused(one([*pairs(), *[["note", "text"]] * 400]), "the limit is 300")
