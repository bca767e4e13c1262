"""Recurrences and signals are dictionary keys, so no two kinds may be equal."""

from custom_components.sun_almanac.solar.events.bearings import Bearing
from custom_components.sun_almanac.solar.events.crossings import Level
from custom_components.sun_almanac.solar.events.lunar import MoonEdge, Quarter
from custom_components.sun_almanac.solar.events.meridian import Transit
from custom_components.sun_almanac.solar.events.named import Edge, PolarEdge
from custom_components.sun_almanac.solar.events.seasons import OrbitEvent
from custom_components.sun_almanac.solar.events.sunlight import Sunlight


def test_kinds_with_equal_fields_differ():
    def one_of_each():
        return [
            *(kind(1) for kind in (Transit, MoonEdge, Quarter, Level, Sunlight)),
            *(kind(1, 0) for kind in (Edge, PolarEdge, OrbitEvent, Bearing)),
        ]

    index_of = {each: index for index, each in enumerate(one_of_each())}
    assert [index_of[each] for each in one_of_each()] == list(range(9))
