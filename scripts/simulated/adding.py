"""Add simulated entities to a running Home Assistant, without the loader."""

from collections.abc import Mapping
from datetime import timedelta
import logging
from typing import Any

from homeassistant.components.cover import CoverDeviceClass
from homeassistant.components.cover.const import DATA_COMPONENT as COVERS
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity import Entity
from homeassistant.helpers.entity_platform import EntityPlatform
from homeassistant.setup import async_setup_component

from .const import DOMAIN, OPEN, USUAL_SLATS
from .cover import SimulatedCover
from .families import FAMILIES, Family
from .motor import Motor
from .weather import SimulatedWeather, Weather


async def async_add_covers(
    hass: HomeAssistant,
    families: Mapping[str, str | Family],
    position: float = OPEN,
    *,
    travel_seconds: float = 20,
    device_class: str | None = "shutter",
    seed: int = 0,
    slats: bool | tuple[int, int] = False,
) -> dict[str, Motor]:
    """Add a motor and its cover for each name: "Kitchen" gives `cover.kitchen`."""
    motors, angles = {}, USUAL_SLATS if slats is True else slats or None
    for name, given in families.items():
        family = FAMILIES[given] if isinstance(given, str) else given
        motors[name] = Motor(
            hass,
            name,
            family,
            position,
            travel_seconds=travel_seconds,
            seed=seed,
            slats=angles,
        )
        await async_add_cover(hass, motors[name], device_class)
    return motors


async def async_add_cover(
    hass: HomeAssistant, motor: Motor, device_class: str | None = "shutter"
) -> None:
    """Give a motor its entity, for the first time or again."""
    kind = CoverDeviceClass(device_class) if device_class else None
    await _async_add(hass, "cover", SimulatedCover(hass, motor, kind))


async def async_remove_cover(hass: HomeAssistant, motor: Motor) -> None:
    """Remove a motor's entity, as unloading its integration would."""
    for cover in covers(hass).values():
        if cover.motor is motor:
            await cover.async_remove()


async def async_add_weather(
    hass: HomeAssistant, name: str = "Home", **weather: Any
) -> SimulatedWeather:
    """Add `weather.home`. The keywords are the fields of `Weather`."""
    entity = SimulatedWeather(name, Weather(**weather))
    await _async_add(hass, "weather", entity)
    return entity


def covers(hass: HomeAssistant) -> dict[str, SimulatedCover]:
    """Return the simulated covers by their entity ids."""
    return {
        entity.entity_id: entity
        for entity in hass.data[COVERS].entities
        if isinstance(entity, SimulatedCover)
    }


async def _async_add(hass: HomeAssistant, domain: str, entity: Entity) -> None:
    await async_setup_component(hass, domain, {})
    platform = EntityPlatform(
        hass=hass,
        logger=logging.getLogger(__name__),
        domain=domain,
        platform_name=DOMAIN,
        platform=None,
        scan_interval=timedelta(0),
        entity_namespace=None,
    )
    await platform.async_add_entities([entity])
