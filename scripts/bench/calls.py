"""The speed of single calls.

Every call has a random place and time of its own within one year, so no answer is
ever looked up. `rivals` has the call that is made to each library.

Warm, what is cached is the Sun's geocentric place for each day, and the Moon's for each
step of six hours. The time is the median of several rounds, in which the libraries
take turns on the same inputs.

Cold, the caches are emptied before each call, and the time is the median call's. Such
a call evaluates the Sun's series for four days, or the Moon's for several steps. A
running home pays for only one new day each day.
"""

from collections.abc import Iterator
from datetime import UTC, datetime, timedelta
from random import Random
from statistics import median
from time import perf_counter
from typing import NamedTuple

from .meters import Table, clear_caches, duration
from .rivals import ASTRAL, ASTRAL_IN_ONE_CALL, OURS, PYEPHEM, Library

ROUNDS = 9
_NEW_YEAR = datetime(2027, 1, 1, tzinfo=UTC)

type Input = tuple[float, float, datetime]


class Work(NamedTuple):
    """A method of the libraries, and the ranges that its inputs are drawn from."""

    title: str
    method: str
    calls: int
    latitudes: tuple[float, float]
    days_of_year: tuple[float, float] = (0, 365)
    astral: Library = ASTRAL

    def inputs(self, random: Random) -> list[Input]:
        """Draw a round's latitudes, longitudes and times."""
        return [
            (
                random.uniform(*self.latitudes),
                random.uniform(-180, 180),
                _NEW_YEAR + timedelta(days=random.uniform(*self.days_of_year)),
            )
            for _ in range(self.calls)
        ]


WORK = (
    Work("Azimuth and elevation", "position", 5000, (-90, 90)),
    Work(
        "The same, astral in one call",
        "position",
        5000,
        (-90, 90),
        astral=ASTRAL_IN_ONE_CALL,
    ),
    Work("Next sunset, to 60°", "next_sunset", 2000, (-60, 60)),
    Work("Next sunset, 78° N in May", "next_sunset", 100, (78, 78), (120, 151)),
)
MOON_WORK = (
    Work("Next moonrise, to 60°", "next_moonrise", 1000, (-60, 60)),
    Work("Next moonrise, 78° N", "next_moonrise", 100, (78, 78)),
)


def _per_call(library: Library, work: Work, inputs: list[Input]) -> float:
    call = getattr(library, work.method)
    arguments = [(library.observer(*site), when) for *site, when in inputs]
    start = perf_counter()
    for observer, when in arguments:
        call(observer, when)
    return (perf_counter() - start) / len(inputs)


def _cold(work: Work, each: Input) -> float:
    clear_caches()
    return _per_call(OURS, work, [each])


def _row(work: Work, *rivals: Library) -> list[str]:
    """Return the times, and our lead on the first of the rivals."""
    random, libraries = Random(work.title), (OURS, *rivals)
    cold = median(_cold(work, each) for each in work.inputs(random)[:100])
    _per_call(OURS, work, work.inputs(random))
    # The libraries take turns, so that a busy moment does not fall on one of them.
    rounds = [
        {library: _per_call(library, work, inputs) for library in libraries}
        for inputs in (work.inputs(random) for _ in range(ROUNDS))
    ]
    warm = {library: median(each[library] for each in rounds) for library in libraries}
    times = map(duration, (cold, *warm.values()))
    return [work.title, *times, f"{warm[rivals[0]] / warm[OURS]:.1f}×"]


def tables() -> Iterator[Table]:
    """Time each kind of call."""
    header = ["Call", "Ours, cold", "Ours, warm", "astral", "PyEphem", "Lead on astral"]
    yield [header, *(_row(work, work.astral, PYEPHEM) for work in WORK)]
    header = ["Call", "Ours, cold", "Ours, warm", "PyEphem", "Lead on PyEphem"]
    yield [header, *(_row(work, PYEPHEM) for work in MOON_WORK)]
