"""The entity that tells a place whether the Sun really shines."""
