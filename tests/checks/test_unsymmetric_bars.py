"""Bars that differ from face to face, against ACI 318-14 worked by hand here. Each is tried both ways up."""

from math import pi, sqrt

import pytest
from pytest import approx
from scipy.optimize import brentq

from tests.checks.columns import ACI, CNR, checks, listed

B, H, FC, FY, ES = 300.0, 500.0, 25.0, 420.0, 200000.0
COLUMN = dict(fco=FC, b=B, h=H, fy=FY, cover=30, bar_dia=20, tie_dia=8, tie_spacing=150, tie_fy=420, plies=0)
either_way_up = pytest.mark.parametrize("is_turned", [False, True])


def turned(layers):
    return [(H - depth, area) for depth, area in reversed(layers)]


def with_bars(layers, is_turned=False):
    depths, areas = zip(*(turned(layers) if is_turned else layers), strict=True)
    return COLUMN | dict(bar_depths=listed(depths), bar_areas=listed(areas))


def by_hand(layers, N, M):
    """The utilisation of N (kN) with a moment (kNm) that compresses the top: Whitney's block, and phi of 21.2.2."""

    def nominal(c):
        block = min(0.85 * c, H)
        forces = [(0.85 * FC * B * block, block / 2)]
        for depth, area in layers:
            stress = max(min(ES * 0.003 * (1 - depth / c), FY), -FY)
            forces.append((area * (stress - (0.85 * FC if depth < block else 0.0)), depth))
        return sum(force for force, _ in forces) / 1e3, sum(force * (H / 2 - depth) for force, depth in forces) / 1e6

    c = brentq(lambda c: nominal(c)[1] * N - nominal(c)[0] * M, 1.0, 50 * H)
    net_tensile_strain = 0.003 * (layers[-1][0] / c - 1)
    phi = min(max(0.65 + 0.25 * (net_tensile_strain - FY / ES) / (0.005 - FY / ES), 0.65), 0.9)
    return M / (phi * nominal(c)[1])


@either_way_up
def test_shear_takes_the_lesser_effective_depth_since_it_may_reverse(is_turned):
    # The far bars lie 350 mm from one face, and 450 mm from the other.
    found = checks(with_bars([(50, 900), (350, 900)], is_turned) | dict(N=0.0, Vy=100), ACI)["shear along h"]
    concrete, ties = sqrt(FC) / 6 * B * 350, 2 * pi * 8**2 / 4 * 420 * 350 / 150
    assert found["resistance"] == approx(0.75 * (concrete + ties) / 1e3, rel=1e-6)


LIGHT_TOP = [(50.0, 200.0), (450.0, 4000.0)]


@either_way_up
def test_the_least_eccentricity_acts_towards_the_weaker_face(is_turned):
    N, length = 1200.0, 4000.0
    job = with_bars(LIGHT_TOP, is_turned) | dict(N=N, length_x=length, length_y=1000, sustained_ratio=0.6)
    critical_load = pi**2 * 0.4 * 4700 * sqrt(FC) * B * H**3 / 12 / 1.6 / length**2 / 1e3
    moment = N * (15 + 0.03 * H) / 1e3 / (1 - N / (0.75 * critical_load))
    found = checks(job, ACI)["least eccentricity along h"]
    assert found["demand"] == approx(moment, rel=1e-6)
    assert found["utilisation"] == approx(by_hand(LIGHT_TOP, N, moment), rel=1e-3)


@either_way_up
def test_each_sign_of_a_moment_meets_its_own_bars(is_turned):
    sign = -1 if is_turned else 1
    for M, layers in ((120.0, LIGHT_TOP), (-120.0, turned(LIGHT_TOP))):
        found = checks(with_bars(LIGHT_TOP, is_turned) | dict(N=300.0, M=sign * M), ACI)["axial load with bending"]
        assert found["utilisation"] == approx(by_hand(layers, 300.0, abs(M)), rel=1e-3)


@either_way_up
def test_in_double_curvature_the_lesser_end_moment_meets_the_light_bars(is_turned):
    job = with_bars(LIGHT_TOP, is_turned) | dict(N=100.0, M=-150.0 if is_turned else 150.0, end_moment_ratio=-0.6)
    found = checks(job, ACI)["bending at the ends"]
    assert found["utilisation"] == approx(by_hand(turned(LIGHT_TOP), 100.0, 90.0), rel=1e-3)
    assert found["verdict"] == "FAIL"


CIRCLE = dict(D=500, fco=25, fy=400, bar_dia=20, cover=30, tie_dia=10, tie_spacing=150, tie_fy=400, N=100.0)
UNEVEN = {
    "legs": dict(bars=8, tie_legs_x=2, tie_legs_y=4),
    "bars": dict(bar_x="-90; 90; -90; 90", bar_y="-180; -180; 180; 180", bar_areas="500; 500; 500; 500"),
}


@pytest.mark.parametrize("guide", [ACI, CNR, "en1998-3"])
@pytest.mark.parametrize("uneven", UNEVEN)
def test_a_trace_of_shear_the_strong_way_never_helps_a_circle(guide, uneven):
    """By symmetry, too: turned a quarter round with its load, it is the same column."""

    def in_shear(**fields):
        rows = checks(CIRCLE | dict(shear_span=1500) | fields, guide)
        return max(row["utilisation"] for name, row in rows.items() if "shear" in name and row["utilisation"] != "")

    column = UNEVEN[uneven]
    turned_round = {
        name.translate(str.maketrans("xy", "yx")) if name[-2] == "_" else name: column[name] for name in column
    }
    weak_way = in_shear(**column, Vx=300, Vy=0)
    assert in_shear(**column, Vx=300, Vy=0.01) >= weak_way
    assert in_shear(**turned_round, Vy=300, Vx=0.01) == approx(in_shear(**column, Vx=300, Vy=0.01))
