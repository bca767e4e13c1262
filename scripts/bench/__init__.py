"""The benchmark behind docs/performance.md and the accuracy tables of docs/method.md.

Each module says how its figures are measured. `meters` defines the terms that they
share, and `home` the Home Assistant in which most of them run.
"""

# It settles the order of Home Assistant's circular imports, so it comes first.
import homeassistant.bootstrap  # noqa: F401
