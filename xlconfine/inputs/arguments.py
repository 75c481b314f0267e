"""Function arguments that are not blocks: one word, one count, or numbers in ranges that broadcast."""

from collections.abc import Callable, Sequence
from itertools import chain
from typing import Any

import numpy as np

from xlconfine.errors import InputError, LimitError, RowErrors, XCError
from xlconfine.inputs.grid import Grid, as_grid, trimmed
from xlconfine.inputs.units import SYSTEMS
from xlconfine.inputs.values import is_blank, is_error_cell, read_value
from xlconfine.member.field import Bounds, Field
from xlconfine.quantity import RATIO

MOST_POINTS = 10_000
MOST_CELLS = 2_000_000
CHUNK = 16_384  # entries at a time: small enough to stay in the processor's cache

Equation = Callable[..., Any]
_OMITTED = object()


def one_cell(name: str, argument: Any) -> Any:
    """The one cell of an argument, or None if it is blank."""
    grid = as_grid(argument)
    if len(grid) > 1 or len(grid[0]) > 1:
        raise InputError(f"{name} takes one cell, not a range: select one")
    cell = grid[0][0] if grid[0] else None
    if is_error_cell(cell):
        raise InputError(f"{name} holds the error {str(cell).split()[0]}: correct that cell")
    return None if is_blank(cell) else cell


def one_value(field: Field, argument: Any, default: Any = None, system: str = "SI") -> Any:
    cell = one_cell(field.name, argument)
    return default if cell is None else read_value(field, cell, None, system)


def point_count(argument: Any, default: int, least: int = 3, most: int = MOST_POINTS) -> int:
    return int(one_value(Field("points", "", RATIO, Bounds(least, most), whole=True), argument, default))


