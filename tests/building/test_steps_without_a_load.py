"""With no load, a guide's steps go as far as the inputs describe. Resistances are by hand, in kN."""

import pytest
from pytest import approx

from tests.checks.by_hand import COLUMN, NRD, WRAP
from tests.checks.columns import ACI, CNR
from tests.support import run, steps
from xlconfine.models.working import DEFAULT, GIVEN

NO_FY = {name: value for name, value in COLUMN.items() if name != "fy"}


@pytest.mark.parametrize(
    ("column", "unwrapped"),
    [(COLUMN, NRD), (dict(b=300, h=500, fco=25, As=0), 0.8 * 0.65 * 0.85 * 25 * 150), (NO_FY, None)],
    ids=["bars", "no bars", "bars with no strength"],
)
def test_the_axial_resistance_is_worked_where_the_bars_are_described(column, unwrapped):
    assert steps(column | WRAP, ACI).get("NRd0") == (unwrapped and approx(unwrapped))


def test_a_design_strength_describes_the_bars_too():
    assert "NRd" in steps(NO_FY | WRAP | dict(fyd=350), CNR)


def test_an_input_that_was_not_given_is_shown_as_a_default():
    rows = {row[0]: row for row in run("XC_STEPS", COLUMN | dict(N=300, M=50), ACI)}
    assert GIVEN in rows["fy"] and DEFAULT in rows["Es"]
