"""Run Home Assistant on loopback with Sun Almanac set up, until Ctrl+C."""

import argparse
from collections.abc import Mapping
from contextlib import suppress
import socket
import sys

from homeassistant.const import RESTART_EXIT_CODE

from .api import Api, ApiError, Json
from .config_dir import LOOPBACK
from .login import PASSWORD, USERNAME
from .process import HomeAssistant, StartError, free_port
from .project import DOMAIN, ROOT
from .tiles import TileServer, Town
from .waiting import wait_for

USUAL_PORT = 8123
DASHBOARD = "sun-almanac"
LOCATION_OPTIONS = ("latitude", "longitude", "time_zone")
YAML = """\
history:
logbook:
simulated:
  weather: true
  covers:
    Bedroom: somfy_io
    Kitchen: shelly
    Living room: knx
    Study: somfy_rts
    Guest room: zigbee2mqtt
"""
# The guest room is left for trying the dialog.
BLINDS = {"e": ["bedroom"], "s": ["kitchen", "living_room"], "w": ["study"]}


def parse_arguments() -> argparse.Namespace:
    """Read the command line."""
    parser = argparse.ArgumentParser(
        prog="scripts/develop",
        description=__doc__,
        epilog="The home is in a made-up street, in London until moved."
        " Delete .dev/ to start afresh.",
    )
    parser.add_argument("--latitude", type=float, help="of the home, degrees north")
    parser.add_argument("--longitude", type=float, help="of the home, degrees east")
    parser.add_argument("--time-zone", help="of the home, such as Europe/Oslo")
    parser.add_argument("--port", type=int, help=f"default: {USUAL_PORT} if it is free")
    return parser.parse_args()


def choose_port(wanted: int | None) -> int:
    """Return the wanted port; without a wish, the usual one or else any."""
    port = wanted or USUAL_PORT
    try:
        socket.create_server((LOOPBACK, port)).close()
    except (OSError, OverflowError) as error:
        if wanted:
            raise StartError(f"Cannot listen on port {port}: {error}") from error
        return free_port()
    return port


def add_blinds(api: Api, entry_id: str) -> None:
    """Give the simulated covers their blinds, if this installation has them."""
    if "cover.kitchen" not in {state["entity_id"] for state in api.get("/api/states")}:
        return
    form = {"night": "usual", "weather": "weather.home"}
    for direction, names in BLINDS.items():
        form |= {"azimuth": direction}
        covers = {"cover": [f"cover.{name}" for name in names]}
        api.subentry_flow(entry_id, "blind", form | covers, {})
        form = {"night": api.subentries(entry_id, "period")[0]}
    count = sum(map(len, BLINDS.values()))
    wait_for(lambda: len(_keyed(api.states(), "_resume")) == count, "the blinds")


def _keyed(by_unique_id: Mapping[str, Json], *keys: str) -> list[str]:
    """Return the ids of the entities whose unique ids end in one of some keys."""
    return [
        each["entity_id"] for key, each in by_unique_id.items() if key.endswith(keys)
    ]


def furnish(api: Api) -> None:
    """Add a place with blinds, and a dashboard, where there are none yet."""
    if not api.places():
        add_blinds(api, api.add_home_place())
    if DASHBOARD in api.dashboards():
        return
    cards = [
        {"type": "custom:sun-almanac-card", "view": view}
        for view in ("blinds", "day", "sky", "year", "plan")
    ]
    enabled = api.states()
    blinds = sorted(
        [f"cover.{name}" for names in BLINDS.values() for name in names]
        + _keyed(enabled, "_reason", "_next_move"),
        key=lambda entity_id: entity_id.partition(".")[2],
    )
    entity_ids = [state["entity_id"] for state in enabled.values()]
    others = [each for each in entity_ids if each not in blinds]
    lists = [{"type": "entities", "entities": each} for each in (blinds, others)]
    api.save_dashboard(DASHBOARD, [lists[0], *cards, lists[1]])


def run(arguments: argparse.Namespace, tiles: TileServer) -> int:
    """Run Home Assistant, again if it asks for a restart, and return its exit code."""
    hass = HomeAssistant(
        ROOT / ".dev",
        port=choose_port(arguments.port),
        extra_yaml=YAML,
        tiles_url=tiles.url,
    )
    location = {
        option: value
        for option in LOCATION_OPTIONS
        if (value := getattr(arguments, option)) is not None
    }
    while True:
        print("Starting Home Assistant…", flush=True)
        with hass:
            if location:
                hass.api.command("config/core/update", **location)
                location = {}
            furnish(hass.api)
            home = hass.api.get("/api/config")
            tiles.towns = [Town(home["latitude"], home["longitude"])]
            print(
                f"\n  Open      {hass.url}/{DASHBOARD}"
                f"\n  Map       {hass.url}/{DOMAIN}_map"
                f"\n  Username  {USERNAME}"
                f"\n  Password  {PASSWORD}"
                f"\n  Log       {hass.log_file}"
                "\n\nPress Ctrl+C to stop.",
                flush=True,
            )
            if (exit_code := hass.wait()) != RESTART_EXIT_CODE:
                return exit_code


if __name__ == "__main__":
    try:
        with suppress(KeyboardInterrupt), TileServer() as tiles:
            sys.exit(run(parse_arguments(), tiles))
    except (ApiError, StartError) as error:
        sys.exit(str(error))
