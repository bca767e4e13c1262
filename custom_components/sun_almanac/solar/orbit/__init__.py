"""Time, and where bodies are in space."""
