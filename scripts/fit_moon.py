"""Fit the periodic terms of the Moon's motion and write `solar/orbit/moon_tables.py`.

They are fitted to JPL DE423 over 1898 to 2102, since DE421, which the tests compare
with, ends in 2053 as Skyfield ships it. There are too many candidates to try each, as
`fit_orbit` does, so the best are read off the spectrum of what is left.

Run it as `python -m scripts.fit_moon`.
"""

from math import tau

import de423
import erfa
from jplephem.ephem import Ephemeris
import numpy as np
from numpy.polynomial.legendre import Legendre

from .fit_orbit import (
    ARCSEC_PER_RADIAN,
    DEGREE,
    J2000_JULIAN_DAY,
    TABLES,
    Values,
    Wave,
    combinations,
    distinct,
    series_source,
)

MOON_TABLES = TABLES.with_name("moon_tables.py")
DAYS_PER_CENTURY = 36525
SHORTEST_PERIOD_DAYS = 3
DAYS = np.arange(-37_200.0, 37_700.0)
CENTURIES = DAYS / DAYS_PER_CENTURY
LIGHT_KM_PER_DAY = 299_792.458 * 86_400
SPECTRUM_BINS = 2**21
POWERS = (0, 1, 2)
# Over two centuries, waves that are closer than this look alike.
RESOLUTION_RAD_PER_CENTURY = 2.0
SLOW_RAD_PER_CENTURY = 20.0


def candidates(*, latitude: bool) -> list[Wave]:
    """Return the waves that the Sun, the Earth's bulge and the planets can raise.

    The latitude's have an odd multiple of F, and all others an even one.
    """
    waves = combinations({"D": 6, "l": 5, "l'": 2, "F": 4})
    waves += combinations({"D": 2, "l": 2, "F": 3, "Ω": 1})
    lunar = {"D": 2, "l": 2, "F": 1}
    for planet, reach in (("Venus", 5), ("Mars", 2), ("Jupiter", 3)):
        waves += combinations({**lunar, "Earth": reach + 1, planet: reach})
    return [
        wave
        for wave in waves
        if any(f"{count} F" in wave.label for count in (1, 3)) == latitude
        and wave.rate_rad_per_century < tau * DAYS_PER_CENTURY / SHORTEST_PERIOD_DAYS
    ]


def strongest(left: Values, waves: list[Wave], taken: list[Wave]) -> list[Wave]:
    """Return the waves that would take most out of what is left, one to a peak."""
    rates = np.array([wave.rate_rad_per_century for wave in waves])
    bins = np.rint(rates / tau / DAYS_PER_CENTURY * SPECTRUM_BINS).astype(int)
    # With these weights, a wave that grows does not pass for a steady one.
    weights = [Legendre.basis(power)(CENTURIES) for power in POWERS]
    spectra = (
        np.fft.rfft(left * w / np.linalg.norm(w), SPECTRUM_BINS) for w in weights
    )
    strengths = np.array([np.abs(spectrum[bins]) for spectrum in spectra]).T
    # A fit can make much of a rare wave by chance, so the simpler of two wins.
    strengths *= np.array([[0.99 ** len(wave.label)] for wave in waves])
    # The polynomial does for a slow wave's growth.
    strengths[rates < SLOW_RAD_PER_CENTURY, 1:] = 0
    for wave in taken:
        apart = np.abs(rates - wave.rate_rad_per_century)
        strengths[(apart > 0) & (apart < RESOLUTION_RAD_PER_CENTURY)] = 0
    found: list[Wave] = []
    floor = strengths.max() / 2
    while strengths.max() > floor:
        index, power = divmod(int(strengths.argmax()), len(POWERS))
        twins = (waves[index]._replace(power=each) for each in range(power + 1))
        found += [twin for twin in twins if twin not in taken]
        strengths[np.abs(rates - rates[index]) < 2 * RESOLUTION_RAD_PER_CENTURY] = 0
    return found


def fit(name: str, values: Values, waves: list[Wave], goal: float) -> str:
    """Return the source of a `Series` that follows the values to within the goal."""
    design = np.array([CENTURIES**power for power in range(DEGREE + 1)])
    waves = distinct(waves)
    chosen: list[Wave] = []
    # The longitude runs to billions of arcseconds, whose rounding would swamp the rest.
    trend = np.linalg.lstsq(design.T, values)[0]
    values = values - trend @ design
    while True:
        solution = np.linalg.solve(design @ design.T, design @ values)
        left = values - solution @ design
        if (worst := np.abs(left).max()) < goal:
            print(f"{name}: {len(chosen)} terms, largest error {worst:.3f}")
            solution[: DEGREE + 1] += trend
            return series_source(name, chosen, solution)
        best = strongest(left, waves, chosen)
        chosen += best
        design = np.vstack([design, *(wave.columns(CENTURIES) for wave in best)])


def main() -> None:
    """Fit the three coordinates and write the module."""
    moon_km, km_per_day = Ephemeris(de423).position_and_velocity(
        "moon", J2000_JULIAN_DAY, DAYS
    )
    distance_km = np.linalg.norm(moon_km, axis=0)
    # Seen from the Earth, the light's time takes care of the aberration too.
    seen = moon_km - km_per_day * distance_km / LIGHT_KM_PER_DAY
    longitude, latitude = erfa.c2s(erfa.rxp(erfa.ecm06(J2000_JULIAN_DAY, DAYS), seen.T))
    even, odd = candidates(latitude=False), candidates(latitude=True)
    parts = [
        '"""Written by scripts/fit_moon.py: change the script, not this file."""\n',
        "from .series import Series\n",
        fit("LONGITUDE_ARCSEC", np.unwrap(longitude) * ARCSEC_PER_RADIAN, even, 2.0),
        fit("LATITUDE_ARCSEC", latitude * ARCSEC_PER_RADIAN, odd, 1.5),
        fit("DISTANCE_KM", distance_km, even, 10),
    ]
    MOON_TABLES.write_text("\n".join(parts), encoding="utf-8")


if __name__ == "__main__":
    main()
