"""Days on end against DE421: a week in every test run, and a year in scripts/soak.

Each place has the Moon, every entity enabled and a trigger on every event. Beside those
run the named triggers, three with limits that hold on days without their event, and a
period. The firings must match DE421's, no two states may contradict each other, nothing
may be logged, and timers, listeners and memory must stay level but for bounded caches.

A boat crosses the Arctic Circle and the date line, with a tracker that drops out.
"""

from array import array
from collections import defaultdict
import gc
from itertools import chain, pairwise
import sys

from homeassistant.core import callback
from homeassistant.helpers import template
from homeassistant.helpers.event import async_track_state_change_event
from homeassistant.helpers.storage import Store
import numpy as np
import pytest

from custom_components.sun_almanac.solar import Event
from scripts.bench.meters import clear_caches
from tests import reference, reference_moon
from tests.integration.consistency import assert_moon_agrees, assert_states_agree
from tests.integration.household import (
    LONDON,
    REYKJAVIK,
    SOUTH_POLE,
    TROMSO,
    Site,
    aimed,
    level,
    moon,
    period,
    skyline,
    trigger,
    window,
)
from tests.reference import DAY, stamp
from tests.reference_days import held, moon_held, mornings

HOUR = 3600
# Each place, and the start of a week in which something rare happens there.
PLACES = {
    "equator": (Site(0.0, -78.45, "America/Guayaquil"), "2027-03-17"),
    "london": (LONDON, "2027-10-27"),
    "reykjavik": (REYKJAVIK, "2027-06-13"),
    "tromso": (TROMSO, "2027-05-14"),
    "longyearbyen": (Site(78.22, 15.63, "Arctic/Longyearbyen"), "2027-10-24"),
    "kiritimati": (Site(1.87, -157.43, "Pacific/Kiritimati"), "2027-12-30"),
    "south_pole": (SOUTH_POLE, "2027-09-18"),
}
WEEK_AND_YEAR = [7, pytest.param(366, marks=pytest.mark.year)]
# Each named trigger of a place, and the events that it stands for.
NAMED = {
    "sunrise": ["sunrise"],
    "sunset": ["sunset"],
    "solar_noon": ["solar_noon"],
    "dawn": ["civil_dawn"],
    "dusk": ["civil_dusk"],
    "golden_hour_started": ["morning_golden_hour_start", "evening_golden_hour_start"],
    "golden_hour_ended": ["morning_golden_hour_end", "evening_golden_hour_end"],
    "direct_sun_started": ["direct_sun_start"],
    "direct_sun_ended": ["direct_sun_end"],
    "moonrise": ["moonrise"],
    "moonset": ["moonset"],
    "full_moon": ["full_moon"],
}
HELPER = "input_datetime.shutters_closed_by"
LAMP = period("lamp", "06:20:00", "sunrise", end_offset=600, end_not_after="10:00:00")
pytestmark = pytest.mark.usefixtures("nothing_is_logged")


def allowed_error_seconds(event, site, times):
    if event in ("perihelion", "aphelion"):
        return 2 * HOUR
    if event in reference.SEASON_LONGITUDES:
        return 20
    if event in ("solar_noon", "solar_midnight"):
        return 0.6
    if event in reference_moon.QUARTERS:
        return 15
    if event in reference_moon.EVENTS:
        return reference_moon.allowed_error_seconds(*site[:2], times)
    return reference.allowed_error_seconds(*site[:2], times)


def right_times(event, site, start, end):
    source = reference_moon if event in reference_moon.EVENTS else reference
    return source.events(event, *site[:2], start, end)


def blocks_in_use():
    """Count Python's allocations, but for the caches, which have fixed limits."""
    clear_caches()
    template._cached_parse_result.cache_clear()
    # The mock of the disk keeps all that was ever written.
    Store._async_write_data.reset_mock()
    sys._clear_internal_caches()
    gc.collect()
    return sys.getallocatedblocks()


def triggers_by_id():
    roof, lamp = "binary_sensor.roof_sunlit", "binary_sensor.lamp_active"
    triggers = {
        **{f"event {each}": trigger("event", event=each.value) for each in Event},
        **{name: trigger(name) for name in NAMED},
        "hens": trigger("sunrise", not_before="07:00", not_after="10:00"),
        "shutters": trigger("sunset", not_before="16:00", not_after=HELPER),
        "moon lamp": trigger("moonrise", not_before="18:00", not_after="23:00"),
        "entered": aimed(trigger("window_entered"), entity_id=roof),
        "left": aimed(trigger("window_left"), entity_id=roof),
    }
    for key, config in triggers.items():
        yield {**config, "id": key}
    for kind in ("period_started", "period_ended"):
        yield {**aimed(trigger(kind), entity_id=lamp), "id": "lamp"}


def assert_fired_at(fired, right, event, site):
    assert len(fired) == len(right), event
    if len(right):
        errors = np.abs(np.array(fired) - right)
        assert (errors <= allowed_error_seconds(event, site, right)).all(), event


