"""The beam through a window that has a size, and the blind that blocks it.

All of this is for a Sun that is on the window. Rays are parallel, and unrefracted.
"""

from math import asin, atan, ceil, cos, degrees, floor, radians, sin

from .position import Position
from .window import Window

FULLY_OPEN = 100
_BLIND_STEP_PERCENT = 5
_SLAT_STEP_DEGREES = 5
# For the Sun's radius, and for slats that are not quite where they should be.
_SLAT_MARGIN_DEGREES = 1
# A level beam never reaches the floor.
_DEEPEST_M = 100.0
# The Sun can be in the wall's plane at the instant that it comes or goes.
_ALMOST_PARALLEL = 1e-9


def _slopes(window: Window, sun: Position) -> tuple[float, float]:
    """Return how far a ray moves across the glass, and along it, per metre of depth.

    For an upright window the second is the tangent of the profile angle.
    """
    aside, tilt = radians(sun.azimuth - window.azimuth), radians(window.tilt)
    # Refraction shows a Sun that is below the horizon, and its light does not climb.
    elevation = radians(max(sun.elevation, 0.0) if window.is_upright else sun.elevation)
    out, up = cos(elevation) * cos(aside), sin(elevation)
    depth = max(out * sin(tilt) + up * cos(tilt), _ALMOST_PARALLEL)
    along = up * sin(tilt) - out * cos(tilt)
    return abs(cos(elevation) * sin(aside)) / depth, abs(along) / depth


def _lit_height_m(window: Window, along: float) -> float:
    """Return how much of the glass's height is left by the reveal and the overhang."""
    lit_m = window.height - window.reveal_depth * along
    if window.is_upright and window.overhang_depth and window.overhang_height:
        reach_m = window.reveal_depth + window.overhang_depth
        lit_m = min(lit_m, window.overhang_height - reach_m * along)
    return max(lit_m, 0.0)


def sunlit_percent(window: Window, sun: Position) -> int:
    """Return the share of the glass that is in the Sun: at least 1, as some is."""
    across, along = _slopes(window, sun)
    lit_m2 = (window.width - window.reveal_depth * across) * _lit_height_m(
        window, along
    )
    return max(round(100 * lit_m2 / (window.width * window.height)), 1)


def sun_depth_m(window: Window, sun: Position) -> float:
    """Return how far from the glass the Sun reaches across the floor, at most 100 m."""
    _, tan_profile = _slopes(window, sun)
    top_m = window.sill_height + _lit_height_m(window, tan_profile)
    return top_m / tan_profile if top_m < _DEEPEST_M * tan_profile else _DEEPEST_M


def blind_percent_open(window: Window, sun: Position) -> int:
    """Return the highest step of a blind that keeps the Sun within `max_sun_depth`."""
    _, tan_profile = _slopes(window, sun)
    opening_m = window.max_sun_depth * tan_profile - window.sill_height
    if _lit_height_m(window, tan_profile) <= max(opening_m, 0.0):
        return FULLY_OPEN
    steps = floor(FULLY_OPEN * opening_m / window.height / _BLIND_STEP_PERCENT)
    return max(steps, 0) * _BLIND_STEP_PERCENT


def slat_degrees(window: Window, sun: Position) -> int:
    """Return the first step from level, outer edge down, that stops the beam."""
    profile = atan(_slopes(window, sun)[1])
    cut_off = asin(window.slat_spacing / window.slat_width * cos(profile)) - profile
    if cut_off <= 0:
        return 0
    steps = ceil((degrees(cut_off) + _SLAT_MARGIN_DEGREES) / _SLAT_STEP_DEGREES)
    return min(steps * _SLAT_STEP_DEGREES, 90)
