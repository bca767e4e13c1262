"""The query actions. Each checks its request, and is answered off the event loop."""

from collections.abc import Callable
from dataclasses import dataclass
from datetime import timedelta
from math import ceil, floor
from typing import Any

from homeassistant.const import (
    CONF_ELEVATION,
    CONF_LATITUDE,
    CONF_LONGITUDE,
    CONF_TIME_ZONE,
)
from homeassistant.core import HomeAssistant, ServiceCall, SupportsResponse, callback
from homeassistant.util import dt as dt_util

from ..const import (
    BODY_MOON,
    CONF_ALTITUDE,
    CONF_AZIMUTH,
    CONF_BODY,
    CONF_CONFIG_ENTRY_ID,
    CONF_HEIGHT,
    CONF_HEIGHT_ABOVE_GROUND,
    DOMAIN,
)
from ..place.entry_lookup import resolve_place, resolve_window
from ..settings.readers import HEIGHT_ABOVE_GROUND_RANGE
from ..solar import Event, Observer
from ..solar.events.bearings import Bearing
from ..solar.events.named import RECURRENCES, SEARCH_DAYS, Recurrence, changes_of
from ..solar.light.clear_sky import HIGHEST_ALTITUDE_M, LOWEST_ALTITUDE_M
from ..solar.orbit.timescales import DAY, LAST_YEAR
from ..solar.site.plan import REACH_M
from ..solar.sky.observer import MAX_HEIGHT_M
from ..solar.sky.place import Place
from ..solar.sky.window import VERTICAL, Window
from ..support import fields
from ..support.fields import Fields, refusal
from ..support.pacing import Steps, async_work_through
from . import responses

_MOST_POINTS = 10_000
_MOST_DAYS = 366
_WINDOW = "window"
_TILT = "tilt"
_DEFAULT_STEP = timedelta(minutes=10)

COORDINATE_FIELDS: Fields = {
    CONF_LATITUDE: fields.latitude,
    CONF_LONGITUDE: fields.longitude,
    CONF_TIME_ZONE: fields.text,
    CONF_HEIGHT: fields.number(0, int(MAX_HEIGHT_M), "m"),
}
_STORED_PLACE_FIELD: Fields = {CONF_CONFIG_ENTRY_ID: fields.place}
_PLACE_FIELDS = _STORED_PLACE_FIELD | COORDINATE_FIELDS
_SPOT_FIELDS: Fields = {
    CONF_LATITUDE: fields.latitude,
    CONF_LONGITUDE: fields.longitude,
    CONF_HEIGHT_ABOVE_GROUND: fields.number(
        *HEIGHT_ABOVE_GROUND_RANGE[CONF_HEIGHT_ABOVE_GROUND], "m"
    ),
}
_PERIOD_FIELDS = {"start": fields.date_and_time, "end": fields.date_and_time}

type Request = dict[str, Any]
type Job = Steps[responses.Response]


async def _async_place(hass: HomeAssistant, request: Request) -> Place:
    """Return the place that a request gives by entry, coordinates or window.

    In the request, this replaces a window's entity id with the window, and adds a
    stored place's altitude.
    """
    if _WINDOW in request:
        if request.keys() & _PLACE_FIELDS.keys():
            raise refusal("window_and_place")
        coordinator, request[_WINDOW] = resolve_window(hass, request[_WINDOW])
    elif request.keys() & COORDINATE_FIELDS.keys():
        return await _async_place_at_coordinates(hass, request)
    else:
        coordinator = resolve_place(hass, request.get(CONF_CONFIG_ENTRY_ID))
    if CONF_ALTITUDE in request:
        raise refusal("altitude_needs_coordinates")
    request[CONF_ALTITUDE] = coordinator.settings.altitude_m(hass)
    return coordinator.data.place


