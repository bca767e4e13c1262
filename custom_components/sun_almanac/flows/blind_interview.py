"""Which covers of a dialog are asked for their details, and what has been answered."""

from collections.abc import Iterable
from dataclasses import replace

from homeassistant.config_entries import ConfigEntry, ConfigSubentry
from homeassistant.core import HomeAssistant

from ..blinds.covers import guess_kind
from ..const import CONF_KIND, CONF_WIND_LIMIT, CONF_WIND_SOURCE
from ..settings.blinds import BlindOptions, usable_blind_options, usable_details
from ..shading.terms import Kind
from .blind_details import KINDS_THAT_ASK, DetailsScreen
from .forms import Values


class Interview:
    """The screens that are waiting, and the answers to the earlier ones."""

    def __init__(
        self, hass: HomeAssistant, entry: ConfigEntry, edited: ConfigSubentry | None
    ) -> None:
        self._hass, self._entry, self._edited = hass, entry, edited
        self.new_weather: str | None = None
        """The weather entity that was picked in the first form."""
        self._answers: dict[str, Values] = {}
        self._wind_source: str | None = None
        self._waiting: list[DetailsScreen] = []

    @property
    def screen(self) -> DetailsScreen | None:
        """The next screen, if any is waiting."""
        if not self._waiting:
            return None
        stored = BlindOptions.of(self._entry.options).wind_source
        source = self._wind_source or stored or self.new_weather
        return replace(self._waiting[0], wind_source=source)

    def details_of(self, cover: str) -> Values:
        """Return a cover's answered or stored details, or else its guessed kind.

        A cover that says that it is an awning is always one.
        """
        state, given = self._hass.states.get(cover), self._given(cover)
        kind = guess_kind(state) if state else Kind.BLIND
        if given is not None and kind is not Kind.AWNING:
            return given
        return (given or {}) | ({} if kind is Kind.BLIND else {CONF_KIND: kind.value})

    def new_wind_source(self, covers: Iterable[str]) -> str | None:
        """Return the picked wind source, if a cover needs it for a wind limit.

        The place's weather entity is left out, since it is the source by default.
        """
        weather = BlindOptions.of(self._entry.options).weather or self.new_weather
        is_needed = any(CONF_WIND_LIMIT in self.details_of(each) for each in covers)
        return self._wind_source if is_needed and self._wind_source != weather else None

    def ask_those_that_need_it(self, covers: Iterable[str]) -> None:
        """Queue a screen for new awnings and one for new venetians.

        An edited blind gets one if it has any details.
        """
        groups: dict[object, list[str]] = {}
        for cover in covers:
            details = self.details_of(cover)
            kind = details.get(CONF_KIND)
            is_new = self._given(cover) is None
            if (is_new and kind in KINDS_THAT_ASK) or (self._edited and details):
                groups.setdefault(kind, []).append(cover)
        self.ask(groups.values())

    def ask(self, groups: Iterable[list[str]]) -> None:
        """Replace the waiting screens with one for each group of covers."""
        has_source = CONF_WIND_SOURCE in usable_blind_options(self._entry.options)
        self._waiting = [
            DetailsScreen(
                self._hass,
                [*filter(None, map(self._hass.states.get, covers))],
                Kind(self.details_of(covers[0]).get(CONF_KIND, Kind.BLIND)),
                self._given(covers[0]),
                asks_for_source=not has_source,
            )
            for covers in groups
        ]

    def answer(self, form: Values) -> str | None:
        """Take the present screen's form, or return its first error."""
        screen = self.screen
        assert screen is not None
        details, source, problem = screen.read(form)
        if problem is not None:
            # Another kind has other fields.
            kind = Kind(form.get(CONF_KIND, screen.kind))
            self._waiting[0] = replace(screen, kind=kind)
            return problem
        self._answers |= {each.entity_id: details for each in screen.covers}
        self._wind_source = source or self._wind_source
        del self._waiting[0]
        return None

    def _given(self, cover: str) -> Values | None:
        stored = usable_details(self._edited.data) if self._edited else None
        return self._answers.get(cover, stored)
