"""Charts that are worked out and encoded once, however many cards show them."""

import asyncio
from weakref import WeakValueDictionary

from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.json import json_bytes, json_fragment
from homeassistant.util.hass_dict import HassKey

from ..const import DOMAIN
from ..support.pacing import Steps, async_work_through
from .charts import Subject, build_chart


def _encoded_chart(subject: Subject) -> Steps[json_fragment]:
    return json_fragment(json_bytes((yield from build_chart(subject))))


class SharedChart:
    """A chart that is worked on for as long as a card waits for it."""

    def __init__(self, hass: HomeAssistant, subject: Subject) -> None:
        self._waiting = 0
        self._task = hass.async_create_background_task(
            async_work_through(hass, _encoded_chart(subject)), f"{DOMAIN} chart"
        )

    @property
    def is_lost(self) -> bool:
        """Whether it has failed or been given up."""
        if not self._task.done():
            return self._task.cancelling() > 0
        return self._task.cancelled() or self._task.exception() is not None

    async def async_get(self) -> json_fragment:
        """Wait for it. A card that is closed does not take it from the others."""
        self._waiting += 1
        try:
            return await asyncio.shield(self._task)
        finally:
            self._waiting -= 1
            if not self._waiting:
                self._task.cancel()


_CHARTS: HassKey[WeakValueDictionary[Subject, SharedChart]] = HassKey(
    f"{DOMAIN}_charts"
)


@callback
def async_shared_chart(hass: HomeAssistant, subject: Subject) -> SharedChart:
    """Return a subject's chart, which is kept for as long as a card shows it."""
    charts = hass.data.setdefault(_CHARTS, WeakValueDictionary())
    chart = charts.get(subject)
    if chart is None or chart.is_lost:
        chart = charts[subject] = SharedChart(hass, subject)
    return chart
