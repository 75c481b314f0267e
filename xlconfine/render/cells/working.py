"""The parts of a calculation as the lines of a sheet, in more or less detail."""

import re
from collections.abc import Iterator, Mapping, Sequence
from enum import IntEnum
from functools import partial
from itertools import groupby, zip_longest
from typing import NamedTuple

from xlconfine.building.calculation import IN_SI, numbers_put_in
from xlconfine.building.step_units import STEP_UNITS
from xlconfine.models.working import DEFAULT, Provision, Standing, Step
from xlconfine.quantity import FORCE, MOMENT
from xlconfine.render.cells import text
from xlconfine.render.cells.parts import Part, is_utilisation

DESCRIPTION_ROOM, EQUATION_ROOM, CLAUSE_ROOM = 205, 303, 104  # pixels
MARKS = {Standing.NOT_VERIFIED: "†", Standing.OURS: "‡"}
HEADING = "heading"
_MOST_COLUMNS = 5  # of a table; with more, the first goes beside the name of the row
_BETWEEN = ";   "  # steps that share a line


class Line(NamedTuple):
    description: str = ""
    equation: str = ""
    value: str = ""
    unit: str = ""
    clause: str = ""
    kind: str = ""


Block = list[Line]  # lines that no page may part


class Detail(IntEnum):
    VALUES = 0
    IN_SHORT = 1  # each equation with its value, and several to a line
    EQUATIONS = 2  # a line for each, with its meaning
    NUMBERS = 3


def defaults_taken(parts: Sequence[Part], system: str) -> str:
    taken = {step.symbol: step for part in parts for step in part.known.values() if step.equation == DEFAULT}
    return ", ".join(_stated(step, system) for step in taken.values() if step.value)


def _value(step: Step, system: str) -> tuple[str, str]:
    if step.quantity is None:
        return str(step.value), ""
    unit = STEP_UNITS[system][step.quantity]
    return text.figures(float(step.value) / unit.size), text.unit_text(unit.label)


def _stated(step: Step, system: str) -> str:
    value, unit = _value(step, system)
    if step.quantity is None:
        return f"{step.description}: {value}"
    return f"{text.symbol_text(step.typeset)} = {value} {unit}".strip()


