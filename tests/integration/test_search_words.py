"""The editor searches names and descriptions, so those hold the words people type."""

import json
from pathlib import Path

import pytest

from custom_components import sun_almanac

LANGUAGES = ("en", "de", "es", "fr", "nl")
WORDS = {
    "triggers.sunrise": "sunrise, sonnenaufgang, amanecer, lever du soleil, zonsopgang",
    "triggers.sunset": "sundown, sonnenuntergang, atardecer, coucher, zonsondergang",
    "triggers.solar_noon": "midday, mittag, mediodía, midi, middag",
    "triggers.dawn": "twilight, dämmerung, alba, aube, schemering",
    "triggers.dusk": "dark, dunkel, oscuro, nuit, donker",
    "triggers.golden_hour_started": (
        "golden hour, goldene stunde, hora dorada, heure dorée, gouden uur"
    ),
    "triggers.direct_sun_ended": "shade, schatten, sombra, ombre, schaduw",
    "triggers.window_entered": "blinds, rollläden, persianas, volets, zonwering",
    "triggers.event": "blue hour, blaue stunde, hora azul, heure bleue, blauwe uur",
    "triggers.moonrise": "moon, mond, luna, lune, maan",
    "triggers.full_moon": "full moon, vollmond, luna llena, pleine lune, volle maan",
    "conditions.between": "blue hour, blaue stunde, hora azul, coucher, zonsondergang",
    "conditions.is_moon_up": "moon, mond, luna, lune, maan",
    "conditions.is_up": "daylight, tagsüber, día, jour, overdag",
    "conditions.is_dark": "night, dunkel, noche, sombre, donker",
    "conditions.is_sunlit": "window, fenster, ventana, fenêtre, raam",
}


def texts(language):
    path = Path(sun_almanac.__file__).parent / "translations" / f"{language}.json"
    every = json.loads(path.read_text(encoding="utf-8"))
    return {
        f"{kind}.{key}": each
        for kind in ("triggers", "conditions")
        for key, each in every[kind].items()
    }


def found_by(words, language):
    return {
        key
        for key, each in texts(language).items()
        if words in f"{each['name']} {each['description']}".lower()
    }


@pytest.mark.parametrize("language", LANGUAGES)
def test_each_is_found_by_what_it_is_for(language):
    assert found_by("almanac", language) == texts(language).keys()
    for key, words in WORDS.items():
        assert key in found_by(words.split(", ")[LANGUAGES.index(language)], language)


@pytest.mark.parametrize("language", LANGUAGES)
def test_no_two_rows_read_alike_and_the_phases_point_to_the_dark(language):
    every = texts(language)
    assert len({each["name"] for each in every.values()}) == len(every)
    assert (
        every["conditions.is_dark"]["name"] in every["conditions.phase"]["description"]
    )
