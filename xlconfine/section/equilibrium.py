"""Equilibrium: the planes of strain that balance a load, found many at once. Units and signs are those of `section`.

With softening, a load has several such planes. The one taken is the first met coming from the side of tension,
which is the one that a section reaches as it is bent.
"""

from collections.abc import Callable

import numpy as np

from xlconfine.errors import LimitError
from xlconfine.quantity import Array, Real
from xlconfine.section.section import Section

ACCEPTED_RESIDUAL = 1e-6  # of the squash load: a greater out-of-balance force is an error
TARGET_RESIDUAL = 5e-7  # the iteration stops here
MOST_ITERATIONS = 80
UNBALANCED = "the section's forces did not balance: check the inputs, or switch off one of the mechanisms"

# Shares of the greatest curvature. The coarse scan stops short of zero, where forces are slower to work out.
COARSE_SCAN = np.append(np.geomspace(1.0, 1e-3, 14), 2e-5)
FINE_SCAN = np.expm1(np.linspace(7.0, 0.0, 85)) / np.expm1(7.0)


def first_root(
    residual: Callable[[Array], Array],
    grid: Array,
    scale: float,
    tolerance: float = TARGET_RESIDUAL,
    strict: bool = True,
) -> Array:
    """The first root at which `residual` rises through zero, for many problems at once; NaN where there is none.

    `grid` has the trial values along axis 0 and the problems along the others, and the result has the problems' shape.
    Tolerances are shares of `scale`. A root that does not converge is an error, or NaN if not `strict`.

    This is regula falsi with Anderson and Björck's weights, in a bracket from a to b. Unlike `find_root` it reuses
    the scan's values and stops on the residual, which halves the iterations.
    """
    values = residual(grid)
    shape = values.shape[1:]
    points = (grid if grid.shape == values.shape else grid + np.zeros(shape)).reshape(len(grid), -1)
    values = values.reshape(points.shape)  # (trials, problems)
    reached = values >= -1e-14 * scale
    rises = reached[1:] > reached[:-1]
    before = rises.argmax(0) * values.shape[1] + np.arange(values.shape[1])  # as flat indices
    after, found = before + values.shape[1], rises.take(before)
    a, b = points.take(before), points.take(after)
    fa, fb = np.where(found, values.take(before), -1.0), np.where(found, values.take(after), 0.0)
    all_found = np.count_nonzero(found) == len(found)
    for iteration in range(MOST_ITERATIONS):
        unconverged = np.abs(fb) > tolerance * scale
        if not np.count_nonzero(unconverged):
            break
        # Beside a plateau the secant creeps, so a long search bisects at every other iteration.
        bisects = iteration > 6 and iteration % 2
        x = b + (a - b) * (np.where(unconverged, 0.5, 0.0) if bisects else fb / (fb - fa))
        fx = residual(x) if len(shape) == 1 else residual(x.reshape(shape)).ravel()
        if not all_found:
            fx = np.where(found, fx, 0.0)
        crossed, weight = fx * fb < 0, 1 - fx / (fb + 1e-200)
        a, fa = np.where(crossed, b, a), np.where(crossed, fb, fa * np.where(weight > 0.01, weight, 0.5))
        b, fb = x, fx
    else:
        balanced = np.abs(fb) <= max(ACCEPTED_RESIDUAL, tolerance) * scale
        if strict and not balanced.all():
            raise LimitError(UNBALANCED)
        found &= balanced
    return np.where(found, b, np.nan).reshape(shape)


def trial_curvatures(section: Section, top: Array, shares: Array = COARSE_SCAN) -> Array:
    """Curvatures to try, as (shares, top strains): from 1.5 times that which ruptures a bar, downward."""
    return np.multiply.outer(shares, 1.5 * (top - section.rupture.strain) / section.rupture.depth)


def curvature_under(
    section: Section, N: Real, top: Array, scan: Array, tolerance: float = TARGET_RESIDUAL, strict: bool = True
) -> Array:
    """The curvature at which each top strain is in equilibrium with N, sought within `scan`; NaN where none is."""
    return first_root(lambda curvature: section.axial(top, curvature) - N, scan, section.squash.N, tolerance, strict)


def curvature_at_eccentricity(section: Section, e: float, top: Array) -> Array:
    """The curvature at which each top strain gives a compression that acts `e` above mid-depth."""
    lever = np.hypot(e, section.depth / 10)  # scales the residual as a moment, even at no eccentricity

    def residual(curvature: Array) -> Array:
        N, M = section.forces(top, curvature)
        return np.where(N > 0, N * e - M, N * lever - np.abs(M))

    # Near the plastic centroid of unsymmetric bars, a section may first bend the other way.
    backward = np.multiply.outer([-0.01, -0.1, -1.0], top / section.depth)
    return first_root(
        residual, np.concatenate((trial_curvatures(section, top, FINE_SCAN), backward)), section.squash.N * lever, 1e-10
    )
