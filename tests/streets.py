"""An independent reference for a site: made-up streets, and rays traced by trimesh.

A street is drawn in metres east and north of a place. ERFA turns that into a file's
degrees. Nothing here imports the code under test.
"""

from dataclasses import dataclass, field
from functools import cache
from random import Random

import erfa
import numpy as np
from shapely import LineString, Polygon, affinity
from shapely.ops import split
import trimesh
from trimesh.ray.ray_pyembree import RayMeshIntersector

from tests import rays, reference

STEP_SECONDS = 5
_WGS84 = 1
_HORIZON = -34 / 60
# A graze is where a ray that is turned by this much has the other answer.
_GRAZE_DEGREES = 0.03


def degrees_of(place, east, north):
    """Return the longitude and latitude of a point near a place."""
    latitude, longitude = np.radians(place[:2])
    to_east = np.array([-np.sin(longitude), np.cos(longitude), 0])
    up = np.array([np.cos(longitude), np.sin(longitude), 0]) * np.cos(latitude)
    up[2] = np.sin(latitude)
    centre = erfa.gd2gc(_WGS84, longitude, latitude, 0)
    moved = centre + east * to_east + north * np.cross(up, to_east)
    return [float(np.degrees(each)) for each in erfa.gc2gd(_WGS84, moved)[:2]]


def point(place, east, north):
    """Return a window's fields for a point near a place."""
    longitude, latitude = degrees_of(place, east, north)
    return {"latitude": latitude, "longitude": longitude}


def box(west, south, east, north):
    return [(west, south), (east, south), (east, north), (west, north)]


@dataclass
class House:
    """`ridge` is how the roof is built. A file tells it only if `says_ridge`."""

    corners: list
    height: float
    roof: float = 0
    ridge: float = 90
    holes: list = field(default_factory=list)
    says_ridge: bool = True
    name: str = ""

    @property
    def shape(self):
        return Polygon(self.corners, self.holes)

    def feature(self, place):
        properties = {
            "name": self.name,
            "height": self.height,
            "roof_height": self.roof,
        }
        if self.roof and self.says_ridge:
            properties["ridge_azimuth"] = self.ridge % 360
        rings = [
            [degrees_of(place, *corner) for corner in (*ring, ring[0])]
            for ring in (self.corners, *self.holes)
        ]
        return _feature("Polygon", rings, properties)

    def meshes(self):
        # Turned so that the ridge runs north, and back again at the end.
        shape = affinity.rotate(self.shape, self.ridge, origin=(0, 0))
        west, south, east, north = shape.bounds
        middle = (west + east) / 2
        cut = LineString([(middle, south - 1), (middle, north + 1)])
        for half in split(shape, cut).geoms:
            mesh = trimesh.creation.extrude_polygon(half, 1.0)
            x, y, top = mesh.vertices.T
            roof = self.height - self.roof * abs(x - middle) / (middle - west)
            mesh.vertices = np.column_stack([x, y, np.where(top > 0.5, roof, -5)])
            turn = trimesh.transformations.rotation_matrix(
                np.radians(-self.ridge), [0, 0, 1]
            )
            yield mesh.apply_transform(turn)


@dataclass
class Tree:
    east: float
    north: float
    height: float
    width: float
    deciduous: bool = False
    name: str = ""

    def feature(self, place):
        sizes = {"height": self.height, "crown_width": self.width}
        properties = sizes | {"name": self.name, "deciduous": self.deciduous}
        return _feature("Point", degrees_of(place, self.east, self.north), properties)

    def meshes(self):
        radius = self.width / 2
        centre = np.array([self.east, self.north, self.height - radius])
        yield _ball().copy().apply_scale(radius).apply_translation(centre)
        ends = [centre, centre - [0, 0, self.height + 5]]
        yield trimesh.creation.cylinder(radius, segment=ends, sections=180)


@cache
def _ball():
    return trimesh.creation.icosphere(5)


def _feature(kind, coordinates, properties):
    geometry = {"type": kind, "coordinates": coordinates}
    return {"type": "Feature", "properties": properties, "geometry": geometry}


def geojson(place, things):
    features = [each.feature(place) for each in things]
    return {"type": "FeatureCollection", "features": features}


def turned(corners, degrees):
    """Return corners turned clockwise about the place."""
    cos, sin = np.cos(np.radians(degrees)), np.sin(np.radians(degrees))
    return [(float(x * cos + y * sin), float(y * cos - x * sin)) for x, y in corners]


