"""The spans that `between` conditions will ask a place about.

A condition has to answer on the event loop, so its span is added to the timetable's
`spans` beforehand. Both the worker thread and the event loop change that dictionary, so
never iterate over it in place.

The list outlives a place's reload, so that its first timetable has them too.
"""

from collections import Counter

from homeassistant.core import CALLBACK_TYPE, HomeAssistant, callback
from homeassistant.util.hass_dict import HassKey

from ..const import DOMAIN
from ..solar.schedule.between import Between
from ..solar.schedule.timetable import Timetable
from ..support.pacing import async_work_out

_WANTED: HassKey[dict[str, Counter[Between]]] = HassKey(f"{DOMAIN}_spans")


@callback
def async_want_span(
    hass: HomeAssistant, entry_id: str, between: Between
) -> CALLBACK_TYPE:
    """Have a span in a place's timetables, and return the function that ends that."""
    wanted = hass.data.setdefault(_WANTED, {}).setdefault(entry_id, Counter())
    wanted[between] += 1

    @callback
    def release() -> None:
        wanted[between] -= 1
        if not wanted[between]:
            del wanted[between]

    return release


async def async_add_wanted_spans(
    hass: HomeAssistant, entry_id: str, timetable: Timetable
) -> None:
    """Work out the spans that a place's timetable still lacks."""
    wanted = hass.data.get(_WANTED, {}).get(entry_id, Counter())
    # Each value of a time entity makes another span.
    for unwanted in timetable.spans.copy().keys() - wanted.keys():
        del timetable.spans[unwanted]
    while missing := [each for each in wanted if each not in timetable.spans]:
        await async_work_out(hass, timetable.add_spans, missing)
