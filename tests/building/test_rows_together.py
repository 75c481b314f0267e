"""Rows that are solved together have the concrete that each has alone."""

import pytest
from pytest import approx

from tests.support import TIED, result, schedule, whole_results

WRAPPED = dict(D=500, fco=25, tf=0.33, plies=4, Ef=230000, eps_fu=0.015, fibre="carbon", exposure="interior", N=1000)


@pytest.mark.parametrize("depths", [(458, 700), (700, 458, 458, 800)], ids=str)
def test_each_row_takes_the_usual_model_for_its_own_shape(depths):
    rows = [TIED | dict(tie_layout="S2", h=depth) for depth in depths]
    together, alone = whole_results(schedule(rows)), [result(row) for row in rows]
    assert [row["model"] for row in together] == [row["model"] for row in alone]
    assert [row["fcc"] for row in together] == approx([row["fcc"] for row in alone])
    assert len({row["model"] for row in together}) == 2


def test_under_a_guide_a_row_with_a_moment_takes_the_concrete_for_bending():
    """ACI 440.2R, 12.2 holds the hoop strain to 0.004, and the pressure is in proportion to it."""
    axial, bent = whole_results(schedule([WRAPPED, WRAPPED | dict(M=50)]), "aci440-17")
    assert bent["fl"] / axial["fl"] == approx(0.004 / (0.55 * 0.95 * 0.015))
    assert axial["model"] == "aci440-17"
    assert "XC_RETROFIT" in axial["status"] and "ignores" not in axial["status"]  # so that OK is not read as a pass
