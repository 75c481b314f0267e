"""The laws of a section's concrete: the model's curve, and what spalling, cracking and crushing make of it.

Stresses are in MPa and lengths in mm, with compression positive.
"""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from xlconfine.errors import InputError, XCError, need, refuse
from xlconfine.member.column import Column
from xlconfine.models import concrete, unconfined
from xlconfine.models.result import Confinement, Model
from xlconfine.models.working import Working
from xlconfine.quantity import Array
from xlconfine.remarks import Remark, warning
from xlconfine.section.laws import STEP_WIDTH, Law
from xlconfine.section.options import SectionOptions
from xlconfine.section.steel import Steel
from xlconfine.section.stress_block import integrate_block

TOO_LIGHT = "crushing of the concrete, which the wrap is too light to hold"
_POLYLINE_STRAINS = 0.002 * np.expm1(np.arange(480) / 80)  # corners of a polyline, closer where a curve bends


class Materials(NamedTuple):
    """A column, with the curves of its core and of its cover."""

    column: Column
    options: SectionOptions
    core: Confinement  # the model's curve
    cover: Confinement  # the curve of the cover, for as long as it stays on
    cover_crushing_strain: float  # the strain at which unrestrained cover starts to spall
    model: Model = unconfined.MODEL  # the research model of the core, if it has one

    def with_options(self, **changes: bool) -> "Materials":
        return self._replace(options=replace(self.options, **changes))  # type: ignore[arg-type]

    @property
    def is_plain(self) -> bool:
        """Whether neither ties nor a wrap confine the concrete."""
        return not self.core.core_only and self.core.fl == 0

    @property
    def is_wrapped(self) -> bool:
        """Whether the model counts a wrap, which holds the outer cover on."""
        return not self.core.core_only and self.core.fl != 0

    @property
    def remarks(self) -> list[Remark]:
        """A warning where a wrap would seem to do harm, only because of where its model ends the curve."""
        if not self.is_wrapped or self.model is unconfined.MODEL:
            return []
        counts_ties = self.column.is_tied and not self.column.outline.is_hollow
        if counts_ties and "tie_spacing" not in self.model.uses:
            return []  # the model has warned of that, and a status has no room for both
        try:
            bare = self.model.confine(self.column.with_fields(plies=0.0), Working()) if counts_ties else None
        except XCError:
            return []
        is_shorter = self.core.ecu < (self.cover_crushing_strain if bare is None else bare.ecu) * (1 - 1e-6)
        return [warning("the model's ecu is less than unwrapped, so the wrap may seem a loss")] if is_shorter else []

    @property
    def has_size_effect(self) -> bool:
        """Whether crushing localises, so that softening depends on the depth of the compression zone."""
        return self.options.crushing_displacement is not None and not self.is_wrapped


def materials_of(column: Column, core: Confinement, model: Model | None = None) -> Materials:
    """The materials of a column whose confined concrete has the curve `core`."""
    options = SectionOptions.of(column)
    # A model that reads gamma has its own end for a falling curve, and so has a block that gives eps_cm.
    may_crush = model is not None and "gamma" not in model.uses and options.eps_cm is None
    model = model or unconfined.MODEL
    if core.core_only:
        cover = model.cover(column) if model.cover else _plain(column)
        return Materials(column, options, core, cover, cover.ecu, model)
    if core.fl == 0:
        return Materials(column, options, core, core, core.ecu, model)
    if may_crush and core.fcu < core.fcc:
        core = _until_crushed(core, _plain(column))
    return Materials(column, options, core, core, _crushing_strain(column), model)


def _plain(column: Column) -> Confinement:
    return unconfined.MODEL.confine(column, Working())


def _until_crushed(core: Confinement, plain: Confinement) -> Confinement:
    """The wrapped curve, ended where it has softened to the stress at which plain concrete crushes.

    The models follow any wrap to its rupture, so without this a vanishing one would treble the ultimate strain.
    """
    if core.ecu <= plain.ecu:
        return core
    strains = np.geomspace(max(plain.ecu, core.ecc), core.ecu, 200)
    stresses = core.stress(strains)
    if stresses.min() >= plain.fcu:
        return core
    first = int(np.argmax(stresses < plain.fcu))
    bracket = [first, max(first - 1, 0)]  # in order of rising stress, as interp needs
    ecu = float(np.interp(plain.fcu, stresses[bracket], strains[bracket]))
    return replace(core, ecu=ecu, fcu=float(core.stress(np.array([ecu]))[0]), ends=TOO_LIGHT)


def _crushing_strain(column: Column) -> float:
    """The strain at which the inner cover crushes, since no wrap holds it: twice that at the unconfined peak."""
    if column.concrete.fco is None:  # a model may work from fck alone
        return 2 * column.concrete.eps_co
    return 2 * concrete.peak_strain_step(column, Working())


