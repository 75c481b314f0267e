"""What every model is, and what it returns."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from typing import Generic, NamedTuple, cast

from xlconfine.member.column import Column
from xlconfine.member.load_case import LoadCase
from xlconfine.models.glossary import Term
from xlconfine.models.known_error import KnownError
from xlconfine.models.working import Step, Working
from xlconfine.quantity import STRAIN, STRESS, Array, Flag, Number, Real

MEAN_VALUES = "mean values"
RESULTS = {"fl": STRESS, "fcc": STRESS, "ecc": STRAIN, "fcu": STRESS, "ecu": STRAIN}


class Trace(NamedTuple):
    stress: Array
    pressure: Array | None = None
    hoop_strain: Array | None = None


@dataclass(frozen=True, eq=False)
class Confinement(Generic[Number]):
    fl: Number  # effective lateral pressure at the end of the curve
    fcc: Number  # the highest stress on the curve
    ecc: Number
    fcu: Number  # the stress at the end of the curve
    ecu: Number
    trace: Callable[[Array], Trace]  # for one column, at axial strains from 0 to ecu
    ends: str = "rupture of the wrap"
    core_only: bool = False  # the curve stands for the concrete inside the ties, not for the cover
    # The least and greatest lateral pressure at points (x, y) from the centre; NaN outside the concrete.
    field: Callable[[Array, Array], tuple[Array, Array]] | None = None
    ends_so: Flag = True  # of many rows, those that `ends` is true of; the wrap of the others ruptures

    def stress(self, strain: Array) -> Array:
        return self.trace(strain).stress


@dataclass(frozen=True, eq=False)
class Model:
    name: str
    summary: str
    solve: Callable[[Column, Working], Confinement[Real]]
    uses: frozenset[str]  # the fields that can change its result
    solve_rows: Callable[[Column[Real], Working], Confinement[Real]] | None = None  # for many rows at once
    basis: str = MEAN_VALUES
    cover: Callable[[Column], Confinement] | None = None  # the concrete outside its ties, if not `unconfined`
    spalling_span: float = 0.002  # of strain, over which crushed cover falls to nothing: Mander's, 0.004 to 0.006
    terms: Mapping[str, Term] = field(default_factory=dict)  # its own symbols
    known_errors: Callable[[Column, LoadCase, Mapping[str, Step]], Iterable[KnownError]] = (
        lambda *_: ()
    )  # its own, for an audit

    @property
    def vectorised(self) -> bool:
        return self.solve_rows is not None

    def confine(self, column: Column, working: Working) -> Confinement:
        """One column gives plain numbers."""
        return cast(Confinement, self.solve(column, working))
