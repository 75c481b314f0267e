"""Workbooks written by openpyxl and XlsxWriter, and saved again in each format by LibreOffice."""

import datetime
import tracemalloc
import zipfile
from unittest import mock

import openpyxl
import pytest
import xlsxwriter

from tests.hosts.libreoffice import FILTERS
from tests.inputs.reading import HEADER, ROW, from_file, like, read_file, refused
from xlconfine.errors import InputError
from xlconfine.inputs import files
from xlconfine.inputs.block import build_block
from xlconfine.inputs.files import read_grid
from xlconfine.inputs.files.sheet import format_unit

MORE_FILTERS = {".xls": "MS Excel 97", ".xlsm": "Calc MS Excel 2007 VBA XML"}
# The field, what its cell holds, the cell's format, and the outcome: changes to the clean row, or a message.
CASES = [
    ("plies", "=1+2", None, {}),
    ("plies", '=IF(1,"",3)', None, dict(plies=None)),
    ("plies", "=1/0", None, "plies holds the error #DIV/0!"),
    ("plies", "=NA()", None, "plies holds the error #N/A"),
    ("plies", True, None, "plies is 'TRUE'"),
    ("plies", "=1=1", "BOOLEAN", "plies is 'TRUE'"),
    ("h", datetime.date(1900, 6, 1), None, "h is a date"),
    ("h", datetime.time(1, 30), None, "h is a date"),
    ("h", 0, None, "h = 0 must be above zero"),
    ("h", 25, '0.0" cm"', dict(h=250)),
    ("h", "150", "@", {}),
    ("tf", 0.00165, "0.000%", "tf cannot be in %"),
    ("Ef", 230000, "#,##0.00", {}),
    ("eps_l", 0.015, "0.00%", {}),
    ("eps_l", 0.12, "0%", dict(eps_l=0.12)),
    ("eps_l", 1.5, '0.0"%"', {}),
]


