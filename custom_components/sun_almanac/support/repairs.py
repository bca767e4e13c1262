"""Repairs about a place itself, and ids for repairs that name nothing."""

from collections.abc import Iterable, Mapping
from hashlib import sha256
import re

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import issue_registry as ir

from ..const import CONF_KIND, CONF_SKYLINE, DOMAIN, PlaceKind
from ..settings.place_settings import SUBENTRY_TYPES, Settings
from .text import escape_markdown

SOURCE_SILENT = "sunshine_source_silent"
SOURCE_USELESS = "sunshine_source_useless"

_DIGEST_LENGTH = 16
_DAMAGE_IN_ENTRY = ("damaged_subentry", "damaged_skyline", "damaged_options")
_TELLTALE_ID = rf"no_windows_(?![0-9a-f]{{{_DIGEST_LENGTH}}}$)"


def digest(text: str) -> str:
    """Return a stand-in for text in a repair's id, which every diagnostics file has."""
    return sha256(text.encode(errors="replace")).hexdigest()[:_DIGEST_LENGTH]


def _issue_ids(hass: HomeAssistant) -> list[str]:
    return [each for domain, each in ir.async_get(hass).issues if domain == DOMAIN]


@callback
def async_forget_telltale_repairs(hass: HomeAssistant) -> None:
    """Drop the stored repairs of release 1.0 that have entity ids in their own."""
    for issue_id in _issue_ids(hass):
        if re.match(_TELLTALE_ID, issue_id):
            ir.async_delete_issue(hass, DOMAIN, issue_id)


@callback
def async_raise_repair(
    hass: HomeAssistant, entry: ConfigEntry, key: str, part_id: str = "", **names: str
) -> str:
    """Raise a repair about a place or a part of it, and return its id."""
    issue_id = f"{key}_{entry.entry_id}" + (f"_{digest(part_id)}" if part_id else "")
    ir.async_create_issue(
        hass,
        DOMAIN,
        issue_id,
        is_fixable=False,
        severity=ir.IssueSeverity.WARNING,
        translation_key=key,
        translation_placeholders={
            placeholder: escape_markdown(name)
            for placeholder, name in ({"name": entry.title} | names).items()
        },
    )
    return issue_id


@callback
def async_withdraw_repair(hass: HomeAssistant, entry: ConfigEntry, key: str) -> None:
    """Take back a repair about a whole place."""
    ir.async_delete_issue(hass, DOMAIN, f"{key}_{entry.entry_id}")


@callback
def async_withdraw_all_repairs(hass: HomeAssistant, entry: ConfigEntry) -> None:
    """Take back every repair about a place."""
    for issue_id in _issue_ids(hass):
        if entry.entry_id in issue_id:
            ir.async_delete_issue(hass, DOMAIN, issue_id)


@callback
def async_report_damage(
    hass: HomeAssistant, entry: ConfigEntry, settings: Settings
) -> None:
    """Have a repair for each part of an entry that cannot be read, and for no other."""
    raised = {
        async_raise_repair(hass, entry, "damaged_subentry", key, part=subentry.title)
        for key, subentry in entry.subentries.items()
        if subentry.subentry_type in SUBENTRY_TYPES and not settings.has(key)
    }
    if CONF_SKYLINE in settings.damaged_options:
        raised.add(async_raise_repair(hass, entry, "damaged_skyline"))
    if keys := ", ".join(k for k in settings.damaged_options if k != CONF_SKYLINE):
        raised.add(async_raise_repair(hass, entry, "damaged_options", part=keys))
    if entry.data.get(CONF_KIND) != PlaceKind.TRACKER:
        async_withdraw_repair(hass, entry, "damaged_position")
    if settings.sunshine is None:
        async_withdraw_repair(hass, entry, SOURCE_SILENT)
        async_withdraw_repair(hass, entry, SOURCE_USELESS)
    _withdraw_others(hass, entry, _DAMAGE_IN_ENTRY, raised)


@callback
def async_report_useless_time_entities(
    hass: HomeAssistant, entry: ConfigEntry, useless: Mapping[str, list[str]]
) -> None:
    """Have a repair for each period, by subentry id, whose helpers give no time."""
    key = "period_helper_useless"
    raised = {
        async_raise_repair(
            hass, entry, key, period, part=subentry.title, subject=", ".join(entity_ids)
        )
        for period, entity_ids in useless.items()
        if (subentry := entry.subentries.get(period))
    }
    _withdraw_others(hass, entry, [key], raised)


def _withdraw_others(
    hass: HomeAssistant, entry: ConfigEntry, keys: Iterable[str], raised: set[str]
) -> None:
    ours = tuple(f"{key}_{entry.entry_id}" for key in keys)
    for issue_id in _issue_ids(hass):
        if issue_id.startswith(ours) and issue_id not in raised:
            ir.async_delete_issue(hass, DOMAIN, issue_id)
