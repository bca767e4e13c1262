"""What the card's `plan` view is sent."""

from math import cos, degrees, radians, sin

import numpy as np
import pytest

from tests import reference, streets
from tests.integration.card.test_subscription import Card
from tests.integration.household import LONDON, Site, fixed, window
from tests.streets import House, Tracer, Tree, box

STREET = [
    House(box(-6, -4, 6, 4), 9, 3),
    House(box(7, -17, 16, -6), 15),
    Tree(-10, -12, 14, 7, deciduous=True),
]
EYE = (0, -4.002, 1.5)


@pytest.fixture
def subscribe(connect, hass_read_only_user):
    async def subscribe():
        card = Card(await connect(hass_read_only_user))
        await card.command(type="sun_almanac/card/subscribe", view="plan")
        return card

    return subscribe


def times(day):
    return [second for spell in day["sunlit"]["South"] for second in spell]


def traced(things, date):
    spells = Tracer(things).spells(LONDON, date, EYE, 180, 90)
    return pytest.approx([second for spell in spells for second in spell], abs=60)


async def test_anyone_gets_the_plan_once_there_is_a_site(hass, house, subscribe):
    entry = await house.add_place(subentries=[window("South", 180)])
    card = await subscribe()
    assert await card.settled_problem() == "no_site"

    site = {"site": streets.geojson(LONDON, STREET)}
    hass.config_entries.async_update_entry(entry, options=site)
    message = await card.message("chart")
    chart = message["chart"]
    assert message["module"].startswith("/sun_almanac/sun-almanac-plan.js?v=")
    assert [each["home"] for each in chart["buildings"]] == [True, False]
    assert chart["trees"][0]["trunk"] == pytest.approx([-10, -12], abs=0.002)
    assert chart["windows"][0]["at"] == pytest.approx(EYE[:2], abs=0.003)
    assert times(chart["day"]) == traced(STREET[:2], "2027-03-10")

    async def ask(date):
        answer = await card.command(type="sun_almanac/card/plan_date", date=date)
        while answer["type"] != "result":
            answer = await card.client.receive_json()
        return answer

    summer = (await ask("2028-08-01"))["result"]
    assert times(summer["day"]) == traced(STREET, "2028-08-01")
    assert [summer["year"]["days"][n][3] for n in (109, 110)] == [False, True]
    assert not (await ask("soon"))["success"]


@pytest.mark.parametrize("place", [LONDON, Site(1.87, -157.4, "Pacific/Kiritimati")])
async def test_the_years_table_places_the_sun(house, subscribe, place):
    await house.add_place(
        fixed(place), options={"site": streets.geojson(place, STREET)}
    )
    year = (await (await subscribe()).message("chart"))["chart"]["year"]
    assert len(year["days"]) == 365
    for noon, declination, drift, _ in year["days"][::17]:
        _, elevation, _ = reference.sun(*place[:2], np.array([noon + 4 * 3600.0]))
        latitude, then = radians(place.latitude), radians(declination + drift / 6)
        up = sin(latitude) * sin(then) + cos(latitude) * cos(then) * cos(radians(60))
        assert degrees(np.arcsin(up)) == pytest.approx(elevation[0], abs=0.03)
