"""What is found for one column. It holds no surface, so that those of a whole building take little memory."""

from collections.abc import Iterable
from dataclasses import dataclass

from xlconfine.building.confined import ignored_note
from xlconfine.checks.assumptions import Critical, with_critical
from xlconfine.checks.design import Design
from xlconfine.checks.plies import NoWrapIsEnough
from xlconfine.checks.result import CheckResult
from xlconfine.errors import XCError
from xlconfine.quantity import Array
from xlconfine.remarks import Code, Remark, Severity, Status, note, scope, warning


@dataclass(frozen=True, eq=False)
class Findings:
    """A `Design` reduced to what is shown. The verdict is for the plies given."""

    plies: int
    governing: CheckResult
    utilisation_before: float  # of the worst case and check with no wrap, which may be others
    plies_needed: int | XCError  # `NoWrapIsEnough`, or another error where the wrap is not described
    critical: list[Critical]
    on_the_plies: list[Remark]  # what would help, which comes first among the warnings
    on_the_checks: list[Remark]
    # For each case: its worst check, and its utilisations, which are negative where it calls for no check.
    case_checks: list[str]
    case_utilisations_before: Array
    case_utilisations: Array

    @classmethod
    def of(cls, design: Design) -> "Findings":
        before, after, needed = design.before, design.after, design.plies_needed
        on_the_plies = design.on_the_plies
        if isinstance(needed, XCError):
            code = Code.NO_WRAP_IS_ENOUGH if isinstance(needed, NoWrapIsEnough) else Code.INPUT
            on_the_plies = [warning(str(needed), code)]
        return cls(
            design.context.plies,
            after.governing,
            before.governing.utilisation,
            needed,
            design.critical,
            on_the_plies,
            _on_the_checks(design),
            [after.rows[row].check for row in after.governing_rows.tolist()],
            before.case_utilisations,
            after.case_utilisations,
        )

    @property
    def is_beyond_any_wrap(self) -> bool:
        return isinstance(self.plies_needed, NoWrapIsEnough)

    def status(self, read: Iterable[Remark]) -> Status:
        """`read` are the remarks from reading the column's inputs."""
        remarks = [*with_critical(self.critical, [*self.on_the_plies, *read]), *self.on_the_checks]
        return Status(remarks, "OK" if self.governing.passes else "")


def _on_the_checks(design: Design) -> list[Remark]:
    after, column, guide, needed = design.after, design.context.column, design.context.guide, design.plies_needed
    remarks = []
    if column.is_wrapped and "plies" not in column.given:
        remarks.append(note("plies is empty, so 1 is taken", Code.INPUT))
    given = {*column.given, *(name for alike in design.cases.groups for name in alike.entered)} - {"torsion"}
    remarks += [
        *ignored_note(given, guide.model, guide.reads, after.ignored),
        *after.warnings,
        scope(guide.model.basis),
    ]
    if not (isinstance(needed, NoWrapIsEnough) and needed.check == after.governing.check):  # or that has named it
        remarks.append(scope(f"{after.governing.check} governs", Code.GOVERNS))
    limits = (remark for remark in after.remarks_on_the_column if remark.severity is Severity.SCOPE)
    return [*remarks, after.scope, *limits, *after.remarks_on(after.governing)]
