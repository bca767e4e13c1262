"""What an owner wants of a blind in each minute, from DE421 and pvlib alone.

1. It is shut at night: from civil dusk, within 16:00 to 22:30, until sunrise, within
   07:00 (08:30 at weekends) to 09:00.
2. By day it rests: open after a night, and else where a hand last left it.
3. While the Sun shines it shades, but never higher than it rests: at 25 if it is warm
   and the beam on the glass is over 100 W/m², and against glare in steps of 25.
4. Moved by hand while it is held, it stays until a night begins or ends, or without
   nights until solar midnight. A close in a night's last three hours outlasts its end.
5. It makes no move for under 20 minutes, nor upwards in the half hour before night.

Left free, since it does not matter or since nothing could know better:

- Two minutes around an edge, and a figure within 3% of its threshold.
- A wish of under 20 minutes beside a change of weather, a hand or an outage. Against
  glare the blind may then be at any lower step.
- An outage, and the sky after it if that had just changed.
- Whether a hand at an edge has paused the blind.
- A wall switch that the motor never shows, until the next call or due move.
- A wall switch whose end is never reported, or whose report races a move, until the
  morning or the next clear hand.
- A timed motor, from a power cut until it has run into an end.
"""

from datetime import datetime
from itertools import pairwise
from typing import NamedTuple
from zoneinfo import ZoneInfo

import numpy as np

from tests import reference, reference_light

OPEN, SHADE, SHUT = 100, 25, 0
GLASS = {"width": 1, "height": 2, "max_sun_depth": 1.5}
# In minutes, like all times here. They count from the start of the span.
EDGE, SPELL, HOUR, DAY = 2, 20, 60, 1440
# Each threshold is read both ways: for more shade, and for less.
LEANINGS = (1, -1)


class Hand(NamedTuple):
    minute: int
    position: int
    is_call: bool
    lowers: bool


def changes(values):
    return np.flatnonzero(values[1:] != values[:-1]) + 1


def first_after(minutes, minute):
    return next(iter(minutes[minutes > minute]), 10**9)


def around(minute, before, after):
    return slice(max(minute - before, 0), minute + after + 1)


class Almanac:
    """The Sun and the clock at a site."""

    def __init__(self, site, start, end):
        seconds = np.arange(start, end, 60)
        # A year of minutes would take Skyfield longer than the test.
        nodes = np.arange(start, end + 600, 600)
        azimuth, elevation, radius = reference.sun(*site[:2], nodes)
        level = np.cos(np.radians(elevation)) * np.exp(1j * np.radians(azimuth))
        level = np.interp(seconds, nodes, level)
        up = np.interp(seconds, nodes, np.sin(np.radians(elevation)))
        elevation = np.degrees(np.arctan2(up, abs(level)))
        radius = np.interp(seconds, nodes, radius)
        seen = reference_light.apparent(elevation)
        distance_au = 959.63 * reference.ARCSEC / radius
        self.beam_w = reference_light.solis(seen, 0, distance_au)["dni"]
        self.azimuth, self.elevation = np.angle(level), np.radians(seen)
        self.unrefracted = np.radians(elevation)
        self.is_up = elevation + radius > -34 / 60

        zone = ZoneInfo(site.time_zone)
        local = [datetime.fromtimestamp(at, zone) for at in seconds.tolist()]
        self.dates = np.array([at.toordinal() for at in local])
        hour = np.array([at.hour + at.minute / 60 for at in local])
        earliest = np.array([8.5 if at.weekday() >= 5 else 7 for at in local])
        self.night = (
            (hour >= 22.5)
            | (hour < earliest)
            | ((hour >= 16) & (elevation < -6))
            | ((hour < 9) & ~self.is_up)
        )
        midnights = reference.events("solar_midnight", *site[:2], start, end)
        self.midnights = np.ceil((np.array(midnights) - start) / 60).astype(int)


