"""The end of a column in one plane of bending, and what the load cases demand of it: where every clause starts.

Forces are in N, compression positive; lengths in mm, and rotations in radians.
"""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cache, cached_property
from math import pi, sqrt
from typing import NamedTuple

import numpy as np

from xlconfine.checks.cases import AlikeCases, first, holds, size_symbol
from xlconfine.checks.context import DesignContext, kept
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

ONE_FACE = 0.1  # of the depth: of bars that are not one ring, those this near the outermost belong to its face
LIKELY_SPANS = (0.5, 15.0)  # of the depth: an M/V outside these is not that of the end of a column
SPAN_FIELDS = frozenset(f"{name}{axis}" for name in ("shear_span", "length") for axis in ("", "_x", "_y"))
SECTION = "the section"


class BendingPlane(NamedTuple):
    """One direction and sense of bending. Equations are written for that along h, and `renamed` adapts them."""

    axis: Axis
    is_reversed: bool = False

    @property
    def angle(self) -> float:
        return ANGLE_OF[self.axis] + pi * self.is_reversed

    @property
    def words(self) -> str:
        return f"along {self.axis.side}, reversed" if self.is_reversed else f"along {self.axis.side}"

    def width(self, column: Column) -> float:
        return column.outline.width if self.axis is Axis.X else column.outline.depth

    def depth(self, column: Column) -> float:
        return column.outline.depth if self.axis is Axis.X else column.outline.width

    def renamed(self, column: Column, working: Working) -> Working:
        return working.renamed(_names(self, column.outline.is_circular))


@cache
def _names(plane: BendingPlane, is_circular: bool) -> dict[str, str]:
    ending = (REVERSED if plane.is_reversed else "") + ("_b" if plane.axis is Axis.Y else "")
    names = {symbol: symbol + ending for symbol in OF_A_PLANE}
    if is_circular:
        return names | {"b": "D", "h": "D"}
    return names | ({"b": "h", "h": "b", "bars_b": "bars_h", "bars_h": "bars_b"} if plane.axis is Axis.Y else {})


def planes_of(context: DesignContext, axis: Axis) -> list[BendingPlane]:
    """An earthquake reverses, so bars that are not mirrored are taken both ways. A circle's load may point anywhere."""
    column, geometry = context.column, context.geometry
    axes = [axis]
    if column.outline.is_circular and column.bars.bar_x is not None:
        axes = list(Axis)
    elif axis is Axis.Y:
        geometry.need_x()
    return [
        BendingPlane(one, flip)
        for one in axes
        for flip in (False, True)
        if not (flip and geometry.is_symmetric_about(one))
    ]


class Faces(NamedTuple):
    """The bars of a rectangle as one plane of bending sees them, in mm and mm2."""

    d: float  # to the bars in tension
    d2: float  # to those in compression
    tension: float  # areas
    compression: float
    web: float  # between the two faces
    z: float  # the lever arm


def _is_one_ring(column: Column) -> bool:
    return column.bars.bar_areas is None and column.bars.inner_count is None


@kept
def _measured(context: DesignContext, plane: BendingPlane) -> list[float]:
    """The first five of `Faces`."""
    column, layers = context.column, context.geometry.layers(plane.angle)
    is_counted = _is_one_ring(column)
    reach = 0.0 if is_counted else ONE_FACE * plane.depth(column)
    compressed, in_tension = layers.depth <= layers.depth[0] + reach, layers.depth >= layers.depth[-1] - reach
    refuse(
        bool((compressed & in_tension).any()),
        f"the bars lie in one layer along {plane.axis.side}: give those of both faces",
    )
    depths = [float(np.average(layers.depth[face], weights=layers.area[face])) for face in (in_tension, compressed)]
    return depths + [float(layers.area[face].sum()) for face in (in_tension, compressed, ~(in_tension | compressed))]


