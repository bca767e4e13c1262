"""A place's running blinds. Nothing else calls a cover."""
