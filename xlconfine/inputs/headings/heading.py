"""What one heading has been read as."""

from collections.abc import Iterable
from typing import Any, NamedTuple

from xlconfine.errors import XCError
from xlconfine.inputs.fields import FIELDS
from xlconfine.inputs.labels import Label
from xlconfine.inputs.table import Entry
from xlconfine.inputs.units import PLAIN, SYSTEMS, Unit, find_unit, unit_for
from xlconfine.inputs.values import as_typed
from xlconfine.member.field import Field


class Heading(NamedTuple):
    """One heading, as it is read. With no `meaning` and no reason to be `left_out`, it is unknown."""

    entry: Entry
    text: str  # the table's own, or what the user or a program's profile calls it
    meaning: str = ""  # a field, a role or a notation
    unit: Unit | None = None
    symbol: str = ""  # of a force, in the table's own axes
    stray_unit: str = ""  # what is given as its unit, and is none or a second one
    is_unit_doubtful: bool = False  # 'Axial load (N)'
    is_unit_from_settings: bool = False
    is_stated: bool = False  # by the user or a profile, so that nothing about it is guessed
    left_out: str = ""  # why
    joined: str = ""  # another heading, whose cells fill the gaps in its own

    @property
    def field(self) -> Field | None:
        return FIELDS.get(self.meaning)

    @property
    def is_unknown(self) -> bool:
        return not (self.meaning or self.left_out)

    @classmethod
    def of_label(cls, entry: Entry, text: str, label: Label) -> "Heading":
        """The heading whose own `text` is that label."""
        if entry.units or label.is_unit_doubtful:
            return cls(entry, text).read_as(label)
        return cls(entry, text, label.field.name, label.unit, stray_unit=label.stray_unit)

    def read_as(self, label: Label) -> "Heading":
        """The heading as that field, with the unit in its text or in a cell of its own. A dash outranks no unit."""
        unit, stray = label.unit, label.stray_unit
        in_cells = self.entry.units if label.field.quantity else ()
        for text in in_cells:
            own = unit_for(label.field.name, find_unit(text))
            if own is None or (own is not PLAIN and unit not in (None, PLAIN, own)):
                stray = text
            elif own is not PLAIN or unit is None:
                unit = own
        is_doubtful = label.is_unit_doubtful and unit in (None, PLAIN)
        return self._replace(meaning=label.field.name, unit=unit, stray_unit=stray, is_unit_doubtful=is_doubtful)

    def as_unknown(self, text: str | None = None) -> "Heading":
        """The heading made unknown again, since it is not the field that it seemed to be."""
        return Heading(self.entry, text or self.text)

    def sizes(self, system: str = "SI") -> list[float]:
        """Its numbers in N and mm, with no check of their bounds."""
        assert self.field is not None
        return list(typed_sizes(self.field, self.entry.numbers, self.unit, system))


def typed_sizes(field: Field, cells: Iterable[Any], unit: Unit | None, system: str) -> Iterable[float]:
    assert field.quantity is not None
    for cell in cells:
        try:
            number, own = as_typed(field, cell, unit or SYSTEMS[system][field.quantity], None)
        except XCError:
            continue
        yield number * own.size


def by_meaning(headings: Iterable[Heading]) -> dict[str, Heading]:
    return {heading.meaning: heading for heading in headings if heading.meaning}
