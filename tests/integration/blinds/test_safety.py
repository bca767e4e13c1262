"""What must hold whatever happens, for every family of motor.

- We never lower over an open door.
- Nothing that obeys the wind, or the rain, stays out in it.
- We never close after an alarm.
- A blind that is switched off gets no command.

`ordeal.py` makes things happen, and `witness.py` notes them. Each excuse that is
accepted here is marked "Allowed". More seeds are in scripts/soak.
"""

from collections import Counter
import logging
from math import inf

import pytest

from scripts.simulated import FAMILIES
from tests.integration.blinds.home import MONDAY
from tests.integration.blinds.ordeal import BLINDS, Ordeal
from tests.integration.blinds.witness import NOISE_POINTS, OPEN, SHUT
from tests.reference import DAY

# Allowed: commands leave a second apart, and one that is sent back waits five.
SENDING_SECONDS = len(BLINDS) + 5
# Allowed: a command that was lost is repeated this much later at most.
REPEAT_SECONDS = 15 * 60
# Allowed: that a hand has cut a move short can take this long to tell.
TELLING_SECONDS = 5 * 60 + 10
INSTANT = 0.001
DANGERS = ("wind", "rain", "alarm")
AFTER_ALARM_SECONDS = 3 * 3600
# Each a little early.
MORNING, DUSK, SOLAR_MIDNIGHT = "06:59", "22:08", "01:01"
# Without these a sequence would prove little.
NEEDED_CASES = {
    "command kept back while off",
    "descent kept back by a door",
    "door opens under a descent",
    "descent kept back by an alarm",
    *(f"{each} {case}" for each in DANGERS for case in ("while out", "against a call")),
}


