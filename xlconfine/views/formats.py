"""How numbers, units and counts are written, wherever they are shown."""

import re
from collections.abc import Iterable
from math import floor, log10

from xlconfine.building.quantities import AREA_UNITS
from xlconfine.building.step_units import STEP_UNITS
from xlconfine.checks.result import in_decimals, is_met
from xlconfine.models.working import Kind, Step
from xlconfine.quantity import Quantity

FIGURES = 4
INPUT_FIGURES = 6
GROUPING = "\N{NARROW NO-BREAK SPACE}"
RAISED = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")

Point = tuple[float, float]


def decimal_form(value: float, figures: int) -> tuple[str, int]:
    """The digits, and the power of ten that they are multiplied by."""
    if value == 0:
        return "0", 0
    power = floor(log10(abs(float(f"{value:.{figures}g}"))))
    if not -5 <= power < 7:
        return f"{value / 10**power:.{figures}g}", power
    digits = f"{value:.{max(figures - 1 - power, 0)}f}"
    return (digits.rstrip("0").rstrip(".") if "." in digits else digits), 0


def rounded(value: float, figures: int) -> float:
    """The value that a reader takes from the page."""
    digits, power = decimal_form(value, figures)
    return float(digits) * 10.0**power


def grouped(digits: str) -> str:
    """Without a sign, and in threes from five figures on."""
    whole, point, part = digits.lstrip("-").partition(".")
    return (f"{int(whole):,}".replace(",", GROUPING) if len(whole) > 4 else whole) + point + part


def number_parts(value: float, figures: int = FIGURES) -> tuple[str, int]:
    """The digits as they are printed, with their sign, and the power of ten that they are multiplied by."""
    digits, power = decimal_form(value, figures)
    return f"−{grouped(digits)}" if value < 0 else grouped(digits), power


def number_text(value: float, figures: int = FIGURES) -> str:
    text, power = number_parts(value, figures)
    return f"{text} × 10{str(power).translate(RAISED)}" if power else text


def power_text(value: float, figures: int) -> str:
    """Always with a power of ten."""
    digits, _, power = f"{value:.{figures - 1}e}".partition("e")
    return f"{number_text(float(digits), figures)} × 10{str(int(power)).translate(RAISED)}"


def utilisation_text(utilisation: float) -> str:
    """One that fails never reads as 1.000."""
    return "> 999" if utilisation >= 1000 else in_decimals(utilisation)


def unit_text(quantity: Quantity | None, system: str) -> str:
    label = "-" if quantity is None else STEP_UNITS[system][quantity].label
    return {"-": "", "deg": "°", "1/mm": "mm⁻¹", "1/in": "in⁻¹"}.get(label, raised(label))


def raised(unit: str) -> str:
    """mm2 as mm²."""
    return re.sub(r"(?<=[a-z])\d", lambda power: power[0].translate(RAISED), unit)


def shown(value: float, quantity: Quantity | None, system: str) -> float:
    """A value in N and mm, in the user's units."""
    return float(value if quantity is None else value / STEP_UNITS[system][quantity].size)


def shown_points(
    x: Iterable[float], y: Iterable[float], quantities: tuple[Quantity, Quantity], system: str
) -> list[Point]:
    across, up = (STEP_UNITS[system][quantity].size for quantity in quantities)
    return [(float(one / across), float(other / up)) for one, other in zip(x, y, strict=True)]


def value_text(value: float, quantity: Quantity | None, system: str, figures: int = FIGURES) -> str:
    """A value in N and mm, with its unit."""
    return with_unit(number_text(shown(value, quantity, system), figures), unit_text(quantity, system))


def with_unit(number: str, unit: str) -> str:
    return number + unit if unit in ("", "°") else f"{number}\N{NO-BREAK SPACE}{unit}"


def result_text(step: Step, system: str) -> str:
    """A step's value, without its unit. A utilisation that fails never reads as 1."""
    if step.quantity is None:
        return str(step.value)
    value = shown(float(step.value), step.quantity, system)
    hides_a_failure = step.kind is Kind.UTILISATION and not is_met(value) and rounded(value, FIGURES) <= 1
    return utilisation_text(value) if hides_a_failure else number_text(value)


def area_text(area: float, system: str) -> str:
    """An area of FRP in mm2, with its unit."""
    unit = AREA_UNITS[system]
    return f"{area / unit.size:.1f}\N{NO-BREAK SPACE}{raised(unit.label)}"


def plies_text(count: int) -> str:
    return f"{count} {'ply' if count == 1 else 'plies'}" if count else "no wrap"
