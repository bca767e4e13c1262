"""The blueprints, imported and run."""

from itertools import pairwise
from pathlib import Path
import shutil
import time

from homeassistant.core import CoreState, callback
from homeassistant.setup import async_setup_component
import pytest

from tests import reference
from tests.integration.household import LONDON, TROMSO, UTRECHT, Site, window
from tests.reference import DAY, stamp

BLUEPRINTS = Path(__file__).parents[2] / "blueprints"
LONGYEARBYEN = Site(78.22, 15.65, "Arctic/Longyearbyen")
LIGHTS = {"entity_id": "light.porch"}


@pytest.fixture
def start_with(hass, house, tmp_path):
    """Give a function that starts with a blueprint, and returns its calls."""
    shutil.copytree(BLUEPRINTS, tmp_path / "blueprints")

    async def start(name, **inputs):
        calls = []

        @callback
        def record(call):
            calls.append((call.service, time.time()))

        hass.config.config_dir = str(tmp_path)
        hass.set_state(CoreState.not_running)
        use = {"path": f"sun_almanac/{name}.yaml", "input": inputs}
        assert await async_setup_component(
            hass, "automation", {"automation": {"use_blueprint": use}}
        )
        for domain, services in (
            ("homeassistant", ("turn_on", "turn_off")),
            ("light", ("turn_on",)),
            ("cover", ("open_cover", "close_cover")),
        ):
            for service in services:
                hass.services.async_register(domain, service, record)
        await hass.async_start()
        await hass.async_block_till_done()
        return calls

    return start


@pytest.mark.parametrize(
    ("now", "service"),
    [
        ("12:00", "off"),
        ("18:40", "off"),
        ("19:10", "on"),
        ("02:00", "on"),
        ("06:10", "on"),
        ("06:40", "off"),
    ],
)
async def test_lights_are_put_right_after_a_restart(
    house, clock, start_with, now, service
):
    clock.set(stamp(f"2027-03-10 {now}"))
    await house.add_place()
    calls = await start_with(
        "dusk_to_dawn",
        lights=LIGHTS,
        on_not_before="19:00:00",
        off_not_before="06:30:00",
    )
    assert calls == [(f"turn_{service}", clock.time())]


async def test_lights_from_dusk_to_dawn(house, clock, start_with):
    await house.add_place()
    now = int(clock.time())
    calls = await start_with("dusk_to_dawn", lights=LIGHTS, off_not_before="06:30:00")
    await clock.run_for(DAY)
    (dusk,) = reference.events("civil_dusk", *LONDON[:2], now, now + DAY)
    assert calls[1:] == [
        ("turn_on", round(dusk)),
        ("turn_off", stamp("2027-03-11 06:30")),
    ]


@pytest.mark.parametrize(
    ("day", "on", "off"),
    [("2026-12-2", "15:00", "09:30"), ("2027-06-2", "23:00", "04:00")],
)
async def test_lights_in_polar_seasons(house, clock, start_with, day, on, off):
    zone = LONGYEARBYEN.time_zone
    clock.set(stamp(f"{day}1 12:00", zone))
    await house.move(LONGYEARBYEN)
    await house.add_place()
    calls = await start_with("dusk_to_dawn", lights=LIGHTS)
    await clock.run_for(DAY)
    switches = [call for before, call in pairwise(calls) if before[0] != call[0]]
    assert switches == [
        ("turn_on", stamp(f"{day}1 {on}", zone)),
        ("turn_off", stamp(f"{day}2 {off}", zone)),
    ]


@pytest.mark.parametrize(
    ("site", "day", "expected"),
    [
        (LONDON, "2027-06-21", ["06:00"]),
        (TROMSO, "2026-12-21", ["07:30"]),
        (LONGYEARBYEN, "2026-12-21", ["07:30"]),
        (LONDON, "2027-06-20", []),
    ],
)
async def test_waking_within_set_hours_on_weekdays(
    house, clock, start_with, site, day, expected
):
    clock.set(stamp(day, site.time_zone))
    await house.move(site)
    await house.add_place()
    calls = await start_with("wake_with_the_dawn", lights=LIGHTS)
    await clock.run_for(DAY)
    assert calls == [
        ("turn_on", stamp(f"{day} {at}", site.time_zone)) for at in expected
    ]


@pytest.mark.parametrize("thermometers", [[], ["sensor.room"]])
async def test_shading_a_window(hass, house, clock, start_with, thermometers):
    def at(clock_time):
        return stamp(f"2027-06-21 {clock_time}+02:00")

    clock.set(at("12:00"))
    await house.move(UTRECHT)
    await house.add_place(subentries=[window("hall", 345)])
    hass.states.async_set("sensor.room", "18")
    calls = await start_with(
        "shade_a_window",
        window=house.entity_id("hall", "sunlit"),
        blinds={"entity_id": "cover.hall"},
        thermometers=thermometers,
    )
    await clock.run_until(at("19:00"))
    hass.states.async_set("sensor.room", "25")
    await clock.run_until(at("23:00"))
    closings = ["19:00"] if thermometers else ["17:06:43", "17:11:43"]
    assert calls == [
        *(("close_cover", at(each)) for each in closings),
        ("open_cover", at("22:03:48")),
    ]
