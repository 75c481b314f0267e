"""A step's equation as plain text that reads like print: in symbols, and again in numbers."""

import re
from collections.abc import Callable, Mapping

from xlconfine.models.working import SYMBOL, Kind, Step
from xlconfine.render.cells.text import width_of, wrapped
from xlconfine.views.formats import RAISED, number_text, with_unit
from xlconfine.views.substitution import IN_SI, MOST_FIGURES, Substitution, in_words

_INDENT = "    "
_NAMES = {"sqrt": "√", "pi": "π"}
_SIGNS = {"<=": "≤", ">=": "≥", "-": "−"}
_TURNED_ROUND = str.maketrans("<≤>≥", "≥>≤<")
# Where a row may end, the best first: at a sum or a comma, then at a product.
_BREAKS = (re.compile(r"(?<=\S)(?= [+−<≤>≥] )|(?<=,)(?= )"), re.compile(r"(?<=[^\xa0])(?=[×·/])"))


def symbol_text(typeset: str) -> str:
    """A formula's result cannot hold a subscript, so f′_cc is f′cc."""
    return typeset.replace("_", "")


def words_text(step: Step, known: Mapping[str, Step]) -> str:
    return "".join(piece if isinstance(piece, str) else symbol_text(piece.typeset) for piece in in_words(step, known))


def equation_rows(step: Step, known: Mapping[str, Step], system: str, room: float) -> list[str]:
    """On one row if `room` pixels hold it. If not, the numbers start a row of their own."""
    own, numbers = symbol_text(step.typeset), Substitution(step, known, system)
    if not step.is_formula:
        return wrapped(", ".join(filter(None, (own, words_text(step, known)))), room)
    if step.kind is Kind.LIMIT:
        as_found = _in_numbers(numbers)
        first, second = f"{_in_symbols(numbers)}:  ", as_found if step.is_met else as_found.translate(_TURNED_ROUND)
    elif numbers.sums_a_table:
        first, second = f"{own} = {_in_symbols(numbers)}", "(from the table)"
    else:
        first = f"{own} = {_in_symbols(numbers)}" if numbers.shows_symbols else own
        second = f"= {_in_numbers(numbers)}" if numbers.shows_numbers else ""
    ending = IN_SI if numbers.is_in_si else ""
    if in_si := numbers.result_in_si:
        ending = f"= {with_unit(number_text(in_si.value), in_si.unit)} {ending}"
    rows = _broken(first, room)
    for more in filter(None, (second, ending)):
        if (len(rows) == 1 or more is ending) and width_of(f"{rows[-1]} {more}") <= room:
            rows[-1] += f" {more}"
        else:
            rows += _broken(_INDENT + more, room)
    return rows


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
        text = with_unit(digits, unit).replace(" ", "\N{NO-BREAK SPACE}")
        return f"({text})" if value < 0 or "×" in digits or (unit and is_raised) else text

    return _written(numbers, number, "×")


def _written(numbers: Substitution, operand: Callable[[str, bool], str], times: str) -> str:
    """`operand` gives the text for a name, and is told whether a power follows it."""
    first, *pieces = re.split(f"({SYMBOL.pattern})", numbers.step.equation)
    text = _with_signs(first, times)
    for name, after in zip(pieces[::2], pieces[1::2], strict=True):
        text += operand(name, after.startswith("^")) if name in numbers.operands else _NAMES.get(name, name)
        text += _with_signs(after, times)
    return text


def _with_signs(typed: str, times: str) -> str:
    text = re.sub(r"\^(-?\d+)(?![.\d])", lambda power: power[1].translate(RAISED), typed)
    for sign, printed in (_SIGNS | {"*": times}).items():
        text = text.replace(sign, printed)
    return text


def _broken(text: str, room: float) -> list[str]:
    """Rows no wider than `room`, indented after the first."""
    rows = [""]
    waiting = _pieces(text, room - width_of(2 * _INDENT))
    while waiting:
        piece, spare = waiting.pop(0), room - width_of(rows[-1])
        if width_of(piece) <= spare or not rows[-1].strip():
            rows[-1] += piece
        elif spare > room * 2 / 3 and len(smaller := _pieces(piece, spare)) > 1:  # or the row would be all but empty
            waiting[:0] = smaller
        else:
            rows.append(2 * _INDENT + piece.lstrip())
    return rows


def _pieces(text: str, room: float) -> list[str]:
    """Each fits the room. They part within as few brackets as they can."""
    places = [
        (text.count("(", 0, found.start()) - text.count(")", 0, found.start()), rank, found.start())
        for rank, pattern in enumerate(_BREAKS)
        for found in pattern.finditer(text)
    ]
    if width_of(text) <= room or not places:
        return [text]
    at = min(places)[2]
    return [*_pieces(text[:at], room), *_pieces(text[at:], room)]
