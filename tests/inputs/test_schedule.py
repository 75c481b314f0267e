"""Schedules with a header row, as they stand on other people's sheets."""

import datetime
import random

import pytest

from tests.inputs.reading import CLEAN, HEADER, ROW, like, one, read, refused, warnings
from xlconfine import call
from xlconfine.inputs.block import read_block
from xlconfine.inputs.grid import MOST_ROWS

IN_CM = [34.0, 30.0, 25.0, 0.165, 3.0, 230000.0, 0.015]  # still plausible if the unit were lost
UNITS = ["MPa", "cm", "cm", "mm", "-", "MPa", None]
WORDS = ["Concrete strength", "Width", "Depth", "Ply thickness", "Layers", "FRP modulus", "Hoop strain"]
WITH_UNITS = [f"{word} [{unit}]" if unit else word for word, unit in zip(WORDS, UNITS, strict=True)]
FOREIGN = ["Resistenza", "Base (cm)", "Altezza (cm)", "Spessore", "Strati", "Modulo", "Deformazione"]
HEADINGS = {
    "units below": [HEADER, UNITS],
    "units below a gap": [HEADER, [None] * 7, UNITS],
    "units above": [UNITS, HEADER],
    "descriptions above": [WORDS, HEADER, UNITS],
    "units in the descriptions": [WITH_UNITS, HEADER],
    "descriptions below": [HEADER, WITH_UNITS],
    "foreign descriptions": [FOREIGN, HEADER],
    "groups above": [["Concrete", "Section", None, "Wrap", None, None, None], HEADER, UNITS],
    "merged cells": [
        ["fco", "Section", None, "Wrap", "plies", None, None],
        [None, *HEADER[1:4], None, *HEADER[5:]],
        UNITS,
    ],
    "titles": [["Block B"], ["Job", 1234.0, None, "Rev", "B", None, "Date", "2024-05-01"], [], HEADER, UNITS],
    "far down": [*[[None] * 7] * 60, HEADER, UNITS],
}


@pytest.mark.parametrize("heading", HEADINGS.values(), ids=HEADINGS)
def test_headings(heading):
    assert read([*heading, IN_CM, IN_CM]) == [like(h=250)] * 2
    assert read_block([*heading, IN_CM]).line_of(0) == len(heading) + 1


@pytest.mark.parametrize(
    "note",
    [["All dimensions in cm"], ["SIZES ARE IN CM."], ["Units: kN, cm"], ["Units", "cm"], ["Schedule (inches)"],
     ["In US units"],
     ["Sections in cm, wrap in mm"], [None, "Section (cm)", None, "Wrap (mm)"], [None, "Section (cm)", None, "Wrap"]],
)  # fmt: skip
def test_a_note_about_units_is_not_passed_over(note):
    assert refused(read([note, HEADER, IN_CM]), "has no unit")
    assert refused(read([["name", *HEADER], ["C1", *IN_CM], [" ".join(filter(None, note))]]), "has no unit")


@pytest.mark.parametrize(
    "note",
    ["Dimensions in mm, levels in m", "Columns in M block (N)", "Bridge in Erie, PA", "# levels in m", "Units: kN, mm",
     "Loads in kips are on sheet 2", "Unit 4, built in 1974"],
)  # fmt: skip
def test_harmless_titles(note):
    assert one([[note], HEADER, ROW]) == like()


@pytest.mark.parametrize("above", [["eps_co", 0.003], ["eps_co", None, 0.003], ["model", "mander"]])
def test_a_field_above_the_header_is_refused(above):
    assert refused(read([above, HEADER, ROW]), "above the header row")


@pytest.mark.parametrize(
    "grid",
    [
        [HEADER, ROW, [], ["eps_co", 0.003]],
        [[*HEADER, None, None, None], [*ROW, None, "eps_co", 0.003]],
        [[None, None, *HEADER], ["eps_co", 0.003, *ROW]],
    ],
)
def test_a_field_below_or_beside_the_schedule_is_refused(grid):
    assert refused(read(grid), "'eps_co' stands outside the schedule")


@pytest.mark.parametrize("units", [[*[None] * 7, "tons"], [*UNITS, "1000 kN"], [*UNITS, "x10^3"]])
def test_an_unknown_unit_stops_every_row(units):
    assert refused(read([[*HEADER, "N"], units, [*IN_CM, 150.0]]), "not a unit of N")


def test_units_set_apart_from_the_header_are_not_passed_over():
    assert refused(read([UNITS, [], HEADER, IN_CM]), "speaks of cm")


