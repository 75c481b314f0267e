"""Shared by the tests of models, guides and functions: blocks in, named results out, and seeded columns."""

import math

import numpy as np

from xlconfine import call
from xlconfine.building.confined_rows import confined_rows
from xlconfine.errors import XCError
from xlconfine.functions.examples import block
from xlconfine.functions.material import result_table
from xlconfine.functions.model_choice import named_model
from xlconfine.functions.solving import get_block

CYLINDER = dict(fco=30, D=150, tf=0.334, Ef=230000, eps_l=0.009)
RECTANGLE = dict(fco=34, b=300, h=150, tf=0.495, Ef=230000, eps_l=0.015)
TIED = dict(fco=30, b=458, cover=25, tie_layout="S1", tie_dia=8, tie_spacing=100, tie_fy=430, bar_dia=16)


def run(function, fields, *arguments):
    return call(function, block(**fields), *arguments)


def named(table, row=1):
    """A table's row by its headings, without their units."""
    assert isinstance(table, list), table
    return {title.split(" [")[0]: cell for title, cell in zip(table[0], table[row], strict=True)}


def result(fields, model=None):
    return named(run("XC_RESULT", fields, model))


def whole_results(cells, model=None):
    """XC_RESULT's rows by their headings, with no status or error cut to fit a cell."""
    with np.errstate(all="ignore"):
        header, *rows = result_table(confined_rows(get_block(cells), named_model(model)))
    texts = [[cell if isinstance(cell, float) else _whole_text(cell) for cell in row] for row in rows]
    return [named([header, row]) for row in texts]


def _whole_text(cell):
    return f"{cell.code} {cell}" if isinstance(cell, XCError) else str(cell)


def steps(fields, model=None):
    table = run("XC_STEPS", fields, model)
    assert isinstance(table, list), table
    return {row[0]: row[3] for row in table[1:]}


def schedule(rows):
    names = list(dict.fromkeys(name for row in rows for name in row))
    return [names, *([row.get(name) for name in names] for row in rows)]


def is_named_error(cell):
    return isinstance(cell, str) and cell.startswith("#NUM! ") and "finite" not in cell


def log_uniform(rng, low, high):
    return math.exp(rng.uniform(math.log(low), math.log(high)))


def random_wrap(rng, size):
    """From a token wrap to about the stiffest that was tested, whatever the size of the section."""
    Ef, plies = rng.uniform(20e3, 400e3), rng.randint(2, 5)
    stiffness = log_uniform(rng, 10, 1000) * size
    return dict(Ef=Ef, plies=plies, tf=min(stiffness / Ef / plies, 10.0), eps_l=rng.uniform(0.003, 0.025))


def random_ties(rng, layout):
    return dict(
        tie_layout=layout,
        tie_dia=rng.choice([6, 8, 10, 12]),
        tie_spacing=rng.uniform(25, 250),
        tie_fy=rng.uniform(220, 600),
        cover=rng.uniform(15, 45),
        bar_dia=rng.choice([12, 16, 20, 25]),
    )


def random_rectangle(rng, low=200, high=900, ratio=2.0):
    b = rng.uniform(low, high)
    return dict(b=b, h=b / rng.uniform(1, ratio), corner_radius=rng.uniform(20, 45))


def random_cage(rng):
    steel = dict(cage_t=rng.uniform(3, 10), cage_fy=rng.uniform(220, 350))
    if rng.random() < 0.7:
        steel |= dict(batten_width=rng.uniform(40, 100), batten_pitch=rng.uniform(120, 350))
    if rng.random() < 0.25:
        return steel | dict(D=rng.uniform(300, 1200))
    angles = (
        dict(cage_angle_leg=rng.uniform(50, 100), cage_angle_t=rng.uniform(5, 12)) if "batten_pitch" in steel else {}
    )
    return steel | angles | random_rectangle(rng, 400, 900) | dict(cover=30, bar_dia=20)


def random_column(rng, model):
    """A column anywhere in a model's stated range."""
    column = dict(fco=rng.uniform(20, 54), eps_co=rng.uniform(0.002, 0.003))
    circle = dict(D=rng.uniform(250, 1500))
    if model in ("lignola-rect", "lignola-rect-field", "arching"):
        column |= random_rectangle(rng, 280, 1270, 2.9 if model == "lignola-rect" else 2.0) | dict(
            fco=rng.uniform(12, 54.1)
        )
    elif model in ("lignola-hollow", "lignola-hollow-iterative"):
        column |= circle | dict(Di=circle["D"] * rng.choice([0, rng.uniform(0, 0.61)]))
    elif model == "lignola-hollow-square":
        b = rng.uniform(300, 2500)
        law = rng.choice(["biaxial", "blend", "triaxial"])
        column |= dict(b=b, h=b * rng.choice([1, 0.7]), wall=b * rng.uniform(0.1, 0.21), strength_law=law)
    elif model in ("bgl", "mander", "ec2", "ntc2018"):
        layout = rng.choice(["S1", "S2", "S3", "S4a", "S4b", "S5", "C", "R"])
        side = rng.uniform(300, 900)
        column |= circle if layout == "C" else dict(b=side, h=side * rng.uniform(0.6, 1) if layout == "R" else side)
        column |= random_ties(rng, layout)
        if model != "bgl":
            return column
        column |= dict(fco=log_uniform(rng, 20, 130), gamma=rng.choice([0.85, rng.uniform(0.3, 1)]))
        if rng.random() < 0.6:
            return column
    elif model == "steel-cage":
        return column | random_cage(rng)
    elif model == "unconfined":
        return column | circle
    elif model in ("spoelstra-monti", "teng-2009") or rng.random() < 0.5:
        column |= circle
    else:
        column |= random_rectangle(rng)
    return column | random_wrap(rng, column.get("D") or column["b"])


def random_retrofit(rng, bending=False):
    """A wrapped, reinforced column within both guides' limits, described by its data sheet."""
    if rng.random() < 0.4:
        shape = dict(D=rng.uniform(300, 800), bars=rng.randint(6, 12), tie_type=rng.choice(["tied", "spiral"]))
    else:
        shape = random_rectangle(rng, 400, 700, 1.5) | dict(bars_b=rng.randint(2, 4), bars_h=rng.randint(2, 4))
    return shape | dict(
        fco=rng.uniform(18, 45),
        cover=30,
        tie_dia=8,
        bar_dia=rng.choice([16, 20, 25]),
        fy=rng.uniform(300, 500),
        tf=rng.uniform(0.3, 0.6),
        plies=rng.randint(3, 9),
        Ef=rng.uniform(150e3, 260e3),
        eps_fu=rng.uniform(0.012, 0.02),
        fibre="carbon",
        exposure=rng.choice(["interior", "exterior"]),
        **(dict(N=rng.uniform(500, 3000), M=rng.uniform(20, 200)) if bending else {}),
    )
