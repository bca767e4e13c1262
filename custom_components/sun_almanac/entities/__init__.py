"""The tables of entities, the devices that have them, and keeping both registered."""