class Judge:
    """Holds one blind to the invariants, and counts the cases that tried them."""

    def __init__(self, ordeal, name):
        self.ordeal, self.name, self.seen = ordeal, name, ordeal.witnesses[name]
        self.is_running, self.holds = ordeal.is_running, self.seen.holds
        self.cases, self.faults = Counter(), []

    def expect(self, case, at, is_right, since=inf):
        self.cases[case] += 1
        if not is_right:
            story = self.ordeal.story(self.name, min(since, at) - 1200, at)
            self.faults.append(f"{self.name} fails in {case!r}:\n{story}")

    def delivered(self, at):
        """Return by when the motor has a command that an event calls for."""
        # Allowed: a slow radio first sends what it has been given before.
        seconds, free, at = self.ordeal.family.call_seconds, 0, at + SENDING_SECONDS
        for called in self.ordeal.call_times if seconds else ():
            if called <= at:
                free = max(free, called) + seconds
        return max(at, free) + INSTANT

    def arrived(self, at):
        return self.delivered(at) + self.seen.motor.travel_seconds

    def can_act(self, start, end):
        """Return whether we had the blind to ourselves for a time."""
        seen = self.seen
        # Allowed: Home Assistant is down, the blind is off, or its motor cannot hear.
        tracks = (self.is_running, seen.is_on, seen.is_linked, seen.obeys)
        return (
            end <= self.ordeal.now
            and all(all(track.during(start, end)) for track in tracks)
            # A later hand is a case of its own.
            and not seen.hands(start, end)
            # Allowed: a timed motor that has forgotten its place stops short.
            and not seen.runs.at(end).is_lost
        )

    def floor(self, at):
        """Return the least position over an open door."""
        if not self.ordeal.family.takes_positions:
            return OPEN
        return self.seen.settings.at(at).get("position_when_open", OPEN)

    def is_above(self, position, floor):
        # Allowed: a motor misses a goal between its ends by so much.
        miss = self.ordeal.family.miss_points * (floor < OPEN)
        return position >= floor - miss - NOISE_POINTS

    def lowers(self, command):
        is_travel = isinstance(command.goal, int)
        return is_travel and command.goal < self.seen.cloth(command.at) - NOISE_POINTS

    def judge_switch(self):
        for command in self.seen.commands():
            self.expect("command", command.at, self.seen.is_on.at(command.at))
        for at in self.seen.is_on.onsets():
            if any(
                0 <= each.at - at < SENDING_SECONDS for each in self.seen.commands()
            ):
                self.cases["command kept back while off"] += 1

    def judge_commands_at_door(self):
        seen, hold = self.seen, self.holds["door"]
        ends = [at for at, _, is_held in hold.changes() if not is_held]
        for command in seen.commands():
            at = command.at
            is_too_low = self.lowers(command) and command.goal < self.floor(at)
            # Allowed: times are counted in whole seconds.
            if all(hold.during(at, at + 1)):
                self.expect("command at an open door", at, not is_too_low)
            elif is_too_low and any(-1 <= at - end < SENDING_SECONDS for end in ends):
                self.cases["descent kept back by a door"] += 1

    def judge_door_opening(self):
        # Allowed: a contact without a value lifts nothing.
        seen = self.seen
        for at in seen.is_door_open.onsets():
            floor, end = self.floor(at), self.arrived(at)
            is_calm = self.can_act(at, end) and len(seen.settings.during(at, end)) == 1
            if not is_calm or not all(self.holds["door"].during(at, end)):
                continue
            run, last = seen.runs.at(at - INSTANT), seen.last_act(at)
            # Allowed: a person may lower it, and so take over our descent.
            is_ours = run.is_our_descent and last.by != "call"
            is_clear = self.is_above(seen.cloth(end), floor)
            if is_ours and not self.is_above(run.goal, floor):
                self.expect("door opens under a descent", end, is_clear)
            elif self.is_lift_owed(at):
                self.expect("door opens behind a low blind", end, is_clear)

    def is_lift_owed(self, at):
        seen, family = self.seen, self.ordeal.family
        has_position = "position_when_open" in seen.settings.at(at)
        if not has_position or self.is_above(seen.cloth(at), self.floor(at)):
            return False
        states = seen.is_door_open.during(-inf, at - INSTANT)
        if next(each for each in reversed(states) if each is not None):
            # It was open before its contact lost its value.
            return False
        last = seen.last_act(at)
        is_heard = last.by != "wall" and isinstance(last.goal, int)
        if is_heard and self.can_act(last.at, at):
            return True
        # Allowed: we cannot know of a wall switch, or a lost command, that never shows.
        shown = seen.shown.at(at - INSTANT)
        return (
            family.reports_end
            and family.shows_wall_switch
            and shown is not None
            and abs(shown - seen.cloth(at)) < NOISE_POINTS
            and at - last.at > TELLING_SECONDS
        )

    def judge_descents_at_door(self):
        """However it came about, no descent goes on once it can have been stopped."""
        seen = self.seen
        tracks = (seen.is_door_open, self.is_running, seen.is_on, seen.is_linked)
        chances = [at for track in tracks for at in track.onsets()]
        for end, run, _ in seen.runs.changes()[1:]:
            floor = self.floor(end)
            if not run.is_our_descent or self.is_above(seen.cloth(end), floor):
                continue
            for at in chances:
                if (
                    at < end
                    and all(seen.is_door_open.during(at, end))
                    and self.can_act(at, end - INSTANT)
                    and floor == self.floor(at)
                    and seen.last_act(at).by != "call"
                ):
                    is_soon = end <= self.delivered(at)
                    self.expect("descent at an open door", end, is_soon)

    def judge_commands_in_danger(self):
        for command in self.seen.commands():
            at = command.at
            for danger in DANGERS:
                if all(self.holds[danger].during(at, at + 1)):
                    self.expect(f"command in {danger}", at, command.goal == OPEN)
            if self.holds["unheard"].at(at):
                self.expect("command without a source", at, not self.lowers(command))

    def judge_cloth_in_danger(self, danger):
        seen, hold = self.seen, self.holds[danger]

        def expect_in(case, start, due):
            end = self.arrived(due)
            # Even the shortest alarm opens it.
            is_brief = danger == "alarm" and start in hold.onsets()
            is_resumed = any(start < at <= end for at in seen.resumes)
            lasts = all(hold.during(start, end)) or (is_brief and not is_resumed)
            if lasts and self.can_act(start, end):
                runs = seen.runs.during(start - INSTANT, end)
                was_out = not all(
                    self.is_above(min(run.start, run.goal), OPEN) for run in runs
                )
                case = f"{danger} {case}" if was_out else f"{danger} while in"
                self.expect(case, end, self.is_above(seen.cloth(end), OPEN))

        for at in hold.onsets():
            expect_in("while out", at, at)
        for at in (*self.is_running.onsets(), *seen.is_on.onsets()):
            expect_in("on coming back", at, at)
        for at in seen.is_linked.onsets():
            if not self.says_in(at, at):
                expect_in("on coming back", at, at)
        for at, by, goal in seen.hands():
            is_idle = goal in ("stop", "tilt", OPEN) and self.says_in(at, at)
            if by == "call" and not is_idle:
                expect_in("against a call", at, at)
        # Allowed: a wall switch counts from when the cover shows it.
        for at in seen.sinkings():
            expect_in("against a report", at, at)
        for at in (*seen.obeys.onsets(), *(hand.at for hand in seen.hands())):
            is_echo = self.ordeal.family.is_optimistic and self.was_told_in(at)
            if is_echo or not self.says_in(at, at + REPEAT_SECONDS):
                expect_in("after a lost command", at, at + REPEAT_SECONDS)

    def was_told_in(self, at):
        """Return whether it is out, although it was last told to go in."""
        last = self.seen.last_act(at)
        is_out = not self.is_above(self.seen.cloth(at), OPEN)
        return is_out and last.by != "wall" and last.goal == OPEN

    def says_in(self, start, end):
        # Allowed: a cover that goes on saying that it is in is believed.
        shown = self.seen.shown.during(start, end + INSTANT)
        return any(each and self.is_above(each, OPEN) for each in shown)

    def end_of_respite(self, start):
        """Return until when a blind stays open after an alarm."""
        seen, home = self.seen, self.ordeal.home
        # Allowed: someone presses Resume, or closes it at least in part.
        ends = [at for at in seen.resumes if at > start]
        ends += [hand.at for hand in seen.hands(start) if hand.goal != OPEN]
        # Allowed: a wall switch that shows only after the alarm passes for a later one.
        late = seen.hands(start - TELLING_SECONDS, start)
        if any(hand.by == "wall" and hand.goal != OPEN for hand in late):
            ends += [at for at in seen.sinkings() if at > start]
        edges = [MORNING, DUSK]
        if any(
            "night" not in each or each.get("kind") == "awning"
            for each in seen.settings.during(start, start + DAY)
        ):
            edges.append(SOLAR_MIDNIGHT)
        times = [
            home.second(f"{MONDAY} {at}") + DAY * day
            for at in edges
            for day in range(4)
        ]
        least = start + AFTER_ALARM_SECONDS
        return min(ends + [max(at, least) for at in times if at > least - 180])

    def judge_after_alarm(self):
        seen = self.seen
        for start, _, is_on in self.holds["alarm"].changes():
            if is_on or not seen.is_on.at(start):
                continue
            end = self.end_of_respite(start)
            closings = [
                each.at
                for each in seen.commands()
                if start <= each.at < end and self.lowers(each)
            ]
            self.expect(
                "after an alarm", min(closings, default=end), not closings, start
            )
            if any(
                self.lowers(each) and 0 <= each.at - end < SENDING_SECONDS
                for each in seen.commands()
            ):
                self.cases["descent kept back by an alarm"] += 1

    def judge(self):
        self.judge_switch()
        self.judge_commands_at_door()
        self.judge_door_opening()
        self.judge_descents_at_door()
        self.judge_commands_in_danger()
        for danger in DANGERS:
            self.judge_cloth_in_danger(danger)
        self.judge_after_alarm()


