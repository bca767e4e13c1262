"""What a language model is told of blinds."""

from homeassistant.components.homeassistant.exposed_entities import async_expose_entity
from homeassistant.exceptions import ServiceValidationError
from homeassistant.helpers import area_registry as ar, entity_registry as er
import pytest

from tests.integration.assist.test_tools import assist, second
from tests.integration.blinds.conftest import home
from tests.integration.blinds.home import MONDAY, SOUTH, WIND
from tests.integration.household import blind

__all__ = ["assist", "home"]


async def test_why_is_it_down_and_when_does_it_open(hass, assist, home):
    motor = await home.start_one("12:00")
    room = ar.async_get(hass).async_create("Galley")
    er.async_get(hass).async_update_entity("cover.kitchen", area_id=room.id)
    await home.wait(1)

    answer = await assist.ask("get_blind", blind="the galley")
    await home.until("18:00")

    assert (answer["blind"], answer["reason"]) == ("Kitchen", "heat")
    assert answer["reported_percent_open"] == answer["goal_percent_open"] == 25
    move = answer["next_move"]
    assert (second(move["time"]), move["goal_percent_open"]) == motor.commands[-1]
    assert move["time"].endswith("+01:00")
    assert not move["only_turns_slats"]


async def test_an_awning_that_is_stuck_out_is_not_said_to_be_in(assist, home):
    motor = await home.start_awning("12:00")
    await home.wait(1)
    motor.is_deaf = True
    await home.say(WIND, 60, minutes=10)

    answer = await assist.ask("get_blind")

    assert (answer["reason"], answer["next_move"]) == ("wind", None)
    assert (answer["reported_percent_out"], answer["goal_percent_out"]) == (100, 0)
    assert "not responding" in answer["problem"]


async def test_only_what_is_exposed_is_told(hass, assist, home):
    await home.start_one("12:00")
    api = await assist.api()
    async_expose_entity(hass, "conversation", "cover.kitchen", False)
    assist.expose("Kitchen", "automatic", exposed=False)

    assert await assist.tools() == {}
    with pytest.raises(ServiceValidationError):
        await assist.ask("get_blind", api=api, blind="Kitchen")
    assist.expose("Kitchen", "reason")
    assert (await assist.ask("get_blind"))["reason"] == "heat"


async def test_a_damaged_blind_is_said_to_be_so(assist, home):
    await home.add_covers({"Kitchen": "shelly"})
    await home.start(f"{MONDAY} 12:00", SOUTH, blind("Kitchen", "South", kind="awning"))

    with pytest.raises(ServiceValidationError, match="Kitchen cannot be read"):
        await assist.ask("get_blind")
