"""Tests on a series of numbers that may be azimuths."""

from collections.abc import Iterable
from itertools import pairwise


def differences(values: Iterable[float]) -> list[float]:
    """Return the step from each value to the next."""
    return [after - before for before, after in pairwise(values)]


def is_sorted(values: list[float]) -> bool:
    """Tell whether the values are in rising or in falling order."""
    return sorted(values) in (values, values[::-1])


def has_equal_steps(values: Iterable[float]) -> bool:
    """Tell whether all steps are the same to two decimals."""
    return len({round(step, 2) for step in differences(values)}) == 1
