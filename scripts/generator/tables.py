"""The integration's tables, as uniform records of operations and entities."""

from dataclasses import dataclass
from typing import Any

from custom_components.sun_almanac.actions import notes
from custom_components.sun_almanac.actions.queries import ACTIONS, COORDINATE_FIELDS
from custom_components.sun_almanac.automation.options import Configured
from custom_components.sun_almanac.automation.target_kinds import TargetKind
from custom_components.sun_almanac.condition import CONDITIONS
from custom_components.sun_almanac.const import CONF_ALTITUDE, CONF_CONFIG_ENTRY_ID
from custom_components.sun_almanac.entities import (
    binary_sensor_table,
    blind_table,
    light_table,
    moon_table,
    sensor_table,
)
from custom_components.sun_almanac.entities.size_table import size_sensors
from custom_components.sun_almanac.solar.events.crossings import Level
from custom_components.sun_almanac.solar.sky.window import Window
from custom_components.sun_almanac.support import fields
from custom_components.sun_almanac.support.fields import Fields
from custom_components.sun_almanac.trigger import TRIGGERS

from . import editor

_PLACE: Fields = {CONF_CONFIG_ENTRY_ID: fields.place}


@dataclass(frozen=True)
class Operation:
    """A trigger, a condition or an action."""

    category: str
    icon: str | None
    validators: Fields
    required: tuple[str, ...]
    defaults: dict[str, Any]
    sections: dict[str, Fields]
    target_kind: TargetKind | None = None

    @property
    def all_validators(self) -> Fields:
        """Its fields in the editor's order, and then those in its sections."""
        merged = editor.in_order(self.validators)
        for section in self.sections.values():
            merged |= section
        return merged


@dataclass(frozen=True)
class Entity:
    """A kind of entity."""

    icon: str
    state_icons: dict[str, str] | None = None
    states: tuple[str, ...] = ()
    has_attributes: bool = False


def operations() -> dict[str, dict[str, Operation]]:
    """Return the actions, triggers and conditions, by category and name."""
    actions = {}
    for name, each in ACTIONS.items():
        own, coordinates = each.validators | _PLACE, dict(COORDINATE_FIELDS)
        if CONF_ALTITUDE in own:
            coordinates[CONF_ALTITUDE] = own.pop(CONF_ALTITUDE)
        sections = {"coordinates": coordinates} if each.works_anywhere else {}
        actions[name] = _action(name, own, (), **sections)
    actions["remember"] = _action("remember", notes.VALIDATORS, ("automation",))
    return {
        "services": actions,
        "triggers": {
            name: _configured("triggers", each, each.icon)
            for name, each in TRIGGERS.items()
        },
        "conditions": {
            name: _configured("conditions", each, editor.CONDITION_ICONS.get(name))
            for name, each in CONDITIONS.items()
        },
    }


def _action(
    name: str, validators: Fields, required: tuple[str, ...], **sections: Fields
) -> Operation:
    icon = editor.ACTION_ICONS.get(name)
    return Operation("services", icon, validators, required, {}, sections)


def _configured(category: str, row: type[Configured], icon: str | None) -> Operation:
    # A target names its own place.
    validators = (
        row.validators if row.target_kind in editor.TARGETS else row.validators | _PLACE
    )
    return Operation(
        category, icon, validators, row.required, row.defaults, {}, row.target_kind
    )


def entities() -> dict[str, dict[str, Entity]]:
    """Return the entities, by platform and translation key."""
    window, level = Window(180, width=1, height=1, slat_width=0.1), Level(0)
    binary_sensors = (
        *binary_sensor_table.PLACE_SENSORS,
        *binary_sensor_table.SKYLINE_SENSORS,
        binary_sensor_table.window_sensor(window),
        binary_sensor_table.level_sensor(level),
        binary_sensor_table.period_sensor(""),
        light_table.sunshine_sensor(),
        *moon_table.BINARY_SENSORS,
    )
    sensors: tuple[Any, ...] = (
        *sensor_table.PLACE_SENSORS,
        *sensor_table.SKYLINE_SENSORS,
        *sensor_table.window_sensors(window),
        *size_sensors(window),
        *sensor_table.level_sensors(level),
        *sensor_table.period_sensors(""),
        *light_table.window_light_sensors(window),
        # After the window's `irradiance`, which has the same key and no attributes.
        *light_table.place_light_sensors(is_wanted=True),
        *light_table.SUNSHINE_SENSORS,
        *moon_table.SENSORS,
        *blind_table.SENSORS,
    )
    switch = blind_table.SWITCH
    return {
        "binary_sensor": {
            row.translation_key or row.key: Entity(
                row.default_icon,
                row.state_icons,
                ("on", "off"),
                has_attributes=row.attributes_fn is not None,
            )
            for row in binary_sensors
        },
        "button": {blind_table.BUTTON.key: Entity(blind_table.BUTTON.default_icon)},
        "calendar": {"events": Entity(editor.CALENDAR_ICON)},
        "sensor": {
            row.translation_key or row.key: Entity(
                row.default_icon,
                row.state_icons,
                tuple(row.options or ()),
                has_attributes=row.attributes_fn is not None,
            )
            for row in sensors
        },
        "switch": {switch.key: Entity(switch.default_icon, switch.state_icons)},
    }
