"""The time now."""

from homeassistant.util import dt as dt_util


def current_second() -> int:
    """Return the whole POSIX second that the clock is in."""
    return int(dt_util.utcnow().timestamp() // 1)
