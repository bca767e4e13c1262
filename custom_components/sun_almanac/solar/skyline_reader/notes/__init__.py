"""What a file says in words: its location, units, azimuth 0 and step."""
