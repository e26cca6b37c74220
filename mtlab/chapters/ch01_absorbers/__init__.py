"""Chapter 1: Absorbers and strippers."""
