"""How a month is on a module's spares. A digest has a digit for each month: its place here."""

STRAINS = ("idle", "in_use", "empty", "waiting")
