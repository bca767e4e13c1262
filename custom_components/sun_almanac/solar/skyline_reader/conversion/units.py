"""The conversion to degrees, with heights that count up from the horizon."""

from collections.abc import Callable
from dataclasses import replace
from itertools import product
from math import atan, degrees, pi, tau
from statistics import median

from .. import vocabulary
from ..contract import Answers, SkylineForm
from ..errors import SkylineProblem, SkylineQuestion
from ..notes.grass import has_machine_decimals
from ..notes.units import (
    Unit,
    says_heights_are_no_angles,
    says_zenith,
    units_in_name,
    units_in_notes,
)
from ..records import Reading, Role, Survey
from ..vocabulary import mentions

_TO_DEGREES: dict[Unit, Callable[[float], float]] = {
    Unit.RADIANS: degrees,
    Unit.GON: lambda gon: gon * 0.9,
    Unit.PERCENT: lambda percent: degrees(atan(percent / 100)),
}
# A full turn is often written as 6.3, and a right angle as 1.571.
_ROUNDING_RADIANS = 0.02
_LEAST_TELLING_RADIANS = 0.02
_HALFWAY_UP_DEGREES = 45


def to_degrees(survey: Survey, answers: Answers) -> tuple[Survey, bool]:
    """Return the survey in degrees, and whether it may count from the zenith."""
    azimuth_unit, height_unit = _choose_units(survey, answers.get("units"))
    readings = [
        Reading(
            _converted(each.azimuth, azimuth_unit, 360),
            _converted(each.height, height_unit, 90),
            each.line,
            each.compass_name,
        )
        for each in survey.readings
    ]
    is_steep = median(each.height for each in readings) > _HALFWAY_UP_DEGREES
    from_zenith = _counts_from_zenith(survey, is_steep, answers.get("heights_from"))
    if from_zenith is None and is_steep and height_unit is Unit.RADIANS:
        # Only a zenith distance can pass 90°.
        from_zenith = any(each.height > 90 for each in readings) or None
    if from_zenith:
        readings = [
            replace(each, height=round(90 - each.height, 9)) for each in readings
        ]
    # Even without its header, this mixture of units is the mark of GRASS.
    is_grass = survey.is_grass or (
        answers.get("units") == "degrees_radians" and has_machine_decimals(readings)
    )
    return (
        replace(survey, readings=readings, is_grass=is_grass),
        is_steep and from_zenith is None and survey.form is not SkylineForm.PVGIS,
    )


def _converted(value: float, unit: Unit, limit_degrees: float) -> float:
    if unit is Unit.DEGREES:
        return value
    angle = round(_TO_DEGREES[unit](value), 6)
    overshoot = abs(angle) - limit_degrees
    rounding = degrees(_ROUNDING_RADIANS) * limit_degrees / 360
    if unit is Unit.RADIANS and 0 < overshoot < rounding:
        return limit_degrees if angle > 0 else -limit_degrees
    return angle


def _counts_from_zenith(
    survey: Survey, is_steep: bool, answer: str | None
) -> bool | None:
    """Return None if neither the file nor the answer tells."""
    name = survey.height_name.text
    # "Height (90 = zenith)" is a height.
    if says_zenith(name) or (mentions(name, vocabulary.ZENITH) and "90" not in name):
        return True
    note = next((note for note in survey.notes if says_zenith(note.text)), None)
    if note and is_steep:
        return True
    if note and answer is None:
        # Such low angles would hide most of the sky: the note may mean something else.
        raise note.question(SkylineQuestion.HEIGHTS_FROM, ("horizon", "zenith"))
    return None if answer is None else answer == "zenith"


