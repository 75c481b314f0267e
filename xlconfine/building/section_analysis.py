"""One column's section analysis, shared by the section functions, and what it says about itself."""

from collections.abc import Iterable
from functools import cached_property, lru_cache

from xlconfine.building.cache import registered
from xlconfine.building.choice import guide_of
from xlconfine.building.confined import Solved, ignored_note
from xlconfine.building.pipeline import context_of
from xlconfine.checks.assessment import assess
from xlconfine.checks.cases import Cases
from xlconfine.errors import InputError, LimitError, refuse
from xlconfine.inputs.units import SYSTEMS
from xlconfine.member.load_case import Axis, LoadCase
from xlconfine.member.parts import BAR_AREA_FIELDS
from xlconfine.models.working import Working
from xlconfine.quantity import FORCE, Array
from xlconfine.remarks import Remark, Status, note, scope, warning
from xlconfine.section import response
from xlconfine.section.build import build_section
from xlconfine.section.capacity import Capacity
from xlconfine.section.concrete import Materials, materials_of
from xlconfine.section.diagram import Diagram
from xlconfine.section.geometry import ANGLE_OF, direction
from xlconfine.section.interaction import AT_END, Interaction, ModelSurface, resisting_section
from xlconfine.section.section import Section
from xlconfine.section.steel import hardens
from xlconfine.section.together import alone

_ALWAYS_READ = BAR_AREA_FIELDS | {"b", "h", "wall", "D", "Di", "cover", "tie_dia", "fy", "Es", "N", "M", "My"}
_NM_METHODS = {"peak": "the greatest moment up to", "strain": "the moment at", "block": "the stress block at"}


