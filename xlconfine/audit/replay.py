"""A calculation run again with slips and with a checker's own numbers, and how far rounding could move it."""

import math
from collections.abc import Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import takewhile
from typing import Any

import numpy as np

from xlconfine.building.calculation import input_steps, work_through
from xlconfine.building.choice import guide_of
from xlconfine.building.step_units import STEP_UNITS
from xlconfine.checks.assessment import run_check
from xlconfine.checks.cases import Cases
from xlconfine.checks.context import DesignContext
from xlconfine.checks.guide import Check
from xlconfine.errors import XCError
from xlconfine.inputs.fields import FIELDS
from xlconfine.member.column import Column
from xlconfine.member.load_case import LOAD_FIELDS, LoadCase
from xlconfine.models.known_error import KnownError
from xlconfine.models.result import RESULTS, Model
from xlconfine.models.working import Provision, Recording, Step
from xlconfine.quantity import Quantity
from xlconfine.section.together import alone

HAND_FIGURES = 3
LOOP_GAIN = 1 / (1 - 0.382)  # a pass of the Ec iteration hands on at most 0.382 of an error


def half_unit(value: float, figures: int) -> float:
    """The most that rounding to so many significant figures can have changed a value."""
    return 0.5 * 10.0 ** (math.floor(math.log10(abs(value))) + 1 - figures) if value else 0.0


class _Replay(Recording):
    def __init__(self, slips: tuple[KnownError, ...], forced: Mapping[str, float]) -> None:
        super().__init__()
        self.slips, self.forced = slips, forced
        self.values: dict[str, float] = {}

    def step(
        self,
        symbol: str,
        equation: str,
        value: Any,
        quantity: Quantity,
        source: str | Provision,
        dimensional: bool = False,
    ) -> Any:
        for slip in self.slips:
            if symbol in slip.steps:
                value = slip.steps[symbol](value, self.values)
        value = self.values[symbol] = np.float64(self.forced.get(symbol, value))
        return super().step(symbol, equation, value, quantity, source, dimensional)


