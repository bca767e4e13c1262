"""Following a trigger's or a condition's helpers, with a repair for a useless one."""

from collections.abc import Collection, Mapping

from homeassistant.core import CALLBACK_TYPE, HomeAssistant, callback
from homeassistant.helpers.issue_registry import IssueSeverity

from ..runtime.coordinator import AlmanacCoordinator, current_second
from ..runtime.helpers import (
    async_follow_helpers,
    is_away,
    read_helper,
    useless_helpers,
)
from ..solar.schedule.clock_times import HelperTime
from ..solar.schedule.firing import Rule
from ..solar.schedule.limits import NOT_AFTER, NOT_BEFORE
from .notice import Notice, Problem, Wording

# A helper that only reloads must not let a waiting trigger through.
_GRACE_SECONDS = 30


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


class HelperLimits:
    """Puts what a trigger's helpers say into its rule."""

    def __init__(self, hass: HomeAssistant, entity_ids: Mapping[str, str]) -> None:
        self._hass = hass
        self.entity_ids = entity_ids
        """By the name of the limit."""
        self._times: dict[str, HelperTime] = {}
        self._kept_until: dict[str, int] = {}

    def applied_to(self, rule: Rule, coordinator: AlmanacCoordinator) -> Rule:
        """Return the rule as it now stands, and have the place wake when that ends."""
        if not self.entity_ids:
            return rule
        now = current_second()
        for limit, entity_id in self.entity_ids.items():
            if not is_away(self._hass, entity_id):
                self._kept_until.pop(limit, None)
            elif limit in self._times:
                until = self._kept_until.setdefault(limit, now + _GRACE_SECONDS)
                if 0 < until - now <= _GRACE_SECONDS:
                    coordinator.async_wake_by(until)
                    continue
            self._times[limit] = read_helper(self._hass, entity_id)
        return rule._replace(
            not_before=self._times.get(NOT_BEFORE, rule.not_before),
            not_after=self._times.get(NOT_AFTER, rule.not_after),
        )
