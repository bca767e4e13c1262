"""The map's buildings and windows: what it is told, and what it stores."""

from copy import deepcopy
from datetime import datetime
from math import atan, degrees
from random import Random

from homeassistant.components.frontend import DATA_PANELS
from homeassistant.helpers import device_registry as dr
from homeassistant.setup import async_setup_component
import pytest

from tests import streets
from tests.integration.household import LONDON, UTRECHT, Site, fixed, window
from tests.integration.site_map.page import Page, RefusedError, data_of, drawn, stored
from tests.streets import House, Tracer, Tree, box

pytestmark = pytest.mark.usefixtures("nothing_is_logged")

DAY = "2027-04-25"
HOME, NEXT_DOOR = House(box(-6, -4, 6, 4), 9, 3), House(box(7, -17, 16, -6), 15)
STREET = [Tree(-13, -12, 14, 7), HOME, NEXT_DOOR]
SITE = {"site": streets.geojson(LONDON, STREET)}
SIZE = {"width": 1.0, "height": 1.5, "sill_height": 0.8}
DETAILS = {"reveal_depth": 0.2, "overhang_depth": 1, "overhang_height": 1.8}


def flat(spells):
    return [second for spell in spells for second in spell]


@pytest.fixture
async def page(house, open_map):
    old = window("Old", 170, **SIZE, **DETAILS)
    return await open_map(await house.add_place(options=SITE, subentries=[old]))


@pytest.mark.parametrize(
    "place", [LONDON, Site(36.8, 179.99995, "Pacific/Fiji"), Site(78.2, 15.6, "UTC")]
)
async def test_a_drawn_window_has_its_sun_before_and_after_saving(
    house, open_map, place
):
    entry = await house.add_place(fixed(place))
    page, before = await open_map(entry), stored(entry)
    page.draft["buildings"] = [drawn(HOME.corners), drawn(NEXT_DOOR.corners, 15, 0)]
    page.add_window("Kitchen", (4, -4), 180, 1.5)
    spells = Tracer([HOME, NEXT_DOOR]).spells(place, DAY, (4, -4.002, 1.5), 180, 90)

    day = (await page.preview(DAY))["day"]
    assert flat(day["sunlit"]["new-Kitchen"]) == pytest.approx(flat(spells), abs=60)
    assert stored(entry) == before

    await page.save()
    point = streets.point(place, 4, -4)
    assert data_of(entry, "Kitchen") == pytest.approx(
        {"azimuth": 180, "height_above_ground": 1.5, **point}, abs=1e-7
    )
    events = await house.act(
        "find_events",
        window=house.entity_id(page.window("Kitchen")["id"], "sunlit"),
        start=datetime.fromtimestamp(spells[0][0] + 600).astimezone().isoformat(),
    )
    first = datetime.fromisoformat(events["events"][0]["time"]).timestamp()
    assert first == pytest.approx(spells[0][1], abs=60)


@pytest.mark.parametrize("seed", range(3))
async def test_what_is_not_touched_is_stored_as_it_was(house, open_map, seed):
    random = Random(seed)
    place = Site(random.uniform(-80, 80), random.uniform(-180, 180), "UTC")
    parts = [
        window(
            f"W{n}",
            random.uniform(0, 360),
            tilt=tilt,
            height_above_ground=7,
            **streets.point(place, *at),
        )
        for n, (tilt, at) in enumerate([(90, (6, 1)), (30, (1, 2)), (0, (9, -9))])
    ]
    parts += [window("Far", 10, latitude=0, longitude=0), window("Damaged", "south")]
    options = {"site": streets.geojson(place, streets.town(20, seed, trees=4)), "x": 1}
    entry = await house.add_place(fixed(place), options=options, subentries=parts)
    page, before = await open_map(entry), stored(entry)

    await page.save()
    assert stored(entry) == before

    was = entry.runtime_data.coordinator.settings.options.plan.features
    page.draft["buildings"][3]["height"] = 20
    await page.save()
    now = entry.runtime_data.coordinator.settings.options.plan.features
    assert now == (
        was[0]._replace(home=True),
        *was[1:3],
        was[3]._replace(height=20),
        *was[4:],
    )
    assert stored(entry)[1] == before[1]


async def test_placing_and_copying_a_window_keeps_its_details(hass, house, page):
    entity_id = house.entity_id("Old", "sunlit")
    page.window("Old").update(at=(2, -4), azimuth=180)
    copy = {
        "id": "new",
        "like": "Old",
        "name": " The  copy",
        "height_above_ground": 4.5,
    }
    page.draft["windows"].append(page.window("Old") | copy)
    await page.save()
    placed = {"azimuth": 180, **SIZE, **DETAILS, **streets.point(LONDON, 2, -4)}
    assert data_of(page.entry, "Old") == pytest.approx(placed, abs=1e-7)
    assert data_of(page.entry, "The copy") == pytest.approx(
        placed | {"height_above_ground": 4.5}, abs=1e-7
    )
    assert house.entity_id("Old", "sunlit") == entity_id


