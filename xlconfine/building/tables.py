"""A building's results as records in the user's units: one for each column, and one for each load case."""

from collections.abc import Iterator
from typing import Any

from xlconfine.building.design import Building
from xlconfine.building.outcome import Checked, Outcome
from xlconfine.building.quantities import AREA_UNITS
from xlconfine.checks.plies import NoWrapIsEnough
from xlconfine.errors import XCError
from xlconfine.inputs.units import SYSTEMS, shown
from xlconfine.quantity import FORCE, MOMENT, RATIO
from xlconfine.remarks import Remark, Status

NUMBER_KEYS = ("utilisation_before", "utilisation", "plies", "plies_needed", "frp_area")
KEYS = ("name", "storey", "case", "check", *NUMBER_KEYS, "verdict", "status")
FORCES = {"N": FORCE, "Mx": MOMENT, "My": MOMENT, "Vx": FORCE, "Vy": FORCE, "torsion": MOMENT}
DEMANDS = FORCES | {"rotation": RATIO, "rotation_y": RATIO}
CASE_KEYS = (
    "name",
    "storey",
    "case",
    "place",
    "row",
    *DEMANDS,
    "check",
    "utilisation_before",
    "utilisation",
    "verdict",
)
ASSUMPTION_KEYS = ("name", "storey", "assumption", "alternative", "utilisation", "field")
NO_WRAP = "none"  # for plies needed, in a file, which cannot hold an error

Record = dict[str, Any]


def column_records(building: Building) -> list[Record]:
    """By `KEYS`. A value may be None, or an `XCError` in place of a number; the status is a `Status`.

    What concerns the whole building is said once, by the first column that has a verdict.
    """
    first = next((one for one in building.outcomes if isinstance(one, Checked)), building.outcomes[0])
    return [column_record(outcome, building.remarks if outcome is first else []) for outcome in building.outcomes]


def column_record(outcome: Outcome, others: list[Remark]) -> Record:
    values: list[Any]
    if isinstance(outcome, Checked):
        needed, area, worst = outcome.plies_needed, outcome.frp_area, outcome.governing
        values = [
            worst.load.case.name,
            worst.check,
            outcome.utilisation_before,
            worst.utilisation,
            outcome.plies,
            needed,
        ]
        values.append(needed if isinstance(needed, XCError) else area and area / AREA_UNITS[outcome.member.system].size)
    else:
        values = ["", "", *[outcome.error] * len(NUMBER_KEYS)]
    return dict(zip(KEYS, [*outcome.member.owner, *values, outcome.verdict, outcome.status(others)], strict=True))


def plain(record: Record) -> Record:
    """For JSON and CSV: None in place of an error, and the whole status as text."""
    values = {key: None if isinstance(value, XCError) else value for key, value in record.items()}
    values |= {key: str(value) for key, value in record.items() if isinstance(value, Status)}
    return values | ({"plies_needed": NO_WRAP} if isinstance(record["plies_needed"], NoWrapIsEnough) else {})


def case_records(outcome: Checked) -> Iterator[Record]:
    """By `CASE_KEYS`, with the forces in our own signs and axes."""
    for load, *found in outcome.cases:
        forces = ((getattr(load.case, name), quantity) for name, quantity in DEMANDS.items())
        numbers = [value and shown(value, quantity, outcome.member.system) for value, quantity in forces]
        place = ", ".join(filter(None, [load.place, "envelope" * load.is_envelope]))
        yield dict(
            zip(CASE_KEYS, [*outcome.member.owner, load.case.name, place, load.line, *numbers, *found], strict=True)
        )


def assumption_records(building: Building) -> Iterator[Record]:
    """By `ASSUMPTION_KEYS`, for each critical assumption of each column."""
    for outcome in building.outcomes:
        for assumption, utilisation in outcome.critical:
            values = [assumption.assumed, assumption.alternative, utilisation, assumption.field]
            yield dict(zip(ASSUMPTION_KEYS, [*outcome.member.owner, *values], strict=True))


def heading(key: str, building: Building) -> str:
    """A key in words, with its unit."""
    words = "FRP area" if key == "frp_area" else key.replace("_", " ")
    if key != "frp_area" and key not in FORCES:
        return words
    systems = sorted({outcome.member.system for outcome in building.outcomes if outcome.member.column}) or ["SI"]
    units = [(SYSTEMS[system][FORCES[key]] if key in FORCES else AREA_UNITS[system]).label for system in systems]
    return f"{words} [{units[0]}]" if len(units) == 1 else f"{words} [{units[0]}, or {units[1]} in US rows]"
