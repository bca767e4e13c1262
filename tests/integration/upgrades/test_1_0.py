"""What release 1.0 stored still means the same."""

from tests import reference
from tests.integration.household import TROMSO, UTRECHT
from tests.integration.upgrades.release import Release
from tests.reference import DAY, stamp


async def test_places_keep_their_meaning(house, clock, hass_storage):
    home, cabin, van = (await Release("1.0").start(house, hass_storage)).values()

    now = int(clock.time())
    # The home is 100 m up, and the van is where it last was, not where it was added.
    assert house.second(home, "next_sunset") == stamp("2027-03-10 17:57:59")
    for entry, site in ((cabin, TROMSO), (van, UTRECHT)):
        (sunset,) = reference.events("sunset", *site[:2], now, now + DAY)
        assert house.second(entry, "next_sunset") == round(sunset)
    # The skyline has a wall due south.
    (noon,) = reference.events("solar_noon", 51.5, -0.13, now, now + DAY // 2)
    assert house.second(home, "next_direct_sun_end") == round(noon)
    assert house.attributes(home, "events")["description"] == "civil_dusk"
    states = [
        house.state(subentry_id, key)
        for subentry_id, key in zip(
            home.subentries, ("sunlit", "sunlit", "above"), strict=True
        )
    ]
    assert states == ["on", "on", "on"]
