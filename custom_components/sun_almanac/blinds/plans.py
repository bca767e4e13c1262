"""Working out what lies ahead for each of a place's blinds."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import NamedTuple

from homeassistant.const import SERVICE_SET_COVER_POSITION
from homeassistant.core import State

from ..settings.blinds import BlindSettings
from ..settings.place_settings import Settings
from ..shading.outlook import Nights, Outlook, SunCourse
from ..shading.terms import Kind, Rules
from ..solar.events.timeline import Span
from ..solar.orbit.timescales import DAY, HOUR
from ..solar.schedule.timetable import Timetable
from ..solar.sky.observer import Observer
from ..solar.sky.window import Window
from .commands import SPACING_SECONDS
from .covers import can_do, report_of
from .tilts import tilt_scale_of


class _SunBasis(NamedTuple):
    """All that the Sun's course at a window is worked out from."""

    observer: Observer
    altitude_m: float
    window: Window | None
    span: Span
    has_slats: bool

    def course(self) -> SunCourse:
        observer, altitude_m, window, span, has_slats = self
        if window is None:
            return SunCourse()
        return SunCourse.of(observer, altitude_m, window, span, has_slats=has_slats)


@dataclass(frozen=True)
class Plan:
    """A blind's settings, and what has been worked out from them."""

    settings: BlindSettings
    rules: Rules
    """The blind's rules, with the place's length of a hand's pause."""
    outlook: Outlook
    delay_seconds: int
    """Delays its foreseen commands, so that each blind has a second of its own."""
    sun_basis: _SunBasis

    def rules_for(self, cover: State | None, earlier: Rules) -> Rules:
        """Return the rules with what the cover can do, or could before it went away."""
        takes_positions, scale = earlier.takes_positions, earlier.tilt_scale
        kind, settings = self.rules.kind, self.settings
        if cover is not None and report_of(cover, kind) is not None:
            takes_positions = can_do(cover, SERVICE_SET_COVER_POSITION)
            scale = None
            if kind is Kind.VENETIAN:
                scale = tilt_scale_of(
                    cover, settings.tilt_at_level, settings.tilt_at_closed
                )
        return replace(self.rules, takes_positions=takes_positions, tilt_scale=scale)


def plans_of(
    settings: Settings, timetable: Timetable, altitude_m: float, earlier: Iterable[Plan]
) -> dict[str, Plan]:
    """Return each blind's plan for today and tomorrow. This is for a thread.

    The Sun at a window that has not changed is taken over from the earlier plans.
    """
    place, blinds = timetable.place, settings.blinds
    seconds = range(timetable.start, timetable.end + DAY)
    span = seconds.start - HOUR, seconds.stop + HOUR
    bases = {
        key: _SunBasis(
            place.observer,
            altitude_m,
            settings.windows.get(blind.window),
            span,
            has_slats=blind.rules.kind is Kind.VENETIAN,
        )
        for key, blind in blinds.items()
    }
    suns = {plan.sun_basis: plan.outlook.sun for plan in earlier}
    suns |= {basis: basis.course() for basis in set(bases.values()) - suns.keys()}
    nights = {
        key: Nights.of(place, timetable.periods.get(key or ""), span)
        for key in {blind.night for blind in blinds.values()}
    }
    return {
        key: Plan(
            blind,
            replace(blind.rules, hand_seconds=settings.options.blinds.hand_seconds),
            Outlook(suns[bases[key]], nights[blind.night], seconds),
            index * SPACING_SECONDS,
            bases[key],
        )
        for index, (key, blind) in enumerate(blinds.items())
    }
