"""The sensors of a window with a size, through a day, against traced rays."""

from itertools import pairwise

from homeassistant.const import EVENT_STATE_CHANGED
from homeassistant.core import callback
from homeassistant.helpers import entity_registry as er
from homeassistant.util.unit_system import US_CUSTOMARY_SYSTEM
import pytest

from custom_components.sun_almanac.solar.sky.window import Window
from tests import rays, reference
from tests.integration.household import BRISBANE, LONDON, UTRECHT, fixed, window
from tests.reference import DAY, HORIZON, stamp

SIZE_KEYS = {"blind_position", "sunlit_fraction", "sun_depth", "slat_angle"}
pytestmark = pytest.mark.usefixtures("nothing_is_logged")

SIZE = {"width": 1.2, "height": 1.4, "sill_height": 0.4, "reveal_depth": 0.2}
SLATS = {"slat_width": 0.08, "slat_spacing": 0.072}
EAVES = {"overhang_depth": 0.4, "overhang_height": 1.7}


def record(hass, clock):
    """Return a list that fills with each write's time, entity and state."""
    writes = []

    @callback
    def note(event):
        state = event.data["new_state"]
        writes.append((clock.time(), state.entity_id, state.state))

    hass.bus.async_listen(EVENT_STATE_CHANGED, note)
    return writes


@pytest.mark.parametrize(
    ("site", "day", "azimuth"),
    [(LONDON, "2027-04-20", 205), (BRISBANE, "2027-06-21", 20)],
)
async def test_a_day(hass, house, clock, site, day, azimuth):
    details = SIZE | SLATS | EAVES | {"max_sun_depth": 1.2}
    glass, start = Window(azimuth, **details), stamp(day, site.time_zone)
    clock.set(start)
    await house.add_place(
        fixed(site),
        subentries=[window("w", azimuth, **details)],
        options={"update_interval": 3600},
        every_entity=True,
    )
    writes = record(hass, clock)
    await clock.run_for(DAY)

    def ends(key):
        """Return each value with the Sun in its first second, and in its last."""
        own = [(at, int(state)) for at, each, state in writes if each.endswith(key)]
        return [
            (value, reference.sun(*site[:2], at + 0.5)[:2])
            for (first, value), (after, _) in pairwise(own)
            for at in (first, after - 1)
            if reference.sun(*site[:2], at)[1] > 0
        ]

    blind, fraction, slats = map(ends, ("_position", "_fraction", "slat_angle"))
    assert (len(blind) > 15, len(fraction) > 100, len(slats) > 8) == (True,) * 3
    for percent, sun in blind:
        assert (rays.reach_m(glass, sun, percent) or 0) <= 1.2 + 1e-4
        # The highest ray that gets in can be a row of rays, 0.7 mm, below the shadow.
        assert percent == 100 or rays.reach_m(glass, sun, percent + 5) > 1.2 - 0.0007
    for percent, sun in fraction:
        assert percent == pytest.approx(rays.lit_percent(glass, sun), abs=1.001)
    for degrees, sun in slats:
        assert not (rays.reach_m(glass, sun) and rays.passes_slats(glass, sun, degrees))
    at_night = {key: float(house.state("w", key)) for key in SIZE_KEYS}
    assert at_night == dict.fromkeys(SIZE_KEYS, 0) | {"blind_position": 100}


@pytest.mark.parametrize(
    ("units", "metres"), [(None, 1), (US_CUSTOMARY_SYSTEM, 0.3048)]
)
async def test_the_sun_depth_is_in_the_homes_units(hass, house, clock, units, metres):
    hass.config.units = units or hass.config.units
    await house.add_place(subentries=[window("w", 180, **SIZE)], every_entity=True)
    sun = reference.sun(*LONDON[:2], clock.time())[:2]
    assert float(house.state("w", "sun_depth")) * metres == pytest.approx(
        rays.reach_m(Window(180, **SIZE), sun), abs=0.006
    )


async def test_the_fraction_is_above_zero_exactly_while_it_is_sunlit(house, clock):
    await house.add_place(subentries=[window("w", 200, **SIZE)], every_entity=True)
    seen = set()

    def look():
        seen.add(
            (house.state("w", "sunlit"), house.state("w", "sunlit_fraction") > "0")
        )

    await clock.run_until(clock.time() + DAY, look)
    assert seen == {("on", True), ("off", False)}


async def test_the_blinds_first_position_is_known_before_the_sun_comes(house, clock):
    clock.set(stamp("2027-06-21 08:00"))
    door = window("w", 280, width=1, height=2, max_sun_depth=0.3, view_left=30)
    await house.add_place(fixed(UTRECHT), subentries=[door])
    announced = house.attributes("w", "blind_position")["on_arrival"]
    assert house.state("w", "blind_position") == "100"
    await clock.run_until(house.second("w", "next_sun_start"))
    assert 0 < int(house.state("w", "blind_position")) == announced < 100


async def test_a_blind_that_is_due_after_the_clock_is_corrected(house, clock):
    door = {"width": 1, "height": 2, "max_sun_depth": 1}
    await house.add_place(subentries=[window("w", 180, **door)])
    ((sunset, _),) = reference.crossings(
        *LONDON[:2], HORIZON, stamp("2027-03-10 12:00"), stamp("2027-03-10 20:00")
    )
    for now in (sunset - 1800, sunset - 5 * 3600):
        clock.set(now)
        await clock.run_for(900)
        sun = reference.sun(*LONDON[:2], clock.time())[:2]
        percent = int(house.state("w", "blind_position"))
        reach = (rays.reach_m(Window(180, **door), sun, percent + up) for up in (0, 5))
        assert (next(reach) or 0) <= 1 < next(reach)


async def test_a_size_makes_no_other_entity_write_more(hass, house, clock):
    # A reveal would change when the Sun comes and goes.
    for name, details in (("plain", {}), ("sized", SIZE | SLATS | {"reveal_depth": 0})):
        await house.add_place(fixed(LONDON), name, [window(f"{name}w", 180, **details)])
    writes = record(hass, clock)
    await clock.run_for(DAY)
    plain, sized = (
        [at for at, each, _ in writes if f".{name}_" in each]
        for name in ("plain", "sized")
    )
    assert len(plain) > 500
    assert sized == plain


@pytest.mark.parametrize(
    ("details", "keys"),
    [
        ({}, set()),
        (SIZE, {"blind_position", "sunlit_fraction", "sun_depth"}),
        ({"width": 1, "height": 1, "tilt": 40}, {"sunlit_fraction"}),
    ],
)
async def test_a_window_keeps_only_the_sensors_that_it_can_have(
    hass, house, details, keys
):
    entry = await house.add_place(subentries=[window("w", 180, **SIZE, **SLATS)])
    registered = {
        key: er.async_get(hass).async_get(house.entity_id("w", key))
        for key in SIZE_KEYS
    }
    enabled = {key for key, entity in registered.items() if not entity.disabled}
    assert enabled == {"blind_position", "slat_angle"}

    data = {"azimuth": 180, **details}
    hass.config_entries.async_update_subentry(entry, entry.subentries["w"], data=data)
    await hass.async_block_till_done()
    assert {key for key in SIZE_KEYS if house.entity_id("w", key)} == keys
