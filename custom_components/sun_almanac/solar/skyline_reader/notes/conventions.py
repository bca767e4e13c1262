"""What notes say about azimuth 0 and the way that azimuths count."""

from dataclasses import dataclass
import re

from ...compass import CARDINAL_WORDS
from .. import vocabulary
from ..contract import AzimuthZero
from ..records import Line
from ..vocabulary import BEARINGS, any_of, fold, mentions


@dataclass(frozen=True, slots=True)
class Frame:
    """The true bearing of azimuth 0, and 1 for clockwise or -1 for anticlockwise."""

    origin: int
    sense: int


FRAMES: dict[AzimuthZero, Frame] = {
    "north": Frame(0, 1),
    "south": Frame(180, 1),
    "north_anticlockwise": Frame(0, -1),
    "east_anticlockwise": Frame(90, -1),
    "south_anticlockwise": Frame(180, -1),
    "east": Frame(90, 1),
    "west": Frame(270, 1),
    "west_anticlockwise": Frame(270, -1),
}

_DIRECTION = rf"(?P<direction>{any_of(BEARINGS)})\b"
_QUARTER = r"(?<![\w.+-])(?P<azimuth>[+-]?(?:0|90|180|270|360))(?!\.?\d)"
_UNIT = rf"(?: ?(?:°|{any_of(vocabulary.DEGREES)}))?"
_IS = r"(?:\s{0,3}[=:]\s{0,3}| (?:is|ist|at|im|au|al) )(?:due |true |the )?"
_AZIMUTH_IS_DIRECTION = re.compile(rf"{_QUARTER}{_UNIT}{_IS}{_DIRECTION}")
_DIRECTION_IS_AZIMUTH = re.compile(rf"\b{_DIRECTION}{_IS}{_QUARTER}")
_CLAIMS = _AZIMUTH_IS_DIRECTION, _DIRECTION_IS_AZIMUTH
_ZERO_IS_DIRECTION = re.compile(rf"(?<![a-z])(?:zero|origin){_IS}{_DIRECTION}")
_FROM = "from|von|vom|ab|depuis|partir d[ue]|desde|vanaf|vanuit"
_COUNTED_FROM = re.compile(
    rf"\b(?:{_FROM}|(?<![.,])0°?) (?:the |due |true |le |l'|el |het )?{_DIRECTION}"
    rf"(?!-?{any_of(CARDINAL_WORDS)}\b)"
)
_ARTICLE = r"(?:the |due |true |le |l'|el |het |de[mn] )?"
# A word after the direction makes it a wall or a street.
_RELATIVE_TO = re.compile(
    r"\b(?:relative to|with respect to|bezogen auf|relativ zu|par rapport (?:au|a)"
    r"|respecto (?:al|del?|a)|t\.?o\.?v\.?|ten opzichte van)"
    rf" {_ARTICLE}{_DIRECTION}(?! ?[a-z-])"
)
_ENDS_FROM = re.compile(
    rf"\b(?:{_FROM}) {_ARTICLE}{_DIRECTION}"
    r"(?! (?!(?:to|in|via|over|uber|nach|aus|en|naar)\b)[a-z])"
)
# Without an article, "sur", "est" and "este" are "on", "is" and "this".
_MENTION = re.compile(
    r"(?:(?<=l[ '])|(?<![a-z])(?!(?:sur|est|este) [a-z])(?<!'))"
    rf"(?P<direction>{any_of(CARDINAL_WORDS)}|[nsew](?=\)|\s*+$))(?![a-z])"
)
_ABOUT_A_VIEW = re.compile(
    r"\b(?:view|seen|photo|foto|blick|ansicht|vue|vista|uitzicht)"
)
_CLOCKWISE = re.compile(r"clockwise|\bcw\b|uhrzeigersinn|horaire|horario|de klok")
_ANTICLOCKWISE = re.compile(
    r"(?:anti|counter)[- _]?(?:clockwise|horaire|horario)|(?<![a-z])ccw(?![a-z])"
    r"|clockwise: false|gegen ?(?:de[nm] )?uhrzeigersinn|linksdrehend|linksherum"
    r"|sens (?:inverse|trigonometrique)|contra(?:rio a| de)? las agujas"
    r"|tegen de (?:wijzers van de )?klok|tegenwijzerzin|linksom"
)
_ABOUT_THE_ORDER = re.compile(r"listed|sorted|order|sortiert|reihenfolge|ordre|\borden")


