"""Fit the periodic terms of the Sun's motion and write `solar/orbit/tables.py`.

The orbit is fitted to ERFA's Earth and the nutation to IAU 2006/2000A, over
1899 to 2102. Terms are taken one at a time, each the candidate that best matches
what is left, until the largest error is below the quantity's goal. ΔT is copied
from the IERS and historical values that Skyfield ships, and from its forecast.

Run it as `python -m scripts.fit_orbit`.
"""

from itertools import product
from math import atan2, hypot, pi, tau
from pathlib import Path
from typing import NamedTuple
import warnings

import erfa
import numpy as np
from numpy.typing import NDArray
from skyfield.api import load

from custom_components.sun_almanac.solar.orbit import kepler
from custom_components.sun_almanac.solar.orbit.series import Series

type Values = NDArray[np.float64]

TABLES = Path(kepler.__file__).with_name("tables.py")
J2000_JULIAN_DAY = 2451545.0
ARCSEC_PER_RADIAN = 180 * 3600 / pi
FIRST_YEAR, LAST_YEAR = 1898, 2103
SAMPLES = 16_000
DEGREE = 3
# Slower waves look like the polynomial over two centuries.
SLOWEST_RATE_RAD_PER_CENTURY = 2.5

# The fundamental arguments of the IERS Conventions (2003).
ARGUMENTS = {
    "Mercury": erfa.fame03,
    "Venus": erfa.fave03,
    "Earth": erfa.fae03,
    "Mars": erfa.fama03,
    "Jupiter": erfa.faju03,
    "Saturn": erfa.fasa03,
    "Uranus": erfa.faur03,
    "Neptune": erfa.fane03,
    "l": erfa.fal03,
    "l'": erfa.falp03,
    "F": erfa.faf03,
    "D": erfa.fad03,
    "Ω": erfa.faom03,
}


class Wave(NamedTuple):
    """A candidate term; its amplitude grows with this `power` of time."""

    label: str
    rate_rad_per_century: float
    power: int = 0

    def columns(self, centuries: Values) -> Values:
        """Return its cosine and sine at each sample."""
        angle = self.rate_rad_per_century * centuries
        growth = centuries**self.power
        return np.array([growth * np.cos(angle), growth * np.sin(angle)])


def rate_of(argument: str) -> float:
    """Return an argument's rate at J2000, in radians per century."""
    step = 1e-4
    turned = ARGUMENTS[argument](step) - ARGUMENTS[argument](-step)
    return float((turned + pi) % tau - pi) / (2 * step)


def combinations(reaches: dict[str, int]) -> list[Wave]:
    """Return every sum of the arguments, each taken up to its reach either way."""
    rates = [rate_of(name) for name in reaches]
    waves = []
    for counts in product(*(range(-reach, reach + 1) for reach in reaches.values())):
        rate = float(np.dot(counts, rates))
        if rate > SLOWEST_RATE_RAD_PER_CENTURY:
            parts = zip(counts, reaches, strict=True)
            label = " ".join(f"{count:+} {name}" for count, name in parts if count)
            waves.append(Wave(label, rate))
    return waves


def with_growth(waves: list[Wave]) -> list[Wave]:
    """Add a growing twin of each wave."""
    return waves + [wave._replace(power=1) for wave in waves]


def distinct(waves: list[Wave]) -> list[Wave]:
    """Keep the first of the waves that have the same rate and growth."""
    return list({(round(w[1], 3), w.power): w for w in reversed(waves)}.values())


def orbit_candidates() -> list[Wave]:
    """Return the waves that the planets and the Moon can raise in the orbit."""
    waves = with_growth(combinations({"l'": 3}))
    waves += combinations({"Earth": 14, "Venus": 9})
    waves += combinations({"Earth": 9, "Mars": 17})
    waves += with_growth(combinations({"Earth": 4, "Jupiter": 5}))
    for planet in ("Mercury", "Saturn", "Uranus", "Neptune"):
        waves += combinations({"Earth": 4, planet: 3})
    return waves + combinations({"D": 3, "l": 1, "l'": 1, "F": 1})


def nutation_candidates() -> list[Wave]:
    """Return the waves that the Moon and the Sun can raise in the Earth's axis."""
    waves = combinations({"l": 2, "l'": 1, "F": 2, "D": 2, "Ω": 2})
    return waves + with_growth(combinations({"Ω": 1}))


