"""The map in a real browser: a newcomer's job, its frames, and its hours of sun.

Chromium works the page of a real Home Assistant by touch, on a screen of 390 by 844 at
three pixels to one, with no graphics card. "Slowed" is Chromium's own throttling of
the processor; four times is its usual stand-in for a mid-range phone.

- On the made-up street, slowed four times, a script picks the house, sets all heights,
  adds twelve windows with a blind each and a tree, and saves. It types nothing. A
  drop-down list counts as two taps, and the two that reach the page are not counted.
- In a town of 100 buildings with 20 trees and 12 windows, each slider is moved in every
  frame. Then the hours of sun on 21 June are timed until they are coloured.
- In that town, the hours that a tap reads out are compared with `get_sun_spells`, at
  seeded points on open ground on four dates. The page rounds them to five minutes. The
  colours come from the same calculation, for cells two pixels or so wide.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from datetime import UTC, datetime
import json
from pathlib import Path
from random import Random
from tempfile import TemporaryDirectory
from time import perf_counter
from typing import Any

from playwright.sync_api import expect

from scripts.live import LONDON, HomeAssistant, chromium, logged_in_page
from scripts.live.map_page import PHONE, MapPage
from scripts.live.newcomer import COVERS_YAML, describe_the_house
from scripts.live.tiles import TileServer, Town
from tests import streets

from .meters import Table, duration

_PLACE = LONDON.latitude, LONDON.longitude
_START = datetime(2027, 4, 25, 9, tzinfo=UTC)
_SLOWDOWNS = (4, 6)
_DATES = ("2027-01-15", "2027-04-25", "2027-06-21", "2027-10-01")
_POINTS_PER_DATE = 25
# Moves a slider once in every frame, as a finger does.
_SLIDE = """async (slider, [from, to]) => {
  const frames = 120;
  const start = await new Promise(requestAnimationFrame);
  let now = start;
  for (let frame = 1; frame <= frames; frame += 1) {
    slider.value = from + ((to - from) * frame) / frames;
    slider.dispatchEvent(new Event("input"));
    now = await new Promise(requestAnimationFrame);
  }
  return (1000 * frames) / (now - start);
}"""
_COLOURING = """async (page) => {
  const start = performance.now();
  const { hours } = page.visit.stage;
  while (!hours.finished) await new Promise((done) => setTimeout(done, 20));
  return (performance.now() - start) / 1000;
}"""


@contextmanager
def _phone() -> Iterator[tuple[HomeAssistant, str, Any]]:
    with (
        TemporaryDirectory() as folder,
        TileServer(Town(*_PLACE)) as tiles,
        HomeAssistant(
            Path(folder), start_time=_START, extra_yaml=COVERS_YAML, tiles_url=tiles.url
        ) as hass,
        chromium() as browser,
        logged_in_page(
            browser, hass, locale="en-GB", device_scale_factor=3, **PHONE
        ) as page,
    ):
        home = hass.api.add_home_place()
        hass.api.state(f"{home}_next_sunset")
        yield hass, home, page


def _slow_down(the_map: MapPage, times: int) -> None:
    session = the_map.page.context.new_cdp_session(the_map.page)
    session.send("Emulation.setCPUThrottlingRate", {"rate": times})


def _newcomer() -> Table:
    with _phone() as (_, home, page):
        the_map = MapPage(page, home, by_touch=True)
        _slow_down(the_map, _SLOWDOWNS[0])
        start = perf_counter()
        describe_the_house(the_map)
        seconds = perf_counter() - start
    return [
        ["Taps", "Time without any thought"],
        [str(the_map.taps), duration(seconds)],
    ]


def _town(hass: HomeAssistant, home: str, page: Any) -> MapPage:
    site = json.dumps(streets.geojson(_PLACE, streets.town(100, trees=20)))
    hass.api.options_flow(home, {"next_step_id": "site"}, {"text": site}, {})
    for number, (eye, azimuth) in enumerate(streets.windows_of_the_home(12)):
        form = {
            "name": f"Window {number}",
            "azimuth": str(azimuth),
            "floor": eye[2] // 3,
        }
        position = {"location": streets.point(_PLACE, *eye[:2])}
        hass.api.subentry_flow(home, "window", form | {"position": position}, {})
    the_map = MapPage(page, home, by_touch=True)
    the_map.expect("Other buildings (99)", "south, ground floor · ")
    return the_map


def _frames(the_map: MapPage, shown: str) -> Iterator[list[str]]:
    for times in _SLOWDOWNS:
        _slow_down(the_map, times)
        the_map.show("2027-04-25", "16:00")
        rates = [
            the_map.root.get_by_label(label, exact=True).evaluate(_SLIDE, span)
            for label, span in (
                ("Day of the year", [60, 180]),
                ("Time", [21_600, 72_000]),
            )
        ]
        the_map.show("2027-06-21", "12:00")
        the_map.press("Hours of sun")
        seconds = the_map.root.evaluate(_COLOURING)
        the_map.press("Close")
        yield [
            shown,
            f"{times}×",
            *(f"{rate:.0f}" for rate in rates),
            duration(seconds),
        ]
    _slow_down(the_map, 1)


def _hours(hass: HomeAssistant, the_map: MapPage) -> Table:
    random = Random(1)
    gaps: list[float] = []
    the_map.press("Hours of sun")
    for date in _DATES:
        the_map.show(date, "12:00")
        wanted = len(gaps) + _POINTS_PER_DATE
        while len(gaps) < wanted:
            at = random.uniform(-15, 15), random.uniform(-15, 15)
            spot = {"height_above_ground": 0, **streets.point(_PLACE, *at)}
            answer = hass.api.call_action("get_sun_spells", date=date, **spot)
            if not answer["inside_building"]:
                the_map.tap(at)
                expect(the_map.pane.get_by_text("Here:")).to_be_visible()
                gaps.append(60 * abs(the_map.hours_read() - answer["hours"]))
    over = [str(sum(gap > minutes for gap in gaps)) for minutes in (5, 15)]
    return [
        ["Points on the ground", "Over 5 min off", "Over 15 min off", "Worst"],
        [str(len(gaps)), *over, f"{max(gaps):.0f} min"],
    ]


def tables() -> Iterator[Table]:
    """Yield the job's taps, the sliders' frames, and the hours against the action."""
    yield _newcomer()
    with _phone() as phone:
        the_map = _town(*phone)
        rows = list(_frames(the_map, "The house"))
        the_map.press("Zoom out")
        hours = _hours(phone[0], the_map)
        the_map.press("Close", "Zoom out", "Zoom out", "Zoom out")
        rows += _frames(the_map, "All 100 buildings")
    header = [
        "In view",
        "Slowed",
        "Frames a second: date",
        "Time",
        "Colouring the hours",
    ]
    yield [header, *rows]
    yield hours
