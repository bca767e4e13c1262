"""Checking a trigger's or a condition's options when the automation is saved."""

from collections.abc import Mapping
from datetime import timedelta
from functools import cached_property
from typing import Any, ClassVar

from homeassistant.const import CONF_OFFSET, CONF_OPTIONS, CONF_TARGET
from homeassistant.core import HomeAssistant
from homeassistant.exceptions import ServiceValidationError
from homeassistant.helpers.target import TargetSelection
from homeassistant.helpers.translation import async_get_translations
from homeassistant.helpers.typing import ConfigType
import voluptuous as vol

from .. import fields
from ..const import CONF_CONFIG_ENTRY_ID, DOMAIN
from ..fields import Validator, refusal
from ..runtime.entry_lookup import find_entry
from ..solar.events.named import Source
from ..solar.schedule.firing import MAX_OFFSET_DAYS
from ..solar.schedule.limits import Limits
from .notice import Step, Wording

_MAX_OFFSET = timedelta(days=MAX_OFFSET_DAYS)
offset = fields.duration(-_MAX_OFFSET, _MAX_OFFSET, "invalid_offset")
random_offset = fields.duration(timedelta(0), _MAX_OFFSET, "invalid_random_offset")


def seconds_of(options: dict[str, Any], field: str) -> int:
    """Return an optional duration in whole seconds."""
    duration: timedelta = options.get(field, timedelta(0))
    return round(duration.total_seconds())


def limits_of(options: dict[str, Any], prefix: str = "") -> Limits:
    """Return the optional `not_before` and `not_after` that have a prefix."""
    return Limits(options.get(f"{prefix}not_before"), options.get(f"{prefix}not_after"))


def check_limits(options: dict[str, Any], source: Source, prefix: str = "") -> None:
    """Refuse limits that leave no time between them."""
    limits = limits_of(options, prefix)
    if limits.are_swapped(source, seconds_of(options, prefix + CONF_OFFSET)):
        raise refusal(
            "limits_swapped",
            first=f"{prefix}not_before ({limits.not_before})",
            last=f"{prefix}not_after ({limits.not_after})",
        )


def target_names(target: ConfigType | None) -> list[str]:
    """Return the ids of all that a target names."""
    selection = TargetSelection(target or {})
    return sorted(
        selection.entity_ids
        | selection.device_ids
        | selection.area_ids
        | selection.floor_ids
        | selection.label_ids
    )


class Configured:
    """Gives a trigger or a condition its validation, from a table of fields."""

    validators: ClassVar[dict[str, Validator[Any]]]
    required: ClassVar[tuple[str, ...]] = ()
    has_target: ClassVar[bool] = False
    _options: dict[str, Any]
    _target: ConfigType | None = None

    @cached_property
    def wording(self) -> Wording:
        """What finds the steps, as automations store them, that say what this does."""
        return Wording(self._read_step, self._spell(self._options, self._target))

    @classmethod
    def _read_step(cls, step: Step) -> str | None:
        try:
            return cls._spell(cls._read_fields(step), step.get(CONF_TARGET))
        except ServiceValidationError:
            return None

    @classmethod
    def _spell(cls, options: dict[str, Any], target: ConfigType | None) -> str:
        return repr((sorted(options.items()), cls.has_target and target_names(target)))

    @classmethod
    def check(cls, options: dict[str, Any]) -> None:
        """Refuse options that are each valid but do not go together."""

    @classmethod
    async def async_validate_config(
        cls, hass: HomeAssistant, config: ConfigType
    ) -> ConfigType:
        """Return the configuration with its options read, or say what is wrong."""
        try:
            return {**config, CONF_OPTIONS: cls._read_options(hass, config)}
        except ServiceValidationError as error:
            # The editor shows this text as it is, so it is translated here.
            texts = await async_get_translations(
                hass, hass.config.language, "exceptions", [DOMAIN]
            )
            text = texts[
                f"component.{DOMAIN}.exceptions.{error.translation_key}.message"
            ]
            raise vol.Invalid(
                text.format_map(error.translation_placeholders or {})
            ) from error

    @classmethod
    def _read_fields(cls, config: Mapping[str, Any]) -> dict[str, Any]:
        validators = {**cls.validators, CONF_CONFIG_ENTRY_ID: fields.text}
        if not isinstance(given := config.get(CONF_OPTIONS) or {}, dict):
            raise refusal("missing_field", field=CONF_OPTIONS)
        return fields.validate(given, validators, cls.required)

    @classmethod
    def _read_options(cls, hass: HomeAssistant, config: ConfigType) -> dict[str, Any]:
        if cls.has_target and not any(config.get(CONF_TARGET, {}).values()):
            raise refusal("missing_field", field=CONF_TARGET)
        if not cls.has_target and config.get(CONF_TARGET):
            raise refusal("unknown_field", field=CONF_TARGET, choices=CONF_OPTIONS)
        options = cls._read_fields(config)
        cls.check(options)
        # A place that is not there may still come; a choice among several will not.
        if (
            not cls.has_target
            and CONF_CONFIG_ENTRY_ID not in options
            and hass.config_entries.async_entries(DOMAIN)
        ):
            find_entry(hass, None)
        return options
