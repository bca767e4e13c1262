"""Heat, glare, night and morning, for a blind that nobody touches."""

from itertools import pairwise
from math import atan2, cos, radians, sin, tan

import pytest

from tests import reference, reference_light
from tests.integration.blinds.home import MONDAY, NIGHT, SOUTH, WITH_WEATHER
from tests.integration.household import LONDON, blind, period, skyline, window
from tests.reference import DAY

pytestmark = pytest.mark.usefixtures("nothing_is_logged")

DOOR = window("Door", 270, width=1, height=2, max_sun_depth=1.5)


def beam_w(second, azimuth):
    """Return pvlib's clear beam on an upright window."""
    light = reference_light.clear_sky(LONDON, second)
    sun_azimuth, elevation, _ = reference.sun(*LONDON[:2], second)
    facing = cos(radians(reference_light.apparent(elevation))) * cos(
        radians(sun_azimuth - azimuth)
    )
    return light["dni"] * facing


def lit_height_m(second, azimuth, depth_m):
    """Return the height at the glass of the ray that lands at a depth."""
    sun_azimuth, elevation, _ = reference.sun(*LONDON[:2], second)
    out = cos(radians(elevation)) * cos(radians(sun_azimuth - azimuth))
    return depth_m * tan(atan2(sin(radians(elevation)), out))


async def test_heat_lasts_while_the_beam_is_over_100_watts(home):
    motor = await home.start_one("08:00")

    await home.until("21:00")

    (down, lowered), (up, raised) = motor.commands
    assert (lowered, raised) == (25, 100)
    assert beam_w(down - 5, 180) < 100 < beam_w(down + 5, 180)
    assert beam_w(up - 5, 180) > 100 > beam_w(up + 5, 180)


async def test_the_night_runs_from_dusk_until_its_morning(home):
    motor = await home.start_one("21:00")

    await home.until("2027-06-22 08:00")

    start = home.second(f"{MONDAY} 21:00")
    (dusk,) = reference.events("civil_dusk", *LONDON[:2], start, start + DAY)
    assert motor.commands == [
        (pytest.approx(dusk, abs=1), 0),
        (home.second("07:00"), 100),
    ]


async def test_each_next_move_is_true_to_the_second(home):
    sides = [window(name, azimuth) for name, azimuth in (("E", 90), ("S", 180))] + [
        DOOR
    ]
    names = {f"{side['title']}{n}": side["title"] for side in sides for n in range(4)}
    await home.add_covers(dict.fromkeys(names, "shelly"), 0)
    blinds = [
        blind(name, side, night="Night", glare=name.endswith("0"))
        for name, side in names.items()
    ]
    await home.start(f"{MONDAY} 03:00", *sides, NIGHT, *blinds)
    announced = {name: [] for name in names}

    def note():
        for name, moves in announced.items():
            if (move := home.next_move(name)[:2]) not in moves:
                moves.append(move)

    note()
    await home.clock.run_until(home.second("2027-06-22 03:00"), note)

    for name, motor in home.motors.items():
        assert motor.commands == announced[name][:-1], name
        assert 2 <= len(motor.commands) <= 5, name


async def test_the_morning_goes_straight_to_the_shade(home):
    await home.start_one("05:00", position=0, window=window("East", 90))
    assert home.next_move() == (home.second("07:00"), 25, "heat")

    await home.until("09:00")

    assert home.sent() == [25]


@pytest.mark.parametrize(
    ("morning", "sent"), [("09:00:00", [25]), ("08:30:00", [100, 25])]
)
async def test_it_does_not_open_for_the_minutes_before_the_sun(home, morning, sent):
    assert (
        beam_w(home.second(f"{MONDAY} 09:01"), 180)
        < 100
        < beam_w(home.second(f"{MONDAY} 09:19"), 180)
    )
    await home.add_covers({"Kitchen": "shelly"}, 0)
    late = period("Late", "23:00:00", morning)
    await home.start(
        f"{MONDAY} 05:00", SOUTH, late, blind("Kitchen", "South", night="Late")
    )

    await home.until("12:00")

    assert home.sent() == sent


@pytest.mark.parametrize(
    ("night", "sent"), [("17:15:00", [25, 0]), ("17:45:00", [25, 100, 0])]
)
async def test_it_is_not_raised_in_the_half_hour_before_night(home, night, sent):
    assert (
        beam_w(home.second(f"{MONDAY} 16:46"), 180)
        > 100
        > beam_w(home.second(f"{MONDAY} 17:10"), 180)
    )
    await home.add_covers({"Kitchen": "shelly"})
    early = period("Early", night, "07:00:00")
    await home.start(
        f"{MONDAY} 12:00", SOUTH, early, blind("Kitchen", "South", night="Early")
    )

    await home.until("19:00")

    assert home.sent() == sent


