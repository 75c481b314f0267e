"""The charts of a column under a guide that has no N-M diagram: what each ply does."""

from collections.abc import Callable

from xlconfine.checks.assessment import worst
from xlconfine.checks.cases import Cases
from xlconfine.checks.design import Design
from xlconfine.checks.result import CheckResult
from xlconfine.render.pdf import blocks
from xlconfine.render.pdf.blocks import Block
from xlconfine.render.pdf.canvas import NAVY
from xlconfine.render.pdf.chart import Curve, Mark, chart
from xlconfine.views.charts import by_plies, is_rotation

LEAST_DRAWN, MOST_DRAWN = 4, 12


def plies_charts(design: Design, case_name: Callable[[CheckResult], str]) -> list[list[Block]]:
    """One for the rotations and one for the forces, each under the case that governs them, and with its caption."""
    given, needed = design.context.plies, design.plies_needed if isinstance(design.plies_needed, int) else 0
    most, charts = min(max(given, needed, LEAST_DRAWN), MOST_DRAWN), []
    for kind in ("rotation", "forces"):
        results = [one for one in design.after.worst_of_each if is_rotation(one) == (kind == "rotation")]
        if not results:
            continue
        rows = by_plies(design.context, Cases([worst(results).case]), range(most + 1))
        points = [(float(row.plies), ratio) for row in rows if (ratio := getattr(row, kind)) is not None]
        curves = [Curve("limit", [(0, 1), (most, 1)], is_faint=True), Curve("", points)]
        marks = [Mark(point, NAVY, is_open=point[0] != given) for point in points]
        name = case_name(worst(results))
        caption = f"The greatest ratio in {kind}{f', in case {name}' if name else ''}. A filled mark is the wrap given."
        charts.append([chart("Plies", "Ratio", curves, marks), blocks.caption(caption)])
    return charts
