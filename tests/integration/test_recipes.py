"""Every automation in the manual, run as it is printed, does what its text promises."""

from datetime import datetime
import re
import time
from zoneinfo import ZoneInfo

from homeassistant.core import CoreState, callback
from homeassistant.setup import async_setup_component
import numpy as np
import pytest

from tests import reference, reference_light, reference_moon
from tests.integration.household import LONDON, TROMSO, moon, period, window
from tests.integration.manual import example_with, examples
from tests.reference import stamp

pytestmark = pytest.mark.usefixtures("nothing_is_logged")

DAY = 86400
ACTIONS = (
    "cover.close_cover",
    "cover.open_cover",
    "light.turn_on",
    "light.turn_off",
    "persistent_notification.create",
)
TESTED = set()


def recipe(words):
    """Give a test the automation that has these words."""
    TESTED.add(words)
    return pytest.mark.parametrize("automation", [example_with(words)], ids=[words])


class Home:
    def __init__(self, house, clock, automation):
        self.house, self.clock, self.hass = house, clock, house.hass
        self.automation = automation
        self.done, self.messages = [], []

    async def start(self, when, site=LONDON, **place):
        @callback
        def record(call):
            self.done.append((call.service, time.time()))
            self.messages.append(call.data.get("message"))

        self.clock.set(stamp(when, site.time_zone))
        await self.house.move(site)
        await self.house.add_place(**place)
        self.hass.set_state(CoreState.not_running)
        config = {"automation": self.automation}
        assert await async_setup_component(self.hass, "automation", config)
        for action in ACTIONS:
            self.hass.services.async_register(*action.split("."), record)
        await self.hass.async_start()
        await self.hass.async_block_till_done()

    async def set_at(self, when, entity_id, *states):
        await self.clock.run_until(stamp(when))
        for state in states:
            self.hass.states.async_set(entity_id, state)
            await self.hass.async_block_till_done()


@pytest.fixture
async def home(house, clock, automation):
    yield Home(house, clock, automation)
    # Home Assistant's own triggers would leave their timers behind.
    await house.load_automations([])


def did(*pairs):
    return [(action, pytest.approx(at, abs=1.5)) for action, at in pairs]


def sun(event, day, site=LONDON):
    (at,) = reference.events(event, *site[:2], stamp(day), stamp(day) + DAY)
    return at


def sun_reaches(azimuth, day):
    """Return when the Sun comes round to an azimuth in London."""
    nodes = reference.grid(stamp(f"{day} 02:00"), stamp(f"{day} 22:00"), 3600)
    ((at, _),) = reference.roots(
        lambda at: reference.sun(*LONDON[:2], at)[0] - azimuth, nodes
    )
    return at


def test_every_recipe_is_run():
    recipes = [text for text in examples("yaml").values() if "triggers:" in text]
    assert [text for text in recipes if not any(w in text for w in TESTED)] == []


@recipe("shutters_closed_by")
async def test_shutters_close_at_sunset_or_the_helpers_time(hass, home, clock):
    helper = {"shutters_closed_by": {"has_time": True, "initial": "17:57:00"}}
    assert await async_setup_component(
        hass, "input_datetime", {"input_datetime": helper}
    )
    await home.start("2027-03-10 12:00")
    await clock.run_for(2 * DAY)
    assert home.done == did(
        ("close_cover", sun("sunset", "2027-03-10")),
        ("close_cover", stamp("2027-03-11 17:57")),
    )


@recipe('not_after: "21:30"')
@pytest.mark.parametrize("day", ["2027-03-10", "2027-06-21"])
async def test_the_porch_light_comes_on_at_dusk_or_by_its_time(home, clock, day):
    await home.start(f"{day} 12:00")
    await clock.run_for(DAY / 2)
    latest = stamp(f"{day} 21:30", LONDON.time_zone)
    assert home.done == did(("turn_on", min(sun("civil_dusk", day), latest)))


@recipe("porch_motion")
async def test_the_porch_light_answers_motion_only_in_the_dark(home):
    await home.start("2027-06-21 12:00")
    # By day, just after sunset, and in the night that is never the astronomer's.
    for when in ("12:00", "20:30", "22:00"):
        await home.set_at(
            f"2027-06-21 {when}", "binary_sensor.porch_motion", "off", "on"
        )
    assert home.done == did(("turn_on", stamp("2027-06-21 22:00")))


