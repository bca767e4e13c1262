"""Importing, exporting and removing a site, and putting windows on it."""

from base64 import b64decode
import json
import re
from xml.etree import ElementTree as ET

from homeassistant.util.unit_system import US_CUSTOMARY_SYSTEM
import pytest

from custom_components.sun_almanac.const import DOMAIN
from tests import streets
from tests.integration.flows.screens import LANGUAGES, read, submit
from tests.integration.flows.test_options_flow import answer, upload  # noqa: F401
from tests.integration.flows.test_subentry_flows import answer as answer_part, suggested
from tests.integration.household import LONDON, obstacle, window
from tests.integration.manual import examples
from tests.reference import stamp
from tests.streets import House, Tracer, Tree, box

STREET = [
    House(box(-6, -4, 6, 4), 9, 3, name="Home"),
    House(box(-2, -22, 9, -14), 16, 4, name="Opposite"),
    Tree(-14, -12, 14, 7, deciduous=True, name="Lime"),
]
SITE = streets.geojson(LONDON, STREET)
TEXT = {"text": json.dumps(SITE)}
WINDOW = "config_subentries.window"
AT_THE_PLACE = {"latitude": LONDON.latitude, "longitude": LONDON.longitude}


@pytest.fixture
async def entry(house):
    return await house.add_place(
        options={"site": SITE}, subentries=[window("Hall", 180)]
    )


async def in_the_menu(hass, entry, step, *forms):
    return await answer(hass, entry, "site", {"next_step_id": step}, *forms)


def minutes(text):
    return [60 * int(h) + int(m) for h, m in re.findall(r"(\d\d):(\d\d)", text)]


async def test_an_import_asks_for_floors_and_shows_the_sun_before_it_saves(hass, house):
    windows = [window(name, 180) for name in ("Hall", "*Bed*")]
    windows += [window("Loft", 0, height_above_ground=7), window("Lawn", 0, tilt=0)]
    windows.append(window("Panel", 180, tilt=35))
    entry = await house.add_place(subentries=windows)
    floors = await answer(hass, entry, "site", TEXT)
    choices = floors["data_schema"].schema["one_floor_up"].config["options"]
    assert [each["label"] for each in choices] == ["Hall", "*Bed*"]

    flows = hass.config_entries.options
    preview = await submit(flows, floors, {"floor": 0, "one_floor_up": ["*Bed*"]})
    shown = await read(hass, "options", preview)
    assert "- Buildings: 2\n- Trees: 1\n" in shown
    for name, height in (("Hall", 1.5), (r"\*Bed\*", 4.5)):
        part = shown.split(f"{name}:** {height} m up.")[1]
        spells = Tracer(STREET[:2]).spells(
            LONDON, "2027-03-10", (0, -4.002, height), 180, 90
        )
        traced = [(at - stamp("2027-03-10")) / 60 for spell in spells for at in spell]
        assert minutes(part.split("Midwinter")[0]) == pytest.approx(traced, abs=1)
    drawing = b64decode(re.search(r"base64,([^)]+)", shown)[1])
    assert len(ET.fromstring(drawing).findall("{*}circle")) == 1 + 5
    assert "site" not in entry.options
    assert "height_above_ground" not in entry.subentries["*Bed*"].data

    await submit(flows, preview, {})
    await hass.async_block_till_done()
    heights = [
        each.data.get("height_above_ground") for each in entry.subentries.values()
    ]
    assert heights == [1.5, 4.5, 7, None, 9]
    assert house.state(entry, "direct_sun") in ("on", "off")
    again = await in_the_menu(hass, entry, "import_site", TEXT)
    assert again["step_id"] == "site_preview"


@pytest.mark.parametrize(
    ("form", "errors"),
    [
        ({"floor": -1}, {"floor": "invalid_floor"}),
        (
            {"one_floor_up": ["Hall"], "two_floors_up": ["Hall"]},
            {"base": "on_two_floors"},
        ),
    ],
)
async def test_impossible_floors(hass, entry, form, errors):
    assert (await in_the_menu(hass, entry, "import_site", TEXT, form))[
        "errors"
    ] == errors


