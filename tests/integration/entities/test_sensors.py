"""The sensors and binary sensors, against DE421 and over simulated days."""

from homeassistant.const import EVENT_STATE_CHANGED
from homeassistant.helpers import device_registry as dr, entity_registry as er
from homeassistant.setup import async_setup_component
import pytest
from pytest_homeassistant_custom_component.common import async_capture_events

from tests import reference
from tests.integration.consistency import assert_states_agree
from tests.integration.household import (
    LONDON,
    REYKJAVIK,
    SOUTH_POLE,
    TROMSO,
    UTRECHT,
    Site,
    level,
    skyline,
    window,
)
from tests.reference import DAY, stamp

SUNSET = stamp("2027-03-10 17:56:02")
TWILIGHTS = [
    f"{kind}_{end}"
    for kind in ("civil", "nautical", "astronomical")
    for end in ("dawn", "dusk")
]
RIDGE = [[0, 0], [90, 12], [180, 25], [270, 12]]


def unique_keys(hass, entry, *, enabled):
    entities = er.async_entries_for_config_entry(er.async_get(hass), entry.entry_id)
    return {
        entity.unique_id.removeprefix(f"{entry.entry_id}_")
        for entity in entities
        if entity.disabled != enabled
    }


async def test_which_entities_are_on_by_default(hass, house):
    entry = await house.add_place(
        options=skyline(LONDON, RIDGE), subentries=[window("w", 180), level("e", 10)]
    )
    assert unique_keys(hass, entry, enabled=True) == {
        *(f"next_{event}" for event in ("sunrise", "sunset", "solar_noon", *TWILIGHTS)),
        *("sunrise_today", "sunset_today", "azimuth", "elevation", "phase", "sun_up"),
        *("day_length", "day_length_change", "equation_of_time", "events"),
        *("direct_sun", "next_direct_sun_start", "next_direct_sun_end"),
        *("direct_sun_length", "w_sunlit", "w_next_sun_start", "w_next_sun_end"),
        *("w_sun_length", "e_above", "e_next_rising", "e_next_setting"),
    }
    assert {"declination", "w_profile_angle"} < unique_keys(hass, entry, enabled=False)


async def test_next_events_match_de421(house, clock):
    await house.move(TROMSO)
    entry = await house.add_place(every_entity=True)
    now, site = int(clock.time()), TROMSO[:2]
    golden = [event for event in reference.LEVEL_EVENTS if "golden" in event]
    polar = [
        f"{a}_{b}" for a in ("midnight_sun", "polar_night") for b in ("start", "end")
    ]
    for event in (
        "sunrise",
        "sunset",
        "solar_noon",
        "solar_midnight",
        *TWILIGHTS,
        *golden,
    ):
        expected = reference.events(event, *site, now, now + 2 * DAY)[0]
        assert abs(house.second(entry, f"next_{event}") - expected) < 1, event
    for event in polar:
        expected = reference.events(event, *site, now, now + 365 * DAY)[0]
        error = abs(house.second(entry, f"next_{event}") - expected)
        assert error < reference.allowed_error_seconds(*site, expected), event
    for key, event, tolerance in (
        ("equinox", "march_equinox", 20),
        ("solstice", "june_solstice", 20),
        ("perihelion", "perihelion", 7200),
        ("aphelion", "aphelion", 7200),
    ):
        expected = reference.events(event, *site, now, now + 365 * DAY)[0]
        assert abs(house.second(entry, f"next_{key}") - expected) < tolerance


