"""The cloud cover that a weather entity or a sensor reports."""

from contextlib import suppress
from dataclasses import dataclass

from homeassistant.core import State

from ...solar import Observer
from ...solar.light.clear_sky import Light
from ...solar.light.clouds import Sky, under_clouds

_COVER_OF_CONDITION = {
    "sunny": 0.0,
    "clear-night": 0.0,
    "windy": 0.25,
    "partlycloudy": 0.5,
    "cloudy": 1.0,
    "windy-variant": 1.0,
}
# These hide the Sun, whatever cloud cover is given with them.
GLOOMY_CONDITIONS = frozenset(
    (
        *("fog", "hail", "lightning", "lightning-rainy"),
        *("pouring", "rainy", "snowy", "snowy-rainy"),
    )
)


@dataclass(frozen=True)
class Clouds:
    """A cloud cover from 0 to 1."""

    cover: float
    condition: str | None = None
    """The weather's own word, if that rules sunshine out."""

    def sky(
        self, clear: Light, observer: Observer, second: int, altitude_m: float
    ) -> Sky:
        """Return the sky in a second, whose clear light is given."""
        sky = under_clouds(clear, self.cover)
        return sky._replace(sunny=sky.sunny and not self.condition)


def read_percent(percent: object) -> Clouds | None:
    """Return a cloud cover that is given in percent, if it is one."""
    with suppress(ValueError):
        if 0 <= (number := float(str(percent))) <= 100:
            return Clouds(number / 100)
    return None


def read_weather(state: State) -> Clouds | None:
    """Return a weather entity's cloud cover, or else what its condition suggests."""
    if state.state in GLOOMY_CONDITIONS:
        return Clouds(1.0, state.state)
    cover = _COVER_OF_CONDITION.get(state.state)
    if (stated := read_percent(state.attributes.get("cloud_coverage"))) is None:
        return None if cover is None else Clouds(cover)
    # Nobody wants blinds down beside a weather card that says "Cloudy".
    is_cloudy = cover == 1 and stated.cover > _COVER_OF_CONDITION["partlycloudy"]
    return Clouds(stated.cover, state.state if is_cloudy else None)