async def test_the_preview_tells_what_was_guessed_and_left_out(hass, house):
    hass.config.units = US_CUSTOMARY_SYSTEM
    entry = await house.add_place(subentries=[window("Hall", 180)])
    site = streets.geojson(LONDON, [*STREET[1:], Tree(0, 900, 5, 5)])
    site["features"][0]["properties"]["height"] = "<b>high"
    result = await answer(hass, entry, "site", {"text": json.dumps(site)}, {})
    shown = await read(hass, "options", result)
    for words in (
        "guessed size, drawn pale: 1",
        "(0.3 mi) away: 1",
        r"missing: 1 (Opposite\: height \= \<b\>high)",
        "Tallest building or tree: 45.9 ft",
        "The cross is in no building",
        "4.9 ft up. It has no position, so it is put at the cross.",
    ):
        assert words in shown
    texts = {await read(hass, "options", result, each) for each in LANGUAGES}
    assert len(texts) == len(LANGUAGES)


async def test_the_manuals_example_is_read_whole(hass, house):
    (text,) = examples("json").values()
    result = await answer(hass, await house.add_place(), "site", {"text": text})
    assert (
        "- Buildings: 1\n- Trees: 1\n- Height of your house: 9 m\n"
        "- Tallest building or tree: 12 m\n\n\n**Home:**"
    ) in await read(hass, "options", result)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (" ", "Upload a file"),
        ("{\n\n", "at line 1"),
        ('{"type": "Point", "coordinates": [51.5, -0.13]}', "swapped"),
        ('{"type": "Point", "coordinates": [-0.13, 51.506]}', "is 0.67 km from"),
        ('{"type": "Point", "coordinates": [530000, 180000]}', "another coordinate"),
    ],
)
async def test_a_refusal_names_its_cause_and_keeps_the_old_site(
    hass, entry, text, cause
):
    result = await in_the_menu(hass, entry, "import_site", {"text": text})
    assert cause in await read(hass, "options", result)
    assert entry.options["site"] == SITE


async def test_uploads(hass, upload, entry):  # noqa: F811
    content = json.dumps(streets.geojson(LONDON, STREET[:1])).encode("utf-8-sig")
    for form, error in (
        ({"file": await upload(content), **TEXT}, "file_and_text"),
        ({"file": "0" * 32}, "upload_lost"),
    ):
        result = await in_the_menu(hass, entry, "import_site", form)
        assert result["errors"] == {"base": error}
    form = {"file": await upload(content)}
    await in_the_menu(hass, entry, "import_site", form, {}, {})
    assert len(entry.options["site"]["features"]) == 1


async def test_going_back_keeps_the_text(hass, entry):
    result = await in_the_menu(hass, entry, "import_site", TEXT, {}, {"change": True})
    assert suggested(result["data_schema"]) == TEXT


@pytest.mark.parametrize("forms", [(), (TEXT,), (TEXT, {})])
async def test_a_place_that_stops_meanwhile(hass, entry, forms):
    result = await in_the_menu(hass, entry, "import_site", *forms)
    await hass.config_entries.async_unload(entry.entry_id)
    result = await submit(hass.config_entries.options, result, {})
    assert result["reason"] == "not_loaded"
    assert (await in_the_menu(hass, entry, "leaves"))["reason"] == "not_loaded"


async def test_only_an_administrator_can_download_it(
    hass, hass_client, hass_client_no_auth, hass_read_only_access_token, entry
):
    address = f"/api/{DOMAIN}/site/{entry.entry_id}"
    result = await in_the_menu(hass, entry, "export_site")
    assert f'href="{address}?authSig=' in await read(hass, "options", result)
    assert (await submit(hass.config_entries.options, result, {}))["step_id"] == "site"

    admin = await hass_client()
    text = await (await admin.get(address)).text()
    assert json.loads(text) == SITE
    assert '"height": 9,' in map(str.strip, text.splitlines())
    assert (await admin.get(f"{address}0")).status == 404
    for other in (hass_client_no_auth(), hass_client(hass_read_only_access_token)):
        assert (await (await other).get(address)).status == 401


