"""The triggers whose name says what they do."""

from homeassistant.components.frontend.storage import async_user_store
from homeassistant.setup import async_setup_component
import pytest
import voluptuous as vol

from tests import reference
from tests.integration.automation.test_triggers import near
from tests.integration.household import (
    BRISBANE,
    LONDON,
    TROMSO,
    aimed,
    fixed,
    period,
    skyline,
    trigger,
    window,
    window_trigger,
)
from tests.reference import DAY, stamp

SAYS = {"says": "{{ trigger.description }}"}


def events(start, *names, site=LONDON):
    """Return the times within a day."""
    return sorted(
        at
        for name in names
        for at in reference.events(name, *site[:2], start, start + DAY)
    )


def golden(edge):
    return f"morning_golden_hour_{edge}", f"evening_golden_hour_{edge}"


NAMED = [
    (trigger("sunrise"), ["sunrise"]),
    (trigger("sunset"), ["sunset"]),
    (trigger("solar_noon"), ["solar_noon"]),
    (trigger("dawn"), ["civil_dawn"]),
    (trigger("dawn", type="nautical"), ["nautical_dawn"]),
    (trigger("dusk"), ["civil_dusk"]),
    (trigger("dusk", type="astronomical"), ["astronomical_dusk"]),
    (trigger("golden_hour_started"), golden("start")),
    (trigger("golden_hour_started", period="evening"), golden("start")[1:]),
    (trigger("golden_hour_ended"), golden("end")),
    (trigger("golden_hour_ended", period="morning"), golden("end")[:1]),
    (trigger("direct_sun_started"), ["sunrise"]),
    (trigger("direct_sun_ended"), ["sunset"]),
    ({"trigger": "sun_almanac.sunset"}, ["sunset"]),
]


async def test_each_fires_at_what_its_name_says(house, clock):
    start = int(clock.time())
    await house.add_place()
    await house.automate(
        *({**config, "id": f"row {n}"} for n, (config, _) in enumerate(NAMED))
    )
    await clock.run_for(DAY)
    for n, (config, names) in enumerate(NAMED):
        times = [run.time for run in house.runs if run.trigger["id"] == f"row {n}"]
        assert times == near(events(start, *names)), config


async def test_direct_sun_waits_for_the_skyline(house, clock):
    start = int(clock.time())
    await house.add_place(options=skyline(LONDON, [[0, 15]]))
    await house.automate(trigger("direct_sun_ended"), trigger("direct_sun_started"))
    await clock.run_for(DAY)
    assert [run.trigger["event"] for run in house.runs] == [
        "direct_sun_end",
        "direct_sun_start",
    ]
    # The Sun's radius and the air lift it by a third of a degree.
    crossings = reference.crossings(*LONDON[:2], 15 - 0.33, start, start + DAY)
    assert house.run_times == pytest.approx([at for at, _ in crossings], abs=10)


@pytest.mark.parametrize(
    ("options", "minutes"),
    [
        ({"offset": "00:10:00"}, 10),
        ({"offset": {"minutes": 10}, "offset_type": "after"}, 10),
        ({"offset": {"minutes": 10}, "offset_type": "before"}, -10),
        ({"offset": "-00:10:00", "offset_type": "before"}, 10),
    ],
)
async def test_an_offset_as_sun_stored_it(house, clock, options, minutes):
    (sunset,) = events(int(clock.time()), "sunset")
    await house.add_place()
    await house.automate(trigger("sunset", **options))
    await clock.run_for(DAY)
    assert house.run_times == near([sunset + 60 * minutes])


@pytest.mark.parametrize(
    ("config", "fires"),
    [
        (trigger("sunset", not_after="22:30"), True),
        (trigger("sunset", not_after="22:30", hold_at_limits=False), False),
        (trigger("event", event="sunset", not_after="22:30"), False),
        (
            trigger("event", event="sunset", not_after="22:30", hold_at_limits=True),
            True,
        ),
        (
            trigger("elevation", elevation=0, direction="setting", not_after="22:30"),
            False,
        ),
    ],
)
async def test_shutters_under_the_midnight_sun(house, clock, config, fires):
    clock.set(stamp("2027-06-20 12:00"))
    await house.add_place(fixed(TROMSO))
    await house.automate(config)
    await clock.run_for(2 * DAY)
    assert house.run_times == fires * [
        stamp(f"2027-06-{day} 22:30", TROMSO.time_zone) for day in (20, 21)
    ]


