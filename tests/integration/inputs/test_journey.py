"""A place that is driven about, with a fix every ten seconds."""

from unittest.mock import patch

from homeassistant.const import EVENT_STATE_CHANGED
import pytest
from pytest_homeassistant_custom_component.common import async_capture_events

from custom_components.sun_almanac.card import shared_charts
from scripts.bench.cards import Browser
from tests.integration.household import LONDON, trigger, window
from tests.integration.inputs.test_places import TRACKED, VAN, drive, sunset_at
from tests.reference import DAY, stamp

pytestmark = pytest.mark.usefixtures("nothing_is_logged")
SUNSET = stamp("2027-03-10 17:56:02")
# 100 km/h.
DEGREES_PER_FIX = 0.004


async def travel(hass, clock, minutes, eastward, after_each_fix=None):
    """Return the sites of the fixes, by their time."""
    sites = {}
    for fix in range(1, 6 * minutes + 1):
        longitude = LONDON.longitude + eastward * fix * DEGREES_PER_FIX
        site = sites[clock.time()] = (LONDON.latitude, longitude)
        await drive(hass, site)
        await clock.run_for(10)
        if after_each_fix:
            await after_each_fix()
    return sites


async def test_an_hour_writes_little_and_ends_exact(hass, house, clock):
    entry = await house.add_place(TRACKED, subentries=[window("w", 180)])
    changes = async_capture_events(hass, EVENT_STATE_CHANGED)

    async def is_within_a_minute():
        here = hass.states.get(VAN).attributes["longitude"]
        right = SUNSET - (here - LONDON.longitude) * 240
        assert abs(house.second(entry, "next_sunset") - right) < 60

    *_, last = (await travel(hass, clock, 60, 1, is_within_a_minute)).values()
    await clock.run_for(300)

    assert house.second(entry, "next_sunset") == sunset_at(last)
    assert sum(change.data["entity_id"] != VAN for change in changes) <= 300


@pytest.mark.parametrize("eastward", [1, -1])
@pytest.mark.parametrize("seconds_before", [1385, 1440, 1475, 1500, 1545, 1590, 1700])
async def test_sunset_fires_once_on_the_road(
    hass, house, clock, eastward, seconds_before
):
    clock.set(SUNSET - seconds_before)
    await house.add_place(TRACKED)
    await house.automate(trigger("event", event="sunset"))

    sites = await travel(hass, clock, 40, eastward)
    await clock.run_for(3600)

    (fired,) = house.run_times
    site = sites[max(at for at in sites if at <= fired)]
    assert abs(fired - sunset_at(site)) < 60


async def test_a_card_gets_few_charts_and_the_last_is_exact(hass, house, clock):
    await house.add_place(TRACKED)
    build = shared_charts.build_chart
    with patch.object(shared_charts, "build_chart", wraps=build) as charts:
        browser = Browser(hass, 1, "day")
        await browser.settle()
        *_, last = (await travel(hass, clock, 60, -1, browser.settle)).values()
        await clock.run_for(300)
        await browser.settle()

    assert charts.call_count == browser.charts <= 4
    assert charts.call_args.args[0].place.observer.longitude == last[1]


async def test_a_few_corrections_of_the_home_each_show_at_once(house, clock):
    entry = await house.add_place()
    for _ in range(2):
        for longitude in (-0.2, -0.3, -0.13):
            site = LONDON._replace(longitude=longitude)
            await house.move(site)
            assert house.second(entry, "next_sunset") == sunset_at(site)
        await clock.run_for(300)


async def test_a_skyline_saved_on_arrival_belongs_to_the_spot(hass, house, clock):
    entry = await house.add_place(TRACKED)
    await travel(hass, clock, 5, 1)
    flows = hass.config_entries.options
    form = await flows.async_init(entry.entry_id)
    for given in ({"next_step_id": "skyline"}, {"text": "5\n6\n7\n8"}, {}):
        form = await flows.async_configure(form["flow_id"], given)
    await clock.run_for(DAY)

    assert "skyline" in entry.options
    assert house.repairs == []