@pytest.mark.parametrize("days", WEEK_AND_YEAR)
@pytest.mark.parametrize("place", PLACES)
async def test_every_entity_and_every_event(hass, house, clock, place, days):
    site, start = PLACES[place][0], stamp(PLACES[place][1])
    clock.set(start)
    await house.move(site)
    hass.states.async_set(HELPER, "22:30:00")
    # A skyline below the horizon adds its entities, and leaves direct sun as daylight.
    entry = await house.add_place(
        subentries=[window("roof", 0, tilt=0), level("low", -4), LAMP, moon()],
        options=skyline(site, [[0, -5]]),
        every_entity=True,
    )
    await house.automate(*triggers_by_id())
    # An automation's first run compiles its templates, which would look like growth.
    await hass.services.async_call("automation", "trigger", {"entity_id": "all"}, True)
    house.runs.clear()

    roof_changes = array("d")
    async_track_state_change_event(
        hass,
        house.entity_id("roof", "sunlit"),
        callback(lambda _: roof_changes.append(clock.time())),
    )

    def check():
        assert_states_agree(house, entry, clock.time())
        assert_moon_agrees(house, clock.time())
        sun_up = house.state(entry, "sun_up")
        assert house.state(entry, "direct_sun") == sun_up
        assert (house.state("roof", "sunlit"), sun_up) != ("on", "off")
        assert (house.state("low", "above"), sun_up) != ("off", "on")

    fired, timers, listeners = defaultdict(lambda: array("d")), set(), set()
    for day in range(1, days + 1):
        await clock.run_until(start + day * DAY + 30, check)
        while house.runs:
            run = house.runs.pop(0)
            key, data = run.trigger["id"], run.trigger
            assert data["limit"] or run.time == stamp(data["event_time"])
            fired[key].append(run.time)
        timers.add(len(clock.timers()))
        listeners.add(sum(hass.bus.async_listeners().values()))
        if day == 2:
            blocks_at_first = blocks_in_use()

    assert len(listeners) == 1
    # During an entry, the calendar has no timer for its start.
    assert max(timers) - min(timers) <= 1
    # A trigger remembers its last 32 firings, at five allocations each.
    remembered = sum(min(len(fired[key]), 32) for key in fired.keys() - {"lamp"})
    assert blocks_in_use() - blocks_at_first < 5 * remembered + 500
    span = start, int(clock.time())
    right = {event: right_times(event, site, *span) for event in Event}
    for event in Event:
        assert_fired_at(fired[f"event {event}"], right[event], event, site)
    for name, events in NAMED.items():
        times = sorted(chain(*(right[event] for event in events)))
        assert_fired_at(fired[name], times, name, site)
    for key, times in {
        "hens": held("sunrise", site, *span, "07:00", "10:00"),
        "shutters": held("sunset", site, *span, "16:00", "22:30"),
        "lamp": list(chain(*mornings(site, *span, "06:20", 600, "10:00"))),
    }.items():
        assert_fired_at(fired[key], times, key, site)
    evenings = moon_held("moonrise", site, *span, "18:00", "23:00")
    assert_fired_at(fired["moon lamp"], evenings, "moonrise", site)
    assert sorted(fired["entered"] + fired["left"]) == list(roof_changes)


def voyage(start, days):
    """Yield the time and position of each fix, to the Bering Strait and back.

    No position stands for a tracker that has dropped out.
    """
    for index in range(days * 8):
        progress = 1 - abs(index % 56 / 28 - 1)
        longitude = (177 + 13 * progress + 180) % 360 - 180
        site = (63.5 + 4 * progress, longitude)
        yield start + index * 3 * HOUR, None if index % 11 > 7 else site


def occurrences_on_board(event, legs):
    """Return when an event is due, and where: once, however the fixes shift it.

    A fix can put an event into the past. It is then due at once, if it was to come.
    """
    due, was_to_come = [], False
    for (since, site), (until, _) in pairwise(legs):
        start = since - HOUR if was_to_come else since
        # One span for all events, so that the reference finds two in each search.
        near = reference.events(event, *site, since - HOUR, until + DAY / 2)
        times = [at for at in near if at > start]
        for at in times:
            if at <= until and (not due or at - due[-1][0] > DAY / 2):
                due.append((max(at, since), site))
        was_to_come = any(at > until for at in times)
    return due


@pytest.mark.parametrize("days", WEEK_AND_YEAR)
async def test_a_boat_over_the_arctic_circle_and_the_date_line(
    hass, house, clock, days
):
    start, boat = stamp("2027-06-14"), "device_tracker.boat"
    clock.set(start)
    origin = {"latitude": 63.5, "longitude": 177}
    entry = await house.add_place(
        {"kind": "tracker", "entity_id": boat, **origin}, every_entity=True
    )
    events = ("sunrise", "sunset", "solar_noon", "solar_midnight")
    await house.automate(*(trigger("event", event=event) for event in events))
    legs, midnight_sun = [], set()

    def check():
        assert_states_agree(house, entry, clock.time())
        midnight_sun.add(house.state(entry, "midnight_sun"))

    for time, site in voyage(start, days):
        await clock.run_until(time, check)
        if site is None:
            hass.states.async_set(boat, "unavailable")
        else:
            hass.states.async_set(
                boat, "not_home", dict(zip(origin, site, strict=True))
            )
            legs.append((time, site))
    await clock.run_until(start + days * DAY, check)
    legs.append((start + days * DAY, None))

    assert midnight_sun == {"on", "off"}
    for event in events:
        fired = [run.time for run in house.runs if run.trigger["event"] == event]
        due = occurrences_on_board(event, legs)
        assert len(fired) == len(due), event
        for time, (right, site) in zip(fired, due, strict=True):
            assert abs(time - right) <= allowed_error_seconds(event, site, right), event
