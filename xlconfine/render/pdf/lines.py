"""One step as a line of the report: its equation in symbols, again in numbers, and its value."""

import ast
import re
from collections.abc import Mapping
from functools import lru_cache
from math import isclose

from xlconfine.building.calculation import IN_SI, SCALES, UNITLESS
from xlconfine.models.glossary import without_ending_words
from xlconfine.models.working import SYMBOL, Step
from xlconfine.quantity import CURVATURE
from xlconfine.render.pdf import blocks, notation
from xlconfine.render.pdf.blocks import Block, Text, Tone
from xlconfine.render.pdf.expression import Setter, evaluate, joined, parse
from xlconfine.render.pdf.notation import Math
from xlconfine.views.formats import FIGURES, INPUT_FIGURES, rounded, shown, unit_text, value_text

NARROW, WIDE = 32.0, 53.0  # in ems: the room between the description and the clause, and under all three
INDENT = 2.0  # of each row after the first
AGREEMENT = 1e-3  # of the printed numbers, keyed into a calculator, with the printed value
MOST_FIGURES = 12
MOST_ROWS_SUMMED = 3  # in full; the numbers of a longer sum are left in their table
_MET = "met"


class Line:
    """`known` holds every step that the equation may name."""

    def __init__(self, step: Step, known: Mapping[str, Step], system: str) -> None:
        self.step, self.known, self.system = step, known, system
        names = SYMBOL.findall(step.equation) if step.is_formula else ()
        self.operands = {name: known[name] for name in names if name in known and known[name].quantity is not None}
        # An equation whose constants hold only in MPa and mm is worked in those.
        has_units = not UNITLESS.issuperset(other.quantity for other in self.operands.values())
        self.numbers_in = "SI" if step.dimensional and has_units else system

    def block(self, guide: str = "") -> Block:
        """A clause of the `guide` goes without its title."""
        step = self.step
        what = blocks.sentence(without_ending_words(step.description) or step.symbol, is_prose=True)
        line: Block = {"what": what, "source": "" if _says_no_more(step) else blocks.clause(step.source, guide)}
        pieces = self._limit() if step.quantity is None else self._equation()
        room = NARROW if all(piece.width <= NARROW for part in pieces for piece in part) else WIDE
        # A width is a guess, which may be 4 % short, so Typst measures the rows that nearly fill their room.
        rows = [
            {"code": row.code, "tight": 1.04 * row.width > room - INDENT * bool(at)}
            for at, row in enumerate(_packed(pieces, room))
        ]
        return line | {"math": rows, "value": self._value(), "wide": room == WIDE, "words": self._words()}

    def in_symbols(self) -> list[Math]:
        symbols = tuple((name, other.typeset or name) for name, other in self.operands.items())
        return list(_in_symbols(self.step.equation, symbols))

    @property
    def _sums_a_table(self) -> bool:
        return len({other.row for other in self.operands.values() if other.row}) > MOST_ROWS_SUMMED

    def _equation(self) -> list[list[Math]]:
        step = self.step
        parts = [[notation.symbol(step.typeset or step.symbol)]]
        if self._sums_a_table:
            first_term, second, *_, last = self.in_symbols()
            parts.append([first_term, second, Math("+ dots.c", 2.5), last])
        elif step.is_formula and not isinstance(tree := parse(step.equation), ast.Constant):
            parts += [self.in_symbols()] * (joined(self.in_symbols()).code != parts[0][0].code)
            if self.operands and not isinstance(tree, ast.Name) and not _is_negated_name(tree):
                parts.append(self._in_numbers())
        if self.numbers_in != self.system and (unit := unit_text(step.quantity, self.numbers_in)).strip("°"):
            parts.append([notation.number(shown(float(step.value), step.quantity, self.numbers_in), FIGURES, unit)])
        parts.append([Math("", 0.55 * len(self._value()))])  # room for the value, which is text so that it can be found
        name, first, *others = parts
        first, *others = ([Math(f"= {part[0].code}", part[0].width + 1.4), *part[1:]] for part in (first, *others))
        return [[joined([*name, first[0]]), *first[1:]], *others]

    def _value(self) -> str:
        step = self.step
        return "" if step.quantity is None else value_text(float(step.value), step.quantity, self.system)

    def _limit(self) -> list[list[Math]]:
        if not self.step.is_formula:
            return []
        *rule, last = self.in_symbols()
        first, *numbers = self._in_numbers(self.step.value == _MET)
        return [
            [*rule, Math(f'{last.code} ":"', last.width + 0.3)],
            [Math(f"quad {first.code}", first.width + 1), *numbers],
        ]

    def _in_numbers(self, holds: bool = True) -> list[Math]:
        quantities = {self.step.quantity, *(other.quantity for other in self.operands.values())}
        quantities -= UNITLESS
        # Bare numbers would not go together where, say, kN meet mm.
        has_units = len(quantities) > 1 and not quantities.isdisjoint({*SCALES[self.numbers_in], CURVATURE})
        numbers = {
            name: notation.number(
                value, MOST_FIGURES, unit_text(self.operands[name].quantity, self.numbers_in) * has_units
            )
            for name, value in self.printed_operands().items()
        }
        return Setter(numbers, True).terms(parse(self.step.equation), holds)

    def printed_operands(self) -> dict[str, float]:
        """To as few figures as give the step's value, since a small difference of large numbers needs more."""
        for figures in range(FIGURES, MOST_FIGURES + 1):
            printed = {
                name: rounded(
                    shown(float(other.value), other.quantity, self.numbers_in),
                    max(figures, INPUT_FIGURES if other.is_input and self.numbers_in == self.system else 0),
                )
                for name, other in self.operands.items()
            }
            if self.is_given_by(printed):
                break
        return printed

    def is_given_by(self, printed: Mapping[str, float]) -> bool:
        """Worked in units that go together, N and mm or kip and in, since the constants may hold only in those."""
        scales, own = SCALES[self.numbers_in], self.step.quantity
        values = {name: printed[name] * scales.get(step.quantity, 1.0) for name, step in self.operands.items()}
        try:
            keyed = evaluate(parse(self.step.equation), values)
        except (ArithmeticError, ValueError):
            return False
        if own is None:
            return bool(keyed) == (self.step.value == _MET)
        value = shown(float(self.step.value), own, self.numbers_in) * scales.get(own, 1.0)
        return isclose(keyed, value, rel_tol=AGREEMENT, abs_tol=1e-9)

    def _words(self) -> Text:
        step = self.step
        how = "from the table" if self._sums_a_table else self.explanation()
        how = how or IN_SI.strip().replace(" ", "\N{NO-BREAK SPACE}") * (self.numbers_in != self.system)
        if step.quantity is not None:
            return blocks.toned(how, Tone.QUIET) if how else ""
        if not step.equation:
            return blocks.strong(str(step.value))
        outcome = blocks.toned(str(step.value), Tone.GOOD if step.value == _MET else Tone.BAD, True)
        return [blocks.toned(how, Tone.QUIET), "\N{EM SPACE}", outcome] if how else outcome

    def explanation(self) -> Text:
        """An equation that is words, with any symbols in it typeset."""
        if self.step.is_formula or ":" not in self.step.equation:
            return ""
        pieces = re.split(f"({SYMBOL.pattern})", self.step.equation)
        return [self._symbol_or_word(piece) for piece in pieces if piece]

    def _symbol_or_word(self, piece: str) -> Text:
        is_a_word = piece.isalpha() and piece.islower() and (len(piece) > 3 or piece == "a")
        ending = self.step.symbol.rpartition("_")[2]  # words are not renamed for a point or an axis, as formulas are
        other = self.known.get(f"{piece}_{ending}") or self.known.get(piece)
        return piece if is_a_word or other is None or not other.typeset else blocks.math(notation.symbol(other.typeset))


