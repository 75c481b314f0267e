"""What a heading may mean by its text alone. The table's other headings, and its cells, decide whether it does."""

import re
from functools import cache, lru_cache
from typing import Any

from xlconfine.inputs.axes import read_symbol
from xlconfine.inputs.data import load
from xlconfine.inputs.fields import FIELDS
from xlconfine.inputs.labels import (
    Label,
    is_marked_remark,
    is_remark,
    key,
    latin_symbols,
    may_be_label,
    read_label,
    split_unit,
)
from xlconfine.inputs.senses import FORCE_OF, Sense, changes_load, reverses_sign, senses, unaccented, words_in
from xlconfine.inputs.units import find_unit, is_load_unit
from xlconfine.inputs.values import find_choice
from xlconfine.member.field import Field
from xlconfine.models.table import MODELS

FORCE = "force"  # along or about an axis, which has yet to be told
ROLES = ("name", "storey", "case", "case_type", "step", "station")  # they say which load a row is, and hold no value
NOTATIONS = ("section", "concrete", "main_bars", "ties")  # one cell states several fields. Bars are placed by the sides
_BY_SENSE = {Sense.MEMBER: "name", Sense.STOREY: "storey", Sense.CASE: "case"}
_NUMBER_WORD = re.compile(r"\b(n[or°º]?|num(ber|ero)?|id|mark|ref|name|label|nome|nombre|d[ei])\b|[°º#号]|(?<=\w)名称?")
_MODEL_NAMES = ("aci440", "cnrdt", *(key(model.name) for model in MODELS))
_OF_A_LOAD = {Sense.LOAD, Sense.FACTORED, Sense.DESIGN, Sense.COMPRESSION}


@cache
def _second_meanings() -> dict[str, str]:
    languages = load("aliases")["otherwise"].values()
    return {_key(text): name for fields in languages for name, texts in fields.items() for text in texts}


@cache
def _roles_in_loads() -> dict[str, tuple[str, int]]:
    return {
        key(text): (role, rank) for role, texts in load("aliases")["loads"].items() for rank, text in enumerate(texts)
    }


def _key(text: str) -> str:
    return key(unaccented(key(text)))


@lru_cache(maxsize=4096)
def likely_meaning(heading: Any, is_of_loads: bool) -> str | None:
    """A field, a role or `FORCE`. It is enough to find a table by."""
    if not isinstance(heading, str) or not may_be_label(heading):
        return None
    if is_of_loads and (role := role_in_loads(heading)):
        return role[0]
    if label := read_label(heading):
        return FORCE if is_of_loads and label.field.name == "fy" else label.field.name
    if is_marked_remark(heading):
        return None
    return FORCE if read_symbol(heading) else second_meaning(heading)


def role_in_loads(heading: str) -> tuple[str, int] | None:
    """The role that a heading has in a table of loads, with its rank among the headings of that role."""
    words, units = split_unit(heading)
    if is_marked_remark(heading) or any(is_load_unit(find_unit(unit)) for unit in units):
        return None
    return _roles_in_loads().get(key(words))


@lru_cache(maxsize=1024)
def second_meaning(heading: str) -> str | None:
    """The field that a heading is where no other gives it: in another language, or in words that say no more."""
    words = latin_symbols(split_unit(heading)[0])
    name = _second_meanings().get(_key(words)) or _described_symbol(words)
    if name or is_remark(heading) or re.search(r"\d", words):
        return name
    # One word for a column, a storey or a case, perhaps with one for a number or a load: 'Column No.', 'Lastfall'.
    found = [senses(word) for word in words_in(_NUMBER_WORD.sub(" ", words.casefold()))]
    found = [one for one in found if one != {Sense.LOAD}] if frozenset({Sense.CASE}) in found else found
    return _BY_SENSE.get(next(iter(found[0]))) if len(found) == 1 and len(found[0]) == 1 else None


def _described_symbol(words: str) -> str | None:
    """The field of a symbol after words that name the same thing, as in 'Sforzo normale N', '弯矩Mx' or 'Base b'."""
    match = re.fullmatch(r"(.*?(?:\s|[^\x00-\u10ff]))([A-Za-z][A-Za-z_,']{0,5})", words)
    label = read_label(match[2]) if match else None
    if match is None or label is None:
        return None
    name, description = label.field.name, match[1].strip()
    if name not in FORCE_OF:
        return name if _second_meanings().get(_key(description)) == name else None
    found = [senses(word) for word in words_in(description)]
    is_that_force = FORCE_OF[name] in senses(description) and all(one & {FORCE_OF[name], *_OF_A_LOAD} for one in found)
    return name if is_that_force and not changes_load(description, name) and not reverses_sign(description) else None


def heads_cases_over_words(heading: str) -> bool:
    return key(heading) in map(key, load("aliases")["over_words"]["case"])


def label_for(name: str, heading: str) -> Label:
    """A field with the unit that some other heading for it states."""
    units = "".join(f" [{unit}]" for unit in split_unit(heading)[1])
    return read_label(name + units) or Label(FIELDS[name], None, units.strip(" []"))


def is_choice_of(field: Field, cell: Any) -> bool:
    if field.name == "model":
        return key(str(cell)).startswith(_MODEL_NAMES)
    return find_choice(field, cell) is not None
