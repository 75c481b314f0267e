"""The points of a sheet's N-M and Mx-My charts, before and after wrapping, with the load cases.

Where a column has no such diagram, its chart shows the utilisation.
"""

from collections.abc import Sequence
from contextlib import suppress
from math import ceil
from operator import itemgetter
from typing import Any, NamedTuple

from xlconfine.checks.design import Design
from xlconfine.errors import XCError
from xlconfine.member.load_case import Axis
from xlconfine.quantity import FORCE, MOMENT
from xlconfine.render.cells.column import side_by_side
from xlconfine.section.capacity import Capacity
from xlconfine.section.geometry import ANGLE_OF
from xlconfine.views import charts
from xlconfine.views.charts import LoadMark
from xlconfine.views.formats import Point, number_text, shown, shown_points, unit_text
from xlconfine.views.records import Table

SIDE_POINTS, PLIES_DRAWN = 30, 8
SIDES = ("left", "right")
SERIES = ("before", "after", "cases", "governing")


class Captions(NamedTuple):
    left_title: str
    left_x: str
    left_y: str
    right_title: str
    right_x: str
    right_y: str
    note: str


class Chart(NamedTuple):
    series: list[list[Point]]  # as in `SERIES`
    title: str
    across: str
    up: str


def _loop(capacity: Capacity, is_split: bool, system: str) -> list[Point]:
    """Split, it has Mx on the right and My on the left."""
    right = charts.diagram_points(capacity, ANGLE_OF[Axis.X], 2 * SIDE_POINTS, system)
    left = charts.diagram_points(capacity, ANGLE_OF[Axis.Y], 2 * SIDE_POINTS, system) if is_split else right
    return [*right[:SIDE_POINTS], *left[SIDE_POINTS:]]


def _marks(loads: Sequence[LoadMark], is_split: bool, system: str) -> list[Point]:
    points = [(load.Mx, load.N) for load in loads]
    if is_split:
        points = [(abs(load.Mx), load.N) for load in loads if load.Mx or not load.My]
        points += [(-abs(load.My), load.N) for load in loads if load.My]
    return shown_points([M for M, _ in points], [N for _, N in points], (MOMENT, FORCE), system)


def _diagram(design: Design, loads: Sequence[LoadMark]) -> Chart:
    context, system = design.context, design.context.column.units
    is_split, moment = context.geometry.has_x and context.geometry.is_symmetric, unit_text(MOMENT, system)
    loops = [_loop(one.capacity, is_split, system) for one in (context.unwrapped, context)]
    series = [*loops, _marks(loads, is_split, system), _marks(loads[:1], is_split, system)]
    across = f"← My     [{moment}]     Mx →" if is_split else f"Mx [{moment}]"
    return Chart(series, "N–M diagram", across, f"N [{unit_text(FORCE, system)}]")


def _contours(design: Design, loads: Sequence[LoadMark]) -> Chart | None:
    N, system, capacities = loads[0].N, design.context.column.units, charts.capacities_of(design)
    contours = charts.contours_at(N, capacities, system)
    before, after = contours.get(charts.UNWRAPPED, []), contours.get(list(capacities)[-1])
    if not after:
        return None
    moments = shown_points([load.Mx for load in loads], [load.My for load in loads], (MOMENT, MOMENT), system)
    title = f"Mx–My at N = {number_text(shown(N, FORCE, system))} {unit_text(FORCE, system)}"
    return Chart(
        [before, after, moments[1:] or moments, moments[:1]],
        title if before else f"{title}, which is too much without the wrap",
        f"Mx [{unit_text(MOMENT, system)}]",
        f"My [{unit_text(MOMENT, system)}]",
    )


def _by_case(design: Design) -> Chart:
    cases = charts.by_case(design.after)
    before, after = (
        [(number + side, ratio) for number, ratio in points for side in (-0.5, 0.5)]
        for points in (charts.by_case(design.before), cases)
    )
    series = [before, after, cases, [max(cases, key=itemgetter(1))]]
    return Chart(series, "Each load case, before and after", "Load case, in the order of the table", "Utilisation")


def _by_plies(design: Design) -> Chart:
    context, plies = design.context, design.context.plies
    step = ceil(plies / PLIES_DRAWN) or 1
    counts = sorted({plies, *range(0, step * PLIES_DRAWN + 1, step)}) if context.column.is_wrapped else [0]
    series: list[list[Point]] = [
        [(count, design.before.utilisation) for count in (0, counts[-1])],
        [(row.plies, row.utilisation) for row in charts.by_plies(context, design.cases, counts)],
        [(plies, ratio) for _, ratio in charts.by_case(design.after)],
        [(plies, design.after.utilisation)],
    ]
    return Chart(series, "What each ply does", "Plies", "Utilisation")


def _of_the_section(design: Design) -> tuple[Chart, Chart, str]:
    # The contour is at the N of the first, which should be one that bends.
    loads = sorted(charts.load_marks(design.after), key=lambda mark: not (mark.result and mark.result.load))
    diagram, contours = _diagram(design, loads), _contours(design, loads)
    why_none = "the worst N alone is too much" if design.context.geometry.has_x else "no bars are placed across b"
    notes = [
        "Cases are marked as checked in bending, with any second-order or least moment.",
        "The contour holds only for the worst." if contours else f"There is no Mx–My contour: {why_none}.",
    ]
    if any(load.is_too_slender for load in loads):
        notes.append("The column is too slender, so a case may fail though its mark is inside the curves.")
    return diagram, contours or _by_case(design), " ".join(notes)


def _charts(design: Design) -> tuple[Chart, Chart, str]:
    """The left and the right, and a note on them."""
    guide = design.context.guide
    if guide.section is not None:
        with suppress(XCError):
            return _of_the_section(design)
    why = f"which {guide.title} does not have" if guide.section is None else "which needs the bars by size and count"
    return _by_plies(design), _by_case(design), f"These stand in place of the N–M diagram, {why}."


def diagrams(design: Design) -> Table:
    """A pair of columns for each series of the left and the right chart, in the column's units, and one of captions."""
    left, right, note = _charts(design)
    columns: dict[str, list[Any]] = {
        f"{side} {name} {axis}": [point[at] for point in points]
        for side, chart in zip(SIDES, (left, right), strict=True)
        for name, points in zip(SERIES, chart.series, strict=True)
        for at, axis in enumerate("xy")
    }
    return side_by_side(columns | {"caption": list(Captions(*left[1:], *right[1:], note))})


def plies_table(design: Design, most: int) -> Table:
    """The greatest utilisation with each number of plies: in rotation, and in the checks of forces."""
    rows = charts.by_plies(design.context, design.cases, range(most + 1))
    return [list(charts.WithPlies._fields), *(["" if cell is None else cell for cell in row] for row in rows)]
