"""The actions' answers. Each function is pure, and runs off the event loop."""

from collections.abc import Sequence
from datetime import date
from typing import Any

from ..const import ANGLE_SENSOR_DECIMALS
from ..place.directions import ANGLE_DECIMALS, body_of, rounded_angle
from ..solar.events.crossings import MOON_UP
from ..solar.events.days import Day, length_on_day, light_on_date, solar_days
from ..solar.events.lunar import age_seconds, moon_phase
from ..solar.events.meridian import Transit
from ..solar.events.named import Recurrence, crossings_of, occurrences_in_parts
from ..solar.events.phases import phase_in
from ..solar.events.sunlight import DIRECT_SUN, Sunlight
from ..solar.events.touches import Touch
from ..solar.light.clear_sky import LUX_PER_WATT, clear_sky_at
from ..solar.light.surfaces import on_plane
from ..solar.orbit.timescales import DAY, HOUR
from ..solar.sky.body import SUN, Body
from ..solar.sky.celestial import celestial_at, elongation
from ..solar.sky.moon import MOON, face_at
from ..solar.sky.place import Place
from ..solar.sky.position import apparent_elevation, position_at
from ..solar.sky.scene import Scene
from ..solar.sky.window import Window
from ..support.fields import refusal
from ..support.pacing import Steps, in_one_step, joined, listed

type Response = dict[str, Any]

# A year of direct sun behind 10,000 treetops has about 65,000.
_MOST_EVENTS = 100_000


def _time_of_day(hours: float) -> str:
    seconds = round(hours * HOUR) % DAY
    return f"{seconds // HOUR:02}:{seconds // 60 % 60:02}:{seconds % 60:02}"


def _point(place: Place, seconds: float, point: Response, body: Body = SUN) -> Response:
    """Add the time and the direction to a point, of which there can be very many."""
    azimuth, elevation = position_at(place.observer, seconds, body.direction_at)
    point["time"] = place.local(seconds).isoformat()
    point["azimuth"] = round(azimuth, ANGLE_DECIMALS)
    point["elevation"] = round(elevation, ANGLE_DECIMALS)
    return point


