"""Assist's tools and the logbook, in the newest Home Assistant."""

from datetime import UTC, datetime
import json

import pytest

from scripts.live import LONDON, HomeAssistant
from scripts.live.waiting import wait_for
from tests import reference
from tests.integration.manual import examples
from tests.reference import DAY, stamp

START = datetime(2027, 3, 10, 12, tzinfo=UTC)
# Stands in for a conversation agent, and uses the API as one does.
AGENT = """
from homeassistant.core import SupportsResponse
from homeassistant.helpers import llm

async def async_setup(hass, config):
    async def ask(call):
        context = llm.LLMContext("agent", call.context, "en", "conversation", None)
        api = await llm.async_get_api(hass, llm.LLM_API_ASSIST, context)
        return (await api.async_call_tool(llm.ToolInput(**call.data))).data

    hass.services.async_register("agent", "ask", ask, None, SupportsResponse.ONLY)
    return True
"""


@pytest.fixture(scope="module")
def hass(tmp_path_factory):
    config_dir = tmp_path_factory.mktemp("config")
    agent = config_dir / "custom_components" / "agent"
    agent.mkdir(parents=True)
    (agent / "__init__.py").write_text(AGENT)
    manifest = {
        "domain": "agent",
        "name": "Agent",
        "version": "1",
        "dependencies": ["llm"],
    }
    (agent / "manifest.json").write_text(json.dumps(manifest))
    (recipe,) = (text for text in examples("yaml").values() if "logbook:" in text)
    yaml = f"agent:\nhistory:\nrecorder:\n  commit_interval: 0\n{recipe}"
    with HomeAssistant(config_dir, extra_yaml=yaml, start_time=START) as hass:
        hass.home = hass.api.add_home_place()
        hass.api.state(f"{hass.home}_next_sunset")
        yield hass
        assert [record for record in hass.warnings() if "sun_almanac" in record] == []


def test_an_exposed_place_tells_fridays_sunset(hass):
    hass.api.command(
        "homeassistant/expose_entity",
        assistants=["conversation"],
        entity_ids=["sensor.home_next_sunset"],
        should_expose=True,
    )
    call = {"tool_name": "sun_almanac__get_events", "tool_args": {"date": "friday"}}
    result = hass.api.command(
        "call_service",
        domain="agent",
        service="ask",
        service_data=call,
        return_response=True,
    )

    (place,) = result["response"]["places"]
    friday = stamp("2027-03-12")
    site = LONDON.latitude, LONDON.longitude
    (sunset,) = reference.events("sunset", *site, friday, friday + DAY)
    assert stamp(place["sun"]["sunset"]) == pytest.approx(sunset, abs=1)


@pytest.fixture
def back_to_london(hass):
    yield
    hass.api.command(
        "config/core/update", latitude=LONDON.latitude, longitude=LONDON.longitude
    )
    wait_for(lambda: hass.api.state(f"{hass.home}_phase")["state"] == "day", "London")


@pytest.mark.usefixtures("back_to_london")
def test_the_manuals_logbook_has_only_the_suns_going(hass):
    since = hass.api.now().isoformat()
    # A move to the other side of the world changes every state.
    hass.api.command("config/core/update", latitude=-33.87, longitude=151.21)

    def has_recorded_the_night():
        phase = hass.api.entities()[f"{hass.home}_phase"]["entity_id"]
        history = hass.api.command(
            "history/history_during_period", start_time=since, entity_ids=[phase]
        )
        return "night" in [each["s"] for each in history.get(phase, ())]

    def logged():
        entries = hass.api.command("logbook/get_events", start_time=since)
        return [
            (each["entity_id"], each["state"]) for each in entries if "state" in each
        ]

    wait_for(lambda: has_recorded_the_night() and logged(), "the recorder")
    assert logged() == [("binary_sensor.home_sun_up", "off")]
