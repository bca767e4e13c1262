"""The blueprints with real sunshine, and with real darkness."""

import pytest

from tests import reference
from tests.integration.blueprints.home import use
from tests.integration.blueprints.test_following import DOOR
from tests.integration.blueprints.test_situations import PORCH, done, porch, settle_in
from tests.integration.household import LONDON, TROMSO, window
from tests.integration.light.roof import OFF_DELAY, ON_DELAY, OVERCAST, SOURCE, june
from tests.reference import DAY, stamp

pytestmark = pytest.mark.usefixtures("nothing_is_logged")

BLIND, HOUR = "cover.door", 3600
FOLLOWING = {"blind_position": "sensor.door_blind_position"}
EITHER_WAY = pytest.mark.parametrize("way", [{}, FOLLOWING], ids=["shut", "following"])


@pytest.fixture
def shade(home, roof):
    async def start(time, share, **inputs):
        door = window("door", 250, **DOOR)
        await roof.start(june(time), share, subentries=[door], every_entity=False)
        home.move(BLIND, 100)
        await home.start(
            use(
                "shade_a_window",
                window="binary_sensor.door_sunlit",
                sunshine="binary_sensor.door_sunshine",
                blinds={"entity_id": BLIND},
                **inputs,
            )
        )

    return start


def is_down(home):
    return home.position(BLIND) < 100


@EITHER_WAY
async def test_a_blind_goes_with_the_sunshine(home, roof, shade, way):
    await shade("15:00", OVERCAST, **way)
    for share, seconds, down in (
        (OVERCAST, 600, False),
        (1, ON_DELAY - 1, False),
        (1, 1, True),
        (OVERCAST, OFF_DELAY - 1, True),
        (OVERCAST, 1, False),
        (1, ON_DELAY, True),
    ):
        await roof.keep(share, seconds)
        assert is_down(home) == down
    await roof.keep(1, 6 * HOUR, every=600)
    assert not is_down(home)


@EITHER_WAY
async def test_a_grey_day_moves_nothing(home, roof, shade, way):
    await shade("10:00", OVERCAST, offset={"minutes": -10}, **way)
    await roof.keep(OVERCAST, 6 * HOUR, every=600)
    await home.restart()
    await roof.keep(OVERCAST, 6 * HOUR, every=600)
    assert home.calls == []


async def test_on_a_fine_day_it_still_closes_ahead_of_the_sun(home, roof, shade):
    await shade("10:00", 1, offset={"minutes": -10})
    await roof.keep(1, 4 * HOUR, every=600)
    ((enters, _),) = roof.writes("sunlit", "door")
    assert [at for _, at in done(home)] == [enters - 600]


@EITHER_WAY
async def test_a_blind_raised_by_hand_stays_up_through_clouds(home, roof, shade, way):
    await shade("15:00", 1, **way)
    await roof.keep(1, 600)
    assert is_down(home)
    home.move(BLIND, 100)
    home.calls.clear()
    for share in (1, OVERCAST, 1, OVERCAST, 1):
        await roof.keep(share, 1200, every=300)
    assert home.calls == []
    await roof.keep(1, 22.5 * HOUR, every=900)
    assert is_down(home)


@EITHER_WAY
async def test_a_blind_that_was_shut_stays_shut_under_clouds(home, roof, shade, way):
    await shade("15:00", OVERCAST, **way)
    home.move(BLIND, 0)
    for share in (1, OVERCAST, 1, OVERCAST):
        await roof.keep(share, 1200, every=300)
    assert home.calls == []


@EITHER_WAY
@pytest.mark.parametrize("share", [1, OVERCAST])
async def test_a_dead_sensor_changes_nothing_until_evening(
    home, roof, shade, way, share
):
    await shade("15:00", share, **way)
    await roof.say("unavailable")
    await roof.clock.run_for(2 * HOUR)
    assert is_down(home) == (share == 1)
    await roof.clock.run_for(5 * HOUR)
    assert not is_down(home)


@EITHER_WAY
async def test_clouds_that_came_in_a_power_cut(home, roof, shade, way):
    await shade("15:00", 1, **way)
    await roof.keep(1, 600)
    await roof.sky(OVERCAST)
    await home.restart(1800)
    assert not is_down(home)


@EITHER_WAY
async def test_a_restart_with_a_late_sensor_moves_nothing(home, roof, shade, way):
    await shade("16:00", 1, **way)
    await roof.keep(1, 600)
    await roof.say("unavailable")
    await home.restart()
    await roof.clock.run_for(60)
    assert is_down(home)
    assert [service for service, _ in done(home)].count("open_cover") == 0


@EITHER_WAY
async def test_a_new_threshold_reaches_the_blind_quietly(hass, home, roof, shade, way):
    await shade("16:00", 0.8, **way)
    assert is_down(home)
    options = roof.entry.options | {"sunshine_threshold": 90}
    hass.config_entries.async_update_entry(roof.entry, options=options)
    await roof.clock.run_for(10)
    assert not is_down(home)


