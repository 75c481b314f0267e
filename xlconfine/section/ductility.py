"""Curvature ductility and specific energy, as Lignola, Prota, Manfredi and Cosenza define them, and as NTC does.

Curvatures are in 1/mm and moments in Nmm, both positive in the sense of bending. Strains are positive in compression.
"""

from typing import NamedTuple

import numpy as np

from xlconfine.errors import refuse
from xlconfine.quantity import Array
from xlconfine.section.events import END, FIRST_YIELD, PEAK, POST_PEAK
from xlconfine.section.response import Response

NTC_SHARE = 0.85  # of the peak moment


class CurvePoint(NamedTuple):
    curvature: float
    moment: float
    strain: float  # of the compressed face
    energy: float  # the area under the curve so far: work for each unit of length, so in N


class _Curve(NamedTuple):
    """The parts of `CurvePoint`, with an entry for each state of a response."""

    curvature: Array
    moment: Array
    strain: Array
    energy: Array

    def at(self, index: float) -> CurvePoint:
        """The point at an index of the states, which may lie between two of them."""
        return CurvePoint(*(float(np.interp(index, np.arange(len(values)), values)) for values in self))


class Ductility(NamedTuple):
    at_yield: CurvePoint
    at_peak: CurvePoint
    ultimate: CurvePoint  # at a share of the peak on the way down, or the end of a curve that stays above that
    bars_yield: bool  # whether it is the bars in tension that set the yield point
    falls: bool  # whether the moment falls to that share of the peak

    @property
    def ratio(self) -> float:
        """The curvature ductility: the ultimate curvature over that at yield."""
        return self.ultimate.curvature / self.at_yield.curvature


def _curve_of(response: Response) -> _Curve:
    """The response with its specific energy, and with a curvature that never falls."""
    path = response.path
    refuse(
        path.M[response.events[PEAK]] <= 0,
        "the section carries no moment of this sign at this load: check N against XC_NM",
    )
    # Where the curve doubles back, a real section drops at once: it gains no curvature and does no work.
    curvature = np.maximum.accumulate(path.curvature)
    energy = np.append(0.0, (np.diff(curvature) * (path.M[1:] + path.M[:-1]) / 2).cumsum())
    return _Curve(curvature, path.M, path.top, energy)


def _first_crossing(excess: Array, start: int = 0) -> float | None:
    """The fractional index at which a quantity first rises through 0, from `start` on; None if it never does."""
    after = start + int((excess[start:] >= 0).argmax())
    if excess[after] < 0:
        return None
    return after if after == start else after - float(excess[after] / (excess[after] - excess[after - 1]))


def _need_bending(response: Response, curvature: float) -> None:
    """Refuses a yield curvature so small that a ratio to it would mean nothing."""
    refuse(
        curvature * response.section.depth < 1e-6,
        "the section yields before it bends, so it has no curvature ductility: check N, or e",
    )


def ductility(response: Response) -> Ductility:
    """The ductility from first yield of the bars in tension, or the peak if that is sooner, to 80 % of the peak."""
    events, peak = response.events, response.events[PEAK]
    bar_yield = events.get(FIRST_YIELD, peak + 1)
    first_yield, ultimate = min(bar_yield, peak), events.get(POST_PEAK, events[END])
    _need_bending(response, response.path.curvature[: first_yield + 1].max())
    curve = _curve_of(response)
    return Ductility(curve.at(first_yield), curve.at(peak), curve.at(ultimate), bar_yield <= peak, POST_PEAK in events)


def ntc_first_yield(response: Response, peak_strain: float) -> Ductility:
    """The ductility of NTC 2018, 4.1.2.3.4.2, at a constant load, before its yield point is idealised.

    First yield is that of the bars, or the face at `peak_strain`. Ultimate is a strain limit, or a 15 % loss of moment.
    """
    curve, events, peak = _curve_of(response), response.events, response.events[PEAK]
    bar_yield, concrete_peak = events.get(FIRST_YIELD, peak + 1), _first_crossing(curve.strain - peak_strain)
    first_yield = min(bar_yield, peak, peak if concrete_peak is None else concrete_peak)
    post_peak = _first_crossing(NTC_SHARE * curve.moment[peak] - curve.moment, peak)
    at_yield, ultimate = curve.at(first_yield), curve.at(post_peak or events[END])
    _need_bending(response, at_yield.curvature if at_yield.moment > 0 else 0.0)
    return Ductility(at_yield, curve.at(peak), ultimate, bool(first_yield == bar_yield), post_peak is not None)


def ntc_ductility(response: Response, peak_strain: float) -> Ductility:
    """The ductility of NTC 2018, 4.1.2.3.4.2: its yield curvature is that of first yield, scaled to the peak M."""
    found, curve = ntc_first_yield(response, peak_strain), _curve_of(response)
    idealised = found.at_yield.curvature * found.at_peak.moment / found.at_yield.moment
    at_yield = curve.at(_first_crossing(curve.curvature - idealised) or response.events[END])
    return found._replace(at_yield=at_yield._replace(curvature=idealised))
