"""EN 1992-1-1 Table 3.1 goes by the class of the concrete, whatever factors its strength is divided by."""

from math import pi

import numpy as np
import pytest
from pytest import approx
from scipy.optimize import brentq

from tests.seismic.columns import SQUARE, checks

C70 = dict(eps_c2=0.002416, eps_cu2=0.002656, n=1.4374)  # the table's equations at fck = 70, whose fcm is 78


def by_strips(fc, fy, N, eps_c2, eps_cu2, n):
    """MRd of the square column in kNm, summed here over strips of 0.1 mm."""
    depths = np.arange(0.05, 400, 0.1)
    bar_depths, bar_areas = np.array([43.0, 200.0, 357.0]), np.array([3, 2, 3]) * pi * 16**2 / 4

    def forces(c):
        strain = np.clip(eps_cu2 * (1 - depths / c), 0, eps_c2)
        concrete = fc * (1 - (1 - strain / eps_c2) ** n) * 400 * 0.1
        bars = np.clip(200000 * eps_cu2 * (1 - bar_depths / c), -fy, fy) * bar_areas
        return concrete.sum() + bars.sum(), concrete @ (200 - depths) + bars @ (200 - bar_depths)

    return forces(brentq(lambda c: forces(c)[0] - 1e3 * N, 10, 400))[1] / 1e6


@pytest.mark.parametrize(("limit_state", "gamma_c", "gamma_s"), [(None, 1.5, 1.15), ("DL", 1.0, 1.0)])
def test_factors_on_the_strength_make_strong_concrete_no_less_brittle(limit_state, gamma_c, gamma_s):
    job = SQUARE | dict(fco=78, confidence_factor=1.2, N=4000, M=300, limit_state=limit_state)
    expected = by_strips(78 / 1.2 / gamma_c, 400 / 1.2 / gamma_s, 4000, **C70)
    assert checks(job)["axial load with bending"]["resistance"] == approx(expected, rel=2e-3)
