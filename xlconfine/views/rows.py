"""The tables that have a row for each row of a block: those of XC_RESULT and XC_RETROFIT."""

from collections.abc import Sequence
from typing import Any

from xlconfine.building.confined_rows import ConfinedRows
from xlconfine.building.rows import CheckedRow
from xlconfine.checks.plies import NoWrapIsEnough
from xlconfine.checks.result import ERROR
from xlconfine.errors import XCError
from xlconfine.inputs.block import Block
from xlconfine.inputs.units import heading, shown
from xlconfine.models.result import RESULTS, Model
from xlconfine.quantity import FORCE, MOMENT, Quantity
from xlconfine.remarks import Status
from xlconfine.views.records import NO_WRAP, Table

RESISTANCES = {"NRd before": FORCE, "NRd after": FORCE, "MRd before": MOMENT, "MRd after": MOMENT}


def schedule_heading(block: Block, name: str, quantity: Quantity) -> str:
    """A heading for rows that may differ in their units."""
    systems = {system for row, system in enumerate(block.systems) if row not in block.blank and row not in block.errors}
    si, us = heading(name, quantity, "SI"), heading("", quantity, "US")
    if len(systems) > 1 and not si.endswith(us):
        return f"{si[:-1]}, or {us[2:-1]} in US rows]"
    return heading(name, quantity, systems.pop() if systems else block.systems[0])


def result_table(confined: ConfinedRows) -> Table:
    block = confined.block
    header = ["name", "model", *(schedule_heading(block, *entry) for entry in RESULTS.items()), "status"]
    columns = (block.names, confined.models, *map(confined.cells, RESULTS), confined.statuses(describe=True))
    rows = list(map(list, zip(*columns, strict=True)))
    for row in block.blank:
        rows[row] = [""] * len(header)
    return [header, *rows]


def retrofit_table(block: Block, named: Model | None, checked: Sequence[CheckedRow | XCError | None]) -> Table:
    resistances = [schedule_heading(block, *entry) for entry in RESISTANCES.items()]
    header = ["name", "code", "plies", *resistances, "utilisation before", "utilisation", "plies needed"]
    table: Table = [[*header, "verdict", "status"]]
    for name, row in zip(block.names, checked, strict=True):
        if row is None:
            table.append([""] * len(table[0]))
        elif isinstance(row, XCError):
            table.append([name, named.name if named else "", *[row] * (len(header) - 2), ERROR, Status.of_error(row)])
        else:
            table.append([name, *_retrofit_cells(row)])
    return table


def _retrofit_cells(row: CheckedRow) -> list[Any]:
    findings, needed = row.findings, row.findings.plies_needed
    resistances = zip(row.resistances, RESISTANCES.values(), strict=True)
    return [
        row.guide.name,
        findings.plies,
        *("" if value is None else shown(value, quantity, row.system) for value, quantity in resistances),
        findings.utilisation_before,
        findings.governing.utilisation,
        needed if isinstance(needed, int) else NO_WRAP if isinstance(needed, NoWrapIsEnough) else "",
        findings.governing.verdict,
        findings.status(row.read),
    ]
