"""A file in `.storage` whose damage stops nothing."""

import asyncio
from collections.abc import Callable
from typing import Any

from homeassistant.core import HomeAssistant, callback
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers.storage import Store

from ..const import DOMAIN, LOGGER

type Json = dict[str, Any]

UNREADABLE = (KeyError, TypeError, ValueError, OverflowError)
"""What reading damaged data raises."""


class AlmanacStore(Store[Json]):
    """The store `sun_almanac.<name>`. It becomes read-only if it cannot be read.

    With `replaces_damaged`, content that loads but makes no sense is written over, and
    only a file that cannot be loaded at all makes the store read-only.
    """

    def __init__(
        self,
        hass: HomeAssistant,
        name: str,
        *,
        private: bool = False,
        replaces_damaged: bool = False,
    ) -> None:
        super().__init__(hass, 1, f"{DOMAIN}.{name}", private, atomic_writes=True)
        self._replaces_damaged = replaces_damaged
        self._reading = asyncio.Lock()
        self._is_read = False
        self.is_damaged = False
        self.damaged_content: Any = None
        self.is_save_due = False

    async def async_read_once(self, read: Callable[[Json], None]) -> None:
        """Hand the content to `read`, if there is any, and only at the first call."""
        async with self._reading:
            if self._is_read:
                return
            stored = None
            try:
                if (stored := await self.async_load()) is not None:
                    read(stored)
            except (HomeAssistantError, NotImplementedError, *UNREADABLE):
                LOGGER.warning("%s cannot be read, and can be deleted", self.path)
                self.is_damaged, self.damaged_content = True, stored
                if stored is None or not self._replaces_damaged:
                    self.make_read_only()
            self._is_read = True

    @callback
    def async_save_within(self, content: Callable[[], Json], seconds: float) -> None:
        """Write after a delay. Unlike in `async_delay_save`, no call extends it."""

        def take() -> Json:
            self.is_save_due = False
            return content()

        if not self.is_save_due:
            self.is_save_due = True
            self.async_delay_save(take, seconds)

    async def async_save_if_due(self, content: Callable[[], Json]) -> None:
        """Write at once, if a delayed write is waiting."""
        if self.is_save_due:
            await self.async_save(content())
