"""How a building's loads were read, in a few lines that a checker can hold against the analysis."""

from collections.abc import Collection, Sequence
from typing import NamedTuple

from xlconfine.inputs.explanation import unit_words
from xlconfine.inputs.loads.table import LoadTable
from xlconfine.inputs.reading import Reading
from xlconfine.inputs.rules.loads import field_symbol, sign_words
from xlconfine.inputs.values import listed

MOST_CASES_NAMED = 8
UNITS, GREATEST_AXIAL = "Units", "Greatest axial load"


class Item(NamedTuple):
    what: str
    text: str


def how_read(schedule: Reading, table: LoadTable | None, systems: Collection[str]) -> tuple[Item, ...]:
    """`systems` are the units of the columns, which loads with no unit of their own take."""
    reading = schedule if table is None else table.reading
    program = reading.headings.program
    source = "the column's own inputs" if reading.table.is_list else "the rows of the schedule"
    if table is not None:
        source = f"an export of {program.name}" if program else "a table of loads"
        source += ", 1 row" if len(table.rows) == 1 else f", {len(table.rows):,} rows"
    items = [
        Item("Source", source),
        Item(UNITS, _units(reading, systems)),
        Item("Signs", sign_words(reading)),
        Item("Axes", _axes(reading)),
    ]
    if table is not None and "case" in reading.given:
        for what, is_checked in (("Cases checked", True), ("Cases left out", False)):
            names = (case.name for case, choice in table.choices.items() if choice.is_checked == is_checked)
            items.append(Item(what, listed(names, MOST_CASES_NAMED)))
    return tuple(item for item in items if item.text)


def _units(reading: Reading, systems: Collection[str]) -> str:
    by_unit: dict[str, list[str]] = {}
    for heading in (heading for heading in reading.forces if heading.entry.values):
        by_unit.setdefault(unit_words(heading, reading, systems), []).append(
            heading.symbol or field_symbol(heading.meaning)
        )
    return "; ".join(f"{', '.join(names)} in {unit}" for unit, names in by_unit.items())


def _axes(reading: Reading) -> str:
    planes: Sequence[tuple[str, Sequence[str]]] = (("h", ("M", "Vy")), ("b", ("My", "Vx")))
    parts = []
    for side, fields in planes:
        headings = [reading.given[name] for name in fields if name in reading.given]
        symbols = [one.symbol or field_symbol(one.meaning) for one in headings if one.entry.values]
        if symbols:
            parts.append(f"{' and '.join(symbols)} in the plane of {side}")
    return "; ".join(parts)
