"""What the page is told about a draft before it is saved. Run these in a thread."""

from datetime import date
from typing import Any

from ..card.plan import layout_at, roofs, sun_on_date, window_mark
from ..flows.site_preview import key_of_whereabouts
from ..solar.events.sighting import Doubt, heights_for
from ..solar.sky.scene import Scene
from ..support.fields import refusal
from ..support.pacing import Steps
from .edited import Edited


def preview(edited: Edited, day: date) -> Steps[dict[str, Any]]:
    """Work out the roofs, where each window ends up, and its sun on a date."""
    observer = edited.place.observer
    windows = [part.value for part in edited.windows.values()]
    marks = {}
    for window in windows:
        scene = Scene.of(observer, window)
        where = key_of_whereabouts(scene, window)
        marks[window.key] = window_mark(scene, window) | {"whereabouts": where}
        yield
    return {
        "roofs": roofs(layout_at(observer)),
        "windows": marks,
        "day": (yield from sun_on_date(edited.place, windows, day)),
    }


def correction(
    edited: Edited, window_id: str, second: int, arrives: bool
) -> dict[str, Any]:
    """Return the heights that make the Sun reach or leave a window at a second.

    Each building or tree is named by its index in the draft.
    """
    if (window := edited.windows.get(window_id)) is None:
        raise refusal("map_invalid", field="window")
    found = heights_for(edited.place.observer, window.value, second, arrives=arrives)
    if isinstance(found, Doubt):
        return {"doubt": found}
    assert edited.plan is not None
    return {
        "heights": [
            {
                "part": part,
                "index": index,
                "height": new.height,
                "roof_height": getattr(new, "roof_height", 0),
            }
            for part in ("buildings", "trees")
            for index, old in enumerate(getattr(edited.plan, part))
            if (new := found.get(old))
        ]
    }