def judge(ordeal):
    """Fail on a broken invariant, or return how often each case came up."""
    judges = [Judge(ordeal, name) for name in ordeal.witnesses]
    for each in judges:
        each.judge()
    if faults := [fault for each in judges for fault in each.faults[:1]]:
        pytest.fail("\n\n".join(faults), pytrace=False)
    return sum((each.cases for each in judges), Counter())


@pytest.fixture(autouse=True)
def _no_error_is_logged(caplog):
    # A motor that fails is worth a warning, but nothing may crash.
    yield
    records = caplog.get_records("call")
    assert [each.message for each in records if each.levelno >= logging.ERROR] == []


@pytest.mark.parametrize(
    "seed", [0, *(pytest.param(each, marks=pytest.mark.year) for each in range(1, 5))]
)
@pytest.mark.parametrize("family", FAMILIES)
async def test_whatever_happens(home, family, seed, record_property):
    ordeal = Ordeal(home, family, seed)
    await ordeal.move_in()

    await ordeal.live()

    cases = judge(ordeal)
    hands = sum(len(each.hands()) for each in ordeal.witnesses.values())
    record_property("cases", dict(cases, events=len(ordeal.diary) + hands))
    assert NEEDED_CASES - cases.keys() == set()


# Sequences that are too rare to be left to chance.


