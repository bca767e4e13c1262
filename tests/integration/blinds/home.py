"""A household with blinds on simulated motors."""

from copy import deepcopy
from datetime import datetime
from zoneinfo import ZoneInfo

from homeassistant.const import EVENT_HOMEASSISTANT_STARTED
from homeassistant.core import CoreState

from scripts.simulated import (
    async_add_cover,
    async_add_covers,
    async_add_weather,
    async_remove_cover,
)
from tests.integration.household import LONDON, blind, period, window

SOUTH = window("South", 180)
NIGHT = period(
    "Night",
    "civil_dusk",
    "sunrise",
    start_not_before="16:00:00",
    start_not_after="22:30:00",
    end_not_before="07:00:00",
    end_not_after="09:00:00",
    end_not_before_days_off="08:30:00",
)
WITH_WEATHER = {"weather": "weather.home", "sunshine_source": "weather.home"}
DOOR, SMOKE, WIND = "binary_sensor.door", "binary_sensor.smoke", "sensor.wind"
WITH_SENSORS = WITH_WEATHER | {"wind_source": WIND, "alarms": [SMOKE]}
MONDAY = "2027-06-21"


class BlindHome:
    """Times are by the home's clock, and on the present date unless they have one."""

    def __init__(self, house, clock, storage):
        self.hass, self.house, self.clock = house.hass, house, clock
        self.storage = storage
        self.motors = {}
        self.site = LONDON

    def second(self, when):
        zone = ZoneInfo(self.site.time_zone)
        if "-" not in when:
            when = f"{datetime.fromtimestamp(self.clock.time(), zone).date()} {when}"
        return datetime.fromisoformat(when).replace(tzinfo=zone).timestamp()

    async def until(self, when):
        assert self.second(when) >= self.clock.time()
        await self.clock.run_until(self.second(when))

    async def wait(self, minutes):
        await self.clock.run_for(60 * minutes)

    async def start(self, when, *subentries, options=WITH_WEATHER, site=LONDON):
        """Start a place on a clear, hot day, with the covers that have been added."""
        self.site = site
        self.clock.set(self.second(when))
        await self.house.move(site)
        self.weather = await async_add_weather(self.hass)
        self.entry = await self.house.add_place(subentries=subentries, options=options)

    async def add_covers(self, families, position=100, **details):
        self.motors |= await async_add_covers(self.hass, families, position, **details)

    async def start_one(
        self, at, family="shelly", position=100, options=WITH_WEATHER, **details
    ):
        """Start the blind "Kitchen", to the south and with a night, on 21 June."""
        await self.add_covers({"Kitchen": family}, position)
        return await self._start_kitchen(at, options, details)

    async def _start_kitchen(self, at, options, details):
        details = {"night": "Night"} | details
        given = {key: value for key, value in details.items() if value is not None}
        kitchen = blind("Kitchen", given.pop("window", SOUTH)["title"], **given)
        its_window = details.get("window", SOUTH)
        when = at if "-" in at else f"{MONDAY} {at}"
        await self.start(when, its_window, NIGHT, kitchen, options=options)
        return self.motors["Kitchen"]

    async def start_with(self, at, cover=(), position=100, options=(), **details):
        """Start "Kitchen" with some sensors that are quiet. `cover` is the motor's."""
        cover = dict(cover)
        await self.add_covers(
            {"Kitchen": cover.pop("family", "shelly")}, position, **cover
        )
        for entity_id in (DOOR, SMOKE):
            self.hass.states.async_set(entity_id, "off")
        self.hass.states.async_set(WIND, "5", {"unit_of_measurement": "km/h"})
        return await self._start_kitchen(at, WITH_SENSORS | dict(options), details)

    async def start_awning(self, at, family="shelly", position=0, **details):
        cover = {"family": family, "device_class": "awning"}
        details = {"kind": "awning", "wind_limit": 30} | details
        return await self.start_with(at, cover, position, **details)

    async def say(self, entity_id, state, unit="km/h", minutes=0):
        attributes = {"unit_of_measurement": unit} if "binary" not in entity_id else {}
        self.hass.states.async_set(entity_id, state, attributes)
        await self.wait(minutes)

    async def restart(self, minutes=1, meanwhile=lambda: None, *, power_cut=False):
        """Stop, and start with only what is stored. The covers come after the place."""
        hass, written = self.hass, deepcopy(self.storage)
        await hass.config_entries.async_unload(self.entry.entry_id)
        await hass.async_block_till_done()
        if power_cut:
            self.storage.clear()
            self.storage.update(written)
        for motor in self.motors.values():
            await async_remove_cover(hass, motor)
            if power_cut:
                motor.cut_power()
        await self.wait(minutes / 2)
        for motor in self.motors.values() if power_cut else ():
            motor.restore_power()
        meanwhile()
        await self.wait(minutes / 2)
        hass.set_state(CoreState.starting)
        await self.house.load(self.entry)
        for motor in self.motors.values():
            await async_add_cover(hass, motor)
        hass.set_state(CoreState.running)
        hass.bus.async_fire(EVENT_HOMEASSISTANT_STARTED)
        await hass.async_block_till_done()

    @property
    def stored(self):
        return self.storage[f"sun_almanac.{self.entry.entry_id}.blinds"]

    def reason(self, name="Kitchen"):
        return self.house.state(name, "reason")

    def shown(self, name="Kitchen"):
        """Return the reason and the position that the device shows."""
        return self.reason(name), self.house.attributes(name, "reason")["position"]

    def is_responding(self, name="Kitchen"):
        return self.house.attributes(name, "reason")["responding"]

    def next_move(self, name="Kitchen"):
        attributes = self.house.attributes(name, "next_move")
        second = self.house.second(name, "next_move")
        return second, attributes["position"], attributes["reason"]

    def sent(self, name="Kitchen"):
        return [target for _, target in self.motors[name].commands]

    async def call(self, action, context=None, **data):
        """Move covers as a dashboard does. A slow transmitter is not waited for."""
        call = self.hass.services.async_call(
            "cover", action, data or {"entity_id": "cover.kitchen"}, True, context
        )
        task = self.hass.async_create_background_task(call, "a person's call")
        await self.clock.run_for(0)
        if task.done():
            task.result()

    async def move_to(self, position, name="Kitchen"):
        data = {"entity_id": f"cover.{name.lower()}"}
        if position in (0, 100):
            await self.call("open_cover" if position else "close_cover", **data)
        else:
            await self.call("set_cover_position", **data, position=position)

    async def _use(self, domain, action, name, key, context):
        data = {"entity_id": self.house.entity_id(name, key)}
        await self.hass.services.async_call(domain, action, data, True, context)
        await self.clock.run_for(0)

    async def switch(self, state, name="Kitchen", context=None):
        await self._use("switch", f"turn_{state}", name, "automatic", context)

    async def resume(self, name="Kitchen", context=None):
        await self._use("button", "press", name, "resume", context)
