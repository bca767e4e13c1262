"""Blinds through restarts, power cuts, weather and people, judged by their cloth.

The hard days are in every test run, and whole years in scripts/soak.
`owner.py` says what is wanted in each minute. It leaves open the minutes around a move,
and those after a hand that the motor cannot show. That is under a tenth of the year for
most blinds, and half for a motor that reports nothing and has no night.
"""

from datetime import date, datetime
from itertools import cycle, groupby, islice, pairwise
from math import ceil
from random import Random
from zoneinfo import ZoneInfo

from homeassistant.core import callback
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.event import async_track_state_change_event
import numpy as np
import pytest

from scripts.simulated import FAMILIES, async_add_weather
from tests.integration.blinds.home import NIGHT, WITH_WEATHER
from tests.integration.blinds.owner import (
    EDGE,
    GLASS,
    OPEN,
    SHUT,
    SPELL,
    Almanac,
    Diary,
    Hand,
    Owner,
    changes,
    first_after,
)
from tests.integration.household import TROMSO, Site, blind, window
from tests.reference import DAY, stamp

pytestmark = pytest.mark.usefixtures("nothing_is_logged")

HOUR = 3600
SITES = {
    "stuttgart": Site(48.78, 9.18, "Europe/Berlin"),
    "sydney": Site(-33.87, 151.21, "Australia/Sydney"),
    "tromso": TROMSO,
}
ROOM = "sensor.room"
AT_NIGHT = {"night": "Night"}
# Azimuths as in the north, and settings. Nobody touches the last two.
ROOMS = {
    "study": (250, AT_NIGHT | {"glare": True}),
    "bedroom": (90, AT_NIGHT),
    "kitchen": (180, AT_NIGHT | {"room_temperature": ROOM}),
    "lounge": (250, AT_NIGHT),
    "hall": (180, {}),
    "bath": (0, {}),
    "attic": (90, AT_NIGHT),
    "stairs": (250, {}),
}
UNTOUCHED = ("attic", "stairs")
# By the home's clock. Each is lived through from the noon before to the noon after.
CLOCKS_AND_SOLSTICES = ("03-28", "10-31", "06-21", "12-22")
HARD_DAYS = [
    *(("stuttgart", day) for day in CLOCKS_AND_SOLSTICES),
    *(("sydney", day) for day in ("04-04", "10-03", "06-21", "12-22")),
    *(("tromso", day) for day in CLOCKS_AND_SOLSTICES),
    # The ends of the polar night and of the midnight sun.
    *(("tromso", day) for day in ("01-15", "11-27", "05-18", "07-26")),
]


