"""Wait for something that another process does."""

from collections.abc import Callable
import time

POLL_SECONDS = 0.1


def wait_for[T](
    probe: Callable[[], T | None], what: str, timeout_seconds: float = 60
) -> T:
    """Return the first true result of `probe`."""
    deadline = time.monotonic() + timeout_seconds
    while not (result := probe()):
        if time.monotonic() > deadline:
            raise TimeoutError(f"Waited {timeout_seconds} s for {what}")
        time.sleep(POLL_SECONDS)
    return result
