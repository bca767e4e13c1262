"""Sources as they really are: slow, in odd units, miscalibrated, or gone."""

from homeassistant.helpers import entity_registry as er
import pytest

from custom_components.sun_almanac.diagnostics import async_get_config_entry_diagnostics
from tests import reference_light
from tests.integration.household import LONDON, window
from tests.integration.light.roof import (
    NOON,
    OFF_DELAY,
    ON_DELAY,
    OVERCAST,
    PER_WATT,
    SOURCE,
    june,
)
from tests.reference import stamp

pytestmark = pytest.mark.usefixtures("nothing_is_logged")

HOUR = 3600
NOON_WATTS = reference_light.watts(LONDON, NOON)


def basis(roof):
    return roof.house.attributes(roof.entry, "illuminance")["basis"]


@pytest.fixture
def registered(hass):
    registry = er.async_get(hass)
    registry.async_get_or_create("sensor", "test", "1", suggested_object_id="roof")
    return registry


@pytest.mark.parametrize("unit", PER_WATT)
async def test_every_unit_tells_the_same(roof, unit):
    roof.unit = unit
    await roof.start(NOON, 0.9)
    assert roof.number("irradiance") == pytest.approx(0.9 * NOON_WATTS, abs=1)
    assert roof.number("illuminance") == pytest.approx(103.5 * NOON_WATTS, rel=0.001)
    assert (roof.state(), roof.number("clearness"), basis(roof)) == (
        "on",
        90,
        "measured",
    )
    await roof.keep(OVERCAST, OFF_DELAY)
    assert roof.state() == "off"


async def test_a_change_of_unit_changes_nothing(roof):
    roof.unit = "W/m²"
    await roof.start(NOON)
    roof.unit = "BTU/(h⋅ft²)"
    await roof.keep(1, 1200)
    assert (roof.switches(was="on"), roof.number("clearness")) == ([], 100)


@pytest.mark.parametrize(("start", "share"), [("04:40", 0.8), ("17:00", 0.6)])
async def test_a_report_every_ten_minutes_under_a_low_sun(roof, start, share):
    """In between, the clear sky changes by more than the margin to the threshold."""
    delays = {"sunshine_on_delay": 0, "sunshine_off_delay": 0}
    await roof.start(june(start), share, delays)
    await roof.keep(share, 2.4 * HOUR, every=600)
    assert roof.switches(was="on" if share > 0.7 else "off") == []
    assert roof.number("clearness") == 100 * share


async def test_a_sensor_that_reports_only_on_change(roof):
    await roof.start(june("11:00"))
    await roof.clock.run_until(june("13:00"))
    assert (roof.state(), basis(roof)) == ("on", "measured")
    await roof.sky(OVERCAST)
    await roof.clock.run_until(june("14:00"))
    await roof.sky(1)
    await roof.clock.run_until(june("14:30"))
    assert roof.switches(was="on") == [
        (june("13:00") + OFF_DELAY, "off"),
        (june("14:00") + ON_DELAY, "on"),
    ]
    assert roof.number("sunshine_length") == 2.5


async def test_a_night_of_silence_at_zero(roof):
    await roof.start(june("00:00"), 0)
    await roof.clock.run_until(june("02:30"))
    assert (roof.state(), roof.number("illuminance")) == ("off", 0)


async def test_a_sensor_that_died_by_day_does_not_light_up_the_night(roof):
    await roof.start(NOON)
    await roof.clock.run_until(june("22:00"))
    assert (roof.state(), basis(roof)) == ("off", "clear_sky")
    assert roof.number("illuminance") < 1


@pytest.mark.parametrize("gain", [0.25, 0.6, 2.5])
async def test_the_manuals_threshold_corrects_a_constant_factor(hass, roof, gain):
    roof.gain = gain
    await roof.start(NOON, subentries=[window("w", 180)])
    assert roof.number("clearness") == 100 * gain

    options = {"sunshine_threshold": 0.7 * roof.number("clearness")}
    hass.config_entries.async_update_entry(
        roof.entry, options=roof.entry.options | options
    )
    for share, state in ((1, "on"), (0.6, "off"), (0.8, "on")):
        await roof.keep(share, 1200, every=300)
        assert (roof.state(), roof.state(owner="w")) == (state, state)


@pytest.mark.parametrize(
    ("unit", "ceiling", "options"),
    [
        ("lx", 54_612.5, {}),
        ("klx", 54.6, {}),
        ("lx", 65_535, {}),
        ("lx", 30_000, {"sunshine_ceiling": 30_000}),
    ],
)
async def test_a_sensor_that_tops_out(roof, unit, ceiling, options):
    roof.unit, roof.ceiling = unit, ceiling
    await roof.start(NOON, 1, options)
    assert (roof.state(), basis(roof)) == ("on", "estimated")
    assert roof.number("irradiance") == pytest.approx(NOON_WATTS, abs=1)
    await roof.keep(0.2, OFF_DELAY)
    assert (roof.state(), basis(roof)) == ("off", "measured")


