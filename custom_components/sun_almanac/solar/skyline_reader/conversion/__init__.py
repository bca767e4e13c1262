"""The stage that converts a Survey to degrees and finds its true bearings."""