async def test_sizes(page):
    page.window("Old")["size"] = {"width": 1.8, "height": 1.7, "sill_height": 0}
    await page.save()
    assert (
        data_of(page.entry, "Old")
        == {"azimuth": 170, "width": 1.8, "height": 1.7} | DETAILS
    )
    page.window("Old")["size"] = None
    await page.save()
    assert data_of(page.entry, "Old").keys() == {"azimuth", *DETAILS} - {"reveal_depth"}


async def test_a_new_name_shows_also_if_the_device_had_its_own(hass, house, page):
    device_id = house.device_id("Old", "sunlit")
    dr.async_get(hass).async_update_device(device_id, name_by_user="Mine")
    await page.open()
    page.window("Mine")["name"] = "Newer"
    await page.save()
    assert house.attributes("Old", "sunlit")["friendly_name"] == "Newer Sunlit"


async def test_a_skylight_follows_its_roof_and_a_spot_lies_on_the_ground(page):
    page.add_window("Skylight", (0, -2))
    page.add_window("Bed", (0, -9))
    await page.save()

    def lie(name):
        data = data_of(page.entry, name)
        return data["azimuth"], data["tilt"], data["height_above_ground"]

    assert lie("Skylight") == pytest.approx((180, degrees(atan(3 / 4)), 7.5), abs=0.05)
    assert lie("Bed") == (0, 0, 0)
    page.draft["buildings"][0] |= {"height": 12, "ridge_azimuth": 0}
    page.window("Skylight")["at"] = (-4, 1)
    await page.save()
    assert lie("Skylight") == pytest.approx((270, degrees(atan(3 / 6)), 10), abs=0.05)
    page.draft["buildings"][0] |= {"roof_height": 0}
    await page.save()
    assert lie("Skylight")[1:] == (0, 12)


async def test_the_chosen_house_has_the_windows_though_the_point_is_elsewhere(
    house, page
):
    page.draft["buildings"][0]["home"], page.draft["buildings"][1]["home"] = False, True
    await page.save()
    await house.move(LONDON._replace(**streets.point(LONDON, -30, 0)))
    await page.open()
    mark = (await page.preview(DAY))["windows"]["Old"]
    assert mark["at"] == pytest.approx([41.5, -17], abs=0.01)


async def test_deleting_everything(house, page):
    page.draft = {key: [] for key in page.draft}
    await page.save()
    assert stored(page.entry) == ({}, {})
    assert house.entity_id("Old", "sunlit") is None


async def test_a_sighting_names_what_to_change(page):
    real = House(NEXT_DOOR.corners, 11)
    page.add_window("Kitchen", (4, -4), 180, 1.5)
    *_, (came, _) = Tracer([HOME, real]).spells(LONDON, DAY, (4, -4.002, 1.5), 180, 90)
    seen = {"window": "new-Kitchen", "arrives": True}
    time = datetime.fromtimestamp(round(came)).astimezone().isoformat()
    assert await page.about_draft("correct", time=time, **seen) == {
        "heights": [
            {"part": "buildings", "index": 1, "roof_height": 0}
            | {"height": pytest.approx(11, abs=0.05)}
        ]
    }
    night = await page.about_draft("correct", time=f"{DAY} 01:00", **seen)
    assert night == {"doubt": "out_of_view"}
    with pytest.raises(RefusedError, match="map_invalid"):
        await page.about_draft("correct", time=time, window="gone", arrives=True)


async def test_another_years_sun_comes_with_its_preview(page):
    assert "year" not in await page.preview(DAY)
    assert len((await page.preview("2028-02-29"))["year"]["days"]) == 366
    with pytest.raises(RefusedError, match="invalid_date"):
        await page.preview("2101-01-01")


def _building(**changes):
    return lambda draft: draft["buildings"][0].update(changes)


def _window(**changes):
    return lambda draft: draft["windows"][0].update(changes)


def _many(part, count):
    def change(draft):
        draft[part] += [draft[part][0] | {"id": str(n)} for n in range(count)]

    return change


@pytest.mark.parametrize(
    ("change", "key"),
    [
        (_building(height=-1), "map_invalid"),
        (_building(height=True), "map_invalid"),
        (_building(rings=[]), "map_invalid"),
        (_building(rings=[[(0, 0), (1, 1), (0, 0)]]), "map_impossible_building"),
        (_building(roof_height=10), "map_impossible_building"),
        (_building(rings=[box(600, 0, 610, 10)]), "map_too_far"),
        (_building(rings=[box(0, 0, 9, 9) * 2600]), "map_too_many_corners"),
        (_many("trees", 500), "map_too_many_features"),
        (_many("windows", 200), "map_too_many_windows"),
        (lambda draft: draft["windows"].append(draft["windows"][0]), "map_invalid"),
        (lambda draft: draft.pop("blinds"), "map_invalid"),
        (_window(name=" "), "map_empty_name"),
        (_window(at=(0, 501)), "map_too_far"),
        (_window(tilt=30), "map_size_needs_wall"),
        (_window(size=SIZE | {"height": 2.1}), "map_overhang_too_low"),
    ],
)
async def test_a_draft_with_one_fault_stores_nothing(page, change, key):
    before = stored(page.entry)
    page.add_window("Sound", (0, 4), 0, 1.5)
    page.draft["trees"][0]["height"] = 20
    change(page.draft)
    with pytest.raises(RefusedError, match=key):
        await page.save()
    assert stored(page.entry) == before


