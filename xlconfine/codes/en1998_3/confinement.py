"""Confinement by ties (Eq A.2) and by a wrap (A.4.4.3), and the concrete of a plastic hinge. In mm and MPa.

That concrete is the parabola-rectangle. The hinge length of C8.7.2.6 is long, and suits the modest strains of the
codes' own laws. A wrap lengthens the curve and adds no strength, so more plies can never shorten the rotation.
"""

from math import pi, sqrt
from typing import NamedTuple

import numpy as np

from xlconfine.checks.shear import tie_area_step
from xlconfine.codes import wrap_limits
from xlconfine.codes.cnr_dt200.confinement import (
    CRUSHING_STRAIN,
    DUCTILITY_STRAIN_SHARE,
    horizontal_efficiency,
    ultimate_strain,
)
from xlconfine.codes.en1998_3 import materials
from xlconfine.codes.en1998_3 import provisions as clause
from xlconfine.codes.en1998_3.options import SeismicOptions
from xlconfine.errors import InputError, need
from xlconfine.member.column import Column
from xlconfine.member.load_case import Axis
from xlconfine.models import ec2
from xlconfine.models.ntc2018 import squared_shares
from xlconfine.models.result import Confinement, Trace
from xlconfine.models.working import Words, Working, suffixed
from xlconfine.models.wrap import data_sheet_strain, thickness_step
from xlconfine.quantity import AREA, LENGTH, RATIO, STRAIN, STRESS, Array

ORDINARY_STRENGTH, GREATEST_STRENGTH = 50.0, 90.0  # in MPa: the strains of EN 1992-1-1, Table 3.1 change between these
MEAN_OVER_FCK = 8.0  # MPa
USUAL_RADIUS = 20.0  # of a corner, in mm: under it there is a warning
_GAPS_ON_A_FACE = {"S2": 2, "S3": 2, "S4a": 3, "S4b": 3, "S5": 3}  # between restrained bars; other layouts have 1


def tie_efficiency(spacing: float, b0: float, h0: float, sum_bi2: float) -> float:
    """alpha = (1 - s/(2 b0)) (1 - s/(2 h0)) (1 - sum(bi^2)/(6 b0 h0)) (Eq A.2). No factor goes below 0."""
    between_ties = max(1 - spacing / (2 * b0), 0.0) * max(1 - spacing / (2 * h0), 0.0)
    in_section = max(1 - sum_bi2 / (6 * b0 * h0), 0.0)
    return between_ties * in_section


def core_step(column: Column, working: Working, side: str) -> float:
    """A side of the core, to the centre line of the ties. `side` is b, h or D."""
    size = column.outline.width if side == "b" else column.outline.depth
    inset = 2 * need(column.ties.cover, "cover") + (column.ties.tie_dia or 0.0)
    equation = f"{side} - 2*cover - tie_dia" if column.ties.tie_dia else f"{side} - 2*cover"
    return working.step(f"{side}0", equation, size - inset, LENGTH, clause.EFFICIENCY)


def _ties_confine(column: Column, working: Working) -> bool:
    """Whether the ties count as confinement: in a solid section, and anchored by 135 degree hooks (C8.7.2.3.2)."""
    if column.ties.tie_spacing is None:
        working.warn(column.is_tied, "the ties have no spacing (tie_spacing), so they do not confine")
        return False
    layout, options = column.ties.tie_layout, SeismicOptions.of(column)
    if layout is not None and (layout == "C") != column.outline.is_circular:
        fix = "C" if column.outline.is_circular else "R, or S1 to S5"
        raise InputError(f"tie_layout {layout} does not fit a {column.outline.shape}: use {fix}")
    if column.outline.is_hollow:
        working.note("the ties of a hollow section are not counted as confinement")
        return False
    if options.tie_hooks is not None:
        return options.tie_hooks
    is_anchored = options.seismic_detailing or (column.outline.is_circular and column.ties.tie_type == "spiral")
    working.note(
        "no 135° hooks are stated (tie_hooks), so the ties are taken to open, and not to confine", not is_anchored
    )
    return is_anchored


