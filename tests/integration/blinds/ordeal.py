"""Hot days on which everything happens to a house, mostly while its blinds move."""

from contextlib import suppress
from datetime import datetime
from functools import partial
from heapq import heappop, heappush
from math import inf
from random import Random
from zoneinfo import ZoneInfo

from homeassistant.const import EVENT_CALL_SERVICE
from homeassistant.core import Context, callback
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.event import async_track_state_change_event

from scripts.simulated import FAMILIES, async_add_weather
from tests.integration.blinds.home import MONDAY, NIGHT, SOUTH, WITH_WEATHER
from tests.integration.blinds.witness import OPEN, SHUT, Act, Track, Witness
from tests.integration.household import blind
from tests.integration.runtime.test_changes import edit, set_options

DOOR, SMOKE = "binary_sensor.door", "binary_sensor.smoke"
SOURCES = {"wind": "sensor.wind", "rain": "binary_sensor.rain"}
BLINDS = {
    "terrace": {"contact": DOOR},
    "balcony": {"contact": DOOR, "position_when_open": 40},
    "venetian": {"kind": "venetian", "wind_limit": 40},
    "awning": {"kind": "awning", "wind_limit": 30},
    "screen": {"inverted": True, "wind_limit": 50, "contact": DOOR},
    "canopy": {"kind": "awning", "wind_limit": 40, "inverted": True},
    "curtain": {"kind": "curtain"},
}
CONCERNED = {
    "door": ("terrace", "balcony", "screen"),
    "wind": ("venetian", "venetian", "awning", "screen", "canopy"),
    "rain": ("awning", "canopy"),
    "alarm": tuple(BLINDS),
}
# The morning is at 07:00, the heat from 09:05 to 16:59, and dusk at 22:09.
FLURRIES = {
    "06:58": ["door", "wind"],
    "09:03": ["door"] * 6 + ["wind"] * 5 + ["rain"] * 2 + ["alarm"] * 2,
    "16:57": ["door", "wind"],
    "21:00": [],
    "22:07": ["door"] * 4 + ["wind"] * 2 + ["alarm"],
}
TUESDAY, LAST_HOUR = "2027-06-22", "2027-06-23 09:30"
GRACE_SECONDS = 600
_GOALS = {"open_cover": OPEN, "close_cover": SHUT, "stop_cover": "stop"}
_STATES = {True: "on", False: "off", None: "unavailable"}


