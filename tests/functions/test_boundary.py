"""What a cell sees: errors, ranges, help and the cache."""

import datetime
import math
import random
from dataclasses import fields

import numpy as np
import pytest
import xlconfine_udfs
from pytest import approx

from tests.support import CYLINDER, RECTANGLE, TIED, named, random_column, random_retrofit, result, run, schedule
from xlconfine import __version__, call
from xlconfine.building.cache import clear_caches
from xlconfine.building.quantities import QuantityOptions
from xlconfine.codes.table import GUIDES
from xlconfine.functions import CATALOGUE, solving
from xlconfine.functions.examples import block
from xlconfine.functions.model_choice import MODELS
from xlconfine.inputs.fields import FIELDS
from xlconfine.member.column import PARTS
from xlconfine.member.load_case import LOAD_FIELDS
from xlconfine.models.cage import CageOptions
from xlconfine.section.options import SectionOptions

SHORT = list(RECTANGLE.values())
FCC = approx(42.01841, abs=5e-6)


@pytest.mark.parametrize(
    ("name", "value", "error"),
    [
        ("fco", None, "#VALUE! fco is empty"),
        ("fco", " ", "#VALUE! fco is empty"),
        ("fco", "strong", "#VALUE! fco is 'strong', not a number"),
        ("fco", True, "#VALUE! fco is 'TRUE'"),
        ("fco", "#N/A", "#VALUE! fco holds the error #N/A"),
        ("fco", datetime.datetime(2020, 3, 4), "#VALUE! fco is a date"),
        ("fco", math.nan, "#VALUE! fco is not a finite number"),
        ("fco", 4900, "#NUM! fco = 4900 MPa is over 200 MPa: is it in psi"),
        ("Ef", 230, "#NUM! Ef = 230 MPa is under 1000 MPa: is it in GPa?"),
        ("eps_l", 1.5, "#NUM! eps_l = 1.5 is over 0.15: is it in per cent?"),
        ("b", 0.3, "#NUM! b = 0.3 mm is under 20 mm: is it in metres"),
        ("tf", -0.5, "#NUM! tf = -0.5 must be above zero"),
        ("h", 90, "#NUM! the side ratio"),
    ],
)
def test_bad_input_gets_the_same_error_in_a_block_a_short_form_and_a_range(name, value, error):
    bad = RECTANGLE | {name: value}
    assert call("XC_FCC", [[label, cell] for label, cell in bad.items()]).startswith(error)
    assert call("XC_RECT_FCC", *bad.values()).startswith(error)
    ranges = [[[RECTANGLE[label]], [bad[label]], [RECTANGLE[label]]] for label in RECTANGLE]
    for first, second, third in (call("XC_RECT_FCC", *ranges), call("XC_FCC", schedule([RECTANGLE, bad, RECTANGLE]))):
        assert first == third == [FCC]
        assert second[0].startswith(error)


def test_a_row_and_a_column_broadcast_to_a_grid():
    grid = call("XC_RECT_FCC", [[30.0], [34.0]], 300, 150, [[0.165, 0.33, 0.495]], 230000, 0.015)
    assert grid == [
        [approx(call("XC_RECT_FCC", fco, 300, 150, tf, 230000, 0.015)) for tf in (0.165, 0.33, 0.495)]
        for fco in (30, 34)
    ]
    assert "make the ranges the same size" in call("XC_RECT_FCC", [[30], [34]], [[300], [300], [300]], *SHORT[2:])


def test_optional_arguments_may_differ_by_row():
    eps_co, nu = [[None], [0.003], [None], ["x"]], [[None], [None], ["iterate"], [0.5]]
    got = call("XC_RECT_FCC", *SHORT, eps_co, nu)
    assert [row[0] for row in got[:3]] == approx(
        [call("XC_RECT_FCC", *SHORT, e[0], n[0]) for e, n in zip(eps_co[:3], nu, strict=False)]
    )
    assert got[0] != got[1] != got[2] != got[0] and got[3][0].startswith("#VALUE! eps_co")


def test_ranges_longer_than_a_chunk_and_whole_columns():
    fco = np.linspace(20, 50, 70_000).reshape(-1, 1).tolist()
    fco[40_000] = ["?"]
    got = call("XC_RECT_FCC", fco + [[None]] * 5000, *SHORT[1:])
    assert len(got) == 70_000 and got[40_000][0].startswith("#VALUE!")
    for row in (0, 16_383, 16_384, 40_001, 69_999):
        assert got[row][0] == approx(call("XC_RECT_FCC", fco[row][0], *SHORT[1:]))
    assert "the limit is 2,000,000" in call("XC_RECT_FCC", fco, [[300.0] * 40], *SHORT[2:])


