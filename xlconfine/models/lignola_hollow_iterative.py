"""Wrapped circles, ring by ring on the Willam-Warnke surface: Lignola et al. (2009), section 2."""

import numpy as np

from xlconfine.errors import LimitError
from xlconfine.member.column import Column
from xlconfine.models import compatible_ring, lignola_hollow, ring, tsai_wu, willam_warnke
from xlconfine.models.result import Confinement, Model
from xlconfine.models.working import Words, Working
from xlconfine.quantity import STRESS, Array, Real

RINGS = 10  # at Gauss radii, which do the work of several hundred equal rings


def wall_strength(fco: float, q: Real, Re: float, Ri: float) -> Array:
    """The surface's strength under the stresses of Eq 1, averaged over the area of the wall.

    >>> round(float(wall_strength(1.0, 0.1, 100.0, 0.0)), 4)
    1.5651
    """
    points, weights = np.polynomial.legendre.leggauss(RINGS if Ri > 0 else 1)
    radii = Ri + (Re - Ri) * (points + 1) / 2
    stresses = ring.wall_stresses(np.asarray(q)[..., None], Re, Ri, radii)
    return willam_warnke.strength(fco, *stresses) @ (weights * radii) / (weights @ radii)


def solve(column: Column, working: Working) -> Confinement[Real]:
    shell = lignola_hollow.circle_steps(column, working)
    fco = column.concrete.strength

    def strength(q: Real) -> Array:
        return wall_strength(fco, q, shell.Re, shell.Ri)

    def dilation(lateral: Array, q: Array, _: Real) -> tuple[Real, Real]:
        mean = ring.mean_pressure(q, shell.Re, shell.Ri)
        return ring.axial_strain(lateral, mean, fco, column.concrete.eps_co), lateral

    def strength_step(q: Real) -> Real:
        return working.step(
            "fp", Words("integrated: mean strength of the rings"), strength(q), STRESS, "Lignola 2009, Eqs 1, 6-9"
        )

    path, ends = compatible_ring.follow(column, shell, shell.eps_l, strength, dilation), "rupture of the wrap"
    if tsai_wu.is_asked_for(column):
        index = tsai_wu.failure_index(column.wrap, path.hoop_strain, path.strain)
        hoop = compatible_ring.hoop_strain_where(path, np.asarray(index))
        if hoop is not None:
            path, ends = compatible_ring.follow(column, shell, hoop, strength, dilation), tsai_wu.ENDS
    result = compatible_ring.result_steps(column, working, shell, path, strength_step, ends)
    try:
        closed_form = lignola_hollow.solve(column, Working()).fcc
    except LimitError:
        working.warn(True, "the closed form lignola-hollow refuses this column, so nothing confirms this result")
    else:
        working.warn(
            result.fcc > 1.15 * closed_form,
            f"fcc is {result.fcc / closed_form - 1:.0%} above the closed form lignola-hollow, "
            "which is safer for thin walls",
        )
    return result


MODEL = Model(
    "lignola-hollow-iterative",
    "Wrapped circle, solid or hollow; ring by ring on the Willam-Warnke surface (Lignola et al. 2009)",
    solve,
    lignola_hollow.CIRCLE_FIELDS,
)
