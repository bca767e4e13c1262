"""The messages of the views that have a chart."""

from typing import Any

from homeassistant.core import HomeAssistant
from homeassistant.util import dt as dt_util

from ..const import LOGGER
from ..inputs.location.journey import is_far
from ..place.coordinator import AlmanacCoordinator
from ..place.entry_lookup import name_of
from .bundle import PLAN_MODULE, module_url
from .charts import Subject
from .feed import Feed, Problem
from .readings import readings
from .shared_charts import SharedChart, async_shared_chart


def _subject(hass: HomeAssistant, view: str, running: AlmanacCoordinator) -> Subject:
    entry, snapshot, settings = running.config_entry, running.data, running.settings
    subject = Subject(view, snapshot.place, snapshot.timetable.today.date)
    if view in ("day", "sky"):
        subject = subject._replace(has_moon=settings.moon_id is not None)
    if view not in ("sky", "plan"):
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


class ChartFeed(Feed):
    """Sends the readings after every change, and the chart when that is new."""

    def __init__(self, hass: HomeAssistant, view: str, entry_id: str | None) -> None:
        super().__init__(hass, entry_id)
        self._view = view
        self._charted: Subject | None = None
        self._chart: SharedChart | None = None

    async def _message(self, running: AlmanacCoordinator) -> dict[str, Any]:
        subject = _subject(self._hass, self._view, running)
        if self._view == "plan" and subject.place.observer.plan is None:
            return self._problem("no_site")
        figures = readings(running, (window for _, window in subject.windows))
        message: dict[str, Any] = {}
        if not self._is_charted(subject, running.journey.is_under_way):
            self._chart = async_shared_chart(self._hass, subject)
            try:
                chart = await self._chart.async_get()
            except Exception:  # noqa: BLE001
                # The next update tries again; the card must not wait for ever.
                LOGGER.exception("Could not work out the card for %s", running.name)
                return self._problem("unavailable")
            message["chart"], self._charted = chart, subject
            if self._view == "plan":
                message["module"] = module_url(self._hass, PLAN_MODULE)
        # The card sets its clock by this, so it is read after the wait for a chart.
        return message | {"readings": figures | {"time": dt_util.utcnow().timestamp()}}

    def _is_charted(self, subject: Subject, is_under_way: bool) -> bool:
        """Return whether the last chart will do.

        A place that is under way keeps its chart until it has gone far, because a short
        way hardly shows in one.
        """
        if (charted := self._charted) is None:
            return False
        if is_under_way and not is_far(charted.place, subject.place):
            subject = subject._replace(place=charted.place)
        return subject == charted

    def _problem(self, problem: Problem) -> dict[str, Any]:
        # The card drops its chart when it shows a problem.
        self._charted = self._chart = None
        return super()._problem(problem)