@recipe("hen_house")
@pytest.mark.parametrize(
    ("site", "day", "clock_time"),
    [
        (LONDON, "2027-12-10", None),
        (LONDON, "2027-06-21", "07:00"),
        (TROMSO, "2027-12-21", "10:00"),
        (TROMSO, "2027-06-21", "07:00"),
    ],
)
async def test_the_hens_get_out_once_every_day(home, clock, site, day, clock_time):
    await home.start(f"{day} 00:00", site)
    await clock.run_for(DAY)
    at = (
        stamp(f"{day} {clock_time}", site.time_zone)
        if clock_time
        else sun("sunrise", day)
    )
    assert home.done == did(("open_cover", at))


@recipe("morning_lamp_active")
@pytest.mark.parametrize(
    ("start", "switches"),
    [
        ("2027-12-10 05:00", [("turn_off", "05:00"), ("turn_on", "06:20")]),
        ("2027-12-10 07:00", [("turn_on", "07:00")]),
        ("2027-06-21 03:00", [("turn_off", "03:00")]),
    ],
)
async def test_the_morning_lamp_burns_in_winter_only(home, clock, start, switches):
    lamp = period("Morning lamp", "06:20:00", "sunrise", end_offset=600)
    await home.start(start, subentries=[lamp])
    await clock.run_for(DAY / 2)
    day = start[:10]
    expected = [(act, stamp(f"{day} {at}", LONDON.time_zone)) for act, at in switches]
    if expected[-1][0] == "turn_on":
        expected.append(("turn_off", sun("sunrise", day) + 600))
    assert home.done == did(*expected)


@recipe("window_entered")
async def test_the_blind_closes_five_minutes_before_the_sun_comes(home, clock):
    await home.start("2027-03-10 00:00", subentries=[window("Kitchen", 240)])
    await clock.run_for(DAY)
    assert home.done == did(("close_cover", sun_reaches(150, "2027-03-10") - 300))


@recipe("endswith('solstice')")
async def test_a_solstice_is_announced_a_day_ahead(home, clock):
    await home.start("2027-06-19 12:00")
    await clock.run_for(3 * DAY)
    assert home.done == did(("create", sun("june_solstice", "2027-06-21") - DAY))
    assert home.messages == ["Tomorrow: June solstice"]


@recipe("minutes of daylight")
async def test_the_days_length_is_announced(home, clock):
    await home.start("2027-03-10 06:00")
    await clock.run_for(DAY / 2)
    minutes = (sun("sunset", "2027-03-10") - sun("sunrise", "2027-03-10")) // 60
    assert home.messages == [f"{minutes:.0f} minutes of daylight today."]


@recipe("kWh today")
@pytest.mark.parametrize("day", ["2027-06-21", "2027-12-21"])
async def test_a_solar_panels_best_case(home, clock, day):
    await home.start(f"{day} 06:00")
    await clock.run_for(DAY / 2)
    light = reference_light.clear_sky(LONDON, stamp(day) + np.arange(30, DAY, 60))
    sun_hours = np.nansum(reference_light.on_plane(light, 180, 35)) / 60 / 1000
    (kwh,) = re.findall(r"At best ([\d.]+) kWh", "".join(home.messages))
    assert float(kwh) == pytest.approx(sun_hours * 4.2 * 0.85, rel=0.02)


@recipe("moon_lamp")
async def test_the_moon_lamp_lights_once_on_every_bright_night(home, clock):
    await home.start("2027-03-19 12:00", subentries=[moon()])
    await clock.run_for(7 * DAY)
    assert [(at - stamp("2027-03-19")) // DAY for _, at in home.done] == [*range(7)]


@recipe("Full moon today")
async def test_a_full_moon_is_announced_on_its_evening(home, clock):
    await home.start("2027-04-18 12:00")
    await clock.run_for(4 * DAY)
    since = stamp("2027-04-18")
    (at,) = reference_moon.events("full_moon", 0, 0, since, since + 4 * DAY)
    full = datetime.fromtimestamp(at, ZoneInfo(LONDON.time_zone))
    assert home.done == did(("create", stamp(f"{full:%F} 19:00", LONDON.time_zone)))
    assert home.messages == [f"Full moon today, at {full:%H:%M}."]
