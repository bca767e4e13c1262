"""The field with tabs in which a user gives an event, a clock time or a helper."""

from collections.abc import Iterable
from typing import Any

from homeassistant.helpers.selector import ChooseSelectorConfig

from ..const import TIME_ENTITY_DOMAINS
from ..solar import Event

LIMIT_TABS = ("time", "entity")
END_TABS = ("event", *LIMIT_TABS)

_COMMON_EVENTS = (
    Event.SUNRISE,
    Event.SUNSET,
    Event.CIVIL_DAWN,
    Event.CIVIL_DUSK,
    Event.SOLAR_NOON,
    Event.DIRECT_SUN_START,
    Event.DIRECT_SUN_END,
    Event.MOONRISE,
    Event.MOONSET,
)
LISTED_EVENTS = [event.value for event in dict.fromkeys((*_COMMON_EVENTS, *Event))]


def tabs(names: Iterable[str]) -> ChooseSelectorConfig:
    """Return a selector's configuration with some of the tabs, in that order."""
    helpers = [
        {"domain": [each for each in TIME_ENTITY_DOMAINS if each != "sensor"]},
        {"domain": "sensor", "device_class": "timestamp"},
    ]
    events = {"translation_key": "event", "mode": "dropdown"}
    selectors: dict[str, Any] = {
        "event": {"select": {**events, "options": list(LISTED_EVENTS)}},
        "time": {"time": {}},
        "entity": {"entity": {"filter": helpers}},
    }
    return ChooseSelectorConfig(
        translation_key="tabs",
        choices={name: {"selector": selectors[name]} for name in names},
    )
