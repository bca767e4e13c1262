"""Sending commands a second apart, and writing each into the logbook."""

from collections.abc import Callable, Mapping
from typing import Any

from homeassistant.components.cover import ATTR_TILT_POSITION
from homeassistant.const import (
    ATTR_DEVICE_ID,
    ATTR_DOMAIN,
    ATTR_ENTITY_ID,
    ATTR_NAME,
    EVENT_LOGBOOK_ENTRY,
    SERVICE_SET_COVER_TILT_POSITION,
    Platform,
)
from homeassistant.core import Context, HomeAssistant, State, callback
from homeassistant.helpers.singleton import singleton

from ..const import DOMAIN, EVENT_BLIND_MOVED, LOGGER
from ..shading import OPEN, SHUT
from ..shading.terms import AT_REST, Goal, Kind, Reason, Rules
from ..support.timer import Timer
from .covers import call_for
from .departures import Departure, Rank

SPACING_SECONDS = 1
"""Radios drop commands that come in a burst."""

MOVE_WORDS = "blind_moves"
"""The selector whose labels `move_in_words` takes."""


class CommandQueue:
    """Lets one blind after the other send, the most urgent first.

    A `send` that returns False had nothing to send any more, so the next goes at once.
    """

    def __init__(self, hass: HomeAssistant) -> None:
        self._waiting: dict[Callable[[], bool], Rank] = {}
        self._timer = Timer(hass, self._send_next)

    @callback
    def async_add(self, send: Callable[[], bool], rank: Rank) -> None:
        """Give a blind a turn among those of a rank, unless it is waiting for one."""
        self._waiting[send] = rank
        if not self._timer.is_set:
            self._send_next()

    def _send_next(self) -> None:
        # Set first, since a command can lead to the next before it returns.
        self._timer.async_set(SPACING_SECONDS)
        while self._waiting:
            del self._waiting[send := min(self._waiting, key=self._waiting.__getitem__)]
            if send():
                return
        self._timer.async_cancel()


@singleton(f"{DOMAIN}_commands")
def command_queue(hass: HomeAssistant) -> CommandQueue:
    """Return the queue that all places share."""
    return CommandQueue(hass)


def move_in_words(
    goal: Goal,
    before: Goal | None,
    rules: Rules,
    words: Mapping[str, str],
    *,
    is_turn: bool = False,
) -> str:
    """Return a move and its reason: "goes to 25% against the heat"."""
    if rules.kind is Kind.AWNING:
        key = {OPEN: "goes_in", SHUT: "goes_out"}.get(goal.position, "goes_out_to")
    else:
        down = "goes_down" if rules.kind is Kind.VENETIAN else "shuts"
        key = {OPEN: "opens", SHUT: down}.get(goal.position, "goes_to")
    percent = rules.recounted(goal.position)
    move = words["turns" if is_turn else key].format(percent=percent)
    was_night = before is not None and before.reason is Reason.NIGHT
    why = "morning" if was_night and goal.reason in AT_REST else goal.reason
    why = Reason.LEFT_CLOSED if why is Reason.HAND else why
    return words["move"].format(move=move, why=words[why])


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


def call_of(
    departure: Departure, cover: State, rules: Rules
) -> tuple[str, dict[str, Any]]:
    """Return the action and the data of a command."""
    goal = departure.goal
    if departure.is_turn:
        data = {ATTR_ENTITY_ID: cover.entity_id, ATTR_TILT_POSITION: goal.tilt}
        return SERVICE_SET_COVER_TILT_POSITION, data
    position = OPEN - goal.position if rules.is_flipped else goal.position
    return call_for(cover, position, is_inverted=rules.is_inverted)


async def async_command(
    hass: HomeAssistant, action: str, data: dict[str, Any], context: Context
) -> bool:
    """Move a cover, and return whether its integration took the command."""
    try:
        await hass.services.async_call(Platform.COVER, action, data, True, context)
    except Exception as error:  # noqa: BLE001
        LOGGER.warning("%s did not take a command: %r", data[ATTR_ENTITY_ID], error)
        return False
    return True
