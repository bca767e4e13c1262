"""What a day adds to the logbook, by the logbook's own filter."""

from collections import Counter

from homeassistant.components.logbook.helpers import async_subscribe_events
from homeassistant.core import callback
from homeassistant.helpers import entity_registry as er

from tests.integration.household import LONDON, moon, period, skyline, window
from tests.reference import stamp


async def test_what_happens_is_logged_and_each_time_that_moves_on_once(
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
    times = [
        er.async_get(hass).async_get(state.entity_id).translation_key
        for state in hass.states.async_all("sensor")
        if state.attributes.get("device_class") == "timestamp"
    ]
    assert {key: count for key, count in entries.items() if key not in times} == {
        "phase": 8,
        "events": 4,
        **dict.fromkeys(twice, 2),
    }
    assert max(entries[key] for key in times) == entries["next_sunrise"] == 1
