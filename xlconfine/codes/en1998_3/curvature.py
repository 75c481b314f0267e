"""Circolare C8.7.2.5 to 7: the chord rotation of any shape, from its moment-curvature curve. In N, mm and radians."""

from collections.abc import Hashable, Iterator
from dataclasses import replace
from functools import reduce
from typing import NamedTuple

import numpy as np

from xlconfine.checks.context import DesignContext, kept
from xlconfine.codes.en1998_3 import confinement, materials
from xlconfine.codes.en1998_3 import provisions as clause
from xlconfine.codes.en1998_3.hinge import BendingPlane, Hinge, YieldState, covers_the_hinges
from xlconfine.errors import XCError
from xlconfine.member.column import Column
from xlconfine.models.result import Confinement, Model
from xlconfine.models.working import Words, Working
from xlconfine.quantity import CURVATURE, LENGTH, RATIO, Real
from xlconfine.section.build import build_section
from xlconfine.section.concrete import Materials, materials_of
from xlconfine.section.ductility import ntc_first_yield
from xlconfine.section.options import SectionOptions
from xlconfine.section.response import at_constant_load

RUPTURE_STRAIN = 0.04  # of bars that were not tested
_AT_FIRST_YIELD = Words("solved: on the moment-curvature curve, at first yield")
_AT_THE_END = Words("solved: on the moment-curvature curve, at its end")


class MomentCurvature(NamedTuple):
    """What the clauses take from a moment-curvature curve, in 1/mm and Nmm. Each has the shape of the hinge's N."""

    yield_curvature: Real
    face_strain_at_yield: Real  # in compression
    peak_moment: Real
    ultimate_curvature: Real


def yield_rotation(curvature: Real, Lv: Real, h: float, slip_length: float) -> Real:
    """theta_y, the chord rotation at yield (C8.7.2.7a). `slip_length` is db fy/sqrt(fc)."""
    return curvature * Lv / 3 + 0.0013 * (1 + 1.5 * h / Lv) + 0.13 * curvature * slip_length


def hinge_length(Lv: Real, h: float, slip_length: float) -> Real:
    """Lpl, the length of the plastic hinge (C8.7.2.6), and at most the shear span Lv."""
    return np.minimum(0.1 * Lv + 0.17 * h + 0.24 * slip_length, Lv)


def ultimate_rotation(theta_y: Real, plastic_curvature: Real, Lpl: Real, Lv: Real) -> Real:
    """theta_u, the ultimate chord rotation (C8.7.2.5), with gamma_el = 1. `plastic_curvature` is phi_u - phi_y."""
    return theta_y + plastic_curvature * Lpl * (1 - 0.5 * Lpl / Lv)


@kept
def _curves_by_load(
    _unwrapped: DesignContext, _plane: BendingPlane, _materials: Hashable
) -> dict[float, tuple[float, ...]]:
    """The parts of `MomentCurvature` by N, kept since every check of a case asks for the same curve."""
    return {}


def _moment_curvature(hinge: Hinge, laws: Materials, key: Hashable) -> MomentCurvature:
    """The curve under each of the hinge's axial loads. `key` tells these materials from the column's others."""
    found, loads = _curves_by_load(hinge.context.unwrapped, hinge.plane, key), np.ravel(hinge.N).tolist()
    if new := [N for N in loads if N not in found]:
        if "eps_su" not in hinge.column.given:
            laws = laws._replace(options=replace(laws.options, eps_su=RUPTURE_STRAIN))
        section = build_section(laws, hinge.plane.angle)
        peak_strain = confinement.plain_curve(hinge.fc, hinge.column.concrete.strength).eps_c2
        for N in dict.fromkeys(new):
            at_yield, at_peak, ultimate, *_ = ntc_first_yield(at_constant_load(section, N), peak_strain)
            found[N] = at_yield.curvature, at_yield.strain, at_peak.moment, ultimate.curvature
    return MomentCurvature(*np.array([found[N] for N in loads]).T.reshape(-1, *np.shape(hinge.N)))


def _with_guide_concrete(hinge: Hinge, plain: confinement.ParabolaRectangle, curve: Confinement) -> MomentCurvature:
    """The response with the concrete of `curve`. Where that holds only in the core, the cover is `plain`."""
    key = (hinge.fs, curve.fcc, curve.ecu, curve.core_only)
    column = materials.in_ductile_strengths(hinge.column, hinge.working)
    cover = plain.confinement() if curve.core_only else curve
    given = SectionOptions.of(column)
    options = SectionOptions(eps_su=given.eps_su, deduct_bars=given.deduct_bars)
    return _moment_curvature(hinge, Materials(column, options, curve, cover, cover.ecu), key)


