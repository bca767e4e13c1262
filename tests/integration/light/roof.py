"""A light sensor on the roof of a household, under a sky that the test chooses."""

from homeassistant.const import EVENT_STATE_CHANGED
from homeassistant.core import callback
import numpy as np

from tests import reference_light
from tests.integration.household import LONDON
from tests.reference import stamp

SOURCE = "sensor.roof"
PER_WATT = {"lx": 115, "klx": 0.115, "W/m²": 1, "BTU/(h⋅ft²)": 0.316998}
OVERCAST = 0.3
ON_DELAY, OFF_DELAY = 180, 900


def june(clock_time):
    return stamp(f"2027-06-21 {clock_time}")


NOON = june("12:00")


class Roof:
    def __init__(self, house, clock):
        self.hass, self.house, self.clock = house.hass, house, clock
        self.site, self.unit, self.gain, self.ceiling = LONDON, "lx", 1, np.inf
        self.entity_id, self.entry = SOURCE, None
        self._writes = []

        @callback
        def note(event):
            if (new := event.data["new_state"]) and new.state != "unavailable":
                self._writes.append((new.entity_id, clock.time(), new.state))

        self.hass.bus.async_listen(EVENT_STATE_CHANGED, note)

    async def start(self, second, share=1, options=(), every_entity=True, **place):
        """Add the place, after a first report unless `share` is None."""
        self.clock.set(second)
        await self.house.move(self.site)
        if share is not None:
            await self.sky(share)
        self.entry = await self.house.add_place(
            options={"sunshine_source": self.entity_id, **dict(options)},
            every_entity=every_entity,
            **place,
        )
        self._writes.clear()

    async def say(self, state, **attributes):
        attributes = attributes or {"unit_of_measurement": self.unit}
        self.hass.states.async_set(self.entity_id, state, attributes)
        await self.hass.async_block_till_done()

    async def sky(self, share):
        """Report a share of the clear sky's light, as pvlib has it."""
        await self._report(share * reference_light.watts(self.site, self.clock.time()))

    async def keep(self, share, seconds, every=60):
        """Report regularly for some time. The share can depend on the second."""
        times = self.clock.time() + np.arange(0, seconds, every)
        clear = reference_light.clear_sky(self.site, times)["ghi"]
        for at, watts in zip(times, clear, strict=True):
            await self._report(watts * (share(at) if callable(share) else share))
            await self.clock.run_until(min(at + every, times[0] + seconds))

    async def _report(self, watts):
        value = min(watts * self.gain * PER_WATT[self.unit], self.ceiling)
        await self.say(f"{value:.3f}")

    def state(self, key="sunshine", owner=None):
        return self.house.state(owner or self.entry, key)

    def number(self, key, owner=None):
        return float(self.state(key, owner))

    def writes(self, key, owner=None):
        entity_id = self.house.entity_id(owner or self.entry, key)
        return [(at, state) for each, at, state in self._writes if each == entity_id]

    def switches(self, owner=None, was=None):
        """Return when `sunshine` changed its state, and to what."""
        changes = []
        for at, state in self.writes("sunshine", owner):
            if state != was:
                changes.append((at, was := state))
        return changes

    @property
    def our_writes(self):
        return sum(entity_id != self.entity_id for entity_id, _, _ in self._writes)
