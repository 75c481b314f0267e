"""Written by `xlconfine install calc`; removed by `xlconfine uninstall calc`.

Carries a call from a Calc cell to the Python that holds xlconfine. It runs in LibreOffice's own Python,
which may be as old as 3.8 and has neither numpy nor xlconfine.
"""

from __future__ import annotations

import json
import os
import struct
import subprocess
import tempfile
import time
from contextlib import suppress
from typing import Any

PYTHON = "python"  # the installer puts the full path here

LONG_RANGE = 10_000  # rows or columns: a longer range is read only as far as it is filled
MOST_CELLS = 10_000_000
RETRY_AFTER = 10.0  # seconds: a Python that will not start is not tried again for every cell
CONTENT = 1 | 2 | 4 | 16  # com.sun.star.sheet.CellFlags: value, date, text, formula
BOOLEAN_FORMAT = 99  # the key of the built-in format, within each locale's 10,000
VALUE_TYPES = (str, float, int, tuple, type(None))
ERROR_NAMES = {503: "#NUM!", 521: "#NULL!", 524: "#REF!", 525: "#NAME?", 532: "#DIV/0!", 32767: "#N/A"}


def _calc_error(code: int) -> float:
    """Calc keeps an error as a NaN with the error's number in its low bits."""
    return struct.unpack("<d", struct.pack("<Q", 0x7FF8_0000_0000_0000 | code))[0]


ERRORS = {"#VALUE!": _calc_error(519), "#NUM!": _calc_error(503)}


class Refused(Exception):
    """The call did not reach xlconfine."""


class Worker:
    """One lasting process, started on first use and again if it dies. It ends when LibreOffice does."""

    def __init__(self) -> None:
        self.process: Any = None
        self.errors: Any = None  # a file with what the process printed
        self.cause = ""
        self.retry_at = 0.0

    def ask(self, request: Any) -> Any:
        line = json.dumps(request).encode() + b"\n"
        if time.monotonic() >= self.retry_at:
            for _ in range(2):
                try:
                    self.process = self.process or self._start()
                    self.process.stdin.write(line)
                    self.process.stdin.flush()
                    return json.loads(self.process.stdout.readline())
                except (OSError, ValueError) as error:
                    self.cause = self.stop() or str(error)
            self.retry_at = time.monotonic() + RETRY_AFTER
        raise Refused(f"Python does not answer: run Doctor.cmd or 'xlconfine doctor'. {self.cause}")

    def _start(self) -> Any:
        # LibreOffice points these at its own Python and libraries.
        foreign = ("PYTHONHOME", "PYTHONPATH", "LD_LIBRARY_PATH", "DYLD_LIBRARY_PATH", "PYTHONEXECUTABLE")
        self.errors = tempfile.TemporaryFile()  # noqa: SIM115
        return subprocess.Popen(
            # -P: a numpy.py beside a client's workbook must not be imported
            [PYTHON, "-E", "-P", "-m", "xlconfine.hosts.calc.worker"],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=self.errors,
            cwd=os.path.dirname(PYTHON),
            env={name: value for name, value in os.environ.items() if name not in foreign},
            creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
        )

    def stop(self) -> str:
        """Gives the last line that the process printed, which after a failure is the cause."""
        process, self.process = self.process, None
        if not process:
            return ""
        with suppress(OSError):
            process.kill()
            process.communicate()
        with self.errors:
            self.errors.seek(0)
            return self.errors.read().decode(errors="replace").strip().rpartition("\n")[2]


WORKER = Worker()


def call(name: str, arguments: tuple[Any, ...]) -> Any:
    """The entry point for the Basic wrappers. An argument is a value, rows of values, or a cell range."""
    bare_zeros = [i for i, value in enumerate(arguments) if isinstance(value, (int, float)) and value == 0]
    try:
        result = WORKER.ask([name, _read_arguments(arguments), bare_zeros])
    except Refused as reason:
        result = str(reason) if name == "XC_WHY" else f"#VALUE! {reason}"
    if isinstance(result, list):
        return tuple(tuple(map(_to_cell, row)) for row in result)
    return _to_cell(result)


def _to_cell(value: Any) -> Any:
    if isinstance(value, str) and value.startswith(("#VALUE! ", "#NUM! ")):
        return ERRORS[value.partition(" ")[0]]
    return value


