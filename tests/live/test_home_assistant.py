"""The integration in the newest Home Assistant, with the recorder on."""

from dataclasses import dataclass
from datetime import UTC, datetime, timedelta
import json

import pytest

from scripts.live import LONDON, ApiError, HomeAssistant
from scripts.live.api import ENTRIES
from scripts.live.project import DOMAIN
from scripts.live.waiting import wait_for
from tests import reference

SITE = LONDON.latitude, LONDON.longitude
RECORDED_HOUR = datetime(2026, 3, 10, 11, tzinfo=UTC)
START_TIME = RECORDED_HOUR + timedelta(minutes=53)
# After more than ten minutes the recorder warns of an unclean shutdown.
RESTART_TIME = START_TIME + timedelta(minutes=9)
WINDOW = {"name": "Kitchen", "azimuth": "180"}


@dataclass
class Installation:
    hass: HomeAssistant
    entry_id: str
    warnings_before_restart: list[str]

    def state(self, key):
        return self.hass.api.state(f"{self.entry_id}_{key}")["state"]


def add_extras(api, entry_id):
    """Give a place a skyline, a window and an elevation."""
    skyline = {"text": "90 12\n180 10\n270 5"}
    results = [
        api.options_flow(entry_id, {"next_step_id": "skyline"}, skyline, {}),
        api.subentry_flow(entry_id, "window", WINDOW, {}),
        api.subentry_flow(entry_id, "elevation", {"name": "High", "elevation": 30}),
    ]
    assert [result["type"] for result in results] == ["create_entry"] * 3
    reload(api, entry_id)


def reload(api, entry_id):
    api.post(f"{ENTRIES}/entry/{entry_id}/reload", {})


def files_that_mention(storage, text):
    return {path.name for path in storage.iterdir() if text in path.read_text("utf-8")}


@pytest.fixture(scope="module")
def installation(tmp_path_factory):
    """Set up a place with every entity enabled, and restart in the next hour."""
    config_dir = tmp_path_factory.mktemp("config")
    with HomeAssistant(
        config_dir, start_time=START_TIME, extra_yaml="recorder:\n"
    ) as hass:
        yield furnish_and_restart(hass)


def furnish_and_restart(hass):
    entry_id = hass.api.add_home_place()
    add_extras(hass.api, entry_id)
    for entity in hass.api.entities().values():
        if entity["disabled_by"]:
            hass.api.command(
                "config/entity_registry/update",
                entity_id=entity["entity_id"],
                disabled_by=None,
            )
    reload(hass.api, entry_id)
    hass.stop()
    warnings = hass.warnings()
    # On starting, the recorder compiles the statistics that fell due meanwhile.
    hass.start_time = RESTART_TIME
    hass.start()
    return Installation(hass, entry_id, warnings)


def test_every_entity_is_back_after_the_restart(installation):
    api = installation.hass.api
    states = api.states()

    assert [place["state"] for place in api.places()] == ["loaded"]
    assert states.keys() == api.entities().keys()
    assert [key for key, each in states.items() if each["state"] == "unavailable"] == []


@pytest.mark.parametrize(
    "event", ["sunrise", "sunset", "solar_noon", "civil_dusk", "astronomical_dawn"]
)
def test_next_event_matches_de421(installation, event):
    start = RESTART_TIME.timestamp()
    expected, *_ = reference.events(event, *SITE, start, start + 2 * reference.DAY)

    shown = reference.stamp(installation.state(f"next_{event}"))

    assert shown == pytest.approx(expected, abs=1)


def test_position_matches_de421(installation):
    state = installation.hass.api.state(f"{installation.entry_id}_azimuth")
    written = reference.stamp(state["last_updated"])
    azimuth, elevation, _ = reference.sun(*SITE, written)

    assert float(state["state"]) == pytest.approx(azimuth, abs=0.1)
    assert float(installation.state("elevation")) == pytest.approx(elevation, abs=0.1)
    assert (installation.state("sun_up"), installation.state("phase")) == ("on", "day")


