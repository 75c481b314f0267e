"""A building's results as records in the user's units: one for each column, and one for each load case."""

from collections.abc import Iterator
from typing import Any

from xlconfine.building.outcome import Checked, Outcome
from xlconfine.building.quantities import AREA_UNITS
from xlconfine.checks.plies import NoWrapIsEnough
from xlconfine.checks.result import NOT_CHECKED, verdict_of
from xlconfine.errors import XCError
from xlconfine.inputs.loads.alternatives import Load
from xlconfine.inputs.units import SYSTEMS, shown
from xlconfine.quantity import FORCE, MOMENT, RATIO
from xlconfine.remarks import Remark, Status
from xlconfine.views.building import BuildingView

UTILISATION_KEYS = ("utilisation_before", "utilisation")
NUMBER_KEYS = (*UTILISATION_KEYS, "plies", "plies_needed", "frp_area")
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
_NO_CHECK = ["", None, None, NOT_CHECKED]

Record = dict[str, Any]
Table = list[list[Any]]


def column_records(view: BuildingView) -> list[Record]:
    """By `KEYS`. A value may be None, or an `XCError` in place of a number; the status is a `Status`.

    What concerns the whole building is said once, by the first column that has a verdict.
    """
    first = view.checked[0] if view.checked else view.outcomes[0]
    return [column_record(outcome, view.building.remarks if outcome is first else []) for outcome in view.outcomes]


def column_record(outcome: Outcome, others: list[Remark]) -> Record:
    values: list[Any]
    if isinstance(outcome, Checked):
        found, area = outcome.findings, outcome.frp_area
        worst, needed = found.governing, found.plies_needed
        values = [worst.case.name, worst.check, found.utilisation_before, worst.utilisation, found.plies, needed]
        values.append(needed if isinstance(needed, XCError) else area and area / AREA_UNITS[outcome.member.system].size)
    else:
        values = ["", "", *[outcome.error] * len(NUMBER_KEYS)]
    return dict(zip(KEYS, [*outcome.member.member_id, *values, outcome.verdict, outcome.status(others)], strict=True))


def plain(record: Record) -> Record:
    """For JSON and CSV: None in place of an error, and the whole status as text."""
    values = {key: None if isinstance(value, XCError) else value for key, value in record.items()}
    values |= {key: str(value) for key, value in record.items() if isinstance(value, Status)}
    return values | ({"plies_needed": NO_WRAP} if isinstance(record["plies_needed"], NoWrapIsEnough) else {})


def case_records(outcome: Checked) -> Iterator[Record]:
    """By `CASE_KEYS`, with the forces in our own signs and axes."""
    found = outcome.findings
    results = found.case_checks, found.case_utilisations_before.tolist(), found.case_utilisations.tolist()
    for load, check, before, after in zip(outcome.member.loads, *results, strict=True):
        forces = ((getattr(load.case, name), quantity) for name, quantity in DEMANDS.items())
        numbers = [value and shown(value, quantity, outcome.member.system) for value, quantity in forces]
        result = [check, before if before >= 0 else None, after, verdict_of(after)]
        values = [load.case.name, place_of(load), load.line, *numbers, *(result if after >= 0 else _NO_CHECK)]
        yield dict(zip(CASE_KEYS, [*outcome.member.member_id, *values], strict=True))


def place_of(load: Load) -> str:
    """Where along the column a load acts, and whether it is a corner of an envelope."""
    return ", ".join(filter(None, [load.place, "envelope" if load.is_envelope else ""]))


def assumption_records(view: BuildingView) -> Iterator[Record]:
    """By `ASSUMPTION_KEYS`, for each critical assumption of each column."""
    for outcome in view.outcomes:
        for assumption, utilisation in outcome.critical:
            values = [assumption.assumed, assumption.alternative, utilisation, assumption.field]
            yield dict(zip(ASSUMPTION_KEYS, [*outcome.member.member_id, *values], strict=True))


def heading(key: str, view: BuildingView) -> str:
    """A key in words, with its unit."""
    words = "FRP area" if key == "frp_area" else key.replace("_", " ")
    if key != "frp_area" and key not in FORCES:
        return words
    systems = view.systems or ["SI"]
    units = [(SYSTEMS[system][FORCES[key]] if key in FORCES else AREA_UNITS[system]).label for system in systems]
    return f"{words} [{units[0]}]" if len(units) == 1 else f"{words} [{units[0]}, or {units[1]} in US rows]"
