"""What a reading or a cloud cover says of the sky, and the delays."""

from itertools import pairwise
from random import Random

import pytest

from custom_components.sun_almanac.solar import Position
from custom_components.sun_almanac.solar.light.clear_sky import clear_sky
from custom_components.sun_almanac.solar.light.clouds import as_measured, under_clouds
from custom_components.sun_almanac.solar.light.delays import Delayed, Delays


def clear(elevation):
    return clear_sky(Position(180, elevation), 1, 0)


def measured(elevation, watts, **details):
    sky = clear(elevation)
    return as_measured(sky, watts, clear_when_read_w=sky.level, **details)


def test_a_clear_winter_morning_is_sunny_and_a_brighter_summer_overcast_is_not():
    assert measured(10, 140).sunny
    assert not measured(60, 300).sunny
    assert measured(60, 300).light.direct == 0


@pytest.mark.parametrize(
    ("oktas", "share"), [(0, 1), (2, 0.993), (4, 0.929), (6, 0.718), (8, 0.25)]
)
def test_cloud_cover_dims_as_kasten_and_czeplak_found(oktas, share):
    sky = under_clouds(clear(40), oktas / 8)
    assert sky.light.level / clear(40).level == pytest.approx(share, abs=0.001)
    assert sky.sunny == (oktas < 8)


def test_the_glow_of_dawn_is_never_sunshine():
    for elevation in (-6, -1, 0, 1, 2):
        sky = measured(elevation, 30)
        assert (sky.sunny, sky.clearness) == (False, None)


def test_any_reading_gives_a_possible_sky_and_more_light_never_less_sun():
    random = Random(3)
    for _ in range(300):
        elevation, threshold = random.uniform(-10, 90), random.uniform(5, 300)
        readings = sorted(random.uniform(0, 40) ** 2 for _ in range(5))
        skies = [measured(elevation, w, threshold_percent=threshold) for w in readings]
        for sky in skies:
            assert sky.light.diffuse > -1e-9
            assert 0 <= sky.light.direct <= clear(elevation).direct
        for dimmer, brighter in pairwise(skies):
            assert dimmer.sunny <= brighter.sunny
            assert dimmer.light.direct <= brighter.light.direct


def test_a_verdict_changes_exactly_when_its_opposite_has_lasted_for_the_delay():
    random = Random(4)
    for _ in range(50):
        delays = Delays(random.randrange(8), random.randrange(8))
        news = [each for _ in range(30) for each in [random.random() < 0.5] * 3]
        verdict = Delayed().told(news[0], 0, delays)
        for second, on in enumerate(news[1:], 1):
            wait = delays.on_seconds if on else delays.off_seconds
            has_lasted = second >= wait and set(news[second - wait : second + 1]) == {
                on
            }
            expected = on if has_lasted else verdict.on
            verdict = verdict.told(on, second, delays)
            assert verdict.on == expected


def test_a_clock_that_is_set_back_does_not_lengthen_a_delay():
    delays = Delays(180, 900)
    waiting = Delayed(True).told(False, 50_000, delays).told(False, 1000, delays)
    assert waiting.due(delays) == 1900
