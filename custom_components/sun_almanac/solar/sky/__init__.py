"""How things look from a place."""
