"""Chapter 3: Two-film theory."""
