"""From the readings of a laboratory column to coefficients, with their uncertainty."""
