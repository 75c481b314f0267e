"""The equivalent rectangular stress block, with the force and centroid of a curve: Braga et al. (2008), Eqs 3-4, 16."""

from typing import NamedTuple

import numpy as np

from xlconfine.errors import refuse
from xlconfine.models.result import Confinement

SAMPLES = 2001


class StressBlock(NamedTuple):
    alpha: float  # the block's stress over fcc
    beta: float  # its depth over that of the compressed zone
    strain: float  # of the extreme fibre, in compression


def strain_at_gamma(confinement: Confinement, gamma: float) -> float:
    """The strain at which the stress has fallen to gamma fcc past the peak; ecu for a curve that stays above that."""
    if confinement.ecc >= confinement.ecu or gamma >= 1:
        return min(confinement.ecc, confinement.ecu) if confinement.fcu < confinement.fcc else confinement.ecu
    strain = np.linspace(confinement.ecc, confinement.ecu, SAMPLES)
    drop = gamma * confinement.fcc - confinement.stress(strain)
    if drop.max() <= 1e-6 * confinement.fcc:
        return confinement.ecu
    first = int(np.argmax(drop > 0))
    return float(np.interp(0.0, drop[first - 1 : first + 1], strain[first - 1 : first + 1]))


def integrate_block(confinement: Confinement, strain: float) -> StressBlock:
    """The block of a rectangular compression zone whose extreme fibre is at `strain`, by Simpson's rule."""
    refuse(
        strain > confinement.ecu * (1 + 1e-9),
        "the strain {:.4g} is past the end of the curve at {:.4g}: give a smaller one",
        strain,
        confinement.ecu,
    )
    heights = np.linspace(0.0, 1.0, SAMPLES)  # above the neutral axis, over the depth of the zone
    weights = np.where(np.arange(SAMPLES) % 2, 4.0, 2.0)
    weights[[0, -1]] = 1.0
    forces = weights / weights.sum() * confinement.stress(heights * strain)
    beta = 2 * (1 - forces @ heights / forces.sum())
    return StressBlock(forces.sum() / (beta * confinement.fcc), beta, strain)
