"""What a site gives a place and each of its windows, in words."""

from collections.abc import Callable, Iterator, Sequence

from ..solar.site.geojson import Reading
from ..solar.site.layout import Layout
from ..solar.sky.place import Place
from ..solar.sky.scene import Scene
from ..solar.sky.window import Window
from ..support.text import escape_markdown
from .directions import direction_in_words
from .floors import has_a_floor
from .languages import Wording, Words
from .preview_times import days_by_season, spells_in_words, spells_on
from .site_picture import draw_site

SITE_WORDS = "site_words"
_MOST_VALUES_QUOTED = 10
_OFF_THE_ROOF_M = 2


def _is_under_a_tree(scene: Scene) -> bool:
    crowns = scene.layout.crowns if scene.layout else ()
    return any(crown.holds(scene.eye.position) for crown in crowns)


def key_of_whereabouts(scene: Scene, window: Window) -> str:
    """Return the key of the text that says where on a site a window has been put."""
    eye, height_m = scene.eye, window.height_above_ground
    if _is_under_a_tree(scene):
        return "under_a_tree"
    if eye.wall is not None:
        if height_m > eye.wall[0].height_m:
            return "above_the_roof"
        return "in_a_wall" if window.point else "in_the_middle"
    if (roof_m := eye.roof_m) is None:
        if window.point is None:
            return "at_the_place"
        return "beside_no_wall" if window.is_upright else "in_the_open"
    if window.is_upright:
        return "in_no_wall" if window.point else "no_such_wall"
    if abs(height_m - roof_m) > _OFF_THE_ROOF_M or (
        has_a_floor(window) and height_m < roof_m
    ):
        return "above_the_roof" if height_m > roof_m else "below_the_roof"
    return "on_a_roof" if window.point else "on_the_roof_at_the_place"


def whereabouts(scene: Scene, window: Window) -> Callable[[Words], str]:
    """Return a function that says where on a site a window has been put."""
    key = key_of_whereabouts(scene, window)
    facing = scene.eye.wall[1] if scene.eye.wall else window.azimuth
    return lambda words: words[key].format(direction=direction_in_words(facing, words))


def _findings(
    reading: Reading, layout: Layout, spell_height: Callable[[float], str], words: Words
) -> Iterator[str]:
    """Yield what the file has, what was guessed, and what was left out."""
    counts = {
        "buildings": len(layout.blocks),
        "trees": len(layout.crowns),
        "guessed": sum(each.guessed for each in reading.features),
        **{f"left_out_{why}": count for why, count in reading.left_out.items()},
    }
    for key, count in counts.items():
        if count:
            yield words["item"].format(label=words[key], value=count)
    # These heights let the user notice a file whose feet were read as metres.
    homes = [each.feature for each in layout.homes]
    for key, features in (("home_height", homes), ("tallest", reading.features)):
        if features:
            height = spell_height(max(each.height for each in features))
            yield words["item"].format(label=words[key], value=height)
    if unreadable := reading.unreadable:
        values = list(dict.fromkeys(unreadable))
        quoted = "; ".join(map(escape_markdown, values[:_MOST_VALUES_QUOTED]))
        more = "; …" if len(values) > _MOST_VALUES_QUOTED else ""
        value = f"{len(unreadable)} ({quoted}{more})"
        yield words["item"].format(label=words["unreadable"], value=value)
    if layout.blocks and not layout.homes:
        yield f"\n{words['no_home']}"


def site_preview(
    place: Place,
    reading: Reading,
    viewers: Sequence[tuple[str, Window | None]],
    spell_height: Callable[[float], str],
    now: int,
) -> Wording:
    """Draw a place's site, and work out the sun of the place and of each window."""
    days = days_by_season(place.observer, now)
    suns = [
        {day: spells_on(place, window, second) for day, second in days.items()}
        for _, window in viewers
    ]
    windows = [window for _, window in viewers if window]
    numbers = {window: number for number, window in enumerate(windows, 1)}
    scenes = {window: Scene.of(place.observer, window) for window in windows}
    wheres = {window: whereabouts(scene, window) for window, scene in scenes.items()}
    own = Scene.of(place.observer, None)
    layout = own.layout
    own_key = "under_a_tree" if _is_under_a_tree(own) else "the_place"
    assert layout is not None
    picture = draw_site(layout, [scenes[window].eye for window in windows])

    def heading(name: str, window: Window | None, words: Words) -> str:
        name = escape_markdown(name)
        if window is None:
            return f"**{name}:** {words[own_key]}"
        number = f"({numbers[window]}) " if len(windows) > 1 else ""
        height = words["high"].format(height=spell_height(window.height_above_ground))
        return f"**{number}{name}:** {height} {wheres[window](words)}"

    def wording(words: Words) -> dict[str, str]:
        lines = []
        for viewer, sun in zip(viewers, suns, strict=True):
            lines.append(f"\n{heading(*viewer, words)}")
            lines += (
                words["item"].format(
                    label=words[day],
                    value=spells_in_words(place, each, words, "no_sun"),
                )
                for day, each in sun.items()
            )
        return {
            "picture": picture,
            "findings": "\n".join(_findings(reading, layout, spell_height, words)),
            "sun": "\n".join(lines),
        }

    return wording
