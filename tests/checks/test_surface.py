"""The meshes that loads are read from, against the true planes of strain that they stand for."""

import numpy as np
from pytest import approx

from tests.checks.columns import ACI, both_guides, random_column, random_load, seeded
from xlconfine.checks.assessment import assess
from xlconfine.checks.cases import Cases
from xlconfine.checks.context import DesignContext
from xlconfine.codes.table import GUIDES
from xlconfine.functions.examples import block
from xlconfine.functions.solving import get_block
from xlconfine.member.load_case import LoadCase
from xlconfine.section import newton
from xlconfine.section.capacity import Capacity
from xlconfine.section.together import alone


@both_guides
@seeded(12)
def test_the_forces_of_any_ultimate_plane_have_a_utilisation_of_one(guide, rng):
    column = random_column(rng, bars=["count", "anywhere"]) | ({"plies": 0} if guide == ACI else {})
    _, described = next(get_block(block(**column)).columns())
    surface = DesignContext(described, GUIDES[guide]).capacity.surfaces[-1]
    angles, depths = np.array([(rng.uniform(-np.pi, np.pi), rng.uniform(0.02, 0.62)) for _ in range(18)]).T
    forces = surface.points(angles, depths).reshape(3, -1)
    found = alone(Capacity(surface.geometry, [surface]).utilisations(forces[:, forces[0] < surface.axial_cap]))
    assert (found.min(), found.max()) == approx((1, 1), abs=2e-3), column


def _random_loads(rng, column, guide, count):
    loads = [dict(M=0.0, My=0.0) | random_load(rng, column, guide) for _ in range(count)]
    return [LoadCase(N=1e3 * load["N"], Mx=1e6 * load["M"], My=1e6 * load["My"]) for load in loads]


def _assessed(column, guide, cases):
    _, described = next(get_block(block(**column)).columns())
    return alone(assess(DesignContext(described, GUIDES[guide]), cases))


@both_guides
@seeded(4)
def test_a_solve_that_does_not_settle_falls_back_on_the_mesh(guide, rng, monkeypatch):
    column = random_column(rng, bars=["count", "anywhere"]) | {"plies": 2}
    loads = _random_loads(rng, column, guide, 8)
    settled = _assessed(column, guide, Cases(loads)).utilisations
    monkeypatch.setattr(newton, "NEWTON_PASSES", 0)
    assert _assessed(column, guide, Cases(loads)).utilisations == approx(settled, rel=1e-5)


@both_guides
@seeded(2)
def test_an_answer_that_the_mesh_does_not_bear_out_is_not_used(guide, rng, monkeypatch):
    def too_strong(*arguments):
        found = iterate(*arguments)
        return found._replace(utilisation=0.8 * found.utilisation)

    column, iterate = random_column(rng, bars=["anywhere"]) | {"plies": 2}, newton._iterate
    loads = _random_loads(rng, column, guide, 8)
    true = _assessed(column, guide, Cases(loads)).utilisations
    monkeypatch.setattr(newton, "_iterate", too_strong)
    assert _assessed(column, guide, Cases(loads)).utilisations == approx(true, rel=1e-5)


@both_guides
@seeded(10)
def test_the_greatest_utilisation_is_the_same_where_the_others_are_not_asked_for(guide, rng):
    column = random_column(rng, bars=["count", "anywhere"])
    loads = _random_loads(rng, column, guide, 12)
    each = _assessed(column, guide, Cases(loads)).case_utilisations
    # All within a few per cent of each other, so that the mesh alone would often pick the wrong one.
    loads = [
        load.scaled(rng.uniform(0.97, 1) / (used or 1), ["N", "M", "My"])
        for load, used in zip(loads, each, strict=True)
    ]
    full, quick = (_assessed(column, guide, Cases(loads, needs_each)) for needs_each in (True, False))
    assert quick.utilisation == full.utilisation
