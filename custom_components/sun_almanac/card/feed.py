"""The messages that keep a card current.

A feed outlives its place: through a reload, a removal or a failure it sends the name
of the problem, and carries on when that has gone.
"""

import asyncio
from typing import Any, Literal

from homeassistant.components.websocket_api.connection import ActiveConnection
from homeassistant.config_entries import (
    SIGNAL_CONFIG_ENTRY_CHANGED,
    ConfigEntry,
    ConfigEntryChange,
    ConfigEntryState,
)
from homeassistant.core import CALLBACK_TYPE, Event, HomeAssistant, callback
from homeassistant.exceptions import ServiceValidationError
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers.dispatcher import async_dispatcher_connect
from homeassistant.util import dt as dt_util

from ..const import DOMAIN, LOGGER
from ..inputs.location.journey import is_far
from ..place.coordinator import AlmanacConfigEntry, AlmanacCoordinator
from ..place.entry_lookup import find_entry, is_loading, name_of
from .charts import Subject
from .readings import readings
from .shared_charts import SharedChart, async_shared_chart

type Problem = Literal[
    "loading", "no_place", "place_missing", "place_needed", "unavailable"
]


def _find_coordinator(
    hass: HomeAssistant, entry_id: str | None
) -> AlmanacCoordinator | Problem:
    try:
        entry = find_entry(hass, entry_id)
    except ServiceValidationError:
        if entry_id:
            return "place_missing"
        return (
            "place_needed" if hass.config_entries.async_entries(DOMAIN) else "no_place"
        )
    if entry.state is ConfigEntryState.LOADED:
        return entry.runtime_data
    return "loading" if is_loading(entry) else "unavailable"


def _subject(hass: HomeAssistant, view: str, entry: AlmanacConfigEntry) -> Subject:
    snapshot, settings = entry.runtime_data.data, entry.runtime_data.settings
    subject = Subject(view, snapshot.place, snapshot.timetable.today.date)
    if view != "year":
        subject = subject._replace(has_moon=bool(settings.moon_ids))
    if view != "sky":
        return subject
    # What has just been deleted is still in the settings until the reload.
    titles = {key: name_of(hass, entry, key) for key in entry.subentries}
    nearby = set(snapshot.place.observer.obstacles)
    return subject._replace(
        windows=tuple(
            (titles[key], window)
            for key, window in settings.windows.items()
            if key in titles
        ),
        obstacles=tuple(
            (titles[key], obstacle)
            for key, (obstacle, _) in settings.obstacles.items()
            if key in titles and obstacle in nearby
        ),
    )


class Feed:
    """One card's messages. Changes that come while a chart is made count as one."""

    def __init__(self, hass: HomeAssistant, view: str, entry_id: str | None) -> None:
        self._hass, self._view, self._entry_id = hass, view, entry_id
        self._changed = asyncio.Event()
        self._charted: Subject | None = None
        self._chart: SharedChart | None = None

    async def run(self, connection: ActiveConnection, subscription_id: int) -> None:
        """Send a message now and after every change, until cancelled."""
        while True:
            self._changed.clear()
            source = _find_coordinator(self._hass, self._entry_id)
            stops = self._listen(source)
            try:
                connection.send_event(subscription_id, await self._message(source))
                await self._changed.wait()
            finally:
                for stop in stops:
                    stop()

    def _listen(self, source: AlmanacCoordinator | Problem) -> list[CALLBACK_TYPE]:
        stops = [
            async_dispatcher_connect(
                self._hass, SIGNAL_CONFIG_ENTRY_CHANGED, self._on_entry_change
            ),
            self._hass.bus.async_listen(
                dr.EVENT_DEVICE_REGISTRY_UPDATED, self._on_device_change
            ),
        ]
        if isinstance(source, AlmanacCoordinator):
            stops.append(source.async_add_listener(self._changed.set))
        return stops

    @callback
    def _on_entry_change(self, _: ConfigEntryChange, entry: ConfigEntry) -> None:
        if entry.domain == DOMAIN:
            self._changed.set()

    @callback
    def _on_device_change(
        self, event: Event[dr.EventDeviceRegistryUpdatedData]
    ) -> None:
        if event.data["action"] == "update" and "name_by_user" in event.data["changes"]:
            self._changed.set()

    async def _message(self, source: AlmanacCoordinator | Problem) -> dict[str, Any]:
        if isinstance(source, str):
            return self._problem(source)
        if not source.last_update_success:
            return self._problem("unavailable")
        subject = _subject(self._hass, self._view, source.config_entry)
        figures = readings(source, (window for _, window in subject.windows))
        message = {}
        if not self._is_charted(subject, source.journey.is_under_way):
            self._chart = async_shared_chart(self._hass, subject)
            try:
                chart = await self._chart.async_get()
            except Exception:  # noqa: BLE001
                # The next update tries again; the card must not wait for ever.
                LOGGER.exception("Could not work out the card for %s", source.name)
                return self._problem("unavailable")
            message["chart"], self._charted = chart, subject
        # The card sets its clock by this, so it is read after the wait for a chart.
        return message | {"readings": figures | {"time": dt_util.utcnow().timestamp()}}

    def _is_charted(self, subject: Subject, is_under_way: bool) -> bool:
        """Return whether the last chart will do. A short way hardly shows in one."""
        if (charted := self._charted) is None:
            return False
        if is_under_way and not is_far(charted.place, subject.place):
            subject = subject._replace(place=charted.place)
        return subject == charted

    def _problem(self, problem: Problem) -> dict[str, Any]:
        # The card drops its chart when it shows a problem.
        self._charted = self._chart = None
        return {"problem": problem}
