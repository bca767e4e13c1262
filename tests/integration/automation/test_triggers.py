"""The triggers, through real automations on a simulated clock."""

from itertools import pairwise
import logging

from homeassistant.components.automation.config import async_validate_config_item
from homeassistant.helpers import device_registry as dr, entity_registry as er
import numpy as np
import pytest
import voluptuous as vol

from tests import reference
from tests.integration.household import (
    BRISBANE,
    LONDON,
    REYKJAVIK,
    TROMSO,
    UTRECHT,
    Site,
    condition,
    fixed,
    level,
    skyline,
    trigger,
    window,
    window_trigger,
)
from tests.reference import DAY, stamp

SUNSET = stamp("2027-03-10 17:56:02")
AT_SUNSET = trigger("event", event="sunset")
HOUR = 3600


def near(times):
    """Match rounded instants with DE421's."""
    return pytest.approx(times, rel=0, abs=0.7)


@pytest.fixture(params=["event", "elevation", "azimuth", "window"])
async def armed(request, house, clock):
    """Give each kind of trigger, its place, and when it is due this afternoon."""
    entry = await house.add_place(subentries=[window("west", 300)])
    now = int(clock.time())

    def passes(azimuth):
        def turned(seconds):
            return np.sin(np.radians(reference.sun(*LONDON[:2], seconds)[0] - azimuth))

        return reference.roots(turned, reference.grid(now, SUNSET, 600))[0][0]

    config, due = {
        "event": (AT_SUNSET, SUNSET),
        "elevation": (
            trigger("elevation", elevation=10, direction="setting"),
            reference.crossings(*LONDON[:2], 10, now, SUNSET)[0][0],
        ),
        "azimuth": (trigger("azimuth", azimuth=240), passes(240)),
        "window": (
            window_trigger({"entity_id": house.entity_id("west", "sunlit")}),
            passes(210),
        ),
    }[request.param]
    await house.automate(config)
    return entry, round(due)


async def test_once_through_reloads_of_the_place(hass, house, clock, armed):
    entry, due = armed
    for second in (due - HOUR, due - 1, due, due + 1):
        await clock.run_until(second)
        await hass.config_entries.async_reload(entry.entry_id)
    await clock.run_for(6 * HOUR)
    assert house.run_times == [due]


async def test_once_when_the_place_is_down_at_the_time(hass, house, clock, armed):
    entry, due = armed
    await clock.run_until(due - 2)
    await hass.config_entries.async_unload(entry.entry_id)
    await clock.run_for(5)
    await house.load(entry)
    await clock.run_for(6 * HOUR)
    assert house.run_times == [due + 3]


async def test_once_when_a_move_brings_the_event_back(house, clock, armed):
    _, due = armed
    await clock.run_until(due + 10)
    await house.move(LONDON._replace(longitude=-3))
    await clock.run_for(6 * HOUR)
    assert house.run_times == [due]
    await clock.run_for(DAY)
    assert len(house.runs) == 2


async def test_once_when_a_move_jumps_over_the_event(house, clock, armed):
    _, due = armed
    await clock.run_until(due - 60)
    await house.move(LONDON._replace(longitude=1))
    await clock.run_for(6 * HOUR)
    assert house.run_times == [due - 60]


async def test_once_when_the_clock_steps_back(house, clock, armed):
    _, due = armed
    await clock.run_until(due + 60)
    clock.set(due - HOUR)
    await clock.run_for(30 * 60)
    await house.reload_automations()
    await clock.run_for(6 * HOUR)
    assert house.run_times == [due]
    await clock.run_for(DAY)
    assert len(house.runs) == 2


async def test_on_time_when_the_clock_steps_forward(house, clock, armed):
    _, due = armed
    clock.set(due - 600)
    await clock.run_for(6 * HOUR)
    assert house.run_times == [due]


async def test_once_when_the_clock_steps_just_over_the_event(house, clock, armed):
    _, due = armed
    await clock.run_until(due - 2)
    clock.set(due + 20)
    await clock.run_for(6 * HOUR)
    assert house.run_times == [due + 22]


