"""Firing a rule once per occurrence, whatever happens to the place or the clock.

An alarm has no timer. It asks its place's coordinator to wake in time, and fires
once that has published, so an action never sees the states from before its event.

A change of settings that switches direct sun has no event in the timetable, so
`ToldSunlight` tells the alarm of it.
"""

from collections.abc import Callable
from dataclasses import replace
from typing import Any
from weakref import ref

from homeassistant.core import CALLBACK_TYPE, callback

from ..const import CONF_CONFIG_ENTRY_ID, DOMAIN
from ..inputs.time_entities.states import typing_ends_at
from ..inputs.time_entities.steady_reader import SteadyReader
from ..place.coordinator import AlmanacCoordinator
from ..place.directions import body_of, direction
from ..settings.place_settings import Settings
from ..settings.timing import Options, time_entities_in
from ..solar.orbit.timescales import DAY
from ..solar.schedule.changed_sunlight import ToldSunlight
from ..solar.schedule.firing import LATEST_DELAY_SECONDS, Firing, Rule, next_firing
from ..solar.schedule.limits import NOT_AFTER, NOT_BEFORE
from ..solar.sky.place import Place
from ..support.clock import current_second
from ..support.pacing import async_work_out
from .fired import Fired, async_recall
from .notice import Problem
from .subject import Subject

# A search that finds nothing has looked a year ahead, so this is soon enough.
_SEARCH_AGAIN_SECONDS = 30 * DAY


class Alarm:
    """Follows one rule at one place."""

    def __init__(
        self,
        subject: Subject,
        options: Options,
        rule_for: Callable[[AlmanacCoordinator], Rule | Problem],
        on_fire: Callable[[dict[str, Any]], None],
    ) -> None:
        self._hass, self._subject, self._options = subject.hass, subject, options
        self._rule_for, self._on_fire = rule_for, on_fire
        self._time_entities = time_entities_in(options)
        """Entity ids, by the name of the limit."""
        self._reader = SteadyReader(subject.hass, subject.async_call_back)
        self._rule: tuple[ref[Settings], Rule | Problem] | None = None
        """The rule without what its time entities say, and the settings it is for."""
        self._sunlight = ToldSunlight()
        self._planned_for: tuple[Place, Rule] | None = None
        self._planning = False
        self._awaited: Firing | None = None
        self._planned_at = self._reviewed_at = 0
        self._fired: Fired | None = None

    @callback
    def async_start(self) -> CALLBACK_TYPE:
        """Start, and return the function that stops it."""
        self._subject.until_stopped.callback(self._reader.async_keep_only, ())
        return self._subject.async_watch(self._review)

    def _review(self, coordinator: AlmanacCoordinator) -> Problem | None:
        settings = coordinator.settings
        is_changed = self._rule is None or self._rule[0]() is not settings
        if self._rule is None or is_changed:
            self._rule = ref(settings), self._rule_for(coordinator)
        if isinstance(rule := self._rule[1], Problem):
            return rule
        if coordinator.last_update_success and not self._planning:
            self._advance(coordinator, rule)
        if coordinator.data.timetable is not self._sunlight.timetable:
            self._follow_sunlight(coordinator, rule, is_changed=is_changed)
        return self._subject.failure

    def _follow_sunlight(
        self, coordinator: AlmanacCoordinator, rule: Rule, *, is_changed: bool
    ) -> None:
        """Fire if a change has brought about what the rule waits for."""
        now, timetable = current_second(), coordinator.data.timetable
        switch = self._sunlight.switch(rule, timetable, now, is_changed=is_changed)
        # What was due anyway is planned again as usual.
        is_due = self._awaited is not None and self._awaited.second <= now
        if switch is None or self._fired is None or is_due:
            return
        if not switch.is_on:
            # The last firing has been undone, so the next one is no repeat of it.
            self._fired.firings = ()
            return
        name = rule.recurrences[0][0]
        firing = Firing(now, name, switch.since_second, timetable.today.date)
        self._fired.async_add(firing)
        if not switch.was_on:
            self._on_fire(_trigger_data(coordinator, firing))

    def _advance(self, coordinator: AlmanacCoordinator, rule: Rule) -> None:
        """Fire, plan again or go on waiting, as place, limits and clock now stand."""
        if self._fired is None:
            self._fired = async_recall(self._hass, rule, self._options)
        now, place, awaited = current_second(), coordinator.data.place, self._awaited
        if self._time_entities:
            rule = self._with_time_entities(rule)
            done = typing_ends_at(self._hass, self._time_entities.values(), now)
            # The first plan does not wait, or it would miss what falls due meanwhile.
            if done and self._planned_for:
                coordinator.async_renew_at(done)
                return
        set_back, self._reviewed_at = now < self._reviewed_at, now
        if set_back or (place, rule) != self._planned_for:
            self._plan(place, rule, now, awaited)
        elif awaited is None:
            if now - self._planned_at > _SEARCH_AGAIN_SECONDS:
                self._plan(place, rule, now)
        elif now - awaited.second > LATEST_DELAY_SECONDS:
            self._plan(place, rule, now)
        elif awaited.second <= min(now, coordinator.data.second):
            self._fired.async_add(awaited)
            # Before the action, which may fail or stop this very alarm.
            self._plan(place, rule, awaited.second)
            self._on_fire(_trigger_data(coordinator, awaited))
        else:
            coordinator.async_renew_at(awaited.second)

    def _with_time_entities(self, rule: Rule) -> Rule:
        read = self._reader.async_read
        times = {
            limit: read(entity_id) for limit, entity_id in self._time_entities.items()
        }
        return replace(
            rule,
            not_before=times.get(NOT_BEFORE, rule.not_before),
            not_after=times.get(NOT_AFTER, rule.not_after),
        )

    def _plan(
        self, place: Place, rule: Rule, after: int, awaited: Firing | None = None
    ) -> None:
        self._planning = True
        self._hass.async_create_task(
            self._async_plan(place, rule, after, awaited),
            f"{DOMAIN} plan trigger",
            eager_start=False,
        )

    async def _async_plan(
        self, place: Place, rule: Rule, after: int, awaited: Firing | None
    ) -> None:
        before = self._planned_for
        limits_changed = before is not None and before[1].limits != rule.limits
        # Forgotten first, so that the next review tries again if this one fails.
        self._planned_for = self._awaited = None
        try:
            self._awaited = await async_work_out(
                self._hass,
                next_firing,
                place,
                rule,
                after,
                self._fired.firings if self._fired else (),
                awaited,
                limits_changed,
            )
        finally:
            self._planning = False
        self._planned_for, self._planned_at = (place, rule), after
        self._subject.async_call_back()


def _trigger_data(coordinator: AlmanacCoordinator, firing: Firing) -> dict[str, Any]:
    place, at = coordinator.data.place, firing.event_second
    return {
        "event": firing.event,
        "event_time": None if at is None else place.local(at),
        "limit": firing.limit,
        "fallback": at is None and firing.limit is None,
        **direction(place, firing.second if at is None else at, body_of(firing.event)),
        CONF_CONFIG_ENTRY_ID: coordinator.config_entry.entry_id,
    }
