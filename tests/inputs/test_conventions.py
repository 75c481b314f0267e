"""Signs and axes. Expected values are those of the same loads under our own labels and signs."""

import pytest

from tests.inputs.reading import like, one, pairs, refused
from tests.inputs.verdicts import block, both_forms, first, questions, schedule, stopped, to_confirm, utilisation
from xlconfine import call
from xlconfine.inputs.block import read_block
from xlconfine.inputs.diagnostics import Topic
from xlconfine.inputs.settings import Settings


def loaded(loads, **more):
    return schedule(*(dict(N=load, **more) for load in loads))


@pytest.mark.parametrize(
    "loads",
    [(-800.0, -700.0, 1200.0), (-1800.0, -700.0), ("−800 kN", "-0,7 MN", "50"), (-800.0, 100.0)],
)
def test_mostly_negative_loads_raise_the_question(loads):
    assert stopped(loaded(loads), "negative", "Set compression")
    assert first(call("XC_FCC", loaded(loads))) == first(call("XC_FCC", schedule({})))


def test_uplifts_that_the_bars_could_carry_are_checked_until_their_sign_is_confirmed():
    assert to_confirm(loaded((-800.0, -700.0, 0.0))) == ["compression"]
    assert to_confirm(loaded((-800.0, -700.0, 0.0), compression="positive")) == []


@pytest.mark.parametrize("loads", [(800.0, 700.0, -1200.0), (800.0, -100.0), (-800.0,), (0.0, 0.0)])
def test_an_uplift_among_compressions_does_not(loads):
    assert call("XC_UTILISATION", loaded(loads)) == call("XC_UTILISATION", loaded(loads, compression="positive"))
    assert isinstance(utilisation(loaded(loads)), float)


def test_compression_settles_it():
    expected = call("XC_UTILISATION", loaded((800.0, 700.0, -1200.0)))
    assert call("XC_UTILISATION", loaded((-800.0, "-700 kN", "+1200"), compression="negative")) == expected
    once = schedule(dict(N=-800.0, compression="Negative"), dict(N=-700.0), dict(N=1200.0))
    assert call("XC_UTILISATION", once) == expected
    by_row = schedule(*(dict(N=n, compression=c) for n, c in ((-800.0, "neg"), (700.0, "pos"), (1200.0, "neg"))))
    assert call("XC_UTILISATION", by_row) == expected
    assert "compression is read as negative" in call("XC_RETROFIT", once)[1][-1]


def test_service_loads_follow_the_sign_and_moments_do_not():
    found = one(pairs(compression="negative", N=-900.0, N_dead=-400.0, N_live=-200.0, M=-50.0))
    assert found == like(N=9e5, N_dead=4e5, N_live=2e5, M=-5e7)


def test_the_sign_may_be_given_from_outside():
    turned = read_block(loaded((-800.0, -700.0)), Settings(compression="negative"))
    assert [turned.load_of(row).N for row in (0, 1)] == [800e3, 700e3]
    assert not questions(loaded((-800.0, -700.0)), compression="negative")
    assert questions(loaded((800.0,), compression="positive"), compression="negative") == {Topic.BAD_SETTING}


@pytest.mark.parametrize("note", ["Compression is negative", "Tension +ve", "Trazione positiva", "Druck (-), Zug (+)"])
def test_a_note_on_signs_raises_the_question(note):
    for grid in both_forms(dict(N=900.0)):
        assert stopped([[note], *grid], "Set compression")
    assert isinstance(utilisation([[note], *loaded((-900.0,), compression="negative")]), float)


def test_a_note_that_agrees_is_no_question():
    grid = loaded((900.0,))
    assert utilisation([["Compression positive, tension negative"], *grid]) == utilisation(grid)


def test_other_things_under_the_label():
    assert stopped(loaded((900.0,), compression="negativa"), "Set compression")
    assert stopped(schedule(dict(N=9.0, compression="negative"), dict(N=9.0, compression="down")), "one of positive")
    assert utilisation(loaded((900.0,), compression="ok")) == utilisation(loaded((900.0,)))
    assert stopped(schedule({"N": 900.0, "Compression": 3400.0}), "'Compression' may be a load")


