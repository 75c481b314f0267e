"""The resistance of the bare section to axial load and to bending (EN 1992-1-1, 6.1), in N and Nmm."""

import numpy as np

from xlconfine.checks.context import DesignContext, kept
from xlconfine.codes import wrap_limits
from xlconfine.codes.en1998_3 import confinement, materials
from xlconfine.codes.en1998_3 import provisions as clause
from xlconfine.member.column import Column
from xlconfine.models import ec2
from xlconfine.models.working import Provision, Words, Working
from xlconfine.quantity import FORCE, Array, Real
from xlconfine.section.capacity import Capacity
from xlconfine.section.design_laws import ConcreteLaw, DesignLaws, Formula, LawTexts
from xlconfine.section.together import alone
from xlconfine.section.ultimate import UltimateSurface

MOST_COMPRESSION = 0.9  # of Ac fc
MOST_TENSION = 0.5  # of As fy: a little further, a symmetric section has no compressed zone at yield
EPS_C2 = 0.002


def range_steps(column: Column, working: Working, is_tension: bool) -> float:
    """The size of the greatest axial load for which the guide's equations are used."""
    if is_tension:
        most = (
            MOST_TENSION * wrap_limits.steel_area_step(column, working) * materials.ductile_step(column, working, "fs")
        )
        return working.step("NtRd", f"{MOST_TENSION}*Ast*fs", most, FORCE, clause.RANGE)
    most = (
        MOST_COMPRESSION * wrap_limits.gross_area_step(column, working) * materials.ductile_step(column, working, "fc")
    )
    return working.step("N_range", f"{MOST_COMPRESSION}*Ag*fc", most, FORCE, clause.RANGE)


def compression_steps(context: DesignContext, working: Working) -> tuple[float, Provision]:
    """NRd and its clause, for a compression at the centroid, which is eccentric where the bars are off centre."""
    column = context.column
    most, gross = range_steps(column, working, is_tension=False), wrap_limits.gross_area_step(column, working)
    fc, fy = (materials.factored_step(column, working, symbol) for symbol in ("fc", "fs"))
    if context.is_off_centre:
        equation, crushing = (
            Words("read: the diagram at M = 0, with fc_d and fs_d"),
            1 / _capacity(context.unwrapped, fc, fy).utilisation(1.0),
        )
    else:
        bars = wrap_limits.steel_area_step(column, working) * min(fy, EPS_C2 * column.bars.Es)
        equation, crushing = "Ag*fc_d + Ast*min(fs_d, 0.002*Es)", gross * fc + bars
    crushing = working.step("N_crush", equation, crushing, FORCE, clause.AXIAL)
    source = clause.AXIAL if crushing <= most else clause.RANGE
    return working.step("NRd", "min(N_crush, N_range)", min(crushing, most), FORCE, source), source


def tension_steps(context: DesignContext, working: Working) -> tuple[float, Provision]:
    """The size of the greatest tension, and its clause. With bars off centre, the lighter face can yield first."""
    most = range_steps(context.column, working, is_tension=True)
    if not context.is_off_centre:
        return most, clause.RANGE
    fc, fy = (materials.factored_step(context.column, working, symbol) for symbol in ("fc", "fs"))
    tension = 1 / _capacity(context.unwrapped, fc, fy).utilisation(-1.0)
    tension = working.step(
        "N_pull", Words("read: the diagram at M = 0, with fc_d and fs_d"), tension, FORCE, clause.BENDING
    )
    return (tension, clause.BENDING) if tension < most else (most, clause.RANGE)


@kept
def _capacity(unwrapped: DesignContext, fc: float, fy: float) -> Capacity:
    column, geometry, curve = unwrapped.column, unwrapped.geometry, confinement.plain_curve(fc)
    stress = Formula(ec2.stress_at, (curve.strength, curve.eps_c2, curve.exponent))
    concrete = ConcreteLaw(stress, kinks=(0.0, curve.eps_c2), gauss_points=4)
    laws = DesignLaws(curve.eps_cu2, concrete, column.bars.Es, fy, pivot_strain=curve.eps_c2)
    texts = LawTexts(
        source=clause.BENDING,
        ultimate_strain=f"{curve.eps_cu2:g}",
        concrete_stress=Words("integrated: the mean stress of the parabola-rectangle"),
        compressed_area=Words("measured: within c of the compressed fibre"),
        fy="fs",
    )
    squash_load = column.outline.area * fc + geometry.area.sum() * min(fy, curve.eps_c2 * column.bars.Es)
    return Capacity(geometry, [UltimateSurface(geometry, laws, texts, squash_load)])


@kept
def _found_before(_unwrapped: DesignContext, _fc: float, _fy: float) -> dict[tuple[float, float], float]:
    """MRd by N and moment angle, since each count of plies asks for the same ones."""
    return {}


async def moment_resistances(context: DesignContext, fc: float, fy: float, N: Real, moment_angle: Real) -> Real:
    """The size of MRd under each N, compression positive; 0 where the section carries no moment at that angle."""
    found, both = _found_before(context.unwrapped, fc, fy), np.array(np.broadcast_arrays(N, moment_angle))
    loads = list(zip(*both.reshape(2, -1).tolist(), strict=True))
    if new := [load for load in loads if load not in found]:
        moments: Array = await _capacity(context.unwrapped, fc, fy).moment_resistances(*np.array(new).T)
        found.update(zip(new, np.nan_to_num(moments).tolist(), strict=True))
    return np.array([found[load] for load in loads]).reshape(both.shape[1:])[()]


def resistance_in_plane(context: DesignContext, fc: float, fy: float, N: Real, moment_angle: float) -> Real:
    """The same for a moment about x or y alone, which is mostly read from the diagram."""
    if not context.geometry.is_uniaxial(moment_angle):
        return alone(moment_resistances(context, fc, fy, N, moment_angle))
    return np.fmax(_capacity(context.unwrapped, fc, fy).uniaxial_resistances(np.asarray(N), moment_angle), 0.0)
