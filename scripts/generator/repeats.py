"""The texts that show in a second place, and are written only in the first.

Each entry gives the key of a text or of a branch, and the key that it is copied from.
A text that is written at the copy's key overrides it.
"""

from custom_components.sun_almanac.flows.subentries import NamedSubentryFlow
from custom_components.sun_almanac.flows.window import SECTIONS
from custom_components.sun_almanac.settings.timing import SPAN_FIELDS
from custom_components.sun_almanac.subentry_kinds import SUBENTRY_KINDS

_PLACE = "config.step"
_OPTIONS = "options.step"
_MAP = "config_subentries.map"
_WINDOW = "config_subentries.window"
_DETAILS = f"{_WINDOW}.step.user.sections.details.data_description"
_OBSTACLE = "config_subentries.obstacle"
_BLIND = "config_subentries.blind"
_GO_BACK = "config_subentries.period.step.preview.data.change"
_ELEVATION = "config_subentries.elevation"
_PERIOD = "config_subentries.period.step.user"

REPEATS = {
    f"{_PLACE}.coordinates.title": f"{_PLACE}.user.menu_options.coordinates",
    f"{_PLACE}.coordinates.data.time_zone": "fields.time_zone.name",
    f"{_PLACE}.tracker.title": f"{_PLACE}.user.menu_options.tracker",
    f"{_PLACE}.time_zone.data.time_zone": "fields.time_zone.name",
    f"{_PLACE}.time_zone.data_description.time_zone": (
        f"{_PLACE}.coordinates.data_description.time_zone"
    ),
    f"{_PLACE}.reconfigure": f"{_PLACE}.user",
    f"{_MAP}.entry_type": f"{_MAP}.initiate_flow.user",
    f"{_MAP}.step.user.title": f"{_MAP}.initiate_flow.user",
    f"{_OPTIONS}.settings.title": f"{_OPTIONS}.init.menu_options.settings",
    f"{_OPTIONS}.skyline.title": f"{_OPTIONS}.init.menu_options.skyline",
    f"{_OPTIONS}.site.title": f"{_OPTIONS}.init.menu_options.site",
    f"{_OPTIONS}.import_site.title": f"{_OPTIONS}.site.menu_options.import_site",
    f"{_OPTIONS}.import_site.data.file": f"{_OPTIONS}.skyline.data.file",
    f"{_OPTIONS}.export_site.title": f"{_OPTIONS}.site.menu_options.export_site",
    f"{_OPTIONS}.leaves.title": f"{_OPTIONS}.site.menu_options.leaves",
    f"{_OPTIONS}.site_preview.data.change": _GO_BACK,
    f"{_OPTIONS}.site_preview.submit": f"{_BLIND}.step.preview.submit",
    f"{_OPTIONS}.remove_site.submit": f"{_OPTIONS}.remove_skyline.submit",
    f"{_WINDOW}.error.invalid_floor": "options.error.invalid_floor",
    f"{_BLIND}.error.invalid_floor": "options.error.invalid_floor",
    f"{_BLIND}.step.user.data.floor": f"{_WINDOW}.step.user.data.floor",
    "services.get_sun_spells.fields.height_above_ground.name": (
        f"{_WINDOW}.step.user.sections.details.data.height_above_ground"
    ),
    f"{_OPTIONS}.sunshine.title": f"{_OPTIONS}.init.menu_options.sunshine",
    f"{_OPTIONS}.sunshine_preview.data.change": _GO_BACK,
    f"{_OPTIONS}.remove_sunshine.submit": f"{_OPTIONS}.remove_skyline.submit",
    f"{_OPTIONS}.settings.data.altitude": "fields.altitude.name",
    "options.error.invalid_sunshine_off_delay": (
        "options.error.invalid_sunshine_on_delay"
    ),
    "services.get_clear_sky.fields.window.name": f"{_WINDOW}.entry_type",
    "services.get_clear_sky.fields.tilt.name": (
        f"{_WINDOW}.step.user.sections.details.data.tilt"
    ),
    "sensor.irradiance.state_attributes": "sensor.illuminance.state_attributes",
    f"{_OPTIONS}.skyline_little_sun.data": f"{_OPTIONS}.skyline_zenith.data",
    f"{_DETAILS}.view_right": f"{_DETAILS}.view_left",
    f"{_ELEVATION}.entry_type": "fields.elevation.name",
    f"{_ELEVATION}.step.user.data.elevation": "fields.elevation.name",
    f"{_ELEVATION}.step.user.data_description.elevation": (
        "fields.elevation.description"
    ),
    f"{_OBSTACLE}.error.not_loaded": "config_subentries.period.error.not_loaded",
    f"{_PLACE}.name_in_use.data.name": f"{_PLACE}.coordinates.data.name",
    f"{_OPTIONS}.refused": f"{_PLACE}.refused",
    "selector.sun_times.spell": "selector.period_times.same_day",
    "selector.sun_times.all_day": "selector.period_times.all_day",
    "fields.start.description": "fields.time.description",
    "services.find_events.fields.window.name": f"{_WINDOW}.entry_type",
    "conditions.phase.name": "sensor.phase",
    "sensor.phase.state": "selector.phase",
    "binary_sensor.rising.state.on": "selector.direction.rising",
    "binary_sensor.rising.state.off": "selector.direction.setting",
    "config_subentries.period.step.moon_preview": (
        "config_subentries.period.step.preview"
    ),
    "config_subentries.moon.entry_type": "selector.body.moon",
    "sensor.moon_azimuth": "fields.azimuth.name",
    "triggers.moonset.fields": "triggers.moonrise.fields",
    "binary_sensor.sunlit.state": "binary_sensor.direct_sun.state",
    "sensor.next_move.state_attributes.position": (
        "sensor.reason.state_attributes.position"
    ),
    "sensor.next_move.state_attributes.reason.name": "sensor.reason.name",
    "sensor.next_move.state_attributes.reason.state": "sensor.reason.state",
    "sensor.reason.state_attributes.responding.state.true": "binary_states.on",
    "sensor.reason.state_attributes.responding.state.false": "binary_states.off",
    f"{_OPTIONS}.blinds.title": f"{_OPTIONS}.init.menu_options.blinds",
    f"{_OPTIONS}.blinds.data.weather": f"{_BLIND}.step.user.data.weather",
    f"{_OPTIONS}.blinds.data_description.weather": (
        f"{_BLIND}.step.user.data_description.weather"
    ),
    "options.error.invalid_warm_room_above": "options.error.invalid_hot_day_above",
    f"{_BLIND}.error.invalid_weather": "options.error.invalid_weather",
    f"{_BLIND}.error.invalid_direction": f"{_WINDOW}.error.invalid_direction",
    f"{_BLIND}.error.invalid_clear_at": f"{_BLIND}.error.invalid_covered_at",
    f"{_BLIND}.error.empty_name": "config.error.empty_name",
    f"{_BLIND}.abort.not_loaded": "config_subentries.period.error.not_loaded",
    f"{_BLIND}.step.user.data.azimuth": f"{_WINDOW}.step.user.data.azimuth",
    f"{_BLIND}.step.refused": f"{_PLACE}.refused",
    f"{_BLIND}.step.reconfigure": f"{_BLIND}.step.user",
    f"{_BLIND}.step.reconfigure.data.name": f"{_PLACE}.coordinates.data.name",
    f"{_BLIND}.step.details.sections.wind.data.wind_source": (
        f"{_OPTIONS}.blinds.data.wind_source"
    ),
    f"{_BLIND}.error.invalid_tilt_at_closed": f"{_BLIND}.error.invalid_tilt_at_level",
    "sensor.next_move.state_attributes.tilt": "sensor.reason.state_attributes.tilt",
}
for _error in (
    "no_wind_source",
    "wind_source_missing",
    "wind_source_unsuitable",
    "weather_has_no_wind",
    "not_the_weather",
):
    REPEATS[f"{_BLIND}.error.{_error}"] = f"options.error.{_error}"
