"""For answers that are worked in Python: what goes wrong there that is no fault of method."""
