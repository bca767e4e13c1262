"""`get_clear_sky`."""

from homeassistant.exceptions import ServiceValidationError
import pytest

from tests import reference_light
from tests.integration.household import BRISBANE, LONDON, skyline, window
from tests.reference import stamp

TIME = "2027-03-10 01:00+00:00"
BRISBANE_AT_600_M = {"latitude": -27.47, "longitude": 153.03, "altitude": 600}


def near(value):
    return pytest.approx(float(value), rel=0.005)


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
