"""A dialog is all in its reader's language, whatever the home's is."""

import re

import pytest

from tests.integration.entities.test_obstacles import TOWER
from tests.integration.flows import test_options_flow as options
from tests.integration.flows.screens import LANGUAGES, read
from tests.integration.flows.test_subentry_flows import answer
from tests.integration.household import window
from tests.integration.light.roof import SOURCE

# Each screen, with some of the words that are put into it in English and in German.
SCREENS = {
    "window": ({"azimuth": "e", "size": {"width": 1, "height": 2}}, "East (", "Ost"),
    "obstacle": (TOWER, "Midwinter", "Mittwinter"),
    "period": ({"start": "06:20", "end": "14:25"}, "06:20 to 14", "06:20 bis 14"),
    "period by the Moon": ({"start": "moonrise", "end": "moonset"}, " to ", " bis "),
    "skyline": ({"text": options.TOWER}, "(South)", "(Süd"),
    "skyline question": ({"text": "-90 30\n0 5\n90 10"}, "30° (West)", "30° (Ost"),
    "sunshine": ({"sunshine_source": SOURCE}, "The Sun shines", "Die Sonne scheint"),
}


@pytest.mark.parametrize("screen", SCREENS)
async def test_the_homes_language_changes_nothing(hass, house, roof, screen):
    await roof.sky(1)
    entry = await house.add_place(subentries=[window("Hall", 180)])
    (form, english, german), dialog = SCREENS[screen], screen.split()[0]

    async def in_every_language():
        if dialog in ("skyline", "sunshine"):
            branch, result = "options", await options.answer(hass, entry, dialog, form)
        else:
            branch = f"config_subentries.{dialog}"
            result = await answer(hass, entry, dialog, form | {"name": "New"})
        return {each: await read(hass, branch, result, each) for each in LANGUAGES}

    shown = await in_every_language()
    hass.config.language = "de"
    assert await in_every_language() == shown
    assert english in shown["en"]
    assert german in shown["de"]
    assert [each for each in LANGUAGES if german in shown[each]] == ["de"]
    assert len(set(shown.values())) == len(LANGUAGES)
    # The pictures have words of their own.
    pictures = re.findall(r"base64,[^)]+", "".join(shown.values()))
    assert len(set(pictures)) == len(pictures)


async def test_a_language_without_texts_reads_english(hass, entry):
    hass.config.language = "de"
    result = await answer(hass, entry, "window", {"name": "W", "azimuth": "e"})
    branch = "config_subentries.window"
    assert await read(hass, branch, result, "sv") == await read(hass, branch, result)


async def test_a_name_cannot_uncover_the_other_languages(hass, house):
    entry = await house.add_place(subentries=[window("a --> b", 180)])
    result = await answer(hass, entry, "obstacle", {"name": "Tower", **TOWER})
    shown = await read(hass, "config_subentries.obstacle", result)
    assert "**a --> b**" in shown.replace("\\", "")
    assert "Mittwinter" not in shown
