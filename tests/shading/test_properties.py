"""What holds for any day and any motor, tried with seeded ones."""

from itertools import pairwise
from random import Random

import pytest

from custom_components.sun_almanac.shading import tracker
from custom_components.sun_almanac.shading.decision import Decider
from custom_components.sun_almanac.shading.memory import Memory
from custom_components.sun_almanac.shading.motor import Motor, Report
from custom_components.sun_almanac.shading.outlook import (
    Nights,
    Outlook,
    SunCourse,
    WindowSun,
)
from custom_components.sun_almanac.shading.terms import Conditions, Rules
from custom_components.sun_almanac.solar.events.timeline import Timeline

MINUTE, HOUR, DAY = 60, 3600, 86400
SEEDS = pytest.mark.parametrize("seed", range(20))


def any_day(random):
    """Return a decider whose Sun changes at whole minutes, however briefly."""
    minutes = sorted(random.sample(range(4 * 60, 23 * 60), random.randint(2, 40)))
    suns = [
        WindowSun(random.random() < 0.5, random.choice((100, 100, 0, 35, 60, 95)))
        for _ in minutes[1:]
    ]
    sun = SunCourse(
        tuple(MINUTE * at for at in minutes), (WindowSun(), *suns, WindowSun())
    )
    flips = (-2 * HOUR, 7 * HOUR, random.randint(17, 22) * HOUR, DAY + 7 * HOUR)
    nights = Nights(Timeline(False, flips), True, (0, DAY))
    rules = Rules(
        heat_position=random.choice((0, 25, 60)),
        glare=random.random() < 0.5,
        step=random.choice((5, 25)),
        takes_positions=random.random() < 0.8,
    )
    return Decider(rules, Outlook(sun, nights, range(DAY)), Conditions())


@SEEDS
def test_the_foreseen_moves_are_those_of_a_blind_that_is_asked_every_minute(seed):
    decider = any_day(Random(seed))
    memory = decider.decide(Memory(), 0)
    foreseen = [(move.second, move.goal.position) for move in decider.moves(memory, 0)]

    made = []
    for second in range(0, DAY, MINUTE):
        before, memory = memory, decider.decide(memory, second)
        if memory.goal.position != before.goal.position:
            made.append((second, memory.goal.position))

    assert made == foreseen


@SEEDS
def test_no_move_follows_another_within_twenty_minutes(seed):
    decider = any_day(Random(seed))

    moves = list(decider.moves(decider.decide(Memory(), 0), 0))

    assert moves[-1].goal.position == 0
    for first, then in pairwise(moves):
        assert then.second - first.second >= 20 * MINUTE


@SEEDS
def test_by_day_a_blind_never_goes_higher_than_a_hand_left_it(seed):
    random = Random(seed)
    decider = any_day(random)
    memory, highest = decider.decide(Memory(), 7 * HOUR), 100

    for second in range(7 * HOUR, DAY, MINUTE):
        if random.random() < 0.005:
            highest = random.choice((0, 20, 50, 100))
            memory = memory.after_hand(tracker.Hand(highest, is_new=True), second)
        conditions = Conditions(*random.choices((True, True, False, None), k=2))
        memory = Decider(decider.rules, decider.outlook, conditions).decide(
            memory, second
        )
        assert memory.goal.position <= highest


@SEEDS
def test_whatever_lies_on_the_way_is_the_motors_own_if_it_arrives(seed):
    random = Random(seed)
    motor, second = Motor(100, 100, Report(100)), 0

    for _ in range(50):
        start, goal = (
            motor.position,
            random.choice([each for each in (0, 25, 60, 100) if each != motor.aim]),
        )
        motor = tracker.sent(motor, goal, second)
        low, high = sorted((start, goal))
        on_the_way = [
            random.choice((None, random.randint(low, high)))
            for _ in range(random.randint(0, 9))
        ]
        for position in (*on_the_way, min(max(goal + random.randint(-10, 10), 0), 100)):
            second += random.randint(0, 30)
            motor, hand = tracker.heard(motor, Report(position), second)
            assert (hand, tracker.judged(motor, second)) == (None, (motor, None))
        second += random.choice((10, HOUR))
        motor, hand = tracker.judged(motor, second)
        assert hand is None
        assert not motor.wants(goal)


@SEEDS
def test_a_stuck_motor_gets_one_goal_four_times_at_most(seed):
    random = Random(seed)
    motor, commands = Motor(100, 100, Report(100)), 0

    for second in range(1, DAY, MINUTE):
        report = random.choice((*[Report(100)] * 20, None, Report(None)))
        motor, heard_hand = tracker.heard(motor, report, second)
        motor, judged_hand = tracker.judged(motor, second)
        assert (heard_hand, judged_hand) == (None, None)
        if motor.wants(0):
            motor, commands = tracker.sent(motor, 0, second), commands + 1

    assert 1 <= commands <= 4
