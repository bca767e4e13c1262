"""Following an automation's time entities, with a repair for useless ones."""

from collections.abc import Collection

from homeassistant.core import CALLBACK_TYPE, HomeAssistant, callback
from homeassistant.helpers.issue_registry import IssueSeverity

from ..inputs.time_entities.states import (
    async_follow_time_entities,
    useless_time_entities,
)
from .notice import Fingerprint, Notice, Problem


@callback
def async_watch_time_entities(
    hass: HomeAssistant,
    entity_ids: Collection[str],
    fingerprint: Fingerprint,
    on_change: CALLBACK_TYPE,
) -> CALLBACK_TYPE:
    """Call back when one changes, and return the function that ends that."""
    if not entity_ids:
        return lambda: None
    notice = Notice(hass, fingerprint)

    @callback
    def review() -> None:
        names = ", ".join(useless_time_entities(hass, entity_ids))
        problem = Problem("helper_useless", names, IssueSeverity.WARNING)
        notice.async_set(problem if names else None)
        on_change()

    stop_following = async_follow_time_entities(hass, entity_ids, review)

    @callback
    def stop() -> None:
        stop_following()
        notice.async_set(None)

    return stop
