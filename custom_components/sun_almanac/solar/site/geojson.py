"""Reading and writing a site as GeoJSON, which is also how it is stored."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from enum import StrEnum, auto
import json
from math import inf, isfinite
import re
from typing import Any

from ..ground import Coordinates, line_of_sight
from .plan import REACH_M, Building, Feature, SitePlan
from .polygons import signed_area
from .properties import Properties

MAX_BYTES = 5_000_000
MAX_FEATURES = 500
MAX_CORNERS = 10_000
# A building that begins within reach and ends further off has a slip in a number.
LONGEST_M = 5000
# Of a degree, which keeps positions to a millimetre.
DECIMALS = 8
# WGS 84, and the continents' own systems that are within two metres of it.
_DEGREE_SYSTEMS = re.compile(
    r"CRS:?84|\b(4326|4979|4258|4269|4283|7844|4167)\b", re.IGNORECASE
)


class Problem(StrEnum):
    """Why a file is refused."""

    TOO_LARGE = auto()
    NOT_UNICODE = auto()
    NOT_JSON = auto()
    NOT_GEOJSON = auto()
    OTHER_SYSTEM = auto()
    SWAPPED = auto()
    FAR_AWAY = auto()
    NO_FEATURES = auto()
    TOO_MANY_FEATURES = auto()
    TOO_MANY_CORNERS = auto()


class LeftOut(StrEnum):
    """Why a feature is not used."""

    NO_BUILDING = auto()
    NO_TREE = auto()
    LINE = auto()
    BROKEN = auto()
    TOO_FAR = auto()


class SiteError(ValueError):
    """A refusal. Its number is a line, a count or a distance in metres."""

    def __init__(self, problem: Problem, number: float = 0) -> None:
        super().__init__(problem.value)
        self.problem, self.number = problem, number


@dataclass
class Reading:
    """What a file has, and what of it could not be used."""

    features: list[Feature] = field(default_factory=list)
    left_out: Counter[LeftOut] = field(default_factory=Counter)
    unreadable: list[str] = field(default_factory=list)
    """The properties that count as missing, quoted."""


def read_stored(document: object) -> SitePlan | None:
    """Return a stored site, whatever its size. Raises ValueError if it is damaged."""
    reading = _read(document)
    corners = (corner for each in reading.features for corner in each.corners)
    if reading.left_out or reading.unreadable or not all(map(_is_on_earth, corners)):
        raise ValueError("a part of the site is damaged")
    return SitePlan(reading.features) if reading.features else None


def read_file(content: bytes | str, place: Coordinates) -> Reading:
    """Return the buildings and trees around a place, or raise SiteError."""
    reading = _read(_parsed(content))
    found, reading.features = reading.features, []
    for feature in found:
        distances_m = [_distance_m(place, corner) for corner in feature.corners]
        if min(distances_m) > REACH_M:
            reading.left_out[LeftOut.TOO_FAR] += 1
        elif max(distances_m) > LONGEST_M:
            reading.left_out[LeftOut.BROKEN] += 1
        else:
            reading.features.append(feature)
    if not (kept := reading.features):
        raise _why_none_is_near(found, place, reading.left_out.total())
    if len(kept) > MAX_FEATURES:
        raise SiteError(Problem.TOO_MANY_FEATURES, len(kept))
    corners = sum(len(each.corners) for each in kept if isinstance(each, Building))
    if corners > MAX_CORNERS:
        raise SiteError(Problem.TOO_MANY_CORNERS, corners)
    return reading


def as_geojson(plan: SitePlan) -> dict[str, Any]:
    """Return a site as a FeatureCollection."""
    return {"type": "FeatureCollection", "features": list(map(_written, plan.features))}


def _written(feature: Feature) -> dict[str, Any]:
    properties = feature._asdict()
    if isinstance(feature, Building):
        rings = properties.pop("rings")
        properties["home"] = feature.home or None
        closed = [[[lon, lat] for lat, lon in (*ring, ring[0])] for ring in rings]
        geometry = {"type": "Polygon", "coordinates": closed}
    else:
        geometry = {"type": "Point", "coordinates": list(properties.pop("trunk")[::-1])}
    given = {key: value for key, value in properties.items() if value not in (None, "")}
    return {"type": "Feature", "properties": given, "geometry": geometry}


def _parsed(content: bytes | str) -> object:
    if len(content) > MAX_BYTES:
        raise SiteError(Problem.TOO_LARGE)
    text = content.lstrip("\ufeff") if isinstance(content, str) else content
    try:
        # A hook in Python lets other threads run while a long file is read.
        return json.loads(text, object_hook=lambda members: members)
    except UnicodeDecodeError:
        raise SiteError(Problem.NOT_UNICODE) from None
    except json.JSONDecodeError as error:
        raise SiteError(Problem.NOT_JSON, error.lineno) from None
    except ValueError, RecursionError:
        raise SiteError(Problem.NOT_GEOJSON) from None


def _read(document: object) -> Reading:
    features: list[Any]
    match document:
        case {"crs": dict(crs)} if not _DEGREE_SYSTEMS.search(str(crs)):
            raise SiteError(Problem.OTHER_SYSTEM)
        case {"type": "FeatureCollection", "features": list(features)}:
            pass
        case {"type": "Feature"}:
            features = [document]
        case {"type": str(), "coordinates": _} | {"type": "GeometryCollection"}:
            features = [{"geometry": document}]
        case _:
            raise SiteError(Problem.NOT_GEOJSON)
    reading = Reading()
    for feature in features:
        members = feature if isinstance(feature, dict) else {}
        given = members.get("properties")
        properties = Properties(given if isinstance(given, dict) else {})
        for part in _parts(members.get("geometry"), properties):
            if isinstance(part, LeftOut):
                reading.left_out[part] += 1
            else:
                reading.features.append(part)
        reading.unreadable += properties.unreadable.values()
    return reading


def _parts(
    geometry: object, properties: Properties, *, may_nest: bool = True
) -> Iterator[Feature | LeftOut]:
    """Yield a geometry's buildings and trees, or why it has none."""
    match geometry:
        case {"type": "GeometryCollection", "geometries": [_, *_] as members} if (
            may_nest
        ):
            for member in members:
                yield from _parts(member, properties, may_nest=False)
        case {"type": "Polygon" | "MultiPolygon"} if not properties.may_be_building:
            yield LeftOut.NO_BUILDING
        case {"type": "Point" | "MultiPoint"} if not properties.may_be_tree:
            yield LeftOut.NO_TREE
        case {
            "type": "MultiPolygon" | "MultiPoint" as kind,
            "coordinates": [_, *_] as parts,
        }:
            for part in parts:
                single = {"type": kind.removeprefix("Multi"), "coordinates": part}
                yield from _parts(single, properties)
        case {"type": "Polygon", "coordinates": [_, *_] as given} if all(
            rings := tuple(_ring(ring, is_hole=at > 0) for at, ring in enumerate(given))
        ):
            yield properties.building(rings)
        case {"type": "Point", "coordinates": position} if trunk := _point(position):
            yield properties.tree(trunk)
        case {"type": "LineString" | "MultiLineString"}:
            yield LeftOut.LINE
        case _:
            yield LeftOut.BROKEN


