"""Following a trigger's or a condition's helpers, with a repair for a useless one."""

from collections.abc import Collection

from homeassistant.core import CALLBACK_TYPE, HomeAssistant, callback
from homeassistant.helpers.issue_registry import IssueSeverity

from ..runtime.helpers import async_follow_helpers, useless_helpers
from .notice import Notice, Problem, Wording


@callback
def async_watch_helpers(
    hass: HomeAssistant,
    entity_ids: Collection[str],
    wording: Wording,
    on_change: CALLBACK_TYPE,
) -> CALLBACK_TYPE:
    """Call back when a helper changes, and return the function that ends that."""
    if not entity_ids:
        return lambda: None
    notice = Notice(hass, wording)

    @callback
    def review() -> None:
        names = ", ".join(useless_helpers(hass, entity_ids))
        problem = Problem("helper_useless", names, IssueSeverity.WARNING)
        notice.async_set(problem if names else None)
        on_change()

    stop_following = async_follow_helpers(hass, entity_ids, review)

    @callback
    def stop() -> None:
        stop_following()
        notice.async_set(None)

    return stop
