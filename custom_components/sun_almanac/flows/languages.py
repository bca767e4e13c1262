"""Words that a dialog puts together, in the language of whoever reads them.

The browser picks a dialog's language and does not tell the server. So such words are
sent in every language, as `today`, `today_de` and so on, and each translation shows
its own. `scripts/generator/worded.py` arranges the translations for that.
"""

import asyncio
from collections.abc import Callable, Mapping, Sequence

from homeassistant.core import HomeAssistant

from ..support.clock import current_second
from ..support.pacing import async_work_out
from ..support.text import async_labels

LANGUAGES = ("en", "de", "es", "fr", "nl")

type Words = Mapping[str, str]
"""The labels of some selectors' options, in one language."""
type Wording = Callable[[Words], dict[str, str]]
"""A function that makes a dialog's placeholders from one language's words."""


def placeholder_in(language: str, name: str) -> str:
    """Return the name of a placeholder's version in a language."""
    return name if language == "en" else f"{name}_{language}"


async def async_wording[*Args](
    hass: HomeAssistant, preview: Callable[[*Args, int], Wording], *args: *Args
) -> Wording:
    """Work out a preview off the event loop. Its last argument is the time now."""
    return await async_work_out(hass, preview, *args, current_second(), queue="answers")


async def async_in_every_language(
    hass: HomeAssistant, selectors: Sequence[str], wording: Wording
) -> dict[str, str]:
    """Return a wording's placeholders, made from the labels of some selectors."""
    placeholders = {}
    for language in LANGUAGES:
        words: dict[str, str] = {}
        for selector in selectors:
            words |= await async_labels(hass, selector, language)
        for name, text in wording(words).items():
            placeholders[placeholder_in(language, name)] = text
        # With many windows, five wordings in a row would hold up the loop.
        await asyncio.sleep(0)
    return placeholders
