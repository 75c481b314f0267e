"""Exit codes, messages and progress. Only results go to standard output."""

import sys
import time
from enum import IntEnum
from types import TracebackType

import typer

from xlconfine.render.plain_text import one_line

QUIET_SECONDS = 2.0  # a run shorter than this shows no progress


class Exit(IntEnum):
    GOOD = 0
    BAD_ROWS = 1
    NOT_RUN = 2  # as for a mistyped option
    COLUMN_FAILS = 3


def tell(message: str) -> None:
    typer.echo(one_line(message), err=True)


def stop(message: str) -> typer.Exit:
    tell(f"error: {message}")
    return typer.Exit(Exit.NOT_RUN)


class Progress:
    """The share of rows done: one line that is rewritten on a terminal, and a line now and then in a log."""

    def __init__(self, doing: str, total: int) -> None:
        self.doing, self.total = doing, total
        self.is_terminal = sys.stderr.isatty()
        self.due = time.monotonic() + QUIET_SECONDS
        self.shown = ""

    def __enter__(self) -> "Progress":
        return self

    def __call__(self, done: int) -> None:
        if time.monotonic() >= self.due:
            self.due = time.monotonic() + (0.2 if self.is_terminal else 5.0)
            self.shown = f"{self.doing}: {min(done / self.total, 1):4.0%}"
            typer.echo(("\r" if self.is_terminal else "") + self.shown, err=True, nl=not self.is_terminal)

    def __exit__(self, kind: object, error: object, traceback: TracebackType | None) -> None:
        if self.shown and self.is_terminal:
            typer.echo("\r" + " " * len(self.shown) + "\r", err=True, nl=False)
