"""The shading blueprint when it follows a window's blind position."""

from functools import cache
from itertools import pairwise

from homeassistant.core import callback
from homeassistant.helpers.event import async_call_later
import numpy as np
import pytest

from custom_components.sun_almanac.solar.sky.window import Window
from tests import rays, reference
from tests.integration.blueprints.home import use
from tests.integration.blueprints.test_situations import settle_in
from tests.integration.household import BRISBANE, LONDON, TROMSO, obstacle, window
from tests.reference import DAY, stamp

pytestmark = pytest.mark.usefixtures("nothing_is_logged")

BLIND, ROOM = "cover.door", "sensor.room"
DOOR = {"width": 1.6, "height": 2.1, "reveal_depth": 0.15, "max_sun_depth": 1.0}
TRAVEL_SECONDS = 40
OPEN_CLOSE, AND_POSITION = 3, 7
# How motors tell of a move: all the way, only that they run, only when they have
# stopped, or all the way and then two points off.
MOTORS = ("talkative", "stately", "silent", "sloppy")
# A counting one tells each position on its way, but never that it is moving.
WAKING_MOTORS = ("talkative", "silent", "counting")


def april(clock_time):
    return stamp(f"2027-04-20 {clock_time}")


class Motor:
    """A blind that takes its time."""

    def __init__(self, home, kind, position):
        self.home, self.kind, self.position = home, kind, position
        self.goals, self._stop = [], lambda: None
        self._tell()
        for service in ("open_cover", "close_cover", "set_cover_position"):
            home.hass.services.async_register("cover", service, self._obey)

    @callback
    def _obey(self, call):
        goal = call.data.get("position", 100 * (call.service == "open_cover"))
        self.goals.append((self.home.clock.time(), goal))
        self.run_to(goal + 2 * (self.kind == "sloppy" and 0 < goal < 100))

    def run_to(self, goal):
        self._stop()
        way = "opening" if goal > self.position else "closing"

        @callback
        def advance(_):
            self.position += max(min(goal - self.position, 10), -10)
            if self.position == goal:
                self._tell()
                return
            self._stop = async_call_later(self.home.hass, TRAVEL_SECONDS / 10, advance)
            if self.kind in ("talkative", "sloppy"):
                self._tell(way)
            elif self.kind == "counting":
                self._tell()

        # Before it tells: a command may come in reply at once, and must stop this move.
        self._stop = async_call_later(self.home.hass, TRAVEL_SECONDS / 10, advance)
        if self.kind not in ("silent", "counting"):
            self._tell(way)

    def _tell(self, state=None):
        attributes = {"current_position": self.position}
        self.home.hass.states.async_set(
            BLIND,
            state or ("open" if self.position else "closed"),
            {"supported_features": OPEN_CLOSE}
            if self.kind == "plain"
            else {"supported_features": AND_POSITION, **attributes},
        )

    def goal_at(self, second):
        return next((goal for at, goal in reversed(self.goals) if at <= second), 100)


@pytest.fixture
def follow(hass, home, house):
    """Give a function that starts a day of following, and returns the motor."""

    async def start(
        kind="talkative",
        position=100,
        site=LONDON,
        day="2027-04-20",
        azimuth=200,
        temperature=25,
        obstacles=(),
        **inputs,
    ):
        subentries = [window("door", azimuth, **DOOR), *obstacles]
        await settle_in(home, site, day, subentries=subentries)
        hass.states.async_set(ROOM, temperature)
        await home.start(
            use(
                "shade_a_window",
                window=house.entity_id("door", "sunlit"),
                blinds={"entity_id": BLIND},
                thermometers=[ROOM],
                **{"blind_position": house.entity_id("door", "blind_position")}
                | inputs,
            )
        )
        return Motor(home, kind, position)

    return start


@cache
def reach_m(azimuth, sun, percent_open):
    """Trace the rays once: many tests look at the same moments."""
    return rays.reach_m(Window(azimuth, **DOOR), sun, percent_open) or 0


def assert_sun_is_held(motor, start, end, site=LONDON, azimuth=200):
    """Look at the last second before each move, and at every five minutes."""
    moves = [at - 1 for at, _ in motor.goals if start < at <= end]
    seconds = np.array([*moves, *range(int(start), int(end), 300)])
    suns = np.transpose(reference.sun(*site[:2], seconds + 0.5)[:2])
    for second, sun in zip(seconds, suns, strict=True):
        if sun[1] > 0:
            depth_m = reach_m(azimuth, tuple(sun), motor.goal_at(second))
            assert depth_m <= DOOR["max_sun_depth"] + 1e-4


