"""From a column and its materials to a section: where each law holds, and where the concrete ends."""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from xlconfine.errors import InputError, need, refuse
from xlconfine.member.column import Column
from xlconfine.section.concrete import Materials, block_law, core_law, cover_law, spalling_of
from xlconfine.section.geometry import Band, Geometry, direction, geometry_of
from xlconfine.section.section import Section, Threshold, Zone
from xlconfine.section.steel import bar_steel


class _Layout(NamedTuple):
    geometry: Geometry
    core: Band
    covers: list[tuple[Band, float]]  # cover that can spall, each with the depth of its top
    core_depth: float  # of its top


def build_section(
    materials: Materials, angle: float = 0.0, limit: float | None = None, axial_only: bool = False
) -> Section:
    """`limit` replaces the block's strain limit. With `axial_only`, the bars' area will do without places."""
    options, core, layout = materials.options, materials.core, _layout(materials, angle, axial_only)
    steel = bar_steel(materials.column.bars, options)
    law = core_law(materials, steel)
    # With a size effect plain concrete softens to nothing, so it needs no limit of its own.
    end, ends = (options.eps_max, "eps_max") if law.is_brittle else (core.ecu, core.ends)
    if chosen := limit or options.eps_cm:
        end, ends = _checked_limit(chosen, end), "eps_cm"
    zones = (Zone(layout.core, law), *(Zone(band, cover_law(materials, steel, top)) for band, top in layout.covers))
    crushing, pushes, cover_lasts = None, False, materials.cover_crushes
    if layout.covers:
        starts, gone, pushed_off = spalling_of(materials, steel)
        if np.isfinite(starts):
            crushing = Threshold(layout.covers[0][1], gone if materials.has_size_effect else starts)
        pushes, cover_lasts = bool(np.isfinite(pushed_off)), min(cover_lasts, starts, pushed_off)
    # A limit that the cover can reach holds at the face, and a higher one at the edge of the core.
    limit_at = Threshold(layout.core_depth if end > cover_lasts else 0.0, end)
    displaced = law if options.deduct_bars else None
    return Section(layout.geometry, angle, zones, steel, displaced, limit_at, ends, crushing, pushes)


def build_block_section(materials: Materials, angle: float, strain: float, axial_only: bool = False) -> Section:
    """Each concrete as its rectangular block at `strain`. Cover that has started to spall by then is left out."""
    layout = _layout(materials, angle, axial_only)
    steel = bar_steel(materials.column.bars, replace(materials.options, hardening=False))
    law = block_law(materials.core, _checked_limit(strain, materials.core.ecu))
    zones, limit = [Zone(layout.core, law)], Threshold(layout.core_depth, strain)
    if layout.covers and strain <= min(spalling_of(materials, steel)):
        cover = block_law(replace(materials.cover, ecu=strain), strain)
        zones += [Zone(band, cover) for band, _ in layout.covers]
        limit = Threshold(0.0, strain)
    displaced = law if materials.options.deduct_bars else None
    return Section(layout.geometry, angle, tuple(zones), steel, displaced, limit, "eps_cm", is_block=True)


def _checked_limit(strain: float, end: float) -> float:
    refuse(
        strain > end * (1 + 1e-9),
        "eps_cm is {:.4g}, past the end of the model's curve at {:.4g}: give a smaller one",
        strain,
        end,
    )
    return strain


def _geometry(column: Column, axial_only: bool) -> Geometry:
    if not axial_only:
        return geometry_of(column)
    if column.bars.area is None:
        raise InputError("As is empty: give the bars or their area, or As = 0 for plain concrete")
    return Geometry(Band.of(column.outline), np.zeros(1), np.zeros(1), np.array([column.bars.area]))


def _layout(materials: Materials, angle: float, axial_only: bool) -> _Layout:
    """Ties leave the outer cover unconfined, and a wrap the inner. Plain concrete has cover only to push off."""
    column, spalling, geometry = materials.column, materials.options.spalling, _geometry(materials.column, axial_only)
    whole, wall = geometry.concrete, column.outline.wall_thickness

    def depth_of(inset: float) -> float:
        """At a skew angle, the corner of an inner shape lies deeper than its faces are set in."""
        return float(
            whole.outer.extreme_fibre(*direction(angle)) - whole.outer.inset(inset).extreme_fibre(*direction(angle))
        )

    outer, lining, covers = 0.0, wall, []
    has_own_cover = materials.core.core_only or (materials.is_plain and spalling == "buckling")
    if has_own_cover:
        outer = need(column.ties.cover, "cover") + (column.ties.tie_dia or 0.0) / 2
        covers += [(whole.between(0.0, outer), 0.0)] * bool(outer)
        refuse(
            not whole.outer.inset(outer).encloses(geometry.x, geometry.y).all(),
            f"{'a bar' if geometry.has_x else 'a depth in bar_depths'} lies in the cover: check it, cover and tie_dia",
        )
    if wall is not None:
        lining = wall
        if has_own_cover or (materials.is_wrapped and spalling != "no"):
            lining = wall - _inner_cover(materials, wall)
            covers += [(whole.between(lining, wall), depth_of(lining))] * bool(lining < wall)
        refuse(outer >= lining, "cover and inner_cover fill the whole wall: check them")
    return _Layout(geometry, whole.between(outer, lining), covers, depth_of(outer) if outer else 0.0)


def _inner_cover(materials: Materials, wall: float) -> float:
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
