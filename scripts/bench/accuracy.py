"""Each library's distance from JPL DE421, at seeded random places and times."""

from collections.abc import Iterator
from datetime import UTC, datetime
from random import Random
from statistics import median

from tests import reference

from .meters import Table
from .rivals import LIBRARIES

_PLACES = 200
_TIMES_PER_PLACE = 25


def _samples(
    seed: str, latitude_limit: float, years: tuple[int, int], times: int
) -> Iterator[tuple[tuple[float, float], int]]:
    random = Random(seed)
    first, last = (reference.stamp(f"{year}-01-01") for year in years)
    for _ in range(_PLACES):
        site = random.uniform(-1, 1) * latitude_limit, random.uniform(-180, 180)
        for _ in range(times):
            yield site, random.randrange(first, last)


def _row(title: str, errors: list[list[float]], unit: str) -> list[str]:
    return [
        title,
        *(
            f"{median(column):.2f}{unit} / {max(column):.2f}{unit}"
            for column in zip(*errors, strict=True)
        ),
    ]


def _position_errors(site: tuple[float, float], second: int) -> list[float]:
    right, when = reference.sun(*site, second)[:2], datetime.fromtimestamp(second, UTC)
    return [
        reference.separation_arcsec(each.position(each.observer(*site), when), right)
        for each in LIBRARIES
    ]


def _sunset_errors(site: tuple[float, float], second: int) -> list[float]:
    right = reference.events("sunset", *site, second, second + 2 * reference.DAY)[0]
    # From well before, so that an early answer is not taken for the next day's.
    after = datetime.fromtimestamp(right - 3600, UTC)
    sunsets = (each.next_sunset(each.observer(*site), after) for each in LIBRARIES)
    return [abs((sunset or after).timestamp() - right) for sunset in sunsets]


def tables() -> Iterator[Table]:
    """Compare positions and sunsets."""
    rows = [["Error: median / worst", *(library.name for library in LIBRARIES)]]
    for first, last in ((2000, 2040), (1900, 2050)):
        title = f"Position, {first}–{last}"
        samples = _samples(title, 89.8, (first, last), _TIMES_PER_PLACE)
        rows.append(_row(title, [_position_errors(*each) for each in samples], "″"))
    title = "Sunset to 60°, 2000–2040"
    samples = _samples(title, 60, (2000, 2040), 2)
    rows.append(_row(title, [_sunset_errors(*each) for each in samples], " s"))
    yield rows
