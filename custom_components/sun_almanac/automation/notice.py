"""Repairs that name the automations which a problem keeps from working."""

import asyncio
from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, replace
from functools import partial
from itertools import product
from typing import Any
from urllib.parse import quote

from homeassistant.const import CONF_CONDITION, CONF_ENABLED, CONF_PLATFORM, STATE_OFF
from homeassistant.core import (
    CALLBACK_TYPE,
    CoreState,
    Event,
    EventStateChangedData,
    HomeAssistant,
    State,
    callback,
)
from homeassistant.helpers import issue_registry as ir
from homeassistant.helpers.entity import Entity
from homeassistant.helpers.entity_component import DATA_INSTANCES
from homeassistant.helpers.event import TrackStates, async_track_state_change_filtered
from homeassistant.helpers.singleton import singleton

from ..const import DOMAIN
from ..support.pacing import async_in_turns
from ..support.repairs import async_raise_repair, async_withdraw_repairs, digest
from ..support.text import escape_markdown
from .names import names

type Step = Mapping[str, Any]
type _Owners = dict[Problem, dict[str, str | None]]
"""Each problem's owners by entity id, with a line for those that are in use."""

_AUTOMATION = "automation"
_OWNER_DOMAINS = (_AUTOMATION, "script")
_STEP_KEYS = ("trigger", CONF_PLATFORM, CONF_CONDITION)
# If two triggers miss the same thing, the repair that says best what it was will do.
_MORE_EXACT_KEYS = {
    "no_places": ("place_deleted",),
    "no_places_or_moons": ("place_deleted", "no_places"),
    "no_places_or_windows": ("place_deleted", "no_places", "no_windows"),
}


@dataclass(frozen=True)
class Problem:
    """A repair's translation key, and what it is about."""

    key: str
    subject: str = ""
    severity: ir.IssueSeverity = ir.IssueSeverity.ERROR
    missing_ids: tuple[str, ...] = ()
    """In place of a subject. Each thing gets a repair of its own, by its name."""


@dataclass(frozen=True)
class Fingerprint:
    """A fingerprint of a trigger's or condition's options, to find its automation."""

    read: Callable[[Step], str | None]
    """Gives the same text for all steps that say the same."""
    text: str | None


class Notice:
    """The problem that one trigger or condition reports, if it has one."""

    def __init__(self, hass: HomeAssistant, fingerprint: Fingerprint) -> None:
        self._hass = hass
        self.fingerprint = fingerprint
        self.problem: Problem | None = None

    @callback
    def async_set(self, problem: Problem | None) -> None:
        """Report a problem, or that there is none."""
        if problem != self.problem:
            self.problem = problem
            _board(self._hass).async_post(self)


def _our_steps(config: object) -> Iterator[Step]:
    """Yield our triggers and conditions, however deep in a stored automation."""
    if isinstance(config, Mapping) and config.get(CONF_ENABLED) is not False:
        kinds = map(config.get, _STEP_KEYS)
        if any(isinstance(k, str) and k.startswith(f"{DOMAIN}.") for k in kinds):
            yield config
        else:
            yield from _our_steps(list(config.values()))
    elif isinstance(config, list):
        for each in config:
            yield from _our_steps(each)


def _is_switched_off(state: State) -> bool:
    return state.domain == _AUTOMATION and state.state == STATE_OFF


def _list_item(state: State) -> str:
    name = escape_markdown(state.name)
    if (key := state.attributes.get("id")) is not None:
        name = f"[{name}](/config/{state.domain}/edit/{quote(str(key), safe='')})"
    return f"- {name} (`{state.entity_id}`)"


def _by_name(hass: HomeAssistant, owners: _Owners) -> _Owners:
    """Return one problem for each missing thing, however it was targeted."""
    named = [
        (Problem(problem.key, names(hass).of(each)) if each else problem, lines)
        for problem, lines in owners.items()
        for each in problem.missing_ids or [""]
    ]
    problems = {problem for problem, _ in named}
    merged: _Owners = defaultdict(dict)
    for problem, lines in named:
        keys = _MORE_EXACT_KEYS.get(problem.key, ())
        better = (replace(problem, key=key) for key in keys)
        merged[next((each for each in better if each in problems), problem)] |= lines
    return merged


