"""Chapter 8: Transfer units."""
