"""How the logbook shows a blind's move."""

from collections.abc import Callable

from homeassistant.core import Event, HomeAssistant, callback

from .const import DOMAIN, EVENT_BLIND_MOVED


@callback
def async_describe_events(
    hass: HomeAssistant,
    async_describe_event: Callable[[str, str, Callable[[Event], dict[str, str]]], None],
) -> None:
    """Describe our event, which carries its own words."""

    @callback
    def describe(event: Event) -> dict[str, str]:
        message = f"{event.data['name']} {event.data['message']}"
        return {"name": "Sun Almanac", "message": message}

    async_describe_event(DOMAIN, EVENT_BLIND_MOVED, describe)
