"""Chapter 9: Correlations for the height of a transfer unit."""
