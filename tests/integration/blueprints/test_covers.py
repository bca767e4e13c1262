"""Which covers the shading blueprint moves, and which it leaves as they are."""

from homeassistant.core import callback
from homeassistant.core_config import async_process_ha_core_config
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import area_registry as ar, entity_registry as er
from homeassistant.setup import async_setup_component
import pytest

from tests import reference
from tests.integration.blueprints.home import use
from tests.integration.blueprints.test_situations import settle_in
from tests.integration.household import LONDON, trigger, window
from tests.reference import stamp

BLIND, OTHER, AREA = "cover.blind", "cover.other", {"area_id": "hall"}
SIZE = {"width": 1.6, "height": 2.1, "max_sun_depth": 1.0}
ONLY_TILT = 16 + 32 + 128
# The Sun comes round to the west window just after noon, and stays until it sets.
DAY = "2027-02-07"
(SUNSET,) = reference.events(
    "sunset", *LONDON[:2], stamp(f"{DAY} 12:00"), stamp(f"{DAY} 23:00")
)


def at(clock_time):
    return stamp(f"{DAY} {clock_time}")


def moves(home, entity_id):
    return [service for service, each, _ in home.calls if each == entity_id]


@pytest.fixture
def shade(hass, home, house):
    """Give a function that shades a blind and one other cover, both in the hall."""

    async def start(blinds, *more, position=100, follow=False, other=None, **inputs):
        await settle_in(
            home, LONDON, f"{DAY} 09:00", subentries=[window("west", 270, **SIZE)]
        )
        registry, hall = er.async_get(hass), ar.async_get(hass).async_create("Hall")
        for name in ("blind", "other"):
            entity = registry.async_get_or_create(
                "cover", "test", name, suggested_object_id=name
            )
            registry.async_update_entity(entity.entity_id, area_id=hall.id)
        home.attributes[OTHER] = other or {}
        home.move(BLIND, 100)
        home.move(OTHER, position)
        if follow:
            inputs["blind_position"] = house.entity_id("west", "blind_position")
        sunlit = house.entity_id("west", "sunlit")
        await home.start(
            use("shade_a_window", window=sunlit, blinds=blinds, **inputs), *more
        )

    return start


@pytest.mark.parametrize("follow", [False, True])
@pytest.mark.parametrize(
    "kind", ["garage", "gate", "door", "window", "damper", "awning"]
)
async def test_what_is_not_a_blind_never_moves_with_its_area(
    home, clock, shade, kind, follow
):
    await shade(AREA, position=60, follow=follow, other={"device_class": kind})
    await clock.run_until(at("16:30"))
    assert home.position(BLIND) < 100
    await clock.run_until(at("20:00"))
    assert (home.position(BLIND), moves(home, OTHER)) == (100, [])


@pytest.mark.parametrize(
    ("kind", "target", "is_moved"),
    [
        ("garage", {"entity_id": [BLIND, OTHER]}, False),
        ("window", {"entity_id": [BLIND, OTHER]}, True),
        ("gate", {"entity_id": "cover.both"}, False),
        ("awning", {"entity_id": "cover.both"}, False),
        ("shutter", {"entity_id": "cover.both"}, True),
    ],
)
async def test_by_name_and_in_a_group(hass, home, clock, shade, kind, target, is_moved):
    group = {"platform": "group", "name": "Both", "entities": [BLIND, OTHER]}
    assert await async_setup_component(hass, "cover", {"cover": group})
    await shade(target, other={"device_class": kind})
    await clock.run_until(at("14:00"))
    assert (home.position(BLIND), home.position(OTHER) == 0) == (0, is_moved)


@pytest.mark.parametrize(
    ("shown_as", "member", "expected"),
    [
        ("garage", None, []),
        ("awning", None, ["open_cover"]),
        ("awning", "awning", ["open_cover"]),
        ("awning", "door", []),
    ],
)
async def test_a_group_is_what_it_is_shown_as(
    hass, home, clock, shade, shown_as, member, expected
):
    group, config = "cover.group", {"name": "Group", "entities": [OTHER]}
    await async_process_ha_core_config(
        hass, {"customize": {group: {"device_class": shown_as}}}
    )
    assert await async_setup_component(
        hass, "cover", {"cover": {"platform": "group", **config}}
    )
    await shade({"entity_id": group}, position=50, other={"device_class": member})
    await clock.run_until(at("14:00"))
    assert (moves(home, group), moves(home, OTHER)) == (expected, [])


