"""Sunshine and light through days of weather, with a sensor that works."""

from random import Random

from homeassistant.const import EVENT_STATE_CHANGED
from homeassistant.helpers import entity_registry as er
import pytest
from pytest_homeassistant_custom_component.common import async_capture_events

from tests import reference, reference_light
from tests.integration.household import BRISBANE, LONDON, TROMSO, fixed, skyline, window
from tests.integration.light.roof import (
    NOON,
    OFF_DELAY,
    ON_DELAY,
    OVERCAST,
    SOURCE,
    june,
)
from tests.reference import DAY, stamp

pytestmark = pytest.mark.usefixtures("nothing_is_logged")

HOUR = 3600
UPDATE_SECONDS = 200


def sets_below(level, site, start):
    """Return when the Sun first passes a level, after a time at which it is above."""
    seconds = reference.grid(start, start + DAY, 600)
    return reference.roots(lambda at: reference.sun(*site[:2], at)[1] - level, seconds)[
        0
    ][0]


async def test_a_passing_cloud_or_a_short_gap_changes_nothing(roof):
    await roof.start(NOON)
    assert roof.state() == "on"
    await roof.keep(OVERCAST, 840)
    await roof.keep(1, 60)
    await roof.keep(OVERCAST, 1200)
    await roof.keep(1, 120)
    await roof.keep(OVERCAST, 180)
    await roof.keep(1, 600)
    assert roof.switches(was="on") == [
        (NOON + 900 + OFF_DELAY, "off"),
        (NOON + 2400 + ON_DELAY, "on"),
    ]
    assert roof.number("sunshine_length") * HOUR == pytest.approx(780, abs=1)


@pytest.mark.parametrize(
    ("site", "start", "share", "states"),
    [
        (LONDON, "2027-12-21 07:00", 1, ["on"]),
        (LONDON, "2027-06-21 03:00", OVERCAST, []),
        (BRISBANE, "2027-03-20 19:00", 1, ["on"]),
        (TROMSO, "2027-02-05 07:00", 1, ["on"]),
        (TROMSO, "2027-12-21 09:00", 1, []),
    ],
)
async def test_nothing_flickers_at_dawn(roof, site, start, share, states):
    roof.site, random = site, Random(1)
    await roof.start(stamp(start), share)
    await roof.keep(lambda _: share * random.uniform(0.85, 1.15), 4 * HOUR)
    assert [state for _, state in roof.switches(was="off")] == states


async def test_a_street_lamp_on_the_sensor_is_no_sunshine(roof):
    await roof.start(june("00:00"), None)
    for minute in range(0, 300, 5):
        await roof.say(2000 + minute)
        await roof.clock.run_for(300)
    assert roof.switches(was="off") == []
    assert roof.number("sunshine_length") == 0


async def test_shade_ends_it_at_once_and_takes_only_the_beam(roof):
    kitchen = window("kitchen", 180, max_elevation=90, min_elevation=30)
    start = june("15:00")
    await roof.start(start, options=skyline(LONDON, [[0, 20]]), subentries=[kitchen])
    await roof.keep(1, 4 * HOUR, every=120)
    ((left, _),) = roof.switches("kitchen", was="on")
    ((hidden, _),) = roof.switches(was="on")
    assert left == roof.writes("sunlit", "kitchen")[-1][0]
    assert hidden == roof.writes("direct_sun")[-1][0]
    assert hidden == pytest.approx(sets_below(20, LONDON, start), abs=180)
    assert roof.number("sunshine_length") * HOUR == pytest.approx(hidden - start, abs=1)
    assert roof.house.attributes("kitchen", "sunshine")["sunny"] is True

    await roof.sky(1)
    await roof.hass.config_entries.async_reload(roof.entry.entry_id)
    right = reference_light.clear_sky(LONDON, roof.clock.time())
    assert roof.number("irradiance") == pytest.approx(right["dhi"], abs=1)
    assert roof.house.attributes(roof.entry, "irradiance")["basis"] == "estimated"
    assert roof.number("clear_sky_irradiance") == pytest.approx(right["ghi"], abs=1)


async def test_the_days_sunshine_ends_before_sunset_and_is_reset_at_midnight(roof):
    start = june("18:00")
    await roof.start(start)
    await roof.keep(1, 4.9 * HOUR, every=300)
    ((ended, _),) = roof.switches(was="on")
    assert ended == pytest.approx(sets_below(1.25, LONDON, start), abs=1)
    # Lower than this, a sensor cannot tell the Sun from bright clouds.
    counted_until = start + roof.number("sunshine_length") * HOUR
    assert 2.5 < reference.sun(*LONDON[:2], counted_until)[1] < 3.5
    await roof.clock.run_until(june("23:00"))
    assert roof.number("sunshine_length") == 0


async def test_midnight_sun_is_counted_to_each_date(roof):
    roof.site = TROMSO
    await roof.start(stamp("2027-06-21 23:00", TROMSO.time_zone), 1.2)
    await roof.keep(1.2, 1.5 * HOUR)
    assert roof.switches(was="on") == []
    hours = [float(state) for _, state in roof.writes("sunshine_length")]
    assert (max(hours), hours[-1]) == (round(1 - UPDATE_SECONDS / HOUR, 4), 0.5)


