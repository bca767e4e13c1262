"""Seeded random input for the skyline reader."""

import random

import pytest

from custom_components.sun_almanac.solar.skyline_reader import (
    SkylineError,
    SkylineQuestionError,
    parse_skyline,
)

SAMPLES = [
    b"Latitude: 47.1\nLongitude: 8.3\nA\t\tH_hor\n-180\t\t5.5\n0\t\t9\nA: (0 = S)",
    b"-180 1 -180 0 -180 0\n0 7 0 20 0 60\n180 1 180 0 180 0",
    b'{"outputs": {"horizon_profile": [{"A": -90, "H_hor": 5}, {"A": 0, "H_hor": 9}]}}',
    b"[[0, 5], [90, 12.5]]",
    b"# Az Alt\n0 5\n90 5\n90 30\n360 7",
    'Höhe;Azimut;Name\r\n"5,5";0°;Haus\r\n12;90°;'.encode("cp1252"),
    ",az,alt\n0,0,5\n1,90,12".encode("utf-16"),
    b"height\n4,5\n12\n8,5",
    b"4.5,12,25.5,8",
    b"90 12, 180 25",
    b"horizon:\n  - azimuth: 0 # a\n    elevation: 5\n  - {azimuth: 90, elevation: 6}",
    b"unit: rad\nheights:\n- 0.1\n- -0.02\n- 0.3",
    b'{"N": 5, "SO": 6, "200": 7}',
    b"N 5\nsouth east: 6\nO;7,5",
    b"azimuth,horizon_height\n0.000000,0.053101\n180.000000,0.1",
    b"211 1.5\n220 1.5\n218 1\n300 9",
]
FRAGMENTS = [
    *"0159,,;;\t\t  \n\n\r\"'-+.:=#|°[]{}()e%\\\ud800٣²",
    *["90", "180", "-180", "360", "1e999", "nan", "az", "height", "horizon", "0=S"],
    *["lat 5", "lon 5", "//", '""', "#N/A", "A", "H_hor", "rad", "null"],
    *["- ", "\n- ", "\n  ", ": ", "N", "SW", "O", "gon", "zenith", "/*", "&a "],
]


def check_skyline_or_our_error(data, rng):
    answers = {
        "azimuth_zero": rng.choice([None, "north", "south", "north_anticlockwise"]),
        "thorough": True,
    }
    outcome = None
    while outcome is None:
        try:
            outcome = parse_skyline(data, **answers)
        except SkylineQuestionError as question:
            assert answers.get(question.keyword) is None, data  # noqa: PT017
            answers[question.keyword] = rng.choice(question.choices)
        except SkylineError as error:
            outcome = error
    if isinstance(outcome, SkylineError):
        assert str(outcome).isprintable(), data
        assert outcome.line is None or 1 <= outcome.line <= len(data), data
    else:
        assert -90 <= round(outcome.elevation_at(rng.uniform(0, 360)), 9) <= 90, data


def test_arbitrary_bytes():
    rng = random.Random(1)
    for _ in range(2000):
        mark = rng.choice([b"", b"", b"\xff\xfe", b"\xfe\xff", b"\xff\xfe\0\0"])
        check_skyline_or_our_error(mark + rng.randbytes(rng.randrange(40)), rng)


def test_arbitrary_text():
    rng = random.Random(2)
    for _ in range(3000):
        text = "".join(rng.choices(FRAGMENTS, k=rng.randrange(14)))
        check_skyline_or_our_error(text, rng)


@pytest.mark.parametrize("seed", range(len(SAMPLES)))
def test_mutated_samples(seed):
    rng = random.Random(seed)
    for _ in range(300):
        data = bytearray(SAMPLES[seed])
        for _ in range(rng.randint(1, 4)):
            start = rng.randrange(len(data) + 1)
            fragment = rng.choice(["", rng.choice(FRAGMENTS)]).encode(errors="replace")
            data[start : start + rng.randrange(4)] = fragment
        check_skyline_or_our_error(bytes(data), rng)


def random_skyline(rng):
    """Return points all around the compass, some of them walls."""
    tenths = {rng.randrange(start, start + 900) for start in (0, 900, 1800, 2700)}
    tenths |= set(rng.sample(range(3600), rng.randrange(20)))
    return [
        (azimuth / 10, height / 10)
        for azimuth in sorted(tenths)
        for height in rng.sample(range(-30, 800), rng.choice([1, 1, 1, 2]))
    ]


def dress(points, rng):
    """Save the points in one of the many ways that people do."""
    separator = rng.choice([",", ", ", ";", " ; ", "\t", "\t\t", " ", "   ", "|"])
    quote = rng.choice(["", "", '"'])
    decimal_mark = rng.choice(".,") if quote or separator != "," else "."
    unit, minus = rng.choice(["", "", "°"]), rng.choice("-–")
    number_format = rng.choice(["g", ".1f", ".3f"])
    names = rng.choice(
        [None, ("az", "alt"), ("Azimut (°)", "Höhe (°)"), ("Dirección", "Altura")]
    )
    order = rng.choice([1, -1]) if names else 1

    def spell(value):
        digits = format(value, number_format)
        return digits.replace(".", decimal_mark).replace("-", minus) + unit

    rows = [names] if names else []
    rows += [(spell(azimuth), spell(height)) for azimuth, height in points]
    line_end = rng.choice(["", "", separator]) + rng.choice(["\n", "\r\n", "\r"])
    lines = [
        separator.join(quote + cell + quote for cell in row[::order]) for row in rows
    ]
    for extra in rng.sample(["", "  ", separator, "# checked 2 times"], 2):
        lines.insert(rng.randrange(len(lines) + 1), extra)
    title = rng.choice(["", "Chalet Bellevue", "Horizon 2025", "Saved: 2025-03-01"])
    encoding = rng.choice(["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
    return line_end.join([title, *lines, ""]).encode(encoding)


@pytest.mark.parametrize("seed", range(5))
def test_a_skyline_reads_back_the_same_in_any_dress(seed):
    rng = random.Random(seed)
    for _ in range(150):
        points = random_skyline(rng)
        start = rng.randrange(len(points))
        listed = (points[start:] + points[:start])[:: rng.choice([1, -1])]
        zero = rng.choice([None, None, "south", "north_anticlockwise"])
        if zero == "south":
            listed = [(azimuth - 180, height) for azimuth, height in listed]
        elif zero == "north_anticlockwise":
            listed = [
                ((180 - azimuth) % 360 - 180, height) for azimuth, height in listed
            ]
        data = dress(listed, rng)
        skyline = parse_skyline(data, azimuth_zero=zero, rest="joined")
        assert list(skyline.points) == points, data