async def test_never_for_the_days_that_the_clock_skips(house, clock, armed):
    _, due = armed
    clock.set(due + 3 * DAY + 2 * HOUR)
    await clock.run_for(6 * HOUR)
    assert house.runs == []


async def test_a_far_move_follows_the_new_place(house, clock):
    await house.add_place()
    await house.automate(AT_SUNSET)
    await house.move(BRISBANE)
    now = int(clock.time())
    await clock.run_for(DAY)
    assert house.run_times == near(
        reference.events("sunset", *BRISBANE[:2], now, now + DAY)
    )


@pytest.mark.parametrize("start", ["2027-03-26", "2027-10-29"])
async def test_once_a_day_through_daylight_saving(house, clock, start):
    clock.set(start := stamp(start))
    await house.add_place(subentries=[window("south", 180)])
    await house.automate(
        AT_SUNSET,
        trigger("elevation", elevation=10, direction="rising"),
        trigger("azimuth", azimuth=180),
        window_trigger(
            {"entity_id": house.entity_id("south", "sunlit")}, change="leaves"
        ),
    )
    await clock.run_for(4 * DAY)
    events = [run.trigger["event"] for run in house.runs]
    assert {
        events.count(name) for name in ("sunset", "rising", "azimuth", "leaves")
    } == {4}
    for name, event in (("sunset", "sunset"), ("azimuth", "solar_noon")):
        times = [run.time for run in house.runs if run.trigger["event"] == name]
        assert times == near(
            reference.events(event, *LONDON[:2], start, start + 4 * DAY)
        )


@pytest.mark.parametrize(
    ("day", "expected"),
    [
        ("2027-03-27", "2027-03-28 02:00+01:00"),
        ("2027-10-30", "2027-10-31 01:30+01:00"),
    ],
)
async def test_a_clock_time_that_is_skipped_or_repeated(house, clock, day, expected):
    clock.set(stamp(f"{day} 12:00"))
    await house.add_place()
    await house.automate(trigger("event", event="sunset", not_before="01:30"))
    await clock.run_for(DAY)
    assert house.run_times == [stamp(expected)]


@pytest.mark.parametrize("seconds_past_midnight", [0, 1, 3])
async def test_an_event_just_after_midnight(house, clock, seconds_past_midnight):
    # Reykjavík's sunset at 00:03:53 comes four minutes earlier a degree further east.
    site = REYKJAVIK._replace(longitude=-21.94 + (233 - seconds_past_midnight) / 240)
    clock.set(start := stamp("2027-06-21 20:00"))
    await house.move(site)
    await house.add_place()
    await house.automate(AT_SUNSET)
    await clock.run_for(12 * HOUR)
    assert house.run_times == [stamp("2027-06-22") + seconds_past_midnight]
    assert house.run_times == near(
        reference.events("sunset", *site[:2], start, start + DAY)
    )


@pytest.mark.parametrize("since_sunset", [0, 1, 4 * HOUR])
async def test_a_restart_alone_fires_nothing(house, clock, since_sunset):
    clock.set(SUNSET + since_sunset)
    await house.automate(
        AT_SUNSET,
        trigger("event", event="sunset", not_after="17:00", fallback="17:00"),
        trigger("elevation", elevation=5),
        trigger("azimuth", azimuth=250, only_while_up=False),
    )
    await house.add_place()
    await clock.run_for(4 * HOUR)
    assert house.runs == []


async def test_starting_in_2015_replays_nothing(house, clock):
    clock.set(stamp("2015-01-01"))
    entry = await house.add_place()
    await house.automate(AT_SUNSET, trigger("event", event="sunrise"))
    clock.set(SUNSET + 60)
    await clock.run_for(HOUR)
    assert house.runs == []
    assert house.state(entry, "next_sunrise").startswith("2027-03-11")
    await clock.run_for(DAY)
    assert [run.trigger["event"] for run in house.runs] == ["sunrise", "sunset"]


