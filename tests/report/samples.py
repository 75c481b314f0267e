"""Calculations that between them reach every step of every model and guide."""

import random
from functools import cache

from tests.support import random_column, random_retrofit
from xlconfine.building.calculation import Calculation
from xlconfine.building.choice import MODELS, choose_model, guide_of
from xlconfine.errors import XCError
from xlconfine.functions.examples import block
from xlconfine.inputs.block import read_block

_EXTRAS = [
    {},
    dict(nu="iterate"),
    dict(eps_l=None, eps_fu=0.015, fibre="carbon"),
    dict(strip_width=100, strip_pitch=150),
    dict(ffu=3000, ffc=500, Ef_axial=8000, ffu_axial=50, ffc_axial=150),
    dict(strength_law="mander"),
]
_MEMBER = dict(tie_spacing=150, tie_fy=400)
_DEMANDS = [
    dict(N=1500),
    dict(N=-100),
    dict(N=1500, M=120, Vy=80, length=2000),
    dict(N=2500, M=-60, My=40, Vy=80, Vx=-30, length=5000, end_moment_ratio=0.5),
    dict(N=200, My=150, Vx=80, strip_width=100, strip_pitch=150),
    dict(N=3000, M=10, length=6000, N_dead=900, N_live=500, fy=600),
    dict(N=2000, M=100, plies=0),
    dict(N=600, rotation=0.01, limit_state="SD", shear_span=1500),
    dict(N=600, My=50, rotation_y=0.005, limit_state="NC", length=3000, rotation_method="curvature", lap_length=600),
]


def _calculation(fields, name, system):
    read = read_block(block(**{field: value for field, value in fields.items() if value is not None}))
    for error in read.errors.values():
        raise error
    ((_, column),), load = read.columns(), read.load_of(0)
    column = column.with_fields(units=system)  # which leaves its values in N and mm
    return Calculation(column, load, choose_model(column, MODELS[name], load))


def _candidates(name, rng):
    if guide_of(MODELS[name]) is None:
        for _ in range(3):
            yield from (random_column(rng, name) | extra for extra in _EXTRAS)
    for _ in range(3 if guide_of(MODELS[name]) else 1):
        yield from (random_retrofit(rng) | _MEMBER | demand for demand in _DEMANDS)


@cache
def calculations_of(name, system="SI"):
    """A model refuses the samples that are outside its scope, and those are left out."""
    found = []
    for fields in _candidates(name, random.Random(14)):
        try:
            found.append(_calculation(fields, name, system))
        except XCError:
            continue
    assert len(found) >= 3, f"the samples need columns that {name} takes"
    return found


# A ply or two more than it needs. ACI's Eq 12.1b by hand, with no wrap: 0.8 x 0.65 x (0.85 x 25 x (160000 - 2513)
# + 420 x 2513) = 2289 kN.
COLUMN = dict(
    name="C3", model="aci440-17", fco=25, b=400, h=400, corner_radius=30, cover=30, tie_dia=8, bar_dia=20, bars_b=3,
    bars_h=3, fy=420, tf=0.33, plies=3, Ef=230000, eps_fu=0.015, fibre="carbon", exposure="interior",
    tie_spacing=150, tie_fy=420,
)  # fmt: skip
