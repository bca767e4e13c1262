"""The Moon in triggers, conditions, periods, the calendar and the actions."""

from datetime import UTC, datetime

from homeassistant.exceptions import ServiceValidationError
import pytest
import voluptuous as vol

from tests import reference_moon
from tests.integration.flows.test_subentry_flows import answer as fill_in
from tests.integration.household import (
    BRISBANE,
    LONDON,
    aimed,
    condition,
    fixed,
    moon,
    period,
    trigger,
)
from tests.reference import ARCSEC, DAY, stamp

START = stamp("2027-03-10 12:00")


def right_times(event, site=LONDON, days=2):
    return reference_moon.events(event, *site[:2], START, START + days * DAY)


@pytest.mark.parametrize("event", ["moonrise", "moonset"])
async def test_a_trigger_needs_no_device_and_tells_where_the_moon_is(
    house, clock, event
):
    await house.add_place()
    await house.automate(trigger(event, offset="-00:10:00"))
    await clock.run_for(DAY)
    await house.reload_automations()
    await clock.run_for(DAY)
    right = right_times(event)
    assert house.run_times == pytest.approx([at - 600 for at in right], abs=1)
    data = house.runs[0].trigger
    azimuth, elevation, _ = reference_moon.moon(*LONDON[:2], stamp(data["event_time"]))
    assert data["event"] == event
    assert (data["azimuth"], data["elevation"]) == pytest.approx(
        (azimuth, elevation), abs=4 * ARCSEC
    )


async def test_the_moons_device_stands_for_its_place(house, clock):
    await house.add_place()
    await house.add_place(fixed(BRISBANE), title="Away", subentries=[moon()])
    await house.automate(
        aimed(trigger("moonrise"), device_id=house.device_id("Moon", "up")),
        aimed(trigger("moonrise"), entity_id="sensor.away_moon_phase"),
        up="{{ states('binary_sensor.away_moon_up') }}",
    )
    await clock.run_for(2 * DAY)
    assert house.run_times == pytest.approx(
        sorted(2 * right_times("moonrise", BRISBANE)), abs=1
    )
    assert {run.extra["up"] for run in house.runs} == {"on"}
    assert house.repairs == []


async def test_a_deleted_moon_as_the_target_raises_a_repair(hass, house):
    entry = await house.add_place(subentries=[moon()])
    await house.automate(
        aimed(trigger("moonset"), device_id=house.device_id("Moon", "up"))
    )
    hass.config_entries.async_remove_subentry(entry, "Moon")
    await hass.async_block_till_done()
    assert house.repairs == ["no_places_or_moons"]


