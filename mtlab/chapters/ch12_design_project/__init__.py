"""Chapter 12: A design project."""