async def test_states_have_switched_when_the_action_runs(house, clock):
    entry = await house.add_place()
    await house.automate(
        AT_SUNSET,
        conditions=[condition("between", start="sunset", end="sunrise")],
        **{
            key: f"{{{{ states('{house.entity_id(entry, key)}') }}}}"
            for key in ("sun_up", "phase")
        },
    )
    await clock.run_for(12 * HOUR)
    (run,) = house.runs
    assert (run.time, run.extra) == (
        SUNSET,
        {"sun_up": "off", "phase": "civil_twilight"},
    )
    azimuth, elevation, _ = reference.sun(*LONDON[:2], SUNSET)
    assert run.trigger == {
        "id": 0,
        "event": "sunset",
        "event_time": "2027-03-10 17:56:02+00:00",
        "fallback": False,
        "limit": None,
        "azimuth": pytest.approx(azimuth, abs=2e-4),
        "elevation": pytest.approx(elevation, abs=2e-4),
        "config_entry_id": entry.entry_id,
        "entity_id": None,
    }


@pytest.mark.parametrize(
    ("options", "expected"),
    [
        ({"offset": "-00:30:00"}, "17:26:02"),
        ({"offset": {"hours": 1, "minutes": 2}}, "18:58:02"),
        ({"not_before": "18:15"}, "18:15:00"),
        ({"not_before": "17:30", "not_after": "21:00"}, "17:56:02"),
        ({"offset": "01:00", "not_after": "18:30"}, "18:30:00"),
        ({"not_before": "22:00", "not_after": "01:00"}, "22:00:00"),
        ({"not_before": "", "fallback": None, "config_entry_id": ""}, "17:56:02"),
    ],
)
async def test_offsets_and_clamps(house, clock, options, expected):
    await house.add_place()
    await house.automate(trigger("event", event="sunset", **options))
    await clock.run_for(12 * HOUR)
    assert house.run_times == [stamp(f"2027-03-10 {expected}")]
    assert house.runs[0].trigger["event_time"] == "2027-03-10 17:56:02+00:00"


def limited(event, not_before=None, not_after=None, offset=None):
    return trigger(
        "event", event=event, not_before=not_before, not_after=not_after, offset=offset
    )


def through_ten(**limits):
    return trigger("elevation", elevation=10, **limits)


SUNRISE = "11 06:24:20"
(YESTERDAY,) = reference.events(
    "sunset", *LONDON[:2], SUNSET - 2 * DAY + HOUR, SUNSET - HOUR
)
AT_TEN = [
    at
    for at, _ in reference.crossings(
        *LONDON[:2], 10, SUNSET - 6 * HOUR, SUNSET + 18 * HOUR
    )
]


@pytest.mark.parametrize(
    ("config", "expected"),
    [
        (limited("sunrise", None, "20:00"), [SUNRISE]),
        (limited("sunrise", None, "23:59"), [SUNRISE]),
        (limited("sunrise", None, "00:00"), [SUNRISE]),
        (limited("sunrise", None, "23:59", "-00:30"), ["11 05:54:20"]),
        (limited("sunrise", None, "23:59", "-04:00"), ["11 02:24:20"]),
        (limited("sunset", "00:00"), [SUNSET]),
        (limited("sunset", "05:30"), [SUNSET]),
        (limited("sunset", "00:00", "23:59"), [SUNSET]),
        (limited("sunset", "00:00", "00:00"), [SUNSET]),
        (limited("sunrise", "00:00", "23:59"), [SUNRISE]),
        (limited("civil_dawn", "08:00", "20:00"), ["11 08:00"]),
        (through_ten(not_after="20:00"), AT_TEN),
        (through_ten(not_before="07:00", not_after="21:00"), AT_TEN),
        (limited("direct_sun_start", "19:00"), ["10 19:00"]),
        (limited("sunrise", None, "19:00", "09:00"), ["10 15:26:34"]),
        (limited("sunset", "03:00", None, "-14:00"), ["11 03:57:46"]),
        (limited("sunset", None, "01:00"), [SUNSET]),
        (limited("sunset", "00:30"), ["11 00:30"]),
        (limited("sunrise", "22:00", "23:30", "-08:00"), ["10 22:24:20"]),
        (limited("sunset", "18:00", "23:30", "07:00"), ["10 23:30"]),
        # Two limits are one stretch of the clock, which may pass midnight.
        (limited("sunrise", "20:00", "06:00"), ["11 06:00"]),
        (limited("sunrise", "19:00", "09:00"), [SUNRISE]),
        (limited("sunrise", "22:00", "23:30"), ["10 23:30"]),
        (limited("sunset", "00:00", "05:00"), ["11 00:00"]),
        (limited("sunset", "01:00", "22:00"), [SUNSET]),
        (limited("sunset", "22:00", "07:00"), ["10 22:00"]),
        # Yesterday's sunset, a day later, is within the hours of that day.
        (limited("sunset", "17:00", "19:00", "24:00"), [YESTERDAY + DAY]),
    ],
)
async def test_a_limit_does_what_it_says(house, clock, config, expected):
    await house.add_place()
    await house.automate(config)
    await clock.run_for(DAY)
    assert house.run_times == near(
        [stamp(f"2027-03-{at}") if isinstance(at, str) else at for at in expected]
    )


