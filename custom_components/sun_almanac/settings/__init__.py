"""What the user has stored for a place, and how it is read."""
