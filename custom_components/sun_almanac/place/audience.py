"""Telling a place's subentries and followers of a new snapshot, a few at a time."""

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
    """Tells entities first, so that a trigger's action never sees older states."""

    def __init__(self, hass: HomeAssistant) -> None:
        self._backlog = Backlog(hass)
        self._subentries: dict[str, _Subentry] = {}
        self._followers: dict[CALLBACK_TYPE, None] = {}

    @callback
    def async_add_entity(
        self, update: CALLBACK_TYPE, subentry_id: str
    ) -> CALLBACK_TYPE:
        """Add an entity of a subentry, and return the function that removes it."""
        updates = self._subentries.setdefault(subentry_id, _Subentry()).updates
        updates.append(update)

        def remove() -> None:
            updates.remove(update)
            if not updates:
                del self._subentries[subentry_id]

        return remove

    @callback
    def async_add_follower(self, tell: CALLBACK_TYPE) -> CALLBACK_TYPE:
        """Add a trigger, condition, card or fleet, and return what removes it."""
        self._followers[tell] = None
        return partial(self._followers.pop, tell)

    @callback
    def async_tell_follower(self, tell: CALLBACK_TYPE, *, at_once: bool) -> None:
        """Tell one follower, after all who are waiting to be told."""
        self._backlog.async_add([tell], at_once=at_once)

    @callback
    def async_tell_all(self) -> None:
        """Tell as many as a turn allows now, and the rest in the next turns."""
        everyone: list[CALLBACK_TYPE] = [*self._subentries.values(), *self._followers]
        self._backlog.async_add(everyone, at_once=True)
