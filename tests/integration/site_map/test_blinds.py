"""Covers that are picked on the map."""

from homeassistant.setup import async_setup_component
import pytest

from tests import streets
from tests.integration.household import LONDON, blind, period, window
from tests.integration.site_map.page import RefusedError, data_of, drawn, stored
from tests.streets import House, Tracer, box

pytestmark = pytest.mark.usefixtures("nothing_is_logged")

DAY = "2027-04-25"
HOME, NEXT_DOOR = House(box(-6, -4, 6, 4), 9, 3), House(box(7, -17, 16, -6), 15)
WEATHER = "weather.home"


@pytest.fixture
async def page(hass, home, open_map):
    """Open a place without buildings at 10:00, when the Sun is behind `NEXT_DOOR`."""
    await home.add_covers({"Kitchen": "shelly"})
    await home.add_covers({"Terrace": "shelly"}, 0, device_class="awning")
    await home.add_covers({"Study": "shelly"}, slats=True)
    await home.add_covers({"Hall": "shelly"}, device_class="curtain")
    await home.add_covers({"Garage": "shelly"}, device_class="garage")
    group = {"entity_id": ["cover.kitchen"], "supported_features": 15}
    hass.states.async_set("cover.all", "open", group)
    await home.start(f"{DAY} 10:00", options={})
    page = await open_map(home.entry)
    page.draft["buildings"] = [drawn(HOME.corners), drawn(NEXT_DOOR.corners, 15, 0)]
    return page


async def test_a_picked_cover_waits_for_the_neighbours_shadow(home, page):
    assert page.opened["choices"]["weathers"] == [WEATHER]
    page.add_window("Window", (4, -4), 180, 1.5, "kitchen")
    await page.save(night="usual", weather=WEATHER)
    await home.until("14:00")
    *_, (came, _) = Tracer([HOME, NEXT_DOOR]).spells(
        LONDON, DAY, (4, -4.002, 1.5), 180, 90
    )
    assert home.motors["Kitchen"].commands == [(pytest.approx(came, abs=60), 25)]
    await home.until("23:00")
    assert home.sent()[-1] == 0
    assert home.entry.options["sunshine_source"] == WEATHER
    assert page.opened["choices"]["night"] == data_of(home.entry, "Kitchen")["night"]


async def test_only_free_covers_that_shade_are_offered(page):
    covers = page.opened["choices"]["covers"]
    assert {key: each["kind"] for key, each in covers.items()} == {
        "cover.kitchen": "blind",
        "cover.terrace": "awning",
        "cover.study": "venetian",
        "cover.hall": "curtain",
    }


@pytest.mark.parametrize(
    ("cover", "answers", "details"),
    [
        ("hall", {}, {"kind": "curtain"}),
        ("study", {"outside": False}, {"kind": "venetian"}),
        ("study", {"outside": True}, {"kind": "venetian", "wind_limit": 45}),
        ("terrace", {"inverted": False}, {"kind": "awning", "wind_limit": 28}),
        (
            "terrace",
            {"inverted": True},
            {"kind": "awning", "wind_limit": 28, "inverted": True},
        ),
    ],
)
async def test_kinds(page, cover, answers, details):
    page.add_window("Window", (4, -4), 180, 1.5, cover, **answers)
    await page.save(weather=WEATHER)
    ids = {"cover": f"cover.{cover}", "window": page.window("Window")["id"]}
    assert data_of(page.entry, cover.title()) == ids | details


@pytest.mark.parametrize(
    ("cover", "answers", "shared", "key"),
    [
        ("study", {}, {"weather": WEATHER}, "map_unanswered"),
        ("terrace", {}, {"weather": WEATHER}, "map_unanswered"),
        ("terrace", {"inverted": False}, {"night": "usual"}, "map_no_wind_source"),
        ("garage", {}, {}, "map_cover_taken"),
        ("all", {}, {}, "map_cover_taken"),
        ("gone", {}, {}, "map_cover_taken"),
        ("hall", {}, {"weather": "weather.gone"}, "map_no_weather"),
        ("hall", {}, {"night": "gone"}, "map_invalid"),
        ("hall", {"window": "gone"}, {}, "map_invalid"),
    ],
)
async def test_one_refused_blind_stores_nothing(
    home, page, cover, answers, shared, key
):
    page.add_window("Sound", (-4, -4), 180, 1.5, "kitchen")
    page.add_window("Window", (4, -4), 180, 1.5, cover, **answers)
    with pytest.raises(RefusedError, match=key):
        await page.save(**shared)
    await home.wait(5)
    assert stored(page.entry) == ({}, {})
    assert home.sent() == []


async def test_a_cover_that_another_place_took_meanwhile(house, page):
    page.add_window("Window", (4, -4), 180, 1.5, "kitchen")
    house.store_place(subentries=[window("W", 0), blind("Kitchen", "W")])
    with pytest.raises(RefusedError, match="map_cover_taken"):
        await page.save()


async def test_automations_that_move_a_cover_are_named(hass, page):
    action = {"action": "cover.close_cover", "target": {"entity_id": "cover.kitchen"}}
    trigger = {"trigger": "event", "event_type": "never"}
    config = {"alias": "Old", "triggers": trigger, "actions": action}
    assert await async_setup_component(hass, "automation", {"automation": config})
    assert await page.ask("rivals", covers=["cover.kitchen"]) == {
        "automations": ["Old"]
    }


async def test_moving_and_removing_blinds(home, house, open_map):
    """A save takes effect whole: half of this one would leave a blind no window."""
    await home.add_covers(dict.fromkeys(("Kitchen", "Study", "Orphan"), "shelly"))
    parts = [window("South", 180), period("Night", "sunset", "sunrise")]
    parts += [blind("Kitchen", "South", heat_position=40), blind("Study", "South")]
    options = {"site": streets.geojson(LONDON, [HOME])}
    await home.start(f"{DAY} 13:00", *parts, blind("Orphan", "Gone"), options=options)
    await home.wait(5)
    page, applied = await open_map(home.entry), []

    async def note():
        applied.append(set(home.entry.runtime_data.coordinator.settings.parts))

    await home.entry.runtime_data.async_keep_updated(note)
    page.draft["windows"], page.draft["blinds"] = [], page.draft["blinds"][2:]
    page.add_window("Window", (4, -4), 180, 1.5, "kitchen")
    await page.save(night="Night", weather=WEATHER)
    await home.wait(10)

    new_id = page.window("Window")["id"]
    assert applied[1:] == [{"Night", "Kitchen", "Orphan", new_id}]
    kitchen = {"cover": "cover.kitchen", "window": new_id, "heat_position": 40}
    assert data_of(home.entry, "Kitchen") == kitchen
    assert (home.reason(), home.sent(), home.sent("Study")) == ("heat", [40], [25])
    assert "weather" not in home.entry.options
