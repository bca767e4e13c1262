"""Photograph a real Home Assistant, for the manual.

Run with `.venv/bin/python -m scripts.screenshots`.
"""
