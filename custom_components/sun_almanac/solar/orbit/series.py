"""Sums of periodic terms, the form in which the fitted tables are kept."""

from math import cos
from typing import NamedTuple

type Term = tuple[float, float, float]
"""Amplitude, phase at J2000 in radians, and rate in radians per century."""


class Series(NamedTuple):
    """A polynomial in time, steady waves, and waves that grow by the century."""

    polynomial: tuple[float, ...]
    terms: tuple[Term, ...]
    terms_per_century: tuple[Term, ...]
    terms_per_century_squared: tuple[Term, ...] = ()

    def at(self, centuries: float) -> float:
        """Return the sum, in the amplitudes' unit, at Julian centuries since J2000."""
        total = 0.0
        for coefficient in reversed(self.polynomial):
            total = total * centuries + coefficient
        for amplitude, phase, rate in self.terms:
            total += amplitude * cos(phase + rate * centuries)
        for amplitude, phase, rate in self.terms_per_century:
            total += centuries * amplitude * cos(phase + rate * centuries)
        for amplitude, phase, rate in self.terms_per_century_squared:
            total += centuries**2 * amplitude * cos(phase + rate * centuries)
        return total
