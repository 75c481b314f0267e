"""A step's equation as plain text that reads like print: in symbols, and again in numbers."""

import re
from collections.abc import Callable, Mapping

from xlconfine.models.working import SYMBOL, Kind, Step
from xlconfine.render.cells.text import width_of
from xlconfine.views.formats import RAISED, number_text, with_unit
from xlconfine.views.substitution import IN_SI, MOST_FIGURES, Substitution, in_words

_INDENT = "    "
_NAMES = {"sqrt": "√", "pi": "π"}
_SIGNS = {"<=": "≤", ">=": "≥", "-": "−"}
_TURNED_ROUND = str.maketrans("<≤>≥", "≥>≤<")
# Where a row may end, the best first: at a sum or a comma, then at a product, then between words.
_BREAKS = (re.compile(r"(?= [+−<≤>≥=] )|(?<=,)(?= )"), re.compile(r"(?=[×·/])"), re.compile(r"(?= )"))


def symbol_text(typeset: str) -> str:
    """A formula's result cannot hold a subscript, so f′_cc is f′cc."""
    return typeset.replace("_", "")


def words_text(step: Step, known: Mapping[str, Step]) -> str:
    return "".join(piece if isinstance(piece, str) else symbol_text(piece.typeset) for piece in in_words(step, known))


def equation_rows(step: Step, known: Mapping[str, Step], system: str, room: float) -> list[str]:
    """On one row if `room` pixels hold it. If not, the numbers start a row of their own."""
    own, numbers = symbol_text(step.typeset), Substitution(step, known, system)
    if not step.is_formula:
        return _broken(", ".join(filter(None, (own, words_text(step, known)))), room)
    if step.kind is Kind.LIMIT:
        as_found = _in_numbers(numbers)
        first, second = f"{_in_symbols(numbers)}:", as_found if step.is_met else as_found.translate(_TURNED_ROUND)
    elif numbers.sums_a_table:
        first, second = f"{own} = {_in_symbols(numbers)}", "(from the table)"
    else:
        first = f"{own} = {_in_symbols(numbers)}" if numbers.shows_symbols else own
        second = f"= {_in_numbers(numbers)}" if numbers.shows_numbers else ""
    if in_si := numbers.result_in_si:
        second += f" = {_unbroken(with_unit(number_text(in_si.value), in_si.unit))}"
    if numbers.is_in_si:
        second += f" {_unbroken(IN_SI)}"
    whole = f"{first} {second.strip()}".strip()
    if width_of(whole) <= room or not second:
        return _broken(whole, room)
    return [*_broken(first, room), *_broken(_INDENT + second.strip(), room)]


def _in_symbols(numbers: Substitution) -> str:
    def symbol(name: str, is_raised: bool) -> str:
        text = symbol_text(numbers.operands[name].typeset or name)
        is_alone = name == numbers.step.equation or f"({name})" in numbers.step.equation
        return f"({text})" if "/" in text and not (is_alone or text.startswith("(")) else text

    return _written(numbers, symbol, "·")


def _in_numbers(numbers: Substitution) -> str:
    printed = numbers.printed()

    def number(name: str, is_raised: bool) -> str:
        value, unit = printed[name]
        digits = number_text(value, MOST_FIGURES)
        text = _unbroken(with_unit(digits, unit))
        return f"({text})" if value < 0 or "×" in digits or (unit and is_raised) else text

    return _written(numbers, number, "×")


def _written(numbers: Substitution, operand: Callable[[str, bool], str], times: str) -> str:
    """`operand` gives the text for a name, and is told whether a power follows it."""

    def replaced(name: re.Match[str]) -> str:
        if name[0] in numbers.operands:
            return operand(name[0], name.string.startswith("^", name.end()))
        return _NAMES.get(name[0], name[0])

    text = SYMBOL.sub(replaced, numbers.step.equation.replace("*", times))
    text = re.sub(r"\^(-?\d+)(?![.\d])", lambda power: power[1].translate(RAISED), text)
    for typed, sign in _SIGNS.items():
        text = text.replace(typed, sign)
    return text


def _unbroken(text: str) -> str:
    return text.replace(" ", "\N{NO-BREAK SPACE}")


def _broken(text: str, room: float) -> list[str]:
    """Rows no wider than `room`, indented after the first."""
    pieces = [text]
    for place in _BREAKS:
        fits = room - width_of(2 * _INDENT)
        pieces = [part for piece in pieces for part in ([piece] if width_of(piece) <= fits else place.split(piece))]
    rows = [""]
    for piece in pieces:
        if rows[-1].strip() and width_of(rows[-1] + piece) > room:
            rows.append(2 * _INDENT + piece.lstrip())
        else:
            rows[-1] += piece
    return rows
