"""The resistance of the bare section to axial load and to bending (EN 1992-1-1, 6.1).

Forces are in N, moments in Nmm and stresses in MPa. N is positive in compression, and a resistance is a magnitude.
"""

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

GREATEST_COMPRESSION = 0.9  # of Ac fc
GREATEST_TENSION = 0.5  # of As fy: a little further, a symmetric section has no compressed zone at yield
EPS_C2 = 0.002  # the strain under uniform compression
_AT_NO_MOMENT = Words("read: the diagram at M = 0, with fc_d and fs_d")


def validity_limit_steps(column: Column, working: Working, is_tension: bool) -> float:
    """The greatest tension or compression for which the equations of A.3.2 are used."""
    if is_tension:
        Ast, fs = wrap_limits.steel_area_step(column, working), materials.ductile_step(column, working, "fs")
        return working.step("NtRd", f"{GREATEST_TENSION}*Ast*fs", GREATEST_TENSION * Ast * fs, FORCE, clause.RANGE)
    Ag, fc = wrap_limits.gross_area_step(column, working), materials.ductile_step(column, working, "fc")
    return working.step("N_range", f"{GREATEST_COMPRESSION}*Ag*fc", GREATEST_COMPRESSION * Ag * fc, FORCE, clause.RANGE)


def compression_steps(context: DesignContext, working: Working) -> tuple[float, Provision]:
    """NRd and its clause, for a compression at the centroid, which is eccentric where the bars are off centre."""
    column = context.column
    limit, Ag = validity_limit_steps(column, working, is_tension=False), wrap_limits.gross_area_step(column, working)
    fc, fy = (materials.brittle_step(column, working, symbol) for symbol in ("fc", "fs"))
    if context.is_off_centre:
        equation: str = _AT_NO_MOMENT
        crushing = 1 / _capacity(context.unwrapped, fc, fy).utilisation(1.0)
    else:
        bar_force = wrap_limits.steel_area_step(column, working) * min(fy, EPS_C2 * column.bars.Es)
        equation, crushing = "Ag*fc_d + Ast*min(fs_d, 0.002*Es)", Ag * fc + bar_force
    crushing = working.step("N_crush", equation, crushing, FORCE, clause.AXIAL)
    source = clause.AXIAL if crushing <= limit else clause.RANGE
    return working.step("NRd", "min(N_crush, N_range)", min(crushing, limit), FORCE, source), source


def tension_steps(context: DesignContext, working: Working) -> tuple[float, Provision]:
    """The resistance to tension, and its clause. With bars off centre, the lighter face can yield first."""
    limit = validity_limit_steps(context.column, working, is_tension=True)
    if not context.is_off_centre:
        return limit, clause.RANGE
    fc, fy = (materials.brittle_step(context.column, working, symbol) for symbol in ("fc", "fs"))
    tension = 1 / _capacity(context.unwrapped, fc, fy).utilisation(-1.0)
    tension = working.step("N_pull", _AT_NO_MOMENT, tension, FORCE, clause.BENDING)
    return (tension, clause.BENDING) if tension < limit else (limit, clause.RANGE)


@kept
def _capacity(unwrapped: DesignContext, fc: float, fy: float) -> Capacity:
    """The interaction surface of the bare section at these strengths, with the parabola-rectangle."""
    column, geometry = unwrapped.column, unwrapped.geometry
    curve = confinement.plain_curve(fc, column.concrete.strength)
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
def _resistances_by_load(_unwrapped: DesignContext, _fc: float, _fy: float) -> dict[tuple[float, float], float]:
    """MRd by N and moment angle, since each count of plies asks for the same ones."""
    return {}


async def moment_resistances(context: DesignContext, fc: float, fy: float, N: Real, moment_angle: Real) -> Real:
    """MRd under each N; 0 where the section carries no moment at that angle, which is 0 for a positive Mx."""
    found = _resistances_by_load(context.unwrapped, fc, fy)
    each_N, each_angle = np.broadcast_arrays(N, moment_angle)
    loads = list(zip(each_N.ravel().tolist(), each_angle.ravel().tolist(), strict=True))
    if new := [load for load in loads if load not in found]:
        moments: Array = await _capacity(context.unwrapped, fc, fy).moment_resistances(*np.array(new).T)
        found.update(zip(new, np.nan_to_num(moments).tolist(), strict=True))
    return np.array([found[load] for load in loads]).reshape(each_N.shape)[()]  # a plain number for one load


def resistance_in_plane(context: DesignContext, fc: float, fy: float, N: Real, moment_angle: float) -> Real:
    """MRd under each N, for a moment about x or y alone; 0 where the section carries none."""
    if not context.geometry.is_uniaxial(moment_angle):
        return alone(moment_resistances(context, fc, fy, N, moment_angle))
    return np.fmax(_capacity(context.unwrapped, fc, fy).uniaxial_resistances(np.asarray(N), moment_angle), 0.0)