@pytest.mark.parametrize(
    ("limits", "expected"),
    [((None, "23:00"), "21 23:00"), (("00:00", "23:59"), "22 00:03:53")],
)
async def test_limits_on_a_sunset_after_midnight(house, clock, limits, expected):
    clock.set(stamp("2027-06-21 12:00"))
    await house.move(REYKJAVIK)
    await house.add_place()
    await house.automate(limited("sunset", *limits))
    await clock.run_for(DAY)
    assert house.run_times == [stamp(f"2027-06-{expected}")]


@pytest.mark.parametrize(
    ("event", "fallback", "offset", "first"),
    [
        ("sunrise", "20:00", None, "28 20:00"),
        ("sunrise", "22:00", "-10:00", "27 22:00"),
        ("sunset", "01:00", None, "29 01:00"),
        ("sunset", "04:00", "-14:00", "28 04:00"),
    ],
)
async def test_a_fallback_is_on_the_day_that_lacks_the_event(
    house, clock, event, fallback, offset, first
):
    clock.set(stamp("2026-11-27 12:00+01:00"))
    await house.move(TROMSO)
    await house.add_place()
    await house.automate(
        trigger("event", event=event, fallback=fallback, offset=offset)
    )
    await clock.run_for(40 * HOUR)
    assert house.run_times[0] == stamp(f"2026-11-{first}+01:00")


async def test_a_random_offset_varies_by_day_and_survives_reloads(house, clock):
    await house.add_place()
    config = trigger("event", event="sunset", random_offset="00:20:00")
    await house.automate(config, config)
    for _ in range(5):
        await clock.run_for(DAY)
        await house.reload_automations()
    times = house.run_times[::2]
    assert times == house.run_times[1::2]
    sunsets = reference.events("sunset", *LONDON[:2], SUNSET - 9, SUNSET + 4.5 * DAY)
    shifts = np.subtract(times, sunsets)
    assert np.abs(shifts).max() <= 1201
    assert np.ptp(shifts) > 10


async def test_a_fallback_covers_the_polar_night(house, clock):
    clock.set(stamp("2026-11-27"))
    await house.move(TROMSO)
    await house.add_place()
    await house.automate(
        trigger("event", event="sunset", fallback="14:00", offset="00:10:00"),
        {**trigger("event", event="polar_night_start"), "id": "polar"},
    )
    await clock.run_for(3 * DAY)
    assert [(run.time, run.trigger["fallback"]) for run in house.runs] == [
        (stamp("2026-11-27 11:42:19+01:00"), False),
        (stamp("2026-11-27 11:52:19+01:00"), False),
        (stamp("2026-11-28 14:00+01:00"), True),
        (stamp("2026-11-29 14:00+01:00"), True),
    ]
    assert house.runs[-1].trigger["event_time"] is None