@pytest.mark.parametrize("what", ["option", "window", "home"])
async def test_a_place_that_has_changed_meanwhile_is_not_saved_over(
    hass, house, page, what
):
    entries, entry = hass.config_entries, page.entry
    if what == "option":
        entries.async_update_entry(entry, options=SITE | {"height": 5})
    elif what == "window":
        entries.async_update_subentry(entry, entry.subentries["Old"], title="Renamed")
    else:
        await house.move(LONDON._replace(**streets.point(LONDON, 3, 0)))
    before = stored(entry)
    page.add_window("Late", (0, 4), 0, 1.5)
    with pytest.raises(RefusedError, match="map_changed"):
        await page.save()
    assert stored(entry) == before


async def test_of_two_saves_at_once_only_one_counts(page):
    for name in ("One", "Other"):
        draft = deepcopy(page.draft)
        draft["windows"].append(draft["windows"][0] | {"id": name, "name": name})
        await page.client.send_json_auto_id(
            {"type": "sun_almanac/map/save", "config_entry_id": page.entry.entry_id}
            | {"revision": page.opened["revision"], "night": None, "weather": None}
            | {"draft": draft}
        )
    answers = [(await page.client.receive_json())["success"] for _ in range(2)]
    assert sorted(answers) == [False, True]
    assert len(page.entry.subentries) == 2


async def test_only_an_administrator_gets_an_answer(
    page, connect, hass_read_only_user, caplog
):
    guest = Page(await connect(hass_read_only_user), page.entry)
    guest.opened, guest.draft = page.opened, {key: [] for key in page.draft}
    before = stored(page.entry)
    for asking in (
        guest.open(),
        guest.save(),
        guest.preview(DAY),
        guest.about_draft("correct", window="Old", time=DAY, arrives=True),
        guest.ask("rivals", covers=[]),
    ):
        with pytest.raises(RefusedError, match="unauthorized"):
            await asking
    # Home Assistant logs each of these.
    caplog.clear()
    assert stored(page.entry) == before


@pytest.mark.parametrize(
    ("site", "key"),
    [
        ({"type": "FeatureCollection", "features": [{}]}, "map_site_damaged"),
        (streets.geojson(UTRECHT, STREET), "map_site_elsewhere"),
    ],
)
async def test_a_site_that_cannot_be_shown_is_not_opened(house, open_map, site, key):
    entry = await house.add_place(options={"site": site})
    with pytest.raises(RefusedError, match=key):
        await open_map(entry)


async def test_a_place_that_is_not_loaded(hass, page):
    await hass.config_entries.async_unload(page.entry.entry_id)
    with pytest.raises(RefusedError, match="place_not_loaded"):
        await page.save()


async def test_the_page_comes_and_goes_with_the_places(hass, house, tmp_path):
    hass.config.config_dir = str(tmp_path)
    assert await async_setup_component(hass, "frontend", {})
    entries = [await house.add_place(), await house.add_place(fixed(UTRECHT))]
    panel = hass.data[DATA_PANELS]["sun_almanac_map"]
    assert (panel.require_admin, panel.sidebar_title) == (True, None)
    for entry in entries:
        assert "sun_almanac_map" in hass.data[DATA_PANELS]
        await hass.config_entries.async_remove(entry.entry_id)
    assert "sun_almanac_map" not in hass.data[DATA_PANELS]


async def test_a_skylight_without_a_height_gets_its_roofs(house, open_map):
    parts = [window("Skylight", 180, tilt=40), window("Lawn", 0, tilt=0)]
    page = await open_map(await house.add_place(subentries=parts))
    page.draft["buildings"] = [drawn(HOME.corners)]
    await page.save()
    assert data_of(page.entry, "Skylight")["height_above_ground"] == 9
    assert data_of(page.entry, "Lawn") == {"azimuth": 0, "tilt": 0}
    page.window("Skylight")["at"] = (0, -2)
    await page.save()
    placed = {"azimuth": 180, "tilt": 40, "height_above_ground": 7.5}
    assert placed.items() <= data_of(page.entry, "Skylight").items()


async def test_every_saved_skylight_goes_on_following_its_roof(page):
    random = Random(1)
    for number in range(150):
        page.add_window(f"S{number}", (random.uniform(-5, 5), random.uniform(-3, 3)))
    await page.save()
    heights = [each["height_above_ground"] for each in page.draft["windows"][1:]]
    assert heights == [None] * 150