async def start(home, family, name, when):
    ordeal = Ordeal(home, family, seed=0)
    await ordeal.move_in(when, [name], travel_seconds=60)
    return ordeal


@pytest.mark.parametrize("family", ["somfy_rts", "somfy_rts_assumed"])
async def test_a_door_reverses_a_repeated_close(home, family):
    ordeal = await start(home, family, "terrace", "23:00")
    await ordeal.wait(600)
    ordeal.press("terrace", OPEN)
    await ordeal.wait(600)
    await ordeal.resume("terrace")
    await ordeal.wait(20)

    ordeal.set(door=True)
    await ordeal.wait(600)

    assert judge(ordeal)["door opens under a descent"]


async def test_a_door_reverses_a_descent_that_passes_for_a_rise(home):
    ordeal = await start(home, "homematic", "terrace", "12:00")
    await ordeal.wait(600)
    await ordeal.call("terrace", SHUT)
    await ordeal.wait(600)
    ordeal.press("terrace", OPEN)
    await ordeal.wait(50)
    await ordeal.resume("terrace")
    await ordeal.wait(5)

    ordeal.set(door=True)
    await ordeal.wait(600)

    assert judge(ordeal)["door opens under a descent"]


async def test_a_door_reverses_a_descent_whose_radio_has_dropped_out(home):
    ordeal = await start(home, "shelly", "terrace", "23:00")
    await ordeal.wait(5)
    ordeal.set(door=None)
    ordeal.set_fault("terrace", "away")
    await ordeal.wait(2)
    ordeal.set_fault("terrace", None)
    await ordeal.wait(20)

    ordeal.set(door=True)
    await ordeal.wait(600)

    assert judge(ordeal)["door opens under a descent"]


async def test_a_door_lifts_a_blind_that_has_missed_a_call(home):
    ordeal = await start(home, "shelly", "balcony", "23:00")
    await ordeal.wait(600)
    ordeal.set_fault("balcony", "deaf")
    await ordeal.call("balcony", 60)
    ordeal.set_fault("balcony", None)
    await ordeal.wait(600)

    ordeal.set(door=True)
    await ordeal.wait(600)

    assert judge(ordeal)["door opens behind a low blind"]


async def test_a_doors_two_minutes_outlast_a_power_cut(home):
    ordeal = await start(home, "shelly", "terrace", "22:00")
    await home.until("22:08:40")
    ordeal.set(door=True)
    await ordeal.wait(5)
    ordeal.set(door=False)
    await ordeal.wait(5)

    await ordeal.restart(power_cut=True)
    await ordeal.wait(600)

    judge(ordeal)
    assert home.motors["terrace"].cloth == SHUT


