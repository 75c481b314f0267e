"""Whose axes the moments and shears of a table follow. Ours: x runs along b, and Mx and Vy act in the plane of h."""

import re
from collections.abc import Collection
from functools import lru_cache
from typing import NamedTuple

from xlconfine.inputs.labels import bracketed, key, latin_symbols, split_unit, without_brackets
from xlconfine.inputs.senses import Sense, changes_load, senses, words_in
from xlconfine.inputs.units import Unit, find_unit
from xlconfine.quantity import FORCE, MOMENT

# The field that each symbol is. In all of them, h is the depth of the section.
AXES = {
    "xy": {"Mx": "M", "My": "My", "Mz": "torsion", "T": "torsion", "Vx": "Vx", "Vy": "Vy"},
    "etabs": {"M3": "M", "M2": "My", "T": "torsion", "V2": "Vy", "V3": "Vx"},
    "staad": {"Mz": "M", "My": "My", "Mx": "torsion", "Fx": "N", "Fy": "Vy", "Fz": "Vx", "Vy": "Vy", "Vz": "Vx"},
    "eurocode": {"My": "M", "Mz": "My", "Mx": "torsion", "T": "torsion", "Vz": "Vy", "Vy": "Vx"},
}
_DESIGN_VALUE = "(?:u|ed|sd|d)?"
_SYMBOL = re.compile(rf"([mvf]){_DESIGN_VALUE}([xyz23])\2?{_DESIGN_VALUE}|(t){_DESIGN_VALUE}")
_WORDS_AND_AXIS = re.compile(r"(.{4,}?(?=[\s_-])|[^\x00-\u10ff]+)[\s_-]*([mv]?)([xyz]|(?<=[mv])[23])", re.IGNORECASE)


class Symbol(NamedTuple):
    name: str  # as in AXES
    unit: Unit | None


@lru_cache(maxsize=1024)
def read_symbol(heading: str) -> Symbol | None:
    """The symbol of a force along or about an axis, from a heading such as `M3 [kN-m]`, `Mz,Ed` or `Shear-y`."""
    heading = _with_symbol_for_words(latin_symbols(heading))
    head, inside = without_brackets(heading).strip(), bracketed(heading)
    readings = [(head, inside)]
    readings += [(head[: cut.start()], [head[cut.end() :], *inside]) for cut in re.finditer(r"[\s_,/]+", head)]
    for text, stated in readings:
        match, units = _SYMBOL.fullmatch(key(text)), set(map(find_unit, stated))
        if match is None or len(units) > 1 or None in units:
            continue
        name, unit = "T" if match[3] else match[1].upper() + match[2], next(iter(units), None)
        if unit is None and (text == "t" or key(text) in ("fy", "fyd")):  # a thickness, a yield stress
            continue
        if unit is None or unit.quantity is (MOMENT if name[0] in "MT" else FORCE):
            return Symbol(name, unit)
    return None


def _with_symbol_for_words(heading: str) -> str:
    """The heading with a symbol for words that only name a force: 'Moment-y (kN*m)' becomes 'My [kN*m]'."""
    words, units = split_unit(heading)
    if match := _WORDS_AND_AXIS.fullmatch(words):
        for letter, force, field in (("M", Sense.MOMENT, "M"), ("V", Sense.SHEAR, "Vy")):
            is_that_force = words_in(match[1]) and all(force in senses(word) for word in words_in(match[1]))
            if is_that_force and match[2].upper() in ("", letter) and not changes_load(match[1], field):
                return " ".join([letter + match[3], *(f"[{unit}]" for unit in units)])
    return heading


def likely_axes(symbols: Collection[str]) -> str | None:
    """Axes that have all these symbols. Unless they are ours, they serve only a section that is alike both ways."""
    if set(symbols) <= set(AXES["xy"]) - {"Mz"}:
        return "xy"
    if {symbol for symbol in symbols if symbol[0] == "M"} in ({"M2", "M3"}, {"My", "Mz"}):
        # Each shear goes with its own moment under either reading of y and z.
        return next((name for name in ("etabs", "eurocode", "staad") if set(symbols) <= set(AXES[name])), None)
    return None
