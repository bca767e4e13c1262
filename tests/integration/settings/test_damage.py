"""Damaged storage takes down only itself, and none of it is deleted."""

from copy import deepcopy

import pytest

from tests import reference
from tests.integration.household import (
    LONDON,
    UTRECHT,
    fixed,
    level,
    obstacle,
    skyline,
    window,
    window_trigger,
)
from tests.reference import DAY, stamp

SUNSET = stamp("2027-03-10 17:56:02")
VAN = "device_tracker.van"
TRACKED = {"kind": "tracker", "entity_id": VAN, "latitude": 51.5, "longitude": -0.13}
IN_UTRECHT = {"latitude": UTRECHT.latitude, "longitude": UTRECHT.longitude}


@pytest.mark.parametrize(
    "data",
    [
        {"azimuth": 180, "colour": 3},
        {"azimuth": "south"},
        {"azimuth": True},
        {"azimuth": None},
        {"azimuth": 180, "tilt": [90]},
        {"azimuth": 180, "width": 1},
        {"azimuth": 180, "width": 1, "height": -1},
        {"azimuth": 180, "width": 1, "height": 1, "slat_width": 0.08},
        {},
    ],
)
async def test_a_damaged_window_is_left_out_until_it_is_edited(
    hass, house, clock, data
):
    entry = await house.add_place(subentries=[window("bad", 300), window("good", 300)])
    await house.automate(
        *(
            window_trigger({"entity_id": house.entity_id(name, "sunlit")})
            for name in ("bad", "good")
        )
    )
    hass.config_entries.async_update_subentry(entry, entry.subentries["bad"], data=data)
    await hass.config_entries.async_reload(entry.entry_id)
    await clock.run_for(DAY)
    assert house.state("bad", "sunlit") == "unavailable"
    assert [run.trigger["entity_id"] for run in house.runs] == [
        "binary_sensor.good_sunlit"
    ]
    assert sorted(house.repairs) == ["damaged_subentry", "no_windows"]
    assert entry.subentries["bad"].data == data

    form = await entry.start_subentry_reconfigure_flow(hass, "bad")
    for answer in ({"name": "bad", "azimuth": "S"}, {}):
        await hass.config_entries.subentries.async_configure(form["flow_id"], answer)
    await hass.async_block_till_done()
    assert (house.state("bad", "sunlit"), house.repairs) == ("on", [])


@pytest.mark.parametrize(
    "damage",
    [{"height": "tall"}, {"distance": 0}, {"windows": 7}, {"latitude": 51.5}],
)
async def test_a_damaged_obstacle_is_left_out_until_it_is_edited(hass, house, damage):
    wall = {"azimuth": 180, "distance": 5, "width": 20, "height": 9}
    entry = await house.add_place(subentries=[obstacle("bad", **wall | damage)])
    assert house.state(entry, "direct_sun") == "on"
    assert house.repairs == ["damaged_subentry"]
    assert entry.subentries["bad"].data == wall | damage

    form = await entry.start_subentry_reconfigure_flow(hass, "bad")
    for answer in ({"name": "bad", **wall}, {}):
        await hass.config_entries.subentries.async_configure(form["flow_id"], answer)
    await hass.async_block_till_done()
    assert (house.state(entry, "direct_sun"), house.repairs) == ("off", [])


@pytest.mark.parametrize("elevation", ["high", None, 91])
async def test_a_damaged_elevation(house, elevation):
    await house.add_place(subentries=[level("bad", elevation), level("good", 5)])
    assert (house.state("good", "above"), house.repairs) == ("on", ["damaged_subentry"])


@pytest.mark.parametrize(
    ("options", "repair"),
    [
        (skyline(LONDON, []), "damaged_skyline"),
        (skyline(LONDON, [[90, 5], [0, "x"]]), "damaged_skyline"),
        (skyline(("north", 0), [[0, 5]]), "damaged_skyline"),
        ({"skyline": {"points": [[0, 5]]}}, "damaged_skyline"),
        ({"skyline": "hills"}, "damaged_skyline"),
        ({"height": -5, "update_interval": 0}, "damaged_options"),
        ({"refraction": "34"}, "damaged_options"),
        ({"calendar_events": ["sunset", "teatime"]}, "damaged_options"),
        ({"calendar_events": 7}, "damaged_options"),
    ],
)
async def test_damaged_options(hass, house, options, repair):
    good = skyline(LONDON, [[0, 5]])
    entry = await house.add_place(options=good)
    hass.config_entries.async_update_entry(entry, options=good | options)
    await hass.config_entries.async_reload(entry.entry_id)
    await hass.async_block_till_done()
    assert house.second(entry, "next_sunset") == SUNSET
    assert house.state(entry, "direct_sun") == "on"
    assert (house.repairs, entry.options) == ([repair], good | options)

    flows = hass.config_entries.options
    step = "settings" if repair == "damaged_options" else "remove_skyline"
    result = await flows.async_init(entry.entry_id)
    for form in ({"next_step_id": step}, {}):
        result = await flows.async_configure(result["flow_id"], form)
    await hass.async_block_till_done()
    assert house.repairs == []


@pytest.mark.parametrize(
    "data",
    [
        {"kind": "planet"},
        fixed(LONDON) | {"latitude": "50,5"},
        fixed(LONDON) | {"time_zone": None},
        {"kind": "tracker", "latitude": 1, "longitude": 2},
    ],
)
async def test_a_damaged_location_is_named_as_the_cause(hass, house, data):
    entry = house.store_place(data)
    assert not await hass.config_entries.async_setup(entry.entry_id)
    assert "Reconfigure" in entry.reason
    assert entry.data == data


async def start_with_store(house, hass_storage, data, version=1):
    entry = house.store_place(TRACKED)
    key = f"sun_almanac.{entry.entry_id}"
    hass_storage[key] = {"version": version, "key": key, "data": deepcopy(data)}
    await house.load(entry)
    assert house.second(entry, "next_sunset") == SUNSET
    assert house.repairs == ["damaged_position"]
    house.hass.states.async_set(VAN, "not_home", IN_UTRECHT)
    await house.hass.async_block_till_done()
    (sunset,) = reference.events("sunset", *UTRECHT[:2], SUNSET - 3600, SUNSET)
    assert house.second(entry, "next_sunset") == round(sunset)
    assert await house.hass.config_entries.async_reload(entry.entry_id)
    return hass_storage[key]


@pytest.mark.parametrize(
    "data",
    [
        {"latitude": 48.85, "longitude": 2.35},
        {"origin": [51.5, -0.13], "latitude": 480, "longitude": 2.35},
        {"origin": 5, "latitude": 48.85, "longitude": 2.35},
        ["Paris"],
    ],
)
async def test_a_damaged_position_is_kept_beside_the_next(house, hass_storage, data):
    stored = await start_with_store(house, hass_storage, data)
    assert stored["data"] == {"origin": [51.5, -0.13], **IN_UTRECHT, "unread": data}
    assert house.repairs == []


async def test_a_store_of_a_newer_release_is_not_written_over(house, hass_storage):
    stored = await start_with_store(house, hass_storage, {"track": []}, version=2)
    assert (stored["version"], stored["data"]) == (2, {"track": []})