@lru_cache(maxsize=4096)
def _in_symbols(equation: str, symbols: tuple[tuple[str, str], ...]) -> tuple[Math, ...]:
    """The columns of a building share their equations."""
    return tuple(Setter({name: notation.symbol(typeset) for name, typeset in symbols}, False).terms(parse(equation)))


def _says_no_more(step: Step) -> bool:
    """Whether a source is no reference, and only repeats the description or the heading."""
    if not isinstance(step.source, str) or re.search(r"[A-Z\d]", step.source):
        return False
    said = f"{step.description} {step.heading}".lower().split()
    return any(len(word) > 3 and word in said for word in step.source.split()[:3])


def _is_negated_name(tree: ast.expr) -> bool:
    return isinstance(tree, ast.UnaryOp) and isinstance(tree.operand, ast.Name)


def _packed(parts: list[list[Math]], room: float) -> list[Math]:
    """Rows that fit. A part that does not fit beside the last starts a row, and is broken only if it must be."""
    rows: list[list[Math]] = []
    for part in parts:
        is_whole = joined(part).width <= room - INDENT
        for at, piece in enumerate([joined(part)] if is_whole else part):
            if rows and (is_whole or at) and joined([*rows[-1], piece]).width <= room - INDENT * (len(rows) > 1):
                rows[-1].append(piece)
            else:
                rows.append([Math('quad ""', 1.0), piece] if at else [piece])
    return [joined(row) for row in rows]
