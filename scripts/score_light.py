"""Compare the light and the sunshine with a station's measurements.

Both commands read a CSV with `time` (ISO, with its zone), `ghi` and `dni` in W/m².
`clear` wants cloudless minutes, with `site`, `latitude`, `longitude` and `altitude`.
"""

from argparse import ArgumentParser
from collections import defaultdict
from csv import DictReader
from datetime import datetime
from math import cos, radians, sin, sqrt, tau
from pathlib import Path
from statistics import fmean

from custom_components.sun_almanac.solar import Observer, position
from custom_components.sun_almanac.solar.light.clear_sky import (
    LUX_PER_WATT,
    Light,
    clear_sky_at,
)
from custom_components.sun_almanac.solar.light.clouds import as_measured

type Row = dict[str, str]

_SUNSHINE_W = 120
_LOWEST_ELEVATION = 3
# The simulated lux sensor, which does not share our own conversion.
_SENSOR_LUX_PER_WATT, _SENSOR_CEILING_LUX = 120, 54_612


def _clear(row: Row, observer: Observer, altitude_m: float) -> Light:
    seconds = datetime.fromisoformat(row["time"]).timestamp()
    return clear_sky_at(observer, seconds, altitude_m)


def _rms_percent(pairs: list[tuple[float, float]]) -> str:
    """Return the RMS error over the mean of the measured values, which come second."""
    rms = sqrt(fmean((ours - measured) ** 2 for ours, measured in pairs))
    return f"{rms / fmean(measured for _, measured in pairs):.1%}"


def score_clear_sky(rows: list[Row]) -> None:
    """Print each site's errors."""
    sites = defaultdict(list)
    for row in rows:
        observer = Observer(float(row["latitude"]), float(row["longitude"]))
        sites[row["site"]].append((_clear(row, observer, float(row["altitude"])), row))
    for site, minutes in sites.items():
        level = _rms_percent([(ours.level, float(row["ghi"])) for ours, row in minutes])
        beam = _rms_percent([(ours.direct, float(row["dni"])) for ours, row in minutes])
        print(f"{site}, {len(minutes)} minutes: global {level}, direct {beam}")


def _verdicts(row: Row, clear: Light, elevation: float) -> dict[str, bool]:
    measured_w = float(row["ghi"])
    lux = min(measured_w * _SENSOR_LUX_PER_WATT, _SENSOR_CEILING_LUX)
    day = datetime.fromisoformat(row["time"]).timetuple().tm_yday
    season = 0.73 + 0.06 * cos(tau * day / 365)
    return {
        "Irradiance sensor": as_measured(
            clear, measured_w, clear_when_read_w=clear.level
        ).sunny,
        "Lux sensor with a ceiling": as_measured(
            clear,
            lux / LUX_PER_WATT,
            clear_when_read_w=clear.level,
            at_ceiling=lux == _SENSOR_CEILING_LUX,
        ).sunny,
        "Météo-France": measured_w > season * 1080 * sin(radians(elevation)) ** 1.25,
        "A fixed 35 klx": lux > 35_000,
    }


def score_sunshine(rows: list[Row], observer: Observer, altitude_m: float) -> None:
    """Print how often each way of telling sunshine from `ghi` agrees with `dni`."""
    results = defaultdict(list)
    for row in rows:
        elevation = position(observer, datetime.fromisoformat(row["time"])).elevation
        if elevation > _LOWEST_ELEVATION:
            clear = _clear(row, observer, altitude_m)
            for name, verdict in _verdicts(row, clear, elevation).items():
                results[name].append((verdict, float(row["dni"]) > _SUNSHINE_W))
    for name, pairs in results.items():
        right = fmean(verdict == truth for verdict, truth in pairs)
        found = fmean(verdict for verdict, truth in pairs if truth)
        print(f"{name}: {right:.1%} of {len(pairs)} right, {found:.1%} of sunny found")


def main() -> None:
    """Run a command."""
    parser = ArgumentParser(description=__doc__)
    commands = parser.add_subparsers(dest="command", required=True)
    commands.add_parser("clear").add_argument("file", type=Path)
    sunshine = commands.add_parser("sunshine")
    sunshine.add_argument("file", type=Path)
    for name in ("latitude", "longitude", "altitude"):
        sunshine.add_argument(name, type=float)
    given = parser.parse_args()
    rows = list(DictReader(given.file.read_text("utf-8").splitlines()))
    if given.command == "clear":
        score_clear_sky(rows)
    else:
        score_sunshine(rows, Observer(given.latitude, given.longitude), given.altitude)


if __name__ == "__main__":
    main()