def test_numpy_arrays_from_python_are_ranges():
    fco = np.array([34.0, np.nan, 34.0])
    for given in (fco, fco.reshape(-1, 1)):
        first, second, third = xlconfine_udfs.XC_RECT_FCC(given, *SHORT[1:])
        assert first == third == [FCC] and second[0].startswith("#VALUE! fco")
    assert xlconfine_udfs.XC_STRESS(block(**RECTANGLE), np.array([0.0, 0.002])) == [
        [0],
        [run("XC_STRESS", RECTANGLE, 0.002)],
    ]


def test_solid_and_hollow_circles_share_a_range():
    got = call("XC_CIRC_FCC", 30, 600, [[0.0], [300.0], [600.0]], 1, 230000, 0.009)
    assert got[:2] == [[approx(run("XC_FCC", CYLINDER | dict(D=600, Di=Di, tf=1)))] for Di in (0, 300)]
    assert got[2][0].startswith("#NUM! Di is not less than D")


@pytest.mark.parametrize(
    ("column", "model"),
    [
        (RECTANGLE, "lignola-rect"),
        (CYLINDER, "lignola-hollow"),
        (RECTANGLE | {"wall": 40}, "lignola-hollow-square"),
        (TIED, "bgl"),
        (CYLINDER | {"model": "Lam Teng"}, "lam-teng"),
    ],
)
def test_the_default_model(column, model):
    assert result(column)["model"] == model
    assert result(column, "unconfined")["model"] == "unconfined"


def test_there_is_no_silent_fall_back():
    assert "nothing confines" in run("XC_FCC", dict(fco=30, b=300))
    assert run("XC_FCC", TIED | {"Ef": 230000}).startswith("#VALUE! tf is empty")
    assert "did you mean mander?" in run("XC_FCC", TIED, "mandr")
    assert "not a hollow rectangle" in run("XC_FCC", RECTANGLE | {"wall": 40}, "lignola-rect")
    assert "continuous wrap" in run("XC_FCC", RECTANGLE | dict(strip_width=50, strip_pitch=100))
    assert "hoop fibres" in run("XC_FCC", CYLINDER | dict(fibre_angle=45))
    assert "plies is 0" in run("XC_FCC", CYLINDER | dict(plies=0))


@pytest.mark.parametrize(
    ("change", "words"),
    [
        (dict(D=300), "D describes a circle and b a rectangle"),
        (dict(Di=50), "for a hollow rectangle give wall"),
        (dict(corner_radius=80), "more than half the shorter side"),
        (dict(strip_width=50), "strip_pitch is empty"),
        (dict(cover=80), "leave no core"),
        (dict(fy=500, fu=400), "fu is less than fy"),
        (dict(bars_b=3, bars_h=2, bar_dia=16, As=2000), "As disagrees"),
        (dict(bar_depths="30; 120", bar_areas="400"), "one area a depth"),
        (dict(bar_depths="30; 170", bar_areas="400; 400"), "outside the section"),
        (dict(As=9000), "over 15 %"),
    ],
)
def test_fields_that_contradict_each_other(change, words):
    assert words in run("XC_FCC", RECTANGLE | change)


def test_a_result_says_its_model_its_kind_and_what_it_ignores():
    got = result(RECTANGLE | dict(name="C1", corner_radius=20, N=500))
    assert (got["name"], got["status"]) == ("C1", "OK; mean values; lignola-rect ignores corner_radius, N")
    assert run("XC_CHECK", RECTANGLE | {"fco": 60}) == "warning: fco is outside this model's range, 12 to 54.1 MPa"
    assert run("XC_CHECK", RECTANGLE | {"fco": ""}).startswith("error: fco is empty")
    assert call("XC_CHECK", None).startswith("error: column is empty")


def test_headings_carry_the_units_of_the_rows():
    us = dict(units="US", fco=5, D=12, tf=0.04, Ef=33000, eps_l=0.009)
    assert run("XC_CURVE", us)[0] == ["strain [-]", "stress [ksi]", "pressure [ksi]", "hoop strain [-]"]
    assert call("XC_RESULT", schedule([us, CYLINDER]))[0][3] == "fcc [MPa, or ksi in US rows]"


def test_stress_takes_a_range_and_refuses_strains_off_the_curve():
    origin, end, past, negative = run("XC_STRESS", RECTANGLE, [[0, run("XC_ECU", RECTANGLE), 0.005, -0.001]])[0]
    assert (origin, end) == (0, FCC)
    assert "past the end of the curve" in past and "compression is positive" in negative
    two = schedule([RECTANGLE, CYLINDER])
    assert call("XC_STRESS", two, [[0.001], [0.008]]) == [
        [run("XC_STRESS", RECTANGLE, 0.001)],
        [run("XC_STRESS", CYLINDER, 0.008)],
    ]
    assert np.shape(call("XC_STRESS", two, [[0.001, 0.002, 0.003]])) == (2, 3)


def test_a_table_for_one_column_refuses_a_schedule_and_too_many_points():
    assert "takes one" in call("XC_CURVE", schedule([RECTANGLE, RECTANGLE]))
    assert call("XC_CURVE", schedule([RECTANGLE])) == run("XC_CURVE", RECTANGLE)
    assert "points = 20000 is over 10000" in run("XC_CURVE", RECTANGLE, None, 20000)


