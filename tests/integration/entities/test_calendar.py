"""The calendar: its entries, its state, and Home Assistant's trigger on it."""

from datetime import datetime

from homeassistant.exceptions import ServiceValidationError
import pytest

from custom_components.sun_almanac.solar import Event
from tests import reference
from tests.integration.household import LONDON, skyline
from tests.reference import DAY, stamp

SUNSET = stamp("2027-03-10 17:56:02")


async def entries(house, entry, start, end):
    entity_id = house.entity_id(entry, "events")
    response = await house.hass.services.async_call(
        "calendar",
        "get_events",
        {"entity_id": entity_id, "start_date_time": start, "end_date_time": end},
        blocking=True,
        return_response=True,
    )
    return [
        (event["summary"], datetime.fromisoformat(event["start"]).timestamp())
        for event in response[entity_id]["events"]
    ]


async def test_a_month(house):
    entry = await house.add_place()
    month = "2027-03-01 00:00Z", "2027-04-01 00:00Z"
    found = await entries(house, entry, *month)
    assert len(found) == 63
    assert found == sorted(found, key=lambda event: event[1])
    for summary, event, tolerance in (
        ("Sunrise", "sunrise", 0.7),
        ("Sunset", "sunset", 0.7),
        ("March equinox", "march_equinox", 20),
    ):
        expected = reference.events(event, *LONDON[:2], *map(stamp, month))
        times = [at for name, at in found if name == summary]
        assert times == pytest.approx(expected, rel=0, abs=tolerance)


async def test_an_entry_that_has_begun_is_included(house):
    entry = await house.add_place()
    day = "2027-03-10"
    assert await entries(house, entry, f"{day} 17:57:01", f"{day} 18:00") == [
        ("Sunset", SUNSET)
    ]
    assert await entries(house, entry, f"{day} 17:57:02", f"{day} 18:00") == []
    assert await entries(house, entry, f"{day} 17:00", f"{day} 17:56:02") == []


async def test_picked_events(house):
    tower = [[170, -1], [170, 60], [190, 60], [190, -1]]
    entry = await house.add_place(
        options={"calendar_events": ["direct_sun_start"], **skyline(LONDON, tower)}
    )
    found = await entries(house, entry, "2027-03-10 00:00", "2027-03-11 00:00")
    assert [summary for summary, _ in found] == ["Direct sun start"] * 2


async def test_no_events_picked(house):
    entry = await house.add_place(options={"calendar_events": []})
    assert house.state(entry, "events") == "off"
    assert await entries(house, entry, "2027-03-10 00:00", "2027-03-11 00:00") == []


async def test_the_limits_of_a_request(house):
    entry = await house.add_place()
    assert await entries(house, entry, "2200-01-01 00:00", "2200-02-01 00:00") == []
    with pytest.raises(ServiceValidationError, match="at most 1830 days"):
        await entries(house, entry, "2000-01-01 00:00", "2100-01-01 00:00")


async def test_a_year_of_every_event_is_given_and_five_are_refused(house):
    entry = await house.add_place(options={"calendar_events": list(map(str, Event))})
    year = await entries(house, entry, "2027-01-01 00:00", "2028-01-01 00:00")
    assert [summary for summary, _ in year].count("Sunset") == 365
    with pytest.raises(
        ServiceValidationError, match="more than 10000 calendar entries"
    ):
        await entries(house, entry, "2027-01-01 00:00", "2032-01-01 00:00")


async def test_it_is_on_for_a_minute(house, clock):
    entry = await house.add_place()
    for second, state, message in (
        (SUNSET - 1, "off", "Sunset"),
        (SUNSET, "on", "Sunset"),
        (SUNSET + 59, "on", "Sunset"),
        (SUNSET + 60, "off", "Sunrise"),
    ):
        await clock.run_until(second)
        assert house.state(entry, "events") == state
        assert house.attributes(entry, "events")["message"] == message


async def test_the_calendar_trigger(house, clock):
    entry = await house.add_place()
    await house.automate(
        {
            "trigger": "calendar",
            "event": "start",
            "entity_id": house.entity_id(entry, "events"),
        },
        name="{{ trigger.calendar_event.description }}",
    )
    await clock.run_for(2 * DAY)
    assert [run.extra["name"] for run in house.runs] == ["sunset", "sunrise"] * 2
    assert house.run_times[0] == SUNSET
    await house.hass.services.async_call(
        "automation", "turn_off", {"entity_id": "all"}, blocking=True
    )
