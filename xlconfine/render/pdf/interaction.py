"""The N-M and Mx-My charts of a column, with its load cases marked."""

from collections.abc import Mapping, Sequence

from xlconfine.quantity import FORCE, MOMENT, Quantity
from xlconfine.render.pdf import blocks
from xlconfine.render.pdf.blocks import Block, Text
from xlconfine.render.pdf.canvas import GREEN, NAVY, RED
from xlconfine.render.pdf.chart import Curve, Mark, chart
from xlconfine.render.pdf.notation import symbol
from xlconfine.section.capacity import Capacity
from xlconfine.views.charts import Cut, LoadMark, contours_at, diagram_points
from xlconfine.views.formats import Point, shown, unit_text, value_text

DIAGRAM_POINTS = 81
MOST_MARKS = 300


def titled(typeset: str, quantity: Quantity, system: str) -> Text:
    unit = unit_text(quantity, system)
    return [blocks.math(symbol(typeset)), f" ({unit})" if unit else ""]


def interaction_charts(
    capacities: Mapping[str, Capacity], loads: Sequence[LoadMark], system: str, has_contour: bool = True
) -> list[list[Block]]:
    """Each with its caption. They are cut through the first load, and the last capacity is the one that counts."""
    loads = loads[:MOST_MARKS]
    contour = _both_moments(capacities, loads, system) if has_contour else []
    return list(filter(None, [_axial_and_moment(capacities, loads, system), contour]))


def _mark(load: LoadMark, at: Point, is_on_the_cut: bool, among: int) -> Mark:
    colour = NAVY if load.result is None else GREEN if load.result.passes else RED
    return Mark(at, colour, str(load.number + 1) if among > 1 else "", is_open=not is_on_the_cut)


def _axial_and_moment(capacities: Mapping[str, Capacity], loads: Sequence[LoadMark], system: str) -> list[Block]:
    cut, (*_, last) = Cut.through(loads), capacities.values()
    curves = [
        Curve(name, diagram_points(capacity, cut.moment_angle, DIAGRAM_POINTS, system), capacity is not last)
        for name, capacity in capacities.items()
    ]
    marks = [_mark(load, *cut.place(load, last.geometry.is_symmetric, system), len(loads)) for load in loads]
    sentences, ray = ["Axial load and moment"], None
    if cut.is_biaxial:
        Mx, My = (value_text(moment, MOMENT, system) for moment in cut)
        sentences[0] += f", in the direction of Mx = {Mx} with My = {My}"
    if loads and (worst := loads[0].result) and worst.utilisation and not loads[0].is_too_slender:
        (M, N), share = marks[0].at, min(worst.utilisation, 1.0)
        ray = M / share, N / share
        sentences.append("The greatest ratio is measured along the dotted line")
    if any(load.is_too_slender for load in loads):
        sentences.append("A load for which the column is too slender fails wherever it lies")
    if any(mark.is_open for mark in marks):
        sentences.append("An open mark bends in another direction, so this curve is not its limit")
    moment = "M" if cut.is_biaxial else "M_y" if cut.My else "M_x"
    figure = chart(titled(moment, MOMENT, system), titled("N", FORCE, system), curves, marks, ray)
    return [figure, blocks.caption(". ".join(sentences) + ".")]


def _both_moments(capacities: Mapping[str, Capacity], loads: Sequence[LoadMark], system: str) -> list[Block]:
    """Nothing where the capacity that counts has no contour."""
    N, last = loads[0].N if loads else 0.0, list(capacities)[-1]
    contours = contours_at(N, capacities, system)
    if last not in contours:
        return []
    curves = [Curve(name, points, name != last) for name, points in contours.items()]
    marks = [
        _mark(load, (shown(load.Mx, MOMENT, system), shown(load.My, MOMENT, system)), load.N == N, len(loads))
        for load in loads
    ]
    sentences = [f"Both moments, at N = {value_text(N, FORCE, system)}"]
    if len(contours) < len(capacities):
        sentences.append("Without the wrap the section cannot carry this N")
    if any(mark.is_open for mark in marks):
        sentences.append("An open mark has another N, so this curve is not its limit")
    figure = chart(titled("M_x", MOMENT, system), titled("M_y", MOMENT, system), curves, marks)
    return [figure, blocks.caption(". ".join(sentences) + ".")]
