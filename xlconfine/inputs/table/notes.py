"""Cells round a table that are not part of it, unless passing over them would change a result."""

import re
from collections.abc import Iterable, Sequence
from functools import lru_cache
from itertools import pairwise
from typing import Any

from xlconfine.inputs.diagnostics import Topic, fault, refusal
from xlconfine.inputs.fields import MEMBER_CHECK_FIELDS, NAMES
from xlconfine.inputs.grid import filled
from xlconfine.inputs.labels import label_in
from xlconfine.inputs.senses import FORCES, Sense, senses
from xlconfine.inputs.units import DIMENSIONAL, SYSTEMS, TONNE, Unit, find_unit, is_load_unit, is_ton
from xlconfine.inputs.values import as_text, find_choice, looks_numeric, quoted
from xlconfine.member.field import Field

TOTALS = frozenset(
    spell(word) + colon
    for word in ("total", "totals", "subtotal", "grand total", "sum", "totale")
    for spell in (str.lower, str.upper, str.capitalize, str.title)
    for colon in ("", ":")
)
# Where a note puts a unit: in brackets, after the word units, after a preposition, or at its end.
_PLACES_OF_UNITS = re.compile(
    r"[\[(（]([^\[\]()（）]*)[\])）]|\bunit\w*(.*)"
    r"|\b(?:in|en|em|σε|в)\s+(?=([^\s,;()]+))|(?<=[^\W\d])(?:[,:：]\s*|\s+)(\S+)(?<! in)$",
    re.IGNORECASE,
)
_US_UNITS = re.compile(r"\b(us|u\.s\.|imperial|customary|english)\s+units\b", re.IGNORECASE)


def pairs_in(cells: Sequence[Any], in_cells: bool = True) -> list[tuple[Any, Any]]:
    """The pairs of neighbouring cells. With `in_cells`, a label and a value in one cell count too, as 'plies = 3'."""
    cells = filled(cells)
    pairs = list(pairwise(cells))
    for cell in cells:
        if in_cells and isinstance(cell, str) and not cell.lstrip().startswith("#"):
            pairs += re.findall(r"([^:=;,]+)[:=]\s*([^;,\s][^;,]*)", cell[:500])
    return pairs


def refuse_stray_field(cells: Sequence[Any], where: str, harmless: Iterable[Any] = (), in_cells: bool = True) -> None:
    """A field with a value, outside the table proper, would be left at its default in silence."""
    for text, value in pairs_in(cells, in_cells):
        label = label_in(text)
        if label is None or label.field.name in (*NAMES, *MEMBER_CHECK_FIELDS, *harmless):
            continue
        if label.field.name == "model" or looks_numeric(value) or find_choice(label.field, value) is not None:
            text = f"{quoted(text)} stands {where}, or start it with # to keep it as a remark"
            raise refusal(fault(Topic.STRAY_VALUE, text))


@lru_cache(maxsize=256)
def stated_units(text: str) -> tuple[Unit, ...]:
    """The units in words such as 'All dimensions in cm', 'Cargas en toneladas' or 'Units: kN, m'."""
    units = [SYSTEMS["US"][quantity] for quantity in DIMENSIONAL] if _US_UNITS.search(text) else []
    is_of_loads = re.search(r"\bunit|:", text, re.IGNORECASE) or not senses(text).isdisjoint((*FORCES, Sense.LOAD))
    for phrase in [text] if find_unit(text) else map("".join, _PLACES_OF_UNITS.findall(text)):
        words = [phrase] if find_unit(phrase) else re.findall(r"[^\s,;:()]+", re.sub(r"\bin\s+(?=\w)", "", phrase))
        for word in (word.rstrip(".") for word in words):
            unit = TONNE if is_ton(word) else find_unit(word)
            if unit and unit.quantity in DIMENSIONAL and _is_meant_as_unit(word, unit, text, bool(is_of_loads)):
                units.append(unit)
    return tuple(units)


def _is_meant_as_unit(word: str, unit: Unit, text: str, is_of_loads: bool) -> bool:
    """Whether a word in a note is a unit. One or two letters may be a T beam, block M, or the states MN and PA."""
    follows_number = re.search(rf"\d\s*{re.escape(word)}\b", text)  # then it is that number's, as in '10 tons'
    if follows_number or word in ("M", "k", "K", "N") or unit.label == "Pa":
        return False
    is_letter = len(word) == 1 and word.isascii()
    if is_letter and not re.search(rf"\b{word}\W*$|\b{word}\s*[,;)]", text):  # it must end its phrase
        return False
    if is_load_unit(unit) and len(word) < 3 and word.isascii() and unit.label != "kN":
        is_introduced = re.search(rf"(\b(in|en|em)\s+|[\[(:]\s*|\bunits?\W+(\w+,\s*)*){word}\b", text, re.IGNORECASE)
        return is_introduced is not None and (is_of_loads or word in ("Tn", "tn", "tf"))
    return True


def described_unit(description: str, field: Field, loosely: bool = True) -> str | None:
    """The unit in a field's description: '' if it is this field's and has none, None if it tells nothing.

    `loosely` also trusts a description that is not known, such as 'Base (cm)'.
    """
    described = label_in(description)
    if described and described.field is field:
        return described.unit.label if described.unit else ""
    stated = [unit for unit in stated_units(description) if unit.quantity is field.quantity]
    return stated[0].label if loosely and stated else None


def is_running_number(numbers: Sequence[Any]) -> bool:
    """Whether numbers count rows, in any order and perhaps with some taken out; unlike 0, 150, 400."""
    counts = sorted(int(text) for number in numbers if (text := as_text(number).strip()).isdecimal())
    if not counts or len(set(counts)) < len(numbers):
        return False
    is_filtered = counts[0] < 2 and counts[-1] < 10 * len(counts)
    return is_filtered or (len(counts) > 1 and counts[-1] - counts[0] == len(counts) - 1)
