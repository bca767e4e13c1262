"""The years and the places at which both bodies are compared with JPL."""

from custom_components.sun_almanac.solar import Observer
from tests.reference import stamp

Y1900, Y2000, Y2040, Y2053, Y2101 = (
    stamp(f"{year}-01-01") for year in (1900, 2000, 2040, 2053, 2101)
)


def random_observer(random):
    return Observer(
        random.uniform(-90, 90),
        random.uniform(-180, 180),
        height=random.choice([0, 30, 2000]),
        refraction=random.choice([34, 0, 50]),
    )
