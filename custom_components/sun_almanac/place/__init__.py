"""The Sun at a place now: its timetable, its snapshot and who is told of it."""
