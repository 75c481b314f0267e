"""A drawing of a square column's ties, as a chart that follows the inputs."""

from xlconfine.render.xlsx import style
from xlconfine.templates.kit.charts import Axis, Chart, Series
from xlconfine.templates.kit.syntax import literal

Path = list[tuple[float, float]]  # in halves of the outer tie, from the centre
_THIRD = 1 / 3


def _hoop(x: float, y: float) -> Path:
    return [(-x, -y), (x, -y), (x, y), (-x, y), (-x, -y)]


def _shifted(path: Path, by: float) -> Path:
    return [(x + by, y) for x, y in path]


def _round_the_core(*along: float) -> Path:
    """The same places on each of the four faces."""
    return [point for at in along for point in ((at, -1), (1, at), (-at, 1), (-1, -at))]


_OCTAGON = [
    (-_THIRD, -1),
    (_THIRD, -1),
    (1, -_THIRD),
    (1, _THIRD),
    (_THIRD, 1),
    (-_THIRD, 1),
    (-1, _THIRD),
    (-1, -_THIRD),
]
# For each layout, its ties; then the bars that they hold.
_TIES: dict[str, list[Path]] = {
    "S1": [_hoop(1, 1)],
    "S2": [_hoop(1, 1), [(0, -1), (0, 1)], [(-1, 0), (1, 0)]],
    "S3": [_hoop(1, 1), [(0, -1), (1, 0), (0, 1), (-1, 0), (0, -1)]],
    "S4a": [_shifted(_hoop(2 * _THIRD, 1), -_THIRD), _shifted(_hoop(2 * _THIRD, 1), _THIRD), _hoop(1, _THIRD)],
    "S4b": [_hoop(1, 1), _hoop(_THIRD, 1), _hoop(1, _THIRD)],
    "S5": [_hoop(1, 1), [*_OCTAGON, _OCTAGON[0]]],
}
_BARS = {"S1": _round_the_core(-1)} | dict.fromkeys(("S2", "S3"), _round_the_core(-1, 0))
_BARS |= dict.fromkeys(("S4a", "S4b", "S5"), _round_the_core(-1, -_THIRD, _THIRD))
LAYOUTS = list(_TIES)


def _chosen(paths: list[Path]) -> list[tuple[str, str]]:
    """Formulas for the chosen layout's path, as shares of the side. They need `layout_number` and `tie_side`."""

    def coordinate(index: int, axis: int) -> str:
        options = ",".join(literal(round(path[index][axis], 4)) if index < len(path) else '""' for path in paths)
        return f'IFERROR(0.5+CHOOSE(layout_number,{options})*tie_side/b/2,"")'

    return [(coordinate(index, 0), coordinate(index, 1)) for index in range(max(map(len, paths)))]


def tie_chart() -> Chart:
    outline = [(literal(x / 2 + 0.5), literal(y / 2 + 0.5)) for x, y in _hoop(1, 1)]
    series = [Series("Concrete", outline, style.GREY)]
    for number, colour in enumerate((style.BLUE, style.ORANGE, style.GREEN)):
        paths = [ties[number] if number < len(ties) else [] for ties in _TIES.values()]
        series.append(Series(f"Tie {number + 1}", _chosen(paths), colour))
    series.append(Series("Held bars", _chosen([_BARS[layout] for layout in LAYOUTS]), style.NAVY, "", "circle", 6))
    axis = Axis(low=-0.05, high=1.05)
    return Chart(
        "Tie layout", axis, axis, series, '="Tie layout "&IFERROR(tie_layout,"")', legend=False, is_drawing=True
    )
