"""The units that a sheet offers beside an input, and those in which it shows results."""

from typing import Any

from xlconfine.errors import need
from xlconfine.inputs.notation import read_bar
from xlconfine.inputs.units import SYSTEMS, find_unit
from xlconfine.member.field import BAR_SIZE, Field
from xlconfine.quantity import AREA, FORCE, LENGTH, MOMENT, STRAIN, STRESS, Quantity
from xlconfine.templates.kit.syntax import first_of, literal
from xlconfine.views.formats import raised

BAR_NUMBER = "bar #"
US_BARS = {number: bar.diameter for number in range(1, 19) if (bar := read_bar(f"#{number}"))}
_OFFERED = {
    STRESS: ("MPa", "GPa", "psi", "ksi", "kgf/cm²"),
    LENGTH: ("mm", "cm", "m", "in", "ft"),
    AREA: ("mm²", "cm²", "in²"),
    FORCE: ("kN", "MN", "kip", "lbf", "tonf"),
    MOMENT: ("kNm", "kip-ft", "kip-in", "tonfm"),
    STRAIN: ("-", "%", "‰"),
}


def is_bar_size(spec: Field) -> bool:
    return spec.quantity is LENGTH and spec.bounds == BAR_SIZE


def offered(spec: Field) -> tuple[str, ...]:
    if is_bar_size(spec):
        return "mm", "in", BAR_NUMBER
    return _OFFERED.get(spec.quantity, ()) if spec.quantity else ()


def usual(quantity: Quantity, system: str) -> str:
    return raised(SYSTEMS[system][quantity].label)


def example(spec: Field, value: Any, system: str) -> tuple[Any, str]:
    """An example's value in SI, as a round one in a system's own unit."""
    assert spec.quantity is not None
    if system == "US" and is_bar_size(spec):
        return value and min(US_BARS, key=lambda number: abs(US_BARS[number] - value)), BAR_NUMBER
    si, own = (SYSTEMS[one][spec.quantity].size for one in ("SI", system))
    return float(f"{value * si / own:.3g}") if value and si != own else value, usual(spec.quantity, system)


def size_of(unit: str) -> float:
    return need(find_unit(unit), unit).size


def is_bar_number(value: str, unit: str) -> str:
    return f'OR(LEFT({value},1)="#",{unit}={literal(BAR_NUMBER)})'


def in_base_units_of(quantity: Quantity, value: str, unit: str) -> str:
    return first_of([(f"{unit}={literal(one)}", f"{value}*{literal(size_of(one))}") for one in _OFFERED[quantity]])


def in_base_units(spec: Field, value: str, unit: str) -> str:
    """A formula for a typed value in N and mm, or for text where its unit is none of those offered."""
    assert spec.quantity is not None
    plain = in_base_units_of(spec.quantity, value, unit)
    if is_bar_size(spec):
        sizes = ",".join(literal(US_BARS.get(number, "")) for number in range(1, max(US_BARS) + 1))
        number = f'VALUE(SUBSTITUTE({value},"#",""))'
        by_number = f'IFERROR(IF({number}=INT({number}),CHOOSE({number},{sizes}),""),"")'
        return f"IF({is_bar_number(value, unit)},{by_number},{plain})"
    return plain


def unit_label(quantity: Quantity | None) -> str:
    """Text, or a formula that follows the `units` input."""
    if quantity is None:
        return ""
    si, us = (raised(SYSTEMS[system][quantity].label).removeprefix("-") for system in ("SI", "US"))
    return f'=IF(us_units,"{us}","{si}")' if si != us else si


def with_unit(heading: str, quantity: Quantity) -> str:
    return f'="{heading} ["&{unit_label(quantity).removeprefix("=")}&"]"'


def as_shown(formula: str, quantity: Quantity) -> str:
    """From N and mm to the units of the results."""
    si, us = (literal(SYSTEMS[system][quantity].size) for system in ("SI", "US"))
    return f"({formula})/IF(us_units,{us},{si})"