def fit(
    name: str, centuries: Values, values: Values, waves: list[Wave], goal: float
) -> str:
    """Return the source of a `Series` that follows the values to within the goal."""
    waves = distinct(waves)
    shapes = np.array([wave.columns(centuries) for wave in waves], dtype=np.float32)
    shapes /= np.linalg.norm(shapes, axis=2, keepdims=True)
    design = np.array([centuries**power for power in range(DEGREE + 1)])
    chosen: list[Wave] = []
    while True:
        solution = np.linalg.solve(design @ design.T, design @ values)
        left = values - solution @ design
        if (worst := np.abs(left).max()) < goal:
            break
        best = waves[np.square(shapes @ left.astype(np.float32)).sum(axis=1).argmax()]
        chosen.append(best)
        design = np.vstack([design, best.columns(centuries)])

    print(f"{name}: {len(chosen)} terms, largest error {worst:.3f}")
    return series_source(name, chosen, solution)


def series_source(name: str, waves: list[Wave], solution: Values) -> str:
    """Write a `Series`, from a polynomial's coefficients and then two for each wave."""
    rows: dict[str, list[tuple[float, str]]] = {"terms": [], "terms_per_century": []}
    pairs = solution[DEGREE + 1 :].reshape(-1, 2)
    for wave, (cosine, sine) in zip(waves, pairs, strict=True):
        amplitude, phase = hypot(cosine, sine), atan2(-sine, cosine)
        term = f"({amplitude:.4f}, {phase:.6f}, {wave.rate_rad_per_century:.6f})"
        row = amplitude, f"        {term},  # {wave.label}\n"
        rows.setdefault(Series._fields[1 + wave.power], []).append(row)
    polynomial = ", ".join(f"{value:.4f}" for value in solution[: DEGREE + 1])
    source = f"{name} = Series(\n    polynomial=({polynomial}),\n"
    for field, part in rows.items():
        lines = "".join(row for _, row in sorted(part, reverse=True))
        source += f"    {field}=(\n{lines}    ),\n" if part else f"    {field}=(),\n"
    return source + ")\n"


def delta_t_table() -> str:
    """Return the source of ΔT at the start of every year."""
    years = np.arange(FIRST_YEAR, LAST_YEAR + 1)
    values = [f"{value:.2f}," for value in load.timescale().tt(years).delta_t]
    rows = "".join(
        f"    {' '.join(values[index : index + 10])}\n"
        for index in range(0, len(values), 10)
    )
    return (
        f"DELTA_T_FIRST_YEAR = {FIRST_YEAR}\n"
        f"# fmt: off\nDELTA_T_SECONDS = (\n{rows})\n# fmt: on\n"
    )


def main() -> None:
    """Fit every series and write the module."""
    centuries = np.random.default_rng(0).uniform(-1.01, 1.03, SAMPLES)
    days = centuries * 36525
    with warnings.catch_warnings(action="ignore", category=erfa.ErfaWarning):
        earth = erfa.epv00(J2000_JULIAN_DAY, days)[0]["p"]
    longitude, latitude, distance_au = erfa.p2s(
        erfa.rxp(erfa.ecm06(J2000_JULIAN_DAY, days), -earth)
    )
    mean_longitude, mean_distance_au = np.transpose(
        [kepler.mean_orbit(t) for t in centuries]
    )
    in_longitude, in_obliquity = erfa.nut06a(J2000_JULIAN_DAY, days)

    orbit, nutation = orbit_candidates(), nutation_candidates()
    angles = (
        ("LONGITUDE_ARCSEC", erfa.anpm(longitude - mean_longitude), orbit, 0.2),
        ("LATITUDE_ARCSEC", latitude, orbit, 0.08),
        ("NUTATION_LONGITUDE_ARCSEC", in_longitude, nutation, 0.06),
        ("NUTATION_OBLIQUITY_ARCSEC", in_obliquity, nutation, 0.04),
    )
    distance_micro_au = (distance_au - mean_distance_au) * 1e6
    parts = [
        '"""Written by scripts/fit_orbit.py: change the script, not this file."""\n',
        "from .series import Series\n",
        *(
            fit(name, centuries, radians * ARCSEC_PER_RADIAN, waves, goal_arcsec)
            for name, radians, waves, goal_arcsec in angles
        ),
        fit("DISTANCE_MICRO_AU", centuries, distance_micro_au, orbit, 2.0),
        delta_t_table(),
    ]
    TABLES.write_text("\n".join(parts), encoding="utf-8")


if __name__ == "__main__":
    main()