class Analysis:
    def __init__(self, solved: Solved, load: LoadCase) -> None:
        self.solved, self.column, self.load = solved, solved.column, load
        guide = guide_of(solved.model)
        self.context = None if guide is None else context_of(self.column, guide)
        self.working = solved.working if guide is None else Working()  # the remarks on `materials`

    @cached_property
    def materials(self) -> Materials:
        if self.context is None:
            return materials_of(self.column, self.solved.confinement, self.solved.model)
        column, concrete = self.context.guide.for_ductility(self.column, self.working)
        return materials_of(column, concrete).with_options(hardening=False)

    @cached_property
    def _surface(self) -> ModelSurface:
        return ModelSurface(self.materials)

    @cached_property
    def capacity(self) -> Capacity:
        capacity = Capacity(self._surface.geometry, [self._surface]) if self.context is None else self.context.capacity
        if self.load.My:
            capacity.geometry.need_x()
        return capacity

    @property
    def interaction(self) -> Interaction:
        """A research model's N-M diagram, for bending by Mx."""
        return self._surface.facing(0.0)

    @cached_property
    def section(self) -> Section:
        """The section of a response curve, in the plane of the one moment."""
        if self.load.Mx and self.load.My:
            raise InputError("M and My are both given, and a response curve bends about one axis: leave one empty")
        section = build_section(self.materials, ANGLE_OF[Axis.Y if self.load.My else Axis.X])
        if self.load.My:
            section.geometry.need_x()
        return section

    def _need_load_within(self, section: Section, margin: float) -> None:
        """`margin` is the share of the squash load that must be to spare."""
        N, spare = self.load.axial, margin * section.squash.N
        if section.squash.N - spare < N:
            name, most = "squash load", section.squash.N
        elif section.pure_tension.N + spare > N:
            name, most = "strength in pure tension", section.pure_tension.N
        else:
            return
        unit = SYSTEMS[self.column.units][FORCE]
        raise LimitError(
            f"N is {N / unit.size:.6g} {unit.label}, and the section cannot carry it with any moment: "
            f"its {name} is {most / unit.size:.6g} {unit.label}. Check N and its sign"
        )

    @cached_property
    def at_load(self) -> response.Response:
        self._need_load_within(self.section, AT_END)
        return response.at_constant_load(
            self.section, self.load.axial, -1 if (self.load.Mx or self.load.My or 0) < 0 else 1
        )

    def _carried_load(self) -> float:
        if self.context is None:
            self._need_load_within(self.interaction.section, -1e-12)
        return self.load.axial

    @cached_property
    def moment_resistance(self) -> float:
        """MRd in Nmm under the load's N, in the direction of its moment."""
        return alone(self.capacity.moment_resistance(self._carried_load(), self.load.moment_angle))

    def contour(self, count: int) -> Array:
        self.capacity.geometry.need_x()
        return self.capacity.contour(self._carried_load(), count)

    @property
    def _moment_angle(self) -> float:
        """The moment angle of the positive side of the diagram."""
        return self.load.moment_angle if self.load.Mx and self.load.My else ANGLE_OF[Axis.Y if self.load.My else Axis.X]

    def diagram(self, count: int) -> Diagram:
        if self.context is None and self.capacity.geometry.is_uniaxial(self._moment_angle):
            return self._surface.facing(self._moment_angle).loop(count)
        return self.capacity.diagram(self._moment_angle, count)

    @cached_property
    def utilisation(self) -> float:
        """Under a guide, that of every check; otherwise that of the section alone."""
        N, load = self.load.axial, self.load
        if self.context is not None:
            return alone(assess(self.context, Cases([load]))).governing.utilisation
        refuse(
            N < 0 and self.column.bars.area == 0,
            "N is a tension, and there are no bars to carry it: compression is positive",
        )
        if load.has_moment or self.column.bars.bar_areas is not None:
            return self.capacity.utilisation(N, load.Mx or 0.0, load.My or 0.0)
        # Bars given by count are balanced about the centroid, so their area is all that matters.
        section = resisting_section(self.materials, axial_only=True)
        return N / (section.squash.N if N >= 0 else section.pure_tension.N)

    def response_status(self, curve: response.Response, others: Iterable[Remark]) -> Status:
        basis = self.solved.model.basis
        if self.context is not None:
            basis += ", as materials only, with no member factor"
        read = self._options_read(curve.section) | {"tension_stiffening"}
        if self.materials.options.tension_stiffening:
            read.add("fct")
        remarks = [scope(f"the curve ends at {curve.ends}"), *others, *self.materials.remarks]
        if not curve.section.geometry.is_uniaxial(curve.section.angle):
            remarks.append(warning("the bars are off centre sideways, and this curve holds the neutral axis square"))
        return self._status(self.working, basis, remarks, read)

    def diagram_status(self, others: Iterable[Remark], is_in_a_plane: bool = True) -> Status:
        remarks, (sine, cosine) = list(others), direction(self._moment_angle)
        if is_in_a_plane and sine:
            remarks.append(
                scope("M is the resultant, in the direction of the column's Mx and My" if cosine else "M is My")
            )
        if self.context is not None:
            working = Working()
            surfaces = self.context.guide.rules.surfaces(self.context, working)
            if surfaces[-1].uses_wrap and not (
                is_in_a_plane and self.capacity.geometry.is_uniaxial(self._moment_angle)
            ):
                remarks.append(
                    scope("the guide has no biaxial rule for wraps: its construction is applied at each angle")
                )
            return self._status(working, self.solved.model.basis, remarks, set())
        remarks += self.materials.remarks
        method, section = self.interaction.method, self.interaction.section
        read = self._options_read(section) | {"nm_method"}
        if method != "peak" and self.materials.options.eps_cm is None:
            read.add("gamma")
        if method == "block":
            read -= {"fu", "hardening", "eps_sh", "crushing_displacement"}
        where = "the edge of the core" if section.limit.depth else "the face"
        remarks.append(note(f"{_NM_METHODS[method]} a strain of {section.limit.strain:.4g} at {where}"))
        return self._status(self.solved.working, self.solved.model.basis, remarks, read)

    def _options_read(self, section: Section) -> set[str]:
        """Those of the section's own fields that play a part for this column."""
        materials, options = self.materials, self.materials.options
        read = {"eps_cm", "deduct_bars", "eps_su", "buckling_length", "spalling"}
        if self.context is None:
            read |= {"hardening", "fu", "eps_sh"} if hardens(self.column.bars, options) else {"hardening"}
        if section.spalling:
            read |= {"eps_spall", "inner_cover"} if self.column.outline.is_hollow else {"eps_spall"}
        if options.crushing_displacement is not None and (materials.is_plain or materials.core.core_only):
            read |= {"crushing_displacement", "eps_max"} if materials.is_plain else {"crushing_displacement"}
        if materials.core.core_only:
            read.add("eps_co")
        return read

    def _status(self, working: Working, basis: str, remarks: list[Remark], read: set[str]) -> Status:
        model, used = self.solved.model, read | _ALWAYS_READ
        if self.context is not None:
            used |= self.context.guide.section_fields
        ignored = ignored_note([*self.column.given, *self.load.entered], model, used, working.ignored)
        return Status([scope(f"{model.name}, {basis}"), *remarks, *ignored, *working.remarks])


@registered
@lru_cache(maxsize=256)
def analysis_of(solved: Solved, load: LoadCase) -> Analysis:
    return Analysis(solved, load)
