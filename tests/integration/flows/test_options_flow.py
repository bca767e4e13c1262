"""The settings, and reading, saving and removing a skyline."""

from urllib.parse import parse_qs, urlsplit

from aiohttp import FormData
import pytest

from tests.integration.flows.screens import submit
from tests.integration.household import BRISBANE, LONDON, fixed, skyline
from tests.reference import stamp

OLD = skyline(LONDON, [[0.0, 5.0]])
TOWER = "170 -1\n170 60\n190 60\n190 -1"


async def answer(hass, entry, step, *forms):
    flows = hass.config_entries.options
    result = await flows.async_init(entry.entry_id)
    for form in ({"next_step_id": step}, *forms):
        result = await submit(flows, result, form)
    await hass.async_block_till_done()
    return result


@pytest.fixture
async def entry(house):
    return await house.add_place(options=OLD)


@pytest.fixture
async def upload(hass_client, entry):
    # The client comes first, so that its token is dated by the real clock.
    client = await hass_client()

    async def post(content):
        form = FormData()
        form.add_field("file", content, filename="horizon.csv")
        return (await (await client.post("/api/file_upload", data=form)).json())[
            "file_id"
        ]

    return post


async def test_settings_apply_and_keep_the_skyline(hass, house, entry):
    await answer(hass, entry, "settings", {"height": 100})
    assert house.second(entry, "next_sunset") == stamp("2027-03-10 17:57:59")
    # 18′ more refraction lowers the horizon as much as 100 m does.
    await answer(hass, entry, "settings", {"height": 0, "refraction": 52})
    assert house.second(entry, "next_sunset") == stamp("2027-03-10 17:57:59")
    assert entry.options["skyline"] == OLD["skyline"]


@pytest.mark.parametrize(
    ("field", "value"),
    [("height", -1), ("height", "nan"), ("refraction", 121), ("update_interval", 9)],
)
async def test_bad_settings(hass, entry, field, value):
    result = await answer(hass, entry, "settings", {field: value})
    assert result["errors"] == {field: f"invalid_{field}"}
    assert entry.options == OLD


async def test_a_typed_skyline_is_shown_then_saved(hass, house):
    entry = await house.add_place()
    menu = await hass.config_entries.options.async_init(entry.entry_id)
    assert menu["menu_options"] == ["settings", "skyline", "site", "sunshine"]
    result = await answer(hass, entry, "skyline", {"text": TOWER})
    shown = result["description_placeholders"]
    assert (
        shown.items()
        >= {
            "form": "azimuths with heights",
            "count": "4",
            "height": "60",
            "direction": "South",
            "first": "06:26",
            "last": "17:56",
        }.items()
    )
    assert entry.options == {}
    await hass.config_entries.options.async_configure(result["flow_id"], {})
    await hass.async_block_till_done()
    assert entry.options == skyline(
        LONDON, [[170, -1], [170, 60], [190, 60], [190, -1]]
    )
    assert house.state(entry, "direct_sun") == "off"


async def test_an_upload_replaces_the_skyline(hass, upload, entry):
    file_id = await upload("Höhe;Azimut\r\n12,5;90\r\n25;180\r\n".encode("utf-16"))
    await answer(hass, entry, "skyline", {"file": file_id}, {"rest": "joined"}, {})
    assert entry.options["skyline"]["points"] == [[90, 12.5], [180, 25]]


async def test_uploads_that_cannot_be_used(hass, upload, entry):
    used = await upload(b"90 12")
    for form, error in (
        ({"file": used, "text": "90 12"}, "file_and_text"),
        ({"file": used}, "upload_lost"),
        ({"file": await upload(b"90 12\n" * 174_763)}, "too_large"),
        ({}, "no_points"),
    ):
        assert (await answer(hass, entry, "skyline", form))["errors"] == {"base": error}
    assert entry.options == OLD


async def test_a_bad_line_is_named_and_the_text_is_kept(hass, entry):
    text = "90 12\n180 2S\n270 3"
    result = await answer(hass, entry, "skyline", {"text": text})
    assert result["errors"] == {"base": "unreadable_line"}
    assert (
        result["description_placeholders"].items()
        >= {"line": "2", "text": "180 2S"}.items()
    )
    assert text_in(result) == text
    assert entry.options == OLD


@pytest.mark.parametrize(("zero", "direction"), [("south", "East"), ("north", "West")])
async def test_negative_azimuths_are_asked_about(hass, entry, zero, direction):
    result = await answer(
        hass, entry, "skyline", {"text": "-90 30\n0 5\n90 10"}, {"azimuth_zero": zero}
    )
    assert result["description_placeholders"]["direction"] == direction


