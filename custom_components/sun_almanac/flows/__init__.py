"""The dialogs for a place's options, its skyline and its subentries."""
