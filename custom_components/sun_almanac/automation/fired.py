"""What each trigger last fired. It outlives a trigger, so a reload forgets nothing."""

from homeassistant.const import CONF_ELEVATION
from homeassistant.core import HomeAssistant, callback
from homeassistant.util.hass_dict import HassKey

from ..const import CONF_AZIMUTH, DOMAIN
from ..inputs.time_entities.memory import time_memory
from ..settings.timing import Options, time_entities_in
from ..solar.schedule.firing import Firing, Rule
from ..solar.schedule.limits import NOT_AFTER, NOT_BEFORE
from .keys_of_1_1 import key_of_1_1

_FIRED: HassKey[dict[str, tuple[Firing, ...]]] = HassKey(f"{DOMAIN}_fired")
_REMEMBERED_KEYS = 1024
_REMEMBERED_FIRINGS = 32


class Fired:
    """One trigger's last firings, beginning with those that were left under its key."""

    def __init__(self, hass: HomeAssistant, key: str, *, on_disk: bool = False) -> None:
        self._hass, self._key, self._on_disk = hass, key, on_disk
        kept = time_memory(hass).firings if on_disk else hass.data.get(_FIRED, {})
        self.firings: tuple[Firing, ...] = kept.get(key, ())

    @callback
    def async_add(self, firing: Firing) -> None:
        """Keep a firing."""
        self.firings = (*self.firings, firing)[-_REMEMBERED_FIRINGS:]
        if self._on_disk:
            time_memory(self._hass).async_set_firings(self._key, self.firings)
            return
        kept = self._hass.data.setdefault(_FIRED, {})
        kept.pop(self._key, None)
        kept[self._key] = self.firings
        if len(kept) > _REMEMBERED_KEYS:
            del kept[next(iter(kept))]


def _key(rule: Rule, options: Options) -> str:
    """Return the place's or window's id, the events, and the options that are set.

    This is a stored format. What is not set is left out, so that a new option changes
    no existing key.
    """
    values = {
        CONF_ELEVATION: options.get(CONF_ELEVATION),
        CONF_AZIMUTH: options.get(CONF_AZIMUTH),
        "only_while_up": options.get("only_while_up"),
        "offset": rule.offset or None,
        "random_offset": rule.random_offset or None,
        NOT_BEFORE: options.get(NOT_BEFORE),
        NOT_AFTER: options.get(NOT_AFTER),
        "fallback": rule.fallback,
        "hold_at_limits": rule.hold_at_limits or None,
    }
    events = "+".join(name for name, _ in rule.recurrences)
    given = (f"{name}={value}" for name, value in values.items() if value is not None)
    return " ".join((rule.seed, events, *given))


@callback
def async_recall(hass: HomeAssistant, rule: Rule, options: Options) -> Fired:
    """Return the firings of a rule, given without what its time entities say.

    Only a time entity can make a firing due again after a restart, so only the firings
    of a rule with one are stored.
    """
    key, limits = _key(rule, options), time_entities_in(options)
    if limits:
        time_memory(hass).async_move_firings(key_of_1_1(rule, limits), key)
    return Fired(hass, key, on_disk=bool(limits))
