"""xlsx and xlsm, read from their XML a row at a time.

The libraries give errors and unstored formulas as blanks, or set aside memory for every cell up to the farthest one.
"""

import datetime
import posixpath
import re
from collections.abc import Iterator
from functools import cached_property, lru_cache, partial
from typing import Any
from xml.etree.ElementTree import Element, fromstring, iterparse
from zipfile import ZipFile

from xlsxwriter.utility import xl_cell_to_rowcol

from xlconfine.inputs.files.sheet import FilledCells, Rows, Sheets, as_shown, format_unit
from xlconfine.inputs.units import Unit
from xlconfine.inputs.values import NO_STORED_VALUE

_DATE_FORMAT_IDS = (*range(14, 23), *range(27, 37), *range(45, 48), *range(50, 59))
_BUILT_IN_FORMATS = {"9": "0%", "10": "0.00%"} | dict.fromkeys(map(str, _DATE_FORMAT_IDS), "yy")
_NOT_A_DATE_CODE = re.compile(r'"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]', re.IGNORECASE)
_ESCAPE = re.compile(r"_x(00[0-9A-Fa-f]{2})_")


class Package:
    """The parts of the archive, found by their links. Programs differ in the case and slashes of their names."""

    def __init__(self, archive: ZipFile) -> None:
        self.archive = archive
        self.names = {_plain(name): name for name in archive.namelist()}
        linked = [part for kind, part in self.links("").values() if kind == "officeDocument"]
        candidates = [part for part in (*linked, "xl/workbook.xml") if part in self.names and part.endswith(".xml")]
        self.workbook = next((part for part in candidates if self._is_workbook(part)), None)

    def _is_workbook(self, part: str) -> bool:
        return self.read(part).tag.endswith("workbook")  # a Word file has the same links

    def read(self, part: str) -> Element:
        return fromstring(self.archive.read(self.names[part]))

    def links(self, part: str) -> dict[str, tuple[str, str]]:
        """The kind and the target of each link from a part, by its id."""
        folder, name = posixpath.split(part)
        listing = posixpath.join(folder, "_rels", f"{name}.rels")
        return {
            link.attrib["Id"]: (
                link.attrib["Type"].rpartition("/")[2],
                _plain(posixpath.join(folder, link.attrib["Target"].replace("\\", "/"))),
            )
            for link in (self.read(listing) if listing in self.names else ())
        }

    def elements(self, part: str, *tags: str) -> Iterator[Element]:
        """The elements with these tags. Each is emptied after use, so that a long sheet is never held whole."""
        endings = tuple(f"}}{tag}" for tag in tags)
        with self.archive.open(self.names[part]) as content:
            for _, element in iterparse(content):
                if element.tag.endswith(endings):
                    yield element
                    element.clear()


def _plain(name: str) -> str:
    return posixpath.normpath(name.replace("\\", "/")).lstrip("/").casefold()


def sheets(package: Package, workbook: str) -> Sheets:
    book = _Book(package, workbook)
    found: Sheets = []
    for sheet in book.root.iterfind("{*}sheets/{*}sheet"):
        kind, part = book.links[next(value for attribute, value in sheet.items() if attribute.endswith("}id"))]
        if kind == "worksheet":
            found.append((sheet.attrib["name"], sheet.get("state", "visible") == "visible", partial(book.rows, part)))
    return found


