"""Every row of the tables works, so that a new one needs no test to be safe."""

import ast
from collections import Counter
from itertools import pairwise, product
import json
import re

import pytest

from custom_components.sun_almanac.entities import (
    binary_sensor_table,
    sensor_rows,
    sensor_table,
)
from custom_components.sun_almanac.place.snapshot import Snapshot
from custom_components.sun_almanac.solar.events.bearings import Bearing
from custom_components.sun_almanac.solar.events.crossings import Level
from custom_components.sun_almanac.solar.schedule.timetable import build_timetable
from custom_components.sun_almanac.subentry_kinds import recurrences_of
from custom_components.sun_almanac.trigger import TRIGGERS, PlaceTrigger
from scripts.generator import INTEGRATION, editor
from scripts.generator.selector import choices, selector
from tests import reference
from tests.integration.household import LONDON, skyline
from tests.reference import DAY, stamp


def place_rows(table):
    return (*table.PLACE_SENSORS, *table.SKYLINE_SENSORS)


def test_no_two_rows_share_a_key():
    rows = (*place_rows(sensor_table), *place_rows(binary_sensor_table))
    counts = Counter(row.key for row in rows)
    assert [key for key, count in counts.items() if count > 1] == []


@pytest.mark.parametrize("day", ["2027-03-10", "2027-06-21"])
async def test_no_row_changes_at_a_second_when_it_is_not_read(house, day):
    entry = await house.add_place(options=skyline(LONDON, [[0, 0], [180, 25]]))
    running = entry.runtime_data.coordinator
    place, needed = running.data.place, recurrences_of(running.settings)
    timetable = build_timetable(place, stamp(f"{day} 12:00"), needed)
    rows = [
        *(row for row in place_rows(sensor_table) if not row.continuous),
        *place_rows(binary_sensor_table),
    ]
    stale = set()
    for start, end in pairwise((timetable.start, *timetable.moments[None])):
        seconds = (*range(start, end, 600), end - 1)
        suns = [Snapshot.take(timetable, second, None) for second in seconds]
        stale |= {row.key for row in rows if len(set(map(row.value_fn, suns))) > 1}
    assert not stale, "Make the sensor `continuous`, or the binary sensor a `_signal`"


async def test_a_row_can_watch_what_no_named_event_does(house, clock, monkeypatch):
    high = binary_sensor_table._signal("high", "mdi:sleep", "mdi:fire", Level(30))
    # As a plain tuple, due north would equal a recurrence of the polar events.
    north = sensor_rows.next_of("north", "mdi:compass", Bearing(0), enabled=True)
    for row, table in ((high, binary_sensor_table), (north, sensor_table)):
        monkeypatch.setattr(table, "PLACE_SENSORS", (*table.PLACE_SENSORS, row))
    entry, now = await house.add_place(), int(clock.time())

    (sinks, _), _ = reference.crossings(*LONDON[:2], 30, now, now + DAY)
    await clock.run_until(round(sinks) - 1)
    assert house.state(entry, "high") == "on"
    await clock.run_until(round(sinks))
    assert house.state(entry, "high") == "off"
    azimuth, _, _ = reference.sun(*LONDON[:2], house.second(entry, "north"))
    assert min(azimuth, 360 - azimuth) < 0.005


def samples(field, validator):
    """Return every option of a choice, or one value that another field takes."""
    if choice := choices(field, validator):
        return choice[1]
    lowest = selector(field, validator).get("number", {}).get("min")
    return [editor.DEFAULTS["triggers"].get(field, lowest)]


@pytest.mark.parametrize(
    "name", [name for name, row in TRIGGERS.items() if issubclass(row, PlaceTrigger)]
)
def test_a_trigger_has_something_to_fire_at_for_every_choice(name):
    row = TRIGGERS[name]
    assert row.recurrences, "The row needs `recurrences`"
    for field, default in row.defaults.items():
        assert row.validators[field](field, default) == default
    given = {
        field: [validator(field, each) for each in samples(field, validator)]
        for field, validator in row.validators.items()
        if field in row.required or choices(field, validator)
    }
    for values in product(*given.values()):
        assert row.recurrences(row.defaults | dict(zip(given, values, strict=True)))


def test_every_refusal_fills_the_placeholders_of_its_text():
    english = json.loads((INTEGRATION / "translations" / "en.json").read_bytes())
    refusals = [
        (node.args[0].value, {keyword.arg for keyword in node.keywords})
        for path in INTEGRATION.rglob("*.py")
        for node in ast.walk(ast.parse(path.read_bytes()))
        if isinstance(node, ast.Call)
        and getattr(node.func, "id", None) == "refusal"
        and isinstance(node.args[0], ast.Constant)
    ]
    assert refusals
    for key, given in refusals:
        wanted = set(re.findall(r"{(\w+)}", english["exceptions"][key]["message"]))
        assert wanted <= given, f"refusal({key!r}) leaves a placeholder unfilled"
