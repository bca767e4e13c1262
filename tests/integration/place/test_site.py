"""All that follows a skyline follows a site."""

from datetime import datetime
import json
from unittest.mock import patch

from homeassistant.exceptions import ServiceValidationError
import pytest

from custom_components.sun_almanac.diagnostics import async_get_config_entry_diagnostics
from custom_components.sun_almanac.solar.events import sunlight
from custom_components.sun_almanac.solar.sky.scene import Scene
from tests import streets
from tests.integration.flows.test_site_flow import SITE, STREET
from tests.integration.household import (
    LONDON,
    UTRECHT,
    Site,
    fixed,
    trigger,
    window,
    window_trigger,
)
from tests.reference import DAY
from tests.streets import Tracer, Tree

TODAY = "2027-03-10"
BARE = STREET[:2]
EYES = {"Left": (4, -4.002, 1.5), "Right": (-4, -4.002, 4.5)}
WINDOWS = [
    window(name, 180, height_above_ground=eye[2], **streets.point(LONDON, *eye[:2]))
    for name, eye in EYES.items()
]


def near(spells):
    return pytest.approx([second for spell in spells for second in spell], abs=60)


def seconds_of(times):
    return [datetime.fromisoformat(each).timestamp() for each in times]


@pytest.fixture
async def entry(house, clock):
    clock.set(streets.sun_path(LONDON[:2], TODAY)[0][0].item() + 3600)
    options = {"site": SITE, "calendar_events": ["direct_sun_start", "direct_sun_end"]}
    return await house.add_place(options=options, subentries=WINDOWS)


@pytest.mark.parametrize("name", EYES)
async def test_a_windows_sensor_and_trigger(house, clock, entry, name):
    spells = Tracer(BARE).spells(LONDON, TODAY, EYES[name], 180, 90)
    assert len(spells) == 2
    assert house.second(name, "next_sun_end") == pytest.approx(spells[0][1], abs=60)
    target = {"entity_id": house.entity_id(name, "sunlit")}
    await house.automate(
        *(window_trigger(target, change=c) for c in ("enters", "leaves"))
    )
    await clock.run_for(DAY - 7200)
    assert house.run_times == near(spells)


async def test_the_places_triggers_calendar_and_action(hass, house, clock, entry):
    spells = Tracer(BARE[1:]).spells(LONDON, TODAY, (0, 0, 1.5))
    answer = await house.act("get_sun_spells")
    assert seconds_of(at for each in answer["spells"] for at in each.values()) == near(
        spells
    )
    calendar = house.entity_id(entry, "events")
    data = {"entity_id": calendar, "duration": {"hours": 22}}
    found = await hass.services.async_call(
        "calendar", "get_events", data, blocking=True, return_response=True
    )
    assert seconds_of(each["start"] for each in found[calendar]["events"]) == near(
        spells
    )
    await house.automate(trigger("direct_sun_ended"))
    await clock.run_for(DAY - 7200)
    assert house.run_times == near([[end] for _, end in spells])


@pytest.mark.parametrize("height", [0, None, 6])
async def test_any_spot(house, entry, height):
    point = streets.point(LONDON, -3, -8)
    answer = await house.act(
        "get_sun_spells", date="2027-08-20", height_above_ground=height, **point
    )
    eye = (-3, -8, 1.5 if height is None else height)
    spells = Tracer(STREET).spells(LONDON, "2027-08-20", eye, tilt=0)
    assert answer["date"] == "2027-08-20"
    assert seconds_of(at for each in answer["spells"] for at in each.values()) == near(
        spells
    )
    hours = sum(end - start for start, end in spells) / 3600
    assert answer["hours"] == pytest.approx(hours, abs=0.02)


async def test_a_spot_that_has_slipped_into_the_house_says_so(house, entry):
    for north, is_inside in ((4.2, False), (3.8, True)):
        answer = await house.act("get_sun_spells", **streets.point(LONDON, 0, north))
        assert answer["inside_building"] is is_inside


