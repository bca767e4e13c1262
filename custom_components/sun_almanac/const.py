"""The names under which things are stored and asked for."""

from enum import StrEnum, auto
import logging
from typing import Final

DOMAIN: Final = "sun_almanac"
LOGGER = logging.getLogger(__package__)

CONF_ALARMS: Final = "alarms"
CONF_ALTITUDE: Final = "altitude"
CONF_AZIMUTH: Final = "azimuth"
CONF_BODY: Final = "body"
CONF_CALENDAR_EVENTS: Final = "calendar_events"
CONF_CONFIG_ENTRY_ID: Final = "config_entry_id"
CONF_CONTACT: Final = "contact"
CONF_COVER: Final = "cover"
CONF_HAND_MINUTES: Final = "hand_minutes"
CONF_HEIGHT: Final = "height"
CONF_HEIGHT_ABOVE_GROUND: Final = "height_above_ground"
CONF_HOT_DAY_ABOVE: Final = "hot_day_above"
CONF_INVERTED: Final = "inverted"
CONF_KIND: Final = "kind"
CONF_LABELS: Final = "labels"
CONF_LEAVES_FROM: Final = "leaves_from"
CONF_LEAVES_UNTIL: Final = "leaves_until"
CONF_NIGHT: Final = "night"
CONF_POINTS: Final = "points"
CONF_POSITION_WHEN_OPEN: Final = "position_when_open"
CONF_RAIN_SOURCE: Final = "rain_source"
CONF_REFRACTION: Final = "refraction"
CONF_ROOM_TEMPERATURE: Final = "room_temperature"
CONF_SITE: Final = "site"
CONF_SKYLINE: Final = "skyline"
CONF_SUNSHINE_CEILING: Final = "sunshine_ceiling"
CONF_SUNSHINE_OFF_DELAY: Final = "sunshine_off_delay"
CONF_SUNSHINE_ON_DELAY: Final = "sunshine_on_delay"
CONF_SUNSHINE_SOURCE: Final = "sunshine_source"
CONF_SUNSHINE_THRESHOLD: Final = "sunshine_threshold"
CONF_TILT_AT_CLOSED: Final = "tilt_at_closed"
CONF_TILT_AT_LEVEL: Final = "tilt_at_level"
CONF_UPDATE_INTERVAL: Final = "update_interval"
CONF_WARM_ROOM_ABOVE: Final = "warm_room_above"
CONF_WEATHER: Final = "weather"
CONF_WIND_LIMIT: Final = "wind_limit"
CONF_WIND_SOURCE: Final = "wind_source"
CONF_WINDOW: Final = "window"
CONF_WINDOWS: Final = "windows"
CONF_WORKDAY: Final = "workday"

EVENT_BLIND_MOVED: Final = f"{DOMAIN}_blind_moved"

MAP_PANEL: Final = f"{DOMAIN}_map"
"""The address of a place's map is this, a slash, and the entry's id."""

SUBENTRY_BLIND: Final = "blind"
SUBENTRY_ELEVATION: Final = "elevation"
SUBENTRY_MOON: Final = "moon"
SUBENTRY_OBSTACLE: Final = "obstacle"
SUBENTRY_PERIOD: Final = "period"
SUBENTRY_WINDOW: Final = "window"

KEY_ACTIVE: Final = "active"
KEY_AUTOMATIC: Final = "automatic"
KEY_SUN_UP: Final = "sun_up"
KEY_SUNLIT: Final = "sunlit"
KEY_SUNSHINE: Final = "sunshine"

# The `supported_features` by which a target picks windows or periods. Under a filter
# by integration, the automation editor counts no entities and shows "Kitchen (0)".
FEATURE_WINDOW: Final = 2
FEATURE_PERIOD: Final = 4
# Copies of release 1.1's shading blueprint find the `sunshine` entities by this.
FEATURE_SUNSHINE: Final = 8

BODY_MOON: Final = "moon"
MOON_PREFIX: Final = "moon_"
"""Begins the translation keys of the Moon's entities."""

TIME_ENTITY_DOMAINS: Final = ("input_datetime", "time", "datetime", "sensor")

ANGLE_SENSOR_DECIMALS: Final = 2


class PlaceKind(StrEnum):
    """Where a place gets its coordinates from."""

    HOME = auto()
    COORDINATES = auto()
    TRACKER = auto()