async def test_numbers_match_de421(house, clock):
    entry = await house.add_place(every_entity=True)
    now, site, midnight = clock.time(), LONDON[:2], stamp("2027-03-10")

    def at(event, days=0):
        start = midnight + days * DAY + 3600
        return reference.events(event, *site, start, start + DAY)[0]

    azimuth, elevation, semidiameter = reference.sun(*site, now)
    right_ascension, declination, distance = reference.geocentric(now).radec("date")
    apparent = reference.topocentric(*site, now).altaz("standard")[0]
    equation_minutes = reference.equation_of_time_seconds(now) / 60
    length = at("sunset") - at("sunrise")
    # Each with its unit, and half its last digit plus any rounding of two instants.
    expected = {
        "azimuth": (azimuth, "°", 0.006),
        "elevation": (elevation, "°", 0.006),
        "apparent_elevation": (apparent.degrees, "°", 0.006),
        "declination": (declination.degrees, "°", 0.0007),
        "right_ascension": (right_ascension.hours * 15, "°", 0.0007),
        "distance": (distance.km, "km", 500),
        "angular_diameter": (2 * semidiameter, "°", 0.00003),
        "shadow_ratio": (1 / reference.np.tan(apparent.radians), None, 0.006),
        "equation_of_time": (equation_minutes, "min", 0.007),
        "sundial_offset": (equation_minutes - 0.13 * 4, "min", 0.007),
        "day_length": (length / 3600, "h", 1.2 / 3600),
        "night_length": (24 - length / 3600, "h", 1.2 / 3600),
        "day_length_change": (length - at("sunset", -1) + at("sunrise", -1), "s", 2),
        "civil_twilight_length": ((at("civil_dusk") - at("sunset")) / 60, "min", 0.022),
        "nautical_twilight_length": (
            (at("nautical_dusk") - at("civil_dusk")) / 60,
            "min",
            0.022,
        ),
        "astronomical_twilight_length": (
            (at("astronomical_dusk") - at("nautical_dusk")) / 60,
            "min",
            0.022,
        ),
        "sunrise_azimuth": (reference.sun(*site, at("sunrise"))[0], "°", 0.008),
        "sunset_azimuth": (reference.sun(*site, at("sunset"))[0], "°", 0.008),
        "noon_elevation": (reference.sun(*site, at("solar_noon"))[1], "°", 0.006),
        "midnight_elevation": (
            reference.sun(*site, at("solar_midnight"))[1],
            "°",
            0.006,
        ),
    }
    for key, (value, unit, tolerance) in expected.items():
        assert float(house.state(entry, key)) == pytest.approx(value, abs=tolerance), (
            key
        )
        assert house.attributes(entry, key).get("unit_of_measurement") == unit
        assert len(house.state(entry, key)) < 11
    assert house.attributes(entry, "azimuth")["state_class"] == "measurement_angle"


async def test_height_above_the_sea_is_no_dip(hass, house, clock):
    clock.set(stamp("2027-06-21 00:00-06:00"))
    await house.move(Site(39.74, -104.99, "America/Denver"))
    await hass.config.async_update(elevation=1609)
    entry = await house.add_place()
    assert house.second(entry, "next_sunrise") == stamp("2027-06-21 05:32:10-06:00")


async def test_the_height_option_lowers_the_horizon(house):
    entry = await house.add_place(options={"height": 100})
    assert house.second(entry, "next_sunset") == stamp("2027-03-10 17:57:59")


async def test_everything_switches_on_the_second_of_sunset(house, clock):
    entry = await house.add_place()

    def shown():
        return house.state(entry, "sun_up"), house.state(entry, "phase")

    await clock.run_until(SUNSET - 0.001)
    assert shown() == ("on", "day")
    await clock.run_until(SUNSET)
    assert shown() == ("off", "civil_twilight")
    elevation = reference.sun(*LONDON[:2], SUNSET)[1]
    assert float(house.state(entry, "elevation")) == pytest.approx(elevation, abs=0.006)
    await clock.run_until(SUNSET + 0.999)
    assert house.second(entry, "next_sunset") == SUNSET
    await clock.run_until(SUNSET + 1)
    assert house.second(entry, "next_sunset") > SUNSET + DAY


@pytest.mark.parametrize(
    ("site", "start"),
    [
        (LONDON, "2027-03-26"),
        (REYKJAVIK, "2027-06-20"),
        (TROMSO, "2027-05-16"),
        (TROMSO, "2026-11-25"),
        (SOUTH_POLE, "2027-03-21"),
    ],
)
async def test_states_never_disagree(house, clock, site, start):
    clock.set(stamp(start))
    await house.move(site)
    entry = await house.add_place(every_entity=True)
    seen = set()

    def check():
        seen.add(house.state(entry, "phase"))
        assert_states_agree(house, entry, clock.time())

    await clock.run_until(clock.time() + 4 * DAY, check)
    assert seen >= {"day", "civil_twilight"}


