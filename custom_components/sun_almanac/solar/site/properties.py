"""What a feature's properties, ours or OpenStreetMap's, say of its kind and size."""

from collections.abc import Mapping
import re
from typing import Any

from ..ground import Coordinates
from .plan import STOREY_M, Building, Tree

MOST_M = 1000
_MOST_STOREYS = 200
_LONGEST_TEXT = 80
_FOOT_M, _INCH_M = 0.3048, 0.0254
_GUESSED_STOREYS = 2
_GUESSED_TREE_M = 10.0
_GUESSED_CROWN_SHARE = 0.6
_SHEDS = ("garage", "garages", "carport", "shed", "hut", "roof", "greenhouse")
_YES, _NO = ("true", "yes", "1"), ("false", "no", "0")
# Any of these shows that a feature is from a map, which has much besides buildings.
_MAP_KEYS = {
    *("@id", "osm_id", "osm_way_id", "full_id", "building", "natural", "landuse"),
    *("leisure", "amenity", "highway", "barrier", "entrance", "waterway", "boundary"),
}
# "1,200" is left unread, since it can mean two things.
_NUMBER = r"(?:\d+(?:\.\d*|,\d\d?)?|\.\d+)"
_LENGTH = re.compile(
    rf"(?P<metres>{_NUMBER}) ?(?:m|met(?:er|re)s?)?"
    rf"|(?P<feet>{_NUMBER}) ?(?:['′’]|ft|feet)"
    rf"(?: ?(?P<inches>{_NUMBER}) ?(?:[\"″”]|''|in)?)?"
)
_CONTROLS = re.compile(r"[\x00-\x1f]")
# How QGIS lists the tags that it has no column for.
_OTHER_TAG = re.compile(r'"([^"]*)"=>"((?:[^"\\]|\\.)*)"')


def printable(value: object) -> str:
    """Return a value as a short text that can be stored and shown."""
    text = " ".join(_CONTROLS.sub(" ", str(value)).split())[:_LONGEST_TEXT]
    return text.encode(errors="replace").decode()


class Properties:
    """A feature's properties. One that is there but cannot be read is noted."""

    def __init__(self, given: Mapping[str, Any]) -> None:
        listed = dict(_OTHER_TAG.findall(str(given.get("other_tags"))))
        nested = tags if isinstance(tags := given.get("tags"), dict) else {}
        # Some of QGIS's formats have no colon in a column's name.
        self._values = {
            key.strip().lower().replace(":", "_"): value
            for key, value in (*listed.items(), *nested.items(), *given.items())
            if value is not None and str(value).strip()
        }
        self._is_mapped = "tags" in given or bool(self._values.keys() & _MAP_KEYS)
        self.unreadable: dict[str, str] = {}

    @property
    def may_be_building(self) -> bool:
        """Whether a polygon is a building. If drawn by hand, all but a crown are."""
        kind = self._word("building") or self._word("building_part")
        is_sunk = self._word("location") == "underground"
        if self._is_mapped:
            return kind not in ("", *_NO) and not is_sunk
        has_crown = self._metres("crown_width", may_be_zero=True)
        return not has_crown and self._word("deciduous") not in _YES

    @property
    def may_be_tree(self) -> bool:
        """Whether a point is a tree. If set by hand, and not from a map, it is."""
        return not self._is_mapped or self._word("natural") == "tree"

    def building(self, rings: tuple[tuple[Coordinates, ...], ...]) -> Building:
        """Return the building with an outline.

        Each of OpenStreetMap's levels is a storey, and the roof comes on top of them. A
        shape other than flat gives a roof of one storey, and at most half the height.
        A roof that is higher than its building counts as missing.
        """
        height_m, roof_m = self._metres("height"), self._roof_m()
        if height_m and roof_m and roof_m > height_m:
            roof_m = None
            self._note("roof_height")
        storeys = None if height_m else self._number("building_levels", _MOST_STOREYS)
        is_guessed = not (height_m or storeys)
        is_shed = self._word("building") in _SHEDS
        if is_guessed:
            storeys = 1 if is_shed else _GUESSED_STOREYS
        if roof_m is None:
            is_sloped = self._word("roof_shape") or (is_guessed and not is_shed)
            roof_m = min(STOREY_M, (height_m or MOST_M) / 2) if is_sloped else 0.0
        height_m = height_m or min(STOREY_M * (storeys or 0) + roof_m, MOST_M)
        return Building(
            rings,
            height=round(height_m, 3),
            roof_height=min(roof_m, round(height_m, 3)),
            ridge_azimuth=self._number("ridge_azimuth", 360),
            name=self._name,
            guessed=is_guessed or bool(self._switch("guessed")),
            home=self._word("home") in _YES,
        )

    def tree(self, trunk: Coordinates) -> Tree:
        """Return the tree at a point."""
        height_m = self._metres("height")
        crown_m = self._metres("crown_width") or self._metres("diameter_crown")
        is_guessed = not (height_m and crown_m) or bool(self._switch("guessed"))
        height_m = height_m or _GUESSED_TREE_M
        crown_m = crown_m or round(_GUESSED_CROWN_SHARE * height_m, 1) or height_m
        return Tree(
            trunk, height_m, crown_m, self._is_deciduous, self._name, is_guessed
        )

    @property
    def _name(self) -> str:
        address = (
            self._values.get(f"addr_{key}", "") for key in ("street", "housenumber")
        )
        return printable(
            self._values.get("name") or " ".join(map(str, address))
        ).strip()

    @property
    def _is_deciduous(self) -> bool:
        if (given := self._switch("deciduous")) is not None:
            return given
        if cycle := self._word("leaf_cycle"):
            return cycle.endswith("deciduous")
        # Most of a map's trees are deciduous, but few say so.
        return self._is_mapped and self._word("leaf_type") != "needleleaved"

    def _roof_m(self) -> float | None:
        if self._word("roof_shape") == "flat":
            return 0.0
        if (metres := self._metres("roof_height", may_be_zero=True)) is not None:
            return metres
        storeys = self._number("roof_levels", _MOST_STOREYS)
        return STOREY_M * storeys if storeys else None

    def _word(self, key: str) -> str:
        return " ".join(str(self._values.get(key, "")).lower().split())

    def _note(self, key: str) -> None:
        if key in self._values:
            quoted = f"{key} = {printable(self._values[key])}"
            self.unreadable[key] = (
                f"{name}: {quoted}" if (name := self._name) else quoted
            )

    def _switch(self, key: str) -> bool | None:
        if (word := self._word(key)) in (*_YES, *_NO):
            return word in _YES
        self._note(key)
        return None

    def _number(self, key: str, most: float) -> float | None:
        word = self._word(key).removesuffix("°")
        if re.fullmatch(_NUMBER, word) and (number := _decimal(word)) <= most:
            return round(number, 3)
        self._note(key)
        return None

    def _metres(self, key: str, *, may_be_zero: bool = False) -> float | None:
        if match := _LENGTH.fullmatch(self._word(key)):
            metres, feet, inches = map(
                _decimal, match.group("metres", "feet", "inches")
            )
            metres = round(metres + feet * _FOOT_M + inches * _INCH_M, 3)
            if metres <= MOST_M and (metres or may_be_zero):
                return metres
        self._note(key)
        return None


def _decimal(text: str | None) -> float:
    return float((text or "0").replace(",", "."))
