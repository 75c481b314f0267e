"""Which field a heading spells, and which headings are remarks."""

import re
import unicodedata
from functools import cache, lru_cache
from typing import Any, NamedTuple

from xlconfine.inputs.data import load
from xlconfine.inputs.fields import FIELDS, NAMES
from xlconfine.inputs.senses import FORCE_OF, FORCES, Sense, changes_load, reverses_sign, senses
from xlconfine.inputs.units import PLAIN, Unit, find_unit, fits, is_ton, unit_for
from xlconfine.member.field import Field
from xlconfine.quantity import FORCE, LENGTH, MOMENT

LONGEST_LABEL = 80
_LETTERS = str.maketrans(
    {"ε": "eps", "ν": "nu", "γ": "gamma", "σ": "sigma", "α": "alpha", "β": "beta", "ρ": "rho", "ψ": "psi"}
    | {"ξ": "xi", "η": "eta", "κ": "k", "ℓ": "l"}
    | dict.fromkeys("ø⌀∅", "dia")
    | dict.fromkeys("’‘′`ʹʼ", "'")
    | {"φ": "phi"}
)
_LOOKALIKES = str.maketrans("ΑΒΕΖΗΙΚΜΝΟΡΤΥΧАВЕКМНОРСТХ", "ABEZHIKMNOPTYXABEKMHOPCTX")
_ODD_BRACKETS = str.maketrans("（）［］<>", "()[][]")
_BRACKETS = re.compile(r"[\[({]([^\[\](){}]*)[\])}]")


@lru_cache(maxsize=4096)
def key(text: str) -> str:
    """Text with case, spacing, punctuation and Greek letters evened out."""
    text = unicodedata.normalize("NFKC", text.replace("´", "'")).casefold().translate(_LETTERS)
    return re.sub(r"[^\w']|_", "", text).replace("epsilon", "eps")


def bracketed(text: str) -> list[str]:
    return [part for part in _BRACKETS.findall(text.translate(_ODD_BRACKETS)) if part.strip()]


def without_brackets(text: str) -> str:
    return _BRACKETS.sub(" ", text.translate(_ODD_BRACKETS))


def as_latin(text: str) -> str:
    """The text with Latin capitals for the Greek and Cyrillic ones that look the same."""
    return text.translate(_LOOKALIKES)


def bare(text: str) -> str:
    """The `key` of a heading without its brackets."""
    return key(without_brackets(text))


ALIASES: dict[str, list[str]] = load("aliases")["always"]
SPELLINGS = {key(label): field for name, field in FIELDS.items() for label in (name, *ALIASES.get(name, ()))}
_ONLY_A_NUMBER = re.compile(r"-?[0-9][0-9.,]*")
_RUNNING_NUMBER = re.compile(r"\s*n\s*[°.#]+\s*", re.IGNORECASE)
_COUNT = re.compile(r"\s*#\s*(of\s+\w+|ply|layer|sheets|wraps)\s*", re.IGNORECASE)
# With these words, a symbol in brackets is not our field: 'Storey height (H)', 'Age (d)'.
_ANOTHER_THING = re.compile(
    r"\b(store?y|floor|clear height|length|total|half|effective|cube|characteristic|age|time|period|duration|fire)\b",
    re.IGNORECASE,
)
_OF_A_LOAD = (*FORCES, Sense.LOAD, Sense.FACTORED, Sense.DESIGN, Sense.COMPRESSION)
# Spellings of 'no unit' that make a load something else.
_RATIO = re.compile(r"ratio\b|[%‰]|[ _]n[or]\W*$", re.IGNORECASE)
_SAME_THING = frozenset(
    "perply oneply perlayer cc optional required uls factored mean 28d 28day 28days cylinder".split()  # noqa: SIM905
)


class Label(NamedTuple):
    field: Field
    unit: Unit | None
    stray_unit: str = ""  # bracketed words that are not a unit
    is_unit_doubtful: bool = False  # 'Axial load (N)'