@pytest.mark.parametrize(
    ("kind", "site", "day", "azimuth"),
    [
        *((kind, LONDON, "2027-04-20", 200) for kind in MOTORS),
        ("silent", LONDON, "2027-06-21", 90),
        ("stately", LONDON, "2027-12-21", 180),
        ("sloppy", BRISBANE, "2027-07-01", 0),
        ("talkative", BRISBANE, "2027-01-10", 270),
    ],
)
async def test_a_few_moves_keep_the_sun_within_its_limit(
    follow, clock, kind, site, day, azimuth
):
    motor = await follow(kind, site=site, day=day, azimuth=azimuth)
    start = clock.time()
    await clock.run_for(DAY)
    assert_sun_is_held(motor, start, start + DAY, site, azimuth)
    goals = [goal for _, goal in motor.goals]
    assert 2 <= len(goals) <= 6
    assert set(goals) <= {0, 25, 50, 75, 100}
    assert all(first != second for first, second in pairwise(goals))
    assert motor.position == 100


async def test_nothing_moves_on_a_day_when_the_sun_stays_near_the_glass(follow, clock):
    motor = await follow(day="2027-06-21", azimuth=180)
    await clock.run_for(DAY)
    assert motor.goals == []


@pytest.mark.parametrize("kind", MOTORS)
@pytest.mark.parametrize(
    ("step", "goals"),
    # When a blind is first due, the reveal shades all above 1 ÷ 1.15 of the glass.
    [(5, {*range(0, 87, 5), 100}), (30, {0, 30, 60, 100}), (100, {0, 100})],
)
async def test_the_owner_picks_the_steps(follow, clock, kind, step, goals):
    motor = await follow(kind, azimuth=270, step=step, offset=0)
    await clock.run_for(DAY)
    assert_sun_is_held(motor, april("00:00"), april("23:00"), azimuth=270)
    assert {goal for _, goal in motor.goals} == goals


@pytest.mark.parametrize("kind", MOTORS)
@pytest.mark.parametrize("positions", [[100], [10], [0], [100, 50]])
async def test_a_blind_moved_by_hand_is_left_until_the_sun_has_gone(
    home, follow, clock, kind, positions
):
    motor = await follow(kind)
    await clock.run_until(april("12:00"))
    assert motor.goal_at(clock.time()) == 50
    for position in positions:
        motor.run_to(position)
        await clock.run_for(60)
    await home.restart()
    await clock.run_until(april("23:00"))
    assert motor.position == positions[-1]
    assert [at for at, _ in motor.goals if at > april("12:00")] == []

    motor.run_to(100)
    await clock.run_until(april("12:00") + DAY)
    assert motor.goal_at(clock.time()) == 50


@pytest.mark.parametrize("kind", ["talkative", "stately"])
async def test_a_blind_that_is_stopped_on_its_way_is_left_there(follow, clock, kind):
    motor = await follow(kind, step=100)
    while not motor.goals:
        await clock.run_for(10)
    motor.run_to(60)
    await clock.run_until(april("23:00"))
    assert (len(motor.goals), motor.position) == (1, 60)


@pytest.mark.parametrize("kind", MOTORS)
async def test_restarts_change_nothing(home, follow, clock, kind):
    motor = await follow(kind)
    for hour in range(6, 22):
        await clock.run_until(april(f"{hour:02}:10"))
        await home.restart()
    assert_sun_is_held(motor, april("00:00"), april("22:00"))
    assert len(motor.goals) <= 6
    assert motor.position == 100


@pytest.mark.parametrize("position", [0, 40])
async def test_a_blind_never_goes_higher_than_it_was(follow, clock, position):
    motor = await follow(position=position)
    await clock.run_for(DAY)
    assert all(goal <= position for _, goal in motor.goals)
    assert motor.position == position


async def test_a_blind_without_positions_closes_fully(follow, clock):
    motor = await follow("plain")
    await clock.run_for(DAY)
    assert [goal for _, goal in motor.goals] == [0, 100]
    assert_sun_is_held(motor, april("00:00"), april("23:00"))


async def test_following_begins_once_it_is_warm(hass, follow, clock):
    motor = await follow(temperature=15)
    for now, temperature in (("13:00", 25), ("14:00", 15)):
        await clock.run_until(april(now))
        hass.states.async_set(ROOM, temperature)
    await clock.run_until(april("23:00"))
    assert motor.goals[0][0] == april("13:00")
    assert_sun_is_held(motor, april("13:00"), april("23:00"))
    assert motor.position == 100


async def test_a_blind_that_was_away_catches_up(hass, follow, clock):
    motor = await follow()
    await clock.run_until(april("12:00"))
    before = hass.states.get(BLIND)
    hass.states.async_set(BLIND, "unavailable")
    await clock.run_until(april("17:30"))
    hass.states.async_set(BLIND, before.state, before.attributes)
    await clock.run_until(april("23:00"))
    assert motor.goals[-2:-1] == [(april("17:30"), 25)]
    assert motor.position == 100


async def test_editing_the_window_moves_nothing_by_itself(hass, follow, clock):
    motor = await follow()
    await clock.run_until(april("12:00"))
    (entry,) = hass.config_entries.async_entries("sun_almanac")
    moves = len(motor.goals)
    for depth_m, more_moves in ((1.001, 0), (0.1, 1)):
        data = {"azimuth": 200, **DOOR, "max_sun_depth": depth_m}
        hass.config_entries.async_update_subentry(
            entry, entry.subentries["door"], data=data
        )
        await clock.run_for(60)
        assert len(motor.goals) == moves + more_moves
    assert motor.position == 0


