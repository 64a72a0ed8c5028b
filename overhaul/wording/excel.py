"""What the add-in says."""

TEXTS = {}
