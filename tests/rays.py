"""An independent reference for shade: rays traced against solid boxes.

Nothing here knows of profile angles, or imports the code under test. A window is any
object with the fields of a stored one.
"""

import numpy as np

_FAR_M = 1e7
_THIN_M = 1e-9
_EDGE = 1e-7


def towards(azimuth, elevation):
    """Return unit vectors of east, north and up."""
    azimuth, elevation = np.radians(azimuth), np.radians(elevation)
    level = np.cos(elevation)
    parts = level * np.sin(azimuth), level * np.cos(azimuth), np.sin(elevation)
    return np.stack(np.broadcast_arrays(*parts), axis=-1)


def _axes(azimuth, tilt):
    """Return a surface's directions: to the right, outward, and up its face."""
    outward = towards(azimuth, 90 - tilt)
    right = towards(azimuth + 90, 0)
    return np.array([right, outward, np.cross(right, outward)])


def _hits(origins, direction, low, high):
    """Return which rays meet a box that is given by two corners."""
    with np.errstate(divide="ignore", invalid="ignore"):
        first, second = ((np.array(end) - origins) / direction for end in (low, high))
    enters = np.fmin(first, second).max(axis=-1)
    return np.maximum(enters, 0) < np.fmax(first, second).min(axis=-1)


def _masonry(window):
    """Yield the wall around the glass, and the overhang."""
    half, top, face = window.width / 2, window.height, window.reveal_depth
    yield (-_FAR_M, -1, -_FAR_M), (-half, face, _FAR_M)
    yield (half, -1, -_FAR_M), (_FAR_M, face, _FAR_M)
    yield (-half, -1, top), (half, face, _FAR_M)
    yield (-half, -1, -_FAR_M), (half, face, 0)
    if window.overhang_depth:
        underside, tip = window.overhang_height, face + window.overhang_depth
        yield (-_FAR_M, 0, underside), (_FAR_M, tip, underside + 0.2)


def _lit_points(window, sun, across, up):
    """Return those points of the glass that see the Sun, and the way to it."""
    direction = _axes(window.azimuth, window.tilt) @ towards(*sun)
    x, z = (across - 0.5) * window.width, up * window.height
    points = np.stack([x, np.zeros_like(x), z], axis=-1)
    lit = np.full(len(points), direction[1] > 0)
    for box in _masonry(window):
        lit &= ~_hits(points, direction, *box)
    return points[lit], direction


def lit_percent(window, sun, rays=4181):
    """Return the share of the glass in the Sun, from a lattice of rays."""
    index = np.arange(rays) + 0.5
    golden = index * (5**0.5 - 1) / 2 % 1
    return 100 * len(_lit_points(window, sun, index / rays, golden)[0]) / rays


def reach_m(window, sun, percent_open=100, rows=2001):
    """Return how far from the glass rays land on the floor, or None if none get in."""
    if not percent_open:
        return None
    # If any of a row is lit, one of its ends is.
    heights = np.linspace(_EDGE, percent_open / 100 - _EDGE, rows)
    across, up = (each.ravel() for each in np.meshgrid([_EDGE, 1 - _EDGE], heights))
    points, direction = _lit_points(window, sun, across, up)
    if not len(points):
        return None
    path_m = (points[:, 2] + window.sill_height) / direction[2]
    return float((path_m * direction[1]).max())


def passes_slats(window, sun, degrees, rays=2000):
    """Return whether any ray gets between slats whose outer edge is turned down."""
    direction = _axes(window.azimuth, 90) @ towards(*sun)
    turn = np.radians(degrees)
    to_slat = np.array(
        [[1, 0, 0], [0, np.cos(turn), -np.sin(turn)], [0, np.sin(turn), np.cos(turn)]]
    )
    half_m, gap = window.slat_width / 2, np.linspace(0, window.slat_spacing, rays)
    # Each ray starts in the room, and crosses the blind's middle within one gap.
    origins = np.outer(gap, [0, 0, 1]) - direction / direction[1]
    free = np.full(rays, True)
    for slat in range(-2, 4):
        moved = (origins - [0, 0, slat * window.slat_spacing]) @ to_slat.T
        box = (-_FAR_M, -half_m, -_THIN_M), (_FAR_M, half_m, _THIN_M)
        free &= ~_hits(moved, to_slat @ direction, *box)
    return bool(free.any())


def hidden(obstacle, eye_m, azimuth, elevation):
    """Return which directions an upright face hides from an eye."""
    directions = towards(azimuth, elevation) @ _axes(obstacle.azimuth, 90).T
    half_m, away_m = obstacle.width / 2, obstacle.distance
    box = (-half_m, away_m, -_FAR_M), (half_m, away_m + _THIN_M, obstacle.height)
    return _hits(np.array([0, 0, eye_m]), directions, *box)
