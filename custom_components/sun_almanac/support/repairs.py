"""Raising and withdrawing repairs. None can be fixed from its dialog."""

from collections.abc import Mapping
from hashlib import sha256
import re

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import issue_registry as ir

from ..const import DOMAIN
from .text import escape_markdown

_DIGEST_LENGTH = 16
_ID_OF_1_0 = rf"no_windows_(?![0-9a-f]{{{_DIGEST_LENGTH}}}$)"


def digest(text: str) -> str:
    """Return a hash to use in a repair's id, since diagnostics files list those ids."""
    return sha256(text.encode(errors="replace")).hexdigest()[:_DIGEST_LENGTH]


@callback
def async_raise_repair(
    hass: HomeAssistant,
    key: str,
    about: str,
    names: Mapping[str, str],
    severity: ir.IssueSeverity = ir.IssueSeverity.WARNING,
    **markdown: str,
) -> str:
    """Raise the repair `<key>_<about>`, with `names` as plain text. Return its id."""
    ir.async_create_issue(
        hass,
        DOMAIN,
        issue_id := f"{key}_{about}",
        is_fixable=False,
        severity=severity,
        translation_key=key,
        translation_placeholders=markdown
        | {placeholder: escape_markdown(name) for placeholder, name in names.items()},
    )
    return issue_id


@callback
def async_withdraw_repairs(hass: HomeAssistant, issue_ids: set[str]) -> None:
    """Withdraw some repairs."""
    for issue_id in issue_ids:
        ir.async_delete_issue(hass, DOMAIN, issue_id)


def repairs_matching(hass: HomeAssistant, pattern: str) -> set[str]:
    """Return the ids of our repairs in which a regular expression is found."""
    ours = (each for domain, each in ir.async_get(hass).issues if domain == DOMAIN)
    return {each for each in ours if re.search(pattern, each)}


@callback
def async_withdraw_repairs_of_1_0(hass: HomeAssistant) -> None:
    """Withdraw the stored repairs of release 1.0 whose ids give entity ids away."""
    async_withdraw_repairs(hass, repairs_matching(hass, _ID_OF_1_0))


@callback
def async_report(
    hass: HomeAssistant, entry: ConfigEntry, key: str, is_due: object, **names: str
) -> None:
    """Raise a repair about a place if it is due, and withdraw it if not."""
    if is_due:
        async_raise_repair(hass, key, entry.entry_id, {"name": entry.title} | names)
    else:
        ir.async_delete_issue(hass, DOMAIN, f"{key}_{entry.entry_id}")


@callback
def async_report_subentries(
    hass: HomeAssistant, entry: ConfigEntry, key: str, subjects: Mapping[str, str]
) -> None:
    """Raise the repair `key` for some subentries, and withdraw it for the others.

    `subjects` maps their ids to the text of the placeholder `subject`, or to "".
    """
    raised = {
        async_raise_repair(
            hass,
            key,
            f"{entry.entry_id}_{digest(subentry_id)}",
            {"name": entry.title, "part": subentry.title}
            | ({"subject": subject} if subject else {}),
        )
        for subentry_id, subject in subjects.items()
        if (subentry := entry.subentries.get(subentry_id))
    }
    earlier = repairs_matching(hass, f"{key}_{entry.entry_id}")
    async_withdraw_repairs(hass, earlier - raised)
