"""Where a place is, and following one that moves."""
