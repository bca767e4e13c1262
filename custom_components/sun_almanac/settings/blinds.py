"""What is stored for a blind, and the options that all of a place's blinds share."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, Self

from homeassistant.const import Platform

from ..const import (
    CONF_ALARMS,
    CONF_CONTACT,
    CONF_COVER,
    CONF_HAND_MINUTES,
    CONF_HOT_DAY_ABOVE,
    CONF_INVERTED,
    CONF_KIND,
    CONF_NIGHT,
    CONF_POSITION_WHEN_OPEN,
    CONF_RAIN_SOURCE,
    CONF_ROOM_TEMPERATURE,
    CONF_TILT_AT_CLOSED,
    CONF_TILT_AT_LEVEL,
    CONF_WARM_ROOM_ABOVE,
    CONF_WEATHER,
    CONF_WIND_LIMIT,
    CONF_WIND_SOURCE,
    CONF_WINDOW,
    CONF_WORKDAY,
)
from ..shading.terms import Kind, Rules
from .readers import is_entity_of, usable

RULE_SWITCHES = ("heat", "glare")
RULE_RANGES = {
    "heat_position": (0, 100),
    "step": (5, 100),
    "covered_at": (0, 100),
    "clear_at": (0, 100),
}
DETAIL_RANGES = {
    CONF_POSITION_WHEN_OPEN: (1, 100),
    CONF_WIND_LIMIT: (5, 150),
    CONF_TILT_AT_LEVEL: (0, 100),
    CONF_TILT_AT_CLOSED: (0, 100),
}
DETAIL_KEYS = (CONF_KIND, CONF_CONTACT, CONF_INVERTED, *DETAIL_RANGES)
ROOM_DOMAINS = (Platform.SENSOR, Platform.CLIMATE)
_AWNING_HEAT_POSITION = 100

TEMPERATURE_RANGES_C = {CONF_HOT_DAY_ABOVE: (-20, 50), CONF_WARM_ROOM_ABOVE: (5, 40)}
BLIND_OPTION_RANGES = TEMPERATURE_RANGES_C | {CONF_HAND_MINUTES: (1, 1440)}
_GAUGE_DOMAINS = (Platform.SENSOR, Platform.BINARY_SENSOR, Platform.WEATHER)
BLIND_OPTION_DOMAINS = {
    CONF_WEATHER: (Platform.WEATHER,),
    CONF_WORKDAY: (Platform.BINARY_SENSOR,),
    CONF_WIND_SOURCE: _GAUGE_DOMAINS,
    CONF_RAIN_SOURCE: _GAUGE_DOMAINS,
}
BLIND_OPTION_KEYS = (*BLIND_OPTION_DOMAINS, *BLIND_OPTION_RANGES, CONF_ALARMS)
USUAL_WARM_C = 24


@dataclass(frozen=True)
class BlindSettings:
    """A blind. Its window and its night are subentry ids, which may have gone."""

    cover: str
    window: str
    night: str | None
    room_temperature: str | None
    rules: Rules
    contact: str | None
    wind_limit_kmh: float | None
    tilt_at_level: int | None
    tilt_at_closed: int | None


def usable_rules(data: Mapping[str, Any]) -> dict[str, Any]:
    """Return the stored rules that are not damaged."""
    numbers = {key: round(value) for key, value in usable(data, RULE_RANGES).items()}
    return numbers | {
        key: data[key] for key in RULE_SWITCHES if isinstance(data.get(key), bool)
    }


def usable_details(data: Mapping[str, Any]) -> dict[str, Any]:
    """Return the stored kind, door, wind limit and motor, if they are not damaged."""
    is_sound = {
        CONF_KIND: data.get(CONF_KIND) in list(Kind),
        CONF_CONTACT: is_entity_of(data.get(CONF_CONTACT), Platform.BINARY_SENSOR),
        CONF_INVERTED: isinstance(data.get(CONF_INVERTED), bool),
    }
    return {key: data[key] for key in is_sound if is_sound[key]} | {
        key: value if key == CONF_WIND_LIMIT else round(value)
        for key, value in usable(data, DETAIL_RANGES).items()
    }


def read_blind(data: Mapping[str, Any]) -> BlindSettings:
    """Return a blind."""
    cover, window = data[CONF_COVER], data[CONF_WINDOW]
    night, room = data.get(CONF_NIGHT), data.get(CONF_ROOM_TEMPERATURE)
    if not (is_entity_of(cover, Platform.COVER) and isinstance(window, str)):
        raise ValueError("a blind has a cover and a window")
    if not isinstance(night, str | None):
        raise TypeError("a blind's night is an id")
    if room is not None and not is_entity_of(room, *ROOM_DOMAINS):
        raise ValueError("not an entity with a temperature")
    given, details = usable_rules(data), usable_details(data)
    known = {*RULE_SWITCHES, *RULE_RANGES, *DETAIL_KEYS}
    if any(data.get(key) is not None for key in known - {*given, *details}):
        raise ValueError("a blind's rule is out of range")
    kind = Kind(details.get(CONF_KIND, Kind.BLIND))
    if kind is Kind.AWNING:
        if CONF_WIND_LIMIT not in details:
            raise ValueError("an awning has a wind limit")
        given = {"heat_position": _AWNING_HEAT_POSITION} | given
    rules = Rules(
        kind,
        has_contact=CONF_CONTACT in details,
        position_when_open=details.get(CONF_POSITION_WHEN_OPEN),
        is_inverted=details.get(CONF_INVERTED, False),
        **given,
    )
    if rules.covered_at >= rules.clear_at:
        raise ValueError("the glass is covered above where it is clear")
    return BlindSettings(
        cover=cover,
        window=window,
        night=night,
        room_temperature=room,
        rules=rules,
        contact=details.get(CONF_CONTACT),
        wind_limit_kmh=details.get(CONF_WIND_LIMIT),
        tilt_at_level=details.get(CONF_TILT_AT_LEVEL),
        tilt_at_closed=details.get(CONF_TILT_AT_CLOSED),
    )


def usable_blind_options(stored: Mapping[str, Any]) -> dict[str, Any]:
    """Return the stored options for blinds that are not damaged."""
    options = usable(stored, BLIND_OPTION_RANGES) | {
        key: stored[key]
        for key, domains in BLIND_OPTION_DOMAINS.items()
        if is_entity_of(stored.get(key), *domains)
    }
    if isinstance(alarms := stored.get(CONF_ALARMS), list):
        options[CONF_ALARMS] = [
            each for each in alarms if is_entity_of(each, Platform.BINARY_SENSOR)
        ]
    return options


@dataclass(frozen=True)
class BlindOptions:
    """What a place's blinds share. A damaged option has its default."""

    weather: str | None
    workday: str | None
    hot_day_above_c: float
    warm_room_above_c: float
    hand_seconds: int | None
    wind_source: str | None
    """Like `rain_source`, it is the weather entity unless another is chosen."""
    rain_source: str | None
    alarms: tuple[str, ...]

    @classmethod
    def of(cls, stored: Mapping[str, Any]) -> Self:
        """Read a place's options."""
        options = usable_blind_options(stored)
        weather, minutes = options.get(CONF_WEATHER), options.get(CONF_HAND_MINUTES, 0)
        return cls(
            weather=weather,
            workday=options.get(CONF_WORKDAY),
            hot_day_above_c=options.get(CONF_HOT_DAY_ABOVE, USUAL_WARM_C),
            warm_room_above_c=options.get(CONF_WARM_ROOM_ABOVE, USUAL_WARM_C),
            hand_seconds=round(60 * minutes) or None,
            wind_source=options.get(CONF_WIND_SOURCE, weather),
            rain_source=options.get(CONF_RAIN_SOURCE, weather),
            alarms=tuple(options.get(CONF_ALARMS, ())),
        )
