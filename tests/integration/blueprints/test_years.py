"""The blueprints through restarts, power cuts, weather and people.

Tromsø's hard days are in every test run, and whole years in scripts/soak.
Each owner below says plainly what should be on, from DE421 alone.
"""

from bisect import bisect_right
from datetime import date, datetime, time, timedelta
from functools import cache
from itertools import pairwise
from random import Random
from zoneinfo import ZoneInfo

import numpy as np
import pytest

from tests import reference
from tests.integration.blueprints.home import use
from tests.integration.household import EDINBURGH, LONDON, TROMSO, window
from tests.reference import DAY, stamp

pytestmark = pytest.mark.usefixtures("nothing_is_logged")

HOUR = 3600
START, END = stamp("2027-01-01"), stamp("2028-01-01")
TROMSO_PORCHES = [("sunset", "civil_dawn"), ("civil_dusk", "sunrise")]
# In UTC. Each is lived through with the day before it and the day after.
HARD_MOMENTS = {
    "first_sunrise": "2027-01-15 10:34",
    "summer_time": "2027-03-28 01:00",
    "last_civil_dawn": "2027-04-28 22:56",
    "last_sunrise_of_spring": "2027-05-17 23:01",
    "midnight_sun": "2027-06-21 22:46",
    "first_sunset": "2027-07-26 22:17",
    "first_civil_dusk": "2027-08-14 22:20",
    "winter_time": "2027-10-31 01:00",
    "last_sunset_of_autumn": "2027-11-27 10:50",
    "polar_night": "2027-12-21 10:42",
}
# Hours from such a moment, and seconds without power. The moment itself is left free.
HARD_OUTAGES = ((-15, 600), (-6, 3 * HOUR), (1, 40), (5, 3 * HOUR))


class Switching:
    """A yes or no that changes at the given `(seconds, to what)`."""

    def __init__(self, changes):
        self.seconds = [round(at) for at, _ in changes]
        self._first = not changes[0][1]

    def count(self, second):
        return bisect_right(self.seconds, second)

    def at(self, second):
        return self._first != self.count(second) % 2


def above(site, event):
    level = reference.LEVEL_EVENTS[event][0]
    return Switching(reference.crossings(*site[:2], level, START - DAY, END + DAY))


@cache
def in_front(site, azimuth):
    def facing(seconds):
        return np.cos(np.radians(reference.sun(*site[:2], seconds)[0] - azimuth))

    return Switching(
        reference.roots(facing, reference.grid(START - DAY, END + DAY, 3 * HOUR))
    )


class PorchOwner:
    """On from 23:00 to 04:00, off from 09:30 to 15:00, and else while it is dark.

    A light that was switched by hand stays so until the next of those changes.
    """

    def __init__(self, home, site, dusk, dawn):
        self.home, self.light = home, f"light.{dusk}_to_{dawn}"
        self.zone = ZoneInfo(site.time_zone)
        self.evening, self.morning = above(site, dusk), above(site, dawn)
        self.automation = use(
            "dusk_to_dawn", lights={"entity_id": self.light}, dusk=dusk, dawn=dawn
        )
        self.planned, self.by_hand, self.touches = None, False, 0

    def check(self, second):
        clock = datetime.fromtimestamp(second, self.zone).time()
        if time(4) <= clock < time(9, 30):
            planned = not self.morning.at(second)
        elif time(15) <= clock < time(23):
            planned = not self.evening.at(second)
        else:
            planned = not time(4) <= clock < time(23)
        self.by_hand &= planned == self.planned
        self.planned = planned
        assert self.home.is_on(self.light) == (planned != self.by_hand), self.light

    def live(self, random, bustle):
        if random.random() < 0.01 * bustle:
            self.by_hand = True
            self.touches += 1
            self.home.switch(self.light, not self.planned)

    def power_returns(self, random):
        if not self.by_hand:
            self.home.switch(self.light, random.random() < 0.5)


class BlindOwner:
    """Down from the first warm moment of a spell of sun, and back as it was after.

    Whatever was done by hand stands: the blind goes down once in a spell at most.
    """

    def __init__(self, home, site, name, azimuth, offset_seconds):
        self.home, self.blind, self.room = home, f"cover.{name}", f"sensor.{name}"
        self.window = window(name, azimuth)
        self.name, self.offset_seconds = name, offset_seconds
        front, up = in_front(site, azimuth), above(site, "sunrise")
        edges = sorted({*front.seconds, *up.seconds})
        self.spells = [
            (start + offset_seconds, end)
            for start, end in pairwise(edges)
            if front.at(start) and up.at(start)
        ]
        self.warm, self.position, self.closings, self.touches = True, 100, 0, 0
        self.spell, self.dealt_with, self.lowered_from = None, False, None
        home.hass.states.async_set(self.room, 25)
        home.move(self.blind, 100)

    @property
    def automation(self):
        return use(
            "shade_a_window",
            window=self.home.house.entity_id(self.name, "sunlit"),
            blinds={"entity_id": self.blind},
            offset={"seconds": self.offset_seconds},
            thermometers=[self.room],
        )

    def check(self, second):
        spell = self.spells[bisect_right(self.spells, (second, END * 2)) - 1]
        spell = spell if spell[0] <= second < spell[1] else None
        if spell != self.spell:
            self.position = self.lowered_from or self.position
            self.spell, self.dealt_with, self.lowered_from = spell, False, None
        if spell and self.warm and not self.dealt_with:
            self.dealt_with, self.lowered_from, self.position = True, self.position, 0
            self.closings += bool(self.lowered_from)
        assert self.home.position(self.blind) == self.position, self.blind

    def live(self, random, bustle):
        draw, states = random.random() / bustle, self.home.hass.states
        if draw < 0.02:
            position = random.choice([0, 40, 100, 100])
            if position != self.position:
                self.position, self.lowered_from = position, None
                self.touches += 1
                self.home.move(self.blind, position)
        elif draw < 0.07:
            self.warm = random.random() < 0.6
            states.async_set(self.room, "unavailable")
            states.async_set(self.room, 25 if self.warm else 15)

    def power_returns(self, random):
        """Leave the blind where it is."""