@pytest.mark.parametrize("position", [0, 80])
async def test_opening_it_before_shade_is_needed_overrules_nothing(
    house, follow, clock, position
):
    motor = await follow(position=position, azimuth=220)
    await clock.run_until(april("10:15"))
    states = [house.state("door", key) for key in ("sunlit", "blind_position")]
    assert states == ["on", "100"]
    motor.run_to(100)
    await clock.run_until(april("23:00"))
    assert_sun_is_held(motor, april("10:15"), april("23:00"), azimuth=220)
    assert motor.position == 100


@pytest.mark.parametrize("offset", [-300, 0, 1200])
@pytest.mark.parametrize("width_m", [0.2, 0.6])
async def test_a_poles_shadow_moves_nothing(house, follow, clock, offset, width_m):
    pole = obstacle("Pole", 245, 30, width_m, 40)
    motor = await follow(azimuth=220, obstacles=[pole], offset=offset)
    await clock.run_until(april("15:15"))
    assert house.second("door", "next_sun_start") < april("15:30")
    await clock.run_until(april("16:00"))
    assert [at for at, _ in motor.goals if at > april("15:15")] == []


@pytest.mark.parametrize("inputs", [{}, {"blind_position": []}])
@pytest.mark.parametrize("kind", WAKING_MOTORS)
async def test_blinds_that_are_shut_at_night(follow, clock, kind, inputs):
    """The Sun is on a south window from its rising to its setting in February."""
    motor = await follow(
        kind, 0, day="2027-02-10", azimuth=180, shut_at_night=True, **inputs
    )
    morning, noon, evening = (stamp(f"2027-02-10 {at}:00") for at in ("10", "12", "23"))
    await clock.run_until(morning)
    assert motor.goals == []
    motor.run_to(100)
    await clock.run_until(noon)
    assert_sun_is_held(motor, morning + 60, noon, azimuth=180)
    await clock.run_until(evening)
    assert motor.position == 0
    assert all(goal < 100 for _, goal in motor.goals)


async def test_blinds_that_are_shut_at_night_still_open_by_day(follow, clock):
    motor = await follow(azimuth=120, shut_at_night=True)
    await clock.run_until(april("10:00"))
    motor.run_to(100)
    await clock.run_until(april("12:00") + DAY)
    assert motor.goal_at(april("11:00")) < 100
    await clock.run_until(april("16:00") + DAY)
    assert motor.position == 100


@pytest.mark.parametrize("inputs", [{}, {"blind_position": []}])
@pytest.mark.parametrize("kind", WAKING_MOTORS)
@pytest.mark.parametrize("overnight", [0, 10, 25])
async def test_a_blind_that_is_opened_into_the_sun_shades_and_ends_up_open(
    follow, clock, kind, overnight, inputs
):
    motor = await follow(kind, overnight, azimuth=90, shut_at_night=True, **inputs)
    await clock.run_until(april("07:00"))
    assert motor.goals == []
    motor.run_to(100)
    await clock.run_until(april("14:00"))
    assert_sun_is_held(motor, april("07:01"), april("14:00"), azimuth=90)
    assert motor.position == 100


@pytest.mark.parametrize("inputs", [{}, {"blind_position": []}])
@pytest.mark.parametrize(
    ("service", "data", "position"),
    [
        ("close_cover", {"entity_id": BLIND}, 0),
        ("set_cover_position", {"entity_id": [BLIND], "position": 0}, 0),
        ("close_cover", {"entity_id": "cover.garage"}, 100),
    ],
)
async def test_a_blind_that_is_down_already_can_be_shut_for_the_night(
    hass, follow, clock, service, data, position, inputs
):
    """The Sun goes behind the house two hours before it sets."""
    neighbour = obstacle("House", 290, 30, 20, 14)
    motor = await follow(
        azimuth=270, obstacles=[neighbour], shut_at_night=True, step=50, **inputs
    )
    await clock.run_until(april("16:45"))
    assert motor.position == 0
    await hass.services.async_call("cover", service, data, blocking=True)
    await clock.run_until(april("23:00"))
    assert motor.position == position


async def test_a_blind_stays_shut_under_the_midnight_sun(hass, follow, clock):
    motor = await follow(site=TROMSO, day="2027-06-10", azimuth=0, shut_at_night=True)
    bedtime, morning = (
        stamp(f"2027-06-{at}", TROMSO.time_zone) for at in ("10 22:30", "11 05:30")
    )
    await clock.run_until(bedtime)
    await hass.services.async_call("cover", "close_cover", {"entity_id": BLIND})
    await clock.run_until(morning)
    assert [goal for at, goal in motor.goals if at >= bedtime] == [0]
    motor.run_to(100)
    await clock.run_for(3 * 3600)
    assert_sun_is_held(motor, morning + 60, morning + 3 * 3600, TROMSO, azimuth=0)
    assert motor.position == 100