@pytest.mark.parametrize("shown_as", ["garage", "window", "awning", "blind"])
async def test_so_is_a_group_in_a_group(hass, home, clock, shade, shown_as):
    await async_process_ha_core_config(
        hass, {"customize": {"cover.inner": {"device_class": shown_as}}}
    )
    groups = [
        {"platform": "group", "name": "Inner", "entities": [OTHER]},
        {"platform": "group", "name": "Outer", "entities": ["cover.inner", BLIND]},
    ]
    assert await async_setup_component(hass, "cover", {"cover": groups})
    await shade({"entity_id": "cover.outer"})
    await clock.run_until(at("14:00"))
    assert (moves(home, BLIND), moves(home, "cover.inner")) == (["close_cover"], [])
    assert moves(home, OTHER) == (["close_cover"] if shown_as == "blind" else [])


@pytest.mark.parametrize("kind", ["garage", "awning"])
async def test_a_dead_cover_that_never_moves_holds_no_blind_back(
    hass, home, clock, shade, kind
):
    await shade(AREA)
    hass.states.async_set(OTHER, "unavailable", {"device_class": kind})
    await clock.run_until(at("16:00"))
    hass.states.async_set(BLIND, "unavailable")
    await clock.run_until(at("18:00"))
    home.move(BLIND, 0)
    await clock.run_for(1)
    assert home.position(BLIND) == 100


@pytest.mark.parametrize("shut_at_night", [False, True])
@pytest.mark.parametrize("follow", [False, True])
@pytest.mark.parametrize("position", [0, 20])
async def test_a_named_awning_goes_out_in_the_sun_and_comes_back(
    home, clock, shade, position, follow, shut_at_night
):
    await shade(
        {"entity_id": [BLIND, OTHER]},
        position=position,
        follow=follow,
        other={"device_class": "awning"},
        shut_at_night=shut_at_night,
    )
    await clock.run_until(at("16:45"))
    assert (home.position(BLIND), home.position(OTHER)) == (0, 100)
    await clock.run_until(at("20:00"))
    assert home.position(OTHER) == position
    assert home.position(BLIND) == (0 if shut_at_night else 100)


@pytest.mark.parametrize("after_seconds", [30, 3600])
async def test_an_awning_that_a_wind_guard_pulls_in_stays_in(
    home, clock, shade, after_seconds
):
    await shade({"entity_id": OTHER}, position=20, other={"device_class": "awning"})
    while not home.calls:
        await clock.run_for(20)
    await clock.run_for(after_seconds)
    home.move(OTHER, 0)
    await clock.run_until(at("20:00"))
    assert moves(home, OTHER) == ["open_cover"]


@pytest.mark.parametrize("target", [AREA, {"entity_id": [OTHER, BLIND]}])
async def test_a_cover_that_only_tilts_stops_no_other(home, clock, shade, target):
    await shade(target, other={"supported_features": ONLY_TILT})
    await clock.run_until(at("14:00"))
    assert (home.position(BLIND), moves(home, OTHER)) == (0, [])


async def test_a_motor_that_fails_stops_no_other(hass, home, clock, shade):
    @callback
    def close(call):
        if OTHER in call.data["entity_id"]:
            raise HomeAssistantError("No answer")
        home.move(BLIND, 0)

    await shade({"entity_id": [OTHER, BLIND]})
    hass.services.async_register("cover", "close_cover", close)
    await clock.run_until(at("14:00"))
    assert home.position(BLIND) == 0