def december(clock_time, day=10):
    return stamp(f"2027-12-{day} {clock_time}")


DUSK, DAWN = (
    round(
        reference.events(
            event, *LONDON[:2], december("12:00"), december("12:00") + DAY
        )[0]
    )
    for event in ("civil_dusk", "civil_dawn")
)


@pytest.fixture
def evening(home, roof):
    """Give a function that runs from noon to noon, with lux at given times."""

    async def run(readings, site=LONDON, **inputs):
        await settle_in(home, site, "2027-12-10 12:00")
        await roof.say(5000)
        home.switch(PORCH, False)
        await home.start(porch(illuminance=SOURCE, **inputs))
        home.calls.clear()
        for time, lux in readings.items():
            await home.clock.run_until(december(time, 10 + (time < "11")))
            await (lux() if callable(lux) else roof.say(lux))
        await home.clock.run_until(december("11:00", 11))
        return done(home)

    return run


@pytest.mark.parametrize(
    ("readings", "on", "off"),
    [
        ({}, DUSK, DAWN),
        ({"15:30": 50, "08:10": 200}, december("15:32"), december("08:12", 11)),
        ({"13:00": 50}, december("15:00"), december("09:30", 11)),
        ({"15:30": 50, "15:31": 900}, DUSK, DAWN),
        ({"15:30": 50, "15:33": 900}, december("15:32"), DAWN),
        ({"15:30": "unavailable"}, DUSK, DAWN),
        ({"17:00": 0, "02:00": 900, "03:00": 0, "07:00": 900}, DUSK, DAWN),
        (
            {"17:00": 0, "08:00": 200, "08:30": 50, "08:40": 200},
            DUSK,
            december("08:02", 11),
        ),
    ],
    ids=[
        "bright",
        "gloomy",
        "dark all day",
        "a bird",
        "the lamp lights the sensor",
        "dead",
        "headlights",
        "dark again",
    ],
)
async def test_lights_by_a_sensor(evening, readings, on, off):
    ons = [("turn_on", at) for at in sorted({on, DUSK})]
    assert await evening(readings) == [*ons, ("turn_off", off)]


@pytest.mark.parametrize(("unit", "bright", "dim"), [("klx", 5, 0.05), ("fc", 50, 5)])
async def test_dark_is_in_lux_whatever_the_unit(roof, evening, unit, bright, dim):
    roof.unit = unit
    calls = await evening({"13:00": bright, "15:30": dim, "08:10": bright})
    assert (calls[0][1], calls[-1][1]) == (december("15:32"), december("08:12", 11))


@pytest.mark.parametrize("is_down_at_dusk", [False, True])
async def test_off_in_the_gloom_means_not_yet(home, evening, is_down_at_dusk):
    async def by_hand():
        home.switch(PORCH, False)

    down_seconds = 3600 if is_down_at_dusk else 60
    calls = await evening(
        {
            "15:10": 50,
            "15:30": by_hand,
            "16:00": lambda: home.restart(down_seconds),
            "19:00": by_hand,
            "20:00": home.restart,
        }
    )
    assert {at for service, at in calls if service == "turn_on"} == {
        december("15:12"),
        december("17:00") if is_down_at_dusk else DUSK,
    }


async def test_a_restart_in_the_gloom_keeps_the_lights_on(home, evening):
    readings = {"15:10": 50, "15:20": 300, "15:30": home.restart, "17:00": 0}
    calls = await evening(readings | {"08:00": home.restart})
    assert [at for service, at in calls if service == "turn_off"] == [
        december("09:30", 11)
    ]


async def test_lights_that_go_off_in_the_evening_stay_off_in_the_dark(evening):
    limits = {"off_not_before": "22:00:00", "off_not_after": "23:00:00"}
    calls = await evening({"15:10": 50, "01:00": 300, "02:00": 0}, **limits)
    assert calls == [
        ("turn_on", december("15:12")),
        ("turn_on", DUSK),
        ("turn_off", december("23:00")),
    ]


async def test_the_polar_night_keeps_its_hours(evening):
    calls = await evening({"11:30": 5}, TROMSO)
    assert calls == [
        ("turn_on", december("14:00")),
        ("turn_off", december("08:30", 11)),
    ]


@pytest.mark.parametrize("weather", ["sunny", "rainy"])
async def test_lights_by_the_estimate(home, roof, weather):
    roof.entity_id = "weather.home"
    await roof.say(weather, temperature=5)
    await roof.start(december("12:00"), None)
    home.switch(PORCH, False)
    await home.start(porch(illuminance="sensor.home_illuminance", dark=188))
    home.calls.clear()
    await home.clock.run_for(DAY)
    (_, on), _at_dusk, (_, off) = done(home)
    # An overcast sky leaves a quarter of the 750 lx that sunset and sunrise have.
    sunset, sunrise = december("15:51"), december("07:55", 11)
    if weather == "rainy":
        assert (on, off) == pytest.approx((sunset + 240, sunrise + 240), abs=240)
    else:
        assert sunset + 600 < on < DUSK < DAWN < off < sunrise - 300
