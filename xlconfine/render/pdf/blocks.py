"""What a page is made of, as the plain data that layout/sheets.typ reads. Text stays text: only `math` is evaluated."""

import re
import unicodedata
from collections.abc import Iterable, Sequence
from enum import StrEnum, auto
from typing import Any, TypeAlias

from xlconfine.building.choice import MODELS
from xlconfine.checks.result import ERROR, FAIL, PASS
from xlconfine.inputs.fields import FIELDS
from xlconfine.models.working import Provision
from xlconfine.remarks import TO_CONFIRM, Remark, Severity
from xlconfine.render.pdf.notation import Math

Block: TypeAlias = dict[str, Any]
Text: TypeAlias = "str | Block | list[Text]"


class Tone(StrEnum):
    GOOD = auto()
    BAD = auto()
    CAUTION = auto()
    PLAIN = auto()
    QUIET = auto()


_UNPRINTABLE = re.compile(r"[\0-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]")
TONE_OF = {PASS: Tone.GOOD, FAIL: Tone.BAD, ERROR: Tone.CAUTION}


def math(piece: Math) -> Block:
    return {"kind": "math", "code": piece.code}


def toned(text: Text, tone: Tone, is_strong: bool = False) -> Block:
    return {"kind": "toned", "text": text, "tone": tone, "strong": is_strong}


def strong(text: Text) -> Block:
    return toned(text, Tone.PLAIN, True)


def verdict(word: str) -> Block:
    return toned(word, TONE_OF.get(word, Tone.QUIET), word in TONE_OF)


def qualified_verdict(word: str, is_to_confirm: bool) -> Block:
    return toned(f"{word},\n{TO_CONFIRM}", Tone.CAUTION, True) if is_to_confirm else verdict(word)


def clause(source: str | Provision, guide: str = "") -> Text:
    """Without the title of the `guide`, where the page has already named it."""
    words = (source if isinstance(source, str) else source.clause).removeprefix(f"{guide}, ")
    if isinstance(source, str) or source.is_verified:
        return words
    return [words, " ", toned(f"({source.standing})".replace(" ", "\N{NO-BREAK SPACE}"), Tone.CAUTION)]


def meter(utilisation: float, tone: Tone) -> Block:
    return {"kind": "meter", "share": min(utilisation, 1.0), "tone": tone}


def heading(title: Text, aside: Text = "") -> Block:
    return {"kind": "heading", "title": title, "aside": aside}


def subheading(title: Text, aside: Text = "") -> Block:
    return {"kind": "subheading", "title": title, "aside": aside}


def band(title: Text, aside: Text = "") -> Block:
    """Between a heading and a subheading."""
    return {"kind": "band", "title": title, "aside": aside}


def caption(text: Text) -> Block:
    return {"kind": "caption", "text": text}


def banner(word: str, tone: Tone, *lines: Text) -> Block:
    return {"kind": "banner", "word": word, "tone": tone, "lines": [line for line in lines if line]}


def line_to_confirm(text: str, columns: str = "") -> Text:
    """For a banner."""
    return [toned(f"{TO_CONFIRM.capitalize()}{f' ({columns})' if columns else ''}: ", Tone.CAUTION, True), f"{text}."]


def bullets(items: Iterable[Text]) -> Block:
    return {"kind": "bullets", "items": list(items)}


def table(layout: str, header: Sequence[Text], rows: Iterable[Sequence[Text]], marked: Iterable[int] = ()) -> Block:
    """`layout` has a word for each column: l, c or r, and a share of the spare width or none to fit the content."""
    columns = [{"align": word[0], "share": float(word[1:] or 0)} for word in layout.split()]
    rows = list(rows)
    return {"kind": "table", "columns": columns, "header": header, "rows": rows, "marked": list(marked)}


def spanning(text: Text, columns: int) -> Block:
    """A cell of a table."""
    return {"kind": "spanning", "text": text, "columns": columns}


def beside(*stacks: Sequence[Block], shares: Sequence[float] = (1, 1)) -> Block:
    return {"kind": "beside", "stacks": stacks, "shares": shares}


def sentence(text: str, is_prose: bool = False) -> str:
    """With a capital, unless it may start with the name of a field, a model or a symbol, whose case matters."""
    first = text.partition(" ")[0].rstrip(":,")
    return (
        text[:1].upper() + text[1:]
        if is_prose or (first.isalpha() and first not in FIELDS and first not in MODELS)
        else text
    )


def printable(text: str) -> str:
    """A user's text on one line. A script that runs from right to left is kept from turning the numbers beside it."""
    line = " ".join(_UNPRINTABLE.sub(" ", text).split())
    is_leftward = any(unicodedata.bidirectional(letter) in ("R", "AL") for letter in line)
    return f"\N{FIRST STRONG ISOLATE}{line}\N{POP DIRECTIONAL ISOLATE}" if is_leftward else line


def in_a_cell(text: str) -> str:
    """A user's text, which may break within a long word rather than run into the next cell."""
    return re.sub(r"[!-~]{12}(?=[!-~]{3})", "\\g<0>\N{ZERO WIDTH SPACE}", printable(text))


def remark_text(remark: Remark) -> Block:
    return toned(sentence(remark.text), Tone.CAUTION if remark.severity <= Severity.WARNING else Tone.PLAIN)


def remark_list(title: str, remarks: Iterable[Remark]) -> list[Block]:
    items = list(map(remark_text, dict.fromkeys(remarks)))
    return [heading(title), bullets(items)] if items else []
