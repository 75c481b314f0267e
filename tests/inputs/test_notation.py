"""Notation as on drawings. Expected values are the same column typed as plain fields; US bars follow ASTM A615."""

import pytest
from pytest import approx

from tests.inputs.reading import like, one, pairs, refused
from tests.inputs.verdicts import both_forms, first, schedule, stopped, utilisation
from xlconfine import call
from xlconfine.inputs import notation

LOADS = {"N": 2000.0, "M": 100.0}
BARS = ("bar_dia", "bars_b", "bars_h")


def same(drawn, plain, without=(), plain_without=()):
    expected = utilisation(schedule(LOADS | plain, without=plain_without))
    assert isinstance(expected, float), expected
    for grid in both_forms(LOADS | drawn, without):
        assert utilisation(grid) == approx(expected, rel=1e-9)
    return True


@pytest.mark.parametrize(
    ("text", "total", "diameter"),
    [("8T20", 8, 20), ("8-#8", 8, 25.4), ("4Ø16", 4, 16), ("8H25", 8, 25), ("12 φ 14", 12, 14), ("(8) #9", 8, 28.65),
     ("8-20M", 8, 19.5), ("6HA14", 6, 14), ("8 No. 8", 8, 25.4), ("8 nos 20 dia", 8, 20), ("8-Y16", 8, 16),
     ("10N24", 10, 24), ("8-D22", 8, 22), ("8 – 20mm Ø", 8, 20), ("4⌀12,5", 4, 12.5), ("12#11", 12, 35.81)],
)  # fmt: skip
def test_bars(text, total, diameter):
    bars = notation.read_bars(text)
    assert (bars.total, bars.bar.diameter) == (total, approx(diameter, abs=0.01))


@pytest.mark.parametrize(
    "text", ["4T25+4T20", "8-#12", "820M", "820 mm", "8x20", "T20", "8T20@150", "8T", "2x4T20", 8.0]
)
def test_what_is_not_one_set_of_bars(text):
    assert notation.read_bars(text) is None


@pytest.mark.parametrize(
    ("text", "diameter", "spacing"),
    [("T8@150", 8, 150), ('#4 @ 12"', 12.7, 304.8), ("Ø8/15 cm", 8, 150), ("R6-200", 6, 200), ("10@100", 10, 100),
     ("H10 @ 125 c/c", 10, 125), ("#3 ties at 1'-0\" o.c.", 9.525, 304.8), ("10M@300", 11.3, 300)],
)  # fmt: skip
@pytest.mark.parametrize("label", ["Links", "Staffe", "箍筋", "Shear reinforcement", "tie_spacing", "tie_dia"])
def test_ties(label, text, diameter, spacing):
    assert one([*pairs(tie_fy=420.0), [label, text]]) == like(tie_fy=420, tie_dia=diameter, tie_spacing=spacing)


@pytest.mark.parametrize(
    ("text", "millimetres"),
    [("1'-6\"", 457.2), ("1' 6\"", 457.2), ("1'6\"", 457.2), ("2'", 609.6), ("1’-6 1/2”", 469.9), ("1′-6″", 457.2),
     ("1 ft 6 in", 457.2), ('9"', 228.6), ("1.5 ft", 457.2), ("2 ft", 609.6)],
)  # fmt: skip
def test_feet_and_inches(text, millimetres):
    assert one(pairs(b=text)) == like(b=millimetres)


@pytest.mark.parametrize(
    ("label", "text"),
    [("Size", "400x300"), ("Section", "400 × 300"), ("Sezione [cm]", "40x30"), ("Querschnitt", "40/30 cm"),
     ("b x h", "400*300"), ("h x b", "300X400"), ("截面", "400×300"), ("Сечение", "400х300"),
     ("Column size", "C400x300"), ("Kesit", "0.4 m x 0.3 m"), ("b/h", "400/300")],
)  # fmt: skip
def test_a_section_gives_both_sides(label, text):
    assert same({label: text}, dict(h=300.0), without=("b", "h"))


@pytest.mark.parametrize("text", ["400x250", "250x400", "40x25"])
def test_a_side_that_is_given_tells_the_other(text):
    assert same({"Section": text}, dict(h=250.0), without=["h"])


@pytest.mark.parametrize("text", ["Ø500", "D500", "500 dia", "Ø 50 cm"])
def test_a_round_section(text):
    rectangle = ("b", "h", "corner_radius", "bars_b", "bars_h")
    assert same({"Size": text, "Rebar": "8T20"}, dict(D=500.0, bars=8.0), (*rectangle, "bar_dia"), rectangle)


