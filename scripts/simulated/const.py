"""Names."""

DOMAIN = "simulated"
CLOSED = 0
OPEN = 100
