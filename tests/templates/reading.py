"""Reading and driving the templates in tests."""

import math
import re
import subprocess
import zlib
from contextlib import contextmanager

import openpyxl

from xlconfine import call
from xlconfine.templates.kit.page import BACKSTAGE


def stored(path):
    """{(sheet, row, column): value} as a viewer that calculates nothing shows them."""
    book = openpyxl.load_workbook(path, data_only=True, read_only=True)
    cells = by_place({sheet.title: list(sheet.values) for sheet in book})
    book.close()
    return cells


def by_place(sheets):
    return {
        (name, r, c): value
        for name, rows in sheets.items()
        for r, row in enumerate(rows)
        for c, value in enumerate(row)
        if value not in (None, "")
    }


def differences(first, second):
    def alike(one, other):
        if isinstance(one, int | float) and isinstance(other, int | float):
            return math.isclose(one, other, rel_tol=1e-6, abs_tol=1e-9)
        return one == other

    pairs = {place: (first.get(place), second.get(place)) for place in first.keys() | second.keys()}
    return {place: pair for place, pair in pairs.items() if not alike(*pair)}


def as_cell(value):
    if isinstance(value, tuple):
        return f"{value[0]} {value[1]}".removesuffix(" -")
    return float(value) if type(value) is int else value


def library(function, inputs, *arguments):
    """The library's answer for a block of these inputs. A value may come with its unit, as a pair."""
    return call(function, [[name, as_cell(value)] for name, value in inputs.items()], *arguments)


def table(*rows):
    return [list(map(as_cell, row)) for row in rows]


def row_of(table, row=1):
    """One row of a table, by its headings less their units."""
    return {heading.split(" [")[0]: cell for heading, cell in zip(table[0], table[row], strict=True)}


def column_of(book, name):
    return [row[0] for row in book.get(name)]


def filled(book, name):
    return [cell for cell in column_of(book, name) if cell not in ("", " ")]


def words_of(book, name):
    """Lines that were broken to fit, as one text."""
    return " ".join(" ".join(filled(book, name)).split())


def enter(book, inputs, sheet=""):
    """Type the values as a user would, and choose the unit of each that is a pair.

    Of several, fco is emptied first and typed last, so that the add-in calculates once.
    """
    prefix = sheet and f"{sheet}!"
    if len(inputs) > 2:
        inputs = {name: value for name, value in inputs.items() if name != "fco"} | {
            "fco": inputs.get("fco") or book.get(f"{prefix}fco")
        }
        book.set(f"{prefix}fco", None)
    for name, value in inputs.items():
        if isinstance(value, tuple):
            value, unit = value
            book.set(f"{prefix}{name}_unit", unit)
        book.set(prefix + name, value)


def enter_each(book, cases):
    """Yield each set of inputs once it is in the sheet. Only what differs from the last is typed."""
    last = {}
    for inputs in cases:
        enter(book, {name: value for name, value in inputs.items() if last.get(name, ...) != value})
        yield (last := inputs)


def enter_loads(book, rows, sheet=""):
    """In place of the cases that are there."""
    where = f"{sheet}!load_name" if sheet else "load_name"
    blank = [None] * len(book.get(where.replace("load_name", "load_cases"))[0])
    rows = [*rows, *[()] * (len(book.get(where)) - len(rows))]
    book.paste(where, [[*row, *blank][: len(blank)] for row in rows])


@contextmanager
def changed(book, **inputs):
    before = {name: book.get(name) for name in inputs}
    before = {name: [value[0]] if isinstance(value, list) else value or None for name, value in before.items()}
    for name, value in inputs.items():
        book.set(name, value)
    yield
    for name, value in before.items():
        book.set(name, value)


def shown_words(book, only=None):
    """The text that a user can see: not that of the hidden sheets and rows."""
    sheets = {name: rows for name, rows in book.sheets().items() if name not in ("Stored", "Examples")}
    rows = (row for name, rows in sheets.items() if only in (None, name) for row in rows[:BACKSTAGE])
    return {cell for row in rows for cell in row if isinstance(cell, str)}


def hide_spare_rows(book):
    """Of the working, as the hint on a design check says to do before printing."""
    book.command("DataAreaRefresh", f"O{book.row('step_number') - 1}")


def printed(book, path):
    """The text of each page, and the size of the smallest type."""
    book.save(path)
    text = subprocess.run(["pdftotext", "-layout", path, "-"], capture_output=True, text=True, check=True).stdout
    sizes = []
    for stream in re.findall(rb"stream\n(x.*?)endstream", path.read_bytes(), re.DOTALL):
        sizes += map(float, re.findall(rb"/F\d+ ([\d.]+) Tf", zlib.decompressobj().decompress(stream)))
    return text.split("\f")[:-1], min(sizes)