@dataclass(frozen=True, eq=False)
class Scenario:
    """One way that the calculation may have gone. Forced values take the place of steps or inputs."""

    column: Column
    load: LoadCase
    model: Model
    rounding: Mapping[str, float] = field(default_factory=dict)  # of the values that the checker wrote down
    checks: tuple[Check, ...] | None = None  # of a guide's, the only ones to run
    check_of: Mapping[str, Check] = field(default_factory=dict)  # by the symbols that are asked about
    slips: tuple[KnownError, ...] = ()
    forced: Mapping[str, float] = field(default_factory=dict)
    forced_inputs: Mapping[str, float] = field(default_factory=dict)

    def narrowed_to(self, symbols: Iterable[str]) -> "Scenario":
        """With only the checks that work these steps, since an audit runs them hundreds of times."""
        guide, check_of, left = guide_of(self.model), dict[str, Check](), set(symbols)
        if guide is None or self.load.N is None:
            return self
        for check in guide.checks:
            steps = replace(self, checks=(check,)).steps.values()
            found = left.intersection(step.symbol for step in steps if step.equation)
            check_of |= dict.fromkeys(found, check)
            left -= found
        checks = None if left else tuple(check for check in guide.checks if check in check_of.values())
        return replace(self, checks=checks, check_of=check_of)

    @cached_property
    def _by_check(self) -> dict[Check, "Scenario"]:
        return {check: replace(self, checks=(check,), check_of={}) for check in self.check_of.values()}

    def _working(self, symbol: str) -> "Scenario":
        """The same with only the check that works this step: no other can change it."""
        return self._by_check[self.check_of[symbol]] if symbol in self.check_of else self

    def with_slip(self, slip: KnownError) -> "Scenario":
        return replace(self, slips=(*self.slips, slip))

    def with_value(self, symbol: str, value: float) -> "Scenario":
        if symbol in FIELDS and (step := self._working(symbol).steps.get(symbol)) and step.is_input:
            return replace(self, forced_inputs={**self.forced_inputs, symbol: value})
        return replace(self, forced={**self.forced, symbol: value})

    @cached_property
    def steps(self) -> dict[str, Step]:
        """Inputs, then numeric steps. A slip can make the model refuse: the steps up to there still count."""
        inputs = {name: value for slip in self.slips for name, value in slip.inputs.items()} | dict(self.forced_inputs)
        inputs = {name: value and np.float64(value) for name, value in inputs.items()}
        column = self.column.with_fields(**{name: value for name, value in inputs.items() if name not in LOAD_FIELDS})
        loads = self.load.entered | {name: float(value or 0) for name, value in inputs.items() if name in LOAD_FIELDS}
        load, replay, results = LoadCase.of(loads), _Replay(self.slips, self.forced), {}
        with suppress(*(XCError, ArithmeticError, ValueError) if self.slips or self.forced or inputs else ()):
            result = self.model.solve(column, replay)
            results = {name: Step(name, "", float(getattr(result, name)), unit, "") for name, unit in RESULTS.items()}
            if guide := guide_of(self.model):
                replay.steps.clear()  # so that the steps stand in the order of the check
                if self.checks is None:
                    work_through(column, load, self.model, replay)
                for check in self.checks or ():
                    alone(run_check(check, DesignContext(column, guide), Cases([load]), replay))
        steps = {step.symbol: step for step in input_steps(column, load, self.model, replay.steps)}
        steps |= {symbol: step for symbol, step in replay.steps.items() if step.quantity is not None}
        return steps | {name: step for name, step in results.items() if name not in steps}

    def value(self, symbol: str) -> float:
        steps = self._working(symbol).steps
        return float(steps[symbol].value) if symbol in steps else math.nan

    def _rounding_error(self, symbol: str) -> float:
        """The most that a person's rounding changes a step: nothing for an input or a round constant."""
        step, value = self.steps[symbol], self.value(symbol)
        if step.is_input or step.quantity is None or not math.isfinite(value):
            return 0.0
        size = STEP_UNITS[self.column.units][step.quantity].size
        written = value / size
        if symbol not in self.forced and math.isclose(float(f"{written:.{HAND_FIGURES}g}"), written, rel_tol=1e-12):
            return 0.0
        return max(half_unit(written, HAND_FIGURES) * size, self.rounding.get(symbol, 0.0))

    @cached_property
    def _loop_error(self) -> float:
        """In the iteration, the rounding of fl, fcc and ecc comes round again into Ec = fcc/ecc."""
        if not {"Ec0", "ecc"} <= self.steps.keys():
            return 0.0
        nudged = (self._nudged(symbol, self._rounding_error(symbol)) for symbol in ("fl", "fcc", "ecc"))
        secant = self.value("fcc") / self.value("ecc")
        return LOOP_GAIN * sum(abs(other.value("fcc") / other.value("ecc") - secant) for other in nudged)

    def _nudged(self, symbol: str, error: float) -> "Scenario":
        return self.with_value(symbol, self.value(symbol) + error)

    @cached_property
    def _drifts(self) -> dict[str, "Scenario"]:
        """For each step that would be rounded by hand, the calculation with that step off by its rounding."""
        errors = {symbol: self._rounding_error(symbol) + self._loop_error * (symbol == "Ec") for symbol in self.steps}
        return {symbol: self._nudged(symbol, error) for symbol, error in errors.items() if error > 0}

    def drift(self, symbol: str) -> float:
        """How far the rounding of the steps before it could move this one."""
        if (own := self._working(symbol)) is not self:
            return own.drift(symbol)
        right, earlier = self.value(symbol), takewhile(symbol.__ne__, self.steps)
        moves = [abs(self._drifts[name].value(symbol) - right) for name in earlier if name in self._drifts]
        return sum(move for move in [*moves, self._loop_error * (symbol == "Ec")] if math.isfinite(move))
