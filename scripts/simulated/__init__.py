"""Simulated cover motors and weather, for tests, benchmarks and development.

The covers are real entities. `families` has one kind for each way in which motors
report. What an entity shows can be late or wrong, so a test judges by `Motor.cloth`,
which is where the blind really is. A cover with `slats` is a venetian.

In this process:

    motors = await async_add_covers(hass, {"kitchen": "shelly"})
    weather = await async_add_weather(hass, high=31)

In a real Home Assistant, from its YAML:

    simulated:
      covers:
        Kitchen: shelly
        Terrace: {family: somfy_io, device_class: awning, travel_seconds: 45}
        Study: {family: knx, slats: true}
        Office: {family: shelly, slats: [-90, 90]}
      weather: true

There the actions of `services.yaml` work them: `simulated.press` is the wall switch,
and `simulated.set_weather` can bring a storm. `HomeAssistant.fast_forward`, in
`scripts/live`, runs such a day in seconds.

A call to a family with `call_seconds` returns only when time has passed. On a clock
that stands still it must come from a background task, which nothing waits for.
"""

from homeassistant.components.cover import CoverDeviceClass
from homeassistant.core import HomeAssistant
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.storage import Store
from homeassistant.helpers.typing import ConfigType
import voluptuous as vol

from .actions import register_actions
from .adding import (
    async_add_cover,
    async_add_covers,
    async_add_weather,
    async_remove_cover,
)
from .const import CLOSED, DOMAIN, OPEN
from .families import FAMILIES, Family
from .motor import Change, Motor
from .weather import SimulatedWeather, Weather

__all__ = [
    "FAMILIES",
    "Family",
    "Motor",
    "SimulatedWeather",
    "Weather",
    "async_add_cover",
    "async_add_covers",
    "async_add_weather",
    "async_remove_cover",
]

_COVER_SCHEMA = vol.All(
    lambda cover: {"family": cover} if isinstance(cover, str) else cover,
    {
        vol.Required("family"): vol.In(FAMILIES),
        vol.Optional("device_class"): vol.Coerce(CoverDeviceClass),
        vol.Optional("travel_seconds"): vol.All(vol.Coerce(float), vol.Range(1, 90)),
        vol.Optional("slats"): vol.Any(bool, vol.All([int], vol.Coerce(tuple))),
    },
)
CONFIG_SCHEMA = vol.Schema(
    {
        DOMAIN: {
            vol.Optional("covers", default={}): {cv.string: _COVER_SCHEMA},
            vol.Optional("weather", default=False): cv.boolean,
        }
    },
    extra=vol.ALLOW_EXTRA,
)


async def async_setup(hass: HomeAssistant, config: ConfigType) -> bool:
    """Add what the YAML lists, with each cloth where it was before a restart."""
    store: Store[dict[str, float]] = Store(hass, 1, DOMAIN)
    stored = await store.async_load() or {}
    motors: dict[str, Motor] = {}

    def save(_change: Change) -> None:
        store.async_delay_save(
            lambda: {name: motor.resting_cloth for name, motor in motors.items()}
        )

    for name, cover in config[DOMAIN]["covers"].items():
        options = dict(cover)
        families = {name: options.pop("family")}
        position = stored.get(
            name, CLOSED if options.get("device_class") == "awning" else OPEN
        )
        motors.update(await async_add_covers(hass, families, position, **options))
        motors[name].listeners.append(save)
    weather = await async_add_weather(hass) if config[DOMAIN]["weather"] else None
    register_actions(hass, weather)
    return True
