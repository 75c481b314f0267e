"""The section, drawn to scale with its sizes and axes."""

from math import pi, sqrt

from xlconfine.member.column import Column
from xlconfine.render.pdf import blocks
from xlconfine.render.pdf.blocks import Block
from xlconfine.render.pdf.canvas import BLACK, GREY, LIGHT, NAVY, ORANGE, WHITE, Canvas
from xlconfine.render.pdf.notation import Math
from xlconfine.section.drawing import Bar, Drawing, Point, drawing_of
from xlconfine.views.captions import captions_of

WIDTH, LONGER_SIDE, MARGIN = 66.0, 40.0, 9.5  # mm on the page
POINTS_IN_A_MM = 72 / 25.4


def section_figure(column: Column) -> Block:
    drawing = drawing_of(column)
    shape, captions = drawing.shape, captions_of(column, drawing)
    scale = LONGER_SIDE / max(shape.width, shape.depth)
    half_x, half_y = scale * shape.width / 2, scale * shape.depth / 2
    canvas = Canvas(WIDTH, 2 * (half_y + MARGIN))
    x, y = canvas.width / 2, canvas.height / 2

    def placed(path: list[Point]) -> list[Point]:
        return [(x + scale * across, y - scale * up) for across, up in path]

    canvas.line(placed(drawing.wrap), ORANGE, 1.8, "densely-dashed" if column.wrap.strips else "solid")
    canvas.line(placed(drawing.concrete), BLACK, 0.6, fill=LIGHT)
    canvas.line(placed(drawing.hole), BLACK, 0.6, fill=WHITE)
    for ends, name in (
        (((x - half_x - 2, y), (x + half_x + 5, y)), "x"),
        (((x, y + half_y + 2), (x, y - half_y - 5)), "y"),
    ):
        _axis(canvas, *ends, name)
    for tie in drawing.ties:
        canvas.line(placed(tie), NAVY, max(scale * (column.ties.tie_dia or 0.0) * POINTS_IN_A_MM * 0.7, 0.4))
    for bar in drawing.bars:
        if drawing.bars_are_layers:
            canvas.line(placed(_layer(drawing, bar)), BLACK, 1.8, "densely-dotted")
        else:
            canvas.dot(placed([(bar.x, bar.y)])[0], max(scale * sqrt(bar.area / pi), 0.3), BLACK)
    below, left = y + half_y + 4.5, x - half_x - 4.5
    _size(canvas, (x - half_x, below), (x + half_x, below))
    canvas.label((x, below + 2.6), captions.width)
    if not shape.is_round:
        _size(canvas, (left, y - half_y), (left, y + half_y))
        canvas.label((left - 2.6, y), captions.depth, is_upright=True)
    return canvas.block()


def section_words(column: Column) -> list[str]:
    captions = captions_of(column, drawing_of(column))
    shape = ", ".join(filter(None, (column.outline.shape, captions.shape)))
    return [
        blocks.sentence(words, is_prose=True) for words in (shape, captions.bars, captions.ties, captions.wrap) if words
    ]


def _layer(drawing: Drawing, layer: Bar) -> list[Point]:
    """Its bars have no places across the section, so it is a line of most of the width."""
    shape = drawing.shape
    half = sqrt(max((shape.width / 2) ** 2 - layer.y**2, 0.0)) if shape.is_round else shape.width / 2
    return [(-0.75 * half, layer.y), (0.75 * half, layer.y)]


def _axis(canvas: Canvas, start: Point, tip: Point, name: str) -> None:
    length = abs(tip[0] - start[0]) + abs(tip[1] - start[1])
    (x, y), along, up = tip, (tip[0] - start[0]) / length, (tip[1] - start[1]) / length
    canvas.line([start, tip], GREY, 0.4, "dash-dotted")
    wings = [(x - 1.8 * along + side * up, y - 1.8 * up + side * along) for side in (-0.55, 0.55)]
    canvas.line([tip, *wings, tip], GREY, 0, fill=GREY)
    canvas.label((x + 2 * along, y + 2.6 * up), blocks.math(Math(name, 1)))


def _size(canvas: Canvas, start: Point, end: Point) -> None:
    canvas.line([start, end], BLACK, 0.4)
    for x, y in (start, end):
        canvas.line([(x - 0.8, y + 0.8), (x + 0.8, y - 0.8)], BLACK, 0.6)
