"""Telling a place's subentries and triggers of a new snapshot, however many."""

from functools import partial

from homeassistant.core import CALLBACK_TYPE, HomeAssistant, callback

from ..support.pacing import Backlog


class _Subentry:
    """The entities of a subentry, which change together."""

    def __init__(self) -> None:
        self.updates: list[CALLBACK_TYPE] = []

    def __call__(self) -> None:
        for update in tuple(self.updates):
            update()


class Audience:
    """A trigger is told only when all entities have been."""

    def __init__(self, hass: HomeAssistant) -> None:
        self._backlog = Backlog(hass)
        self._subentries: dict[str, _Subentry] = {}
        self._triggers: dict[CALLBACK_TYPE, None] = {}

    @callback
    def async_add_entity(
        self, update: CALLBACK_TYPE, subentry_id: str
    ) -> CALLBACK_TYPE:
        """Add an entity of a subentry, and return the function that removes it."""
        updates = self._subentries.setdefault(subentry_id, _Subentry()).updates
        updates.append(update)
        return partial(updates.remove, update)

    @callback
    def async_add_trigger(self, review: CALLBACK_TYPE) -> CALLBACK_TYPE:
        """Add a trigger, to be told soon, and return the function that removes it."""
        self._triggers[review] = None
        self._backlog.async_add([review])
        return partial(self._triggers.pop, review)

    @callback
    def async_tell_trigger(self, review: CALLBACK_TYPE) -> None:
        """Tell one trigger."""
        self._backlog.async_add([review], at_once=True)

    @callback
    def async_tell_all(self) -> None:
        """Tell as many as a turn allows now, and the rest in the next turns."""
        everyone: list[CALLBACK_TYPE] = [*self._subentries.values(), *self._triggers]
        self._backlog.async_add(everyone, at_once=True)