@pytest.mark.parametrize(
    ("day", "options", "says", "data"),
    [
        ("03-10", {}, "Sun Almanac sunset (", {"limit": None, "fallback": False}),
        (
            "03-10",
            {"offset": "00:10:00", "not_after": "17:30"},
            " + 10 min, moved by not_after)",
            {"limit": "not_after", "fallback": False},
        ),
        ("03-10", {"not_before": "19:00"}, "moved by not_before", {"fallback": False}),
        (
            "06-20",
            {"not_after": "22:30"},
            "(none today, so at not_after)",
            {"limit": "not_after", "event_time": None, "fallback": False},
        ),
        (
            "06-20",
            {"not_after": "22:30", "fallback": "21:00"},
            "(none today, so at fallback)",
            {"limit": None, "event_time": None, "fallback": True},
        ),
    ],
)
async def test_a_trace_says_why_now(house, clock, day, options, says, data):
    clock.set(start := stamp(f"2027-{day} 12:00"))
    await house.add_place(fixed(TROMSO))
    await house.automate(trigger("sunset", **options), **SAYS)
    await clock.run_for(DAY)
    (run,) = house.runs
    assert says in run.extra["says"]
    assert data.items() <= run.trigger.items()
    if sunsets := events(start, "sunset", site=TROMSO):
        assert [stamp(run.trigger["event_time"])] == near(sunsets)
        assert run.trigger["event_time"][11:19] in run.extra["says"]


async def test_a_released_triggers_description_stays_plain(house, clock):
    await house.add_place()
    await house.automate(trigger("event", event="sunset", not_after="17:00"), **SAYS)
    await clock.run_for(DAY)
    assert [run.extra["says"] for run in house.runs] == ["Sun Almanac sunset"]


async def test_a_target_picks_places_and_each_fires_once(house, clock, area_registry):
    start = int(clock.time())
    await house.add_place()
    beach = await house.add_place(fixed(BRISBANE), "Beach")
    cabin = await house.add_place(fixed(TROMSO), "Cabin")
    await house.automate(
        aimed(
            trigger("sunset"),
            device_id=[house.device_id(each, "sun_up") for each in (beach, cabin)],
            entity_id=[house.entity_id(cabin, key) for key in ("sun_up", "elevation")],
        )
    )
    await clock.run_for(DAY)
    assert house.run_times == near(
        events(start, "sunset", site=TROMSO) + events(start, "sunset", site=BRISBANE)
    )
    places = [run.trigger["config_entry_id"] for run in house.runs]
    assert places == [cabin.entry_id, beach.entry_id]


async def test_a_targeted_place_that_is_deleted_raises_a_repair(hass, house, clock):
    await house.add_place()
    cabin = await house.add_place(fixed(TROMSO), "Cabin")
    device_id = house.device_id(cabin, "sun_up")
    await house.automate(aimed(trigger("sunset"), device_id=device_id))
    await hass.config_entries.async_remove(cabin.entry_id)
    await clock.run_for(DAY)
    assert (house.runs, house.repairs) == ([], ["no_places"])


async def test_a_window_fires_as_the_released_trigger_does(house, clock):
    await house.add_place(subentries=[window("west", 300)])
    device = {"device_id": house.device_id("west", "sunlit")}
    await house.automate(
        aimed(trigger("window_entered"), **device),
        aimed(trigger("window_left"), **device),
        window_trigger(device),
        window_trigger(device, change="leaves"),
    )
    await clock.run_for(DAY)
    assert house.runs[::2] == house.runs[1::2]
    assert [run.trigger["event"] for run in house.runs[::2]] == ["enters", "leaves"]


async def test_blinds_open_by_a_limit_while_the_sun_is_still_there(house, clock):
    await house.add_place(subentries=[window("west", 300)])
    sunlit = house.entity_id("west", "sunlit")
    await house.automate(
        aimed(trigger("window_left", not_after="17:00"), entity_id=sunlit)
    )
    await clock.run_for(DAY)
    assert house.run_times == [stamp("2027-03-10 17:00")]