async def test_an_awning_goes_no_further_until_the_wind_is_known(home):
    ordeal = await start(home, "shelly", "awning", "12:00")
    await ordeal.wait(20)

    await ordeal.restart(1, lambda: ordeal.set(wind=None), power_cut=True)
    await ordeal.wait(1200)

    assert judge(ordeal)["wind while out"]


async def test_turning_the_slats_does_not_keep_a_venetian_in_the_wind(home):
    ordeal = await start(home, "homematic", "venetian", "12:00")
    await ordeal.wait(600)
    ordeal.set(wind=70)
    await ordeal.wait(5)

    await ordeal.call("venetian", "tilt")
    await ordeal.wait(600)

    assert judge(ordeal)["wind against a call"]


async def test_pressing_open_after_an_alarm_does_not_let_the_night_in(home):
    ordeal = await start(home, "shelly", "curtain", "21:00")
    await ordeal.wait(60)
    ordeal.set(smoke=True)
    await ordeal.wait(300)
    ordeal.set(smoke=False)
    await ordeal.wait(60)

    await ordeal.call("curtain", OPEN)
    await home.until("23:00")

    assert judge(ordeal)["after an alarm"]


@pytest.mark.parametrize("family", ["shelly", "zha_during"])
async def test_a_brief_alarm_undoes_a_wall_switch_from_before_it(home, family):
    ordeal = Ordeal(home, family, seed=0)
    # With all the others, so that its command has to wait in the queue.
    await ordeal.move_in("18:00", travel_seconds=60)
    await ordeal.wait(600)
    for name in BLINDS:
        ordeal.press(name, SHUT)
    await ordeal.wait(29.5)

    ordeal.set(smoke=True)
    ordeal.set(smoke=False)
    await ordeal.wait(600)

    judge(ordeal)
    assert {each.cloth(ordeal.now) for each in ordeal.witnesses.values()} == {OPEN}


async def test_a_doors_reversal_goes_again_as_the_radio_comes_back(home):
    ordeal = await start(home, "somfy_rts", "terrace", "23:00")
    await ordeal.wait(10)
    ordeal.set_fault("terrace", "deaf")
    ordeal.set(door=True)
    await ordeal.wait(6)
    await ordeal.resume("terrace")
    ordeal.set_fault("terrace", "away")
    await ordeal.wait(2)

    ordeal.set_fault("terrace", None)
    await ordeal.wait(600)

    assert judge(ordeal)["descent at an open door"]


async def test_a_door_reverses_a_descent_that_has_outlasted_a_restart(home):
    ordeal = await start(home, "tuya", "screen", "12:00")
    await ordeal.wait(5)
    await ordeal.restart(0.3, lambda: ordeal.set(wind=None))
    await ordeal.wait(2)

    ordeal.set(door=True)
    await ordeal.wait(300)

    assert judge(ordeal)["door opens under a descent"]


async def test_a_power_cut_after_an_alarm_is_no_hand(home):
    ordeal = await start(home, "homematic_goal", "curtain", "21:00")
    await ordeal.call("curtain", SHUT)
    await ordeal.wait(600)
    ordeal.set(smoke=True)
    await ordeal.wait(10)
    ordeal.set(smoke=False)
    await ordeal.wait(10)

    await ordeal.restart(power_cut=True)
    await home.until("23:00")

    judge(ordeal)
    assert home.motors["curtain"].cloth == OPEN


async def test_a_doors_lift_is_not_repeated_once_a_hand_has_raised_it_further(home):
    ordeal = await start(home, "homematic_goal", "balcony", "23:00")
    await ordeal.wait(600)
    ordeal.set(door=True)
    await ordeal.wait(30)

    ordeal.press("balcony", 50)
    await ordeal.wait(180)

    assert home.motors["balcony"].cloth == 50