def _read_arguments(arguments: tuple[Any, ...]) -> list[Any]:
    ranges = {i: value for i, value in enumerate(arguments) if not isinstance(value, VALUE_TYPES)}
    tables = dict(zip(ranges, _read_ranges(list(ranges.values()))))  # noqa: B905
    return [tables[i] if i in tables else _plain(argument) for i, argument in enumerate(arguments)]


def _plain(value: Any) -> Any:
    if not isinstance(value, (list, tuple)):
        return _from_cell(value)
    rows = [[_from_cell(cell) for cell in row] for row in value]
    return rows[0][0] if len(rows) == 1 and len(rows[0]) == 1 else rows


def _from_cell(value: Any) -> Any:
    if type(value) is int:  # Basic narrows whole numbers
        return float(value)
    return None if value == "" else value


def _read_ranges(ranges: list[Any]) -> list[Any]:
    """Whole columns and rows are cut short, all at the same place, so that they still line up.

    Of such a range only the filled corner is read and sent, with the shape to which the worker pads it.
    """
    shapes = [_shape(cells) for cells in ranges]
    corners = {i: _filled_corner(cells) for i, cells in enumerate(ranges) if max(shapes[i]) > LONG_RANGE}
    # Never one: a single row would be repeated against the other arguments.
    ends = [max([2, *(corner[axis] for corner in corners.values())]) for axis in (0, 1)]
    tables: list[Any] = []
    for i, cells in enumerate(ranges):
        height, width = (min(size, ends[axis]) if size > LONG_RANGE else size for axis, size in enumerate(shapes[i]))
        if height * width > MOST_CELLS:
            raise Refused(f"a range has more than {MOST_CELLS:,} cells: select only the table")
        if i in corners:
            filled = cells.getCellRangeByPosition(0, 0, corners[i][1] - 1, corners[i][0] - 1)
            tables.append({"corner": _read_range(filled), "height": height, "width": width})
        else:
            rows = _read_range(cells)
            tables.append(rows[0][0] if height == width == 1 else rows)
    return tables


def _shape(cells: Any) -> tuple[int, int]:
    at = cells.getRangeAddress()
    return at.EndRow - at.StartRow + 1, at.EndColumn - at.StartColumn + 1


def _filled_corner(cells: Any) -> tuple[int, int]:
    """The rows and columns, from the first, that hold everything in a range."""
    at, filled = cells.getRangeAddress(), cells.queryContentCells(CONTENT).getRangeAddresses()
    last_row = max((part.EndRow for part in filled), default=at.StartRow)
    last_column = max((part.EndColumn for part in filled), default=at.StartColumn)
    return last_row - at.StartRow + 1, last_column - at.StartColumn + 1


def _read_range(cells: Any) -> list[list[Any]]:
    rows = [list(row) for row in cells.getDataArray()]
    for r, row in enumerate(rows):
        if None in row:
            for c, value in enumerate(row):
                if value is None:
                    row[c] = ERROR_NAMES.get(cells.getCellByPosition(c, r).getError(), "#VALUE!")
    if any(1.0 in row or 0.0 in row for row in rows):
        _restore_booleans(cells, rows)
    return [[None if value == "" else value for value in row] if "" in row else row for row in rows]


def _restore_booleans(cells: Any, rows: list[list[Any]]) -> None:
    """Calc holds TRUE as 1 in a boolean format. One cell is asked for each block of equal format."""
    origin = cells.getRangeAddress()
    formats = cells.getUniqueCellFormatRanges()  # getCellFormatRanges takes seconds over a long table
    for at in (at for index in range(formats.getCount()) for at in formats.getByIndex(index).getRangeAddresses()):
        suspects = (
            (r, c)
            for r in range(at.StartRow - origin.StartRow, at.EndRow - origin.StartRow + 1)
            for c in range(at.StartColumn - origin.StartColumn, at.EndColumn - origin.StartColumn + 1)
            if rows[r][c] in (0.0, 1.0)
        )
        first = next(suspects, None)
        if first and _shows_boolean(cells.getCellByPosition(first[1], first[0])):
            for r, c in [first, *suspects]:
                rows[r][c] = bool(rows[r][c])


def _shows_boolean(cell: Any) -> bool:
    return cell.NumberFormat % 10_000 == BOOLEAN_FORMAT or cell.getString() in ("TRUE", "FALSE")


g_exportedScripts = (call,)
