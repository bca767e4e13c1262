"""What each rule last fired. It outlives a trigger, so a reload forgets nothing."""

from collections.abc import Mapping

from homeassistant.core import HomeAssistant, callback
from homeassistant.util.hass_dict import HassKey

from ..const import DOMAIN
from ..runtime.helper_memory import helper_memory
from ..runtime.repairs import digest
from ..solar.schedule.firing import Firing, Rule

_FIRED: HassKey[dict[Rule, tuple[Firing, ...]]] = HassKey(f"{DOMAIN}_fired")
_REMEMBERED_RULES = 1024
_REMEMBERED_FIRINGS = 32


def _stored_key(rule: Rule, helpers: Mapping[str, str]) -> str:
    # Stored, so the names and fields of a rule and its sources are a format.
    return digest(repr((rule, sorted(helpers.items()))))


def recall(
    hass: HomeAssistant, rule: Rule, helpers: Mapping[str, str]
) -> tuple[Firing, ...]:
    """Return the firings of a rule, given without what its helpers say."""
    if helpers:
        return helper_memory(hass).firings.get(_stored_key(rule, helpers), ())
    return hass.data.get(_FIRED, {}).get(rule, ())


@callback
def async_remember(
    hass: HomeAssistant,
    rule: Rule,
    helpers: Mapping[str, str],
    firings: tuple[Firing, ...],
) -> tuple[Firing, ...]:
    """Keep the last of a rule's firings, and return those."""
    firings = firings[-_REMEMBERED_FIRINGS:]
    if helpers:
        helper_memory(hass).async_set_firings(_stored_key(rule, helpers), firings)
        return firings
    remembered = hass.data.setdefault(_FIRED, {})
    remembered.pop(rule, None)
    remembered[rule] = firings
    if len(remembered) > _REMEMBERED_RULES:
        del remembered[next(iter(remembered))]
    return firings
