"""Asking for a name, and warning of one that is in use."""

from collections.abc import Awaitable, Callable
from typing import Any

from homeassistant.config_entries import ConfigEntry
from homeassistant.const import CONF_NAME
from homeassistant.core import HomeAssistant
from homeassistant.data_entry_flow import FlowHandler, FlowResult
from homeassistant.helpers.selector import TextSelector
import voluptuous as vol

from ..const import DOMAIN
from ..place.entry_lookup import name_of

NAME_FIELD: dict[vol.Marker, Any] = {
    vol.Optional(CONF_NAME, default=""): TextSelector()
}


def _as_read(name: str) -> str:
    """Return a name without what hardly tells two rows apart: case and spacing."""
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
    """Asks once whether a name is meant, if something else has it already."""

    _questioned_name = ""
    _go_on: Callable[[str], Awaitable[Result]]
    _meant_names: frozenset[str] = frozenset()

    async def _async_settle_name(
        self, name: str, own_names: set[str], go_on: Callable[[str], Awaitable[Result]]
    ) -> Result:
        """Go on with the name, or with the one that the user gives in its place."""
        self._meant_names |= {_as_read(own) for own in own_names}
        if _as_read(name) not in _names_in_use(self.hass) - self._meant_names:
            return await go_on(name)
        self._questioned_name, self._go_on = name, go_on
        return await self.async_step_name_in_use()

    async def async_step_name_in_use(
        self, user_input: dict[str, Any] | None = None
    ) -> Result:
        """Take the same name as meant, and question another in its turn."""
        if user_input is None:
            field = vol.Optional(CONF_NAME, default=self._questioned_name)
            return self.async_show_form(
                step_id="name_in_use", data_schema=vol.Schema({field: TextSelector()})
            )
        name = user_input[CONF_NAME].strip() or self._questioned_name
        meant = {name} if name == self._questioned_name else set()
        return await self._async_settle_name(name, meant, self._go_on)
