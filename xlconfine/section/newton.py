"""From where the ray of a load crosses a mesh to where it crosses the true surface, for many sections at once.

Newton's method settles nearly every ray. Its answer counts only if the ray passes through the point, and the mesh
agrees. Any other ray starts again on the surface's finest mesh, and one at a sharp corner gets ever finer meshes.
"""

from typing import NamedTuple

import numpy as np

from xlconfine.quantity import Array, Indices
from xlconfine.section.interaction_surface import InteractionSurface, SurfaceNumbers, alike, make_meshes, stack_of
from xlconfine.section.mesh import Intersections, Mesh, cross

NEWTON_PASSES = 6
LONGEST_TURN, LONGEST_DEEPENING = 0.1, 0.04  # in one pass: of the angle, and of the depth parameter
MESH_PASSES = 8
SHRINK = 4  # of each mesh against the last
_GRID = np.linspace(-1.0, 1.0, 9)


class Estimate(NamedTuple):
    """Some loads, and where their rays cross one of a surface's meshes."""

    surface: InteractionSurface
    level: int  # of the mesh
    loads: Array  # the rows N, Mx and My
    on_mesh: Intersections


def refine(estimates: list[Estimate]) -> list[Intersections]:
    """Where each ray crosses the true surface."""
    found = _by_newton(estimates)
    retries: list[tuple[Intersections, Indices, Estimate]] = []
    for estimate, own in zip(estimates, found, strict=True):
        unsettled = np.isnan(own.utilisation).nonzero()[0]
        if estimate.level < len(estimate.surface.spacings) - 1 and len(unsettled):
            retries.append((own, unsettled, estimate))
        else:
            for ray in unsettled[:, None]:
                own.put(ray, _by_finer_meshes(estimate, ray))
    if retries:
        finer = [(estimate.surface, estimate.level + 1) for _, _, estimate in retries]
        make_meshes([(surface, level) for surface, level in finer if not surface.has_mesh(level)])
        again = [_on_next_mesh(estimate, rays) for _, rays, estimate in retries]
        for (own, rays, _), settled in zip(retries, refine(again), strict=True):
            own.put(rays, settled)
    return found


def _on_next_mesh(estimate: Estimate, rays: Indices) -> Estimate:
    surface, level, loads = estimate.surface, estimate.level + 1, estimate.loads[:, rays]
    return Estimate(surface, level, loads, surface.mesh(level).intersect(loads))


def _by_newton(estimates: list[Estimate]) -> list[Intersections]:
    """Where each ray crosses its surface. The utilisation is NaN for one that does not settle, or leaves its mesh."""
    found: dict[int, Intersections] = {}
    for indices in alike([(estimate.surface.kind, estimate.level) for estimate in estimates]):
        surfaces, (level, *_), loads, on_mesh = zip(*(estimates[index] for index in indices), strict=True)
        counts = [own.shape[1] for own in loads]
        sections, start = np.repeat(np.arange(len(indices)), counts), Intersections(*np.concatenate(on_mesh, axis=1))
        scale = np.hstack([surface.mesh(level).scale for surface in surfaces])[:, sections]
        settled = _iterate(stack_of(surfaces), sections, np.hstack(loads), scale, start, surfaces[0].precision)
        agrees = np.abs(settled.utilisation / start.utilisation - 1) < surfaces[0].spacings[level].tolerance
        settled.utilisation[~agrees] = np.nan
        parts = np.split(np.array(settled), np.cumsum(counts[:-1], dtype=int), axis=1)
        found |= {index: Intersections(*part) for index, part in zip(indices, parts, strict=True)}
    return [found[index] for index in range(len(estimates))]


def _iterate(
    stack: SurfaceNumbers, sections: Indices, loads: Array, scale: Array, start: Intersections, precision: float
) -> Intersections:
    """Newton's passes on the angle and the depth parameter. The last axis of each array runs over the rays."""
    found, increment = Intersections(*np.full(loads.shape, np.nan)), precision**0.5 / 10
    rays = np.isfinite(start.utilisation).nonzero()[0]  # those that have yet to settle
    _, angle, depth = start.of(rays)
    for _ in range(NEWTON_PASSES):
        if not (count := len(rays)):
            break
        deepening = np.where(depth < 0.5, increment, -increment)  # away from the nearer end
        depths = np.concatenate(([depth, depth + deepening],) * 2, axis=1)
        angles = np.concatenate((angle, angle + increment))
        trials = stack.forces(np.concatenate((sections[rays],) * 2), angles, depths)  # by force, depth and angle
        own_scale = scale[:, rays]
        load, point = loads[:, rays] / own_scale, trials[:, 0, :count] / own_scale
        per_turn = (trials[:, 0, count:] / own_scale - point) / increment
        per_deepening = (trials[:, 1, :count] / own_scale - point) / deepening
        # Where the ray crosses the tangent plane: point + turn per_turn + deepening per_deepening = load/utilisation.
        normal, offset = cross(per_turn, per_deepening), cross(point, load)
        with np.errstate(all="ignore"):
            facing = _dot(normal, load)
            utilisation = facing / _dot(normal, point)
            angle = angle + _limited(_dot(per_deepening, offset) / facing, LONGEST_TURN)
            depth = (depth - _limited(_dot(per_turn, offset) / facing, LONGEST_DEEPENING)).clip(0.0, 1.0)
            # The sine of the angle between the point and the load.
            has_settled = np.sqrt(_dot(offset, offset) / (_dot(point, point) * _dot(load, load))) < 100 * precision
        found.put(rays[has_settled], Intersections(utilisation, angle, depth).of(has_settled.nonzero()[0]))
        rays, angle, depth = rays[~has_settled], angle[~has_settled], depth[~has_settled]
    return found


def _dot(u: Array, v: Array) -> Array:
    return u[0] * v[0] + u[1] * v[1] + u[2] * v[2]


def _limited(step: Array, longest: float) -> Array:
    return np.where(np.isnan(step), 0.0, np.minimum(np.maximum(step, -longest), longest))


def _by_finer_meshes(estimate: Estimate, ray: Indices) -> Intersections:
    """Where one ray crosses the surface, on ever finer meshes, each centred on the crossing with the last."""
    surface, load, found = estimate.surface, estimate.loads[:, ray], estimate.on_mesh.of(ray)
    scale, span = surface.mesh(estimate.level).scale, 2.0  # in longest steps, to each side
    for _ in range(MESH_PASSES if np.isfinite(found.utilisation[0]) else 0):
        angles = found.angle + span * LONGEST_TURN * _GRID
        depths = np.unique((found.depth_parameter + span * LONGEST_DEEPENING * _GRID).clip(0.0, 1.0))
        closer = Mesh(surface.points(angles, depths), angles, depths, scale).intersect(load)
        if not np.isfinite(closer.utilisation[0]):  # the crossing has moved off this mesh
            span *= SHRINK / 2
            continue
        change, found, span = abs(closer.utilisation[0] / found.utilisation[0] - 1), closer, span / SHRINK
        if change < 100 * surface.precision:
            break
    return found
