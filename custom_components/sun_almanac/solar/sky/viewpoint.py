"""The one skyline that a place, or one of its windows, has with its obstacles."""

from dataclasses import replace
from functools import lru_cache

from .observer import Observer
from .obstacle import EYE_HEIGHT_M, skyline_with
from .window import Window


def viewpoint(observer: Observer, window: Window | None = None) -> Observer:
    """Return the observer with the obstacles that it sees put into its skyline.

    The first time, a large skyline makes this slow.
    """
    if not observer.obstacles:
        return observer
    if window is None:
        return _seen_from(observer, None, EYE_HEIGHT_M)
    return _seen_from(observer, window.key, window.height_above_ground)


@lru_cache(maxsize=256)
def _seen_from(observer: Observer, window_key: str | None, eye_m: float) -> Observer:
    seen = tuple(
        obstacle
        for obstacle in observer.obstacles
        if not obstacle.windows or window_key in obstacle.windows
    )
    skyline = skyline_with(observer.skyline, seen, eye_m) if seen else observer.skyline
    return replace(observer, skyline=skyline, obstacles=())