class _Board:
    """Keeps one repair for each problem, for as long as a notice reports it."""

    def __init__(self, hass: HomeAssistant) -> None:
        self._hass = hass
        self._notices: set[Notice] = set()
        self._issue_ids: set[str] = set()
        self._refresh_is_due = False
        self._refreshing = asyncio.Lock()
        self._stop_listening: CALLBACK_TYPE | None = None

    @callback
    def async_post(self, notice: Notice) -> None:
        """Update the repairs after a notice has changed."""
        if notice.problem is None:
            self._notices.discard(notice)
        else:
            self._notices.add(notice)
        self._refresh_soon()

    @callback
    def _on_owner_change(self, event: Event[EventStateChangedData]) -> None:
        old, new = event.data["old_state"], event.data["new_state"]
        if not old or not new or (old.state, old.name) != (new.state, new.name):
            self._refresh_soon()

    def _refresh_soon(self) -> None:
        # Not during shutdown: a repair withdrawn then forgets that it is ignored.
        leaving = self._hass.is_stopping or self._hass.state is CoreState.stopped
        if not self._refresh_is_due and not leaving:
            self._refresh_is_due = True
            self._hass.async_create_task(
                self._async_refresh(), f"{DOMAIN} repairs", eager_start=False
            )

    async def _async_refresh(self) -> None:
        async with self._refreshing:
            self._refresh_is_due = False
            self._listen(bool(self._notices))
            owners = await self._async_owners()
            misses = any(problem.missing_ids for problem in owners)
            await names(self._hass).async_set_needed(misses)
            # News that came meanwhile has asked for another refresh.
            if not self._refresh_is_due:
                self._show(_by_name(self._hass, owners))

    async def _async_owners(self) -> _Owners:
        problems: dict[Fingerprint, set[Problem]] = defaultdict(set)
        owners: _Owners = {}
        for notice in self._notices:
            if notice.problem is not None:
                problems[notice.fingerprint].add(notice.problem)
                owners[notice.problem] = {}
        readers = {fingerprint.read for fingerprint in problems}

        def look_into(entity: Entity) -> None:
            if (state := self._hass.states.get(entity.entity_id)) is None:
                return
            steps = _our_steps(getattr(entity, "raw_config", None))
            for step, read in product(steps, readers):
                for problem in problems.get(Fingerprint(read, read(step)), ()):
                    # The condition of an automation that is off stops nothing.
                    line = None if _is_switched_off(state) else _list_item(state)
                    owners[problem][state.entity_id] = line

        components = self._hass.data.get(DATA_INSTANCES, {}) if owners else {}
        await async_in_turns(
            partial(look_into, entity)
            for domain in components.keys() & _OWNER_DOMAINS
            for entity in list(components[domain].entities)
        )
        return owners

    def _show(self, owners: _Owners) -> None:
        raised = set()
        for problem, lines in owners.items():
            if (in_use := sorted(filter(None, lines.values()))) or not lines:
                raised.add(self._raise(problem, in_use))
        async_withdraw_repairs(self._hass, self._issue_ids - raised)
        self._issue_ids = raised

    def _listen(self, wanted: bool) -> None:
        if wanted and self._stop_listening is None:
            owners = TrackStates(False, set(), set(_OWNER_DOMAINS))
            self._stop_listening = async_track_state_change_filtered(
                self._hass, owners, self._on_owner_change
            ).async_remove
        elif not wanted and self._stop_listening is not None:
            self._stop_listening()
            self._stop_listening = None

    def _raise(self, problem: Problem, lines: list[str]) -> str:
        return async_raise_repair(
            self._hass,
            problem.key,
            digest(problem.subject),
            {"subject": problem.subject},
            problem.severity,
            # Template entities have triggers too, and cannot be told apart.
            automations="\n".join(lines) or "- YAML",
        )


@singleton(f"{DOMAIN}_notices")
def _board(hass: HomeAssistant) -> _Board:
    return _Board(hass)