def _squared_shares(column: Column, legs: float | None, bars: float | None) -> float:
    """sum(bi^2) on one face, over that face's squared length. The corners and the legs of ties restrain bars."""
    gaps = _GAPS_ON_A_FACE.get(column.ties.tie_layout or "", 1) if legs is None else int(legs) - 1
    return 1 / gaps if bars is None else float(squared_shares(gaps, bars))


def tie_efficiency_steps(column: Column, working: Working) -> float:
    """alpha, the confinement effectiveness factor of the ties (Eq A.2); 0 for ties that may open."""
    ties = column.ties
    if not _ties_confine(column, working):
        return working.step("alpha_w", "0", 0.0, RATIO, clause.HOOKS)
    spacing = need(ties.tie_spacing, "tie_spacing")
    if column.outline.is_circular:
        power = 1 if ties.tie_type == "spiral" else 2
        alpha = max(1 - spacing / (2 * core_step(column, working, "D")), 0.0) ** power
        return working.step("alpha_w", f"max(1 - tie_spacing/(2*D0), 0)^{power}", alpha, RATIO, clause.TIE_PRESSURE)
    b0, h0 = core_step(column, working, "b"), core_step(column, working, "h")
    inset = need(ties.tie_dia, "tie_dia") + need(column.bars.bar_dia, "bar_dia")
    on_b = _squared_shares(column, ties.tie_legs_y, column.bars.bars_b)
    on_h = _squared_shares(column, ties.tie_legs_x, column.bars.bars_h)
    equation = f"{2 * on_b:.6g}*(b0 - tie_dia - bar_dia)^2 + {2 * on_h:.6g}*(h0 - tie_dia - bar_dia)^2"
    sum_bi2 = 2 * on_b * (b0 - inset) ** 2 + 2 * on_h * (h0 - inset) ** 2
    sum_bi2 = working.step("sum_bi2", equation, sum_bi2, AREA, clause.EFFICIENCY)
    equation = "max(1 - tie_spacing/(2*b0), 0)*max(1 - tie_spacing/(2*h0), 0)*max(1 - sum_bi2/(6*b0*h0), 0)"
    return working.step("alpha_w", equation, tie_efficiency(spacing, b0, h0, sum_bi2), RATIO, clause.EFFICIENCY)


def tie_pressure_steps(column: Column, working: Working) -> float:
    """sigma2, the effective pressure of yielding ties (NTC 2018, 4.1.2.1.2.1)."""
    alpha, source = tie_efficiency_steps(column, working), clause.TIE_PRESSURE
    if not alpha:
        return working.step("sigma_w", "0", 0.0, STRESS, source)
    fyw = materials.ductile_step(column, working, "fyw")
    effective_fyw_over_s = alpha * fyw / need(column.ties.tie_spacing, "tie_spacing")
    if column.outline.is_circular:
        tie_dia, D0 = need(column.ties.tie_dia, "tie_dia"), core_step(column, working, "D")
        pressure = effective_fyw_over_s * pi * tie_dia**2 / (2 * D0)
        return working.step("sigma_w", "alpha_w*fyw/tie_spacing*pi*tie_dia^2/(2*D0)", pressure, STRESS, source)
    Av = tie_area_step(column, Axis.X, working, source)
    Av_b = tie_area_step(column, Axis.Y, working.renamed(suffixed("b", "legs", "Av")), source)
    b0, h0 = core_step(column, working, "b"), core_step(column, working, "h")
    pressure = effective_fyw_over_s * sqrt(Av * Av_b / (b0 * h0))
    return working.step("sigma_w", "alpha_w*fyw/tie_spacing*sqrt(Av*Av_b/(b0*h0))", pressure, STRESS, source)


def is_hoop_wrap(column: Column, working: Working) -> bool:
    """Whether a solid section has a wrap with its fibres in the hoop direction (A.4.4)."""
    if not wrap_limits.has_wrap(column, working, clause.WRAP_KIND):
        return False
    is_hoop = column.wrap.fibre_angle == 0
    return wrap_limits.credit_condition(
        working, "hoop fibres", "fibre_angle <= 0", is_hoop, "its fibres slope", clause.WRAP_KIND
    )


