"""Numbers and symbols as they are typeset. `Math` is Typst's notation, and never holds a user's text."""

import re
from enum import IntEnum, auto
from functools import lru_cache
from typing import NamedTuple

from xlconfine.views.formats import FIGURES, GROUPING, number_parts

_PIECE = re.compile(r"_(?P<below>[^\s/^)]+)|\^(?P<above>\d+)|(?P<word>[a-z]{3,})|(?P<sign>\S)")
_SIGNS = {"′": "'", "*": "^*", "/": " slash", "(": " (", ")": ")"}


class Binding(IntEnum):
    """How tightly a piece of an equation holds together, which decides where it needs brackets."""

    SUM = auto()
    QUOTIENT = auto()  # with a slash
    PRODUCT = auto()
    ATOM = auto()


class Math(NamedTuple):
    code: str
    width: float  # a fair guess, in ems
    binding: Binding = Binding.ATOM

    def within(self, least: Binding) -> "Math":
        return self if self.binding >= least else Math(f"({self.code})", self.width + 1.0)


def number(value: float, figures: int = FIGURES, unit: str = "") -> Math:
    """The digits of `views.formats`, in Typst's notation."""
    digits, power = number_parts(value, figures)
    code = digits.replace("−", "-").replace(GROUPING, " thin ")
    if power:
        code += f" times 10^({power})"
    if unit:
        code += " degree" if unit == "°" else f' thin "{unit}"'
    binding = Binding.SUM if value < 0 else Binding.PRODUCT if power or unit else Binding.ATOM
    return Math(code, 0.5 * len(digits.replace(GROUPING, "")) + 2.8 * bool(power) + 0.7 * len(unit), binding)


@lru_cache(maxsize=4096)
def symbol(typeset: str) -> Math:
    """From the notation of a `Term`."""
    before, root, under = typeset.partition("√")
    if root:
        first, inner = symbol(before), symbol(under)
        return Math(
            f"{first.code} sqrt({inner.code})", first.width + inner.width + 1, min(first.binding, Binding.PRODUCT)
        )
    code, width, letters = "", 0.0, 0
    for piece in _PIECE.finditer(typeset):
        if below := piece["below"]:
            code, width = f"{code}_({_subscript(below)})", width + 0.38 * len(below)
        elif above := piece["above"]:
            code, width = f"{code}^{above}", width + 0.3
        elif word := piece["word"]:
            code, width, letters = f'{code} op("{word}")', width + 0.5 * len(word), letters + 1
        else:
            sign = piece["sign"]
            code += _SIGNS.get(sign) or (f" {sign}" if sign.isalnum() else f' "{sign}"')
            width, letters = width + (0.7 if sign.isalnum() else 0.35), letters + sign.isalnum()
    if typeset.startswith("("):
        return Math(code.strip(), width)
    is_compound = letters > 1 or any(sign in typeset for sign in "′*^")
    return Math(
        code.strip(), width, Binding.QUOTIENT if "/" in typeset else Binding.PRODUCT if is_compound else Binding.ATOM
    )


def _subscript(text: str) -> str:
    """Letters slope, so that an l is not read as a 1, and words stand upright."""
    words = ((part, len(part) > 2 and re.search("[aeio]", part)) for part in text.split(","))
    return ",".join(" ".join(part) if part.isalpha() and not is_a_word else f'"{part}"' for part, is_a_word in words)
