"""Entities that supply a clock time, which the manual calls helpers."""
