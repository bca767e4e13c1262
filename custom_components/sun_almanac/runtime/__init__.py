"""A running place: what it has stored, where it is, and its Sun now."""
