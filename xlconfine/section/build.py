"""From a column and its materials to a section: the zones of core and cover, their laws, and the strain limit.

Lengths are in mm, and depths are below the most compressed fibre. Angles are those of `geometry`.
"""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from xlconfine.errors import InputError, need, refuse
from xlconfine.member.column import Column
from xlconfine.section.concrete import Materials, Spalling, block_law, core_law, cover_law, spalling_of
from xlconfine.section.geometry import Band, Geometry, direction, geometry_of
from xlconfine.section.section import Section, StrainLimit, Zone
from xlconfine.section.steel import bar_steel


class _Cover(NamedTuple):
    """Cover that can spall."""

    band: Band
    top_depth: float


class _Layout(NamedTuple):
    geometry: Geometry
    core: Band
    covers: list[_Cover]  # the outer comes before the inner
    core_top_depth: float


def build_section(
    materials: Materials, angle: float = 0.0, limit: float | None = None, axial_only: bool = False
) -> Section:
    """The section with the full curve of each concrete, for its compressed side at `angle`.

    `limit` replaces the input eps_cm. With `axial_only`, the area of the bars will do without their positions.
    """
    options, core, layout = materials.options, materials.core, _layout(materials, angle, axial_only)
    steel = bar_steel(materials.column.bars, options)
    law = core_law(materials, steel)
    # With a size effect plain concrete softens to nothing, so it needs no limit of its own.
    ultimate_strain, ends = (options.eps_max, "eps_max") if law.is_brittle else (core.ecu, core.ends)
    if chosen := limit or options.eps_cm:
        ultimate_strain, ends = _checked_limit(chosen, ultimate_strain), "eps_cm"
    covers = [Zone(cover.band, cover_law(materials, steel, cover.top_depth)) for cover in layout.covers]
    spalling = spalling_of(materials, steel) if covers else Spalling()
    cover_crushing = None
    if np.isfinite(spalling.onset):
        strain = spalling.complete if materials.has_size_effect else spalling.onset
        cover_crushing = StrainLimit(layout.covers[0].top_depth, strain)
    # A limit that the cover can reach holds at the face, and a higher one at the edge of the core.
    outlasts_cover = ultimate_strain > min(materials.cover_crushing_strain, spalling.onset, spalling.bar_buckling)
    return Section(
        layout.geometry,
        angle,
        zones=(Zone(layout.core, law), *covers),
        steel=steel,
        displaced=law if options.deduct_bars else None,
        limit=StrainLimit(layout.core_top_depth if outlasts_cover else 0.0, ultimate_strain),
        ends=ends,
        cover_crushing=cover_crushing,
        buckling_spalls_cover=bool(np.isfinite(spalling.bar_buckling)),
    )


def build_block_section(materials: Materials, angle: float, strain: float, axial_only: bool = False) -> Section:
    """The section with each concrete as its stress block at `strain`, less cover that has started to spall by then."""
    layout = _layout(materials, angle, axial_only)
    steel = bar_steel(materials.column.bars, replace(materials.options, hardening=False))
    law = block_law(materials.core, _checked_limit(strain, materials.core.ecu))
    zones, limit = [Zone(layout.core, law)], StrainLimit(layout.core_top_depth, strain)
    if layout.covers and strain <= min(spalling_of(materials, steel)):
        cover = block_law(replace(materials.cover, ecu=strain), strain)
        zones += [Zone(band, cover) for band, _ in layout.covers]
        limit = StrainLimit(0.0, strain)
    displaced = law if materials.options.deduct_bars else None
    return Section(layout.geometry, angle, tuple(zones), steel, displaced, limit, "eps_cm", is_block=True)


def _checked_limit(strain: float, ultimate_strain: float) -> float:
    """The same strain, refused if it lies past the end of the model's curve."""
    refuse(
        strain > ultimate_strain * (1 + 1e-9),
        "eps_cm is {:.4g}, past the end of the model's curve at {:.4g}: give a smaller one",
        strain,
        ultimate_strain,
    )
    return strain


def _geometry(column: Column, axial_only: bool) -> Geometry:
    """The concrete and the bars. With `axial_only`, all the bars stand as one at the centroid."""
    if not axial_only:
        return geometry_of(column)
    if column.bars.area is None:
        raise InputError("As is empty: give the bars or their area, or As = 0 for plain concrete")
    return Geometry(Band.of(column.outline), np.zeros(1), np.zeros(1), np.array([column.bars.area]))


def _layout(materials: Materials, angle: float, axial_only: bool) -> _Layout:
    """The core and the cover.

    Ties leave the outer cover unconfined, and a wrap the inner. Plain concrete has cover only for bars to push off.
    """
    column, spalling, geometry = materials.column, materials.options.spalling, _geometry(materials.column, axial_only)
    gross, wall = geometry.concrete, column.outline.wall_thickness

    def depth_of(inset: float) -> float:
        """The depth of the top of an inset shape. At a skew angle its corner lies deeper than its faces are set in."""
        sine, cosine = direction(angle)
        return float(gross.outer.extreme_fibre(sine, cosine) - gross.outer.inset(inset).extreme_fibre(sine, cosine))

    core_from, core_to, covers = 0.0, wall, []  # the core lies between those two distances from the outer face
    has_outer_cover = materials.core.core_only or (materials.is_plain and spalling == "buckling")
    if has_outer_cover:
        core_from = need(column.ties.cover, "cover") + (column.ties.tie_dia or 0.0) / 2
        if core_from:
            covers.append(_Cover(gross.between(0.0, core_from), 0.0))
        refuse(
            not gross.outer.inset(core_from).encloses(geometry.x, geometry.y).all(),
            f"{'a bar' if geometry.has_x else 'a depth in bar_depths'} lies in the cover: check it, cover and tie_dia",
        )
    if wall is not None:
        has_inner_cover = has_outer_cover or (materials.is_wrapped and spalling != "no")
        core_to = wall - _inner_cover(materials, wall) if has_inner_cover else wall
        if core_to < wall:
            covers.append(_Cover(gross.between(core_to, wall), depth_of(core_to)))
        refuse(core_from >= core_to, "cover and inner_cover fill the whole wall: check them")
    return _Layout(geometry, gross.between(core_from, core_to), covers, depth_of(core_from) if core_from else 0.0)


def _inner_cover(materials: Materials, wall: float) -> float:
    """The cover of a hollow section's inner face: as given, or else the outer cover, as far as the bars leave room."""
    ties = materials.column.ties
    if materials.options.inner_cover is not None:
        return materials.options.inner_cover
    if ties.cover is None:
        raise InputError(
            "inner_cover is empty, and the inner face of a hollow section spalls: "
            "give inner_cover or cover, or set spalling to no"
        )
    inside_bars = wall - ties.cover - (ties.tie_dia or 0.0) - (materials.column.bars.bar_dia or 0.0)
    return max(min(ties.cover, inside_bars), 0.0)
