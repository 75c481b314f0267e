"""The field that an unknown heading was meant to be, where that is really likely."""

import re
from collections.abc import Collection, Mapping
from difflib import SequenceMatcher, get_close_matches
from functools import lru_cache
from typing import Any

from xlconfine.inputs.fields import FIELDS
from xlconfine.inputs.headings import Heading
from xlconfine.inputs.labels import LONGEST_LABEL, SPELLINGS, key, without_brackets
from xlconfine.inputs.meanings import is_choice_of
from xlconfine.inputs.units import find_unit
from xlconfine.inputs.values import are_counts, leading_numbers, looks_numeric

NEAR = 0.78
# Labels whose meaning is open, with the fields that they would leave at their defaults if ignored.
_LOOKALIKES = {
    **dict.fromkeys(("height", "a", "b2", "ly", "h1", "hc", "side2", "longside"), ("h",)),
    **dict.fromkeys(("t", "thickness", "thk"), ("tf", "wall", "Di")),
    **dict.fromkeys(("r", "radius"), ("corner_radius",)),
    **dict.fromkeys(("dint", "d2", "ri", "hole", "void", "bore"), ("Di", "wall")),
    **dict.fromkeys(("np", "nl", "sheets", "wraps"), ("plies",)),
    "angle": ("fibre_angle",),
    "phi": ("D",),
}
# Fields with defaults whose values give them away under a wrong label.
_TELLING_CHOICES = ("model", "units", "tie_layout", "tie_type", "strength_law")


@lru_cache(maxsize=1024)
def _likeness(text: str) -> dict[str, float]:
    """How like each field an unknown label is, from 0 to 1."""
    bare = without_brackets(text)[:LONGEST_LABEL]
    words = [key(word) for word in re.split(r"[\s_,]+", bare.strip())]
    unknown = "".join(words[:-1] if len(words) > 1 and find_unit(words[-1]) else words)
    scores: dict[str, float] = {}
    for known, field in SPELLINGS.items():
        is_abbreviation = len(known) < 4 and known != key(field.name)  # like too many other symbols
        is_slip = not is_abbreviation and len(known) > 2 and _is_one_slip(unknown, known)
        is_alike = is_slip or (not is_abbreviation and unknown[:1] == known[0])
        score = SequenceMatcher(None, unknown, known).ratio() if is_alike else 0.0
        if set(unknown) == set(known) or (len(known) > 3 and known in words) or known == words[0]:
            score = max(score, 0.8)
        elif is_slip:
            score = max(score, NEAR)
        scores[field.name] = max(scores.get(field.name, 0.0), score)
    for rank, name in enumerate(("Ec", "Ef") if bare.strip() == "E" else _LOOKALIKES.get(unknown, ())):
        scores[name] = 0.9 - rank / 100
    if re.search(r"\bply|plies|layer|# *of", bare.casefold()):
        scores["plies"] = max(scores["plies"], 0.78 if "thick" in unknown else 0.85)
    return scores


def _is_one_slip(typed: str, meant: str) -> bool:
    """Whether one letter is changed, added or left out."""
    if len(typed) == len(meant):
        return sum(a != b for a, b in zip(typed, meant, strict=True)) == 1
    shorter, longer = sorted((typed, meant), key=len)
    return any(longer[:cut] + longer[cut + 1 :] == shorter for cut in range(len(longer)))


def near_miss(text: str, given: Collection[str]) -> str:
    """The field, of those not given, that a label is a slip away from; or nothing."""
    other_shape = {"D", "Di", "bars"} if "b" in given else set()
    if "D" in given:
        other_shape = set() if "b" in given else {"b", "h", "wall", "corner_radius", "bars_b", "bars_h"}
    scores = _likeness(text)
    free = [name for name in scores if name not in given and name not in other_shape and not _is_name(name)]
    name = max(free, key=scores.__getitem__, default="")
    likest_given = max((scores.get(name, 0.0) for name in given), default=0.0)
    return name if scores.get(name, 0.0) >= max(NEAR, likest_given) else ""


def _is_name(name: str) -> bool:
    return FIELDS[name].quantity is None and not FIELDS[name].choices and name != "model"


def could_hold(name: str, words: list[Any]) -> bool:
    """Whether values suit a field. Under 'Wall type' they are a remark; '2x' under 'Plys' is a count gone wrong."""
    field = FIELDS[name]
    if field.quantity is not None and any(
        looks_numeric(word) or str(word).strip()[:1] in "#0123456789" for word in words
    ):
        return True
    spellings = list(map(key, field.choices))
    return any(is_choice_of(field, word) or get_close_matches(key(str(word)), spellings, 1, 0.8) for word in words)


def told_by_words(words: list[Any], given: Collection[str]) -> str:
    """The field left at its default, if these are its choices."""
    if not any(isinstance(word, str) and len(word) > 1 for word in words):
        return ""
    for name in _TELLING_CHOICES:
        if name not in given and all(is_choice_of(FIELDS[name], word) for word in words):
            return name
    return ""


def told_by_numbers(numbers: list[Any], given: Mapping[str, Heading]) -> str:
    """The field left at its default, if these numbers would suit it: a label in any language may be that field."""
    if "tf" in given and "plies" not in given and are_counts(numbers):
        return "plies"
    for size, missing, least, most in (("b", "h", 1 / 3, 3), ("D", "Di", 0.2, 0.95)):
        if size in given and missing not in given:
            sizes, typed = leading_numbers(given[size].entry.values), sorted(leading_numbers(numbers))
            if sizes and typed and least * min(sizes) <= typed[len(typed) // 2] <= most * max(sizes):
                return missing
    return ""