class Life:
    """A home to which things happen at random. It notes them, and each cloth."""

    def __init__(self, home, site, start, end, seed):
        self.home, self.site, self.start, self.end = home, site, start, end
        self.random, self.almanac = Random(seed), Almanac(site, start, end)
        dates = map(date.fromordinal, np.unique(self.almanac.dates).tolist())
        self.highs = {day: self.random.choice([12, 24, 25, 33]) for day in dates}
        hot_dates = [day for day, high in self.highs.items() if high > 24]
        self.diary = Diary(self.almanac, hot_dates)
        self.owners, self.cloths, self.shown, self.returns = {}, {}, {}, {}

    @property
    def minute(self):
        """The first whole minute that is not past."""
        return ceil((self.home.clock.time() - self.start) / 60)

    async def move_in(self, families):
        home, windows, blinds = self.home, {}, []
        home.clock.set(self.start)
        for name, (northern, details) in ROOMS.items():
            is_glare = "glare" in details
            family = next(
                each
                for each in families
                if FAMILIES[each].takes_positions or not is_glare
            )
            families.remove(family)
            travel_seconds = self.random.choice([15, 25, 50])
            await home.add_covers({name: family}, travel_seconds=travel_seconds)
            azimuth = northern if self.site.latitude > 0 else (180 - northern) % 360
            side = f"Side {azimuth}"
            windows.setdefault(side, window(side, azimuth, **GLASS if is_glare else {}))
            blinds.append(blind(name, side, **details))
            self.owners[name] = Owner(
                self.almanac, self.diary, FAMILIES[family], azimuth, details
            )
            self.watch_cloth(name)
        self.heat_room()
        await home.house.move(self.site)
        home.weather = await async_add_weather(
            home.hass, highs=self.highs, temperature=8
        )
        home.entry = await home.house.add_place(
            subentries=[NIGHT, *windows.values(), *blinds],
            options=WITH_WEATHER | {"update_interval": 3600},
        )
        await self.disable_other_entities()
        for name in ROOMS:
            self.watch_reason(name)

    async def disable_other_entities(self):
        """Spare the run time: no blind depends on the place's or a window's."""
        registry = er.async_get(self.home.hass)
        for each in er.async_entries_for_config_entry(
            registry, self.home.entry.entry_id
        ):
            if each.config_subentry_id not in ROOMS:
                registry.async_update_entity(
                    each.entity_id, disabled_by=er.RegistryEntryDisabler.USER
                )

    def watch_cloth(self, name):
        motor = self.home.motors[name]
        cloths = self.cloths[name] = [(0, motor.cloth)]

        def note(_):
            # A timed motor that has forgotten its position is left free.
            is_lost = abs(motor.belief - motor.cloth) > 1
            cloths.append((self.minute, np.nan if is_lost else motor.cloth))

        motor.listeners.append(note)

    def watch_reason(self, name):
        shown = self.shown[name] = []

        @callback
        def note(event):
            if state := event.data["new_state"]:
                shown.append((self.minute, state.state))

        entity_id = self.home.house.entity_id(name, "reason")
        async_track_state_change_event(self.home.hass, entity_id, note)

    def turn_sky(self):
        is_clear = self.diary.is_clear[self.minute :] = self.random.random() < 0.65
        condition, cover = ("sunny", 0) if is_clear else ("cloudy", 100)
        self.home.weather.set(condition=condition, cloud_coverage=cover)

    def heat_room(self):
        celsius = self.random.choice([20, 22.5, 23.5, 26])
        self.diary.note_room(self.minute, celsius)
        self.home.hass.states.async_set(ROOM, celsius, {"unit_of_measurement": "°C"})

    def hand_for(self, *, is_call):
        """Note a hand, and return its blind and position."""
        name = self.random.choice([name for name in ROOMS if name not in UNTOUCHED])
        motor = self.home.motors[name]
        positions = [SHUT, OPEN, OPEN] + [40, 60] * motor.family.takes_positions
        far = [each for each in positions if abs(each - motor.cloth) > 10]
        position = self.random.choice(positions if is_call else far)
        is_call &= motor.is_reachable
        if not is_call and position not in far:
            position = far[0]
        hand = Hand(self.minute, position, is_call, position < motor.cloth - 7)
        self.owners[name].hands.append(hand)
        return name, hand

    def press(self):
        name, hand = self.hand_for(is_call=False)
        self.home.motors[name].press(hand.position)

    async def call(self):
        name, hand = self.hand_for(is_call=True)
        if hand.is_call:
            await self.home.move_to(hand.position, name)
        else:
            self.home.motors[name].press(hand.position)

    def drop_out(self):
        name = self.random.choice(list(ROOMS))
        motor, down = self.home.motors[name], self.minute
        minutes = self.random.choice([1, 10, 180])

        def come_back():
            del self.returns[name]
            motor.come_back()

        if name not in self.returns:
            motor.drop_out()
            self.owners[name].drop_outs.append((down, down + minutes))
            self.returns[name] = self.home.hass.loop.call_later(60 * minutes, come_back)

    async def restart(self, *, power_cut=False):
        down, minutes = self.minute, self.random.choice([1, 1, 10, 180])
        is_pressed = self.random.random() < 0.3
        meanwhile = self.press if is_pressed else lambda: None
        await self.home.restart(minutes, meanwhile, power_cut=power_cut)
        self.diary.outages.append((down, self.minute))

    async def cut_power(self):
        await self.restart(power_cut=True)

    async def live(self, bustle):
        """Live to the end. `bustle` multiplies the chance of all but the weather."""
        per_day = {
            self.turn_sky: 8,
            self.heat_room: 3,
            self.press: 1.5 * bustle,
            self.call: 1.5 * bustle,
            self.drop_out: 0.6 * bustle,
            self.restart: 0.15 * bustle,
            self.cut_power: 0.1 * bustle,
        }
        clock, random, rate = self.home.clock, self.random, sum(per_day.values()) / DAY
        while (
            at := clock.time() + 60 + random.expovariate(rate)
        ) < self.end - 4 * HOUR:
            await clock.run_until(round(at))
            (happen,) = random.choices(list(per_day), per_day.values())
            if waiting := happen():
                await waiting
        await clock.run_until(self.end)

    def story(self, name, minute):
        """Tell of the day before a minute that went wrong."""
        owner, motor = self.owners[name], self.home.motors[name]
        zone, diary = ZoneInfo(self.site.time_zone), self.diary
        notes = [
            *(
                (ceil((at - self.start) / 60), f"sent {to}")
                for at, to in motor.commands
            ),
            *((at, f"cloth {cloth:.0f}") for at, cloth in self.cloths[name]),
            *self.shown[name],
            *((hand.minute, str(hand)) for hand in owner.hands),
            *((at, f"clear {diary.is_clear[at]}") for at in changes(diary.is_clear)),
            *((down, f"outage of {up - down}") for down, up in diary.outages),
            *((down, f"drop-out of {up - down}") for down, up in owner.drop_outs),
            (minute, "WRONG"),
        ]
        return "\n".join(
            f"{datetime.fromtimestamp(self.start + 60 * at, zone):%a %F %R} {what}"
            for at, what in sorted(notes, key=lambda note: note[0])
            if minute - 1440 < at < minute + 30
        )

    def judge(self, name):
        """Hold a blind to its owner's wishes. Return the share of minutes judged."""
        owner, motor = self.owners[name], self.home.motors[name]
        low, high, may_pause = owner.wishes()
        minutes, cloths = np.array(self.cloths[name]).T
        cloth = cloths[np.searchsorted(minutes, np.arange(len(low)), "right") - 1]
        miss = motor.family.miss_points + motor.family.closing_gap_points + 0.01
        for at in np.flatnonzero((cloth < low - miss) | (cloth > high + miss))[:1]:
            wanted = f"{name} is at {cloth[at]}, not {low[at]} to {high[at]}"
            pytest.fail(f"{wanted}\n{self.story(name, at)}")

        for at, reason in self.shown[name]:
            is_allowed = name not in UNTOUCHED and may_pause[at - EDGE : at + 1].any()
            assert reason != "hand" or is_allowed, self.story(name, at)

        self.judge_commands(name)
        return np.mean((low == high) & ~np.isnan(cloth))

    def judge_commands(self, name):
        owner, motor = self.owners[name], self.home.motors[name]
        sent = [(ceil((at - self.start) / 60), to) for at, to in motor.commands]
        surprises = owner.surprises()
        moves = [next(repeats)[0] for _, repeats in groupby(sent, lambda each: each[1])]
        for first, second in pairwise(moves):
            is_brief = second - first < SPELL - EDGE
            # Only news after the first command excuses the second.
            is_foreseen = first_after(surprises, first - 1) > second + EDGE
            assert not (is_brief and is_foreseen), self.story(name, second)

        days = np.array([at // 1440 for at, _ in sent], int)
        daily = np.bincount(days, minlength=round((self.end - self.start) / DAY))
        # The hands' calls are among them.
        assert daily.max() <= 12, name
        assert daily.mean() <= 9, name


def families_from(first):
    return list(islice(cycle(FAMILIES), first, first + len(ROOMS)))


async def live_through(home, site, span, families, seed, bustle):
    """Return the share of minutes that were judged, for each blind."""
    life = Life(home, site, *span, seed)
    await life.move_in(families)
    await life.live(bustle)
    return [life.judge(name) for name in ROOMS]


@pytest.mark.parametrize(("place", "day"), HARD_DAYS)
async def test_hard_days(home, place, day):
    site, families = SITES[place], families_from(5 * HARD_DAYS.index((place, day)))
    noon = stamp(f"2027-{day} 12:00", site.time_zone)

    judged = await live_through(
        home, site, (noon - DAY, noon + DAY), families, place + day, bustle=3
    )

    assert np.mean(judged) > 0.6


@pytest.mark.year
@pytest.mark.parametrize("place", SITES)
async def test_a_year(home, place):
    site, families = SITES[place], families_from(list(SITES).index(place) * len(ROOMS))
    span = [stamp(f"{year}-01-01", site.time_zone) for year in (2027, 2028)]

    judged = await live_through(home, site, span, families, place, bustle=1)

    # The least is for a motor that reports nothing, with a remote and no night.
    assert min(judged) > 0.45
    assert np.mean(judged) > 0.85
