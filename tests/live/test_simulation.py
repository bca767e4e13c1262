"""Simulated covers and weather work in a real Home Assistant, whose time can race."""

from datetime import UTC, datetime, timedelta

import pytest

from scripts.live import HomeAssistant, logged_in_page
from scripts.live.browser import clock_script

START = datetime(2027, 6, 21, 6, 10, tzinfo=UTC)
YAML = """\
history:
simulated:
  covers:
    Kitchen: shelly
    Terrace: {family: somfy_rts, device_class: awning, travel_seconds: 90}
  weather: true
automation hourly:
  triggers: {trigger: time_pattern, minutes: 0}
  actions:
    - {action: cover.close_cover, entity_id: cover.kitchen}
    - delay: 600
    - {action: cover.open_cover, entity_id: cover.kitchen}
"""
FRONTEND = "document.querySelector('home-assistant')?.hass"


def act(hass, action, **data):
    domain, service = action.split(".")
    return hass.api.command(
        "call_service",
        domain=domain,
        service=service,
        service_data=data,
        return_response=service == "inspect",
    ).get("response")


def test_a_day_passes_quickly_and_the_cloth_outlasts_a_restart(
    tmp_path, release, browser
):
    hass = HomeAssistant(tmp_path, release=release, start_time=START, extra_yaml=YAML)
    end = START + timedelta(days=1, minutes=20)
    with hass, logged_in_page(browser, hass) as page:
        page.goto("/history")
        page.wait_for_function(f"{FRONTEND}?.states?.['weather.home']")
        act(hass, "simulated.press", entity_id="cover.terrace", position=40)
        hass.fast_forward(end)

        assert timedelta(0) <= hass.api.now() - end < timedelta(seconds=30)
        sent = [
            second
            for second, _ in act(hass, "simulated.inspect")["cover.kitchen"]["commands"]
        ]
        first = START.replace(hour=7, minute=0).timestamp()
        due = [first + 3600 * hour + delay for hour in range(24) for delay in (0, 600)]
        assert sent == pytest.approx(due, abs=5)

        act(hass, "simulated.set_weather", condition="rainy", highs={"2027-06-22": 9})
        page.wait_for_function(f"{FRONTEND}.states['weather.home'].state == 'rainy'")
        page.evaluate(clock_script(hass))
        page_seconds = page.evaluate("new Date().getTime()") / 1000
        assert page_seconds == pytest.approx(end.timestamp(), abs=60)

        act(hass, "simulated.fault", entity_id="cover.kitchen", fault="drop_out")
        assert hass.api.get("/api/states/cover.kitchen")["state"] == "unavailable"
        assert hass.warnings() == []

    with hass:
        assert act(hass, "simulated.inspect")["cover.terrace"]["cloth"] == 40