@pytest.mark.parametrize(
    ("data", "key"),
    [
        ({"latitude": 51.5}, "incomplete_point"),
        (streets.point(LONDON, 600, 0), "outside_site"),
        ({"height_above_ground": -1}, "invalid_number"),
        ({"time_zone": "UTC"}, "unknown_field"),
    ],
)
async def test_spots_that_are_refused(house, entry, data, key):
    with pytest.raises(ServiceValidationError) as refusal:
        await house.act("get_sun_spells", **data)
    assert refusal.value.translation_key == key


async def test_leaves_come_by_the_places_calendar_across_the_date_line(house):
    island = Site(1.87, -157.43, "Pacific/Kiritimati")
    site = streets.geojson(island, [Tree(0, 0, 9, 9, deciduous=True)])
    options = {"site": site, "leaves_from": "06-10", "leaves_until": "06-11"}
    await house.add_place(fixed(island), options=options)
    days = (await house.act("get_days", date="2027-06-09", days=4))["days"]
    assert [day["direct_sun_length"] > 0 for day in days] == [True, False, False, True]


async def test_a_site_waits_for_its_place_to_come_back(house, entry):
    shaded = house.second("Left", "next_sun_end")
    await house.move(LONDON._replace(latitude=51.508))
    assert house.repairs == []
    assert house.second("Left", "next_sun_end") == pytest.approx(shaded, abs=10)
    assert await house.act("get_sun_spells", **streets.point(LONDON, 0, -8))
    await house.move(UTRECHT)
    assert house.repairs == ["site_left_behind"]
    assert house.second(entry, "next_direct_sun_end") == house.second(
        entry, "next_sunset"
    )
    with pytest.raises(ServiceValidationError) as refusal:
        await house.act("get_sun_spells", **streets.point(UTRECHT, 1, 1))
    assert refusal.value.translation_key == "no_site"
    await house.move(LONDON)
    assert house.repairs == []
    assert house.second("Left", "next_sun_end") == shaded


async def test_a_point_that_stayed_at_an_earlier_home_is_not_used(house):
    moved = window("Moved", 180, **streets.point(UTRECHT, 0, 0))
    await house.add_place(
        options={"site": SITE}, subentries=[moved, window("New", 180)]
    )
    assert house.state("Moved", "next_sun_start") == house.state(
        "New", "next_sun_start"
    )


async def test_moving_one_window_works_out_only_that_one(hass, entry):
    left = entry.subentries["Left"]
    with (
        patch.object(
            Scene, "outline", autospec=True, side_effect=Scene.outline
        ) as drawn,
        patch.object(sunlight, "_behind", wraps=sunlight._behind) as traced,
    ):
        data = {**left.data, **streets.point(LONDON, 2.5, -4)}
        hass.config_entries.async_update_subentry(entry, left, data=data)
        await hass.async_block_till_done()
    assert drawn.call_count == 1
    assert len({call.args[0] for call in traced.call_args_list}) == 1


@pytest.mark.parametrize(
    ("options", "repair"),
    [
        ({"site": "x"}, "damaged_site"),
        ({"site": SITE | {"features": [*SITE["features"], None]}}, "damaged_site"),
        ({"site": SITE, "leaves_until": "13-01"}, "damaged_options"),
    ],
)
async def test_damage_is_told_and_kept(house, options, repair):
    entry = await house.add_place(options=options)
    assert house.repairs == [repair]
    assert entry.options == options
    assert house.state(entry, "direct_sun") in ("on", "off")


async def test_half_a_point_is_damage(house):
    await house.add_place(subentries=[window("Hall", 180, latitude=51.5)])
    assert house.repairs == ["damaged_subentry"]


async def test_diagnostics_hold_neither_coordinates_nor_names(hass, entry):
    found = await async_get_config_entry_diagnostics(hass, entry)
    assert found["site"] == {"buildings": 2, "trees": 1, "guessed": 0}
    assert found["site_in_use"]
    text = json.dumps(found)
    assert not [each for each in ("51.", "-0.1", "Opposite", "Lime") if each in text]
