"""Reads answers that are typed as on paper. The text is parsed, and never run as Python."""
