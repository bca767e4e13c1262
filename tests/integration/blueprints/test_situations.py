"""The blueprints in the situations that matter to their owners, one at a time."""

from homeassistant.helpers import entity_registry as er
from homeassistant.setup import async_setup_component
import pytest

from tests import reference
from tests.integration.blueprints.home import use
from tests.integration.household import (
    EDINBURGH,
    LONDON,
    TROMSO,
    UTRECHT,
    Site,
    skyline,
    window,
)
from tests.reference import DAY, stamp

pytestmark = pytest.mark.usefixtures("nothing_is_logged")

LONGYEARBYEN = Site(78.22, 15.65, "Arctic/Longyearbyen")
PORCH, BLIND, ROOM = "light.porch", "cover.hall", "sensor.room"


async def settle_in(home, site, when, **place):
    home.clock.set(stamp(when, site.time_zone))
    await home.house.move(site)
    await home.house.add_place(**place)


def porch(**inputs):
    return use("dusk_to_dawn", lights={"entity_id": PORCH}, **inputs)


def wake(**inputs):
    return use("wake_with_the_dawn", lights={"entity_id": PORCH}, **inputs)


def done(home):
    return [(service, at) for service, _, at in home.calls]


@pytest.mark.parametrize(
    ("now", "on"),
    [
        ("12:00", False),
        ("18:40", False),
        ("19:10", True),
        ("02:00", True),
        ("06:10", True),
        ("06:40", False),
    ],
)
async def test_lights_are_put_right_at_the_start(home, now, on):
    await settle_in(home, LONDON, f"2027-03-10 {now}")
    home.switch(PORCH, not on)
    await home.start(porch(on_not_before="19:00:00", off_not_before="06:30:00"))
    assert home.is_on(PORCH) == on


async def test_lights_from_dusk_to_dawn(home, clock):
    await settle_in(home, LONDON, "2027-03-10 12:00")
    now = int(clock.time())
    await home.start(porch(off_not_before="06:30:00"))
    await clock.run_for(DAY)
    (dusk,) = reference.events("civil_dusk", *LONDON[:2], now, now + DAY)
    assert done(home)[1:] == [
        ("turn_on", round(dusk)),
        ("turn_off", stamp("2027-03-11 06:30")),
    ]


@pytest.mark.parametrize(
    ("site", "inputs", "day", "on", "off"),
    [
        (LONGYEARBYEN, {}, "2026-12-2", "15:00", "09:30"),
        (LONGYEARBYEN, {}, "2027-06-2", "23:00", "04:00"),
        (TROMSO, {"dusk": "sunset"}, "2026-12-2", "15:00", "09:30"),
        (TROMSO, {"dawn": "sunrise"}, "2026-12-2", "15:00", "09:30"),
    ],
)
async def test_lights_in_polar_seasons(home, clock, site, inputs, day, on, off):
    await settle_in(home, site, f"{day}1 12:00")
    await home.start(porch(**inputs))
    await clock.run_for(DAY)
    assert done(home)[1:] == [
        ("turn_on", stamp(f"{day}1 {on}", site.time_zone)),
        ("turn_off", stamp(f"{day}2 {off}", site.time_zone)),
    ]
    await clock.run_for(11.5 * 3600)
    await home.restart(meanwhile=lambda: home.switch(PORCH, False))
    assert home.is_on(PORCH)


async def test_wide_hours_let_a_night_begin_at_solar_midnight(home, clock):
    await settle_in(home, EDINBURGH, "2027-06-21 12:00")
    now = int(clock.time())
    await home.start(porch(dusk="nautical_dusk", dawn="sunrise", on_not_after="02:00"))
    await clock.run_for(DAY)
    on, off = (
        round(reference.events(event, *EDINBURGH[:2], now, now + DAY)[0])
        for event in ("solar_midnight", "sunrise")
    )
    assert done(home)[1:] == [("turn_on", on), ("turn_off", off)]


async def test_lights_that_go_off_in_the_evening(home, clock):
    await settle_in(home, LONDON, "2027-03-10 12:00")
    await home.start(porch(off_not_before="22:00:00", off_not_after="23:30:00"))
    for now, on in (
        ("10 12:05", False),
        ("10 20:00", True),
        ("10 23:28", True),
        ("10 23:31", False),
        ("11 03:00", False),
        ("11 12:00", False),
    ):
        await clock.run_until(stamp(f"2027-03-{now}"))
        assert home.is_on(PORCH) == on, now
        await home.restart()
        assert home.is_on(PORCH) == on, now


