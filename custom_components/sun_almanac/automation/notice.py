"""A repair that stands for as long as any trigger has cause for it."""

from collections import Counter

from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import issue_registry as ir
from homeassistant.util.hass_dict import HassKey

from ..const import DOMAIN
from ..text import escape_markdown

_HOLDERS: HassKey[Counter[str]] = HassKey(f"{DOMAIN}_notices")


class Notice:
    """One trigger's share in a repair about something that is missing."""

    def __init__(self, hass: HomeAssistant, key: str, subject: str = "") -> None:
        self._hass = hass
        self._key = key
        self._subject = subject
        self._raised = False

    @callback
    def async_set(self, raised: bool) -> None:
        """Raise the repair, or withdraw from it."""
        if raised == self._raised:
            return
        self._raised = raised
        issue_id = f"{self._key}_{self._subject}" if self._subject else self._key
        holders = self._hass.data.setdefault(_HOLDERS, Counter())
        holders[issue_id] += 1 if raised else -1
        if not holders[issue_id]:
            del holders[issue_id]
            ir.async_delete_issue(self._hass, DOMAIN, issue_id)
        elif raised and holders[issue_id] == 1:
            ir.async_create_issue(
                self._hass,
                DOMAIN,
                issue_id,
                is_fixable=False,
                severity=ir.IssueSeverity.ERROR,
                translation_key=self._key,
                translation_placeholders={"id": escape_markdown(self._subject)},
            )
