"""The independent reference for light: pvlib, with the Sun of DE421."""

import numpy as np
from pvlib import atmosphere, clearsky, irradiance, spa

from tests import reference

LUX_PER_WATT = 115


def apparent(elevation):
    """Return the elevation as seen, by the refraction of pvlib's SPA."""
    lift = spa.atmospheric_refraction_correction(1010, 10, elevation, 0.5667)
    return elevation + lift


def solis(apparent_elevation, altitude_m=0, distance_au=1):
    return clearsky.simplified_solis(
        apparent_elevation,
        0.06 * np.exp(-altitude_m / 2500),
        1.5 * np.exp(-altitude_m / 2200),
        atmosphere.alt2pres(altitude_m),
        1364 / distance_au**2,
    )


def clear_sky(site, seconds, altitude_m=0):
    """Return `ghi`, `dni`, `dhi` as the rest of `ghi`, and the Sun's direction."""
    azimuth, elevation, semidiameter = reference.sun(*site[:2], seconds)
    elevation = apparent(elevation)
    light = solis(elevation, altitude_m, 959.63 * reference.ARCSEC / semidiameter)
    light["dhi"] = light["ghi"] - light["dni"] * np.sin(np.radians(elevation))
    return light | {"solar_zenith": 90 - elevation, "solar_azimuth": azimuth}


def watts(site, seconds, altitude_m=0):
    return float(clear_sky(site, seconds, altitude_m)["ghi"])


def lux(site, seconds):
    return watts(site, seconds) * LUX_PER_WATT


def on_plane(light, azimuth, tilt):
    parts = irradiance.get_total_irradiance(tilt, azimuth, **light, albedo=0.2)
    return parts["poa_global"]