@pytest.mark.usefixtures("nothing_is_logged")
@pytest.mark.parametrize("follow", [False, True])
@pytest.mark.parametrize(
    ("limits", "action", "data"),
    [
        ({"not_after": "16:55"}, "close_cover", {"entity_id": [BLIND, OTHER]}),
        ({"not_after": "16:55"}, "close_cover", AREA),
        ({"not_after": "16:55"}, "set_cover_position", {**AREA, "position": "0"}),
        ({}, "close_cover", AREA),
    ],
)
async def test_blinds_that_are_closed_for_the_night_stay_shut(
    home, clock, shade, limits, action, data, follow
):
    assert at("16:55") < SUNSET
    for_the_night = {
        "triggers": trigger("sunset", **limits),
        "actions": {"action": f"cover.{action}", "data": data},
    }
    await shade(AREA, for_the_night, follow=follow)
    await clock.run_until(at("23:00"))
    assert (home.position(BLIND), home.position(OTHER)) == (0, 0)
    assert "open_cover" not in moves(home, BLIND) + moves(home, OTHER)


@pytest.mark.usefixtures("nothing_is_logged")
@pytest.mark.parametrize("follow", [False, True])
@pytest.mark.parametrize(
    ("action", "data"), [("close_cover", {}), ("set_cover_position", {"position": 3})]
)
async def test_a_command_to_close_that_crosses_the_opening_stands(
    hass, home, clock, shade, follow, action, data
):
    async def slow_open(call):
        (entity_id,) = call.data["entity_id"]
        if entity_id == BLIND:
            await hass.services.async_call("cover", action, AREA | data, blocking=True)
        clock.stall(0.1)
        home.move(entity_id, 100)

    await shade(AREA, follow=follow)
    await clock.run_until(SUNSET - 60)
    hass.services.async_register("cover", "open_cover", slow_open)
    home.calls.clear()
    await clock.run_until(at("23:00"))
    assert {home.position(BLIND), home.position(OTHER)} == {data.get("position", 0)}
    assert moves(home, BLIND) == moves(home, OTHER) == [action, action]


@pytest.mark.parametrize(
    ("entity_id", "other"), [("all", 0), (f"{BLIND}, {OTHER}", 0), (BLIND, 100)]
)
async def test_a_call_counts_for_what_it_names(
    hass, home, clock, shade, entity_id, other
):
    await shade(AREA)
    await clock.run_until(at("16:00"))
    await hass.services.async_call("cover", "close_cover", {"entity_id": entity_id})
    await clock.run_until(at("23:00"))
    assert (home.position(BLIND), home.position(OTHER)) == (0, other)


@pytest.mark.usefixtures("nothing_is_logged")
@pytest.mark.parametrize("note", ["hello", 7, ["lowered"], {"hello": 1}])
async def test_a_strange_note_stops_no_blueprint(hass, home, house, clock, shade, note):
    lights = [
        use(name, lights={"entity_id": f"light.{name}"})
        for name in ("dusk_to_dawn", "wake_with_the_dawn")
    ]
    await shade(AREA, *lights)
    for automation in hass.states.async_entity_ids("automation"):
        await house.act("remember", automation=automation, note=note)
    await clock.run_until(at("14:00"))
    assert home.position(BLIND) == 0
    await clock.run_until(at("20:00"))
    assert home.is_on("light.dusk_to_dawn")
    await clock.run_for(12 * 3600)
    assert home.is_on("light.wake_with_the_dawn")


@pytest.mark.parametrize("offset_minutes", [-5, 0, 10])
async def test_a_blind_follows_its_window_when_that_is_turned(
    hass, home, clock, shade, offset_minutes
):
    await shade({"entity_id": BLIND}, offset={"minutes": offset_minutes})
    (entry,) = hass.config_entries.async_entries("sun_almanac")
    await clock.run_until(at("14:00"))
    expected = ["close_cover"]
    for azimuth, move in ((0, "open_cover"), (200, "close_cover"), (210, None)):
        hass.config_entries.async_update_subentry(
            entry, entry.subentries["west"], data={"azimuth": azimuth}
        )
        await clock.run_for(60)
        expected += [move] if move else []
        assert moves(home, BLIND) == expected
