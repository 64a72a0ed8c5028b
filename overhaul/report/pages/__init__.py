"""How a report looks on a page and in mail."""
