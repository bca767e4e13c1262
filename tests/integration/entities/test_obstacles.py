"""An obstacle counts wherever the skyline does."""

from datetime import datetime
import json

import numpy as np
from pytest_homeassistant_custom_component.components.diagnostics import (
    get_diagnostics_for_config_entry,
)

from tests import rays, reference
from tests.integration.entities.test_calendar import entries
from tests.integration.household import (
    LONDON,
    UTRECHT,
    obstacle,
    trigger,
    window,
    window_trigger,
)
from tests.reference import stamp

NOON = stamp("2027-03-10 12:00")
TOWER = {"azimuth": 210, "distance": 9, "width": 4, "height": 9}
AT_HOME = {"latitude": LONDON.latitude, "longitude": LONDON.longitude}


def shade_of(shape, eye_m=1.5, site=LONDON, noon=NOON):
    """Return the seconds at which an obstacle's sides hide the Sun and let it go."""
    face = type("Face", (), shape)

    def is_hidden(seconds):
        return rays.hidden(face, eye_m, *reference.sun(*site[:2], seconds)[:2])

    nodes = np.arange(noon - 4 * 3600, noon + 4 * 3600, 300.0)
    return [round(at) for at, _ in reference.roots(is_hidden, nodes)]


def seconds_of(found):
    return [
        datetime.fromisoformat(each["time"]).timestamp() for each in found["events"]
    ]


async def test_entities_triggers_actions_and_the_calendar(house, clock):
    entry = await house.add_place(
        subentries=[obstacle("Tower", **TOWER), window("w", 180)],
        options={"calendar_events": ["direct_sun_start", "direct_sun_end"]},
    )
    hides, clears = shade = shade_of(TOWER)
    afternoon = {"start": "2027-03-10 12:00", "end": "2027-03-10 17:00"}
    sunlit = house.entity_id("w", "sunlit")

    assert house.second(entry, "next_direct_sun_end") == hides
    assert house.second("w", "next_sun_start") == clears
    assert [at for _, at in await entries(house, entry, *afternoon.values())] == shade
    for asked in (
        {"events": ["direct_sun_start", "direct_sun_end"]},
        {"window": sunlit},
    ):
        assert seconds_of(await house.act("find_events", **asked, **afternoon)) == shade
    (today,) = (await house.act("get_days"))["days"]
    assert today["day_length"] - today["direct_sun_length"] == clears - hides

    await house.automate(
        trigger("event", event="direct_sun_end"), window_trigger({"entity_id": sunlit})
    )
    await clock.run_until(hides)
    assert (house.state(entry, "direct_sun"), house.state("w", "sunlit")) == (
        "off",
    ) * 2
    assert house.state(entry, "sun_up") == "on"
    await clock.run_until(clears + 60)
    assert house.run_times == shade


async def test_upstairs_sees_over_it_and_other_windows_do_not_see_it(house, clock):
    entry = await house.add_place(
        subentries=[
            window("down", 180),
            window("up", 180, height_above_ground=7),
            window("other", 180),
            obstacle("Tower", **TOWER, windows=["down", "up"]),
        ]
    )
    await clock.run_until(sum(shade_of(TOWER)) // 2)
    lit = [house.state(name, "sunlit") for name in ("down", "up", "other")]
    assert (lit, house.state(entry, "direct_sun")) == (["off", "on", "on"], "on")


async def test_deleting_its_only_window_does_not_spread_its_shade(hass, house, clock):
    subentries = [
        window("gone", 180),
        window("other", 180),
        obstacle("Tower", **TOWER, windows=["gone"]),
    ]
    entry = await house.add_place(subentries=subentries)
    hass.config_entries.async_remove_subentry(entry, "gone")
    await clock.run_until(sum(shade_of(TOWER)) // 2)
    assert (house.state("other", "sunlit"), house.repairs) == ("on", [])


async def test_deleting_the_last_one_takes_the_skylines_entities(hass, house, clock):
    subentries = [obstacle("Tower", **TOWER), window("w", 180)]
    entry = await house.add_place(subentries=subentries)
    await clock.run_until(sum(shade_of(TOWER)) // 2)
    hass.config_entries.async_remove_subentry(entry, "Tower")
    await hass.async_block_till_done()
    assert house.entity_id(entry, "direct_sun") is None
    assert house.state("w", "sunlit") == "on"


async def test_it_stays_where_it_was_saved(house, clock):
    wall = obstacle("<b>Wall", 180, 3, 100, 20, **AT_HOME)
    entry = await house.add_place(subentries=[wall])
    for site, state, repairs in (
        (UTRECHT, "on", ["obstacles_left_behind"]),
        (LONDON, "off", []),
    ):
        await house.move(site)
        assert (house.state(entry, "direct_sun"), house.repairs) == (state, repairs)
        for issue in house.issues:
            assert issue.translation_placeholders["part"] == r"\<b\>Wall"


async def test_diagnostics_do_not_say_where_it_stands(hass, hass_client, house):
    entry = await house.add_place(subentries=[obstacle("Secret", **TOWER, **AT_HOME)])
    diagnostics = await get_diagnostics_for_config_entry(hass, hass_client, entry)
    assert diagnostics["obstacles_in_use"] == 1
    assert not any(
        each in json.dumps(diagnostics) for each in ("51.5", "0.13", "Secret")
    )
