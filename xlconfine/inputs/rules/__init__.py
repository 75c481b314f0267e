"""Stage 5: what is doubtful in a table. A rule reads the values and changes nothing, so their order does not matter."""

from collections.abc import Callable, Iterable

from xlconfine.inputs.diagnostics import Diagnostic
from xlconfine.inputs.rules import loads, notes, sizes, unknown
from xlconfine.inputs.rules.parsed import Parsed

__all__ = ["Parsed", "apply_rules"]

Rule = Callable[[Parsed], Iterable[Diagnostic]]

_OF_ANY_TABLE: list[Rule] = [
    unknown.headings_not_understood,
    notes.units_in_notes,
    notes.units_in_a_column,
    notes.loads_in_notes,
    notes.service_loads_in_notes,
    loads.sign_of_compression,
    loads.tension_in_words,
    loads.service_loads_in_cells,
    loads.loads_too_small,
]
_OF_A_SCHEDULE: list[Rule] = [
    loads.signs_and_axes_as_read,
    loads.only_unfactored_cases,
    loads.envelope_in_a_schedule,
    sizes.height_for_depth,
    sizes.likelier_in_another_unit,
    sizes.bare_beside_other_units,
    sizes.shape_in_words,
    sizes.square_by_default,
]
_OF_LOADS: list[Rule] = [loads.missing_forces, loads.export_with_no_units]


def apply_rules(parsed: Parsed) -> list[Diagnostic]:
    diagnostics: list[Diagnostic] = []
    for rule in _OF_ANY_TABLE + (_OF_LOADS if parsed.is_of_loads else _OF_A_SCHEDULE):
        diagnostics += rule(parsed)
    return diagnostics
