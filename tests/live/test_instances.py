"""A shared Home Assistant tells a test nothing of the one before."""

from datetime import UTC, datetime

from scripts.live.waiting import wait_for

SUN_UP = "binary_sensor.home_sun_up"
NOON = datetime(2027, 6, 21, 12, tzinfo=UTC)
EARLIER_NOON = datetime(2026, 3, 10, 12, tzinfo=UTC)


def recorded_after_a_move(api):
    """Move a new place into the night, and return its history and its logbook."""
    api.state(f"{api.add_home_place()}_sun_up")
    api.command("config/core/update", latitude=-33.87, longitude=151.21)
    span = {
        "start_time": "2026-01-01T00:00Z",
        "end_time": "2028-01-01T00:00Z",
        "entity_ids": [SUN_UP],
    }

    def logged():
        return [each["state"] for each in api.command("logbook/get_events", **span)]

    wait_for(lambda: "off" in logged(), "the recorder")
    history = api.command("history/history_during_period", **span)[SUN_UP]
    return [each["s"] for each in history if each["s"] != "unavailable"], logged()


def test_the_clock_goes_back_and_the_past_is_forgotten(instances, release):
    for start_time in (NOON, EARLIER_NOON):
        with instances.borrow(release, start_time, recorder=True) as hass:
            assert hass.api.now().date() == start_time.date()
            history, logbook = recorded_after_a_move(hass.api)
        assert history == ["on", "off"]
        assert logbook.count("off") == 1