@pytest.mark.parametrize(
    ("entity_id", "state", "attributes", "sunshine", "clearness"),
    [
        ("weather.home", "sunny", {"temperature": 9}, "on", 100),
        ("weather.home", "clear-night", {"temperature": 9}, "on", 100),
        ("weather.home", "partlycloudy", {"cloud_coverage": None}, "on", 93),
        ("weather.home", "partlycloudy", {"cloud_coverage": 87.5}, "off", 52),
        ("weather.home", "cloudy", {"temperature": 9}, "off", 25),
        ("weather.home", "cloudy", {"cloud_coverage": 70}, "off", 78),
        ("weather.home", "partlycloudy", {"cloud_coverage": 70}, "on", 78),
        ("weather.home", "exceptional", {"cloud_coverage": 0}, "on", 100),
        ("weather.home", "fog", {"cloud_coverage": 0}, "off", 25),
        ("weather.home", "sunny", {"cloud_coverage": "n/a"}, "on", 100),
        ("sensor.clouds", "0", {"unit_of_measurement": "%"}, "on", 100),
        ("sensor.clouds", "100", {"unit_of_measurement": "%"}, "off", 25),
        ("binary_sensor.sun", "on", {"device_class": "light"}, "on", 100),
        ("binary_sensor.sun", "off", {"device_class": "light"}, "off", 25),
    ],
)
async def test_estimates(roof, entity_id, state, attributes, sunshine, clearness):
    roof.entity_id = entity_id
    await roof.say(state, **attributes)
    await roof.start(NOON, None)
    assert (roof.state(), basis(roof)) == (sunshine, "estimated")
    assert roof.number("clearness") == clearness
    assert roof.number("irradiance") == pytest.approx(
        NOON_WATTS * clearness / 100, rel=0.01
    )


async def test_a_clear_night_is_dark_until_the_sun_has_risen(roof):
    roof.entity_id = "weather.home"
    await roof.say("clear-night", temperature=9)
    await roof.start(stamp("2027-03-10 03:00"), None)
    assert (roof.state(), roof.number("illuminance")) == ("off", 0)
    await roof.clock.run_for(5 * HOUR)
    ((at, state),) = roof.switches(was="off")
    assert state == "on"
    assert 0 < at - stamp("2027-03-10 06:26:34") < 900


@pytest.mark.parametrize(
    "state",
    ["unavailable", "unknown", "error", "", "nan", "inf", "-9999", "4294967295"],
)
async def test_ten_minutes_without_a_number_make_it_unknown(roof, state):
    await roof.start(NOON, 0.8, subentries=[window("s", 180), window("n", 0)])
    await roof.say(state)
    await roof.clock.run_for(599)
    await roof.keep(0.8, 1)
    await roof.say(state)
    await roof.clock.run_for(1200)
    assert roof.switches(was="on") == [(NOON + 1200, "unknown")]
    assert (roof.state(owner="s"), roof.state(owner="n")) == ("unknown", "off")
    assert (roof.state("clearness"), basis(roof)) == ("unknown", "clear_sky")
    assert roof.state("irradiance") == roof.state("clear_sky_irradiance")
    assert roof.house.repairs == []

    await roof.sky(OVERCAST)
    assert roof.state() == "off"


async def test_a_renamed_source_is_followed(roof, registered):
    await roof.start(NOON)
    registered.async_update_entity(SOURCE, new_entity_id="sensor.garden")
    roof.hass.states.async_remove(SOURCE)
    roof.entity_id = "sensor.garden"
    await roof.keep(OVERCAST, 1200)
    assert roof.entry.options["sunshine_source"] == "sensor.garden"
    assert roof.switches(was="on") == [(NOON + OFF_DELAY, "off")]
    assert roof.house.repairs == []


@pytest.mark.parametrize("fate", ["deleted", "disabled", "another unit"])
async def test_a_source_that_is_no_use_raises_a_repair(hass, roof, registered, fate):
    await roof.start(NOON)
    if fate == "another unit":
        await roof.say(21, unit_of_measurement="°C")
    else:
        if fate == "deleted":
            registered.async_remove(SOURCE)
        else:
            by_user = er.RegistryEntryDisabler.USER
            registered.async_update_entity(SOURCE, disabled_by=by_user)
        hass.states.async_remove(SOURCE)
    await roof.clock.run_for(600)
    assert (roof.state(), roof.house.repairs) == (
        "unknown",
        ["sunshine_source_useless"],
    )
    assert roof.entry.options["sunshine_source"] == SOURCE

    await roof.sky(1)
    assert (roof.state(), roof.house.repairs) == ("on", [])


async def test_our_own_entity_is_never_believed(hass, roof):
    roof.entity_id = "sensor.home_illuminance"
    await roof.start(NOON, None)
    await roof.clock.run_for(600)
    assert (roof.state(), roof.house.repairs) == (
        "unknown",
        ["sunshine_source_useless"],
    )
    diagnostics = await async_get_config_entry_diagnostics(hass, roof.entry)
    assert diagnostics["sunshine_source"]["flaw"] == "source_is_ours"
    assert roof.entity_id not in str(diagnostics["options"])
