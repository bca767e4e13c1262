"""Run Home Assistant on loopback with Sun Almanac set up, until Ctrl+C."""

import argparse
from contextlib import suppress
import socket
import sys

from homeassistant.const import RESTART_EXIT_CODE

from .api import Api, ApiError
from .config_dir import LOOPBACK
from .login import PASSWORD, USERNAME
from .process import HomeAssistant, StartError, free_port
from .project import ROOT

USUAL_PORT = 8123
DASHBOARD = "sun-almanac"
LOCATION_OPTIONS = ("latitude", "longitude", "time_zone")
RECORDING_YAML = "history:\nlogbook:\n"


def parse_arguments() -> argparse.Namespace:
    """Read the command line."""
    parser = argparse.ArgumentParser(
        prog="scripts/develop",
        description=__doc__,
        epilog="The home is in London until moved. Delete .dev/ to start afresh.",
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


def furnish(api: Api) -> None:
    """Add a place and a dashboard where there are none yet."""
    if not api.places():
        api.add_home_place()
    if DASHBOARD in api.dashboards():
        return
    cards = [
        {"type": "custom:sun-almanac-card", "view": view}
        for view in ("day", "sky", "year")
    ]
    sensors = [
        entity["entity_id"]
        for entity in api.entities().values()
        if not entity["disabled_by"]
    ]
    api.save_dashboard(DASHBOARD, [*cards, {"type": "entities", "entities": sensors}])


def run(arguments: argparse.Namespace) -> int:
    """Run Home Assistant, again if it asks for a restart, and return its exit code."""
    hass = HomeAssistant(
        ROOT / ".dev", port=choose_port(arguments.port), extra_yaml=RECORDING_YAML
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
            print(
                f"\n  Open      {hass.url}/{DASHBOARD}"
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
        with suppress(KeyboardInterrupt):
            sys.exit(run(parse_arguments()))
    except (ApiError, StartError) as error:
        sys.exit(str(error))