def wrap_confines(column: Column, working: Working) -> bool:
    """Whether the wrap counts as confinement: hoop fibres, with no gaps between strips (A.4.4)."""
    if not is_hoop_wrap(column, working):
        return False
    if column.wrap.strips is None:
        return True
    (width, pitch), rule = column.wrap.strips, "strip_width >= strip_pitch"
    reason = "strips leave part of the hinge bare"
    return wrap_limits.credit_condition(
        working, "continuous wrap", rule, width >= pitch, reason, clause.WRAP_KIND, " in rotation"
    )


def rupture_strain_step(column: Column, working: Working) -> float:
    """eps_f, the wrap's rupture strain: the data sheet's, or the hoop strain eps_l where that is given."""
    if column.wrap.eps_l is None:
        return float(data_sheet_strain(column, working))
    working.ignore("eps_fu", "ffu")
    return working.step("eps_f", "eps_l", column.wrap.eps_l, STRAIN, "in place of the data sheet's")


def corner_radius(column: Column, working: Working) -> float:
    """The corner radius of a rectangle whose wrap is credited, with a warning if it is sharp."""
    radius, least = need(column.outline.corner_radius, "corner_radius"), wrap_limits.size_text(column, USUAL_RADIUS)
    working.warn(radius * wrap_limits.SLACK < USUAL_RADIUS, f"the corner radius is under {least}: the wrap may tear")
    return radius


def wrap_efficiency_step(column: Column, working: Working) -> float:
    """alpha_f, the confinement effectiveness factor of the wrap (Eq A.36)."""
    outline = column.outline
    if outline.is_circular:
        return working.step("alpha_f", "1", 1.0, RATIO, "a circle")
    equation = "max(1 - ((b - 2*corner_radius)^2 + (h - 2*corner_radius)^2)/(3*b*h), 0)"
    alpha = horizontal_efficiency(outline.width, outline.depth, corner_radius(column, working))
    return working.step("alpha_f", equation, alpha, RATIO, clause.WRAP_TERM)


class ParabolaRectangle(NamedTuple):
    """The parabola-rectangle of EN 1992-1-1, Eq 3.17."""

    strength: float
    eps_c2: float  # the strain at which it reaches its strength
    eps_cu2: float  # the ultimate strain
    exponent: float

    def stress(self, strain: Array) -> Array:
        return ec2.stress_at(strain, self.strength, self.eps_c2, self.exponent)

    def confinement(self, pressure: float = 0.0, core_only: bool = False) -> Confinement:
        """The curve as a section analysis takes it. With `core_only`, it holds only inside the ties."""
        fcc, peak_strain = float(self.stress(np.array(self.eps_cu2))), min(self.eps_c2, self.eps_cu2)

        def trace(strain: Array) -> Trace:
            return Trace(self.stress(strain))

        return Confinement(pressure, fcc, peak_strain, fcc, self.eps_cu2, trace, wrap_limits.STRAIN_LIMIT, core_only)


def plain_curve(fc: float, fcm: float) -> ParabolaRectangle:
    """The curve of unconfined concrete of the mean strength fcm, taken at the strength fc (EN 1992-1-1, Table 3.1).

    The table is read at fck = fcm - 8, or at fc if that is greater: a factor on its strength makes it no less brittle.
    """
    fck = min(max(fcm - MEAN_OVER_FCK, fc), GREATEST_STRENGTH)
    if fck <= ORDINARY_STRENGTH:
        return ParabolaRectangle(fc, eps_c2=0.002, eps_cu2=0.0035, exponent=2.0)
    quartic = ((GREATEST_STRENGTH - fck) / 100) ** 4
    eps_cu2 = 0.0026 + 0.035 * quartic
    eps_c2 = min(0.002 + 0.000085 * (fck - ORDINARY_STRENGTH) ** 0.53, eps_cu2)
    return ParabolaRectangle(fc, eps_c2, eps_cu2, exponent=1.4 + 23.4 * quartic)


