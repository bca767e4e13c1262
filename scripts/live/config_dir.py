"""Write the configuration directory of a Home Assistant that keeps to itself."""

from dataclasses import asdict, dataclass
import json
from pathlib import Path
from typing import Any

from .project import INTEGRATION, SIMULATED

LOOPBACK = "127.0.0.1"

# `default_config` is left out because it starts discovery and cloud integrations.
BASE_YAML = """\
frontend:
automation: !include automations.yaml
script: !include scripts.yaml
logger:
  default: warning
  logs:
    homeassistant.bootstrap: info
    # These report missing optional libraries that nothing here uses.
    aiohttp_fast_zlib: error
    haffmpeg: critical
    homeassistant.components.camera.img_util: critical
"""


@dataclass(frozen=True)
class Home:
    """Home Assistant's own location, in degrees, and its regional settings."""

    latitude: float
    longitude: float
    time_zone: str
    location_name: str = "Home"
    language: str = "en"
    country: str = "GB"


LONDON = Home(51.5074, -0.1278, "Europe/London")


def create(config_dir: Path, home: Home, extra_yaml: str) -> None:
    """Write a new installation that lacks only its first user."""
    (config_dir / ".storage").mkdir(parents=True, exist_ok=True)
    (config_dir / "configuration.yaml").write_text(BASE_YAML + extra_yaml, "utf-8")
    (config_dir / "automations.yaml").write_text("[]\n")
    (config_dir / "scripts.yaml").write_text("{}\n")
    # Stored rather than in YAML, so that the location can be changed while running.
    core_config = {"elevation": 0, "unit_system_v2": "metric", "radius": 100}
    _store(config_dir, "core.config", asdict(home) | core_config, minor_version=4)
    # Doing the `core_config` step for real would add cloud integrations.
    done = ["core_config", "analytics", "integration"]
    _store(config_dir, "onboarding", {"done": done}, version=4)


def disable_marketplace(config_dir: Path) -> None:
    """Keep the Marketplace, which is set up unasked, from polling its catalogue."""
    entry = {
        "entry_id": "marketplace",
        "domain": "marketplace",
        "title": "Marketplace",
        "source": "system",
        "disabled_by": "user",
        "version": 1,
        "data": {},
    }
    _store(config_dir, "core.config_entries", {"entries": [entry]})


def listen_on_loopback(config_dir: Path, port: int) -> None:
    """Store the server's address as the confirmed one.

    An address given in YAML is only a trial, which gives way to all interfaces after
    five minutes. A store of version 1 is migrated to the confirmed configuration.
    """
    _store(config_dir, "http", {"server_host": [LOOPBACK], "server_port": port})


def link_integration(config_dir: Path) -> None:
    """Make the checkout's integration available, edits included."""
    _link(config_dir, INTEGRATION)


def link_simulated(config_dir: Path) -> None:
    """Make the simulated covers and weather available, if the YAML asks for them."""
    lines = (config_dir / "configuration.yaml").read_text("utf-8").splitlines()
    if any(line.startswith(f"{SIMULATED.name}:") for line in lines):
        _link(config_dir, SIMULATED)


def _link(config_dir: Path, integration: Path) -> None:
    link = config_dir / "custom_components" / integration.name
    link.parent.mkdir(exist_ok=True)
    link.unlink(missing_ok=True)
    link.symlink_to(integration)


def _store(
    config_dir: Path,
    key: str,
    data: dict[str, Any],
    *,
    version: int = 1,
    minor_version: int = 1,
) -> None:
    header = {"version": version, "minor_version": minor_version, "key": key}
    (config_dir / ".storage" / key).write_text(json.dumps(header | {"data": data}))