def faces_steps(context: DesignContext, plane: BendingPlane, in_plane: Working) -> Faces:
    column, values = context.column, _measured(context.unwrapped, plane)
    texts: tuple[str, ...]
    if _is_one_ring(column):
        inset = "cover + tie_dia + bar_dia/2" if column.ties.tie_dia else "cover + bar_dia/2"
        one_face = "bars_b*pi*bar_dia^2/4"
        texts = (f"h - ({inset})", inset, one_face, one_face, "2*(bars_h - 2)*pi*bar_dia^2/4")
    else:
        texts = (
            *(Words(f"measured: to the bars in {force}") for force in ("tension", "compression")),
            *(Words(f"summed: the bars {place}") for place in ("in tension", "in compression", "between them")),
        )
    lines = zip(("d", "d2", "As1", "As2", "Asv"), texts, values, [LENGTH] * 2 + [AREA] * 3, strict=True)
    d, d2, tension, compression, web = (
        in_plane.step(symbol, text, value, quantity, SECTION) for symbol, text, value, quantity in lines
    )
    return Faces(d, d2, tension, compression, web, in_plane.step("z", "d - d2", d - d2, LENGTH, SECTION))


class Yield(NamedTuple):
    """The state at yield, which is that of the bare column, wrapped or not."""

    curvature: Real
    depth: Real  # of the compressed zone
    rotation: Real
    moment: Real  # that the column reaches, if shear lets it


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
        return self.plane.width(self.column)

    @property
    def h(self) -> float:
        return self.plane.depth(self.column)

    @property
    def length(self) -> Real:
        """The clear length. Where none is given, that of a column which bends in double curvature."""
        lengths = self.column.span.lengths
        if not lengths:
            return 2 * self.shear_span
        return self.column.span.length_for(self.plane.axis)[1] or max(lengths.values())

    @cached_property
    def in_plane(self) -> Working:
        """The working, with the symbols of this plane."""
        return self.plane.renamed(self.column, self.working)

    @property
    def unrecorded(self) -> "Hinge":
        """The same for a side calculation, whose steps are not shown."""
        return replace(self, working=Working())

    @cached_property
    def options(self) -> SeismicOptions:
        return SeismicOptions.of(self.column)

    @cached_property
    def fc(self) -> float:
        return materials.ductile_step(self.column, self.working, "fc")

    @cached_property
    def fs(self) -> float:
        return materials.ductile_step(self.column, self.working, "fs")

    @cached_property
    def faces(self) -> Faces:
        return faces_steps(self.context, self.plane, self.in_plane)

    def slip_length_step(self, source: Provision) -> float:
        """db fy/sqrt(fc) in mm, from which the guides take the slip of the bars beyond the end."""
        stress = self.working.step("f_slip", "fs/sqrt(fc)", self.fs / sqrt(self.fc), RATIO, source, True)
        return self.working.step(
            "l_slip", "bar_dia*f_slip", need(self.column.bars.bar_dia, "bar_dia") * stress, LENGTH, source
        )


def covers_the_hinges(hinge: Hinge) -> bool:
    """Whether `wrap_height` covers a hinge as long as the longer side: at each end, or at a cantilever's one."""
    column, length = hinge.column, hinge.length
    if "wrap_height" not in column.given or not hinge.context.plies:
        return True
    ends = 1 if holds(length <= hinge.shear_span * wrap_limits.SLACK) else 2
    rule = f"wrap_height >= {'2*' if ends == 2 else ''}{'D' if column.outline.is_circular else 'max(b, h)'}"
    covers = column.entered["wrap_height"] * wrap_limits.SLACK >= ends * max(column.outline.sides)
    reason = "its height does not cover " + ("a hinge at each end" if ends == 2 else "the hinge")
    name = f"wrapped hinges {hinge.plane.words}"
    return wrap_limits.credit_condition(hinge.working, name, rule, covers, reason, clause.WRAPPED_HINGE)


class Magnitude(NamedTuple):
    """The size of a load, whatever its sign, with the step that shows it."""

    symbol: str
    equation: str
    value: Real
    quantity: Quantity

    def step(self, in_plane: Working) -> Real:
        return in_plane.step(self.symbol, self.equation, self.value, self.quantity, "the load case")


def resultant_of(symbol: str, quantity: Quantity, parts: Mapping[str, Real | None]) -> Magnitude | None:
    """`parts` are by field. None where none is given."""
    given = {name: value for name, value in parts.items() if value is not None}
    if not given:
        return None
    name, *others = [name for name, value in given.items() if first(value)] or list(given)[:1]
    equation = f"sqrt({name}^2 + {others[0]}^2)" if others else size_symbol(name, given[name])
    return Magnitude(
        symbol, equation, np.hypot(given[name], sum(given[other] for other in given if other != name)), quantity
    )


