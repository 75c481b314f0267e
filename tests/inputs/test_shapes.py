"""What a table says of a section beside its fields. Expected values are the same column's, under plain labels."""

import pytest

from tests.inputs.verdicts import both_forms, doubted, schedule, stopped, utilisation

N = {"N [kN]": 2000.0}
SIDES, BARS = ["b", "h"], ["bar_dia", "bars_b", "bars_h"]


@pytest.mark.parametrize("text", ["L600x600", "T 600x600", "Hollow 600x600", "Box 600x600", "Oval 600x600"])
def test_two_sizes_do_not_make_another_shape_a_solid_rectangle(text):
    for grid in both_forms(N | {"Section": text}, without=SIDES):
        assert stopped(grid, text)


@pytest.mark.parametrize(
    ("label", "word"),
    [("Shape", "Circular"), ("Type", "round"), ("Sezione", "cava"), ("Shape", "L"), ("Section", "L-shaped")],
)
def test_a_shape_in_words_must_be_the_one_that_is_described(label, word):
    assert stopped(schedule(N | {label: word}), f"'{label}' says '{word}'")


@pytest.mark.parametrize(
    "words", [{"Shape": "square"}, {"Section": "C400x400"}, {"Type": "T"}, {"Section": "H"}, {"# Shape": "round"}]
)
def test_other_words_stop_nothing(words):
    assert utilisation(schedule(N | words)) == utilisation(schedule(N))


def test_words_that_agree_stop_nothing():
    circle, without = N | dict(D=600.0, Di=200.0, bars=8.0), [*SIDES, "bars_b", "bars_h", "corner_radius"]
    expected = utilisation(schedule(circle, without=without))
    assert isinstance(expected, float)
    assert utilisation(schedule(circle | {"Shape": "hollow circle"}, without=without)) == expected


@pytest.mark.parametrize(
    ("label", "right", "wrong"),
    [("Ag [mm2]", 160_000.0, 120_000.0), ("Perimeter [m]", 1.6, 1.3), ("Ag", "1600 cm2", 0.1)],
)
def test_an_area_or_a_perimeter_must_agree_with_the_sides(label, right, wrong):
    assert utilisation(schedule(N | {label: right})) == utilisation(schedule(N))
    assert doubted(schedule(N | {label: right}, N | {label: wrong}), label)


@pytest.mark.parametrize(("size", "inches"), [(10, 1.27), (14, 1.693), (18, 2.257)])
def test_a_bar_number_that_is_also_a_size_in_mm_needs_a_column_in_inches(size, inches):
    """The diameters are ASTM A615's."""
    assert stopped(schedule(N | {"Bars": f"8#{size}"}, without=BARS), f"US #{size} or {size} mm")
    us = N | dict(b="24 in", h="24 in")
    assert utilisation(schedule(us | {"Bars": f"8#{size}"}, without=BARS)) == pytest.approx(
        utilisation(schedule(us | dict(bar_dia=f"{inches:.4f} in")))
    )
