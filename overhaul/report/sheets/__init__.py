"""How a report looks on sheets, which are described as data."""
