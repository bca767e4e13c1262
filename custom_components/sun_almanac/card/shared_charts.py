"""Charts that are worked out and encoded once, however many cards show them."""

import asyncio
from weakref import WeakValueDictionary

from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.json import json_bytes, json_fragment
from homeassistant.util.hass_dict import HassKey

from ..const import DOMAIN
from .charts import Subject, build_chart

type SharedChart = asyncio.Future[json_fragment]

_CHARTS: HassKey[WeakValueDictionary[Subject, SharedChart]] = HassKey(
    f"{DOMAIN}_charts"
)


def _encoded_chart(subject: Subject) -> json_fragment:
    return json_fragment(json_bytes(build_chart(subject)))


@callback
def async_shared_chart(hass: HomeAssistant, subject: Subject) -> SharedChart:
    """Return a subject's chart, which is kept for as long as a card holds on to it."""
    charts = hass.data.setdefault(_CHARTS, WeakValueDictionary())
    chart = charts.get(subject)
    if chart is None or (chart.done() and (chart.cancelled() or chart.exception())):
        chart = charts[subject] = hass.async_add_executor_job(_encoded_chart, subject)
    return chart
