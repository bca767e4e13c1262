"""Why a blind is where it is, and when it will move, for a language model."""

from ..blinds.status import Status
from ..shading.terms import Goal, Kind, Reason
from ..solar.sky.place import Place
from .answers import Answer

_MEANINGS = {
    Reason.OFF: "Its Automatic switch is off, so it gets no commands.",
    Reason.ALARM: "An alarm is on, which keeps it open.",
    Reason.WIND: (
        "The wind is over its limit or was in the last 15 minutes, or the wind sensor "
        "has failed."
    ),
    Reason.RAIN: (
        "It is raining or was in the last 15 minutes, or the rain sensor has failed."
    ),
    Reason.HAND: (
        "A person, another automation or an earlier alarm has moved it, so it waits. "
        "Its Resume button ends that."
    ),
    Reason.DOOR: (
        "Its door or window is open, was in the last two minutes, or its contact has "
        "failed. It is not lowered over it."
    ),
    Reason.NIGHT: "It is its night.",
    Reason.HEAT: "It keeps the Sun's heat out.",
    Reason.GLARE: "It keeps the Sun's glare out.",
    Reason.LEFT_CLOSED: "Someone left it there. Its Resume button lets it go back.",
    Reason.NO_SUN: "There is no sun on its window to keep out.",
    Reason.CLOUDY: "No sunshine is reported.",
    Reason.COOL: "It is not warm enough to shade.",
}


def about_blind(
    place: Place, status: Status, kind: Kind, standing: int | None
) -> Answer:
    """Return a blind's reason and next move, and where its cover says that it is."""
    unit = "percent_out" if kind is Kind.AWNING else "percent_open"
    goal, move = status.goal, status.next_move

    def explained(each: Goal) -> Answer:
        position = {} if each.reason is Reason.OFF else {f"goal_{unit}": each.position}
        return {
            "reason": each.reason.value,
            "meaning": _MEANINGS[each.reason],
        } | position

    answer: Answer = {"kind": kind.value, f"reported_{unit}": standing}
    if not status.is_responding:
        answer["problem"] = "Its motor is not responding."
    if goal is None:
        return answer | {"reason": None, "meaning": "It is starting up."}
    answer |= explained(goal) | {"next_move": None}
    if move is not None:
        answer["next_move"] = explained(move.goal) | {
            "time": place.local(move.second).isoformat(),
            "only_turns_slats": status.is_turn_next(standing),
        }
    return answer
