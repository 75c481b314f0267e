"""The classic worksheet functions that a template may use. All are in Excel 2016 and Calc 7.4."""

import math
import operator
import statistics
from collections.abc import Callable
from decimal import ROUND_HALF_UP, Decimal
from typing import Any

from xlconfine.templates.kit.syntax import Area

Grid = list[list[Any]]


class CellError:
    """Any of a spreadsheet's error values. No formula of ours tells them apart."""


ERROR = CellError()


def as_grid(value: Any) -> Grid:
    return value if isinstance(value, list) else [[value]]


def element(grid: Grid, row: int, column: int) -> Any:
    """As in an array formula: one row or column repeats, and anything else is padded with errors."""
    row, column = row * (len(grid) > 1), column * (len(grid[0]) > 1)
    return grid[row][column] if row < len(grid) and column < len(grid[0]) else ERROR


def number(value: Any) -> float:
    if isinstance(value, str):
        raise ValueError("text where a number belongs")
    return float(value or 0)


def text(value: Any) -> str:
    if isinstance(value, bool):
        return str(value).upper()
    return f"{value:.15g}".upper() if isinstance(value, float) else value or ""


def _numeric(function: Callable[..., Any]) -> Callable[..., float]:
    return lambda *values: float(function(*map(number, values)))


def _comparison(function: Callable[[Any, Any], bool]) -> Callable[[Any, Any], bool]:
    def rank(value: Any, other: Any) -> tuple[int, Any]:
        if value is None:
            value = 0.0 if other is None else type(other)()
        return (1, value.lower()) if isinstance(value, str) else (2 * isinstance(value, bool), value)

    return lambda left, right: function(rank(left, right), rank(right, left))


def _round(value: float, digits: float) -> Decimal:
    return Decimal(f"{value:.15g}").quantize(Decimal(10) ** -int(digits), ROUND_HALF_UP)


def _cells(*ranges: Any) -> list[Any]:
    return [cell for cells in ranges for row in as_grid(cells) for cell in row]


def _count(*ranges: Any) -> float:
    return float(sum(type(cell) is float for cell in _cells(*ranges)))


def _subtotal(how: float, cells: Grid) -> Any:
    """Only the count of numbers, and as if no row were hidden."""
    return _count(cells) if how == 102 else ERROR


def _aggregate(function: Callable[[list[float]], Any]) -> Callable[..., Any]:
    def over(*ranges: Any) -> Any:
        cells = _cells(*ranges)
        return ERROR if ERROR in cells else float(function([cell for cell in cells if type(cell) is float]))

    return over


def _logical(function: Callable[[list[Any]], bool]) -> Callable[..., Any]:
    return lambda *ranges: ERROR if ERROR in _cells(*ranges) else function(_cells(*ranges))


_equal = _comparison(operator.eq)


def _count_equal(cells: Any, wanted: Any) -> float:
    return float(sum(_equal(cell, wanted) for cell in _cells(cells)))


def _match(wanted: Any, cells: Grid, exact: float) -> float:
    return 1.0 + [cell is not None and _equal(cell, wanted) for cell in _cells(cells)].index(True)


def _index(cells: Any, position: Any, across: Any = None) -> Any:
    if position is ERROR or across is ERROR or number(position) < 1:
        return ERROR
    return _cells(cells)[int(position) - 1] if across is None else as_grid(cells)[int(position) - 1][int(across) - 1]


def _row(area: Area) -> Any:
    return area.top + 1.0 if area.top == area.bottom else [[row + 1.0] for row in range(area.top, area.bottom + 1)]


def _column(area: Area) -> Any:
    return area.left + 1.0 if area.left == area.right else [[at + 1.0 for at in range(area.left, area.right + 1)]]


_ARITHMETIC: dict[str, Callable[..., Any]] = {
    "+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv, "^": math.pow,
    "ABS": abs, "SQRT": math.sqrt, "EXP": math.exp, "TAN": math.tan, "RADIANS": math.radians,
    "PI": lambda: math.pi, "INT": math.floor, "ROUND": _round,
}  # fmt: skip
_COMPARISONS = {
    "=": operator.eq, "<>": operator.ne, "<": operator.lt, ">": operator.gt, "<=": operator.le, ">=": operator.ge,
}  # fmt: skip

# Applied cell by cell; an error in any argument is the result.
ON_VALUES: dict[str, Callable[..., Any]] = {
    **{name: _numeric(function) for name, function in _ARITHMETIC.items()},
    **{name: _comparison(function) for name, function in _COMPARISONS.items()},
    "&": lambda left, right: text(left) + text(right),
    "NOT": lambda value: not number(value),
    "EXACT": lambda left, right: text(left) == text(right),
    "LEFT": lambda value, count: text(value)[: int(count)],
    "RIGHT": lambda value, count: text(value)[-int(count) :],
    "MID": lambda value, start, count: text(value)[int(start) - 1 :][: int(count)],
    "UPPER": lambda value: text(value).upper(),
    "LEN": lambda value: float(len(text(value))),
    "UNICODE": lambda value: float(ord(text(value)[0])),
    "VALUE": lambda value: float(text(value)),
    "SUBSTITUTE": lambda value, old, new: text(value).replace(old, new),
    "CHAR": lambda code: chr(int(code)),
    "FIXED": lambda value, digits, no_commas: str(_round(number(value), digits)),
    "SEARCH": lambda part, whole: 1.0 + text(whole).lower().index(text(part).lower()),
    "NOW": lambda: 0.0,  # used only to make a cell volatile
    "INFO": lambda topic: "Automatic" if topic == "recalc" else ERROR,
}
# Applied cell by cell, errors included.
ON_ANYTHING: dict[str, Callable[..., Any]] = {
    "ISNUMBER": lambda value: type(value) is float,
    "ISTEXT": lambda value: isinstance(value, str),
    "ISBLANK": lambda value: value is None,
    "ISERROR": lambda value: value is ERROR,
    "ERROR.TYPE": lambda value: 3.0 if value is ERROR else ERROR,
    "IFERROR": lambda value, otherwise: otherwise if value is ERROR else value,
    "IF": lambda test, yes, no: ERROR if test is ERROR else yes if number(test) else no,
}
ON_RANGES: dict[str, Callable[..., Any]] = {
    "SUM": _aggregate(math.fsum),
    "SUMPRODUCT": _aggregate(math.fsum),  # of one array
    "MAX": _aggregate(lambda values: max(values, default=0)),
    "MIN": _aggregate(lambda values: min(values, default=0)),
    "AVERAGE": _aggregate(statistics.fmean),
    "STDEV": _aggregate(statistics.stdev),
    "AND": _logical(all),
    "OR": _logical(any),
    "COUNT": _count,
    "SUBTOTAL": _subtotal,
    "COUNTA": lambda *ranges: float(sum(cell is not None for cell in _cells(*ranges))),
    "COUNTIF": _count_equal,
    "MATCH": _match,  # exact
    "INDEX": _index,
    "CHOOSE": lambda position, *values: _index([list(values)], position),
}
ON_PLACES: dict[str, Callable[[Area], Any]] = {
    "ROW": _row,
    "COLUMN": _column,
    "ROWS": lambda area: area.bottom - area.top + 1.0,
}
