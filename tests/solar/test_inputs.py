"""What the astronomy accepts, and how it refuses the rest."""

from datetime import UTC, datetime
from random import Random

import numpy as np
import pytest

from custom_components.sun_almanac import solar
from custom_components.sun_almanac.solar import Observer, Skyline, next_event, position
from custom_components.sun_almanac.solar.angles import parse_angle
from custom_components.sun_almanac.solar.sky.position import apparent_elevation


def test_the_exports_that_programs_rely_on():
    assert set(solar.__all__) >= {
        *("Observer", "Position", "position", "Event", "next_event"),
        *("Skyline", "parse_skyline", "SkylineError", "AzimuthZeroUnknownError"),
    }


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: Observer(90.1, 0), "latitude must be -90 to 90"),
        (lambda: Observer(0, float("nan")), "longitude"),
        (lambda: Observer(0, 0, -1), "height"),
        (
            lambda: position(Observer(0, 0), datetime.fromisoformat("2027-01-01")),
            "no time zone",
        ),
        (
            lambda: position(Observer(0, 0), datetime(1899, 1, 1, tzinfo=UTC)),
            "1900 to 2100",
        ),
        (lambda: next_event(Observer(0, 0), "eclipse", datetime.now(UTC)), "eclipse"),
        (lambda: Skyline([]), "at least one"),
        (lambda: Skyline([(0, 91)]), "-90 to 90"),
        (lambda: Skyline([(9, 0), (1, 0)]), "clockwise"),
    ],
)
def test_refusals(call, message):
    with pytest.raises(ValueError, match=message):
        call()


def test_a_skyline_closes_around_north_and_keeps_its_walls():
    skyline = Skyline([(10, 20), (90, 0), (90, 40), (350, 10)])
    heights = [
        skyline.elevation_at(azimuth) for azimuth in (0, 360, -1e-20, 50, 90, 220)
    ]
    assert heights == [15, 15, 15, 10, 40, 25]


@pytest.mark.parametrize(
    ("text", "hours", "degrees"),
    [
        ("-0° 30′", False, -0.5),
        ("−0:30:00", False, -0.5),
        ("11d57m27s", False, 11.9575),
        ("+11° 57' 27\"", False, 11.9575),
        ("11 57.45", False, 11.9575),
        ("10h 06m 45s", True, 151.6875),
        ("10 06 45", True, 151.6875),
        ("10.1125h", True, 151.6875),
        ("151° 41′ 15″", True, 151.6875),
        ("151.6875", True, 151.6875),
    ],
)
def test_spellings_of_an_angle(text, hours, degrees):
    assert parse_angle(text, parts_are_hours=hours) == pytest.approx(degrees)


@pytest.mark.parametrize(
    "text", ["", "north", "10h", "1:60", "1.5:30", "1:2:3:4", "1 -2", "nan"]
)
def test_what_is_no_angle(text):
    with pytest.raises(ValueError, match=r"angle|hours|minutes"):
        parse_angle(text)


@pytest.mark.parametrize("refraction", [0, 34, Random(0).uniform(0, 120), 120])
def test_refraction_is_continuous_and_scaled_to_the_horizon(refraction):
    observer = Observer(0, 0, refraction=refraction)
    apparent = [
        apparent_elevation(observer, each) for each in np.linspace(-90, 90, 18_001)
    ]
    assert 0 < np.diff(apparent).min() <= np.diff(apparent).max() < 0.014
    assert apparent_elevation(observer, -refraction / 60) == 0
    assert (apparent[0], apparent[-1]) == pytest.approx((-90, 90), abs=1e-5)
