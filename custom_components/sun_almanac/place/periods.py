"""A place's periods, with the times that their time entities give now."""

from collections.abc import Mapping

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import CALLBACK_TYPE, CoreState, HomeAssistant, callback

from ..inputs.time_entities.states import (
    async_follow_time_entities,
    useless_time_entities,
)
from ..inputs.time_entities.steady_reader import SteadyReader
from ..settings.timing import Options, between_of, time_entities_in
from ..solar.schedule.between import Between
from ..support.repairs import async_report_subentries


def time_entities_of(periods: Mapping[str, Options]) -> set[str]:
    """Return the ids of the entities that some periods take times from."""
    return {
        entity_id
        for options in periods.values()
        for entity_id in time_entities_in(options).values()
    }


class Periods:
    """Keeps the span of each period, by subentry id, and tells when one changes."""

    def __init__(
        self, hass: HomeAssistant, entry: ConfigEntry, on_change: CALLBACK_TYPE
    ) -> None:
        self._hass, self._entry, self._on_change = hass, entry, on_change
        self._periods: Mapping[str, Options] = {}
        self._reader = SteadyReader(hass, self._review)
        self._stop_following: CALLBACK_TYPE = lambda: None
        self.spans: dict[str, Between] = {}

    def read(self, periods: Mapping[str, Options]) -> dict[str, Between]:
        """Return the spans that some periods have now."""
        read = self._reader.async_read
        return {key: between_of(each, read) for key, each in periods.items()}

    @callback
    def async_follow(self, periods: Mapping[str, Options]) -> None:
        """Follow some periods, in place of the earlier ones."""
        entity_ids = time_entities_of(periods)
        self._stop_following()
        self._reader.async_keep_only(entity_ids)
        self._periods, self.spans = periods, self.read(periods)
        self._stop_following = async_follow_time_entities(
            self._hass, entity_ids, self._review
        )

    @callback
    def async_stop(self) -> None:
        """Follow none, and leave the repairs as they are."""
        self._stop_following()
        self._reader.async_keep_only(())

    @callback
    def _review(self) -> None:
        hass = self._hass
        # A repair that was withdrawn on the way up would forget that it is ignored.
        if hass.state is CoreState.running:
            useless = {
                key: ", ".join(found)
                for key, each in self._periods.items()
                if (
                    found := useless_time_entities(
                        hass, time_entities_in(each).values()
                    )
                )
            }
            async_report_subentries(hass, self._entry, "period_helper_useless", useless)
        if (spans := self.read(self._periods)) != self.spans:
            self.spans = spans
            self._on_change()
