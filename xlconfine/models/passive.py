"""Curves of passive confinement: the pressure rises with the jacket's strain, which drives the curve."""

from collections.abc import Callable

import numpy as np

from xlconfine.errors import refuse
from xlconfine.models.result import Confinement, Trace
from xlconfine.models.solvers import find_peak, find_root
from xlconfine.models.working import Words, Working
from xlconfine.quantity import STRAIN, STRESS, Array, Flag, Real, where

State = Callable[[Real], tuple[Real, Real]]  # hoop strain -> (axial strain, stress)
SOFTENED = 0.85
# Shares of the last hoop strain at which to look for a peak, closer at first, where a weak wrap has one.
_FINE, _COARSE = (np.linspace(0.0, 1.0, count)[1:] ** 3 for count in (129, 25))


def peak_steps(working: Working, at_end: Flag, ecc: Real, fcc: Real, ecu: Real, fcu: Real) -> tuple[Real, Real]:
    """The highest point of the curve, given its end and the best that a search found."""
    equations = (
        ("ecu", "fcu") if np.all(at_end) else (Words("searched: strain at the peak"), Words("searched: highest stress"))
    )
    working.warn(fcu < SOFTENED * fcc, "too light a wrap for ductility: the stress falls below 85 % of fcc")
    working.warn(ecu > 0.06, "the ultimate strain is above 0.06, which is beyond the tests")
    return (
        working.step("ecc", equations[0], where(at_end, ecu, ecc), STRAIN, "the peak of the curve"),
        working.step("fcc", equations[1], where(at_end, fcu, fcc), STRESS, "the peak of the curve"),
    )


def hoop_driven(working: Working, state: State, hoop_end: Real, fl: Real, ecu: Real, fcu: Real) -> Confinement[Real]:
    """The result of a model whose strain and stress are closed forms of the hoop strain."""
    grid = _FINE * hoop_end if np.ndim(fcu) == 0 else np.outer(_COARSE, np.broadcast_to(hoop_end, np.shape(fcu)))

    def stress(hoop: Array) -> Array:
        strains, stresses = map(np.asarray, state(hoop))
        snaps_back = (strains[1:] < strains[:-1] * (1 - 1e-9)).any(axis=0)
        refuse(snaps_back, "the curve turns back on itself, as Ec is too near fco/eps_co: check Ec and eps_co")
        return stresses

    hoop_peak = find_peak(stress, grid)
    inside = np.less(hoop_peak, hoop_end)
    ecc, fcc = state(hoop_peak) if inside.any() else (ecu, fcu)
    ecc, fcc = peak_steps(working, ~inside, ecc, fcc, ecu, fcu)

    def trace(strain: Array) -> Trace:
        target = np.minimum(strain, state(hoop_end)[0])
        # A square root makes the start of the curve nearly straight, whatever the model.
        share = find_root(lambda root: state(root**2 * hoop_end)[0] - target, 0.0, 1.0 + 1e-9) ** 2
        return Trace(np.asarray(state(share * hoop_end)[1]), share * fl, share * hoop_end)

    return Confinement(fl, fcc, ecc, fcu, ecu, trace)
