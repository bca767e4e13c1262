"""Which windows a trigger's target stands for, as the registries change."""

from collections.abc import Callable

from homeassistant.core import CALLBACK_TYPE, HomeAssistant, callback
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.target import TargetEntityChangeTracker, TargetSelection
from homeassistant.helpers.typing import ConfigType

from ..const import DOMAIN, KEY_SUNLIT
from .notice import Notice


class WindowTracker(TargetEntityChangeTracker):
    """Starts something for each targeted window, and stops it when the window goes."""

    def __init__(
        self,
        hass: HomeAssistant,
        target: ConfigType,
        start: Callable[[er.RegistryEntry], CALLBACK_TYPE],
    ) -> None:
        selection = TargetSelection(target)
        super().__init__(hass, selection, lambda entity_ids: entity_ids)
        self._start = start
        self._stops: dict[str, CALLBACK_TYPE] = {}
        names = (
            selection.entity_ids
            | selection.device_ids
            | selection.area_ids
            | selection.floor_ids
            | selection.label_ids
        )
        self._notice = Notice(hass, "no_windows", ", ".join(sorted(names)))

    @callback
    def _handle_entities_update(self, tracked_entities: set[str]) -> None:
        windows = {
            entity.id: entity
            for entity in map(er.async_get(self._hass).async_get, tracked_entities)
            if entity
            and (entity.platform, entity.translation_key) == (DOMAIN, KEY_SUNLIT)
        }
        self._notice.async_set(not windows)
        for gone in self._stops.keys() - windows.keys():
            self._stops.pop(gone)()
        for new in windows.keys() - self._stops.keys():
            self._stops[new] = self._start(windows[new])

    def _unsubscribe(self) -> None:
        super()._unsubscribe()
        self._notice.async_set(False)
        while self._stops:
            self._stops.popitem()[1]()
