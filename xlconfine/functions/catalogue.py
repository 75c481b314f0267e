"""How an XC_ function is declared, and the boundary that every call crosses."""

import gc
from collections.abc import Callable
from dataclasses import dataclass
from math import isfinite
from typing import Any, TypeAlias, TypeVar

import numpy as np

from xlconfine.errors import NOT_FINITE, InputError, LimitError, XCError
from xlconfine.remarks import Status
from xlconfine.views.records import Table

Cell: TypeAlias = float | str
Body = TypeVar("Body", bound=Callable[..., Any])


@dataclass(frozen=True)
class Argument:
    name: str
    help: str
    optional: bool = False


@dataclass(frozen=True)
class Function:
    name: str
    group: str
    help: str
    arguments: tuple[Argument, ...]
    example: tuple[Any, ...]  # arguments of a call that works; ranges are lists of rows
    body: Callable[..., Any]

    @property
    def signature(self) -> str:
        names = (f"[{a.name}]" if a.optional else a.name for a in self.arguments)
        return f"{self.name}({', '.join(names)})"

    @property
    def gives_table(self) -> bool:
        """Whatever its arguments, unless it fails."""
        return self.body.__annotations__.get("return") == Table

    def run(self, *arguments: Any) -> Any:
        """The body's own result. Its errors are raised."""
        spare = len(self.arguments) - len(arguments)
        if spare < 0:
            raise InputError(f"too many arguments: the form is {self.signature}")
        try:
            with np.errstate(all="ignore"):
                return self.body(*arguments, *[None] * spare)
        except (OverflowError, ZeroDivisionError):
            raise LimitError(NOT_FINITE) from None


CATALOGUE: dict[str, Function] = {}


def declare(
    name: str, group: str, help: str, arguments: list[Argument], example: tuple[Any, ...]
) -> Callable[[Body], Body]:
    """Add a function to the catalogue. Its body gets every argument, None where omitted."""

    def register(body: Body) -> Body:
        CATALOGUE[name] = Function(name, group, help, tuple(arguments), example, body)
        return body

    return register


def find(name: str) -> Function:
    key = name.strip().lstrip("=").upper()
    function = CATALOGUE.get(key) or CATALOGUE.get("XC_" + key)
    if function is None:
        raise InputError(f"'{name}' is not an xlconfine function: XC_HELP() lists them")
    return function


def call(name: str, *arguments: Any) -> Cell | Table:
    """Run a function. The result is a finite float, text, or a rectangular table of those."""
    try:
        return _plain(find(name).run(*arguments))
    except XCError as error:
        return error.cell_text
    except Exception as error:  # a traceback must never reach a cell
        return InputError(f"internal fault in {name}, please report it: {error!r}").cell_text


def _plain(result: Any) -> Cell | Table:
    if isinstance(result, np.ndarray) and result.ndim == 2 and result.dtype == float:
        if np.isfinite(result).all():
            return _rows(result)
        result = result.tolist()
    if isinstance(result, list):
        return [
            [cell if type(cell) is float and isfinite(cell) else _plain_cell(cell) for cell in row] for row in result
        ]
    return _plain_cell(result)


def _rows(array: np.ndarray) -> Table:
    """Making 100,000 lists sets off the garbage collector so often that it outlasts the calculation."""
    was_on = gc.isenabled()
    gc.disable()
    try:
        return array.tolist()
    finally:
        if was_on:
            gc.enable()


def _plain_cell(cell: Any) -> Cell:
    if isinstance(cell, str):
        return str(cell)  # a host is sent plain text, never a subclass such as an enumeration's
    if isinstance(cell, XCError | Status):
        return cell.cell_text
    number = float(cell)
    return number if isfinite(number) else LimitError(NOT_FINITE).cell_text
