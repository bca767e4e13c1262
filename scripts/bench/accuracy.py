"""Each library's distance from JPL DE421, at seeded random places and times.

The reference is Skyfield's, under the definitions of docs/method.md. It shares ΔT
with us, while PyEphem uses its own. Positions are unrefracted and taken from pole to
pole, at 200 places with 25 times each. Sunsets are taken up to 60° of latitude, at 200
places with two each. Ours are rounded to the second, and PyEphem's are not. astral
applies its own rule for refraction.

The second table is of ours alone. Its positions lie after DE421's end, so they are
compared with ERFA. It takes the equation of time at random times, and every equinox,
solstice, perihelion and aphelion.
"""

from collections.abc import Iterator
from datetime import UTC, datetime
from random import Random
from statistics import median

from custom_components.sun_almanac.solar import Event, Observer
from custom_components.sun_almanac.solar.events.named import occurrences
from custom_components.sun_almanac.solar.orbit.geocentric import apparent_sun
from custom_components.sun_almanac.solar.sky.position import (
    RADIANS_PER_SECOND,
    position_at,
)
from tests import reference

from .meters import Table
from .rivals import LIBRARIES

_PLACES = 200
_TIMES_PER_PLACE = 25


def samples_of(
    seed: str, latitude_limit: float, years: tuple[int, int], times: int
) -> Iterator[tuple[tuple[float, float], int]]:
    """Yield seeded places, each with some times."""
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


def _ours_alone() -> Table:
    """Return the worst errors of what is not compared with the other libraries."""
    late = samples_of("late", 90, (2050, 2101), _TIMES_PER_PLACE)
    position = max(
        reference.separation_arcsec(
            position_at(Observer(*site), second), reference.erfa_sun(*site, second)
        )
        for site, second in late
    )
    equation = max(
        abs(
            apparent_sun(second).equation_of_time / RADIANS_PER_SECOND
            - reference.equation_of_time_seconds(second)
        )
        for _, second in samples_of("equation", 0, (1900, 2050), _TIMES_PER_PLACE)
    )
    seasons = max(map(_yearly_error, reference.SEASON_LONGITUDES))
    apsides = max(map(_yearly_error, ("perihelion", "aphelion")))
    return [
        ["Sun Almanac", "Worst error"],
        ["Position, 2050–2100, against ERFA", f"{position:.2f}″"],
        ["Equation of time, 1900–2050", f"{equation:.3f} s"],
        ["Equinoxes and solstices, 1900–2050", f"{seasons:.0f} s"],
        ["Perihelion and aphelion, 1900–2050", f"{apsides / 60:.0f} min"],
    ]


def _yearly_error(event: str) -> float:
    period = reference.stamp("1900-02-01"), reference.stamp("2050-02-01")
    ours = occurrences(Observer(0, 0), Event(event), *period)
    pairs = zip(ours, reference.events(event, 0, 0, *period), strict=True)
    return float(max(abs(second - right) for second, right in pairs))


def tables() -> Iterator[Table]:
    """Compare positions and sunsets."""
    rows = [["Error: median / worst", *(library.name for library in LIBRARIES)]]
    for first, last in ((2000, 2040), (1900, 2050)):
        title = f"Position, {first}–{last}"
        samples = samples_of(title, 89.8, (first, last), _TIMES_PER_PLACE)
        rows.append(_row(title, [_position_errors(*each) for each in samples], "″"))
    title = "Sunset to 60°, 2000–2040"
    samples = samples_of(title, 60, (2000, 2040), 2)
    rows.append(_row(title, [_sunset_errors(*each) for each in samples], " s"))
    yield rows
    yield _ours_alone()
