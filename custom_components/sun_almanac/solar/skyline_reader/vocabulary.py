"""The words of headers and notes, in English, German, French, Spanish and Dutch."""

from collections.abc import Iterable
import re

from ..angles import azimuth_of_point
from ..compass import CARDINAL_WORDS, LetterO

_WITHOUT_ACCENTS = str.maketrans("áàâäéèêëíîïóôöúûüñç", "aaaaeeeeiiiooouuunc")
_WORD = re.compile(r"[^\W\d_]+|%")
_CAMEL_HUMP = re.compile(r"(?<=[a-z])(?=[A-Z])")


def _word_set(text: str) -> frozenset[str]:
    return frozenset(text.split())


AZIMUTH = _word_set(
    "az azi azim azimuth azimuths azimut azimuts acimut azimutwinkel"
    " bearing heading direction compass richtung himmelsrichtung"
    " direccion rumbo richting windrichting kompasrichting"
)
HEIGHT = _word_set(
    "alt altitude altitudes elev elevation elevations height heights"
    " hohe hohen hoehe horizonthohe horizonthoehe hohenwinkel hoehenwinkel"
    " elevationswinkel hauteur hauteurs altura alturas altitud elevacion"
    " hoogte hoogtes hoogten horizonhoogte hoogtehoek elevatie"
)
# These name a column only when they stand alone: titles are full of them.
AZIMUTH_ALONE = _word_set("a")
HEIGHT_ALONE = _word_set("h el")
HORIZON = _word_set("hor horizon horizons horizont horizonte skyline")

DEGREES = _word_set("deg degree degrees degre degres grad grado grados graad graden")
FILLERS = (
    DEGREES
    | HORIZON
    | _word_set(
        "angle angles winkel angulo hoek true in en of the de del des du l la van"
        " and und et y"
    )
)
RADIANS = _word_set(
    "rad rads radian radians radiant radiants radianes radiaal radialen bogenmass"
)
GON = _word_set(
    "gon gons grads grades gradian gradians gradianes neugrad centesimal centesimales"
)
PERCENT = _word_set("% pct percent percentage prozent pourcent porcentaje procent")
UNITS = DEGREES | RADIANS | GON | PERCENT
SLOPE = _word_set("slope gradient steigung neigung pente pendiente helling")
ZENITH = _word_set(
    "zd zenith zenit zenithal zenithale zenithales cenit cenital cenitales zenitdistanz"
    " zenitdistanzen zenitwinkel zenitabstand zenithoek zenitafstand zenitsafstand"
)
ANY_HEIGHT = HEIGHT | ZENITH | SLOPE
DISTANCE = _word_set("distance distances distanz entfernung distancia afstand")
LENGTHS = _word_set("m km ft feet meter meters metern metre metres metros")
UNUSABLE_UNITS = LENGTHS | _word_set("mil mils mrad arcmin arcsec")
NOT_DEGREES = (UNITS - DEGREES) | UNUSABLE_UNITS | DISTANCE | ZENITH
START = _word_set(
    "start starts starting begin begins beginning first initial beginn beginnt"
    " beginnend anfang erster startwinkel startazimut debut depart commence"
    " commencant premier premiere inicio empieza empezando comienza comenzando"
    " primer primero begint beginnen eerste"
)
ABOUT_ZERO = START | _word_set(
    "az azimuth azimuths azimut azimuts acimut azimutwinkel bearing zero origin"
    " reference relative nullpunkt bezug bezogen rapport origine origen referencia"
    " respecto nulpunt opzichte"
)
STEP = _word_set(
    "step stepsize interval increment spacing delta every schritt schrittweite"
    " pas paso stap stapgrootte"
)
END = _word_set("end stop last to ende bis fin einde tot")
SUN = _word_set("sun sonne soleil sol zon")

LATITUDE = _word_set("lat latitude latitud breite breitengrad breedte breedtegraad")
LONGITUDE = _word_set(
    "lon long lng longitude longitud lange laenge langengrad lengte lengtegraad"
)
PLACE = (
    LATITUDE
    | LONGITUDE
    | _word_set(
        "location coordinates position site gps standort koordinaten lieu"
        " coordonnees ubicacion coordenadas locatie coordinaten"
    )
)

# "O" is left out: it is east in German and Dutch, and west in French and Spanish.
_LETTERS = {"n": "n", "e": "e", "s": "s", "z": "s", "w": "w"}
BEARINGS = {
    word: int(azimuth_of_point(letter))
    for word, letter in (CARDINAL_WORDS | _LETTERS).items()
}
# Words that give away a file's language, and so the meaning of its "O".
WORDS_BESIDE_O: dict[LetterO, frozenset[str]] = {
    "east": _word_set(
        "richtung himmelsrichtung hohe hohen hoehe horizont horizonthohe hohenwinkel"
        " richting windrichting hoogte hoogtes horizonhoogte graden"
    ),
    "west": _word_set(
        "hauteur hauteurs degres altura alturas direccion rumbo acimut elevacion"
        " horizonte grados"
    ),
}


def fold(text: str) -> str:
    """Return the text in lower case and without accents."""
    return text.casefold().translate(_WITHOUT_ACCENTS)


def words(text: str) -> list[str]:
    """Return the folded words of a text, also those of `snake_case` and `camelCase`."""
    return _WORD.findall(fold(_CAMEL_HUMP.sub(" ", text)))


def mentions(text: str, known: frozenset[str]) -> bool:
    """Tell whether the text has one of the known words."""
    return not known.isdisjoint(words(text))


def any_of(choices: Iterable[str]) -> str:
    """Return a pattern that matches one of the words, the longest first."""
    return f"(?:{'|'.join(sorted(choices, key=len, reverse=True))})"
