"""The clear sky and the light on a plane, against pvlib and Circular 171."""

from random import Random

import numpy as np
from pvlib import irradiance
import pytest

from custom_components.sun_almanac.solar import Observer, Position
from custom_components.sun_almanac.solar.light.clear_sky import (
    LUX_PER_WATT,
    clear_sky,
    clear_sky_at,
)
from custom_components.sun_almanac.solar.light.clouds import LOWEST_SUNSHINE_ELEVATION
from custom_components.sun_almanac.solar.light.surfaces import on_ground, on_plane
from custom_components.sun_almanac.solar.sky.window import Window
from tests import reference_light
from tests.reference import DAY, stamp

LIMIT = 0.005


def daylight(latitude, longitude, altitude_m):
    """Yield our light and pvlib's, at random times with the Sun above 10°."""
    seconds = stamp("2027-01-01") + np.random.default_rng(1).uniform(0, 365 * DAY, 120)
    right = reference_light.clear_sky((latitude, longitude), seconds, altitude_m)
    (high,) = np.nonzero(right["solar_zenith"] < 80)
    assert len(high) > 20
    for index in high:
        ours = clear_sky_at(Observer(latitude, longitude), seconds[index], altitude_m)
        yield ours, {key: values[index] for key, values in right.items()}


@pytest.mark.parametrize(
    "site",
    [
        (55.79, 12.53, 50),
        (-34.95, 138.52, 2),
        (-16.5, -68.15, 3640),
        (31.5, 35.5, -430),
    ],
)
def test_the_model_is_pvlibs(site):
    for ours, right in daylight(*site):
        assert ours.level == pytest.approx(right["ghi"], rel=LIMIT)
        assert ours.direct == pytest.approx(right["dni"], rel=LIMIT)


@pytest.mark.parametrize("site", [(51.5, -0.13, 0), (-27.47, 153.03, 900)])
def test_light_on_any_plane(site):
    random = Random(2)
    for ours, right in daylight(*site):
        plane = Window(random.uniform(0, 360), random.uniform(0, 180))
        watts = on_plane(ours, plane, sunlit=True, ground_sunlit=True)
        expected = reference_light.on_plane(right, plane.azimuth, plane.tilt)
        assert watts == pytest.approx(expected, rel=LIMIT)


def test_shade_leaves_the_sky_and_the_ground():
    wall = Window(180)
    for ours, right in daylight(51.5, -0.13, 0):
        sky = irradiance.isotropic(90, right["dhi"])
        for ground_sunlit, ground in ((True, right["ghi"]), (False, right["dhi"])):
            expected = sky + irradiance.get_ground_diffuse(90, ground, albedo=0.2)
            shaded = on_plane(ours, wall, sunlit=False, ground_sunlit=ground_sunlit)
            assert shaded == pytest.approx(expected, rel=LIMIT)
            level = on_ground(ours, sunlit=ground_sunlit)
            assert level == pytest.approx(ground, rel=LIMIT)


def lux_at(elevation, altitude_m=0):
    return clear_sky(Position(180, elevation), 1, altitude_m).level * LUX_PER_WATT


def test_twilight_and_noon_are_as_bright_as_circular_171_says():
    assert lux_at(-50 / 60) == pytest.approx(750, rel=0.02)
    assert round(lux_at(-6)) == 3
    assert lux_at(-18) < 0.001
    assert lux_at(90) == pytest.approx(124_000, rel=0.05)


@pytest.mark.parametrize("altitude_m", [-500, 0, 2300, 9000])
def test_light_grows_without_a_jump_as_the_sun_rises(altitude_m):
    """Or a lamp that is switched at some level would go off and on again."""
    lux = np.array([lux_at(each, altitude_m) for each in np.arange(-12, 90, 0.02)])
    growth = lux[1:] / lux[:-1]
    assert 1 <= growth.min() < growth.max() < 1.1


@pytest.mark.parametrize("altitude_m", [-500, 0, 2300, 9000])
def test_no_part_is_negative_or_stronger_than_above_the_air(altitude_m):
    for elevation in np.arange(-90, 90.1, 0.25):
        light = clear_sky(Position(0, elevation), 1, altitude_m)
        assert light.diffuse >= 0
        assert 0 <= light.direct < 1364
        assert light.level < 1364


def test_sunshine_begins_where_a_clear_beam_reaches_120_watts():
    beams = reference_light.solis(
        reference_light.apparent(LOWEST_SUNSHINE_ELEVATION + np.array([-0.1, 0.1]))
    )["dni"]
    assert beams[0] < 120 < beams[1]
