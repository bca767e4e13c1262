"""The tables of entities, and what all entities share."""
