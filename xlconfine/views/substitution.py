"""The numbers that are put into a step's equation: for a page to print, and for XC_STEPS."""

import ast
import re
from collections.abc import Mapping
from math import isclose
from typing import NamedTuple

from xlconfine.models.working import SYMBOL, Kind, Step, Words
from xlconfine.quantity import ANGLE, CURVATURE, FORCE, MOMENT, RATIO, RIGIDITY, STRAIN, Quantity
from xlconfine.views.expression import evaluate, parse
from xlconfine.views.formats import FIGURES, INPUT_FIGURES, rounded, shown, unit_text

AGREEMENT = 1e-3  # of the printed numbers, keyed into a calculator, with the printed value
MOST_FIGURES = 12
MOST_ROWS_SUMMED = 3  # in full; the numbers of a longer sum are left in their table
IN_SI = "(in MPa and mm)"
# What turns a shown unit into those that go together in an equation: N and mm, or kip and in.
_SCALES: dict[str, dict[Quantity | None, float]] = {
    "SI": {FORCE: 1e3, MOMENT: 1e6, RIGIDITY: 1e9},
    "US": {MOMENT: 12.0},
}
_SCALE_TEXTS = {1e3: "1000", 1e6: "10^6", 1e9: "10^9", 12.0: "12"}
_UNITLESS = {RATIO, STRAIN, ANGLE, None}


class Printed(NamedTuple):
    value: float
    unit: str  # none where bare numbers go together


class Substitution:
    """`known` holds every step that the equation may name."""

    def __init__(self, step: Step, known: Mapping[str, Step], system: str) -> None:
        self.step = step
        self.operands = {name: known[name] for name in step.operands if name in known and known[name].quantity}
        of_operands = {other.quantity for other in self.operands.values()} - _UNITLESS
        self.quantities = of_operands | ({step.quantity} - _UNITLESS)
        # An equation whose constants hold only in MPa and mm is worked in those.
        self.system = "SI" if step.dimensional and of_operands else system
        self.is_in_si = self.system != system

    @property
    def sums_a_table(self) -> bool:
        return len({other.row for other in self.operands.values() if other.row}) > MOST_ROWS_SUMMED

    @property
    def shows_symbols(self) -> bool:
        """False for a bare constant, and for another value that is printed with the same symbol."""
        if not self.step.is_formula or isinstance(parse(self.step.equation), ast.Constant):
            return False
        same = self.operands.get(self.step.equation)
        return same is None or (same.typeset or same.symbol) != (self.step.typeset or self.step.symbol)

    @property
    def shows_numbers(self) -> bool:
        """False where they would only repeat the result."""
        if not self.operands:
            return False
        tree = parse(self.step.equation)
        return not isinstance(tree.operand if isinstance(tree, ast.UnaryOp) else tree, ast.Name)

    @property
    def result_in_si(self) -> Printed | None:
        """Where the equation is worked in MPa and mm, and its result is then shown in other units."""
        quantity = self.step.quantity
        if not self.is_in_si or quantity in _UNITLESS:
            return None
        return Printed(shown(float(self.step.value), quantity, "SI"), unit_text(quantity, "SI"))

    def printed(self) -> dict[str, Printed]:
        """To as few figures as give the step's value, since a small difference of large numbers needs more."""
        for figures in range(FIGURES, MOST_FIGURES + 1):
            values = {name: self._rounded(other, figures) for name, other in self.operands.items()}
            if self.is_given_by(values):
                break
        # Bare numbers would not go together where, say, kN meet mm.
        has_units = len(self.quantities) > 1 and not self.quantities.isdisjoint({*_SCALES[self.system], CURVATURE})
        return {
            name: Printed(value, unit_text(self.operands[name].quantity, self.system) if has_units else "")
            for name, value in values.items()
        }

    def _rounded(self, operand: Step, figures: int) -> float:
        if operand.is_input and not self.is_in_si:
            figures = max(figures, INPUT_FIGURES)
        return rounded(shown(float(operand.value), operand.quantity, self.system), figures)

    def is_given_by(self, printed: Mapping[str, float]) -> bool:
        """Worked in units that go together, N and mm or kip and in, since the constants may hold only in those."""
        scales, step = _SCALES[self.system], self.step
        values = {name: printed[name] * scales.get(other.quantity, 1.0) for name, other in self.operands.items()}
        try:
            keyed = evaluate(parse(step.equation), values)
        except (ArithmeticError, ValueError):
            return False
        if step.kind is Kind.LIMIT:
            return bool(keyed) == step.is_met
        value = shown(float(step.value), step.quantity, self.system) * scales.get(step.quantity, 1.0)
        return isclose(keyed, value, rel_tol=AGREEMENT, abs_tol=1e-9)


def numbers_to_key_in(step: Step, known: Mapping[str, Step], system: str) -> str:
    """The column of XC_STEPS, whose text is released: bare numbers, with factors where their units differ."""
    if not step.is_formula:
        return ""
    substitution, numbers_in = Substitution(step, known, system), "SI" if step.dimensional else system
    operands = substitution.operands
    # Forces among forces alone stay as they are shown, and so do moments.
    scales = _SCALES[numbers_in] if len(substitution.quantities) > 1 else {}

    alike = [abs(float(other.value)) for other in operands.values() if other.quantity is step.quantity]
    is_a_sum = "-" in step.equation or "+" in step.equation
    is_a_small_difference = is_a_sum and bool(alike) and abs(float(step.value)) < 0.05 * max(alike)
    figures = 9 if is_a_small_difference else 6

    def number(name: re.Match[str]) -> str:
        if name[0] not in operands:
            return name[0]
        value, quantity = float(operands[name[0]].value), operands[name[0]].quantity
        text = f"{shown(value, quantity, numbers_in) + 0.0:.{figures}g}"
        if value and quantity in scales:
            return f"({text}*{_SCALE_TEXTS[scales[quantity]]})"
        return f"({text})" if value < 0 else text

    text = SYMBOL.sub(number, step.equation)
    if step.quantity in scales:
        text = f"({text})/{_SCALE_TEXTS[scales[step.quantity]]}"
    return f"{text} {IN_SI}" if numbers_in != system and operands else text


def in_words(step: Step, known: Mapping[str, Step]) -> list[str | Step]:
    """How a value was found that no formula gives, with a step in place of each symbol that the words name."""
    if not isinstance(step.equation, Words):
        return []
    ending = step.symbol.rpartition("_")[2]  # words are not renamed for a point or an axis, as formulas are

    def named(piece: str) -> str | Step:
        is_a_word = piece.isalpha() and piece.islower() and (len(piece) > 3 or piece == "a")
        other = known.get(f"{piece}_{ending}") or known.get(piece)
        return piece if is_a_word or other is None or not other.typeset else other

    return [named(piece) for piece in re.split(f"({SYMBOL.pattern})", step.equation) if piece]
