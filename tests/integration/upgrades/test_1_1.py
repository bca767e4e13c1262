"""What release 1.1 stored, and what was written for it, still means the same."""

from math import atan, degrees
from types import SimpleNamespace

import pytest

from tests import rays, reference, reference_light, reference_moon
from tests.integration.household import EDINBURGH, LONDON, TROMSO, UTRECHT
from tests.integration.upgrades.release import Release
from tests.reference import DAY, HORIZON, stamp
from tests.solar.events.test_sunlight import saemundsson

RELEASE = Release("1.1")
NOON = stamp("2027-03-10 12:00")
HOME = LONDON[:2]
HOME_HORIZON = {"height": 10, "refraction": 36}
# The azimuths at which the Sun comes from behind the house, and goes behind the wall.
HOUSE = 105 + degrees(atan(5 / 10))
WALL = 240
TREE = SimpleNamespace(azimuth=216.9, distance=10, width=4, height=9)
# The roof's sensor saw clouds come at 11:55, and the delay is 20 minutes.
CLOUDS, OFF_DELAY = stamp("2027-03-10 11:55"), 1200

pytestmark = pytest.mark.usefixtures("nothing_is_logged")


def today(clock_time):
    return stamp(f"2027-03-10 {clock_time}")


def event(name, site=LONDON, days=1):
    (at,) = reference.events(name, *site[:2], NOON, NOON + days * DAY)
    return at


def first(crossings, *, rising):
    return next(at for at, is_rising in crossings if is_rising == rising)


def crossing(level, *, rising, site=LONDON, **horizon):
    found = reference.crossings(*site[:2], level, NOON, NOON + DAY, **horizon)
    return first(found, rising=rising)


def moon(*, rising):
    found = reference_moon.crossings(*HOME, NOON, NOON + DAY, **HOME_HORIZON)
    return first(found, rising=rising)


def passage(azimuth, after=NOON):
    nodes = reference.grid(after, after + DAY, 3600)
    found = reference.roots(lambda at: reference.sun(*HOME, at)[0] - azimuth, nodes)
    return first(found, rising=True)


def behind_the_tree(eye_m):
    def is_hidden(at):
        azimuth, elevation, semidiameter = reference.sun(*HOME, at)
        limb, at_horizon = elevation + semidiameter, HOME_HORIZON["refraction"] / 60
        lift = at_horizon * saemundsson(limb) / saemundsson(-at_horizon)
        return rays.hidden(TREE, eye_m, azimuth, limb + lift) - 0.5

    nodes = reference.grid(NOON, today("17:00"), 600)
    return first(reference.roots(is_hidden, nodes), rising=True)


def to_the_second(expected):
    return pytest.approx(expected, abs=1)


def part(entry, name):
    return next(key for key, each in entry.subentries.items() if each.title == name)


@pytest.fixture
async def places(house, hass_storage):
    return await RELEASE.start(house, hass_storage)


async def test_places_keep_their_sites_and_options(house, places):
    # No tracker is back yet, so only the stores know where the last two are.
    sites = {"Cabin": TROMSO, "Van": UTRECHT, "Alex": EDINBURGH}
    expected = {name: event("sunset", site) for name, site in sites.items()} | {
        "Allotment": event("sunset", (51.45, -0.2)),
        "Home": crossing(HORIZON, rising=False, **HOME_HORIZON),
    }

    shown = {name: house.second(entry, "next_sunset") for name, entry in places.items()}
    assert shown == to_the_second(expected)
    assert house.attributes(places["Home"], "events")["description"] == "moonset"
    assert (
        places["Home"].runtime_data.coordinator.settings.options.update_interval_seconds
        == 600
    )
    sky = await house.act("get_clear_sky", config_entry_id=places["Cabin"].entry_id)
    watts = reference_light.watts(TROMSO, NOON, altitude_m=1200)
    assert sky["global"] == pytest.approx(watts, rel=0.002)


async def test_subentries_keep_their_times(house, places):
    home = places["Home"]
    expected = {
        ("Kitchen", "next_sun_start"): passage(HOUSE),
        # The tree counts for the door and the landing only.
        ("Kitchen", "next_sun_end"): passage(135 + 90),
        ("Door", "next_sun_end"): behind_the_tree(eye_m=1.5),
        ("Landing", "next_sun_end"): behind_the_tree(eye_m=4.5),
        ("Skylight", "next_sun_start"): crossing(28, rising=True),
        ("Skylight", "next_sun_end"): passage(190 + 20),
        ("High sun", "next_setting"): crossing(30, rising=False),
        ("Night", "next_start"): event("civil_dusk") - 900,
        ("Night", "next_end"): event("civil_dawn") + 3600,
        ("Evening", "next_start"): today("17:00"),
        ("Evening", "next_end"): today("21:00"),
        ("Lamp", "next_start"): today("18:20"),
        ("Lamp", "next_end"): today("19:00"),
        ("Away", "next_start"): today("16:00"),
        ("Away", "next_end"): today("23:00"),
        ("Moonlight", "next_start"): moon(rising=True),
        ("Moonlight", "next_end"): moon(rising=False),
        ("Moon", "next_moonset"): moon(rising=False),
    }

    shown = {(name, key): house.second(part(home, name), key) for name, key in expected}
    assert shown == to_the_second(expected)
    summer = [
        house.second(part(home, "Summer"), f"next_{side}") for side in ("start", "end")
    ]
    equinoxes = [event(f"{each}_equinox", days=365) for each in ("march", "september")]
    # The limit that the yearly events have against DE421.
    assert summer == pytest.approx(equinoxes, abs=20)


