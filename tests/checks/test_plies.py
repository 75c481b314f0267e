"""The search for plies, against trying every count."""

from tests.checks.columns import (
    ACI,
    both_guides,
    checks,
    random_column,
    random_load,
    random_span,
    run,
    scaled,
    seeded,
    utilisation,
)
from tests.support import named
from xlconfine.checks.context import DesignContext
from xlconfine.checks.plies import MOST_PLIES, SAMPLING_ERROR
from xlconfine.codes.table import GUIDES
from xlconfine.functions.examples import block
from xlconfine.functions.solving import get_block

SOLID = ("rectangle", "rectangle", "circle")


@both_guides
@seeded(20)
def test_the_plies_needed_are_the_fewest_that_pass_and_none_is_true(guide, rng):
    column = random_column(rng, SOLID) | dict(tf=rng.choice([0.03, 0.167, 0.33]))
    job = column | random_load(rng, column, guide, shear=rng.random() < 0.3)
    job |= random_span(rng, column) if rng.random() < 0.3 else {}
    if unwrapped := utilisation(job | {"plies": 0}, guide):
        job = scaled(job, rng.choice([0.98, 1.003, 1.02, 1.1, 1.3]) / unwrapped)
    needed, row = run("XC_PLIES", job, guide), named(run("XC_RETROFIT", job, guide))
    if isinstance(needed, str):
        assert needed.startswith("#NUM! no number of plies") and row["plies needed"] == "none", job
        assert all(utilisation(job | {"plies": plies}, guide) > 1 for plies in (0, 5, MOST_PLIES)), job
    else:
        assert row["plies needed"] == needed
        assert all(check["verdict"] != "FAIL" for check in checks(job | {"plies": needed}, guide).values()), job
        assert needed == 0 or utilisation(job | {"plies": needed - 1}, guide) > 1, job


@seeded(8)
def test_a_sample_of_the_lighter_wraps_overstates_a_utilisation_by_less_than_the_search_allows(rng):
    column = random_column(rng, SOLID, ["count", "depths"]) | dict(tf=rng.choice([0.03, 0.167, 1.0]), plies=MOST_PLIES)
    _, described = next(get_block(block(**column)).columns())
    whole, sampled = (DesignContext(described, GUIDES[ACI], is_sampled).capacity for is_sampled in (False, True))
    depth = column.get("D") or column["h"]
    for share in (0.01, 0.05, 0.1, 0.15, 0.2, 0.3, 0.4, 0.6, 1, -0.2, -0.4):
        load = (1e6, 1e6 * share * depth)
        assert 1 - 1e-9 <= sampled.utilisation(*load) / whole.utilisation(*load) < 1 + SAMPLING_ERROR, column
