"""Reading what geojson.io, QGIS and Overpass Turbo write."""

from copy import deepcopy
import json
from random import Random

import pytest
from shapely import LinearRing

from custom_components.sun_almanac.solar import Observer
from custom_components.sun_almanac.solar.events.sunlight import Sunlight
from custom_components.sun_almanac.solar.site.geojson import (
    SiteError,
    as_geojson,
    read_file,
    read_stored,
)
from custom_components.sun_almanac.solar.site.plan import SitePlan
from custom_components.sun_almanac.solar.sky.window import Window
from tests import streets
from tests.streets import House, box

PLACE = 52.5, 13.4
RING = [
    [13.4, 52.5],
    [13.4001, 52.5],
    [13.4001, 52.5001],
    [13.4, 52.5001],
    [13.4, 52.5],
]
SPOT = [13.4002, 52.4999]
OSM_HOUSE, OSM_TREE = {"@id": "way/1", "building": "yes"}, {"natural": "tree"}


def feature(kind, coordinates, properties=None):
    geometry = {"type": kind, "coordinates": coordinates}
    return {"type": "Feature", "properties": properties, "geometry": geometry}


def collection(*features, **members):
    return {"type": "FeatureCollection", "features": list(features), **members}


def read(document, place=PLACE):
    return read_file(json.dumps(document).encode(), place)


def building(properties):
    return read(feature("Polygon", [RING], properties)).features[0]


def tree(properties):
    return read(feature("Point", SPOT, properties)).features[0]


HOUSE = feature("Polygon", [RING], {"height": 8, "name": "Müller"})


@pytest.mark.parametrize(
    ("text", "metres"),
    [
        *((each, 7.5) for each in (7.5, "7.5", "7,5", " 7,50 m", "7.5M", "7.5 metres")),
        *((each, 9.144) for each in ("30'", "30 ft", "30′", "30\xa0feet")),
        ("7'4\"", 2.235),
    ],
)
def test_lengths(text, metres):
    assert building({"height": text})[1:] == (metres, 0, None, "", False, False)


@pytest.mark.parametrize(
    "text",
    ["tall", "10-12", "6;9", "1,200", -5, 0, 1e4, True, [7], "7 yd", float("nan")],
)
def test_a_length_that_cannot_be_read_is_told_and_guessed(text):
    reading = read(feature("Polygon", [RING], {"height": text}))
    assert reading.unreadable == [f"height = {text}"]
    assert reading.features[0].guessed


@pytest.mark.parametrize(
    ("tags", "height", "roof", "guessed"),
    [
        ({}, 9, 3, True),
        ({"building": "garage"}, 3, 0, True),
        ({"roof:shape": "flat"}, 6, 0, True),
        ({"building:levels": "5"}, 15, 0, False),
        ({"building:levels": "2,5", "roof:shape": "hipped"}, 10.5, 3, False),
        ({"building:levels": "2", "roof:levels": "2"}, 12, 6, False),
        ({"building:levels": "2", "roof:height": "4 m"}, 10, 4, False),
        (
            {"building:levels": "9", "height": "12", "roof:shape": "gabled"},
            12,
            3,
            False,
        ),
        ({"height": "4", "roof:shape": "gabled"}, 4, 2, False),
        ({"height": "4", "roof:height": "9"}, 4, 0, False),
        ({"building_levels": 3, "roof_shape": "gabled"}, 12, 3, False),
        ({"height": "9", "roof:height": "1", "roof:shape": "flat"}, 9, 0, False),
        ({"Height ": 7, "building:levels": None, "roof:height": ""}, 7, 0, False),
        ({"height": 7, "guessed": True}, 7, 0, True),
    ],
)
def test_a_buildings_size(tags, height, roof, guessed):
    found = building(OSM_HOUSE | tags)
    assert (found.height, found.roof_height, found.guessed) == (height, roof, guessed)


@pytest.mark.parametrize(
    "properties",
    [
        {"id": 1, "tags": {"building": "house", "building:levels": "4"}},
        {"building": "house", "other_tags": '"a"=>"b\\"","building:levels"=>"4"'},
    ],
)
def test_tags_that_are_kept_apart(properties):
    assert building(properties).height == 12