async def test_an_event_that_never_comes(house, clock):
    await house.add_place(options={"update_interval": 900})
    await house.automate(trigger("event", event="midnight_sun_start"))
    clock.set(clock.time() + 40 * DAY)
    await clock.run_for(DAY)
    assert house.runs == []


@pytest.mark.parametrize(("only_while_up", "count"), [(True, 0), (False, 1)])
async def test_an_azimuth_below_the_horizon(house, clock, only_while_up, count):
    await house.add_place()
    await house.automate(trigger("azimuth", azimuth=300, only_while_up=only_while_up))
    await clock.run_for(DAY)
    assert len(house.runs) == count


async def test_direct_sun_comes_and_goes_behind_a_tower(house, clock):
    clock.set(stamp("2027-03-10"))
    tower = [[170, -1], [170, 60], [190, 60], [190, -1]]
    await house.add_place(options=skyline(LONDON, tower))
    await house.automate(
        trigger("event", event="direct_sun_start"),
        trigger("event", event="direct_sun_end"),
    )
    await clock.run_for(DAY)
    events = [run.trigger["event"] for run in house.runs]
    assert events == ["direct_sun_start", "direct_sun_end"] * 2
    assert house.run_times[::3] == [stamp("2027-03-10 06:26:34"), SUNSET]
    azimuths = reference.sun(*LONDON[:2], house.run_times[1:3])[0]
    assert azimuths == pytest.approx([170, 190], abs=0.003)


async def test_blinds_close_before_the_sun_arrives(hass, house, clock):
    clock.set(stamp("2027-06-21 00:00+02:00"))
    await house.move(UTRECHT)
    await house.add_place(subentries=[window("hall", 345), level("high", 30)])
    registry = er.async_get(hass)
    sunlit = registry.async_get(house.entity_id("hall", "sunlit"))
    await house.automate(
        window_trigger({"device_id": sunlit.device_id}, offset="-00:10:00")
    )
    registry.async_update_entity(
        sunlit.entity_id, new_entity_id="binary_sensor.renamed"
    )
    await clock.run_for(DAY)
    assert house.run_times == [
        stamp(f"2027-06-21 {time}+02:00") for time in ("05:08:47", "17:01:43")
    ]
    assert house.runs[0].trigger["entity_id"] == "binary_sensor.renamed"


async def test_a_window_trigger_follows_its_area(hass, house, clock, area_registry):
    entry = await house.add_place(subentries=[window("a", 280), window("b", 300)])
    area = area_registry.async_create("Lounge")
    await house.automate(window_trigger({"area_id": area.id}))
    assert house.repairs == ["no_windows"]
    devices = dr.async_get(hass)
    for device in dr.async_entries_for_config_entry(devices, entry.entry_id):
        devices.async_update_device(device.id, area_id=area.id)
    await clock.run_for(12 * HOUR)
    assert house.repairs == []
    sunlit = [house.entity_id(name, "sunlit") for name in "ab"]
    assert [run.trigger["entity_id"] for run in house.runs] == sunlit

    hass.config_entries.async_remove_subentry(entry, "a")
    await clock.run_for(DAY)
    assert [run.trigger["entity_id"] for run in house.runs[2:]] == sunlit[1:]
    await hass.config_entries.async_remove(entry.entry_id)
    await clock.run_for(DAY)
    assert (len(house.runs), house.repairs) == (3, ["no_windows"])


async def test_a_turned_window_fires_again_the_same_day(hass, house, clock):
    clock.set(stamp("2027-03-10"))
    entry = await house.add_place(subentries=[window("w", 90)])
    await house.automate(window_trigger({"entity_id": house.entity_id("w", "sunlit")}))
    await clock.run_for(8 * HOUR)
    hass.config_entries.async_update_subentry(
        entry, entry.subentries["w"], data={"azimuth": 270}
    )
    await clock.run_for(12 * HOUR)
    noon = reference.events("solar_noon", *LONDON[:2], SUNSET - DAY / 2, SUNSET)
    assert house.run_times == near([stamp("2027-03-10 06:26:34"), *noon])