async def test_a_light_switched_by_hand_stays_so_until_the_next_change(home, clock):
    await settle_in(home, LONGYEARBYEN, "2026-12-21 20:00")
    await home.start(porch())
    home.switch(PORCH, False)
    await clock.run_for(60)
    # A computer without a clock battery starts a little in the past.
    await home.restart(meanwhile=lambda: clock.set(clock.time() - 600))
    await clock.run_until(stamp("2026-12-22 14:59+01:00"))
    assert [service for service, _ in done(home)] == ["turn_on", "turn_off"]
    await clock.run_for(60)
    assert home.is_on(PORCH)


@pytest.mark.parametrize(
    ("leaves", "returns", "returns_on", "ends_on"),
    [
        ("10 12:00", "10 21:00", False, True),
        ("10 22:00", "10 23:00", False, True),
        ("11 03:00", "11 09:00", True, False),
        # At the wall switch, by day.
        ("10 13:00", "10 14:00", True, True),
    ],
)
async def test_a_light_that_is_away_for_a_while(
    hass, home, clock, leaves, returns, returns_on, ends_on
):
    await settle_in(home, LONDON, "2027-03-10 11:00")
    await home.start(porch())
    await clock.run_until(stamp(f"2027-03-{leaves}"))
    hass.states.async_set(PORCH, "unavailable")
    await clock.run_until(stamp(f"2027-03-{returns}"))
    home.switch(PORCH, returns_on)
    await clock.run_for(1)
    assert home.is_on(PORCH) == ends_on


async def test_only_the_lights_and_switches_of_an_area(
    home, area_registry, entity_registry
):
    area = area_registry.async_create("Garden")
    for domain in ("light", "switch", "fan"):
        entity = entity_registry.async_get_or_create(domain, "test", "1")
        entity_registry.async_update_entity(entity.entity_id, area_id=area.id)
        home.switch(entity.entity_id, False)
    await settle_in(home, LONDON, "2027-03-10 21:00")
    await home.start(
        use("dusk_to_dawn", lights={"area_id": area.id, "entity_id": PORCH})
    )
    assert sorted(entity_id for _, entity_id, _ in home.calls) == [
        PORCH,
        "light.test_1",
        "switch.test_1",
    ]


async def test_lights_are_put_right_on_saving_and_no_other_save_undoes_a_hand(
    home, house, clock
):
    await settle_in(home, LONDON, "2027-03-10 21:00")
    await home.start(wake())
    automations = [*house.automations, {"id": "porch", **porch()}]
    await house.load_automations(automations)
    assert home.is_on(PORCH)
    home.switch(PORCH, False)
    await house.load_automations(automations)
    await clock.run_for(3600)
    await house.load_automations(automations)
    assert not home.is_on(PORCH)


async def test_waking_with_a_light_that_comes_late(hass, home, clock):
    await settle_in(home, LONDON, "2027-06-21 05:00")
    hass.states.async_set(PORCH, "unavailable")
    radio = {"action": "switch.turn_on", "target": {"entity_id": "switch.radio"}}
    await home.start(wake(more_actions=[radio]))
    due = stamp("2027-06-21 06:00+01:00")
    for second, state in ((20, "off"), (600, "unavailable"), (660, "off")):
        await clock.run_until(due + second)
        hass.states.async_set(PORCH, state)
    await clock.run_for(60)
    assert home.calls == [
        ("turn_on", "switch.radio", due),
        ("turn_on", PORCH, due + 20),
    ]


@pytest.mark.parametrize(
    ("site", "event", "day", "expected"),
    [
        (LONDON, "civil_dawn", "2027-06-21", ["06:00"]),
        (EDINBURGH, "nautical_dawn", "2027-06-21", ["06:00"]),
        (TROMSO, "sunrise", "2027-06-21", ["06:00"]),
        (TROMSO, "civil_dawn", "2026-12-21", ["07:30"]),
        (TROMSO, "sunrise", "2026-12-21", ["07:30"]),
        (LONGYEARBYEN, "civil_dawn", "2026-12-21", ["07:30"]),
        (LONDON, "civil_dawn", "2027-06-20", []),
    ],
)
async def test_waking_within_set_hours_on_weekdays(
    home, clock, site, event, day, expected
):
    await settle_in(home, site, day)
    await home.start(wake(event=event))
    await clock.run_for(DAY)
    assert done(home) == [
        ("turn_on", stamp(f"{day} {at}", site.time_zone)) for at in expected
    ]


