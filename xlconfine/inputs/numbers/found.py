"""The values of a table, by field and row."""

from dataclasses import dataclass, field
from typing import Any

from xlconfine.inputs.diagnostics import Diagnostic
from xlconfine.inputs.units import Unit


@dataclass(eq=False)
class Numbers:
    mark: str | None  # the decimal mark of numbers that are text
    values: dict[str, list[Any]] = field(default_factory=dict)  # in N and mm; None where a cell is empty or unreadable
    names: dict[str, list[str]] = field(default_factory=dict)  # by role
    systems: list[str] = field(default_factory=list)
    signs: list[str | None] = field(default_factory=list)  # that of compression as typed; None where it is not stated
    from_notation: dict[tuple[str, int], Unit | None] = field(default_factory=dict)  # by field and row, with its unit
    diagnostics: list[Diagnostic] = field(default_factory=list)

    def at(self, name: str, row: int) -> Any:
        return self.values[name][row] if name in self.values else None

    def of_row(self, row: int) -> dict[str, Any]:
        return {name: value for name, values in self.values.items() if (value := values[row]) is not None}
