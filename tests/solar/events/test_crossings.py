"""A crossing is the very second in which its level changes state."""

from random import Random

from custom_components.sun_almanac.solar import Observer
from custom_components.sun_almanac.solar.events.crossings import Level
from custom_components.sun_almanac.solar.events.meridian import transit
from custom_components.sun_almanac.solar.sky.position import position_at
from tests.reference import DAY


def test_crossings_agree_with_the_state_even_near_a_graze():
    random, checked = Random(7), 0
    for _ in range(4000):
        observer = Observer(random.uniform(-90, 90), random.uniform(-180, 180))
        turn = transit(observer, random.randrange(41000, 42000))
        # Near the day's highest or lowest point, iteration gives way to bisection.
        near_graze = position_at(observer, turn).elevation + random.uniform(-2, 2)
        level = Level(random.choice([None, random.uniform(-60, 80), near_graze]))
        for second, on in level.changes(observer, turn - DAY // 2, turn + DAY // 2):
            assert (
                level.is_on(observer, second) == on != level.is_on(observer, second - 1)
            )
            checked += 1
    assert checked > 4000