def may_be_label(text: str) -> bool:
    """Whether text is short enough, and more than a number. This spares reading a table's cells as labels."""
    return len(text) <= LONGEST_LABEL and not _ONLY_A_NUMBER.fullmatch(text)


@lru_cache(maxsize=4096)
def read_label(text: str) -> Label | None:
    """The field and unit in a label such as `Ef [GPa]`, `f'c psi` or `Width (b), cm`."""
    if not may_be_label(text) or _RUNNING_NUMBER.fullmatch(text):
        return None
    if text.lstrip().startswith("#"):  # a remark, but for a count such as '# of plies'
        label = read_label(re.sub(r"^[#\s]*(of\s+)?", "", text, flags=re.IGNORECASE))
        return label if label and label.field.whole else None
    text = latin_symbols(text.translate(_ODD_BRACKETS))
    inside = [part for part in _BRACKETS.finditer(text) if part[1].strip()]
    head = _BRACKETS.sub(" ", text).strip().strip(" :=*")
    label = _bare_label(head) or _bracketed_symbol(head, [part[1] for part in inside])
    if label is None or (label.field.name in FORCE_OF and _RATIO.search(text)):
        return None
    for part in inside:
        if (label := _with_brackets(label, head, part[0])) is None:
            return None
    return label._replace(field=FIELDS["N"]) if _is_nu_in_newtons(label.field, label.unit) else label


def _with_brackets(label: Label, head: str, brackets: str) -> Label | None:
    """The label after one pair of brackets, which may hold its unit, its symbol or its axis. `head` is before them."""
    field, inside = label.field, brackets[1:-1]
    unit, word = unit_for(field.name, find_unit(inside)), key(inside)
    if key(head) == "id" and unit and unit.quantity is LENGTH:  # 'ID (mm)' is no name
        return Label(FIELDS["Di"], unit)
    if _is_axis_of(SPELLINGS.get(word), field) and len(head) > 3:  # 'Moment (My)'
        return label._replace(field=SPELLINGS[word])
    if field.name in NAMES and _is_of_a_number(brackets):
        return None
    if field.quantity is None or word in _SAME_THING or (word == "n" and field.whole):
        return label
    if SPELLINGS.get(word) is field:  # its own symbol, which may spell a unit too
        if not (unit and fits(unit, field.quantity)):
            return label
        if brackets[0] != "[" and len(key(head)) > 3:  # 'Axial load (N)'
            return label._replace(is_unit_doubtful=True)
    if unit is not None and label.unit in (None, unit):
        return label._replace(unit=unit)
    return label._replace(stray_unit=inside)


def latin_symbols(text: str) -> str:
    """A Greek or Cyrillic keyboard gives Μx for Mx. A word in those letters is left as it is."""
    return re.sub(r"[^\W\d_]+", lambda word: latin if (latin := as_latin(word[0])).isascii() else word[0], text)


def _is_of_a_number(brackets: str) -> bool:
    """Whether brackets hold the unit or symbol of a number: 'Storey [m]' and 'Column (P)' head no names."""
    unit = find_unit(brackets)
    is_unit = unit is not None and unit.quantity in (FORCE, MOMENT, LENGTH) and brackets not in ("(N)", "(T)", "(K)")
    return is_unit or brackets[1:-1].upper() in ("P", "M", "V", "H")


def _is_axis_of(symbol: Field | None, field: Field) -> bool:
    return symbol is not None and (field.name, symbol.name) in (("M", "My"), ("Vy", "Vx"))


def _is_nu_in_newtons(field: Field | None, unit: Unit | None) -> bool:
    """Nu is the factored load of many codes, and nu is Poisson's ratio."""
    return field is FIELDS["nu"] and unit is not None and unit.quantity is FORCE


