"""A place's buildings and trees: their file, their shapes, and what they hide."""
