"""The plastic hinge at the end of a column, in one plane of bending, and what the load cases demand of it.

Forces are in N, compression positive; moments in Nmm, lengths in mm, stresses in MPa and rotations in radians.
"""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cache, cached_property
from math import pi, sqrt
from typing import NamedTuple

import numpy as np

from xlconfine.checks.cases import AlikeCases, first, holds, size_symbol
from xlconfine.checks.context import DesignContext, kept
from xlconfine.checks.shear import differs_by_direction
from xlconfine.codes import wrap_limits
from xlconfine.codes.en1998_3 import materials
from xlconfine.codes.en1998_3 import provisions as clause
from xlconfine.codes.en1998_3.options import SeismicOptions
from xlconfine.codes.en1998_3.symbols import OF_A_PLANE, REVERSED
from xlconfine.errors import InputError, need, refuse
from xlconfine.member.column import Column
from xlconfine.member.load_case import Axis
from xlconfine.models.working import Provision, Words, Working
from xlconfine.quantity import AREA, FORCE, LENGTH, MOMENT, RATIO, Quantity, Real
from xlconfine.section.geometry import ANGLE_OF

FACE_ZONE = 0.1  # of the depth: bars this near the outermost layer belong to its face, unless all are in one ring
LEAST_SPAN_RATIO, GREATEST_SPAN_RATIO = 0.5, 15.0  # an M/(V h) outside these is not that of the end of a column
SPAN_FIELDS = frozenset(f"{name}{axis}" for name in ("shear_span", "length") for axis in ("", "_x", "_y"))
SECTION = "the section"


class BendingPlane(NamedTuple):
    """One direction and sense of bending. Equations are written for bending along h, and `renamed` adapts them."""

    axis: Axis
    is_reversed: bool = False

    @property
    def angle(self) -> float:
        """The angle that points to the compressed side, as in `section.geometry`."""
        return ANGLE_OF[self.axis] + pi * self.is_reversed

    @property
    def words(self) -> str:
        return f"along {self.axis.side}, reversed" if self.is_reversed else f"along {self.axis.side}"

    def width(self, column: Column) -> float:
        """The side that is parallel to the neutral axis."""
        return column.outline.width if self.axis is Axis.X else column.outline.depth

    def depth(self, column: Column) -> float:
        """The side that lies in the plane of bending."""
        return column.outline.depth if self.axis is Axis.X else column.outline.width

    def renamed(self, column: Column, working: Working) -> Working:
        return working.renamed(_symbols_of(self, column.outline.is_circular))


@cache
def _symbols_of(plane: BendingPlane, is_circular: bool) -> dict[str, str]:
    """What each symbol of bending along h is called in this plane."""
    ending = (REVERSED if plane.is_reversed else "") + ("_b" if plane.axis is Axis.Y else "")
    names = {symbol: symbol + ending for symbol in OF_A_PLANE}
    if is_circular:
        return names | {"b": "D", "h": "D"}
    return names | ({"b": "h", "h": "b", "bars_b": "bars_h", "bars_h": "bars_b"} if plane.axis is Axis.Y else {})


def planes_of(context: DesignContext, axis: Axis) -> list[BendingPlane]:
    """The planes in which to check bending about an axis.

    An earthquake reverses, so unsymmetric bars are taken in both senses. The load on a circle may point anywhere.
    """
    column, geometry = context.column, context.geometry
    axes = [axis]
    if column.outline.is_circular and differs_by_direction(column):
        axes = list(Axis)
    if Axis.Y in axes:
        geometry.need_x()
    return [
        BendingPlane(each, is_reversed)
        for each in axes
        for is_reversed in (False, True)
        if not (is_reversed and geometry.is_symmetric_about(each))
    ]


class Reinforcement(NamedTuple):
    """The longitudinal bars of a rectangle in one plane of bending, in mm and mm2."""

    d: float  # the depth of the bars in tension
    d2: float  # the depth of those in compression
    As1: float  # the area in tension
    As2: float  # the area in compression
    Asv: float  # the area of the web bars, between the two faces
    z: float  # the internal lever arm, d - d2