async def test_each_trigger_keeps_to_its_place(house, clock):
    home = await house.add_place()
    away = await house.add_place(fixed(Site(52, 0, "UTC")), "Away")
    await house.automate(
        AT_SUNSET, trigger("event", event="sunset", config_entry_id=away.entry_id)
    )
    await clock.run_for(12 * HOUR)
    assert [run.trigger["config_entry_id"] for run in house.runs] == [
        away.entry_id,
        home.entry_id,
    ]
    assert all(first < second for first, second in pairwise(house.run_times))


async def test_a_trigger_waits_for_its_place(house, clock):
    entry = house.store_place()
    await house.automate(
        trigger("event", event="sunset", config_entry_id=entry.entry_id)
    )
    await clock.run_for(HOUR)
    await house.load(entry)
    await clock.run_for(12 * HOUR)
    assert (house.run_times, house.repairs) == ([SUNSET], [])


async def test_a_deleted_place_is_one_repair_and_no_error(hass, house, clock, caplog):
    entry = await house.add_place()
    named = trigger("event", event="sunset", config_entry_id=entry.entry_id)
    await house.automate(named, named, AT_SUNSET)
    caplog.clear()
    await hass.config_entries.async_remove(entry.entry_id)
    await clock.run_for(2 * DAY)
    assert (house.runs, sorted(house.repairs)) == (
        [],
        ["no_default_place", "place_deleted"],
    )
    await house.add_place()
    assert house.repairs == ["place_deleted"]
    house.automations = []
    await house.reload_automations()
    assert house.repairs == []
    assert [r.message for r in caplog.records if r.levelno >= logging.WARNING] == []


async def save(hass, config):
    automation = {"triggers": config, "actions": []}
    return await async_validate_config_item(hass, "test", automation)


@pytest.mark.parametrize(
    ("config", "cause"),
    [
        (trigger("event"), "event is required"),
        (trigger("event", event="eclipse"), "event cannot be “eclipse”.*sunset"),
        (trigger("event", event="sunset", ofset=5), "no field “ofset”"),
        (trigger("event", event="sunset", offset={"days": -31}), "offset.*30 days"),
        (trigger("event", event="sunset", offset="nan"), "offset.*30 days"),
        (trigger("event", event="sunset", offset=1e99), "offset.*30 days"),
        (trigger("event", event="sunset", random_offset=-5), "random_offset.*0 to 30"),
        (trigger("event", event="sunset", not_before=1050), "not_before.*in quotes"),
        (
            trigger("event", event="sunset", not_before="21:00", not_after="17:30"),
            "later than",
        ),
        (
            trigger("event", event="sunrise", not_before="09:00", not_after="06:00"),
            "later than",
        ),
        (trigger("event", event="aphelion", fallback="12:00"), "yearly"),
        (trigger("elevation", elevation=90.5), "elevation.*-90 to 90"),
        (trigger("elevation", elevation=5, direction="up"), "direction.*rising"),
        (trigger("azimuth", azimuth=-1), "azimuth.*0 to 360"),
        (trigger("azimuth", azimuth=1, only_while_up="maybe"), "only_while_up"),
        (trigger("window"), "target is required"),
        ({**AT_SUNSET, "target": {"entity_id": "sun.sun"}}, "no field “target”"),
        ({**AT_SUNSET, "options": ["sunset"]}, "options is required"),
    ],
)
async def test_bad_configuration_is_refused_with_its_cause(hass, config, cause):
    with pytest.raises(vol.Invalid, match=cause):
        await save(hass, config)


async def test_several_places_need_a_choice(hass, house):
    house.store_place(fixed(TROMSO), "Cabin")
    house.store_place(fixed(BRISBANE), "Beach")
    with pytest.raises(vol.Invalid, match=r"Pick one.*Cabin, Beach"):
        await save(hass, AT_SUNSET)
