"""The stage that reads JSON or YAML into a Survey."""
