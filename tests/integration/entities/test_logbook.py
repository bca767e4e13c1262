"""What a day adds to the logbook, by the logbook's own filter."""

from collections import Counter

from homeassistant.components.logbook.helpers import async_subscribe_events
from homeassistant.core import callback
from homeassistant.helpers import entity_registry as er

from tests.integration.household import LONDON, moon, period, skyline, window
from tests.reference import stamp


async def test_only_what_happens_is_logged_and_no_time_that_moves_on(
    hass, house, clock
):
    await house.add_place(
        subentries=[window("South", 180), period("Dark", "sunset", "sunrise"), moon()],
        options=skyline(LONDON, [[0, 5]]),
    )
    entries, stops = Counter(), []

    @callback
    def count(event):
        entity = er.async_get(hass).async_get(event.data["entity_id"])
        entries[entity.translation_key] += 1

    async_subscribe_events(hass, stops, count, (), None, None, None)
    await clock.run_until(stamp("2027-03-11 12:00"))
    for stop in stops:
        stop()

    twice = ("sun_up", "direct_sun", "sunlit", "active", "moon_up")
    assert entries == {"phase": 8, "events": 4} | dict.fromkeys(twice, 2)