# At noon in June the Sun passes 2° of azimuth in four minutes.
@pytest.mark.parametrize(
    ("points", "sent"),
    [
        ([[0, 0], [176, 0], [177, 80], [183, 80], [184, 0]], [25, 100]),
        ([[0, 0], [170, 0], [171, 80], [189, 80], [190, 0]], [25, 100, 25, 100]),
        ([[0, 80], [176, 80], [177, 0], [183, 0], [184, 80]], []),
        ([[n, 80 * (n % 2)] for n in range(360)], [25, 100]),
    ],
    ids=["a mast", "a tower", "a slit", "a fence"],
)
async def test_no_move_is_made_for_a_short_spell_or_gap(home, points, sent):
    await home.start_one("08:00", options=WITH_WEATHER | skyline(LONDON, points))

    await home.until("21:00")

    assert home.sent() == sent


async def test_clouds_raise_it_and_the_sun_lowers_it_again(home):
    motor = await home.start_one("11:00")
    await home.wait(10)

    home.weather.set(condition="cloudy", cloud_coverage=100)
    await home.wait(14)
    assert (home.reason(), motor.cloth) == ("heat", 25)
    await home.wait(2)
    assert (home.reason(), motor.cloth) == ("cloudy", 100)
    assert home.next_move()[1:] == (0, "night")

    home.weather.set(condition="sunny", cloud_coverage=0)
    await home.wait(4)
    assert (home.reason(), motor.cloth) == ("heat", 25)


async def test_the_last_minutes_of_sun_are_not_worth_a_move(home):
    await home.start_one("08:00")
    home.weather.set(condition="cloudy", cloud_coverage=100)
    await home.until("16:45")

    home.weather.set(condition="sunny", cloud_coverage=0)
    await home.until("19:00")

    assert home.sent() == []


@pytest.mark.parametrize(("at", "cloth"), [("08:00", 100), ("12:00", 25)])
async def test_an_unknown_sky_neither_starts_nor_ends_shading(home, at, cloth):
    motor = await home.start_one(at)
    home.weather.set(is_available=False)

    await home.until("15:00")
    assert motor.cloth == cloth
    await home.until("19:00")
    assert motor.cloth == 100


@pytest.mark.parametrize("step", [5, 25, 50])
async def test_glare_keeps_the_sun_within_its_depth_and_no_more(home, step):
    motor = await home.start_one(
        "12:00", window=DOOR, heat=False, glare=True, step=step
    )
    home.weather.set(high=5, temperature=5)

    for clock in ("16:10", "17:10", "18:10", "19:10", "20:10"):
        await home.until(clock)
        needed = 100 * lit_height_m(home.clock.time(), 270, 1.5) / 2
        soon = 100 * lit_height_m(home.clock.time() + 20 * 60, 270, 1.5) / 2
        assert soon - step - 1 < motor.cloth <= needed + 1
        assert home.reason() == "glare"


@pytest.mark.parametrize("azimuth", [90, 170, 250])
@pytest.mark.parametrize("step", [5, 25])
async def test_glare_holds_each_step_for_twenty_minutes(home, azimuth, step):
    await home.add_covers({"Kitchen": "shelly"})
    door = window("Door", azimuth, width=1, height=2, max_sun_depth=1.5)
    await home.start(
        "2027-04-01 03:00",
        door,
        blind("Kitchen", "Door", heat=False, glare=True, step=step),
    )

    await home.until("22:00")

    seconds = [second for second, _ in home.motors["Kitchen"].commands]
    assert len(seconds) > 2
    assert min(later - earlier for earlier, later in pairwise(seconds)) >= 20 * 60


async def test_glare_counts_from_where_the_glass_is_covered(home):
    motor = await home.start_one(
        "16:30",
        window=DOOR,
        heat=False,
        glare=True,
        step=50,
        covered_at=20,
        clear_at=90,
    )
    assert 0.5 < lit_height_m(home.clock.time(), 270, 1.5) / 2 < 1
    await home.wait(1)
    assert motor.cloth == 55
    await home.until("20:00")
    assert motor.cloth == 20
    await home.until("23:00")
    assert motor.cloth == 0


async def test_without_a_size_glare_shades_fully_and_wins_as_the_lower(home):
    motor = await home.start_one("12:00", glare=True)
    await home.wait(1)
    assert (home.reason(), motor.cloth) == ("glare", 0)


async def test_without_weather_every_sunlit_hour_is_hot(home):
    motor = await home.start_one("2027-12-21 12:00", options={})
    await home.wait(1)
    assert (home.reason(), motor.cloth) == ("heat", 25)


async def test_a_corrected_clock_is_noticed(home):
    motor = await home.start_one("08:00")

    home.clock.set(home.second("2027-06-25 12:00"))
    await home.wait(16)

    assert (motor.cloth, home.sent()) == (25, [25])
