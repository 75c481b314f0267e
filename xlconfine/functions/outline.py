"""XC_OUTLINE: points that draw the section in a scatter chart."""

from typing import Any

from xlconfine.functions.catalogue import Table, declare
from xlconfine.functions.examples import RETROFIT
from xlconfine.functions.section import GROUP
from xlconfine.functions.solving import COLUMN, get_block, only_row
from xlconfine.inputs.units import SYSTEMS
from xlconfine.quantity import LENGTH
from xlconfine.section.drawing import Path, drawing_of, in_one_stroke
from xlconfine.views.captions import captions_of

ROWS = 160
EXTENT = 1.5  # half the side of a chart that holds it all, over half the longer side of the section


@declare(
    "XC_OUTLINE",
    GROUP,
    "Table of x and y that draw the concrete, hole, wrap, ties, bars, axes and sizes in a scatter chart, in mm "
    "(US: in) from the centre. Each part is one unbroken line, and one that the column lacks is empty.",
    [COLUMN],
    (RETROFIT,),
)
def outline(column: Any) -> Table:
    _, one = only_row(get_block(column))
    drawing, size = drawing_of(one), SYSTEMS[one.units][LENGTH].size
    x, y = drawing.shape.width / 2, drawing.shape.depth / 2
    gap = max(x, y) / 5
    width_line = _size_line(x, -y - gap, gap / 4)
    parts = {
        "concrete": drawing.concrete,
        "hole": drawing.hole,
        "wrap": drawing.wrap,
        "ties": in_one_stroke(drawing.ties[:1] if drawing.hole else drawing.ties),
        "bars": [(bar.x, bar.y) for bar in drawing.bars],
        "axes": [(x + gap, 0.0), (0.0, 0.0), (0.0, y + gap)],
        "width": width_line,
        "depth": [(across, up) for up, across in _size_line(y, -x - gap, gap / 4)],
    }
    label_places = [(x + 1.6 * gap, 0.0), (0.0, y + 1.6 * gap), (0.0, -y - 1.7 * gap), (-x - 1.7 * gap, 0.0)]
    rows = max(ROWS, *map(len, parts.values()))

    def drawn(name: str, path: Path) -> dict[str, list[Any]]:
        filled = path + path[-1:] * (rows - len(path))
        return {f"{name} {axis}": [point[index] / size for point in filled] for index, axis in enumerate("xy")}

    columns = {heading: cells for name, path in parts.items() for heading, cells in drawn(name, path).items()}
    for index, axis in enumerate("xy"):
        columns[f"label {axis}"] = [place[index] / size for place in label_places]
    columns["label"] = ["x", "y", *captions_of(one, drawing)]
    columns["extent"] = [EXTENT * max(x, y) / size]
    columns |= drawn("inner tie", in_one_stroke(drawing.ties[1:] if drawing.hole else []))
    padded = (cells + [""] * (rows - len(cells)) for cells in columns.values())
    return [list(columns), *map(list, zip(*padded, strict=True))]


def _size_line(half: float, at: float, tick: float) -> Path:
    return [(-half, at + tick), (-half, at - tick), (-half, at), (half, at), (half, at - tick), (half, at + tick)]
