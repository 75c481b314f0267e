"""CSV and its kin: the encoding, the separator and the cells."""

import codecs
import csv
import io
import locale
import re
import sys
from collections import Counter, defaultdict
from collections.abc import Iterator
from functools import lru_cache
from itertools import islice

from xlconfine.errors import InputError
from xlconfine.inputs.files.sheet import LAST_ROW, Rows, need_room
from xlconfine.inputs.grid import TITLE_ROWS
from xlconfine.inputs.labels import read_label
from xlconfine.inputs.values import looks_numeric

SEPARATORS = ",;\t|"
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF8: "utf-8-sig",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
_SEP_LINE = re.compile(r'"?sep=([^\r\n])"?[,;\t ]*(?=[\r\n])', re.IGNORECASE)
_CUT_QUOTE = re.compile(rf'[{SEPARATORS}]\s*"[^"]*$')
NOT_A_TABLE = "this is not a table, for it is not a CSV file or a workbook: save the schedule as .xlsx or .csv"
_MARKUP = re.compile(r'\s*(<[?!a-zA-Z]|%PDF|\{\\rtf|\[?\s*\{\s*"|\[\s*\[)')  # XML, HTML, PDF, RTF, JSON


def decode(data: bytes, encoding: str | None, notes: list[str]) -> str:
    """A byte-order mark outranks `encoding`. Only a Windows code page is ever assumed, and that is noted."""
    encoding = next((name for mark, name in _MARKS.items() if data.startswith(mark)), encoding)
    head = data[:2000]
    if encoding is None and head.count(0) > len(head) / 4:
        encoding = "utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be"
    is_assumed = encoding is None and not _is_utf8(data)
    if is_assumed:
        local = locale.getencoding()
        encoding = local if sys.platform == "win32" and local != "cp65001" else "cp1252"
    try:
        text = data.decode(encoding or "utf-8").lstrip("\ufeff").rstrip("\x1a\0")
    except LookupError:
        raise InputError(f"--encoding {encoding} is not known: use a name such as utf-8 or cp1250") from None
    except UnicodeError as error:
        if is_assumed and 0 in head:
            raise InputError(NOT_A_TABLE) from None
        line = data.count(b"\n", 0, getattr(error, "start", 0)) + 1
        raise InputError(
            f"line {line} is not {encoding} text: give --encoding, or save the file as CSV UTF-8"
        ) from None
    if text.count("\0") > len(text) / 100 and re.search("[\1-\7]", text):
        raise InputError(NOT_A_TABLE)
    if _MARKUP.match(text):
        raise InputError(NOT_A_TABLE)
    if is_assumed:
        word = re.findall(r"\w{0,20}[^\0-\x7f]\w{0,20}", text[: _first_accent(data) + 40])[0]
        notes.append(f"the file is not UTF-8, and is read as {encoding}: if '{word}' is wrong, give --encoding")
    return text.replace("\0", " ")  # the padding of fixed-width exports


def _is_utf8(data: bytes) -> bool:
    try:
        data.decode()
    except UnicodeDecodeError:
        return False
    return True


def _first_accent(data: bytes) -> int:
    return next(re.finditer(rb"[\x80-\xff]", data)).start()


def split(text: str) -> tuple[Rows, str]:
    """The cells, None where empty, and the separator."""
    if declared := _SEP_LINE.match(text):
        candidates, text = declared[1], text[declared.end() :]  # its line stays, so that row numbers hold
    else:
        candidates = SEPARATORS
    head = text[:100_000]
    merits = {candidate: _merit(head, candidate) for candidate in candidates}
    separator = max(merits, key=merits.__getitem__)
    shows_fields = merits[separator][0] > 0
    if text.strip() and not shows_fields and not _is_table(head, separator):
        raise InputError(NOT_A_TABLE)
    if '"' not in text:
        need_room(text.rstrip(SEPARATORS + " \r\n").count("\n") + 1)
    rows: Rows = []
    count = cells = 0
    shared = lru_cache(4096)(lambda cell: cell or None)  # one copy of a name that thousands of rows repeat
    try:
        for count, row in enumerate(_cells(text, separator, strict=True), 1):
            if any(row):
                cells += len(row)
                need_room(count, cells)
            if count <= LAST_ROW:
                rows.append(list(map(shared, row)))
    except csv.Error as error:
        if "field limit" in str(error):
            raise InputError(
                f"row {count + 1} has a cell of over {csv.field_size_limit():,} characters: "
                "shorten it, or close its quotation mark"
            ) from None
        raise InputError(
            f'row {count + 1} has a quotation mark (") that is not closed, or text after the closing one: correct it'
        ) from None
    return rows, separator


def _cells(text: str, separator: str, strict: bool = False) -> Iterator[list[str]]:
    text = re.sub(rf'" +(?={re.escape(separator)}|\r|\n|$)', '"', text)
    return csv.reader(io.StringIO(text, newline=""), delimiter=separator, skipinitialspace=True, strict=strict)


def _merit(head: str, separator: str) -> tuple[int, int]:
    """The fields that this separator shows, across a row or down a column; then the cells in rows of one length.

    Under the wrong separator a quotation mark falls inside a cell, and the pieces of quoted text are not cells.
    """
    rows = [row for row in islice(_cells(head, separator), 200) if len(row) > 1]
    whole = [row for row in rows if not any(map(_CUT_QUOTE.search, row[:500]))]
    across: dict[int, set[str]] = defaultdict(set)
    down: dict[int, set[str]] = defaultdict(set)
    for line, row in enumerate(whole):
        for place, label in enumerate(map(read_label, row[:500])):
            if label is not None:
                across[line].add(label.field.name)
                down[place].add(label.field.name)
    fields = max(map(len, [*across.values(), *down.values()]), default=0)
    lengths = Counter(map(len, whole))
    return fields if fields > 1 else 0, max((count**2 * length for length, count in lengths.items()), default=0)


def _is_table(head: str, separator: str) -> bool:
    """Whether most lines split into the same number of short cells, as prose and programs do not."""
    rows = [row for row in islice(_cells(head, separator), 200) if any(row)]
    lengths = Counter(len(row) for row in rows if len(row) > 1 and any(len(cell.split()) < 3 for cell in row))
    lengths[1] = sum(len(row) == 1 and looks_numeric(row[0]) for row in rows)  # a list of axial loads
    most = max(lengths.values(), default=0)
    return 2 * most >= len(rows) or most > TITLE_ROWS
