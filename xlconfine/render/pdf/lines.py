"""One step as a line of the report: its equation in symbols, again in numbers, and its value."""

from collections.abc import Mapping
from functools import lru_cache

from xlconfine.models.working import Kind, Step
from xlconfine.render.pdf import blocks, notation
from xlconfine.render.pdf.blocks import Block, Text, Tone
from xlconfine.render.pdf.expression import Setter, joined
from xlconfine.render.pdf.notation import Math
from xlconfine.views.expression import parse
from xlconfine.views.formats import FIGURES, result_text, unit_text, with_unit
from xlconfine.views.substitution import IN_SI, MOST_FIGURES, Substitution, in_words
from xlconfine.views.working import meaning_of, source_of

NARROW, WIDE = 32.0, 53.0  # in ems: the room between the description and the clause, and under all three
INDENT = 2.0  # of each row after the first


class Line:
    """`known` holds every step that the equation may name."""

    def __init__(self, step: Step, known: Mapping[str, Step], system: str) -> None:
        self.step, self.known, self.system = step, known, system
        self.numbers = Substitution(step, known, system)

    def block(self, guide: str = "") -> Block:
        """A clause of the `guide` goes without its title."""
        step = self.step
        line: Block = {"what": meaning_of(step), "source": blocks.clause(source_of(step), guide)}
        pieces = self._limit() if step.quantity is None else self._equation()
        room = NARROW if all(piece.width <= NARROW for part in pieces for piece in part) else WIDE
        # A width is a guess, which may be 4 % short, so Typst measures the rows that nearly fill their room.
        rows = [
            {"code": row.code, "tight": 1.04 * row.width > room - INDENT * bool(at)}
            for at, row in enumerate(_packed(pieces, room))
        ]
        return line | {"math": rows, "value": self._value(), "wide": room == WIDE, "words": self._words()}

    def _in_symbols(self) -> list[Math]:
        symbols = tuple((name, other.typeset or name) for name, other in self.numbers.operands.items())
        return list(_in_symbols(self.step.equation, symbols))

    def _equation(self) -> list[list[Math]]:
        step, numbers = self.step, self.numbers
        parts = [[notation.symbol(step.typeset or step.symbol)]]
        if numbers.sums_a_table:
            first_term, second, *_, last = self._in_symbols()
            parts.append([first_term, second, Math("+ dots.c", 2.5), last])
        else:
            if numbers.shows_symbols:
                parts.append(self._in_symbols())
            if numbers.shows_numbers:
                parts.append(self._in_numbers())
        if in_si := numbers.result_in_si:
            parts.append([notation.number(in_si.value, FIGURES, in_si.unit)])
        parts.append([Math("", 0.55 * len(self._value()))])  # room for the value, which is text so that it can be found
        name, first, *others = parts
        first, *others = ([Math(f"= {part[0].code}", part[0].width + 1.4), *part[1:]] for part in (first, *others))
        return [[joined([*name, first[0]]), *first[1:]], *others]

    def _value(self) -> str:
        step, system = self.step, self.system
        return "" if step.quantity is None else with_unit(result_text(step, system), unit_text(step.quantity, system))

    def _limit(self) -> list[list[Math]]:
        if not self.step.is_formula:
            return []
        *rule, last = self._in_symbols()
        first, *numbers = self._in_numbers()
        return [
            [*rule, Math(f'{last.code} ":"', last.width + 0.3)],
            [Math(f"quad {first.code}", first.width + 1), *numbers],
        ]

    def _in_numbers(self) -> list[Math]:
        printed = self.numbers.printed().items()
        numbers = {name: notation.number(value, MOST_FIGURES, unit) for name, (value, unit) in printed}
        return Setter(numbers, True).terms(parse(self.step.equation), self.step.is_met)

    def _words(self) -> Text:
        step = self.step
        how = "from the table" if self.numbers.sums_a_table else explanation(step, self.known)
        if not how and self.numbers.is_in_si:
            how = IN_SI.replace(" ", "\N{NO-BREAK SPACE}")
        if step.kind is Kind.STATEMENT:
            return blocks.strong(str(step.value))
        if step.kind is not Kind.LIMIT:
            return blocks.toned(how, Tone.QUIET) if how else ""
        outcome = blocks.toned(str(step.value), Tone.GOOD if step.is_met else Tone.BAD, True)
        return [blocks.toned(how, Tone.QUIET), "\N{EM SPACE}", outcome] if how else outcome


def explanation(step: Step, known: Mapping[str, Step]) -> list[Text]:
    """An equation that is words, with any symbols in it typeset."""
    pieces = in_words(step, known)
    return [piece if isinstance(piece, str) else blocks.math(notation.symbol(piece.typeset)) for piece in pieces]


@lru_cache(maxsize=4096)
def _in_symbols(equation: str, symbols: tuple[tuple[str, str], ...]) -> tuple[Math, ...]:
    """The columns of a building share their equations."""
    return tuple(Setter({name: notation.symbol(typeset) for name, typeset in symbols}, False).terms(parse(equation)))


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
