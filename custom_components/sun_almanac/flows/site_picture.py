"""A map of a site's buildings, trees and windows, for a dialog."""

from collections.abc import Iterator, Sequence
from math import cos, hypot, radians, sin

from ..solar.site.layout import Eye, Layout
from ..solar.site.polygons import Corner
from ..solar.site.solids import Block, Crown
from .picture import as_data_address

_WIDTH, _HEIGHT = 400, 300
# The distance from the picture's middle to its top. It has to take in the neighbours,
# and yet leave the windows far enough apart to tell.
_LEAST_REACH_M, _USUAL_REACH_M = 15.0, 30.0
_GROUND, _INK, _WINDOW = "#f1f5f9", "#1e293b", "#c2410c"
_HOME, _BUILDING, _TREE = "#5b9bd5", "#94a3b8", "#2f7d4f"
_LABEL_PIXELS = 12


def _reach_m(layout: Layout, eyes: Sequence[Eye]) -> float:
    """Return a reach that shows all windows, the home, and at least one other thing."""
    solids: list[Block | Crown] = [*layout.blocks, *layout.crowns]
    ends_m = [hypot(*each.middle) + each.radius_m for each in solids]
    others_m = [hypot(*each.middle) for each in solids if each not in layout.homes]
    return max(
        _LEAST_REACH_M,
        min(max(ends_m), _USUAL_REACH_M),
        1.2 * min(others_m, default=0),
        *(1.2 * hypot(*eye.position[:2]) for eye in eyes),
    )


class _Map:
    """Turns metres into pixels, with the place in the middle and north at the top."""

    def __init__(self, reach_m: float) -> None:
        self._reach_m, self._scale = reach_m, _HEIGHT / 2 / reach_m

    def pixel(self, corner: Corner) -> Corner:
        x, y = (
            _WIDTH / 2 + corner[0] * self._scale,
            _HEIGHT / 2 - corner[1] * self._scale,
        )
        return round(x, 1), round(y, 1)

    def shapes(self, layout: Layout) -> Iterator[str]:
        for block in filter(self._shows, layout.blocks):
            rings = (
                "M" + " ".join(f"{x:g} {y:g}" for x, y in map(self.pixel, ring)) + "Z"
                for ring in block.rings
            )
            paint = _paint(block, _HOME if block in layout.homes else _BUILDING)
            yield f'<path d="{"".join(rings)}" fill-rule="evenodd" {paint}/>'
            for (x0, y0), (x1, y1) in (map(self.pixel, each) for each in block.ridges):
                yield f'<path d="M{x0:g} {y0:g} {x1:g} {y1:g}" stroke="#fff"/>'
        for crown in filter(self._shows, layout.crowns):
            (x, y), radius = self.pixel(crown.middle), crown.radius_m * self._scale
            yield f'<circle cx="{x}" cy="{y}" r="{radius:.1f}" {_paint(crown, _TREE)}/>'

    def _shows(self, solid: Block | Crown) -> bool:
        return hypot(*solid.middle) - solid.radius_m < 2 * self._reach_m

    def windows(self, eyes: Sequence[Eye]) -> Iterator[str]:
        """Yield a dot for each, and its number. Those at one point stand in a row."""
        numbers: dict[Corner, list[str]] = {}
        for number, eye in enumerate(eyes, 1):
            x, y = self.pixel(eye.position[:2])
            yield f'<circle cx="{x}" cy="{y}" r="3.5" fill="{_WINDOW}" stroke="#fff"/>'
            out = radians(eye.wall[1]) if eye.wall else 0.0
            at = (
                round(x + _LABEL_PIXELS * sin(out)),
                round(y - _LABEL_PIXELS * cos(out)),
            )
            numbers.setdefault(at, []).append(str(number))
        for (x, y), row in numbers.items() if len(eyes) > 1 else ():
            yield (
                f'<text x="{x}" y="{y + 5}" text-anchor="middle" fill="{_WINDOW}"'
                f' stroke="#fff" stroke-width="3" paint-order="stroke"'
                f' font-weight="bold">{",".join(row)}</text>'
            )


def _paint(solid: Block | Crown, colour: str) -> str:
    style = (
        ' fill-opacity=".35" stroke-dasharray="4 3"' if solid.feature.guessed else ""
    )
    return f'fill="{colour}" stroke="{_INK}" stroke-opacity=".6"{style}'


def draw_site(layout: Layout, eyes: Sequence[Eye]) -> str:
    """Return the data address of a map, on which the eyes are numbered from 1."""
    drawn = _Map(_reach_m(layout, eyes))
    x, y = drawn.pixel((0, 0))
    parts = (
        f'<rect width="{_WIDTH}" height="{_HEIGHT}" fill="{_GROUND}"/>',
        *drawn.shapes(layout),
        f'<path d="M{x - 6} {y}h12M{x} {y - 6}v12" stroke="{_INK}" stroke-width="2"/>',
        *drawn.windows(eyes),
        f'<text x="8" y="20" fill="{_INK}" font-weight="bold">↑ N</text>',
    )
    return as_data_address(_WIDTH, _HEIGHT, parts)
