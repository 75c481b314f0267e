"""What a column is made of. Each attribute is the field of the same name, and None means not given."""

from dataclasses import dataclass
from math import pi
from typing import Generic, cast

from xlconfine.errors import InputError, need
from xlconfine.member.load_case import Axis
from xlconfine.member.words import Words
from xlconfine.quantity import Number

SOLID_BAR_FIELDS = frozenset({"bar_dia", "bars_b", "bars_h", "bars", "bar_depths", "bar_x", "bar_y", "bar_areas", "As"})
INNER_RING_FIELDS = frozenset({"inner_bars", "inner_bars_b", "inner_bars_h", "inner_bar_dia"})
BAR_AREA_FIELDS = SOLID_BAR_FIELDS | INNER_RING_FIELDS | {"inner_cover"}


@dataclass(frozen=True, eq=False, kw_only=True)
class Concrete(Generic[Number]):
    fco: Number | None = None
    fck: Number | None = None
    eps_co: Number | float = 0.002
    Ec: Number | None = None
    nu: Number | str | None = None  # or "iterate"
    in_place_ratio: Number | float = 1.0
    aggregate: str = "crushed"
    silica_fume: bool = False

    @property
    def strength(self) -> Number:
        """`fco`, for a calculation that needs it."""
        if self.fco is None and self.fck is not None:
            raise InputError(
                "fco is empty, and fck is a characteristic strength, which is not taken in its place: "
                "give fco (EN 1992 puts the mean at fck + 8 MPa; for ACI give the specified f'c)"
            )
        return need(self.fco, "fco")


@dataclass(frozen=True, eq=False, kw_only=True)
class Wrap(Generic[Number]):
    tf: Number | None = None
    plies: Number | float = 1.0
    Ef: Number | None = None
    eps_l: Number | None = None
    eps_fu: Number | None = None
    ffu: Number | None = None
    nu_f: Number | float = 0.0
    fibre: str | None = None
    exposure: str | None = None
    strip_width: Number | None = None
    strip_pitch: Number | None = None
    fibre_angle: Number | float = 0.0
    jacket_fy: Number | None = None
    ffc: Number | None = None
    Ef_axial: Number | None = None
    ffu_axial: Number | None = None
    ffc_axial: Number | None = None

    @property
    def ply_thickness(self) -> Number:
        return need(self.tf, "tf")

    @property
    def modulus(self) -> Number:
        return need(self.Ef, "Ef")

    @property
    def strips(self) -> tuple[Number, Number] | None:
        """Their width and pitch; None for a continuous wrap."""
        return None if self.strip_width is None else (self.strip_width, need(self.strip_pitch, "strip_pitch"))


@dataclass(frozen=True, eq=False, kw_only=True)
class Ties(Generic[Number]):
    tie_layout: str | None = None
    tie_type: str = "tied"
    tie_dia: Number | None = None
    tie_spacing: Number | None = None
    tie_fy: Number | None = None
    cover: Number | None = None
    tie_L2: Number | None = None
    tie_L3: Number | None = None
    tie_hardening: Number | float = 0.0
    tie_eps_su: Number | float = 0.075
    tie_legs_x: Number | None = None
    tie_legs_y: Number | None = None


def _ring_count(round_a_circle: Number | None, on_b: Number | None, on_h: Number | None) -> Number | None:
    return round_a_circle if on_b is None or on_h is None else cast(Number, 2 * on_b + 2 * on_h - 4)


@dataclass(frozen=True, eq=False, kw_only=True)
class Bars(Generic[Number]):
    """The longitudinal bars: by count, by depth, at x and y, or as an area alone."""

    bar_dia: Number | None = None
    bars_b: Number | None = None
    bars_h: Number | None = None
    bars: Number | None = None
    inner_bar_dia: Number | None = None
    inner_bars_b: Number | None = None
    inner_bars_h: Number | None = None
    inner_bars: Number | None = None
    bar_depths: tuple[float, ...] | None = None
    bar_x: tuple[float, ...] | None = None
    bar_y: tuple[float, ...] | None = None
    bar_areas: tuple[float, ...] | None = None
    As: Number | None = None
    fy: Number | None = None
    fu: Number | None = None
    Es: Number | float = 200000.0

    @property
    def count(self) -> Number | None:
        """Of bars that are given by count, in the outer ring."""
        return _ring_count(self.bars, self.bars_b, self.bars_h)

    @property
    def inner_count(self) -> Number | None:
        return _ring_count(self.inner_bars, self.inner_bars_b, self.inner_bars_h)

    @property
    def inner_size(self) -> Number:
        return need(self.bar_dia, "bar_dia") if self.inner_bar_dia is None else self.inner_bar_dia

    @property
    def area(self) -> Number | float | None:
        """Of all the bars, or None where the block describes none."""
        if self.bar_areas is not None:
            return sum(self.bar_areas)
        if self.count is not None and self.bar_dia is not None:
            inner = 0.0 if self.inner_count is None else self.inner_count * pi / 4 * self.inner_size**2
            return cast(Number, self.count * pi / 4 * self.bar_dia**2 + inner)
        return self.As

    @property
    def area_equation(self) -> tuple[str, Number | float]:
        """The area with its line of the hand calculation; 0 where the block describes no bars."""
        if (area := self.area) is None:
            return "0", 0.0
        if self.bar_areas is not None:
            return Words("summed: bar_areas"), area
        if self.count is not None and self.bar_dia is not None:
            ring = "{0}bars*pi*{1}^2/4" if self.bars_b is None else "(2*{0}bars_b + 2*{0}bars_h - 4)*pi*{1}^2/4"
            inner = ring.format("inner_", "bar_dia" if self.inner_bar_dia is None else "inner_bar_dia")
            return ring.format("", "bar_dia") + ("" if self.inner_count is None else f" + {inner}"), area
        return "As", area


@dataclass(frozen=True, eq=False, kw_only=True)
class Span(Generic[Number]):
    """The column between its floors. A field that ends in _x is for bending by Mx, and outranks the plain one."""

    length: Number | None = None
    length_x: Number | None = None
    length_y: Number | None = None
    k_length: Number | float = 1.0
    k_length_x: Number | None = None
    k_length_y: Number | None = None

    @property
    def lengths(self) -> dict[str, Number]:
        """Those that are given, by field."""
        given = {"length": self.length, "length_x": self.length_x, "length_y": self.length_y}
        return {name: length for name, length in given.items() if length is not None}

    def length_for(self, axis: Axis) -> tuple[str, Number | None]:
        """The clear length for bending about an axis, after the name of its field."""
        own = self.length_x if axis is Axis.X else self.length_y
        return ("length", self.length) if own is None else (f"length_{axis}", own)

    def factor_for(self, axis: Axis) -> tuple[str, Number | float]:
        """The same for the effective length factor."""
        own = self.k_length_x if axis is Axis.X else self.k_length_y
        return ("k_length", self.k_length) if own is None else (f"k_length_{axis}", own)
