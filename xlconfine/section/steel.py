"""The stress-strain law of the longitudinal bars. Stresses are in MPa, and compression is positive."""

from typing import NamedTuple

import numpy as np

from xlconfine.errors import InputError, need, refuse
from xlconfine.member.parts import Bars
from xlconfine.quantity import Array
from xlconfine.section.laws import softening_strain
from xlconfine.section.options import SectionOptions

RESIDUAL_SHARE = 0.2  # of fy, kept by a buckled bar
FALLING_SLOPE = 0.02  # of Es


class Steel(NamedTuple):
    """A polyline that is level beyond its ends."""

    strains: Array
    stresses: Array
    yield_strain: float  # this and the next are magnitudes
    rupture_strain: float
    buckling_strain: float  # where the compressive stress starts to fall; infinite if it never does
    buckled_strain: float  # where the bar has buckled fully, and its stress turns to a straight fall

    def stress(self, strain: Array) -> Array:
        return np.interp(strain, self.strains, self.stresses)


class _Curve(NamedTuple):
    """The corners of the curve in tension or in compression, as magnitudes, from the origin on."""

    strains: Array
    stresses: Array


def hardens(bars: Bars, options: SectionOptions) -> bool:
    """Whether the bars strain-harden: as chosen, or else wherever fu is given."""
    return bars.fu is not None if options.hardening is None else options.hardening


def bar_steel(bars: Bars, options: SectionOptions) -> Steel:
    """The law of the bars: the same in tension and compression, unless a buckling length is given."""
    if bars.area == 0 and bars.fy is None:  # plain concrete
        return Steel(np.zeros(1), np.zeros(1), options.eps_su, options.eps_su, np.inf, np.inf)
    tension = compression = _tension_curve(bars, options)
    buckling_strain = buckled_strain = np.inf
    if options.buckling_length is not None:
        compression, buckled_strain = _buckling_curve(bars, options.buckling_length, tension)
        buckling_strain = softening_strain(*compression)
    return Steel(
        strains=np.concatenate((-tension.strains[:0:-1], compression.strains)),
        stresses=np.concatenate((-tension.stresses[:0:-1], compression.stresses)),
        yield_strain=need(bars.fy, "fy") / bars.Es,
        rupture_strain=options.eps_su,
        buckling_strain=buckling_strain,
        buckled_strain=buckled_strain,
    )


def _tension_curve(bars: Bars, options: SectionOptions) -> _Curve:
    """Elastic up to fy, then a yield plateau, then any strain hardening in a straight line to fu at eps_su."""
    fy = need(bars.fy, "fy")
    eps_y = fy / bars.Es
    refuse(options.eps_su <= eps_y, "eps_su is not above the yield strain fy/Es, {:.4g}: check it", eps_y)
    if not hardens(bars, options):
        return _Curve(np.array([0.0, eps_y, options.eps_su]), np.array([0.0, fy, fy]))
    if bars.fu is None:
        raise InputError("hardening is yes, and fu is empty: give the tensile strength of the bars")
    if options.eps_sh is None or options.eps_sh == eps_y:
        return _Curve(np.array([0.0, eps_y, options.eps_su]), np.array([0.0, fy, bars.fu]))
    refuse(
        not eps_y < options.eps_sh < options.eps_su,
        "eps_sh must lie between the yield strain fy/Es, {:.4g}, and eps_su: check it",
        eps_y,
    )
    return _Curve(np.array([0.0, eps_y, options.eps_sh, options.eps_su]), np.array([0.0, fy, fy, bars.fu]))


def _buckling_curve(bars: Bars, length: float, tension: _Curve) -> tuple[_Curve, float]:
    """The mean curve of a bar that buckles over a length in mm, and the strain eps* (Dhakal and Maekawa 2002).

    From yield to the intermediate point (eps*, sigma*), the bar keeps a falling share of its stress in tension.
    Its stress then falls at 0.02 Es, to 0.2 fy.
    """
    if bars.bar_dia is None:
        raise InputError("buckling_length needs bar_dia: give the diameter of the compressed bars")
    refuse(
        length < 2 * bars.bar_dia,
        "buckling_length is under two bar diameters: give a length, not a number of diameters",
    )
    (strains, stresses), fy = tension, need(bars.fy, "fy")
    eps_y, residual = fy / bars.Es, RESIDUAL_SHARE * fy
    slenderness = length / bars.bar_dia * np.sqrt(fy / 100)
    eps_star = eps_y * max(55 - 2.3 * slenderness, 7)
    unbuckled = np.interp(eps_star, strains, stresses)
    alpha = 1.0 if stresses[-1] > fy else 0.75  # with strain hardening, and without
    sigma_star = min(max(alpha * (1.1 - 0.016 * slenderness) * unbuckled, residual), unbuckled)
    past_yield = np.union1d(np.linspace(eps_y, eps_star, 33), strains[(strains > eps_y) & (strains < eps_star)])
    retained = 1 - (1 - sigma_star / unbuckled) * (past_yield - eps_y) / (eps_star - eps_y)
    residual_strain = eps_star + (sigma_star - residual) / (FALLING_SLOPE * bars.Es) + 1e-12
    curve = _Curve(
        np.concatenate(([0.0], past_yield, [residual_strain])),
        np.concatenate(([0.0], retained * np.interp(past_yield, strains, stresses), [residual])),
    )
    return curve, eps_star
