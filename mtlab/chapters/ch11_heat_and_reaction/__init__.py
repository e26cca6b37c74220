"""Chapter 11: Heat and reaction."""
