"""Lengths in a home with US units."""

from homeassistant.util.unit_system import US_CUSTOMARY_SYSTEM
import pytest

from tests.integration.flows import test_options_flow as options
from tests.integration.flows.screens import read
from tests.integration.flows.test_subentry_flows import answer, suggested
from tests.integration.household import LONDON, fixed, window

FOOT_M, INCH_M = 0.3048, 0.0254


@pytest.fixture(autouse=True)
def _us_units(hass, house):
    hass.config.units = US_CUSTOMARY_SYSTEM


async def reopened_size(hass, entry):
    (key,) = entry.subentries
    schema = (await answer(hass, entry, "window", edit=key))["data_schema"]
    return suggested(schema.schema["size"].schema)


@pytest.mark.parametrize("number", [1.625, 1.4375, 2.03125, 3.333, 7.1, 12])
async def test_a_length_reopens_as_it_was_typed(hass, entry, number):
    size = {"width": number, "height": 5, "reveal_depth": number}
    form = {"name": "W", "azimuth": "s", "size": size}
    preview = await answer(hass, entry, "window", form)
    shown = await read(hass, "config_subentries.window", preview)
    assert f"Reveal depth: {number} in" in shown
    await answer(hass, entry, "window", form, {})
    assert await reopened_size(hass, entry) == size


@pytest.mark.parametrize("inches", [1.625, 1.4375, 0.123])
async def test_so_does_one_that_was_stored_in_micrometres(hass, house, inches):
    size = {"width": 1, "height": 1, "reveal_depth": round(inches * INCH_M, 6)}
    entry = await house.add_place(subentries=[window("w", 180, **size)])
    assert (await reopened_size(hass, entry))["reveal_depth"] == inches


async def test_a_places_heights_are_in_feet(hass, house):
    entry = await house.add_place(fixed(LONDON), options={"altitude": 800})
    await options.answer(hass, entry, "settings", {"height": 100.125})
    assert entry.options["height"] == pytest.approx(100.125 * FOOT_M, abs=1e-9)
    assert entry.options["altitude"] == 800

    fields = (await options.answer(hass, entry, "settings"))["data_schema"].schema
    shown = {
        str(key): (key.default(), box.config.get("unit_of_measurement"))
        for key, box in fields.items()
    }
    assert (shown["height"], shown["altitude"]) == ((100.125, "ft"), (2624.67, "ft"))


async def test_their_range_is_in_feet(hass, entry):
    result = await options.answer(hass, entry, "settings", {"height": 33_000})
    assert "from 0 to 32808 ft" in await read(hass, "options", result)
    result = await options.answer(hass, entry, "settings", {"height": 32_808})
    assert result["type"] == "create_entry"


async def test_a_skyline_from_elsewhere_is_miles_away(hass, entry):
    text = f"Latitude: 52.5\nLongitude: -0.13\n{options.TOWER}"
    result = await options.answer(hass, entry, "skyline", {"text": text})
    # A degree of latitude is 69 miles.
    assert "69 mi from this place" in await read(hass, "options", result)
