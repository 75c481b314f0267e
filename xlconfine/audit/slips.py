"""The slips that an audit knows, each as a change to the inputs or to a step of the calculation."""

import math
from collections.abc import Iterator, Mapping

from xlconfine.member.column import Column
from xlconfine.member.load_case import LoadCase
from xlconfine.models.known_error import KnownError, set_to, taken_from, times
from xlconfine.models.options import ModelOptions
from xlconfine.models.result import Model
from xlconfine.models.secant import FIRST_PASS
from xlconfine.models.working import Step
from xlconfine.quantity import ANGLE, FORCE, RATIO, STRAIN, STRESS

WHOLE_SIDE = "whole side for half side"
DIAMETER = "diameter for radius"
ONE_PLY = "one ply for the whole jacket"
GPA = "GPa for MPa"
PER_CENT = "per cent for a ratio"
AXES_SWAPPED = "the axes swapped"
DEGREES = "degrees for radians"
DATA_SHEET = "data-sheet strain for effective strain"
MISPRINT = "the misprinted Eq 24 (0.0043 for 0.043)"

CREDITS = ("credit", "credit_A")
_FACTORS = ("CE", "k_eps", "psi_f", "ka", "kb", "ke", "kH", "kV", "k_alpha", "eta_a", "gamma_Rd", "a", "phi", "k")
# A capped step, the step that holds its value without the cap, and the cap in words.
_CAPS = (
    ("ecu", "ecu_free", "the 0.01 strain limit"),
    ("fcc", "fcc_free", "the 0.01 strain limit, which also lowers fcc"),
    ("eps_fe", "eps_fe_free", "the 0.004 strain limit with bending"),
    ("eps_fd_rid", "eps_fd", "the 0.004 strain limit"),
    ("eps_fd_u", "eps_fd", "the limit of 0.6 times the data sheet's strain"),
)


def _scaled_inputs(column: Column, factor: float, *names: str) -> dict[str, float]:
    return {name: column.entered[name] * factor for name in names if name in column.given}


def _geometry(column: Column, ours: Mapping[str, Step]) -> Iterator[KnownError]:
    if not column.outline.is_circular:
        yield KnownError(WHOLE_SIDE, times(2, "Lx", "Ly", "l", "Re"))
        yield KnownError("a side for the diagonal", set_to(max(column.outline.width, column.outline.depth), "D"))
        yield KnownError("a side for the diagonal", set_to(min(column.outline.width, column.outline.depth), "D"))
    elif "Re" in ours or "l" in ours:
        yield KnownError(DIAMETER, times(2, "Re", "Ri", "l"))
    else:
        pressures = ("rho_f",) if "rho_f" in ours else ("fl", "fl_A", "rho_K", "sigma2")
        yield KnownError(DIAMETER, times(0.5, *pressures))
        yield KnownError(DIAMETER, times(4, "Ag"))
        yield KnownError("radius for diameter", times(2, *pressures))


def _wrap(column: Column, ours: Mapping[str, Step]) -> Iterator[KnownError]:
    yield KnownError(ONE_PLY, set_to(column.entered["tf"], "t"))
    yield KnownError(GPA, inputs=_scaled_inputs(column, 1e-3, "Ef", "ffu"))
    yield KnownError(PER_CENT, times(100, "eps_f"), _scaled_inputs(column, 100, "eps_l"))
    if "eps_f" in ours:
        yield KnownError(DATA_SHEET, taken_from("eps_f", "eps_l", "eps_fe", "eps_fe_A", "eps_fd", "eps_fd_rid"))
        yield KnownError(DATA_SHEET, taken_from("eps_f", "eps_fe_free", "eps_fe_A", "eps_fd"))
    elif column.wrap.eps_fu is not None or column.wrap.ffu is not None:
        yield KnownError(
            DATA_SHEET, inputs={"eps_l": column.wrap.eps_fu or column.entered["ffu"] / column.entered["Ef"]}
        )


def _missed(column: Column, ours: Mapping[str, Step]) -> Iterator[KnownError]:
    for symbol in _FACTORS:
        if symbol in ours and ours[symbol].quantity is RATIO:
            yield KnownError(f"a missed factor: {symbol}", set_to(1.0, symbol))
    for name in ("gamma_f", "gamma_c", "gamma_s", "confidence_factor"):
        if name in ours:
            yield KnownError(f"a missed factor: {name}", inputs={name: 1.0})
    for capped, free, words in _CAPS:
        if free in ours:
            yield KnownError(
                f"a missed cap: {words}", taken_from(free, capped) | taken_from(f"{free}_A", f"{capped}_A")
            )
        elif f"{free}_A" in ours:
            yield KnownError(f"a missed cap: {words}", taken_from(f"{free}_A", f"{capped}_A"))
    if "alpha" in ours:
        yield KnownError(
            "a missed cap: the limit on alpha", set_to(0.05 + ModelOptions.of(column).gamma, "alpha", "alpha_uls")
        )


