"""A row of a schedule gets the numbers, status and error that it gets alone, whatever its neighbours are."""

import random

import pytest
from pytest import approx

from tests.support import log_uniform, random_column, random_retrofit, schedule, whole_results
from xlconfine.building.choice import MODELS, guide_of
from xlconfine.functions.examples import block

NUMBERS = ("fl", "fcc", "fcu", "ecu")
LAMINATE = dict(ffu=3000.0, ffc=1200.0, Ef_axial=8000.0, ffu_axial=40.0, ffc_axial=150.0)
# Values that take a row across a limit, or into another branch of a model.
ODD = dict(
    plies=(0, 0, 1, 40),
    fco=(8, 70, 95, 125, 4000),
    eps_co=(0.0006, 0.0013, 0.009),
    tf=(1e-5, 0.01, 9),
    eps_l=(0.0005, 0.06),
    tie_spacing=(20, 900, 2900),
    corner_radius=(0, 5),
    ffc_axial=(20, 60, 2000),
    Di=(0, 10),
)


def like_rows(rng, column, count):
    """They share their blanks and choices, and so are solved together."""
    rows = []
    for _ in range(count):
        row = column | {
            name: column[name] * log_uniform(rng, 0.6, 1.6) for name in ("fco", "tf", "h") if name in column
        }
        if "h" in row and rng.random() < 0.5:
            row["h"] = row["b"]
        for name in rng.sample([name for name in ODD if name in row], rng.choice([0, 1, 1, 2])):
            row[name] = rng.choice(ODD[name])
        rows.append(row)
    return rows


def assert_each_as_alone(rows, model):
    for together, row in zip(whole_results(schedule(rows), model), rows, strict=True):
        (alone,) = whole_results(block(**row), model)
        if isinstance(alone["fcc"], float):
            alone |= {name: approx(alone[name], rel=1e-8) for name in NUMBERS}
            alone["ecc"] = approx(alone["ecc"], rel=1e-4)  # the top of a curve is flat
        assert together == alone, row


@pytest.mark.parametrize("model", MODELS)
def test_under_a_named_model_or_guide(model):
    rng, found = random.Random(f"{model} rows"), MODELS[model]
    for _ in range(6 if found.vectorised else 2):
        column = random_retrofit(rng) if guide_of(found) else random_column(rng, model)
        assert_each_as_alone(like_rows(rng, column, 25 if found.vectorised else 5), model)


def test_where_the_laminate_fails_first_in_some_rows_only():
    rng = random.Random("laminate")
    rows = like_rows(rng, dict(fco=30, D=300, tf=1, Ef=230000, eps_l=0.009, **LAMINATE), 40)
    assert {"Tsai-Wu" in row["status"] for row in whole_results(schedule(rows))} == {True, False}
    assert_each_as_alone(rows, None)


@pytest.mark.parametrize("kind", ["lignola-rect", "lignola-hollow", "lignola-hollow-square", "mander", "bgl"])
def test_under_the_default_model(kind):
    rng = random.Random(f"{kind} default")
    for _ in range(5):
        assert_each_as_alone(like_rows(rng, random_column(rng, kind), 10), None)
