"""The charts of a column's sheets."""

from itertools import pairwise
from math import dist

import pytest

from tests.report.samples import COLUMN
from tests.report.test_working import case, worked
from xlconfine.checks.design import design
from xlconfine.quantity import RATIO
from xlconfine.render.pdf import plies_chart
from xlconfine.render.pdf.interaction import interaction_charts
from xlconfine.section.together import alone
from xlconfine.views.charts import load_marks


def gap(point, curve, steps=50):
    """From a point to a line of straight pieces, in mm on the page."""
    along = [
        (x + (to_x - x) * step / steps, y + (to_y - y) * step / steps)
        for (x, y), (to_x, to_y) in pairwise(curve)
        for step in range(steps)
    ]
    return min(dist(point, other) for other in along)


@pytest.mark.parametrize("load", [(1500, 90), (300, -120), (1800, 0, 60), (1200, -70, 50), (-200, 40)])
def test_the_dotted_line_of_a_load_that_passes_ends_on_the_curve(load):
    """By the definition of the ratio, the load over it is on the resistance."""
    assessment, _ = worked(COLUMN, [case("A", *load)])
    marked = load_marks(assessment)
    assert assessment.passes
    (figure, _), *_ = interaction_charts({"": assessment.context.capacity}, marked, "SI")
    curve, ray = (
        next(mark["points"] for mark in figure["marks"] if mark.get(key) == value)
        for key, value in (("pen", 1.2), ("dash", "densely-dotted"))
    )
    assert gap(ray[-1], curve) < 0.3


def test_the_chart_of_plies_is_of_the_case_that_governs(monkeypatch):
    """Its point for the plies given is the ratio in the table of checks, and a wrap never does harm."""
    fields = COLUMN | dict(model="en1998-3", exposure="", length=3000)
    cases = [case(name, 800)._replace(rotation=turn, limit_state="SD") for name, turn in (("A", 0.005), ("B", 0.02))]
    assessment, _ = worked(fields, cases)
    monkeypatch.setattr(plies_chart, "chart", lambda x, y, curves, marks: dict(curves[-1].points))
    found = alone(design(assessment.context, assessment.cases))
    (ratios, caption), _ = plies_chart.plies_charts(found, lambda result: result.case.name)
    assert "in rotation, in case B" in caption["text"]
    assert ratios[3] == max(one.utilisation for one in assessment.worst_of_each if one.quantity is RATIO)
    assert list(ratios.values()) == sorted(ratios.values(), reverse=True)
