"""Tools that know nothing of the Sun: fields, text, pacing, time, stores, repairs."""
