"""Sending commands a second apart, and writing each into the logbook."""

from collections.abc import Callable, Mapping

from homeassistant.const import (
    ATTR_DEVICE_ID,
    ATTR_DOMAIN,
    ATTR_ENTITY_ID,
    ATTR_NAME,
    EVENT_LOGBOOK_ENTRY,
    Platform,
)
from homeassistant.core import Context, HomeAssistant, State, callback
from homeassistant.helpers.singleton import singleton

from ..const import DOMAIN, EVENT_BLIND_MOVED, LOGGER
from ..shading import OPEN, SHUT
from ..shading.terms import AT_REST, Goal, Reason
from ..support.timer import Timer
from .covers import call_for

SPACING_SECONDS = 1
"""Radios drop commands that come in a burst."""

MOVE_WORDS = "blind_moves"
"""The selector whose labels `move_in_words` takes."""


class CommandQueue:
    """Lets one blind after the other send. One that has nothing to send says so."""

    def __init__(self, hass: HomeAssistant) -> None:
        self._waiting: dict[Callable[[], bool], None] = {}
        self._timer = Timer(hass, self._send_next)

    @callback
    def async_add(self, send: Callable[[], bool]) -> None:
        """Give a blind a turn, unless it is waiting for one."""
        self._waiting[send] = None
        if not self._timer.is_set:
            self._send_next()

    def _send_next(self) -> None:
        # Set first, since a command can lead to the next before it returns.
        self._timer.async_set(SPACING_SECONDS)
        while self._waiting:
            del self._waiting[send := next(iter(self._waiting))]
            if send():
                return
        self._timer.async_cancel()


@singleton(f"{DOMAIN}_commands")
def command_queue(hass: HomeAssistant) -> CommandQueue:
    """Return the one that all places share."""
    return CommandQueue(hass)


def move_in_words(goal: Goal, before: Goal | None, words: Mapping[str, str]) -> str:
    """Return a move and its reason: "goes to 25% against the heat"."""
    move = words[{OPEN: "opens", SHUT: "shuts"}.get(goal.position, "goes_to")]
    was_night = before is not None and before.reason is Reason.NIGHT
    why = "morning" if was_night and goal.reason in AT_REST else goal.reason
    return words["move"].format(move=move.format(percent=goal.position), why=words[why])


@callback
def async_log_move(
    hass: HomeAssistant,
    cover: State,
    device_id: str | None,
    message: str,
    context: Context,
) -> None:
    """Write a move into the logbooks of its blind's device and of its cover."""
    said = {ATTR_NAME: cover.name, "message": message}
    # The first event of a context is what the logbook gives as the cause of the rest.
    hass.bus.async_fire(
        EVENT_BLIND_MOVED, said | {ATTR_DEVICE_ID: device_id}, context=context
    )
    row = said | {ATTR_DOMAIN: DOMAIN, ATTR_ENTITY_ID: cover.entity_id}
    hass.bus.async_fire(EVENT_LOGBOOK_ENTRY, row, context=context)


async def async_command(
    hass: HomeAssistant, cover: State, position: int, context: Context
) -> bool:
    """Move a cover, and return whether its integration took the command."""
    try:
        await hass.services.async_call(
            Platform.COVER, *call_for(cover, position), True, context
        )
    except Exception as error:  # noqa: BLE001
        LOGGER.warning("%s did not take a command: %r", cover.entity_id, error)
        return False
    return True
