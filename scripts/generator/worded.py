"""The dialogs' texts whose placeholders come in every language.

`flows/languages.py` says why they do.
"""

import re

from custom_components.sun_almanac.flows.languages import LANGUAGES, placeholder_in

from . import GeneratorError

_WORDED_KEY = re.compile(
    r"\.step\.(\w*preview\.description"
    r"|skyline_confirm\.description"
    r"|skyline_\w+\.data_description\.\w+)$"
)
_PLACEHOLDER = re.compile(r"\{(\w+)\}")


def with_own_placeholders(key: str, text: str, language: str) -> str:
    """Return a preview's text with its own language's placeholders.

    Any other text is returned as it is.
    """
    if language not in LANGUAGES:
        raise GeneratorError(
            f"{language} is missing from LANGUAGES in flows/languages.py"
        )
    names = sorted(set(_PLACEHOLDER.findall(text)))
    if not (names and _WORDED_KEY.search(key)):
        return text
    own = _PLACEHOLDER.sub(
        lambda found: f"{{{placeholder_in(language, found[1])}}}", text
    )
    # Home Assistant drops a translation whose placeholders differ from the English,
    # so the other languages' placeholders are added in a comment.
    others = "".join(
        f"{{{placeholder_in(other, name)}}}"
        for other in LANGUAGES
        if other != language
        for name in names
    )
    return f"{own}\n\n<!-- {others} -->"
