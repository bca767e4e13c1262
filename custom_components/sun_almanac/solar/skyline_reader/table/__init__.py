"""The stage that reads a text of rows and columns into a Survey."""
