"""A search in parts finds what a search in one go does."""

from random import Random

import pytest

from custom_components.sun_almanac.solar import Observer, Skyline
from custom_components.sun_almanac.solar.events.bearings import Bearing
from custom_components.sun_almanac.solar.events.meridian import Transit
from custom_components.sun_almanac.solar.events.named import (
    RECURRENCES,
    changes_of,
    occurrences_in_parts,
)
from custom_components.sun_almanac.solar.events.touches import Touch
from tests.reference import DAY, stamp
from tests.solar.events.test_sunlight import random_window


@pytest.mark.parametrize("seed", range(24))
def test_no_event_is_lost_or_doubled_where_two_parts_meet(seed):
    random = Random(seed)
    latitude = random.choice([random.uniform(-90, 90), 69.6, -90, 5])
    hills = Skyline([(azimuth, random.uniform(0, 30)) for azimuth in range(0, 360, 20)])
    observer = Observer(latitude, random.uniform(-180, 180), skyline=hills)
    recurrences = [
        *RECURRENCES.items(),
        *changes_of(random_window(random)).items(),
        ("bearing", Bearing(random.uniform(0, 360))),
        ("touch", Touch(random.uniform(0, 40), Transit(upper=True), (0,))),
    ]
    start = stamp("2027-01-01") + random.randrange(365 * DAY)

    def in_one_go(start, end):
        found = [
            (second, name)
            for name, recurrence in recurrences
            for second in recurrence.instants(observer, start, end)
        ]
        return sorted(found, key=lambda each: each[0])

    # The first part ends on an event, or a second before or after it.
    event_second, _ = random.choice(in_one_go(start, start + 7 * DAY))
    start = event_second - 7 * DAY + random.choice([-1, 0, 1])
    end = start + 40 * DAY
    parts = list(occurrences_in_parts(observer, recurrences, start, end))
    assert len(parts) == 6
    assert [each for part in parts for each in part] == in_one_go(start, end)
