"""The results of a check: under many load cases as arrays, and under one as plain numbers. In N and mm."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Any, Generic, NamedTuple, TypeVar

import numpy as np

from xlconfine.member.load_case import LoadCase
from xlconfine.models.working import Provision, Words, Working
from xlconfine.quantity import RATIO, Array, Flag, Indices, Mask, Quantity, Real
from xlconfine.remarks import Remark

PASS, FAIL, ERROR, NOT_CHECKED = "PASS", "FAIL", "ERROR", "not checked"
ROUNDING = 1e-9  # of a utilisation: a load that is typed in at the resistance passes
RATIO_DECIMALS, MOST_RATIO_DECIMALS = 3, 9
NO_LIMIT = np.nan  # in place of a resistance, as for the slenderness of a short column

T = TypeVar("T")


def is_met(utilisation: Real) -> Any:
    """A bool for one utilisation, and a mask for many."""
    return utilisation <= 1 + ROUNDING


def verdict_of(utilisation: float) -> str:
    return PASS if is_met(utilisation) else FAIL


def in_decimals(utilisation: float, usual: int = RATIO_DECIMALS) -> str:
    """A utilisation as text. One that fails takes as many decimals as it needs not to read as 1."""
    enough = (n for n in range(usual, MOST_RATIO_DECIMALS) if is_met(utilisation) or round(utilisation, n) > 1)
    return f"{utilisation:.{next(enough, MOST_RATIO_DECIMALS)}f}"


def ratio(demand: Real, resistance: Real) -> Real:
    """The utilisation of a demand that is not negative. It is finite, since a cell cannot hold infinity."""
    return demand / np.maximum(resistance, demand * 1e-6 + 1e-300)


class Omission(NamedTuple):
    """A check that did not run, or not for every case."""

    check: str
    reason: str


@dataclass(frozen=True, eq=False)
class ByCase(Generic[T]):
    """Something that differs from case to case: the first of the options whose condition holds."""

    options: Sequence[tuple[Flag, T]]
    otherwise: T

    def of_case(self, index: int) -> T:
        return next((option for condition, option in self.options if _entry(condition, index)), self.otherwise)


class CheckResult(NamedTuple):
    """One check under one load case."""

    check: str
    clause: Provision
    case: LoadCase
    number: int  # of the case among the column's, from 0
    demand: float
    resistance: float | None  # None where the check sets no limit
    quantity: Quantity
    utilisation: float
    remarks: tuple[Remark, ...]
    load: tuple[float, float, float] | None  # in bending: N, Mx and My at the critical section

    @property
    def passes(self) -> bool:
        return is_met(self.utilisation)

    @property
    def verdict(self) -> str:
        return verdict_of(self.utilisation)


@dataclass(eq=False)
class CheckResults:
    """One check under some of a column's cases. A `Real` or a `Flag` is one for them all, or has an entry for each."""

    check: str
    clause: Provision | ByCase[Provision]
    cases: Indices  # their numbers among the column's
    demand: Real
    resistance: Real
    quantity: Quantity | ByCase[Quantity]
    utilisation: Real
    remarks: list[tuple[Flag, Remark]] = field(default_factory=list)  # each with the cases of which it is true
    load: Array | None = None  # in bending: the rows N, Mx and My at the critical section
    rank: int = 0  # a check lists its results by this, and then by case

    @classmethod
    def of(
        cls,
        check: str,
        clause: Provision | ByCase[Provision],
        cases: Indices,
        demand: Real,
        resistance: Real,
        quantity: Quantity,
    ) -> "CheckResults":
        """For a demand that is not negative. Any demand at all fails a resistance of nothing."""
        return cls(check, clause, cases, demand, resistance, quantity, ratio(demand, resistance))

    @property
    def passes(self) -> Flag:
        return is_met(self.utilisation)

    def with_steps(
        self, working: Working, symbol: str, equation: str, limit: str = "", cites_clause: bool = False
    ) -> "CheckResults":
        """Itself, with its utilisation and the limit on it shown as steps. `limit` renames that limit."""
        clause = self.clause_of(0)
        if not _entry(self.resistance, 0) > 0:
            equation = Words("taken: as a failure, since there is no resistance")
        self.utilisation = working.step(
            symbol, equation, self.utilisation, RATIO, clause if cites_clause else self.check
        )
        working.conclude(self.check, limit or self.check, symbol, self.passes, clause)
        return self

    def clause_of(self, index: int) -> Provision:
        return _entry(self.clause, index)

    def of_case(self, index: int, case: LoadCase) -> CheckResult:
        """`index` counts among its own `cases`."""
        resistance = float(_entry(self.resistance, index))
        return CheckResult(
            self.check,
            self.clause_of(index),
            case,
            int(self.cases[index]),
            float(_entry(self.demand, index)),
            None if np.isnan(resistance) else resistance,
            _entry(self.quantity, index),
            float(_entry(self.utilisation, index)),
            tuple(remark for condition, remark in self.remarks if _entry(condition, index)),
            None if self.load is None else tuple(self.load[:, index].tolist()),
        )

    def where(self, is_kept: Flag) -> list["CheckResults"]:
        """Itself under those of its cases, or nothing if there are none."""
        if np.all(is_kept) or not np.any(is_kept):
            return [self] if np.any(is_kept) else []
        return [replace(self, **{name: _part(value, np.asarray(is_kept)) for name, value in vars(self).items()})]


def _entry(value: Any, index: int) -> Any:
    if isinstance(value, ByCase):
        return value.of_case(index)
    return value[index] if isinstance(value, np.ndarray) and value.ndim else value


def _part(value: Any, is_kept: Mask) -> Any:
    if isinstance(value, ByCase):
        return ByCase(_part(list(value.options), is_kept), value.otherwise)
    if isinstance(value, list):
        return [(_part(condition, is_kept), what) for condition, what in value]
    return value[..., is_kept] if isinstance(value, np.ndarray) and value.ndim else value


Outcome = CheckResults | Omission
