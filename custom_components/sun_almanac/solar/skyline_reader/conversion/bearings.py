"""The true bearings of azimuth 0 and of compass points."""

from ...compass import (
    LetterO,
    azimuth_of_name,
    letter_o_beside,
    letter_o_in,
    may_be_range,
)
from ..contract import Answers, AzimuthZero, SkylineForm
from ..errors import AzimuthZeroUnknownError, SkylineProblem, SkylineQuestion
from ..notes.conventions import FRAMES, Frame, stated_convention
from ..notes.grass import counts_like_a_compass, names_grass
from ..records import Reading, Survey
from ..vocabulary import WORDS_BESIDE_O, mentions

_USUAL = tuple(FRAMES)[:4]


def choose_frame(survey: Survey, answer: AzimuthZero | None) -> Frame:
    """Return how the azimuths count: by the file, else by the answer, else ask."""
    stated = stated_convention([survey.azimuth_name])
    if stated.zero is None:
        stated = stated_convention([survey.header, *survey.notes])
    zero, doubt, possible = stated.zero, stated.doubt, stated.possible
    if survey.form is SkylineForm.PVGIS:
        # Beyond 180, someone has converted the azimuths and kept the names.
        doubts = [each.line for each in survey.readings if each.azimuth > 180]
        if not doubts and doubt is None:
            return FRAMES[zero or "south"]
    elif zero or (survey.form is SkylineForm.HEIGHTS and doubt is None):
        return FRAMES[zero or "north"]
    elif survey.is_grass or names_grass(survey.notes):
        possible = ("east_anticlockwise", "north") if doubt is None else possible
        doubts = [] if counts_like_a_compass(survey) else [survey.readings[0].line]
    else:
        doubts = [each.line for each in survey.readings if each.azimuth < 0]
    if answer is None and (doubt or doubts):
        likely = [zero for zero in possible if zero in _USUAL or len(possible) <= 2]
        # A note can be wrong or misunderstood, so the usual ones stay on offer.
        choices = dict.fromkeys((*likely, *_USUAL))
        line = doubt or doubts[0]
        raise AzimuthZeroUnknownError(
            SkylineProblem.AZIMUTH_ZERO_UNKNOWN, line.number, line.text, choices
        )
    return FRAMES[answer or "north"]


def true_bearings(survey: Survey, answers: Answers) -> dict[str, float]:
    """Return the azimuth of each compass point in the file, or ask what "O" is."""
    for each in survey.readings:
        if may_be_range(each.compass_name):
            raise each.line.refusal(SkylineProblem.NOT_ONE_DIRECTION)
    names = {each.compass_name for each in survey.readings if each.compass_name}
    unsure = {name for name in names if azimuth_of_name(name) is None}
    letter_o = None
    if unsure:
        first = next(each for each in survey.readings if each.compass_name in unsure)
        letter_o = _letter_o(survey, letter_o_beside(names - unsure), answers, first)
    return {name: azimuth_of_name(name, letter_o) or 0.0 for name in names}


def _letter_o(
    survey: Survey, by_points: set[LetterO], answers: Answers, first: Reading
) -> LetterO:
    lines = [survey.azimuth_name, survey.height_name, *survey.notes]
    text = " ".join(line.text for line in lines)
    meanings = by_points or {
        meaning for meaning, known in WORDS_BESIDE_O.items() if mentions(text, known)
    }
    if len(meanings) == 1:
        return next(iter(meanings))
    # The user's language does not count in a file that contradicts itself.
    by_language = None if meanings else letter_o_in(answers.get("language"))
    if letter_o := answers.get("letter_o") or by_language:
        return letter_o
    raise first.line.question(SkylineQuestion.LETTER_O, ("east", "west"))
