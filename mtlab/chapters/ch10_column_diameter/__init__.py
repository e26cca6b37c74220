"""Chapter 10: Flooding and the diameter of a column."""
