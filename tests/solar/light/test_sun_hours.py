"""The estimate of a year's sun, against JPL DE421."""

import numpy as np
import pytest

from custom_components.sun_almanac.solar import Observer, Skyline
from custom_components.sun_almanac.solar.light.sun_hours import yearly_sun
from tests import reference

START = reference.stamp("2027-03-10")
AZIMUTHS = [0, 90, 180, 270]


@pytest.mark.parametrize("latitude", [-33.9, 0, 51.5, 78.2])
@pytest.mark.parametrize("heights", [[30, 10, 25, 5], [80, 70, 60, 85]])
def test_it_is_right_to_one_percent_of_the_daylight(latitude, heights):
    seconds = np.arange(START, START + 365 * reference.DAY, 2711)
    azimuth, elevation, _ = reference.sun(latitude, 0, seconds)
    ridge = np.interp(azimuth, AZIMUTHS, heights, period=360)
    expected = [8760 * np.mean(elevation > level) for level in (-34 / 60, ridge)]
    skyline = Skyline(zip(AZIMUTHS, heights, strict=True))
    estimate = yearly_sun(Observer(latitude, 0), skyline, START)
    hours = [estimate.open_hours, estimate.direct_hours]
    assert hours == pytest.approx(expected, abs=44)
