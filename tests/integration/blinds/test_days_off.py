"""A night that ends later on days off."""

import pytest

from tests.integration.blinds.home import SOUTH, WITH_WEATHER
from tests.integration.household import TROMSO, period

pytestmark = pytest.mark.usefixtures("nothing_is_logged")

WORKDAY = "binary_sensor.workday"
WITH_WORKDAYS = WITH_WEATHER | {"workday": WORKDAY}


def openings(home):
    return [second for second, target in home.motors["Kitchen"].commands if target]


async def test_saturday_and_sunday_are_off(home):
    await home.start_one("2027-06-24 23:00", heat=False)

    await home.until("2027-06-28 12:00")

    mornings = ("25 07:00", "26 08:30", "27 08:30", "28 07:00")
    assert openings(home) == [home.second(f"2027-06-{each}") for each in mornings]


async def test_a_workday_sensor_knows_holidays_and_shifts(hass, home):
    hass.states.async_set(WORKDAY, "on")
    await home.start_one("2027-06-25 23:00", heat=False, options=WITH_WORKDAYS)

    # On Saturday and on Monday it stays as it was over midnight.
    for day, state in ((26, "on"), (27, "off"), (28, "off"), (29, "on")):
        await home.until(f"2027-06-{day} 00:00:01")
        hass.states.async_set(WORKDAY, state)
    await home.until("12:00")

    mornings = ("26 07:00", "27 08:30", "28 08:30", "29 07:00")
    assert openings(home) == [home.second(f"2027-06-{each}") for each in mornings]


@pytest.mark.parametrize(
    ("date", "state", "opens"),
    [
        ("2027-06-21", "off", "08:30"),
        ("2027-06-21", "on", "07:00"),
        ("2027-06-26", "on", "07:00"),
    ],
)
async def test_what_it_said_outlasts_a_restart_without_the_sensor(
    hass, home, date, state, opens
):
    hass.states.async_set(WORKDAY, state)
    await home.start_one(f"{date} 06:00", position=0, heat=False, options=WITH_WORKDAYS)
    await home.until("07:20")

    await home.restart(
        1, lambda: hass.states.async_set(WORKDAY, "unavailable"), power_cut=True
    )
    await home.until("12:00")

    assert home.motors["Kitchen"].commands == [(home.second(opens), 100)]


@pytest.mark.parametrize(
    ("state", "opens"), [("off", "08:30"), ("on", "07:31"), ("unknown", "08:30")]
)
async def test_after_an_outage_over_midnight_it_waits_for_the_sensor(
    hass, home, state, opens
):
    hass.states.async_set(WORKDAY, "on")
    await home.start_one("23:00", position=0, heat=False, options=WITH_WORKDAYS)

    await home.restart(510, lambda: hass.states.async_set(WORKDAY, "unavailable"))
    await home.until("07:31")
    hass.states.async_set(WORKDAY, state)
    await home.until("12:00")

    assert home.motors["Kitchen"].commands == [(home.second(opens), 100)]


@pytest.mark.parametrize(
    ("times", "start", "end"),
    [
        (
            {"end": "sunrise", "end_not_after": "06:00:00"},
            "2027-12-17 20:00",
            "2027-12-18 08:30",
        ),
        ({"end": "sunrise"}, "2027-06-25 20:00", "2027-06-26 08:30"),
        ({"end": "10:00:00"}, "2027-06-25 20:00", "2027-06-26 10:00"),
        (
            {"end": "23:00:00", "end_not_before_days_off": "01:00:00"},
            "2027-06-25 20:00",
            "2027-06-26 01:00",
        ),
        (
            {"end": "23:00:00", "end_not_before_days_off": "01:00:00"},
            "2027-06-27 20:00",
            "2027-06-27 23:00",
        ),
        (
            {"end": "06:00:00", "end_not_before_days_off": "input_datetime.lie_in"},
            "2027-06-25 20:00",
            "2027-06-26 09:45",
        ),
    ],
)
async def test_it_wins_over_a_periods_other_limits(hass, home, times, start, end):
    hass.states.async_set("input_datetime.lie_in", "09:45:00")
    night = period(
        "Night", "19:00:00", **{"end_not_before_days_off": "08:30:00"} | times
    )

    await home.start(start, SOUTH, night, site=TROMSO)

    assert home.house.second("Night", "next_end") == home.second(end)