def _is_one_ring(column: Column) -> bool:
    """Whether the bars are given by count, in one ring round the perimeter."""
    return column.bars.bar_areas is None and column.bars.inner_count is None


@kept
def _measured_bars(context: DesignContext, plane: BendingPlane) -> Reinforcement:
    """The bars in three groups, from their coordinates. The depth of a group is that of its centroid."""
    column, layers = context.column, context.geometry.layers(plane.angle)
    zone = 0.0 if _is_one_ring(column) else FACE_ZONE * plane.depth(column)
    compressed, in_tension = layers.depth <= layers.depth.min() + zone, layers.depth >= layers.depth.max() - zone
    refuse(
        bool((compressed & in_tension).any()),
        f"the bars lie in one layer along {plane.axis.side}: give those of both faces",
    )
    d, d2 = (float(np.average(layers.depth[face], weights=layers.area[face])) for face in (in_tension, compressed))
    As1, As2, Asv = (float(layers.area[group].sum()) for group in (in_tension, compressed, ~(in_tension | compressed)))
    return Reinforcement(d, d2, As1, As2, Asv, d - d2)


def reinforcement_steps(context: DesignContext, plane: BendingPlane, in_plane: Working) -> Reinforcement:
    """The depths and areas of the bars, each shown by a formula where the bars are one ring."""
    column, bars = context.column, _measured_bars(context.unwrapped, plane)

    def step(symbol: str, for_a_ring: str, otherwise: str, value: float, quantity: Quantity) -> float:
        return in_plane.step(symbol, for_a_ring if _is_one_ring(column) else Words(otherwise), value, quantity, SECTION)

    inset = "cover + tie_dia + bar_dia/2" if column.ties.tie_dia else "cover + bar_dia/2"
    d = step("d", f"h - ({inset})", "measured: to the bars in tension", bars.d, LENGTH)
    d2 = step("d2", inset, "measured: to the bars in compression", bars.d2, LENGTH)
    As1 = step("As1", "bars_b*pi*bar_dia^2/4", "summed: the bars in tension", bars.As1, AREA)
    As2 = step("As2", "bars_b*pi*bar_dia^2/4", "summed: the bars in compression", bars.As2, AREA)
    Asv = step("Asv", "2*(bars_h - 2)*pi*bar_dia^2/4", "summed: the bars between them", bars.Asv, AREA)
    return Reinforcement(d, d2, As1, As2, Asv, in_plane.step("z", "d - d2", d - d2, LENGTH, SECTION))


class YieldState(NamedTuple):
    """The state at yield, which is that of the bare column, wrapped or not."""

    curvature: Real  # phi_y, in 1/mm
    neutral_axis_depth: Real  # x
    rotation: Real  # theta_y, the chord rotation
    moment: Real  # that the column reaches, unless it fails in shear first


@dataclass(frozen=True, eq=False)
class Hinge:
    """The end of a column that bends in one plane, under the axial loads and shear spans of some cases."""

    context: DesignContext
    plane: BendingPlane
    N: Real
    shear_span: Real
    working: Working  # for steps that are the same in every plane

    @property
    def column(self) -> Column:
        return self.context.column

    @property
    def b(self) -> float:
        """The width, parallel to the neutral axis."""
        return self.plane.width(self.column)

    @property
    def h(self) -> float:
        """The depth, in the plane of bending."""
        return self.plane.depth(self.column)

    @property
    def length(self) -> Real:
        """The clear length. Where none is given, that of a column which bends in double curvature."""
        lengths = self.column.span.lengths
        if not lengths:
            return 2 * self.shear_span
        _, length = self.column.span.length_for(self.plane.axis)
        return length or max(lengths.values())

    @cached_property
    def in_plane(self) -> Working:
        """The working, with the symbols of this plane."""
        return self.plane.renamed(self.column, self.working)

    @property
    def unrecorded(self) -> "Hinge":
        """The same hinge for a side calculation, whose steps are not shown."""
        return replace(self, working=Working())

    @cached_property
    def options(self) -> SeismicOptions:
        return SeismicOptions.of(self.column)

    @cached_property
    def fc(self) -> float:
        """The strength of the concrete for a ductile mechanism (2.2.1)."""
        return materials.ductile_step(self.column, self.working, "fc")

    @cached_property
    def fs(self) -> float:
        """The yield stress of the bars for a ductile mechanism (2.2.1)."""
        return materials.ductile_step(self.column, self.working, "fs")

    @cached_property
    def bars(self) -> Reinforcement:
        return reinforcement_steps(self.context, self.plane, self.in_plane)

    def slip_length_step(self, source: Provision) -> float:
        """db fy/sqrt(fc) in mm, which sets the slip of the bars from their anchorage (Eq A.10b and C8.7.2.6)."""
        ratio = self.working.step("f_slip", "fs/sqrt(fc)", self.fs / sqrt(self.fc), RATIO, source, dimensional=True)
        length = need(self.column.bars.bar_dia, "bar_dia") * ratio
        return self.working.step("l_slip", "bar_dia*f_slip", length, LENGTH, source)


