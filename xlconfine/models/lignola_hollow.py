"""Wrapped circles, solid or hollow, in closed form: Lignola, Prota, Manfredi and Cosenza (2009), section 3."""

from dataclasses import replace

import numpy as np

from xlconfine.member.column import Column
from xlconfine.member.outline import CIRCLE, HOLLOW_CIRCLE
from xlconfine.models import concrete, passive, ring, second_opinion, tsai_wu
from xlconfine.models.result import Confinement, Model
from xlconfine.models.solvers import find_root
from xlconfine.models.working import Words, Working
from xlconfine.quantity import STRAIN, STRESS, Alike, Flag, Real

CIRCLE_FIELDS = ring.RING_FIELDS | tsai_wu.LAMINATE_FIELDS | {"D", "Di"}


def circle_steps(column: Column[Alike], working: Working) -> ring.Ring[Alike]:
    column.outline.need_shape(CIRCLE, HOLLOW_CIRCLE)
    shell = ring.ring_steps(column, working)
    if tsai_wu.is_asked_for(column):
        working.ignored.discard("ffu")
    working.warn((shell.Ri > 0) & (shell.Ri < 10), "Di is under 20 mm: is it in metres or inches?")
    working.warn(shell.Ri > 0.61 * shell.Re, "Di/D is above 0.61, the most that was tested")
    working.warn((shell.Ri > 0) & (shell.Re > 219), "far from the hollow specimens, 150 to 219 mm, that the model met")
    return shell


def state(column: Column[Real], shell: ring.Ring[Real], hoop_strain: Real) -> tuple[Real, Real]:
    """The axial strain and stress at a hoop strain (Eqs 4 and 10-15)."""
    fco, eps_co = column.concrete.strength, column.concrete.eps_co
    q = ring.jacket_pressure(shell.K, hoop_strain, shell.Re, column.wrap.nu_f)
    if column.outline.Di is None:
        fp = ring.triaxial_strength(fco, q)
    else:
        fp = ring.blended_strength(fco, q, shell.Re, shell.Ri)
    strain = ring.axial_strain(hoop_strain, ring.mean_pressure(q, shell.Re, shell.Ri), fco, eps_co)
    ep = concrete.peak_strain(fco, fp, eps_co)
    return strain, concrete.mander_stress(strain, fp, ep, shell.Ec)


def _tsai_wu_strain(column: Column[Real], shell: ring.Ring[Real]) -> Real:
    def excess(hoop: Real) -> Real:
        index = tsai_wu.failure_index(column.wrap, hoop, state(column, shell, hoop)[0])
        # Past the strength equation's limit the index is NaN. That row is refused later, and must not fail the others.
        return np.fmax(index, hoop / shell.eps_l) - 1

    return np.minimum(find_root(excess, 0.0, shell.eps_l * (1 + 1e-9)), shell.eps_l)


def solve(column: Column[Real], working: Working) -> Confinement[Real]:
    shell = circle_steps(column, working)
    fco, eps_co = column.concrete.strength, column.concrete.eps_co
    hoop, symbol = shell.eps_l, "eps_l"
    fails_early: Flag = False
    if tsai_wu.is_asked_for(column):
        symbol = "eps_h"
        hoop = _tsai_wu_strain(column, shell)
        hoop = working.step(symbol, Words("solved: hoop strain at failure, at most eps_l"), hoop, STRAIN, "Tsai-Wu")
        fails_early = hoop < shell.eps_l * (1 - 1e-9)
        working.note(f"{tsai_wu.ENDS} comes before eps_l", fails_early)
    q = ring.jacket_pressure(shell.K, hoop, shell.Re, column.wrap.nu_f)
    q = working.step("fl", f"K*{symbol}/(Re*(1 - nu_f))", q, STRESS, "Lignola 2009, Eq 13 (q)")
    if column.outline.Di is None:
        fp = ring.triaxial_step(working, "fp", fco, q)
    else:
        fp = ring.blend_steps(working, fco, q, shell)
    mean = ring.mean_pressure(q, shell.Re, shell.Ri)
    mean = working.step("fl_mean", "fl*Re^2/(Re^2 - Ri^2)", mean, STRESS, "Lignola 2009, Eq 14")
    ecu = working.step(
        "ecu",
        f"eps_co*0.85*(1 + 8*fl_mean/fco)*((1 + 0.75*{symbol}/eps_co)^0.7 - exp(-7*{symbol}/eps_co))",
        ring.axial_strain(hoop, mean, fco, eps_co),
        STRAIN,
        "Lignola 2009, Eq 4",
    )
    fcu = concrete.end_stress_step(working, ecu, fp, *concrete.active_peak_steps(working, fco, eps_co, fp, shell.Ec))
    result = passive.hoop_driven(working, lambda hoop: state(column, shell, hoop), hoop, q, ecu, fcu)
    second_opinion.warn_if_high(column, working, shell.K, shell.eps_l, result.fcc)
    if np.any(fails_early):
        result = replace(result, ends=tsai_wu.ENDS, ends_so=fails_early)
    return replace(result, field=ring.pressure_field(q, shell))


MODEL = Model(
    "lignola-hollow",
    "Wrapped circle, solid or hollow; closed form (Lignola et al. 2009)",
    solve,
    CIRCLE_FIELDS,
    solve_rows=solve,
)
