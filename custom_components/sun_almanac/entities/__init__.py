"""The tables of entities, and what all entities share."""

from collections.abc import Iterator

from ..solar.events.named import Recurrence
from . import binary_sensor_table, sensor_table


def place_recurrences() -> Iterator[Recurrence]:
    """Yield what a place's own entities look up in its timetable."""
    for table in (sensor_table, binary_sensor_table):
        for row in (*table.PLACE_SENSORS, *table.SKYLINE_SENSORS):
            yield from row.recurrences