class Spalling(NamedTuple):
    """The strains at which the cover spalls, each infinite where that never happens."""

    onset: float = np.inf  # the cover starts to lose stress
    complete: float = np.inf  # it has none left
    bar_buckling: float = np.inf  # the strain of the bars at which they buckle and push it off


def spalling_of(materials: Materials, steel: Steel) -> Spalling:
    """When the cover spalls: never, by its own strain, or also as the bars buckle, as the field `spalling` says."""
    options = materials.options
    if options.spalling == "no":
        return Spalling()
    complete = options.eps_spall or materials.cover_crushing_strain + materials.model.spalling_span
    onset = min(materials.cover_crushing_strain, complete)
    if options.spalling == "yes":
        return Spalling(onset, complete)
    if options.buckling_length is None:
        raise InputError("spalling is buckling, and buckling_length is empty: give it, or set spalling to yes")
    if materials.is_wrapped:  # the wrap slows the buckling, and the inner cover goes as that grows
        return Spalling(steel.buckling_strain, steel.buckled_strain)
    return Spalling(onset, complete, steel.buckling_strain)


def core_law(materials: Materials, steel: Steel) -> Law:
    """The law of the core: the model's curve, or with a size effect, its rising branch and then linear softening."""
    core = materials.core
    if materials.is_plain and materials.has_size_effect:
        return Law(*_polyline(materials, steel, core, core.ecc), materials.options.crushing_displacement)
    return Law(*_polyline(materials, steel, core, core.ecu))


def cover_law(materials: Materials, steel: Steel, top_depth: float) -> Law:
    """The law of cover whose top is at `top_depth`: its own curve, then a straight line to nothing as it spalls."""
    cover, (onset, complete, bar_buckling) = materials.cover, spalling_of(materials, steel)
    if materials.has_size_effect:
        rising = _polyline(materials, steel, cover, cover.ecc)
        return Law(*rising, materials.options.crushing_displacement, complete, bar_buckling, top_depth)
    if cover is materials.core and onset > cover.ecu:
        return Law(*_polyline(materials, steel, cover, cover.ecu))
    if onset == np.inf:  # the strain of the face outruns that of the core
        return Law(*_polyline(materials, steel, cover, 3 * materials.core.ecu))
    strains, stresses = _polyline(materials, steel, cover, onset)
    strains, stresses = (
        np.concatenate((strains, [max(complete, onset + STEP_WIDTH)])),
        np.concatenate((stresses, [0.0])),
    )
    return Law(strains, stresses, bar_buckling_strain=bar_buckling, top_depth=top_depth)


def block_law(curve: Confinement, strain: float) -> Law:
    """The rectangular stress block as a law. It holds only where the extreme fibre is at `strain`."""
    alpha, beta, _ = integrate_block(curve, strain)
    edge_strain = (1 - beta) * strain
    return Law(
        np.array([edge_strain - STEP_WIDTH / 2, edge_strain + STEP_WIDTH / 2]), np.array([0.0, alpha * curve.fcc])
    )


def _polyline(materials: Materials, steel: Steel, curve: Confinement, end: float) -> tuple[Array, Array]:
    """The strains and stresses of a curve up to the strain `end`, with a corner at its peak, after any in tension."""
    strains = _POLYLINE_STRAINS[: max(int(_POLYLINE_STRAINS.searchsorted(end)), 2) + 1].copy()
    strains[-1] = end
    if curve.ecc < end * (1 - 1e-9):
        nearest_to_peak = 1 + np.abs(strains[1:-1] - curve.ecc).argmin()  # neither end may move
        strains[nearest_to_peak] = curve.ecc
    stresses = np.zeros(len(strains))
    stresses[1:] = curve.stress(strains[1:])
    if not materials.options.tension_stiffening:
        return strains, stresses
    tensile_strains, tensile_stresses = _tension_stiffening(materials, steel)
    return np.append(-tensile_strains, strains), np.append(-tensile_stresses, stresses)


def _tension_stiffening(materials: Materials, steel: Steel) -> tuple[Array, Array]:
    """The mean strains and stresses of cracked concrete (Belarbi and Hsu 1994), as magnitudes, from yield to cracking.

    The stress is held to what the bars can still carry across a crack.
    """
    column, options = materials.column, materials.options
    strength = column.concrete.fco or need(column.concrete.fck, "fco")
    fct = options.fct or 0.31 * np.sqrt(strength)
    cracking_strain = fct / (column.concrete.Ec or concrete.elastic_modulus(strength))
    refuse(
        cracking_strain >= steel.yield_strain / 2, "fct/Ec is a cracking strain of {:.3g}: check both", cracking_strain
    )
    strains = np.geomspace(steel.yield_strain, cracking_strain + STEP_WIDTH, 48)
    reserve = (column.bars.area or 0.0) / column.outline.area * column.bars.Es * (steel.yield_strain - strains)
    stresses = np.minimum(fct * (cracking_strain / strains) ** 0.4, reserve)
    return np.append(strains, cracking_strain), np.append(stresses, fct)
