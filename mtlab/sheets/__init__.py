"""Reading a user's own tables, however they were saved: solubilities, lab runs and class lists."""