@in_one_step
def position(place: Place, seconds: float) -> Response:
    """Answer `get_position`."""
    observer, celestial = place.observer, celestial_at(place, seconds)
    elevation = position_at(observer, seconds).elevation
    return {
        **_point(place, seconds, {}),
        "apparent_elevation": rounded_angle(apparent_elevation(observer, elevation)),
        "right_ascension": rounded_angle(celestial.right_ascension),
        "declination": rounded_angle(celestial.declination),
        "ecliptic_longitude": rounded_angle(celestial.ecliptic_longitude),
        "hour_angle": rounded_angle(celestial.hour_angle),
        "distance_au": round(celestial.distance_au, 8),
        "distance_km": round(celestial.distance_km),
        "angular_diameter": rounded_angle(celestial.angular_diameter),
        "light_time": round(celestial.light_time_seconds, 3),
        "equation_of_time": round(celestial.equation_of_time_minutes, 4),
        "solar_time": _time_of_day(celestial.solar_time_hours),
        "sidereal_time": _time_of_day(celestial.sidereal_time_hours),
        "julian_day": round(celestial.julian_day, 8),
        "phase": phase_in(observer, int(seconds // 1)).value,
    }


def path(
    place: Place, start: float, step_seconds: float, count: int
) -> Steps[Response]:
    """Answer `get_path`."""
    points = (_point(place, start + index * step_seconds, {}) for index in range(count))
    return {"points": (yield from listed(points))}


def _day(place: Place, day: Day) -> Response:
    # Several events share an instant, and writing one out costs more than finding it.
    times = {
        second: None if second is None else place.local(second).isoformat()
        for second in set(day.events.values())
    }
    return {
        "date": day.date.isoformat(),
        "events": {str(event): times[second] for event, second in day.events.items()},
        "status": {name: str(status) for name, status in day.status.items()},
        "day_length": day.day_length,
        "day_length_change": day.day_length_change,
        "night_length": day.night_length,
        "direct_sun_length": day.direct_sun_length,
        "civil_twilight_length": day.civil_twilight_length,
        "nautical_twilight_length": day.nautical_twilight_length,
        "astronomical_twilight_length": day.astronomical_twilight_length,
        "sunrise_azimuth": rounded_angle(day.sunrise_azimuth),
        "sunset_azimuth": rounded_angle(day.sunset_azimuth),
        "noon_elevation": rounded_angle(day.noon_elevation),
        "midnight_elevation": rounded_angle(day.midnight_elevation),
    }


def days(place: Place, first: date, count: int) -> Steps[Response]:
    """Answer `get_days`."""
    almanacs = (_day(place, day) for day in solar_days(place, first, count))
    return {"days": (yield from listed(almanacs))}


@in_one_step
def sun_spells(place: Place, spot: Window | None, day: date) -> Response:
    """Answer `get_sun_spells`.

    A spot is a window that faces up, so an obstacle has the same direction and distance
    from every spot.
    """
    light, bounds = light_on_date(place, spot, day)
    return {
        "date": day.isoformat(),
        "spells": [
            {
                "start": place.local(start).isoformat(),
                "end": place.local(end).isoformat(),
            }
            for start, end in light.spans(*bounds)
        ],
        "hours": round(length_on_day(light, *bounds) / HOUR, 2),
        "inside_building": bool(Scene.of(place.observer, spot).eye.inside),
    }


def elevation_recurrences(elevation: float) -> list[tuple[str, Recurrence]]:
    """Return the ways through an elevation, with the turns that only just reach it."""
    noon, midnight = (
        Touch(elevation, Transit(upper), (ANGLE_DECIMALS, ANGLE_SENSOR_DECIMALS))
        for upper in (True, False)
    )
    return [
        *crossings_of(elevation).items(),
        ("rising", noon),
        ("setting", noon),
        ("setting", midnight),
        ("rising", midnight),
    ]


def events(
    place: Place, recurrences: Sequence[tuple[str, Recurrence]], start: int, end: int
) -> Steps[Response]:
    """Answer `find_events` for the seconds from `start` to `end`, both included."""
    parts = occurrences_in_parts(place.observer, recurrences, start - 1, end)
    found = yield from joined(parts, _MOST_EVENTS)
    if len(found) > _MOST_EVENTS:
        raise refusal("too_many_events", max=_MOST_EVENTS)
    points = (_point(place, at, {"event": name}, body_of(name)) for at, name in found)
    return {"events": (yield from listed(points))}


@in_one_step
def clear_sky(
    place: Place, seconds: float, altitude_m: float, plane: Window
) -> Response:
    """Answer `get_clear_sky`."""
    observer, second = place.observer, int(seconds // 1)
    light = clear_sky_at(observer, seconds, altitude_m)
    sunlit = Sunlight(plane).is_on(observer, second)
    ground_sunlit = DIRECT_SUN.is_on(observer, second)
    arriving = on_plane(light, plane, sunlit=sunlit, ground_sunlit=ground_sunlit)
    return {
        "time": place.local(seconds).isoformat(),
        "global": round(light.level, 1),
        "direct": round(light.direct, 1),
        "diffuse": round(light.diffuse, 1),
        "illuminance": round(light.level * LUX_PER_WATT, 1),
        "on_plane": round(arriving, 1),
        "sunlit": sunlit,
    }


@in_one_step
def angle_from_sun(
    right_ascension: float, declination: float, seconds: float
) -> Response:
    """Answer `get_elongation`."""
    degrees, east = elongation(right_ascension, declination, seconds)
    return {"elongation": rounded_angle(degrees), "side": "east" if east else "west"}


def moon_angle_from_sun(seconds: float) -> Steps[Response]:
    """Answer `get_elongation` for the Moon."""
    face = face_at(seconds)
    return (yield from angle_from_sun(face.right_ascension, face.declination, seconds))


@in_one_step
def moon(place: Place, seconds: float) -> Response:
    """Answer `get_moon`."""
    face, second = face_at(seconds), int(seconds // 1)
    return {
        **_point(place, seconds, {}, MOON),
        "up": MOON_UP.is_on(place.observer, second),
        "right_ascension": rounded_angle(face.right_ascension),
        "declination": rounded_angle(face.declination),
        "distance_km": round(face.distance_km),
        "illumination": round(face.illumination_percent, 2),
        "elongation": rounded_angle(face.elongation),
        "age": round(age_seconds(second) / DAY, 4),
        "phase": moon_phase(place, second).value,
    }