def test_action_matches_de421(installation):
    time = "2027-06-21T18:30:00+01:00"

    response = installation.hass.api.call_action("get_position", time=time)

    answered = response["azimuth"], response["elevation"]
    expected = reference.sun(*SITE, reference.stamp(time))[:2]
    assert reference.separation_arcsec(answered, expected) < 0.7


def test_statistics_compile_and_validate(installation):
    api = installation.hass.api
    measured = {
        state["entity_id"]: state["attributes"]["state_class"]
        for state in api.states().values()
        if state["attributes"].get("state_class")
    }

    statistics = wait_for(
        lambda: api.command(
            "recorder/statistics_during_period",
            start_time=RECORDED_HOUR.isoformat(),
            statistic_ids=list(measured),
            period="hour",
        ),
        "the hour's statistics",
    )

    assert statistics.keys() == measured.keys()
    assert api.command("recorder/validate_statistics") == {}
    # Home Assistant was off for most of the hour, so the mean is about the first value.
    azimuth_id = api.entities()[f"{installation.entry_id}_azimuth"]["entity_id"]
    expected = reference.sun(*SITE, START_TIME.timestamp())[0]
    assert measured[azimuth_id] == "measurement_angle"
    assert statistics[azimuth_id][0]["mean"] == pytest.approx(expected, abs=1)


def test_log_has_no_warning_and_no_blocking_call(installation):
    hass = installation.hass
    hass.api.call_action("get_days", days=366)
    hass.api.call_action(
        "get_position", latitude=-33.9, longitude=151.2, time_zone="Australia/Sydney"
    )
    hass.api.get(f"/api/diagnostics/config_entry/{installation.entry_id}")
    calendar = hass.api.entities()[f"{installation.entry_id}_events"]["entity_id"]
    hass.api.get(
        f"/api/calendars/{calendar}?start=2026-03-01T00:00Z&end=2026-04-01T00:00Z"
    )
    # These have Home Assistant parse the descriptions, and log what it cannot use.
    assert DOMAIN in hass.api.command("get_services")
    hass.api.command("trigger_platforms/subscribe")
    hass.api.command("condition_platforms/subscribe")

    # Home Assistant reports a blocking call as a warning.
    assert installation.warnings_before_restart + hass.warnings() == []
    assert hass.api.command("repairs/list_issues") == {"issues": []}


def test_bad_action_is_refused_with_its_field(installation):
    with pytest.raises(ApiError, match="latitude"):
        installation.hass.api.call_action("get_position", latitude=91, longitude=0)


def test_removal_leaves_nothing_behind(tmp_path):
    storage = tmp_path / ".storage"
    boat = "device_tracker.boat"

    def move_boat(latitude):
        position = {"latitude": latitude, "longitude": 5}
        api.post(f"/api/states/{boat}", {"state": "not_home", "attributes": position})

    with HomeAssistant(tmp_path) as hass:
        api = hass.api
        home_id = api.add_home_place()
        add_extras(api, home_id)
        move_boat(60)
        tracked = api.config_flow({"next_step_id": "tracker"}, {"entity_id": boat})
        boat_id = tracked["result"]["entry_id"]
        move_boat(61)
        reload(api, boat_id)
        assert (storage / f"{DOMAIN}.{boat_id}").exists()
        move_boat(62)
        entity_ids = {entity["entity_id"] for entity in api.entities().values()}

        for entry_id in (home_id, boat_id):
            assert api.remove_place(entry_id) == {"require_restart": False}

        assert entity_ids.isdisjoint(
            each["entity_id"] for each in api.get("/api/states")
        )
        assert DOMAIN not in api.request("GET", "/").text

    assert hass.warnings() == []
    # Home Assistant keeps its own list of deleted entries in each registry.
    registries = {"core.device_registry": "devices", "core.entity_registry": "entities"}
    for trace in (DOMAIN, home_id, boat_id):
        assert files_that_mention(storage, trace) <= registries.keys()
    for name, kept in registries.items():
        assert DOMAIN not in str(
            json.loads((storage / name).read_bytes())["data"][kept]
        )
