"""Heights from a sighting. The times that are "seen" are those of traced rays."""

from random import Random

import pytest

from custom_components.sun_almanac.solar import Observer
from custom_components.sun_almanac.solar.events.sighting import Doubt, heights_for
from custom_components.sun_almanac.solar.site.geojson import read_stored
from custom_components.sun_almanac.solar.site.leaves import LeafSeason
from custom_components.sun_almanac.solar.site.plan import SitePlan
from custom_components.sun_almanac.solar.sky.window import Window
from tests import streets
from tests.streets import House, Tracer, Tree, box

BERLIN, SYDNEY, DAY = (52.477, 13.436), (-33.87, 151.21), "2027-04-25"
HOME = House(box(-5, -4, 5, 4), 9, 3, name="Home")
EYE, EAST = (5.002, 0, 1.5), Window(azimuth=90)
HOUR = 3600


def block(height, roof=0, west=20, name="Block"):
    return House(box(west, -60, west + 10, 60), height, roof, 0, name=name)


def observer_of(things, place=BERLIN, guessed=(), **details):
    features = read_stored(streets.geojson(place, [HOME, *things])).features
    plan = SitePlan(each._replace(guessed=each.name in guessed) for each in features)
    return Observer(*place, plan=plan, **details)


def arrival(things, place=BERLIN, day=DAY):
    return round(Tracer([HOME, *things]).spells(place, day, EYE, 90, 90)[-1][0])


def heights(found):
    return {old.name: new.height for old, new in found.items()}


@pytest.mark.parametrize("seed", range(8))
def test_the_real_height_is_found_from_a_wrong_one(seed):
    random = Random(seed)
    place, day = random.choice([BERLIN, SYDNEY]), f"2027-{random.choice([3, 9]):02}-15"
    real, roof = random.uniform(7, 11), random.choice([0, 3])
    drawn = observer_of([block(real + random.choice([-1, 3, 12]), roof)], place)
    seen = arrival([block(real, roof)], place, day)
    found = heights_for(drawn, EAST, seen, arrives=True)
    assert heights(found) == {"Block": pytest.approx(real, abs=0.05)}


def test_the_suns_leaving_sets_a_tree():
    def tree(height):
        return Tree(-17, -3, height, 12, name="Oak")

    (_, left), *_ = Tracer([HOME, tree(9)]).spells(
        BERLIN, DAY, (-5.002, 0, 1.5), 270, 90
    )
    drawn = observer_of([tree(15)], guessed=["Oak"])
    found = heights_for(drawn, Window(azimuth=270), round(left), arrives=False)
    assert heights(found) == {"Oak": pytest.approx(9, abs=0.05)}
    assert not any(each.guessed for each in found.values())


def test_all_that_hides_the_sun_is_lowered_and_a_roof_with_it():
    drawn = observer_of([block(9, 6), block(30, west=40, name="Behind")])
    found = heights_for(drawn, EAST, arrival([block(4)]), arrives=True)
    assert heights(found).keys() == {"Block", "Behind"}
    # Both touch the line that rises 2.5 m in 15 m, the far one at its near edge.
    assert heights(found)["Behind"] == pytest.approx(1.5 + 35 / 6, abs=0.1)
    assert all(new.roof_height <= new.height / 2 for new in found.values())


def test_a_guess_is_raised_before_a_height_that_someone_gave():
    street = [block(6), block(9, west=35, name="Behind")]
    seen = arrival([street[0], block(15, west=35)])
    found = heights_for(
        observer_of(street, guessed=["Behind"]), EAST, seen, arrives=True
    )
    assert heights(found) == {"Behind": pytest.approx(15, abs=0.05)}


def test_what_no_height_can_explain_changes_nothing():
    street = [block(10)]
    drawn, seen = observer_of(street), arrival(street)
    assert heights_for(drawn, EAST, seen + 60, arrives=True) is Doubt.AGREES
    assert heights_for(drawn, EAST, seen + 9 * HOUR, arrives=True) is Doubt.OUT_OF_VIEW
    # A rising Sun does not go behind a level roof.
    assert heights_for(drawn, EAST, seen + HOUR, arrives=False) is Doubt.NO_HEIGHT_FITS
    assert heights_for(observer_of([]), EAST, seen, arrives=True) is Doubt.NOTHING_THERE


@pytest.mark.parametrize(
    ("tree", "doubt"),
    [
        (Tree(20, 0, 10, 28, deciduous=True), Doubt.NOTHING_THERE),
        (Tree(6, 0, 10, 8), Doubt.NO_HEIGHT_FITS),
    ],
    ids=["bare", "overhead"],
)
def test_a_tree_whose_height_does_not_matter_is_left_alone(tree, doubt):
    drawn = observer_of([tree], leaves=LeafSeason((6, 1), (9, 1)))
    assert heights_for(drawn, EAST, arrival([block(10)]), arrives=True) is doubt
