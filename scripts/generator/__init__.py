"""Make the files that Home Assistant reads from `texts/` and the code's tables."""

from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
TEXTS = ROOT / "texts"
INTEGRATION = ROOT / "custom_components" / "sun_almanac"


class GeneratorError(Exception):
    """The mistakes in the texts or the tables, one to a line."""