def test_blank_rows_keep_their_place():
    grid = [HEADER, ROW, [None] * 7, ["", " "], ["---"] * 7, ["# first floor", "east"], HEADER, ROW, [None] * 7]
    assert read(grid) == [like(), *[None] * 5, like()]
    assert [row == [""] for row in call("XC_FCC", grid)] == [False, *[True] * 5, False]


def test_a_heading_printed_again_with_its_units():
    assert read([HEADER, UNITS, IN_CM, HEADER, UNITS, IN_CM]) == [like(h=250), None, None, like(h=250)]


@pytest.mark.parametrize(
    "second", [["fco", "h", "b", *HEADER[3:]], ["fco", "b [cm]", "h [cm]", *HEADER[3:]], UNITS, [*[None] * 8, *HEADER]]
)
def test_a_second_table_is_not_read_under_the_first_header(second):
    assert refused(read([HEADER, ROW, [], second, IN_CM]), "row 4 is a second header")


def test_a_totals_row_is_no_column():
    doubled = [2 * value for value in ROW]
    assert read([["name", *HEADER], ["C1", *ROW], ["C2", *ROW], ["Total", *doubled]]) == [like(), like(), None]


def test_a_name_alone_is_reported():
    assert refused(read([["name", *HEADER], ["C1", *ROW], ["C2"]])[1], "'C2' has no values")


def test_numbers_with_no_label_get_a_warning():
    assert "right of 'tf' have no label" in warnings([[*HEADER[:4], None, *HEADER[5:]], ROW])
    assert not warnings([[None, *HEADER], [1.0, *ROW]])


def test_columns_named_like_labels():
    assert (
        read([["name", *HEADER[:4]], *([name, *ROW[:4]] for name in "ABCDHMNPS")])
        == [dict(list(CLEAN.items())[:4])] * 9
    )


def test_our_results_beside_the_inputs_are_remarks():
    grid = [["name", *HEADER], ["C1", *ROW]]
    for function, arguments in (("XC_RESULT", ()), ("XC_RETROFIT", ("aci440-17",))):
        beside = [[*row, None, *more] for row, more in zip(grid, call(function, grid, *arguments), strict=True)]
        assert one(beside) == like()
        assert not warnings(beside)


def test_a_row_with_a_unit_in_every_cell_is_no_unit_row():
    assert one([["fco", "b", "eps_l"], ["30 MPa", "10.5 in", "1 %"]]) == pytest.approx(
        dict(fco=30, b=266.7, eps_l=0.01)
    )


def test_a_header_alone():
    assert refused(read([HEADER]), "no values")


def test_the_row_limit():
    assert refused(read([HEADER, *[ROW] * (MOST_ROWS + 1)]), "200,001 rows", "limit is 200,000")


JUNK = [None, "", "x", True, "#N/A", -1.0, 0.0, 1e300, "1,5", "30 cm", "-", datetime.date(2020, 1, 1), 25.0, "2 %"]


def test_a_row_reads_as_it_would_alone_in_either_form():
    rng = random.Random(2)
    rows = [
        [rng.choice(JUNK) if rng.random() < 0.1 else value * rng.choice([1, 2]) for value in ROW] for _ in range(400)
    ]
    together = read([HEADER, *rows])
    assert 100 < sum(isinstance(outcome, dict) for outcome in together) < 350
    for row, outcome in zip(rows, together, strict=True):
        assert outcome == one([HEADER, row]) == one([list(pair) for pair in zip(HEADER, row, strict=True)])


def test_no_range_of_any_cells_gives_an_internal_fault():
    rng = random.Random(3)
    cells = [
        *JUNK,
        *HEADER,
        *WITH_UNITS,
        *ROW,
        *UNITS,
        "name",
        "units",
        "US",
        "bar_depths",
        "Value",
        "=",
        "N",
        "# x",
        "()",
    ]
    for _ in range(3000):
        base = rng.choice(
            [[HEADER, UNITS, IN_CM], list(zip(WORDS, HEADER, IN_CM, UNITS, strict=True)), [[None] * 3] * 3]
        )
        grid = [[rng.choice(cells) if rng.random() < 0.2 else cell for cell in row] for row in base]
        if rng.random() < 0.3:
            grid.insert(rng.randint(0, len(grid)), rng.choices(cells, k=rng.randint(0, 9)))
        assert "internal fault" not in str(call("XC_RESULT", grid)), grid
