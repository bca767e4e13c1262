"""When something changes."""
