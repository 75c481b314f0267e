"""Checks between the fields of a column, whatever the model."""

from collections.abc import Collection

import numpy as np

from xlconfine.errors import InputError, need, refuse
from xlconfine.member.column import Column
from xlconfine.member.parts import INNER_RING_FIELDS, Bars
from xlconfine.quantity import Real

_RECTANGLE_ONLY = ("b", "h", "wall", "bars_b", "bars_h", "inner_bars_b", "inner_bars_h")
_PAIRS = (("inner_bars_b", "inner_bars_h"), ("strip_width", "strip_pitch"), ("bars_b", "bars_h"), ("bar_x", "bar_y"))


def _need_both(given: Collection[str], first: str, second: str) -> None:
    if (first in given) != (second in given):
        need(None, second if first in given else first)


def check_loads(given: Collection[str]) -> None:
    _need_both(given, "N_dead", "N_live")


def check_column(column: Column[Real]) -> None:
    outline, ties, bars = column.outline, column.ties, column.bars
    for pair in _PAIRS:
        _need_both(column.given, *pair)
    _need_both(column.given, "bar_depths" if bars.bar_x is None else "bar_x", "bar_areas")
    if strips := column.wrap.strips:
        refuse(strips[0] > strips[1], "strip_width is more than strip_pitch: for a continuous wrap leave both empty")
    if bars.fu is not None and bars.fy is not None:
        refuse(bars.fu < bars.fy, "fu is less than fy: check both")
    if ties.tie_dia is not None and ties.tie_spacing is not None:
        refuse(ties.tie_spacing < ties.tie_dia, "tie_spacing is less than tie_dia: check both")
    if outline.D is not None:
        for name in _RECTANGLE_ONLY:
            if name in column.given:
                fix = "leave one of them empty. If D is the depth, label it h"
                raise InputError(f"D describes a circle and {name} a rectangle: {fix}")
        if outline.Di is not None:
            refuse(outline.Di >= outline.D, "Di is not less than D: check both")
        _check_inside(column, outline.D)
    elif outline.b is not None:
        if outline.Di is not None:
            raise InputError("Di is the hole of a circle: for a hollow rectangle give wall")
        if bars.bars is not None:
            raise InputError("bars is the count round a circle: for a rectangle give bars_b and bars_h, or As")
        if bars.inner_bars is not None:
            raise InputError(
                "inner_bars is the count round a circle: for a rectangle give inner_bars_b and inner_bars_h"
            )
        least = np.minimum(outline.width, outline.depth)
        for name, size in (("corner_radius", outline.corner_radius), ("wall", outline.wall)):
            if size is not None:
                refuse(size > least / 2, f"{name} is more than half the shorter side: check it, b and h")
        _check_inside(column, least)


def _check_inside(column: Column[Real], least: Real) -> None:
    cover, bars = column.ties.cover, column.bars
    inset = (0.0 if cover is None else cover) + (0.0 if column.ties.tie_dia is None else column.ties.tie_dia)
    if cover is not None:
        refuse(2 * inset >= least, "cover and tie_dia leave no core: check them and the size of the section")
    if bars.bar_areas is not None:
        _check_places(column, bars, len(bars.bar_areas))
    elif bars.count is not None:
        _check_fit(column, bars, inset)
    if not column.given.isdisjoint(INNER_RING_FIELDS):
        _check_inner_ring(column, bars, inset)
    if (steel := bars.area) is not None:
        if bars.As is not None:
            message = "As disagrees with the bars, which make {:.5g} mm2: give one of them"
            refuse(np.abs(bars.As - steel) > 0.03 * steel, message, steel)
        message = "the bars (As) are over 15 % of the section: check their size and units"
        refuse(steel > 0.15 * column.outline.area, message)


def _check_fit(column: Column[Real], bars: Bars[Real], inset: Real) -> None:
    """Refuses bars, given by count, that do not fit in one ring which starts `inset` from the faces."""
    outline, size = column.outline, need(bars.bar_dia, "bar_dia")
    if (wall := outline.wall_thickness) is not None:
        refuse(inset + size > wall, "the bars lie outside the wall: check cover, tie_dia and bar_dia")
    _check_spacing(column, "", inset + size / 2, size)


def _check_inner_ring(column: Column[Real], bars: Bars[Real], outer_inset: Real) -> None:
    wall, counts = column.outline.wall_thickness, "bars" if column.outline.is_circular else "bars_b"
    if wall is None:
        raise InputError("an inner ring of bars is for a hollow section: give wall or Di, or leave inner_bars empty")
    if bars.inner_count is None:
        raise InputError(f"inner_bar_dia is given, and inner_{counts} is empty: give the count of the inner bars")
    if bars.count is None:
        raise InputError(f"an inner ring needs the outer one by count: give {counts}, or put every bar in bar_areas")
    size, inner_side = bars.inner_size, wall - column.to_inner_bars
    refuse(
        outer_inset + need(bars.bar_dia, "bar_dia") + size > inner_side,
        "the two rings of bars do not fit in the wall: check cover, inner_cover, tie_dia and the bars' sizes",
    )
    _check_spacing(column, "inner_", inner_side - size / 2, size)


def _check_spacing(column: Column[Real], ring: str, inset: Real, size: Real) -> None:
    """Refuses a ring whose bars overlap. `ring` starts its fields' names, and `inset` is to the bars' centres."""
    width, depth = (side - 2 * inset for side in column.outline.sides)
    for name, room in (("bars", np.pi * depth), ("bars_b", width + size), ("bars_h", depth + size)):
        if (count := column.entered.get(ring + name)) is not None:
            refuse(count * size > room, f"the bars do not fit: check {ring}{name}, {ring}bar_dia and cover")


def _check_places(column: Column[Real], bars: Bars[Real], count: int) -> None:
    """Refuses bars, given by their places, that lie outside the concrete or lack an area."""
    outline, lists = column.outline, {"bar_depths": bars.bar_depths, "bar_x": bars.bar_x, "bar_y": bars.bar_y}
    ways = [] if bars.count is None else ["count"]
    ways += [name for name in ("bar_depths", "bar_x") if lists[name]]
    if len(ways) > 1:
        raise InputError(f"the bars are given both by {ways[0]} and by {ways[1]}: leave one of them empty")
    for name, places in lists.items():
        if places is not None and len(places) != count:
            each = "depth" if bars.bar_depths else "bar"
            raise InputError(f"{name} has {len(places)} entries and bar_areas {count}: give one area a {each}")
    if bars.bar_depths is not None:
        refuse(max(bars.bar_depths) >= outline.depth, "a depth in bar_depths is outside the section: check it")

    def reach(x: float, y: float, inset: Real) -> Real:
        """1 on the outline, or on one that is set in from it."""
        across, up = abs(x) / (outline.width / 2 - inset + 1e-9), abs(y) / (outline.depth / 2 - inset + 1e-9)
        return np.hypot(across, up) if outline.is_circular else np.maximum(across, up)

    for x, y in zip(bars.bar_x or (), bars.bar_y or (), strict=True):
        refuse(reach(x, y, 0.0) >= 1, "a bar is outside the section: bar_x and bar_y are measured from its centre")
        if (wall := outline.wall_thickness) is not None:
            refuse(reach(x, y, wall) <= 1, "a bar is in the hole: check bar_x and bar_y, which are from the centre")