@pytest.mark.parametrize(
    ("down", "up", "woken"),
    [
        ("05:00", "05:10", ["06:00"]),
        ("05:58", "06:02", ["06:02"]),
        ("06:20", "06:22", ["06:00"]),
        ("05:58", "10:00", []),
    ],
)
async def test_waking_once_around_a_restart(home, clock, down, up, woken):
    def at(clock_time):
        return stamp(f"2027-06-21 {clock_time}+01:00")

    await settle_in(home, LONDON, "2027-06-21 00:30")
    await home.start(wake())
    await clock.run_until(at(down))
    await home.restart(at(up) - at(down))
    await clock.run_until(at("23:00"))
    assert done(home) == [("turn_on", at(each)) for each in woken]


def june(clock_time):
    return stamp(f"2027-06-21 {clock_time}+02:00")


ARRIVES, LEAVES = june("17:11:43"), june("22:03:48")
CLOSED, OPENED = ("close_cover", ARRIVES - 300), ("open_cover", LEAVES)


@pytest.fixture
def shade(hass, home, house):
    """Give a function that starts shading a window which has the evening Sun."""

    async def start(temperature=25, position=100, now="12:00", **inputs):
        await settle_in(
            home, UTRECHT, f"2027-06-21 {now}", subentries=[window("hall", 345)]
        )
        hass.states.async_set(ROOM, temperature)
        home.move(BLIND, position)
        defaults = {"blinds": {"entity_id": BLIND}, "thermometers": [ROOM]}
        sunlit = house.entity_id("hall", "sunlit")
        await home.start(use("shade_a_window", window=sunlit, **defaults | inputs))

    return start


@pytest.mark.parametrize(
    ("settings", "expected"),
    [
        ({}, [CLOSED, OPENED]),
        ({"thermometers": [], "temperature": 5}, [CLOSED, OPENED]),
        ({"offset": "-00:05"}, [CLOSED, OPENED]),
        ({"offset": -300}, [CLOSED, OPENED]),
        ({"offset": {"minutes": 20}}, [("close_cover", ARRIVES + 1200), OPENED]),
        ({"offset": {"hours": 5}}, []),
        ({"temperature": 5}, []),
        ({"temperature": 5, "position": 0}, []),
        ({"temperature": "unknown"}, []),
        ({"position": 0}, []),
        ({"position": 40}, [CLOSED, ("set_cover_position", LEAVES)]),
    ],
)
async def test_shading_an_evening(home, clock, shade, settings, expected):
    await shade(**settings)
    await clock.run_until(june("23:59"))
    assert done(home) == expected
    assert home.position(BLIND) == settings.get("position", 100)


async def test_shading_once_it_gets_warm(hass, home, clock, shade):
    await shade(temperature=18)
    for now, temperature in (("19:00", 25), ("20:00", 18), ("20:30", 25)):
        await clock.run_until(june(now))
        hass.states.async_set(ROOM, temperature)
    await clock.run_until(june("23:00"))
    assert done(home) == [("close_cover", june("19:00")), OPENED]


@pytest.mark.parametrize("positions", [[100], [50], [100, 0]])
@pytest.mark.parametrize("now", ["17:07", "18:00"])
async def test_a_blind_moved_by_hand_is_left_alone(
    hass, home, clock, shade, now, positions
):
    await shade()
    await clock.run_until(june(now))
    for position in positions:
        home.move(BLIND, position)
        await clock.run_for(20)
    hass.states.async_set(ROOM, "unavailable")
    await clock.run_for(6)
    hass.states.async_set(ROOM, 25)
    await clock.run_for(600)
    await home.restart()
    await clock.run_until(june("23:00"))
    assert done(home) == [CLOSED]


@pytest.mark.parametrize("down_seconds", [90, 4 * 3600])
async def test_a_restart_as_the_sun_leaves(home, clock, shade, down_seconds):
    await shade()
    await clock.run_until(LEAVES - 60)
    await home.restart(down_seconds)
    assert done(home) == [CLOSED, ("open_cover", LEAVES - 60 + down_seconds)]
    home.move(BLIND, 0)
    await home.restart()
    assert home.position(BLIND) == 0


