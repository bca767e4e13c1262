"""Parsers for what titles, comments and column names say."""
