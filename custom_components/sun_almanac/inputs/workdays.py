"""Which dates a workday sensor has made exceptions from Monday to Friday."""

from collections import defaultdict
from datetime import date, timedelta

from homeassistant.const import STATE_OFF, STATE_ON
from homeassistant.core import HomeAssistant

from ..solar.schedule.days_off import is_weekend

_KEPT = timedelta(days=2)


class Workdays:
    """A sensor speaks only of today, so what it has said of past days is kept."""

    def __init__(self, hass: HomeAssistant) -> None:
        self._hass = hass
        self._exceptions: dict[str, frozenset[date]] = defaultdict(frozenset)

    def exceptions(self, entity_id: str | None, today: date) -> frozenset[date]:
        """Return the dates. A sensor that is away keeps to what it said today."""
        if entity_id is None:
            return frozenset()
        dates = {day for day in self._exceptions[entity_id] if today - day <= _KEPT}
        state = self._hass.states.get(entity_id)
        if state is not None and state.state in (STATE_ON, STATE_OFF):
            is_exception = (state.state == STATE_ON) == is_weekend(today)
            dates = dates | {today} if is_exception else dates - {today}
        self._exceptions[entity_id] = frozenset(dates)
        return self._exceptions[entity_id]
