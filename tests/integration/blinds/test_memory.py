"""Restarts, the store, and what happens when it is damaged."""

from copy import deepcopy
from random import Random

from homeassistant.helpers.storage import Store
import pytest

from tests.integration.blinds.home import MONDAY, NIGHT, SOUTH
from tests.integration.household import blind

TUESDAY = "2027-06-22"


def writes():
    return sum(
        call.args[0].key.endswith(".blinds")
        for call in Store._async_write_data.call_args_list
    )


@pytest.mark.usefixtures("nothing_is_logged")
@pytest.mark.parametrize("power_cut", [False, True])
@pytest.mark.parametrize(
    ("down", "minutes", "sent"),
    [
        ("08:00", 5, []),
        ("08:00", 4 * 60, [25]),
        ("08:00", 11 * 60, []),
        ("13:00", 5, []),
        ("13:00", 6 * 60, [100]),
        ("13:00", 10 * 60, [0]),
        ("23:00", 13 * 60, [25]),
        ("23:00", 9 * 24 * 60 + 9 * 60, [100]),
    ],
)
async def test_only_the_present_goal_is_sent_after_an_outage(
    home, down, minutes, sent, power_cut
):
    motor = await home.start_one("07:30")
    await home.until(down)
    motor.commands.clear()

    await home.restart(minutes, power_cut=power_cut)
    await home.wait(10)

    assert home.sent() == sent


@pytest.mark.parametrize("seconds", [0, 1, 30, 200])
async def test_a_power_cut_just_after_our_move_does_not_make_it_the_rest(home, seconds):
    motor = await home.start_one("08:00", night=None)
    await home.clock.run_until(home.next_move()[0] + seconds)

    await home.restart(power_cut=True)
    await home.wait(10)

    assert (home.reason(), motor.cloth) == ("heat", 25)
    await home.until("19:00")
    assert motor.cloth == 100


@pytest.mark.parametrize("family", ["shelly", "somfy_rts"])
async def test_a_pause_outlasts_a_power_cut(home, family):
    motor = await home.start_one("12:00", family)
    await home.wait(30)
    await home.move_to(100)
    await home.clock.run_for(25)

    await home.restart(power_cut=True)
    await home.until("16:00")

    assert (home.reason(), motor.cloth) == ("hand", 100)


async def test_a_move_during_an_outage_is_a_hand(home):
    motor = await home.start_one("12:00")
    await home.wait(30)

    await home.restart(10, lambda: motor.press(80))
    await home.until("21:00")

    assert (home.reason(), motor.cloth) == ("hand", 80)


async def test_a_morning_that_passes_during_an_outage_counts(home):
    motor = await home.start_one("20:00")
    motor.press(0)
    await home.until("21:00")

    await home.restart(11 * 60)
    await home.wait(1)

    assert motor.cloth == 100


async def test_the_store_is_written_only_for_a_change(home):
    names = [f"b{n}" for n in range(12)]
    await home.add_covers(dict.fromkeys(names, "tuya") | {"b0": "shelly"})
    await home.start(
        f"{MONDAY} 17:30",
        SOUTH,
        NIGHT,
        *(blind(n, "South", night="Night") for n in names),
    )
    await home.until("18:00")
    before = writes()

    home.weather.set(condition="rainy")
    await home.until("21:00")
    await home.restart()
    await home.until("22:00")
    assert writes() == before

    await home.clock.run_until(home.next_move("b0")[0] + 60)
    assert writes() == before + 1


async def test_a_place_without_blinds_stores_nothing_for_them(home):
    await home.start(f"{MONDAY} 12:00", SOUTH, NIGHT)
    await home.restart()

    assert writes() == 0


async def test_deleting_the_place_deletes_the_store(hass, home):
    await home.start_one("12:00")
    key = home.stored["key"]

    await hass.config_entries.async_remove(home.entry.entry_id)
    await home.wait(10)

    assert key not in home.storage


def leaves(node, path=()):
    yield path
    for key, value in node.items() if isinstance(node, dict) else ():
        yield from leaves(value, (*path, key))


async def test_damaged_memory_never_moves_a_blind_that_a_person_has_placed(home):
    await home.start_one("09:30")
    await home.wait(10)
    await home.move_to(80)
    await home.wait(10)
    whole, random = deepcopy(home.stored), Random(27)

    def damage(path, value):
        home.stored.update(deepcopy(whole))
        *parents, leaf = ("data", *path)
        node = home.stored
        for key in parents:
            node = node[key]
        if value == "lost":
            del node[leaf]
        else:
            node[leaf] = value

    for path in leaves(whole["data"]):
        for value in ("lost", *random.sample(["text", -7, [1], {"a": 1}, 1e99], 2)):
            if path or value != "lost":
                await home.restart(0.1, lambda: damage(path, value))  # noqa: B023
                assert (home.reason(), home.sent()) == ("hand", [25, 80]), (path, value)


@pytest.mark.parametrize(("state", "cloth"), [("on", 0), ("off", 100)])
async def test_after_a_lost_store_it_waits_for_the_night_unless_it_was_off(
    home, state, cloth
):
    motor = await home.start_one("08:00")
    await home.switch(state)
    await home.wait(5)

    await home.restart(meanwhile=lambda: home.storage.pop(home.stored["key"]))
    await home.until("22:00")
    assert home.sent() == []

    await home.until("23:00")
    assert motor.cloth == cloth
