"""One column whose resistances to ACI 318-14 are worked here by hand, and its results in full. In kN and kNm."""

from math import pi, sqrt

from tests.checks.columns import ACI
from xlconfine.building.calculation import recorded
from xlconfine.checks.cases import Cases
from xlconfine.checks.context import DesignContext
from xlconfine.checks.design import verify
from xlconfine.codes.table import GUIDES
from xlconfine.functions.examples import block
from xlconfine.functions.solving import get_block
from xlconfine.member.load_case import LoadCase
from xlconfine.remarks import Severity
from xlconfine.section.together import alone

# Its bars lie 50 mm from each face, and it has no ties that count in shear.
COLUMN = dict(b=300, h=500, fco=25, fy=400, bar_dia=20, bars_b=2, bars_h=2, cover=30, tie_dia=10)
WRAP = dict(corner_radius=25, tf=0.33, plies=4, Ef=230000, eps_fu=0.015, fibre="carbon", exposure="interior")
BARS = 4 * pi * 20**2 / 4
NRD = 0.8 * 0.65 * (0.85 * 25 * (300 * 500 - BARS) + 400 * BARS) / 1e3
IN_TENSION = 0.9 * 400 * BARS / 1e3
ALONG_H, ALONG_B = (0.75 * sqrt(25) / 6 * width * d / 1e3 for width, d in ((300, 450), (500, 250)))  # phi Vc at N = 0
_SIZES = dict(N=1e3, Vx=1e3, Vy=1e3, N_dead=1e3, N_live=1e3, Mx=1e6, My=1e6)


def buckling_load(width, depth, length):
    """0.75 Pc (6.6.4.4), with a sustained share of 0.6."""
    return 0.75 * pi**2 * 0.4 * 4700 * sqrt(25) * width * depth**3 / 12 / 1.6 / length**2 / 1e3


def case(name="", **given):
    return LoadCase(name, **{key: value * _SIZES[key] if key in _SIZES else value for key, value in given.items()})


def context(column, guide=ACI):
    return DesignContext(next(get_block(block(**column)).columns())[1], GUIDES[guide])


def verdict(column, *cases, guide=ACI, assumptions=()):
    return alone(verify(context(column, guide), Cases(cases), assumptions))


def assessed(column, *cases, guide=ACI):
    return verdict(column, *cases, guide=guide).assessment


def steps_of(assessment, result):
    """Each as it was last worked."""
    _, history = recorded(assessment.run_of(result).check, assessment.context, result.case)
    return list({step.symbol: step for step in history}.values())


def results(column, guide=ACI, **load):
    """Under one case, by the name of the check."""
    return {result.check: result for result in assessed(column, case(**load), guide=guide).worst_of_each}


def warns(remarks, word):
    return any(remark.severity is Severity.WARNING and word in remark.text for remark in remarks)