@pytest.mark.parametrize("has_source", [False, True])
async def test_light_on_a_window(roof, house, has_source):
    roof.clock.set(NOON)
    await roof.sky(1)
    await house.add_place(
        options={"sunshine_source": SOURCE} if has_source else {},
        subentries=[
            window("roof", 200, tilt=40, width=0.8, height=1.5),
            window("north", 0),
        ],
        every_entity=True,
    )
    clear = reference_light.clear_sky(LONDON, NOON)
    watts = reference_light.on_plane(clear, 200, 40)
    for owner, key, right in (
        ("roof", "irradiance", watts),
        ("roof", "solar_gain", watts * 1.2),
        ("north", "irradiance", reference_light.on_plane(clear, 0, 90)),
    ):
        assert float(house.state(owner, key)) == pytest.approx(right, rel=0.005)
    assert house.entity_id("north", "solar_gain") is None


async def test_under_clouds_every_window_gets_the_same(roof):
    await roof.start(NOON, OVERCAST, subentries=[window("s", 180), window("n", 0)])
    level = OVERCAST * reference_light.watts(LONDON, NOON)
    for name in "sn":
        assert roof.number("irradiance", name) == pytest.approx(0.6 * level, abs=1)
        assert roof.state(owner=name) == "off"


async def test_thin_air_is_brighter(hass, house, clock):
    clock.set(NOON)
    home = await house.add_place(every_entity=True)
    hut = await house.add_place(
        fixed(LONDON), "Hut", options={"altitude": 1500}, every_entity=True
    )
    await hass.config.async_update(elevation=3000)
    await clock.run_for(UPDATE_SECONDS)
    for entry, altitude_m in ((home, 3000), (hut, 1500)):
        right = reference_light.watts(LONDON, NOON + UPDATE_SECONDS, altitude_m)
        assert float(house.state(entry, "irradiance")) == pytest.approx(right, abs=1)
        assert house.attributes(entry, "illuminance")["basis"] == "clear_sky"


async def test_a_report_every_second_adds_few_writes(roof):
    random = Random(2)
    await roof.start(june("13:00"), every_entity=False)

    def flickering(second):
        return (1 if second // 20 % 2 else OVERCAST) * random.uniform(0.95, 1.05)

    await roof.keep(flickering, 1200, every=1)
    # One with each of the position's updates, and one a minute.
    assert len(roof.writes("illuminance")) <= 6 + 20
    assert roof.our_writes <= 60
    assert roof.number("sunshine_length") * HOUR == pytest.approx(600, abs=1)


async def test_a_sudden_change_shows_within_a_minute(roof):
    await roof.start(NOON, options={"update_interval": 3600})
    for lux in (20_000, 5000, 100):
        await roof.say(lux)
        await roof.clock.run_for(1)
    await roof.clock.run_until(NOON + 60)
    assert roof.writes("illuminance") == [(NOON, "20000"), (NOON + 60, "100")]


async def test_a_place_without_a_source_pays_nothing(hass, house, clock, hass_storage):
    entry = await house.add_place(subentries=[window("w", 180, width=1, height=1)])
    writes = async_capture_events(hass, EVENT_STATE_CHANGED)
    await clock.run_for(HOUR)
    await hass.config_entries.async_reload(entry.entry_id)

    words = "sunshine", "clearness", "illuminance", "irradiance", "solar_gain"
    written = {write.data["entity_id"] for write in writes}
    assert written
    assert not [each for each in (*written, *hass_storage) for w in words if w in each]


@pytest.mark.parametrize("days", [1, pytest.param(366, marks=pytest.mark.year)])
async def test_states_agree_in_any_weather(roof, days):
    roof.site, random = TROMSO, Random(3)
    hills = skyline(TROMSO, [[0, 2], [90, 12], [180, 3], [270, 8]])
    await roof.start(stamp("2027-04-20"), options=hills, subentries=[window("w", 200)])
    end, seen = roof.clock.time() + days * DAY, set()
    while roof.clock.time() < end:
        seconds = random.randrange(60, 2400)
        if random.random() < 0.1:
            await roof.say("unavailable")
            await roof.clock.run_for(seconds)
        else:
            await roof.keep(random.uniform(0.1, 1.3), seconds, every=600)
        sunny = roof.house.attributes(roof.entry, "sunshine")["sunny"]
        in_the_open = {True: "on", False: "off", None: "unknown"}[sunny]
        for owner, key in ((None, "direct_sun"), ("w", "sunlit")):
            is_lit = roof.state(key, owner) == "on"
            assert roof.state(owner=owner) == (in_the_open if is_lit else "off")
            assert 0 <= roof.number("irradiance", owner) < 1300
        assert not sunny or roof.state("sun_up") == "on"
        assert 0 <= roof.number("sunshine_length") <= 24
        seen.add(roof.state())
    assert seen == {"on", "off", "unknown"}


async def test_entities_come_and_go_with_the_source(hass, roof, house):
    entry = await house.add_place(subentries=[window("w", 180)])
    before = set(hass.states.async_entity_ids())
    await roof.sky(1)
    hass.config_entries.async_update_entry(entry, options={"sunshine_source": SOURCE})
    await roof.clock.run_for(60)
    assert set(hass.states.async_entity_ids()) - before == {
        SOURCE,
        "binary_sensor.home_sunshine",
        "binary_sensor.w_sunshine",
        house.entity_id(entry, "sunshine_length"),
        "sensor.home_illuminance",
    }

    registry = er.async_get(hass)
    registry.async_update_entity(
        "sensor.home_illuminance", disabled_by=er.RegistryEntryDisabler.USER
    )
    await hass.config_entries.async_reload(entry.entry_id)
    hass.config_entries.async_update_entry(entry, options={})
    await roof.clock.run_for(60)
    assert set(hass.states.async_entity_ids()) - before == {SOURCE}
    assert house.entity_id(entry, "clearness") is None
