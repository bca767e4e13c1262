"""Tools for Home Assistant's side: fields, text, pacing, time, stores and repairs."""
