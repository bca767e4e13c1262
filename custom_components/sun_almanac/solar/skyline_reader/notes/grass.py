"""The signs of output from GRASS GIS's r.horizon.

It has radians and counts anticlockwise from east, unless flags asked for degrees
or a compass. The file does not say which were given.
"""

import re

from ..records import Line, Reading, Survey
from ..series import differences

_NAMES = (
    ["azimuth", "horizon_height"],
    ["azimuth", "horizon_height", "horizon_distance"],
    ["azimuth", "horizon_height", "distance"],
    ["azimuth", "angle", "distance"],
)
_MENTION = re.compile(r"\br\.horizon|grass[ -]?gis", re.IGNORECASE)
_MACHINE_DECIMALS = re.compile(r"\d[.,]\d{4}(?![\d,]*\.)|\.\d{4}")


def is_grass_table(names: list[str], readings: list[Reading]) -> bool:
    """Tell a GRASS table from a typed one with the same header."""
    names = [name.strip().lower().replace(" ", "_") for name in names if name]
    return sorted(names) in map(sorted, _NAMES) and (
        "horizon_distance" in names or has_machine_decimals(readings)
    )


def has_machine_decimals(readings: list[Reading]) -> bool:
    """Tell whether there are more decimals than anybody types."""
    texts = {reading.line.text for reading in readings}
    return any(map(_MACHINE_DECIMALS.search, texts))


def names_grass(notes: list[Line]) -> bool:
    """Tell whether a note mentions GRASS."""
    return any(_MENTION.search(note.text) for note in notes)


def counts_like_a_compass(survey: Survey) -> bool:
    """Tell whether the compass flag was given.

    The program always turns anticlockwise, so a compass counts down. Only a list
    from 0 might instead have been made with a negative step.
    """
    azimuths = [reading.azimuth for reading in survey.readings]
    return (
        len(azimuths) > 2
        and azimuths[0] % 360 != 0
        and all(step % 360 > 180 for step in differences(azimuths))
    )
