"""The triggers at a period's start and end."""

from collections.abc import Mapping
from typing import Any

from homeassistant.const import ATTR_ENTITY_ID, CONF_OPTIONS
from homeassistant.core import CALLBACK_TYPE, callback
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.trigger import TriggerActionRunner

from ..const import CONF_CONFIG_ENTRY_ID
from ..fields import refusal, shorten
from ..runtime.coordinator import AlmanacConfigEntry, current_second
from ..runtime.helpers import typed_by
from ..runtime.timing import helpers_in
from .notice import Notice
from .place_watch import PlaceWatch, not_running
from .target_kinds import TargetKind
from .targets import missing
from .trigger_kinds import AlmanacTrigger


class PeriodTrigger(AlmanacTrigger):
    """Fires when a period switches, but not when a reload shows the same again."""

    target_kind = TargetKind.PERIODS

    @classmethod
    def _read_fields(cls, config: Mapping[str, Any]) -> dict[str, Any]:
        if isinstance(options := config.get(CONF_OPTIONS), dict):
            for field in options.keys() - {CONF_CONFIG_ENTRY_ID}:
                raise refusal("period_has_the_timing", field=shorten(field))
        return super()._read_fields(config)

    def _start(
        self,
        run_action: TriggerActionRunner,
        entry_id: str | None,
        entity: er.RegistryEntry | None,
    ) -> CALLBACK_TYPE:
        assert entity is not None
        hass, change = self._hass, self._settings["change"]
        period, notice = entity.config_subentry_id or "", Notice(hass, self.wording)
        entry: AlmanacConfigEntry | None = None
        disconnect: CALLBACK_TYPE | None = None
        was_active: bool | None = None

        @callback
        def review() -> None:
            nonlocal was_active
            if entry is None:
                return
            coordinator = entry.runtime_data
            if period not in coordinator.settings.periods:
                notice.async_set(missing(TargetKind.PERIODS, [entity.entity_id]))
                return
            works = coordinator.last_update_success
            notice.async_set(None if works else not_running(entry))
            helpers = helpers_in(coordinator.settings.periods[period]).values()
            if was_active is not None and (
                done := typed_by(hass, helpers, current_second())
            ):
                coordinator.async_wake_by(done)
                return
            snapshot = coordinator.data
            before, was_active = was_active, snapshot.holds(period)
            if before not in (None, was_active) and was_active == (change == "starts"):
                entity_id = er.async_resolve_entity_id(er.async_get(hass), entity.id)
                data = {
                    "event": change,
                    "event_time": snapshot.place.local(snapshot.second),
                    ATTR_ENTITY_ID: entity_id,
                    CONF_CONFIG_ENTRY_ID: entry.entry_id,
                }
                run_action(data, f"Sun Almanac period {change} {entity_id}")

        @callback
        def follow(loaded: AlmanacConfigEntry | None) -> None:
            nonlocal entry, disconnect
            if disconnect is not None:
                disconnect()
            entry, disconnect = loaded, None
            if loaded is None:
                notice.async_set(None)
            else:
                disconnect = loaded.runtime_data.audience.async_add_trigger(review)

        return PlaceWatch(hass, entry_id, self.wording, follow).async_start()
