"""Stage 1: a file read into the cells that a range would give. The content tells the format."""

import io
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from itertools import islice
from pathlib import Path
from typing import NamedTuple
from zipfile import ZipFile

from xlconfine.errors import InputError, LimitError, XCError
from xlconfine.inputs.files import text
from xlconfine.inputs.files.sheet import LARGEST_FILE, LARGEST_UNPACKED, MEGABYTE, Rows, Sheets
from xlconfine.inputs.grid import Grid
from xlconfine.inputs.table import holds_inputs

_ZIP, _COMPOUND = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_PROTECTED = "the workbook has a password: save a copy without one"


class Page(NamedTuple):
    """The cells of a text file, or of one sheet."""

    rows: Rows  # of any length; None is an empty cell
    sheet: str = ""
    separator: str = ""  # that of a text file
    notes: Sequence[str] = ()
    sheets: Sheets | tuple[()] = ()  # all those of its workbook

    @property
    def other_sheets(self) -> list[str]:
        """The names of the other visible sheets of its workbook."""
        return [name for name, is_visible, _ in self.sheets if is_visible and name != self.sheet]

    def beside(self, sheet: str) -> "Page | None":
        """Another sheet of its workbook."""
        with _as_workbook():
            return next(
                (Page(read(), name, sheets=self.sheets) for name, _, read in self.sheets if name == sheet), None
            )


def read_grid(
    path: Path,
    sheet: str | None = None,
    encoding: str | None = None,
    *,
    holds: Callable[[Grid], bool] = holds_inputs,
    is_named: Callable[[str], bool] | None = None,
    is_one_of_many: Callable[[str], object] | None = None,
    option: str = "--sheet",
) -> Page:
    """The cells of a file. With no `sheet`, a workbook gives the one visible sheet that `holds` what is wanted.

    Sheets that `is_named` are tried first, which spares reading the rest. The first that `is_one_of_many` is taken
    unasked, since the caller reads the others too. `option` is how the user names a sheet.
    """
    data = _contents(path)
    if data.startswith((_ZIP, _COMPOUND)):
        with _as_workbook():
            sheets = _sheets(data)
            if sheet is None and is_one_of_many is not None:
                sheet = next((name for name, _, _ in sheets if is_one_of_many(name)), None)
            name, rows = (
                _by_content(sheets, holds, is_named, option) if sheet is None else _named(sheets, sheet, option)
            )
        return Page(rows, name, sheets=sheets)
    if sheet is not None:
        raise InputError(f"this is a text file, which has no sheets: leave out {option}")
    notes: list[str] = []
    rows, separator = text.split(text.decode(data, encoding, notes))
    return Page(rows, separator=separator, notes=notes)


def _contents(path: Path) -> bytes:
    if path.is_dir():
        raise InputError("this is a folder: name the schedule file in it")
    try:
        with path.open("rb") as file:  # in pieces, since a pipe does not tell its size
            pieces = list(islice(iter(lambda: file.read(MEGABYTE), b""), LARGEST_FILE // MEGABYTE))
            if file.read(1):
                raise LimitError(f"the file is over the limit of {LARGEST_FILE // MEGABYTE} MB: split it")
    except FileNotFoundError:
        raise InputError("there is no such file: check its name and folder") from None
    except OSError as error:
        raise InputError(f"the file cannot be read ({error.strerror}): close it in other programs") from None
    return b"".join(pieces)


@contextmanager
def _as_workbook() -> Iterator[None]:
    """The parsers raise errors of every kind for a damaged file."""
    try:
        yield
    except XCError:
        raise
    except Exception as error:
        if "encrypted" in str(error):
            raise InputError(_PROTECTED) from None
        raise InputError(
            f"the workbook is damaged or incomplete ({error}): open it in a spreadsheet and save it again"
        ) from None


def _sheets(data: bytes) -> Sheets:
    from xlconfine.inputs.files import ods, xls, xlsx  # not needed for CSV

    if data.startswith(_COMPOUND):
        if "EncryptedPackage".encode("utf-16-le") in data:
            raise InputError(_PROTECTED)
        return xls.sheets(data)
    archive = ZipFile(io.BytesIO(data))
    unpacked = sum(part.file_size for part in archive.infolist())
    if unpacked > LARGEST_UNPACKED:
        raise LimitError(
            f"the workbook unpacks to {unpacked // MEGABYTE:,} MB, and the limit is "
            f"{LARGEST_UNPACKED // MEGABYTE} MB: copy the schedule to a workbook of its own"
        )
    if damaged := archive.testzip():  # which also catches a part that is larger than it says
        raise ValueError(f"{damaged} fails its checksum")
    names = archive.namelist()
    package = xlsx.Package(archive)
    if package.workbook is not None:
        return xlsx.sheets(package, package.workbook)
    if "META-INF/manifest.xml" in names and b"encryption-data" in archive.read("META-INF/manifest.xml"):
        raise InputError(_PROTECTED)
    if ods.CONTENT in names:
        return ods.sheets(archive)
    raise InputError("this is not a table in an xlsx, xlsm, xls or ods workbook: save the schedule as .xlsx")


def _listed(names: Iterable[str]) -> str:
    return ", ".join(f"'{name}'" for name in names)


def _named(sheets: Sheets, wanted: str, option: str) -> tuple[str, Rows]:
    """The sheet with that name or number."""
    named = [sheet for sheet in sheets if sheet[0].strip().casefold() == wanted.strip().casefold()]
    numbered = [sheet for number, sheet in enumerate(sheets, 1) if str(number) == wanted]
    for name, _, read in named or numbered:
        return name, read()
    raise InputError(
        f"there is no sheet '{wanted}': give {option} with one of {_listed(name for name, _, _ in sheets)}"
    )


def _by_content(
    sheets: Sheets, holds: Callable[[Grid], bool], is_named: Callable[[str], bool] | None, option: str
) -> tuple[str, Rows]:
    if len(sheets) == 1:
        return sheets[0][0], sheets[0][2]()
    likely = [sheet for sheet in sheets if is_named is not None and is_named(sheet[0])]
    found = _holding(likely, holds) or _holding([sheet for sheet in sheets if sheet not in likely], holds)
    if len(found) > 1:
        raise InputError(f"more than one sheet may hold the inputs: give {option} with one of {_listed(found)}")
    for name, outcome in found.items():
        if isinstance(outcome, LimitError):
            raise outcome
        return name, outcome
    names = _listed(name for name, _, _ in sheets)
    raise InputError(f"no visible sheet has the labels that are needed: give {option} with one of {names}")


def _holding(sheets: Sheets, holds: Callable[[Grid], bool]) -> dict[str, Rows | LimitError]:
    found: dict[str, Rows | LimitError] = {}
    for name, is_visible, read in sheets:
        try:
            if is_visible and holds(rows := read()):
                found[name] = rows
        except LimitError as error:  # too large to look at, so it may be the one
            found[name] = error
    return found