async def test_the_leaves_dates_and_removing_it_all(hass, house, entry):
    usual = suggested((await in_the_menu(hass, entry, "leaves"))["data_schema"])
    assert usual == {"leaves_from": "2027-04-20", "leaves_until": "2027-11-10"}
    await in_the_menu(hass, entry, "leaves", usual)
    assert entry.options == {"site": SITE}

    bare = float(house.state(entry, "direct_sun_length"))
    await in_the_menu(hass, entry, "leaves", {"leaves_from": "2024-02-29"})
    assert entry.options == {
        "site": SITE,
        "leaves_from": "02-29",
        "leaves_until": "11-10",
    }
    assert float(house.state(entry, "direct_sun_length")) < bare
    form = await in_the_menu(hass, entry, "leaves")
    assert list(suggested(form["data_schema"]).values()) == ["2028-02-29", "2028-11-10"]
    await in_the_menu(hass, entry, "leaves", {"leaves_until": "2027-02-01"})
    form = await in_the_menu(hass, entry, "leaves")
    assert list(suggested(form["data_schema"]).values()) == ["2027-04-20", "2028-02-01"]

    await in_the_menu(hass, entry, "remove_site", {})
    assert entry.options == {}
    assert house.entity_id(entry, "direct_sun") is None


def position(east, north):
    return {"position": {"location": streets.point(LONDON, east, north)}}


async def edit_hall(hass, entry, *forms, **form):
    form = {"name": "Hall", "azimuth": "s"} | form
    return await answer_part(hass, entry, "window", form, *forms, edit="Hall")


async def test_without_a_site_a_window_has_no_more_fields(hass, house):
    entry = await house.add_place()
    for kind in ("window", "blind"):
        form = await answer_part(hass, entry, kind)
        assert not {"floor", "position"} & set(form["data_schema"].schema)


@pytest.mark.parametrize(
    ("form", "words"),
    [
        ({}, "put in your house’s wall that faces South (180°)"),
        (position(3, -4.5), "It is in a wall that faces South (180°)"),
        (position(3, -2), "in no free wall"),
        (position(3, -2) | {"details": {"tilt": 30}}, "**on the roof** of a building"),
        (position(3, -8), "in the open, in no wall"),
        (position(3, -8) | {"details": {"tilt": 0}}, "lies in the open"),
        (position(3, -2) | {"details": {"tilt": 0}}, "above the ground: 7.5 m"),
        ({"details": {"tilt": 0}}, "below the roof"),
        ({"floor": 3}, "higher than its building"),
        ({"floor": 4, "details": {"tilt": 30}}, "higher than its building"),
        ({"details": {"tilt": 30}}, "on the roof at the cross"),
        (position(0, -3.8) | {"floor": 1, "details": {"tilt": 70}}, "on a balcony"),
        ({"details": {"tilt": 70}}, "on a balcony or in the garden a position"),
        (position(-13, -12), "under a tree"),
    ],
)
async def test_a_windows_preview_says_where_it_has_been_put(hass, entry, form, words):
    shown = await read(hass, WINDOW, await edit_hall(hass, entry, **form))
    assert words in shown
    assert "![](data:image/svg" in shown


async def test_the_preview_warns_of_a_covered_wall_and_a_tree_on_the_place(hass, entry):
    things = [STREET[0], House(box(-6, -7, 6, -4), 3)]
    for more, words in (
        ([], "Your house has no free wall"),
        ([Tree(0, 0, 5, 2)], "**Home:** **It is in or under a tree"),
    ):
        form = {"text": json.dumps(streets.geojson(LONDON, things + more))}
        result = await in_the_menu(hass, entry, "import_site", form, {})
        assert words in await read(hass, "options", result)