def _with_model_concrete(hinge: Hinge, model: Model, column: Column, working: Working) -> MomentCurvature:
    """The response with the concrete of a research model."""
    laws = materials_of(column, model.confine(column, working), model)
    for remark in laws.remarks:
        working.remark(True, remark)
    return _moment_curvature(hinge, laws, (model, column.is_wrapped and column.wrap.plies))


def _bare_response(hinge: Hinge, model: Model | None) -> MomentCurvature:
    """The response with no wrap. A model of wraps alone says nothing of that, so the guide's concrete is taken."""
    column, working = hinge.column, hinge.working
    is_for_wraps_alone = model is not None and "tf" in model.uses and "tie_spacing" not in model.uses
    if model is not None and not (column.is_wrapped and is_for_wraps_alone):
        bare = column.with_fields(**dict.fromkeys(("tf", "Ef", "eps_l", "eps_fu", "ffu", "jacket_fy", "plies")))
        return _with_model_concrete(hinge, model, bare, working)
    plain = confinement.plain_steps(column, working)
    return _with_guide_concrete(hinge, plain, confinement.tied_steps(column, plain, working))


def _wrapped_responses(hinge: Hinge, model: Model | None) -> Iterator[MomentCurvature]:
    """The responses with the wrap. A model's may end sooner under a thicker one, so each thinner one is tried too."""
    column, working = hinge.column, hinge.working
    if not covers_the_hinges(hinge):
        return
    if model is None:
        plain = confinement.plain_steps(column, working)
        if curve := confinement.wrapped_steps(column, plain, working):
            yield _with_guide_concrete(hinge, plain, curve)
    elif hinge.context.plies:
        yield _with_model_concrete(hinge, model, column, working)
        for plies in hinge.context.lighter_wraps:
            try:
                yield _with_model_concrete(hinge, model, column.with_fields(plies=float(plies)), Working())
            except XCError:  # too thin for this model
                continue


def yield_steps(hinge: Hinge, model: Model | None = None) -> YieldState:
    """theta_y (C8.7.2.7a) and the state at yield. `model` takes the place of the guide's concrete."""
    bare, step, source = _bare_response(hinge, model), hinge.in_plane.step, clause.CURVATURE_YIELD
    x = np.clip(bare.face_strain_at_yield / bare.yield_curvature, 0.0, hinge.h)
    phi_y = step("phi_y", _AT_FIRST_YIELD, bare.yield_curvature, CURVATURE, clause.CURVATURES)
    x = step("x_n", _AT_FIRST_YIELD, x, LENGTH, clause.CURVATURES)
    theta_y = yield_rotation(phi_y, hinge.shear_span, hinge.h, hinge.slip_length_step(source))
    equation = "phi_y*Lv/3 + 0.0013*(1 + 1.5*h/Lv) + 0.13*phi_y*l_slip"
    return YieldState(phi_y, x, step("theta_y", equation, theta_y, RATIO, source), bare.peak_moment)


def ultimate_steps(hinge: Hinge, at_yield: YieldState, model: Model | None = None) -> Real:
    """The mean theta_u (C8.7.2.5), before any reduction."""
    step, source, Lv = hinge.in_plane.step, clause.CURVATURE, hinge.shear_span
    phi_u = step("phi_u0", _AT_THE_END, _bare_response(hinge, model).ultimate_curvature, CURVATURE, clause.CURVATURES)
    text = "phi_u0"
    if wrapped := [curve.ultimate_curvature for curve in _wrapped_responses(hinge, model)]:
        phi_uf = step("phi_uf", _AT_THE_END, reduce(np.maximum, wrapped), CURVATURE, clause.CURVATURES)
        hinge.working.note("the wrap alone gives less curvature than the ties, so it adds none", phi_uf <= phi_u)
        phi_u, text = np.maximum(phi_u, phi_uf), "max(phi_u0, phi_uf)"
    phi_u = step("phi_u", text, phi_u, CURVATURE, source)
    Lpl = hinge_length(Lv, hinge.h, hinge.slip_length_step(source))
    Lpl = step("Lpl", "min(0.1*Lv + 0.17*h + 0.24*l_slip, Lv)", Lpl, LENGTH, source)
    rotation = ultimate_rotation(at_yield.rotation, phi_u - at_yield.curvature, Lpl, Lv)
    return step("theta_um", "theta_y + (phi_u - phi_y)*Lpl*(1 - 0.5*Lpl/Lv)", rotation, RATIO, source)
