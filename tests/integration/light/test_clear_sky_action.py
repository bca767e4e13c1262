"""`get_clear_sky`, and the manual's recipes for light."""

import re

from homeassistant.exceptions import ServiceValidationError
from homeassistant.util.yaml import parse_yaml
import numpy as np
import pytest
from pytest_homeassistant_custom_component.common import async_mock_service

from tests import reference_light
from tests.integration.household import BRISBANE, LONDON, skyline, window
from tests.integration.light.roof import OFF_DELAY, ON_DELAY, OVERCAST, june
from tests.integration.test_docs import PAGES
from tests.reference import DAY, stamp

TIME = "2027-03-10 01:00+00:00"
BRISBANE_AT_600_M = {"latitude": -27.47, "longitude": 153.03, "altitude": 600}


def near(value):
    return pytest.approx(float(value), rel=0.005)


async def start_recipe(house, word):
    blocks = re.findall(r"```yaml\n(.*?)```", "".join(PAGES.values()), re.DOTALL)
    (text,) = (block for block in blocks if word in block)
    await house.automate()
    await house.load_automations([parse_yaml(text)])


@pytest.mark.parametrize(
    ("plane", "azimuth", "tilt"),
    [({}, 0, 0), ({"azimuth": 20}, 20, 90), ({"azimuth": 300, "tilt": 25}, 300, 25)],
)
async def test_anywhere_on_any_plane(house, plane, azimuth, tilt):
    await house.add_place()
    answer = await house.act("get_clear_sky", time=TIME, **BRISBANE_AT_600_M, **plane)
    right = reference_light.clear_sky(BRISBANE, stamp("2027-03-10 01:00"), 600)
    assert answer == {
        "time": "2027-03-10T01:00:00+00:00",
        "global": near(right["ghi"]),
        "direct": near(right["dni"]),
        "diffuse": near(right["dhi"]),
        "illuminance": near(right["ghi"] * 115),
        "on_plane": near(reference_light.on_plane(right, azimuth, tilt)),
        "sunlit": True,
    }


async def test_a_window_behind_a_hill_gets_no_beam(hass, house, clock):
    await hass.config.async_update(elevation=1000)
    await house.add_place(
        options=skyline(LONDON, [[0, 60]]), subentries=[window("w", 180, tilt=0)]
    )
    answer = await house.act("get_clear_sky", window="binary_sensor.w_sunlit")
    right = reference_light.clear_sky(LONDON, clock.time(), 1000)
    assert (answer["global"], answer["on_plane"], answer["sunlit"]) == (
        near(right["ghi"]),
        near(right["dhi"]),
        False,
    )


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        ({"altitude": 100}, "altitude_needs_coordinates"),
        ({"tilt": 30}, "tilt_needs_azimuth"),
        ({"window": "binary_sensor.w_sunlit", "tilt": 0}, "window_and_plane"),
    ],
)
async def test_refusals(house, data, cause):
    await house.add_place(subentries=[window("w", 180)])
    with pytest.raises(ServiceValidationError) as refusal:
        await house.act("get_clear_sky", **data)
    assert refusal.value.translation_key == cause


@pytest.mark.parametrize("day", ["2027-06-21", "2027-12-21"])
async def test_the_recipe_for_a_solar_panel(hass, house, clock, day):
    start = stamp(day, LONDON.time_zone)
    clock.set(start + 6.9 * 3600)
    await house.add_place()
    await start_recipe(house, "get_clear_sky")
    notes = async_mock_service(hass, "persistent_notification", "create")
    await clock.run_for(3600)
    await house.load_automations([])

    light = reference_light.clear_sky(LONDON, start + np.arange(0, DAY, 60))
    sun_hours = np.nansum(reference_light.on_plane(light, 180, 35)) / 60 / 1000
    (kwh,) = re.findall(r"At best ([\d.]+) kWh", notes[0].data["message"])
    assert float(kwh) == pytest.approx(sun_hours * 4.2 * 0.85, rel=0.02)


async def test_the_recipe_for_an_awning(roof):
    await roof.start(june("12:00"), OVERCAST, subentries=[window("Kitchen", 180)])
    await start_recipe(roof.house, "sunshine_started")
    opened, closed = (
        async_mock_service(roof.hass, "cover", f"{way}_cover")
        for way in ("open", "close")
    )
    await roof.keep(1, ON_DELAY)
    assert (len(opened), len(closed)) == (1, 0)
    await roof.keep(OVERCAST, OFF_DELAY)
    assert (len(opened), len(closed)) == (1, 1)