def _ring(positions: object, *, is_hole: bool) -> tuple[Coordinates, ...]:
    """Return a ring's corners in GeoJSON's winding, or none if it is broken."""
    points = list(map(_point, positions)) if isinstance(positions, list) else []
    corners = [point for point in points if point]
    if len(corners) < max(len(points), 3):
        return ()
    if corners[0] == corners[-1]:
        corners.pop()
    # The latitude comes first, which mirrors the winding.
    first = corners[0][1]
    area = -signed_area([(lat, (lon - first + 180) % 360) for lat, lon in corners])
    if abs(area) < 1e-12:
        return ()
    return tuple(corners if (area < 0) == is_hole else corners[::-1])


def _point(position: object) -> Coordinates | None:
    match position:
        case [bool(), *_] | [_, bool(), *_]:
            return None
        case [int() | float() as lon, int() | float() as lat, *_]:
            if not (abs(lon) < 1e12 > abs(lat)):
                return None
            return round(float(lat), DECIMALS), round(float(lon), DECIMALS)
    return None


def _is_on_earth(point: Coordinates) -> bool:
    # A map that is dragged over the date line counts on past 180.
    return abs(point[0]) <= 90 and abs(point[1]) <= 540


def _distance_m(place: Coordinates, point: Coordinates) -> float:
    return line_of_sight(place, point)[1] if _is_on_earth(point) else inf


def _why_none_is_near(
    features: list[Feature], place: Coordinates, count: int
) -> SiteError:
    corners = [corner for feature in features for corner in feature.corners]
    nearest_m = min((_distance_m(place, each) for each in corners), default=0)
    if nearest_m <= REACH_M:
        return SiteError(Problem.NO_FEATURES, count)
    if any(
        _distance_m(place, (lon, lat)) <= LONGEST_M < nearest_m for lat, lon in corners
    ):
        return SiteError(Problem.SWAPPED)
    if not isfinite(nearest_m):
        return SiteError(Problem.OTHER_SYSTEM)
    return SiteError(Problem.FAR_AWAY, nearest_m)