async def test_a_position_is_kept_until_it_is_forgotten(hass, entry):
    await edit_hall(hass, entry, {}, floor=2, **position(3, -4))
    stored = {
        "azimuth": 180,
        "height_above_ground": 7.5,
        **streets.point(LONDON, 3, -4),
    }
    assert entry.subentries["Hall"].data == stored
    form = await answer_part(hass, entry, "window", edit="Hall")
    assert suggested(form["data_schema"])["floor"] == 2
    shown = suggested(form["data_schema"].schema["position"].schema)
    assert shown["location"] == pytest.approx(streets.point(LONDON, 3, -4), abs=1e-8)

    await in_the_menu(hass, entry, "remove_site", {})
    await edit_hall(
        hass, entry, {}, position=shown, details={"height_above_ground": 7.5}
    )
    assert entry.subentries["Hall"].data == stored
    await edit_hall(hass, entry, {}, position=shown | {"no_position": True})
    assert entry.subentries["Hall"].data == {"azimuth": 180}


async def test_a_skylight_is_saved_at_the_height_of_its_roof(hass, entry):
    await edit_hall(hass, entry, {}, details={"tilt": 35}, **position(3, -1))
    assert entry.subentries["Hall"].data["height_above_ground"] == pytest.approx(
        8.25, abs=0.06
    )


async def test_going_back_does_not_take_the_roofs_height_for_a_typed_one(hass, entry):
    tilted = {"details": {"tilt": 35}}
    form = await edit_hall(hass, entry, {"change": True}, **tilted, **position(3, -1))
    details = form["data_schema"].schema["details"].schema.schema
    assert [str(key) for key in details if key.description] == ["tilt"]


async def test_a_marker_that_is_left_on_the_place_is_no_position(hass, entry):
    await edit_hall(hass, entry, {}, position={"location": AT_THE_PLACE})
    assert entry.subentries["Hall"].data == {"azimuth": 180}


async def test_of_a_floor_and_a_height_the_one_just_given_counts(hass, entry):
    exact = {"details": {"height_above_ground": 5}}
    await edit_hall(hass, entry, {}, floor=1, **exact)
    assert entry.subentries["Hall"].data["height_above_ground"] == 5
    await edit_hall(hass, entry, {}, floor=2, **exact)
    assert entry.subentries["Hall"].data["height_above_ground"] == 7.5


async def test_a_direction_on_the_map_counts_from_the_window(hass, entry):
    aim = {"location": streets.point(LONDON, 5, -14)}
    await edit_hall(hass, entry, {}, azimuth="", map=aim, **position(5, -4))
    assert entry.subentries["Hall"].data["azimuth"] == 180


@pytest.mark.parametrize(
    ("form", "error"),
    [
        (position(0, 600), "invalid_position"),
        ({"position": {"location": {"latitude": 51.5}}}, "invalid_position"),
        ({"floor": 300}, "invalid_floor"),
    ],
)
async def test_a_window_that_cannot_be_there(hass, entry, form, error):
    assert list((await edit_hall(hass, entry, **form))["errors"].values()) == [error]


@pytest.mark.parametrize(
    ("kind", "parts"),
    [
        ("window", [window(f"W{n}", 180) for n in range(201)]),
        ("obstacle", [obstacle(f"W{n}", 3 * n, 20, 5, 5) for n in range(100)]),
    ],
)
async def test_no_more_are_added_beyond_the_limit(hass, house, kind, parts):
    entry = await house.add_place(subentries=parts)
    assert (await answer_part(hass, entry, kind))["reason"] == "too_many"
    assert (await answer_part(hass, entry, kind, edit="W0"))["type"] == "form"
    assert all(map(entry.runtime_data.coordinator.settings.has, entry.subentries))
