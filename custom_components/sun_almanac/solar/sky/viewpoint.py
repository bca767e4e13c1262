"""What a place, or one of its windows, has in front of its skyline.

A viewpoint is an observer with the outline that one view has. The results that any
`ObserverCache` has for it are dropped when this module drops the viewpoint.
"""

from collections import OrderedDict
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from threading import Lock
from weakref import WeakValueDictionary

from .observer import Observer, Outline
from .observer_cache import forget_surroundings_but
from .scene import Scene
from .window import Window

# A dialog compares each view with and without its change.
_SPARE_PER_VIEW = 2
_SPARE_WITHOUT_VIEWS = 256

type View = tuple[Observer, Window | None]
"""A place, or one of its windows."""

# Windows that have one scene share an outline, as can the positions of a moving place.
_OUTLINES: WeakValueDictionary[tuple[Scene, int], Outline] = WeakValueDictionary()


def _key_of(observer: Observer, window: Window | None) -> View:
    return observer, window if observer.obstacles or observer.plan else None


def _seen_from(observer: Observer, window: Window | None) -> Observer:
    scene, leaves = Scene.of(observer, window), observer.leaves
    skyline = observer.skyline and observer.skyline.shared()
    observer = replace(observer.with_skyline_alone, skyline=skyline)
    if scene.is_empty:
        return observer
    key = scene, round(observer.latitude)
    outline = _OUTLINES[key] = _OUTLINES.get(key) or scene.outline(key[1])
    if outline.bare == outline.in_leaf:
        return replace(observer, outline=outline)
    return replace(observer, outline=outline, leaves=leaves)


class _Viewpoints:
    """The viewpoints of running places, and a few spare ones that were used last."""

    def __init__(self) -> None:
        self._in_use: dict[View, Observer | None] = {}
        self._spare: OrderedDict[View, Observer] = OrderedDict()
        self._most_spare = _SPARE_WITHOUT_VIEWS
        self._lock = Lock()

    def get(self, key: View) -> Observer:
        if (known := self._in_use.get(key)) is not None:
            return known
        with self._lock:
            if (known := self._spare.get(key)) is not None:
                self._spare.move_to_end(key)
                return known
        made = _seen_from(*key)
        with self._lock:
            (self._in_use if key in self._in_use else self._spare)[key] = made
            if len(self._spare) > self._most_spare:
                self._keep_spare(self._most_spare)
        return made

    def use(self, keys: list[View]) -> None:
        with self._lock:
            self._spare |= {key: each for key, each in self._in_use.items() if each}
            self._in_use = {key: self._spare.pop(key, None) for key in set(keys)}
            self._most_spare = _SPARE_PER_VIEW * len(keys) or _SPARE_WITHOUT_VIEWS

    def drop_spare(self) -> None:
        with self._lock:
            self._keep_spare(0)

    def _keep_spare(self, count: int) -> None:
        while len(self._spare) > count:
            self._spare.popitem(last=False)
        kept = {observer for observer, _ in (*self._in_use, *self._spare)}
        kept.update([observer.with_skyline_alone for observer in kept])
        kept.update(filter(None, (*self._in_use.values(), *self._spare.values())))
        forget_surroundings_but(kept)

    def cache_clear(self) -> None:
        with self._lock:
            self._in_use = dict.fromkeys(self._in_use)
            self._keep_spare(0)


_VIEWPOINTS = _Viewpoints()


def viewpoint(observer: Observer, window: Window | None = None) -> Observer:
    """Return the observer with the outline that it, or a window, sees.

    The first time, this takes too long for an event loop.
    """
    if observer.has_open_view:
        return observer
    return _VIEWPOINTS.get(_key_of(observer, window))


@contextmanager
def keeping_only(views: Iterable[View]) -> Iterator[None]:
    """Keep what is known of some views from here on, and forget the rest.

    The rest goes at the end of the block, so that work in it can take parts over.
    """
    _VIEWPOINTS.use([_key_of(*view) for view in views])
    try:
        yield
    finally:
        _VIEWPOINTS.drop_spare()
