"""The ledger of a results folder, and the marks that are worked out from it."""
