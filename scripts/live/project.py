"""Where things are in the checkout."""

from pathlib import Path

DOMAIN = "sun_almanac"
ROOT = Path(__file__).resolve().parents[2]
INTEGRATION = ROOT / "custom_components" / DOMAIN
SIMULATED = ROOT / "scripts" / "simulated"