@pytest.mark.parametrize("stall_seconds", [0, 5])
async def test_a_plain_time_trigger_on_next_sunset_fires(house, clock, stall_seconds):
    entry = await house.add_place()
    await house.automate(
        {"trigger": "time", "at": house.entity_id(entry, "next_sunset")}
    )
    sunsets = reference.events("sunset", *LONDON[:2], SUNSET - 60, SUNSET + 4.5 * DAY)
    for sunset in sunsets:
        await clock.run_until(round(sunset) - 1)
        clock.stall(stall_seconds)
        await clock.run_for(10)
    late = max(stall_seconds - 1, 0)
    assert house.run_times == pytest.approx(
        [at + late for at in sunsets], rel=0, abs=0.6
    )


async def test_a_sunset_after_midnight_stays_with_its_day(house, clock):
    clock.set(stamp("2027-06-21 23:00"))
    await house.move(REYKJAVIK)
    entry = await house.add_place()
    sunset = stamp("2027-06-22 00:03:53")
    assert house.second(entry, "sunrise_today") == stamp("2027-06-21 02:55:13")
    await clock.run_until(sunset)
    assert house.second(entry, "sunset_today") == sunset
    attributes = house.attributes(entry, "sunrise_today")
    assert attributes["yesterday"] == "2027-06-21T02:55:13+00:00"
    tomorrow = house.attributes(entry, "sunset_today")["tomorrow"]
    await clock.run_for(1)
    assert house.state(entry, "sunset_today") == tomorrow
    attributes = house.attributes(entry, "sunset_today")
    assert attributes["yesterday"] == "2027-06-22T00:03:53+00:00"


@pytest.mark.parametrize(
    ("day", "status", "hours", "flags"),
    [
        ("2026-12-21", "always_below", 0, ["off", "off", "on"]),
        ("2027-06-21", "always_above", 24, ["on", "on", "off"]),
    ],
)
async def test_polar_days_say_why(house, clock, day, status, hours, flags):
    clock.set(stamp(day))
    await house.move(TROMSO)
    entry = await house.add_place(every_entity=True)
    assert house.state(entry, "sunrise_today") == "unknown"
    assert house.attributes(entry, "sunrise_today")["status"] == status
    assert float(house.state(entry, "day_length")) == hours
    keys = "sun_up", "midnight_sun", "polar_night"
    assert [house.state(entry, key) for key in keys] == flags


async def test_a_day_writes_few_states_and_none_twice(hass, house, clock):
    clock.set(stamp("2027-03-10"))
    entry = await house.add_place()
    changes = async_capture_events(hass, EVENT_STATE_CHANGED)
    await clock.run_for(DAY)
    assert len(changes) <= 750
    slow = house.entity_id(entry, "equation_of_time")
    assert 12 < sum(event.data["entity_id"] == slow for event in changes) <= 24
    for state in hass.states.async_all():
        assert state.last_reported == state.last_updated


async def test_the_update_interval_is_longer_at_night(hass, house, clock):
    entry = await house.add_place(options={"update_interval": 20})
    azimuth = house.entity_id(entry, "azimuth")
    for start, interval in (
        (stamp("2027-03-10 13:00"), 20),
        (stamp("2027-03-10 22:00"), 100),
    ):
        await clock.run_until(start + 2 * interval - 1)
        assert hass.states.get(azimuth).last_updated_timestamp == start + interval


