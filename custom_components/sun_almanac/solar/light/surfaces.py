"""The light on the ground and on a window, in W/m².

Shade takes the beam away. The sky is evenly bright, and nothing hides any of it.
"""

from math import cos, radians

from ..sky.beam import sunlit_percent
from ..sky.window import Window
from .clear_sky import Light

# Of grass, soil and most streets.
_GROUND_REFLECTANCE = 0.2


def on_ground(light: Light, *, sunlit: bool) -> float:
    """Return the irradiance on level ground."""
    return light.level if sunlit else light.diffuse


def on_plane(
    light: Light, window: Window, *, sunlit: bool, ground_sunlit: bool
) -> float:
    """Return the mean irradiance on a window's plane, before any glass."""
    sky_share = (1 + cos(radians(window.tilt))) / 2
    reflected = _GROUND_REFLECTANCE * on_ground(light, sunlit=ground_sunlit)
    scattered = sky_share * light.diffuse + (1 - sky_share) * reflected
    return scattered + beam_on_plane(light, window) if sunlit else scattered


def beam_on_plane(light: Light, window: Window) -> float:
    """Return the mean irradiance that the beam alone gives a sunlit window."""
    beam = light.direct * max(cos(radians(window.incidence_angle(light.sun))), 0.0)
    lit_share = sunlit_percent(window, light.sun) / 100 if window.has_size else 1.0
    return beam * lit_share