@pytest.mark.parametrize(
    ("config", "cause"),
    [
        (trigger("dusk", type="deep"), "type cannot be “deep”.*nautical"),
        (trigger("golden_hour_ended", period="noon"), "period cannot be.*morning"),
        (trigger("sunset", event="sunrise"), "no field “event”"),
        (trigger("sunset", offset_type="around"), "offset_type.*before"),
        (trigger("sunset", not_after="light.porch"), "not_after.*input_datetime"),
        (trigger("sunset", not_after="25:00"), "not_after must be a clock time"),
        (
            trigger("sunset", not_after={"active_choice": "entity"}),
            "“Not after” is empty",
        ),
        (trigger("sunset", not_before="21:00", not_after="17:30"), "later than"),
        (trigger("sunset", hold_at_limits="perhaps"), "hold_at_limits"),
        (trigger("event", event="aphelion", hold_at_limits=True), "yearly"),
        (trigger("window_entered"), "target is required"),
        (trigger("period_started"), "target is required"),
        (
            aimed(trigger("period_started", offset=60), area_id="garden"),
            "offset belongs to the period",
        ),
        (
            aimed(trigger("sunset"), entity_id="binary_sensor.west_sunlit"),
            "west_sunlit” is not a Sun Almanac place",
        ),
        (
            aimed(trigger("window_left"), entity_id="binary_sensor.night_active"),
            "not a Sun Almanac window",
        ),
        (
            aimed(trigger("period_ended"), entity_id="light.porch"),
            "light.porch” is not a Sun Almanac period",
        ),
        (
            trigger("sunshine_ended", config_entry_id="a", windows="binary_sensor.a"),
            "either windows or a place",
        ),
        (trigger("sunshine_ended", windows="West!"), "windows must be one or more"),
        (
            trigger("sunshine_ended", windows="light.porch"),
            "not a Sun Almanac place or",
        ),
    ],
)
async def test_bad_input_is_refused_with_its_field_and_cause(
    hass, house, config, cause
):
    hass.states.async_set("light.porch", "on")
    await house.add_place(
        subentries=[window("west", 300), period("night", "sunset", "sunrise")]
    )
    with pytest.raises(vol.Invalid, match=cause):
        await house.check_on_saving([config])


async def test_a_device_of_another_kind_is_refused_in_the_homes_language(hass, house):
    hass.config.language = "de"
    await house.add_place(subentries=[window("Küche", 300)])
    config = aimed(trigger("sunset"), device_id=house.device_id("Küche", "sunlit"))
    with pytest.raises(vol.Invalid, match=r"„Küche“ ist kein"):
        await house.check_on_saving([config])


async def test_swapped_limits_have_their_labels_in_the_homes_language(hass, house):
    hass.config.language = "de"
    await house.add_place()
    swapped = trigger("sunset", not_before="21:00", not_after="17:30")
    with pytest.raises(vol.Invalid, match=r"„Nicht vor“ .21:00:00. liegt nach „Nicht"):
        await house.check_on_saving([swapped])


@pytest.mark.parametrize(
    ("profile", "browser", "words"),
    [
        ("en-GB", "de-DE,de;q=0.9", "“Not before” (21:00:00) is later"),
        (None, "fr-CA,en;q=0.8", "(21:00:00) est plus tard"),
        (None, "*", "„Nicht vor“ (21:00:00) liegt nach"),
    ],
)
async def test_a_refusal_is_in_the_language_of_whoever_saves(
    hass, hass_client, hass_admin_user, house, profile, browser, words
):
    hass.config.language = "de"
    await house.add_place()
    assert await async_setup_component(hass, "config", {})
    store = await async_user_store(hass, hass_admin_user.id)
    await store.async_set_item("language", {"language": profile})
    swapped = trigger("sunset", not_before="21:00", not_after="17:30")
    client = await hass_client()
    response = await client.post(
        "/api/config/automation/config/new",
        json={"triggers": [swapped], "actions": []},
        headers={"Accept-Language": browser},
    )
    assert words in " ".join((await response.json())["message"].split())


async def test_a_place_that_is_picked_goes_before_a_saved_target(house, clock):
    home = await house.add_place()
    cabin = await house.add_place(fixed(TROMSO), title="Cabin")
    saved = {"device_id": house.device_id(cabin, "sun_up")}
    await house.automate(
        aimed(trigger("sunset"), **saved),
        aimed(trigger("sunset", config_entry_id=home.entry_id), **saved),
    )
    await clock.run_for(DAY)
    places = [run.trigger["config_entry_id"] for run in house.runs]
    assert places == [cabin.entry_id, home.entry_id]
