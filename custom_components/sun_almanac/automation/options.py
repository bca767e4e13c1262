"""A trigger's or a condition's options and target, checked when they are saved."""

from collections.abc import Callable, Mapping
from functools import cached_property, partial
from typing import Any, ClassVar

from homeassistant.const import ATTR_ENTITY_ID, CONF_OPTIONS, CONF_TARGET
from homeassistant.core import CALLBACK_TYPE, HomeAssistant
from homeassistant.exceptions import ServiceValidationError
from homeassistant.helpers.typing import ConfigType
import voluptuous as vol

from ..const import CONF_CONFIG_ENTRY_ID, CONF_LABELS, CONF_WINDOWS, DOMAIN
from ..inputs.time_entities.memory import time_memory
from ..inputs.time_entities.states import check_time_entities
from ..place.entry_lookup import find_entry
from ..settings.timing import time_entities_in
from ..support import fields
from ..support.fields import Fields, refusal
from .messages import async_message
from .notice import Fingerprint, Step
from .subject import Subject
from .target_kinds import TargetKind, check_target, target_names
from .targets import TargetTracker

# What a blueprint's form calls the fields, for the text of an error.
BLUEPRINTS_FIELDS: Fields = {CONF_LABELS: fields.anything}


def _labels_in(config: ConfigType) -> Mapping[str, object]:
    """Return what a blueprint's form calls the fields, even if others are invalid."""
    options = config.get(CONF_OPTIONS)
    labels = options.get(CONF_LABELS) if isinstance(options, dict) else None
    return labels if isinstance(labels, dict) else {}


class Configured:
    """Gives a trigger or a condition its validation, from a table of fields."""

    key: ClassVar[str]
    """Its name in an automation, without the domain."""
    category: ClassVar[str]
    """Where its fields' labels are in the translations."""
    validators: ClassVar[Fields]
    required: ClassVar[tuple[str, ...]] = ()
    defaults: ClassVar[dict[str, Any]] = {}
    """What stands in for the options that are left out."""
    unlisted: ClassVar[Fields] = {}
    """Fields that it accepts, but that the editor does not offer."""
    target_kind: ClassVar[TargetKind | None] = None
    """What its target stands for. Only a kind that takes places can go without one."""
    checks_target: ClassVar[bool] = True
    _options: dict[str, Any]
    _target: ConfigType | None = None

    @cached_property
    def fingerprint(self) -> Fingerprint:
        """The fingerprint of its options, used to find its automation."""
        return Fingerprint(self._read_step, self._spell(self._options, self._target))

    @classmethod
    def _read_step(cls, step: Step) -> str | None:
        if f"{DOMAIN}.{cls.key}" not in step.values():
            return None
        try:
            return cls._spell(cls._read_fields(step), step.get(CONF_TARGET))
        except ServiceValidationError:
            return None

    @classmethod
    def _spell(cls, options: dict[str, Any], target: ConfigType | None) -> str:
        return repr((sorted(options.items()), target_names(target)))

    @classmethod
    def _target_in_use(
        cls, options: Mapping[str, Any], target: ConfigType | None
    ) -> ConfigType:
        """Return the target that counts, which is empty if the place is a field's.

        Where a target is optional the editor keeps a saved one but does not show it,
        so whatever is picked in a field has to go before it.
        """
        if CONF_WINDOWS in options:
            return {ATTR_ENTITY_ID: options[CONF_WINDOWS]}
        kind = cls.target_kind
        if kind is None or (kind.has_places and CONF_CONFIG_ENTRY_ID in options):
            return {}
        return target if target and any(target.values()) else {}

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
            message = await async_message(hass, error, cls.category, _labels_in(config))
            raise vol.Invalid(message) from error

    @classmethod
    def _read_fields(cls, config: Mapping[str, Any]) -> dict[str, Any]:
        validators = {
            **cls.validators,
            **cls.unlisted,
            CONF_CONFIG_ENTRY_ID: fields.text,
        }
        if not isinstance(given := config.get(CONF_OPTIONS) or {}, dict):
            raise refusal("missing_field", field=CONF_OPTIONS)
        # The editor leaves an empty list behind when the last window is taken out.
        if given.get(CONF_WINDOWS) == []:
            given = given | {CONF_WINDOWS: None}
        return fields.validate(given, validators, cls.required)

    @classmethod
    def _read_options(cls, hass: HomeAssistant, config: ConfigType) -> dict[str, Any]:
        target, kind = config.get(CONF_TARGET) or {}, cls.target_kind
        if kind is None and target:
            raise refusal("unknown_field", field=CONF_TARGET, choices=CONF_OPTIONS)
        if kind is not None and not kind.has_places and not any(target.values()):
            raise refusal("missing_field", field=CONF_TARGET)
        options = cls._read_fields(config)
        cls.check(options)
        check_time_entities(hass, options)
        if CONF_WINDOWS in options and CONF_CONFIG_ENTRY_ID in options:
            raise refusal("windows_and_place")
        if kind is not None and (target := cls._target_in_use(options, target)):
            if cls.checks_target:
                check_target(hass, target, kind)
        # With no place named, refuse several places of which none is the default.
        # Having no place at all is accepted, since one may still be added.
        elif CONF_CONFIG_ENTRY_ID not in options and hass.config_entries.async_entries(
            DOMAIN
        ):
            find_entry(hass, None)
        return options

    async def _async_for_each(
        self, hass: HomeAssistant, start: Callable[[Subject], CALLBACK_TYPE]
    ) -> CALLBACK_TYPE:
        """Start something for all that is targeted, or else for the one place."""
        if time_entities := set(time_entities_in(self._options).values()):
            await time_memory(hass).async_load()
        subject = partial(Subject, hass, self.fingerprint, time_entities)
        target = self._target_in_use(self._options, self._target)
        if self.target_kind is None or not target:
            return start(subject(self._options.get(CONF_CONFIG_ENTRY_ID)))
        tracker = TargetTracker(
            hass,
            self.target_kind,
            target,
            self.fingerprint,
            lambda entity: start(subject(entity.config_entry_id, entity)),
        )
        return await tracker.async_setup()