class Diary:
    """What has happened to the whole home."""

    def __init__(self, almanac, hot_dates):
        self.is_hot_day = np.isin(almanac.dates, [at.toordinal() for at in hot_dates])
        self.is_clear = np.full(len(almanac.dates), True)
        self.is_room_warm = ~self.is_clear
        self.outages = []

    def note_room(self, minute, celsius):
        self.is_room_warm[minute:] = celsius > 24 - self.is_room_warm[minute]

    def is_sunny(self, leaning):
        """Believe the Sun once it has been out for 3 minutes, or gone for 15."""
        is_sunny, turns = np.full(len(self.is_clear), True), changes(self.is_clear)
        for start, end in pairwise([*turns, len(is_sunny)]):
            is_clear = self.is_clear[start]
            due = start + (3 if is_clear else 15)
            if due < end or (due == end and is_clear == (leaning > 0)):
                is_sunny[due:] = is_clear
        for down, up in self.outages:
            if first_after(turns, down - 16) <= up:
                is_sunny[up : up + 16] = leaning > 0
        return is_sunny


class Owner:
    def __init__(self, almanac, diary, family, azimuth, details):
        self.almanac, self.diary, self.family = almanac, diary, family
        self.azimuth, self.details = azimuth, details
        self.hands, self.drop_outs = [], []
        self.night = almanac.night & ("night" in details)
        edges = changes(self.night)
        self.dusks, self.mornings = edges[self.night[edges]], edges[~self.night[edges]]
        self.pause_ends = edges if "night" in details else almanac.midnights

    @property
    def outages(self):
        return self.diary.outages + self.drop_outs

    @property
    def is_warm(self):
        has_room = "room_temperature" in self.details
        return self.diary.is_hot_day | (self.diary.is_room_warm & has_room)

    def shade(self, leaning):
        """Return how far open the Sun lets it be."""
        sun, slack = self.almanac, 1 - 0.03 * leaning
        facing = np.cos(sun.elevation) * np.cos(sun.azimuth - np.radians(self.azimuth))
        shines = self.diary.is_sunny(leaning) & sun.is_up & (facing > 0)
        heats = shines & self.is_warm & (sun.beam_w * facing > 100 * slack)
        shade = np.where(heats, SHADE if self.family.takes_positions else SHUT, OPEN)
        if self.details.get("glare"):
            lit_m = GLASS["max_sun_depth"] * np.sin(sun.unrefracted) / facing
            steps = slack * OPEN * lit_m / GLASS["height"] // 25
            shade = np.where(shines, np.clip(25 * steps, SHUT, shade), shade)
        undisturbed = shade.copy()
        for down, up in self.outages + [(at, at) for at, *_ in self.hands]:
            undisturbed[down : up + 1] = OPEN
        for dusk in self.dusks:
            evening = around(dusk, 30 + EDGE * leaning, 0)
            kept = np.minimum.accumulate(shade[evening])
            if leaning < 0:
                # The last minutes of sun may not have been worth a move.
                kept = undisturbed[around(evening.start, SPELL + EDGE, 0)].max()
            shade[evening] = np.minimum(shade[evening], kept)
        return shade

    def pause_end(self, hand, minute):
        end = first_after(self.pause_ends, minute)
        is_close = hand.lowers or hand.position == SHUT
        if self.night[minute] and is_close and end - minute <= 3 * HOUR:
            end = first_after(self.pause_ends, end)
        return min(end, minute + DAY)

    def wishes(self):
        """Return the lowest and highest position, and when a hand may be holding it."""
        shades = np.array([self.shade(leaning) for leaning in LEANINGS])
        count = len(self.night)
        rest, paused = np.full(count, OPEN), np.full(count, False)
        unsure, unseen = np.full(count, False), []

        def wish(when):
            by_day = np.minimum(rest[when], shades[:, when])
            unpaused = np.where(self.night[when], SHUT, by_day)
            return np.where(paused[when], rest[when], unpaused)

        for hand in self.hands:
            now, family = hand.minute, self.family
            if not (hand.is_call or family.shows_wall_switch):
                unseen.append(now)
                continue
            before, after = self.minutes_to_know(hand)
            near, ahead = around(now, before, after), around(now, before, after + SPELL)
            is_held = paused[now] | self.night[near] | (shades[:, near] < rest[near])
            # Shade that is about to end or to begin may not have been worth a move.
            is_clear = np.ptp(wish(ahead)) == 0 and not unsure[near].any()
            is_clear &= self.pause_end(hand, near.start) == self.pause_end(hand, now)
            is_clear &= hand.is_call or family.reports_end
            last = min(now + after, count - 1)
            is_clear &= self.pause_end(hand, last) == self.pause_end(hand, now)
            end = self.pause_end(hand, now) if is_held.all() else now
            morning = first_after(self.mornings, max(end - 1, now))
            rest[now:], paused[now:], unsure[now:] = OPEN, False, False
            rest[now:morning], paused[now:end] = hand.position, True
            unsure[now : now + after + 1] = True
            if not is_clear:
                end = max(self.pause_end(hand, at) for at in (near.start, last))
                is_lost = not hand.is_call
                morning = first_after(self.mornings, end - 1)
                unsure[now : (morning if is_lost else end) + EDGE] = True

        edges = [*changes(paused), *self.dusks, *self.mornings]
        low, high = self.with_leeway(wish(slice(None)), edges)
        calls = np.array([hand.minute for hand in self.hands if hand.is_call], int)
        for minute in unseen:
            firm = minute + np.flatnonzero((low == high)[minute:] & ~unsure[minute:])
            moves = firm[changes(low[firm])]
            unsure[minute : first_after(np.union1d(moves, calls), minute)] = True
        low[unsure], high[unsure] = SHUT, OPEN
        return low, high, paused | unsure

    def minutes_to_know(self, hand):
        """Return how far before and after a hand its motor's reports leave doubt."""
        late = 15 if self.family.bad_reports else self.family.end_delay_seconds[1] // 60
        before = after = EDGE + (0 if hand.is_call else late + 1)
        for down, up in self.outages:
            if down - after <= hand.minute <= up + before:
                before, after = before + up - down, after + up - down
        return before, after

    def surprises(self):
        """Return the minutes of all that could not be known ahead."""
        return np.unique(
            [
                0,
                *(at for way in LEANINGS for at in changes(self.diary.is_sunny(way))),
                *changes(self.is_warm),
                *(hand.minute for hand in self.hands),
                *(up for _, up in self.outages),
            ]
        )

    def with_leeway(self, wishes, edges):
        """Turn both readings of the wish into the least and the most that will do."""
        low, high = wishes.min(axis=0), wishes.max(axis=0)
        outages, surprises = self.outages, self.surprises()
        cuts = sorted({*changes(low), *changes(high), *surprises, *edges, len(low)})
        lasting = [(a, b) for a, b in pairwise(cuts) if b - a > SPELL + EDGE]
        for (_, start), (end, _) in pairwise(lasting):
            spans = wishes[:, start - 1 : end + 1]
            is_foreseen = first_after(surprises, start - SPELL) > end
            if is_foreseen and end - start < SPELL - EDGE:
                spans = spans[:, [0, -1]]
            between = slice(start - EDGE, end + EDGE)
            low[between], high[between] = spans.min(), spans.max()
            has_steps = self.details.get("glare") and start < end and np.ptp(spans)
            if has_steps and not is_foreseen:
                # It may have skipped a brief step, for one that a cloud then spared it.
                low[between] = SHUT
        for down, up in [(0, lasting[0][0]), *outages, (lasting[-1][1], len(low))]:
            low[down : up + EDGE], high[down : up + EDGE] = SHUT, OPEN
        return low, high
