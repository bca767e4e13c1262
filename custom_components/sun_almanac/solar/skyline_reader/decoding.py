"""The stage that turns bytes or pasted text into plain text."""

import codecs
import re

from .contract import MAX_BYTES
from .errors import SkylineError, SkylineProblem

# UTF-32 comes first, because its little-endian mark starts with that of UTF-16.
_ENCODINGS_BY_MARK = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
_DOCUMENT_SIGNATURES = ("%PDF", "{\\rtf")
_BINARY = re.compile(r"[\x00-\x08]")
_LINE_END = re.compile(r"\r\n?|[\x85\u2028\u2029]")
_END_PADDING = "\x00\x1a"

# Digits and separators are the same in all Windows code pages, so reading any
# of them as the Western one can garble a title but never change a number.
_UNDECODED_AS_CP1252 = {
    0xDC00 + byte: bytes([byte]).decode("cp1252", "replace")
    for byte in range(0x80, 0x100)
}
_PLAIN_CHARACTERS = {
    **{wide: chr(wide - 0xFEE0) for wide in range(0xFF01, 0xFF5F)},
    **dict.fromkeys(map(ord, "\u2010\u2011\u2012\u2013\u2014\u2212"), "-"),
    **dict.fromkeys(map(ord, "\v\f\xa0\u2002\u2003\u2007\u2009\u202f\u3000"), " "),
    **dict.fromkeys(map(ord, "“”„"), '"'),
    **dict.fromkeys(map(ord, "‘’"), "'"),
    **dict.fromkeys(map(ord, "º˚"), "°"),
    # Invisible marks, and accents that are stored apart from their letters.
    **dict.fromkeys([0xFEFF, 0x2060, *range(0x200B, 0x2010), *range(0x300, 0x370)], ""),
}


def decode(data: bytes | str) -> str:
    """Return the text with Unix line ends and without typographic variants."""
    if len(data) > MAX_BYTES or (
        isinstance(data, str) and len(data.encode(errors="replace")) > MAX_BYTES
    ):
        raise SkylineError(SkylineProblem.TOO_LARGE)
    text = data if isinstance(data, str) else _decode_bytes(data)
    text = text.rstrip(_END_PADDING)
    if _BINARY.search(text) or text.startswith(_DOCUMENT_SIGNATURES):
        raise SkylineError(SkylineProblem.NOT_TEXT)
    # UTF-8 that an editor took for a code page and saved again.
    text = text.removeprefix("ï»¿").replace("Â°", "°")
    return _LINE_END.sub("\n", text).translate(_PLAIN_CHARACTERS)


def _decode_bytes(data: bytes) -> str:
    for mark, encoding in _ENCODINGS_BY_MARK.items():
        if data.startswith(mark):
            return data.decode(encoding, "replace")
    # Without a mark, UTF-16 shows in the zero that accompanies each ASCII byte.
    for encoding, high, low in (("utf-16-le", 1, 0), ("utf-16-be", 0, 1)):
        if data[high::2].count(0) - data[low::2].count(0) > len(data) / 4:
            return data.decode(encoding, "replace")
    return data.decode("utf-8", "surrogateescape").translate(_UNDECODED_AS_CP1252)