async def _async_place_at_coordinates(hass: HomeAssistant, request: Request) -> Place:
    if CONF_CONFIG_ENTRY_ID in request:
        raise refusal("place_and_coordinates")
    if not request.keys() >= {CONF_LATITUDE, CONF_LONGITUDE}:
        raise refusal("incomplete_coordinates")
    coordinates = request[CONF_LATITUDE], request[CONF_LONGITUDE]
    zone_name = request.get(CONF_TIME_ZONE, hass.config.time_zone)
    zone = await fields.async_time_zone(CONF_TIME_ZONE, zone_name)
    return Place(Observer(*coordinates, request.get(CONF_HEIGHT, 0.0)), zone)


def _seconds(place: Place, request: Request, field: str = "time") -> float:
    """Return a field's POSIX time, by the place's clock if naive, or else now."""
    if field not in request:
        return dt_util.utcnow().replace(microsecond=0).timestamp()
    return place.seconds_of(request[field])


def _period(place: Place, request: Request) -> tuple[float, float]:
    start = _seconds(place, request, "start")
    end = _seconds(place, request, "end") if "end" in request else start + DAY
    if end < start:
        raise refusal("end_before_start")
    return start, end


def _get_position(place: Place, request: Request) -> Job:
    return responses.position(place, _seconds(place, request))


