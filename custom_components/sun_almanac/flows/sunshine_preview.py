"""What a source reads, what a clear sky would give and the verdict, in words."""

from homeassistant.const import ATTR_UNIT_OF_MEASUREMENT, LIGHT_LUX, STATE_ON, Platform
from homeassistant.core import HomeAssistant

from ..inputs.sunshine.source import Measurement, read_source
from ..inputs.sunshine.trust import is_believable
from ..inputs.weather.clouds import GLOOMY_CONDITIONS
from ..place.snapshot import Snapshot
from ..settings.readers import SunshineOptions
from ..solar.events.sunlight import DIRECT_SUN
from ..solar.light.clear_sky import LUX_PER_WATT, clear_sky_at
from ..solar.light.clouds import LOWEST_SUNSHINE_ELEVATION
from ..solar.sky.position import position_at
from ..support.clock import current_second
from ..support.text import escape_markdown
from .languages import Words

_NOTHING = "–"


def _spelled(value: float, unit: object) -> str:
    """Return a value and its unit, with spaces between the thousands.

    A comma or a point there would be a decimal mark in some languages.
    """
    number = f"{value:,.0f}" if value >= 99.9 else f"{round(value, 3):.3g}"
    return f"{number.replace(',', '\N{NARROW NO-BREAK SPACE}')} {unit}"


def sunshine_preview(
    hass: HomeAssistant,
    snapshot: Snapshot,
    options: SunshineOptions,
    words: Words,
) -> dict[str, str]:
    """Return the placeholders of the preview."""
    observer, second = snapshot.place.observer, current_second()
    clear = clear_sky_at(observer, second, snapshot.altitude_m)
    shown = {
        "reading": words["no_reading"],
        "clear_sky": _spelled(clear.level * LUX_PER_WATT, LIGHT_LUX),
        "clearness": _NOTHING,
        "verdict": words["not_known"],
        "note": "",
    }
    state, reading = hass.states.get(options.source), read_source(hass, options)
    if state is None or reading is None:
        return shown

    sky = reading.sky(clear, observer, second, snapshot.altitude_m)
    if isinstance(reading, Measurement):
        unit = state.attributes.get(ATTR_UNIT_OF_MEASUREMENT) or LIGHT_LUX
        then = clear_sky_at(observer, reading.compared_at(second), snapshot.altitude_m)
        for key, watts in (("reading", reading.level_w), ("clear_sky", then.level)):
            value = watts / reading.watts_per_unit
            shown[key] = _spelled(value, escape_markdown(str(unit)))
        if not is_believable(reading, observer, second, snapshot.altitude_m):
            return shown | {"note": words["not_believed"]}
        shown["note"] = words["at_ceiling" if reading.at_ceiling else "measured"]
    elif state.domain == Platform.BINARY_SENSOR:
        shown["reading"] = words["is_on" if state.state == STATE_ON else "is_off"]
    else:
        shown["reading"] = words["clouds"].format(percent=round(100 * reading.cover))
        if reading.condition in GLOOMY_CONDITIONS:
            shown["reading"] = words["gloomy"]
        shown["note"] = words["estimated"]

    verdict = "shines" if sky.sunny else "does_not_shine"
    if position_at(observer, second).elevation < LOWEST_SUNSHINE_ELEVATION:
        verdict = "too_low"
    elif not snapshot.is_on(DIRECT_SUN):
        verdict = "in_the_shade"
    elif sky.clearness is None and not sky.sunny:
        verdict = "cannot_tell"
    if sky.clearness is not None and verdict != "too_low":
        shown["clearness"] = f"{100 * sky.clearness:.0f} %"
    # The advice on the threshold applies only for a sensor in a high Sun.
    if isinstance(reading, Measurement) and (
        sky.clearness is None or verdict in ("too_low", "in_the_shade")
    ):
        shown["note"] = ""
    return shown | {"verdict": words[verdict]}
