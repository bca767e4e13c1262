"""What automations and entities ask, as pure functions."""
