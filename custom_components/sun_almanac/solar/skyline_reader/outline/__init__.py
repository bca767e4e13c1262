"""The stage that joins the points into one outline, clockwise from north."""