async def test_a_full_moon_is_announced_the_evening_before(house, clock):
    await house.add_place()
    await house.automate(
        trigger("full_moon", offset="-24:00:00", not_before="19:00", not_after="19:00")
    )
    await clock.run_for(14 * DAY)
    (full,) = right_times("full_moon", days=14)
    assert house.run_times == [full // DAY * DAY - 5 * 3600]
    assert stamp(house.runs[0].trigger["event_time"]) == pytest.approx(full, abs=5)


@pytest.mark.parametrize(
    ("config", "message"),
    [
        (trigger("full_moon", fallback="20:00"), "is a monthly one"),
        (trigger("event", event="new_moon", hold_at_limits=True), "is a monthly one"),
        (trigger("moonrise", not_before="22:00", not_after="18:00"), "Swap them"),
        (
            aimed(trigger("sunrise"), entity_id="binary_sensor.home_moon_up"),
            "not a Sun Almanac place",
        ),
    ],
)
async def test_what_makes_no_sense_is_refused(house, config, message):
    await house.add_place(subentries=[moon()])
    with pytest.raises(vol.Invalid, match=message):
        await house.check_on_saving([config])


@pytest.mark.parametrize(
    "moon_is_up",
    [
        condition("between", start="moonrise", end="moonset"),
        condition("is_moon_up"),
        aimed(condition("is_moon_up"), entity_id="binary_sensor.home_moon_up"),
    ],
)
async def test_a_condition_and_a_period_follow_the_moon(house, clock, moon_is_up):
    await house.add_place(subentries=[period("Moonlit", "moonrise", "moonset"), moon()])
    await house.automate(
        {"trigger": "time_pattern", "minutes": 0},
        conditions=[moon_is_up],
        active="{{ states('binary_sensor.moonlit_active') }}",
    )
    for key, event in (("next_start", "moonrise"), ("next_end", "moonset")):
        assert house.second("Moonlit", key) == pytest.approx(
            right_times(event)[0], abs=1
        )
    await clock.run_until(START + 2 * DAY - 60)
    hours = range(START, START + 2 * DAY, 3600)
    up = [at for at in hours if reference_moon.clearance(*LONDON[:2], at) > 0]
    assert [int(at) for at in house.run_times if at > START + 1] == [
        at for at in up if at > START
    ]
    assert {run.extra["active"] for run in house.runs} == {"on"}
    await house.load_automations([])


async def test_a_periods_preview_goes_round_the_month(hass, house):
    entry = await house.add_place()
    form = {"name": "Moonlit", "start": "moonrise", "end": "moonset"}
    result = await fill_in(hass, entry, "period", form)
    assert result["step_id"] == "moon_preview"
    for name, day in (("today", "10"), ("week_1", "17"), ("week_2", "24")):
        midnight = stamp(f"2027-03-{day}")
        (at,) = reference_moon.events("moonrise", *LONDON[:2], midnight, midnight + DAY)
        printed = f"{datetime.fromtimestamp(at + 30, UTC):%H:%M} to"
        assert result["description_placeholders"][name].startswith(printed)
    await hass.config_entries.subentries.async_configure(result["flow_id"], {})
    await hass.async_block_till_done()
    assert [each.title for each in entry.subentries.values()] == ["Moonlit"]


async def test_the_calendar_has_the_picked_events(hass, house, clock):
    entry = await house.add_place(options={"calendar_events": ["moonset", "full_moon"]})
    calendar = house.entity_id(entry, "events")
    answer = await hass.services.async_call(
        "calendar",
        "get_events",
        {"entity_id": calendar, "duration": {"days": 14}},
        blocking=True,
        return_response=True,
    )
    for summary, event in (("Moonset", "moonset"), ("Full moon", "full_moon")):
        entries = [e for e in answer[calendar]["events"] if e["summary"] == summary]
        assert [stamp(each["start"]) for each in entries] == pytest.approx(
            right_times(event, days=14), abs=5
        )
    await clock.run_until(right_times("moonset")[0] + 5)
    assert house.state(entry, "events") == "on"


async def ask_about_brisbane(house, action, **data):
    await house.add_place()
    return await house.act(action, **BRISBANE._asdict(), **data)


async def test_get_moon(house):
    when = "2027-03-27 23:30"
    at = stamp(when, BRISBANE.time_zone)
    answer = await ask_about_brisbane(house, "get_moon", time=when)
    azimuth, elevation, _ = reference_moon.moon(*BRISBANE[:2], at)
    right_ascension, declination, _ = reference_moon.geocentric(at).radec("date")
    (born,) = reference_moon.events("new_moon", 0, 0, at - 29 * DAY, at)

    def angle(degrees):
        return pytest.approx(degrees, abs=4 * ARCSEC)

    assert answer == {
        "time": "2027-03-27T23:30:00+10:00",
        "azimuth": angle(azimuth),
        "elevation": angle(elevation),
        "up": elevation > 0,
        "right_ascension": angle(right_ascension.hours * 15),
        "declination": angle(declination.degrees),
        "distance_km": pytest.approx(reference_moon.distance_km(at), abs=10),
        "illumination": pytest.approx(
            reference_moon.illumination_percent(at), abs=0.02
        ),
        "elongation": angle(reference_moon.elongation(at)),
        "age": pytest.approx((at - born) / DAY, abs=0.0002),
        "phase": "waning_gibbous",
    }


@pytest.mark.parametrize("when", ["1900-01-01 00:00", "2100-12-31 23:59"])
async def test_get_moon_at_the_ends_of_time(house, when):
    answer = await ask_about_brisbane(house, "get_moon", time=when)
    right = reference_moon.de423_moon(*BRISBANE[:2], [stamp(when, BRISBANE.time_zone)])
    assert answer["elevation"] == pytest.approx(right[1][0], abs=4 * ARCSEC)
    assert 0 <= answer["age"] < 30


async def test_find_events_gives_each_bodys_own_position(house):
    answer = await ask_about_brisbane(
        house, "find_events", events=["moonrise", "sunset"]
    )
    assert {each["event"] for each in answer["events"]} == {"moonrise", "sunset"}
    for each in answer["events"]:
        assert each["elevation"] == pytest.approx(-0.83, abs=0.03)
        if each["event"] == "moonrise":
            at = datetime.fromisoformat(each["time"]).timestamp()
            assert at == pytest.approx(right_times("moonrise", BRISBANE)[0], abs=1)


@pytest.mark.parametrize(
    ("day", "side"), [("2027-03-15", "east"), ("2027-03-30", "west")]
)
async def test_get_elongation_takes_the_moon_by_name(house, day, side):
    await house.add_place()
    answer = await house.act("get_elongation", body="moon", time=f"{day} 12:00Z")
    right = reference_moon.elongation(stamp(f"{day} 12:00"))
    assert answer == {"elongation": pytest.approx(right, abs=4 * ARCSEC), "side": side}


@pytest.mark.parametrize(
    ("data", "message"),
    [
        ({}, "or “moon” as body"),
        ({"body": "venus"}, "It accepts: moon"),
        ({"body": "moon", "declination": 5}, "not both"),
        ({"declination": 5}, "right_ascension is required"),
    ],
)
async def test_get_elongation_says_what_it_lacks(house, data, message):
    await house.add_place()
    with pytest.raises(ServiceValidationError, match=message):
        await house.act("get_elongation", **data)
