"""Loads with no unit. They are taken in kN, or in kip on a US column, unless a unit near them makes that unlikely."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from xlconfine.checks.assumptions import Assumption, LoadChange
from xlconfine.errors import XCError
from xlconfine.inputs.block import Block
from xlconfine.inputs.diagnostics import Diagnostic, Topic, assumed, question
from xlconfine.inputs.loads.alternatives import Load
from xlconfine.inputs.loads.table import LoadTable
from xlconfine.inputs.rules.notes import GIVE_LOAD_UNITS
from xlconfine.inputs.units import SYSTEMS, TONNE, Unit
from xlconfine.inputs.values import quoted
from xlconfine.member.column import Column
from xlconfine.member.load_case import LoadCase
from xlconfine.quantity import FORCE, STRESS

KN, KIP = SYSTEMS["SI"][FORCE], SYSTEMS["US"][FORCE]
# Tonnes that are read as kN give about a tenth of the true ratio. So where one load reaches this, they are not tonnes.
TOO_HEAVY_FOR_TONNES = 0.25
_MOST_PLAUSIBLE = 2.5  # of the concrete's squash load
_SERVICE_LOADS = ("N_dead", "N_live")


class BareFields(NamedTuple):
    """The fields that have no unit: in a column's own cases, which come first, and in those from a table."""

    own_cases: int
    of_own_cases: frozenset[str]
    of_the_rest: frozenset[str]

    @classmethod
    def of(cls, own_cases: int, of_own_cases: Collection[str], of_the_rest: Collection[str]) -> "BareFields":
        """Two that mean the same are made equal."""
        own, rest = frozenset(of_own_cases), frozenset(of_the_rest)
        return cls(own_cases, own, rest) if own_cases and own != rest else cls(0, frozenset(), rest)

    def of_case(self, place: int) -> frozenset[str]:
        return self.of_own_cases if place < self.own_cases else self.of_the_rest


@dataclass(frozen=True)
class InAnotherUnit:
    """Reads the loads that have no unit in one that is `factor` times the size."""

    factor: float
    bare: BareFields

    def __call__(self, column: Column, cases: Sequence[LoadCase]) -> tuple[Column, Sequence[LoadCase]]:
        return column, [case.scaled(self.factor, self.bare.of_case(place)) for place, case in enumerate(cases)]


def on_own_bare_loads(
    block: Block, rows: Sequence[int], column: Column, own_cases: int, table: LoadTable | None = None
) -> Iterator[Diagnostic]:
    """What is asked or assumed of the loads in a column's own rows, which are its first `own_cases` cases."""
    reading = block.reading
    bare = [
        name
        for name in (heading.meaning for heading in reading.bare_forces)
        if any(reading.numbers.at(name, row) and not reading.unit_at(name, row) for row in rows)
    ]
    if not bare or "units" in column.given:
        return
    if table is None:
        fields = BareFields.of(own_cases, bare, bare)
    else:  # the table's cases take the column's dead and live loads, unless they have their own
        inherited = [name for name in bare if name in _SERVICE_LOADS and name not in table.reading.given]
        fields = BareFields.of(own_cases, bare, inherited)
    axial = [reading.numbers.at("N", row) or 0.0 for row in rows if "N" in bare]
    heading, neighbour = reading.given[bare[0]].entry.heading, _unit_nearby(block, rows, bare)
    if neighbour or not reading.states_unit_of_loads:
        whose = "the schedule's loads" if table else "the loads"
        yield _in_doubt(whose, heading, neighbour, max(axial, default=0), column, fields)


def on_bare_loads_of_table(
    table: LoadTable, block: Block, rows: Sequence[int], column: Column, loads: Sequence[Load], own_cases: int
) -> Iterator[Diagnostic]:
    """What is asked or assumed of a table's `loads`, which come after the column's `own_cases`."""
    reading = table.reading
    if not reading.bare_forces or reading.headings.settings.units:
        return
    heading, bare = reading.bare_forces[0].entry.heading, [heading.meaning for heading in reading.bare_forces]
    usual = SYSTEMS[column.units]
    for other in (one for one in reading.forces if one not in reading.bare_forces):
        if other.unit and other.unit is not usual.get(other.unit.quantity, other.unit):
            text = f"{quoted(other.entry.heading)} is in {other.unit.label}, and {quoted(heading)} has no unit"
            yield question(Topic.NO_UNIT, text, GIVE_LOAD_UNITS)
            return
    neighbour = None if "units" in column.given else _unit_nearby(block, rows, ())
    if column.units == "SI" and (neighbour or not reading.states_unit_of_loads):
        axial = max(load.case.N or 0.0 for load in loads) if "N" in bare else 0.0
        yield _in_doubt("the loads", heading, neighbour, axial, column, BareFields.of(own_cases, (), bare))


def _unit_nearby(block: Block, rows: Sequence[int], but: Collection[str]) -> tuple[str, Unit] | None:
    """A unit of the column's that does not go with kN, in words; and the unit of force that it does go with."""
    reading = block.reading
    names = [*(heading.meaning for heading in reading.forces), "b", "h", "D", "fco", "fck", "fy"]
    for name, unit in ((name, reading.unit_at(name, row)) for name in names if name not in but for row in rows):
        if unit is None:
            continue
        words = f"{name} is in {'inches' if unit.label == 'in' else unit.label}"
        if unit.is_us and unit.quantity is not STRESS:
            return words, KIP
        if unit.label.startswith(("kgf/", "tf/", TONNE.label)):
            return words, TONNE
        if unit.label.startswith("MN"):
            return words, Unit("MN", FORCE, 1e6)
    return None


def _in_doubt(
    whose: str, heading: str, neighbour: tuple[str, Unit] | None, axial: float, column: Column, fields: BareFields
) -> Diagnostic:
    """A question if the loads would suit a neighbour's unit, or else an assumption. `axial` is the greatest N."""
    words, unit = neighbour or ("", TONNE)
    factor = unit.size / KN.size
    if neighbour and factor * axial <= _MOST_PLAUSIBLE * _squash_load(column):
        return question(Topic.NO_UNIT, f"{words}, but {quoted(heading)} has no unit", GIVE_LOAD_UNITS)
    assumption = Assumption(
        f"{whose} have no unit, and are taken in kN" + (f" though {words}" if words else ""),
        "in tonnes" if unit is TONNE else f"in {unit.label}",
        "load_units",
        "Give load_units, as kN,m or tonf,m",
        InAnotherUnit(factor, fields),
        None if neighbour else TOO_HEAVY_FOR_TONNES,
        LoadChange.CONVERTS_UNITS,
    )
    return assumed(Topic.NO_UNIT, assumption)


def _squash_load(column: Column) -> float:
    """The gross area times the concrete's strength, in N; infinite where either is not given."""
    try:
        return column.outline.area * (column.concrete.fco or column.concrete.fck or float("inf"))
    except XCError:  # the check says what the column lacks
        return float("inf")