OURS = dict(N=9e5, M=3e7, My=2e7, Vy=4e4, Vx=1e4, torsion=5e6)


@pytest.mark.parametrize(
    ("axes", "labels"),
    [
        ("etabs", ["P", "M3", "M2", "V2", "V3", "T"]),
        ("SAP2000", ["P [kN]", "M33 (kN-m)", "M22 (kN-m)", "V2 kN", "V3_kN", "T [kNm]"]),
        ("staad", ["Fx kN", "Mz kN-m", "My kN-m", "Fy kN", "Fz kN", "Mx kN-m"]),
        ("staad", ["FX", "MZ", "MY", "FY", "FZ", "MX"]),
        ("eurocode", ["NEd", "My,Ed", "Mz,Ed", "Vz,Ed", "Vy,Ed", "Mx"]),
        ("eurocode", ["N", "Moment (My)", "MEd,z", "Vz", "Vy", "TEd"]),
        (None, ["Pu_kN", "Mux_kNm", "Muy_kNm", "Vuy_kN", "Vux_kN", "torsion"]),
        (None, ["Nu", "Mx,Ed", "My,Ed", "VEd,y", "VEd,x", "T [kNm]"]),
    ],
)
def test_axes(axes, labels):
    lines = [*pairs(axes=axes), *map(list, zip(labels, (900.0, 30.0, 20.0, 40.0, 10.0, 5.0), strict=True))]
    for grid in (lines, list(zip(*lines, strict=True))):
        assert one(grid) == like(**OURS)


@pytest.mark.parametrize("moments", [("M2", "M3"), ("My", "Mz"), ("MEd,y", "MEd,z")])
def test_axes_are_asked_unless_the_section_is_the_same_both_ways(moments):
    loads = {"N": 900.0} | dict(zip(moments, (30.0, 20.0), strict=True))
    for uneven in (dict(h=500.0), dict(bars_h=4.0), dict(length=3000.0, k_length_x=2.0)):
        for grid in both_forms(loads | uneven):
            assert stopped(grid, *moments, "Set axes")
    assert stopped(block(loads | dict(D=500.0, bars=6.0), ("b", "h", "corner_radius", "bars_b", "bars_h")), "Set axes")
    found = one(block(loads))
    assert {found["M"], found["My"]} == {3e7, 2e7}


@pytest.mark.parametrize(
    ("loads", "words"),
    [
        (dict(M=50.0, M2=400.0), "'M2'"),
        (dict(Mx=50.0, My=20.0, Mz=10.0), "Set axes"),
        (dict(Mx=400.0, My=20.0, axes="eurocode"), "no Mz"),
        (dict(h=300.0, My=20.0, axes="eurocod"), "Set axes"),
        ({"h": 300.0, "My,Ed": 20.0}, "Set axes"),
        (dict(M1=400.0, M2=20.0, axes="etabs"), "'M1'"),
        (dict(M2=400.0, M3=20.0, axes="staad"), "'M2'"),
        (dict(M=400.0, M3=20.0, axes="etabs"), "twice"),
    ],
)
def test_no_moment_is_dropped_or_guessed(loads, words):
    assert stopped(schedule(dict(N=900.0) | loads), words)


def test_what_a_table_states_is_kept_for_its_loads():
    stated = read_block(block(dict(compression="negative", axes="sap2000"))).reading.headings.stated
    assert (stated.compression, stated.axes) == ("negative", "etabs")
    assert read_block(block(dict(M2=1.0, M3=1.0))).reading.headings.stated == Settings()


def test_grid_axes_are_a_remark():
    assert utilisation(schedule(dict(N=900.0, Axes="B/3"))) == utilisation(loaded((900.0,)))


def test_one_table_has_one_set_of_axes():
    assert refused(
        one(schedule(dict(M3=1.0, axes="etabs"), dict(M3=1.0, axes="staad"))), "one holds for the whole table"
    )
