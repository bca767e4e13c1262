"""Make the files that Home Assistant reads from `texts/` and the code's tables."""

from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
TEXTS = ROOT / "texts"
INTEGRATION = ROOT / "custom_components" / "sun_almanac"


class SourceError(Exception):
    """What is wrong with the sources, one mistake to a line."""
