"""The drawing of a section, as a chart of XC_OUTLINE that follows the inputs."""

from xlconfine.render.xlsx import style
from xlconfine.section.drawing import CIRCLE_SIDES
from xlconfine.templates.kit.charts import Axis, Chart, Series, place
from xlconfine.templates.kit.inputs import BLOCK
from xlconfine.templates.kit.page import HALF
from xlconfine.templates.kit.printing import ROW
from xlconfine.templates.kit.template import Template

ROWS = 160
_LABELS, _CAPTIONS = 4, 4
_FEW_BARS = 24  # more are drawn small, or they would hide the ties
# Each part, with the points that it can take.
_LINES = (
    ("axes", 3, style.FAINT, "solid", 0.75),
    ("width", 6, style.INK, "solid", 0.5),
    ("depth", 6, style.INK, "solid", 0.5),
    ("wrap", ROWS, style.ORANGE, "solid", 2.25),
    ("concrete", ROWS, style.INK, "solid", 1.25),
    ("hole", ROWS, style.INK, "solid", 1.25),
    ("ties", ROWS, style.BLUE, "solid", 1.0),
    ("inner tie", CIRCLE_SIDES + 1, style.BLUE, "solid", 1.0),
)


def draw_section(book: Template, top: int, rows: int) -> None:
    """On the right half of the page, in rows that the caller makes, with its captions in the last of them."""
    page, outline = book.page, book.call("XC_OUTLINE", BLOCK, rows=ROWS, may_fail=True)
    book.state("drawing_extent", f"={outline.shown('extent')}")
    series = [
        Series(part, outline.points(f"{part} x", f"{part} y", count), colour, dash, weight=weight)
        for part, count, colour, dash, weight in _LINES
    ]
    *few, next_one = outline.points("bars x", "bars y", _FEW_BARS + 1)
    are_few = f"AND({next_one[0]}={few[-1][0]},{next_one[1]}={few[-1][1]})"  # after the last bar, its place repeats
    series.append(Series("bars", outline.points("bars x", "bars y"), style.NAVY, "", "circle", 3))
    series.append(Series("large bars", [(f'IF({are_few},{x},"")', y) for x, y in few], style.NAVY, "", "circle", 6))
    for row, point in enumerate(outline.points("label x", "label y", _LABELS)):
        angle = -90 if row == _LABELS - 1 else 0
        series.append(Series(f"={outline.shown('label', row)}", [point], style.INK, "", label=angle))
    axis, widths = Axis(low=-1, high=1, scale="/drawing_extent"), page.sheet.widths
    chart = Chart("The section", axis, axis, series, is_drawing=True)
    place(page, chart, top, sum(widths[:HALF]) + 4, sum(widths[HALF:]) - 8, (rows - _CAPTIONS) * (ROW + 1))
    for row in range(_CAPTIONS):
        caption = (f"={outline.shown('label', _LABELS + row)}", page.across - HALF, style.CAPTION)
        page.put(top + rows - _CAPTIONS + row, HALF, caption)