async def test_a_window_is_a_device_with_its_own_entities(hass, house, clock):
    clock.set(stamp("2027-06-21 00:30+02:00"))
    await house.move(UTRECHT)
    entry = await house.add_place(subentries=[window("hall", 345)], every_entity=True)
    place, hall = dr.async_entries_for_config_entry(dr.async_get(hass), entry.entry_id)
    assert (hall.name, hall.via_device_id) == ("hall", place.id)
    assert place.entry_type is dr.DeviceEntryType.SERVICE

    changes = [
        stamp(f"2027-06-21 {time}+02:00")
        for time in ("05:18:47", "07:40:46", "17:11:43", "22:03:48")
    ]
    hours = (changes[1] - changes[0] + changes[3] - changes[2]) / 3600
    assert float(house.state("hall", "sun_length")) == round(hours, 4)
    for index, second in enumerate(changes):
        key, before, after = (("start", "off", "on"), ("end", "on", "off"))[index % 2]
        await clock.run_until(second - 1)
        assert house.second("hall", f"next_sun_{key}") == second
        assert house.state("hall", "sunlit") == before
        await clock.run_until(second)
        assert house.state("hall", "sunlit") == after
        if index in (1, 2):
            assert float(house.state("hall", "incidence_angle")) == pytest.approx(
                90, abs=0.01
            )


async def test_a_windows_angles_at_noon(house, clock):
    noon = round(
        reference.events("solar_noon", *LONDON[:2], SUNSET - DAY / 2, SUNSET)[0]
    )
    clock.set(noon)
    await house.add_place(
        subentries=[
            window("south", 180),
            window("north", 0),
            window("roof", 180, tilt=30),
        ],
        every_entity=True,
    )
    elevation = reference.sun(*LONDON[:2], noon)[1]
    for owner, key, expected in (
        ("south", "incidence_angle", elevation),
        ("south", "profile_angle", elevation),
        ("north", "incidence_angle", 180 - elevation),
        ("roof", "incidence_angle", 60 - elevation),
    ):
        assert float(house.state(owner, key)) == pytest.approx(expected, abs=0.006)
    assert house.state("north", "profile_angle") == "unknown"


async def test_an_elevation_subentry(house, clock):
    await house.add_place(subentries=[level("high", 30), level("never", 80)])
    now = int(clock.time())
    (sets, _), (rises, _) = reference.crossings(*LONDON[:2], 30, now, now + DAY)
    assert house.state("high", "above") == "on"
    assert house.second("high", "next_setting") == round(sets)
    assert house.second("high", "next_rising") == round(rises)
    await clock.run_until(round(sets))
    assert house.state("high", "above") == house.state("never", "above") == "off"
    assert house.state("never", "next_rising") == "unknown"


async def test_a_ridge_hides_the_sun_for_months(house, clock):
    clock.set(stamp("2026-12-21 12:00"))
    entry = await house.add_place(options=skyline(LONDON, [[0, 25]]))
    assert (house.state(entry, "sun_up"), house.state(entry, "direct_sun")) == (
        "on",
        "off",
    )
    assert float(house.state(entry, "direct_sun_length")) == 0
    # At 25° the limb and refraction together stand 0.30° above the centre.
    now = int(clock.time())
    returns, _ = reference.crossings(*LONDON[:2], 24.7, now, now + 90 * DAY)[0]
    assert house.second(entry, "next_direct_sun_start") == pytest.approx(
        returns, abs=120
    )


async def test_an_update_can_be_asked_for(hass, house, clock):
    entry = await house.add_place()
    await async_setup_component(hass, "homeassistant", {})
    await clock.run_for(100)
    await hass.services.async_call(
        "homeassistant",
        "update_entity",
        {"entity_id": house.entity_id(entry, "azimuth")},
        blocking=True,
    )
    azimuth = reference.sun(*LONDON[:2], clock.time())[0]
    assert float(house.state(entry, "azimuth")) == pytest.approx(azimuth, abs=0.006)
    await clock.run_for(60)


async def test_only_numbers_have_a_state_class(hass, house):
    # The frontend draws any sensor with this key as a number, whatever its value.
    await house.add_place(subentries=[window("w", 180)], every_entity=True)
    classes = {
        state.attributes.get("device_class")
        for state in hass.states.async_all("sensor")
        if "state_class" in state.attributes
    }
    assert classes
    assert classes.isdisjoint({"timestamp", "enum"})
