"""The span that a trace shows, against a search through them all."""

from random import Random

import pytest

from custom_components.sun_almanac.solar.schedule.span_index import SpanIndex


def distance(span, second):
    opens, closes = span
    return -1 if opens <= second < closes else min(abs(second - at) for at in span)


def test_there_is_none_without_spans():
    assert SpanIndex([]).nearest(0) is None


@pytest.mark.parametrize("seed", range(10))
def test_it_contains_the_second_or_none_is_nearer(seed):
    random = Random(seed)
    starts = random.choices(range(300), k=random.randint(1, 30))
    spans = [(start, start + random.randint(-30, 30)) for start in starts]
    index = SpanIndex(spans)
    for second in range(-40, 340):
        found = index.nearest(second)
        assert found in spans
        assert distance(found, second) == min(distance(s, second) for s in spans)
