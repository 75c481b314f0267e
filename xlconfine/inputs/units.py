"""Units as engineers write them, and their size in N and mm."""

import re
import unicodedata
from functools import cache, lru_cache
from typing import NamedTuple

from xlconfine.inputs.data import load
from xlconfine.quantity import Quantity as Q


class Unit(NamedTuple):
    label: str
    quantity: Q
    size: float
    is_us: bool = False


def _key(text: str) -> str:
    return re.sub(r"[\s.·∙•⋅*×^_\-–—−]", "", unicodedata.normalize("NFKC", text).casefold())


_LISTED = {
    Unit(label, Q[kind.upper()], float(unit["size"]), unit.get("is_us", False)): unit
    for kind, units in load("units").items()
    for label, unit in units.items()
}
_UNITS = {
    _key(name): unit for unit, listed in _LISTED.items() for name in (unit.label, *listed.get("also", "").split())
}
_IF_METRIC = {name: unit for unit, listed in _LISTED.items() for name in listed.get("if_metric", "").split()}
_FORCES = {name: unit for name, unit in _UNITS.items() if unit.quantity is Q.FORCE}
PLAIN, TONNE = _UNITS[""], _UNITS["tonf"]
DIMENSIONAL = (Q.LENGTH, Q.AREA, Q.STRESS, Q.FORCE, Q.MOMENT)


@cache
def moment_unit(force: Unit, length: Unit) -> Unit:
    is_us = force.is_us or length.is_us
    label = f"{force.label}-{length.label}" if is_us else force.label + length.label
    return Unit(label, Q.MOMENT, force.size * length.size, is_us)


def _as_moment(name: str) -> Unit | None:
    """A force and a length in either order, as tonfcm or ftkips."""
    for cut in range(1, min(len(name), 12)):
        for force_name, length_name in ((name[:cut], name[cut:]), (name[cut:], name[:cut])):
            force, length = _FORCES.get(force_name), _UNITS.get(length_name)
            if length is None or length.quantity is not Q.LENGTH or length.size < 1 or not length_name.isalpha():
                continue
            force = force or (None if length.is_us else _IF_METRIC.get(force_name))
            # One letter and a length spell too many other things: km, tin, ink, mmt.
            is_usual = force is not None and force.is_us == length.is_us and name.startswith(force_name)
            if force is not None and (len(force_name) > 1 or is_usual or name == "ftk"):
                return moment_unit(force, length)
    return None


_SYSTEM_LABELS = {
    Q.STRESS: ("MPa", "ksi"),
    Q.LENGTH: ("mm", "in"),
    Q.AREA: ("mm2", "in2"),
    Q.FORCE: ("kN", "kip"),
    Q.MOMENT: ("kNm", "kip-ft"),
    Q.STIFFNESS: ("N/mm", "kip/in"),
    Q.CURVATURE: ("1/mm", "1/in"),
    Q.ANGLE: ("deg", "deg"),
    Q.STRAIN: ("-", "-"),
    Q.RATIO: ("-", "-"),
}
SYSTEMS = {
    system: {
        quantity: _as_moment(_key(labels[index])) or _UNITS[_key(labels[index])]
        for quantity, labels in _SYSTEM_LABELS.items()
    }
    for index, system in enumerate(("SI", "US"))
}


@lru_cache(maxsize=1024)
def find_unit(text: str) -> Unit | None:
    text = text.strip().strip("[](){}")
    if not text.strip():
        return None
    unit = _UNITS.get(_key(text)) or _as_moment(_key(text))
    return unit or (find_unit(text[3:]) if text.startswith("in ") else None)


def is_ton(text: str) -> bool:
    """Whether it names a ton that may be metric, short or long."""
    return _key(text.strip("[](){} ")) in _IF_METRIC


def is_like_unit(text: str) -> bool:
    """A multiplier, or a unit that is not in the table: never to be passed over as a remark."""
    pattern = r"\W*([x×·*/]\s*10|10\s*[-^*]+\d|10[³⁶⁻]|e[-+]\d|(\w+ )?tons?\W*$|mils?$|thousands?|[kp]sf$|bar$)"
    return re.match(pattern, text, re.IGNORECASE) is not None


def is_load_unit(unit: Unit | None) -> bool:
    return unit is not None and unit.quantity in (Q.FORCE, Q.MOMENT)


def fits(unit: Unit, quantity: Q) -> bool:
    plain = (Q.STRAIN, Q.RATIO)
    return unit.quantity is quantity or (unit.quantity in plain and quantity in plain)


def unit_for(name: str, unit: Unit | None) -> Unit | None:
    """A rotation is a plain ratio, so there an angle is sized in radians."""
    if unit is None or unit.quantity is not Q.ANGLE or not name.startswith("rotation"):
        return unit
    return Unit(unit.label, Q.RATIO, unit.size / _UNITS["rad"].size)


def heading(name: str, quantity: Q, system: str) -> str:
    """A table heading with its unit, such as `fcc [MPa]`."""
    return f"{name} [{SYSTEMS[system][quantity].label}]"


def shown(value: float, quantity: Q, system: str) -> float:
    """A value in N and mm (or an array of them), in the user's units."""
    return value / SYSTEMS[system][quantity].size


def unit_examples(quantity: Q) -> str:
    """Some units of a quantity, as a message lists them."""
    others = {Q.FORCE: ["tonf"], Q.MOMENT: ["tonf-m"], Q.STRESS: ["kgf/cm2"], Q.LENGTH: ["cm"], Q.STRAIN: ["%"]}
    *first, last = dict.fromkeys(
        [SYSTEMS["SI"][quantity].label, *others.get(quantity, ()), SYSTEMS["US"][quantity].label]
    )
    return f"{', '.join(first)} or {last}" if first else last