def covers_the_hinges(hinge: Hinge) -> bool:
    """Whether `wrap_height` covers a hinge as long as the longer side: at each end, or at a cantilever's one."""
    column, length = hinge.column, hinge.length
    if "wrap_height" not in column.given or not hinge.context.plies:
        return True
    ends = 1 if holds(length <= hinge.shear_span * wrap_limits.SLACK) else 2
    side = "D" if column.outline.is_circular else "max(b, h)"
    rule = f"wrap_height >= 2*{side}" if ends == 2 else f"wrap_height >= {side}"
    covers = column.entered["wrap_height"] * wrap_limits.SLACK >= ends * max(column.outline.sides)
    reason = "its height does not cover " + ("a hinge at each end" if ends == 2 else "the hinge")
    name = f"wrapped hinges {hinge.plane.words}"
    return wrap_limits.credit_condition(hinge.working, name, rule, covers, reason, clause.WRAPPED_HINGE)


class Magnitude(NamedTuple):
    """The magnitude of a rotation, moment or shear, with the step that shows it."""

    symbol: str
    equation: str
    value: Real
    quantity: Quantity

    def step(self, in_plane: Working) -> Real:
        return in_plane.step(self.symbol, self.equation, self.value, self.quantity, "the load case")


def resultant_of(symbol: str, quantity: Quantity, components: Mapping[str, Real | None]) -> Magnitude | None:
    """The resultant of one or two components, which are by the names of their fields; None where none is given."""
    given = {name: value for name, value in components.items() if value is not None}
    if not given:
        return None
    not_zero = [name for name, value in given.items() if first(value)]
    name, *others = not_zero or [next(iter(given))]
    equation = f"sqrt({name}^2 + {others[0]}^2)" if others else size_symbol(name, given[name])
    other_component = sum(value for other, value in given.items() if other != name)
    return Magnitude(symbol, equation, np.hypot(given[name], other_component), quantity)


class Demand(NamedTuple):
    """The seismic demand in one direction. A load that was not given is None.

    A circle has one demand, made of the resultants.
    """

    cases: AlikeCases
    axis: Axis
    direction: str  # ends the names of its checks, as " along h"; empty for a circle
    rotation: Magnitude | None
    moment: Magnitude | None  # None too where it is zero
    shear: Magnitude | None

    @property
    def axes(self) -> list[Axis]:
        """The axes whose loads it holds: both, for a circle."""
        return [self.axis] if self.direction else list(Axis)

    @property
    def has_rotation(self) -> bool:
        return self.rotation is not None and holds(self.rotation.value > 0)

    @property
    def has_shear(self) -> bool:
        return self.shear is not None and holds(self.shear.value > 0)

    @property
    def limit_state(self) -> str:
        if self.cases.limit_state is None:
            raise InputError(f"limit_state is empty{_in_the_case(self.cases)}: a rotation is checked at DL, SD or NC")
        return self.cases.limit_state


def _in_the_case(cases: AlikeCases) -> str:
    return f" in the case '{cases.name}'" if cases.name else ""


