"""Saving a draft: all of it, or nothing."""

from collections.abc import Callable, Iterator
from functools import partial

from homeassistant.config_entries import ConfigSubentry
from homeassistant.const import Platform
from homeassistant.core import HomeAssistant
from homeassistant.helpers import device_registry as dr

from ..const import (
    CONF_COVER,
    CONF_NIGHT,
    CONF_SITE,
    CONF_WINDOW,
    SUBENTRY_BLIND,
    SUBENTRY_PERIOD,
    SUBENTRY_WINDOW,
)
from ..flows.blind_draft import async_usual_night, new_subentry
from ..flows.blind_form import USUAL_NIGHT_CHOICE
from ..flows.blind_options import with_weather
from ..flows.forms import Values, is_present, without
from ..place.coordinator import AlmanacCoordinator
from ..place.entry_lookup import coordinator_of, find_device
from ..runtime import AlmanacConfigEntry
from ..settings.blinds import BlindOptions
from ..solar.site.geojson import as_geojson
from ..support.fields import refusal
from .edited import Edited
from .new_blinds import read_new_blinds
from .stored import Stored, revision_of

type _Write = Callable[[], object]


async def async_save(
    running: AlmanacCoordinator,
    stored: Stored,
    edited: Edited,
    night_id: str | None,
    weather: str | None,
) -> None:
    """Store what differs. The night and the weather are for the new blinds."""
    hass, entry = running.hass, running.config_entry
    options = dict(entry.options)
    if edited.has_new_site and edited.plan is None:
        options = without(options, [CONF_SITE])
    elif edited.has_new_site and edited.plan:
        options[CONF_SITE] = await hass.async_add_executor_job(as_geojson, edited.plan)
    night = entry.subentries.get(night_id or "")
    if night_id == USUAL_NIGHT_CHOICE:
        night = await async_usual_night(hass, entry)
    if night_id and not (night and night.subentry_type == SUBENTRY_PERIOD):
        raise refusal("map_invalid", field=CONF_NIGHT)
    async with entry.runtime_data.async_saving_as_one():
        # Nothing is awaited from here on, and nothing is written until all is checked.
        if (
            coordinator_of(entry) is not running
            or revision_of(running) != stored.revision
        ):
            raise refusal("map_changed")
        writes = list(_Writes(hass, entry, stored, edited).all(options, night, weather))
        for write in writes:
            write()


class _Writes:
    """Finds each write that a draft needs, and raises a refusal before any is made."""

    def __init__(
        self,
        hass: HomeAssistant,
        entry: AlmanacConfigEntry,
        stored: Stored,
        edited: Edited,
    ) -> None:
        self._hass, self._entry = hass, entry
        self._stored, self._edited = stored, edited
        self._add = partial(hass.config_entries.async_add_subentry, entry)
        self._update = partial(hass.config_entries.async_update_subentry, entry)
        self._remove = partial(hass.config_entries.async_remove_subentry, entry)
        self._window_ids: dict[str, str] = {}
        """Subentry ids, by the page's."""

    def all(
        self, options: Values, night: ConfigSubentry | None, weather: str | None
    ) -> Iterator[_Write]:
        hass, entry = self._hass, self._entry
        taken = {part.value.cover for part in self._stored.blinds.values()}
        new = [e for e in self._edited.draft["blinds"] if e[CONF_COVER] not in taken]
        if new and weather:
            if not is_present(hass, weather, Platform.WEATHER):
                raise refusal("map_no_weather")
            options = with_weather(options, weather)
        yield partial(hass.config_entries.async_update_entry, entry, options=options)
        yield from self._windows()
        yield from self._stored_blinds()
        if new and night and night.subentry_id not in entry.subentries:
            yield partial(self._add, night)
        shared = {CONF_NIGHT: night.subentry_id} if night else {}
        read = read_new_blinds(hass, new, BlindOptions.of(options).wind_source)
        for drawn, (name, data) in zip(new, read, strict=True):
            window = {CONF_WINDOW: self._window_id(drawn)}
            blind = new_subentry(SUBENTRY_BLIND, name, data | window | shared)
            yield partial(self._add, blind)

    def _windows(self) -> Iterator[_Write]:
        before, after = self._stored.windows, self._edited.windows
        for key in before.keys() - after.keys():
            yield partial(self._remove, key)
        for key, (name, data, _) in after.items():
            if key not in before:
                window = new_subentry(SUBENTRY_WINDOW, name, dict(data))
                yield partial(self._add, window)
            else:
                window = self._entry.subentries[key]
                yield partial(self._update, window, data=data)
                if name != before[key].name:
                    yield partial(self._rename, window, name)
            self._window_ids[key] = window.subentry_id

    def _rename(self, window: ConfigSubentry, name: str) -> None:
        self._update(window, title=name)
        # A name that its device was given would go on hiding the new one.
        if device := find_device(self._hass, self._entry, window.subentry_id):
            dr.async_get(self._hass).async_update_device(device.id, name_by_user=None)

    def _stored_blinds(self) -> Iterator[_Write]:
        # A blind that goes to another window keeps its rules, entities and memory.
        drawn = {each[CONF_COVER]: each for each in self._edited.draft["blinds"]}
        for key, (_, data, blind) in self._stored.blinds.items():
            if (wanted := drawn.get(blind.cover)) is None:
                yield partial(self._remove, key)
            elif wanted[CONF_WINDOW] != blind.window:
                moved = {**data, CONF_WINDOW: self._window_id(wanted)}
                yield partial(self._update, self._entry.subentries[key], data=moved)

    def _window_id(self, blind: Values) -> str:
        if (key := self._window_ids.get(blind[CONF_WINDOW])) is None:
            raise refusal("map_invalid", field=f"blinds.{CONF_WINDOW}")
        return key