class Ordeal:
    """Makes things happen, and tells each witness what the manual makes of them."""

    def __init__(self, home, family, seed):
        self.home, self.hass, self.clock = home, home.hass, home.clock
        self.family, self.seed = FAMILIES[family], seed
        self.random = Random(f"{family} {seed}")
        self.witnesses, self.diary, self.call_times = {}, [], []
        self.is_running = Track(False)
        self.options = WITH_WEATHER | {"alarms": [SMOKE], "update_interval": 3600}
        self.options |= {f"{key}_source": each for key, each in SOURCES.items()}
        self.world = {"wind": 10, "rain": False, "door": False, "smoke": False}
        self.world |= {"celsius": 22, "is_clear": True}
        self._readings, self._away_since = {}, {}
        self._agenda, self._person = [], Context()

    @property
    def now(self):
        return self.clock.time()

    def tell(self, what, name=None):
        self.diary.append((self.now, name, what))

    async def move_in(self, when="09:00", names=tuple(BLINDS), travel_seconds=None):
        home, blinds = self.home, []
        self.clock.set(home.second(f"{MONDAY} {when}"))
        for name in names:
            details = BLINDS[name] | {"night": "Night"}
            kind = details.get("kind", "shutter")
            is_flipped = (kind == "awning") != details.get("inverted", False)
            await home.add_covers(
                {name: self.family},
                SHUT if is_flipped else OPEN,
                travel_seconds=travel_seconds or self.random.choice([15, 30, 60]),
                device_class="blind" if kind == "venetian" else kind,
                slats=kind == "venetian",
                seed=self.seed,
            )
            blinds.append(blind(name, "South", **details))
            witness = Witness(self.clock, home.motors[name], is_flipped=is_flipped)
            witness.settings.note(self.now, blinds[-1]["data"])
            witness.note_state(self.hass.states.get(f"cover.{name}"))
            self.witnesses[name] = witness
        self._listen()
        home.weather = await async_add_weather(self.hass)
        self.set()
        home.entry = await home.house.add_place(
            subentries=[SOUTH, NIGHT, *blinds], options=self.options
        )
        self._start_sensing()
        # Spares the run time: no blind depends on these.
        registry = er.async_get(self.hass)
        for each in er.async_entries_for_config_entry(registry, home.entry.entry_id):
            if each.config_subentry_id not in BLINDS:
                registry.async_update_entity(
                    each.entity_id, disabled_by=er.RegistryEntryDisabler.USER
                )

    def _listen(self):
        @callback
        def on_call(event):
            action, data = event.data["service"], event.data["service_data"]
            if event.data["domain"] == "cover":
                target = _GOALS.get(action, data.get("position", "tilt"))
                self.call_times.append(self.now)
                by = "call" if event.context is self._person else "us"
                self.witnesses[data["entity_id"].split(".")[1]].note_call(by, target)

        @callback
        def on_state(event):
            name = event.data["entity_id"].split(".")[1]
            self.witnesses[name].note_state(event.data["new_state"])

        self.hass.bus.async_listen(EVENT_CALL_SERVICE, on_call)
        covers = [f"cover.{name}" for name in self.witnesses]
        async_track_state_change_event(self.hass, covers, on_state)

    # The hazards, as the manual counts them.

    def _start_sensing(self):
        self.is_running.note(self.now, True)
        self._readings, self._away_since = {}, {}
        self._sense()

    def _reaches(self, element, limit):
        if self.now - self._away_since.get(element, inf) > GRACE_SECONDS:
            return True
        return limit is not None and self._readings.get(element, 0) >= limit

    def _sense(self):
        now, world, is_running = self.now, self.world, self.is_running.now
        for element in SOURCES:
            if world[element] is not None:
                self._readings[element] = world[element]
                self._away_since.pop(element, None)
            elif element not in self._away_since:
                self._away_since[element] = now
                self._after(GRACE_SECONDS + 0.01, self._sense)
        for witness in self.witnesses.values():
            settings = witness.settings.now
            limit, has_contact = settings.get("wind_limit"), "contact" in settings
            obeyed = {"wind": bool(limit), "rain": settings.get("kind") == "awning"}
            is_unheard = any(obeyed[key] for key in obeyed.keys() - self._readings)
            for hazard, is_there, is_obeyed in (
                ("wind", self._reaches("wind", limit), obeyed["wind"]),
                ("rain", self._reaches("rain", True), obeyed["rain"]),
                ("door", world["door"] is not False, has_contact),
                ("alarm", world["smoke"], True),
                ("unheard", is_unheard, True),
            ):
                witness.holds[hazard].sense(
                    now, is_there=is_there and is_running, is_obeyed=is_obeyed
                )
            witness.is_door_open.note(now, has_contact and world["door"])

    # What can happen.

    def set(self, **changes):
        """Change the world. None is a sensor without a value."""
        self.tell(changes)
        world, set_state = self.world, self.hass.states.async_set
        world |= changes
        self._sense()
        wind, sky = world["wind"], "sunny" if world["is_clear"] else "cloudy"
        speed = "unavailable" if wind is None else wind
        set_state(SOURCES["wind"], speed, {"unit_of_measurement": "km/h"})
        for key, entity_id in (
            ("rain", SOURCES["rain"]),
            ("door", DOOR),
            ("smoke", SMOKE),
        ):
            set_state(entity_id, _STATES[world[key]])
        self.home.weather.set(
            condition={True: "rainy", False: sky, None: None}[world["rain"]],
            cloud_coverage=0 if world["is_clear"] else 100,
            temperature=world["celsius"],
            wind_speed=wind and 5,
            wind_gust_speed=wind,
        )

    def press(self, name, goal):
        """Use a wall switch."""
        witness = self.witnesses[name]
        witness.acts.append(Act(self.now, "wall", goal))
        if goal == "stop":
            witness.motor.halt()
        elif goal == "tilt":
            witness.motor.tilt_to(self.random.choice([0, 50, 100]))
        else:
            witness.motor.press(witness.flip(goal))

    async def call(self, name, goal):
        """Use a dashboard."""
        target, data = self.witnesses[name].flip(goal), {"entity_id": f"cover.{name}"}
        action = {each: action for action, each in _GOALS.items()}.get(target)
        if goal == "tilt":
            action = "set_cover_tilt_position"
            data["tilt_position"] = self.random.choice([0, 50, 100])
        elif action is None:
            action, data["position"] = "set_cover_position", target
        self._person = Context()
        with suppress(HomeAssistantError):
            await self.home.call(action, self._person, **data)

    async def switch(self, name, is_on):
        self.tell(f"switched {_STATES[is_on]}", name)
        self.witnesses[name].is_on.note(self.now, is_on)
        await self.home.switch(_STATES[is_on], name)

    async def resume(self, *names):
        for name in names:
            self.tell("Resume", name)
            self.witnesses[name].resumes.append(self.now)
            await self.home.resume(name)

    def edit(self, name, **changes):
        self.tell(f"edit {changes}", name)
        settings = self.witnesses[name].settings
        data = {k: v for k, v in (settings.now | changes).items() if v is not None}
        settings.note(self.now, data)
        self._sense()
        edit(self.hass, self.home.entry, name, **data)

    def set_options(self, **changes):
        self.tell(f"options {changes}")
        for element in SOURCES:
            key = f"{element}_source"
            if changes.get(key, self.options[key]) != self.options[key]:
                self._readings.pop(element, None)
                self._away_since.pop(element, None)
        self.options = {k: v for k, v in (self.options | changes).items() if v}
        self._sense()
        set_options(self.hass, self.home.entry, **self.options)

    def set_fault(self, name, fault):
        """Make a motor "deaf", "failing" or "away", or mend it with None."""
        self.tell(f"fault {fault}", name)
        witness = self.witnesses[name]
        motor = witness.motor
        motor.is_deaf, motor.is_failing = fault == "deaf", fault == "failing"
        witness.obeys.note(self.now, not (motor.is_deaf or motor.is_failing))
        if motor.is_reachable == (fault == "away"):
            (motor.drop_out if fault == "away" else motor.come_back)()

    async def restart(self, minutes=1, meanwhile=lambda: None, *, power_cut=False):
        self.tell("power cut" if power_cut else "restart")
        holds = [each.holds[key] for each in self.witnesses.values() for key in SOURCES]
        holds = [hold for hold in holds if hold.at(self.now)]
        self.is_running.note(self.now, False)
        self._sense()
        await self.home.restart(minutes, meanwhile, power_cut=power_cut)
        self.tell("started")
        for hold in holds:
            # The 15 minutes begin again.
            hold.sense(self.now, is_there=True, is_obeyed=True)
        self._start_sensing()

    # Chance.

    def _after(self, seconds, action):
        heappush(self._agenda, (self.now + seconds, self.random.random(), action))

    async def wait(self, seconds):
        """Let time pass, with the ends of the spells that are due in it."""
        end = self.now + seconds
        while self._agenda and self._agenda[0][0] <= end:
            at, _, action = heappop(self._agenda)
            await self.clock.run_until(max(at, self.now + 0.001))
            if waiting := action():
                await waiting
        await self.clock.run_until(end)

    def _a_while(self):
        return self.random.choice([3, 3, 20, 100, 300, 1300]) * self.random.uniform(
            0.5, 1.5
        )

    def _spell(self, key, values, usual):
        self.set(**{key: self.random.choice(values)})
        self._after(self._a_while(), partial(self.set, **{key: usual}))

    def _goal_for(self, name):
        takes_positions = self.family.takes_positions
        goals = [SHUT, SHUT, OPEN, "stop"] + [20, 60] * takes_positions
        return self.random.choice(
            goals + ["tilt"] * 3 * (name == "venetian" and takes_positions)
        )

    def _threaten(self, hazard):
        if hazard == "alarm":
            self._spell("smoke", [True], self.random.choice([False, False, None]))
        elif hazard == "wind":
            self._spell("wind", [30, 45, 70, 70, 70, None], 10)
        else:
            self._spell(hazard, [True, True, True, True, None], False)

    async def _switch_off(self, name):
        await self.switch(name, False)
        self._after(self._a_while(), partial(self.switch, name, True))

    def _break(self, name):
        self.set_fault(name, self.random.choice(["deaf", "failing", "away"]))
        self._after(self._a_while(), partial(self.set_fault, name, None))

    def _edit_blind(self, name):
        choices = {
            "heat_position": [10, 50],
            "glare": [True, False],
            "night": ["Night", None],
        }
        choices["wind_limit"] = [30, 50]
        if "awning" not in BLINDS[name].values():
            choices["wind_limit"].append(None)
            choices["position_when_open"] = [20, 40, None]
            choices["contact"] = [DOOR, DOOR, None]
        key = self.random.choice(list(choices))
        back = {key: (BLINDS[name] | {"night": "Night"}).get(key)}
        self.edit(name, **{key: self.random.choice(choices[key])})
        self._after(3 * self._a_while(), partial(self.edit, name, **back))

    def _edit_options(self, _):
        choices = {"hand_minutes": [None, 2, 10], "hot_day_above": [20, 24]}
        choices |= {
            f"{key}_source": [each, "weather.home"] for key, each in SOURCES.items()
        }
        key = self.random.choice(list(choices))
        self.set_options(**{key: self.random.choice(choices[key])})

    async def _go_down(self, name):
        meanwhile = self.random.choice(
            [
                lambda: None,
                lambda: self.press(name, self._goal_for(name)),
                lambda: self._spell("door", [True, None], False),
                lambda: self._spell("wind", [60, None, None], 10),
            ]
        )
        minutes, power_cut = (
            self.random.choice([0.5, 1, 12]),
            self.random.random() < 0.5,
        )
        await self.restart(minutes, meanwhile, power_cut=power_cut)

    async def _happen(self, name):
        weights = {
            lambda _: self._threaten("door"): 6,
            lambda _: self._threaten("wind"): 1,
            lambda _: self._threaten("rain"): 0.3,
            lambda _: self._threaten("alarm"): 0.3,
            lambda _: self._spell("celsius", [-3], 22): 0.7,
            lambda _: self._spell("is_clear", [False], True): 0.5,
            lambda name: self.press(name, self._goal_for(name)): 7,
            lambda name: self.call(name, self._goal_for(name)): 8,
            self.resume: 2,
            self._switch_off: 3,
            self._break: 4,
            self._edit_blind: 3,
            self._edit_options: 1,
            self._go_down: 1.5,
        }
        (happen,) = self.random.choices(list(weights), weights.values())
        if waiting := happen(name):
            await waiting

    async def _bustle(self, name, most):
        """Let a few things happen, seconds apart and mostly to one blind."""
        random = self.random
        for _ in range(random.randint(0, most)):
            await self.wait(random.expovariate(1 / random.choice([2, 10, 60])) + 0.01)
            await self._happen(random.choice([name, name, random.choice(list(BLINDS))]))

    async def _await_descent(self, name):
        """Give us a reason to lower a blind, and wait a while until we do."""
        witness = self.witnesses[name]
        if witness.cloth(self.now) < OPEN:
            if self.random.random() < 0.4:
                self.press(name, OPEN)
            else:
                await self.call(name, OPEN)
            await self.wait(self.random.uniform(20, 90))
        await self.resume(name)
        end = self.now + 20 * 60
        while self.now < end and not witness.runs.now.is_our_descent:
            await self.wait(self.random.uniform(2, 8))

    async def _flurry(self, hazard):
        """Let a hazard come, mostly while a blind that obeys it is on its way down."""
        random = self.random
        name = random.choice(CONCERNED[hazard])
        if random.random() < 0.8:
            await self._await_descent(name)
        await self._bustle(name, random.choice([0, 0, 3]))
        await self.wait(random.uniform(0.01, 4))
        self._threaten(hazard)
        await self.wait(random.choice([0.01, 0.01, 90]))
        await self._bustle(name, 5)
        await self.wait(random.choice([5, 100, 200, 1100]))

    async def _drill(self, hazard):
        """Bring about the plainest cases, which chance must not be able to skip."""
        name, key = CONCERNED[hazard][0], "smoke" if hazard == "alarm" else hazard
        usual = self.world[key]
        await self._await_descent(name)
        await self.wait(0.5)
        self.set(**{key: 70 if hazard == "wind" else True})
        await self.wait(200)
        if hazard != "door":
            await self.call(name, SHUT)
            await self.wait(200)
            await self.call(name, SHUT)
            self.set_fault(name, "deaf")
            await self.wait(200)
            self.set_fault(name, None)
            await self.wait(1100)
        await self.switch("curtain", False)
        await self.call("curtain", OPEN)
        self.set(**{key: usual})
        await self.wait(200)
        await self.resume(*BLINDS)
        await self.wait(60)
        await self.switch("curtain", True)

    async def _until(self, when):
        await self.wait(max(self.home.second(when) - self.now, 0))

    async def _evening_alarm(self):
        """Let an alarm end so late that the night must not shut the blinds."""
        await self._flurry("alarm")
        await self.wait(self.random.uniform(5, 600))
        for name in self.random.sample(list(BLINDS), 2):
            await self.call(name, OPEN)
        await self.resume(*self.random.sample(list(BLINDS), 3))

    async def live(self):
        """Live through the drills' day and the flurries' day, into the next heat."""
        await self._until(f"{MONDAY} 09:03")
        for hazard in CONCERNED:
            await self._drill(hazard)
        for when, hazards in FLURRIES.items():
            await self._until(f"{TUESDAY} {when}")
            if not hazards:
                await self._evening_alarm()
            for hazard in self.random.sample(hazards, len(hazards)):
                await self._flurry(hazard)
                if hazard == "alarm":
                    # Or nothing would be lowered for the rest of the day.
                    await self.resume(*self.random.sample(list(BLINDS), 5))
        await self._until(LAST_HOUR)

    def story(self, name, since, until):
        """Tell what led to a moment."""
        witness, zone = self.witnesses[name], ZoneInfo(self.home.site.time_zone)
        notes = [
            *((at, what) for at, whose, what in self.diary if whose in (None, name)),
            *((act.at, f"{act.by}: {act.goal}") for act in witness.acts),
            *(
                (
                    run.at,
                    f"    cloth {run.start:.0f}" + f" to {run.goal:.0f}" * bool(run.by),
                )
                for run in witness.runs.values[1:]
            ),
            *((at, f"    shows {now}") for at, _, now in witness.shown.changes()),
        ]
        return "\n".join(
            f"{datetime.fromtimestamp(at, zone):%T.%f}"[:10] + f" {what}"
            for at, what in sorted(notes, key=lambda note: note[0])
            if since < at <= until
        )