def wakings(site, event, outages):
    """Once each weekday, at dawn but from 06:00 to 07:30; late if need be, to 07:45."""
    light = above(site, event)
    for days in range(365):
        day = date(2027, 1, 1) + timedelta(days=days)
        earliest, latest = (
            stamp(f"{day} {clock}", site.time_zone) for clock in ("06:00", "07:30")
        )
        dawns = [at for at in light.seconds if earliest < at < latest]
        due = earliest if light.at(earliest) else min(dawns, default=latest)
        due = next((up for down, up in outages if down < due <= up), due)
        if day.weekday() < 5 and due < latest + 15 * 60:
            yield due


async def live_through(home, site, pairs, wake_at, span, random, outage, bustle=1):
    """Hold the blueprints to their owners' wishes. Return blinds, porches and outages.

    `outage` returns for how many seconds the power fails now, if it does.
    `bustle` multiplies the chance of a hand, and of a change in the weather.
    """
    hass, house, clock, (start, end) = home.hass, home.house, home.clock, span
    blinds = [
        BlindOwner(home, site, "east", 120, -300),
        BlindOwner(home, site, "west", 300, 1200),
    ]
    porches = [PorchOwner(home, site, *pair) for pair in pairs]
    owners = [*blinds, *porches]
    clock.set(start)
    await house.move(site)
    await house.add_place(
        subentries=[each.window for each in blinds], options={"update_interval": 3600}
    )
    await home.start(
        use("wake_with_the_dawn", lights={"entity_id": "light.bed"}, event=wake_at),
        *(owner.automation for owner in owners),
    )

    def check():
        for owner in owners:
            owner.check(clock.time())

    outages = []
    while clock.time() < end - 5 * HOUR:
        await clock.run_for(random.randint(60, 90 * 60))
        check()
        if seconds := outage():
            down = clock.time()
            await home.restart(
                seconds, lambda: [owner.power_returns(random) for owner in owners]
            )
            outages.append((down, clock.time()))
        else:
            for owner in owners:
                owner.live(random, bustle)
            await hass.async_block_till_done()
        check()

    woken = [at for _, entity_id, at in home.calls if entity_id == "light.bed"]
    due = [at for at in wakings(site, wake_at, outages) if start < at < end]
    assert woken == pytest.approx(due, rel=0, abs=1)
    assert house.repairs == []
    return blinds, porches, outages


@pytest.mark.parametrize("name", HARD_MOMENTS)
async def test_hard_days_in_tromso(home, clock, name):
    moment, planned = stamp(HARD_MOMENTS[name]), list(HARD_OUTAGES)
    start = moment - moment % DAY - DAY
    span = start, start + 3 * DAY

    def outage():
        is_due = planned and clock.time() >= moment + planned[0][0] * HOUR
        return planned.pop(0)[1] if is_due else None

    blinds, porches, outages = await live_through(
        home, TROMSO, TROMSO_PORCHES, "sunrise", span, Random(name), outage, bustle=4
    )
    assert len(outages) == len(HARD_OUTAGES)
    assert any(each.touches for each in blinds)
    assert any(each.touches for each in porches)


@pytest.mark.year
@pytest.mark.parametrize(
    ("site", "pairs", "wake_at"),
    [
        (LONDON, [("civil_dusk", "civil_dawn")], "sunrise"),
        (EDINBURGH, [("nautical_dusk", "nautical_dawn")], "nautical_dawn"),
        (TROMSO, TROMSO_PORCHES, "sunrise"),
    ],
    ids=["london", "edinburgh", "tromso"],
)
async def test_a_year(home, site, pairs, wake_at):
    random = Random(site.latitude)

    def outage():
        return random.choice([40, 600, 3 * HOUR]) if random.random() < 0.012 else None

    blinds, _, outages = await live_through(
        home, site, pairs, wake_at, (START, END), random, outage
    )
    assert len(outages) > 100
    assert all(each.closings > 100 for each in blinds)