@pytest.mark.parametrize(
    ("tags", "expected"),
    [
        (None, (10, 6, False, "", True)),
        ({"height": 5, "crown_width": 4, "deciduous": "Yes"}, (5, 4, True, "", False)),
        (OSM_TREE | {"height": "20"}, (20, 12, True, "", True)),
        (
            OSM_TREE | {"height": "9", "diameter_crown": "7,5"},
            (9, 7.5, True, "", False),
        ),
        (OSM_TREE | {"leaf_cycle": "evergreen"}, (10, 6, False, "", True)),
        (OSM_TREE | {"leaf_type": "needleleaved"}, (10, 6, False, "", True)),
        (
            OSM_TREE | {"leaf_type": "needleleaved", "leaf_cycle": "deciduous"},
            (10, 6, True, "", True),
        ),
    ],
)
def test_a_trees_size_and_leaves(tags, expected):
    assert tree(tags)[1:] == expected


def test_names():
    address = {"addr:street": "High Street", "addr:housenumber": 5}
    assert building(OSM_HOUSE | address).name == "High Street 5"
    assert building({"name": " Old\nbarn \ud800\0"} | address).name == "Old barn ?"


@pytest.mark.parametrize(
    "document",
    [
        HOUSE,
        HOUSE | {"geometry": {"type": "MultiPolygon", "coordinates": [[RING]]}},
        HOUSE
        | {
            "geometry": {
                "type": "GeometryCollection",
                "geometries": [HOUSE["geometry"]],
            }
        },
        feature("Polygon", [[[*at, 34.5] for at in RING]], HOUSE["properties"]),
        feature("Polygon", [RING], HOUSE["properties"] | {"crown_width": 0}),
        feature("Polygon", [RING[:-1]], HOUSE["properties"]),
        feature("Polygon", [RING[3::-1]], HOUSE["properties"]),
        collection(
            HOUSE, crs={"properties": {"name": "urn:ogc:def:crs:OGC:1.3:CRS84"}}
        ),
        collection(HOUSE, crs={"properties": {"name": "urn:ogc:def:crs:EPSG::4258"}}),
        collection(HOUSE, crs=None),
    ],
)
def test_ways_to_write_one_house(document):
    (found,) = read(document).features
    assert found.corners == [(lat, lon) for lon, lat in RING[:-1]]
    assert (found.height, found.name) == (8, "Müller")


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_encodings(encoding):
    text = json.dumps(HOUSE, ensure_ascii=False, indent=1).replace("\n", "\r\n")
    assert read_file(text.encode(encoding), PLACE) == read_file("\ufeff" + text, PLACE)


def test_what_is_left_out_is_counted_by_its_cause():
    far = [[lon, lat + 0.005] for lon, lat in RING]
    reading = read(
        collection(
            feature("MultiPolygon", [[RING], [far], [RING[:2]]], OSM_HOUSE),
            feature("MultiPoint", [SPOT, RING[0]]),
            feature("Polygon", [RING], {"@id": "way/2", "landuse": "grass"}),
            feature("Polygon", [RING], OSM_HOUSE | {"building": "no"}),
            feature("Polygon", [RING], OSM_HOUSE | {"location": "underground"}),
            feature("Polygon", [RING], {"name": "Oak", "deciduous": True}),
            feature("Point", SPOT, {"@id": "node/3", "entrance": "main"}),
            feature("LineString", RING, {"natural": "tree_row"}),
            feature("Polygon", [[RING[0], RING[1], [13.4002, 52.5]]]),
            feature("Polygon", [[*RING[:2], [31.4, 52.5]]]),
            feature("Point", ["13.4", "52.5"]),
            feature("Point", [13.4, True]),
            {"type": "Feature", "geometry": None},
            7,
        )
    )
    assert len(reading.features) == 3
    assert reading.left_out == {
        "too_far": 1,
        "no_building": 4,
        "no_tree": 1,
        "line": 1,
        "broken": 7,
    }


