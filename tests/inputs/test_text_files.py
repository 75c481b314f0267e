import codecs
from itertools import permutations

import pytest

from tests.inputs.reading import from_file, like, read_file, refused
from xlconfine.inputs import files
from xlconfine.inputs.diagnostics import Effect, Topic

HEAD = "name,f’c,b,h,tf,plies,Ef,eps_l [‰]"
LINE = "Süd 1,34,300,150,0.165,3,230000,15"
TEXT = f"{HEAD}\n{LINE}\n"
SEMICOLONS = TEXT.replace(",", ";").replace(".", ",")


@pytest.fixture
def saved(tmp_path):
    def save(content):
        path = tmp_path / "schedule.csv"
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return path

    return save


def names(source):
    return source.names("name")


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"])
def test_encodings(saved, encoding):
    path = saved(TEXT.encode(encoding))
    assert from_file(path) == [like()]
    source = read_file(path)
    assert names(source) == ["Süd 1"]
    assert [one.code for one in source.diagnostics] == [Topic.ENCODING] * (encoding == "cp1252")


def test_another_code_page_is_noted_and_can_be_named(saved):
    path = saved(TEXT.replace("Süd", "Ось").encode("cp1251"))
    assert "give --encoding" in read_file(path).diagnostics[0].text
    assert names(read_file(path, encoding="cp1251")) == ["Ось 1"]
    assert refused(from_file(path, encoding="utf-8"), "line 1 is not utf-8")
    assert refused(from_file(path, encoding="klingon"), "not known")
    assert names(read_file(saved(codecs.BOM_UTF8 + TEXT.encode()), encoding="cp1251")) == ["Süd 1"]


DIALECTS = {
    "semicolons": SEMICOLONS,
    "tabs": TEXT.replace(",", "\t"),
    "bars": TEXT.replace(",", " | "),
    "sep line": "sep=;\r\n" + SEMICOLONS,
    "sep line with a rare mark": "sep=^\n" + TEXT.replace(",", "^"),
    "commas in the labels": SEMICOLONS.replace(";b;h;", ";b, mm;h, mm;"),
    "title with commas": "Block B, east wing, ground floor, rev 2\n\n" + SEMICOLONS,
    "quoted and padded": "".join('"' + line.replace(",", '" , "') + '" \n' for line in (HEAD, LINE)),
    "quoted separators": TEXT.replace("230000", '"230,000"').replace("Süd 1", '"a, ""b""\nc"'),
    "inch marks": TEXT.replace("Süd 1", '12" column'),
    "windows line ends": TEXT.replace("\n", "\r\n") + "\x1a",
    "old mac line ends": TEXT.replace("\n", "\r"),
    "trailing separators": f"{HEAD}\n{LINE},\n,,,,,,,,\n",
    "padding": TEXT.replace("Süd 1", "Süd 1\0\0\0"),
    "comments": f"# made by hand, roughly\n{TEXT}# end, more or less\n",
    "labels down": "fco;34\nb;30;cm\nh;150\ntf;0,165\nplies;3\nEf;230;GPa\neps_l;1,5%\n",
}


@pytest.mark.parametrize("text", DIALECTS.values(), ids=DIALECTS)
def test_dialects(saved, text):
    assert from_file(saved(text)) == [like()]


@pytest.mark.parametrize(("separator", "other"), list(permutations(",;\t|", 2)))
def test_quoted_text_has_no_say_in_the_separator(saved, separator, other):
    note = '"' + other.join(["faces N", "S", "b", "h", "D", "M", "P", "Es", "fu", "fy", "E"]) + '"'
    lines = [f"{HEAD},notes".replace(",", separator), *[LINE.replace(",", separator) + separator + note] * 8]
    assert from_file(saved("\n".join(lines))) == [like()] * 8


def test_unquoted_text_has_none_either(saved):
    assert from_file(saved(f"{HEAD},notes\n" + f"{LINE},faces N;S;E\n" * 20)) == [like()] * 20


def test_a_row_that_has_slid_along_fails_alone(saved):
    """Read in place, 1,5 would be one ply, and the 5 the load."""
    text = "fco,b,h,tf,Ef,eps_l,plies,N\n34,300,150,0.165,230000,0.015,1,5,\n34,300,150,0.165,230000,0.015,3,\n"
    bad, good = from_file(saved(text))
    assert refused(bad, "9 cells and the header 8", "decimal comma")
    assert good == like()
    assert refused(from_file(saved("fco,34\nb,300\ntf,1,2\nEf,230000\n")), "'tf' has a second value")


def test_a_short_row_gets_a_warning(saved):
    source = read_file(saved("fco,b,h,tf,Ef,eps_l,plies\n34,300,150,0.165,230000,0.015\n"))
    assert [(one.code, one.effect, one.row) for one in source.diagnostics] == [(Topic.MISFIT_ROW, Effect.WARNING, 0)]


def test_an_open_quotation_mark_does_not_swallow_rows(saved):
    assert refused(from_file(saved(f'{TEXT}"{LINE}\n{LINE}\n')), "row 3", "quotation mark")


def test_the_decimal_mark_can_be_named(saved):
    path = saved("fco;b;N\n30;400;1.500\n")
    assert refused(from_file(path)[0], "could be 1.5 or 1500")
    assert from_file(path, mark=",")[0]["N"] == 1.5e6
    assert from_file(path, mark=".")[0]["N"] == 1.5e3


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (b"", "is empty"),
        (b"one,two\n1,2\n", "no labels"),
        pytest.param(b"fco,b\n1," + b"2" * 140_000, "row 2 has a cell of over", id="long cell"),
        (b"Dear all,\nthe survey is done, and the cores are with the laboratory.\nb\n\nRegards\n", "not a table"),
        (b'He said "wrap it\n"and left" at once.\nThat was all.\n', "not a table"),
        (b'[{"fco": 30, "b": 400}]', "not a table"),
        (b"import math\n\ndef area(b, h):\n    return b * h\n", "not a table"),
        (b"%PDF-1.7\n", "not a CSV file"),
        (b"<html><table><tr><td>fco</td></tr></table></html>", "not a CSV file"),
        (bytes(range(256)) * 8, "not a CSV file"),
        (b"PK\x03\x04 cut short", "damaged"),
        (b"\xd0\xcf\x11\xe0 cut short", "damaged"),
        (b"\xd0\xcf\x11\xe0" + "EncryptedPackage".encode("utf-16-le"), "password"),
    ],
)
def test_files_that_hold_no_schedule(saved, content, words):
    assert refused(from_file(saved(content)), words)


def test_paths_that_are_no_file(tmp_path, saved):
    assert refused(from_file(tmp_path), "folder")
    assert refused(from_file(tmp_path / "missing.csv"), "no such file")
    assert refused(from_file(saved(TEXT), sheet="1"), "no sheets")


@pytest.mark.parametrize("line", ["1,2\n", '"1",2\n'])
def test_the_row_limit(saved, line):
    assert refused(from_file(saved("fco,b\n" + line * 200_100)), "limit is 200,000")


def test_empty_rows_at_the_end_do_not_count(saved):
    assert from_file(saved(TEXT + ",\n" * 200_100)) == [like()]


def test_the_size_limit(tmp_path):
    path = tmp_path / "large.csv"
    with path.open("wb") as file:
        file.truncate(files.LARGEST_FILE + 1)
    assert refused(from_file(path), "limit of 100 MB")
