"""Blinds that are about to be saved, with the window and the night that they need."""

from dataclasses import dataclass
from itertools import count
import re
from types import MappingProxyType

from homeassistant.config_entries import ConfigEntry, ConfigSubentry
from homeassistant.core import HomeAssistant, callback

from ..const import (
    CONF_AZIMUTH,
    CONF_KIND,
    CONF_WEATHER,
    CONF_WIND_LIMIT,
    CONF_WIND_SOURCE,
    SUBENTRY_PERIOD,
    SUBENTRY_WINDOW,
)
from ..settings.blinds import read_blind, usable_blind_options
from ..settings.timing import DAYS_OFF
from ..shading import OPEN
from ..shading.motor import NOISE_POINTS
from ..shading.terms import Kind
from ..solar.angles import compass_point
from ..support.text import async_labels
from .blind_options import with_weather
from .floors import height_of_floor, is_on_floor
from .forms import Values

BLIND_WORDS = "blind_words"
# The height that applies to a window which has none stored.
_ON_THE_GROUND = height_of_floor(0)
_FLOOR_IN_A_NAME = re.compile(r" \([^()]*\d[^()]*\)$")
USUAL_NIGHT = {
    "start": "civil_dusk",
    "end": "sunrise",
    "start_not_before": "16:00:00",
    "start_not_after": "22:30:00",
    "end_not_before": "07:00:00",
    "end_not_after": "09:00:00",
    DAYS_OFF: "08:30:00",
}


def new_subentry(kind: str, title: str, data: Values) -> ConfigSubentry:
    """Return a subentry that has not been added yet."""
    return ConfigSubentry(
        data=MappingProxyType(data), subentry_type=kind, title=title, unique_id=None
    )


def _named_alike(
    entry: ConfigEntry, kind: str, name: str, data: Values
) -> ConfigSubentry:
    """Return the subentry that has this name and data, or else a new one.

    A name that is taken by another gets a number. A window without a height counts
    as one on the ground floor.
    """
    taken = {each.title: each for each in entry.subentries.values()}
    for number in count(1):
        title = name if number == 1 else f"{name} {number}"
        if title not in taken:
            break
        if taken[title].subentry_type == kind and (
            _ON_THE_GROUND | taken[title].data == _ON_THE_GROUND | data
        ):
            return taken[title]
    return new_subentry(kind, title, data)


async def async_window_facing(
    hass: HomeAssistant, entry: ConfigEntry, azimuth: float, floor: float
) -> ConfigSubentry:
    """Return a window for a direction and a floor, named in the home's language."""
    words, data = await async_labels(hass, BLIND_WORDS), {CONF_AZIMUTH: azimuth}
    direction = (await async_labels(hass, "compass_point"))[compass_point(azimuth)]
    name = words["side"].format(direction=direction)
    if floor:
        name = words["on_a_floor"].format(name=name, floor=f"{floor:g}")
        data |= height_of_floor(floor)
    return _named_alike(entry, SUBENTRY_WINDOW, name, data)


async def async_window_on_floor(
    hass: HomeAssistant, entry: ConfigEntry, model: ConfigSubentry, floor: float
) -> ConfigSubentry:
    """Return the window that is like another but on a floor, or else a new copy.

    A copy stays until the user deletes it, even when no blind uses it.
    """
    for window in (model, *entry.get_subentries_of_type(SUBENTRY_WINDOW)):
        # Both get the same height, so that only the rest is compared.
        is_alike = window.data | _ON_THE_GROUND == model.data | _ON_THE_GROUND
        if is_alike and is_on_floor(window.data, floor):
            return window
    form = (await async_labels(hass, BLIND_WORDS))["on_a_floor"]
    name = form.format(name=_FLOOR_IN_A_NAME.sub("", model.title), floor=f"{floor:g}")
    return _named_alike(
        entry, SUBENTRY_WINDOW, name, model.data | height_of_floor(floor)
    )


async def async_usual_night(hass: HomeAssistant, entry: ConfigEntry) -> ConfigSubentry:
    """Return the period "Night"."""
    name = (await async_labels(hass, BLIND_WORDS))["night_name"]
    return _named_alike(entry, SUBENTRY_PERIOD, name, USUAL_NIGHT)


@dataclass(frozen=True)
class Draft:
    """What a filled form asks for. Its window and its night may be new."""

    titles: dict[str, str]
    """The name of each cover's blind."""
    data: dict[str, Values]
    """What is stored for each cover's blind."""
    window: ConfigSubentry
    night: ConfigSubentry | None
    weather: str | None
    """The weather entity that was picked, for a place that has none yet."""
    wind_source: str | None
    """The wind source that was picked, unless it is the place's weather entity."""

    @property
    def problem(self) -> str | None:
        """The error of a blind whose fields do not go with its kind."""
        for data in self.data.values():
            if data.get(CONF_KIND) == Kind.AWNING and CONF_WIND_LIMIT not in data:
                return "no_wind_limit"
            rules = read_blind(data).rules
            if OPEN - rules.recounted(rules.heat_position) < NOISE_POINTS:
                return "invalid_heat_position"
        return None

    @callback
    def async_save_parts(self, hass: HomeAssistant, entry: ConfigEntry) -> None:
        """Save all but the blinds themselves."""
        if self.weather is not None and CONF_WEATHER not in entry.options:
            options = with_weather(entry.options, self.weather)
            hass.config_entries.async_update_entry(entry, options=options)
        has_source = CONF_WIND_SOURCE in usable_blind_options(entry.options)
        if self.wind_source is not None and not has_source:
            options = {**entry.options, CONF_WIND_SOURCE: self.wind_source}
            hass.config_entries.async_update_entry(entry, options=options)
        for part in filter(None, (self.window, self.night)):
            if part.subentry_id not in entry.subentries:
                hass.config_entries.async_add_subentry(entry, part)
