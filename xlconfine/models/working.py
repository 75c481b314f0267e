"""What a calculation says besides its result: its steps, its limits, its warnings and its notes."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, replace
from enum import Enum, StrEnum, auto
from typing import NamedTuple, TypeVar

import numpy as np

from xlconfine.member.words import Words
from xlconfine.models.glossary import Glossary, without_ending
from xlconfine.quantity import Flag, Quantity, Real
from xlconfine.remarks import Code, Remark, Severity, note, warning

GIVEN, DEFAULT = Words("given"), Words("default")
INPUT = "input"  # in place of a source
SYMBOL = re.compile(r"(?<![\w.])[A-Za-z]\w*")

Value = TypeVar("Value", bound=Real)
Met = TypeVar("Met", bound=Flag)


class Standing(StrEnum):
    """The evidence for a provision."""

    READ = "read in the standard's text"
    SECOND_HAND = "confirmed second-hand"
    NOT_VERIFIED = "not verified"
    OURS = "our own reading"  # the guide is silent, so there is no text to check it against


class Provision(NamedTuple):
    """One rule of a design guide."""

    clause: str
    what: str
    standing: Standing

    @property
    def is_verified(self) -> bool:
        return self.standing in (Standing.READ, Standing.SECOND_HAND)

    def __str__(self) -> str:
        return self.clause if self.is_verified else f"{self.clause} ({self.standing})"


class Kind(Enum):
    """What a step is, so that nothing need be read from its wording."""

    GIVEN = auto()  # by the user
    DEFAULT = auto()  # an input on which the user was silent
    VALUE = auto()
    UTILISATION = auto()  # the value with which a check ends
    LIMIT = auto()  # a rule, which is met or not
    STATEMENT = auto()  # words in place of a value


@dataclass(frozen=True)
class Step:
    symbol: str
    equation: str  # spreadsheet-like, in the symbols of inputs and other steps; angles in degrees
    value: float | str
    quantity: Quantity | None  # None for a limit or a statement
    source: str | Provision
    dimensional: bool = False  # the equation's constants hold only in MPa and mm
    description: str = ""
    typeset: str = ""  # see `Term`
    heading: str = ""  # of the part of the calculation that it is in
    row: str = ""  # steps that name a row make a table together, such as that of the bars' forces
    kind: Kind = Kind.VALUE
    is_met: bool = True  # of a limit
    check: str = ""  # the name of the one check that it serves, where that is known

    @property
    def is_input(self) -> bool:
        return self.source == INPUT

    @property
    def is_formula(self) -> bool:
        return bool(self.equation) and not isinstance(self.equation, Words)

    @property
    def operands(self) -> list[str]:
        """The names in its formula, those of functions among them."""
        return SYMBOL.findall(self.equation) if self.is_formula else []


class Working:
    """Collects remarks and passes steps through. A condition is a bool, or one bool per row."""

    records = False

    def __init__(self) -> None:
        self.raised: list[tuple[Flag, Remark]] = []
        self.ignored: set[str] = set()
        self.figures: dict[Remark, tuple[Real, ...]] = {}  # for the slots of a remark on many rows

    def step(
        self,
        symbol: str,
        equation: str,
        value: Value,
        quantity: Quantity,
        source: str | Provision,
        dimensional: bool = False,
    ) -> Value:
        """One line of the hand calculation. Go on with what this returns: an audit may substitute it."""
        return value

    def check(self, name: str, rule: str, met: Met, source: str | Provision, dimensional: bool = False) -> Met:
        """A limit, such as that on the ratio of the sides."""
        return met

    def conclude(self, check: str, name: str, symbol: str, met: Flag, source: str | Provision) -> None:
        """The limit `name` with which a check ends: that the step just before, `symbol`, is at most 1."""

    def state(self, name: str, words: str, source: str | Provision = "") -> None:
        """A line of the hand calculation that is words, not a number."""

    def heading(self, title: str, row: str = "", check: str = "") -> None:
        """Starts a part of the hand calculation, or a row of a table in it. `check` is the one that it serves."""

    def renamed(self, names: Mapping[str, str]) -> "Working":
        """For a clause that is used twice in one calculation, such as about each axis."""
        return self

    def remark(self, condition: Flag, remark: Remark) -> None:
        if _anywhere(condition):
            self.raised.append((condition, remark))

    def warn(self, condition: Flag, text: str, code: Code = Code.GENERAL) -> None:
        if _anywhere(condition):
            self.raised.append((condition, warning(text, code)))

    def warn_with(self, condition: Flag, text: str, *figures: Real) -> None:
        """`figures` fill the `{}` slots of `text`. For many rows that is left until a status is asked for."""
        if isinstance(condition, np.ndarray):
            self.warn(condition, text)
            self.figures[warning(text)] = figures
        elif condition:
            self.warn(condition, text.format(*figures))

    def warn_outside(self, name: str, value: Real, low: float, high: float, unit: str = "") -> None:
        outside = (value < low * (1 - 1e-9)) | (value > high * (1 + 1e-9))
        if _anywhere(outside):
            self.warn(outside, f"{name} is outside this model's range, {low:g} to {high:g} {unit}".strip())

    def note(self, text: str, condition: Flag = True) -> None:
        if _anywhere(condition):
            self.raised.append((condition, note(text)))

    @property
    def remarks(self) -> list[Remark]:
        """Each remark once, for whichever row; one with figures has those of the first row where it holds."""
        return list(dict.fromkeys(self._filled(when, remark) for when, remark in self.raised))

    def _filled(self, when: Flag, remark: Remark) -> Remark:
        if remark not in self.figures:
            return remark
        first = (np.broadcast_to(figure, np.shape(when))[when][0] for figure in self.figures[remark])
        return remark._replace(text=remark.text.format(*first))

    @property
    def warnings(self) -> list[Remark]:
        return [remark for remark in self.remarks if remark.severity is Severity.WARNING]

    def take_over(self, other: "Working") -> None:
        """What was said in a part of the calculation that is worked once and kept."""
        self.raised += other.raised
        self.ignored |= other.ignored

    def ignore(self, *fields: str) -> None:
        """Name inputs that the model can use, but does not for this column."""
        self.ignored.update(fields)


class Recording(Working):
    """Keeps every step of one column's calculation.

    `steps` has each once, by its symbol. With a glossary, `history` has each as often as it was worked.
    """

    records = True

    def __init__(self, glossary: Glossary | None = None) -> None:
        super().__init__()
        self.steps: dict[str, Step] = {}
        self.history: list[Step] = []
        self._glossary, self._heading, self._row, self._check = glossary, "", "", ""

    def step(
        self,
        symbol: str,
        equation: str,
        value: Value,
        quantity: Quantity,
        source: str | Provision,
        dimensional: bool = False,
    ) -> Value:
        kind = Kind.GIVEN if equation is GIVEN else Kind.VALUE
        self._keep(Step(symbol, equation, float(value), quantity, source, dimensional, kind=kind))
        return value

    def check(self, name: str, rule: str, met: Met, source: str | Provision, dimensional: bool = False) -> Met:
        self._keep(_limit(name, rule, met, source, dimensional))
        return met

    def conclude(self, check: str, name: str, symbol: str, met: Flag, source: str | Provision) -> None:
        if self.history:
            self._keep(replace(self.history.pop(), kind=Kind.UTILISATION, check=check))
        self._keep(replace(_limit(name, f"{symbol} <= 1", met, source), check=check))

    def state(self, name: str, words: str, source: str | Provision = "") -> None:
        self._keep(Step(name, "", words, None, source, description=name, kind=Kind.STATEMENT))

    def heading(self, title: str, row: str = "", check: str = "") -> None:
        self._heading, self._row, self._check = title, row, check

    def renamed(self, names: Mapping[str, str]) -> Working:
        return _Renamed(self, names)

    def _keep(self, step: Step) -> None:
        """In `steps`, one that is worked again keeps its first place."""
        if self._glossary is None:  # no one will read it
            self.steps[step.symbol] = step
            return
        is_words = step.quantity is None
        typeset, description = (
            ("", without_ending(step.description)) if is_words else self._glossary.term_of_step(step.symbol)
        )
        check = step.check or self._check
        step = replace(
            step, description=description, typeset=typeset, heading=self._heading, row=self._row, check=check
        )
        self.history.append(step)
        first = self.steps.get(step.symbol)
        self.steps[step.symbol] = step if first is None else replace(step, heading=first.heading, row=first.row)


def _limit(name: str, rule: str, met: Flag, source: str | Provision, dimensional: bool = False) -> Step:
    outcome = "met" if met else "NOT MET"
    return Step(f"check: {name}", rule, outcome, None, source, dimensional, name, kind=Kind.LIMIT, is_met=bool(met))


class _Renamed(Working):
    records = True

    def __init__(self, working: Working, names: Mapping[str, str]) -> None:
        self._working, self._names = working, names
        self.raised, self.ignored, self.figures = working.raised, working.ignored, working.figures

    def _name(self, name: str) -> str:
        return self._names.get(name, name)

    def _equation(self, equation: str) -> str:
        return equation if isinstance(equation, Words) else SYMBOL.sub(lambda match: self._name(match[0]), equation)

    def step(
        self,
        symbol: str,
        equation: str,
        value: Value,
        quantity: Quantity,
        source: str | Provision,
        dimensional: bool = False,
    ) -> Value:
        return self._working.step(self._name(symbol), self._equation(equation), value, quantity, source, dimensional)

    def check(self, name: str, rule: str, met: Met, source: str | Provision, dimensional: bool = False) -> Met:
        return self._working.check(self._name(name), self._equation(rule), met, source, dimensional)

    def conclude(self, check: str, name: str, symbol: str, met: Flag, source: str | Provision) -> None:
        self._working.conclude(check, self._name(name), self._name(symbol), met, source)

    def state(self, name: str, words: str, source: str | Provision = "") -> None:
        self._working.state(self._name(name), words, source)

    def heading(self, title: str, row: str = "", check: str = "") -> None:
        self._working.heading(title, row, check)

    def renamed(self, names: Mapping[str, str]) -> Working:
        return _Renamed(self, names)


def suffixed(suffix: str, *symbols: str) -> dict[str, str]:
    """Names for `Working.renamed`."""
    return {symbol: f"{symbol}_{suffix}" for symbol in symbols}


def along(side: str, *statements: str) -> dict[str, str]:
    """The same for limits and statements, which are words."""
    return {words: f"{words} along {side}" for words in statements}


def _anywhere(condition: Flag) -> bool:
    return bool(condition.any() if isinstance(condition, np.ndarray) else condition)