def demand_about(cases: AlikeCases, *axes: Axis) -> Demand:
    """The demand of bending about one axis, or the resultant demand of both."""

    def resultant(symbol: str, quantity: Quantity, about_x: str, about_y: str) -> Magnitude | None:
        names = (about_x if axis is Axis.X else about_y for axis in axes)
        return resultant_of(symbol, quantity, {name: cases.value_of(name) for name in names})

    moment = resultant("M_Ed", MOMENT, "M", "My")
    return Demand(
        cases,
        axes[0],
        f" along {axes[0].side}" if len(axes) == 1 else "",
        resultant("theta_E", RATIO, "rotation", "rotation_y"),
        moment if moment is not None and holds(moment.value > 0) else None,
        resultant("V_Ed", FORCE, "Vy", "Vx"),
    )


def demands_of(column: Column, cases: AlikeCases) -> list[Demand]:
    """The demand in each direction of a rectangle, or the one resultant demand on a circle."""
    if cases.limit_state == "ULS":
        raise InputError(f"limit_state is ULS{_in_the_case(cases)}, which is not seismic: check it to another guide")
    if column.outline.is_circular:
        return [demand_about(cases, *Axis)]
    return [demand_about(cases, axis) for axis in Axis]


def _field_for(values: Mapping[str, Real], name: str, demand: Demand) -> str | None:
    """Which of the fields `name`, `name_x` and `name_y` is given for this direction, if any."""
    own = [f"{name}_{axis}" for axis in demand.axes]
    names = [field if field in values else name for field in own if field in values or name in values]
    if len(names) > 1 and np.any(values[names[0]] != values[names[1]]):
        raise InputError(f"a circle takes the resultant of its loads, so it has one {name}: give {name} alone")
    return names[0] if names else None


def _shear_span_step(column: Column, demand: Demand, plane: BendingPlane, in_plane: Working) -> Real:
    """Lv, the shear span (A.3.2.2): as given, or else M/V, or else half the length.

    M/V is held to at least half the length, which is true of the greater end moment, whichever end the case is from.
    """
    entered, case = demand.cases.entered, _in_the_case(demand.cases)
    if name := _field_for(entered, "shear_span", demand):
        return in_plane.step("Lv", name, entered[name], LENGTH, "as given")
    length_field = _field_for(column.span.lengths, "length", demand)
    if demand.moment is None or demand.shear is None or not demand.has_shear:
        if length_field is None:
            raise InputError(f"shear_span is empty{case}: give it, or length, or both M and V{demand.direction}")
        in_plane.warn(
            True, "no shear span is given (shear_span), so half the length is taken: a cantilever has twice that"
        )
        return in_plane.step(
            "Lv", f"{length_field}/2", column.entered[length_field] / 2, LENGTH, clause.SPAN_FROM_LENGTH
        )
    span = demand.moment.step(in_plane) / demand.shear.step(in_plane)
    in_plane.note("no shear span is given (shear_span), so M/V is taken")
    if length_field is not None:
        span = np.minimum(np.maximum(span, column.entered[length_field] / 2), column.entered[length_field])
        return in_plane.step(
            "Lv", f"min(max(M_Ed/V_Ed, {length_field}/2), {length_field})", span, LENGTH, clause.SPAN_FROM_LENGTH
        )
    span_ratio = span / plane.depth(column)
    if not holds((span_ratio >= LEAST_SPAN_RATIO) & (span_ratio <= GREATEST_SPAN_RATIO)):
        raise InputError(
            f"M/V{demand.direction} is {first(span_ratio):.3g} times the depth{case}, "
            "which is no likely shear span: give shear_span, or length"
        )
    return in_plane.step("Lv", "M_Ed/V_Ed", span, LENGTH, clause.SPAN)


def hinge_of(context: DesignContext, demand: Demand, plane: BendingPlane, working: Working) -> Hinge:
    """The hinge in one plane, under the axial load and with the shear span of a demand's cases."""
    working.heading(f"Yield {plane.words}")
    span = _shear_span_step(context.column, demand, plane, plane.renamed(context.column, working))
    return Hinge(context, plane, demand.cases.axial, span, working)
