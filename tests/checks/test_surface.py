"""The facets that loads are read from, against the true planes of strain that they stand for."""

import numpy as np
from pytest import approx

from tests.checks.columns import ACI, both_guides, random_column, seeded
from xlconfine.checks.context import DesignContext
from xlconfine.codes.table import GUIDES
from xlconfine.functions.examples import block
from xlconfine.functions.solving import get_block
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