@pytest.mark.parametrize(
    ("drawn", "without"),
    [({"Main bars": "8T20"}, BARS), ({"bars": "8Ø20"}, BARS), ({"bar_dia": "8H20"}, BARS[1:]), ({"bar_dia": "T20"}, ()),
     ({"Armatura": "8φ20"}, ("bar_dia", "bars_h")), ({"Bar size": "H20"}, ["bar_dia"]), ({"Reinforcement": "8T20"}, ()),
     ({"bars_b": "3T20", "bars_h": "3T20"}, ["bar_dia"]), ({"fco": "C25/30"}, ()), ({"Links": "T8@150"}, ["tie_dia"])],
)  # fmt: skip
def test_a_drawing_and_plain_fields_give_one_result(drawn, without):
    assert same(drawn, {}, without)


def test_a_us_column_as_its_drawing_has_it():
    rectangle = ("b", "h", "corner_radius", "bars_b", "bars_h")
    wrap = dict(units="US", cover=1.5, fy=60.0, tf=0.013, Ef=33000.0, N=900.0)
    drawn = wrap | {"D": "2'-0\"", "fco": "4000 psi", "Vertical bars": "8-#8", "Hoops": "#4 @ 12"}
    plain = wrap | dict(D=24.0, fco=4.0, bars=8.0, bar_dia=1.0, tie_dia=0.5, tie_spacing=12.0)
    assert same(drawn, plain, (*rectangle, "bar_dia", "tie_dia"), rectangle)


@pytest.mark.parametrize(
    ("drawn", "without", "words"),
    [
        ({"h": 300.0, "Main bars": "8T20"}, BARS, "each face"),
        ({"Main bars": "10T20"}, BARS, "each face"),
        ({"Main bars": "4T25+4T20"}, BARS, "one size"),
        ({"Main bars": "8T16"}, (), "disagrees with bar_dia"),
        ({"Main bars": "4T20"}, (), "disagrees with bars_b"),
        ({"Section": "400x250"}, (), "disagrees with b and h"),
        ({"Section": "Ø400"}, (), "shape"),
        ({"Section": "40x40"}, ("b", "h"), "small for mm"),
        ({"Section": "COL 400x250 C30"}, ["h"], "not a size"),
        ({"Description": "blade, 400x250"}, ["h"], "makes a square"),
        ({"Poikkileikkaus": "400x250"}, ["h"], "makes a square"),
        ({"name": "C400x250"}, ["h"], "makes a square"),
        ({"Links": "Ø8/20"}, (), "small for mm"),
        ({"Links": "#8@150"}, ["tie_dia"], "US #8 or 8 mm"),
        ({"fco": "C30"}, (), "cube"),
        ({"fco": "M25"}, (), "cube"),
        ({"fco": "C25/50"}, (), "not a number"),
        ({"Rck": 30.0}, ["fco"], "cube"),
        ({"Concrete": "C25/30"}, ["fco"], "characteristic"),
    ],
)
def test_what_is_not_plain_is_asked(drawn, without, words):
    for grid in both_forms(LOADS | drawn, without):
        assert stopped(grid, words)


def test_what_was_assumed_is_said():
    grid = schedule(LOADS | {"Main bars": "8T20", "fco": "C25/30"}, without=BARS)
    status = call("XC_CHECK", grid)[0][0]
    assert "8T20 is taken as 3 bars on each face" in status
    assert "characteristic 25 MPa" in status


def test_a_class_gives_fck():
    assert one(pairs(fco=None, Concrete="C30/37")) == like(fco=None, fck=30)
    assert one(pairs(fck="C 30/37")) == like(fck=30)


def test_a_cell_that_is_not_plain_stops_only_its_own_verdict():
    grid = schedule(*(LOADS | {"Main bars": text} for text in ("8T16", "8T20")))
    (bad,), (good,) = call("XC_UTILISATION", grid)
    assert refused(bad, "disagrees")
    assert good == utilisation(schedule(LOADS))
    assert first(call("XC_FCC", grid)) == first(call("XC_FCC", schedule(LOADS)))


def test_other_members_and_passing_mentions_are_remarks():
    assert same({"Beam size": "B1", "Starter bars": "4T16", "Section": "A-A", "Concrete": "C30"}, {})
    assert one([*pairs(), ["Links", "T8@150"]]) == like(tie_dia=8)


def test_bars_in_fractions_of_an_inch():
    assert notation.read_bars('8Ø3/4"') == (8, (pytest.approx(19.05), None))
    assert notation.read_bar('Ø1 3/8"').diameter == pytest.approx(34.925)
    assert notation.read_ties('Ø3/8"@15 cm') == ((pytest.approx(9.525), None), "15 cm")
    assert notation.read_ties('Ø3/8"') is None  # and not 3 mm at 8 inches
