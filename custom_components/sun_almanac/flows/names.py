"""Asking for a name, and warning of one that is in use."""

from abc import abstractmethod
from typing import Any

from homeassistant.config_entries import ConfigEntry
from homeassistant.const import CONF_NAME
from homeassistant.core import HomeAssistant
from homeassistant.data_entry_flow import FlowHandler, FlowResult
from homeassistant.helpers.selector import TextSelector
import voluptuous as vol

from ..const import DOMAIN
from ..place.entry_lookup import name_of
from .forms import Selectors, Values

NAME_FIELD: Selectors = {vol.Optional(CONF_NAME, default=""): TextSelector()}


def _as_read(name: str) -> str:
    """Return a name without its case and spacing, which hardly tell two rows apart."""
    return " ".join(name.casefold().split())


def names_of(
    hass: HomeAssistant, entry: ConfigEntry, subentry_id: str | None = None
) -> set[str]:
    """Return the names of a place or a subentry: its row's, and its device's."""
    title = entry.subentries[subentry_id].title if subentry_id else entry.title
    return {title, name_of(hass, entry, subentry_id)}


def _names_in_use(hass: HomeAssistant) -> set[str]:
    # Of all places, since the lists of devices and entities mix them.
    return {
        _as_read(name)
        for entry in hass.config_entries.async_entries(DOMAIN)
        for key in (None, *entry.subentries)
        for name in names_of(hass, entry, key)
    }


class NamingFlow[Result: FlowResult[Any, Any]](FlowHandler[Any, Result, Any]):
    """A dialog that asks for confirmation, once, of a name that is already in use."""

    _draft: tuple[str, Values]
    """The name and the data that are about to be saved."""
    _meant_names: frozenset[str] = frozenset()

    @abstractmethod
    async def _async_accept(self, name: str, data: Values) -> Result:
        """Go on with a settled name."""

    async def _async_settle_name(
        self, name: str, data: Values, own_names: set[str]
    ) -> Result:
        """Go on with the name, or with the one that the user gives in its place."""
        self._draft = name, data
        self._meant_names |= {_as_read(own) for own in own_names}
        if _as_read(name) in _names_in_use(self.hass) - self._meant_names:
            return await self.async_step_name_in_use()
        return await self._async_accept(name, data)

    async def async_step_name_in_use(self, user_input: Values | None = None) -> Result:
        """Accept the name if it is submitted again, and check any other one."""
        questioned, data = self._draft
        if user_input is None:
            field = vol.Optional(CONF_NAME, default=questioned)
            return self.async_show_form(
                step_id="name_in_use", data_schema=vol.Schema({field: TextSelector()})
            )
        name = user_input[CONF_NAME].strip() or questioned
        meant = {name} if name == questioned else set()
        return await self._async_settle_name(name, data, meant)
