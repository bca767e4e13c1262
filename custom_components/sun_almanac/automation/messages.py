"""The text of a trigger's or a condition's refusal, which the editor shows as it is."""

from collections.abc import Mapping
import re

from aiohttp.hdrs import ACCEPT_LANGUAGE
from homeassistant.components.frontend.storage import async_user_store
from homeassistant.components.http.const import KEY_HASS_USER
from homeassistant.core import HomeAssistant
from homeassistant.exceptions import ServiceValidationError
from homeassistant.generated.languages import LANGUAGES
from homeassistant.helpers.http import current_request
from homeassistant.helpers.translation import async_get_translations

from ..const import DOMAIN

# These refusals can be provoked in a form, and so name fields by their labels. The
# others can only come from YAML, whose writer knows a field by its key.
_IN_FORMS = (
    *("limits_swapped", "same_clock_time", "empty_choice", "not_a_time"),
    *("elevations_out_of_order", "empty_azimuth_range"),
    *("only_for_daily_events", "not_for_monthly_events"),
)
_FIELD_PLACEHOLDERS = {"field", "first", "last"}


async def _async_readers_language(hass: HomeAssistant) -> str:
    """Return the language of whoever is saving: their profile's, or their browser's."""
    request = current_request.get()
    if request is None or (user := request.get(KEY_HASS_USER)) is None:
        return hass.config.language
    profile = (await async_user_store(hass, user.id)).data.get("language")
    chosen = profile.get("language") if isinstance(profile, dict) else None
    tag = str(chosen or request.headers.get(ACCEPT_LANGUAGE, ""))
    language = re.split("[-,;]", tag)[0]
    return language if language in LANGUAGES else hass.config.language


async def async_message(
    hass: HomeAssistant,
    error: ServiceValidationError,
    category: str,
    own_labels: Mapping[str, object],
) -> str:
    """Return an error's text, with the editor's labels or a blueprint's own."""
    language, key = await _async_readers_language(hass), error.translation_key
    placeholders = dict(error.translation_placeholders or {})
    labels: dict[str, object] = {}
    if key in _IN_FORMS:
        texts = await async_get_translations(hass, language, category, [DOMAIN])
        labels = {
            path.split(".")[-2]: text
            for path, text in texts.items()
            if ".fields." in path and path.endswith(".name")
        }
    labels |= own_labels
    for name in placeholders.keys() & _FIELD_PLACEHOLDERS:
        placeholders[name] = str(labels.get(placeholders[name], placeholders[name]))
    texts = await async_get_translations(hass, language, "exceptions", [DOMAIN])
    return texts[f"component.{DOMAIN}.exceptions.{key}.message"].format_map(
        placeholders
    )