def broadcast(equation: Equation, fields: Sequence[Field], arguments: Sequence[Any], system: str = "SI") -> Any:
    """Run a vectorised equation over cells. It takes the fields by name, in N and mm, and may refuse entries.

    A field with a default may be blank, and is then left out of the call. A bad entry fails alone.
    """
    grids = [argument if _is_number_grid(argument) else as_grid(argument) for argument in arguments]
    if all(len(grid) == 1 and len(grid[0]) <= 1 for grid in grids):
        cells = (grid[0][0] if grid[0] else None for grid in grids)
        values = {field.name: _read(field, cell, system) for field, cell in zip(fields, cells, strict=True)}
        return equation(
            **{name: np.float64(v) if type(v) is float else v for name, v in values.items() if v is not None}
        )
    shape, grids = _common_shape(fields, grids)
    size = shape[0] * shape[1]
    errors: dict[int, XCError] = {}
    numbers, words = {}, {}
    for field, grid in zip(fields, grids, strict=True):
        numbers[field.name], odd = _read_range(field, grid, system)
        if odd:
            spread = np.full(numbers[field.name].size, None, object)
            spread[list(odd)] = list(odd.values())
            words[field.name] = np.broadcast_to(spread.reshape(numbers[field.name].shape), shape).reshape(-1)
    result = np.full(size, np.nan)
    flat = {
        name: array[0, 0] if array.size == 1 else np.broadcast_to(array, shape).ravel()
        for name, array in numbers.items()
    }
    for entries, fixed in _alike(words, size, errors):
        _fill(
            equation,
            {name: v for name, v in (flat | fixed).items() if v is not _OMITTED},
            entries,
            result,
            errors,
        )
    if not errors:
        return result.reshape(shape)
    table = result.reshape(shape).tolist()
    for entry, error in errors.items():
        table[entry // shape[1]][entry % shape[1]] = error
    return table


def _is_number_grid(argument: Any) -> bool:
    return isinstance(argument, np.ndarray) and argument.dtype == float and argument.ndim == 2 and argument.size > 1


def _read(field: Field, cell: Any, system: str) -> Any:
    if not is_blank(cell):
        return read_value(field, cell, None, system)
    if not field.default:
        raise InputError(f"{field.name} is empty: give it a value")
    return None


def _common_shape(fields: Sequence[Field], grids: list[Grid]) -> tuple[tuple[int, int], list[Grid]]:
    """The rows and columns of the result, and the ranges cut to that. Raises if their sizes disagree."""
    rows, width = max(map(len, grids)), max(len(grid[0]) for grid in grids)
    for field, grid in zip(fields, grids, strict=True):
        if len(grid) not in (1, rows) or len(grid[0]) not in (1, width):
            raise InputError(
                f"{field.name} is {len(grid)} by {len(grid[0])} cells, and another range reaches {rows} by {width}: "
                "make the ranges the same size"
            )
    if rows >= 65_536:  # whole columns: stop at the last row that holds anything
        rows = max(2, *(len(grid if _is_number_grid(grid) else trimmed(grid)) for grid in grids if len(grid) > 1))
        grids = [grid if len(grid) <= rows else grid[:rows] for grid in grids]
    if rows * width > MOST_CELLS:
        raise LimitError(
            f"the ranges make {rows * width:,} results, and the limit is {MOST_CELLS:,}: select fewer cells"
        )
    return (rows, width), grids


def _flat(grid: Any) -> Any:
    if isinstance(grid, np.ndarray):
        return grid.ravel()
    try:
        return [cell for (cell,) in grid]  # a single column, the usual long range, unpacks fastest so
    except ValueError:
        return list(chain.from_iterable(grid))


def _plain_numbers(cells: Any) -> Any:
    """The cells as an array, with NaN for any that is not a plain number. numpy alone would read TRUE as 1."""
    if isinstance(cells, np.ndarray):
        return cells
    if not set(map(type, cells)) <= {float, int}:
        cells = [cell if type(cell) is float else np.nan for cell in cells]
    return np.fromiter(cells, float, len(cells))


def _read_range(field: Field, grid: Grid, system: str) -> tuple[Any, dict[int, Any]]:
    """The numbers of a range, and by position whatever else it holds: an error, a word or a blank."""
    cells = _flat(grid)
    if len(cells) != len(grid) * len(grid[0]):
        raise InputError(f"{field.name} has rows of different lengths: give a rectangular range")
    if len(cells) > 1 and field.quantity is not None and not field.whole:
        numbers = _plain_numbers(cells) * SYSTEMS[system][field.quantity].size
        in_bounds = (numbers >= field.bounds.low) & (numbers <= field.bounds.high) & np.isfinite(numbers)
        doubtful = np.flatnonzero(~in_bounds).tolist()
    else:
        numbers, doubtful = np.full(len(cells), np.nan), list(range(len(cells)))
    odd = {}
    for index in doubtful:
        try:
            value = _read(field, cells[index], system)
        except XCError as error:
            value = error.with_traceback(None)
        if type(value) is float:
            numbers[index] = value
        else:
            odd[index] = _OMITTED if value is None else value
    return numbers.reshape(len(grid), -1), odd


def _alike(words: dict[str, Any], size: int, errors: dict[int, XCError]) -> list[tuple[Any, dict[str, Any]]]:
    """The entries, in groups that hold the same words and blanks. Those with an error go to `errors`."""
    same = {name: spread[0] for name, spread in words.items() if spread[0] is not None and spread.strides[0] == 0}
    varied = {name: spread.tolist() for name, spread in words.items() if name not in same}
    groups: dict[tuple[Any, ...], Any] = {} if varied else {(): np.arange(size)}
    for entry, pattern in enumerate(zip(*varied.values(), strict=True)):
        groups.setdefault(pattern, []).append(entry)
    good = []
    for pattern, entries in groups.items():
        fixed = same | {name: word for name, word in zip(varied, pattern, strict=True) if word is not None}
        error = next((fixed[name] for name in words if isinstance(fixed.get(name), XCError)), None)
        if error is None:
            good.append((np.asarray(entries), fixed))
        else:
            errors.update(dict.fromkeys(map(int, entries), error))
    return good


def _fill(equation: Equation, values: dict[str, Any], entries: Any, result: Any, errors: dict[int, XCError]) -> None:
    """Puts the equation's value for these entries in `result`, and its refusal of any of them in `errors`."""
    for start in range(0, len(entries), CHUNK):
        part = entries[start : start + CHUNK]
        while len(part):
            try:
                result[part] = equation(
                    **{name: v[part] if isinstance(v, np.ndarray) else v for name, v in values.items()}
                )
                break
            except RowErrors as refused:
                errors.update(zip(part[refused.rows].tolist(), refused.errors, strict=True))
                part = np.delete(part, refused.rows)
            except XCError as error:
                errors.update(dict.fromkeys(part.tolist(), error))
                break