def plain_steps(column: Column, working: Working) -> ParabolaRectangle:
    """The curve of the column's unconfined concrete, at its strength for a ductile mechanism."""
    curve = plain_curve(materials.ductile_step(column, working, "fc"), column.concrete.strength)
    is_by_class = column.concrete.strength - MEAN_OVER_FCK > max(curve.strength, ORDINARY_STRENGTH)
    how = Words("table: by fco - 8" if is_by_class else "table: by fc")
    eps_c2 = working.step("eps_c2", how, curve.eps_c2, STRAIN, clause.CONCRETE)
    eps_cu2 = working.step("eps_cu2", how, curve.eps_cu2, STRAIN, clause.CONCRETE)
    return curve._replace(eps_c2=eps_c2, eps_cu2=eps_cu2)


def tied_steps(column: Column, plain: ParabolaRectangle, working: Working) -> Confinement:
    """The curve of the core inside the ties (NTC 2018, 4.1.2.1.2.1); the plain one where they do not confine."""
    pressure, fc, source = tie_pressure_steps(column, working), plain.strength, clause.TIE_PRESSURE
    if not pressure:
        return plain.confinement()
    strength = float(ec2.confined_strength(fc, pressure))
    strength = working.step("fc_w", "min(fc + 5*sigma_w, 1.125*fc + 2.5*sigma_w)", strength, STRESS, source)
    eps_c2 = working.step("eps_c2w", "eps_c2*(fc_w/fc)^2", plain.eps_c2 * (strength / fc) ** 2, STRAIN, source)
    eps_cu2 = working.step("eps_cuw", "eps_cu2 + 0.2*sigma_w/fc", plain.eps_cu2 + 0.2 * pressure / fc, STRAIN, source)
    return ParabolaRectangle(strength, eps_c2, eps_cu2, plain.exponent).confinement(pressure, core_only=True)


def wrapped_steps(column: Column, plain: ParabolaRectangle, working: Working) -> Confinement | None:
    """The curve of all the concrete in a wrap (CNR-DT 200 R1, 4.5.3); None where no wrap confines it."""
    if not wrap_confines(column, working):
        return None
    outline, source, t = column.outline, clause.WRAP_STRAIN, float(thickness_step(column, working))
    hoop_stress = need(column.wrap.Ef, "Ef") * rupture_strain_step(column, working)
    if column.wrap.eps_l is None:
        hoop_stress = working.step(
            "f_h", f"{DUCTILITY_STRAIN_SHARE}*Ef*eps_f", DUCTILITY_STRAIN_SHARE * hoop_stress, STRESS, source
        )
    else:
        hoop_stress = working.step("f_h", "Ef*eps_f", hoop_stress, STRESS, source)
    pressure = wrap_efficiency_step(column, working) * t * hoop_stress * (1 / outline.width + 1 / outline.depth)
    equation = "alpha_f*t*f_h*" + ("2/D" if outline.is_circular else "(1/b + 1/h)")
    if not (pressure := working.step("sigma_f", equation, pressure, STRESS, source)):
        return None
    eps_ccu = plain.eps_cu2 + ultimate_strain(plain.strength, pressure) - CRUSHING_STRAIN
    eps_ccu = working.step("eps_cuf", "eps_cu2 + 0.015*sqrt(sigma_f/fc)", eps_ccu, STRAIN, source)
    return plain._replace(eps_cu2=eps_ccu).confinement(pressure)


def confine(column: Column, working: Working) -> Confinement:
    """The longer of the curves in ties and in the wrap: the two are not added."""
    working.heading("Confined concrete")
    _ = column.outline.width  # refuses a column with no outline
    plain = plain_steps(column, working)
    tied, wrapped = tied_steps(column, plain, working), wrapped_steps(column, plain, working)
    if wrapped is None or wrapped.ecu < tied.ecu:
        working.note("the ties give a longer curve than the wrap, so theirs is taken", wrapped is not None)
        curve, pressure_symbol, strain_symbol = tied, "sigma_w", "eps_cuw" if tied.fl else "eps_cu2"
    else:
        working.note("under this guide a wrap adds strain, and no strength")
        curve, pressure_symbol, strain_symbol = wrapped, "sigma_f", "eps_cuf"
    working.step("fl", pressure_symbol, curve.fl, STRESS, "the longer curve")
    working.step("ecu", strain_symbol, curve.ecu, STRAIN, "the longer curve")
    working.step(
        "fcc", Words("read: the curve at ecu") if curve.core_only else "fc", curve.fcc, STRESS, "the longer curve"
    )
    return curve
