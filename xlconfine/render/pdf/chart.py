"""A chart of curves and marked points, on round scales that take in the origin."""

from collections.abc import Sequence
from math import ceil, dist, floor, log10
from typing import NamedTuple

from xlconfine.render.pdf.blocks import Block, Text
from xlconfine.render.pdf.canvas import BLACK, GREY, LIGHT, NAVY, Canvas
from xlconfine.section.drawing import Point
from xlconfine.views.formats import number_text

WIDTH, HEIGHT = 86.0, 62.0  # mm on the page
LEFT, RIGHT, TOP, BOTTOM = 16.0, 3.5, 6.5, 10.5
MOST_TICKS = 7
LABEL_ROOM = 2.4  # mm from the label of a point to any other point or label


class Curve(NamedTuple):
    name: str
    points: list[Point]
    is_faint: bool = False


class Mark(NamedTuple):
    at: Point
    colour: str
    label: str = ""
    is_open: bool = False


class Scale(NamedTuple):
    ticks: list[float]
    start: float  # on the page
    end: float

    @classmethod
    def over(cls, values: Sequence[float], start: float, end: float) -> "Scale":
        low, high = min(0.0, *values), max(0.0, *values)
        span = (high - low) or 1.0
        power = 10.0 ** floor(log10(span / MOST_TICKS))
        step = next(power * round_step for round_step in (1, 2, 2.5, 5, 10) if span / (power * round_step) < MOST_TICKS)
        first, last = floor(low / step + 1e-6), max(ceil(high / step - 1e-6), 1)
        return cls([tick * step for tick in range(first, last + 1)], start, end)

    def place(self, value: float) -> float:
        return self.start + (self.end - self.start) * (value - self.ticks[0]) / (self.ticks[-1] - self.ticks[0])


def chart(
    x_title: Text, y_title: Text, curves: Sequence[Curve], marks: Sequence[Mark] = (), ray: Point | None = None
) -> Block:
    """The first marks matter most: they lie on top, and keep their labels where the points are crowded.

    A `ray` is the end of a dotted line from the origin.
    """
    points = [*(point for curve in curves for point in curve.points), *(mark.at for mark in marks)]
    x = Scale.over([point[0] for point in points], LEFT, WIDTH - RIGHT)
    y = Scale.over([point[1] for point in points], HEIGHT - BOTTOM, TOP)
    canvas = Canvas(WIDTH, HEIGHT)
    _frame(canvas, x, y)
    canvas.label(((x.start + x.end) / 2, HEIGHT - 3), x_title)
    canvas.label((2, (y.start + y.end) / 2), y_title, is_upright=True)
    for index, curve in enumerate(curves):
        look = (GREY, 0.8, "dashed") if curve.is_faint else (NAVY, 1.2, "solid")
        canvas.line([(x.place(across), y.place(up)) for across, up in curve.points], *look)
        if curve.name:
            start = LEFT + 34 * index
            canvas.line([(start, 2.8), (start + 6, 2.8)], *look)
            canvas.label((start + 7.5, 2.8), curve.name, "l")
    if ray is not None:
        canvas.line([(x.place(0), y.place(0)), (x.place(ray[0]), y.place(ray[1]))], BLACK, 0.7, "densely-dotted")
    places = [(x.place(mark.at[0]), y.place(mark.at[1])) for mark in marks]
    for mark, place in reversed(list(zip(marks, places, strict=True))):
        canvas.dot(place, 0.8, mark.colour, mark.is_open)
    taken: list[Point] = []
    for mark, (across, up) in zip(marks, places, strict=True):
        at = across + 2.2, up - 1.6
        others = [place for place in places if place != (across, up)] if taken else []
        if mark.label and all(dist(at, other) > LABEL_ROOM for other in (*taken, *others)):
            taken.append(at)
            canvas.label((across + 1.2, at[1]), mark.label, "l", mark.colour, has_ground=True)
    return canvas.block()


def _frame(canvas: Canvas, x: Scale, y: Scale) -> None:
    is_crowded = len(x.ticks) * max(len(number_text(tick)) for tick in x.ticks) > 40
    for index, tick in enumerate(x.ticks):
        canvas.line([(x.place(tick), y.start), (x.place(tick), y.end)], LIGHT, 0.4)
        if not is_crowded or (index - x.ticks.index(0.0)) % 2 == 0:
            canvas.label((x.place(tick), y.start + 2.6), number_text(tick))
    for tick in y.ticks:
        canvas.line([(x.start, y.place(tick)), (x.end, y.place(tick))], LIGHT, 0.4)
        canvas.label((x.start - 1, y.place(tick)), number_text(tick), "r")
    canvas.line([(x.place(0), y.start), (x.place(0), y.end)], BLACK, 0.5)
    canvas.line([(x.start, y.place(0)), (x.end, y.place(0))], BLACK, 0.5)