class Setter:
    """Sets the parts of one calculation as lines."""

    def __init__(self, system: str, title: str = "", names_cases: bool = False) -> None:
        self.system, self.names_cases = system, names_cases
        self.title = title  # of the guide, which its own clauses need not repeat
        self._equations: dict[tuple[int, int], tuple[str, str]] = {}

    def blocks(self, part: Part, detail: Detail) -> list[Block]:
        """The first is the heading."""
        case = f"load case {part.case.name}" if self.names_cases and self._varies(part) else ""
        room = 0.92 * DESCRIPTION_ROOM  # it is bold
        start = text.wrapped(text.shortened(part.heading, room), room)[0]
        rest = part.heading.removeprefix(start).lstrip(", ")
        heading = Line(start, "; ".join(filter(None, (rest, case))), kind=HEADING)
        if detail is Detail.VALUES:
            marks = "".join(sorted({self._mark(step.source) for step in part.steps}))
            return [[heading._replace(clause=f"values only {marks}".strip())], *([one] for one in self._values(part))]
        blocks = [[heading]]
        for is_table, group in groupby(part.steps, key=lambda step: bool(step.row)):
            steps = [step for step in group if is_table or detail is Detail.NUMBERS or part.needs(step)]
            if is_table:
                blocks += self._table([list(row) for _, row in groupby(steps, key=lambda step: step.row)])
            elif detail is Detail.IN_SHORT:
                blocks += self._in_short(steps, part.known)
            else:
                blocks += [list(self._step(step, part.known, detail)) for step in steps]
        return blocks

    @staticmethod
    def _varies(part: Part) -> bool:
        """Whether it may differ from one load case to the next: those that do hold a force or a moment."""
        return any(step.quantity in (FORCE, MOMENT) or is_utilisation(step) for step in part.steps)

    def _values(self, part: Part) -> list[Line]:
        """They run on across both columns of words."""
        cells = [""]
        for step in part.steps:
            piece = "" if step.row or step.value == "met" else f"{_stated(step, self.system)};  "
            while (
                piece
                and text.width_of((cells[-1] + piece).rstrip()) > (EQUATION_ROOM, DESCRIPTION_ROOM)[len(cells) % 2]
            ):
                if not cells[-1] and len(cells) % 2 == 0:
                    break
                cells.append("")
            cells[-1] += piece
        return [Line(*(cell.rstrip("; ") for cell in cells[at : at + 2])) for at in range(0, len(cells), 2)]

    def _in_short(self, steps: Sequence[Step], known: Mapping[str, Step]) -> Iterator[Block]:
        """As many steps as a line holds. The last of them has its value in the column of values."""
        while steps:
            count, block = 1, list(self._step(steps[0], known, Detail.IN_SHORT))
            while count < len(steps) and (shared := self._shared(steps[:count], steps[count], known)):
                count, block = count + 1, shared
            yield block
            steps = steps[count:]

    def _shared(self, first: Sequence[Step], last: Step, known: Mapping[str, Step]) -> Block:
        """Nothing if they do not fit, each with its clause."""
        pieces = [self._inline(step, known) for step in first]
        left = max(n for n in range(len(pieces) + 1) if text.width_of(_BETWEEN.join(pieces[:n])) <= DESCRIPTION_ROOM)
        if any(step.quantity is None and step.equation for step in (*first, last)):  # a limit has a line to itself
            return []
        if last.quantity is None:
            words, result = [self._inline(last, known)], ("", "")
        else:
            words, result = self._equation(last, known, Detail.IN_SHORT), _value(last, self.system)
        words = [_BETWEEN.join([*pieces[left:], words[0]]), *words[1:]]
        clause = "; ".join(dict.fromkeys(filter(None, (self._clause(step.source) for step in (*first, last)))))
        if text.width_of(words[0]) > EQUATION_ROOM or text.width_of(clause) > CLAUSE_ROOM:
            return []
        lines = [Line(_BETWEEN.join(pieces[:left]), words[0]), *(Line(equation=more) for more in words[1:])]
        return [*lines[:-1], Line(*lines[-1][:2], *result, clause)]

    def _inline(self, step: Step, known: Mapping[str, Step]) -> str:
        if step.quantity is None:
            return text.sentence(_stated(step, self.system))
        if not step.is_formula:
            return _stated(step, self.system)
        equation = " ".join(self._equation(step, known, Detail.IN_SHORT))
        return f"{equation} = {' '.join(_value(step, self.system))}".strip()

    def _table(self, rows: Sequence[Sequence[Step]]) -> list[Block]:
        """Such as the layers of bars, with the force of each as its value."""

        def split(row: Sequence[Step]) -> tuple[list[Step], Step]:
            force = next((step for step in row if step.quantity is FORCE), row[-1])
            return [step for step in row if step is not force], force

        def symbol(step: Step) -> str:
            return text.symbol_text(step.typeset.partition(",")[0].rstrip("_0123456789"))

        others, forces = zip(*map(split, rows), strict=True)
        names = [force.row.capitalize() for force in forces]
        if len(others[0]) > _MOST_COLUMNS:
            names = [
                f"{name}: {symbol(row[0])} = {' '.join(_value(row[0], self.system))}"
                for name, row in zip(names, others, strict=True)
            ]
            others = tuple(row[1:] for row in others)
        titles = [", ".join(filter(None, (symbol(step), _value(step, self.system)[1]))) for step in others[0]]
        numbers = [[_value(step, self.system)[0] for step in row] for row in others]
        header, *lines = text.in_columns([titles, *numbers], EQUATION_ROOM)
        blocks = [
            [Line(name, line, *_value(force, self.system), self._clause(force.source))]
            for name, line, force in zip(names, lines, forces, strict=True)
        ]
        blocks[0].insert(0, Line("", header, symbol(forces[0])))
        return blocks

    def _step(self, step: Step, known: Mapping[str, Step], detail: Detail) -> Iterator[Line]:
        value, unit = _value(step, self.system)
        words = self._equation(step, known, detail)
        if step.quantity is None and not step.equation:
            words, value = text.wrapped(value, EQUATION_ROOM), ""
        description = text.wrapped(step.description[:1].upper() + step.description[1:] or step.symbol, DESCRIPTION_ROOM)
        if len(description) > len(words):
            description = text.wrapped(text.shortened(" ".join(description), DESCRIPTION_ROOM), DESCRIPTION_ROOM)
        if len(description) > len(words) and detail is Detail.IN_SHORT and step.quantity is not None:
            description = []
        words = [""] * (len(description) - len(words)) + words  # a rule is drawn under the value, so that comes last
        for at, (described, equation) in enumerate(zip_longest(description, words, fillvalue=""), 1):
            result = (value, unit, self._clause(step.source)) if at == len(words) else ("", "", "")
            yield Line(described, equation, *result)

    def _equation(self, step: Step, known: Mapping[str, Step], detail: Detail) -> list[str]:
        own = text.symbol_text(step.typeset)
        if not step.is_formula:
            words = step.equation if own else step.equation.partition(": ")[2]
            words = re.sub(r"\w+_\w+", lambda name: _in_words(_symbol(known, name[0])), words).replace("phi", "φ")
            words = re.sub(r": (?=(as|so|from|to|within|where) )", " ", words)
            return text.wrapped(", ".join(filter(None, (own, words))), EQUATION_ROOM)
        equation, numbers = self._in_symbols_and_numbers(step, known)
        is_plain = step.equation in known or numbers == equation
        if step.equation.replace(".", "").isdigit() or equation == own:
            return [own]
        equation, joint = (f"{own} = {equation}", " = ") if own else (equation, ":  ")
        short = text.wrapped(equation, EQUATION_ROOM)
        if is_plain:
            return short
        if detail < Detail.NUMBERS and numbers.endswith(IN_SI):  # its constants do not suit the units shown
            short = text.wrapped(equation + IN_SI, EQUATION_ROOM)
        together = text.wrapped(f"{equation}{joint}{numbers}", EQUATION_ROOM)
        if len(together) == 1 and detail > Detail.IN_SHORT:
            return together
        if detail < Detail.NUMBERS:
            return short
        return short + _joined(re.split(r"(?=[×/ ])", f"    {joint.strip(': ')} {numbers}"))

    def _in_symbols_and_numbers(self, step: Step, known: Mapping[str, Step]) -> tuple[str, str]:
        """Kept, since a step is set many times before its place is found."""
        if (key := (id(step), id(known))) not in self._equations:
            numbers = text.numbers_text(numbers_put_in(step, known, self.system))
            self._equations[key] = text.equation_text(step.equation, partial(_symbol, known)), numbers
        return self._equations[key]

    @staticmethod
    def _mark(source: str | Provision) -> str:
        return MARKS.get(source.standing, "") if isinstance(source, Provision) else ""

    def _clause(self, source: str | Provision) -> str:
        clause, mark = (source.clause if isinstance(source, Provision) else source), self._mark(source)
        if not isinstance(source, Provision) and not any(map(str.isdigit, clause)):
            return ""
        name, comma, rest = clause.partition(":")[0].partition(", ")
        clause = rest if comma and self.title and self.title.startswith(name) else name + comma + rest
        room = CLAUSE_ROOM - text.width_of(mark)
        if text.width_of(clause) > room:  # the edition is in the table of checks
            clause = re.sub(r"(-\d\d| \d{4})?,", "", clause).replace("Appendix", "App.")
        return re.sub(r"( [a-z]+| Eqs?)+$", "", text.wrapped(clause, room)[0]) + mark


def _symbol(known: Mapping[str, Step], name: str) -> str:
    return text.symbol_text(known[name].typeset or name) if name in known else name


def _in_words(name: str) -> str:
    """F_c is a symbol, and tie_layout is two words."""
    return name.replace("_", "" if name.find("_") < 3 else " ")


def _joined(pieces: Sequence[str]) -> list[str]:
    lines = [""]
    for piece in pieces:
        if text.width_of(lines[-1] + piece) > EQUATION_ROOM:
            lines.append("       ")
        lines[-1] += piece
    return lines
