"""What the dialogs of windows and obstacles share: a direction, a map and lengths."""

from collections.abc import Mapping
from functools import cached_property
from typing import Any, ClassVar

from ..const import CONF_AZIMUTH
from ..solar.sky.ground import Site
from .directions import Marker, direction_value, settle_direction
from .forms import Ranges, Values, async_running
from .lengths import Lengths
from .subentries import PreviewedFlow


class AimedFlow(PreviewedFlow):
    """A subentry that lies in some direction from the place."""

    _length_ranges: ClassVar[Ranges]

    @cached_property
    def _lengths(self) -> Lengths:
        return Lengths(self.hass, self._length_ranges)

    @property
    def _edited_id(self) -> str:
        """The id of the subentry that is being edited, if one is."""
        return self._edited.subentry_id if self._edited else ""

    async def _async_site(self) -> Site | None:
        """Return where the place is, if it is running."""
        running = await async_running(self._get_entry())
        return running.journey.latest.observer.site if running else None

    async def _async_to_form(self, data: Mapping[str, Any]) -> Values:
        form = self._lengths.shown(data)
        if CONF_AZIMUTH in data:
            form[CONF_AZIMUTH] = direction_value(data[CONF_AZIMUTH])
        return form

    def _direction(
        self, form: Values, marker: Marker | None
    ) -> tuple[Values, dict[str, str]]:
        """Return the azimuth to store, or its error. The map's goes into the form."""
        value, shown = (each.get(CONF_AZIMUTH) for each in (form, self._shown))
        azimuth = settle_direction(self.hass, value, shown, marker)
        if isinstance(azimuth, str):
            return {}, {CONF_AZIMUTH: azimuth}
        if marker and azimuth == marker.azimuth:
            # If the form comes back with an error, it shows what the map gave.
            form[CONF_AZIMUTH] = direction_value(azimuth)
        return {CONF_AZIMUTH: azimuth}, {}
