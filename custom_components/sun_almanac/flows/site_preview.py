"""What a site gives a place and each of its windows, in words."""

from collections.abc import Callable, Iterator, Sequence

from ..solar.site.geojson import Reading
from ..solar.site.layout import Layout
from ..solar.site.plan import Building
from ..solar.sky.place import Place
from ..solar.sky.scene import Scene
from ..solar.sky.window import Window
from ..support.text import escape_markdown
from .directions import direction_in_words
from .languages import Wording, Words
from .preview_times import days_by_season, spells_in_words, spells_on
from .site_picture import draw_site

SITE_WORDS = "site_words"
_MOST_VALUES_QUOTED = 3


def whereabouts(scene: Scene, window: Window) -> Callable[[Words], str]:
    """Return a function that says where on a site a window has been put."""
    eye, crowns = scene.eye, scene.layout.crowns if scene.layout else ()
    if any(crown.holds(eye.position) for crown in crowns):
        form = "under_a_tree"
    elif eye.wall is not None:
        form = "in_a_wall" if window.point else "in_the_middle"
    elif eye.inside:
        form = "in_no_wall" if window.is_upright else "on_a_roof"
    else:
        form = "in_the_open" if window.point else "at_the_place"
    facing = eye.wall[1] if eye.wall else window.azimuth
    return lambda words: words[form].format(direction=direction_in_words(facing, words))


def _findings(reading: Reading, layout: Layout, words: Words) -> Iterator[str]:
    """Yield what the file has, what was guessed, and what was left out."""
    buildings = sum(isinstance(each, Building) for each in reading.features)
    counts = {
        "buildings": buildings,
        "trees": len(reading.features) - buildings,
        "guessed": sum(each.guessed for each in reading.features),
        **{f"left_out_{why}": count for why, count in reading.left_out.items()},
    }
    for key, count in counts.items():
        if count:
            yield words["item"].format(label=words[key], value=count)
    if unreadable := reading.unreadable:
        values = list(dict.fromkeys(f"{key} = {value}" for key, value in unreadable))
        quoted = "; ".join(map(escape_markdown, values[:_MOST_VALUES_QUOTED]))
        value = f"{len(unreadable)} ({quoted})"
        yield words["item"].format(label=words["unreadable"], value=value)
    if buildings and not layout.homes:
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
    scenes = {window: Scene.of(place.observer, window) for window in windows}
    wheres = {window: whereabouts(scene, window) for window, scene in scenes.items()}
    layout = Scene.of(place.observer, None).layout
    assert layout is not None
    picture = draw_site(layout, [scenes[window].eye for window in windows])

    def heading(name: str, window: Window | None, words: Words) -> str:
        name = escape_markdown(name)
        if window is None:
            return f"**{name}:** {words['the_place']}"
        number = f"({windows.index(window) + 1}) " if len(windows) > 1 else ""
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
            "findings": "\n".join(_findings(reading, layout, words)),
            "sun": "\n".join(lines),
        }

    return wording
