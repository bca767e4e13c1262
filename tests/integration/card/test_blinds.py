"""The messages of the `blinds` view."""

import asyncio
import json
from types import SimpleNamespace

from homeassistant.helpers import device_registry as dr
from homeassistant.helpers.json import json_bytes
import pytest

from custom_components.sun_almanac.card.subscription import websocket_subscribe
from custom_components.sun_almanac.place.entry_lookup import find_device
from tests.integration.blinds import conftest
from tests.integration.blinds.home import MONDAY, NIGHT, SOUTH
from tests.integration.household import blind

pytestmark = pytest.mark.usefixtures("nothing_is_logged")
home = conftest.home


class Card:
    """A card without a socket, whose heartbeat would not outlast a simulated day."""

    def __init__(self, hass, user):
        self.messages = []
        connection = SimpleNamespace(
            user=user,
            subscriptions={},
            send_result=lambda _: None,
            send_event=lambda _, event: self.messages.append(
                json.loads(json_bytes(event))
            ),
        )
        websocket_subscribe(hass, connection, {"id": 1, "view": "blinds"})
        self.close = connection.subscriptions[1]

    @property
    def rows(self):
        return {row["name"]: row for row in self.messages[-1]["blinds"]["rows"]}


async def let_cards_catch_up(clock):
    """Give them a second, and turns of the loop: the clock waits for no feed."""
    for _ in range(2):
        await clock.run_for(0.5)
        for _ in range(10):
            await asyncio.sleep(0)


@pytest.fixture
async def open_card(hass, clock, hass_read_only_user):
    cards = []

    async def open_card():
        cards.append(Card(hass, hass_read_only_user))
        await let_cards_catch_up(clock)
        return cards[-1]

    yield open_card
    for card in cards:
        card.close()
    await clock.run_for(1)


async def start_two(home):
    await home.add_covers({"Kitchen": "shelly", "Study": "somfy_rts"})
    blinds = [blind(name, "South", night="Night") for name in home.motors]
    await home.start(f"{MONDAY} 12:00", SOUTH, NIGHT, *blinds)
    await home.wait(10)


async def test_a_row_agrees_with_the_sensors_and_its_plan_with_the_day(home, open_card):
    motor = await home.start_one("06:00")
    await home.until("12:00")
    card = await open_card()
    row = card.rows["Kitchen"]

    assert (row["standing"], row["goal"]) == (25, {"reason": "heat", "position": 25})
    second, position, _ = home.next_move()
    assert row["next_move"] == {"time": second, "position": position, "is_turn": False}
    assert [step[1:] for step in row["plan"]] == [
        ["night", 0],
        ["no_sun", 100],
        ["heat", 25],
        ["no_sun", 100],
        ["night", 0],
    ]

    await home.until("23:00")
    moves = [second for second, _ in motor.commands]
    assert [step[0] for step in row["plan"]] == pytest.approx(moves, abs=2)

    await home.until("2027-06-22 00:01")
    await let_cards_catch_up(home.clock)
    midnight = home.second("00:00")
    assert card.messages[-1]["blinds"]["day"] == [midnight, midnight + 86400]
    assert card.rows["Kitchen"]["plan"][:2] == [
        [midnight, "night", 0],
        [home.second("07:00"), "no_sun", 100],
    ]


async def test_it_follows_a_move_and_is_silent_in_between(home, open_card):
    await start_two(home)
    card = await open_card()
    await home.wait(60)
    assert len(card.messages) == 1
    assert card.rows["Study"]["standing"] is None

    await home.move_to(100)
    await home.clock.run_for(8)
    assert 25 < card.rows["Kitchen"]["standing"] < 100
    await home.wait(1)
    await let_cards_catch_up(home.clock)
    assert card.rows["Kitchen"]["standing"] == 100
    assert card.rows["Kitchen"]["goal"]["reason"] == "hand"


async def test_the_plan_leaves_out_a_position_that_lasted_seconds(home, open_card):
    await start_two(home)
    await home.move_to(40)
    await home.clock.run_for(20)
    await home.move_to(70)
    await home.wait(2)

    plan = (await open_card()).rows["Kitchen"]["plan"]

    assert [step[1:] for step in plan] == [["heat", 25], ["hand", 70], ["night", 0]]


async def test_a_deaf_motor_does_not_look_as_if_it_had_moved(home, open_card):
    motor = await home.start_one("08:00")
    motor.is_deaf = True
    card = await open_card()

    await home.until("12:00")
    await let_cards_catch_up(home.clock)

    row = card.rows["Kitchen"]
    assert (row["standing"], row["goal"]["position"]) == (100, 25)
    assert not row["is_responding"]


async def test_a_venetians_next_move_turns_its_slats(home, open_card):
    await home.add_covers({"Study": "shelly"}, slats=True, device_class="blind")
    study = blind("Study", "South", kind="venetian")
    await home.start("2027-09-21 06:00", SOUTH, study)
    card = await open_card()
    assert not card.rows["Study"]["next_move"]["is_turn"]

    await home.until("08:30")
    await let_cards_catch_up(home.clock)

    row = card.rows["Study"]
    assert (row["kind"], row["next_move"]["is_turn"]) == ("venetian", True)


async def test_it_follows_the_switch_a_rename_and_a_reload(hass, home, open_card):
    await start_two(home)
    card = await open_card()
    device = find_device(hass, home.entry, "Study")

    dr.async_get(hass).async_update_device(device.id, name_by_user="Den")
    await let_cards_catch_up(home.clock)
    assert card.rows["Den"]["device_id"] == device.id

    await hass.config_entries.async_reload(home.entry.entry_id)
    await home.wait(1)
    await home.switch("off")
    await let_cards_catch_up(home.clock)
    assert [row["is_automatic"] for row in card.rows.values()] == [False, True]


async def test_deleted_and_disabled_blinds_leave_a_hint(hass, home, open_card):
    await start_two(home)
    card = await open_card()

    hass.config_entries.async_remove_subentry(home.entry, "Study")
    await let_cards_catch_up(home.clock)
    assert list(card.rows) == ["Kitchen"]

    dr.async_get(hass).async_update_device(
        find_device(hass, home.entry, "Kitchen").id,
        disabled_by=dr.DeviceEntryDisabler.USER,
    )
    await let_cards_catch_up(home.clock)
    assert card.messages[-1]["problem"] == "no_blinds"


async def test_a_user_gets_only_the_blinds_whose_reason_they_may_read(
    home, open_card, hass_read_only_user
):
    await start_two(home)
    allowed = {home.house.entity_id("Study", "reason"): {"read": True}}
    hass_read_only_user.mock_policy({"entities": {"entity_ids": allowed}})
    card = await open_card()

    await home.move_to(100)
    await home.wait(1)
    await let_cards_catch_up(home.clock)

    assert list(card.rows) == ["Study"]
    assert len(card.messages) == 1


async def test_a_closed_card_leaves_no_listener(home, open_card):
    await start_two(home)
    kitchen = home.entry.runtime_data.fleet.blinds["Kitchen"]
    before = list(kitchen.listeners)
    card = await open_card()
    assert kitchen.listeners != before

    card.close()
    await home.wait(1)

    assert kitchen.listeners == before
