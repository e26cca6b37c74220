"""Chapter 6: Kremser's equation."""