@cache
def sun_path(place, day):
    """Return seconds from solar midnight on, and the Sun's centre and upper edge."""
    start = int(reference.stamp(day) - place[1] / 360 * reference.DAY)
    knots = np.arange(start, start + reference.DAY + 1, 120)
    azimuth, elevation, radius = reference.sun(*place[:2], knots + 0.5)
    seconds = np.arange(start, start + reference.DAY, STEP_SECONDS)
    east, north, up = (
        np.interp(seconds, knots, each) for each in rays.towards(azimuth, elevation).T
    )
    elevation = np.degrees(np.arctan2(up, np.hypot(east, north)))
    limb = elevation + radius.mean()
    lift = -_HORIZON * _saemundsson(np.maximum(limb, -1)) / _saemundsson(_HORIZON)
    return seconds, np.degrees(np.arctan2(east, north)), elevation, limb + lift


def _saemundsson(elevation):
    return 1 / np.tan(np.radians(elevation + 10.3 / (elevation + 5.11))) + 0.00189


class Tracer:
    """Rays against some houses and trees."""

    def __init__(self, things):
        meshes = [mesh for each in things for mesh in each.meshes()]
        self._rays = RayMeshIntersector(trimesh.util.concatenate(meshes))

    def day(self, place, day, eye, azimuth=0, tilt=None):
        """Return seconds, whether a surface is lit in each, and whether that grazes."""
        seconds, bearing, elevation, limb = sun_path(tuple(place[:2]), day)
        up = limb > 0
        if tilt is not None:
            up &= (
                rays.towards(bearing, elevation) @ rays.towards(azimuth, 90 - tilt) > 0
            )
        aside = _GRAZE_DEGREES / np.cos(np.radians(elevation[up]))
        answers = np.zeros((5, len(seconds)), bool)
        for row, (x, y) in zip(
            answers, [(0, 0), (1, 0), (-1, 0), (0, 1), (0, -1)], strict=True
        ):
            ways = rays.towards(bearing[up] + x * aside, limb[up] + y * _GRAZE_DEGREES)
            if len(ways):
                origins = np.tile(eye, (len(ways), 1))
                row[up] = ~self._rays.intersects_any(origins, ways)
        return seconds, answers[0], answers.any(axis=0) != answers.all(axis=0)

    def spells(self, *args, **surface):
        """Return the first and the end second of each spell of sun."""
        seconds, lit, _ = self.day(*args, **surface)
        flips = np.flatnonzero(np.diff(lit, prepend=False, append=False))
        return (seconds[0] + STEP_SECONDS * (flips - 0.5)).reshape(-1, 2).tolist()


def gaps_to_changes(ours, seconds, lit, grazes):
    """Return by how many seconds each change is off, ours and the rays' alike.

    `ours` is whether we have sun in each second. A change that the other lacks is off
    by much. One is left out if the rays graze for half a minute around it.
    """
    long_graze = np.convolve(grazes, np.ones(13), "same") > 6
    changes = [np.flatnonzero(each[1:] != each[:-1]) for each in (ours, lit)]
    return [
        STEP_SECONDS * int(np.abs(others - at).min(initial=len(seconds)))
        for own, others in (changes, changes[::-1])
        for at in own
        if not long_graze[at]
    ]


def town(count, seed=0, trees=0):
    """Return a home of 12 by 10 m and houses of 12 or 13 corners around it."""
    random = Random(seed)
    side = int(count**0.5) // 2 + 2
    plots = [(x, y) for x in range(-side, side + 1) for y in range(-side, side + 1)]
    plots.sort(key=lambda plot: np.hypot(*plot))
    things = [House(box(-6, -5, 6, 5), 9, 3, name="Home")]
    for number, (x, y) in enumerate(plots[1:count]):
        a, b = random.uniform(5, 7), random.uniform(4, 6)
        c, d = random.uniform(1.5, 3), random.uniform(1.5, 3)
        cross = [(-c, -b), (c, -b), (c, -d), (a, -d), (a, d), (c, d), (c, b)]
        cross += [(0, b + 1)] * (number % 3 > 0)
        cross += [(-c, b), (-c, d), (-a, d), (-a, -d), (-c, -d)]
        turn = random.uniform(0, 180)
        corners = [(20 * x + e, 20 * y + n) for e, n in turned(cross, turn)]
        height, roof = round(random.uniform(6, 16), 1), random.choice([0, 2, 3.5])
        things.append(House(corners, height, roof, round(turn, 1)))
    for x, y in random.sample(plots[: 2 * trees], trees):
        size = round(random.uniform(6, 18), 1), round(random.uniform(3, 7), 1)
        things.append(Tree(20 * x + 10, 20 * y + 10, *size, random.random() < 0.6))
    return things


def windows_of_the_home(count):
    """Yield an eye and an azimuth for each of some windows all round a town's home."""
    random = Random(count)
    for number in range(count):
        along, up = random.uniform(-4.5, 4.5), 1.5 + 3 * (number // 4 % 2)
        spots = [(along, 5.002), (6.002, along), (along, -5.002), (-6.002, along)]
        yield (*spots[number % 4], up), 90 * (number % 4)
