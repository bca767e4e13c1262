"""Reading the clock times that entities supply, and hearing of their changes."""

from collections import Counter
from collections.abc import Collection, Iterable
from contextlib import suppress
from datetime import datetime, time

from homeassistant.const import (
    ATTR_DEVICE_CLASS,
    STATE_UNAVAILABLE,
    STATE_UNKNOWN,
    Platform,
)
from homeassistant.core import (
    CALLBACK_TYPE,
    CoreState,
    Event,
    EventStateChangedData,
    HomeAssistant,
    State,
    callback,
)
from homeassistant.helpers.event import async_track_state_change_event
from homeassistant.helpers.start import async_at_started
from homeassistant.util import dt as dt_util
from homeassistant.util.hass_dict import HassKey

from ...const import DOMAIN
from ...settings.timing import Options, time_entities_in
from ...solar.orbit.timescales import FIRST_YEAR, LAST_YEAR
from ...solar.schedule.clock_times import EntityTime
from ...support.fields import refusal
from .memory import time_memory

_FOLLOWED: HassKey[Counter[str]] = HassKey(f"{DOMAIN}_followed_time_entities")
# A phone's clock can be a little ahead of ours when its alarm rings.
_CLOCK_SKEW_SECONDS = 5
# A dashboard saves the hour, the minute and AM or PM one after the other.
_TYPING_SECONDS = 10


def _parse(state: State | None) -> time | datetime | None:
    # A date alone would be read as its midnight.
    if state is None or ":" not in state.state:
        return None
    with suppress(ValueError, OverflowError):
        if (moment := dt_util.parse_datetime(state.state)) is None:
            return dt_util.parse_time(state.state.partition(".")[0])
        if FIRST_YEAR <= moment.year <= LAST_YEAR:
            return dt_util.as_utc(moment)
    return None


def read_time(hass: HomeAssistant, entity_id: str) -> EntityTime:
    """Return an entity's time now, with the moments that it has moved on from."""
    value = _parse(hass.states.get(entity_id))
    if isinstance(value, time):
        return EntityTime(value)
    moments = set(time_memory(hass).moments.get(entity_id, ()))
    if value is not None:
        moments.add(int(value.timestamp()))
    return EntityTime(None, tuple(sorted(moments)))


def typing_ends_at(
    hass: HomeAssistant, entity_ids: Iterable[str], now: int
) -> int | None:
    """Return when a person who is editing one of the entities should be done."""
    ends = (
        int(state.last_changed_timestamp) + _TYPING_SECONDS
        for state in map(hass.states.get, entity_ids)
        if state is not None and state.context.user_id is not None
    )
    return max((end for end in ends if 0 < end - now <= _TYPING_SECONDS), default=None)


def _is_no_time(state: State) -> bool:
    if state.state in (STATE_UNAVAILABLE, STATE_UNKNOWN, ""):
        return state.attributes.get(ATTR_DEVICE_CLASS) not in (None, "timestamp")
    return ":" not in state.state


def useless_time_entities(hass: HomeAssistant, entity_ids: Iterable[str]) -> list[str]:
    """Return those that are missing or have no times; none while the home starts."""
    if hass.state is not CoreState.running:
        return []
    states = {entity_id: hass.states.get(entity_id) for entity_id in entity_ids}
    return sorted(key for key, each in states.items() if not each or _is_no_time(each))


def check_time_entities(hass: HomeAssistant, options: Options) -> None:
    """Refuse a newly chosen entity that has something other than times.

    One that is missing may still come, and to refuse one that is in use would stop
    its automation at the next reload.
    """
    for field, entity_id in time_entities_in(options).items():
        if (
            hass.states.get(entity_id)
            and useless_time_entities(hass, [entity_id])
            and not hass.data.get(_FOLLOWED, Counter())[entity_id]
        ):
            raise refusal("not_a_time", field=field, value=entity_id)


def _keep_passed_moment(hass: HomeAssistant, old: State | None) -> None:
    """Keep a moment that a sensor has announced, if it came before the sensor moved."""
    if old is None or old.domain != Platform.SENSOR:
        return
    if isinstance(moment := _parse(old), datetime) and old.last_changed < moment:
        second = int(moment.timestamp())
        if second <= dt_util.utcnow().timestamp() + _CLOCK_SKEW_SECONDS:
            time_memory(hass).async_add_moment(old.entity_id, second)


@callback
def async_follow_time_entities(
    hass: HomeAssistant, entity_ids: Collection[str], on_change: CALLBACK_TYPE
) -> CALLBACK_TYPE:
    """Call back once Home Assistant has started, and whenever an entity changes."""

    @callback
    def on_state(event: Event[EventStateChangedData]) -> None:
        old, new = event.data["old_state"], event.data["new_state"]
        if not old or not new or old.state != new.state:
            _keep_passed_moment(hass, old)
            on_change()

    @callback
    def on_start(_: HomeAssistant) -> None:
        on_change()

    followed = hass.data.setdefault(_FOLLOWED, Counter())
    followed.update(entity_ids)
    stop_listening = async_track_state_change_event(hass, entity_ids, on_state)
    stop_waiting = async_at_started(hass, on_start)

    @callback
    def stop() -> None:
        followed.subtract(entity_ids)
        stop_listening()
        stop_waiting()

    return stop
