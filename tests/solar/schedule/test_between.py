"""Spans between events, against a plain pairing of made-up ones."""

from datetime import UTC
from random import Random
from typing import NamedTuple

import pytest

from custom_components.sun_almanac.solar import Observer
from custom_components.sun_almanac.solar.schedule.between import Between
from custom_components.sun_almanac.solar.sky.place import Place
from tests.reference import DAY


class Listed(NamedTuple):
    seconds: list

    def instants(self, observer, start, end):
        return (second for second in self.seconds if start < second <= end)


@pytest.mark.parametrize("seed", range(40))
def test_random_events_and_offsets(seed):
    random = Random(seed)
    # On a coarse grid, so that starts, ends and questions often coincide.
    grid = range(0, 20 * DAY, DAY // 4)
    starts, ends = (sorted(random.sample(grid, random.randint(0, 20))) for _ in "se")
    offsets = [random.choice([0, 0, 1, -1, 9, -9]) * DAY // 4 for _ in "se"]
    spans = [
        (start + offsets[0], end + offsets[1])
        for start in starts
        if (end := min((e for e in ends if e >= start), default=None)) is not None
        and not any(start < other < end for other in starts)
    ]

    def expected(second):
        return any(opens <= second < closes for opens, closes in spans)

    between = Between(Listed(starts), Listed(ends), *offsets)
    for second in (at + shift for at in grid for shift in (-1, 0)):
        end = second + DAY
        timeline = between.timeline(Place(Observer(0, 0), UTC), second, end)
        for at in (second, second + DAY // 2, end - 1):
            assert timeline.is_on(at) == expected(at)
