"""Telling a place's subentries and triggers of a new snapshot, however many."""

from collections import OrderedDict, defaultdict
from collections.abc import Iterator
from functools import partial

from homeassistant.core import CALLBACK_TYPE, HomeAssistant, callback

from ..const import DOMAIN, LOGGER
from ..pacing import async_in_turns


class Audience:
    """A subentry's entities change together, and a trigger waits for all entities."""

    def __init__(self, hass: HomeAssistant) -> None:
        self._hass = hass
        self._subentries: dict[str, list[CALLBACK_TYPE]] = defaultdict(list)
        self._triggers: dict[CALLBACK_TYPE, None] = {}
        self._due_subentries: OrderedDict[str, object] = OrderedDict()
        self._due_triggers: OrderedDict[CALLBACK_TYPE, None] = OrderedDict()
        self._is_telling = False

    @callback
    def async_add_entity(
        self, update: CALLBACK_TYPE, subentry_id: str
    ) -> CALLBACK_TYPE:
        """Add an entity of a subentry, and return the function that removes it."""
        self._subentries[subentry_id].append(update)
        return partial(self._subentries[subentry_id].remove, update)

    @callback
    def async_add_trigger(self, review: CALLBACK_TYPE) -> CALLBACK_TYPE:
        """Add a trigger, to be told soon, and return the function that removes it."""
        self._triggers[review] = self._due_triggers[review] = None
        self._start(at_once=False)

        @callback
        def remove() -> None:
            del self._triggers[review]
            self._due_triggers.pop(review, None)

        return remove

    @callback
    def async_tell_trigger(self, review: CALLBACK_TYPE) -> None:
        """Tell one trigger, if it is still there."""
        if review in self._triggers:
            self._due_triggers[review] = None
            self._start(at_once=True)

    @callback
    def async_tell_all(self) -> None:
        """Tell as many as a turn allows now, and the rest in the next turns."""
        self._due_subentries |= self._subentries
        self._due_triggers |= self._triggers
        self._start(at_once=True)

    def _start(self, *, at_once: bool) -> None:
        if not self._is_telling and (self._due_subentries or self._due_triggers):
            self._is_telling = True
            self._hass.async_create_task(
                async_in_turns(self._steps()), f"{DOMAIN} publish", eager_start=at_once
            )

    def _steps(self) -> Iterator[CALLBACK_TYPE]:
        while self._due_subentries or self._due_triggers:
            if self._due_subentries:
                subentry_id, _ = self._due_subentries.popitem(last=False)
                yield partial(_tell, *self._subentries[subentry_id])
            else:
                yield partial(_tell, self._due_triggers.popitem(last=False)[0])
        self._is_telling = False


def _tell(*listeners: CALLBACK_TYPE) -> None:
    for listener in listeners:
        try:
            listener()
        except Exception:  # noqa: BLE001
            # One that fails must not silence the others.
            LOGGER.exception("Could not update %s", listener)
