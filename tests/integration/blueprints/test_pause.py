"""Lights from dusk to dawn that stay dark for a part of the night."""

from homeassistant.components.automation.config import async_validate_config_item
import pytest
import voluptuous as vol

from tests import reference
from tests.integration.blueprints.home import use
from tests.integration.blueprints.test_situations import PORCH, done, porch, settle_in
from tests.integration.household import BRISBANE, LONDON, TROMSO, fixed
from tests.reference import DAY, stamp

pytestmark = pytest.mark.usefixtures("nothing_is_logged")

SMALL_HOURS = {"pause_from": "23:30:00", "pause_until": "06:00:00"}


def changes(home):
    """Return the commands that switched the light, which was off."""
    kept = [("turn_off", 0)]
    for service, second in done(home):
        if service != kept[-1][0]:
            kept.append((service, second))
    return [second for _, second in kept[1:]]


def resolve(names, site, noon):
    """Return the first time of each event or clock time after a noon."""

    def when(name):
        if ":" not in name:
            return round(reference.events(name, *site[:2], noon, noon + DAY)[0])
        hours, minutes = map(int, name.split(":"))
        return noon + ((hours - 12) % 24) * 3600 + minutes * 60

    return [pytest.approx(when(name), rel=0, abs=1) for name in names.split()]


@pytest.mark.parametrize(
    ("site", "day", "pause", "expected"),
    [
        (LONDON, "2027-12-21", SMALL_HOURS, "civil_dusk 23:30 06:00 civil_dawn"),
        (LONDON, "2027-06-21", SMALL_HOURS, "civil_dusk 23:30"),
        (LONDON, "2027-12-21", {"pause_from": "23:30:00"}, "civil_dusk 23:30"),
        (LONDON, "2027-12-21", {"pause_from": "00:00:00"}, "civil_dusk 00:00"),
        (LONDON, "2027-12-21", {"pause_until": "06:00:00"}, "06:00 civil_dawn"),
        (LONDON, "2027-06-21", {"pause_from": "21:00", "pause_until": "6:00"}, ""),
        (
            LONDON,
            "2027-12-21",
            {"pause_from": "01:00:00", "pause_until": "05:00:00"},
            "civil_dusk 01:00 05:00 civil_dawn",
        ),
        (
            LONDON,
            "2027-12-21",
            {"pause_from": "02:00:00", "pause_until": "02:00:00"},
            "civil_dusk civil_dawn",
        ),
        (TROMSO, "2027-12-21", SMALL_HOURS, "15:00 23:30 06:00 09:30"),
        (LONDON, "2027-12-21", {"off_not_after": "23:30:00"}, "civil_dusk civil_dawn"),
    ],
)
async def test_a_night(home, clock, site, day, pause, expected):
    await settle_in(home, site, f"{day} 12:00")
    noon = int(clock.time())
    await home.start(porch(**pause))
    await clock.run_for(DAY)
    assert changes(home) == resolve(expected, site, noon)


async def test_the_pause_goes_by_the_places_clock(home, house, clock):
    clock.set(noon := stamp("2027-06-21 12:00", BRISBANE.time_zone))
    place = await house.add_place(fixed(BRISBANE))
    await home.start(porch(place=place.entry_id, **SMALL_HOURS))
    await clock.run_for(DAY)
    assert changes(home) == resolve("civil_dusk 23:30 06:00 civil_dawn", BRISBANE, noon)


@pytest.mark.parametrize(
    ("now", "on"), [("23:00", True), ("02:00", False), ("06:30", True)]
)
async def test_it_is_right_after_a_restart(home, now, on):
    await settle_in(home, LONDON, f"2027-12-21 {now}")
    await home.start(porch(**SMALL_HOURS))
    await home.restart(meanwhile=lambda: home.switch(PORCH, not on))
    assert home.is_on(PORCH) == on


async def test_a_light_that_someone_switches_on_in_the_pause_stays_on(home, clock):
    await settle_in(home, LONDON, "2027-12-21 01:00")
    await home.start(porch(**SMALL_HOURS))
    await clock.run_for(60)
    home.switch(PORCH, True)
    await clock.run_for(60)
    await home.restart()
    await clock.run_until(stamp("2027-12-21 05:00"))
    assert home.is_on(PORCH)
    await clock.run_until(stamp("2027-12-21 09:00"))
    assert not home.is_on(PORCH)


async def test_darkness_does_not_end_the_pause(hass, home, clock):
    await settle_in(home, LONDON, "2027-06-21 12:00")
    hass.states.async_set("sensor.lux", 5000)
    await home.start(porch(illuminance="sensor.lux", **SMALL_HOURS))
    await clock.run_until(stamp("2027-06-21 19:00"))
    hass.states.async_set("sensor.lux", 5)
    await clock.run_until(stamp("2027-06-22 12:00"))
    assert changes(home) == [
        stamp(when, LONDON.time_zone)
        for when in (
            "2027-06-21 20:02",
            "2027-06-21 23:30",
            "2027-06-22 06:00",
            "2027-06-22 09:30",
        )
    ]


@pytest.mark.parametrize(
    ("blueprint", "first", "last", "labels"),
    [
        ("wake_with_the_dawn", "not_before", "not_after", "No"),
        ("dusk_to_dawn", "on_not_before", "on_not_after", "In the evening, on no"),
        ("dusk_to_dawn", "off_not_before", "off_not_after", "In the morning, off no"),
    ],
)
async def test_swapped_limits_are_named_as_in_the_form(
    hass, home, entry, blueprint, first, last, labels
):
    await home.start(porch())
    later, earlier = (
        ("21:00:00", "17:00:00") if "on_" in first else ("10:00:00", "07:00:00")
    )
    swapped = use(
        blueprint, lights={"entity_id": PORCH}, **{first: later, last: earlier}
    )
    with pytest.raises(vol.Invalid) as error:
        await async_validate_config_item(hass, "test", swapped)
    right = f"“{labels} earlier than” ({later}) is later than “{labels} later than”"
    # The newest release reports every trigger and condition that has the pair.
    errors = getattr(error.value, "errors", [error.value])
    assert [each for each in errors if right not in str(each)] == []


@pytest.mark.parametrize("field", ["pause_from", "pause_until"])
async def test_a_bad_pause_is_named_as_in_the_form(hass, home, entry, field):
    await home.start(porch())
    bad = use("dusk_to_dawn", lights={"entity_id": PORCH}, **{field: 1410})
    with pytest.raises(vol.Invalid, match=field.replace("pause_", "Pause ")):
        await async_validate_config_item(hass, "test", bad)
