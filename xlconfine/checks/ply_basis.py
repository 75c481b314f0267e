"""A data sheet gives one thickness and modulus for the dry fibre and another for the laminate, and they get mixed."""

from collections.abc import Sequence
from dataclasses import dataclass

from xlconfine.checks.assumptions import Assumption
from xlconfine.member.column import Column
from xlconfine.member.load_case import LoadCase
from xlconfine.quantity import INCH

THINNEST_LAMINATE = 0.9  # mm
STIFFEST_LAMINATE = 200e3  # MPa: a wet lay-up has less than half of this, and carbon fibre more
FIBRE_SHARE = 1 / 3  # of a laminate's thickness
STIFFEST_PLY = 600e3  # tf Ef in N/mm; a 1.4 mm carbon plate has half of this


@dataclass(frozen=True)
class _Thinner:
    share: float  # of tf

    def __call__(self, column: Column, cases: Sequence[LoadCase]) -> tuple[Column, Sequence[LoadCase]]:
        return column.with_fields(tf=self.share * column.wrap.ply_thickness), cases


_ONE_BASIS = Assumption(
    "tf is like a laminate's and Ef like a dry fibre's, and both are taken as given",
    "with a third of that stiffness",
    "ply_basis",
    "Take both from one table of the data sheet, and give ply_basis",
    _Thinner(FIBRE_SHARE),
)
_NO_SLIP_OF_UNIT = Assumption(
    "tf and Ef make a ply stiffer than any product, and are taken as given",
    "if millimetres were typed as inches",
    "ply_basis",
    "Check their units, and give ply_basis",
    _Thinner(1 / INCH),
)


def assumptions_on_plies(column: Column) -> list[Assumption]:
    wrap = column.wrap
    if wrap.tf is None or wrap.Ef is None or not wrap.plies or not column.given.isdisjoint(("ply_basis", "jacket_fy")):
        return []
    if wrap.tf * wrap.Ef > STIFFEST_PLY:
        return [_NO_SLIP_OF_UNIT]
    return [_ONE_BASIS] if wrap.tf >= THINNEST_LAMINATE and wrap.Ef > STIFFEST_LAMINATE else []