def round_house(corners):
    ring = [streets.turned([(0, 40)], 360 * n / corners)[0] for n in range(corners)]
    return House(ring, 5).feature(PLACE)


@pytest.mark.parametrize(
    ("content", "problem", "number"),
    [
        (b" " * 5_000_001, "too_large", 0),
        ('{"name": "Müller"}'.encode("cp1252"), "not_unicode", 0),
        (b"<osm>", "not_json", 1),
        (b'{"type":\n"Feature",\n', "not_json", 3),
        (b"[" * 1_000_000, "not_geojson", 0),
        ({"version": 0.6, "elements": []}, "not_geojson", 0),
        (
            collection(HOUSE, crs={"properties": {"name": "EPSG:25833"}}),
            "other_system",
            0,
        ),
        (feature("Point", [391_400, 5_817_800]), "other_system", 0),
        (feature("Point", SPOT[::-1]), "swapped", 0),
        (feature("Point", streets.degrees_of(PLACE, 0, 700)), "far_away", 700),
        (collection(), "no_features", 0),
        (collection(*[feature("LineString", RING)] * 2), "no_features", 2),
        (feature("MultiPoint", [SPOT] * 501), "too_many_features", 501),
        (round_house(10_001), "too_many_corners", 10_001),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_refusals(content, problem, number):
    with pytest.raises(SiteError) as refusal:
        read_file(content, PLACE) if isinstance(content, bytes) else read(content)
    assert (refusal.value.problem, round(refusal.value.number)) == (problem, number)


def test_swapped_numbers_that_are_no_latitude():
    with pytest.raises(SiteError, match="swapped"):
        read(feature("Point", [-33.87, 151.21]), (-33.87, 151.21))


def test_a_map_that_was_dragged_over_the_date_line():
    ring = [[179.9999, -16.8], [180.0001, -16.8], [180.0001, -16.7999]]
    assert read(feature("Polygon", [ring]), (-16.8, -179.9999)).features


def test_the_limits_themselves_pass_and_what_is_stored_may_exceed_them():
    assert read(collection(round_house(10_000), feature("MultiPoint", [SPOT] * 499)))
    assert len(read_stored(feature("MultiPoint", [SPOT] * 600)).features) == 600


def test_an_export_is_read_back_as_it_was_and_winds_as_the_standard_asks():
    yard = House(box(20, 20, 40, 40)[::-1], 12, 3, 33.3, [box(25, 25, 30, 30)])
    document = streets.geojson(PLACE, [yard, *streets.town(9, trees=3)])
    document["features"] += [feature("Polygon", [RING]), feature("Point", SPOT)]
    plan = SitePlan(read(document).features)
    exported = as_geojson(plan)
    assert read_stored(json.loads(json.dumps(exported))) is plan
    rings = exported["features"][0]["geometry"]["coordinates"]
    assert [LinearRing(ring).is_ccw for ring in rings] == [True, False]


def _damage(node, random):
    """Replace one value somewhere in a document."""
    key = random.choice(list(node) if isinstance(node, dict) else range(len(node)))
    if isinstance(node[key], dict | list) and node[key] and random.random() < 0.85:
        return _damage(node[key], random)
    odd = [None, [], {}, "", "x", 0, 1e-5, -1, 10**400, 1e308, True, [[]], RING, SPOT]
    node[key] = deepcopy(random.choice(odd))
    return None


def test_a_damaged_file_is_refused_or_else_works_and_can_be_stored():
    good = streets.geojson(PLACE, streets.town(2, trees=1))
    random, accepted = Random(1), 0
    for _ in range(600):
        document = deepcopy(good)
        for _ in range(random.randint(1, 4)):
            _damage(document["features"], random)
        try:
            plan = SitePlan(read(document).features)
        except SiteError:
            continue
        accepted += 1
        assert read_stored(json.loads(json.dumps(as_geojson(plan)))) is plan
        Sunlight(Window(180)).on_day(Observer(*PLACE, plan=plan), 20_900)
    assert 200 < accepted < 600
