"""Chapter 13: Runs on a laboratory column."""
