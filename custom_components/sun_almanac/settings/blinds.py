"""What is stored for a blind, and the options that all of a place's blinds share."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, Self, TypeGuard

from homeassistant.const import Platform
from homeassistant.core import valid_entity_id

from ..const import (
    CONF_COVER,
    CONF_HAND_MINUTES,
    CONF_HOT_DAY_ABOVE,
    CONF_NIGHT,
    CONF_ROOM_TEMPERATURE,
    CONF_WARM_ROOM_ABOVE,
    CONF_WEATHER,
    CONF_WINDOW,
    CONF_WORKDAY,
)
from ..shading.terms import Rules
from .readers import usable

RULE_SWITCHES = ("heat", "glare")
RULE_RANGES = {
    "heat_position": (0, 95),
    "step": (5, 100),
    "covered_at": (0, 100),
    "clear_at": (0, 100),
}
ROOM_DOMAINS = (Platform.SENSOR, Platform.CLIMATE)

TEMPERATURE_RANGES_C = {CONF_HOT_DAY_ABOVE: (-20, 50), CONF_WARM_ROOM_ABOVE: (5, 40)}
BLIND_OPTION_RANGES = TEMPERATURE_RANGES_C | {CONF_HAND_MINUTES: (1, 1440)}
BLIND_OPTION_DOMAINS = {
    CONF_WEATHER: Platform.WEATHER,
    CONF_WORKDAY: Platform.BINARY_SENSOR,
}
BLIND_OPTION_KEYS = (*BLIND_OPTION_DOMAINS, *BLIND_OPTION_RANGES)
USUAL_WARM_C = 24


def is_entity_of(value: object, *domains: str) -> TypeGuard[str]:
    """Return whether a stored value is the id of an entity of some domains."""
    return (
        isinstance(value, str)
        and valid_entity_id(value)
        and value.partition(".")[0] in domains
    )


@dataclass(frozen=True)
class BlindSettings:
    """A blind. Its window and its night are subentry ids, which may have gone."""

    cover: str
    window: str
    night: str | None
    room_temperature: str | None
    rules: Rules


def usable_rules(data: Mapping[str, Any]) -> dict[str, Any]:
    """Return the stored rules that are not damaged."""
    numbers = {key: round(value) for key, value in usable(data, RULE_RANGES).items()}
    return numbers | {
        key: data[key] for key in RULE_SWITCHES if isinstance(data.get(key), bool)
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
    given = usable_rules(data)
    if any(
        data.get(key) is not None for key in {*RULE_SWITCHES, *RULE_RANGES} - {*given}
    ):
        raise ValueError("a blind's rule is out of range")
    if (rules := Rules(**given)).covered_at >= rules.clear_at:
        raise ValueError("the glass is covered above where it is clear")
    return BlindSettings(cover, window, night, room, rules)


def usable_blind_options(stored: Mapping[str, Any]) -> dict[str, Any]:
    """Return the stored options for blinds that are not damaged."""
    return usable(stored, BLIND_OPTION_RANGES) | {
        key: stored[key]
        for key, domain in BLIND_OPTION_DOMAINS.items()
        if is_entity_of(stored.get(key), domain)
    }


@dataclass(frozen=True)
class BlindOptions:
    """What a place's blinds share. A damaged option has its default."""

    weather: str | None
    workday: str | None
    hot_day_above_c: float
    warm_room_above_c: float
    hand_seconds: int | None

    @classmethod
    def of(cls, stored: Mapping[str, Any]) -> Self:
        """Read a place's options."""
        options = usable_blind_options(stored)
        minutes = options.get(CONF_HAND_MINUTES, 0)
        return cls(
            options.get(CONF_WEATHER),
            options.get(CONF_WORKDAY),
            options.get(CONF_HOT_DAY_ABOVE, USUAL_WARM_C),
            options.get(CONF_WARM_ROOM_ABOVE, USUAL_WARM_C),
            round(60 * minutes) or None,
        )
