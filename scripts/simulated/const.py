"""Names."""

DOMAIN = "simulated"
CLOSED = 0
OPEN = 100
USUAL_SLATS = (-90, 0)
"""Closed at tilt 0, and level at 100."""