class _Book:
    def __init__(self, package: Package, workbook: str) -> None:
        self.package = package
        self.root, self.links = package.read(workbook), package.links(workbook)
        # A program that cannot calculate stores 0 for each formula, and asks for a calculation on loading.
        self.zero_is_unstored = self._is_set("calcPr", "fullCalcOnLoad")
        is_mac = self._is_set("workbookPr", "date1904")
        self.day_zero = datetime.datetime(1904, 1, 1) if is_mac else datetime.datetime(1899, 12, 30)
        codes = self._format_codes()
        self.dates = {style for style, code in codes.items() if _is_date_code(code)}
        self.units: dict[str, Unit] = {style: unit for style, code in codes.items() if (unit := format_unit(code))}

    def _is_set(self, tag: str, attribute: str) -> bool:
        return any(each.get(attribute) in ("1", "true") for each in self.root.iterfind(f"{{*}}{tag}"))

    def _parts(self, wanted: str) -> list[str]:
        return [part for kind, part in self.links.values() if kind == wanted and part in self.package.names]

    def _format_codes(self) -> dict[str, str]:
        """The number format of each style."""
        for styles in map(self.package.read, self._parts("styles")):
            codes = _BUILT_IN_FORMATS | {
                each.attrib["numFmtId"]: each.get("formatCode", "") for each in styles.iterfind("{*}numFmts/{*}numFmt")
            }
            cell_styles = enumerate(styles.iterfind("{*}cellXfs/{*}xf"))
            return {str(index): codes.get(style.get("numFmtId", ""), "") for index, style in cell_styles}
        return {}

    @cached_property
    def strings(self) -> list[str]:
        return [_text(item) for part in self._parts("sharedStrings") for item in self.package.elements(part, "si")]

    def rows(self, part: str) -> Rows:
        cells, merged, line = FilledCells(), [], -1
        for element in self.package.elements(part, "row", "mergeCell"):
            if reach := element.get("ref"):
                first, _, last = reach.partition(":")
                top, column = xl_cell_to_rowcol(first)
                merged.append((top, xl_cell_to_rowcol(last or first)[0], column))
            else:
                line = int(element.get("r", line + 2)) - 1
                cells.add(line, self._values(element))
        return cells.rows(merged)

    def _values(self, row: Element) -> dict[int, Any]:
        values, column = {}, -1
        space = row.tag.removesuffix("row")
        tags = (space + "v", space + "f", space + "is")
        for cell in row:
            place = cell.get("r")
            column = _column(place.rstrip("0123456789")) if place else column + 1
            if len(cell) and (value := self._value(cell, *tags)) is not None:
                values[column] = value
        return values

    def _value(self, cell: Element, value_tag: str, formula_tag: str, inline_tag: str) -> Any:
        kind, stored = cell.get("t", "n"), cell.findtext(value_tag)
        if kind == "e":
            return stored if stored and stored.startswith("#") else "#VALUE!"
        if kind == "inlineStr" and (inline := cell.find(inline_tag)) is not None:
            return _text(inline) or None
        if kind in ("str", "inlineStr") and stored is not None:  # empty text is a stored value
            return _unescaped(stored) or None
        if not stored:
            return None if cell.find(formula_tag) is None else NO_STORED_VALUE
        if kind == "s":
            return self.strings[int(stored)] or None
        if kind == "b":
            return stored in ("1", "true")
        if kind == "d":
            return (datetime.datetime if "-" in stored else datetime.time).fromisoformat(stored)
        try:
            number = float(stored)
        except ValueError:  # text that its writer did not mark as such
            return stored
        if number == 0 and self.zero_is_unstored and cell.find(formula_tag) is not None:
            return NO_STORED_VALUE
        style = cell.get("s", "0")
        return self._date(number) if style in self.dates else as_shown(number, self.units.get(style))

    def _date(self, days: float) -> datetime.date:
        try:
            moment = self.day_zero + datetime.timedelta(seconds=round(days * 86_400))
        except (OverflowError, ValueError):
            return datetime.date.max
        return moment.date() if days.is_integer() else moment


def _is_date_code(code: str) -> bool:
    """Whether a format has only the letters of dates and times: `0.0 mm` is a length."""
    bare = _NOT_A_DATE_CODE.sub("", code.split(";")[0]).casefold()
    return re.search("[dmyhs]", bare) is not None and re.search(r"(?<![s.0])\.?[0#]|general", bare) is None


@lru_cache(maxsize=16_384)
def _column(letters: str) -> int:
    return xl_cell_to_rowcol(letters.upper() + "1")[1]


def _text(item: Element) -> str:
    """The text of an item, plain or in runs, without the phonetic guides of Japanese."""
    holders = [item, *(run for run in item if run.tag.endswith("}r"))]
    return _unescaped("".join(part.text or "" for holder in holders for part in holder if part.tag.endswith("}t")))


def _unescaped(text: str) -> str:
    return _ESCAPE.sub(lambda code: chr(int(code[1], 16)), text) if "_x" in text else text
