"""A whole N-Mx-My surface, beside structuralcodes' fibre integrator on the same section and laws.

Each time includes setting the section up. Ours also includes reading the block, with every cache empty.
"""

import numpy as np
from structuralcodes.geometry import RectangularGeometry, add_reinforcement
from structuralcodes.materials.basic import GenericMaterial
from structuralcodes.materials.constitutive_laws import ElasticPlastic, ParabolaRectangle
from structuralcodes.sections import BeamSection

from benchmarks.section import Timing, side_by_side
from xlconfine.building.cache import clear_caches
from xlconfine.checks.context import DesignContext
from xlconfine.codes.table import GUIDES
from xlconfine.functions.examples import block
from xlconfine.functions.solving import get_block
from xlconfine.quantity import Array
from xlconfine.section.capacity import Capacity
from xlconfine.section.together import alone

ANGLES, PLANES = 33, 35  # the peer's defaults: 1,155 points
B, H, FCD, FYD, BAR = 300, 500, 17.0, 391.0, 20
COLUMN = block(b=B, h=H, fcd=FCD, fyd=FYD, bar_dia=BAR, bars_b=3, bars_h=3, cover=40)


def peer_surface() -> Array:
    """The rows N, Mx and My, with our signs."""
    geometry = RectangularGeometry(B, H, GenericMaterial(2400, ParabolaRectangle(FCD)), concrete=True)
    steel = GenericMaterial(7850, ElasticPlastic(200000, FYD, eps_su=0.0675))
    for x, y in ((x, y) for x in (-100, 0, 100) for y in (-200, 0, 200) if x or y):
        geometry = add_reinforcement(geometry, (x, y), BAR, steel)
    calculator = BeamSection(geometry, integrator="fiber").section_calculator
    return calculator.calculate_nmm_interaction_domain(ANGLES).forces.T * [[-1], [-1], [1]]


def our_capacity() -> Capacity:
    clear_caches()
    _, column = next(get_block(COLUMN).columns())
    return DesignContext(column, GUIDES["cnr-dt200"]).capacity


def our_surface() -> Array:
    (surface,) = our_capacity().surfaces
    return surface.points(np.linspace(0, 2 * np.pi, ANGLES), np.linspace(0, 1, PLANES)).reshape(3, -1)


def measure(runs: int = 7) -> list[Timing]:
    theirs, capacity = peer_surface(), our_capacity()
    compared = theirs[:, (theirs[0] > 0) & (theirs[0] < capacity.surfaces[0].axial_cap)]  # the peer has no axial cap
    difference = np.median(np.abs(alone(capacity.utilisations(compared)) - 1))
    if theirs.shape != our_surface().shape or difference > 0.02:  # its default fibres are coarse
        raise RuntimeError(f"the two programs did not find the same surface: they differ by {difference:.1%}")
    return [
        side_by_side("an N-Mx-My surface of 1,155 points", our_surface, peer_surface, runs),
        side_by_side(
            "our surface and the utilisations of 1,155 loads",
            lambda: alone(our_capacity().utilisations(theirs)),
            peer_surface,
            runs,
        ),
    ]
