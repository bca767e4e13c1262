"""What must hold between a place's states at every moment."""

LEVELS = (
    ("sunrise", "sunset"),
    ("civil_dawn", "civil_dusk"),
    ("nautical_dawn", "nautical_dusk"),
    ("astronomical_dawn", "astronomical_dusk"),
)


def assert_states_agree(house, entry, now):
    """Check a place that has every entity enabled."""

    def is_on(key):
        return {"on": True, "off": False}[house.state(entry, key)]

    def is_between(start, end):
        starts, ends = (house.second(entry, f"next_{event}") for event in (start, end))
        if starts is None or ends is None:
            return ends is not None
        assert min(starts, ends) > now - 1
        # For the second that an event is held, it has already happened.
        return (ends < starts) != (min(starts, ends) <= now)

    floors = [is_between(*level) for level in LEVELS]
    assert floors == sorted(floors)
    phases = house.attributes(entry, "phase")["options"]
    assert house.state(entry, "phase") == phases[sum(floors)], f"at {now}"
    assert is_on("sun_up") == floors[0]
    assert is_on("rising") == is_between("solar_midnight", "solar_noon")
    assert is_on("midnight_sun") <= is_on("sun_up") <= (not is_on("polar_night"))

    elevation = float(house.state(entry, "elevation"))
    if elevation not in (-18, -12, -6, -4, 6):
        assert floors[1:] == [elevation > level for level in (-6, -12, -18)]
        assert is_on("golden_hour") == (-4 < elevation < 6)
        assert is_on("blue_hour") == (-6 < elevation < -4)
    # The Sun's changing size moves the horizon between these.
    if not -0.85 < elevation < -0.82:
        assert is_on("sun_up") == (elevation > -0.83)


def assert_moon_agrees(house, now):
    """Check a Moon that has every entity enabled."""
    is_up = house.state("Moon", "up") == "on"
    rises, sets = (house.second("Moon", f"next_moon{way}") for way in ("rise", "set"))
    assert min(rises, sets) > now - 1
    assert is_up == ((sets < rises) != (min(rises, sets) <= now)), f"at {now}"
    elevation = float(house.state("Moon", "elevation"))
    # The Moon's changing size moves the horizon between these.
    if not -0.86 < elevation < -0.8:
        assert is_up == (elevation > -0.83)
    lowest, highest = {
        "new_moon": (0, 2),
        "waxing_crescent": (0, 51),
        "first_quarter": (37, 63),
        "waxing_gibbous": (49, 100),
        "full_moon": (98, 100),
        "waning_gibbous": (49, 100),
        "last_quarter": (37, 63),
        "waning_crescent": (0, 51),
    }[house.state("Moon", "phase")]
    assert lowest <= float(house.state("Moon", "illumination")) <= highest
