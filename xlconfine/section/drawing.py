"""A section as lines and points, in mm from its centre, for a chart on a sheet and for the report."""

from math import cos, pi, sin
from typing import NamedTuple

from xlconfine.errors import need
from xlconfine.member.column import Column
from xlconfine.section.geometry import Band, Shape, geometry_of

Point = tuple[float, float]
Path = list[Point]

CIRCLE_SIDES = 72
CORNER_SIDES = 8
WRAP_GAP = 0.018  # of the longer side: a wrap is too thin to draw to scale


class Bar(NamedTuple):
    x: float
    y: float
    area: float


class Drawing(NamedTuple):
    """A closed path ends where it starts. A part that the inputs do not locate is empty."""

    shape: Shape
    concrete: Path
    hole: Path
    wrap: Path
    ties: list[Path]  # centre lines: the perimeter tie, then one round the hole, or those that start on the perimeter
    bars: list[Bar]
    bars_are_layers: bool  # given by depth alone, so each stands on the y axis for a whole layer


def drawing_of(column: Column) -> Drawing:
    """The column's section as drawn, with the wrap a little outside the concrete."""
    outer, inner = Band.of(column.outline)
    radius, gap = column.outline.corner_radius or 0.0, WRAP_GAP * max(outer.width, outer.depth)
    is_wrapped = column.is_wrapped and column.wrap.plies > 0
    return Drawing(
        outer,
        _perimeter(outer, radius),
        _perimeter(inner) if inner else [],
        _perimeter(outer.inset(-gap), radius + gap) if is_wrapped else [],
        _ties(column, outer),
        _bars(column),
        column.bars.bar_depths is not None,
    )


def _perimeter(shape: Shape, radius: float = 0.0) -> Path:
    """The closed path round a shape, anticlockwise, with corners of this radius."""
    if shape.is_round:
        path = _arc((0.0, 0.0), shape.width / 2, 0.0, 2 * pi, CIRCLE_SIDES)[:-1]
    else:
        corners = _rectangle(shape.width / 2 - radius, shape.depth / 2 - radius)[:-1]
        arcs = (_arc(at, radius, turn * pi / 2, pi / 2, CORNER_SIDES) for turn, at in enumerate(corners))
        path = [point for arc in arcs for point in arc] if radius else corners
    return [*path, path[0]]


def _arc(centre: Point, radius: float, start: float, sweep: float, sides: int) -> Path:
    """Points on an arc, from the angle `start` through `sweep`, in radians."""
    angles = (start + sweep * side / sides for side in range(sides + 1))
    x, y = centre
    return [(x + radius * cos(angle), y + radius * sin(angle)) for angle in angles]


def _rectangle(x: float, y: float) -> Path:
    """The closed path round a rectangle whose half sides are x and y, anticlockwise from the corner (x, y)."""
    return [(x, y), (-x, y), (-x, -y), (x, -y), (x, y)]


def _bars(column: Column) -> list[Bar]:
    """The bars; none where the inputs give only their area."""
    bars = column.bars
    if bars.bar_areas is None and None in (bars.count, bars.bar_dia, column.ties.cover):
        return []
    geometry = geometry_of(column)
    return [Bar(*bar) for bar in zip(geometry.x.tolist(), geometry.y.tolist(), geometry.area.tolist(), strict=True)]


def _ties(column: Column, outer: Shape) -> list[Path]:
    """The centre lines of the ties, with the perimeter tie first."""
    ties = column.ties
    if ties.cover is None or ties.tie_dia is None:
        return []
    core = outer.inset(ties.cover + ties.tie_dia / 2)
    if column.outline.is_hollow and column.bars.inner_count is not None:
        inset = need(column.outline.wall_thickness, "wall") - column.to_inner_bars + ties.tie_dia / 2
        return [_perimeter(core), _perimeter(outer.inset(inset))]
    if core.is_round or column.outline.is_hollow:
        return [_perimeter(core)]
    return [_perimeter(core), *_inner_ties(column, core.width / 2, core.depth / 2)]


def _inner_ties(column: Column, x: float, y: float) -> list[Path]:
    """The cross-ties and inner hoops of a rectangle. `x` and `y` are half the sides of the perimeter tie."""
    ties = column.ties
    to_bar = ((ties.tie_dia or 0.0) + (column.bars.bar_dia or 0.0)) / 2
    inner_x, inner_y = ((half - to_bar) / 3 + to_bar for half in (x, y))  # just outside four evenly spaced bars
    match ties.tie_layout:
        case "S2":  # two cross-ties
            return [[(0.0, y), (0.0, -y)], [(x, 0.0), (-x, 0.0)]]
        case "S3":  # a diamond hoop
            return [[(0.0, y), (-x, 0.0), (0.0, -y), (x, 0.0), (0.0, y)]]
        case "S4a":  # two overlapping hoops, and a third across them
            from_L2 = ties.tie_L2 - x if ties.tie_L2 else None
            half_cross_hoop = ties.tie_L3 / 2 if ties.tie_L3 else from_L2
            inner_leg = (half_cross_hoop or inner_x) if from_L2 is None else from_L2
            overlapping = [(inner_leg, y), (-x, y), (-x, -y), (inner_leg, -y), (inner_leg, y)]
            return [
                overlapping,
                [(-across, up) for across, up in overlapping],
                _rectangle(x, half_cross_hoop or inner_y),
            ]
        case "S4b":  # two crossed hoops
            half = ties.tie_L2 / 2 if ties.tie_L2 else None
            return [_rectangle(half or inner_x, y), _rectangle(x, half or inner_y)]
        case "S5":  # an octagonal hoop
            upper = [(x, inner_y), (inner_x, y), (-inner_x, y), (-x, inner_y)]
            return [[*upper, *((-across, -up) for across, up in upper), upper[0]]]
    along_h = [[(at, y), (at, -y)] for at in _inner_legs(ties.tie_legs_y, x - to_bar)]
    return along_h + [[(x, at), (-x, at)] for at in _inner_legs(ties.tie_legs_x, y - to_bar)]


def _inner_legs(legs: float | None, half_span: float) -> list[float]:
    """The offsets from the centre of the inner legs. Legs that are given by count alone are drawn evenly spaced."""
    gaps = int(legs or 2) - 1
    return [half_span * (2 * leg / gaps - 1) for leg in range(1, gaps)]


def in_one_stroke(ties: list[Path]) -> Path:
    """All the ties as one path, since a line in a chart cannot break.

    It reaches each inner tie along the perimeter, and returns the same way.
    """
    if not ties:
        return []
    perimeter, *inner = ties
    stroke, (corner_x, corner_y) = list(perimeter), perimeter[0]
    for path in inner:
        start_x, start_y = path[0]
        assert start_y == corner_y or start_x == corner_x, "an inner tie starts on a face that meets the first corner"
        way_back = [] if path[-1] == path[0] else path[-2::-1]
        stroke += [*path, *way_back, perimeter[0]]
    return stroke
