"""The words that go with the drawing of a section, on a sheet and in the report."""

from typing import NamedTuple

from xlconfine.inputs.units import SYSTEMS
from xlconfine.member.column import Column
from xlconfine.quantity import AREA, LENGTH, Quantity
from xlconfine.section.drawing import Drawing


class Captions(NamedTuple):
    """The drawing's words, in the column's units. One that does not apply is empty."""

    width: str
    depth: str
    shape: str
    bars: str
    ties: str
    wrap: str


def captions_of(column: Column, drawing: Drawing) -> Captions:
    shape, ties, wrap = column.outline, column.ties, column.wrap
    details = {"Di =": shape.Di, "wall": shape.wall, "corner radius": shape.corner_radius, "cover": ties.cover}
    of_ties = of_wrap = ""
    if ties.tie_dia is not None:
        spacing = f" at {_sized(column, ties.tie_spacing)}" if ties.tie_spacing else ""
        layout = f", layout {ties.tie_layout}" if ties.tie_layout else ""
        of_ties = (
            f"{'spiral' if ties.tie_type == 'spiral' else 'ties'} Ø{_sized(column, ties.tie_dia)}{spacing}{layout}"
        )
    if drawing.wrap:
        of_wrap = f"wrap: {wrap.plies:g} {'ply' if wrap.plies == 1 else 'plies'}"
        of_wrap += f" of {_sized(column, wrap.tf)}" if wrap.tf else ""
        if wrap.strips:
            of_wrap += ", in strips of {} at {}".format(*(_sized(column, size) for size in wrap.strips))
    return Captions(
        f"{'D' if shape.is_circular else 'b'} = {_sized(column, shape.width)}",
        f"{'D' if shape.is_circular else 'h'} = {_sized(column, shape.depth)}",
        ", ".join(f"{name} {_sized(column, size)}" for name, size in details.items() if size),
        _bars_caption(column, drawing),
        of_ties,
        of_wrap,
    )


def _bars_caption(column: Column, drawing: Drawing) -> str:
    bars, count = column.bars, len(drawing.bars)
    if not bars.area:
        return ""
    area = _sized(column, bars.area, AREA)
    if not count:
        return f"bars: {area}, places not given"
    if drawing.bars_are_layers:
        return f"{count} layer{'s' if count > 1 else ''} of bars, by depth alone: {area}"
    sizes = dict.fromkeys(filter(None, () if bars.bar_areas else (bars.bar_dia, bars.inner_bar_dia)))
    size = " and".join(f" Ø{_sized(column, diameter)}" for diameter in sizes)
    return f"{count} bar{'s' if count > 1 else ''}{size}: {area}"


def _sized(column: Column, value: float, quantity: Quantity = LENGTH) -> str:
    unit = SYSTEMS[column.units][quantity]
    number = value / unit.size
    return f"{number:{'.0f' if number >= 1000 else '.4g'}} {unit.label.replace('2', '²')}"
