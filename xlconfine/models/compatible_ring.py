"""A ring whose dilation, less its squeeze under pressure, equals the stretch of its jacket.

This is Eq 3 of Lignola et al. (2009) and Eq 1 of their hollow-square paper. Solved for the pressure,
its denominator can pass through zero. So the pressure is stepped instead, and the strain that fits
each pressure is bracketed.
"""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from xlconfine.errors import LimitError
from xlconfine.member.column import Column
from xlconfine.models import concrete, passive, ring
from xlconfine.models.result import Confinement, Trace
from xlconfine.models.solvers import NO_CONVERGENCE, find_peak, find_root
from xlconfine.models.working import Words, Working
from xlconfine.quantity import RATIO, STRAIN, STRESS, Array, Real

# (a strain that the model chooses to solve for, q, ep) -> (axial strain, lateral strain)
Dilation = Callable[[Array, Array, Real], tuple[Real, Real]]
STEPS = 300


class Path(NamedTuple):
    """The state at each step, from the origin. It does not depend on the points that a user asks for."""

    hoop_strain: Array
    q: Array
    fp: Array
    strain: Array
    lateral_strain: Array


def misfit(q: Real, K: Real, Re: Real, Ri: Real, nu_f: Real, nu: Real, secant: Real, strain: Real) -> Real:
    """The stretch of the jacket, plus the squeeze of the concrete, less its dilation: zero in Eq 3."""
    jacket = q * Re * (1 - nu_f) / K
    squeeze = (1 + nu) / secant * ring.mean_pressure(q, Re, Ri) * (1 - 2 * nu + (Ri / Re) ** 2)
    return jacket + squeeze - nu * strain


def follow(
    column: Column, shell: ring.Ring, hoop_end: float, strength: Callable[[Array], Real], dilation: Dilation
) -> Path:
    hoop = hoop_end * np.linspace(0.0, 1.0, STEPS + 1) ** 2
    pressure = np.asarray(ring.jacket_pressure(shell.K, hoop, shell.Re, column.wrap.nu_f))
    strengths = np.asarray(strength(pressure))
    q, fp = pressure[1:], strengths[1:]
    ep = concrete.peak_strain(column.concrete.strength, fp, column.concrete.eps_co)

    def residual(unknown: Array) -> Real:
        strain, lateral = dilation(unknown, q, ep)
        secant = np.maximum(concrete.mander_stress(strain, fp, ep, shell.Ec), 1e-30) / strain
        return misfit(q, shell.K, shell.Re, shell.Ri, column.wrap.nu_f, lateral / strain, secant, strain)

    # Upward in small strides, so that the first root is the one bracketed.
    low = hoop[1:] * 1e-6
    high = hoop[1:] * 0.05
    for _ in range(40):
        short = np.greater(residual(high), 0)
        if not short.any():
            break
        low, high = np.where(short, high, low), np.where(short, high * 1.6, high)
    strain, lateral = dilation(find_root(residual, low, high, 1e-10), q, ep)
    if not (np.diff(strain) > 0).all():
        raise LimitError(NO_CONVERGENCE)
    return Path(hoop, pressure, strengths, np.append(0.0, strain), np.append(0.0, lateral))


def result_steps(
    column: Column,
    working: Working,
    shell: ring.Ring,
    path: Path,
    strength_steps: Callable[[Real], Real],
    ends: str,
) -> Confinement[Real]:
    """The steps at the end of the path, and its curve."""
    fco, eps_co = column.concrete.strength, column.concrete.eps_co

    def trace(strain: Array) -> Trace:
        fp = np.interp(strain, path.strain, path.fp)
        ep = concrete.peak_strain(fco, fp, eps_co)
        stress = np.asarray(concrete.mander_stress(strain, fp, ep, shell.Ec))
        return Trace(stress, np.interp(strain, path.strain, path.q), np.interp(strain, path.strain, path.hoop_strain))

    hoop = working.step("eps_h", Words(f"at the end: {ends}"), path.hoop_strain[-1], STRAIN, "the jacket's strain")
    q = ring.jacket_pressure(shell.K, hoop, shell.Re, column.wrap.nu_f)
    q = working.step("fl", "K*eps_h/(Re*(1 - nu_f))", q, STRESS, "Lignola 2009, Eq 2b (q)")
    fp = strength_steps(q)
    ep, r = concrete.active_peak_steps(working, fco, eps_co, fp, shell.Ec)
    ecu = working.step("ecu", Words("solved: jacket and concrete fit"), path.strain[-1], STRAIN, "Lignola 2009, Eq 3")
    nu = path.lateral_strain[-1] / path.strain[-1]
    working.step("nu_c", Words("solved: dilation ratio at the end"), nu, RATIO, "the model's dilation law")
    fcu = concrete.end_stress_step(working, ecu, fp, ep, r)
    peak = find_peak(lambda strain: trace(strain).stress, path.strain)
    ecc, fcc = passive.peak_steps(working, peak >= path.strain[-1], peak, trace(np.asarray(peak)).stress, ecu, fcu)
    return Confinement(q, fcc, ecc, fcu, ecu, trace, ends, field=ring.pressure_field(q, shell))


def hoop_strain_where(path: Path, measure: Array) -> float | None:
    """The hoop strain at which `measure`, one value a step, first reaches 1; None if it never does."""
    if measure.max() < 1:
        return None
    first = int(np.argmax(measure >= 1))
    return float(np.interp(1.0, measure[first - 1 : first + 1], path.hoop_strain[first - 1 : first + 1]))
