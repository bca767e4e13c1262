"""Print the packages that `hass` would otherwise install while it starts.

This file runs in Home Assistant's environment.
"""

import json
from pathlib import Path

from homeassistant import bootstrap, components
from homeassistant.auth.mfa_modules import totp
from homeassistant.requirements import DISCOVERY_INTEGRATIONS

COMPONENTS = Path(components.__file__).parent


def requirements_of(domains: set[str]) -> set[str]:
    """Return the requirements of these integrations and of all that they draw in."""
    requirements: set[str] = set()
    seen: set[str] = set()
    while waiting := domains - seen:
        domain = waiting.pop()
        seen.add(domain)
        manifest = json.loads((COMPONENTS / domain / "manifest.json").read_bytes())
        requirements.update(manifest.get("requirements", ()))
        domains = domains.union(
            manifest.get("dependencies", ()),
            manifest.get("after_dependencies", ()),
            (
                discoverer
                for discoverer, keys in DISCOVERY_INTEGRATIONS.items()
                if any(key in manifest for key in keys)
            ),
        )
    return requirements


if __name__ == "__main__":
    started = bootstrap.DEFAULT_INTEGRATIONS | {"calendar", "history", "logbook"}
    print(*sorted(requirements_of(started)), *totp.REQUIREMENTS, sep="\n")