@dataclass(frozen=True, slots=True)
class Convention:
    """The azimuth 0 that notes state, or the note that casts doubt on north."""

    zero: AzimuthZero | None
    doubt: Line | None
    possible: tuple[AzimuthZero, ...]


def has_claim(folded: str) -> bool:
    """Tell whether a text says where an azimuth points."""
    patterns = _CLAIMS if "=" in folded else (_AZIMUTH_IS_DIRECTION,)
    return any(pattern.search(folded) for pattern in patterns)


def without_claims(name: str) -> str:
    """Return a column's name without statements such as "North=0"."""
    rest = folded = fold(name)
    for pattern in _CLAIMS:
        rest = pattern.sub(" ", rest)
    return name if rest == folded else rest


def stated_convention(notes: list[Line]) -> Convention:
    """Return what the notes say about the azimuths."""
    possible = list(FRAMES)
    senses = set()
    names_zero = False
    doubt = unsure = None
    for note in notes:
        text = fold(note.text)
        claims = _claims(text)
        for bearing, azimuth in claims:
            possible = [zero for zero in possible if _agrees(zero, bearing, azimuth)]
            names_zero |= azimuth == 0
        if not (anticlockwise := _ANTICLOCKWISE.search(text)):
            senses |= {1} if _CLOCKWISE.search(text) else set()
        elif _ABOUT_THE_ORDER.search(text):
            # It may describe the azimuths, or only the order of the lines.
            unsure = note
        else:
            senses.add(-1)
        if doubt is None and (anticlockwise or "north" not in possible):
            doubt = note
    if unsure is None:
        possible = [zero for zero in possible if senses <= {FRAMES[zero].sense}]
        if not senses and {"south", "south_anticlockwise"} <= set(possible):
            possible.remove("south_anticlockwise")
    if names_zero and len(possible) == 1:
        return Convention(possible[0], None, ())
    if doubt is None and not names_zero:
        for note in notes:
            if origin := _hinted_origin(fold(note.text)):
                hinted = [zero for zero in possible if FRAMES[zero].origin == origin]
                return Convention(None, note, tuple(hinted))
    return Convention(None, doubt, tuple(possible))


def _hinted_origin(text: str) -> int | None:
    """Return the bearing that a note hints is azimuth 0."""
    if _claims(text):
        return None
    match = None
    if mentions(text, vocabulary.ABOUT_ZERO):
        match = _MENTION.search(text)
    elif not _ABOUT_A_VIEW.search(text):
        match = _ENDS_FROM.search(text) or _RELATIVE_TO.search(text)
    return BEARINGS[match["direction"]] if match else None


def _agrees(zero: AzimuthZero, bearing: int, azimuth: int) -> bool:
    return (FRAMES[zero].origin + FRAMES[zero].sense * azimuth) % 360 == bearing


def _claims(text: str) -> list[tuple[int, int]]:
    """Return the true bearing and the file's azimuth of each direction named."""
    claims = [
        (BEARINGS[match["direction"]], int(match["azimuth"]) % 360)
        for pattern in _CLAIMS
        for match in pattern.finditer(text)
    ]
    zeros = list(_ZERO_IS_DIRECTION.finditer(text))
    # "From the south" alone could be about a terrace.
    if (
        _CLOCKWISE.search(text)
        or _ANTICLOCKWISE.search(text)
        or mentions(text, vocabulary.AZIMUTH)
    ):
        zeros += [*_COUNTED_FROM.finditer(text), *_RELATIVE_TO.finditer(text)]
    return claims + [(BEARINGS[match["direction"]], 0) for match in zeros]
