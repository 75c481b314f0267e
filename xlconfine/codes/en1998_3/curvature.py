"""Circolare C8.7.2.5 to 7: the chord rotation of any shape, from its moment-curvature curve. In N, mm and radians."""

from collections.abc import Hashable, Iterator
from dataclasses import replace
from functools import reduce
from typing import NamedTuple

import numpy as np

from xlconfine.checks.context import DesignContext, kept
from xlconfine.codes.en1998_3 import confinement, materials
from xlconfine.codes.en1998_3 import provisions as clause
from xlconfine.codes.en1998_3.hinge import BendingPlane, Hinge, Yield, covers_the_hinges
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
    """What the clauses take from a curve."""

    yield_curvature: Real
    yield_strain: Real  # of the compressed face
    peak_moment: Real
    ultimate_curvature: Real


def yield_rotation(curvature: Real, span: Real, h: float, slip_length: float) -> Real:
    """theta_y (C8.7.2.7a). `slip_length` is db fy/sqrt(fc)."""
    return curvature * span / 3 + 0.0013 * (1 + 1.5 * h / span) + 0.13 * curvature * slip_length


def hinge_length(span: Real, h: float, slip_length: float) -> Real:
    """Lpl (C8.7.2.6), and at most the shear span."""
    return np.minimum(0.1 * span + 0.17 * h + 0.24 * slip_length, span)


def ultimate_rotation(theta_y: Real, plastic_curvature: Real, length: Real, span: Real) -> Real:
    """theta_u (C8.7.2.5) with gamma_el = 1."""
    return theta_y + plastic_curvature * length * (1 - 0.5 * length / span)


@kept
def _curves_by_load(
    _unwrapped: DesignContext, _plane: BendingPlane, _materials: Hashable
) -> dict[float, tuple[float, ...]]:
    """The curves that have been followed, since every check of a case asks for the same one."""
    return {}


def _follow(hinge: Hinge, laws: Materials, name: Hashable) -> MomentCurvature:
    """Under each of the hinge's axial loads. `name` tells its materials from all others of this column."""
    found, loads = _curves_by_load(hinge.context.unwrapped, hinge.plane, name), np.ravel(hinge.N).tolist()
    if new := [N for N in loads if N not in found]:
        if "eps_su" not in hinge.column.given:
            laws = laws._replace(options=replace(laws.options, eps_su=RUPTURE_STRAIN))
        section, peak_strain = build_section(laws, hinge.plane.angle), confinement.plain_curve(hinge.fc).eps_c2
        for N in dict.fromkeys(new):
            at_yield, at_peak, ultimate, *_ = ntc_first_yield(at_constant_load(section, N), peak_strain)
            found[N] = at_yield.curvature, at_yield.strain, at_peak.moment, ultimate.curvature
    return MomentCurvature(*np.array([found[N] for N in loads]).T.reshape(-1, *np.shape(hinge.N)))


def _by_the_guide(hinge: Hinge, plain: confinement.Curve, curve: Confinement) -> MomentCurvature:
    name = (hinge.fs, curve.fcc, curve.ecu, curve.core_only)
    column, cover = (
        materials.in_ductile_strengths(hinge.column, hinge.working),
        plain.confinement() if curve.core_only else curve,
    )
    given = SectionOptions.of(column)
    options = SectionOptions(eps_su=given.eps_su, deduct_bars=given.deduct_bars)
    return _follow(hinge, Materials(column, options, curve, cover, cover.ecu), name)


def _by_a_model(hinge: Hinge, model: Model, column: Column, working: Working) -> MomentCurvature:
    laws = materials_of(column, model.confine(column, working), model)
    for remark in laws.remarks:
        working.remark(True, remark)
    return _follow(hinge, laws, (model, column.is_wrapped and column.wrap.plies))


def _bare(hinge: Hinge, model: Model | None) -> MomentCurvature:
    """The curve with no wrap. A model of wraps has nothing to say of that, so the guide's concrete is then taken."""
    column, working = hinge.column, hinge.working
    if model is not None and not (column.is_wrapped and "tf" in model.uses and "tie_spacing" not in model.uses):
        bare = column.with_fields(**dict.fromkeys(("tf", "Ef", "eps_l", "eps_fu", "ffu", "jacket_fy", "plies")))
        return _by_a_model(hinge, model, bare, working)
    plain = confinement.plain_steps(column, working)
    return _by_the_guide(hinge, plain, confinement.tied_steps(column, plain, working))


def _wrapped(hinge: Hinge, model: Model | None) -> Iterator[MomentCurvature]:
    """The curves with the wrap. A model's may end sooner under a thicker one, so each thinner one is tried too."""
    column, working = hinge.column, hinge.working
    if not covers_the_hinges(hinge):
        return
    if model is None:
        plain = confinement.plain_steps(column, working)
        if curve := confinement.wrapped_steps(column, plain, working):
            yield _by_the_guide(hinge, plain, curve)
    elif hinge.context.plies:
        yield _by_a_model(hinge, model, column, working)
        for plies in hinge.context.lighter_wraps:
            try:
                yield _by_a_model(hinge, model, column.with_fields(plies=float(plies)), Working())
            except XCError:  # too thin for this model
                continue


def yield_steps(hinge: Hinge, model: Model | None = None) -> Yield:
    """theta_y and the state at yield. `model` takes the place of the guide's concrete."""
    (curvature, strain, moment, _), step, source = _bare(hinge, model), hinge.in_plane.step, clause.CURVATURE_YIELD
    depth = np.clip(strain / curvature, 0.0, hinge.h)
    curvature = step("phi_y", _AT_FIRST_YIELD, curvature, CURVATURE, clause.CURVATURES)
    depth = step("x_n", _AT_FIRST_YIELD, depth, LENGTH, clause.CURVATURES)
    rotation = yield_rotation(curvature, hinge.shear_span, hinge.h, hinge.slip_length_step(source))
    equation = "phi_y*Lv/3 + 0.0013*(1 + 1.5*h/Lv) + 0.13*phi_y*l_slip"
    return Yield(curvature, depth, step("theta_y", equation, rotation, RATIO, source), moment)


def ultimate_steps(hinge: Hinge, at_yield: Yield, model: Model | None = None) -> Real:
    """The mean theta_u, before any reduction."""
    step, source, span = hinge.in_plane.step, clause.CURVATURE, hinge.shear_span
    ultimate = step("phi_u0", _AT_THE_END, _bare(hinge, model).ultimate_curvature, CURVATURE, clause.CURVATURES)
    text = "phi_u0"
    if wrapped := [curve.ultimate_curvature for curve in _wrapped(hinge, model)]:
        best = step("phi_uf", _AT_THE_END, reduce(np.maximum, wrapped), CURVATURE, clause.CURVATURES)
        hinge.working.note("the wrap alone gives less curvature than the ties, so it adds none", best <= ultimate)
        ultimate, text = np.maximum(ultimate, best), "max(phi_u0, phi_uf)"
    ultimate = step("phi_u", text, ultimate, CURVATURE, source)
    length = hinge_length(span, hinge.h, hinge.slip_length_step(source))
    length = step("Lpl", "min(0.1*Lv + 0.17*h + 0.24*l_slip, Lv)", length, LENGTH, source)
    rotation = ultimate_rotation(at_yield.rotation, ultimate - at_yield.curvature, length, span)
    return step("theta_um", "theta_y + (phi_u - phi_y)*Lpl*(1 - 0.5*Lpl/Lv)", rotation, RATIO, source)
