"""Windows with a size, against traced rays."""

from random import Random

import numpy as np
import pytest

from custom_components.sun_almanac.solar import Observer, Position
from custom_components.sun_almanac.solar.events.steps import Stepped
from custom_components.sun_almanac.solar.events.sunlight import Sunlight
from custom_components.sun_almanac.solar.sky import beam
from custom_components.sun_almanac.solar.sky.window import Window
from tests import rays, reference
from tests.reference import DAY, stamp


def random_window(random):
    height, slat_width = random.uniform(0.4, 2.6), random.uniform(0.016, 0.1)
    overhang = {
        "overhang_depth": random.uniform(0.1, 1.5),
        "overhang_height": height + random.choice([0, random.uniform(0, 1)]),
    }
    return Window(
        random.uniform(0, 360),
        width=random.uniform(0.3, 4),
        height=height,
        sill_height=random.choice([0, random.uniform(0.1, 1.4)]),
        reveal_depth=random.choice([0, random.uniform(0.02, 0.6)]),
        max_sun_depth=random.choice([0, 0.5, *(random.uniform(0, 4) for _ in "123")]),
        slat_width=slat_width,
        slat_spacing=slat_width * random.uniform(0.6, 1),
        **random.choice([{}, overhang]),
    )


def cases(seed, count=300):
    """Yield windows and Suns in front of them, a third almost along the wall."""
    random = Random(seed)
    for _ in range(count):
        window = random_window(random)
        aside = random.choice(
            [
                random.uniform(0, 85),
                random.uniform(0, 60),
                90 - 10 ** random.uniform(-3, 0.7),
            ]
        )
        azimuth = (window.azimuth + random.choice([-1, 1]) * aside) % 360
        yield window, Position(azimuth, random.uniform(0.2, 85))


def is_lit(window, sun):
    return window.margin()(*rays.towards(*sun)) > 0


def lit_cases(seed):
    lit = [case for case in cases(seed) if is_lit(*case)]
    assert len(lit) > 100
    return lit


def test_a_window_is_sunlit_when_any_ray_gets_in():
    for window, sun in cases("sunlit"):
        assert is_lit(window, sun) == (rays.reach_m(window, sun) is not None)


@pytest.mark.parametrize("tilted", [False, True])
def test_the_sunlit_fraction_is_within_a_point(tilted):
    random, partly = Random(tilted), 0
    for upright, sun in cases("fraction"):
        window = upright
        if tilted:
            window = upright._replace(tilt=random.uniform(0, 120), overhang_depth=None)
        ours = beam.sunlit_percent(window, sun) if is_lit(window, sun) else 0
        assert ours == pytest.approx(rays.lit_percent(window, sun), abs=1)
        partly += 0 < ours < 100
    assert partly > 50


def test_the_sun_depth_is_where_the_furthest_ray_lands():
    for window, sun in lit_cases("depth"):
        row_m = window.height / 2000 / np.tan(np.radians(sun.elevation))
        traced_m = min(rays.reach_m(window, sun), 100)
        assert beam.sun_depth_m(window, sun) == pytest.approx(traced_m, abs=row_m)


def test_the_blind_is_as_high_as_it_can_be_and_no_higher():
    seen = set()
    for window, sun in lit_cases("blind"):
        percent = beam.blind_percent_open(window, sun)
        assert (rays.reach_m(window, sun, percent) or 0) <= window.max_sun_depth
        if percent < 100:
            assert rays.reach_m(window, sun, percent + 5) > window.max_sun_depth
        seen.add(percent)
    assert seen <= set(range(0, 101, 5))
    assert len(seen) > 12


def test_the_slats_block_the_beam_and_keep_the_view():
    seen = set()
    for window, sun in lit_cases("slats"):
        degrees = beam.slat_degrees(window, sun)
        assert not rays.passes_slats(window, sun, degrees)
        if degrees:
            assert rays.passes_slats(window, sun, max(degrees - 7, 0))
        seen.add(degrees)
    assert len(seen) > 10


def test_the_rising_sun_needs_the_whole_blind():
    window = Window(90, width=1, height=1, slat_width=0.08, slat_spacing=0.08)
    below_the_horizon = Position(90, -0.7)
    assert beam.blind_percent_open(window, below_the_horizon) == 0
    assert beam.sunlit_percent(window, below_the_horizon) == 100
    assert beam.sun_depth_m(window, below_the_horizon) == 100
    assert beam.slat_degrees(window, below_the_horizon) == 90


@pytest.mark.parametrize(
    ("latitude", "day"),
    [
        (51.5, "2027-06-21"),
        (69.7, "2027-05-01"),
        (5, "2027-04-01"),
        (-34, "2027-08-01"),
    ],
)
def test_the_sun_never_passes_its_limit_between_two_steps(latitude, day):
    observer, random, steps = Observer(latitude, 0), Random(day), 0
    for _ in range(8):
        window = random_window(random)
        blind = Stepped(window, beam.blind_percent_open)
        second, lit = stamp(day), False
        for end, on in Sunlight(window).changes(observer, second, second + DAY):
            while lit and second < end:
                percent = blind.value_in(observer, second)
                after = blind.next_step(observer, second, end)
                moments = np.linspace(second, after - 1, 4).round() + 0.5
                for sun in np.transpose(reference.sun(latitude, 0, moments)[:2]):
                    reach_m = rays.reach_m(window, sun, percent, rows=200) or 0
                    # Our Sun is within a second of arc of JPL's.
                    assert reach_m <= window.max_sun_depth + 0.001
                second, steps = after, steps + 1
            second, lit = end, on
    assert steps > 30
