"""The series of a column's charts, in the user's units: its diagrams with the loads marked, and what each ply does."""

from collections.abc import Iterable, Mapping, Sequence
from math import atan2, copysign, hypot, isclose
from typing import NamedTuple

from xlconfine.checks.assessment import Assessment, assess, worst
from xlconfine.checks.axial import AXIAL, CAP, TENSION
from xlconfine.checks.cases import Cases
from xlconfine.checks.context import DesignContext
from xlconfine.checks.design import Design
from xlconfine.checks.result import CheckResult
from xlconfine.errors import XCError
from xlconfine.quantity import FORCE, MOMENT, RATIO
from xlconfine.remarks import Code
from xlconfine.section.capacity import Capacity
from xlconfine.section.geometry import QUARTER_TURN, direction
from xlconfine.section.together import together, unless_refused
from xlconfine.views.formats import Point, plies_text, shown, shown_points

CONTOUR_POINTS = 33
UNWRAPPED = "without the wrap"


class LoadMark(NamedTuple):
    """A load case where it uses the section most, in N and Nmm."""

    N: float
    Mx: float
    My: float
    number: int  # of the case, from 0
    result: CheckResult | None = None  # None for a load that gets no verdict

    @property
    def is_too_slender(self) -> bool:
        """Such a load fails wherever it lies."""
        return self.result is not None and any(remark.code is Code.TOO_SLENDER for remark in self.result.remarks)


def load_marks(assessment: Assessment) -> list[LoadMark]:
    """Each case as it was checked, with any second-order or least moment. The worst comes first."""
    marks = []
    for number in range(len(assessment.cases)):
        results = assessment.results_of_case(number)
        in_bending = [result for result in results if result.load is not None]
        if on_the_section := in_bending or [result for result in results if result.check in (AXIAL, CAP, TENSION)]:
            result = worst(on_the_section)
            marks.append(LoadMark(*result.load or (result.case.axial, 0.0, 0.0), number, result))
    return sorted(marks, key=lambda mark: -mark.result.utilisation if mark.result else 0.0)


def capacities_of(design: Design) -> dict[str, Capacity]:
    """By the words that name their curves. The last is the one that counts."""
    context = design.context
    wrapped = {f"with {plies_text(context.plies)}": context.capacity} if context.plies else {}
    return {UNWRAPPED: context.unwrapped.capacity} | wrapped


def diagram_points(capacity: Capacity, moment_angle: float, count: int, system: str) -> list[Point]:
    """M and N round the closed diagram."""
    diagram = capacity.diagram(moment_angle, count)
    return shown_points(diagram.M, diagram.N, (MOMENT, FORCE), system)


class Cut(NamedTuple):
    """The plane of an N-M diagram: that of the first of some loads to have a moment."""

    Mx: float
    My: float

    @classmethod
    def through(cls, marks: Iterable[LoadMark]) -> "Cut":
        return next((cls(mark.Mx, mark.My) for mark in marks if mark.Mx or mark.My), cls(0.0, 0.0))

    @property
    def is_biaxial(self) -> bool:
        return bool(self.Mx and self.My)

    @property
    def moment_angle(self) -> float:
        return atan2(self.My, self.Mx) if self.is_biaxial else QUARTER_TURN if self.My else 0.0

    def place(self, mark: LoadMark, is_symmetric: bool, system: str) -> tuple[Point, bool]:
        """M and N of a load, and whether it bends in this plane. With symmetric bars its mirror image may."""
        sine, cosine = map(float, direction(self.moment_angle))
        Mx, My = mark.Mx, mark.My
        if is_symmetric and self.is_biaxial:
            Mx, My = copysign(Mx, cosine), copysign(My, sine)
        size, in_plane = hypot(Mx, My), Mx * cosine + My * sine
        point = shown(copysign(size, in_plane), MOMENT, system), shown(mark.N, FORCE, system)
        return point, isclose(size, abs(in_plane), rel_tol=1e-4)


def contours_at(N: float, capacities: Mapping[str, Capacity], system: str) -> dict[str, list[Point]]:
    """Mx and My round each contour. There is none where N alone is too much, or the bars have no places across b."""
    contours = {}
    for name, capacity in capacities.items():
        try:
            capacity.geometry.need_x()
            Mx, My = capacity.contour(N, CONTOUR_POINTS)
        except XCError:
            continue
        contours[name] = shown_points(Mx, My, (MOMENT, MOMENT), system)
    return contours


class WithPlies(NamedTuple):
    """The greatest utilisations with some number of plies; None where there is no check of that kind."""

    plies: int
    rotation: float | None
    forces: float | None

    @property
    def utilisation(self) -> float:
        return max(self.rotation or 0.0, self.forces or 0.0)


def by_plies(context: DesignContext, cases: Cases, counts: Sequence[int]) -> list[WithPlies]:
    rows = []
    for plies, found in zip(counts, together(assess(context.with_plies(n), cases) for n in counts), strict=True):
        results = unless_refused(found).worst_of_each
        rotations = [result.utilisation for result in results if is_rotation(result)]
        forces = [result.utilisation for result in results if not is_rotation(result)]
        rows.append(WithPlies(plies, max(rotations, default=None), max(forces, default=None)))
    return rows


def is_rotation(result: CheckResult) -> bool:
    return result.quantity is RATIO


def by_case(assessment: Assessment) -> list[Point]:
    """The number of each case that has a check, from 1, and its utilisation."""
    return [(number, ratio) for number, ratio in enumerate(assessment.case_utilisations.tolist(), 1) if ratio >= 0]
