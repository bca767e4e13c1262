"""A skyline's quick look-ups, against plain ones with NumPy."""

from random import Random

import numpy as np
import pytest

from custom_components.sun_almanac.solar import Skyline


@pytest.mark.parametrize("count", [1, 2, 5, 64, 1000])
def test_the_clearance_of_any_stretch(count):
    random = Random(count)
    points = sorted(
        (random.uniform(0, 360), random.uniform(-5, 80)) for _ in range(count)
    )
    skyline, (azimuths, heights) = Skyline(points), np.transpose(points)
    for _ in range(300):
        azimuth, reach = random.uniform(0, 360), 180 * random.random() ** 4
        inside = heights[abs((azimuths - azimuth + 180) % 360 - 180) <= reach]
        at = [azimuth, azimuth - reach, azimuth + reach]
        here, *ends = np.interp(at, azimuths, heights, period=360)
        outline = [*inside, *ends]
        assert (
            skyline.gap_at(azimuth, 30)[0],
            skyline.clearance(azimuth, reach, 30, above=True),
            skyline.clearance(azimuth, reach, 30, above=False),
        ) == pytest.approx((30 - here, 30 - max(outline), min(outline) - 30), abs=1e-6)


def test_skylines_are_equal_by_their_points():
    assert len({Skyline([(0, 0), (90, 5)]), Skyline([[0.0, -0.0], [90.0, 5.0]])}) == 1
    assert Skyline([(0, 0), (90, 5)]) != Skyline([(0, 0), (90, 5.000001)])
