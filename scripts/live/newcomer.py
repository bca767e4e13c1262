"""What a new user does on the map, in the made-up street."""

import re

from .map_page import MapPage
from .street import turned

COVERS_YAML = "simulated:\n  weather: true\n  covers:\n" + "".join(
    f"    Room {number}: shelly\n" for number in range(1, 13)
)
_GROUND_FLOOR = [(3.5, -4.5), (0, -4.5), (-3.5, -4.5), (-6, 0), (-3, 4.5), (3, 4.5)]


def describe_the_house(the_map: MapPage) -> None:
    """Pick the house, add twelve windows with a blind each and a tree, and save."""
    the_map.expect("Which house is yours? Tap it.")
    the_map.tap((1, 1))
    the_map.press("2 storeys, Pitched", re.compile("Same for all guessed"))
    for index, at in enumerate(_GROUND_FLOOR):
        the_map.tap(turned(*at))
        the_map.pick("Pick its cover", f"Room {2 * index + 1}")
        the_map.press("Copy upstairs")
        the_map.pick("Pick its cover", f"Room {2 * index + 2}")
    the_map.press("Close", "Tree")
    the_map.tap(turned(-8, -8))
    the_map.press("6\N{NO-BREAK SPACE}m")
    the_map.save(is_reviewed=True)
