"""The cover entity of a simulated motor."""

import asyncio
from collections.abc import Coroutine
from typing import Any, override

from homeassistant.components.cover import (
    ATTR_POSITION,
    ATTR_TILT_POSITION,
    CoverDeviceClass,
    CoverEntity,
    CoverEntityFeature,
)
from homeassistant.core import HomeAssistant
from homeassistant.exceptions import HomeAssistantError
from homeassistant.util import dt as dt_util, slugify

from .const import CLOSED, OPEN, USUAL_SLATS
from .motor import Motor, Target
from .reporter import Reporter
from .transmitter import transmit


class SimulatedCover(CoverEntity):
    """Passes commands to a motor, and shows what its reporter knows."""

    _attr_should_poll = False

    def __init__(
        self, hass: HomeAssistant, motor: Motor, device_class: CoverDeviceClass | None
    ) -> None:
        self.motor = motor
        self._reporter = Reporter(hass, motor, self._publish)
        self._last_sending: asyncio.Event | None = None
        self._attr_unique_id = slugify(motor.name)
        self._attr_name = motor.name
        self._attr_device_class = device_class
        self._attr_assumed_state = motor.family.is_assumed
        self._attr_force_update = motor.family.chatter == "repeat"
        features = (
            CoverEntityFeature.OPEN | CoverEntityFeature.CLOSE | CoverEntityFeature.STOP
        )
        if motor.family.takes_positions:
            features |= CoverEntityFeature.SET_POSITION
        self._geometry: dict[str, int] = {}
        if motor.slats and motor.family.takes_positions:
            features |= (
                CoverEntityFeature.SET_TILT_POSITION
                | CoverEntityFeature.OPEN_TILT
                | CoverEntityFeature.CLOSE_TILT
            )
            if motor.slats != USUAL_SLATS:
                start, end = motor.slats
                self._attr_tilt_start_angle, self._attr_tilt_end_angle = start, end
                if not hasattr(CoverEntity, "tilt_start_angle"):
                    # Home Assistant 2026.10 does not show them by itself.
                    self._geometry = {"tilt_start_angle": start, "tilt_end_angle": end}
        self._attr_supported_features = features

    @override
    async def async_added_to_hass(self) -> None:
        self._reporter.start()
        self.async_on_remove(self._reporter.stop)
        self._read_reporter()

    @override
    async def async_open_cover(self, **kwargs: Any) -> None:
        self._command(OPEN)

    @override
    async def async_close_cover(self, **kwargs: Any) -> None:
        self._command(CLOSED)

    @override
    async def async_set_cover_position(self, **kwargs: Any) -> None:
        self._command(kwargs[ATTR_POSITION])

    @override
    async def async_stop_cover(self, **kwargs: Any) -> None:
        self._command("stop")

    @override
    async def async_set_cover_tilt_position(self, **kwargs: Any) -> None:
        tilt = kwargs[ATTR_TILT_POSITION]
        self.motor.tilt_commands.append((dt_util.utcnow().timestamp(), tilt))
        self._check_health()
        self.motor.tilt_to(tilt, is_commanded=True)

    @override
    async def async_open_cover_tilt(self, **kwargs: Any) -> None:
        start, end = self.motor.slats or USUAL_SLATS
        level = round(OPEN * start / (start - end))
        await self.async_set_cover_tilt_position(tilt_position=level)

    @override
    async def async_close_cover_tilt(self, **kwargs: Any) -> None:
        await self.async_set_cover_tilt_position(tilt_position=CLOSED)

    @override
    async def async_request_call[T](self, coro: Coroutine[Any, Any, T]) -> T:
        # The wait is here, in the caller's task. The methods above each get a task
        # that Home Assistant waits for, which would stop a simulated clock for good.
        result = await super().async_request_call(coro)
        if self._last_sending:
            await self._last_sending.wait()
        return result

    def _check_health(self) -> None:
        if self.motor.is_failing:
            raise HomeAssistantError(f"{self.motor.name} does not answer")

    def _command(self, target: Target) -> None:
        self.motor.commands.append((dt_util.utcnow().timestamp(), target))
        self._check_health()
        if seconds := self.motor.family.call_seconds:
            self._last_sending = transmit(
                self.hass, seconds, lambda: self._deliver(target)
            )
        else:
            self._deliver(target)

    def _deliver(self, target: Target) -> None:
        self.motor.receive(target)
        self._reporter.note_command(target)

    def _publish(self) -> None:
        self._read_reporter()
        self.async_write_ha_state()

    def _read_reporter(self) -> None:
        family, reporter = self.motor.family, self._reporter
        exact = reporter.position
        position = None if exact is None else round(exact)
        is_closed = {
            "at_zero": position == CLOSED,
            "at_exactly_zero": exact == CLOSED,
            "never": False,
        }[family.shows_closed]
        self._attr_available = self.motor.is_reachable
        self._attr_current_cover_position = position if family.takes_positions else None
        self._attr_is_closed = None if position is None else is_closed
        self._attr_is_opening = reporter.direction > 0
        self._attr_is_closing = reporter.direction < 0
        self._attr_extra_state_attributes = reporter.attributes | self._geometry
        if self.supported_features & CoverEntityFeature.SET_TILT_POSITION:
            self._attr_current_cover_tilt_position = reporter.tilt
