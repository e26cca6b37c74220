"""Chapter 7: The height of a packed bed."""