def _bracketed_symbol(head: str, inside: list[str]) -> Label | None:
    """The label of a description that is not known, with a symbol that is, as 'Larghezza (b), cm'."""
    field = next((SPELLINGS[key(part)] for part in inside if key(part) in SPELLINGS and not find_unit(part)), None)
    if field is None or _ANOTHER_THING.search(head) or _words_outrank(head, field):
        return None
    words = re.findall(r"[^\s,]+", head)
    unit = find_unit(words[-1]) if words else None
    return Label(field, unit if unit and field.quantity and fits(unit, field.quantity) else None)


def _words_outrank(words: str, field: Field) -> bool:
    """Whether words overrule the symbol after them. Unless they describe a load, its symbol may be an uplift."""
    found = senses(words)
    if field.name in FORCE_OF:
        is_described = not found.isdisjoint(_OF_A_LOAD) or not words or find_unit(words) is not None
        return not is_described or changes_load(words, field.name) or reverses_sign(words)
    is_letter = field.quantity is LENGTH and len(field.name) == 1
    return (is_letter or field.quantity is None) and not found.isdisjoint((*FORCES, Sense.LOAD, Sense.ECCENTRICITY))


def _bare_label(text: str) -> Label | None:
    """The label in text that has no brackets: a field, perhaps with a unit or its symbol after it."""
    # Units first: `key` drops a trailing % and would read 'eps_l %' as a plain ratio.
    for cut in re.finditer(r"\s+in\s+|[\s_,/.-]+|(?=[%‰°\"])", text, re.IGNORECASE):
        head, tail = key(text[: cut.start()]), text[cut.end() :]
        field, unit = SPELLINGS.get(head), find_unit(tail)
        field = FIELDS["N"] if _is_nu_in_newtons(field, unit) else field
        unit = unit_for(field.name, unit) if field else unit
        if not (field and unit and field.quantity is not None and fits(unit, field.quantity)):
            continue
        if len(tail) == 1 and tail.isalpha() and tail != unit.label and cut[0] in "_.-,":
            continue  # a subscript: N_k is a characteristic load, not one in kips
        if SPELLINGS.get(key(tail)) is field and len(head) > 3 and "in" not in cut[0]:
            return Label(field, None, is_unit_doubtful=True)
        return Label(field, unit)
    if field := SPELLINGS.get(key(text)):
        return Label(field, None)
    for cut in re.finditer(r"[\s,]+", text):  # 'Width b', and a unit of the wrong kind to be named later
        field, rest = SPELLINGS.get(key(text[: cut.start()])), text[cut.end() :]
        if field and (label := _bare_label(rest)) and label.field is field:
            return label
        if field and field.quantity is not None and len(rest) > 1 and (unit := find_unit(rest)):
            return Label(field, unit)
    return None


@cache
def harmless_headings(*kinds: str) -> frozenset[str]:
    """The keys of the headings in these lists of data/harmless.toml."""
    return frozenset(key(heading) for kind in kinds for heading in load("harmless")[kind])


def is_marked_remark(text: str) -> bool:
    return text.lstrip().startswith("#") and not _COUNT.fullmatch(text)


def is_remark(text: str) -> bool:
    if text.lstrip().startswith("#"):
        return is_marked_remark(text)
    return (
        bare(text) in harmless_headings("bookkeeping", "of_lists", "results")
        or _RUNNING_NUMBER.fullmatch(text) is not None
    )


def label_in(cell: Any) -> Label | None:
    return read_label(cell) if isinstance(cell, str) else None


def split_unit(heading: str) -> tuple[str, list[str]]:
    """The words of any heading, and what stands in brackets or as a unit at its end: 'Carga en t', 'Axil_kN'."""
    words, stated = " ".join(without_brackets(heading).split()), bracketed(heading)
    for cut in re.finditer(r"\s+(?:in|en|em)\s+|[\s_,/-]+", words, re.IGNORECASE):
        tail = words[cut.end() :]
        is_symbol = len(tail) == 1 and tail.isupper() and not cut[0].strip().isalpha()  # the N of 'Axil N'
        if cut.start() and not is_symbol and (is_ton(tail) or find_unit(tail) not in (None, PLAIN)):
            return words[: cut.start()], [*stated, tail]
    return words, stated
