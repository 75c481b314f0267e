"""The root finder, and the balance of every state that is returned."""

import random

import numpy as np
import pytest
from pytest import approx

from tests.section.columns import TIED, random_column, run
from xlconfine.building.cache import clear_caches
from xlconfine.building.section_analysis import analysis_of
from xlconfine.errors import LimitError
from xlconfine.functions.examples import block
from xlconfine.functions.solving import solve_one
from xlconfine.member.load_case import NO_LOAD
from xlconfine.section import equilibrium
from xlconfine.section.response import at_constant_load, at_eccentricity
from xlconfine.section.resultants import NEARLY_UNIFORM

GRID = np.linspace(0.0, 20.0, 41)[:, None]


def section_of(fields):
    cells = block(**{label: value for label, value in fields.items() if value is not None})
    return analysis_of(solve_one(cells, None), NO_LOAD).section


def test_the_first_rise_is_taken_and_none_gives_nan():
    roots = equilibrium.first_root(lambda x: np.sin(x) - np.array([0.5, -0.5, 2.0]), GRID, 1.0, 1e-12)
    assert roots == approx([np.pi / 6, 11 * np.pi / 6, np.nan], nan_ok=True)


def test_a_jump_over_zero_is_an_error_not_a_root():
    def step(x):
        return np.where(x > 1.2, 1.0, -1.0)

    with pytest.raises(LimitError, match="did not balance"):
        equilibrium.first_root(step, GRID, 1.0)
    assert np.isnan(equilibrium.first_root(step, GRID, 1.0, strict=False)).all()


@pytest.mark.parametrize("name", ["XC_MCHI", "XC_NM", "XC_MRD", "XC_DUCTILITY"])
def test_a_search_that_is_cut_short_reaches_the_cell_as_an_error(monkeypatch, name):
    clear_caches()
    monkeypatch.setattr(equilibrium, "MOST_ITERATIONS", 0)
    assert run(name, TIED).startswith("#NUM! the section's forces did not balance")


@pytest.mark.parametrize("seed", range(25))
def test_every_row_balances_to_a_millionth_of_the_squash_load(seed):
    draw = random.Random(seed)
    section = section_of(random_column(draw) | {"tension_stiffening": draw.choice(["yes", "no"])})
    N, e = draw.uniform(0.7 * section.pure_tension.N, 0.9 * section.squash.N), draw.uniform(20, 900)
    for count in (100, 400):
        states, _ = at_constant_load(section, N).rows(count)
        assert abs(section.axial(states.top, states.curvature) - N).max() <= 1e-6 * section.squash.N
    curve = at_eccentricity(section, e)
    states, _ = curve.rows(100)
    assert abs(curve.sign * states.M / e - states.N).max() <= 1e-6 * section.squash.N


def test_forces_are_continuous_where_a_nearly_uniform_plane_changes_method():
    section = section_of(TIED)
    N, M = section.forces(0.001, NEARLY_UNIFORM / 500 * np.array([0.9999, 1.0001]))
    assert N[0] == approx(N[1], rel=1e-6)
    assert M[0] == approx(M[1], rel=2e-3)