def _choose_units(survey: Survey, answer: str | None) -> tuple[Unit, Unit]:
    stated = _stated_units(survey)
    if not stated[Role.HEIGHT]:
        for note in survey.notes:
            if says_heights_are_no_angles(note.text):
                raise note.refusal(SkylineProblem.HEIGHTS_NOT_ANGLES)
    if answer is not None:
        parts = answer.split("_")
        azimuth, height = (
            next(iter(stated[role])) if len(stated[role]) == 1 else Unit(part)
            for role, part in zip(Role, (parts[0], parts[-1]), strict=True)
        )
        return azimuth, height
    azimuths = stated[Role.AZIMUTH] or _azimuth_units(survey, stated[Role.HEIGHT])
    heights = stated[Role.HEIGHT] or _height_units(survey, azimuths)
    pairs = [(a, h) for a, h in product(Unit, Unit) if a in azimuths and h in heights]
    if len(pairs) > 1:
        raise survey.readings[0].line.question(
            SkylineQuestion.UNITS, ("_".join(dict.fromkeys(pair)) for pair in pairs)
        )
    return pairs[0]


def _stated_units(survey: Survey) -> dict[Role, set[Unit]]:
    """Return each column's stated units. Notes must fit the numbers."""
    noted = units_in_notes(survey.notes)
    stated = {}
    for role, name in zip(Role, (survey.azimuth_name, survey.height_name), strict=True):
        named = units_in_name(name.text)
        if role is Role.AZIMUTH:
            named.discard(Unit.PERCENT)
        fitting = {unit for unit in named or noted[role] if _fits(survey, role, unit)}
        stated[role] = fitting or (named if len(named) == 1 else set())
    if survey.form is SkylineForm.HEIGHTS or all(
        each.compass_name for each in survey.readings
    ):
        stated[Role.AZIMUTH] = {Unit.DEGREES}
    if survey.form is SkylineForm.PVGIS:
        return {role: units or {Unit.DEGREES} for role, units in stated.items()}
    return stated


def _fits(survey: Survey, role: Role, unit: Unit) -> bool:
    """Tell whether a column's numbers are possible in a unit."""
    if role is Role.AZIMUTH:
        largest = max(abs(each.azimuth) for each in survey.readings)
        return unit is not Unit.PERCENT and _converted(largest, unit, 360) <= 360
    heights = [_converted(each.height, unit, 90) for each in survey.readings]
    # Zenith distances pass 90° where the horizon dips.
    is_steep = min(heights) > _HALFWAY_UP_DEGREES
    return max(map(abs, heights)) <= (110 if is_steep else 90)


def _azimuth_units(survey: Survey, of_heights: set[Unit]) -> set[Unit]:
    """Return the units that unmarked azimuths may have."""
    if Unit.GON in of_heights:
        both = {Unit.GON, Unit.DEGREES}
        return {unit for unit in both if _fits(survey, Role.AZIMUTH, unit)} or both
    azimuths = {each.azimuth for each in survey.readings}
    if len(azimuths) < 2 or max(map(abs, azimuths)) > tau + _ROUNDING_RADIANS:
        return {Unit.DEGREES}
    if of_heights == {Unit.RADIANS}:
        return {Unit.RADIANS}
    is_whole = all(azimuth.is_integer() for azimuth in azimuths)
    if is_whole and not _fits(survey, Role.HEIGHT, Unit.RADIANS):
        return {Unit.DEGREES}
    return {Unit.RADIANS, Unit.DEGREES}


def _height_units(survey: Survey, of_azimuths: set[Unit]) -> set[Unit]:
    """Return the units that unmarked heights may have."""
    units = {Unit.DEGREES}
    if not any(each.height for each in survey.readings):
        return units
    units |= {unit for unit in of_azimuths if _fits(survey, Role.HEIGHT, unit)}
    if _look_like_radians(survey.readings, survey.is_grass):
        units.add(Unit.RADIANS)
    if mentions(survey.height_name.text, vocabulary.SLOPE):
        units.add(Unit.PERCENT)
    return units


def _look_like_radians(readings: list[Reading], is_grass: bool) -> bool:
    """Tell radians from a flat horizon, for which a tenth of a degree is enough."""
    heights = [abs(each.height) for each in readings]
    highest = max(heights)
    if is_grass or highest > pi / 2:
        return highest <= pi / 2
    # Above 1 radian a skyline is rare, so that needs more evidence.
    steps_per_unit = 20 if highest < 1 else 100
    return highest >= _LEAST_TELLING_RADIANS and not all(
        round(height * steps_per_unit, 6).is_integer() for height in heights
    )
