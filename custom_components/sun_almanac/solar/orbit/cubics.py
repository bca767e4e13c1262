"""Filling the time between a body's evaluations, which are slow."""

from collections.abc import Callable, Iterable
from math import floor

type GeocentricPlace = tuple[float, float, float]
"""Hour angle less the mean body's (radians), sin(declination) and distance (au)."""


def _cubic(before: float, start: float, end: float, after: float) -> tuple[float, ...]:
    """Return the coefficients of the cubic through values at -1, 0, 1 and 2."""
    square = (before + end) / 2 - start
    cube = (after - before) / 6 + (start - end) / 2
    return start, end - start - square - cube, square, cube


def cubics_through(nodes: Iterable[GeocentricPlace]) -> tuple[float, ...]:
    """Return the coefficients for the middle step of the three between four nodes."""
    equation, sine, distance = map(_cubic, *nodes, strict=True)
    return equation + sine + distance


def following(
    coefficients_of: Callable[[int], tuple[float, ...]], step_seconds: int
) -> Callable[[float], GeocentricPlace]:
    """Return the function of POSIX time that the cubics of all steps make up."""

    def at(seconds: float) -> GeocentricPlace:
        steps = seconds / step_seconds
        step = floor(steps)
        x = steps - step
        e0, e1, e2, e3, s0, s1, s2, s3, r0, r1, r2, r3 = coefficients_of(step)
        return (
            e0 + x * (e1 + x * (e2 + x * e3)),
            s0 + x * (s1 + x * (s2 + x * s3)),
            r0 + x * (r1 + x * (r2 + x * r3)),
        )

    return at
