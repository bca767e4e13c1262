"""The words of headers and notes, in English, German, French, Spanish and Dutch."""

import re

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
HORIZON = _word_set("hor horizon horizont horizonte skyline")

DEGREES = _word_set("deg degree degrees degre degres grad grado grados graad graden")
FILLERS = (
    DEGREES
    | HORIZON
    | _word_set(
        "angle angles winkel angulo hoek true in en of the de del des du l la van"
        " and und et y"
    )
)
RADIANS = _word_set("rad radian radians radiant radianes radialen bogenmass")
NOT_DEGREES = RADIANS | _word_set(
    "% m km ft feet meter meters metre metres metros gon percent prozent"
    " zenith zenit distance distanz entfernung distancia afstand"
)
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
BEARINGS = {
    word: bearing
    for bearing, names in (
        (0, "n north nord norden norte noord noorden"),
        (90, "e east ost osten est este oost oosten"),
        (180, "s z south sud suden sued sueden sur zuid zuiden"),
        (270, "w west westen ouest oeste"),
    )
    for word in names.split()
}


def fold(text: str) -> str:
    """Return the text in lower case and without accents."""
    return text.casefold().translate(_WITHOUT_ACCENTS)


def words(text: str) -> list[str]:
    """Return the folded words of a text, also those of `snake_case` and `camelCase`."""
    return _WORD.findall(fold(_CAMEL_HUMP.sub(" ", text)))


def any_of(choices: frozenset[str] | dict[str, int]) -> str:
    """Return a pattern that matches one of the words, the longest first."""
    return f"(?:{'|'.join(sorted(choices, key=len, reverse=True))})"
