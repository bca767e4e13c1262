"""The messages that keep a card current.

A feed outlives its place: through a reload, a removal or a failure it sends the name
of the problem, and carries on when that has gone.
"""

import asyncio
from typing import Any, Literal

from homeassistant.components.websocket_api.connection import ActiveConnection
from homeassistant.core import Event, HomeAssistant, callback
from homeassistant.helpers import device_registry as dr
from homeassistant.util import dt as dt_util

from ..const import DOMAIN, LOGGER
from ..inputs.location.journey import is_far
from ..place.coordinator import AlmanacCoordinator
from ..place.entry_lookup import is_loading, name_of
from ..place.follower import PlaceFollower
from .charts import Subject
from .readings import readings
from .shared_charts import SharedChart, async_shared_chart

type Problem = Literal[
    "loading", "no_place", "place_missing", "place_needed", "unavailable"
]


def _subject(hass: HomeAssistant, view: str, running: AlmanacCoordinator) -> Subject:
    entry, snapshot, settings = running.config_entry, running.data, running.settings
    subject = Subject(view, snapshot.place, snapshot.timetable.today.date)
    if view != "year":
        subject = subject._replace(has_moon=settings.moon_id is not None)
    if view != "sky":
        return subject
    # What has just been deleted is still in the settings for a moment.
    titles = {key: name_of(hass, entry, key) for key in entry.subentries}
    nearby = set(snapshot.place.observer.obstacles)
    return subject._replace(
        windows=tuple(
            (titles[key], window)
            for key, window in settings.windows.items()
            if key in titles
        ),
        obstacles=tuple(
            (titles[key], each.obstacle)
            for key, each in settings.obstacles.items()
            if key in titles and each.obstacle in nearby
        ),
    )


class Feed:
    """One card's messages. Changes that come while a chart is made count as one."""

    def __init__(self, hass: HomeAssistant, view: str, entry_id: str | None) -> None:
        self._hass, self._view = hass, view
        self._changed = asyncio.Event()
        self._place = PlaceFollower(hass, entry_id, self._changed.set)
        self._charted: Subject | None = None
        self._chart: SharedChart | None = None

    async def run(self, connection: ActiveConnection, subscription_id: int) -> None:
        """Send a message now and after every change, until cancelled."""
        stop = self._place.async_start()
        self._place.until_stopped.callback(
            self._hass.bus.async_listen(
                dr.EVENT_DEVICE_REGISTRY_UPDATED, self._on_device_change
            )
        )
        try:
            while await self._changed.wait():
                if running := self._place.running:
                    # A change registers its new devices last, and a card links to them.
                    await running.config_entry.runtime_data.async_wait_for_changes()
                self._changed.clear()
                connection.send_event(subscription_id, await self._message())
        finally:
            stop()

    @callback
    def _on_device_change(
        self, event: Event[dr.EventDeviceRegistryUpdatedData]
    ) -> None:
        if event.data["action"] == "update" and "name_by_user" in event.data["changes"]:
            self._changed.set()

    def _why_not_running(self) -> Problem:
        if (entry := self._place.entry) is not None:
            return "loading" if is_loading(entry) else "unavailable"
        if self._place.entry_id:
            return "place_missing"
        has_places = self._hass.config_entries.async_entries(DOMAIN)
        return "place_needed" if has_places else "no_place"

    async def _message(self) -> dict[str, Any]:
        if (running := self._place.running) is None or not running.last_update_success:
            return self._problem(self._why_not_running())
        subject = _subject(self._hass, self._view, running)
        figures = readings(running, (window for _, window in subject.windows))
        message = {}
        if not self._is_charted(subject, running.journey.is_under_way):
            self._chart = async_shared_chart(self._hass, subject)
            try:
                chart = await self._chart.async_get()
            except Exception:  # noqa: BLE001
                # The next update tries again; the card must not wait for ever.
                LOGGER.exception("Could not work out the card for %s", running.name)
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
