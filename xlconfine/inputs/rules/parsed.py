"""What the first four stages make of a table, which is all that a rule may look at."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from itertools import filterfalse

from xlconfine.inputs.data import load
from xlconfine.inputs.fields import FIELDS
from xlconfine.inputs.headings import Heading, Headings
from xlconfine.inputs.numbers import Numbers
from xlconfine.inputs.table import Holds, Table
from xlconfine.inputs.table.notes import stated_units
from xlconfine.inputs.units import PLAIN, Unit, find_unit, is_load_unit
from xlconfine.inputs.values import are_zeros, unit_of
from xlconfine.quantity import FORCE, MOMENT

_FORCES_AND_MOMENTS = frozenset(name for name in FIELDS if FIELDS[name].quantity in (FORCE, MOMENT))


@dataclass(eq=False)
class Parsed:
    table: Table
    headings: Headings
    numbers: Numbers
    given: dict[str, Heading] = field(init=False)  # by meaning
    unknown: dict[int, Heading] = field(init=False)  # by place. One with nothing under it tells nothing

    def __post_init__(self) -> None:
        self.given = self.headings.given
        self.unknown = {at: one for at, one in enumerate(self.headings.each) if one.is_unknown and one.entry.values}

    def __len__(self) -> int:
        return len(self.table)

    @property
    def is_of_loads(self) -> bool:
        return self.table.holds is Holds.LOADS

    def texts_of_notes(self) -> Iterator[list[str]]:
        """The texts of each note, but for those that are marked as remarks."""
        for note in self.table.notes:
            texts = [cell for cell in note if isinstance(cell, str) and not cell.lstrip().startswith("#")]
            yield [text for text in texts if text not in load("harmless")["notes"]]

    @cached_property
    def units_in_notes(self) -> list[tuple[str, list[Unit]]]:
        found = []
        for words in self.texts_of_notes():
            text = " ".join(words).strip()
            parts = text[:500], *filter(find_unit, words)
            found.append((text, [unit for part in parts for unit in stated_units(part)]))
        return found

    def unit_at(self, name: str, row: int) -> Unit | None:
        """The unit that is stated for a value: in its notation, its cell or its heading."""
        if (name, row) in self.numbers.from_notation or name not in self.given:
            return self.numbers.from_notation.get((name, row))
        heading = self.given[name]
        unit = unit_of(heading.entry.cells[row]) or heading.unit
        return None if unit is PLAIN else unit

    @cached_property
    def forces(self) -> list[Heading]:
        """The headings of forces and moments."""
        return [heading for name, heading in self.given.items() if name in _FORCES_AND_MOMENTS]

    @cached_property
    def bare_forces(self) -> list[Heading]:
        """The headings of forces that have a number other than zero with no unit."""
        return [one for one in self.forces if is_bare(one) and not are_zeros(filterfalse(unit_of, one.entry.numbers))]

    @cached_property
    def states_unit_of_loads(self) -> bool:
        """Whether it does so anywhere: for the table, in a heading, in a cell or in a note."""
        units = [heading.unit for heading in self.forces] + [unit for _, units in self.units_in_notes for unit in units]
        if self.headings.settings.units or any(map(is_load_unit, units)):
            return True
        return any(unit_of(cell) for heading in self.forces for cell in heading.entry.values if type(cell) is not float)


def is_bare(heading: Heading) -> bool:
    return heading.unit in (None, PLAIN)
