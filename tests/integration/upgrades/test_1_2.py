"""What release 1.2 stores means the same in later ones."""

import pytest

from tests.integration.upgrades.release import Release
from tests.reference import stamp

VENETIAN = "01MB2K7QF6Y9AC4E7HAKNQTW3Z"
BLIND = "01MB2K7QE5X8ZB3D6G9JMPSV2Y"
AWNING = "01MB2K7QG7ZABD5F8JBMPRVX4A"
KITCHEN = "01MB2K7Q9F1GJ4PS7B0EKM2N5C"
FLOWER_BED = "01MB2K7QJ9BCDF7HAMDPRTXZ6C"


@pytest.mark.usefixtures("nothing_is_logged")
async def test_a_blinds_pause_goes_on(house, hass_storage):
    await Release("1.2").start(house, hass_storage)

    assert house.state(BLIND, "reason") == "hand"
    assert house.attributes(BLIND, "reason")["position"] == 60
    # Moved at 11:30, for two hours.
    assert house.second(BLIND, "next_move") == stamp("2027-03-10 13:30")


@pytest.mark.usefixtures("nothing_is_logged")
async def test_a_gust_still_counts_and_the_pause_behind_it(house, clock, hass_storage):
    await Release("1.2").start(house, hass_storage)
    assert house.state(VENETIAN, "reason") == "wind"

    await clock.run_for(16 * 60)

    assert house.state(VENETIAN, "reason") == "hand"
    shown = house.attributes(VENETIAN, "reason")
    assert (shown["position"], shown["tilt"]) == (0, 70)


@pytest.mark.usefixtures("nothing_is_logged")
async def test_an_awning_goes_in_for_the_rain(hass, house, clock, hass_storage):
    await Release("1.2").start(house, hass_storage)
    # The stored day is hot, and an awning counts in percent out.
    assert house.state(AWNING, "reason") == "heat"
    assert house.attributes(AWNING, "reason")["position"] == 100

    hass.states.async_set("binary_sensor.rain", "on")
    await clock.run_for(5)

    assert house.state(AWNING, "reason") == "rain"
    assert house.attributes(AWNING, "reason")["position"] == 0


async def test_the_house_shades_the_bed_behind_it(house, hass_storage):
    await Release("1.2").start(house, hass_storage)

    # At noon in March the eaves, 6 m up, cast 9 m of shadow. The bed is 2 m off.
    assert house.state(FLOWER_BED, "sunlit") == "off"
    assert house.state(KITCHEN, "sunlit") == "on"