def _get_path(place: Place, request: Request) -> Job:
    start, end = _period(place, request)
    step_seconds = request.get("step", _DEFAULT_STEP).total_seconds()
    if (count := int((end - start) // step_seconds) + 1) > _MOST_POINTS:
        raise refusal("too_many_points", count=count, max=_MOST_POINTS)
    return responses.path(place, start, step_seconds, count)


def _get_days(place: Place, request: Request) -> Job:
    first = request.get("date") or dt_util.now(place.zone).date()
    count = int(request.get("days", 1))
    if (last := first + timedelta(days=count - 1)).year > LAST_YEAR:
        raise refusal("invalid_date", field="date + days", value=last)
    return responses.days(place, first, count)


def _get_sun_spells(place: Place, request: Request) -> Job:
    day = request.get("date") or dt_util.now(place.zone).date()
    given = {key: request[key] for key in _SPOT_FIELDS if key in request}
    spot = Window(azimuth=0, tilt=0, **given)
    if given.keys() & {CONF_LATITUDE, CONF_LONGITUDE}:
        if spot.point is None:
            raise refusal("incomplete_point")
        if place.observer.plan is None:
            raise refusal("no_site")
        if not place.observer.plan.is_near(spot.point, REACH_M):
            raise refusal("outside_site", max=REACH_M)
    return responses.sun_spells(place, spot if given else None, day)


def _find_events(place: Place, request: Request) -> Job:
    start, end = _period(place, request)
    # A change of the clocks must not make 370 dates too long.
    if place.local(end) - place.local(start) > timedelta(days=SEARCH_DAYS) and (
        end - start > SEARCH_DAYS * DAY
    ):
        raise refusal("range_too_long", max=SEARCH_DAYS)
    if len(request.keys() & {"events", CONF_ELEVATION, CONF_AZIMUTH, _WINDOW}) != 1:
        raise refusal("one_search_needed")
    recurrences: list[tuple[str, Recurrence]]
    if "events" in request:
        recurrences = [(name, RECURRENCES[Event(name)]) for name in request["events"]]
    elif CONF_ELEVATION in request:
        recurrences = responses.elevation_recurrences(request[CONF_ELEVATION])
    elif _WINDOW in request:
        recurrences = list(changes_of(request[_WINDOW]).items())
    else:
        recurrences = [(CONF_AZIMUTH, Bearing(request[CONF_AZIMUTH]))]
    return responses.events(place, recurrences, ceil(start), floor(end))


def _get_elongation(place: Place, request: Request) -> Job:
    seconds = _seconds(place, request)
    if CONF_BODY in request:
        if request.keys() & {"right_ascension", "declination"}:
            raise refusal("body_and_coordinates")
        return responses.moon_angle_from_sun(seconds)
    missing = [key for key in ("right_ascension", "declination") if key not in request]
    if len(missing) == 2:
        raise refusal("no_object")
    if missing:
        raise refusal("missing_field", field=missing[0])
    return responses.angle_from_sun(
        request["right_ascension"], request["declination"], seconds
    )


def _get_moon(place: Place, request: Request) -> Job:
    return responses.moon(place, _seconds(place, request))


def _plane(request: Request) -> Window:
    """Return the surface that a request asks about: level ground, if none."""
    if _WINDOW in request:
        if request.keys() & {CONF_AZIMUTH, _TILT}:
            raise refusal("window_and_plane")
        window: Window = request[_WINDOW]
        return window
    if CONF_AZIMUTH in request:
        return Window(request[CONF_AZIMUTH], request.get(_TILT, VERTICAL))
    if request.get(_TILT):
        raise refusal("tilt_needs_azimuth")
    return Window(azimuth=0, tilt=0)


def _get_clear_sky(place: Place, request: Request) -> Job:
    seconds, altitude_m = _seconds(place, request), request.get(CONF_ALTITUDE, 0.0)
    return responses.clear_sky(place, seconds, altitude_m, _plane(request))


@dataclass(frozen=True)
class Action:
    """A query action: the function that makes a request's job, and its own fields."""

    prepare: Callable[[Place, Request], Job]
    validators: Fields
    works_anywhere: bool = True
    """Whether it takes coordinates in place of a stored place."""


ACTIONS = {
    "get_position": Action(_get_position, {"time": fields.date_and_time}),
    "get_path": Action(
        _get_path,
        {
            **_PERIOD_FIELDS,
            "step": fields.duration(
                timedelta(seconds=1), timedelta.max, "invalid_step"
            ),
        },
    ),
    "get_days": Action(
        _get_days,
        {
            "date": fields.calendar_date,
            "days": fields.number(1, _MOST_DAYS, whole=True),
        },
    ),
    "get_sun_spells": Action(
        _get_sun_spells,
        {"date": fields.calendar_date, **_SPOT_FIELDS},
        works_anywhere=False,
    ),
    "find_events": Action(
        _find_events,
        {
            **_PERIOD_FIELDS,
            "events": fields.some_of(fields.event),
            CONF_ELEVATION: fields.elevation,
            CONF_AZIMUTH: fields.azimuth,
            _WINDOW: fields.window,
        },
    ),
    "get_elongation": Action(
        _get_elongation,
        {
            CONF_BODY: fields.choice((BODY_MOON,)),
            "right_ascension": fields.right_ascension,
            "declination": fields.declination,
            "time": fields.date_and_time,
        },
    ),
    "get_moon": Action(_get_moon, {"time": fields.date_and_time}),
    "get_clear_sky": Action(
        _get_clear_sky,
        {
            "time": fields.date_and_time,
            CONF_AZIMUTH: fields.azimuth,
            _TILT: fields.number(0, 180, "°"),
            _WINDOW: fields.window,
            CONF_ALTITUDE: fields.number(LOWEST_ALTITUDE_M, HIGHEST_ALTITUDE_M, "m"),
        },
    ),
}


async def _async_answer(call: ServiceCall) -> responses.Response:
    action = ACTIONS[call.service]
    where = _PLACE_FIELDS if action.works_anywhere else _STORED_PLACE_FIELD
    request = fields.validate(call.data, action.validators | where)
    if action.works_anywhere:
        place = await _async_place(call.hass, request)
    else:
        place = resolve_place(call.hass, request.get(CONF_CONFIG_ENTRY_ID)).data.place
    return await async_work_through(call.hass, action.prepare(place, request))


@callback
def async_setup_services(hass: HomeAssistant) -> None:
    """Register the actions."""
    for name in ACTIONS:
        hass.services.async_register(
            DOMAIN, name, _async_answer, supports_response=SupportsResponse.ONLY
        )
