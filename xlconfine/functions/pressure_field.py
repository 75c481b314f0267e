"""XC_FIELD: the confining pressure over the section."""

from typing import Any

import numpy as np

from xlconfine.building.choice import choose_model
from xlconfine.building.confined import solve
from xlconfine.errors import LimitError
from xlconfine.functions.catalogue import Argument, Table, declare
from xlconfine.functions.examples import WRAPPED
from xlconfine.functions.material import GROUP
from xlconfine.functions.solving import COLUMN, get_block, only_row
from xlconfine.inputs.arguments import one_value, point_count
from xlconfine.member.field import Field, words
from xlconfine.member.outline import HOLLOW_RECTANGLE
from xlconfine.models import lignola_rect, lignola_rect_field
from xlconfine.quantity import LENGTH, STRESS

_COMPONENT = Field("component", "", choices=words("least radial min", "greatest circumferential hoop max"))


@declare(
    "XC_FIELD",
    GROUP,
    "Grid of the confining pressure at the end of the curve, in MPa (US: ksi), with x across the top and y down "
    "the side. Cells outside the concrete are empty. For the Lignola models.",
    [
        COLUMN,
        Argument("points", "Number of points each way, 2 to 201. Default 21.", True),
        Argument(
            "component",
            "Which principal pressure, as text: least (radial in a ring; the default) or greatest.",
            True,
        ),
    ],
    (WRAPPED, 5.0),
)
def field(column: Any, points: Any, component: Any) -> Table:
    _, inputs = only_row(get_block(column))
    count, which = point_count(points, 21, 2, 201), one_value(_COMPONENT, component, "least")
    model = choose_model(inputs, None)
    solved = solve(inputs, lignola_rect_field.MODEL if model is lignola_rect.MODEL else model)
    if solved.confinement.field is None:
        raise LimitError(f"the model {model.name} has no pressure field: give a lignola model as model, or none")
    name, width, depth = solved.model.name, inputs.outline.width, inputs.outline.depth
    if inputs.outline.shape == HOLLOW_RECTANGLE:
        width = depth = (width + depth) / 2
        name += ", equivalent ring"
    across = np.linspace(-0.5, 0.5, count)
    x, y = width * across, -depth * across + 0.0
    pressure = solved.shown(solved.confinement.field(*np.meshgrid(x, y))[which == "greatest"], STRESS)
    corner = "; ".join([solved.heading(f"{which} pressure", STRESS), solved.heading("x across, y down", LENGTH), name])
    rows = (
        [at, *("" if np.isnan(value) else value for value in row)]
        for at, row in zip(solved.shown(y, LENGTH), pressure, strict=True)
    )
    return [[corner, *solved.shown(x, LENGTH)], *rows]