class Demand(NamedTuple):
    """In one direction. A circle has one, made of the resultants. None is a load that was not given."""

    cases: AlikeCases
    axis: Axis
    direction: str  # the end of its checks' names; nothing for a circle
    rotation: Magnitude | None
    moment: Magnitude | None  # None too where it is zero
    shear: Magnitude | None

    @property
    def rotates(self) -> bool:
        return self.rotation is not None and holds(self.rotation.value > 0)

    @property
    def is_sheared(self) -> bool:
        return self.shear is not None and holds(self.shear.value > 0)

    @property
    def limit_state(self) -> str:
        if self.cases.limit_state is None:
            raise InputError(f"limit_state is empty{_in_the_case(self.cases)}: a rotation is checked at DL, SD or NC")
        return self.cases.limit_state


def _in_the_case(cases: AlikeCases) -> str:
    return f" in the case '{cases.name}'" if cases.name else ""


def demand_about(cases: AlikeCases, *axes: Axis) -> Demand:
    """With bending about one axis, or the resultants of both."""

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
    if cases.limit_state == "ULS":
        raise InputError(f"limit_state is ULS{_in_the_case(cases)}, which is not seismic: check it to another guide")
    if column.outline.is_circular:
        return [demand_about(cases, *Axis)]
    return [demand_about(cases, axis) for axis in Axis]


def _field_for(values: Mapping[str, Real], name: str, demand: Demand) -> str | None:
    """Of the fields `name`, `name_x` and `name_y`, the one that is given for this direction."""
    own = [f"{name}_{axis}" for axis in ([demand.axis] if demand.direction else Axis)]
    names = [field if field in values else name for field in own if field in values or name in values]
    if len(names) > 1 and np.any(values[names[0]] != values[names[1]]):
        raise InputError(f"a circle takes the resultant of its loads, so it has one {name}: give {name} alone")
    return names[0] if names else None


def _shear_span_step(column: Column, demand: Demand, plane: BendingPlane, in_plane: Working) -> Real:
    """Lv (A.3.2.2). The greater end moment has a span of at least half the length, whichever end the case is from."""
    entered, case = demand.cases.entered, _in_the_case(demand.cases)
    if name := _field_for(entered, "shear_span", demand):
        return in_plane.step("Lv", name, entered[name], LENGTH, "as given")
    length = _field_for(column.span.lengths, "length", demand)
    if demand.moment is None or demand.shear is None or not demand.is_sheared:
        if length is None:
            raise InputError(f"shear_span is empty{case}: give it, or length, or both M and V{demand.direction}")
        in_plane.warn(
            True, "no shear span is given (shear_span), so half the length is taken: a cantilever has twice that"
        )
        return in_plane.step("Lv", f"{length}/2", column.entered[length] / 2, LENGTH, clause.SPAN_FROM_LENGTH)
    span = demand.moment.step(in_plane) / demand.shear.step(in_plane)
    in_plane.note("no shear span is given (shear_span), so M/V is taken")
    if length is not None:
        span = np.minimum(np.maximum(span, column.entered[length] / 2), column.entered[length])
        return in_plane.step("Lv", f"min(max(M_Ed/V_Ed, {length}/2), {length})", span, LENGTH, clause.SPAN_FROM_LENGTH)
    span_ratio = span / plane.depth(column)
    if not holds((LIKELY_SPANS[0] <= span_ratio) & (span_ratio <= LIKELY_SPANS[1])):
        raise InputError(
            f"M/V{demand.direction} is {first(span_ratio):.3g} times the depth{case}, "
            "which is no likely shear span: give shear_span, or length"
        )
    return in_plane.step("Lv", "M_Ed/V_Ed", span, LENGTH, clause.SPAN)


def hinge_of(context: DesignContext, demand: Demand, plane: BendingPlane, working: Working) -> Hinge:
    working.heading(f"Yield {plane.words}")
    span = _shear_span_step(context.column, demand, plane, plane.renamed(context.column, working))
    return Hinge(context, plane, demand.cases.axial, span, working)
