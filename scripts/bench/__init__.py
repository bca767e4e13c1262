"""The benchmark behind docs/performance.md and the accuracy table of docs/method.md."""

# It settles the order of Home Assistant's circular imports, so it comes first.
import homeassistant.bootstrap  # noqa: F401