for _event in ("moonrise", "moonset", "full_moon"):
    REPEATS[f"triggers.{_event}.name"] = f"selector.event.{_event}"
for _event in ("new_moon", "first_quarter", "full_moon", "last_quarter"):
    REPEATS[f"sensor.moon_phase.state.{_event}"] = f"selector.event.{_event}"
for _step in ("confirm", "elsewhere", "little_sun"):
    REPEATS[f"{_OPTIONS}.skyline_{_step}.data.change"] = _GO_BACK
for _question in ("letter_o", "way_round"):
    REPEATS[f"{_OPTIONS}.skyline_{_question}.data_description.{_question}"] = (
        f"{_OPTIONS}.skyline_zenith.data_description.heights_from"
    )
for _flow in (_WINDOW, _OBSTACLE, _BLIND):
    REPEATS[f"{_flow}.step.preview.data.change"] = _GO_BACK
for _section, _fields in SECTIONS.items():
    for _field in _fields:
        REPEATS[f"selector.window_fields.{_field}"] = (
            f"{_WINDOW}.step.user.sections.{_section}.data.{_field}"
        )
for _error in ("invalid_direction", "no_direction", "map_disagrees"):
    REPEATS[f"{_OBSTACLE}.error.{_error}"] = f"{_WINDOW}.error.{_error}"
for _field in SPAN_FIELDS:
    _form = f"{_PERIOD}.sections.limits" if "_not_" in _field else _PERIOD
    _original = f"conditions.between.fields.{_field}"
    REPEATS |= {
        f"{_form}.data.{_field}": f"{_original}.name",
        f"{_form}.data_description.{_field}": f"{_original}.description",
    }
for _kind, _row in SUBENTRY_KINDS.items():
    if not issubclass(_row.dialog, NamedSubentryFlow):
        continue
    _flow = f"config_subentries.{_kind}"
    REPEATS |= {
        f"{_flow}.error.empty_name": "config.error.empty_name",
        f"{_flow}.step.user.data.name": f"{_PLACE}.coordinates.data.name",
        f"{_flow}.step.name_in_use": f"{_PLACE}.name_in_use",
        f"{_flow}.step.refused": f"{_PLACE}.refused",
        f"{_flow}.step.reconfigure": f"{_flow}.step.user",
    }
