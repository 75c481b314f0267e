"""The two errors that a cell can show, and how a check refuses one column or some rows of many."""

from typing import Any, TypeVar

import numpy as np
from numpy.typing import NDArray

MESSAGE_LIMIT = 255  # the longest text that every Excel passes back from a function

NOT_FINITE = "the result is not a finite number: check the size and unit of each input"

T = TypeVar("T")


class XCError(ValueError):
    """A problem that the user can mend. The message names the field and the fix."""

    code = "#VALUE!"
    codes: tuple[str, ...] = ()  # of the reader's diagnostics, where it comes from them

    def about(self, subject: str) -> "XCError":
        """The same error, with a message that starts so."""
        error = (LimitError if isinstance(self, LimitError) else InputError)(f"{subject}: {self}")
        error.codes = self.codes
        return error

    @property
    def cell_text(self) -> str:
        text = f"{self.code} {self}"
        return text if len(text) <= MESSAGE_LIMIT else text[: MESSAGE_LIMIT - 3] + "..."


class InputError(XCError):
    """A value is missing, unreadable or of the wrong kind."""


class LimitError(XCError):
    """A value is outside a limit, or a solution did not converge."""

    code = "#NUM!"


class RowErrors(Exception):
    """Some rows of a vectorised calculation were refused. The caller runs the others again."""

    def __init__(self, rows: NDArray[np.intp], errors: list[XCError]) -> None:
        super().__init__(f"{len(errors)} rows refused, first: {errors[0]}")
        self.rows = rows
        self.errors = errors


def need(value: T | None, name: str) -> T:
    """The value of a field that this calculation cannot do without."""
    if value is None:
        raise InputError(f'{name} is empty: give it a value; XC_HELP("{name}") says what it is')
    return value


def refuse(condition: Any, message: str, *values: Any) -> None:
    """Raise a LimitError where `condition` holds. `values` fill the `{}` slots of `message`."""
    if not isinstance(condition, np.ndarray) or condition.ndim == 0:
        if condition:
            raise LimitError(message.format(*values))
    elif condition.any():
        rows = np.flatnonzero(condition)
        picked = [np.broadcast_to(value, condition.shape)[rows].tolist() for value in values]
        texts = [message.format(*row) for row in zip(*picked, strict=True)] or [message] * len(rows)
        raise RowErrors(rows, [LimitError(text) for text in texts])


def is_error_text(cell: object) -> bool:
    """Whether a returned cell is one that the add-ins turn into a real cell error."""
    return isinstance(cell, str) and cell.startswith((InputError.code + " ", LimitError.code + " "))