def test_compare_gives_every_model_or_its_reason():
    table = run("XC_COMPARE", CYLINDER)
    rows = {row[0]: named(table, index) for index, row in enumerate(table[1:], 1)}
    assert list(rows) == list(MODELS)
    assert rows["lam-teng"]["fcc"] == run("XC_FCC", CYLINDER, "lam-teng")
    assert rows["lignola-rect"]["fcc"] == "" and "not a solid circle" in rows["lignola-rect"]["status"]
    assert "design values" in rows["aci440-17"]["status"] and "mean values" in rows["teng-2009"]["status"]


def test_why_gives_words_never_an_error():
    assert call("XC_WHY", "xc_rect_fcc", *SHORT) == "no error"
    assert call("XC_WHY", "XC_RECT_FCC", *SHORT[:4], 230, 0.015).endswith("give its unit (#NUM!)")
    assert call("XC_WHY", "XC_RECT_FCC", [[34], [None]], *SHORT[1:]).startswith("row 2 of the result: fco is empty")
    assert "warning: fco is outside" in call("XC_WHY", "XC_RECT_FCC", 70, *SHORT[1:])
    assert "not an xlconfine function" in call("XC_WHY", "SUM")
    assert "too many arguments" in call("XC_WHY", "XC_FCC", block(**RECTANGLE), None, 3)


def test_help_covers_every_function_field_and_model():
    assert len(call("XC_HELP")) == len(CATALOGUE) + 1
    for topic in (*CATALOGUE, *FIELDS, *MODELS):
        table = call("XC_HELP", topic)
        assert isinstance(table, list) and topic in table[0][0] + table[-1][0]
    assert "did you mean XC_FCC?" in call("XC_HELP", "XC_FCCC")
    assert call("XC_VERSION") == __version__


def test_the_fields_are_those_of_a_column_and_their_stated_defaults_are_true():
    holders = [
        *PARTS.values(),
        SectionOptions,
        QuantityOptions,
        CageOptions,
        *(guide.options for guide in GUIDES.values()),
    ]
    held = [field for holder in holders for field in fields(holder)]
    assert set(FIELDS) - {field.name for field in held} - LOAD_FIELDS <= {
        "name",
        "storey",
        "case",
        "model",
        "units",
        "compression",
        "axes",
        "load_units",
        "ply_basis",
    }
    for field in held:
        if isinstance(field.default, float) and field.default:  # a default of nothing may be stated in words
            assert float(FIELDS[field.name].default.split(";")[0].removesuffix(" MPa")) == field.default
    for model in MODELS.values():
        assert model.uses <= set(FIELDS)


def test_several_functions_share_one_solve_and_the_cache_is_bounded():
    clear_caches()
    for name in ("XC_FL", "XC_FCC", "XC_ECU", "XC_RESULT", "XC_CURVE", "XC_CHECK", "XC_BLOCK"):
        run(name, TIED)
    assert solving.solve.cache_info().misses == 1
    for index in range(700):
        run("XC_FCC", RECTANGLE | {"fco": 20 + index / 100})
    assert len(solving._BLOCKS._entries) == solving.CACHED_BLOCKS
    assert solving.solve.cache_info().currsize == solving.solve.cache_info().maxsize


def test_the_cache_tells_true_from_one_and_keeps_nothing_that_a_caller_can_change():
    cells = block(**RECTANGLE, plies=1)
    call("XC_RESULT", cells)[1][3] = 0.0
    assert call("XC_RESULT", cells)[1][3] == FCC
    cells[-1][1] = True
    assert call("XC_FCC", cells).startswith("#VALUE! plies")


def test_any_block_gives_finite_numbers_or_a_clear_error():
    """Seeded columns, each with a few fields blanked, added or pushed to the edge of their bounds."""
    rng = random.Random(12)
    takes_block = [
        function for function in CATALOGUE.values() if function.arguments and function.arguments[0].name == "column"
    ]
    for _ in range(500):
        model = rng.choice(list(MODELS))
        column = random_retrofit(rng, bending=True) if rng.random() < 0.4 else random_column(rng, model)
        for name in rng.sample(list(column), rng.randint(0, 1)):
            del column[name]
        for field in rng.sample([field for field in FIELDS.values() if field.name not in ("model", "units")], 2):
            edges = [edge for edge in field.bounds[:2] if math.isfinite(edge)] if field.quantity else []
            column[field.name] = rng.choice([*edges, *field.options, 1.0])
        function = rng.choice(takes_block)
        got = call(function.name, block(**column, model=model), *function.example[1:])
        for cell in np.ravel(np.array(got, object)):
            assert math.isfinite(cell) if type(cell) is float else "internal fault" not in cell, (
                function.name,
                model,
                column,
                cell,
            )