async def test_a_window_keeps_its_size(house, hass_storage):
    home = (await RELEASE.start(house, hass_storage, every_entity=True))["Home"]
    study = part(home, "Study")
    window = SimpleNamespace(**home.subentries[study].data, tilt=90)
    sun = reference.sun(*HOME, NOON)[:2]

    def shown(key):
        return float(house.state(study, key))

    assert shown("sunlit_fraction") == pytest.approx(
        rays.lit_percent(window, sun), abs=1
    )
    assert shown("sun_depth") == pytest.approx(rays.reach_m(window, sun), abs=0.01)
    position, angle = shown("blind_position"), shown("slat_angle")
    reach, one_step_up = (rays.reach_m(window, sun, position + up) for up in (0, 5))
    assert reach <= window.max_sun_depth < one_step_up
    assert not rays.passes_slats(window, sun, angle)
    assert rays.passes_slats(window, sun, 0)


async def test_sunshine_is_read_back(house, clock, places):
    home = places["Home"]
    hours = (CLOUDS - passage(HOUSE, after=today("06:00"))) / 3600

    assert {name: house.state(each, "sunshine") for name, each in places.items()} == {
        "Home": "on",
        "Cabin": "on",
        "Van": "off",
        "Alex": "on",
        "Allotment": "on",
    }
    assert float(house.state(home, "sunshine_length")) == pytest.approx(hours, abs=0.01)
    await clock.run_until(CLOUDS + OFF_DELAY - 1)
    assert house.state(home, "sunshine") == "on"
    await clock.run_for(1)
    assert house.state(home, "sunshine") == "off"


async def test_an_alarm_that_has_moved_on_is_read_back(house, places):
    awake = part(places["Home"], "Awake")

    assert house.state(awake, "active") == "on"
    assert house.second(awake, "next_end") == today("22:30")


async def test_what_a_damaged_store_held_is_still_kept(hass, hass_storage, places):
    alex = places["Alex"]

    hass.states.async_set("person.alex", "not_home", {"latitude": 57, "longitude": -2})
    await hass.async_block_till_done()
    assert await hass.config_entries.async_unload(alex.entry_id)

    stored = hass_storage[f"sun_almanac.{alex.entry_id}"]["data"]
    assert (stored["latitude"], stored["unread"]) == (57, {"latitude": "north"})


def timed_events():
    """Return the events of the triggers that have every timing field."""
    return {
        "sunrise": crossing(HORIZON, rising=True, **HOME_HORIZON),
        "sunset": event("sunset", TROMSO),
        "solar_noon": event("solar_noon", UTRECHT),
        "dawn": event("nautical_dawn"),
        "dusk": event("astronomical_dusk"),
        "golden_hour_started": event("evening_golden_hour_start"),
        "golden_hour_ended": event("morning_golden_hour_end"),
        "direct_sun_started": passage(HOUSE),
        "direct_sun_ended": passage(WALL),
        "window_entered": crossing(28, rising=True),
        "window_left": passage(135 + 90),
        "moonrise": moon(rising=True),
        "moonset": moon(rising=False),
        "full_moon": reference_moon.events("full_moon", *HOME, NOON, NOON + 20 * DAY)[
            0
        ],
    }


def exact_times():
    """Return when each of the other automations is due."""
    by_day, by_night = [today("12:30")], [today("22:00")]
    return {
        "default dusk": [event("civil_dusk")],
        "either golden hour": [
            event(f"{half}_golden_hour_end") for half in ("evening", "morning")
        ],
        "offset as in sun": [event("solar_noon") - 300],
        "limit from a helper": [today("17:00")],
        "event of the moon": [today("19:00")],
        "held at a limit": [today("15:00")],
        "sunshine_started": [crossing(10, rising=True, site=TROMSO)],
        # The sensor stands still, which is no sunshine when the Sun gets lower.
        "sunshine_ended": [CLOUDS + OFF_DELAY],
        "period_started": [event("civil_dusk") - 900],
        "period_ended": [event("civil_dawn") + 3600],
        # The store of helpers says that these two have fired today.
        "sunrise again": [],
        "window again": [],
        "is_up": by_day,
        "is_set": by_night,
        "is_dark": by_night,
        "is_moon_up": by_day,
        "is_sunlit": by_day,
        "is_shining": by_day,
        "is_in_period": by_night,
        "between with limits": by_day,
        "between times": by_night,
    }


async def test_automations_keep_their_times_and_notes(house, clock, places):
    answers = await RELEASE.run_a_day(house, clock)

    for name, at in timed_events().items():
        (answer,) = answers[name]
        offset = -11 * DAY if name == "full_moon" else 600
        assert answer["event_time"] == to_the_second(at), name
        # The random offset is a minute.
        assert abs(answer["time"] - answer["event_time"] - offset) <= 60, name
    for name, times in exact_times().items():
        fired = [int(each["time"]) for each in answers.get(name, ())]
        assert fired == to_the_second(times), name
    # The first of these was noted before the shutdown.
    notes = [each["note"] for each in answers["remember"]]
    assert notes == [{"last": "rising"}, {"last": "setting"}]
