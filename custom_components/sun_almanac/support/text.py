"""Words for people: translated, and safe to show."""

from collections.abc import Mapping
import re

from homeassistant.core import HomeAssistant
from homeassistant.helpers.translation import async_get_translations

from ..const import DOMAIN

_PUNCTUATION = re.compile(r"[!-/:-@\[-`{-~]")


def escape_markdown(text: str) -> str:
    """Return text that shows as itself where the frontend renders Markdown."""
    return _PUNCTUATION.sub(r"\\\g<0>", " ".join(text.split()))


def signed_duration(seconds: int) -> str:
    """Return an offset to put behind a name, such as " + 1 min 30 s"; none for 0."""
    minutes, rest = divmod(abs(seconds), 60)
    parts = zip((*divmod(minutes, 60), rest), ("h", "min", "s"), strict=True)
    spelled = " ".join(f"{count} {unit}" for count, unit in parts if count)
    return f" {'−' if seconds < 0 else '+'} {spelled}" if seconds else ""


async def async_labels(
    hass: HomeAssistant, selector: str, language: str | None = None
) -> Mapping[str, str]:
    """Return the labels of a selector's options, by default in the home's language."""
    texts = await async_get_translations(
        hass, language or hass.config.language, "selector", [DOMAIN]
    )
    prefix = f"component.{DOMAIN}.selector.{selector}.options."
    return {
        key.removeprefix(prefix): text
        for key, text in texts.items()
        if key.startswith(prefix)
    }