def book_of(*sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets:
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    return book


def saved(book, folder):
    book.save(folder / "book.xlsx")
    return folder / "book.xlsx"


@pytest.fixture(scope="module", params=[".xlsx", ".xlsm", ".xls", ".ods"])
def converted(request, calc_without_addin, tmp_path_factory):
    labels, row = [*HEADER[:-1], "eps_l [%]"], [*ROW[:-1], 1.5]
    book = book_of(
        ("Read me", [["Schedule for block B"]]),
        ("Cells", [labels, *[row] * len(CASES)]),
        ("Merged", [[], [], *([None, name, *cells] for name, cells in (("name", HEADER), ("Süd  1", ROW), (7, ROW)))]),
        ("Old", [HEADER, ROW]),
    )
    for line, (field, value, code, _) in enumerate(CASES, 2):
        cell = book["Cells"].cell(line, HEADER.index(field) + 1, value)
        cell.number_format = code or cell.number_format
    book["Merged"].merge_cells("G4:G5")
    book["Old"].sheet_state = "hidden"
    folder = tmp_path_factory.mktemp("converted")
    with calc_without_addin.open(saved(book, folder)) as opened, mock.patch.dict(FILTERS, MORE_FILTERS):
        opened.recalculate()
        opened.save(path := folder / f"schedule{request.param}")
    return path


def test_every_kind_of_cell(converted):
    for found, (_, value, _, expected) in zip(from_file(converted, sheet="cells"), CASES, strict=True):
        assert refused(found, expected) if isinstance(expected, str) else found == like(**expected), value


def test_merged_cells_names_and_row_numbers(converted):
    assert from_file(converted, sheet="3") == [like(), like()]
    block = build_block(read_file(converted, sheet="Merged"))
    assert (block.line_of(0), block.names[0].split(), block.names[1]) == (4, ["Süd", "1"], "7")


def test_the_choice_of_sheet(converted):
    assert from_file(converted).endswith("give --sheet with one of 'Cells', 'Merged'")
    assert refused(from_file(converted, sheet="Nope"), "no sheet 'Nope'", "'Read me', 'Cells'")
    assert from_file(converted, sheet="Old") == [like()]


def test_the_one_sheet_with_inputs_is_found(tmp_path):
    path = saved(
        book_of(("Cover", [["Title"]]), ("Empty", []), ("Forces", [["N", "Mx", "My", "V"]]), ("Data", [HEADER, ROW])),
        tmp_path,
    )
    assert read_file(path).sheet == "Data"
    assert refused(from_file(saved(book_of(("A", [["x"]]), ("B", [])), tmp_path)), "no visible sheet")


def test_the_content_tells_the_format(tmp_path):
    assert from_file(saved(book_of(("A", [HEADER, ROW])), tmp_path).rename(tmp_path / "book.csv")) == [like()]


def test_a_formula_with_no_stored_value_is_neither_blank_nor_zero(tmp_path):
    row = [*ROW[:4], "=1+2", *ROW[5:]]
    assert refused(from_file(saved(book_of(("A", [HEADER, row])), tmp_path))[0], "plies is a formula with no stored")
    with xlsxwriter.Workbook(tmp_path / "zero.xlsx") as book:  # which stores 0, and asks for a calculation
        sheet = book.add_worksheet()
        for line, cells in enumerate([HEADER, row, row]):
            sheet.write_row(line, 0, cells)
        sheet.write_formula(2, 4, "=1+2", None, 3)
    unstored, stored = from_file(tmp_path / "zero.xlsx")
    assert refused(unstored, "no stored value")
    assert stored == like()


def ods_of(folder, rows):
    spaces = " ".join(
        f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"' for name in ("office", "table")
    )
    labels = "".join(f'<table:table-cell office:value-type="string" office:string-value="{x}"/>' for x in HEADER[:3])
    table = f'<table:table table:name="A"><table:table-row>{labels}</table:table-row>{rows}</table:table>'
    with zipfile.ZipFile(folder / "book.ods", "w") as archive:
        archive.writestr("content.xml", f"<office:document-content {spaces}>{table}</office:document-content>")
    return folder / "book.ods"


FIFTY = '<table:table-cell office:value-type="float" office:value="50" table:number-columns-repeated="{}"/>'


def test_an_ods_formula_with_no_stored_value(tmp_path):
    row = f'<table:table-row>{FIFTY.format(2)}<table:table-cell table:formula="of:=1"/></table:table-row>'
    assert refused(from_file(ods_of(tmp_path, row))[0], "h is a formula with no stored value")


@pytest.mark.parametrize(("rows", "columns"), [(1_000_000, 3), (100_000, 16_000)])
def test_ods_repeats_count_towards_the_limits(tmp_path, rows, columns):
    row = f'<table:table-row table:number-rows-repeated="{rows}">{FIFTY.format(columns)}</table:table-row>'
    assert refused(from_file(ods_of(tmp_path, row)), "the limit is")


def test_a_cell_past_the_last_row_is_refused_by_its_row(tmp_path):
    book = book_of(("A", [HEADER, ROW]))
    book["A"]["A1048576"] = 1
    assert refused(from_file(saved(book, tmp_path)), "row 1,048,576", "limit is 200,000 rows")


def test_memory_follows_the_filled_cells(tmp_path):
    """Held as a rectangle, these 330 million cells would take gigabytes."""
    book = book_of(("A", [HEADER, ROW]))
    for line in range(100, 20_001, 100):
        book["A"].cell(line, 16_384, "stray")
    path = saved(book, tmp_path)
    tracemalloc.start()
    try:
        assert from_file(path) == [like()]
        assert tracemalloc.get_traced_memory()[1] < 20e6
    finally:
        tracemalloc.stop()


def test_far_columns_keep_their_labels(tmp_path):
    for first in (250, 256, 9000):
        book = book_of(("A", [["name"], ["C1"]]))
        for place, (label, value) in enumerate(zip(HEADER, ROW, strict=True)):
            book["A"].cell(1, first + 2 * place, label)
            book["A"].cell(2, first + 2 * place, value)
        assert from_file(saved(book, tmp_path)) == [like()]


PART_NAMES = {
    "backslashes": lambda name: name.replace("/", "\\"),
    "a leading slash": lambda name: f"/{name}",
    "capitals": str.upper,
    "another folder": lambda name: name.replace("xl/", "book/"),
    "no folder": lambda name: name.replace("xl/", ""),
}


@pytest.mark.parametrize("rename", PART_NAMES.values(), ids=PART_NAMES)
def test_parts_are_found_by_their_links(tmp_path, rename):
    folder = rename("xl/").replace("\\", "/").lstrip("/").encode()
    whole = zipfile.ZipFile(saved(book_of(("A", [HEADER, ROW])), tmp_path))
    with whole, zipfile.ZipFile(tmp_path / "renamed.xlsx", "w") as renamed:
        for name in whole.namelist():
            content = whole.read(name)
            renamed.writestr(rename(name), content.replace(b"xl/", folder) if name.endswith(".rels") else content)
    assert from_file(tmp_path / "renamed.xlsx") == [like()]


def test_text_in_runs_and_in_line(tmp_path):
    for options in ({}, {"constant_memory": True}):
        with xlsxwriter.Workbook(tmp_path / "runs.xlsx", options) as book:
            sheet = book.add_worksheet()
            sheet.write_row(0, 0, [*HEADER, "name"])
            sheet.write_rich_string(0, 0, "f", book.add_format({"font_script": 2}), "co")
            sheet.write_row(1, 0, [*ROW, "a\rb"])
        assert from_file(tmp_path / "runs.xlsx") == [like()]
        assert build_block(read_file(tmp_path / "runs.xlsx")).names == ["a\rb"]


@pytest.mark.parametrize("code", ["d-mmm", "yyyy\\-mm\\-dd", "[$-409]h:mm AM/PM", "[h]:mm", "mm:ss.000"])
def test_a_number_in_a_date_format_is_a_date(tmp_path, code):
    book = book_of(("A", [HEADER, ROW]))
    book["A"]["B2"].number_format = code
    assert refused(from_file(saved(book, tmp_path))[0], "b is a date")


def test_a_sheet_as_it_stands_is_chosen_by_name_or_content(tmp_path):
    path = saved(book_of(("Beams", [["P"], [1]]), ("Forces", [["P", None, "M3"], [2]]), ("Other", [["x"]])), tmp_path)
    wanted = dict(holds=lambda rows: rows[0][0] == "P", option="--loads-sheet")
    table = read_grid(path, is_named=lambda name: name == "Forces", **wanted)
    assert (table.sheet, table.rows) == ("Forces", [["P", None, "M3"], [2]])
    with pytest.raises(InputError, match="--loads-sheet with one of 'Beams', 'Forces'"):
        read_grid(path, **wanted)


def test_a_far_format_does_not_count(tmp_path):
    book = book_of(("A", [HEADER, ROW]))
    book["A"]["XFD1048576"].number_format = "0%"
    assert from_file(saved(book, tmp_path)) == [like()]


def test_the_unpacked_size_limit(tmp_path, monkeypatch):
    monkeypatch.setattr(files, "LARGEST_UNPACKED", 2_000_000)
    path = saved(book_of(("A", [HEADER, ROW])), tmp_path)
    with zipfile.ZipFile(path, "a", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/media/scan.bmp", bytes(3_000_000))
    assert refused(from_file(path), "unpacks to 3 MB")


def test_damaged_and_foreign_archives(tmp_path):
    path = saved(book_of(("A", [HEADER, ROW])), tmp_path)
    path.write_bytes(path.read_bytes()[:-200])
    assert refused(from_file(path), "damaged")
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr("xl/workbook.bin", "")
    assert refused(from_file(path), "save the schedule as .xlsx")


@pytest.mark.parametrize(
    ("code", "label"),
    [("General", None), ("0.00E+00", None), ('#,##0_);[Red](#,##0);"-"', None), ('_-* #,##0.00\\ "€"_-', None),
     ("0\\ \\k\\N", "kN"), ('[Blue]0.0 "N/mm²"', "MPa"), ("0.0‰", "‰"), ("0.0_%", None), ("0.0 %", "%")],
)  # fmt: skip
def test_units_in_number_formats(code, label):
    assert getattr(format_unit(code), "label", None) == label
