"""The text of a trigger's or a condition's refusal, which the editor shows as it is."""

from collections.abc import Mapping

from homeassistant.core import HomeAssistant
from homeassistant.exceptions import ServiceValidationError
from homeassistant.helpers.translation import async_get_translations

from ..const import DOMAIN

# These can be provoked in a form, and so name fields by their labels. The others take
# YAML, whose writer knows a field by its key.
_IN_FORMS = (
    *("limits_swapped", "same_clock_time", "empty_choice", "not_a_time"),
    *("elevations_out_of_order", "empty_azimuth_range"),
    *("only_for_daily_events", "not_for_monthly_events"),
)
_FIELD_PLACEHOLDERS = {"field", "first", "last"}


async def async_message(
    hass: HomeAssistant,
    error: ServiceValidationError,
    category: str,
    own_labels: Mapping[str, object],
) -> str:
    """Return an error's text, with the editor's labels or a blueprint's own."""
    language, key = hass.config.language, error.translation_key
    placeholders = dict(error.translation_placeholders or {})
    if key in _IN_FORMS:
        texts = await async_get_translations(hass, language, category, [DOMAIN])
        labels = {
            path.split(".")[-2]: text
            for path, text in texts.items()
            if ".fields." in path and path.endswith(".name")
        } | {field: str(label) for field, label in own_labels.items()}
        for name in placeholders.keys() & _FIELD_PLACEHOLDERS:
            placeholders[name] = labels.get(placeholders[name], placeholders[name])
    texts = await async_get_translations(hass, language, "exceptions", [DOMAIN])
    return texts[f"component.{DOMAIN}.exceptions.{key}.message"].format_map(
        placeholders
    )
