"""The files that are written for people and for learning systems."""