def _loads(load: LoadCase, ours: Mapping[str, Step]) -> Iterator[KnownError]:
    given = load.entered
    for one, other in (("M", "My"), ("Vy", "Vx")):
        if given.get(one) != given.get(other):
            yield KnownError(AXES_SWAPPED, inputs={one: given.get(other, 0.0), other: given.get(one, 0.0)})
    for name in ("Ig", "r_g", "bw", "d"):
        for one, other in (("x", "y"), ("y", "x"), ("h", "b"), ("b", "h")):
            if f"{name}_{one}" in ours and f"{name}_{other}" in ours:
                yield KnownError(AXES_SWAPPED, set_to(float(ours[f"{name}_{other}"].value), f"{name}_{one}"))
    yield KnownError("the sign of M1/M2, which is positive in single curvature here", times(-1, "M1_M2_x", "M1_M2_y"))
    yield KnownError(
        "the clear length for the effective length", taken_from("lu_x", "l0_x") | taken_from("lu_y", "l0_y")
    )
    yield KnownError("a missed factor: the magnifier", set_to(1.0, "delta_x", "delta_y", "delta0_x", "delta0_y"))
    yield KnownError("one leg of the ties for all of them", set_to(1.0, "legs_h", "legs_b"))


def _sides_swapped(column: Column) -> Iterator[KnownError]:
    outline, bars = column.outline, column.bars
    if not outline.is_circular and outline.width != outline.depth and bars.bar_areas is None:
        yield KnownError(
            AXES_SWAPPED,
            inputs={
                "b": outline.h,
                "h": outline.b,
                "bars_b": bars.bars_h,
                "bars_h": bars.bars_b,
                "inner_bars_b": bars.inner_bars_h,
                "inner_bars_h": bars.inner_bars_b,
            },
        )


def known_slips(column: Column, load: LoadCase, model: Model, ours: Mapping[str, Step]) -> list[KnownError]:
    """Every slip that could be made in this calculation."""
    slips = [
        *_geometry(column, ours),
        *_missed(column, ours),
        *_loads(load, ours),
        *model.known_errors(column, load, ours),
    ]
    slips.append(KnownError(PER_CENT, inputs={"eps_co": column.concrete.eps_co * 100}))
    if load.has_demand:
        slips += _sides_swapped(column)
    if "t" in ours:
        slips += _wrap(column, ours)
    if "k1" in ours:
        for start in (45, math.pi / 4):
            slips.append(KnownError(DEGREES, {"k1": lambda _, s, start=start: math.tan(start + s["phi"] / 2) ** 2}))
    if "k_alpha" in ours:
        slips.append(KnownError(DEGREES, set_to(math.cos(column.wrap.fibre_angle) ** 2, "k_alpha")))
    if "Ec0" in ours:
        slips.append(KnownError(f"{FIRST_PASS} (the initial modulus is Ec0)", taken_from("Ec0", "Ec")))
    if "c_beta" in ours:
        slips.append(
            KnownError(MISPRINT, {"c_beta": lambda value, _: value + (0.043 - 0.0043) * ModelOptions.of(column).gamma})
        )
    if "fp" in ours:
        slips.append(
            KnownError("fp, the peak under a constant pressure, for a stress on the curve", taken_from("fp", "fcc"))
        )
    slips.append(KnownError("a missed limit: the wrap gets no credit here", set_to(1.0, *CREDITS)))
    return [slip for slip in slips if slip.inputs or not ours.keys().isdisjoint(slip.steps)]


def unit_slips(step: Step) -> list[tuple[str, float]]:
    """The factors by which one value is off when it alone is in the wrong unit."""
    return {
        STRESS: [(GPA, 1e-3)],
        STRAIN: [(PER_CENT, 100.0), ("per mille for a ratio", 1000.0)],
        RATIO: [(PER_CENT, 100.0)],
        ANGLE: [("radians for degrees", math.pi / 180)],
        FORCE: [("N for kN, or lbf for kip", 1000.0)],
    }.get(step.quantity, [])  # type: ignore[arg-type]