@pytest.mark.parametrize(
    ("now", "temperature", "position"),
    [("22:05", 25, 100), ("22:05", 5, 0), ("23:30", 25, 0)],
)
async def test_shut_blinds_at_the_very_first_start(
    home, shade, now, temperature, position
):
    await shade(temperature, position=0, now=now)
    assert home.position(BLIND) == position


@pytest.mark.parametrize("due", [CLOSED, OPENED])
async def test_a_blind_that_is_away_at_the_time(hass, home, clock, shade, due):
    await shade()
    await clock.run_until(due[1] - 60)
    position = home.position(BLIND)
    hass.states.async_set(BLIND, "unavailable")
    await clock.run_for(600)
    home.move(BLIND, position)
    await clock.run_until(june("23:00"))
    late = (due[0], due[1] + 540)
    assert done(home) == [late if each == due else each for each in (CLOSED, OPENED)]


async def test_an_automation_that_is_switched_on_catches_up(hass, home, clock, shade):
    await shade()
    for now, service in (
        ("16:00", "off"),
        ("18:00", "on"),
        ("21:00", "off"),
        ("23:00", "on"),
    ):
        await clock.run_until(june(now))
        await hass.services.async_call(
            "automation", f"turn_{service}", {"entity_id": "all"}, True
        )
    await clock.run_for(1)
    assert done(home) == [("close_cover", june("18:00")), ("open_cover", june("23:00"))]


async def test_a_groups_blinds_each_go_back_to_where_they_were(
    hass, home, clock, shade
):
    config = {"platform": "group", "name": "both", "entities": [BLIND, "cover.half"]}
    home.move("cover.half", 60)
    assert await async_setup_component(hass, "cover", {"cover": config})
    await shade(blinds={"entity_id": "cover.both"})
    for now, positions in (("18:00", (0, 0)), ("23:00", (100, 60))):
        await clock.run_until(june(now))
        assert (home.position(BLIND), home.position("cover.half")) == positions


async def test_each_blind_of_an_area_is_treated_by_itself(
    hass, home, clock, shade, area_registry, entity_registry
):
    area = area_registry.async_create("Hall")
    for name in ("up", "down", "raised", "hidden"):
        entity = entity_registry.async_get_or_create(
            "cover", "test", name, suggested_object_id=name
        )
        entity_registry.async_update_entity(
            entity.entity_id,
            area_id=area.id,
            hidden_by=er.RegistryEntryHider.USER if name == "hidden" else None,
        )
        home.move(entity.entity_id, 0 if name == "down" else 100)
    await shade(blinds={"area_id": area.id})
    await clock.run_until(june("18:00"))
    home.move("cover.raised", 60)
    await clock.run_until(june("23:00"))
    assert sorted(call[:2] for call in home.calls) == [
        ("close_cover", "cover.raised"),
        ("close_cover", "cover.up"),
        ("open_cover", "cover.up"),
    ]


@pytest.mark.parametrize(
    ("offset_minutes", "expected"),
    [
        (-5, ["close_cover", "open_cover"]),
        (0, ["close_cover", "open_cover"] * 2),
        (20, ["close_cover", "open_cover"]),
    ],
)
async def test_a_short_spell_and_a_short_break(
    home, house, clock, offset_minutes, expected
):
    # Sun for ten minutes, a chimney's shadow for three, and then the afternoon.
    outline = [[0, 80], [177, 80], [177, 0], [180, 0], [180, 80], [181, 80], [181, 0]]
    await settle_in(
        home,
        LONDON,
        "2027-03-10 08:00",
        subentries=[window("hall", 180)],
        options=skyline(LONDON, [*outline, [250, 0], [250, 80]]),
    )
    home.move(BLIND, 100)
    await home.start(
        use(
            "shade_a_window",
            window=house.entity_id("hall", "sunlit"),
            blinds={"entity_id": BLIND},
            offset={"minutes": offset_minutes},
        )
    )
    await clock.run_until(stamp("2027-03-10 20:00"))
    assert [service for service, _ in done(home)] == expected
    last_closing = done(home)[-2][1] - 60 * offset_minutes
    azimuth = reference.sun(*LONDON[:2], last_closing)[0]
    assert azimuth == pytest.approx(177 if offset_minutes < 0 else 181, abs=0.01)
