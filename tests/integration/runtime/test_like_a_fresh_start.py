"""After any changes, a running place is what a place with those settings starts as."""

from functools import partial
from itertools import count
from random import Random
from unittest.mock import PropertyMock, patch

from homeassistant.config_entries import ConfigSubentry
from homeassistant.const import EVENT_STATE_CHANGED, EVENT_STATE_REPORTED
from homeassistant.core import callback
from homeassistant.helpers import device_registry as dr, entity_registry as er
import pytest
from pytest_homeassistant_custom_component.common import async_capture_events

from custom_components.sun_almanac.solar import Event
from custom_components.sun_almanac.subentry_kinds import SUBENTRY_KINDS
from tests import streets
from tests.integration.household import BRISBANE, LONDON, TROMSO, skyline
from tests.reference import DAY

pytestmark = pytest.mark.usefixtures("nothing_is_logged")
WEATHERS = {"weather.fine": "sunny", "weather.dull": "cloudy"}
TIMES = {"input_datetime.early": "06:10:00", "input_datetime.late": "21:40:00"}


class Owner:
    """Someone who changes a place at random."""

    def __init__(self, hass, entry, site, seed):
        self.entries, self.entry, self.site = hass.config_entries, entry, site
        self.random, self.numbers = Random(seed), count()

    def change_something(self):
        some = list(self.entry.subentries.values())
        steps = [self.add, self.add, self.set_option, self.set_option, self.rename]
        if some:
            steps += [lambda: self.edit(self.random.choice(some))] * 2
            steps.append(lambda: self.delete(self.random.choice(some)))
        self.random.choice(steps)()

    def add(self):
        # A blind remembers its past on purpose, so it is not like a fresh one.
        kind = self.random.choice([each for each in SUBENTRY_KINDS if each != "blind"])
        if kind == "moon" and self.entry.get_subentries_of_type(kind):
            kind = "window"
        name = f"{kind}{next(self.numbers)}"
        data = getattr(self, kind)()
        subentry = ConfigSubentry(
            subentry_id=name, subentry_type=kind, title=name, data=data, unique_id=None
        )
        self.entries.async_add_subentry(self.entry, subentry)

    def edit(self, subentry):
        data = getattr(self, subentry.subentry_type)()
        title = f"edit{next(self.numbers)}"
        self.entries.async_update_subentry(self.entry, subentry, data=data, title=title)

    def delete(self, subentry):
        self.entries.async_remove_subentry(self.entry, subentry.subentry_id)

    def rename(self):
        self.entries.async_update_entry(self.entry, title=f"Home{next(self.numbers)}")

    def set_option(self):
        random, options = self.random, dict(self.entry.options)
        ridge = [[azimuth, random.uniform(0, 30)] for azimuth in range(0, 360, 60)]
        choices = {
            "skyline": skyline(self.site, ridge)["skyline"],
            "site": streets.geojson(self.site, streets.town(6, random.random(), 3)),
            "leaves_from": random.choice(["01-02", "07-01"]),
            "sunshine_source": random.choice(list(WEATHERS)),
            "height": random.uniform(0, 500),
            "refraction": random.uniform(20, 40),
            "update_interval": random.randint(300, 900),
            "calendar_events": random.sample([each.value for each in Event], 3),
        }
        key = random.choice(["skyline", "site", "sunshine_source", *choices])
        if options.pop(key, None) is None or random.random() < 0.5:
            options[key] = choices[key]
        if not self.entries.async_update_entry(self.entry, options=options):
            self.rename()

    def window(self):
        size = {"width": 1, "height": 1.5, "sill_height": 0.8, "max_sun_depth": 0.5}
        slats = {"slat_width": 0.08, "slat_spacing": 0.07}
        extras = self.random.choice(
            [{}, {"height_above_ground": 5}, size, size | slats]
        )
        point = streets.point(self.site, self.random.uniform(-6, 6), -5)
        extras |= self.random.choice([{}, point])
        return {"azimuth": self.random.uniform(0, 360), **extras}

    def obstacle(self):
        windows = [
            each.subentry_id for each in self.entry.get_subentries_of_type("window")
        ]
        return {
            "azimuth": self.random.uniform(0, 360),
            **{
                key: self.random.uniform(4, 20)
                for key in ("distance", "width", "height")
            },
            "windows": self.random.sample(
                windows, self.random.randint(0, len(windows))
            ),
        }

    def period(self):
        start, end = self.random.sample(
            [
                "sunset",
                "civil_dawn",
                "direct_sun_start",
                "moonrise",
                "23:00:00",
                *TIMES,
            ],
            2,
        )
        return {"start": start, "end": end}

    def elevation(self):
        return {"elevation": self.random.uniform(-15, 40)}

    def moon(self):
        return {}


def twin_subentries(entry, prefix):
    """Yield a place's subentries with other ids, which their entities need."""
    for key, subentry in entry.subentries.items():
        data = dict(subentry.data)
        if "windows" in data:
            data["windows"] = [prefix + each for each in data["windows"]]
        yield subentry.as_dict() | {"subentry_id": prefix + key, "data": data}


def shown(hass, entry, prefix=""):
    """Return all that Home Assistant shows of a place's entities."""
    found = {}
    for entity in er.async_entries_for_config_entry(er.async_get(hass), entry.entry_id):
        state = hass.states.get(entity.entity_id)
        key = entity.unique_id.removeprefix(entry.entry_id).removeprefix(prefix)
        # The day's sunshine is a count, which a new place begins at zero.
        value = None if key == "_sunshine_length" else state.state
        device = dr.async_get(hass).async_get(entity.device_id)
        found[key] = value, dict(state.attributes), device.name
    return found


@pytest.fixture(autouse=True)
def every_entity():
    with patch(
        "homeassistant.helpers.entity.Entity.entity_registry_enabled_default",
        new_callable=PropertyMock,
        return_value=True,
    ):
        yield


@pytest.mark.parametrize(
    ("seed", "site"), list(enumerate([LONDON, TROMSO, BRISBANE] * 2))
)
async def test_any_changes(hass, house, clock, seed, site):
    clock.set(clock.time() + seed * 61 * DAY)
    await house.move(site)
    for entity_id, state in (WEATHERS | TIMES).items():
        hass.states.async_set(entity_id, state)
    entry = await house.add_place()
    owner = Owner(hass, entry, site, seed)
    changes, rewrites = async_capture_events(hass, EVENT_STATE_CHANGED), []

    for turn in range(8):
        await clock.run_for(owner.random.choice([0, 1, 600, 9000]))
        changes.clear()
        stop = hass.bus.async_listen(
            EVENT_STATE_REPORTED,
            callback(partial(list.append, rewrites)),
            callback(lambda _: True),
        )
        for _ in range(owner.random.randint(1, 5)):
            owner.change_something()
            # Some saves come while the one before is being applied.
            for _ in range(owner.random.choice([0, 3, 30])):
                await hass.async_add_executor_job(int)
        await hass.async_block_till_done()
        stop()
        states = filter(None, (event.data["new_state"] for event in changes))
        assert [each for each in states if each.state == "unavailable"] == []
        assert (rewrites, house.repairs) == ([], [])

        prefix = f"twin{turn}"
        twin = await house.add_place(
            title=entry.title,
            options=entry.options,
            subentries=list(twin_subentries(entry, prefix)),
        )
        assert shown(hass, entry) == shown(hass, twin, prefix)
        await hass.config_entries.async_remove(twin.entry_id)