async def test_a_file_for_somewhere_else_is_questioned(hass, entry):
    text = (
        "Latitude (deg.): 52.500\nLongitude (deg.): -0.130\n\n"
        "A\t\tH_hor\n-90.0\t\t80.0\n90.0\t\t70.0\n"
    )
    result = await answer(hass, entry, "skyline", {"text": text})
    assert result["step_id"] == "skyline_elsewhere"
    assert result["description_placeholders"] == {"distance": "111 km"}
    result = await hass.config_entries.options.async_configure(result["flow_id"], {})
    assert result["step_id"] == "skyline_little_sun"
    result = await hass.config_entries.options.async_configure(result["flow_id"], {})
    assert (
        result["description_placeholders"].items()
        >= {"first": "–", "hours": "0"}.items()
    )


async def test_removing_the_skyline_removes_its_entities(hass, house, entry):
    assert house.entity_id(entry, "direct_sun")
    await answer(hass, entry, "remove_skyline", {})
    assert entry.options == {}
    assert house.entity_id(entry, "direct_sun") is None
    assert house.entity_id(entry, "direct_sun_length") is None


async def test_a_skyline_needs_a_loaded_place(hass, entry):
    await hass.config_entries.async_unload(entry.entry_id)
    assert (await answer(hass, entry, "skyline"))["reason"] == "not_loaded"


def text_in(result):
    field = next(key for key in result["data_schema"].schema if key == "text")
    return field.description["suggested_value"]


async def test_the_link_asks_pvgis_about_this_place(hass, house):
    entry = await house.add_place(fixed(BRISBANE))
    result = await answer(hass, entry, "skyline")
    query = parse_qs(urlsplit(result["description_placeholders"]["pvgis_url"]).query)
    assert (float(*query["lat"]), float(*query["lon"])) == BRISBANE[:2]
    assert text_in(result) == ""


@pytest.mark.parametrize(
    "points",
    [
        [[0.0, 5.0]],
        [[200, 25], [240, 25]],
        [[0.5, 0.01], [3.1, 0.02], [6.2, 0.03]],
        [[10, 0], [10, 30], [350, 30], [350, 0]],
        [[index / 30, 1 / (index + 3)] for index in range(10_000)],
    ],
)
async def test_a_skyline_that_is_opened_and_saved_stays_as_it_was(hass, house, points):
    entry = await house.add_place(options=skyline(LONDON, points))
    text = text_in(await answer(hass, entry, "skyline"))
    assert len(text.splitlines()[1:]) == len(points)
    result = await answer(hass, entry, "skyline", {"text": text}, {})
    assert (result["type"], entry.options) == ("create_entry", skyline(LONDON, points))


async def test_a_stored_point_can_be_changed(hass, house):
    points = [[0, 2], [90, 12.5], [180, 25], [270, 5]]
    entry = await house.add_place(options=skyline(LONDON, points))
    text = text_in(await answer(hass, entry, "skyline")).replace("25", "19")
    await answer(hass, entry, "skyline", {"text": text}, {})
    assert entry.options["skyline"]["points"] == [*points[:2], [180, 19], points[3]]


@pytest.mark.parametrize(
    ("text", "form"),
    [
        (TOWER, {}),
        ("85", {"heights_from": "zenith"}),
        (f"Latitude: 52.5\nLongitude: 0\n{TOWER}", {}),
    ],
)
async def test_going_back_keeps_what_was_typed(hass, entry, text, form):
    back = form | {"change": True}
    result = await answer(hass, entry, "skyline", {"text": text}, back)
    assert (result["step_id"], text_in(result), entry.options) == ("skyline", text, OLD)


async def test_an_upload_comes_back_as_text_and_beats_the_stored_points(
    hass, upload, entry
):
    stored = text_in(await answer(hass, entry, "skyline"))
    form = {"file": await upload(b"0;1\n120;12,5\n240;7"), "text": stored}
    result = await answer(hass, entry, "skyline", form, {"change": True})
    assert text_in(result).splitlines()[1:] == ["0 1", "120 12.5", "240 7"]


async def test_a_skyline_from_elsewhere_is_not_moved_unannounced(hass, house):
    entry = await house.add_place(options=skyline(BRISBANE, [[0, 5]]))
    text = text_in(await answer(hass, entry, "skyline"))
    result = await answer(hass, entry, "skyline", {"text": text})
    assert "Saving moves it here" in result["description_placeholders"]["note"]
