"""Native scatter charts.

A spreadsheet plots text as zero, and the usual cure, #N/A, is an error cell. So each series reads a copy of its
points in which a missing one repeats the one before. Calc does not let a chart's titles follow a cell, so titles
and legends stand in the cells round it, and words inside it are the names of series.
"""

from collections.abc import Sequence
from typing import Any, NamedTuple

from xlconfine.render.xlsx import style
from xlconfine.templates.kit.book import Plot
from xlconfine.templates.kit.page import HALF, Page
from xlconfine.templates.kit.printing import ROW
from xlconfine.templates.kit.syntax import Area, literal

_FONT: dict[str, Any] = {"name": style.FONT, "size": style.SIZE, "color": style.INK, "bold": False}
_KEYS = {"solid": "▬", "dash": "- -", "circle": "●", "square": "■", "diamond": "♦", "triangle": "▲"}
_JUST_OUTSIDE = 1e-6


class Series(NamedTuple):
    name: str  # may be a formula
    points: Sequence[tuple[str, str]]  # a formula for each x and y
    colour: str = style.BLUE
    line: str = "solid"  # a dash type; none for markers alone
    marker: str = ""
    size: float = 7  # of the marker
    weight: float = 1.75  # of the line
    label: int | None = None  # the angle at which its name is written at its points


class Axis(NamedTuple):
    title: str = ""  # may be a formula
    number_format: str = "General"
    low: float | None = 0
    high: float | None = None
    step: float | None = None
    scale: str = ""  # what follows each value in a formula, such as *100


STRAIN_AXIS, STRESS_AXIS = Axis("Axial strain [%]", scale="*100"), Axis("Stress [MPa]")


class Chart(NamedTuple):
    description: str
    x: Axis
    y: Axis
    series: Sequence[Series]
    title: str = ""  # a formula, where the description would not do
    legend: bool = True
    square: bool = False
    is_drawing: bool = False  # with no axes


class Drawn(NamedTuple):
    chart: Chart
    data: list[tuple[Area, Area, Area]]  # each series' name, x and y


def points(x: str, y: str, count: int) -> list[tuple[str, str]]:
    """The first rows of two named columns."""
    return [(f"INDEX({x},{row})", f"INDEX({y},{row})") for row in range(1, count + 1)]


def _copy(page: Page, chart: Chart, series: Series, name: Area) -> tuple[Area, Area, Area]:
    page.sheet.put(name.top, name.left, series.name)
    low = chart.x.low
    nowhere = ("0" if low is None else literal(low - (10 if chart.is_drawing else _JUST_OUTSIDE)), "0")
    for row, point in enumerate(series.points, 1):
        for column, axis in enumerate((chart.x, chart.y)):
            otherwise = name.cell(row - 1, column) if row > 1 else nowhere[column]
            both = f"AND(ISNUMBER({point[0]}),ISNUMBER({point[1]}))"
            page.sheet.put(name.top + row, name.left + column, f"=IF({both},({point[column]}){axis.scale},{otherwise})")
    x = name.part(1, 0)._replace(bottom=name.top + len(series.points))
    return name, x, x._replace(left=x.left + 1, right=x.left + 1)


def place(page: Page, chart: Chart, row: int, left: int, width: int, height: int) -> None:
    """In pixels, from a row."""
    room = page.backstage(chart.description, 1 + max(len(series.points) for series in chart.series))
    data = [_copy(page, chart, series, room.part(0, 2 * at)) for at, series in enumerate(chart.series)]
    page.sheet.plots.append(Plot(row, left, width, height - 2, Drawn(chart, data)))


def draw(page: Page, *charts: Chart, rows: int = 16) -> None:
    """One chart across the page, or two side by side."""
    halves = [(0, page.across)] if len(charts) == 1 else [(0, HALF), (HALF, page.across)]
    top, widths = page.row, page.sheet.widths
    for chart, (start, stop) in zip(charts, halves, strict=True):
        bold = style.CAPTION | {"bold": True, "font_color": style.NAVY}
        page.put(top, start, (chart.title or chart.description, stop - start, bold))
        span = 1 if stop == HALF else 2 + (not start)
        page.put(top + 1, start, (chart.y.title, span, style.CAPTION | {"align": "left", "indent": 1}))
        _legend(page, chart, top + 1, start + span, stop)
        place(page, chart, top + 2, sum(widths[:start]) + 2, sum(widths[start:stop]) - 4, rows * ROW)
        page.put(top + 2 + rows, start, (chart.x.title, stop - start, style.CAPTION))
    page.gap(ROW + 4)
    page.gap(ROW, rows + 2)


def _legend(page: Page, chart: Chart, row: int, start: int, stop: int) -> None:
    """In a cell, where it takes one line in any program."""
    inks = [
        piece
        for series in chart.series
        if series.line or series.marker
        for piece in ((series.colour, f"   {_KEYS[series.line or series.marker]} "), (_FONT["color"], series.name))
    ]
    if chart.legend and len(chart.series) > 1:
        page.sheet.put(row, start, "".join(words for _, words in inks), {"align": "right"}, stop - start)
        page.sheet.cells[row, start].inks = inks


def _axis(axis: Axis, is_shown: bool) -> dict[str, Any]:
    return {
        "visible": is_shown,
        "num_font": _FONT,
        "num_format": axis.number_format,
        "min": axis.low,
        "max": axis.high,
        "major_unit": axis.step,
        "label_position": "low",
        "line": {"color": style.GREY},
        "major_gridlines": {"visible": is_shown, "line": {"color": "#E4E7EC", "width": 0.5}},
    }


def _square(plot: Plot, chart: Chart) -> dict[str, float]:
    """A plot area with equal sides, leaving room for the axes' numbers."""
    edge, above = (2, 2) if chart.is_drawing else (34, 8)
    side = min(plot.width - 2 * edge, plot.height - above - edge)
    return {
        "x": (plot.width - side) / 2 / plot.width,
        "y": above / plot.height,
        "width": side / plot.width,
        "height": side / plot.height,
    }


def _native_series(series: Series, name: Area, x: Area, y: Area) -> dict[str, Any]:
    paint = {"color": series.colour}
    line = paint | {"width": series.weight, "dash_type": series.line} if series.line else {"none": True}
    marker = {"type": series.marker or "none", "size": series.size, "fill": paint, "border": paint}
    native = {"name": list(name[:3]), "categories": list(x), "values": list(y), "line": line, "marker": marker}
    if series.label is not None:
        font = _FONT | paint | ({"rotation": series.label} if series.label else {})
        native["data_labels"] = {"series_name": True, "position": "center", "font": font}
    return native


def native_chart(workbook: Any, plot: Plot) -> Any:
    """The XlsxWriter chart."""
    chart, data = plot.chart
    native = workbook.add_chart({"type": "scatter", "subtype": "straight_with_markers"})
    for series, cells in zip(chart.series, data, strict=True):
        native.add_series(_native_series(series, *cells))
    native.show_hidden_data()
    native.set_title({"none": True})
    native.set_x_axis(_axis(chart.x, not chart.is_drawing))
    native.set_y_axis(_axis(chart.y, not chart.is_drawing))
    native.set_legend({"none": True})
    if chart.square or chart.is_drawing:
        native.set_plotarea({"layout": _square(plot, chart)})
    native.set_chartarea({"border": {"none": True}})
    native.set_size({"width": plot.width, "height": plot.height})
    return native
